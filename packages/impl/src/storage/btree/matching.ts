// Compares two B+trees of one size, at the cost of their difference: the nodes that they share are skipped.
import { equals, hash, type Predicate2 } from '@rich-collections/api';
import { matchLeaves } from '../../support/trees.js';
import type { BTree } from './btree.js';
import { childAt, TREE_SHAPE, valueAt, type Node } from './node.js';

interface Entry {
  readonly key: unknown;
  readonly value: unknown;
}

/** Whether the two have the `same` key and, if asked, value at each position. */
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
 * Whether two trees with one comparator have equal keys and, if asked, values, by the default rule. A comparator may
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

function areEqual(a: Entry, b: Entry): boolean {
  return equals(a.key, b.key) && equals(a.value, b.value);
}

/** For each tree, the leaves that the other does not have, in order. */
function unsharedLeaves(one: Node<unknown>, other: Node<unknown>): Node<unknown>[][] {
  let levels = [[one], [other]];
  for (let height = Math.max(TREE_SHAPE.heightOf(one), TREE_SHAPE.heightOf(other)); ; height--) {
    const sets = levels.map((nodes) => new Set(nodes));
    levels = levels.map((nodes, side) => nodes.filter((node) => !sets[1 - side].has(node)));
    if (height === 0) return levels;
    // The root of the lower tree waits until the other has come down to its height.
    const open = (node: Node<unknown>): Node<unknown>[] =>
      TREE_SHAPE.heightOf(node) < height ? [node] : node.keys.map((_, slot) => childAt(node, slot));
    levels = levels.map((nodes) => nodes.flatMap(open));
  }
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
  const byKey = new Map(theirs.map((entry) => [entry.key, entry]));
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
