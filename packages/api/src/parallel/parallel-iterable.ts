import type { MutableBag } from '../collections/bag.js';
import type { MutableList } from '../collections/list.js';
import type { MutableMap } from '../collections/map.js';
import type { MutableListMultimap } from '../collections/multimap.js';
import type { MutableSet } from '../collections/set.js';
import type { MutableSortedSet } from '../collections/sorted-set.js';
import type {
  BooleanFunction,
  Comparator,
  Function0,
  Function1,
  Function2,
  Predicate2Like,
  PredicateLike,
  Procedure,
  Procedure2,
  Truthy,
  TypeGuard,
} from '../functions.js';
import type { ParallelOptions } from './executor.js';

/** The options of a parallel `aggregateBy`. */
export interface AggregateOptions<A> extends ParallelOptions {
  /**
   * Combines the values that an earlier and a later batch computed for the same key. It must be associative, with
   * `zero()` as its identity, and give the same result as folding the elements of both batches in one go.
   */
  readonly merge?: Function2<A, A, A> | undefined;
}

/**
 * A lazy iterable whose callbacks run on other threads. A stage, such as `select`, is O(1) and does nothing yet. A
 * terminal call is O(n) in total. At any batch size, its promise gives what the same chain would after `asLazy()`: the
 * same order, the same element on a tie and, if several elements cause errors, the error of the first.
 *
 * A callback is sent to the threads as its source text, so it cannot read outer variables: pass them through a `…With`
 * form, or name an exported function with `workerFunction`. It sees copies of the elements and should change nothing.
 * If it returns an object unchanged, the result holds the original object and not a copy.
 *
 * A terminal call never throws. It rejects with what a callback threw; with `IllegalArgumentError` for a bad argument,
 * or a callback or value that cannot be sent between threads; with `IllegalStateError` if a thread dies or the executor
 * is shut down; and with `ConcurrentModificationError` if the source changes size meanwhile.
 * If a thread cannot start or dies, the error has the reason as its `cause`.
 */
export interface ParallelIterable<out T> {
  /** The elements that `guard` accepts, narrowed. */
  select<S extends T>(guard: TypeGuard<T, S>): ParallelIterable<S>;
  /** The elements that are truthy, narrowed. */
  select<Own = unknown>(predicate: BooleanFunction): ParallelIterable<Truthy<T & NoInfer<Own>>>;
  /** The elements that satisfy `predicate`. */
  select(predicate: PredicateLike<T>): ParallelIterable<T>;
  /**
   * Like `select`, passing `parameter` after each element.
   * @example flights.asParallel(pool).selectWith((flight, limit) => flight.delay > limit, 15);
   */
  selectWith<P>(predicate: Predicate2Like<T, P>, parameter: P): ParallelIterable<T>;
  /** The elements that `guard` does not accept, narrowed. */
  reject<S extends T>(guard: TypeGuard<T, S>): ParallelIterable<Exclude<T, S>>;
  /** The elements that do not satisfy `predicate`. */
  reject(predicate: PredicateLike<T>): ParallelIterable<T>;
  /** Like `reject`, passing `parameter` after each element. */
  rejectWith<P>(predicate: Predicate2Like<T, P>, parameter: P): ParallelIterable<T>;
  /** The result of `fn` for each element. */
  collect<V>(fn: Function1<T, V>): ParallelIterable<V>;
  /** Like `collect`, passing `parameter` after each element. */
  collectWith<P, V>(fn: Function2<T, P, V>, parameter: P): ParallelIterable<V>;
  /** `select` by a type guard, and `collect`. */
  collectIf<S extends T, V>(guard: TypeGuard<T, S>, fn: Function1<S, V>): ParallelIterable<V>;
  /** The result of `fn` for each element that is truthy. */
  collectIf<V, Own = unknown>(
    predicate: BooleanFunction,
    fn: Function1<Truthy<T & NoInfer<Own>>, V>,
  ): ParallelIterable<V>;
  /** `select` and `collect`. */
  collectIf<V>(predicate: PredicateLike<T>, fn: Function1<T, V>): ParallelIterable<V>;
  /** The elements of each iterable that `fn` gives, one after another. */
  flatCollect<V>(fn: Function1<T, Iterable<V>>): ParallelIterable<V>;
  /** Like `flatCollect`, passing `parameter` after each element. */
  flatCollectWith<P, V>(fn: Function2<T, P, Iterable<V>>, parameter: P): ParallelIterable<V>;
  /**
   * The first of each group of equal elements. The results of all batches pass through the calling thread at this
   * point, before any later stage runs.
   */
  asUnique(): ParallelIterable<T>;

