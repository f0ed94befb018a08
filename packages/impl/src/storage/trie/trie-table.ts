import { ABSENT, type Absent } from '../../support/absent.js';
import { MAX_TABLE_SIZE } from '../../support/limits.js';
import type { PersistentTable } from '../table/persistent-table.js';
import type { Table } from '../table/table.js';
import { AbstractTrieTable, type KeyHashing } from './abstract-trie-table.js';
import { trieOf } from './building.js';
import { insert, remove, replace } from './edit.js';
import { lookUp } from './lookup.js';
import { areIdentical } from './matching.js';
import { Entry, NOBODY, storedKey, type Chain } from './node.js';
import { TrieDraft } from './trie-draft.js';

/** Up to this size, building the trie at once costs less than defining the getter that would put it off. */
const MOST_BUILT_AT_ONCE = 4;

/** A change of at least one key in this many costs less on a copy of the hash table than on a trie. */
const LARGE_CHANGE_RATIO = 4;

/**
 * The table of an immutable set, bag, map or multimap: it adds everything that derives a changed trie.
 *
 * A new key's stamp is one more than the greatest. Stamps are exact up to 2⁵³: 28 years of ten million adds a second.
 */
export class TrieTable<K, V> extends AbstractTrieTable<K, V> {
  /** Takes over `table`. */
  static of<K, V>(table: Table<K, V>, hashing: KeyHashing<K>): TrieTable<K, V> {
    const { size } = table;
    if (size === 0) return new TrieTable(hashing, undefined, 0);
    if (size > MOST_BUILT_AT_ONCE || !table.hasOnlyNativeKeys) return new TrieTable(hashing, undefined, size, table);
    return new TrieTable(hashing, trieOf(table.keyArray(), table.valueArray(), undefined), size);
  }

  override isIdenticalTo(other: PersistentTable<K, V>, compareValues: boolean): boolean {
    if (!(other instanceof TrieTable) || this.count !== other.count) return super.isIdenticalTo(other, compareValues);
    return areIdentical<K, V>(this.root, other.root, compareValues);
  }

  with(key: K, value: V): TrieTable<K, V> {
    if (this.holdsInBulk(key, value)) return this;
    const code = this.codeOf(key);
    return this.afterPut(code, key, this.entryAt(code, key), value, NOBODY);
  }

  override withKey(this: TrieTable<K, unknown>, key: K): TrieTable<K, unknown> {
    if (this.bulk !== undefined && this.has(key)) return this;
    const code = this.codeOf(key);
    return this.entryAt(code, key) === undefined ? this.afterPut(code, key, undefined, true, NOBODY) : this;
  }

  without(key: K): TrieTable<K, V> {
    return this.holdsInBulk(key, ABSENT) ? this : this.afterRemove(this.entryFor(key), NOBODY);
  }

  override withKeys(this: TrieTable<K, unknown>, keys: readonly K[]): PersistentTable<K, unknown> {
    const table = this.isLargeChange(keys) ? this.copyKeys() : this.draft();
    for (let i = 0; i < keys.length; i++) table.add(keys[i]);
    return table.size === this.count ? this : table.seal();
  }

  override withoutKeys(keys: readonly K[]): PersistentTable<K, V> {
    const table = this.isLargeChange(keys) ? this.copy() : this.draft();
    for (let i = 0; i < keys.length; i++) table.remove(keys[i]);
    return table.size === this.count ? this : table.seal();
  }

  override draft(): Table<K, V> {
    return new TrieDraft(this);
  }

  // The rest serves TrieDraft, whose `owner` number marks the branches that it may change in place.

  /** The entry for `key`, whose hash code is `code`. */
  entryAt(code: number, key: K): Chain<K, V> {
    return lookUp(this.root, code, key, this.strategy);
  }

  /** This table with `value` for `key`, whose entry was `found`, if it has one. It runs no user's code. */
  afterPut(code: number, key: K, found: Chain<K, V>, value: V, owner: number): TrieTable<K, V> {
    const { root, hashing, count } = this;
    if (found === undefined) {
      const entry = new Entry(code, storedKey(key), value, root === undefined ? 0 : root.last + 1, undefined);
      return new TrieTable(hashing, insert(root, 0, entry, owner), count + 1);
    }
    const changed = Object.is(found.value, value) ? root : replace(root, 0, found, value, owner);
    return changed === root ? this : new TrieTable(hashing, changed, count);
  }

  /** This table without the entry that was `found`, if one was. It runs no user's code. */
  afterRemove(found: Chain<K, V>, owner: number): TrieTable<K, V> {
    return found === undefined ? this : new TrieTable(this.hashing, remove(this.root, 0, found, owner), this.count - 1);
  }

  cleared(): TrieTable<K, V> {
    return new TrieTable(this.hashing, undefined, 0);
  }

  /** Whether this is still a hash table, and has `value` for `key`. Such a change needs no trie. */
  private holdsInBulk(key: K, value: V | Absent): boolean {
    return this.bulk !== undefined && Object.is(this.find(key), value);
  }

  private isLargeChange({ length }: readonly K[]): boolean {
    return (
      this.bulk !== undefined && length * LARGE_CHANGE_RATIO >= this.count && length + this.count <= MAX_TABLE_SIZE
    );
  }
}
