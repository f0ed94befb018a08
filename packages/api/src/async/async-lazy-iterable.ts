import type { MutableBag } from '../collections/bag.js';
import type { ImmutableList, MutableList } from '../collections/list.js';
import type { MutableMap } from '../collections/map.js';
import type { MutableListMultimap } from '../collections/multimap.js';
import type { MutableSet } from '../collections/set.js';
import type { BooleanLike, Function0, Function1, Function2, HashingStrategy, Truthy, TypeGuard } from '../functions.js';
import type { Target } from '../iterable/protocols.js';
import type { Summary } from '../iterable/reduction-ops.js';
import type { CancelSignal } from '../parallel/executor.js';
import type { JoinKey } from '../values/join-key.js';
import type { Pair } from '../values/tuples.js';
import type { Partition } from '../values/tuples.js';

/** A value, or a promise of one. */
export type Awaitable<T> = T | PromiseLike<T>;

/** Whatever `for await` can read. */
export type AnyIterable<T> = AsyncIterable<T> | Iterable<T>;

/** Answers yes or no for an element, at once or later, with any truthy or falsy value. */
export type AsyncPredicate<T> = (each: T) => Awaitable<BooleanLike>;

/** The optional last argument of every terminal call of an {@link AsyncLazyIterable}. */
export interface AsyncOptions {
  /** Aborting it closes the source and rejects the call with the signal's reason: at once, unless `settle` is set. */
  readonly signal?: CancelSignal | undefined;
  /**
   * With `true`, a failure, an abort or an early exit waits for the callbacks that are running anywhere in the chain, so
   * that what they use can then be released. Their results and errors are ignored. A generator that `flatCollect` is
   * reading counts as one.
   * @example await rows.forEach(insert, { concurrency: 8, settle: true }).finally(() => connection.close());
   */
  readonly settle?: boolean | undefined;
}

/** When `chunk` of an {@link AsyncLazyIterable} stops waiting for a chunk to fill. */
export interface ChunkOptions {
  /**
   * A partial chunk goes out this many milliseconds after its first element came; `Infinity` unless given. If the
   * consumer is busy then, the chunk goes on filling until it is taken. No chunk is empty.
   */
  readonly maxWait?: number | undefined;
}

/** How an operation of an {@link AsyncLazyIterable} overlaps its calls. `signal` and `settle` act on the whole chain. */
export interface ConcurrencyOptions extends AsyncOptions {
  /** How many calls may run at once. A positive integer or `Infinity`; 1 unless given. */
  readonly concurrency?: number | undefined;
  /**
   * How many finished results may wait to be taken. Any further one takes up the place of a call. Unless given it is 0,
   * except that a terminal call that keeps every result, such as `toArray`, reads on past a slow element.
   */
  readonly readAhead?: number | undefined;
  /** With `false`, results and errors come as they are ready, and not in the source's order. */
  readonly ordered?: boolean | undefined;
}

/**
 * A lazy iterable whose elements may arrive later, and whose callbacks may give promises. An operation that gives
 * another such iterable is O(1), does nothing yet, and throws `IllegalArgumentError` for a bad argument. Any other is
 * terminal: it never throws, and its promise gives what the same call on a `LazyIterable` would.
 *
 * An error, an abort or an early exit starts no more callbacks, closes the source once, and leaves no unhandled
 * rejection. A callback's error reaches the caller as it was thrown. A second traversal of a one-shot source, such as a
 * generator object or a stream, rejects with `IllegalStateError`.
 */
export interface AsyncLazyIterable<out T> extends AsyncIterable<T> {
  /**
   * Starts a traversal, whose iterator works as an async generator does. But `return()` without a value, `throw` and
   * disposal close the source even while a call of `next` is waiting for it.
   */
  [Symbol.asyncIterator](): AsyncIterableIterator<T>;

