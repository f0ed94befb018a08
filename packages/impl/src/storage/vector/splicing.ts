/*
 * Cuts and joins vectors in O(log n). A result refers to no element outside it.
 *
 * A tree is firm if even its right edge is half full, the root aside. Only a firm tree can be joined on its right,
 * where that edge becomes its inside; joining two firm trees gives a firm one.
 */
import { appendAll, checkSize, rootOver } from './builder.js';
import {
  Branch,
  branchOf,
  HALF,
  isDense,
  isLeaf,
  lastChildOf,
  shiftOf,
  sizeOf,
  slotOf,
  spliced,
  startOf,
  WIDTH,
  type Node,
} from './node.js';

/** The elements from index `from` up to `to`. */
export function slice<T>(root: Node<T>, from: number, to: number): Node<T> {
  if (from === to) return [];
  if (isLeaf(root)) return to - from === root.length ? root : root.slice(from, to);
  const slot = slotOf(root, from);
  const child = root.children[slot];
  const start = startOf(root, slot);
  return to - start <= sizeOf(child) ? slice(child, from - start, to - start) : drop(unwrap(take(root, to)), from);
}

/** The elements of `left`, and then those of `right`. */
export function concat<T>(left: Node<T>, right: Node<T>): Node<T> {
  checkSize(sizeOf(left) + sizeOf(right));
  return isLeaf(right) ? appendAll(left, right) : join(firm(left), right);
}

/** The tree with `count` elements at `index` replaced by `elements`, which it takes over. */
export function splice<T>(root: Node<T>, index: number, count: number, elements: T[]): Node<T> {
  const size = sizeOf(root);
  checkSize(size - count + elements.length);
  if (index + count === size) return appendAll(slice(root, 0, index), elements);
  const edited = spliceLeaf(root, index, count, elements);
  if (edited !== undefined) return rootOver(edited);
  return concat(appendAll(slice(root, 0, index), elements), slice(root, index + count, size));
}

/** What replaces `node` if the change stays in one leaf, and leaves enough for one leaf and not too much for two. */
function spliceLeaf<T>(node: Node<T>, index: number, count: number, elements: T[]): Node<T>[] | undefined {
  if (isLeaf(node)) {
    const size = node.length - count + elements.length;
    if (index + count > node.length || size < HALF || size > 2 * WIDTH) return undefined;
    return halvesOf(spliced(node, index, count, elements));
  }
  const slot = slotOf(node, index);
  const edited = spliceLeaf(node.children[slot], index - startOf(node, slot), count, elements);
  return edited && branchesOf(spliced(node.children, slot, 1, edited));
}

/** The first `count` elements, at least one, in a node of the same height. */
function take<T>(node: Node<T>, count: number): Node<T> {
  if (count === sizeOf(node)) return node;
  if (isLeaf(node)) return node.slice(0, count);
  const slot = slotOf(node, count - 1);
  const children = node.children.slice(0, slot + 1);
  children[slot] = take(children[slot], count - startOf(node, slot));
  return isDense(node) ? new Branch(children, undefined, node.shift, count) : branchOf(children);
}

/** The tree of all but the first `count` elements, which leaves at least one. */
function drop<T>(node: Node<T>, count: number): Node<T> {
  if (count === 0) return unwrap(node);
  if (isLeaf(node)) return node.slice(count);
  const slot = slotOf(node, count);
  const { children } = node;
  const rest = drop(children[slot], count - startOf(node, slot));
  if (slot === children.length - 1) return rest;
  return treeOf(spliced(children, 0, slot + 2, meet(rest, children[slot + 1])));
}

function firm<T>(node: Node<T>): Node<T> {
  if (isLeaf(node)) return node;
  const last = lastChildOf(node);
  const firmLast = firm(last);
  return firmLast === last && isHalfFull(last) ? node : join(treeOf(node.children.slice(0, -1)), firmLast);
}

/** `left` must be firm, unless `right` is empty. */
function join<T>(left: Node<T>, right: Node<T>): Node<T> {
  if (sizeOf(left) === 0) return right;
  return sizeOf(right) === 0 ? left : rootOver(meet(left, right));
}

/** One or two nodes, as high as the higher tree: the lower one goes down its edge to meet a node of its own height. */
function meet<T>(left: Node<T>, right: Node<T>): Node<T>[] {
  if (!isLeaf(left) && left.shift > shiftOf(right)) {
    return branchesOf(spliced(left.children, left.children.length - 1, 1, meet(lastChildOf(left), right)));
  }
  if (!isLeaf(right) && right.shift > shiftOf(left)) {
    return branchesOf(spliced(right.children, 0, 1, meet(left, right.children[0])));
  }
  if (isHalfFull(left) && isHalfFull(right)) return [left, right];
  // The two are of one height, so `right` is a leaf just if `left` is.
  if (isLeaf(left)) return halvesOf(spliced(left, left.length, 0, right as T[]));
  return branchesOf(spliced(left.children, left.children.length, 0, (right as typeof left).children));
}

function isHalfFull<T>(node: Node<T>): boolean {
  return (isLeaf(node) ? node : node.children).length >= HALF;
}

/** The tree of some neighbouring children of one branch. */
function treeOf<T>(siblings: Node<T>[]): Node<T> {
  return siblings.length === 0 ? [] : unwrap(branchOf(siblings));
}

function unwrap<T>(node: Node<T>): Node<T> {
  while (!isLeaf(node) && node.children.length === 1) node = node.children[0];
  return node;
}

function branchesOf<T>(children: Node<T>[]): Node<T>[] {
  return children.length <= WIDTH ? [branchOf(children)] : halvesOf(children).map(branchOf);
}

/** The entries for one node, or shared evenly between two if there are too many. */
function halvesOf<E>(entries: E[]): E[][] {
  const middle = entries.length >> 1;
  return entries.length <= WIDTH ? [entries] : [entries.slice(0, middle), entries.slice(middle)];
}
