import { hasValueEquality, type ElementIterator, type HashingStrategy } from '@rich-collections/api';
import { changedDuringTraversal } from '../../support/checks.js';
import { ABSENT, iteratorOf } from '../../support/iterators.js';
import { checkFits, MAX_TABLE_SIZE } from '../../support/limits.js';
import { inOrderOfHash, tagShowingContents, type Listable } from '../deep-comparison/visible-contents.js';
import { Table, type EntryVisitor } from '../table/table.js';
import { TrieTable, type KeyHashing } from '../trie/trie-table.js';
import { KeyIndex } from './key-index.js';

class Hashing<K> implements KeyHashing<K> {
  constructor(readonly strategy: HashingStrategy<K> | undefined) {}

  emptyTable<V>(): Table<K, V> {
    return new HashTable(this.strategy);
  }
}

/** A live iterator that rests just past the first key. */
interface Front<K> {
  readonly keys: Iterator<K, undefined>;
  key: K | typeof ABSENT;
  lastUsed: number;
}

/**
 * An insertion-ordered table on a native Map, which holds every entry. Primitive and identity keys go straight to it.
 * A key with value equality, or any key under a strategy, is first resolved to the equal key that the Map has.
 */
export class HashTable<K, V> extends Table<K, V> implements Listable {
  readonly contents: unknown = undefined;
  #index: KeyIndex<K> | undefined;
  /** Counts the keys added and removed. */
  #version: number = 0;
  #hasGaps: boolean = false;
  #front: Front<K> | undefined;

  constructor(
    readonly strategy: HashingStrategy<K> | undefined = undefined,
    private readonly entries: Map<K, V> = new Map(),
  ) {
    super();
  }

  get size(): number {
    return this.entries.size;
  }

  get [Symbol.toStringTag](): string {
    return tagShowingContents('HashTable', this);
  }

  listContents(): unknown[] {
    return inOrderOfHash(this.entries);
  }

  get keyRule(): unknown {
    return this.strategy;
  }

  get(key: K): V | undefined {
    return this.entries.get(this.resolve(key));
  }

  has(key: K): boolean {
    return this.entries.has(this.resolve(key));
  }

  put(key: K, value: V): V | undefined {
    const { entries } = this;
    const { size } = entries;
    if (size >= MAX_TABLE_SIZE && !this.has(key)) checkFits(size + 1, MAX_TABLE_SIZE);
    if (this.needsIndex(key)) key = (this.#index ??= new KeyIndex(this.strategy)).intern(key);
    const previous = entries.get(key);
    this.#version += entries.set(key, value).size - size;
    return previous;
  }

  delete(key: K): V | undefined {
    if (this.#index !== undefined && this.needsIndex(key)) key = this.#index.release(key);
    const previous = this.entries.get(key);
    if (this.entries.delete(key)) this.noteDeletion(key);
    return previous;
  }

  clear(): void {
    if (this.size > 0) this.#version++;
    this.entries.clear();
    this.#index = this.#front = undefined;
    this.#hasGaps = false;
  }

  traverse(visit: EntryVisitor<K, V>): boolean {
    const version = this.#version;
    const entries = this.entries.entries();
    if (this.#hasGaps && this.size > 0) {
      if (this.visitFirst(visit)) return true;
      if (this.#version !== version) throw changedDuringTraversal();
      entries.next();
    }
    for (const [key, value] of entries) {
      if (visit(key, value)) return true;
      if (this.#version !== version) throw changedDuringTraversal();
    }
    return false;
  }

  iterate<R>(project: (key: K, value: V) => R): ElementIterator<R> {
    const version = this.#version;
    const entries = this.entries.entries();
    let position = this.#hasGaps && this.size > 0 ? 0 : 2;
    return iteratorOf(() => {
      if (this.#version !== version) throw changedDuringTraversal();
      if (++position === 1) return this.visitFirst(project);
      if (position === 2) entries.next();
      const { value: entry } = entries.next();
      return entry === undefined ? ABSENT : project(entry[0], entry[1]);
    });
  }

  emptyForValues<W>(): HashTable<K, W> {
    return new HashTable(this.strategy);
  }

  override copy(): HashTable<K, V> {
    const copy = new HashTable(this.strategy, new Map(this.entries));
    copy.#index = this.#index?.copy();
    return copy;
  }

  seal(): TrieTable<K, V> {
    return TrieTable.of(this, new Hashing(this.strategy));
  }

  private needsIndex(key: K): boolean {
    return this.strategy !== undefined || (typeof key === 'object' && hasValueEquality(key));
  }

  private resolve(key: K): K {
    return this.#index !== undefined && this.needsIndex(key) ? this.#index.resolve(key) : key;
  }

  /**
   * A new native iterator steps over every deleted entry before the first live one, which would make emptying a table
   * from the front quadratic. So the first entry comes from an iterator that is kept between calls.
   */
  private visitFirst<R>(visit: (key: K, value: V) => R): R {
    const front = (this.#front ??= { keys: this.entries.keys(), key: ABSENT, lastUsed: 0 });
    front.lastUsed = this.#version;
    // The table is not empty, so the iterator has a key and the key has a value.
    if (front.key === ABSENT) front.key = front.keys.next().value as K;
    return visit(front.key, this.entries.get(front.key) as V);
  }

  private noteDeletion(key: K): void {
    this.#version++;
    this.#hasGaps = true;
    const front = this.#front;
    if (front === undefined) return;
    // An idle iterator keeps every outgrown backing store of the Map alive.
    if (this.#version - front.lastUsed > this.size) this.#front = undefined;
    else if (front.key === key || Object.is(front.key, key)) front.key = ABSENT;
  }
}
