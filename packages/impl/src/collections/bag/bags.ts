import type { HashingStrategy, ImmutableBagKind, Kind, MutableBagKind, Same } from '@rich-collections/api';
import {
  occurrenceMethods,
  withCounts,
  type BagElementFactory,
  type HashedBagFactory,
} from '../../core/factories/bag-factory.js';
import { elementFactory } from '../../core/factories/collection-factory.js';
import { HashTable } from '../../storage/hash/hash-table.js';
import { Tally } from '../../storage/tally/tally.js';
import { checkStrategy } from '../../support/checks.js';
import { HashBag } from './hash-bag.js';
import { PersistentBag } from './persistent-bag.js';

/** What {@link Bags} offers. */
export interface BagFactories {
  /** Bags that are changed in place. */
  readonly mutable: HashedBagFactory<MutableBagKind>;
  /** Bags that never change, and share structure with those derived from them. */
  readonly immutable: HashedBagFactory<ImmutableBagKind>;
}

function hashedBagFactory<K extends Kind>(over: <T>(tally: Tally<T>) => Same<K, T>): HashedBagFactory<K> {
  const using = (strategy?: HashingStrategy<unknown>): BagElementFactory<unknown, unknown> => {
    const emptyTally = (): Tally<unknown> => new Tally(new HashTable(strategy));
    return {
      ...elementFactory((elements) => over(emptyTally().withAll(elements))),
      ...occurrenceMethods((counts) => {
        const tally = emptyTally();
        withCounts(new HashBag(tally), counts);
        return over(tally);
      }),
    };
  };
  // Each method gives what `over` does, for the types of its own arguments.
  return {
    ...using(),
    usingStrategy: (strategy: HashingStrategy<unknown>) => using(checkStrategy(strategy)),
  } as HashedBagFactory<K>;
}

/**
 * Makes hash bags, which count their elements.
 *
 * @example
 * Bags.mutable.with('a', 'b', 'a').occurrencesOf('a'); // 2
 */
export const Bags: BagFactories = {
  mutable: hashedBagFactory((tally) => new HashBag(tally)),
  immutable: hashedBagFactory(({ counts, size }) => new PersistentBag(counts.seal(), size)),
};
