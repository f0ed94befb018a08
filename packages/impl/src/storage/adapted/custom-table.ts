import { IllegalStateError, type HashingStrategy } from '@rich-collections/api';
import { ABSENT, type Absent } from '../../support/absent.js';
import { checkEntry } from '../../support/bulk-arguments.js';
import { changedDuringTraversal, checkStrategy } from '../../support/checks.js';
import type { Cursor, Reader, Step } from '../../traversal/cursor.js';
import { iteratorCursor, streamCursor } from '../../traversal/cursors.js';
import { nextElement } from '../../traversal/visiting.js';
import { HashTable } from '../hash/hash-table.js';
import { newKeyTable, type KeyTable } from '../hash/keys.js';
import type { Part, PartCursor } from '../table/parts.js';
import { ReadableTable } from '../table/readable-table.js';
import type { Table } from '../table/table.js';

/** What a table asks of the user's set or map that it stands for, which iterates over `Item`s. */
export interface TableOwner<K, Item> extends Iterable<Item> {
  size(): number;
  has(key: K): boolean;
  hashingStrategy(): HashingStrategy<K> | undefined;
  structureVersion(): number;
}

/** Asks its owner each time, and keeps nothing. Its cursors hold a user's iterator, so they must be closed. */
abstract class CustomTable<K, V, Item> extends ReadableTable<K, V> {
  constructor(private readonly owner: TableOwner<K, Item>) {
    super();
  }

  protected abstract showItem(cursor: Cursor<unknown, unknown>, part: Part, item: Item): true;

  get size(): number {
    return this.owner.size();
  }

  /** Without a strategy it has a rule of its own, so that `equals` never depends on how the owner looks keys up. */
  get keyRule(): unknown {
    return this.ownerStrategy ?? this;
  }

  override has(key: K): boolean {
    return this.owner.has(key);
  }

  /**
   * It looks for a change after 0, 1, 2, 4, 8… items, and at the end. A check at every step would be quadratic where the
   * size is counted each time, as in `Object.keys(data).length`.
   */
  cursor<P extends Part>(part: P, step: Step = 1): PartCursor<K, V, P> {
    const { owner, size } = this;
    const structure = owner.structureVersion();
    const items = iteratorCursor(() => (step > 0 ? owner : [...owner].reverse())[Symbol.iterator]());
    let given = 0;
    const read: Reader = (cursor) => {
      const i = items.next();
      const isCheckDue = i < 0 || given === size || (given & (given - 1)) === 0;
      if (isCheckDue && owner.structureVersion() !== structure) throw changedDuringTraversal();
      if (i < 0 ? given !== size : given++ === size) {
        throw new IllegalStateError(`The size() is ${size}, but the iterator gave ${i < 0 ? given : 'more'}`);
      }
      return i >= 0 && this.showItem(cursor, part, items.elements[i]);
    };
    // The reader shows the part that was asked for.
    return streamCursor(read, () => items.close?.()) as PartCursor<K, V, P>;
  }

  override forEach(procedure: (key: K, value: V) => void): void {
    this.cursor('entries').some((key, value) => void procedure(key, value));
  }

  override first(): K | undefined {
    return this.cursor('keys').run(nextElement);
  }

  /** Going forward, it need not hold all the entries. */
  override last<R>(project: (key: K, value: V) => R): R | undefined {
    let last: [K, V] | undefined;
    this.forEach((key, value) => (last = [key, value]));
    return last && project(...last);
  }

  emptyForValues<W>(): Table<K, W> {
    return new HashTable(this.ownerStrategy);
  }

  override emptyForKeys(): KeyTable<K> {
    return newKeyTable(this.ownerStrategy);
  }

  private get ownerStrategy(): HashingStrategy<K> | undefined {
    const strategy = this.owner.hashingStrategy();
    return strategy && checkStrategy(strategy);
  }
}

/** The table of an `AbstractSetIterable`. It gives `true` as the value of every key. */
export class CustomSetTable<K> extends CustomTable<K, unknown, K> {
  find(key: K): unknown {
    return this.has(key) || ABSENT;
  }

  protected showItem(cursor: Cursor<unknown, unknown>, part: Part, key: K): true {
    return part === 'keys' ? cursor.showOne(key) : cursor.show([part === 'values' ? true : key], 0, 1, [true]);
  }
}

/** The table of an `AbstractMapIterable`. */
export class CustomMapTable<K, V> extends CustomTable<K, V, readonly [K, V]> {
  constructor(
    owner: TableOwner<K, readonly [K, V]>,
    override readonly get: (key: K) => V | undefined,
  ) {
    super(owner);
  }

  find(key: K): V | Absent {
    return this.has(key) ? (this.get(key) as V) : ABSENT; // If the key is present, undefined is its value.
  }

  protected showItem(cursor: Cursor<unknown, unknown>, part: Part, entry: readonly [K, V]): true {
    const [key, value] = checkEntry(entry);
    return part === 'entries' ? cursor.show([key], 0, 1, [value]) : cursor.showOne(part === 'keys' ? key : value);
  }
}
