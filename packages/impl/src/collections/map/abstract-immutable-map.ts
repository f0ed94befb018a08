import type {
  Entries,
  Function0,
  Function1,
  Function2,
  ImmutableMapOps,
  MapKind,
  Owner,
  Result,
} from '@rich-collections/api';
import { makeImmutable, type Builders } from '../../core/makers.js';
import { withEntries } from '../../storage/hash/keys.js';
import type { PersistentTable } from '../../storage/table/persistent-table.js';
import type { Table } from '../../storage/table/table.js';
import { ABSENT } from '../../support/absent.js';
import { keysOf } from '../../support/bulk-arguments.js';
import { checkFunction, checkOneIterable } from '../../support/checks.js';
import { asResult } from '../../support/results.js';
import { AbstractMap, type SameMap } from './abstract-map.js';

/** Everything that derives a changed map, over a persistent table. */
export abstract class AbstractImmutableMap<K, V, M extends MapKind, Draft>
  extends AbstractMap<K, V, M>
  implements ImmutableMapOps<K, V, SameMap<M, K, V>, Draft>
{
  protected abstract override readonly table: PersistentTable<K, V>;

  /** A map of this sort over `table`. */
  protected abstract over(table: PersistentTable<K, V>): SameMap<M, K, V>;

  /** The mutable map that `withMutations` hands out. */
  protected abstract draftOver(table: Table<K, V>): Draft;

  get form(): 'immutable' {
    return 'immutable';
  }

  newWithKeyValue(key: K, value: V): SameMap<M, K, V> {
    return this.changedTo(this.table.with(key, value));
  }

  newWithAllKeyValues(entries: Entries<K, V>, ...extra: []): SameMap<M, K, V> {
    checkOneIterable(entries, extra);
    return this.edited((table) => withEntries(entries, table));
  }

  newWithAllMerged(entries: Entries<K, V>, merge: Function2<V, V, V>): SameMap<M, K, V> {
    return this.newWithAllKeyValues(this.mergedEntries(entries, merge));
  }

  newWithoutKey(key: K): SameMap<M, K, V> {
    return this.changedTo(this.table.without(key));
  }

  newWithoutAllKeys(keys: Iterable<K>, ...extra: []): SameMap<M, K, V> {
    checkOneIterable(keys, extra);
    return this.changedTo(this.table.withoutKeys(keysOf(keys)));
  }

  newWithUpdatedValue(key: K, initial: Function0<V>, update: Function1<V, V>): SameMap<M, K, V> {
    return this.newWithKeyValue(key, checkFunction(update)(this.getIfAbsent(key, initial)));
  }

  newWithUpdatedValueIfPresent(key: K, update: Function1<V, V>): SameMap<M, K, V> {
    checkFunction(update);
    const value = this.table.find(key);
    return value === ABSENT ? asResult(this) : this.newWithKeyValue(key, update(value));
  }

  withMutations(edit: (draft: Draft) => void): SameMap<M, K, V> {
    checkFunction(edit);
    return this.edited((table) => edit(this.draftOver(table)));
  }

  keySet<Own = Owner<this>>(): Result<M & Own, 'keySet', K> {
    return asResult(this.immutableKeySet());
  }

  toImmutable(): SameMap<M, K, V> {
    return asResult(this);
  }

  /** A set over this map's table, which must accept `true` as a value if the set is to grow. */
  protected immutableKeySet(): unknown {
    return makeImmutable.set<K>(this.table);
  }

  protected override get builders(): Builders {
    return makeImmutable;
  }

  protected viewOver(range: Table<K, V>): SameMap<M, K, V> {
    return range.size === this.size() ? asResult(this) : this.sameOver(range.copy());
  }

  protected sameOver(table: Table<K, V>): SameMap<M, K, V> {
    return this.over(table.seal());
  }

  private changedTo(table: PersistentTable<K, V>): SameMap<M, K, V> {
    return table === this.table ? asResult(this) : this.over(table);
  }

  private edited(edit: (table: Table<K, V>) => unknown): SameMap<M, K, V> {
    return this.changedTo(this.table.edited(edit));
  }
}
