import type { FixedSizeListKind, ImmutableListKind, MutableListKind } from '@rich-collections/api';
import { collectionFactory, type CollectionFactory } from '../../core/factories/collection-factory.js';
import { ArrayStore } from '../../storage/list/array-store.js';
import { arrayOf } from '../../support/bulk-arguments.js';
import { isRichIterable } from '../../support/kinds.js';
import { asResult } from '../../support/results.js';
import { FastList } from './fast-list.js';
import { PersistentList } from './persistent-list.js';

/** What {@link Lists} offers. */
export interface ListFactories {
  /** Lists that are changed in place. */
  readonly mutable: CollectionFactory<MutableListKind>;
  /** Lists that never change, and share structure with those derived from them. */
  readonly immutable: CollectionFactory<ImmutableListKind>;
  /** Lists whose elements can be replaced, but not added or removed. */
  readonly fixedSize: CollectionFactory<FixedSizeListKind>;
}

/**
 * Makes lists.
 *
 * @example
 * Lists.mutable.with(1, 2, 3).select((n) => n > 1); // [2, 3]
 */
export const Lists: ListFactories = {
  mutable: collectionFactory((elements) => new FastList(elements)),
  immutable: collectionFactory((elements) =>
    isRichIterable(elements) ? elements.toImmutableList() : PersistentList.of(arrayOf(elements)),
  ),
  fixedSize: collectionFactory((elements) => asResult(new FastList(new ArrayStore(arrayOf(elements)), 'fixedSize'))),
};
