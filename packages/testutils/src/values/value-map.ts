import { equals, hash, hasValueEquality } from '@rich-collections/api';

/** A map in insertion order whose keys are compared with the library's `equals`. Entries cannot be removed. */
export class ValueMap<V> {
  private readonly entries: Map<unknown, V> = new Map();
  /** The keys with value equality, by hash code. */
  private readonly buckets: Map<number, unknown[]> = new Map();

  get(key: unknown): V | undefined {
    return this.entries.get(this.resolve(key));
  }

  getIfAbsentPut(key: unknown, create: () => V): V {
    const present = this.get(key);
    if (present !== undefined) return present;
    if (hasValueEquality(key)) {
      const code = hash(key);
      this.buckets.set(code, [...(this.buckets.get(code) ?? []), key]);
    }
    const value = create();
    this.entries.set(key, value);
    return value;
  }

  values(): V[] {
    return [...this.entries.values()];
  }

  /** The stored key that equals `key`, or else `key` itself. */
  private resolve(key: unknown): unknown {
    return hasValueEquality(key) ? (this.buckets.get(hash(key))?.find((each) => equals(each, key)) ?? key) : key;
  }
}
