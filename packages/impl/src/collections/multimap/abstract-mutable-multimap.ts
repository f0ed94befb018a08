import type {
  Entries,
  Form,
  MultimapKind,
  MutableCollection,
  MutableMultimap,
  MutableMultimapOps,
  Result,
} from '@rich-collections/api';
import { make } from '../../core/makers.js';
import type { Table } from '../../storage/table/table.js';
import { checkAccess, checkIsAccess, formOf, type Access, type Change } from '../../support/access.js';
import { arrayOf, checkEntry, keysOf, OwnedArray } from '../../support/bulk-arguments.js';
import { changedDuringTraversal, checkIterable, checkOneIterable } from '../../support/checks.js';
import { isBag, KINDS } from '../../support/kinds.js';
import { asResult } from '../../support/results.js';
import { AbstractMultimap, type SameMultimap } from './abstract-multimap.js';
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

  put(key: K, value: V): boolean {
    return this.groupsFor('add').edit(key, (values) => values.add(value));
  }

  add(entry: readonly [K, V]): boolean {
    return this.put(...checkEntry(entry));
  }

  putAll(key: K, values: Iterable<V>, ...extra: []): boolean {
    checkOneIterable(values, extra);
    const groups = this.groupsFor('add');
    // Reading an iterable may run code that changes this multimap, so that comes first. A bag runs none.
    const added = isBag(values) ? values : new OwnedArray(arrayOf(values));
    return groups.edit(key, (present) => present.addAll(added));
  }

  putAllPairs(entries: Entries<K, V>, ...extra: []): boolean {
    checkOneIterable(entries, extra);
    const groups = this.groupsFor('add');
    // A trial on the side meets any key or value that would be refused, before the first change.
    const staged = Groups.of(entries, groups.template);
    staged.table.traverse((key, values) => {
      const present = groups.table.get(key);
      if (present !== undefined && KINDS[present.kind].indexesElements)
        for (const value of keysOf(values)) present.contains(value);
      return false;
    });
    const { size } = groups;
    staged.table.traverse((key, values) => {
      this.putAll(key, values);
      return false;
    });
    return groups.size !== size;
  }

  remove(key: K, value: V): boolean {
    return this.groupsFor('remove').edit(key, (values) => values.remove(value));
  }

  removeAll(key: K): Result<M, 'same', V> {
    const groups = this.groupsFor('remove');
    return asResult(groups.replace(key, groups.template));
  }

  replaceValues(key: K, values: Iterable<V>, ...extra: []): Result<M, 'same', V> {
    checkOneIterable(values, extra);
    const groups = this.groupsFor('replace');
    return asResult(groups.replace(key, groups.template.newEmpty().withAll(values)));
  }

  getIfAbsentPutAll(key: K, values: Iterable<V>, ...extra: []): Result<M, 'same', V> {
    checkOneIterable(values, extra);
    this.groupsFor('add');
    checkIterable(values);
    if (!this.containsKey(key)) this.putAll(key, values);
    return this.get(key);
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

  keySet<Own extends MultimapKind = M>(): Result<Own, 'set', K> {
    return asResult(make.set<K>(this.table, 'unmodifiable'));
  }

  clone(): SameMultimap<M, K, V> {
    return asResult(this.toMutable());
  }

  asUnmodifiable(): SameMultimap<M, K, V> {
    return asResult(this.access === 'unmodifiable' ? this : this.over(this.groups, 'unmodifiable'));
  }

  toImmutable(): Frozen {
    const table = this.table.mapValues((_, values) => values.toImmutable());
    const layout = { noValues: this.noValues.toImmutable(), emptyMutable: this.newMutable() };
    return asResult(new this.immutableClass(table.seal(), this.size(), layout));
  }

  protected get immutableClass(): typeof PersistentMultimap {
    return PersistentMultimap;
  }

  protected get table(): Table<K, MutableCollection<V>> {
    return this.groups.table;
  }

  protected guardTraversal(): () => void {
    const { version } = this.groups;
    return () => {
      if (this.groups.version !== version) throw changedDuringTraversal();
    };
  }

  protected get noValues(): MutableCollection<V> {
    return this.groups.template;
  }

  protected expose(values: MutableCollection<V>): Result<M, 'same', V> {
    return asResult(values.asUnmodifiable());
  }

  protected newMutable<Key>(): MutableMultimap<Key, V> {
    return this.over(new Groups<Key, V>(this.groups.template), 'mutable');
  }

  private groupsFor(change: Change): Groups<K, V> {
    checkAccess(this.access, change, 'multimap');
    return this.groups;
  }
}
