import type { TreeShape } from '../../support/trees.js';

/**
 * The nodes of a B+tree, addressed by position. Nothing here compares keys, so no comparator can break these rules:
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
  /** The values of a leaf, or the children of a branch. */
  readonly items: unknown[];
  /** Undefined in a leaf. */
  readonly sizes: number[] | undefined;
}

/** The right to change certain nodes in place. A tree gives it up, by taking a new one, whenever it shares its nodes. */
export interface Owner {
  /** The most slots in a node: even, and at least 4. */
  readonly capacity: number;
}

export function nodeOf<K>(owner: Owner, keys: K[], items: unknown[], sizes?: number[]): Node<K> {
  return { owner, keys, items, sizes };
}

export function childAt<K>(branch: Node<K>, slot: number): Node<K> {
  // The items of a branch are nodes.
  return branch.items[slot] as Node<K>;
}

export const TREE_SHAPE: TreeShape<Node<unknown>> = {
  heightOf: (node) => (node.sizes === undefined ? 0 : 1 + TREE_SHAPE.heightOf(childAt(node, 0))),
  lengthOf: (node) => node.keys.length,
  childAt,
};

/** The number of entries below the slots of `node` before `slot`. */
export function sizeBefore({ sizes }: Node<unknown>, slot: number): number {
  if (sizes === undefined) return slot;
  let size = 0;
  for (let i = 0; i < slot; i++) size += sizes[i];
  return size;
}

function sizeOf(node: Node<unknown>): number {
  return sizeBefore(node, node.keys.length);
}

function lastKeyOf<K>({ keys }: Node<K>): K {
  return keys[keys.length - 1];
}

function branchOf<K>(owner: Owner, children: Node<K>[]): Node<K> {
  return nodeOf(owner, children.map(lastKeyOf), children, children.map(sizeOf));
}

function copyOf<K>(owner: Owner, node: Node<K>, from?: number, to?: number): Node<K> {
  return nodeOf(owner, node.keys.slice(from, to), node.items.slice(from, to), node.sizes?.slice(from, to));
}

function owned<K>(owner: Owner, node: Node<K>): Node<K> {
  return node.owner === owner ? node : copyOf(owner, node);
}

/** Puts `children` in place of `count` children of the owned `branch`. */
function replaceChildren<K>(branch: Node<K>, slot: number, count: number, children: Node<K>[]): void {
  branch.keys.splice(slot, count, ...children.map(lastKeyOf));
  branch.items.splice(slot, count, ...children);
  branch.sizes?.splice(slot, count, ...children.map(sizeOf));
}

/** `node`, or its two parts if it is over capacity. After an append, the first part is left full. */
function fitted<K>(owner: Owner, node: Node<K>, appended: boolean): Node<K>[] {
  const { length } = node.keys;
  if (length <= owner.capacity) return [node];
  const cut = appended ? owner.capacity : length >> 1;
  return [copyOf(owner, node, 0, cut), copyOf(owner, node, cut)];
}

function withoutLoneBranches<K>(root: Node<K>): Node<K> {
  while (root.sizes?.length === 1) root = childAt(root, 0);
  return root;
}

/** The leaf that has the entry at `index`, and the entry's slot in it. */
export function locate<K>(node: Node<K>, index: number): { leaf: Node<K>; slot: number } {
  for (let { sizes } = node; sizes !== undefined; { sizes } = node) {
    let slot = 0;
    while (index >= sizes[slot]) index -= sizes[slot++];
    node = childAt(node, slot);
  }
  return { leaf: node, slot: index };
}

/** A tree of the entries, which are in order. It takes over the arrays. O(n). */
export function build<K>(owner: Owner, keys: K[], values: unknown[]): Node<K> {
  let root = nodeOf(owner, keys, values);
  while (root.keys.length > owner.capacity) {
    const level: Node<K>[] = [];
    for (let i = 0; i < root.keys.length; i += owner.capacity) level.push(copyOf(owner, root, i, i + owner.capacity));
    root = branchOf(owner, level);
  }
  return root;
}

