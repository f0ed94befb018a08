import type { ElementIterator } from '@rich-collections/api';
import { changedByKeyRule, changedDuringTraversal } from '../../support/checks.js';
import { isNativeKey } from '../../support/hashing.js';
import { ABSENT, checkedIterator, orUndefined, type Absent } from '../../support/iterators.js';
import type { PersistentTable } from '../table/persistent-table.js';
import type { EntryVisitor } from '../table/readable-table.js';
import { Table, type Slot } from '../table/table.js';
import { chainFor, lookUpIdentical } from './lookup.js';
import { NOBODY, storedKey, type Chain } from './node.js';
import type { TrieTable } from './trie-table.js';

/** Owners are numbers, so that a branch does not keep its draft alive. */
let lastOwner = NOBODY;

/** It finds its entry again by the identity of the key, so it stays valid while other keys change. */
class TrieSlot<K, V> implements Slot<K, V> {
  /** The instance that the trie has, or had last. */
  private stored: K;

  constructor(
    private readonly draft: TrieDraft<K, V>,
    private readonly code: number,
    readonly key: K,
    readonly value: V | Absent,
  ) {
    this.stored = key;
  }

  set(value: V, key: K = this.key): void {
    const found = this.draft.entryOfStored(this.code, this.stored);
    if (found === undefined) this.stored = storedKey(key);
    this.draft.store(this.code, this.stored, found, value);
  }

  remove(): void {
    this.draft.discard(this.draft.entryOfStored(this.code, this.stored));
  }
}

/**
 * A mutable table that starts as a trie. It copies a branch when it first changes it, and then owns the copy.
 *
 * Each change first finds its key, which may run a user's `hashCode` or `equals`, and then edits the trie, which runs
 * neither. While one of them is running, the draft refuses to be changed.
 */
export class TrieDraft<K, V> extends Table<K, V> {
  readonly #owner: number = ++lastOwner;
  /** Counts the keys added and removed. */
  #version: number = 0;
  #replacements: number = 0;
  /** How many searches for a key are under way. */
  #searches: number = 0;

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
    return orUndefined(this.find(key));
  }

  has(key: K): boolean {
    return this.find(key) !== ABSENT;
  }

  override find(key: K): V | Absent {
    this.#searches++;
    try {
      return this.current.find(key);
    } finally {
      this.#searches--;
    }
  }

  override heldKey(key: K): K | undefined {
    this.#searches++;
    try {
      return this.current.heldKey(key);
    } finally {
      this.#searches--;
    }
  }

  put(key: K, value: V): V | undefined {
    if (this.isIdleChange(key, value)) return value;
    const { code, found } = this.locate(key);
    this.store(code, key, found, value);
    return found?.value;
  }

  override add(this: TrieDraft<K, unknown>, key: K): boolean {
    this.checkNoSearch();
    if (this.current.asksBulkFirst && this.has(key)) return false;
    const { code, found } = this.locate(key);
    if (found === undefined) this.store(code, key, undefined, true);
    return found === undefined;
  }

  delete(key: K): V | undefined {
    if (this.isIdleChange(key, ABSENT)) return undefined;
    const { found } = this.locate(key);
    this.discard(found);
    return found?.value;
  }

  override slotOf(key: K): Slot<K, V> {
    this.checkNoSearch();
    const { code, found } = this.locate(key);
    if (found !== undefined) return new TrieSlot(this, code, found.key, found.value);
    return new TrieSlot<K, V>(this, code, storedKey(key), ABSENT);
  }

  /** Where no user's code runs, nothing can fail, so no undoing is prepared. */
  override putAll(keys: readonly K[], valueAt: (index: number) => V): void {
    if (this.current.strategy === undefined && keys.every(isNativeKey)) {
      for (let i = 0; i < keys.length; i++) this.put(keys[i], valueAt(i));
    } else if (!keys.every((key, index) => this.isIdleChange(key, valueAt(index)))) {
      super.putAll(keys, valueAt);
    }
  }

  override deleteAll(keys: readonly K[], onDeleted?: (value: V) => void): boolean {
    return !keys.every((key) => this.isIdleChange(key, ABSENT)) && super.deleteAll(keys, onDeleted);
  }

  /** The entry that has this very `key`, whose hash code is `code`. */
  entryOfStored(code: number, key: K): Chain<K, V> {
    return lookUpIdentical(chainFor(this.current.root, code), key);
  }

  /** Puts `key`, whose entry was `found`, if it has one. */
  store(code: number, key: K, found: Chain<K, V>, value: V): void {
    this.current = this.current.afterPut(code, key, found, value, this.#owner);
    if (found === undefined) this.#version++;
    else this.#replacements++;
  }

  /** Removes the entry that was `found`, if one was. */
  discard(found: Chain<K, V>): void {
    this.current = this.current.afterRemove(found, this.#owner);
    if (found !== undefined) this.#version++;
  }

  clear(): void {
    this.checkNoSearch();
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

  seal(): PersistentTable<K, V> {
    return this.current;
  }

  private checkNoSearch(): void {
    if (this.#searches > 0) throw changedByKeyRule();
  }

  /** Whether the table is still a hash table that has `value` for `key`. The trie need not be built for such a change. */
  private isIdleChange(key: K, value: V | Absent): boolean {
    this.checkNoSearch();
    return this.current.asksBulkFirst && Object.is(this.find(key), value);
  }

  /** The hash code of `key`, and its entry in the trie, which this builds if need be. */
  private locate(key: K): { code: number; found: Chain<K, V> } {
    const { current } = this;
    this.#searches++;
    try {
      const code = current.codeOf(key);
      return { code, found: current.entryAt(code, key) };
    } finally {
      this.#searches--;
    }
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
