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

/** Brackets reach the protected members, and are type-checked. An accessor for this would be in every bundle. */
function tableOf(collection: object): ReadableTable<unknown, unknown> | undefined {
  if (collection instanceof AbstractBag) return collection['counts'];
  if (collection instanceof AbstractSet) return collection['table'];
  const table: ReadableTable<unknown, unknown> | undefined =
    collection instanceof AbstractMap ? collection['table'] : undefined;
  return table instanceof PersistentBiTable ? table.forward : table;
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
