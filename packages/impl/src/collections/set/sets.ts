import type { FixedSizeSetKind, ImmutableSetKind, MutableSet, MutableSetKind } from '@rich-collections/api';
import { hashedCollectionFactory, type HashedCollectionFactory } from '../../core/factories/collection-factory.js';
import { formsWith } from '../../core/factories/forms.js';
import { AdaptedSetTable } from '../../storage/adapted/adapted-table.js';
import { keyTableOf } from '../../storage/hash/keys.js';
import { worksAs } from '../../support/built-ins.js';
import { checkOneIterable, illegal } from '../../support/checks.js';
import { asResult } from '../../support/results.js';
import { combined } from './combinations.js';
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
  /**
   * A live set over this very Set, made in O(1): a change to either shows in the other. It keeps the native rule, by which
   * even Dates and pairs differ unless they are identical. So it, its copies and results such as those of `select` behave
   * as sets with `HashingStrategies.identityStrategy()`.
   * @throws IllegalArgumentError if `set` is not a native Set.
   * @example
   * const tags = new Set(['a', 'bb']);
   * Sets.adapt(tags).removeIf((tag) => tag.length > 1); // tags now has only 'a'
   */
  adapt<T>(set: Set<T>): MutableSet<T>;
  /**
   * A new hash set of the elements that are in any of `sets`. If the first has a hashing strategy or comparator, that
   * decides which elements are the same, as in its `union`; the result keeps a strategy.
   * @throws IllegalArgumentError if one of `sets` is not iterable.
   * @example Sets.unionAll([1, 2], [2, 3], [4]); // [1, 2, 3, 4]
   */
  unionAll<T>(...sets: Iterable<T>[]): MutableSet<T>;
  /** Like `unionAll`, for the elements of the first that are in all the others. With no argument it is empty. */
  intersectAll<T>(...sets: Iterable<T>[]): MutableSet<T>;
  /** Like `unionAll`, for the elements of the first that are in none of the others. */
  differenceAll<T>(...sets: Iterable<T>[]): MutableSet<T>;
}

function adapt<T>(set: Set<T>, ...extra: []): MutableSet<T> {
  checkOneIterable(set, extra);
  if (!worksAs(Set, set)) throw illegal('a native Set (withAll copies any iterable)', set);
  return new UnifiedSet(new AdaptedSetTable(set));
}

/**
 * Makes hash sets, which iterate in insertion order.
 *
 * @example
 * Sets.mutable.with(1, 2).union([2, 3]); // [1, 2, 3]
 */
export const Sets: SetFactories = formsWith(
  {
    mutable: hashedCollectionFactory<MutableSetKind>(
      (elements, strategy) => new UnifiedSet(keyTableOf(elements, strategy)),
    ),
    immutable: hashedCollectionFactory<ImmutableSetKind>(
      (elements, strategy) => new PersistentSet(keyTableOf(elements, strategy).seal()),
    ),
    fixedSize: hashedCollectionFactory<FixedSizeSetKind>((elements, strategy) =>
      asResult(new UnifiedSet(keyTableOf(elements, strategy), 'fixedSize')),
    ),
  },
  {
    adapt,
    unionAll: <T>(...sets: Iterable<T>[]) => combined(sets, 'addAll'),
    intersectAll: <T>(...sets: Iterable<T>[]) => combined(sets, 'retainAll'),
    differenceAll: <T>(...sets: Iterable<T>[]) => combined(sets, 'removeAll'),
  },
);
