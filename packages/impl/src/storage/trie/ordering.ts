import { Branch, type Chain, type Entry, type TrieNode } from './node.js';

/** How many times wider than the last each window of stamps is. */
const GROWTH = 16;

/** About how many entries are looked at to fetch one. Once a window costs a whole walk, it takes all that is left. */
const COST_PER_ENTRY = 256;

/** Placing entries by stamp beats sorting them, up to this many stamps for each entry. */
const MAX_SPARSENESS = 8;

/** `entries` by stamp, the least of which is `least`. */
function inOrder<E extends { readonly stamp: number }>(entries: E[], least: number): E[] {
  let span = 0;
  for (const { stamp } of entries) span = Math.max(span, stamp - least + 1);
  if (span > MAX_SPARSENESS * entries.length) return entries.sort((a, b) => a.stamp - b.stamp);
  const places = new Array<E>(span);
  for (const entry of entries) places[entry.stamp - least] = entry;
  return span === entries.length ? places : places.filter(Boolean);
}

/**
 * Steps through a trie in insertion order. It fetches the entries in windows of stamps that start at one and grow, and
 * skips each branch that starts after the window. So the first entry costs O(log n), and all of them little over a walk.
 */
export class Cursor<K, V> {
  private window: Entry<K, V>[] = [];
  private position: number = 0;
  private width: number = 1;
  /** The least stamp that has not been fetched, or Infinity. */
  private upcoming: number;

  constructor(private readonly root: TrieNode<K, V> | undefined) {
    this.upcoming = root?.first ?? Infinity;
  }

  /** The next entry, or undefined after the last. */
  next(): Entry<K, V> | undefined {
    if (this.position < this.window.length) return this.window[this.position++];
    const { root, width, upcoming: from } = this;
    if (root === undefined || from === Infinity) return undefined;
    this.window = [];
    this.upcoming = Infinity;
    this.fetch(root, from, width > 1 && width * COST_PER_ENTRY > root.count ? Infinity : from + width);
    this.window = inOrder(this.window, from);
    this.width *= GROWTH;
    this.position = 1;
    return this.window[0];
  }

  private fetch(node: TrieNode<K, V>, from: number, to: number): void {
    if (!(node instanceof Branch)) {
      for (let entry: Chain<K, V> = node; entry !== undefined; entry = entry.next) {
        if (entry.stamp >= to) this.upcoming = Math.min(this.upcoming, entry.stamp);
        else if (entry.stamp >= from) this.window.push(entry);
      }
    } else if (node.first < to) {
      for (const child of node.children) this.fetch(child, from, to);
    } else {
      this.upcoming = Math.min(this.upcoming, node.first);
    }
  }
}