export function replace<K>(owner: Owner, shared: Node<K>, index: number, value: unknown): Node<K> {
  const node = owned(owner, shared);
  const { items, sizes } = node;
  if (sizes === undefined) {
    items[index] = value;
  } else {
    let slot = 0;
    while (index >= sizes[slot]) index -= sizes[slot++];
    items[slot] = replace(owner, childAt(node, slot), index, value);
  }
  return node;
}

/** Its result may be one slot over capacity. */
function insertBelow<K>(owner: Owner, shared: Node<K>, index: number, key: K, value: unknown, atEnd: boolean): Node<K> {
  const node = owned(owner, shared);
  const { keys, items, sizes } = node;
  if (sizes === undefined) {
    keys.splice(index, 0, key);
    items.splice(index, 0, value);
    return node;
  }
  let slot = 0;
  while (index > sizes[slot]) index -= sizes[slot++];
  const child = (items[slot] = insertBelow(owner, childAt(node, slot), index, key, value, atEnd));
  if (index === sizes[slot]++) keys[slot] = key;
  if (child.keys.length > owner.capacity) replaceChildren(node, slot, 1, fitted(owner, child, atEnd));
  return node;
}

/** `atEnd` tells that `index` is the tree's size. */
export function insert<K>(owner: Owner, root: Node<K>, index: number, key: K, value: unknown, atEnd: boolean): Node<K> {
  const node = insertBelow(owner, root, index, key, value, atEnd);
  return node.keys.length > owner.capacity ? branchOf(owner, fitted(owner, node, atEnd)) : node;
}

function removeBelow<K>(owner: Owner, shared: Node<K>, index: number): Node<K> {
  const node = owned(owner, shared);
  const { keys, items, sizes } = node;
  if (sizes === undefined) {
    keys.splice(index, 1);
    items.splice(index, 1);
    return node;
  }
  let slot = 0;
  while (index >= sizes[slot]) index -= sizes[slot++];
  const child = (items[slot] = removeBelow(owner, childAt(node, slot), index));
  if (--sizes[slot] === 0) {
    replaceChildren(node, slot, 1, []);
    return node;
  }
  keys[slot] = lastKeyOf(child);
  if (child.keys.length * 2 < owner.capacity && items.length > 1) joinChildren(owner, node, Math.max(slot - 1, 0));
  return node;
}

/** Makes one node of the child at `slot` and the next, or two of even size if they don't fit in one. */
function joinChildren<K>(owner: Owner, branch: Node<K>, slot: number): void {
  const left = childAt(branch, slot);
  const { keys, items, sizes = [] } = childAt(branch, slot + 1);
  const joined = nodeOf(owner, left.keys.concat(keys), left.items.concat(items), left.sizes?.concat(sizes));
  replaceChildren(branch, slot, 2, fitted(owner, joined, false));
}

export function remove<K>(owner: Owner, root: Node<K>, index: number): Node<K> {
  return withoutLoneBranches(removeBelow(owner, root, index));
}

function sliceBelow<K>(owner: Owner, node: Node<K>, from: number, to: number): Node<K> {
  const { sizes } = node;
  if (sizes === undefined) return copyOf(owner, node, Math.max(from, 0), to);
  const children: Node<K>[] = [];
  for (let slot = 0; slot < sizes.length && to > 0; from -= sizes[slot], to -= sizes[slot++]) {
    const child = childAt(node, slot);
    if (from < sizes[slot]) children.push(from <= 0 && to >= sizes[slot] ? child : sliceBelow(owner, child, from, to));
  }
  return branchOf(owner, children);
}

/** A tree of the entries from `from` up to `to`, which must be greater. It shares all but its two edges. */
export function slice<K>(owner: Owner, root: Node<K>, from: number, to: number): Node<K> {
  return withoutLoneBranches(sliceBelow(owner, root, from, to));
}
