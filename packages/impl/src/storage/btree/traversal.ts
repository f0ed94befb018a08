/*
 * The ways through the entries of a B+tree at the positions from `from` up to `to`, a leaf at a time. Each throws once a
 * key has been added or removed. After a value has been replaced it looks its leaf up again, as that may be a copy now.
 */
import { newArray } from '../../support/arrays.js';
import { NativeIterator, stepOf } from '../../support/iterators.js';
import { Span, type Loop, type Revision } from '../../support/segments.js';
import { EntryBatches } from '../table/entry-batches.js';
import type { BTree } from './btree.js';
import { itemsOf, pathToIndex, valueAt, type Node, type Path } from './node.js';

/** Which way a traversal runs. */
export type Direction = 1 | -1;

/** The keys or the values of a leaf. */
export type Column = 'keys' | 'values';

/** What a traversal needs of a tree, whatever the types of its keys and values. */
type AnyTree = Pick<BTree<unknown, unknown>, 'root' | 'revision' | 'pathAt'>;

function columnOf(leaf: Node<unknown>, column: Column): unknown[] {
  return column === 'keys' ? leaf.keys : itemsOf(leaf);
}

/** The slot at which a walk from `path` leaves its leaf, or has passed `count` entries. */
function endInLeaf({ node, slot }: Path<unknown>, count: number, step: Direction): number {
  return step > 0 ? Math.min(slot + count, node.keys.length) : Math.max(slot - count, -1);
}

/** Lends `loop` the arrays of the leaves. `T` is the type of the column. */
export function runLoopOnLeaves<T, A, B, C>(
  tree: AnyTree,
  column: Column,
  from: number,
  to: number,
  step: Direction,
  loop: Loop<T, A, B, C>,
  a: A,
  b: B,
  c: C,
): boolean {
  const { revision } = tree;
  const { structure } = revision;
  while (from < to) {
    const path = tree.pathAt(step > 0 ? from : to - 1);
    const end = endInLeaf(path, to - from, step);
    const span = new Span(columnOf(path.node, column) as T[], revision, path.slot, end, step);
    if (loop(span, a, b, c)) return true;
    revision.checkStructure(structure);
    const visited = span.visitedBeforeChange || Math.abs(end - path.slot);
    if (step > 0) from += visited;
    else to -= visited;
  }
  return false;
}

/** If it `canStop`, it stops when `visit` gives a truthy result, and tells whether that happened. */
export function visitEntries<K, V>(
  tree: BTree<K, V>,
  from: number,
  to: number,
  step: Direction,
  visit: (key: K, value: V) => unknown,
  canStop: boolean,
): boolean {
  const { revision } = tree;
  const { structure } = revision;
  while (from < to) {
    const { version } = revision;
    const path = tree.pathAt(step > 0 ? from : to - 1);
    const { node } = path;
    const { keys } = node;
    const end = endInLeaf(path, to - from, step);
    let { slot } = path;
    for (; slot !== end && revision.version === version; slot += step) {
      const result = visit(keys[slot], valueAt(node, slot) as V); // The items of a leaf are values.
      if (canStop && result) return true;
    }
    revision.checkStructure(structure);
    if (step > 0) from += slot - path.slot;
    else to -= path.slot - slot;
  }
  return false;
}

/** One column in a new array. `T` is its type. */
export function arrayOfColumn<T>(tree: AnyTree, column: Column, from: number, to: number): T[] {
  const { root } = tree;
  if (root.sizes === undefined) return columnOf(root, column).slice(from, to) as T[];
  const results = newArray<T>(to - from);
  copyColumn(tree, column, from, results, results.length);
  return results;
}

