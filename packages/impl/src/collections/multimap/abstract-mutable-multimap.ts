import type {
  Entries,
  Form,
  MultimapKind,
  MutableCollection,
  MutableMultimapOps,
  Owner,
  Result,
} from '@rich-collections/api';
import { make, type NewMultimap } from '../../core/makers.js';
import type { Group } from '../../storage/multimap/group.js';
import { Groups } from '../../storage/multimap/groups.js';
import type { Table } from '../../storage/table/table.js';
import { checkAccess, checkIsAccess, formOf, type Access, type Change } from '../../support/access.js';
import { checkEntry } from '../../support/bulk-arguments.js';
import { checkIterable, checkOneIterable } from '../../support/checks.js';
import { asResult } from '../../support/results.js';
import type { Revision } from '../../traversal/revision.js';
import { AbstractMultimap, type SameMultimap } from './abstract-multimap.js';
import { PersistentMultimap } from './persistent-multimap.js';

/** Everything that changes a multimap in place. `Frozen` is its immutable type. */
export abstract class AbstractMutableMultimap<K, V, M extends MultimapKind, Frozen>
  extends AbstractMultimap<K, V, M>
  implements MutableMultimapOps<K, V, SameMultimap<M, K, V>, Result<M, 'same', V>>
{
  constructor(
    /** @internal */
    readonly groupStore: Groups<K, V>,
    protected readonly access: Access,
  ) {
    super();
    checkIsAccess(access);
  }

  /** A multimap of this sort over `groups`. */
  protected abstract over<Key>(groups: Groups<Key, V>, access: Access): NewMultimap<Key, V>;

  /** A collection over the storage of `group`, which is of the sort that this multimap has. */
  protected abstract override collectionOf(group: Group<V>, access?: Access): MutableCollection<V>;

  get form(): Form {
    return formOf(this.access);
  }

  size(): number {
    return this.groupStore.size;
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
    return asResult(this.collectionOf(this.groupsFor('remove').replace(key, [])));
  }

  replaceValues(key: K, values: Iterable<V>, ...extra: []): Result<M, 'same', V> {
    checkOneIterable(values, extra);
    return asResult(this.collectionOf(this.groupsFor('replace').replace(key, values)));
  }

  getIfAbsentPutAll(key: K, values: Iterable<V>, ...extra: []): Result<M, 'same', V> {
    checkOneIterable(values, extra);
    return this.expose(this.groupsFor('add').getOrPutAll(key, checkIterable(values)));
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
    return asResult(make.set<K>(this.table, 'inMultimap'));
  }

  clone(): SameMultimap<M, K, V> {
    return asResult(this.toMutable());
  }

  asUnmodifiable(): SameMultimap<M, K, V> {
    return asResult(this.access === 'unmodifiable' ? this : this.over(this.groupStore, 'unmodifiable'));
  }

  toImmutable(): Frozen {
    const table = this.table.mapValues((_, group) => this.collectionOf(group).toImmutable());
    const layout = { noValues: this.noValues.toImmutable(), emptyMutable: this.newMutable() };
    return asResult(new this.immutableClass(table.seal(), this.size(), layout));
  }

  protected get immutableClass(): typeof PersistentMultimap {
    return PersistentMultimap;
  }

  protected get table(): Table<K, Group<V>> {
    return this.groupStore.table;
  }

  protected get revision(): Revision {
    return this.groupStore.revision;
  }

  protected get collections(): Table<K, MutableCollection<V>> {
    return this.table.mapValues((_, group) => this.viewOf(group));
  }

  protected get noValues(): MutableCollection<V> {
    return this.viewOf(this.groupStore.template);
  }

  protected expose(group: Group<V>): Result<M, 'same', V> {
    return asResult(this.viewOf(group));
  }

  protected newMutable<Key>(): NewMultimap<Key, V> {
    return this.over(new Groups<Key, V>(this.groupStore.template), 'mutable');
  }

  protected groupsFor(change: Change): Groups<K, V> {
    if (this.access !== 'mutable') checkAccess(this.access, change, 'multimap');
    return this.groupStore;
  }

  /** What users get: a live collection that they cannot change. */
  private viewOf(group: Group<V>): MutableCollection<V> {
    return asResult((group.view ??= this.collectionOf(group, 'inMultimap')));
  }
}
