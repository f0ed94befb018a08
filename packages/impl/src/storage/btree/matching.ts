// Compares two B+trees at the cost of their difference: the nodes that they share are skipped.
import { equals, hash, type Predicate2 } from '@rich-collections/api';
import { isWideBigInt } from '../../support/hashing.js';
import { matchLeaves } from '../trees/matching.js';
import type { BTree } from './btree.js';
import { childAt, TREE_SHAPE, valueAt, type Node } from './node.js';

interface Entry {
  readonly key: unknown;
  readonly value: unknown;
}

/** Whether two trees of one size have the `same` key and, if asked, value at each position. */
export function matchInOrder(
  one: Node<unknown>,
  other: Node<unknown>,
  compareValues: boolean,
  same: Predicate2<unknown, unknown>,
): boolean {
  return matchLeaves(one, other, TREE_SHAPE, (a, i, b, j, count) => {
    for (const end = i + count; i < end; i++, j++) {
      if (!same(a.keys[i], b.keys[j]) || (compareValues && !same(valueAt(a, i), valueAt(b, j)))) return false;
    }
    return true;
  });
}

/**
 * Whether two trees of one size and comparator have equal keys and, if asked, values, by the default rule. A comparator may
 * order equal keys differently, so a difference at one position settles it only for primitives in natural order. No pair
 * is compared twice, which would take exponential time where such trees nest.
 */
export function matchEntries<K>(one: BTree<K, unknown>, other: BTree<K, unknown>, compareValues: boolean): boolean {
  if (one.comparator === undefined && typeof one.root.keys[0] !== 'object') {
    return matchInOrder(one.root, other.root, compareValues, equals);
  }
  const [ours, theirs] = unsharedLeaves(one.root, other.root).map((leaves) => entriesIn(leaves, compareValues));
  const first = ours.findIndex((entry, index) => !areEqual(entry, theirs[index]));
  return first < 0 || matchInAnyOrder(ours.slice(first), theirs.slice(first));
}

/**
 * For each of two trees with one comparator, in order, the entries that the other may lack: each one that is left out is
 * in both, with the very same key and value. The comparator is asked only where the keys of the two part ways.
 */
export function unsharedTreeEntries(one: BTree<unknown, unknown>, other: BTree<unknown, unknown>): Entry[][] {
  const [a, b] = unsharedLeaves(one.root, other.root).map((leaves) => entriesIn(leaves, true));
  const ours: Entry[] = [];
  const theirs: Entry[] = [];
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    const isSameKey = Object.is(a[i].key, b[j].key);
    const isTwin = isSameKey && Object.is(a[i].value, b[j].value);
    const order = isSameKey ? 0 : one.compare(a[i].key, b[j].key);
    if (order <= 0 && !isTwin) ours.push(a[i]);
    if (order >= 0 && !isTwin) theirs.push(b[j]);
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  return [ours.concat(a.slice(i)), theirs.concat(b.slice(j))];
}

function areEqual(a: Entry, b: Entry): boolean {
  return equals(a.key, b.key) && equals(a.value, b.value);
}

/** For each tree, the leaves that the other does not have, in order. */
function unsharedLeaves(one: Node<unknown>, other: Node<unknown>): Node<unknown>[][] {
  let levels = [[one], [other]];
  for (let height = Math.max(TREE_SHAPE.heightOf(one), TREE_SHAPE.heightOf(other)); ; height--) {
    const [a, b] = levels;
    // Most shared nodes stand at the same index in both, and need no look-up.
    const ours = new Set(a.filter((node, i) => node !== b[i]));
    const theirs = b.filter((node, i) => node !== a[i] && !ours.delete(node));
    levels = [[...ours], theirs];
    if (height === 0) return levels;
    // The root of the lower tree waits until the other has come down to its height.
    levels = levels.map((nodes) =>
      nodes.length > 0 && TREE_SHAPE.heightOf(nodes[0]) < height ? nodes : childrenOf(nodes),
    );
  }
}

function childrenOf(branches: Node<unknown>[]): Node<unknown>[] {
  const children: Node<unknown>[] = [];
  for (const branch of branches) branch.keys.forEach((_, slot) => children.push(childAt(branch, slot)));
  return children;
}

function entriesIn(leaves: Node<unknown>[], withValues: boolean): Entry[] {
  const entries: Entry[] = [];
  for (const leaf of leaves)
    leaf.keys.forEach((key, slot) => entries.push({ key, value: withValues && valueAt(leaf, slot) }));
  return entries;
}

/** The first entries of the two are known to differ. */
function matchInAnyOrder(ours: Entry[], theirs: Entry[]): boolean {
  // Most entries of two copies of a leaf are the very same, and pair off without a call of a user's code.
  const unmatched = new Set(theirs);
  const byKey = new Map(theirs.filter(({ key }) => !isWideBigInt(key)).map((entry) => [entry.key, entry]));
  const rest = ours.filter(({ key, value }) => {
    const twin = byKey.get(key);
    return twin === undefined || !Object.is(twin.value, value) || !unmatched.delete(twin);
  });
  const byHash = new Map<number, Entry[]>();
  for (const entry of unmatched) {
    const code = hash(entry.key);
    if (byHash.get(code)?.push(entry) === undefined) byHash.set(code, [entry]);
  }
  return rest.every((entry) => {
    const candidates = byHash.get(hash(entry.key)) ?? [];
    const index = candidates.findIndex((each) => (entry !== ours[0] || each !== theirs[0]) && areEqual(entry, each));
    return index >= 0 && candidates.splice(index, 1).length > 0;
  });
}
