import type { ImmutableSortedMapKind, MutableSortedMapKind } from '@rich-collections/api';
import { sortedMapFactory, type SortedMapFactory } from '../../core/factories/sorted-factory.js';
import { TreeSortedMap } from './tree-sorted-map.js';

/** What {@link SortedMaps} offers. */
export interface SortedMapFactories {
  /** Sorted maps that are changed in place. */
  readonly mutable: SortedMapFactory<MutableSortedMapKind>;
  /** Sorted maps that never change, and share structure with those derived from them. */
  readonly immutable: SortedMapFactory<ImmutableSortedMapKind>;
}

/**
 * Makes maps that keep their keys in order.
 *
 * @example
 * SortedMaps.mutable.with(20, 'b', 10, 'a').floorKey(15); // 10
 */
export const SortedMaps: SortedMapFactories = {
  mutable: sortedMapFactory((entries, comparator) => new TreeSortedMap(entries, comparator)),
  immutable: sortedMapFactory((entries, comparator) => new TreeSortedMap(entries, comparator).toImmutable()),
};
