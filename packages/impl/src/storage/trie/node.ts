/*
 * The nodes of a hash trie: branches, and chains of entries. Invariants:
 *
 * - Each level takes the next bits of a key's hash code, which pick one bit of a branch's `bitmap`. The children are in
 *   the order of their bits, and none is empty.
 * - A subtree is a chain exactly if it has at most MAX_CHAIN entries, or the 32 bits are spent. So the keys alone decide
 *   the shape of a trie. A chain is sorted by hash code or, beyond SORTED_DEPTH, from newest to oldest.
 * - Each entry has a stamp, which is greater the later its key was added. A node's `first` is the least within it,
 *   and its `last` the greatest.
 * - An entry never changes once it is in a trie. A branch is changed only by the draft that owns it, until that is sealed.
 *
 * Stamps and owners are #private, so that deep comparisons see the contents and not their history.
 */
import { BITS_PER_LEVEL, MAX_CHAIN } from './shape.js';

export type TrieNode<K, V> = Branch<K, V> | Entry<K, V>;

/** A chain is its first entry, or undefined if it is empty. */
export type Chain<K, V> = Entry<K, V> | undefined;

/** The owner of the branches that no draft may change. */
export const NOBODY = 0;

/** Stands for a branch's `first` or `last` once that entry has gone. Finding the next reads every child, so it is put off. */
const UNKNOWN = -1;

/** Whether `count` entries that are `shift` bits deep form a chain. */
export function fitsChain(count: number, shift: number): boolean {
  return count <= MAX_CHAIN || shift >= 32;
}

/** The place that `code` picks in a branch that is `shift` bits deep. */
export function placeAt(code: number, shift: number): number {
  return (code >>> shift) & ((1 << BITS_PER_LEVEL) - 1);
}

/** As in a native Map, -0 is stored as 0. */
export function storedKey<K>(key: K): K {
  return key === 0 ? (0 as K) : key; // A key that equals 0 is a number.
}

/** How many bits of `bitmap` are set below `bit`. */
function rank(bitmap: number, bit: number): number {
  let bits = bitmap & (bit - 1);
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function firstOf(nodes: readonly TrieNode<unknown, unknown>[]): number {
  let first = nodes[0].first;
  for (let i = 1; i < nodes.length; i++) first = Math.min(first, nodes[i].first);
  return first;
}

function lastOf(nodes: readonly TrieNode<unknown, unknown>[]): number {
  let last = nodes[0].last;
  for (let i = 1; i < nodes.length; i++) last = Math.max(last, nodes[i].last);
  return last;
}

/** A copy of `nodes` with one more, which has no spare capacity and no holes. */
function withInserted<N>(nodes: readonly N[], index: number, node: N): N[] {
  const copy = nodes.concat([node]);
  for (let i = nodes.length; i > index; i--) copy[i] = nodes[i - 1];
  copy[index] = node;
  return copy;
}

/** A key with its value, and the head of the chain that follows it. */
export class Entry<K, V> {
  readonly #stamp: number;

  constructor(
    readonly code: number,
    readonly key: K,
    readonly value: V,
    stamp: number,
    public next: Chain<K, V>,
  ) {
    this.#stamp = stamp;
  }

  get stamp(): number {
    return this.#stamp;
  }

  get count(): number {
    let count = 1;
    for (let entry = this.next; entry !== undefined; entry = entry.next) count++;
    return count;
  }

  get first(): number {
    let first = this.#stamp;
    for (let entry = this.next; entry !== undefined; entry = entry.next) first = Math.min(first, entry.#stamp);
    return first;
  }

  get last(): number {
    let last = this.#stamp;
    for (let entry = this.next; entry !== undefined; entry = entry.next) last = Math.max(last, entry.#stamp);
    return last;
  }

  withNext(next: Chain<K, V>): Entry<K, V> {
    return new Entry(this.code, this.key, this.value, this.#stamp, next);
  }
}

export class Branch<K, V> {
  readonly #owner: number;
  #first: number;
  #last: number;

  constructor(
    public bitmap: number,
    public children: TrieNode<K, V>[],
    public count: number,
    owner: number,
    first: number,
    last: number,
  ) {
    this.#owner = owner;
    this.#first = first;
    this.#last = last;
  }

  get first(): number {
    return this.#first === UNKNOWN ? (this.#first = firstOf(this.children)) : this.#first;
  }

  get last(): number {
    return this.#last === UNKNOWN ? (this.#last = lastOf(this.children)) : this.#last;
  }

  childAt(place: number): TrieNode<K, V> | undefined {
    const bit = 1 << place;
    return (this.bitmap & bit) === 0 ? undefined : this.children[rank(this.bitmap, bit)];
  }

  /** This branch with `child` at `place`, and `growth` more entries: changed in place if `owner` has it, or else copied. */
  withChild(place: number, child: TrieNode<K, V> | undefined, growth: number, owner: number): Branch<K, V> {
    const isOwned = owner !== NOBODY && owner === this.#owner;
    const bit = 1 << place;
    const index = rank(this.bitmap, bit);
    let { bitmap, children } = this;
    if (child === undefined) {
      bitmap ^= bit;
      children = children.slice();
      children.splice(index, 1);
    } else if ((bitmap & bit) === 0) {
      bitmap |= bit;
      children = withInserted(children, index, child);
    } else {
      if (!isOwned) children = children.slice();
      children[index] = child;
    }
    if (!isOwned) return new Branch(bitmap, children, this.count + growth, owner, this.#first, this.#last);
    this.bitmap = bitmap;
    this.children = children;
    this.count += growth;
    return this;
  }

  /** Takes account of a new entry's `stamp`. The branch must have come from `withChild` in this edit. */
  noteAdded(stamp: number): this {
    this.#last = stamp;
    return this;
  }

  /** The same after the entry with `stamp` has gone. */
  noteRemoved(stamp: number): this {
    if (stamp === this.#first) this.#first = UNKNOWN;
    if (stamp === this.#last) this.#last = UNKNOWN;
    return this;
  }
}

/** Adds the entries within `node` to `entries`, in no useful order, and gives them back. */
export function entriesIn<K, V>(node: TrieNode<K, V> | undefined, entries: Entry<K, V>[] = []): Entry<K, V>[] {
  if (node instanceof Branch) for (const child of node.children) entriesIn(child, entries);
  else for (let entry: Chain<K, V> = node; entry !== undefined; entry = entry.next) entries.push(entry);
  return entries;
}
