import type { FixedSizeListKind, ImmutableListKind, MutableList, MutableListKind } from '@rich-collections/api';
import { formsWith } from '../../core/factories/forms.js';
import { listFactory, type ListFactory } from '../../core/factories/list-factory.js';
import { AdaptedArrayStore } from '../../storage/adapted/adapted-array-store.js';
import { ArrayStore } from '../../storage/list/array-store.js';
import { arrayOf } from '../../support/bulk-arguments.js';
import { checkOneIterable, illegal } from '../../support/checks.js';
import { isRichIterable } from '../../support/kinds.js';
import { asResult } from '../../support/results.js';
import { fastListOf, FastListOver } from './fast-list.js';
import { PersistentList } from './persistent-list.js';

/** What {@link Lists} offers. */
export interface ListFactories {
  /** Lists that are changed in place. */
  readonly mutable: ListFactory<MutableListKind>;
  /** Lists that never change, and share structure with those derived from them. */
  readonly immutable: ListFactory<ImmutableListKind>;
  /** Lists whose elements can be replaced, but not added or removed. */
  readonly fixedSize: ListFactory<FixedSizeListKind>;
  /**
   * A live list over this very array, made in O(1): a change to either shows in the other. Its results, and its `clone()`,
   * are ordinary lists. A hole reads as undefined, and a change that a frozen or sealed array cannot take throws
   * `UnsupportedOperationError`.
   * @throws IllegalArgumentError if `array` is not an Array.
   * @example
   * const scores = [3, 1, 2];
   * Lists.adapt(scores).sortThis(); // scores is now [1, 2, 3]
   */
  adapt<T>(array: T[]): MutableList<T>;
}

function mutableWith<T>(...elements: T[]): MutableList<T> {
  return fastListOf(elements);
}

function adapt<T>(array: T[], ...extra: []): MutableList<T> {
  checkOneIterable(array, extra);
  if (!Array.isArray(array)) throw illegal('an Array (withAll copies any iterable)', array);
  return new FastListOver(new AdaptedArrayStore(array), 'mutable');
}

/**
 * Makes lists.
 *
 * @example
 * Lists.mutable.with(1, 2, 3).select((n) => n > 1); // [2, 3]
 */
export const Lists: ListFactories = formsWith(
  {
    mutable: {
      ...listFactory<MutableListKind>((elements) => fastListOf(arrayOf(elements))),
      // The general methods serve every factory, which shows in a list of a few elements.
      with: mutableWith,
      of: mutableWith,
      empty: () => fastListOf([]),
    },
    immutable: listFactory<ImmutableListKind>((elements) =>
      isRichIterable(elements) ? elements.toImmutableList() : PersistentList.of(arrayOf(elements)),
    ),
    fixedSize: listFactory<FixedSizeListKind>((elements) =>
      asResult(new FastListOver(new ArrayStore(arrayOf(elements)), 'fixedSize')),
    ),
  },
  { adapt },
);
