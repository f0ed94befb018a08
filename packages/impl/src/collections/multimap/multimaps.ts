import type {
  ImmutableBagMultimapKind,
  ImmutableListMultimapKind,
  ImmutableSetMultimapKind,
  ImmutableSortedBagMultimapKind,
  ImmutableSortedSetMultimapKind,
  MutableBagMultimapKind,
  MutableListMultimapKind,
  MutableMultimap,
  MutableSetMultimapKind,
  MutableSortedBagMultimapKind,
  MutableSortedSetMultimapKind,
} from '@rich-collections/api';
import {
  multimapFactory,
  sortedMultimapFactory,
  type MultimapFactory,
  type SortedMultimapFactory,
} from '../../core/factories/multimap-factory.js';
import { identity } from '../../support/callbacks.js';
import { FastListMultimap } from './fast-list-multimap.js';
import { HashBagMultimap } from './hash-bag-multimap.js';
import { TreeBagMultimap } from './tree-bag-multimap.js';
import { TreeSortedSetMultimap } from './tree-sorted-set-multimap.js';
import { UnifiedSetMultimap } from './unified-set-multimap.js';

/** What {@link Multimaps} offers, by form and by the collection that each key's values are kept in. */
export interface MultimapFactories {
  /** Multimaps that are changed in place. */
  readonly mutable: {
    readonly list: MultimapFactory<MutableListMultimapKind>;
    readonly set: MultimapFactory<MutableSetMultimapKind>;
    readonly bag: MultimapFactory<MutableBagMultimapKind>;
    readonly sortedSet: SortedMultimapFactory<MutableSortedSetMultimapKind>;
    readonly sortedBag: SortedMultimapFactory<MutableSortedBagMultimapKind>;
  };
  /** Multimaps that never change, and share structure with those derived from them. */
  readonly immutable: {
    readonly list: MultimapFactory<ImmutableListMultimapKind>;
    readonly set: MultimapFactory<ImmutableSetMultimapKind>;
    readonly bag: MultimapFactory<ImmutableBagMultimapKind>;
    readonly sortedSet: SortedMultimapFactory<ImmutableSortedSetMultimapKind>;
    readonly sortedBag: SortedMultimapFactory<ImmutableSortedBagMultimapKind>;
  };
}

const toImmutable = (multimap: MutableMultimap<unknown, unknown>): unknown => multimap.toImmutable();

/**
 * Makes multimaps. Each entry given to a factory is a key with one value, except in `withAllGroups`.
 *
 * @example
 * Multimaps.mutable.list.with('a', 1, 'a', 2).get('a'); // [1, 2]
 */
export const Multimaps: MultimapFactories = {
  mutable: {
    list: multimapFactory(FastListMultimap, identity),
    set: multimapFactory(UnifiedSetMultimap, identity),
    bag: multimapFactory(HashBagMultimap, identity),
    sortedSet: sortedMultimapFactory(TreeSortedSetMultimap, identity),
    sortedBag: sortedMultimapFactory(TreeBagMultimap, identity),
  },
  immutable: {
    list: multimapFactory(FastListMultimap, toImmutable),
    set: multimapFactory(UnifiedSetMultimap, toImmutable),
    bag: multimapFactory(HashBagMultimap, toImmutable),
    sortedSet: sortedMultimapFactory(TreeSortedSetMultimap, toImmutable),
    sortedBag: sortedMultimapFactory(TreeBagMultimap, toImmutable),
  },
};
