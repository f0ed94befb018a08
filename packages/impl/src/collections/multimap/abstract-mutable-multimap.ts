import type {
  Entries,
  Form,
  MultimapKind,
  MutableCollection,
  MutableMultimap,
  MutableMultimapOps,
  Owner,
  Result,
} from '@rich-collections/api';
import { make } from '../../core/makers.js';
import type { Table } from '../../storage/table/table.js';
import { checkAccess, checkIsAccess, formOf, type Access, type Change } from '../../support/access.js';
import { checkEntry } from '../../support/bulk-arguments.js';
import { checkIterable, checkOneIterable } from '../../support/checks.js';
import { asResult } from '../../support/results.js';
import type { Revision } from '../../support/segments.js';
import { AbstractMultimap, type SameMultimap } from './abstract-multimap.js';
import { NO_VALUES, type Group } from './group.js';
import { Groups } from './groups.js';
import { PersistentMultimap } from './persistent-multimap.js';

/** Everything that changes a multimap in place. `Frozen` is its immutable type. */
export abstract class AbstractMutableMultimap<K, V, M extends MultimapKind, Frozen>
  extends AbstractMultimap<K, V, M>
  implements MutableMultimapOps<K, V, SameMultimap<M, K, V>, Result<M, 'same', V>>
{
  constructor(
    protected readonly groups: Groups<K, V>,
    protected readonly access: Access,
  ) {
    super();
    checkIsAccess(access);
  }

  /** A multimap of this sort over `groups`. */
  protected abstract over<Key>(groups: Groups<Key, V>, access: Access): MutableMultimap<Key, V>;

  get form(): Form {
    return formOf(this.access);
  }

  size(): number {
    return this.groups.size;
  }

  // These repeat the inherited methods. Those serve both forms, so the engine cannot inline their calls.
  override get(key: K): Result<M, 'same', V> {
    const { groups } = this;
    return asResult((groups.table.get(key) ?? groups.template).view());
  }

  override containsKeyAndValue(key: K, value: V): boolean {
    return this.groups.table.get(key)?.contains(value) ?? false;
  }

  put(key: K, value: V): boolean {
    return this.groupsFor('add').put(key, value);
  }

  add(entry: readonly [K, V]): boolean {
    return this.put(checkEntry(entry)[0], entry[1]);
  }

  putAll(key: K, values: Iterable<V>, ...extra: []): boolean {
    checkOneIterable(values, extra);
    return this.groupsFor('add').putAll(key, values);
  }

  putAllPairs(entries: Entries<K, V>, ...extra: []): boolean {
    checkOneIterable(entries, extra);
    return this.groupsFor('add').putEntries(entries);
  }

  remove(key: K, value: V): boolean {
    return this.groupsFor('remove').remove(key, value);
  }

  removeAll(key: K): Result<M, 'same', V> {
    return asResult(this.groupsFor('remove').replace(key, NO_VALUES));
  }

  replaceValues(key: K, values: Iterable<V>, ...extra: []): Result<M, 'same', V> {
    checkOneIterable(values, extra);
    return asResult(this.groupsFor('replace').replace(key, values));
  }

  getIfAbsentPutAll(key: K, values: Iterable<V>, ...extra: []): Result<M, 'same', V> {
    checkOneIterable(values, extra);
    return asResult(this.groupsFor('add').getOrPutAll(key, checkIterable(values)).view());
  }

  withKeyValue(key: K, value: V): this {
    this.put(key, value);
    return this;
  }

  withKeyMultiValues(key: K, ...values: V[]): this {
    this.putAll(key, values);
    return this;
  }

  clear(): void {
    this.groupsFor('remove').clear();
  }

  keySet<Own = Owner<this>>(): Result<M & Own, 'set', K> {
    return asResult(make.set<K>(this.table, 'unmodifiable'));
  }

  clone(): SameMultimap<M, K, V> {
    return asResult(this.toMutable());
  }

  asUnmodifiable(): SameMultimap<M, K, V> {
    return asResult(this.access === 'unmodifiable' ? this : this.over(this.groups, 'unmodifiable'));
  }

  toImmutable(): Frozen {
    const table = this.table.mapValues((_, group) => group.toImmutable());
    const layout = { noValues: this.groups.template.toImmutable(), emptyMutable: this.newMutable() };
    return asResult(new this.immutableClass(table.seal(), this.size(), layout));
  }

  protected get immutableClass(): typeof PersistentMultimap {
    return PersistentMultimap;
  }

  protected get table(): Table<K, Group<V>> {
    return this.groups.table;
  }

  protected get revision(): Revision {
    return this.groups.revision;
  }

  protected get collections(): Table<K, MutableCollection<V>> {
    return this.table.mapValues((_, group) => group.view());
  }

  protected get noValues(): MutableCollection<V> {
    return this.groups.template.view();
  }

  protected collectionOf(group: Group<V>): MutableCollection<V> {
    return group.collection();
  }

  protected expose(group: Group<V>): Result<M, 'same', V> {
    return asResult(group.view());
  }

  protected newMutable<Key>(): MutableMultimap<Key, V> {
    return this.over(new Groups<Key, V>(this.groups.template), 'mutable');
  }

  protected groupsFor(change: Change): Groups<K, V> {
    checkAccess(this.access, change, 'multimap');
    return this.groups;
  }
}
