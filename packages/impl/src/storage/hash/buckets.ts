import type { HashTable } from './hash-table.js';
import { PartsMap } from './parts-map.js';

/** Until this many look-ups have found their key, shortcuts would cost more than they save. */
const FINDS_WITHOUT_SHORTCUTS = 16;

/** A property is slow to add, and slow to find by a computed string. For more keys than this, a Map does better. */
const MOST_NAMES = 512;

/** The integers that fit this mask get a place in an array. It stays dense, as V8 allows gaps of up to 1,024. */
const INDEX_MASK = 1023;

/** In a {@link PartsMap} each key may need a Map of its own, so this bounds the memory. */
const MOST_BY_PARTS = 2 ** 16;

/**
 * Fills the new, empty table of a grouping, which meets a few keys many times. It has shortcuts to what it has found: an
 * object for strings and an array for small integers, which engines search about twice as fast as a Map, and a
 * {@link PartsMap} for tuples and records. A value is a group, or the place of the key's total in an array.
 */
export class Buckets<K, V extends object | number> {
  private size: number = 0;
  private byName: Record<string, V | undefined> | undefined = undefined;
  private readonly byIndex: (V | undefined)[] = [];
  /** It has every key of the table. It goes for good with the first key that it cannot take. */
  private byParts: PartsMap<V> | undefined = undefined;
  private finds: number = 0;

  constructor(readonly table: HashTable<K, V>) {}

  get(key: K): V | undefined {
    const known =
      typeof key === 'string'
        ? this.byName?.[key]
        : typeof key === 'number' && (key & INDEX_MASK) === key && key < this.byIndex.length
          ? this.byIndex[key]
          : undefined;
    return known ?? this.findAndKeep(key);
  }

  /** Gives `value` to a key for which `get` has found none. */
  add(key: K, value: V): V {
    const { table } = this;
    if (++this.size > MOST_NAMES) this.byName = undefined;
    if (typeof key === 'object' && this.size === 1) this.byParts = new PartsMap(key);
    if (this.byParts?.add(key, value) && this.size <= MOST_BY_PARTS) table.appendUnhashed(key, value);
    else {
      this.byParts = undefined;
      table.set(key, value);
    }
    return value;
  }

  private findAndKeep(key: K): V | undefined {
    const parts = this.byParts?.partsOf(key);
    if (parts !== undefined) return this.byParts!.get(parts);
    const value = this.table.get(key);
    if (value === undefined || ++this.finds <= FINDS_WITHOUT_SHORTCUTS) return value;
    if (typeof key === 'number' && (key & INDEX_MASK) === key) this.byIndex[key] = value;
    else if (typeof key === 'string' && this.size <= MOST_NAMES) (this.byName ??= Object.create(null))[key] = value;
    return value;
  }
}
