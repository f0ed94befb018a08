/* Compares two tries that hash alike. As the keys decide the shape, node meets node, and shared nodes are skipped. */
import { Branch, entriesIn, type Entry, type TrieNode } from './node.js';
import { StampSearch } from './stamp-search.js';

type Subtree<K, V> = TrieNode<K, V> | undefined;

/**
 * Whether `accepts` holds for each two subtrees that stand in the same place and are not shared, from the top down. They
 * are the `lowest` unless both are branches.
 */
function everyUnshared<K, V>(
  a: Subtree<K, V>,
  b: Subtree<K, V>,
  accepts: (a: Subtree<K, V>, b: Subtree<K, V>, lowest: boolean) => boolean,
): boolean {
  if (a === b) return true;
  if (!(a instanceof Branch && b instanceof Branch)) return accepts(a, b, true);
  if (!accepts(a, b, false)) return false;
  for (let places = a.bitmap | b.bitmap, i = 0, j = 0; places !== 0; places &= places - 1) {
    const bit = places & -places;
    const inA = (a.bitmap & bit) === 0 ? undefined : a.children[i++];
    const inB = (b.bitmap & bit) === 0 ? undefined : b.children[j++];
    if (inA !== inB && !everyUnshared(inA, inB, accepts)) return false;
  }
  return true;
}

/**
 * Whether each entry of one trie has a partner with the `sameKey` in the other, and `agrees` with it. No two keys are
 * compared twice, and a key that has found its partner is not tried again: keys may be deeply nested collections.
 */
export function matchNodes<K, V>(
  one: Subtree<K, V>,
  other: Subtree<K, V>,
  sameKey: (inA: K, inB: K) => boolean,
  agrees: (inA: Entry<K, V>, inB: Entry<K, V>) => boolean,
): boolean {
  return everyUnshared(one, other, (a, b, lowest) => {
    if (a === undefined || b === undefined || a.count !== b.count) return false;
    if (!lowest) return true;
    const unmatched = entriesIn(b);
    for (const entry of entriesIn(a)) {
      const index = unmatched.findIndex((each) => entry.code === each.code && sameKey(entry.key, each.key));
      if (index < 0 || !agrees(entry, unmatched[index])) return false;
      unmatched[index] = unmatched[unmatched.length - 1];
      unmatched.pop();
    }
    return true;
  });
}

/** For each trie, the entries in the subtrees that it does not share with the other. */
export function entriesApart<K, V>(one: Subtree<K, V>, other: Subtree<K, V>): Entry<K, V>[][] {
  const apart: Entry<K, V>[][] = [[], []];
  everyUnshared(one, other, (a, b, lowest) => {
    if (lowest) entriesIn(a, apart[0]);
    if (lowest) entriesIn(b, apart[1]);
    return true;
  });
  return apart;
}

/**
 * For each trie, in its order, the entries that the other may lack: each one that is left out is in both, with the very
 * same key and value. It runs no user's code.
 */
export function unsharedTrieEntries<K, V>(one: Subtree<K, V>, other: Subtree<K, V>): Entry<K, V>[][] {
  const ours: Entry<K, V>[] = [];
  const theirs: Entry<K, V>[] = [];
  everyUnshared(one, other, (a, b, lowest) => {
    if (!lowest) return true;
    const others = entriesIn(b);
    // Two versions of a chain are in the same order, so each search goes on from the last match.
    let next = 0;
    for (const entry of entriesIn(a)) {
      let twin = next;
      while (twin < others.length && !areTwins(entry, others[twin])) twin++;
      if (twin === others.length) ours.push(entry);
      else {
        while (next < twin) theirs.push(others[next++]);
        next++;
      }
    }
    while (next < others.length) theirs.push(others[next++]);
    return true;
  });
  return [ours, theirs].map((entries) => entries.sort((a, b) => a.stamp - b.stamp));
}

function areTwins<K, V>(a: Entry<K, V>, b: Entry<K, V>): boolean {
  return Object.is(a.key, b.key) && Object.is(a.value, b.value);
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
  const befores = new StampSearch(original!, -1);
  const afters = new StampSearch(edited!, -1);
  for (let left = edited!.count; left > 0; left--) {
    const after = afters.next();
    if (after.stamp < firstPutBack) break;
    if (!Object.is(befores.next().key, after.key)) return false;
  }
  return true;
}
