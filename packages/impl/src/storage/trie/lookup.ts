import { equals, type HashingStrategy } from '@rich-collections/api';
import { Branch, placeAt, type Chain, type TrieNode } from './node.js';
import { BITS_PER_LEVEL } from './shape.js';

/** The chain in which a key with the hash code `code` belongs. */
export function chainFor<K, V>(root: TrieNode<K, V> | undefined, code: number): Chain<K, V> {
  let node = root;
  for (let shift = 0; node instanceof Branch; shift += BITS_PER_LEVEL) node = node.childAt(placeAt(code, shift));
  return node;
}

/** The entry for `key`, whose hash code is `code`. */
export function lookUp<K, V>(
  root: TrieNode<K, V> | undefined,
  code: number,
  key: K,
  strategy: HashingStrategy<K> | undefined,
): Chain<K, V> {
  let entry = chainFor(root, code);
  for (; entry !== undefined; entry = entry.next) {
    if (entry.code === code && (strategy ? strategy.equals(entry.key, key) : equals(entry.key, key))) break;
  }
  return entry;
}

/** The entry of `chain` that has this very `key`. It runs no user's code. */
export function lookUpIdentical<K, V>(chain: Chain<K, V>, key: K): Chain<K, V> {
  let entry = chain;
  while (entry !== undefined && !Object.is(entry.key, key)) entry = entry.next;
  return entry;
}
