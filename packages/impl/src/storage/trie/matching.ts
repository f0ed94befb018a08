import type { TrieNode } from './node.js';

/** Compares an entry of one node with an entry of another. */
export type EntryMatcher<K, V> = (a: TrieNode<K, V>, inA: number, b: TrieNode<K, V>, inB: number) => boolean;

/**
 * Whether two tries that hash alike have matching entries. As the keys decide the shape, it compares node with node,
 * and skips those that are shared.
 */
export function matchNodes<K, V>(a: TrieNode<K, V>, b: TrieNode<K, V>, match: EntryMatcher<K, V>): boolean {
  if (a === b) return true;
  if (a.entryMap !== b.entryMap || a.childMap !== b.childMap || a.slots.length !== b.slots.length) return false;
  const isCollision = a.entryMap === 0;
  for (let entry = 0; entry < a.stamps.length; entry++) {
    if (!(isCollision ? b.stamps.some((_, other) => match(a, entry, b, other)) : match(a, entry, b, entry)))
      return false;
  }
  for (let slot = 2 * a.stamps.length; slot < a.slots.length; slot++) {
    if (!matchNodes(a.childIn(slot), b.childIn(slot), match)) return false;
  }
  return true;
}
