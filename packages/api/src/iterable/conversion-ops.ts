import type { ImmutableBag, MutableBag } from '../collections/bag.js';
import type { ImmutableList, MutableList } from '../collections/list.js';
import type { ImmutableMap, MutableMap } from '../collections/map.js';
import type { ImmutableSet, MutableSet } from '../collections/set.js';
import type { Comparator, Function1 } from '../functions.js';
import type { LazyIterable } from './lazy-iterable.js';
import type { KeyedTarget, Target } from './protocols.js';

/**
 * Copying the elements into another shape: O(n), or O(n log n) with sorting. A mutable result is always a fresh copy.
 * A result that the engine could not hold is refused with `IllegalArgumentError`.
 */
export interface ConversionOps<T> {
  /** Adds every element to `target`, and gives it back. */
  into<R extends Target<T>>(target: R): R;
  /** The elements in a new array. */
  toArray(): T[];
  /** The elements in a new list. */
  toList(): MutableList<T>;
  /** The distinct elements in a new set, by the default equality rule. */
  toSet(): MutableSet<T>;
  /** The elements in a new bag, by the default equality rule. */
  toBag(): MutableBag<T>;
  /** A new map with an entry for each element. Where keys repeat, the last value wins. */
  toMap<K, V>(keyFn: Function1<T, K>, valueFn: Function1<T, V>): MutableMap<K, V>;
  /** Puts an entry for each element in `target`, and gives it back. */
  toMap<K, V, R extends KeyedTarget<K, V>>(keyFn: Function1<T, K>, valueFn: Function1<T, V>, target: R): R;
  /**
   * The elements in a new list, stably sorted by `comparator` or in natural order.
   * @throws IllegalArgumentError if two elements cannot be compared.
   */
  toSortedList(comparator?: Comparator<T>): MutableList<T>;
  /**
   * The elements in a new list, stably sorted by the natural order of `fn`, which is called once for each.
   * @throws IllegalArgumentError if two results cannot be compared.
   */
  toSortedListBy(fn: Function1<T, unknown>): MutableList<T>;

  /** Like `toList`, but immutable. */
  toImmutableList(): ImmutableList<T>;
  /** Like `toSet`, but immutable. */
  toImmutableSet(): ImmutableSet<T>;
  /** Like `toBag`, but immutable. */
  toImmutableBag(): ImmutableBag<T>;
  /** Like `toMap`, but immutable. */
  toImmutableMap<K, V>(keyFn: Function1<T, K>, valueFn: Function1<T, V>): ImmutableMap<K, V>;
  /** Like `toSortedList`, but immutable. */
  toImmutableSortedList(comparator?: Comparator<T>): ImmutableList<T>;
  /** Like `toSortedListBy`, but immutable. */
  toImmutableSortedListBy(fn: Function1<T, unknown>): ImmutableList<T>;

  /** A live view whose operations wait for a terminal call. O(1). */
  asLazy(): LazyIterable<T>;

  /** The elements as text, joined by `separator`, which is `', '` unless given. */
  makeString(separator?: string): string;
  /** The elements as text, joined by `separator`, between `start` and `end`. */
  makeString(start: string, separator: string, end: string): string;
  /** `[a, b]`, or `{key=value}` for a map. Where a collection contains itself it shows `[Circular]`. */
  toString(): string;
  /** What `JSON.stringify` writes: an array of the elements, or of `[key, value]` entries for a map. */
  toJSON(): unknown[];
}
