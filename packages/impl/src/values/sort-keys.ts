import type { Comparable, ValueObject } from '@rich-collections/api';
import { isWrappedKey, WrappedKey, type NullsPlace } from '../ordering/sort-key.js';

/** A key with an order of its own. It compares only with keys that the same functions of {@link SortKeys} have made. */
export interface SortKey extends Comparable<SortKey>, ValueObject {}

/** What {@link SortKeys} offers. In nested calls the outer one decides. */
export interface SortKeyFactory {
  /** `key` in the reverse of its natural order. Elements that tie still keep their order. */
  descending(key: unknown): SortKey;
  /** `key` in its natural order, but `null` and `undefined` tie and come first. */
  nullsFirst(key: unknown): SortKey;
  /** `key` in its natural order, but `null` and `undefined` tie and come last. */
  nullsLast(key: unknown): SortKey;
}

function withNulls(key: unknown, nulls: NullsPlace): SortKey {
  return isWrappedKey(key) ? new WrappedKey(key.value, key.direction, nulls) : new WrappedKey(key ?? null, 1, nulls);
}

/**
 * Changes the order of a key, alone or in an array, for `toSortedListBy`, `topBy`, `minBy` and their like.
 *
 * @example
 * // ORDER BY total DESC NULLS LAST, name
 * rows.toSortedListBy((row) => [SortKeys.nullsLast(SortKeys.descending(row.total)), row.name]);
 */
export const SortKeys: SortKeyFactory = {
  descending: (key) =>
    isWrappedKey(key)
      ? new WrappedKey(key.value, key.direction > 0 ? -1 : 1, (0 - key.nulls) as NullsPlace) // 0 - 0 is not -0.
      : new WrappedKey(key ?? null, -1, 0),
  nullsFirst: (key) => withNulls(key, -1),
  nullsLast: (key) => withNulls(key, 1),
};
