import type { Function1 } from '../functions.js';
import type { Kind, Result } from '../iterable/kinds.js';
import type { Target } from '../iterable/protocols.js';
import type { PrimitiveType, PrimitiveValues } from './types.js';

/** The list of the primitive type `P` that `collectInt` and the like give, by the table of result types `K`. */
export type Collected<K extends Kind, P extends PrimitiveType> = Result<K, 'primitiveList', PrimitiveValues[P], P>;

/**
 * Transforming the elements into a primitive list, in the order of iteration: O(n), and never deferred. A result that
 * does not fit the type throws `IllegalArgumentError`, and leaves any target unchanged.
 */
export interface PrimitiveCollectOps<T, K extends Kind> {
  /** The results of `fn` as a Boolean list. */
  collectBoolean<Own extends Kind = K>(fn: Function1<T, boolean>): Collected<Own, 'boolean'>;
  /** Adds the results of `fn`, as Booleans, to `target`. */
  collectBoolean<R extends Target<boolean>>(fn: Function1<T, boolean>, target: R): R;
  /** The results of `fn` as a Byte list. */
  collectByte<Own extends Kind = K>(fn: Function1<T, number>): Collected<Own, 'byte'>;
  /** Adds the results of `fn`, as Bytes, to `target`. */
  collectByte<R extends Target<number>>(fn: Function1<T, number>, target: R): R;
  /** The results of `fn` as a Char list. */
  collectChar<Own extends Kind = K>(fn: Function1<T, string>): Collected<Own, 'char'>;
  /** Adds the results of `fn`, as Chars, to `target`. */
  collectChar<R extends Target<string>>(fn: Function1<T, string>, target: R): R;
  /** The results of `fn` as a Short list. */
  collectShort<Own extends Kind = K>(fn: Function1<T, number>): Collected<Own, 'short'>;
  /** Adds the results of `fn`, as Shorts, to `target`. */
  collectShort<R extends Target<number>>(fn: Function1<T, number>, target: R): R;
  /**
   * The results of `fn` as an Int list.
   * @example flights.collectInt((flight) => flight.delay).median();
   */
  collectInt<Own extends Kind = K>(fn: Function1<T, number>): Collected<Own, 'int'>;
  /** Adds the results of `fn`, as Ints, to `target`. */
  collectInt<R extends Target<number>>(fn: Function1<T, number>, target: R): R;
  /** The results of `fn` as a Long list. */
  collectLong<Own extends Kind = K>(fn: Function1<T, bigint>): Collected<Own, 'long'>;
  /** Adds the results of `fn`, as Longs, to `target`. */
  collectLong<R extends Target<bigint>>(fn: Function1<T, bigint>, target: R): R;
  /** The results of `fn` as a Float list. */
  collectFloat<Own extends Kind = K>(fn: Function1<T, number>): Collected<Own, 'float'>;
  /** Adds the results of `fn`, as Floats, to `target`. */
  collectFloat<R extends Target<number>>(fn: Function1<T, number>, target: R): R;
  /** The results of `fn` as a Double list. */
  collectDouble<Own extends Kind = K>(fn: Function1<T, number>): Collected<Own, 'double'>;
  /** Adds the results of `fn`, as Doubles, to `target`. */
  collectDouble<R extends Target<number>>(fn: Function1<T, number>, target: R): R;
}
