import type {
  ImmutableBagMultimapKind,
  ImmutableListMultimapKind,
  ImmutableSetMultimapKind,
  MutableBagMultimapKind,
  MutableListMultimapKind,
  MutableSetMultimapKind,
} from '@rich-collections/api';
import { keyedFactory, type KeyedFactory } from '../factories/keyed-factory.js';
import { entriesOf } from '../support/traversal.js';
import { FastListMultimap } from './fast-list-multimap.js';
import { HashBagMultimap } from './hash-bag-multimap.js';
import { UnifiedSetMultimap } from './unified-set-multimap.js';

/** What {@link Multimaps} offers, by form and by the collection that each key's values are kept in. */
export interface MultimapFactories {
  /** Multimaps that are changed in place. */
  readonly mutable: {
    readonly list: KeyedFactory<MutableListMultimapKind, 'grouped'>;
    readonly set: KeyedFactory<MutableSetMultimapKind, 'grouped'>;
    readonly bag: KeyedFactory<MutableBagMultimapKind, 'grouped'>;
  };
  /** Multimaps that never change, and share structure with those derived from them. */
  readonly immutable: {
    readonly list: KeyedFactory<ImmutableListMultimapKind, 'grouped'>;
    readonly set: KeyedFactory<ImmutableSetMultimapKind, 'grouped'>;
    readonly bag: KeyedFactory<ImmutableBagMultimapKind, 'grouped'>;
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
    list: keyedFactory((entries) => new FastListMultimap(entriesOf(entries))),
    set: keyedFactory((entries) => new UnifiedSetMultimap(entriesOf(entries))),
    bag: keyedFactory((entries) => new HashBagMultimap(entriesOf(entries))),
  },
  immutable: {
    list: keyedFactory((entries) => new FastListMultimap(entriesOf(entries)).toImmutable()),
    set: keyedFactory((entries) => new UnifiedSetMultimap(entriesOf(entries)).toImmutable()),
    bag: keyedFactory((entries) => new HashBagMultimap(entriesOf(entries)).toImmutable()),
  },
};
