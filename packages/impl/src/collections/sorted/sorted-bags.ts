import type { ImmutableSortedBagKind, MutableSortedBagKind } from '@rich-collections/api';
import { sortedCollectionFactory, type SortedCollectionFactory } from '../../core/factories/sorted-factory.js';
import { TreeBag } from './tree-bag.js';

/** What {@link SortedBags} offers. */
export interface SortedBagFactories {
  /** Sorted bags that are changed in place. */
  readonly mutable: SortedCollectionFactory<MutableSortedBagKind>;
  /** Sorted bags that never change, and share structure with those derived from them. */
  readonly immutable: SortedCollectionFactory<ImmutableSortedBagKind>;
}

/**
 * Makes bags that keep their elements in order.
 *
 * @example
 * SortedBags.mutable.with(3, 1, 3); // [1, 3, 3]
 */
export const SortedBags: SortedBagFactories = {
  mutable: sortedCollectionFactory((elements, comparator) => new TreeBag(elements, comparator)),
  immutable: sortedCollectionFactory((elements, comparator) => new TreeBag(elements, comparator).toImmutable()),
};
