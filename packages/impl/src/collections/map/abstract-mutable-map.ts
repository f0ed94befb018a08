import type {
  CopyOps,
  Entries,
  Form,
  Function0,
  Function1,
  Function2,
  MapKind,
  MutableMapOps,
  Owner,
  Predicate2Like,
  Result,
} from '@rich-collections/api';
import { make } from '../../core/makers.js';
import { withEntries } from '../../storage/hash/keys.js';
import type { Table } from '../../storage/table/table.js';
import { ABSENT } from '../../support/absent.js';
import {
  accessOfCopy,
  checkAccess,
  checkIsAccess,
  editFluently,
  formOf,
  type Access,
  type Change,
} from '../../support/access.js';
import { checkEntry, entriesOf, keysOf } from '../../support/bulk-arguments.js';
import { withParameter } from '../../support/callbacks.js';
import { checkFunction, checkOneIterable } from '../../support/checks.js';
import { asResult } from '../../support/results.js';
import { AbstractMap, type SameMap } from './abstract-map.js';

/** Everything that changes a map in place. */
export abstract class AbstractMutableMap<K, V, M extends MapKind>
  extends AbstractMap<K, V, M>
  implements MutableMapOps<K, V>, CopyOps<SameMap<M, K, V>>
{
  constructor(
    protected readonly table: Table<K, V>,
    protected readonly access: Access,
  ) {
    super();
    checkIsAccess(access);
  }

  /** A map of this sort over `table`. */
  protected abstract over(table: Table<K, V>, access: Access): SameMap<M, K, V>;

  get form(): Form {
    return formOf(this.access);
  }

  put(key: K, value: V): V | undefined {
    return this.tableForKey(key).put(key, value);
  }

  putAll(entries: Entries<K, V>, ...extra: []): void {
    checkOneIterable(entries, extra);
    const table = this.tableFor('replace');
    if (this.access === 'fixedSize') {
      entries = entriesOf(entries);
      for (const [key] of entries) this.tableForKey(key);
    }
    withEntries(entries, table);
  }

  mergeAll(entries: Entries<K, V>, merge: Function2<V, V, V>): void {
    this.tableFor('replace');
    this.putAll(this.mergedEntries(entries, merge));
  }

  putPair(entry: readonly [K, V]): V | undefined {
    return this.put(...checkEntry(entry));
  }

  add(entry: readonly [K, V]): V | undefined {
    return this.putPair(entry);
  }

  removeKey(key: K): V | undefined {
    return this.tableFor('remove').delete(key);
  }

  removeAllKeys(keys: Iterable<K>, ...extra: []): boolean {
    checkOneIterable(keys, extra);
    return this.tableFor('remove').deleteAll(keysOf(keys));
  }

  removeIf(predicate: Predicate2Like<K, V>): boolean {
    return this.tableFor('remove').deleteWhere(checkFunction(predicate));
  }

  clear(): void {
    this.tableFor('remove').clear();
  }

  getIfAbsentPut(key: K, value: V): V {
    return this.getIfAbsentPutBy(key, () => value);
  }

  getIfAbsentPutBy(key: K, create: Function0<V>): V {
    this.tableForKey(key);
    checkFunction(create);
    const present = this.table.find(key);
    return present === ABSENT ? this.putAndGet(key, create()) : present;
  }

  getIfAbsentPutWith<P>(key: K, create: Function1<P, V>, parameter: P): V {
    checkFunction(create);
    return this.getIfAbsentPutBy(key, () => create(parameter));
  }

  getIfAbsentPutWithKey(key: K, create: Function1<K, V>): V {
    return this.getIfAbsentPutWith(key, create, key);
  }

  updateValue(key: K, initial: Function0<V>, update: Function1<V, V>): V {
    this.tableForKey(key);
    return this.putAndGet(key, checkFunction(update)(this.getIfAbsent(key, initial)));
  }

  updateValueWith<P>(key: K, initial: Function0<V>, update: Function2<V, P, V>, parameter: P): V {
    return this.updateValue(key, initial, withParameter(update, parameter));
  }

  updateValues(fn: Function2<K, V, V>): void {
    const table = this.tableFor('replace');
    table.replaceValues(table.arrayOf(checkFunction(fn)));
  }

  withKeyValue(key: K, value: V): this {
    return this.edited((map) => map.put(key, value));
  }

  withAllKeyValues(entries: Entries<K, V>, ...extra: []): this {
    checkOneIterable(entries, extra);
    return this.edited((map) => map.putAll(entries));
  }

  withoutKey(key: K): this {
    return this.edited((map) => map.removeKey(key));
  }

  withoutAllKeys(keys: Iterable<K>, ...extra: []): this {
    checkOneIterable(keys, extra);
    return this.edited((map) => map.removeAllKeys(keys));
  }

  keySet<Own = Owner<this>>(): Result<M & Own, 'keySet', K> {
    return asResult(this.keySetWith(this.access === 'mutable' ? 'removeOnly' : this.access));
  }

  newEmpty(): SameMap<M, K, V> {
    return this.sameOver(this.table.empty());
  }

  clone(): SameMap<M, K, V> {
    return this.over(this.table.copy(), accessOfCopy(this.access));
  }

  asUnmodifiable(): SameMap<M, K, V> {
    return this.access === 'unmodifiable' ? asResult(this) : this.over(this.table, 'unmodifiable');
  }

  /** A set over this map's table. */
  protected keySetWith(access: Access): unknown {
    return make.set<K>(this.table, access);
  }

  /** Puts `value`, and gives it as the table holds it. */
  protected putAndGet(key: K, value: V): V {
    this.table.set(key, value);
    return value;
  }

  protected viewOver(range: Table<K, V>): SameMap<M, K, V> {
    return this.over(range, this.access);
  }

  protected sameOver(table: Table<K, V>): SameMap<M, K, V> {
    return this.over(table, 'mutable');
  }

  /** The table, after checking that the form of this map allows `change`. */
  protected tableFor(change: Change): Table<K, V> {
    if (this.access !== 'mutable') checkAccess(this.access, change, 'map');
    return this.table;
  }

  /** The table, after checking that the form of this map allows putting `key`. */
  protected tableForKey(key: K): Table<K, V> {
    if (this.access === 'mutable') return this.table;
    return this.tableFor(this.access === 'fixedSize' && this.table.has(key) ? 'replace' : 'add');
  }

  private edited(edit: (map: this) => unknown): this {
    return editFluently(
      this,
      this.access,
      this.table,
      (table, access) => asResult<this>(this.over(table, access)),
      edit,
    );
  }
}
