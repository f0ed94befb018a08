import type { Entries, ImmutableBiMap, MutableBiMap, MutableBiMapKind } from '@rich-collections/api';
import { makeImmutable } from '../../core/makers.js';
import { BiTable } from '../../storage/bi-table/bi-table.js';
import { Table } from '../../storage/table/table.js';
import type { Access } from '../../support/access.js';
import { nameClass } from '../../support/brands.js';
import { checkOneIterable } from '../../support/checks.js';
import { AbstractMutableMap } from '../map/abstract-mutable-map.js';

/** The mutable map with unique values, in insertion order. `BiMaps.mutable` makes these. */
export class HashBiMap<K, V> extends AbstractMutableMap<K, V, MutableBiMapKind> implements MutableBiMap<K, V> {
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
    super(source instanceof Table ? source : BiTable.of(source), access);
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
      this.#inverse = new HashBiMap(this.table.inverse(), this.access);
      this.#inverse.#inverse = this;
    }
    return this.#inverse;
  }

  forcePut(key: K, value: V): V | undefined {
    this.tableForKey(key);
    return this.table.put(key, value, true);
  }

  override contains(value: V): boolean {
    return this.table.backward.has(value);
  }

  toImmutable(): ImmutableBiMap<K, V> {
    return makeImmutable.biMap(this.table.copy());
  }

  protected override get findsQuickly(): boolean {
    return true;
  }

  protected over(table: Table<K, V>, access: Access): MutableBiMap<K, V> {
    return new HashBiMap(table, access);
  }
}
nameClass(HashBiMap, 'HashBiMap');