  /** The elements in a new array. */
  toArray(options?: ParallelOptions): Promise<T[]>;
  /** The elements in a new list. */
  toList(options?: ParallelOptions): Promise<MutableList<T>>;
  /** The distinct elements in a new set, by the default equality rule. */
  toSet(options?: ParallelOptions): Promise<MutableSet<T>>;
  /** The elements in a new bag, by the default equality rule. */
  toBag(options?: ParallelOptions): Promise<MutableBag<T>>;
  /** The elements in natural order, stably sorted on one thread. O(n log n). */
  toSortedList(options?: ParallelOptions): Promise<MutableList<T>>;
  /** The elements in the order of `comparator`, stably sorted on one thread. O(n log n). */
  toSortedList(comparator: Comparator<T> | undefined, options?: ParallelOptions): Promise<MutableList<T>>;
  /** The elements stably sorted by the natural order of `fn`. The workers call `fn`, and one thread sorts. O(n log n). */
  toSortedListBy(fn: Function1<T, unknown>, options?: ParallelOptions): Promise<MutableList<T>>;
  /** A new set in natural order. Of elements that tie, it keeps the first. O(n log n). */
  toSortedSet(options?: ParallelOptions): Promise<MutableSortedSet<T>>;
  /**
   * A new set in the order of `comparator`. The set keeps it and calls it on the calling thread, so it may use outer
   * variables, and cannot be a `workerFunction`. O(n log n).
   */
  toSortedSet(comparator: Comparator<T> | undefined, options?: ParallelOptions): Promise<MutableSortedSet<T>>;
  /** A new map with an entry for each element. Where keys repeat, the last value wins. */
  toMap<K, V>(keyFn: Function1<T, K>, valueFn: Function1<T, V>, options?: ParallelOptions): Promise<MutableMap<K, V>>;
  /** The elements as text, joined by `', '`. */
  makeString(options?: ParallelOptions): Promise<string>;
  /** The elements as text, joined by `separator`. */
  makeString(separator: string, options?: ParallelOptions): Promise<string>;
  /** The elements as text, joined by `separator`, between `start` and `end`. */
  makeString(start: string, separator: string, end: string, options?: ParallelOptions): Promise<string>;

  /** Calls `procedure` with each element, in order, on the calling thread, where it may use outer variables. */
  forEach(procedure: Procedure<T>, options?: ParallelOptions): Promise<void>;
  /** Like `forEach`, passing `parameter` after each element. */
  forEachWith<P>(procedure: Procedure2<T, P>, parameter: P, options?: ParallelOptions): Promise<void>;

  /** A multimap that has each element under the key that `keyFn` gives for it. */
  groupBy<G>(keyFn: Function1<T, G>, options?: ParallelOptions): Promise<MutableListMultimap<G, T>>;
  /** A multimap that has each element under every key that `keysFn` gives for it. */
  groupByEach<G>(keysFn: Function1<T, Iterable<G>>, options?: ParallelOptions): Promise<MutableListMultimap<G, T>>;
  /** A map from each element's key to that element. It rejects with `IllegalArgumentError` if a key repeats. */
  groupByUniqueKey<G>(keyFn: Function1<T, G>, options?: ParallelOptions): Promise<MutableMap<G, T>>;
  /** A bag of the elements' keys. */
  countBy<G>(keyFn: Function1<T, G>, options?: ParallelOptions): Promise<MutableBag<G>>;
  /**
   * A map from each key to the result of folding its elements with `fn`, starting from `zero()`. With `options.merge`
   * the workers do the folding. Without it they only compute the keys, and the calling thread folds.
   * @example words.asParallel(pool).aggregateBy((w) => w[0], () => 0, (n, w) => n + w.length, { merge: (a, b) => a + b });
   */
  aggregateBy<G, A>(
    keyFn: Function1<T, G>,
    zero: Function0<A>,
    fn: Function2<A, T, A>,
    options?: AggregateOptions<A>,
  ): Promise<MutableMap<G, A>>;
  /** For each key, the sum of `fn` over its elements, compensated for rounding. */
  sumBy<G>(keyFn: Function1<T, G>, fn: Function1<T, number>, options?: ParallelOptions): Promise<MutableMap<G, number>>;

