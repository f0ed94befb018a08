import type { MutableStack } from '../collections/stack.js';
import type {
  Function2,
  Function3,
  HashingStrategy,
  PredicateLike,
  Predicate2Like,
  Procedure,
  Procedure2,
} from '../functions.js';
import type { Partition } from '../values/tuples.js';
import type { Kind, Mapped, Result, Same } from './kinds.js';
import type { LazyIterable } from './lazy-iterable.js';
import type { Target } from './protocols.js';
import type { ElementOf, KindTag, Owner, ResultOf } from './receivers.js';
import type { RichKind, RichOps } from './rich-iterable.js';

/** Operations that depend on position, which is counted from 0 in the order of iteration. O(n) unless stated. */
export interface OrderedOps<T, K extends Kind> extends RichOps<T, K> {
  /** For the compiler only, and absent at run time: it makes an upcast check what `collect` gives. */
  readonly 'rich-collections.results'?: KindTag<K, Mapped<K, T>>;

  /** The position of the first element equal to `value`, by the rule that `contains` follows, or -1. */
  indexOf(value: T): number;
  /** The position of the first element that satisfies `predicate`, or -1. */
  detectIndex(predicate: PredicateLike<T>): number;
  /** Whether `other` has as many elements, and `predicate` holds for the two at each position. */
  corresponds<U>(other: Iterable<U>, predicate: Predicate2Like<T, U>): boolean;

  /** The first of each group of equal elements, by `strategy` if one is given. A bag gives a set. */
  distinct<Own = unknown>(strategy?: HashingStrategy<T>): Result<K & Own, 'unique', T>;
  /**
   * The first `count` elements, or all if there are fewer. O(count); O(log n) on an immutable list.
   * @throws IllegalArgumentError unless `count` is a non-negative integer or Infinity.
   */
  take(count: number): Same<K, T>;
  /**
   * All but the first `count` elements. O(log n) on an immutable list.
   * @throws IllegalArgumentError unless `count` is a non-negative integer or Infinity.
   */
  drop(count: number): Same<K, T>;
  /**
   * The last `count` elements, in order, or all if there are fewer. It costs what `drop` does. A lazy iterable defers it,
   * and then reads to its end while it holds `count` elements.
   * @throws IllegalArgumentError unless `count` is a non-negative integer or Infinity.
   */
  takeLast(count: number): Same<K, T>;
  /**
   * All but the last `count` elements. It costs what `take` does. A lazy iterable defers it, and reads `count` ahead.
   * @throws IllegalArgumentError unless `count` is a non-negative integer or Infinity.
   */
  dropLast(count: number): Same<K, T>;
  /** The elements before the first that fails `predicate`. */
  takeWhile(predicate: PredicateLike<T>): Same<K, T>;
  /** The elements from the first that fails `predicate` onward. */
  dropWhile(predicate: PredicateLike<T>): Same<K, T>;
  /** `takeWhile` as the selected half and `dropWhile` as the rejected, in one pass. */
  partitionWhile(predicate: PredicateLike<T>): Partition<Result<K, 'part', T>>;

  /**
   * Groups of consecutive elements, held as those of `chunk` are. A new one starts wherever `predicate(previous, next)`
   * fails. A lazy iterable defers it, and reads one element past each group.
   * @example Lists.mutable.with(1, 2, 4, 5, 7).chunkWhile((previous, next) => next === previous + 1); // [[1, 2], [4, 5], [7]]
   */
  chunkWhile<Own = Owner<this>>(
    predicate: Predicate2Like<T, T>,
  ): Result<K & Own, 'sequence', Result<K & Own, 'part', T>>;
  /**
   * Groups of `size` consecutive elements, each of which starts `step` (by default 1) after the one before. They are
   * held as those of `chunk` are, but only full ones count. Deferred on a lazy iterable. O(size) for each group.
   * @throws IllegalArgumentError unless `size` and `step` are positive integers.
   * @example Lists.mutable.with(1, 2, 3, 4).windows(3); // [[1, 2, 3], [2, 3, 4]]
   */
  windows<Own = Owner<this>>(size: number, step?: number): Result<K & Own, 'sequence', Result<K & Own, 'part', T>>;
  /**
   * A list of each running result of `injectInto`, without `initial`. A lazy iterable gives a lazy one.
   * @example Lists.mutable.with(1, 2, 3).scan(0, (sum, n) => sum + n); // [1, 3, 6]
   */
  scan<A, Own = unknown>(initial: A, fn: Function2<A, T, A>): Result<K & Own, 'sequence', A>;

