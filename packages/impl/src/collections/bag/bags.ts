import type { ImmutableBagKind, MutableBagKind } from '@rich-collections/api';
import { hashedCollectionFactory, type HashedCollectionFactory } from '../../core/factories/collection-factory.js';
import { HashTable } from '../../storage/hash/hash-table.js';
import { Tally } from '../../storage/tally/tally.js';
import { HashBag } from './hash-bag.js';
import { PersistentBag } from './persistent-bag.js';

/** What {@link Bags} offers. */
export interface BagFactories {
  /** Bags that are changed in place. */
  readonly mutable: HashedCollectionFactory<MutableBagKind>;
  /** Bags that never change, and share structure with those derived from them. */
  readonly immutable: HashedCollectionFactory<ImmutableBagKind>;
}

/**
 * Makes hash bags, which count their elements.
 *
 * @example
 * Bags.mutable.with('a', 'b', 'a').occurrencesOf('a'); // 2
 */
export const Bags: BagFactories = {
  mutable: hashedCollectionFactory(
    (elements, strategy) => new HashBag(new Tally(new HashTable(strategy)).withAll(elements)),
  ),
  immutable: hashedCollectionFactory((elements, strategy) => {
    const { counts, size } = new Tally(new HashTable(strategy)).withAll(elements);
    return new PersistentBag(counts.seal(), size);
  }),
};
