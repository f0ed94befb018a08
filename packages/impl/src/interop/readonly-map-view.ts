import type { ElementIterator } from '@rich-collections/api';
import type { ReadableTable } from '../storage/table/table.js';
import { checkFunction } from '../support/checks.js';
import { identity, visiting2 } from '../support/traversal.js';

/** The table of one of our maps, seen as a native Map that is only read. */
export class ReadonlyMapView<K, V> implements ReadonlyMap<K, V> {
  constructor(private readonly table: ReadableTable<K, V>) {}

  get size(): number {
    return this.table.size;
  }

  get(key: K): V | undefined {
    return this.table.get(key);
  }

  has(key: K): boolean {
    return this.table.has(key);
  }

  forEach(callback: (value: V, key: K, map: ReadonlyMap<K, V>) => void, thisArg?: unknown): void {
    checkFunction(callback);
    this.table.traverse(visiting2((key, value) => callback.call(thisArg, value, key, this)));
  }

  keys(): ElementIterator<K> {
    return this.table.iterate(identity);
  }

  values(): ElementIterator<V> {
    return this.table.iterate((_, value) => value);
  }

  entries(): ElementIterator<[K, V]> {
    return this.table.iterate((key, value) => [key, value]);
  }

  [Symbol.iterator](): ElementIterator<[K, V]> {
    return this.entries();
  }
}
