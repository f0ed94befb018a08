/* Adds entries with stamps that the caller chooses, so that a trie can follow the order of another. */
import type { KeyHashing } from './abstract-trie-table.js';
import { nodeOf } from './building.js';
import { Branch, entriesIn, NOBODY, placeAt, type Entry, type TrieNode } from './node.js';
import { BITS_PER_LEVEL } from './shape.js';
import { TrieTable } from './trie-table.js';

/** `table` with `entries`, whose keys and stamps it does not have. */
export function withStamped<K, V>(table: TrieTable<K, V>, entries: readonly Entry<K, V>[]): TrieTable<K, V> {
  let { root } = table;
  if (root === undefined && entries.length > 0) root = nodeOf(entries, 0, NOBODY);
  else for (const entry of entries) root = insertAnywhere(root, 0, entry);
  // The member is protected, and an accessor for it would be in every bundle.
  const { hashing } = table as unknown as { hashing: KeyHashing<K> };
  return new TrieTable(hashing, root, table.size + entries.length);
}

/** Like `insert`, for a stamp that need not be the greatest. */
function insertAnywhere<K, V>(node: TrieNode<K, V> | undefined, shift: number, entry: Entry<K, V>): TrieNode<K, V> {
  if (!(node instanceof Branch)) return nodeOf(entriesIn(node, [entry]), shift, NOBODY);
  const place = placeAt(entry.code, shift);
  const child = insertAnywhere(node.childAt(place), shift + BITS_PER_LEVEL, entry);
  const { bitmap, children, count, first, last } = node.withChild(place, child, 1, NOBODY);
  return new Branch(bitmap, children, count, NOBODY, Math.min(first, entry.stamp), Math.max(last, entry.stamp));
}
