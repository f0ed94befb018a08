// What programs do with a method besides calling it plainly. This file imports only impl, which re-exports api's types.
import { FastList } from '@rich-collections/impl';
import type { Function1, Kind, MutableList, MutableListKind, MutableMap, Partition } from '@rich-collections/impl';
import type { Predicate, Result, RichIterable, Target, TypeGuard } from '@rich-collections/impl';
import { exactly } from './exactly.js';

declare const words: MutableList<string>;
declare const prices: MutableMap<string, number>;
declare const isShort: Predicate<string>;
declare const isA: TypeGuard<string, 'a'>;
declare function valueOf<T>(): T;

// Type arguments, given or inferred from the expected type.
exactly<MutableList<unknown>>()(words.collect<unknown>((word) => word));
exactly<Set<number>>()(words.collect<number, Set<number>>((word) => word.length, new Set()));
exactly<MutableList<'a'>>()(words.select<'a'>(isA));
exactly<Set<string>>()(words.select<Set<string>>(isShort, new Set()));
exactly<MutableList<number>>()(words.collectIf<number>(isShort, (word) => word.length));
const sizes: MutableList<'short' | 'long'> = words.collect((word) => (isShort(word) ? 'short' : 'long'));
const ranges: MutableMap<string, [number, number]> = prices.collectValues((_, price) => [0, price]);

function lengthsInto<R extends Target<number>>(target: R): R {
  return words.collect((word) => word.length, target);
}

// Methods as values.
exactly<MutableList<number>>()(words.collect.bind(words)((word) => word.length));
exactly<MutableList<string>>()(words.select.bind(words)(Boolean));
exactly<Partition<MutableList<string>>>()(valueOf<ReturnType<MutableList<string>['partition']>>());
exactly<string | undefined>()(valueOf<ReturnType<MutableList<string>['detect']>>());
exactly<MutableMap<string, unknown>>()(valueOf<ReturnType<typeof prices.collectValues>>());
exactly<Function1<string, unknown>>()(valueOf<Parameters<typeof words.collect>[0]>());

// A subclass needs none of the overloads for unions and for `Boolean`, and may ask for a predicate that gives a boolean.
class Names extends FastList<string> {
  override count(predicate: Predicate<string>): number {
    return super.count(predicate);
  }

  override select<S extends string>(guard: TypeGuard<string, S>): MutableList<S>;
  override select(predicate: Predicate<string>): MutableList<string>;
  override select<R extends Target<string>>(predicate: Predicate<string>, target: R): R;
  override select(predicate: Predicate<string>, target?: Target<string>): unknown {
    return target === undefined ? super.select(predicate) : super.select(predicate, target);
  }

  override collect<V>(fn: Function1<string, V>): MutableList<V>;
  override collect<V, R>(fn: Function1<string, V>, target: R & Target<V>): R;
  override collect<V>(fn: Function1<string, V>, target?: Target<V>): unknown {
    return target === undefined ? super.collect(fn) : super.collect(fn, target);
  }

  override distinct<Own extends Kind = MutableListKind>(): Result<Own, 'unique', string> {
    return super.distinct<Own>();
  }

  firstName(): string | undefined {
    return this.partition(Boolean).selected.detect(Boolean) ?? this.detect(Boolean);
  }
}
const asList: MutableList<string> = new Names();
const asRich: RichIterable<unknown> = new Names();

// The element type of a generic subclass is still inferred, though its overloads no longer line up with the interface's.
declare class Audited<T> extends FastList<T> {
  override select<S extends T>(guard: TypeGuard<T, S>): MutableList<S>;
  override select(predicate: Predicate<T>): MutableList<T>;
  override select<S extends T, R>(guard: TypeGuard<T, S>, target: R & Target<S>): R;
  override select<R extends Target<T>>(predicate: Predicate<T>, target: R): R;
  override detect<S extends T>(guard: TypeGuard<T, S>): S | undefined;
  override detect(predicate: Predicate<T>): T | undefined;
  override collectIf<S extends T, V>(guard: TypeGuard<T, S>, fn: Function1<S, V>): MutableList<V>;
  override collectIf<V>(predicate: Predicate<T>, fn: Function1<T, V>): MutableList<V>;
  override collectIf<S extends T, V, R>(guard: TypeGuard<T, S>, fn: Function1<S, V>, target: R & Target<V>): R;
  override collectIf<V, R>(predicate: Predicate<T>, fn: Function1<T, V>, target: R & Target<V>): R;
}
declare function firstOf<T>(some: RichIterable<T>): T;
const audited: MutableList<string> = new Audited();
const plain: MutableList<string> = new FastList();
exactly<string>()(firstOf(new Audited<string>()));