/** The entries in batches, which do not notice a change. A tree of one leaf lends its arrays. */
export function batchesOf<K, V>(tree: BTree<K, V>, from: number, to: number): EntryBatches<K, V> {
  const { root } = tree;
  // The items of a leaf are values.
  if (root.sizes === undefined && to - from === root.keys.length)
    return new EntryBatches(root.keys, itemsOf(root) as V[]);
  return new EntryBatches([], [], (keys, values, capacity) => {
    const count = Math.min(capacity, to - from);
    copyColumn(tree, 'keys', from, keys, count);
    copyColumn(tree, 'values', from, values, count);
    from += count;
    return count;
  });
}

function copyColumn(tree: AnyTree, column: Column, from: number, target: unknown[], count: number): void {
  for (let filled = 0; filled < count;) {
    const path = tree.pathAt(from + filled);
    const elements = columnOf(path.node, column);
    const end = endInLeaf(path, count - filled, 1);
    for (let { slot } = path; slot < end; slot++) target[filled++] = elements[slot];
  }
}

/** A tree of all the same keys, with the results of `fn` as their values. */
export function mapTree<K, V, W>(tree: BTree<K, V>, fn: (key: K, value: V) => W): BTree<K, W> {
  const { revision } = tree;
  const { version, structure } = revision;
  let index = 0;
  return tree.withValues((leaf) => {
    const { keys } = leaf;
    const results = newArray<W>(keys.length);
    for (let slot = 0; slot < results.length; slot++) {
      const value = revision.version === version ? valueAt(leaf, slot) : tree.valueAt(tree.pathAt(index + slot));
      results[slot] = fn(keys[slot], value as V); // The items of a leaf are values.
      revision.checkStructure(structure);
    }
    index += results.length;
    return results;
  });
}

/** Gives one column, or `[key, value]` entries. Whoever chooses the `part` chooses `R` to match. */
export class TreeIterator<R> extends NativeIterator<R> {
  readonly #tree: AnyTree;
  readonly #part: Column | 'entries';
  readonly #step: Direction;
  readonly #revision: Revision;
  readonly #structure: number;
  #version: number;
  #leaf: Node<unknown>;
  #slot: number = 0;
  /** The slot at which the iterator must look for its next leaf. */
  #end: number = 0;
  /** The position in the tree of slot 0 of the leaf. */
  #offset: number;
  /** The position after the last one to give; undefined once the iterator has ended. */
  #limit: number | undefined;

  constructor(tree: AnyTree, part: Column | 'entries', from: number, to: number, step: Direction) {
    super();
    const { revision } = tree;
    this.#tree = tree;
    this.#part = part;
    this.#step = step;
    this.#revision = revision;
    this.#structure = revision.structure;
    this.#version = revision.version;
    this.#leaf = tree.root;
    this.#offset = step > 0 ? from : to - 1;
    this.#limit = step > 0 ? to : from - 1;
  }

  override next(): IteratorResult<R, undefined> {
    const done = (this.#slot === this.#end || this.#revision.version !== this.#version) && !this.findLeaf();
    let result: unknown;
    if (!done) {
      const leaf = this.#leaf;
      const slot = this.#slot;
      this.#slot = slot + this.#step;
      if (this.#part === 'keys') result = leaf.keys[slot];
      else result = this.#part === 'values' ? valueAt(leaf, slot) : [leaf.keys[slot], valueAt(leaf, slot)];
    }
    return stepOf(result as R, done);
  }

  /** Looks up the leaf of the next entry, and tells whether there is one. */
  private findLeaf(): boolean {
    if (this.#limit === undefined) return false;
    const { root } = this.#tree;
    this.#revision.checkStructure(this.#structure);
    const index = this.#offset + this.#slot;
    if (index === this.#limit) {
      this.#limit = undefined;
      return false;
    }
    const path = pathToIndex(root, index);
    this.#version = this.#revision.version;
    this.#leaf = path.node;
    this.#slot = path.slot;
    this.#end = endInLeaf(path, Math.abs(this.#limit - index), this.#step);
    this.#offset = index - path.slot;
    return true;
  }
}
