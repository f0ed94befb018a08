import type { ImmutableBiMapKind, MutableBiMapKind } from '@rich-collections/api';
import { keyedFactory, type KeyedFactory } from '../../core/factories/keyed-factory.js';
import { BiTable } from '../../storage/bi-table/bi-table.js';
import { HashBiMap } from './hash-bi-map.js';
import { PersistentBiMap } from './persistent-bi-map.js';

/** What {@link BiMaps} offers. Two keys with one value throw `IllegalArgumentError`. */
export interface BiMapFactories {
  /** BiMaps that are changed in place. */
  readonly mutable: KeyedFactory<MutableBiMapKind, 'sameMap'>;
  /** BiMaps that never change, and share structure with those derived from them. */
  readonly immutable: KeyedFactory<ImmutableBiMapKind, 'sameMap'>;
}

/**
 * Makes maps whose values are unique, so that they can be read from either side.
 *
 * @example
 * BiMaps.mutable.with('NO', 47, 'SE', 46).inverse().get(46); // 'SE'
 */
export const BiMaps: BiMapFactories = {
  mutable: keyedFactory((entries) => new HashBiMap(entries)),
  immutable: keyedFactory((entries) => new PersistentBiMap(BiTable.of(entries).seal())),
};
