import type { Summary } from '../iterable/reduction-ops.js';

/** The JavaScript type of the values of each primitive type. */
export interface PrimitiveValues {
  boolean: boolean;
  /** An integer from -128 to 127. */
  byte: number;
  /** A string of one UTF-16 unit. */
  char: string;
  /** An integer from -32768 to 32767. */
  short: number;
  /** An integer from -2³¹ to 2³¹ - 1. */
  int: number;
  /** A bigint from -2⁶³ to 2⁶³ - 1. */
  long: bigint;
  /** A number, rounded to 32 bits. */
  float: number;
  /** Any number. */
  double: number;
}

/** The typed array that holds each primitive type. Booleans are 0 or 1 there, and Chars are code units. */
export interface PrimitiveArrays {
  boolean: Uint8Array;
  byte: Int8Array;
  char: Uint16Array;
  short: Int16Array;
  int: Int32Array;
  long: BigInt64Array;
  float: Float32Array;
  double: Float64Array;
}

/** The name of one of the eight primitive types. */
export type PrimitiveType = keyof PrimitiveValues;

/** The primitive types that can be added up. */
export type NumericType = Exclude<PrimitiveType, 'boolean' | 'char'>;

/** What the values of a primitive map can be: `'object'` stands for values of any type. */
export type MapValueType = PrimitiveType | 'object';

/** What the keys of a primitive map can be. */
export type MapKeyType = Exclude<MapValueType, 'boolean'>;

/** Copying primitive elements into a typed array. */
export interface TypedArrayOps<P extends PrimitiveType> {
  /** The elements in a new typed array, in the order of iteration. O(n). */
  toTypedArray(): PrimitiveArrays[P];
}

/**
 * What every primitive list, set, bag and stack has. Adding a value that does not fit its type throws
 * `IllegalArgumentError`, and looking one up finds nothing. A Float is rounded to 32 bits in both cases.
 */
export interface PrimitiveOps<P extends PrimitiveType> extends TypedArrayOps<P> {
  /** The name of the type of the elements. */
  readonly elementType: P;
}

/** Statistics of numeric elements. `N` is bigint for Long, and otherwise number. */
export interface NumericOps<N> {
  /**
   * The total, or zero if empty: exact for the integer types, and compensated for rounding otherwise. O(n).
   * @throws IllegalArgumentError if the total of Bytes, Shorts or Ints is not a safe integer.
   * @example IntLists.mutable.with(2e9, 2e9).sum(); // 4000000000
   */
  sum(): N;
  /**
   * The arithmetic mean. O(n).
   * @throws NoSuchElementError if empty.
   */
  average(): number;
  /** Like `average`, but `fallback` if empty. */
  averageIfEmpty<D = number>(fallback: D): number | D;
  /**
   * The middle element in natural order, or the mean of the middle two. At most O(n log n).
   * @throws NoSuchElementError if empty.
   */
  median(): number;
  /** Like `median`, but `fallback` if empty. */
  medianIfEmpty<D = number>(fallback: D): number | D;
  /** Like `min()`, but `fallback` if empty. */
  minIfEmpty<D = N>(fallback: D): N | D;
  /** Like `max()`, but `fallback` if empty. */
  maxIfEmpty<D = N>(fallback: D): N | D;
  /**
   * What `size`, `sum`, `min`, `max` and `average` give, in one object. O(n).
   * @throws IllegalArgumentError where `sum` does.
   * @example IntLists.mutable.with(1, 5).summaryStatistics(); // { count: 2, sum: 6, min: 1, max: 5, average: 3 }
   */
  summaryStatistics(): Summary<N>;
  /** The elements in a new array, in natural order. At most O(n log n). */
  toSortedArray(): N[];
}

/** What a list of numeric elements has. */
export interface NumericListOps<N> extends NumericOps<N> {
  /**
   * The sum of the products of the elements at each position here and in `other`: exact for the integer types, and
   * compensated for rounding otherwise. O(n).
   * @throws IllegalArgumentError if the sizes differ. For Bytes, Shorts and Ints, also unless the result and each element
   * of `other` is a safe integer.
   * @example DoubleLists.mutable.with(0.5, 2).dotProduct(IntLists.mutable.with(4, 3)); // 8
   */
  dotProduct(other: Iterable<N>): N;
}

/** {@link NumericOps} where `P` is numeric, and otherwise nothing. */
export type NumericOpsOf<P> = P extends NumericType ? NumericOps<PrimitiveValues[P]> : unknown;

/** {@link NumericListOps} where `P` is numeric, and otherwise nothing. */
export type NumericListOpsOf<P> = P extends NumericType ? NumericListOps<PrimitiveValues[P]> : unknown;
