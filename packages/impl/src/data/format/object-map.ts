import { MAX_TABLE_SIZE } from '../../support/limits.js';

/** A map by identity that takes more keys than a native Map does. A value is never undefined. */
export class ObjectMap<V> {
  private map: Map<object, V> = new Map();
  private readonly fullMaps: Map<object, V>[] = [];

  constructor(private readonly keysPerMap: number = MAX_TABLE_SIZE) {}

  get(key: object): V | undefined {
    let value = this.map.get(key);
    for (let i = this.fullMaps.length; value === undefined && i-- > 0;) value = this.fullMaps[i].get(key);
    return value;
  }

  set(key: object, value: V): void {
    if (this.map.size === this.keysPerMap) {
      this.fullMaps.push(this.map);
      this.map = new Map();
    }
    this.map.set(key, value);
  }
}
