/* Grows a vector at its right edge, filling each node before it starts the next, so that a dense tree stays dense. */
import { IllegalArgumentError } from '@rich-collections/api';
import { Branch, branchOf, isDense, isLeaf, lastChildOf, WIDTH, type Node } from './node.js';

/** Shared structure lets a list double without using memory, until its indexes would no longer be exact. */
export function checkSize(size: number): void {
  if (size > Number.MAX_SAFE_INTEGER) {
    throw new IllegalArgumentError(`A list holds at most ${Number.MAX_SAFE_INTEGER} elements, but got ${size}`);
  }
}

/** The tree of `elements`, which it takes over. */
export function build<T>(elements: T[]): Node<T> {
  return rootOver(chunksOf(elements));
}

/** The tree with `elements`, which it takes over, at its end. O(log n + m). */
export function appendAll<T>(root: Node<T>, elements: T[]): Node<T> {
  if (elements.length === 0) return root;
  return elements.length <= WIDTH && hasRoomForLeaf(root) ? addLeaf(root, elements) : rootOver(grow(root, elements));
}

/** The tree of one or more nodes of one height. */
export function rootOver<T>(nodes: Node<T>[]): Node<T> {
  while (nodes.length > 1) nodes = chunksOf(nodes).map(branchOf);
  return nodes[0];
}

/** Whether `root` is a dense branch whose last leaf is full, though the parent of that leaf is not. */
function hasRoomForLeaf<T>(root: Node<T>): root is Branch<T> {
  return !isLeaf(root) && isDense(root) && root.size % WIDTH === 0 && root.size % (WIDTH * WIDTH) !== 0;
}

/** The usual step of a run of `newWith`, which has no need to measure any children. */
function addLeaf<T>(branch: Branch<T>, leaf: T[]): Branch<T> {
  const children = branch.children.slice();
  const last = lastChildOf(branch);
  if (isLeaf(last)) children.push(leaf);
  else children[children.length - 1] = addLeaf(last, leaf);
  return new Branch(children, undefined, branch.shift, branch.size + leaf.length);
}

/** The nodes, as high as `node`, that hold its elements and then `elements`. */
function grow<T>(node: Node<T>, elements: T[]): Node<T>[] {
  if (isLeaf(node)) return chunksOf(node.concat(elements));
  return chunksOf(node.children.slice(0, -1).concat(grow(lastChildOf(node), elements))).map(branchOf);
}

function chunksOf<E>(entries: E[]): E[][] {
  if (entries.length <= WIDTH) return [entries];
  const chunks: E[][] = [];
  for (let from = 0; from < entries.length; from += WIDTH) chunks.push(entries.slice(from, from + WIDTH));
  return chunks;
}
