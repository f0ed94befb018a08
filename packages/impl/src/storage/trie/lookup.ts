import { equals, type HashingStrategy } from '@rich-collections/api';
import { Branch, placeAt, type Chain, type Entry, type TrieNode } from './node.js';
import { BITS_PER_LEVEL } from './shape.js';

/** The entry for `key`, whose hash code is `code`, in a whole trie or in a chain. */
export function lookUp<K, V>(
  root: TrieNode<K, V> | undefined,
  code: number,
  key: K,
  strategy: HashingStrategy<K> | undefined,
): Entry<K, V> | undefined {
  let node = root;
  for (let shift = 0; node instanceof Branch; shift += BITS_PER_LEVEL) node = node.childAt(placeAt(code, shift));
  for (let entry: Chain<K, V> = node; entry !== undefined; entry = entry.next) {
    if (entry.code === code && (strategy ? strategy.equals(entry.key, key) : equals(entry.key, key))) return entry;
  }
  return undefined;
}
