import { Branch, type Chain, type Entry, type TrieNode } from './node.js';

/** How many times wider than the last each window of stamps is. */
const GROWTH = 16;

/** About how many entries are looked at to fetch one. Once a window costs a whole walk, it takes all that is left. */
const COST_PER_ENTRY = 256;

/** Placing entries by stamp beats sorting them, up to this many stamps for each entry. */
const MAX_SPARSENESS = 4;

/**
 * Steps through a trie in insertion order. It fetches the entries in windows of stamps that start at one and grow, and
 * skips each branch that starts after the window. So the first entry costs O(log n), and all of them little over a walk.
 */
export class Cursor<K, V> {
  /** The fetched entries in order, perhaps with holes. */
  private window: Entry<K, V>[] = [];
  private position: number = 0;
  private width: number = 1;
  /** The least stamp that has not been fetched, or `end`. */
  private upcoming: number;

  /** Every stamp is less than `end`. */
  constructor(
    private readonly root: TrieNode<K, V> | undefined,
    private readonly end: number,
  ) {
    this.upcoming = root?.first ?? end;
  }

  /** The next entry, or undefined after the last. */
  next(): Entry<K, V> | undefined {
    while (this.position < this.window.length) {
      const entry = this.window[this.position++];
      if (entry !== undefined) return entry;
    }
    const { root, end, width, upcoming: from } = this;
    if (root === undefined || from === end) return undefined;
    const to = width > 1 && width * COST_PER_ENTRY > root.count ? end : from + width;
    const isSparse = to - from > MAX_SPARSENESS * root.count;
    this.window = isSparse ? [] : new Array(to - from);
    this.upcoming = end;
    this.fetch(root, from, to, isSparse);
    if (isSparse) this.window.sort((a, b) => a.stamp - b.stamp);
    this.width *= GROWTH;
    this.position = 1;
    return this.window[0];
  }

  private fetch(node: TrieNode<K, V>, from: number, to: number, isSparse: boolean): void {
    if (!(node instanceof Branch)) {
      for (let entry: Chain<K, V> = node; entry !== undefined; entry = entry.next) {
        const { stamp } = entry;
        if (stamp >= to) this.upcoming = Math.min(this.upcoming, stamp);
        else if (stamp >= from) this.window[isSparse ? this.window.length : stamp - from] = entry;
      }
    } else if (node.first < to) {
      for (const child of node.children) this.fetch(child, from, to, isSparse);
    } else {
      this.upcoming = Math.min(this.upcoming, node.first);
    }
  }
}
