import type { Comparator } from '@rich-collections/api';
import { checkComparison, compareNaturally } from '../../ordering/order.js';
import type { Absent } from '../../support/absent.js';
import { checkFits } from '../../support/limits.js';
import { CHANGED_BY_COMPARATOR, Guard } from '../../traversal/guard.js';
import { Revision } from '../../traversal/revision.js';
import { endedDraft } from '../draft/draft.js';
import { build, insert, remove, replace, slice } from './edits.js';
import { ALL_TRUE, nodeOf, pathToIndex, valueAt, type Node, type Owner, type Path } from './node.js';
import { findPath, findValue } from './search.js';

/** Wider nodes make a search touch fewer of them, but make a change to a shared tree copy more. */
const CAPACITY = 64;

function compareBy<K>(comparator: Comparator<K>, a: K, b: K): number {
  return checkComparison(comparator(a, b));
}

/**
 * A B+tree that is changed in place, and copied in O(1) by sharing its nodes. Every change has two steps: a search,
 * which calls the comparator and only reads, and an edit along the path that was found, which calls nothing. So whatever
 * a comparator answers or throws, the tree stays whole; one that tries to change the tree is refused.
 */
export class BTree<K, V> {
  /** Undefined once the tree is closed. */
  #root: Node<K> | undefined;
  #size: number;
  /** Undefined while the tree owns no node. */
  #owner: Owner | undefined;
  /** Made when it is first asked for. */
  #revision: Revision | undefined;
  /** Made when users' code first runs. */
  #guard: Guard | undefined;
  /** The value that the latest change replaced or removed. Only a draft's tree has this, as it keeps the value alive. */
  lastTakenOut: { value: unknown } | undefined = undefined;

  /** An empty tree, or one that shares `root`, which has `size` entries. */
  constructor(
    readonly comparator: Comparator<K> | undefined,
    capacity: number = CAPACITY,
    root: Node<K> | undefined = undefined,
    size: number = 0,
  ) {
    this.#root = root ?? nodeOf((this.#owner = { capacity }), [], ALL_TRUE);
    this.#size = size;
  }

  get root(): Node<K> {
    return this.#root ?? endedDraft();
  }

  get size(): number {
    return this.#root === undefined ? endedDraft() : this.#size;
  }

  /** After any change, a traversal may be holding a leaf that has been replaced by a copy. */
  get revision(): Revision {
    return (this.#revision ??= new Revision());
  }

  /** All that runs the comparator goes through this. */
  get guard(): Guard {
    return (this.#guard ??= new Guard(CHANGED_BY_COMPARATOR));
  }

  /** Refuses all further use, for a draft whose call has ended. */
  close(): void {
    this.#root = this.lastTakenOut = undefined;
    this.#revision?.noteReplacement();
  }

  compare(a: K, b: K): number {
    const { comparator } = this;
    if (comparator === undefined && typeof a !== 'object') return compareNaturally(a, b);
    return this.guard.read(compareBy, comparator ?? compareNaturally, a, b);
  }

  /** The value of `key`. */
  find(key: K): V | Absent {
    // The items of a leaf are values.
    return (this.isOrderedByOperator(key) ? findValue(this.root, key, undefined) : this.search(findValue, key)) as V;
  }

  /** The path to where `key` is or would go. */
  pathTo(key: K): Path<K> {
    return this.isOrderedByOperator(key) ? findPath(this.root, key, undefined) : this.search(findPath, key);
  }

  pathAt(index: number): Path<K> {
    return pathToIndex(this.root, index);
  }

  valueAt({ node, slot }: Path<K>): V {
    return valueAt(node, slot) as V; // The items of a leaf are values.
  }

  insert(path: Path<K>, key: K, value: V): void {
    checkFits(this.#size + 1);
    this.commit(insert(this.ownerToEdit(), path, key, value), this.#size + 1);
  }

  replace(path: Path<K>, value: V): void {
    this.commit(replace(this.ownerToEdit(), path, value), this.#size);
  }

  remove(path: Path<K>): void {
    this.commit(remove(this.ownerToEdit(), path), this.#size - 1);
  }

  /** Gives `value` back. */
  noteTakenOut(value: V): V {
    if (this.lastTakenOut !== undefined) this.lastTakenOut.value = value;
    return value;
  }

  /** Takes over the entries, which are in order, in place of the present ones. Without `values`, each is `true`. O(n). */
  load(keys: K[], values: unknown[] = ALL_TRUE): void {
    checkFits(keys.length);
    this.commit(build(this.ownerToEdit(), keys, values), keys.length);
  }

  /** Runs `edit`, and undoes its changes if it throws. */
  atomically(edit: () => void): void {
    const { root, size } = this;
    const structure = this.#revision?.structure;
    this.#guard?.check();
    this.#owner = undefined;
    try {
      edit();
    } catch (error) {
      this.commit(root, size);
      // A traversal that began before the edit can go on.
      if (structure !== undefined) this.revision.structure = structure;
      throw error;
    }
  }

  /** An empty tree with the same order. */
  empty<W>(): BTree<K, W> {
    return new BTree(this.comparator, this.root.owner.capacity);
  }

  /** An independent tree of the entries from `from` up to `to`. O(log n). A path in this tree holds in a whole copy. */
  slice(from: number, to: number): BTree<K, V> {
    const { root } = this;
    const { capacity } = root.owner;
    const size = Math.max(to - from, 0);
    if (size === 0 && this.#size > 0) return this.empty();
    this.#owner = undefined;
    return new BTree(this.comparator, capacity, size === this.#size ? root : slice({ capacity }, root, from, to), size);
  }

  private ownerToEdit(): Owner {
    this.#guard?.check();
    return (this.#owner ??= { capacity: this.root.owner.capacity });
  }

  private commit(root: Node<K>, size: number): void {
    if (size === this.size) this.#revision?.noteReplacement();
    else this.#revision?.noteResize();
    this.#root = root;
    this.#size = size;
  }

  /** Natural order admits no mixed types, so one key tells whether `<` can stand in for the comparator. */
  private isOrderedByOperator(key: K): boolean {
    if (this.comparator !== undefined || this.#size === 0) return false;
    const sample = this.root.keys[0];
    if (typeof key === 'number') return typeof sample === 'number' && key === key;
    return typeof key === 'string' && typeof sample === 'string';
  }

  private search<R>(find: (root: Node<K>, key: K, compare: Comparator<K>) => R, key: K): R {
    return this.guard.read(find, this.root, key, this.comparator ?? compareNaturally);
  }
}
