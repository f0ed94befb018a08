import type { ImmutableSortedSetKind, MutableSortedSetKind } from '@rich-collections/api';
import { sortedCollectionFactory, type SortedCollectionFactory } from '../../core/factories/sorted-factory.js';
import { TreeSortedSet } from './tree-sorted-set.js';

/** What {@link SortedSets} offers. */
export interface SortedSetFactories {
  /** Sorted sets that are changed in place. */
  readonly mutable: SortedCollectionFactory<MutableSortedSetKind>;
  /** Sorted sets that never change, and share structure with those derived from them. */
  readonly immutable: SortedCollectionFactory<ImmutableSortedSetKind>;
}

/**
 * Makes sets that keep their elements in order.
 *
 * @example
 * SortedSets.mutable.with(3, 1, 2).headSet(3); // [1, 2]
 * SortedSets.immutable.withAll(['ccc', 'a'], Comparators.byFunction((word) => word.length)); // [a, ccc]
 */
export const SortedSets: SortedSetFactories = {
  mutable: sortedCollectionFactory((elements, comparator) => new TreeSortedSet(elements, comparator)),
  immutable: sortedCollectionFactory((elements, comparator) => new TreeSortedSet(elements, comparator).toImmutable()),
};
