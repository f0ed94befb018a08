/*
 * Reads a trie in insertion order, which is the order of the stamps. There are two ways. A `StampSearch` finds one entry
 * at a time, and a walk of the whole trie puts all of them in order at a far lower cost for each. A traversal that may
 * stop early searches for the first few, and walks only if it goes on, so k entries cost O(k log n) either way.
 */
import type { ElementIterator } from '@rich-collections/api';
import { mapArray, newArray } from '../../support/arrays.js';
import { NativeIterator, stepOf } from '../../support/iterators.js';
import { Feeder, Span, UNCHANGING, type Loop } from '../../support/segments.js';
import { Branch, entriesIn, type Chain, type Entry, type TrieNode } from './node.js';
import { StampSearch } from './stamp-search.js';

/** What can be taken from an entry. */
interface Parts<K, V> {
  key: K;
  value: V;
  entry: Entry<K, V>;
  pair: [K, V];
}

type Part = keyof Parts<unknown, unknown>;

/** Placing entries by stamp beats sorting them, up to this many stamps for each entry. */
const MAX_SPARSENESS = 16;

/** The engine would keep a longer new array as a dictionary. */
const MAX_PLACES = 2 ** 25;

/** Up to this many entries, even a traversal that stops early walks the whole trie. */
export const MOST_WALKED_AT_ONCE = 64;

/** How many of `count` entries to search for. It keeps the search to a small share of the cost of a walk. */
function searchLimit(count: number): number {
  return count <= MOST_WALKED_AT_ONCE ? 0 : Math.ceil(Math.min(count / 512, 16 + count / 4096));
}

function partOf<K, V, P extends Part>(entry: Entry<K, V>, part: P): Parts<K, V>[P] {
  let result: unknown = entry;
  if (part === 'value') result = entry.value;
  else if (part === 'key') result = entry.key;
  else if (part === 'pair') result = [entry.key, entry.value];
  return result as Parts<K, V>[P]; // The tests on `part` do not narrow `P`.
}

/** Puts the `part` of each entry within `node` in `places`, at its stamp's distance from `first`. */
function place<K, V, P extends Part>(node: TrieNode<K, V>, part: P, first: number, places: Parts<K, V>[P][]): void {
  if (!(node instanceof Branch)) return placeChain(node, part, first, places);
  const { children } = node;
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    if (child instanceof Branch) place(child, part, first, places);
    else placeChain(child, part, first, places);
  }
}

function placeChain<K, V, P extends Part>(chain: Chain<K, V>, part: P, first: number, places: Parts<K, V>[P][]): void {
  for (let entry = chain; entry !== undefined; entry = entry.next) places[entry.stamp - first] = partOf(entry, part);
}

/** The `part` of every entry, in order, in a new array. */
export function inOrder<K, V, P extends Part>(root: TrieNode<K, V> | undefined, part: P): Parts<K, V>[P][] {
  if (root === undefined) return [];
  const { first, count } = root;
  const range = root.last - first + 1;
  if (range > count) return mapArray(orderWithGaps(root, first, range), (entry) => partOf(entry, part));
  const parts = newArray<Parts<K, V>[P]>(count);
  place(root, part, first, parts);
  return parts;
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

/** Runs `loop` on the `part` of each entry, in order. */
export function runLoopInOrder<K, V, P extends Part, A, B, C>(
  root: TrieNode<K, V> | undefined,
  part: P,
  loop: Loop<Parts<K, V>[P], A, B, C>,
  a: A,
  b: B,
  c: C,
): boolean {
  const searched = root instanceof Branch ? searchLimit(root.count) : 0;
  if (searched > 0) {
    const search = new StampSearch(root!, 1);
    const feeder = new Feeder(loop, a, b, c);
    for (let i = 0; i < searched; i++) if (feeder.feed(partOf(search.next(), part))) return true;
  }
  return loop(new Span(inOrder(root, part), UNCHANGING, searched), a, b, c);
}

/** Steps through the entries from the oldest or, with a `step` of -1, from the newest. */
export class Cursor<K, V> {
  private position: number = 0;
  private search: StampSearch<K, V> | undefined = undefined;
  private walked: Entry<K, V>[] | undefined = undefined;

  constructor(
    private readonly root: TrieNode<K, V> | undefined,
    private readonly step: 1 | -1 = 1,
  ) {}

  /** The next entry, or undefined after the last. */
  next(): Entry<K, V> | undefined {
    const { walked } = this;
    if (walked === undefined) return this.searchOrWalk();
    return this.position < walked.length ? walked[this.position++] : undefined;
  }

  private searchOrWalk(): Entry<K, V> | undefined {
    const { root, step } = this;
    if (root instanceof Branch && this.position < searchLimit(root.count)) {
      this.position++;
      return (this.search ??= new StampSearch(root, step)).next();
    }
    this.search = undefined;
    this.walked = inOrder(root, 'entry');
    if (step < 0) this.walked.reverse();
    return this.next();
  }
}

/** Iterates over the `part` of each entry, in order. */
export function iterateInOrder<K, V, P extends Part>(
  root: TrieNode<K, V> | undefined,
  part: P,
): ElementIterator<Parts<K, V>[P]> {
  const isSmall = !(root instanceof Branch) || root.count <= MOST_WALKED_AT_ONCE;
  return isSmall ? inOrder(root, part).values() : new PartIterator(root, part);
}

/** Iterates over the `part` of each entry, in order or, with a `step` of -1, in reverse. */
export class PartIterator<K, V, P extends Part> extends NativeIterator<Parts<K, V>[P]> {
  private readonly cursor: Cursor<K, V>;

  constructor(
    root: TrieNode<K, V> | undefined,
    private readonly part: P,
    step: 1 | -1 = 1,
  ) {
    super();
    this.cursor = new Cursor(root, step);
  }

  override next(): IteratorResult<Parts<K, V>[P], undefined> {
    const entry = this.cursor.next();
    return stepOf(entry === undefined ? undefined : partOf(entry, this.part), entry === undefined);
  }
}
