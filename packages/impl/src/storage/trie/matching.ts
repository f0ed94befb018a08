/* Compares two tries that hash alike. As the keys decide the shape, node meets node, and shared nodes are skipped. */
import { Branch, entriesIn, type Entry, type TrieNode } from './node.js';
import { Cursor } from './ordering.js';

/**
 * Whether each entry of one trie has a partner with the `sameKey` in the other, and `agrees` with it. No two keys are
 * compared twice, and a key that has found its partner is not tried again: keys may be deeply nested collections.
 */
export function matchNodes<K, V>(
  a: TrieNode<K, V> | undefined,
  b: TrieNode<K, V> | undefined,
  sameKey: (inA: K, inB: K) => boolean,
  agrees: (inA: Entry<K, V>, inB: Entry<K, V>) => boolean,
): boolean {
  if (a === b) return true;
  if (a === undefined || b === undefined || a.count !== b.count) return false;
  if (a instanceof Branch && b instanceof Branch) {
    if (a.bitmap !== b.bitmap) return false;
    for (let i = 0; i < a.children.length; i++) {
      if (!matchNodes(a.children[i], b.children[i], sameKey, agrees)) return false;
    }
    return true;
  }
  const unmatched = entriesIn(b);
  for (const entry of entriesIn(a)) {
    const index = unmatched.findIndex((other) => entry.code === other.code && sameKey(entry.key, other.key));
    if (index < 0 || !agrees(entry, unmatched[index])) return false;
    unmatched[index] = unmatched[unmatched.length - 1];
    unmatched.pop();
  }
  return true;
}

/**
 * Whether `edited`, which was derived from `original`, has the very same keys and, if asked, values, in the same order.
 *
 * Keys that have the same stamps in both are in the same order. A key with another stamp was removed and put back, as
 * was every key after it. Only those are compared by position, from the end, so this costs no more than the edits did.
 */
export function areIdentical<K, V>(
  original: TrieNode<K, V> | undefined,
  edited: TrieNode<K, V> | undefined,
  compareValues: boolean,
): boolean {
  let firstPutBack = Infinity;
  const haveSameContents = matchNodes(original, edited, Object.is, (before, after) => {
    if (before.stamp !== after.stamp) firstPutBack = Math.min(firstPutBack, after.stamp);
    return !compareValues || Object.is(before.value, after.value);
  });
  if (!haveSameContents || firstPutBack === Infinity) return haveSameContents;
  const befores = new Cursor(original, -1);
  const afters = new Cursor(edited, -1);
  for (let after = afters.next(); after !== undefined && after.stamp >= firstPutBack; after = afters.next()) {
    if (!Object.is(befores.next()?.key, after.key)) return false;
  }
  return true;
}
