import type { ElementIterator, MapIterable } from '@rich-collections/api';
import type { Branded } from '../../support/brands.js';
import { checkFunction } from '../../support/checks.js';
import { INSPECT } from '../../text/inspection.js';

type Viewed<K, V> = Pick<
  MapIterable<K, V>,
  'size' | 'get' | 'containsKey' | 'forEachKeyValue' | 'keys' | 'values' | 'entries'
>;

/** One of our maps, seen as a native Map that is only read. */
export class ReadonlyMapView<K, V> implements ReadonlyMap<K, V>, Branded<'rich-collections.map-view'> {
  constructor(
    /** @public Test runners print this name. */
    private readonly viewed: Viewed<K, V>,
  ) {}

  get 'rich-collections.map-view'(): true {
    return true;
  }

  get size(): number {
    return this.viewed.size();
  }

  get(key: K): V | undefined {
    return this.viewed.get(key);
  }

  has(key: K): boolean {
    return this.viewed.containsKey(key);
  }

  forEach(callback: (value: V, key: K, map: ReadonlyMap<K, V>) => void, thisArg?: unknown): void {
    checkFunction(callback);
    this.viewed.forEachKeyValue((key, value) => callback.call(thisArg, value, key, this));
  }

  keys(): ElementIterator<K> {
    return this.viewed.keys();
  }

  values(): ElementIterator<V> {
    return this.viewed.values();
  }

  entries(): ElementIterator<[K, V]> {
    return this.viewed.entries();
  }

  [Symbol.iterator](): ElementIterator<[K, V]> {
    return this.entries();
  }

  /** @internal */
  [INSPECT](): unknown {
    return this.viewed;
  }
}
