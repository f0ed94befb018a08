// How the contents of a collection are laid out as a flat array of items. Stored text depends on these layouts.
import type { MutableBag, MutableCollection, MutableMap, MutableMultimap, MutableStack } from '@rich-collections/api';
import { pairUp } from '../core/factories/keyed-factory.js';
import { illegal } from '../support/checks.js';
import { append } from '../support/limits.js';

export interface Layout<Mutable> {
  /** The items of a collection. It only reads, so it serves every form. */
  itemsOf(collection: Mutable): unknown[];
  /** Adds `items` to an empty collection, which checks them as it would any others. */
  fill(empty: Mutable, items: readonly unknown[]): void;
}

/** Fills `empty` with `items`, and gives it back. Items that it would drop, such as equal keys, are an error. */
export function filled<C extends { readonly kind: string }>(layout: Layout<C>, empty: C, items: readonly unknown[]): C {
  layout.fill(empty, items);
  if (layout.itemsOf(empty).length === items.length) return empty;
  throw illegal(`the items of a ${empty.kind}, without duplicates or empty entries`, items);
}

function flatten<A, B>(forEach: (procedure: (first: A, second: B) => void) => void): unknown[] {
  const items: unknown[] = [];
  forEach((first, second) => append(items, first) || append(items, second));
  return items;
}

/** The elements, in order. */
export const ELEMENTS: Layout<MutableCollection<unknown>> = {
  itemsOf: (collection) => collection.toArray(),
  fill: (empty, items) => empty.addAll(items),
};

/** The elements of a stack, from the bottom to the top. */
export const BOTTOM_UP: Layout<MutableStack<unknown>> = {
  itemsOf: (stack) => stack.toArray().reverse(),
  fill: (empty, items) => items.forEach((each) => empty.push(each)),
};

/** A mutable bag, hashed or sorted. */
type AnyBag = MutableCollection<unknown> & Pick<MutableBag<unknown>, 'forEachWithOccurrences' | 'addOccurrences'>;

/** Each distinct element, followed by its count. */
export const COUNTS: Layout<AnyBag> = {
  itemsOf: (bag) => flatten((procedure) => bag.forEachWithOccurrences(procedure)),
  fill(empty, items) {
    for (const [each, count] of pairUp(items)) {
      if (typeof count !== 'number') throw illegal('a number of occurrences', count);
      empty.addOccurrences(each, count);
    }
  },
};

/** Each key, followed by its value. */
export const ENTRIES: Layout<MutableMap<unknown, unknown>> = {
  itemsOf: (map) => flatten((procedure) => map.forEachKeyValue(procedure)),
  fill: (empty, items) => empty.putAll(pairUp(items)),
};

/** Each key of a multimap, followed by an array that holds its values in the layout `values`. */
export function groupsOf(values: Layout<MutableCollection<unknown>>): Layout<MutableMultimap<unknown, unknown>> {
  return {
    itemsOf: (multimap) =>
      flatten((procedure) => multimap.forEachKeyMultiValues((key, group) => procedure(key, values.itemsOf(group)))),
    fill(empty, items) {
      for (const [key, group] of pairUp(items)) {
        if (!Array.isArray(group)) throw illegal("an array of a key's values", group);
        empty.putAll(key, filled(values, empty.get(key).newEmpty(), group));
      }
    },
  };
}
