import type {
  ElementOf,
  Function1,
  Function2,
  Function3,
  HashingStrategy,
  Kind,
  KindTag,
  Mapped,
  MutableStack,
  OrderedOps,
  Owner,
  Partition,
  Predicate2Like,
  PredicateLike,
  Result,
  ResultOf,
  Same,
  Target,
} from '@rich-collections/api';
import { newKeyTable } from '../storage/hash/keys.js';
import { OwnedArray } from '../support/bulk-arguments.js';
import { accepts, identity, withIndex } from '../support/callbacks.js';
import { checkFunction, checkIterable, checkLimit, checkStrategy, checkTarget } from '../support/checks.js';
import { checkFits, MAX_TABLE_SIZE } from '../support/limits.js';
import { asResult } from '../support/results.js';
import { Concatenation } from '../traversal/concatenation.js';
import { Pipeline } from '../traversal/pipeline.js';
import { indexOfEqual } from '../traversal/searching.js';
import { adapted } from '../traversal/sources.js';
import { chunkingWhile, distinguishing, END, scanning, selectingWithIndex, windowing } from '../traversal/stages.js';
import { filter, map } from '../traversal/transforming.js';
import { AbstractRichIterable } from './abstract-rich-iterable.js';
import { make } from './makers.js';
import { addAllTo } from './targets.js';
import { orOriginal } from './unchanged.js';

/** The position of the first of the last `count` elements, which is checked. */
export function startOfLast(count: number, size: number): number {
  return Math.max(size - checkLimit(count), 0);
}

