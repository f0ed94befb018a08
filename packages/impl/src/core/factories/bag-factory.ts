import {
  IllegalArgumentError,
  type Comparator,
  type Entries,
  type HashingStrategy,
  type Kind,
  type Same,
} from '@rich-collections/api';
import { checkEntry, pairsIn } from '../../support/bulk-arguments.js';
import { checkOneIterable } from '../../support/checks.js';
import type { CollectionFactory, ElementFactory, HashedCollectionFactory } from './collection-factory.js';
import { pairUp, type KeysAndValues } from './keyed-factory.js';
import type { SortedCollectionFactory } from './sorted-factory.js';

/** Makes bags of the type that the table `K` names. */
export interface BagFactory<K extends Kind> extends CollectionFactory<K> {
  /**
   * A bag of the elements and counts that alternate in the arguments. The counts of equal elements add up.
   * @throws IllegalArgumentError if a count is missing, or is not a safe integer of 0 or more.
   * @example Bags.mutable.withOccurrences('a', 2, 'b', 1); // [a, a, b]
   */
  withOccurrences<T>(...elementsAndCounts: KeysAndValues<T, number>): Same<K, T>;
  /**
   * A bag of some `[element, count]` pairs, or of a map from elements to counts. Its cost does not depend on the counts.
   * @throws IllegalArgumentError if `counts` is neither, or a count is not a safe integer of 0 or more.
   */
  withAllOccurrences<T>(counts: Entries<T, number>): Same<K, T>;
}

/** Makes bags of type `C`, whose elements are of the one type `T`. */
export interface BagElementFactory<T, C> extends ElementFactory<T, C> {
  /**
   * A bag of the elements and counts that alternate in the arguments. The counts of equal elements add up.
   * @throws IllegalArgumentError if a count is missing, or is not a safe integer of 0 or more.
   */
  withOccurrences(...elementsAndCounts: KeysAndValues<T, number>): C;
  /**
   * A bag of some `[element, count]` pairs, or of a map from elements to counts.
   * @throws IllegalArgumentError if `counts` is neither, or a count is not a safe integer of 0 or more.
   */
  withAllOccurrences(counts: Entries<T, number>): C;
}

/** Makes hash bags. */
export interface HashedBagFactory<K extends Kind> extends BagFactory<K>, HashedCollectionFactory<K> {
  /** A factory whose bags tell elements apart by `strategy`. */
  usingStrategy<T>(strategy: HashingStrategy<T>): BagElementFactory<T, Same<K, T>>;
}

/** Makes sorted bags. */
export interface SortedBagFactory<K extends Kind> extends SortedCollectionFactory<K> {
  /**
   * A bag, in natural order, of the elements and counts that alternate in the arguments.
   * @throws IllegalArgumentError if a count is missing, or is not a safe integer of 0 or more.
   */
  withOccurrences<T>(...elementsAndCounts: KeysAndValues<T, number>): Same<K, T>;
  /**
   * A bag of some `[element, count]` pairs, or of a map from elements to counts. The counts of elements that tie add up.
   * @throws IllegalArgumentError if `counts` is neither, or a count is not a safe integer of 0 or more.
   */
  withAllOccurrences<T>(counts: Entries<T, number>, comparator?: Comparator<T>): Same<K, T>;
}

/** Adds `counts` to a new, mutable `bag`, and gives it back. */
export function withCounts<T, B extends { addOccurrences(element: T, occurrences: number): number }>(
  bag: B,
  counts: Entries<T, number>,
): B {
  for (const pair of pairsIn(counts)) bag.addOccurrences(checkEntry(pair)[0], pair[1]);
  return bag;
}

/** The two methods that take counts, over `build`. */
export function occurrenceMethods<T, C>(
  build: (counts: Entries<T, number>) => C,
): Pick<BagElementFactory<T, C>, 'withOccurrences' | 'withAllOccurrences'> {
  return {
    withOccurrences(...elementsAndCounts: (T | number)[]): C {
      const { length } = elementsAndCounts;
      if (length % 2 === 0) return build(pairUp<T, number>(elementsAndCounts));
      throw new IllegalArgumentError(
        `Expected a count after each element, but got an odd number of arguments: ${length}`,
      );
    },
    withAllOccurrences(counts: Entries<T, number>, ...extra: []): C {
      checkOneIterable(counts, extra);
      return build(counts);
    },
  };
}
