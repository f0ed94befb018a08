import type { ImmutableBag, MutableBag } from '../collections/bag.js';
import type { ImmutableBiMap, MutableBiMap } from '../collections/bi-map.js';
import type { ImmutableList, MutableList } from '../collections/list.js';
import type { ImmutableMap, MutableMap } from '../collections/map.js';
import type { ImmutableSet, MutableSet } from '../collections/set.js';
import type { ImmutableSortedBag, MutableSortedBag } from '../collections/sorted-bag.js';
import type { MutableSortedMap } from '../collections/sorted-map.js';
import type { ImmutableSortedSet, MutableSortedSet } from '../collections/sorted-set.js';
import type { Comparator, Function1 } from '../functions.js';
import type { LazyIterable } from './lazy-iterable.js';
import type { KeyedTarget, Target } from './protocols.js';
import type { ElementOf } from './receivers.js';

/**
 * Copying the elements into another collection, an array or text: O(n), or O(n log n) with sorting. A mutable result is
 * always a fresh copy. A result that is too large for the JavaScript engine is refused with `IllegalArgumentError`.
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
  /** The same, on a union of collections whose element types differ. */
  toMap<C, K, V>(this: C, keyFn: Function1<ElementOf<C>, K>, valueFn: Function1<ElementOf<C>, V>): MutableMap<K, V>;
  /** Puts an entry for each element in `target`, and gives it back. */
  toMap<K, V, R>(keyFn: Function1<T, K>, valueFn: Function1<T, V>, target: R & KeyedTarget<K, V>): R;
  /**
   * Like `toMap`, but a map with unique values.
   * @throws IllegalArgumentError if two keys get the same value.
   */
  toBiMap<K, V>(keyFn: Function1<T, K>, valueFn: Function1<T, V>): MutableBiMap<K, V>;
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
  /**
   * A new set in the order of `comparator` or in natural order. Of elements that tie, it keeps the first.
   * @throws IllegalArgumentError if an element cannot be compared.
   */
  toSortedSet(comparator?: Comparator<T>): MutableSortedSet<T>;
  /** Like `toSortedSet`, in the natural order of `fn`, which is called for each comparison. */
  toSortedSetBy(fn: Function1<T, unknown>): MutableSortedSet<T>;
  /**
   * A new bag in the order of `comparator` or in natural order. Elements that tie count as repeats of the first.
   * @throws IllegalArgumentError if an element cannot be compared.
   */
  toSortedBag(comparator?: Comparator<T>): MutableSortedBag<T>;
  /** Like `toSortedBag`, in the natural order of `fn`, which is called for each comparison. */
  toSortedBagBy(fn: Function1<T, unknown>): MutableSortedBag<T>;
  /**
   * Like `toMap`, with the keys in natural order.
   * @throws IllegalArgumentError if a key cannot be compared.
   */
  toSortedMap<K, V>(keyFn: Function1<T, K>, valueFn: Function1<T, V>): MutableSortedMap<K, V>;
  /** The same, on a union of collections whose element types differ. */
  toSortedMap<C, K, V>(
    this: C,
    keyFn: Function1<ElementOf<C>, K>,
    valueFn: Function1<ElementOf<C>, V>,
  ): MutableSortedMap<K, V>;
  /** Like `toMap`, with the keys in the order of `comparator`. */
  toSortedMap<K, V>(
    comparator: Comparator<K> | undefined,
    keyFn: Function1<T, K>,
    valueFn: Function1<T, V>,
  ): MutableSortedMap<K, V>;
  /** Like `toMap`, with the keys in the natural order of `sortBy`, which is called with keys. */
  toSortedMapBy<K, V>(
    sortBy: Function1<K, unknown>,
    keyFn: Function1<T, K>,
    valueFn: Function1<T, V>,
  ): MutableSortedMap<K, V>;

  /** Like `toList`, but immutable. */
  toImmutableList(): ImmutableList<T>;
  /** Like `toSet`, but immutable. */
  toImmutableSet(): ImmutableSet<T>;
  /** Like `toBag`, but immutable. */
  toImmutableBag(): ImmutableBag<T>;
  /** Like `toMap`, but immutable. */
  toImmutableMap<K, V>(keyFn: Function1<T, K>, valueFn: Function1<T, V>): ImmutableMap<K, V>;
  /** Like `toBiMap`, but immutable. */
  toImmutableBiMap<K, V>(keyFn: Function1<T, K>, valueFn: Function1<T, V>): ImmutableBiMap<K, V>;
  /** Like `toSortedList`, but immutable. */
  toImmutableSortedList(comparator?: Comparator<T>): ImmutableList<T>;
  /** Like `toSortedListBy`, but immutable. */
  toImmutableSortedListBy(fn: Function1<T, unknown>): ImmutableList<T>;
  /** Like `toSortedSet`, but immutable. */
  toImmutableSortedSet(comparator?: Comparator<T>): ImmutableSortedSet<T>;
  /** Like `toSortedSetBy`, but immutable. */
  toImmutableSortedSetBy(fn: Function1<T, unknown>): ImmutableSortedSet<T>;
  /** Like `toSortedBag`, but immutable. */
  toImmutableSortedBag(comparator?: Comparator<T>): ImmutableSortedBag<T>;
  /** Like `toSortedBagBy`, but immutable. */
  toImmutableSortedBagBy(fn: Function1<T, unknown>): ImmutableSortedBag<T>;

  /** A live view whose operations are deferred until a call, such as `toList`, needs the elements. O(1). */
  asLazy(): LazyIterable<T>;

  /** The elements as text, joined by `separator`, which is `', '` unless given. */
  makeString(separator?: string): string;
  /** The elements as text, joined by `separator`, between `start` and `end`. */
  makeString(start: string, separator: string, end: string): string;
  /**
   * `[a, b]`, or `{key=value}` for a map. An object that has no text of its own shows its fields, which it does not in
   * `makeString`. Where a value contains itself it shows `[Circular]`.
   */
  toString(): string;
  /** What `JSON.stringify` writes: an array of the elements, or of `[key, value]` entries for a map. */
  toJSON(): unknown[];
}
