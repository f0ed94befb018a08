import {
  equals,
  type Entries,
  type ImmutableBiMap,
  type MutableBiMap,
  type MutableBiMapKind,
} from '@rich-collections/api';
import { make } from '../../core/makers.js';
import { BiTable } from '../../storage/bi-table/bi-table.js';
import { withEntries } from '../../storage/hash/keys.js';
import { Table } from '../../storage/table/table.js';
import type { Access } from '../../support/access.js';
import { checkOneIterable } from '../../support/checks.js';
import { ABSENT } from '../../support/iterators.js';
import { AbstractMutableMap } from '../map/abstract-mutable-map.js';

/** The mutable map with unique values, in insertion order. `BiMaps.mutable` makes these. */
export class HashBiMap<K, V> extends AbstractMutableMap<K, V, MutableBiMapKind> implements MutableBiMap<K, V> {
  /** @internal */
  static readonly typeName: string = 'HashBiMap';

  declare protected readonly table: BiTable<K, V>;
  #inverse: HashBiMap<V, K> | undefined;

  /**
   * A map of a copy of `entries`.
   * @throws IllegalArgumentError if two keys have one value.
   */
  constructor(entries?: Entries<K, V>);
  /** @internal */
  constructor(table: Table<K, V>, access?: Access);
  constructor(source: Entries<K, V> | Table<K, V> = [], access: Access = 'mutable') {
    super(source instanceof Table ? source : withEntries(source, new BiTable()), access);
  }

  /**
   * A map of a copy of `entries`, or an empty one.
   * @throws IllegalArgumentError if two keys have one value.
   */
  static newMap<K, V>(entries?: Entries<K, V>, ...extra: []): HashBiMap<K, V> {
    checkOneIterable(entries, extra);
    return new HashBiMap(entries);
  }

  inverse(): MutableBiMap<V, K> {
    if (this.#inverse === undefined) {
      this.#inverse = new HashBiMap(new BiTable(this.table.backward, this.table.forward), this.access);
      this.#inverse.#inverse = this;
    }
    return this.#inverse;
  }

  forcePut(key: K, value: V): V | undefined {
    const table = this.tableForKey(key);
    const holder = this.table.backward.find(value);
    if (holder !== ABSENT && !equals(holder, key)) table.delete(holder);
    return table.put(key, value);
  }

  override contains(value: V): boolean {
    return this.table.backward.has(value);
  }

  toImmutable(): ImmutableBiMap<K, V> {
    return make.immutableBiMap(this.table.copy().seal());
  }

  protected override get findsQuickly(): boolean {
    return true;
  }

  protected over(table: Table<K, V>, access: Access): MutableBiMap<K, V> {
    return new HashBiMap(table, access);
  }
}
