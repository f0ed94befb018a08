import type {
  Bag,
  ListIterable,
  MapIterable,
  Multimap,
  RecordOps,
  SetIterable,
  StackIterable,
  ValueRecord,
} from '@rich-collections/api';
import { factsOf } from '../support/kinds.js';
import { isRecord as hasRecordBrand } from '../values/records/fields.js';

/** A collection of any family. Testing its `kind` narrows it to one. */
export type AnyCollection = CollectionOfElements<unknown> | Multimap<unknown, unknown>;

type CollectionOfElements<T> = ListIterable<T> | SetIterable<T> | Bag<T> | StackIterable<T> | MapIterable<unknown, T>;

/** A multimap iterates over pairs, so there is none for a `T` that cannot be a pair. */
type MultimapIterating<T> = T extends readonly [infer K, infer V]
  ? Multimap<K, V> & Iterable<T>
  : unknown extends T
    ? Multimap<unknown, unknown> & Iterable<T>
    : never;

/** A record whose fields are not known. */
export type AnyRecord = ValueRecord<Record<string, unknown>>;

/** The members of the union `T` that are records or, if it names none, `T` as a record. */
type RecordIn<T> = [Extract<T, RecordOps>] extends [never] ? T & AnyRecord : Extract<T, RecordOps>;

/**
 * Whether `value` is a list, set, bag, stack, map or multimap of any form, including one of your own classes and one from
 * another loaded copy of the library. O(1).
 *
 * A lazy iterable is not a collection: it stores nothing, has no `equals`, and may be endless or readable only once.
 * Nor are tuples, records, native collections, or the views that `asReadonlySet` and `asReadonlyMap` give.
 *
 * @example
 * if (isCollection(value) && value.kind === 'map') value.keysView();
 */
export function isCollection<T>(value: Iterable<T>): value is CollectionOfElements<T> | MultimapIterating<T>;
/** The same test, for a value of any type. */
export function isCollection(value: unknown): value is AnyCollection;
export function isCollection(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  // Data has only its own members, whereas a collection inherits its methods from its class.
  if (!('notEmpty' in (Object.getPrototypeOf(value) ?? {}))) return false;
  // The prototype of a collection's class has its methods, but no contents.
  return value.constructor?.prototype !== value && factsOf(value)?.isStored === true;
}

/**
 * Whether `value` was made by `Records.of`, in any loaded copy of the library. A plain object is not a record, even
 * one that was spread or parsed from a record. O(1).
 *
 * @example
 * const fields = isRecord(value) ? value.toJSON() : value;
 */
export function isRecord<T>(value: T): value is RecordIn<T> {
  return hasRecordBrand(value);
}
