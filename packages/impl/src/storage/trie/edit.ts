import type { HashingStrategy } from '@rich-collections/api';
import { hashBy } from '../../support/hashing.js';
import { ABSENT, type Absent } from '../../support/iterators.js';
import { entryOf } from './lookup.js';
import { bitAt, HASH_BITS, rank, TrieNode } from './node.js';
import { BITS_PER_LEVEL } from './shape.js';

const NO_STAMPS: readonly number[] = [];

/**
 * One change to one key of a trie, on behalf of `owner`. Keys are hashed and compared on the way down, and nodes
 * changed on the way up, so a `hashCode` or `equals` that throws changes nothing.
 */
export class Edit<K, V> {
  /** The value that the key had. */
  previous: V | Absent = ABSENT;
  private removedStamp: number = -1;
  readonly key: K;
  private readonly code: number;

  constructor(
    key: K,
    private readonly strategy: HashingStrategy<K> | undefined,
    private readonly owner: number,
  ) {
    // As in a native Map, -0 is stored as 0. The cast follows from the comparison.
    this.key = key === 0 ? (0 as K) : key;
    this.code = hashBy(strategy, this.key);
  }

  /** `node` with `value` for the key. A new key gets `stamp`, which is greater than any in the trie. */
  put(node: TrieNode<K, V>, shift: number, value: V, stamp: number): TrieNode<K, V> {
    const { key, owner } = this;
    const bit = bitAt(this.code, shift);
    if ((node.childMap & bit) !== 0) {
      const slot = node.slotOfChild(bit);
      const child = node.childIn(slot);
      const changed = this.put(child, shift + BITS_PER_LEVEL, value, stamp);
      return changed === child ? node : node.withSlot(slot, changed, owner);
    }
    const found = entryOf(node, bit, key, this.strategy);
    if (found >= 0) {
      this.previous = node.valueAt(found);
      return Object.is(this.previous, value) ? node : node.withSlot(2 * found + 1, value, owner);
    }
    const { entryMap, childMap, slots, stamps, first } = node;
    if (shift >= HASH_BITS) return new TrieNode(0, 0, [...slots, key, value], [...stamps, stamp], first, owner);
    const entry = rank(entryMap, bit);
    if ((entryMap & bit) === 0) {
      const grown = slots.toSpliced(2 * entry, 0, key, value);
      return new TrieNode(entryMap | bit, childMap, grown, stamps.toSpliced(entry, 0, stamp), first, owner);
    }
    const code = hashBy(this.strategy, node.keyAt(entry));
    const child = this.fork(node, entry, code, shift + BITS_PER_LEVEL, value, stamp);
    const moved = slots.toSpliced(2 * entry, 2).toSpliced(node.slotOfChild(bit) - 1, 0, child);
    return new TrieNode(entryMap ^ bit, childMap | bit, moved, stamps.toSpliced(entry, 1), first, owner);
  }

  /** `node` without the key. The result may have one entry left, which its parent then takes in. */
  remove(node: TrieNode<K, V>, shift: number): TrieNode<K, V> {
    const { entryMap, childMap, slots, stamps, first } = node;
    const bit = bitAt(this.code, shift);
    if ((childMap & bit) === 0) {
      const found = entryOf(node, bit, this.key, this.strategy);
      if (found < 0) return node;
      this.previous = node.valueAt(found);
      this.removedStamp = stamps[found];
      const [rest, restStamps] = [slots.toSpliced(2 * found, 2), stamps.toSpliced(found, 1)];
      return new TrieNode<K, V>(entryMap & ~bit, childMap, rest, restStamps, first, this.owner).forget(stamps[found]);
    }
    const slot = node.slotOfChild(bit);
    const child = this.remove(node.childIn(slot), shift + BITS_PER_LEVEL);
    if (this.previous === ABSENT) return node;
    if (child.childMap !== 0 || child.stamps.length > 1) {
      return node.withSlot(slot, child, this.owner).forget(this.removedStamp);
    }
    const entry = rank(entryMap, bit);
    const moved = slots.toSpliced(slot, 1).toSpliced(2 * entry, 0, child.keyAt(0), child.valueAt(0));
    const movedStamps = stamps.toSpliced(entry, 0, child.first);
    const parent = new TrieNode<K, V>(entryMap | bit, childMap ^ bit, moved, movedStamps, first, this.owner);
    return parent.forget(this.removedStamp);
  }

  /** A subtree of two entries: the new one, and an older one of `node`, whose key has the hash code `code`. */
  private fork(
    node: TrieNode<K, V>,
    entry: number,
    code: number,
    shift: number,
    value: V,
    stamp: number,
  ): TrieNode<K, V> {
    const first = node.stamps[entry];
    const oldBit = shift < HASH_BITS ? bitAt(code, shift) : 0;
    const newBit = shift < HASH_BITS ? bitAt(this.code, shift) : 0;
    if (oldBit === newBit && oldBit !== 0) {
      const child = this.fork(node, entry, code, shift + BITS_PER_LEVEL, value, stamp);
      return new TrieNode(0, oldBit, [child], NO_STAMPS, first, this.owner);
    }
    const oldKey = node.keyAt(entry);
    const oldValue = node.valueAt(entry);
    return oldBit >>> 0 <= newBit >>> 0
      ? new TrieNode(oldBit | newBit, 0, [oldKey, oldValue, this.key, value], [first, stamp], first, this.owner)
      : new TrieNode(oldBit | newBit, 0, [this.key, value, oldKey, oldValue], [stamp, first], first, this.owner);
  }
}
