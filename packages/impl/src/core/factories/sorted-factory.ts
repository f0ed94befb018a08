import type { Comparator, Entries, Kind, Result, Same } from '@rich-collections/api';
import { checkIterable } from '../../support/checks.js';
import { collectionFactory, type CollectionFactory } from './collection-factory.js';
import { checkEntries, keyedMethods, propertiesOf, type KeyedFactory, type KeyedMethods } from './keyed-factory.js';

/**
 * Makes sorted sets or bags, or priority queues. `with` and `of` use natural order, as do the others without a
 * comparator, even if their input is sorted in another way. A priority queue, and input that is in order already, load
 * in O(n); any other in O(n log n).
 */
export interface SortedCollectionFactory<K extends Kind> extends CollectionFactory<K> {
  /** An empty collection. */
  empty<T>(comparator?: Comparator<T>): Same<K, T>;
  /**
   * A collection of the elements of an iterable.
   * @throws IllegalArgumentError if `elements` is not iterable, or they cannot be compared.
   */
  withAll<T>(elements: Iterable<T>, comparator?: Comparator<T>): Same<K, T>;
  /** The same as `withAll`. */
  ofAll<T>(elements: Iterable<T>, comparator?: Comparator<T>): Same<K, T>;
}

/** Makes sorted maps. The comparator orders the keys; `with` and `of` use natural order. */
export interface SortedMapFactory<M extends Kind & { readonly sameMap: unknown }> extends KeyedFactory<M, 'sameMap'> {
  /** An empty map. */
  empty<K, V>(comparator?: Comparator<K>): Result<M, 'sameMap', V, K>;
  /**
   * A map of some pairs, or of the entries of a native Map or of one of this library's maps. Keys that are in order
   * already load in O(n).
   * @throws IllegalArgumentError if `entries` is none of these, or the keys cannot be compared.
   */
  withAll<K, V>(entries: Entries<K, V>, comparator?: Comparator<K>): Result<M, 'sameMap', V, K>;
  /** The same as `withAll`. */
  ofAll<K, V>(entries: Entries<K, V>, comparator?: Comparator<K>): Result<M, 'sameMap', V, K>;
  /** A map of the own, enumerable, string-keyed properties of an object. */
  fromObject<R extends object>(
    record: R,
    comparator?: Comparator<string>,
  ): Result<M, 'sameMap', R[Exclude<keyof R, symbol>], string>;
}

export function sortedCollectionFactory<K extends Kind>(
  build: <T>(elements: Iterable<T>, comparator?: Comparator<T>) => Same<K, T>,
): SortedCollectionFactory<K> {
  const withAll = <T>(elements: Iterable<T>, comparator?: Comparator<T>): Same<K, T> =>
    build(checkIterable(elements), comparator);
  return { ...collectionFactory<K>(build), empty: (comparator) => build([], comparator), withAll, ofAll: withAll };
}

/** Like {@link keyedMethods}, passing a comparator on to `build`. */
export function sortedKeyedMethods(
  build: (entries: Entries<unknown, unknown>, comparator?: Comparator<unknown>) => unknown,
): KeyedMethods {
  const withAll = (entries: Entries<unknown, unknown>, comparator?: Comparator<unknown>): unknown =>
    build(checkEntries(entries), comparator);
  return {
    ...keyedMethods(build),
    empty: (comparator?: Comparator<unknown>) => build([], comparator),
    withAll,
    ofAll: withAll,
    fromObject: (record: object, comparator?: Comparator<unknown>) => build(propertiesOf(record), comparator),
  };
}

export function sortedMapFactory<M extends Kind & { readonly sameMap: unknown }>(
  build: <K, V>(entries: Entries<K, V>, comparator?: Comparator<K>) => NoInfer<Result<M, 'sameMap', V, K>>,
): SortedMapFactory<M> {
  // Each method gives what `build` does, for the types of its own arguments.
  return sortedKeyedMethods(build) as SortedMapFactory<M>;
}
