import type { ValueObject } from '../equality/equals.js';

/**
 * A frozen two-element array with value equality: it can be destructured, used as an entry for `new Map(…)`, or used as
 * a compound key. It prints as `one:two`.
 */
export interface Pair<out A, out B> extends Readonly<[A, B]>, ValueObject {
  /** The first value. */
  getOne(): A;
  /** The second value. */
  getTwo(): B;
  /** A pair of the same values in the other order. */
  swap(): Pair<B, A>;
  /**
   * Orders by the first values, then by the second, each in natural order.
   * @throws IllegalArgumentError if the values have no natural order.
   */
  compareTo(other: Pair<A, B>): number;
}

/** A pair of two values of one type. */
export type Twin<T> = Pair<T, T>;

/** A frozen three-element array with value equality. It prints as `one:two:three`. */
export interface Triple<out A, out B, out C> extends Readonly<[A, B, C]>, ValueObject {
  /** The first value. */
  getOne(): A;
  /** The second value. */
  getTwo(): B;
  /** The third value. */
  getThree(): C;
  /**
   * Orders by the first values, then the second, then the third, each in natural order.
   * @throws IllegalArgumentError if the values have no natural order.
   */
  compareTo(other: Triple<A, B, C>): number;
}

/**
 * The two collections that `partition` gives.
 *
 * @example
 * const { selected: late, rejected: onTime } = flights.partition((flight) => flight.delay > 15);
 */
export interface Partition<out Selected, out Rejected = Selected> {
  /** The elements that the predicate accepted. */
  readonly selected: Selected;
  /** The other elements. */
  readonly rejected: Rejected;
  /** The same as `selected`. */
  getSelected(): Selected;
  /** The same as `rejected`. */
  getRejected(): Rejected;
}
