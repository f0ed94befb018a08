/*
 * A vector is a relaxed radix tree: a B-tree by position, whose dense parts are searched by the bits of the index.
 *
 * - A leaf is a bare array of elements. All leaves lie at one depth, and only a root may be empty.
 * - A node has at most WIDTH entries, and at least HALF unless it lies on the right edge of the tree. A root that is a
 *   branch has at least two. So the height is logarithmic whatever the history.
 * - A branch is dense, and needs no table of `ends`, if all of it is full but for its right edge. Building, appending
 *   and taking keep a tree dense, and there is one dense tree for each sequence.
 * - A node that a list can reach is never written to, so it can be shared and frozen.
 */
import { newArray } from '../../support/arrays.js';
import { BITS } from './shape.js';

export const WIDTH: number = 1 << BITS;
export const HALF: number = WIDTH / 2;
const MASK = WIDTH - 1;

/** Bit operations work on 32 bits, so a branch with room for over 2³⁰ elements is never dense. */
const MAX_DENSE_SHIFT = 30 - BITS;

export type Node<T> = T[] | Branch<T>;

export class Branch<T> {
  constructor(
    readonly children: Node<T>[],
    /** For each child, the number of elements in it and before it. Undefined if the branch is dense. */
    readonly ends: readonly number[] | undefined,
    /** BITS times the height: a child has room for 2 ** shift elements. */
    readonly shift: number,
    readonly size: number,
  ) {}
}

export const isLeaf: <T>(node: Node<T>) => node is T[] = Array.isArray;

export function isDense<T>(node: Node<T>): boolean {
  return isLeaf(node) || node.ends === undefined;
}

export function sizeOf<T>(node: Node<T>): number {
  return isLeaf(node) ? node.length : node.size;
}

export function shiftOf<T>(node: Node<T>): number {
  return isLeaf(node) ? 0 : node.shift;
}

export function lastChildOf<T>({ children }: Branch<T>): Node<T> {
  return children[children.length - 1];
}

export function firstLeafOf<T>(node: Node<T>): T[] {
  while (!isLeaf(node)) node = node.children[0];
  return node;
}

/** A copy of `entries` with `count` at `index` replaced by `added`. On short arrays, loops beat the native methods. */
export function spliced<E>(entries: E[], index: number, count: number, added: E[]): E[] {
  const copy = newArray<E>(entries.length - count + added.length);
  let size = 0;
  for (let i = 0; i < index; i++) copy[size++] = entries[i];
  for (let i = 0; i < added.length; i++) copy[size++] = added[i];
  for (let i = index + count; i < entries.length; i++) copy[size++] = entries[i];
  return copy;
}

/** Takes over `children`: one or more nodes of one height. */
export function branchOf<T>(children: Node<T>[]): Branch<T> {
  const last = children[children.length - 1];
  const shift = shiftOf(last) + BITS;
  const ends = new Array<number>(children.length);
  let size = 0;
  // The children are of one height, so each is a leaf just if the last is.
  if (isLeaf(last)) for (let slot = 0; slot < ends.length; slot++) ends[slot] = size += (children[slot] as T[]).length;
  else for (let slot = 0; slot < ends.length; slot++) ends[slot] = size += (children[slot] as Branch<T>).size;
  const dense = shift <= MAX_DENSE_SHIFT && size - sizeOf(last) === (children.length - 1) << shift && isDense(last);
  return new Branch(children, dense ? undefined : ends, shift, size);
}

/** Which child holds the element at `index`. */
export function slotOf<T>({ ends, shift, size }: Branch<T>, index: number): number {
  if (ends === undefined) return index >> shift;
  // Children are of like size, so a guess in proportion is seldom far off.
  let slot = Math.floor((index / size) * (ends.length - 1));
  while (ends[slot] <= index) slot++;
  while (slot > 0 && ends[slot - 1] > index) slot--;
  return slot;
}

/** How many elements lie before the child at `slot`. */
export function startOf<T>({ ends, shift }: Branch<T>, slot: number): number {
  if (ends === undefined) return slot << shift;
  return slot === 0 ? 0 : ends[slot - 1];
}

export function elementAt<T>(node: Node<T>, index: number): T {
  while (!isLeaf(node)) {
    if (node.ends === undefined) {
      // All below a dense branch is dense, and the shift tells where the leaves begin: hence the casts.
      for (let { shift } = node; shift > 0; shift -= BITS) node = (node as Branch<T>).children[(index >> shift) & MASK];
      return (node as T[])[index & MASK];
    }
    const slot = slotOf(node, index);
    index -= startOf(node, slot);
    node = node.children[slot];
  }
  return node[index];
}

/**
 * The tree with `element` at `index`, or `node` itself if that very one is there. A draft passes as `shared` the tree
 * that it began with, which has the same shape. A node that is not in that one is the draft's own, and is changed in place.
 */
export function replace<T>(node: Node<T>, index: number, element: T, shared: Node<T> = node): Node<T> {
  if (isLeaf(node)) {
    if (Object.is(node[index], element)) return node;
    const leaf = node === shared ? node.slice() : node;
    leaf[index] = element;
    return leaf;
  }
  const slot = slotOf(node, index);
  const sharedChild = (shared as Branch<T>).children[slot]; // The two have the same shape.
  const child = replace(node.children[slot], index - startOf(node, slot), element, sharedChild);
  if (child === node.children[slot]) return node;
  const branch = node === shared ? new Branch(node.children.slice(), node.ends, node.shift, node.size) : node;
  branch.children[slot] = child;
  return branch;
}
