import { AbstractRichIterable } from '../../core/abstract-rich-iterable.js';
import { unsharedTreeEntries } from '../../storage/btree/matching.js';
import type { TreeTable } from '../../storage/btree/tree-table.js';
import type { ReadableTable } from '../../storage/table/readable-table.js';
import { AbstractTrieTable } from '../../storage/trie/abstract-trie-table.js';
import { unsharedTrieEntries } from '../../storage/trie/matching.js';

export interface Entry {
  readonly key: unknown;
  readonly value: unknown;
}

/** A table is known by its members, since naming the classes of trees and BiMaps would keep them in a pruned bundle. */
interface AnyTable extends ReadableTable<unknown, unknown> {
  readonly inner?: AnyTable;
  readonly sorted?: TreeTable<unknown, unknown>;
}

/** The members that hold the tables. They are protected, and an accessor for them would be in every bundle. */
interface TableHolder {
  readonly counts?: AnyTable;
  readonly table?: AnyTable;
}

function tableOf(collection: object): AnyTable | undefined {
  const holder = collection as TableHolder;
  const table = collection instanceof AbstractRichIterable ? (holder.counts ?? holder.table) : undefined;
  // That of an immutable BiMap has a trie inside.
  return table?.inner instanceof AbstractTrieTable ? table.inner : table;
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
  const [{ sorted: oneSorted }, { sorted: otherSorted }]: AnyTable[] = [one, other];
  return oneSorted && otherSorted && unsharedTreeEntries(oneSorted.wholeTree(), otherSorted.wholeTree());
}
