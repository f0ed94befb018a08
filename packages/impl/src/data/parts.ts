// Reads collections through public members, which those of another loaded copy of the library have too.
import type { MapIterable, Multimap, SetIterable } from '@rich-collections/api';
import { ABSENT } from '../support/absent.js';
import { isOfLibraryClass } from '../support/brands.js';
import { isMultimap, kindOf } from '../support/kinds.js';
import { classNameOf } from '../support/show.js';

export type Keyed = MapIterable<unknown, unknown> | Multimap<unknown, unknown> | SetIterable<unknown>;

export type Entry = readonly [key: unknown, value: unknown];

/** The entries of a map, each key of a multimap with its group, or each element of a set with `true`. */
export function entriesOf(collection: Keyed): Entry[] {
  if (collection.kind === 'map') return [...collection.entries()];
  if (collection.kind === 'set') return collection.toArray().map((each) => [each, true]);
  const entries: Entry[] = [];
  collection.forEachKeyMultiValues((key, values) => entries.push([key, values]));
  return entries;
}

/** The members by which a collection may tell how it compares its keys. */
interface Ruled {
  comparator?(): unknown;
  hashingStrategy?(): unknown;
}

export function isSorted(collection: Ruled & object): boolean {
  return collection.comparator !== undefined;
}

/** The comparator or strategy of one of the library's collections, unless it follows the default rule or natural order. */
export function ownRuleOf(collection: Ruled & object): unknown {
  return isOfLibraryClass(collection) ? (collection.comparator?.() ?? collection.hashingStrategy?.()) : undefined;
}

/** Whether one object could stand for the other if they had the same contents: they have one class, form and rule. */
export function areAlike(one: { form?: unknown } & object, other: { form?: unknown } & object): boolean {
  if (one.constructor !== other.constructor && classNameOf(one) !== classNameOf(other)) return false;
  if (kindOf(one) === undefined) return true;
  // One class serves several multimaps, which differ in their groups.
  if (isMultimap(one) && isMultimap(other)) return areAlike(one.get(ABSENT), other.get(ABSENT));
  return one.form === other.form && ownRuleOf(one) === ownRuleOf(other);
}
