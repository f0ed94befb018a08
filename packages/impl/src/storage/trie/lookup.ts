import { equals, type HashingStrategy } from '@rich-collections/api';
import { hashBy } from '../../support/hashing.js';
import { ABSENT, type Absent } from '../../support/iterators.js';
import { bitAt, rank, type TrieNode } from './node.js';
import { BITS_PER_LEVEL } from './shape.js';

function isSameKey<K>(strategy: HashingStrategy<K> | undefined, stored: K, key: K): boolean {
  return strategy === undefined ? stored === key || equals(stored, key) : strategy.equals(stored, key);
}

/** Which entry of `node` has `key`, whose hash code picks `bit` there, or -1. */
export function entryOf<K>(
  node: TrieNode<K, unknown>,
  bit: number,
  key: K,
  strategy: HashingStrategy<K> | undefined,
): number {
  if ((node.entryMap & bit) !== 0) {
    const entry = rank(node.entryMap, bit);
    return isSameKey(strategy, node.keyAt(entry), key) ? entry : -1;
  }
  if ((node.entryMap | node.childMap) !== 0) return -1;
  let entry = node.stamps.length - 1;
  while (entry >= 0 && !isSameKey(strategy, node.keyAt(entry), key)) entry--;
  return entry;
}

export function lookUp<K, V>(root: TrieNode<K, V>, key: K, strategy: HashingStrategy<K> | undefined): V | Absent {
  const code = hashBy(strategy, key);
  for (let node = root, shift = 0; ; shift += BITS_PER_LEVEL) {
    const bit = bitAt(code, shift);
    if ((node.childMap & bit) === 0) {
      const entry = entryOf(node, bit, key, strategy);
      return entry < 0 ? ABSENT : node.valueAt(entry);
    }
    node = node.childIn(node.slotOfChild(bit));
  }
}
