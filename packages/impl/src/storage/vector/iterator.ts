/* Reads a vector a leaf at a time. Recursion goes only as deep as the tree is high. */
import type { Predicate2 } from '@rich-collections/api';
import { newArray } from '../../support/arrays.js';
import { NativeIterator, stepOf } from '../../support/iterators.js';
import { Span, UNCHANGING, type Loop } from '../../support/segments.js';
import type { Visitor } from '../../support/traversal.js';
import { matchLeaves, type TreeShape } from '../../support/trees.js';
import type { Indexed } from '../list/list-store.js';
import { isLeaf, shiftOf, sizeOf, slotOf, startOf, type Branch, type Node } from './node.js';

/** An iterator, and a reader by index that remembers its leaf, so that a walk in either direction is O(1) a step. */
export class Cursor<T> extends NativeIterator<T> implements Indexed<T> {
  readonly size: number;
  readonly version: number = 0;
  private leaf: T[] = [];
  private leafStart: number = 0;
  private position: number = 0;

  constructor(private readonly root: Node<T>) {
    super();
    this.size = sizeOf(root);
  }

  get(index: number): T {
    if (index < this.leafStart || index - this.leafStart >= this.leaf.length) this.seek(index);
    return this.leaf[index - this.leafStart];
  }

  override next(): IteratorResult<T, undefined> {
    const done = this.position === this.size;
    return stepOf(done ? undefined : this.get(this.position++), done);
  }

  private seek(index: number): void {
    let node = this.root;
    let start = 0;
    while (!isLeaf(node)) {
      const slot = slotOf(node, index - start);
      start += startOf(node, slot);
      node = node.children[slot];
    }
    this.leaf = node;
    this.leafStart = start;
  }
}

/** Runs `loop` on the elements from the last to the first. */
export function runLoopBackward<T, A, B, C>(node: Node<T>, loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
  if (isLeaf(node)) return loop(new Span(node, UNCHANGING, node.length - 1, -1, -1), a, b, c);
  const { children } = node;
  for (let i = children.length - 1; i >= 0; i--) if (runLoopBackward(children[i], loop, a, b, c)) return true;
  return false;
}

export function runLoopOnLeaves<T, A, B, C>(node: Node<T>, loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
  if (isLeaf(node)) return loop(new Span(node), a, b, c);
  const { children } = node;
  for (let i = 0; i < children.length; i++) if (runLoopOnLeaves(children[i], loop, a, b, c)) return true;
  return false;
}

/** The elements in a new array. */
export function elementsOf<T>(root: Node<T>): T[] {
  if (isLeaf(root)) return root.slice();
  const elements = newArray<T>(root.size);
  let size = 0;
  someLeaf(root, (leaf) => {
    for (let i = 0; i < leaf.length; i++) elements[size + i] = leaf[i];
    size += leaf.length;
    return false;
  });
  return elements;
}

function someLeaf<T>(node: Node<T>, visit: Visitor<T[]>): boolean {
  return isLeaf(node) ? visit(node) : node.children.some((child) => someLeaf(child, visit));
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
