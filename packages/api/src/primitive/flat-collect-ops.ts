import type { Function1 } from '../functions.js';
import type { Kind } from '../iterable/kinds.js';
import type { Target } from '../iterable/protocols.js';
import type { ElementOf, ResultOf } from '../iterable/receivers.js';
import type { Collected } from './collect-ops.js';

/**
 * `flatCollect` into a primitive list: `fn` gives an iterable for each element, and those are joined in the order of
 * iteration. It is never deferred. A value that does not fit the type throws `IllegalArgumentError`, and leaves any
 * target unchanged.
 */
export interface PrimitiveFlatCollectOps<T, K extends Kind> {
  /** All that `fn` gives, as one Boolean list. */
  flatCollectBoolean<Own = unknown>(fn: Function1<T, Iterable<boolean>>): Collected<K & Own, 'boolean'>;
  /** The same, on a union of collections. */
  flatCollectBoolean<C>(
    this: C,
    fn: Function1<ElementOf<C>, Iterable<boolean>>,
  ): ResultOf<C, 'primitiveList', boolean, 'boolean'>;
  /** Adds all that `fn` gives, as Booleans, to `target`. */
  flatCollectBoolean<R extends Target<boolean>>(fn: Function1<T, Iterable<boolean>>, target: R): R;
  /** All that `fn` gives, as one Byte list. */
  flatCollectByte<Own = unknown>(fn: Function1<T, Iterable<number>>): Collected<K & Own, 'byte'>;
  /** The same, on a union of collections. */
  flatCollectByte<C>(
    this: C,
    fn: Function1<ElementOf<C>, Iterable<number>>,
  ): ResultOf<C, 'primitiveList', number, 'byte'>;
  /** Adds all that `fn` gives, as Bytes, to `target`. */
  flatCollectByte<R extends Target<number>>(fn: Function1<T, Iterable<number>>, target: R): R;
  /** All that `fn` gives, as one Char list. */
  flatCollectChar<Own = unknown>(fn: Function1<T, Iterable<string>>): Collected<K & Own, 'char'>;
  /** The same, on a union of collections. */
  flatCollectChar<C>(
    this: C,
    fn: Function1<ElementOf<C>, Iterable<string>>,
  ): ResultOf<C, 'primitiveList', string, 'char'>;
  /** Adds all that `fn` gives, as Chars, to `target`. */
  flatCollectChar<R extends Target<string>>(fn: Function1<T, Iterable<string>>, target: R): R;
  /** All that `fn` gives, as one Short list. */
  flatCollectShort<Own = unknown>(fn: Function1<T, Iterable<number>>): Collected<K & Own, 'short'>;
  /** The same, on a union of collections. */
  flatCollectShort<C>(
    this: C,
    fn: Function1<ElementOf<C>, Iterable<number>>,
  ): ResultOf<C, 'primitiveList', number, 'short'>;
  /** Adds all that `fn` gives, as Shorts, to `target`. */
  flatCollectShort<R extends Target<number>>(fn: Function1<T, Iterable<number>>, target: R): R;
  /**
   * All that `fn` gives, as one Int list.
   * @example students.flatCollectInt((student) => student.marks).average();
   */
  flatCollectInt<Own = unknown>(fn: Function1<T, Iterable<number>>): Collected<K & Own, 'int'>;
  /** The same, on a union of collections. */
  flatCollectInt<C>(
    this: C,
    fn: Function1<ElementOf<C>, Iterable<number>>,
  ): ResultOf<C, 'primitiveList', number, 'int'>;
  /** Adds all that `fn` gives, as Ints, to `target`. */
  flatCollectInt<R extends Target<number>>(fn: Function1<T, Iterable<number>>, target: R): R;
  /** All that `fn` gives, as one Long list. */
  flatCollectLong<Own = unknown>(fn: Function1<T, Iterable<bigint>>): Collected<K & Own, 'long'>;
  /** The same, on a union of collections. */
  flatCollectLong<C>(
    this: C,
    fn: Function1<ElementOf<C>, Iterable<bigint>>,
  ): ResultOf<C, 'primitiveList', bigint, 'long'>;
  /** Adds all that `fn` gives, as Longs, to `target`. */
  flatCollectLong<R extends Target<bigint>>(fn: Function1<T, Iterable<bigint>>, target: R): R;
  /** All that `fn` gives, as one Float list. */
  flatCollectFloat<Own = unknown>(fn: Function1<T, Iterable<number>>): Collected<K & Own, 'float'>;
  /** The same, on a union of collections. */
  flatCollectFloat<C>(
    this: C,
    fn: Function1<ElementOf<C>, Iterable<number>>,
  ): ResultOf<C, 'primitiveList', number, 'float'>;
  /** Adds all that `fn` gives, as Floats, to `target`. */
  flatCollectFloat<R extends Target<number>>(fn: Function1<T, Iterable<number>>, target: R): R;
  /** All that `fn` gives, as one Double list. */
  flatCollectDouble<Own = unknown>(fn: Function1<T, Iterable<number>>): Collected<K & Own, 'double'>;
  /** The same, on a union of collections. */
  flatCollectDouble<C>(
    this: C,
    fn: Function1<ElementOf<C>, Iterable<number>>,
  ): ResultOf<C, 'primitiveList', number, 'double'>;
  /** Adds all that `fn` gives, as Doubles, to `target`. */
  flatCollectDouble<R extends Target<number>>(fn: Function1<T, Iterable<number>>, target: R): R;
}
