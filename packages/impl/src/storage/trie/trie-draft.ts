import { ABSENT, type Absent } from '../../support/absent.js';
import { areNativeKeys } from '../../support/hashing.js';
import { Cursor, type Reader, type Step } from '../../traversal/cursor.js';
import { Guard } from '../../traversal/guard.js';
import { Revision } from '../../traversal/revision.js';
import { lendPart, type Part, type PartCursor } from '../table/parts.js';
import type { PersistentTable } from '../table/persistent-table.js';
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
  readonly #revision: Revision = new Revision();
  readonly #guard: Guard = new Guard();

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

  find(key: K): V | Absent {
    return this.#guard.read(() => this.current.find(key));
  }

  override heldKey(key: K): K | undefined {
    return this.#guard.read(() => this.current.heldKey(key));
  }

  put(key: K, value: V): V | undefined {
    if (this.isIdleChange(key, value)) return value;
    const { code, found } = this.locate(key);
    this.store(code, key, found, value);
    return found?.value;
  }

  override add(this: TrieDraft<K, unknown>, key: K): boolean {
    this.#guard.check();
    if (this.current.bulk !== undefined && this.has(key)) return false;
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
    this.#guard.check();
    const { code, found } = this.locate(key);
    if (found !== undefined) return new TrieSlot(this, code, found.key, found.value);
    return new TrieSlot<K, V>(this, code, storedKey(key), ABSENT);
  }

  /** Where no user's code runs, nothing can fail, so no undoing is prepared. */
  override putAll(keys: readonly K[], valueAt: (index: number) => V): void {
    if (this.current.strategy === undefined && areNativeKeys(keys)) {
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
    if (found === undefined) this.#revision.noteResize();
    else this.#revision.noteReplacement();
  }

  /** Removes the entry that was `found`, if one was. */
  discard(found: Chain<K, V>): void {
    this.current = this.current.afterRemove(found, this.#owner);
    if (found !== undefined) this.#revision.noteResize();
  }

  clear(): void {
    this.#guard.check();
    if (this.size > 0) this.#revision.noteResize();
    this.current = this.current.cleared();
  }

  /** A trie's cursor reads ahead, so once a value has been replaced, each is looked up afresh. */
  cursor<P extends Part>(part: P, step: Step = 1): PartCursor<K, V, P> {
    const entries = this.current.cursor('entries', step);
    const revision = this.#revision;
    const { version } = revision;
    const read: Reader = (cursor) => {
      const i = entries.next();
      const key = entries.elements[i];
      const value = revision.version === version || part === 'keys' ? entries.values![i] : this.get(key);
      return lendPart(cursor, part, cursor.position, [key], [value]);
    };
    return Cursor.reading(read, revision, step, 0, this.size);
  }

  override last<R>(project: (key: K, value: V) => R): R | undefined {
    return this.current.last(project);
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

  /** Whether the table is still a hash table that has `value` for `key`. The trie need not be built for such a change. */
  private isIdleChange(key: K, value: V | Absent): boolean {
    this.#guard.check();
    return this.current.bulk !== undefined && Object.is(this.find(key), value);
  }

  /** The hash code of `key`, and its entry in the trie, which this builds if need be. */
  private locate(key: K): { code: number; found: Chain<K, V> } {
    const { current } = this;
    this.#guard.depth++;
    try {
      const code = current.codeOf(key);
      return { code, found: current.entryAt(code, key) };
    } finally {
      this.#guard.depth--;
    }
  }
}
