import type { ImmutableSet, ImmutableSetKind, MutableSet } from '@rich-collections/api';
import type { KeyTable } from '../../storage/hash/keys.js';
import type { PersistentTable } from '../../storage/table/persistent-table.js';
import { nameClass } from '../../support/brands.js';
import { AbstractImmutableSet } from './abstract-immutable-set.js';
import { UnifiedSet } from './unified-set.js';

/** The immutable hash set, in insertion order. `Sets.immutable` makes these. */
export class PersistentSet<T>
  extends AbstractImmutableSet<T, ImmutableSetKind, MutableSet<T>>
  implements ImmutableSet<T>
{
  constructor(protected readonly table: PersistentTable<T, unknown>) {
    super();
  }

  override toImmutableSet(): ImmutableSet<T> {
    return this.followsDefaultRule ? this : super.toImmutableSet();
  }

  get(value: T): T | undefined {
    return this.table.heldKey(value);
  }

  protected over(table: PersistentTable<T, unknown>): ImmutableSet<T> {
    return new PersistentSet(table);
  }

  protected draftOver(table: KeyTable<T>): MutableSet<T> {
    return new UnifiedSet(table);
  }
}
nameClass(PersistentSet, 'ImmutableSet');
