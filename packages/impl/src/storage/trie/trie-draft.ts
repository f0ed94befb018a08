import type { ElementIterator } from '@rich-collections/api';
import { changedDuringTraversal } from '../../support/checks.js';
import { ABSENT, checkedIterator } from '../../support/iterators.js';
import type { PersistentTable } from '../table/persistent-table.js';
import type { EntryVisitor } from '../table/readable-table.js';
import { Table } from '../table/table.js';
import { Edit } from './edit.js';
import { NOBODY } from './node.js';
import type { TrieTable } from './trie-table.js';

/** Owners are numbers, so that a branch does not keep its draft alive. */
let lastOwner = NOBODY;

/** A mutable table that starts as a trie. It copies a branch when it first changes it, and then owns the copy. */
export class TrieDraft<K, V> extends Table<K, V> {
  readonly #owner: number = ++lastOwner;
  /** Counts the keys added and removed. */
  #version: number = 0;
  #replacements: number = 0;

  /** `current` has branches that change, so it is handed out only by `seal`. */
  constructor(private current: TrieTable<K, V>) {
    super();
  }

  get size(): number {
    return this.current.size;
  }

  get keyRule(): unknown {
    return this.current.keyRule;
  }

  get(key: K): V | undefined {
    return this.current.get(key);
  }

  has(key: K): boolean {
    return this.current.has(key);
  }

  put(key: K, value: V): V | undefined {
    if (this.current.holdsInBulk(key, value)) return value;
    const edit = new Edit<K, V>(key, this.current.strategy, this.#owner);
    this.current = this.current.afterPut(edit, value);
    if (edit.previous === undefined) this.#version++;
    else this.#replacements++;
    return edit.previous?.value;
  }

  delete(key: K): V | undefined {
    if (this.current.holdsInBulk(key, ABSENT)) return undefined;
    const edit = new Edit<K, V>(key, this.current.strategy, this.#owner);
    this.current = this.current.afterRemove(edit);
    if (edit.previous !== undefined) this.#version++;
    return edit.previous?.value;
  }

  clear(): void {
    if (this.size > 0) this.#version++;
    this.current = this.current.cleared();
  }

  traverse(visit: EntryVisitor<K, V>): boolean {
    const checkUnchanged = this.guard();
    return this.current.traverse(
      this.withLiveValues((key, value) => {
        if (visit(key, value)) return true;
        checkUnchanged();
        return false;
      }),
    );
  }

  iterate<R>(project: (key: K, value: V) => R): ElementIterator<R> {
    return checkedIterator(this.current.iterate(this.withLiveValues(project)), this.guard());
  }

  override emptyForKeys(): Table<K, unknown> {
    return this.current.emptyForKeys();
  }

  emptyForValues<W>(): Table<K, W> {
    return this.current.emptyForValues();
  }

  /** Gives the original if the edits have cancelled out. */
  seal(): PersistentTable<K, V> {
    return this.current;
  }

  private guard(): () => void {
    const version = this.#version;
    return () => {
      if (this.#version !== version) throw changedDuringTraversal();
    };
  }

  /** A traversal reads ahead, so once a value has been replaced during it, each is looked up afresh. */
  private withLiveValues<R>(project: (key: K, value: V) => R): (key: K, value: V) => R {
    const replacements = this.#replacements;
    // The key is still present, or the guard would have thrown.
    return (key, value) => project(key, this.#replacements === replacements ? value : (this.get(key) as V));
  }
}