  /** The elements that `guard` accepts, narrowed. */
  select<S extends T>(guard: TypeGuard<T, S>, options?: ConcurrencyOptions): AsyncLazyIterable<S>;
  /** The elements that are truthy, narrowed. */
  select<Own = unknown>(
    predicate: BooleanConstructor,
    options?: ConcurrencyOptions,
  ): AsyncLazyIterable<Truthy<T & NoInfer<Own>>>;
  /** The elements that satisfy `predicate`. */
  select(predicate: AsyncPredicate<T>, options?: ConcurrencyOptions): AsyncLazyIterable<T>;
  /** The elements that `guard` does not accept, narrowed. */
  reject<S extends T>(guard: TypeGuard<T, S>, options?: ConcurrencyOptions): AsyncLazyIterable<Exclude<T, S>>;
  /** The elements that do not satisfy `predicate`. */
  reject(predicate: AsyncPredicate<T>, options?: ConcurrencyOptions): AsyncLazyIterable<T>;
  /**
   * The result of `fn` for each element.
   * @example AsyncIterate.adapt(urls).collect(fetchPage, { concurrency: 8 });
   */
  collect<V>(fn: Function1<T, V>, options?: ConcurrencyOptions): AsyncLazyIterable<Awaited<V>>;
  /** `collect`, without the results that are `null` or `undefined`. */
  collectNotNull<V>(fn: Function1<T, V>, options?: ConcurrencyOptions): AsyncLazyIterable<NonNullable<Awaited<V>>>;
  /** `select` by a type guard, and `collect`. */
  collectIf<S extends T, V>(guard: TypeGuard<T, S>, fn: Function1<S, V>): AsyncLazyIterable<Awaited<V>>;
  /** `select` of the elements that are truthy, and `collect`. */
  collectIf<V, Own = unknown>(
    predicate: BooleanConstructor,
    fn: Function1<Truthy<T & NoInfer<Own>>, V>,
  ): AsyncLazyIterable<Awaited<V>>;
  /** `select` and `collect`. */
  collectIf<V>(predicate: AsyncPredicate<T>, fn: Function1<T, V>): AsyncLazyIterable<Awaited<V>>;
  /**
   * The elements of each iterable that `fn` gives, one iterable after another. With a `concurrency`, that many are open
   * at once and each is read one element ahead; `ordered: false` then interleaves them.
   */
  flatCollect<V>(
    fn: Function1<T, Awaitable<AnyIterable<V>>>,
    options?: ConcurrencyOptions,
  ): AsyncLazyIterable<Awaited<V>>;
  /** The same elements. Each goes on once `procedure` has finished with it. */
  tap(procedure: Function1<T, unknown>): AsyncLazyIterable<T>;
  /** The first `count` elements. The source is closed as soon as the last has been read. */
  take(count: number): AsyncLazyIterable<T>;
  /** All but the first `count` elements. */
  drop(count: number): AsyncLazyIterable<T>;
  /** All but the last `count` elements. Each goes on once `count` more have come. O(count) memory. */
  dropLast(count: number): AsyncLazyIterable<T>;
  /** The elements before the first that does not satisfy `predicate`. */
  takeWhile(predicate: AsyncPredicate<T>): AsyncLazyIterable<T>;
  /** The elements from the first that does not satisfy `predicate`. */
  dropWhile(predicate: AsyncPredicate<T>): AsyncLazyIterable<T>;
  /** The first of each group of equal elements, by `strategy` if one is given. A strategy must answer at once. */
  distinct(strategy?: HashingStrategy<T>): AsyncLazyIterable<T>;
  /** The first element for each distinct result of `fn`. */
  distinctBy(fn: Function1<T, unknown>): AsyncLazyIterable<T>;
  /**
   * Lists of `size` consecutive elements. The last may be shorter, and so may any that has waited for `maxWait`.
   * @example events.chunk(500, { maxWait: 100 }).forEach(saveAll);
   */
  chunk(size: number, options?: ChunkOptions): AsyncLazyIterable<MutableList<T>>;
  /**
   * Lists of consecutive elements, with a new one wherever `predicate` does not hold for two neighbours.
   * @example clicks.chunkWhile((previous, next) => next.time - previous.time < 60_000);
   */
  chunkWhile(predicate: (previous: T, next: T) => Awaitable<BooleanLike>): AsyncLazyIterable<MutableList<T>>;
  /** Each full window of `size` consecutive elements. A window starts `step` elements after the last; 1 unless given. */
  windows(size: number, step?: number): AsyncLazyIterable<MutableList<T>>;
  /** Each running result of folding the elements with `fn`, without `initial`. */
  scan<A>(initial: A, fn: Function2<A, T, Awaitable<A>>): AsyncLazyIterable<A>;
  /** Pairs elements by position, until either side ends. Both are then closed. */
  zip<U>(other: AnyIterable<U>): AsyncLazyIterable<Pair<T, Awaited<U>>>;
  /** Pairs each element with its position, counted from 0. */
  zipWithIndex(): AsyncLazyIterable<Pair<T, number>>;
  /** These elements, then those of `other`. */
  concatenate<U = T>(other: AnyIterable<U>): AsyncLazyIterable<T | Awaited<U>>;
  /**
   * Pairs each element with each of `right` whose key is equal, in this order and then that of `right`. A traversal reads
   * all of `right` into memory once its own first element has come, so `right` must end.
   * @example orders.innerJoin(customers, (order) => order.customerId, (customer) => customer.id);
   */
  innerJoin<R, Key>(
    right: AnyIterable<R>,
    keyFn: Function1<T, Awaitable<Key>>,
    rightKeyFn: Function1<Awaited<R>, Awaitable<JoinKey<Key>>>,
  ): AsyncLazyIterable<Pair<T, Awaited<R>>>;
  /** As `innerJoin`, but an element without a match is paired with `undefined`. */
  leftJoin<R, Key>(
    right: AnyIterable<R>,
    keyFn: Function1<T, Awaitable<Key>>,
    rightKeyFn: Function1<Awaited<R>, Awaitable<JoinKey<Key>>>,
  ): AsyncLazyIterable<Pair<T, Awaited<R> | undefined>>;
  /**
   * Gives `fn(this)` at once, so that a helper of your own can go in a chain.
   * @example lines.pipe(parseCsv).take(10);
   */
  pipe<C, R>(this: C, fn: Function1<C, R>): R;