  /** How many elements satisfy `predicate`. */
  count(predicate: PredicateLike<T>, options?: ParallelOptions): Promise<number>;
  /** Like `count`, passing `parameter` after each element. */
  countWith<P>(predicate: Predicate2Like<T, P>, parameter: P, options?: ParallelOptions): Promise<number>;
  /** The first element that `guard` accepts, narrowed, or undefined. It stops sending batches once that is known. */
  detect<S extends T>(guard: TypeGuard<T, S>, options?: ParallelOptions): Promise<S | undefined>;
  /** The first element that is truthy, narrowed, or undefined. */
  detect<Own = unknown>(
    predicate: BooleanFunction,
    options?: ParallelOptions,
  ): Promise<Truthy<T & NoInfer<Own>> | undefined>;
  /** The first element that satisfies `predicate`, or undefined. It stops sending batches once that is known. */
  detect(predicate: PredicateLike<T>, options?: ParallelOptions): Promise<T | undefined>;
  /** Like `detect`, passing `parameter` after each element. */
  detectWith<P>(predicate: Predicate2Like<T, P>, parameter: P, options?: ParallelOptions): Promise<T | undefined>;
  /** The first element that `guard` accepts, narrowed, or else the result of `ifNone`, which runs on the calling thread. */
  detectIfNone<S extends T, D = S>(
    guard: TypeGuard<T, S>,
    ifNone: Function0<D>,
    options?: ParallelOptions,
  ): Promise<S | Awaited<D>>;
  /** The first element that is truthy, narrowed, or else the result of `ifNone`. */
  detectIfNone<D, Own = unknown>(
    predicate: BooleanFunction,
    ifNone: Function0<D>,
    options?: ParallelOptions,
  ): Promise<Truthy<T & NoInfer<Own>> | Awaited<D>>;
  /** The first element that satisfies `predicate`, or else the result of `ifNone`, which runs on the calling thread. */
  detectIfNone<D = T>(
    predicate: PredicateLike<T>,
    ifNone: Function0<D>,
    options?: ParallelOptions,
  ): Promise<T | Awaited<D>>;
  /** Whether some element satisfies `predicate`; false if empty. It stops as `detect` does. */
  anySatisfy(predicate: PredicateLike<T>, options?: ParallelOptions): Promise<boolean>;
  /** Like `anySatisfy`, passing `parameter` after each element. */
  anySatisfyWith<P>(predicate: Predicate2Like<T, P>, parameter: P, options?: ParallelOptions): Promise<boolean>;
  /** Whether every element satisfies `predicate`; true if empty. It stops as `detect` does. */
  allSatisfy(predicate: PredicateLike<T>, options?: ParallelOptions): Promise<boolean>;
  /** Like `allSatisfy`, passing `parameter` after each element. */
  allSatisfyWith<P>(predicate: Predicate2Like<T, P>, parameter: P, options?: ParallelOptions): Promise<boolean>;
  /** Whether no element satisfies `predicate`; true if empty. It stops as `detect` does. */
  noneSatisfy(predicate: PredicateLike<T>, options?: ParallelOptions): Promise<boolean>;
  /** Like `noneSatisfy`, passing `parameter` after each element. */
  noneSatisfyWith<P>(predicate: Predicate2Like<T, P>, parameter: P, options?: ParallelOptions): Promise<boolean>;

  /** Adds up the results of `fn` in the elements' order, so that it rounds as the serial sum does. */
  sumOf(fn: Function1<T, number>, options?: ParallelOptions): Promise<number>;
  /** Adds up integers exactly. It rejects if a result, or the sum so far, is not a safe integer. */
  sumOfInt(fn: Function1<T, number>, options?: ParallelOptions): Promise<number>;
  /** Adds up bigints, starting at 0n. */
  sumOfLong(fn: Function1<T, bigint>, options?: ParallelOptions): Promise<bigint>;
  /** Like `sumOf`, but compensates for rounding. */
  sumOfDouble(fn: Function1<T, number>, options?: ParallelOptions): Promise<number>;

  /** The least element in natural order; on a tie, the first. It rejects with `NoSuchElementError` if empty. */
  min(options?: ParallelOptions): Promise<T>;
  /** The least element by `comparator`; on a tie, the first. It rejects with `NoSuchElementError` if empty. */
  min(comparator: Comparator<T> | undefined, options?: ParallelOptions): Promise<T>;
  /** The greatest element in natural order; on a tie, the first. It rejects with `NoSuchElementError` if empty. */
  max(options?: ParallelOptions): Promise<T>;
  /** The greatest element by `comparator`; on a tie, the first. It rejects with `NoSuchElementError` if empty. */
  max(comparator: Comparator<T> | undefined, options?: ParallelOptions): Promise<T>;
  /** The element for which `fn` is least; on a tie, the first. It rejects with `NoSuchElementError` if empty. */
  minBy(fn: Function1<T, unknown>, options?: ParallelOptions): Promise<T>;
  /** The element for which `fn` is greatest; on a tie, the first. It rejects with `NoSuchElementError` if empty. */
  maxBy(fn: Function1<T, unknown>, options?: ParallelOptions): Promise<T>;
}
