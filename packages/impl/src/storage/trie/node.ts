/*
 * A node of a hash trie. Invariants:
 *
 * - Each level takes the next bits of a key's hash code, which pick one bit of `entryMap` or `childMap`, never both.
 *   `slots` holds key, value, key, value… in the order of their bits, then the children in the reverse order of theirs.
 * - Once the 32 bits are spent, a collision node lists its entries, and both its bitmaps are 0.
 * - Every node but the root has two or more entries at or below it. So the keys alone decide the shape of a trie.
 * - Each entry has a stamp, which is greater the later its key was added. `first` is the least at or below the node.
 * - Only the draft that owns a node changes it, and only until that draft is sealed.
 *
 * All that depends on history is #private, so that deep comparisons see the contents and nothing else.
 */
import { BITS_PER_LEVEL } from './shape.js';

export const HASH_BITS = 32;

/** The owner of the nodes that no draft may change. */
export const NOBODY = 0;

let lastOwner = NOBODY;

/** An owner that no node has yet. It is a number, so that nodes do not keep their draft alive. */
export function newOwner(): number {
  return ++lastOwner;
}

/** The bit that `code` picks in a node that is `shift` bits deep. */
export function bitAt(code: number, shift: number): number {
  return 1 << ((code >>> shift) & ((1 << BITS_PER_LEVEL) - 1));
}

/** How many bits of `bitmap` are set below `bit`. */
export function rank(bitmap: number, bit: number): number {
  let bits = bitmap & (bit - 1);
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export class TrieNode<K, V> {
  readonly #stamps: readonly number[];
  readonly #owner: number;
  #first: number;

  constructor(
    readonly entryMap: number,
    readonly childMap: number,
    readonly slots: unknown[],
    stamps: readonly number[],
    first: number,
    owner: number,
  ) {
    this.#stamps = stamps;
    this.#owner = owner;
    this.#first = first;
  }

  /** One for each entry of this node. */
  get stamps(): readonly number[] {
    return this.#stamps;
  }

  get first(): number {
    return this.#first;
  }

  // The casts of these three rest on the layout of `slots`.
  keyAt(entry: number): K {
    return this.slots[2 * entry] as K;
  }

  valueAt(entry: number): V {
    return this.slots[2 * entry + 1] as V;
  }

  childIn(slot: number): TrieNode<K, V> {
    return this.slots[slot] as TrieNode<K, V>;
  }

  slotOfChild(bit: number): number {
    return this.slots.length - 1 - rank(this.childMap, bit);
  }

  /** This node with another value or child: changed in place if `owner` has it, or else copied. */
  withSlot(slot: number, content: unknown, owner: number): TrieNode<K, V> {
    const isOwned = owner !== NOBODY && owner === this.#owner;
    const slots = isOwned ? this.slots : this.slots.slice();
    slots[slot] = content;
    return isOwned ? this : new TrieNode(this.entryMap, this.childMap, slots, this.#stamps, this.#first, owner);
  }

  /** Mends `first` after the entry with `stamp` has gone. The node must be new, or the editing draft's own. */
  forget(stamp: number): this {
    if (stamp !== this.#first || this.slots.length === 0) return this;
    let first = Infinity;
    for (const each of this.#stamps) first = Math.min(first, each);
    for (let slot = 2 * this.#stamps.length; slot < this.slots.length; slot++) {
      first = Math.min(first, this.childIn(slot).#first);
    }
    this.#first = first;
    return this;
  }
}

/** The root of every empty trie. Its `first` is the stamp that the first key will get. */
export const EMPTY_NODE: TrieNode<never, never> = new TrieNode(0, 0, [], [], 0, NOBODY);
