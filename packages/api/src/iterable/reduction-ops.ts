import type { Comparator, Function1, Function2 } from '../functions.js';

/** What `summarize` and `summaryStatistics` give. Without elements there is no `min`, `max` or `average`. */
export interface Summary<out N = number> {
  readonly count: number;
  readonly sum: N;
  readonly min: N | undefined;
  readonly max: N | undefined;
  readonly average: number | undefined;
}

/**
 * Reducing the elements to one value, in one pass: O(n).
 *
 * Without a comparator the order is the natural one: numbers and bigints (NaN last), strings by code unit, booleans,
 * Dates, Temporal values, objects with `compareTo`, and arrays element by element. Comparing null, undefined or mixed
 * types throws `IllegalArgumentError`.
 */
export interface ReductionOps<T> {
  /**
   * Folds the elements into `initial`, from first to last.
   * @example Lists.mutable.with(1, 2, 3).injectInto(10, (sum, each) => sum + each); // 16
   */
  injectInto<A>(initial: A, fn: Function2<A, T, A>): A;
  /** Folds the elements with `fn`, starting from the first; undefined if empty. */
  reduce(fn: Function2<T, T, T>): T | undefined;

  /**
   * The least element; on a tie, the first.
   * @throws NoSuchElementError if empty.
   */
  min(comparator?: Comparator<T>): T;
  /**
   * The greatest element; on a tie, the first.
   * @throws NoSuchElementError if empty.
   */
  max(comparator?: Comparator<T>): T;
  /**
   * The element for which `fn` is least in natural order; on a tie, the first.
   * @throws NoSuchElementError if empty.
   */
  minBy(fn: Function1<T, unknown>): T;
  /**
   * The element for which `fn` is greatest in natural order; on a tie, the first.
   * @throws NoSuchElementError if empty.
   */
  maxBy(fn: Function1<T, unknown>): T;
  /** Like `min`, but undefined if empty. */
  minOptional(comparator?: Comparator<T>): T | undefined;
  /** Like `max`, but undefined if empty. */
  maxOptional(comparator?: Comparator<T>): T | undefined;
  /** Like `minBy`, but undefined if empty. */
  minByOptional(fn: Function1<T, unknown>): T | undefined;
  /** Like `maxBy`, but undefined if empty. */
  maxByOptional(fn: Function1<T, unknown>): T | undefined;

  /**
   * Adds up the results of `fn`, starting at 0.
   * @throws IllegalArgumentError if a result is not a number.
   */
  sumOf(fn: Function1<T, number>): number;
  /**
   * Adds up integers exactly.
   * @throws IllegalArgumentError if a result, or the sum so far, is not a safe integer.
   */
  sumOfInt(fn: Function1<T, number>): number;
  /**
   * Adds up bigints, starting at 0n.
   * @throws IllegalArgumentError if a result is not a bigint.
   */
  sumOfLong(fn: Function1<T, bigint>): bigint;
  /**
   * Like `sumOf`, but compensates for rounding: ten times 0.1 is 1.
   * @throws IllegalArgumentError if a result is not a number.
   */
  sumOfDouble(fn: Function1<T, number>): number;
  /**
   * The count, compensated sum, least, greatest and average of the results of `fn`.
   * @throws IllegalArgumentError if a result is not a number.
   */
  summarize(fn: Function1<T, number>): Summary;
  /**
   * The value that lies the fraction `q` of the way through the results of `fn` in natural order. Between two results it
   * is interpolated, as by SQL's `percentile_cont`. It does not sort: O(n) on average, where a bag's repeats cost nothing.
   * @throws IllegalArgumentError unless `q` is from 0 to 1, or if a result is not a number.
   * @throws NoSuchElementError if empty.
   * @example Lists.mutable.with(10, 20, 30).quantileOf(0.75, (n) => n); // 25
   */
  quantileOf(q: number, fn: Function1<T, number>): number;
  /** `quantileOf(0.5, fn)`: the middle result of `fn`, or the mean of the middle two. */
  medianOf(fn: Function1<T, number>): number;
}
