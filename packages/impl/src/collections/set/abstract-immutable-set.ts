import type { ImmutableSetOps, Kind, Same } from '@rich-collections/api';
import { makeImmutable, type Builders } from '../../core/makers.js';
import type { KeyTable } from '../../storage/hash/keys.js';
import type { PersistentTable } from '../../storage/table/persistent-table.js';
import { keysOf } from '../../support/bulk-arguments.js';
import { checkFunction, checkOneIterable } from '../../support/checks.js';
import { asResult } from '../../support/results.js';
import { AbstractSet } from './abstract-set.js';

/** Everything that derives a changed set, over a persistent table. */
export abstract class AbstractImmutableSet<T, K extends Kind, Draft>
  extends AbstractSet<T, K>
  implements ImmutableSetOps<T, Same<K, T>, Draft>
{
  protected abstract override readonly table: PersistentTable<T, unknown>;

  /** A set of this sort over `table`. */
  protected abstract over(table: PersistentTable<T, unknown>): Same<K, T>;

  /** The mutable set that `withMutations` hands out. */
  protected abstract draftOver(table: KeyTable<T>): Draft;

  get form(): 'immutable' {
    return 'immutable';
  }

  newWith(element: T): Same<K, T> {
    return this.changedTo(this.table.withKey(element));
  }

  newWithAll(elements: Iterable<T>, ...extra: []): Same<K, T> {
    checkOneIterable(elements, extra);
    return this.changedTo(this.table.withKeys(keysOf(elements)));
  }

  newWithout(element: T): Same<K, T> {
    return this.changedTo(this.table.without(element));
  }

  newWithoutAll(elements: Iterable<T>, ...extra: []): Same<K, T> {
    checkOneIterable(elements, extra);
    return this.changedTo(this.table.withoutKeys(keysOf(elements)));
  }

  newWithToggled(element: T): Same<K, T> {
    const without = this.table.without(element);
    return this.over(without === this.table ? without.withKey(element) : without);
  }

  withMutations(edit: (draft: Draft) => void): Same<K, T> {
    checkFunction(edit);
    return this.changedTo(this.table.edited((table) => edit(this.draftOver(table)), false));
  }

  override union(other: Iterable<T>, ...extra: []): Same<K, T> {
    checkOneIterable(other, extra);
    return this.newWithAll(other);
  }

  override difference(other: Iterable<T>, ...extra: []): Same<K, T> {
    checkOneIterable(other, extra);
    return this.newWithoutAll(other);
  }

  toImmutable(): Same<K, T> {
    return asResult(this);
  }

  protected override get builders(): Builders {
    return makeImmutable;
  }

  protected viewOver(range: KeyTable<T>): Same<K, T> {
    return range.size === this.size() ? asResult(this) : this.sameOver(range.copy());
  }

  protected sameOver(table: KeyTable<T>): Same<K, T> {
    return this.over(table.seal());
  }

  private changedTo(table: PersistentTable<T, unknown>): Same<K, T> {
    return table === this.table ? asResult(this) : this.over(table);
  }
}
