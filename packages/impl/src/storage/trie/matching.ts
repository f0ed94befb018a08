import { Branch, entriesIn, type Entry, type TrieNode } from './node.js';

/**
 * Whether each entry of one trie has a match in another that hashes alike, and none is left over. As the keys decide the
 * shape, it compares node with node, and skips those that are shared.
 */
export function matchNodes<K, V>(
  a: TrieNode<K, V> | undefined,
  b: TrieNode<K, V> | undefined,
  match: (inA: Entry<K, V>, inB: Entry<K, V>) => boolean,
): boolean {
  if (a === b) return true;
  if (a === undefined || b === undefined || a.count !== b.count) return false;
  if (a instanceof Branch && b instanceof Branch) {
    return a.bitmap === b.bitmap && a.children.every((child, index) => matchNodes(child, b.children[index], match));
  }
  const others = entriesIn(b);
  return entriesIn(a).every((entry) => others.some((other) => entry.code === other.code && match(entry, other)));
}
