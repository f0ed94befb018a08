/* Builds the nodes for many entries at once. The entries are relinked through `next`, so none is copied on the way. */
import type { HashingStrategy } from '@rich-collections/api';
import { newArray } from '../../support/arrays.js';
import { hashBy } from '../../support/hashing.js';
import { Branch, Entry, fitsChain, NOBODY, placeAt, type Chain, type TrieNode } from './node.js';
import { BITS_PER_LEVEL, SORTED_DEPTH } from './shape.js';

/** The root of a trie of one or more `keys`, which differ, in this order. */
export function trieOf<K, V>(
  keys: readonly K[],
  values: readonly V[],
  strategy: HashingStrategy<K> | undefined,
): TrieNode<K, V> {
  let entries = new Entry<K, V>(hashBy(strategy, keys[0]), keys[0], values[0], 0, undefined);
  for (let i = 1; i < keys.length; i++) entries = new Entry(hashBy(strategy, keys[i]), keys[i], values[i], i, entries);
  return arrange(entries, keys.length, 0, NOBODY);
}

/** A new node, `shift` bits deep, with copies of one or more `entries` whose keys differ. */
export function nodeOf<K, V>(entries: readonly Entry<K, V>[], shift: number, owner: number): TrieNode<K, V> {
  let copies = entries[0].withNext(undefined);
  for (let i = 1; i < entries.length; i++) copies = entries[i].withNext(copies);
  return arrange(copies, entries.length, shift, owner);
}

/** The node for `count` linked `entries`, which are not yet in any trie. */
function arrange<K, V>(entries: Entry<K, V>, count: number, shift: number, owner: number): TrieNode<K, V> {
  if (fitsChain(count, shift)) return sorted(entries, shift <= SORTED_DEPTH);
  const groups = newArray<Chain<K, V>>(1 << BITS_PER_LEVEL);
  const counts = new Array<number>(groups.length);
  let bitmap = 0;
  let first = entries.stamp;
  let last = first;
  for (let entry: Chain<K, V> = entries, next: Chain<K, V>; entry !== undefined; entry = next) {
    const place = placeAt(entry.code, shift);
    const isNewGroup = (bitmap & (1 << place)) === 0;
    bitmap |= 1 << place;
    counts[place] = isNewGroup ? 1 : counts[place] + 1;
    next = entry.next;
    entry.next = groups[place];
    groups[place] = entry;
    first = Math.min(first, entry.stamp);
    last = Math.max(last, entry.stamp);
  }
  const children: TrieNode<K, V>[] = [];
  for (let place = 0; place < groups.length; place++) {
    const group = groups[place];
    if (group !== undefined) children.push(arrange(group, counts[place], shift + BITS_PER_LEVEL, owner));
  }
  // The copy has no spare capacity. An array made at its full length would have holes, which slow every edit's copy.
  return new Branch(bitmap, children.slice(), count, owner, first, last);
}

/** An insertion sort into the order of a chain: by hash code if asked, and otherwise from newest to oldest. */
function sorted<K, V>(entries: Entry<K, V>, isByCode: boolean): Entry<K, V> {
  let head = entries;
  let unsorted = head.next;
  head.next = undefined;
  while (unsorted !== undefined) {
    const entry: Entry<K, V> = unsorted;
    unsorted = entry.next;
    let before: Chain<K, V>;
    let after: Chain<K, V> = head;
    while (after !== undefined && precedes(after, entry, isByCode)) {
      before = after;
      after = after.next;
    }
    entry.next = after;
    if (before === undefined) head = entry;
    else before.next = entry;
  }
  return head;
}

function precedes<K, V>(one: Entry<K, V>, other: Entry<K, V>, isByCode: boolean): boolean {
  return isByCode && one.code !== other.code ? one.code < other.code : one.stamp > other.stamp;
}