/** Adds the operations that depend on position. */
export abstract class AbstractOrderedIterable<T, K extends Kind>
  extends AbstractRichIterable<T, K>
  implements OrderedOps<T, K>
{
  declare readonly 'rich-collections.results'?: KindTag<K, Mapped<K, T>>;

  /** The elements at the positions from `from` up to `to`. Either may lie past the end. */
  protected abstract partBetween(from: number, to: number): Same<K, T>;

  abstract takeWhile(predicate: PredicateLike<T>): Same<K, T>;

  abstract dropWhile(predicate: PredicateLike<T>): Same<K, T>;

  indexOf(value: T): number {
    return this.findsQuickly
      ? this.detectIndex(this.membershipOf([value]))
      : this.openCursor().run(indexOfEqual, value);
  }

  detectIndex(predicate: PredicateLike<T>): number {
    return this.positionWhere(predicate, true);
  }

  corresponds<U>(other: Iterable<U>, predicate: Predicate2Like<T, U>): boolean {
    checkFunction(predicate);
    const others = checkIterable(other)[Symbol.iterator]();
    let step: IteratorResult<U> | undefined;
    try {
      const differs = this.openCursor().some(
        (each) => (step = others.next()).done === true || !accepts(predicate(each, step.value)),
      );
      return !differs && (step = others.next()).done === true;
    } finally {
      // An iterator that has ended has cleaned up already.
      if (step?.done !== true) others.return?.();
    }
  }

  distinct<Own = unknown>(strategy?: HashingStrategy<T>): Result<K & Own, 'unique', T> {
    if (strategy === undefined) checkFits(this.leastDistinct(), MAX_TABLE_SIZE);
    else checkStrategy(strategy);
    return asResult(this.distinctKeys(identity, strategy));
  }

  take(count: number): Same<K, T> {
    return this.partBetween(0, checkLimit(count));
  }

  drop(count: number): Same<K, T> {
    return this.partBetween(checkLimit(count), Infinity);
  }

  takeLast(count: number): Same<K, T> {
    return this.partBetween(startOfLast(count, this.size()), Infinity);
  }

  dropLast(count: number): Same<K, T> {
    return this.partBetween(0, startOfLast(count, this.size()));
  }

  partitionWhile(predicate: PredicateLike<T>): Partition<Result<K, 'part', T>> {
    checkFunction(predicate);
    let taking = true;
    return this.partition((each) => (taking &&= accepts(predicate(each))));
  }

  chunkWhile<Own = Owner<this>>(
    predicate: Predicate2Like<T, T>,
  ): Result<K & Own, 'sequence', Result<K & Own, 'part', T>> {
    const stage = chunkingWhile(predicate, (elements: T[]) => this.buildSame(elements));
    const ended = new Concatenation<T | typeof END>([this.asSource(), adapted([END])]);
    return asResult(this.sequenceOf(new Pipeline(ended, stage)));
  }

  windows<Own = Owner<this>>(size: number, step: number = 1): Result<K & Own, 'sequence', Result<K & Own, 'part', T>> {
    const stage = windowing(size, step, (elements: T[]) => this.buildSame(elements));
    checkFits((Math.floor((this.leastSize() - size) / step) + 1) * size);
    return asResult(this.sequenceOf(new Pipeline(this.asSource(), stage)));
  }

  scan<A, Own = unknown>(initial: A, fn: Function2<A, T, A>): Result<K & Own, 'sequence', A> {
    checkFunction(fn);
    let sofar = initial;
    const step = (each: T): A => (sofar = fn(sofar, each));
    return asResult(
      this.defer?.(scanning(initial, fn)) ??
        orOriginal(this, this.builders.list(this.openCursor().run(map<T, A>, step, this.size()).elements)),
    );
  }

  collectWithIndex<V, Skip extends never = never>(fn: Function2<T, number, V>): Mapped<K, V> | Skip;
  collectWithIndex<C, V>(this: C, fn: Function2<ElementOf<C>, number, V>): ResultOf<C, 'mapped', V>;
  collectWithIndex<V, R>(fn: Function2<T, number, V>, target: R & Target<V>): R;
  collectWithIndex<V>(fn: Function2<T, number, V>, target?: Target<V>): unknown {
    return this.collectWithIndexInto(fn, target);
  }

  selectWithIndex(predicate: Predicate2Like<T, number>): Same<K, T>;
  selectWithIndex<C>(this: C, predicate: Predicate2Like<ElementOf<C>, number>): ResultOf<C, 'same', ElementOf<C>>;
  selectWithIndex<R extends Target<T>>(predicate: Predicate2Like<T, number>, target: R): R;
  selectWithIndex(predicate: Predicate2Like<T, number>, target?: Target<T>): unknown {
    return this.selectWithIndexInto(predicate, true, target);
  }

  rejectWithIndex(predicate: Predicate2Like<T, number>): Same<K, T>;
  rejectWithIndex<C>(this: C, predicate: Predicate2Like<ElementOf<C>, number>): ResultOf<C, 'same', ElementOf<C>>;
  rejectWithIndex<R extends Target<T>>(predicate: Predicate2Like<T, number>, target: R): R;
  rejectWithIndex(predicate: Predicate2Like<T, number>, target?: Target<T>): unknown {
    return this.selectWithIndexInto(predicate, false, target);
  }

  injectIntoWithIndex<A>(initial: A, fn: Function3<A, T, number, A>): A {
    checkFunction(fn);
    let index = 0;
    return this.injectInto(initial, (sofar, each) => fn(sofar, each, index++));
  }

  toStack(): MutableStack<T> {
    return make.stack(this.toArray());
  }

  override toJSON(): T[] {
    return this.uncopied().toArray();
  }

  /** The first element for each distinct result of `keyFn`. */
  protected distinctKeys<Key>(keyFn: Function1<T, Key>, strategy?: HashingStrategy<Key>): Same<K, T> {
    if (this.defer !== undefined) return asResult(this.defer(distinguishing(() => newKeyTable(strategy), keyFn)));
    const seen = newKeyTable(strategy);
    return this.keeping(this.openCursor().run(filter<T>, (each) => seen.add(keyFn(each)), true));
  }

  private selectWithIndexInto(
    predicate: Predicate2Like<T, number>,
    wanted: boolean,
    target: Target<T> | undefined,
  ): unknown {
    if (target === undefined && this.defer !== undefined) return this.defer(selectingWithIndex(predicate, wanted));
    const indexed = withIndex(predicate);
    if (target !== undefined) checkTarget(target, 'add');
    const kept = this.openCursor().run(filter, indexed, wanted);
    return target === undefined ? this.keeping(kept) : addAllTo(target, new OwnedArray(kept.elements));
  }
}