  /**
   * Calls `procedure` with each element in order, and waits for the promises that it gives. With a `concurrency`, the
   * next call starts as soon as any has finished, and the first to fail rejects the result.
   */
  forEach(procedure: Function1<T, unknown>, options?: ConcurrencyOptions): Promise<void>;

  /** The elements in a new array. */
  toArray(options?: AsyncOptions): Promise<T[]>;
  /** The elements in a new list. */
  toList(options?: AsyncOptions): Promise<MutableList<T>>;
  /** The distinct elements in a new set, by the default equality rule. */
  toSet(options?: AsyncOptions): Promise<MutableSet<T>>;
  /** The elements in a new bag, by the default equality rule. */
  toBag(options?: AsyncOptions): Promise<MutableBag<T>>;
  /** A new map with an entry for each element. Where keys repeat, the last value wins. */
  toMap<K, V>(
    keyFn: Function1<T, K>,
    valueFn: Function1<T, V>,
    options?: AsyncOptions,
  ): Promise<MutableMap<Awaited<K>, Awaited<V>>>;
  /** The elements in an immutable list. */
  toImmutableList(options?: AsyncOptions): Promise<ImmutableList<T>>;
  /** The elements, stably sorted by the natural order of the results of `fn`. O(n log n). */
  toSortedListBy(fn: Function1<T, unknown>, options?: AsyncOptions): Promise<MutableList<T>>;
  /** Adds the elements to `target` once all have arrived, so that a failure leaves it as it was, and gives it back. */
  into<R extends Target<T>>(target: R, options?: AsyncOptions): Promise<R>;
  /** The elements as text, joined by `', '`. */
  makeString(options?: AsyncOptions): Promise<string>;
  /** The elements as text, joined by `separator`. */
  makeString(separator: string | undefined, options?: AsyncOptions): Promise<string>;
  /** The elements as text, joined by `separator`, between `start` and `end`. */
  makeString(start: string, separator: string, end: string, options?: AsyncOptions): Promise<string>;

