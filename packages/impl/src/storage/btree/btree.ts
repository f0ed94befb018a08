import { ConcurrentModificationError, type Comparator, type ElementIterator } from '@rich-collections/api';
import { changedDuringTraversal, checkFunction } from '../../support/checks.js';
import { ABSENT, iteratorOf, type Absent } from '../../support/iterators.js';
import { checkFits } from '../../support/limits.js';
import { checkComparison, compareNaturally } from '../../support/order.js';
import { endedDraft } from '../draft/draft.js';
import type { EntryVisitor } from '../table/readable-table.js';
import { build, insert, locate, nodeOf, remove, replace, slice, type Node, type Owner } from './node.js';
import {
  findPosition,
  findValue,
  searchByComparator,
  searchNumbers,
  searchStrings,
  type SlotSearch,
} from './search.js';

/** Wider nodes make a search touch fewer of them, but make a change to a shared tree copy more. */
const CAPACITY = 128;

/** Which way a traversal runs. */
export type Direction = 1 | -1;

/**
 * A B+tree that is changed in place, and copied in O(1) by sharing its nodes. Every change has two steps: a search,
 * which calls the comparator and only reads, and an edit by position, which calls nothing. So whatever a comparator
 * answers or throws, the tree stays whole; one that tries to change the tree is refused.
 */
export class BTree<K, V> {
  /** Undefined once the tree is closed. */
  #root: Node<K> | undefined;
  #size: number = 0;
  #owner: Owner;
  /** Counts the keys added and removed. */
  #version: number = 0;
  /** Counts all changes. After any, a traversal may be holding a leaf that has been replaced by a copy. */
  #edits: number = 0;
  /** How many calls that run the comparator are under way. */
  #comparing: number = 0;

  constructor(
    readonly comparator: Comparator<K> | undefined,
    capacity: number = CAPACITY,
  ) {
    if (comparator !== undefined) checkFunction(comparator);
    this.#owner = { capacity };
    this.#root = nodeOf(this.#owner, [], []);
  }

  get root(): Node<K> {
    return this.#root ?? endedDraft();
  }

  get size(): number {
    return this.#root === undefined ? endedDraft() : this.#size;
  }

  /** Refuses all further use, for a draft whose call has ended. */
  close(): void {
    this.#root = undefined;
  }

  compare(a: K, b: K): number {
    const { comparator = compareNaturally } = this;
    this.#comparing++;
    try {
      return checkComparison(comparator(a, b));
    } finally {
      this.#comparing--;
    }
  }

  /** The value of `key`. */
  find(key: K): V | Absent {
    // The items of a leaf are values.
    return this.search(findValue, key) as V | Absent;
  }

  /** The position of `key` or, if it is absent, the complement (`~`) of the position it would take. */
  positionOf(key: K): number {
    return this.search(findPosition, key);
  }

  entryAt<R>(index: number, project: (key: K, value: V) => R): R {
    const { leaf, slot } = locate(this.root, index);
    return project(leaf.keys[slot], leaf.items[slot] as V);
  }

  /** Visits `count` entries from the position `index` on, and tells whether `visit` stopped it. */
  traverse(index: number, count: number, step: Direction, visit: EntryVisitor<K, V>): boolean {
    const version = this.#version;
    for (const end = index + count * step; index !== end;) {
      const edits = this.#edits;
      const { leaf, slot } = locate(this.root, index);
      const { keys, items } = leaf;
      for (
        let i = slot;
        index !== end && i >= 0 && i < keys.length && this.#edits === edits;
        i += step, index += step
      ) {
        if (visit(keys[i], items[i] as V)) return true;
      }
      if (this.#version !== version) throw changedDuringTraversal();
    }
    return false;
  }

  /** The result of `project` for `count` entries from the position `index` on. */
  iterate<R>(index: number, count: number, step: Direction, project: (key: K, value: V) => R): ElementIterator<R> {
    const version = this.#version;
    let edits = this.#edits;
    let leaf = this.root;
    let slot = -Infinity;
    return iteratorOf(() => {
      const { root } = this;
      if (this.#version !== version) throw changedDuringTraversal();
      if (count-- === 0) return ABSENT;
      slot += step;
      if (slot < 0 || slot >= leaf.keys.length || this.#edits !== edits) ({ leaf, slot } = locate(root, index));
      edits = this.#edits;
      index += step;
      return project(leaf.keys[slot], leaf.items[slot] as V);
    });
  }

  insertAt(index: number, key: K, value: V): void {
    const size = this.#size;
    checkFits(size + 1);
    this.commit(insert(this.#owner, this.rootToEdit(), index, key, value, index === size), size + 1);
  }

  replaceAt(index: number, value: V): void {
    this.commit(replace(this.#owner, this.rootToEdit(), index, value), this.#size);
  }

  removeAt(index: number): void {
    this.commit(remove(this.#owner, this.rootToEdit(), index), this.#size - 1);
  }

  /** Takes over the entries, which are in order and not as many as the present ones, in place of those. O(n). */
  load(keys: K[], values: V[]): this {
    this.rootToEdit();
    this.commit(build(this.#owner, keys, values), keys.length);
    return this;
  }

  /** Runs `edit`, and undoes its changes if it throws. */
  atomically(edit: () => void): void {
    const before = [this.rootToEdit(), this.#size, this.#version, this.#edits] as const;
    this.disown();
    try {
      edit();
    } catch (error) {
      [this.#root, this.#size, this.#version, this.#edits] = before;
      throw error;
    }
  }

  /** An empty tree with the same order. */
  empty<W>(): BTree<K, W> {
    return new BTree(this.comparator, this.root.owner.capacity);
  }

  /** An independent tree of the entries from `from` up to `to`. O(log n), and O(1) for all of them. */
  slice(from: number, to: number): BTree<K, V> {
    const { root } = this;
    const copy = this.empty<V>();
    this.disown();
    if (from < to) copy.commit(to - from === this.#size ? root : slice(copy.#owner, root, from, to), to - from);
    return copy;
  }

  private disown(): void {
    this.#owner = { capacity: this.#owner.capacity };
  }

  private rootToEdit(): Node<K> {
    if (this.#comparing > 0) {
      throw new ConcurrentModificationError('A comparator must not change the collection that it is ordering');
    }
    return this.root;
  }

  private commit(root: Node<K>, size: number): void {
    if (size !== this.#size) this.#version++;
    this.#edits++;
    this.#root = root;
    this.#size = size;
  }

  /** Natural order admits no mixed types, so one key tells whether `<` can stand in for the comparator. */
  private search<R>(find: (root: Node<K>, key: K, search: SlotSearch<K>, compare: Comparator<K>) => R, key: K): R {
    const { root, comparator = compareNaturally } = this;
    if (this.comparator === undefined && this.#size > 0) {
      const sample = root.keys[0];
      if (typeof key === 'number' && typeof sample === 'number' && key === key)
        return find(root, key, searchNumbers, comparator);
      if (typeof key === 'string' && typeof sample === 'string') return find(root, key, searchStrings, comparator);
    }
    this.#comparing++;
    try {
      return find(root, key, searchByComparator, comparator);
    } finally {
      this.#comparing--;
    }
  }
}
