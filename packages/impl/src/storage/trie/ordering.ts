import type { TrieNode } from './node.js';

/** How many times wider than the last each window of stamps is. */
const GROWTH = 16;

/** Placing entries by stamp beats sorting them, up to this many stamps for each entry. */
const MAX_SPARSENESS = 8;

/** The positions of `stamps`, from that of the least, which is `least`, to that of the greatest. */
function inOrder(stamps: readonly number[], least: number): number[] {
  let span = 0;
  for (const stamp of stamps) span = Math.max(span, stamp - least + 1);
  if (span > MAX_SPARSENESS * stamps.length) return stamps.map((_, i) => i).sort((a, b) => stamps[a] - stamps[b]);
  const places = new Array<number>(span).fill(-1);
  for (let i = 0; i < stamps.length; i++) places[stamps[i] - least] = i;
  return span === stamps.length ? places : places.filter((position) => position >= 0);
}

/**
 * Steps through a trie in insertion order. It fetches the entries in windows of stamps that start at one and grow, and
 * skips each subtree that starts after the window. So the first entries cost O(log n), and all of them a few walks.
 */
export class Cursor<K, V> {
  private keys: K[] = [];
  private values: V[] = [];
  private order: number[] = [];
  private position: number = 0;
  private width: number = 1;
  /** The least stamp that has not been fetched, or Infinity. */
  private upcoming: number;

  constructor(
    private readonly root: TrieNode<K, V>,
    private readonly size: number,
  ) {
    this.upcoming = size === 0 ? Infinity : root.first;
  }

  /** Whether there is an entry for `take`. */
  hasNext(): boolean {
    if (this.position < this.order.length) return true;
    if (this.upcoming === Infinity) return false;
    const from = this.upcoming;
    const stamps: number[] = [];
    this.keys = [];
    this.values = [];
    this.upcoming = Infinity;
    this.fetch(this.root, from, this.width * GROWTH > this.size ? Infinity : from + this.width, stamps);
    this.order = inOrder(stamps, from);
    this.position = 0;
    this.width *= GROWTH;
    return true;
  }

  /** The result of `project` for the next entry. */
  take<R>(project: (key: K, value: V) => R): R {
    const index = this.order[this.position++];
    return project(this.keys[index], this.values[index]);
  }

  private fetch(node: TrieNode<K, V>, from: number, to: number, fetched: number[]): void {
    const { stamps, slots } = node;
    for (let entry = 0; entry < stamps.length; entry++) {
      const stamp = stamps[entry];
      if (stamp >= to) this.upcoming = Math.min(this.upcoming, stamp);
      else if (stamp >= from) {
        fetched.push(stamp);
        this.keys.push(node.keyAt(entry));
        this.values.push(node.valueAt(entry));
      }
    }
    for (let slot = 2 * stamps.length; slot < slots.length; slot++) {
      const child = node.childIn(slot);
      if (child.first < to) this.fetch(child, from, to, fetched);
      else this.upcoming = Math.min(this.upcoming, child.first);
    }
  }
}