  /** The elements that `guard` accepts and those that it does not, each narrowed. */
  partition<S extends T>(
    guard: TypeGuard<T, S>,
    options?: AsyncOptions,
  ): Promise<Partition<MutableList<S>, MutableList<Exclude<T, S>>>>;
  /** The elements that are truthy, narrowed, and the others. */
  partition<Own = unknown>(
    predicate: BooleanConstructor,
    options?: AsyncOptions,
  ): Promise<Partition<MutableList<Truthy<T & NoInfer<Own>>>, MutableList<T>>>;
  /** The elements that satisfy `predicate` and those that do not. */
  partition(predicate: AsyncPredicate<T>, options?: AsyncOptions): Promise<Partition<MutableList<T>>>;
  /** A multimap that has each element under the key that `keyFn` gives for it. */
  groupBy<G>(keyFn: Function1<T, G>, options?: AsyncOptions): Promise<MutableListMultimap<Awaited<G>, T>>;
  /** A bag of the elements' keys. */
  countBy<G>(keyFn: Function1<T, G>, options?: AsyncOptions): Promise<MutableBag<Awaited<G>>>;
  /** A map from each key to the result of folding its elements with `fn`, starting from `zero()`. */
  aggregateBy<G, A>(
    keyFn: Function1<T, G>,
    zero: Function0<Awaitable<A>>,
    fn: Function2<A, T, Awaitable<A>>,
    options?: AsyncOptions,
  ): Promise<MutableMap<Awaited<G>, A>>;

  /** Folds the elements with `fn`, starting from `initial`. */
  injectInto<A>(initial: A, fn: Function2<A, T, Awaitable<A>>, options?: AsyncOptions): Promise<A>;
  /** How many elements there are. */
  size(options?: AsyncOptions): Promise<number>;
  /** How many elements satisfy `predicate`. */
  count(predicate: AsyncPredicate<T>, options?: AsyncOptions): Promise<number>;
  /** Adds up the results of `fn`. */
  sumOf(fn: Function1<T, Awaitable<number>>, options?: AsyncOptions): Promise<number>;
  /** The count, sum, extremes and average of the results of `fn`. */
  summarize(fn: Function1<T, Awaitable<number>>, options?: AsyncOptions): Promise<Summary>;
  /** The element for which `fn` is least; on a tie, the first. It rejects with `NoSuchElementError` if empty. */
  minBy(fn: Function1<T, unknown>, options?: AsyncOptions): Promise<T>;
  /** The element for which `fn` is greatest; on a tie, the first. It rejects with `NoSuchElementError` if empty. */
  maxBy(fn: Function1<T, unknown>, options?: AsyncOptions): Promise<T>;
  /** The `count` elements for which `fn` is greatest, best first and the earlier on a tie. O(count) memory. */
  topBy(count: number, fn: Function1<T, unknown>, options?: AsyncOptions): Promise<MutableList<T>>;

  /** The first element, or undefined if empty. */
  getFirst(options?: AsyncOptions): Promise<T | undefined>;
  /** The first element that `guard` accepts, narrowed, or undefined. */
  detect<S extends T>(guard: TypeGuard<T, S>, options?: AsyncOptions): Promise<S | undefined>;
  /** The first element that is truthy, narrowed, or undefined. */
  detect<Own = unknown>(
    predicate: BooleanConstructor,
    options?: AsyncOptions,
  ): Promise<Truthy<T & NoInfer<Own>> | undefined>;
  /** The first element that satisfies `predicate`, or undefined. */
  detect(predicate: AsyncPredicate<T>, options?: AsyncOptions): Promise<T | undefined>;
  /** Whether some element satisfies `predicate`; false if empty. */
  anySatisfy(predicate: AsyncPredicate<T>, options?: AsyncOptions): Promise<boolean>;
  /** Whether every element satisfies `predicate`; true if empty. */
  allSatisfy(predicate: AsyncPredicate<T>, options?: AsyncOptions): Promise<boolean>;
  /** Whether no element satisfies `predicate`; true if empty. */
  noneSatisfy(predicate: AsyncPredicate<T>, options?: AsyncOptions): Promise<boolean>;
}
