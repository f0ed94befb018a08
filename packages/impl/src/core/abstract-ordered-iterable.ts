import type {
  ElementOf,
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
import { accepts } from '../support/callbacks.js';
import { checkFunction, checkIterable, checkLimit, checkPositiveInteger } from '../support/checks.js';
import { checkFits, MAX_TABLE_SIZE } from '../support/limits.js';
import { asResult } from '../support/results.js';
import { AbstractRichIterable } from './abstract-rich-iterable.js';
import { distinguishing, scanning, selectingWithIndex, windowing } from './loops/stages.js';
import { make } from './makers.js';

/** Adds the operations that depend on position. */
export abstract class AbstractOrderedIterable<T, K extends Kind>
  extends AbstractRichIterable<T, K>
  implements OrderedOps<T, K>
{
  declare readonly 'rich-collections.results'?: KindTag<K, Mapped<K, T>>;

  /** The elements at the positions from `from` up to `to`. Either may lie past the end. */
  protected abstract range(from: number, to: number): unknown;

  abstract takeWhile(predicate: PredicateLike<T>): Same<K, T>;

  abstract dropWhile(predicate: PredicateLike<T>): Same<K, T>;

  indexOf(value: T): number {
    return this.findsQuickly ? this.detectIndex(this.membershipOf([value])) : this.indexOfEqual(value);
  }

  detectIndex(predicate: PredicateLike<T>): number {
    return this.indexWhere(predicate, true);
  }

  corresponds<U>(other: Iterable<U>, predicate: Predicate2Like<T, U>): boolean {
    checkFunction(predicate);
    const others = checkIterable(other)[Symbol.iterator]();
    let step: IteratorResult<U> | undefined;
    try {
      const differs = this.traverse(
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
    return asResult(this.distinguished(strategy));
  }

  take(count: number): Same<K, T> {
    return asResult(this.range(0, checkLimit(count)));
  }

  drop(count: number): Same<K, T> {
    return asResult(this.range(checkLimit(count), Infinity));
  }

  partitionWhile(predicate: PredicateLike<T>): Partition<Result<K, 'part', T>> {
    checkFunction(predicate);
    let taking = true;
    return this.partition((each) => (taking &&= accepts(predicate(each))));
  }

  windows<Own = Owner<this>>(size: number, step: number = 1): Result<K & Own, 'sequence', Result<K & Own, 'part', T>> {
    checkPositiveInteger(size, 'a window size');
    checkPositiveInteger(step, 'a step');
    checkFits((Math.floor((this.leastSize() - size) / step) + 1) * size);
    return asResult(this.windowed(size, step));
  }

  scan<A, Own = unknown>(initial: A, fn: Function2<A, T, A>): Result<K & Own, 'sequence', A> {
    return asResult(this.scanned(initial, checkFunction(fn)));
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
    return this.toArray();
  }

  /** The first of each set of equal elements. */
  protected distinguished(strategy: HashingStrategy<T> | undefined): unknown {
    return this.sameThrough(distinguishing(strategy));
  }

  protected windowed(size: number, step: number): unknown {
    return this.sequenceThrough(windowing(size, step, (elements: T[]) => this.sameOf(elements)));
  }

  protected scanned<A>(initial: A, fn: Function2<A, T, A>): unknown {
    return this.sequenceThrough(scanning(initial, fn));
  }

  private selectWithIndexInto(
    predicate: Predicate2Like<T, number>,
    wanted: boolean,
    target: Target<T> | undefined,
  ): unknown {
    if (target === undefined) return this.selectedWithIndex(checkFunction(predicate), wanted);
    return this.runInto(selectingWithIndex(predicate, wanted), target);
  }
}
