import type { Entries, ImmutableMap, MutableMap, MutableMapKind } from '@rich-collections/api';
import { pairUp, type KeyValueArguments } from '../../core/factories/keyed-factory.js';
import { makeImmutable } from '../../core/makers.js';
import { hashTableOf } from '../../storage/hash/keys.js';
import { Table } from '../../storage/table/table.js';
import type { Access } from '../../support/access.js';
import { nameClass } from '../../support/brands.js';
import { checkOneIterable } from '../../support/checks.js';
import { AbstractMutableMap } from './abstract-mutable-map.js';

/** The mutable hash map, in insertion order. `Maps.mutable` makes these. */
export class UnifiedMap<K, V> extends AbstractMutableMap<K, V, MutableMapKind> implements MutableMap<K, V> {
  /** A map of a copy of `entries`. */
  constructor(entries?: Entries<K, V>);
  /** @internal */
  constructor(table: Table<K, V>, access?: Access);
  constructor(source: Entries<K, V> | Table<K, V> = [], access: Access = 'mutable') {
    super(source instanceof Table ? source : hashTableOf(source), access);
  }

  /** A map of a copy of `entries`, or an empty one. */
  static newMap<K, V>(entries?: Entries<K, V>, ...extra: []): UnifiedMap<K, V> {
    checkOneIterable(entries, extra);
    return new UnifiedMap(entries);
  }

  /** A map of the pairs in the arguments. */
  static newMapWith<K, V>(...entries: (readonly [K, V])[]): UnifiedMap<K, V> {
    return new UnifiedMap(entries);
  }

  /** A map of the keys and values that alternate in the arguments. */
  static newWithKeysValues<K, V>(...keysAndValues: KeyValueArguments<K, V>): UnifiedMap<K, V> {
    return new UnifiedMap(pairUp<K, V>(keysAndValues));
  }

  // These repeat the inherited methods. Those serve every class of table, so the engine cannot inline their calls.
  override size(): number {
    return this.table.size;
  }

  override get(key: K): V | undefined {
    return this.table.get(key);
  }

  override containsKey(key: K): boolean {
    return this.table.has(key);
  }

  override put(key: K, value: V): V | undefined {
    return this.tableForKey(key).put(key, value);
  }

  toImmutable(): ImmutableMap<K, V> {
    return makeImmutable.map(this.table.snapshot());
  }

  protected over(table: Table<K, V>, access: Access): MutableMap<K, V> {
    return new UnifiedMap(table, access);
  }
}
nameClass(UnifiedMap, 'UnifiedMap');
