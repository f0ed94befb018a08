import type { FixedSizeSetKind, ImmutableSetKind, MutableSetKind } from '@rich-collections/api';
import { hashedCollectionFactory, type HashedCollectionFactory } from '../../core/factories/collection-factory.js';
import { HashKeyTable } from '../../storage/hash/hash-table.js';
import { withKeys } from '../../storage/hash/keys.js';
import { asResult } from '../../support/results.js';
import { PersistentSet } from './persistent-set.js';
import { UnifiedSet } from './unified-set.js';

/** What {@link Sets} offers. */
export interface SetFactories {
  /** Sets that are changed in place. */
  readonly mutable: HashedCollectionFactory<MutableSetKind>;
  /** Sets that never change, and share structure with those derived from them. */
  readonly immutable: HashedCollectionFactory<ImmutableSetKind>;
  /** Sets that refuse to grow or shrink. */
  readonly fixedSize: HashedCollectionFactory<FixedSizeSetKind>;
}

/**
 * Makes hash sets, which iterate in insertion order.
 *
 * @example
 * Sets.mutable.with(1, 2).union([2, 3]); // [1, 2, 3]
 */
export const Sets: SetFactories = {
  mutable: hashedCollectionFactory(
    (elements, strategy) => new UnifiedSet(withKeys(elements, new HashKeyTable(strategy))),
  ),
  immutable: hashedCollectionFactory(
    (elements, strategy) => new PersistentSet(withKeys(elements, new HashKeyTable(strategy)).seal()),
  ),
  fixedSize: hashedCollectionFactory((elements, strategy) =>
    asResult(new UnifiedSet(withKeys(elements, new HashKeyTable(strategy)), 'fixedSize')),
  ),
};
