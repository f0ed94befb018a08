import { equals, type ElementIterator, type HashingStrategy } from '@rich-collections/api';
import { ABSENT, iteratorOf, orUndefined, type Absent } from '../../support/iterators.js';
import { HashTable } from '../table/hash-table.js';
import { PersistentTable, type EntryVisitor, type ReadableTable, type Table } from '../table/table.js';
import { Edit } from './edit.js';
import { lookUp } from './lookup.js';
import { matchNodes } from './matching.js';
import { EMPTY_NODE, newOwner, NOBODY, type TrieNode } from './node.js';
import { Cursor } from './ordering.js';
import { TrieDraft } from './trie-draft.js';

/**
 * An insertion-ordered table on a hash trie.
 *
 * One that is built in bulk stays a hash table, which is quicker to build and to read, until something needs `root`.
 * That is then an enumerable getter, which builds the trie once and lets the hash table go. So deep comparisons see one
 * form only, and freezing the table does not stop the change.
 *
 * Stamps are never reused until the table is empty. They are exact up to 2⁵³: 28 years of ten million adds a second.
 */
export class TrieTable<K, V> extends PersistentTable<K, V> {
  static readonly #lazyRoot: PropertyDescriptor = {
    enumerable: true,
    get<K, V>(this: TrieTable<K, V>): TrieNode<K, V> {
      // A table that is not a hash table any more has a trie.
      return this.#bulk === undefined ? (this.#built as TrieNode<K, V>) : this.build(this.#bulk);
    },
  };

  declare readonly root: TrieNode<K, V>;
  #bulk: Table<K, V> | undefined;
  #built: TrieNode<K, V> | undefined;
  readonly #nextStamp: number;

  /** `contents` is a root, or a hash table to take over, in which case `nextStamp` is its size. */
  constructor(
    readonly strategy: HashingStrategy<K> | undefined,
    contents: TrieNode<K, V> | HashTable<K, V>,
    private readonly count: number,
    nextStamp: number,
  ) {
    super();
    this.#nextStamp = nextStamp;
    if (contents instanceof HashTable) {
      this.#bulk = contents;
      Object.defineProperty(this, 'root', TrieTable.#lazyRoot);
    } else {
      this.root = contents;
    }
  }

  /** Takes over `table`. */
  static of<K, V>(table: HashTable<K, V>): TrieTable<K, V> {
    return new TrieTable(table.strategy, table.size === 0 ? EMPTY_NODE : table, table.size, table.size);
  }

  get size(): number {
    return this.count;
  }

  get keyRule(): unknown {
    return this.strategy;
  }

  get(key: K): V | undefined {
    return this.#bulk === undefined ? orUndefined(this.find(key)) : this.#bulk.get(key);
  }

  has(key: K): boolean {
    return this.#bulk?.has(key) ?? this.find(key) !== ABSENT;
  }

  override find(key: K): V | Absent {
    return this.#bulk === undefined ? lookUp(this.root, key, this.strategy) : this.#bulk.find(key);
  }

  traverse(visit: EntryVisitor<K, V>): boolean {
    if (this.#bulk !== undefined) return this.#bulk.traverse(visit);
    const cursor = new Cursor(this.root, this.count);
    while (cursor.hasNext()) if (cursor.take(visit)) return true;
    return false;
  }

  iterate<R>(project: (key: K, value: V) => R): ElementIterator<R> {
    if (this.#bulk !== undefined) return this.#bulk.iterate(project);
    const cursor = new Cursor(this.root, this.count);
    return iteratorOf(() => (cursor.hasNext() ? cursor.take(project) : ABSENT));
  }

  emptyForValues<W>(): Table<K, W> {
    return new HashTable(this.strategy);
  }

  override copy(): Table<K, V> {
    return this.#bulk?.copy() ?? super.copy();
  }

  override matches(other: ReadableTable<K, V>, compareValues: boolean): boolean | undefined {
    // A table that is still a hash table shares nothing.
    if (!(other instanceof TrieTable) || this.#bulk || other.#bulk || this.strategy !== other.strategy) {
      return super.matches(other, compareValues);
    }
    // A strategy may put keys that are equal by the default rule in different places, so only sameness proves anything.
    if (this.strategy !== undefined) return this.isIdenticalTo(other) || undefined;
    return matchNodes<K, V>(
      this.root,
      other.root,
      (a, i, b, j) => equals(a.keyAt(i), b.keyAt(j)) && (!compareValues || equals(a.valueAt(i), b.valueAt(j))),
    );
  }

  with(key: K, value: V): TrieTable<K, V> {
    return this.afterPut(new Edit(key, this.strategy, NOBODY), value);
  }

  without(key: K): TrieTable<K, V> {
    return this.afterRemove(new Edit(key, this.strategy, NOBODY));
  }

  override draft(): Table<K, V> {
    return new TrieDraft(this);
  }

  afterPut(edit: Edit<K, V>, value: V): TrieTable<K, V> {
    if (this.#bulk !== undefined && Object.is(this.#bulk.find(edit.key), value)) {
      edit.previous = value;
      return this;
    }
    const root = edit.put(this.root, 0, value, this.#nextStamp);
    if (edit.previous === ABSENT) return new TrieTable(this.strategy, root, this.count + 1, this.#nextStamp + 1);
    return root === this.root ? this : new TrieTable(this.strategy, root, this.count, this.#nextStamp);
  }

  afterRemove(edit: Edit<K, V>): TrieTable<K, V> {
    if (this.#bulk?.has(edit.key) === false) return this;
    const root = edit.remove(this.root, 0);
    if (edit.previous === ABSENT) return this;
    return this.count === 1 ? this.cleared() : new TrieTable(this.strategy, root, this.count - 1, this.#nextStamp);
  }

  cleared(): TrieTable<K, V> {
    return new TrieTable<K, V>(this.strategy, EMPTY_NODE, 0, 0);
  }

  /** Whether the two have the very same keys, values and stamps. It looks only at what they do not share. */
  isIdenticalTo(other: TrieTable<K, V>): boolean {
    return (
      this.count === other.count &&
      matchNodes(
        this.root,
        other.root,
        (a, i, b, j) =>
          a.stamps[i] === b.stamps[j] && Object.is(a.keyAt(i), b.keyAt(j)) && Object.is(a.valueAt(i), b.valueAt(j)),
      )
    );
  }

  private build(bulk: Table<K, V>): TrieNode<K, V> {
    const owner = newOwner();
    let root: TrieNode<K, V> = EMPTY_NODE;
    let stamp = 0;
    bulk.traverse((key, value) => {
      root = new Edit<K, V>(key, this.strategy, owner).put(root, 0, value, stamp++);
      return false;
    });
    this.#bulk = undefined;
    return (this.#built = root);
  }
}
