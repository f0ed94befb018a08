// How the contents of each kind are laid out as a flat array of items. The layouts are stored, so they stay.
import type { MutableBag, MutableCollection, MutableMap, MutableMultimap, MutableStack } from '@rich-collections/api';
import { pairUp } from '../core/factories/keyed-factory.js';
import { illegal } from '../support/checks.js';
import { asResult } from '../support/results.js';
import type { Stored } from './families.js';

interface Layout<Mutable> {
  /** Reads any form of the kind. */
  itemsOf(collection: Mutable): unknown[];
  /** Fills an empty collection, which checks the items as it would any others. */
  fill(empty: Mutable, items: readonly unknown[]): void;
}

function flatten<A, B>(forEach: (procedure: (first: A, second: B) => void) => void): unknown[] {
  const items: unknown[] = [];
  forEach((first, second) => items.push(first, second));
  return items;
}

/** The elements, in order. */
const list: Layout<MutableCollection<unknown>> = {
  itemsOf: (collection) => collection.toArray(),
  fill: (empty, items) => empty.addAll(items),
};

/** The elements, from the bottom to the top. */
const stack: Layout<MutableStack<unknown>> = {
  itemsOf: (collection) => collection.toArray().reverse(),
  fill: (empty, items) => items.forEach((each) => empty.push(each)),
};

/** Each distinct element, followed by its count. */
const bag: Layout<MutableBag<unknown>> = {
  itemsOf: (collection) => flatten((procedure) => collection.forEachWithOccurrences(procedure)),
  fill: (empty, items) => pairUp(items).forEach(([each, count]) => empty.addOccurrences(each, asResult(count))),
};

/** Each key, followed by its value. */
const map: Layout<MutableMap<unknown, unknown>> = {
  itemsOf: (collection) => flatten((procedure) => collection.forEachKeyValue(procedure)),
  fill: (empty, items) => empty.putAll(pairUp(items)),
};

/** Each key, followed by an array of the items of its values' collection. */
const multimap: Layout<MutableMultimap<unknown, unknown>> = {
  itemsOf: (collection) =>
    flatten((procedure) =>
      collection.forEachKeyMultiValues((key, values) => procedure(key, itemsOf(asResult(values)))),
    ),
  fill(empty, items) {
    for (const [key, valueItems] of pairUp(items)) {
      if (!Array.isArray(valueItems)) throw illegal("an array of a key's values", valueItems);
      empty.putAll(key, fill(empty.get(key).newEmpty(), valueItems));
    }
  },
};

const LAYOUTS = { list, set: list, stack, bag, map, multimap };

function layoutOf<C extends Pick<Stored, 'kind'>>(collection: C): Layout<C> {
  return asResult(LAYOUTS[collection.kind]);
}

export function itemsOf(collection: Stored): unknown[] {
  return layoutOf(collection).itemsOf(collection);
}

/** Fills `empty` with `items`, and gives it back. Items that it would drop, such as equal keys, are an error. */
export function fill<C>(empty: C, items: readonly unknown[]): C {
  const collection: Stored = asResult(empty);
  layoutOf(collection).fill(collection, items);
  if (itemsOf(collection).length !== items.length)
    throw illegal(`the items of a ${collection.kind}, without duplicates or empty entries`, items);
  return empty;
}
