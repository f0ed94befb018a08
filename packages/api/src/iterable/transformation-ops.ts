import type { Class, Function1, Function2, Predicate, Predicate2, TypeGuard } from '../functions.js';
import type { Pair, Partition } from '../values/tuples.js';
import type { Kind, Mapped, Result, Same } from './kinds.js';
import type { Target } from './protocols.js';

/**
 * Filtering and transforming, into a result of the receiver's kind: O(n), and deferred on a lazy iterable.
 * Given a `target`, an operation runs at once, adds its results to the target and gives it back.
 */
export interface TransformationOps<T, K extends Kind> {
  /** The elements that `guard` accepts, narrowed. */
  select<S extends T>(guard: TypeGuard<T, S>): Same<K, S>;
  /** The elements that satisfy `predicate`. */
  select(predicate: Predicate<T>): Same<K, T>;
  /** Adds the elements that `guard` accepts to `target`. */
  select<S extends T, R>(guard: TypeGuard<T, S>, target: R & Target<S>): R;
  /** Adds the elements that satisfy `predicate` to `target`. */
  select<R extends Target<T>>(predicate: Predicate<T>, target: R): R;
  /**
   * Like `select`, passing `parameter` after each element.
   * @example flights.selectWith((flight, limit) => flight.delay > limit, 15);
   */
  selectWith<P>(predicate: Predicate2<T, P>, parameter: P): Same<K, T>;
  /** Like `select` with a target, passing `parameter` after each element. */
  selectWith<P, R extends Target<T>>(predicate: Predicate2<T, P>, parameter: P, target: R): R;

  /** The elements that `guard` does not accept, narrowed. */
  reject<S extends T, Own extends Kind = K>(guard: TypeGuard<T, S>): Same<Own, Exclude<T, S>>;
  /** The elements that do not satisfy `predicate`. */
  reject(predicate: Predicate<T>): Same<K, T>;
  /** Adds the elements that `guard` does not accept to `target`. */
  reject<S extends T, R extends Target<Exclude<T, S>>>(guard: TypeGuard<T, S>, target: R): R;
  /** Adds the elements that do not satisfy `predicate` to `target`. */
  reject<R extends Target<T>>(predicate: Predicate<T>, target: R): R;
  /** Like `reject`, passing `parameter` after each element. */
  rejectWith<P>(predicate: Predicate2<T, P>, parameter: P): Same<K, T>;
  /** Like `reject` with a target, passing `parameter` after each element. */
  rejectWith<P, R extends Target<T>>(predicate: Predicate2<T, P>, parameter: P, target: R): R;

  /** The elements that are `instanceof` the class. */
  selectInstancesOf<S>(type: Class<S>): Same<K, S>;
  /** Adds the elements that are `instanceof` the class to `target`. */
  selectInstancesOf<S, R>(type: Class<S>, target: R & Target<S>): R;

  /** The elements that `guard` accepts and the others, both narrowed, in one pass. Never deferred. */
  partition<S extends T, Own extends Kind = K>(
    guard: TypeGuard<T, S>,
  ): Partition<Result<Own, 'part', S>, Result<Own, 'part', Exclude<T, S>>>;
  /** The elements that satisfy `predicate` and the others, in one pass. Never deferred. */
  partition(predicate: Predicate<T>): Partition<Result<K, 'part', T>>;
  /** Like `partition`, passing `parameter` after each element. */
  partitionWith<P>(predicate: Predicate2<T, P>, parameter: P): Partition<Result<K, 'part', T>>;

  /** The result of `fn` for each element. A set gives a set, so equal results merge. */
  collect<V>(fn: Function1<T, V>): Mapped<K, V>;
  /** Adds the result of `fn` for each element to `target`. */
  collect<V, R>(fn: Function1<T, V>, target: R & Target<V>): R;
  /** Like `collect`, passing `parameter` after each element. */
  collectWith<P, V>(fn: Function2<T, P, V>, parameter: P): Mapped<K, V>;
  /** Like `collect` with a target, passing `parameter` after each element. */
  collectWith<P, V, R>(fn: Function2<T, P, V>, parameter: P, target: R & Target<V>): R;
  /** `select` by a type guard and `collect`, in one pass. */
  collectIf<S extends T, V>(guard: TypeGuard<T, S>, fn: Function1<S, V>): Mapped<K, V>;
  /** `select` and `collect` in one pass. */
  collectIf<V>(predicate: Predicate<T>, fn: Function1<T, V>): Mapped<K, V>;
  /** `select` by a type guard and `collect` in one pass, into `target`. */
  collectIf<S extends T, V, R>(guard: TypeGuard<T, S>, fn: Function1<S, V>, target: R & Target<V>): R;
  /** `select` and `collect` in one pass, into `target`. */
  collectIf<V, R>(predicate: Predicate<T>, fn: Function1<T, V>, target: R & Target<V>): R;

  /**
   * The elements of each iterable that `fn` gives, one after another.
   * @throws IllegalArgumentError if a result is not iterable.
   */
  flatCollect<V>(fn: Function1<T, Iterable<V>>): Mapped<K, V>;
  /** Adds the elements of each iterable that `fn` gives to `target`. */
  flatCollect<V, R>(fn: Function1<T, Iterable<V>>, target: R & Target<V>): R;
  /** Like `flatCollect`, passing `parameter` after each element. */
  flatCollectWith<P, V>(fn: Function2<T, P, Iterable<V>>, parameter: P): Mapped<K, V>;
  /** Like `flatCollect` with a target, passing `parameter` after each element. */
  flatCollectWith<P, V, R>(fn: Function2<T, P, Iterable<V>>, parameter: P, target: R & Target<V>): R;

  /** Pairs each element with the one at its position in `other`, until either runs out. */
  zip<U, Own extends Kind = K>(other: Iterable<U>): Mapped<Own, Pair<T, U>>;
  /** Adds the pairs that `zip` makes to `target`. */
  zip<U, R extends Target<Pair<T, U>>>(other: Iterable<U>, target: R): R;
  /** Pairs each element with its position, counted from 0. */
  zipWithIndex<Own extends Kind = K>(): Mapped<Own, Pair<T, number>>;
  /** Adds the pairs that `zipWithIndex` makes to `target`. */
  zipWithIndex<R extends Target<Pair<T, number>>>(target: R): R;

  /**
   * The elements in consecutive groups of `size`; the last may be smaller.
   * @throws IllegalArgumentError unless `size` is a positive integer.
   * @example Lists.mutable.with(1, 2, 3).chunk(2); // [[1, 2], [3]]
   */
  chunk<Own extends Kind = K>(size: number): Result<Own, 'sequence', Result<Own, 'part', T>>;

  /**
   * A list of the `count` elements for which `fn` gives the greatest results in natural order, or of all if there are
   * fewer. The greatest comes first, and the earlier of two that tie. One pass, in O(n log count) time and O(count) memory.
   * @throws IllegalArgumentError unless `count` is a non-negative integer or Infinity.
   * @example Lists.mutable.with('fig', 'apple', 'pear').topBy(2, (word) => word.length); // [apple, pear]
   */
  topBy<Own extends Kind = K>(count: number, fn: Function1<T, unknown>): Result<Own, 'list', T>;
  /** Like `topBy`, for the least results. The least comes first, and the earlier of two that tie. */
  bottomBy<Own extends Kind = K>(count: number, fn: Function1<T, unknown>): Result<Own, 'list', T>;
}
