/*
 * Reads a trie in insertion order, which is the order of the stamps. There are two ways. A `StampSearch` finds one entry
 * at a time, and a walk of the whole trie puts all of them in order at a far lower cost for each. A traversal that may
 * stop early searches for the first few, and walks only if it goes on, so k entries cost O(k log n) either way.
 */
import { mapArray, newArray } from '../../support/arrays.js';
import { Cursor, type Reader, type Step } from '../../traversal/cursor.js';
import { UNCHANGING } from '../../traversal/revision.js';
import { lendPart, type Part, type PartCursor } from '../table/parts.js';
import { Branch, entriesIn, type Chain, type Entry, type TrieNode } from './node.js';
import { StampSearch } from './stamp-search.js';

/** What can be taken from an entry. */
interface Fields<K, V> {
  key: K;
  value: V;
  entry: Entry<K, V>;
}

type Field = keyof Fields<unknown, unknown>;

/** Placing entries by stamp beats sorting them, up to this many stamps for each entry. */
const MAX_SPARSENESS = 16;

/** The engine would keep a longer new array as a dictionary. */
const MAX_PLACES = 2 ** 25;

/** Up to this many entries, even a traversal that stops early walks the whole trie. */
const MOST_WALKED_AT_ONCE = 64;

/** How many of `count` entries to search for. It keeps the search to a small share of the cost of a walk. */
function searchLimit(count: number): number {
  return count <= MOST_WALKED_AT_ONCE ? 0 : Math.ceil(Math.min(count / 512, 16 + count / 4096));
}

function fieldOf<K, V, P extends Field>(entry: Entry<K, V>, field: P): Fields<K, V>[P] {
  let result: unknown = entry;
  if (field === 'value') result = entry.value;
  else if (field === 'key') result = entry.key;
  return result as Fields<K, V>[P]; // The tests on `field` do not narrow `P`.
}

/** Puts the `field` of each entry within `node` in `places`, at its stamp's distance from `first`. */
function place<K, V, P extends Field>(node: TrieNode<K, V>, field: P, first: number, places: Fields<K, V>[P][]): void {
  if (!(node instanceof Branch)) return placeChain(node, field, first, places);
  const { children } = node;
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    if (child instanceof Branch) place(child, field, first, places);
    else placeChain(child, field, first, places);
  }
}

function placeChain<K, V, P extends Field>(
  chain: Chain<K, V>,
  field: P,
  first: number,
  places: Fields<K, V>[P][],
): void {
  for (let entry = chain; entry !== undefined; entry = entry.next) places[entry.stamp - first] = fieldOf(entry, field);
}

/** The `field` of every entry, in order, in a new array. */
export function inOrder<K, V, P extends Field>(root: TrieNode<K, V> | undefined, field: P): Fields<K, V>[P][] {
  if (root === undefined) return [];
  const { first, count } = root;
  const range = root.last - first + 1;
  if (range > count) return mapArray(orderWithGaps(root, first, range), (entry) => fieldOf(entry, field));
  const fields = newArray<Fields<K, V>[P]>(count);
  place(root, field, first, fields);
  return fields;
}

/** The entries in order, where removals have left gaps in the `range` of stamps from `first`. */
function orderWithGaps<K, V>(root: TrieNode<K, V>, first: number, range: number): Entry<K, V>[] {
  if (range > Math.min(MAX_SPARSENESS * root.count, MAX_PLACES))
    return entriesIn(root).sort((a, b) => a.stamp - b.stamp);
  const places = newArray<Entry<K, V>>(range);
  place(root, 'entry', first, places);
  let count = 0;
  for (let i = 0; i < range; i++) if (places[i] !== undefined) places[count++] = places[i];
  places.length = count;
  return places;
}

/** A cursor over the entries within `root`, from the oldest or the newest. */
export function stampCursor<K, V, P extends Part>(
  root: TrieNode<K, V> | undefined,
  count: number,
  part: P,
  step: Step,
): PartCursor<K, V, P> {
  let searchesLeft = searchLimit(count);
  let search: StampSearch<K, V> | undefined;
  const read: Reader = (cursor) => {
    if (searchesLeft-- > 0) {
      const { key, value } = (search ??= new StampSearch(root!, step)).next();
      return lendPart(cursor, part, cursor.position, [key], [value]);
    }
    search = undefined;
    if (part !== 'entries') return cursor.lend(0, inOrder(root, part === 'keys' ? 'key' : 'value'));
    const entries = inOrder(root, 'entry');
    return cursor.lend(
      0,
      mapArray(entries, ({ key }) => key),
      mapArray(entries, ({ value }) => value),
    );
  };
  return Cursor.reading(read, UNCHANGING, step, 0, count);
}
