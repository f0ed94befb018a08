import { hasValueEquality } from '@rich-collections/api';
import { looksInto, type Equality } from './equality.js';

/** A map in insertion order whose keys are compared by a rule of equality. Entries cannot be removed. */
export class ValueMap<V> {
  private readonly entries: Map<unknown, V> = new Map();
  /** The keys that can equal another object, by hash code. */
  private readonly buckets: Map<number, unknown[]> = new Map();

  constructor(private readonly equality: Equality) {}

  get(key: unknown): V | undefined {
    return this.entries.get(this.resolve(key));
  }

  getIfAbsentPut(key: unknown, create: () => V): V {
    const present = this.get(key);
    if (present !== undefined) return present;
    if (this.isHashed(key)) {
      const code = this.equality.hash(key);
      this.buckets.set(code, [...(this.buckets.get(code) ?? []), key]);
    }
    const value = create();
    this.entries.set(key, value);
    return value;
  }

  values(): V[] {
    return [...this.entries.values()];
  }

  private isHashed(key: unknown): boolean {
    return looksInto(this.equality, key) || hasValueEquality(key);
  }

  /** The stored key that equals `key`, or else `key` itself. */
  private resolve(key: unknown): unknown {
    if (!this.isHashed(key)) return key;
    return this.buckets.get(this.equality.hash(key))?.find((each) => this.equality.equals(each, key)) ?? key;
  }
}
