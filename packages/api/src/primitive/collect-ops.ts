import type { Function1 } from '../functions.js';
import type { Kind, Result } from '../iterable/kinds.js';
import type { Target } from '../iterable/protocols.js';
import type { ElementOf, ResultOf } from '../iterable/receivers.js';
import type { PrimitiveType, PrimitiveValues } from './types.js';

/** The list of the primitive type `P` that `collectInt` and the like give, by the table of result types `K`. */
export type Collected<K extends Kind, P extends PrimitiveType> = Result<K, 'primitiveList', PrimitiveValues[P], P>;

/**
 * Transforming the elements into a primitive list, in the order of iteration: O(n), and never deferred. A result that
 * does not fit the type throws `IllegalArgumentError`, and leaves any target unchanged.
 */
export interface PrimitiveCollectOps<T, K extends Kind> {
  /** The results of `fn` as a Boolean list. */
  collectBoolean<Own = unknown>(fn: Function1<T, boolean>): Collected<K & Own, 'boolean'>;
  /** The same, on a union of collections. */
  collectBoolean<C>(this: C, fn: Function1<ElementOf<C>, boolean>): ResultOf<C, 'primitiveList', boolean, 'boolean'>;
  /** Adds the results of `fn`, as Booleans, to `target`. */
  collectBoolean<R extends Target<boolean>>(fn: Function1<T, boolean>, target: R): R;
  /** The results of `fn` as a Byte list. */
  collectByte<Own = unknown>(fn: Function1<T, number>): Collected<K & Own, 'byte'>;
  /** The same, on a union of collections. */
  collectByte<C>(this: C, fn: Function1<ElementOf<C>, number>): ResultOf<C, 'primitiveList', number, 'byte'>;
  /** Adds the results of `fn`, as Bytes, to `target`. */
  collectByte<R extends Target<number>>(fn: Function1<T, number>, target: R): R;
  /** The results of `fn` as a Char list. */
  collectChar<Own = unknown>(fn: Function1<T, string>): Collected<K & Own, 'char'>;
  /** The same, on a union of collections. */
  collectChar<C>(this: C, fn: Function1<ElementOf<C>, string>): ResultOf<C, 'primitiveList', string, 'char'>;
  /** Adds the results of `fn`, as Chars, to `target`. */
  collectChar<R extends Target<string>>(fn: Function1<T, string>, target: R): R;
  /** The results of `fn` as a Short list. */
  collectShort<Own = unknown>(fn: Function1<T, number>): Collected<K & Own, 'short'>;
  /** The same, on a union of collections. */
  collectShort<C>(this: C, fn: Function1<ElementOf<C>, number>): ResultOf<C, 'primitiveList', number, 'short'>;
  /** Adds the results of `fn`, as Shorts, to `target`. */
  collectShort<R extends Target<number>>(fn: Function1<T, number>, target: R): R;
  /**
   * The results of `fn` as an Int list.
   * @example flights.collectInt((flight) => flight.delay).median();
   */
  collectInt<Own = unknown>(fn: Function1<T, number>): Collected<K & Own, 'int'>;
  /** The same, on a union of collections. */
  collectInt<C>(this: C, fn: Function1<ElementOf<C>, number>): ResultOf<C, 'primitiveList', number, 'int'>;
  /** Adds the results of `fn`, as Ints, to `target`. */
  collectInt<R extends Target<number>>(fn: Function1<T, number>, target: R): R;
  /** The results of `fn` as a Long list. */
  collectLong<Own = unknown>(fn: Function1<T, bigint>): Collected<K & Own, 'long'>;
  /** The same, on a union of collections. */
  collectLong<C>(this: C, fn: Function1<ElementOf<C>, bigint>): ResultOf<C, 'primitiveList', bigint, 'long'>;
  /** Adds the results of `fn`, as Longs, to `target`. */
  collectLong<R extends Target<bigint>>(fn: Function1<T, bigint>, target: R): R;
  /** The results of `fn` as a Float list. */
  collectFloat<Own = unknown>(fn: Function1<T, number>): Collected<K & Own, 'float'>;
  /** The same, on a union of collections. */
  collectFloat<C>(this: C, fn: Function1<ElementOf<C>, number>): ResultOf<C, 'primitiveList', number, 'float'>;
  /** Adds the results of `fn`, as Floats, to `target`. */
  collectFloat<R extends Target<number>>(fn: Function1<T, number>, target: R): R;
  /** The results of `fn` as a Double list. */
  collectDouble<Own = unknown>(fn: Function1<T, number>): Collected<K & Own, 'double'>;
  /** The same, on a union of collections. */
  collectDouble<C>(this: C, fn: Function1<ElementOf<C>, number>): ResultOf<C, 'primitiveList', number, 'double'>;
  /** Adds the results of `fn`, as Doubles, to `target`. */
  collectDouble<R extends Target<number>>(fn: Function1<T, number>, target: R): R;
}
