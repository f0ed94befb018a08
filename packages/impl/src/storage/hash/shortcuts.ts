import type { ReadableTable } from '../table/readable-table.js';

/** Until this many look-ups have found their key, shortcuts would cost more than they save. */
const FINDS_WITHOUT_SHORTCUTS = 16;

/** An object with more properties than this finds them no faster than a Map does. */
const MOST_NAMES = 2048;

/** The integers that fit this mask get a place in an array. It stays dense, as V8 allows gaps of up to 1,024. */
const INDEX_MASK = 1023;

/**
 * Speeds up the look-ups of grouping, which meets a few keys many times. It keeps what it has found for a string in an
 * object, and for a small integer in an array, which engines search about twice as fast as a Map. The table may gain keys
 * meanwhile, but must not lose one or replace a value.
 */
export class Shortcuts<K, V extends object> {
  private byName: Record<string, V | undefined> | undefined = undefined;
  private readonly byIndex: (V | undefined)[] = [];
  private finds: number = 0;

  constructor(private readonly table: ReadableTable<K, V>) {}

  get(key: K): V | undefined {
    const known =
      typeof key === 'string'
        ? this.byName?.[key]
        : typeof key === 'number' && (key & INDEX_MASK) === key && key < this.byIndex.length
          ? this.byIndex[key]
          : undefined;
    return known ?? this.findAndKeep(key);
  }

  private findAndKeep(key: K): V | undefined {
    const value = this.table.get(key);
    if (this.table.size > MOST_NAMES) this.byName = undefined;
    else if (value !== undefined && ++this.finds > FINDS_WITHOUT_SHORTCUTS) {
      if (typeof key === 'string') (this.byName ??= Object.create(null))[key] = value;
      else if (typeof key === 'number' && (key & INDEX_MASK) === key) this.byIndex[key] = value;
    }
    return value;
  }
}
