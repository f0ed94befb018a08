// Reads the argument of a bulk change, such as `addAll`, completely before anything is changed.
import type { Entries } from '@rich-collections/api';
import { checkIterable, illegal } from './checks.js';
import { isBag, isMap, isRichIterable } from './kinds.js';
import { append, checkFits } from './limits.js';

/** An array that nobody else will use again, so that a collection can keep it instead of a copy. */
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
  if (!Array.isArray(values)) return gather(values);
  checkFits(values.length);
  return [...values];
}

function gather<T>(values: Iterable<T>): T[] {
  if (isRichIterable(values)) return values.toArray();
  if (values instanceof Set) return [...values];
  const elements: T[] = [];
  for (const each of checkIterable(values)) append(elements, each);
  return elements;
}

/** Like `arrayOf`, where repeats don't matter: a bag gives each of its elements once. */
export function keysOf<K>(values: Iterable<K>): K[] {
  return arrayOf(!(values instanceof OwnedArray) && isBag(values) ? values.distinctView() : values);
}

export function checkEntry<K, V>(entry: readonly [K, V]): readonly [K, V] {
  if (!Array.isArray(entry) || entry.length !== 2) throw illegal('a [key, value] pair', entry);
  return entry;
}

/** The entries of a map, or else `entries` itself. One of our maps iterates over its values, so it is asked for them. */
export function pairsIn<K, V>(entries: Entries<K, V>): Iterable<readonly [K, V]> {
  // What is not one of our maps is the other member of the union, which is checked here.
  return isMap<K, V>(entries) ? entries.entries() : checkIterable(entries as Iterable<readonly [K, V]>);
}

/** The checked entries of `entries` in a new array. */
export function entriesOf<K, V>(entries: Entries<K, V>): (readonly [K, V])[] {
  const pairs = arrayOf(pairsIn(entries));
  for (let i = 0; i < pairs.length; i++) checkEntry(pairs[i]);
  return pairs;
}
