// The least that a sorted map can be: two arrays in step for range views, and a tree of such arrays for persistent edits.
import _ from 'lodash';
import { changed, pair } from '../sketches/list.js';

/** How many of the sorted `keys` lie before `key`. */
function rank<K>(keys: readonly K[], key: K): number {
  let low = 0;
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >> 1;
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

function inOrder<K, V>(entries: readonly (readonly [K, V])[]): [K, V][] {
  return [...new Map(entries)].sort(([a], [b]) => (a < b ? -1 : 1));
}

class Columns<K, V> {
  version: number = 0;

  constructor(
    readonly keys: readonly K[],
    readonly values: readonly V[],
  ) {}
}

export class BareSortedMap<K, V> {
  private constructor(
    private readonly columns: Columns<K, V>,
    private readonly start: number,
    private readonly end: number,
  ) {}

  static withAll<K, V>(entries: readonly (readonly [K, V])[]): BareSortedMap<K, V> {
    const sorted = inOrder(entries);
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

  ceilingEntry(key: K): readonly [K, V] | undefined {
    const { keys, values } = this.columns;
    const index = rank(keys, key);
    return index < this.end ? pair(keys[index], values[index]) : undefined;
  }

  subMap(from: K, to: K): BareSortedMap<K, V> {
    if (from > to) throw new RangeError();
    return new BareSortedMap(this.columns, rank(this.columns.keys, from), rank(this.columns.keys, to));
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

const NODE_SIZE = 32;

/** A B+tree whose leaves grow without splitting. A branch has the last key and the size of each child. */
export class BareSortedTree<K, V> {
  private constructor(
    private readonly keys: K[],
    private readonly items: (V | BareSortedTree<K, V>)[],
    private readonly sizes: number[] | undefined,
    private readonly size: number,
  ) {}

  static withAll<K, V>(entries: readonly (readonly [K, V])[]): BareSortedTree<K, V> {
    const leaves = _.chunk(inOrder(entries), NODE_SIZE);
    let level = leaves.map(
      (leaf) =>
        new BareSortedTree<K, V>(
          leaf.map(([key]) => key),
          leaf.map(([, value]) => value),
          undefined,
          leaf.length,
        ),
    );
    while (level.length > 1) {
      level = _.chunk(level, NODE_SIZE).map((children) => {
        const sizes = children.map(({ size }) => size);
        return new BareSortedTree<K, V>(
          children.map(({ keys }) => keys[keys.length - 1]),
          children,
          sizes,
          _.sum(sizes),
        );
      });
    }
    return level[0];
  }

  get sketched(): Map<K, V> {
    if (this.sizes === undefined) return new Map(this.keys.map((key, i) => [key, this.items[i] as V]));
    return new Map((this.items as BareSortedTree<K, V>[]).flatMap((child) => [...child.sketched]));
  }

  with(key: K, value: V): BareSortedTree<K, V> {
    let { keys, size } = this;
    const [items, sizes] = [this.items.slice(), this.sizes?.slice()];
    let slot = rank(keys, key);
    if (sizes !== undefined) {
      slot = Math.min(slot, keys.length - 1);
      const child = (items[slot] = (items[slot] as BareSortedTree<K, V>).with(key, value));
      size += child.size - sizes[slot];
      sizes[slot] = child.size;
    } else if (keys[slot] === key) items[slot] = value;
    else {
      (keys = keys.slice()).splice(slot, 0, key);
      items.splice(slot, 0, value);
      size++;
    }
    return new BareSortedTree(keys, items, sizes, size);
  }
}
