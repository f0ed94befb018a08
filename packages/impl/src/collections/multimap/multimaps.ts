import type {
  ImmutableBagMultimapKind,
  ImmutableListMultimapKind,
  ImmutableSetMultimapKind,
  ImmutableSortedBagMultimapKind,
  ImmutableSortedSetMultimapKind,
  MutableBagMultimapKind,
  MutableListMultimapKind,
  MutableSetMultimapKind,
  MutableSortedBagMultimapKind,
  MutableSortedSetMultimapKind,
} from '@rich-collections/api';
import { keyedFactory, type KeyedFactory } from '../../core/factories/keyed-factory.js';
import { sortedMultimapFactory, type SortedMultimapFactory } from '../../core/factories/sorted-factory.js';
import { FastListMultimap } from './fast-list-multimap.js';
import { HashBagMultimap } from './hash-bag-multimap.js';
import { TreeBagMultimap } from './tree-bag-multimap.js';
import { TreeSortedSetMultimap } from './tree-sorted-set-multimap.js';
import { UnifiedSetMultimap } from './unified-set-multimap.js';

/** What {@link Multimaps} offers, by form and by the collection that each key's values are kept in. */
export interface MultimapFactories {
  /** Multimaps that are changed in place. */
  readonly mutable: {
    readonly list: KeyedFactory<MutableListMultimapKind, 'grouped'>;
    readonly set: KeyedFactory<MutableSetMultimapKind, 'grouped'>;
    readonly bag: KeyedFactory<MutableBagMultimapKind, 'grouped'>;
    readonly sortedSet: SortedMultimapFactory<MutableSortedSetMultimapKind>;
    readonly sortedBag: SortedMultimapFactory<MutableSortedBagMultimapKind>;
  };
  /** Multimaps that never change, and share structure with those derived from them. */
  readonly immutable: {
    readonly list: KeyedFactory<ImmutableListMultimapKind, 'grouped'>;
    readonly set: KeyedFactory<ImmutableSetMultimapKind, 'grouped'>;
    readonly bag: KeyedFactory<ImmutableBagMultimapKind, 'grouped'>;
    readonly sortedSet: SortedMultimapFactory<ImmutableSortedSetMultimapKind>;
    readonly sortedBag: SortedMultimapFactory<ImmutableSortedBagMultimapKind>;
  };
}

/**
 * Makes multimaps. Each entry given to a factory is a key with one value.
 *
 * @example
 * Multimaps.mutable.list.with('a', 1, 'a', 2).get('a'); // [1, 2]
 */
export const Multimaps: MultimapFactories = {
  mutable: {
    list: keyedFactory((entries) => new FastListMultimap(entries)),
    set: keyedFactory((entries) => new UnifiedSetMultimap(entries)),
    bag: keyedFactory((entries) => new HashBagMultimap(entries)),
    sortedSet: sortedMultimapFactory((entries, order) => new TreeSortedSetMultimap(entries, order)),
    sortedBag: sortedMultimapFactory((entries, order) => new TreeBagMultimap(entries, order)),
  },
  immutable: {
    list: keyedFactory((entries) => new FastListMultimap(entries).toImmutable()),
    set: keyedFactory((entries) => new UnifiedSetMultimap(entries).toImmutable()),
    bag: keyedFactory((entries) => new HashBagMultimap(entries).toImmutable()),
    sortedSet: sortedMultimapFactory((entries, order) => new TreeSortedSetMultimap(entries, order).toImmutable()),
    sortedBag: sortedMultimapFactory((entries, order) => new TreeBagMultimap(entries, order).toImmutable()),
  },
};