  /** Like `collect`, passing the position after each element. */
  collectWithIndex<V, Skip extends never = never>(fn: Function2<T, number, V>): Mapped<K, V> | Skip;
  /** The same, on a union of collections. */
  collectWithIndex<C, V>(this: C, fn: Function2<ElementOf<C>, number, V>): ResultOf<C, 'mapped', V>;
  /** Like `collect` with a target, passing the position after each element. */
  collectWithIndex<V, R>(fn: Function2<T, number, V>, target: R & Target<V>): R;
  /** Like `select`, passing the position after each element. */
  selectWithIndex(predicate: Predicate2Like<T, number>): Same<K, T>;
  /** The same, on a union of collections whose element types differ. */
  selectWithIndex<C>(this: C, predicate: Predicate2Like<ElementOf<C>, number>): ResultOf<C, 'same', ElementOf<C>>;
  /** Like `select` with a target, passing the position after each element. */
  selectWithIndex<R extends Target<T>>(predicate: Predicate2Like<T, number>, target: R): R;
  /** Like `reject`, passing the position after each element. */
  rejectWithIndex(predicate: Predicate2Like<T, number>): Same<K, T>;
  /** The same, on a union of collections whose element types differ. */
  rejectWithIndex<C>(this: C, predicate: Predicate2Like<ElementOf<C>, number>): ResultOf<C, 'same', ElementOf<C>>;
  /** Like `reject` with a target, passing the position after each element. */
  rejectWithIndex<R extends Target<T>>(predicate: Predicate2Like<T, number>, target: R): R;
  /** Like `injectInto`, passing the position after each element. */
  injectIntoWithIndex<A>(initial: A, fn: Function3<A, T, number, A>): A;

  /** A new stack with the last element on top. A stack gives a copy of itself, with the same top. */
  toStack(): MutableStack<T>;
  /** What `JSON.stringify` writes: an array of the elements. */
  toJSON(): T[];
}

/** Operations that run from the last element to the first. */
export interface ReversibleOps<T, K extends Kind> {
  /** A live, lazy view in the opposite order. O(1). */
  asReversed(): LazyIterable<T>;
  /** A copy in the opposite order; a sorted collection's copy has the reversed comparator. O(n). */
  toReversed(): Same<K, T>;
  /** Calls `procedure` with each element, from the last to the first. O(n). */
  reverseForEach(procedure: Procedure<T>): void;
  /** Like `reverseForEach`, also passing each element's position, which counts down to 0. O(n). */
  reverseForEachWithIndex(procedure: Procedure2<T, number>): void;
  /** The position of the last element that satisfies `predicate`, or -1. O(n). */
  detectLastIndex(predicate: PredicateLike<T>): number;
}

/** The result types of an {@link OrderedIterable}. */
export interface OrderedKind extends RichKind {
  readonly same: OrderedIterable<this['element']>;
  readonly mapped: OrderedIterable<this['element']>;
  readonly part: OrderedIterable<this['element']>;
  readonly unique: OrderedIterable<this['element']>;
}

/** A rich iterable with operations by position: a list, stack, set, bag or lazy iterable. */
export interface OrderedIterable<out T> extends OrderedOps<T, OrderedKind> {}

/** The result types of a {@link ReversibleIterable}. */
export interface ReversibleKind extends RichKind {
  readonly same: ReversibleIterable<this['element']>;
  readonly mapped: ReversibleIterable<this['element']>;
  readonly part: ReversibleIterable<this['element']>;
  readonly unique: ReversibleIterable<this['element']>;
}

/** An ordered iterable that can also be traversed from its end: a list, sorted set or sorted bag. */
export interface ReversibleIterable<out T> extends OrderedOps<T, ReversibleKind>, ReversibleOps<T, ReversibleKind> {}
