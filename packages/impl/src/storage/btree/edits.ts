// Builds and changes the nodes of a B+tree, keeping the rules in node.ts.
import { mapArray } from '../../support/arrays.js';
import { ALL_TRUE, childAt, itemsOf, lastKeyOf, nodeOf, sizeOf, type Node, type Owner, type Path } from './node.js';

function branchOf<K>(owner: Owner, children: Node<K>[]): Node<K> {
  // Pushing leaves the sizes in an array of small integers, which is the quickest to add up.
  const sizes: number[] = [];
  for (const child of children) sizes.push(sizeOf(child));
  return nodeOf(owner, mapArray(children, lastKeyOf), children, sizes);
}

function copyOf<K>(owner: Owner, { keys, items, sizes }: Node<K>, from: number = 0, to: number = keys.length): Node<K> {
  return nodeOf(
    owner,
    keys.slice(from, to),
    items === ALL_TRUE ? items : items.slice(from, to),
    sizes?.slice(from, to),
  );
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

function isPathToEnd(path: Path<unknown>): boolean {
  if (path.slot < path.node.keys.length) return false;
  for (let up = path.parent; up !== undefined; up = up.parent) if (up.slot < up.node.keys.length - 1) return false;
  return true;
}

/** A tree of the entries, which are in order. It takes over the arrays; `values` may be {@link ALL_TRUE}. O(n). */
export function build<K>(owner: Owner, keys: K[], values: unknown[]): Node<K> {
  let root = nodeOf(owner, keys, values);
  while (root.keys.length > owner.capacity) {
    const level: Node<K>[] = [];
    for (let i = 0; i < root.keys.length; i += owner.capacity) level.push(copyOf(owner, root, i, i + owner.capacity));
    root = branchOf(owner, level);
  }
  return root;
}

/** Moving up to this many elements one by one is quicker than a call of `splice`. */
const MOST_SHIFTED = 8;

function insertInto<T>(array: T[], index: number, element: T): void {
  let last = array.length;
  if (last - index > MOST_SHIFTED) return void array.splice(index, 0, element);
  for (array.push(element); last > index; last--) array[last] = array[last - 1];
  array[index] = element;
}

function removeFrom(array: unknown[], index: number): void {
  const last = array.length - 1;
  if (last - index > MOST_SHIFTED) return void array.splice(index, 1);
  for (; index < last; index++) array[index] = array[index + 1];
  array.pop();
}

/** The branch at `path`, owned, with `child` in that slot and `growth` more entries below it. */
function withChild<K>(owner: Owner, { node, slot }: Path<K>, child: Node<K>, growth: number): Node<K> {
  const branch = owned(owner, node);
  branch.items[slot] = child;
  branch.sizes![slot] += growth;
  if (child.keys.length > 0) branch.keys[slot] = lastKeyOf(child);
  return branch;
}

// Each of these three changes gives the tree's new root.

export function replace<K>(owner: Owner, path: Path<K>, value: unknown): Node<K> {
  let node = owned(owner, path.node);
  (node.items = itemsOf(node))[path.slot] = value;
  for (let up = path.parent; up !== undefined; up = up.parent) node = withChild(owner, up, node, 0);
  return node;
}

export function insert<K>(owner: Owner, path: Path<K>, key: K, value: unknown): Node<K> {
  const isAppend = isPathToEnd(path);
  let node = owned(owner, path.node);
  if (value !== true || node.items !== ALL_TRUE) insertInto((node.items = itemsOf(node)), path.slot, value);
  insertInto(node.keys, path.slot, key);
  for (let up = path.parent; up !== undefined; up = up.parent) {
    const child = node;
    node = withChild(owner, up, child, 1);
    if (child.keys.length > owner.capacity) replaceChildren(node, up.slot, 1, fitted(owner, child, isAppend));
  }
  return node.keys.length > owner.capacity ? branchOf(owner, fitted(owner, node, isAppend)) : node;
}

export function remove<K>(owner: Owner, path: Path<K>): Node<K> {
  let node = owned(owner, path.node);
  removeFrom(node.keys, path.slot);
  if (node.items !== ALL_TRUE) removeFrom(node.items, path.slot);
  for (let up = path.parent; up !== undefined; up = up.parent) {
    const { length } = node.keys;
    node = withChild(owner, up, node, -1);
    if (length === 0) replaceChildren(node, up.slot, 1, []);
    else if (length * 2 < owner.capacity && node.keys.length > 1) joinChildren(owner, node, Math.max(up.slot - 1, 0));
  }
  return withoutLoneBranches(node);
}

/** Makes one node of the child at `slot` and the next, or two of even size if they don't fit in one. */
function joinChildren<K>(owner: Owner, branch: Node<K>, slot: number): void {
  const left = childAt(branch, slot);
  const right = childAt(branch, slot + 1);
  const items = left.items === ALL_TRUE && right.items === ALL_TRUE ? ALL_TRUE : itemsOf(left).concat(itemsOf(right));
  const joined = nodeOf(owner, left.keys.concat(right.keys), items, left.sizes?.concat(right.sizes!));
  replaceChildren(branch, slot, 2, fitted(owner, joined, false));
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
