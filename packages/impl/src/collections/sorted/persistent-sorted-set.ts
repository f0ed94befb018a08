import type { Comparator, ImmutableSortedSet, ImmutableSortedSetKind, MutableSortedSet } from '@rich-collections/api';
import type { KeyTable } from '../../storage/hash/keys.js';
import type { PersistentTable } from '../../storage/table/persistent-table.js';
import { nameClass } from '../../support/brands.js';
import { AbstractImmutableSet } from '../set/abstract-immutable-set.js';
import { withSortedSetOps } from './sorted-set-layer.js';
import { TreeSortedSet } from './tree-sorted-set.js';

/** The immutable sorted set. `SortedSets.immutable` makes these. */
export class PersistentSortedSet<T>
  extends withSortedSetOps(AbstractImmutableSet)<T, ImmutableSortedSetKind, MutableSortedSet<T>>
  implements ImmutableSortedSet<T>
{
  constructor(protected readonly table: PersistentTable<T, unknown>) {
    super();
  }

  override toImmutableSortedSet(comparator?: Comparator<T>): ImmutableSortedSet<T> {
    return comparator === this.comparator() ? this : super.toImmutableSortedSet(comparator);
  }

  protected over(table: PersistentTable<T, unknown>): ImmutableSortedSet<T> {
    return new PersistentSortedSet(table);
  }

  protected draftOver(table: KeyTable<T>): MutableSortedSet<T> {
    return new TreeSortedSet(table);
  }
}
nameClass(PersistentSortedSet, 'ImmutableSortedSet');
