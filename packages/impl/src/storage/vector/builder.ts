/* Builds vectors. One grows at its right edge, filling each node before it starts the next, so that a dense tree stays dense. */
import { IllegalArgumentError } from '@rich-collections/api';
import { Branch, branchOf, isDense, isLeaf, lastChildOf, sizeOf, spliced, WIDTH, type Node } from './node.js';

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
  return hasRoom(root, elements.length) ? extend(root, elements) : rootOver(grow(root, elements));
}

/** The tree of one or more nodes of one height. */
export function rootOver<T>(nodes: Node<T>[]): Node<T> {
  while (nodes.length > 1) nodes = chunksOf(nodes).map(branchOf);
  return nodes[0];
}

/** Whether `count` more elements fit in the last leaf of a dense tree or, if that is full, in one new leaf beside it. */
function hasRoom<T>(root: Node<T>, count: number): boolean {
  const size = sizeOf(root);
  if (isLeaf(root)) return size + count <= WIDTH;
  return isDense(root) && (size % WIDTH) + count <= WIDTH && size % (WIDTH * WIDTH) !== 0;
}

/** Appends to a tree that has room, with no need to measure its children. This is the usual step of `newWith`. */
function extend<T>(node: Node<T>, elements: T[]): Node<T> {
  if (isLeaf(node)) return spliced(node, node.length, 0, elements);
  const children = node.children.slice();
  const last = lastChildOf(node);
  if (isLeaf(last) && last.length === WIDTH) children.push(elements);
  else children[children.length - 1] = extend(last, elements);
  return new Branch(children, undefined, node.shift, node.size + elements.length);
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
