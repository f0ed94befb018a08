// Makes an immutable collection like another, through the hooks by which it makes its own results: public methods would
// bring drafts and bulk changes into a bundle. Each gives undefined for one that is mutable, or not of this loaded copy.
import { AbstractRichIterable } from '../../core/abstract-rich-iterable.js';
import { PersistentTable } from '../../storage/table/persistent-table.js';
import { TrieTable } from '../../storage/trie/trie-table.js';
import { isSorted, type Entry, type Keyed } from '../parts.js';

/** The protected members of a collection `C`. Only a multimap has a `layout`, and needs to be told its size. */
interface Hooks<C> {
  readonly form: string;
  readonly table: unknown;
  readonly layout: unknown;
  buildSame(elements: unknown[]): C;
  over(table: PersistentTable<unknown, unknown>, size: number, layout: unknown): C;
}

/** A list, stack or bag of `elements`, which it takes over. */
export function withElements(model: object, elements: unknown[]): object | undefined {
  const hooks = model as Hooks<object>;
  return model instanceof AbstractRichIterable && hooks.form === 'immutable' ? hooks.buildSame(elements) : undefined;
}

/** A set, map or multimap of `entries`. A multimap's groups must have the sizes of its own. */
export function withEntries<C extends Keyed>(model: C, entries: readonly Entry[]): C | undefined {
  const hooks = model as object as Hooks<C>;
  const { table } = hooks;
  if (!(table instanceof PersistentTable)) return undefined;
  const filled = model.kind === 'set' ? table.emptyForKeys() : table.empty();
  for (const [key, value] of entries) filled.set(key, value);
  return hooks.over(filled.seal(), model.size(), hooks.layout);
}

/**
 * `previous`, whose entries are `olds`, edited to have `entries` in their order, and so `size`. Each key stood in `olds` at
 * its index in `sources`, or that is -1. It gives undefined if the edits would be many, or versions share no structure.
 */
export function versionOf(
  previous: Keyed,
  olds: readonly Entry[],
  entries: readonly Entry[],
  sources: readonly number[],
  size: number,
): Keyed | undefined {
  const hooks = previous as object as Hooks<Keyed>;
  const { table } = hooks;
  const isHashed = table instanceof TrieTable;
  if (!(table instanceof PersistentTable && (isHashed || isSorted(previous)))) return undefined;
  const removed = new Set(olds);
  let isInOrder = true;
  const put = entries.filter(([, value], i) => {
    const old = olds[sources[i]];
    // A hashed table adds a key at its end. So from the first key that is new or out of order, all must be added again.
    isInOrder &&= !isHashed || sources[i] > (sources[i - 1] ?? -1);
    return !(isInOrder && removed.delete(old) && Object.is(value, old[1]));
  });
  if (removed.size + put.length > 8 + entries.length / 2) return undefined;
  let version: PersistentTable<unknown, unknown> = table;
  for (const [key] of removed) version = version.without(key);
  for (const [key, value] of put) version = version.with(key, value);
  return hooks.over(version, size, hooks.layout);
}
