import { newArray } from '../../support/arrays.js';
import type { TreeShape } from '../trees/matching.js';

/**
 * The nodes of a B+tree. The code that changes them, in edits.ts, compares no keys, so no comparator can break these rules:
 *
 * - A leaf has a value for each key. A branch has, for each child, the number of entries below it and its last key.
 *   That is always a key still in the tree, so a key may be removed, changed and added again.
 * - All leaves are at one depth. Only the root can be empty, and a root branch has at least two children.
 * - No node has more than `capacity` slots. Only a node on the tree's left or right edge has fewer than half as many,
 *   which lets a slice just cut, and lets ascending keys fill their nodes.
 * - Only a node's owner changes it in place; anyone else copies it first. A parent is owned if any child is.
 */
export interface Node<K> {
  readonly owner: Owner;
  readonly keys: K[];
  /** The children of a branch, or the values of a leaf, which may be {@link ALL_TRUE}. */
  items: unknown[];
  /** Undefined in a leaf. */
  readonly sizes: number[] | undefined;
}

/** The right to change certain nodes in place. A tree gives it up, by taking a new one, whenever it shares its nodes. */
export interface Owner {
  /** The most slots in a node: even, and at least 4. */
  readonly capacity: number;
}

/** Stands for the values of a leaf if each is `true`, as in a set, which so stores and copies only its keys. */
export const ALL_TRUE: unknown[] = [];

/** A slot of a node, and the way to that node from the root. It holds only until the tree changes. */
export class Path<K> {
  /** `isTaken` is false for the slot where an absent key would go. */
  constructor(
    readonly node: Node<K>,
    readonly slot: number,
    readonly parent: Path<K> | undefined,
    readonly isTaken: boolean = true,
  ) {}
}

export function nodeOf<K>(owner: Owner, keys: K[], items: unknown[], sizes?: number[]): Node<K> {
  return { owner, keys, items, sizes };
}

export function childAt<K>(branch: Node<K>, slot: number): Node<K> {
  // The items of a branch are nodes.
  return branch.items[slot] as Node<K>;
}

export function valueAt({ items }: Node<unknown>, slot: number): unknown {
  return items === ALL_TRUE ? true : items[slot];
}

/** The items of `node`, one for each key. */
export function itemsOf({ keys, items }: Node<unknown>): unknown[] {
  return items === ALL_TRUE ? newArray(keys.length).fill(true) : items;
}

export const TREE_SHAPE: TreeShape<Node<unknown>> = {
  heightOf: (node) => (node.sizes === undefined ? 0 : 1 + TREE_SHAPE.heightOf(childAt(node, 0))),
  lengthOf: (node) => node.keys.length,
  childAt,
};

/** The number of entries below the slots of `node` before `slot`. */
function sizeBefore({ sizes }: Node<unknown>, slot: number): number {
  if (sizes === undefined) return slot;
  let size = 0;
  for (let i = 0; i < slot; i++) size += sizes[i];
  return size;
}

export function sizeOf(node: Node<unknown>): number {
  return sizeBefore(node, node.keys.length);
}

export function lastKeyOf<K>({ keys }: Node<K>): K {
  return keys[keys.length - 1];
}

/** The path to the entry at `index`. */
export function pathToIndex<K>(node: Node<K>, index: number): Path<K> {
  let parent: Path<K> | undefined;
  for (let { sizes } = node; sizes !== undefined; { sizes } = node) {
    let slot = 0;
    while (index >= sizes[slot]) index -= sizes[slot++];
    parent = new Path(node, slot, parent);
    node = childAt(node, slot);
  }
  return new Path(node, index, parent);
}

/** The path to the free slot after the last entry. */
export function pathToEnd<K>(node: Node<K>): Path<K> {
  let parent: Path<K> | undefined;
  for (; node.sizes !== undefined; node = childAt(node, parent.slot))
    parent = new Path(node, node.keys.length - 1, parent);
  return new Path(node, node.keys.length, parent, false);
}

/** The number of entries before the slot that `path` leads to. */
export function indexOf(path: Path<unknown>): number {
  let index = path.slot;
  for (let up = path.parent; up !== undefined; up = up.parent) index += sizeBefore(up.node, up.slot);
  return index;
}
