// Reads the argument of a bulk change, such as `addAll`, completely before anything is changed.
import type { Entries } from '@rich-collections/api';
import { illegal } from './checks.js';
import { isRichIterable, kindOf } from './kinds.js';
import { append, checkFits } from './limits.js';
import { traverseIterable } from './traversal.js';

/** An array that its owner gives away, so that a bulk change can take it over in place of a copy. */
export class OwnedArray<T> implements Iterable<T> {
  constructor(readonly elements: T[]) {}

  [Symbol.iterator](): Iterator<T> {
    return this.elements.values();
  }
}

/**
 * The elements of `values` in a new array without holes. A bulk change starts with this, so that an iterable that
 * throws changes nothing and `x.addAll(x)` works.
 */
export function arrayOf<T>(values: Iterable<T>): T[] {
  if (values instanceof OwnedArray) return values.elements;
  if (isRichIterable(values)) return values.toArray();
  if (Array.isArray(values)) {
    checkFits(values.length);
    return [...values];
  }
  const elements: T[] = [];
  traverseIterable(values, (each) => append(elements, each));
  return elements;
}

export function checkEntry<K, V>(entry: readonly [K, V]): readonly [K, V] {
  if (!Array.isArray(entry) || entry.length !== 2) throw illegal('a [key, value] pair', entry);
  return entry;
}

/** The checked entries of `entries` in a new array. One of our maps iterates over its values, so it is asked for them. */
export function entriesOf<K, V>(entries: Entries<K, V>): (readonly [K, V])[] {
  const pairs = kindOf(entries) === 'map' && 'entries' in entries ? entries.entries() : entries;
  // What is not one of our maps is the other member of the union; arrayOf checks that at run time.
  return arrayOf(pairs as Iterable<readonly [K, V]>).map(checkEntry);
}
