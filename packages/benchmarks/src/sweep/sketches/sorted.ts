// The least that a sorted map with range views can be: two arrays in step, behind a collection that has bounds.
import { changed } from '../sketches/list.js';

class Columns<K, V> {
  version: number = 0;

  constructor(
    readonly keys: readonly K[],
    readonly values: readonly V[],
  ) {}

  /** How many keys lie before `key`. */
  rank(key: K): number {
    let low = 0;
    for (let high = this.keys.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.keys[middle] < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

export class BareSortedMap<K, V> {
  private constructor(
    private readonly columns: Columns<K, V>,
    private readonly start: number,
    private readonly end: number,
  ) {}

  static withAll<K, V>(entries: readonly (readonly [K, V])[]): BareSortedMap<K, V> {
    const sorted = [...new Map(entries)].sort(([a], [b]) => (a < b ? -1 : 1));
    const columns = new Columns(
      sorted.map(([key]) => key),
      sorted.map(([, value]) => value),
    );
    return new BareSortedMap(columns, 0, sorted.length);
  }

  /** A set, as a map whose keys are their own values. */
  static ofKeys(keys: readonly number[]): BareSortedMap<number, number> {
    const sorted = [...new Set(keys)].sort((a, b) => a - b);
    return new BareSortedMap(new Columns(sorted, sorted), 0, sorted.length);
  }

  /** The keys, for the results that are sets. */
  get sketched(): Set<K> {
    return new Set(this.columns.keys.slice(this.start, this.end));
  }

  /** The copy shares the arrays, but has a version of its own, which its views will share. */
  clone(): BareSortedMap<K, V> {
    return new BareSortedMap(new Columns(this.columns.keys, this.columns.values), this.start, this.end);
  }

  subMap(from: K, to: K): BareSortedMap<K, V> {
    if (from > to) throw new RangeError();
    return new BareSortedMap(this.columns, this.columns.rank(from), this.columns.rank(to));
  }

  forEach(procedure: (value: V) => void): void {
    const { columns, end } = this;
    const { values, version } = columns;
    for (let i = this.start; i < end; i++) {
      procedure(values[i]);
      if (columns.version !== version) throw changed();
    }
  }
}
