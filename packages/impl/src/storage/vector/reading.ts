/* Reads a vector a leaf at a time. */
import type { Predicate2 } from '@rich-collections/api';
import { Cursor, type Reader, type Step } from '../../traversal/cursor.js';
import { UNCHANGING } from '../../traversal/revision.js';
import { toArray } from '../../traversal/visiting.js';
import { matchLeaves, type TreeShape } from '../trees/matching.js';
import { isLeaf, shiftOf, slotOf, startOf, type Branch, type Node } from './node.js';

/** A cursor whose segments are the leaves. */
export function leafCursor<T>(root: Node<T>, step: Step = 1): Cursor<T> {
  if (isLeaf(root)) return new Cursor(root, UNCHANGING, step, 0, root.length);
  const read: Reader = (cursor) => {
    const { position } = cursor;
    let node: Node<T> = root;
    let offset = 0;
    while (!isLeaf(node)) {
      const slot: number = slotOf(node, position - offset);
      offset += startOf(node, slot);
      node = node.children[slot];
    }
    return cursor.lend(offset, node);
  };
  return Cursor.reading(read, UNCHANGING, step, 0, root.size);
}

/** The elements in a new array. */
export function elementsOf<T>(root: Node<T>): T[] {
  return isLeaf(root) ? root.slice() : toArray(leafCursor(root), root.size);
}

const TREE_SHAPE: TreeShape<Node<unknown>> = {
  heightOf: shiftOf,
  lengthOf: (node) => (isLeaf(node) ? node : node.children).length,
  childAt: (branch, slot) => (branch as Branch<unknown>).children[slot], // It is asked only of branches.
};

/** Whether two trees of one size have the `same` elements. It skips each node that both have at the same position. */
export function haveSameElements<T>(first: Node<T>, second: Node<T>, same: Predicate2<T, T>): boolean {
  return matchLeaves(first, second, TREE_SHAPE, (a, i, b, j, count) => {
    // It is given only leaves.
    for (const end = i + count; i < end; i++, j++) if (!same((a as T[])[i], (b as T[])[j])) return false;
    return true;
  });
}
