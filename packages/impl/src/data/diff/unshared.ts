import { AbstractBag } from '../../collections/bag/abstract-bag.js';
import { AbstractMap } from '../../collections/map/abstract-map.js';
import { AbstractSet } from '../../collections/set/abstract-set.js';
import { PersistentBiTable } from '../../storage/bi-table/bi-table.js';
import { unsharedTreeEntries } from '../../storage/btree/matching.js';
import { treeTableIn } from '../../storage/btree/tree-table.js';
import type { ReadableTable } from '../../storage/table/readable-table.js';
import { AbstractTrieTable } from '../../storage/trie/abstract-trie-table.js';
import { unsharedTrieEntries } from '../../storage/trie/matching.js';

export interface Entry {
  readonly key: unknown;
  readonly value: unknown;
}

/** The members that hold the tables. They are protected, and an accessor for them would be in every bundle. */
interface TableHolder {
  readonly counts: ReadableTable<unknown, unknown>;
  readonly table: ReadableTable<unknown, unknown>;
}

function tableOf(collection: object): ReadableTable<unknown, unknown> | undefined {
  const holder = collection as TableHolder;
  if (collection instanceof AbstractBag) return holder.counts;
  if (!(collection instanceof AbstractSet || collection instanceof AbstractMap)) return undefined;
  return holder.table instanceof PersistentBiTable ? holder.table.inner : holder.table;
}

/**
 * A table that was built in bulk becomes a trie when a version is first derived from it, and that version shares the
 * trie's nodes. So one that is still a hash table shares nothing.
 */
function isTrie(table: ReadableTable<unknown, unknown>): table is AbstractTrieTable<unknown, unknown> {
  return table instanceof AbstractTrieTable && table.bulk === undefined;
}

/**
 * For each of two collections with one rule for keys, in its order, the entries that lie outside the structure that
 * they share. It gives undefined where their storage cannot share any.
 */
export function unsharedEntries(before: object, after: object): Entry[][] | undefined {
  if (before === after) return [[], []];
  const [one, other] = [tableOf(before), tableOf(after)];
  if (one === undefined || other === undefined) return undefined;
  if (one === other) return [[], []];
  if (isTrie(one) && isTrie(other)) return unsharedTrieEntries(one.root, other.root);
  const [oneSorted, otherSorted] = [treeTableIn(one), treeTableIn(other)];
  return oneSorted && otherSorted && unsharedTreeEntries(oneSorted.wholeTree(), otherSorted.wholeTree());
}
