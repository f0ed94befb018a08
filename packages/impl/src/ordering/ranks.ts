// Turns sort keys into 32-bit integers in the same order, so that they are sorted without comparisons. It takes only
// primitives of one type, whose comparison runs no user's code and cannot fail.
import { mapArray } from '../support/arrays.js';
import { compareNaturally } from './order.js';
import { areWrappedAlike, isWrappedKey } from './sort-key.js';

/** Ranking pays where keys repeat. It stops once over half of those read are new, with this much slack at most. */
const MOST_SLACK = 256;

function asInts(keys: readonly unknown[]): Int32Array | undefined {
  const ints = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (typeof key !== 'number' || (ints[i] = key | 0) !== key) return undefined;
  }
  return ints;
}

/** For each key, its place among the distinct ones: `['b', 'a', 'b']` gives 1, 0, 1. Integers are their own ranks. */
export function ranksOf(keys: readonly unknown[]): Int32Array | undefined {
  const ints = typeof keys[0] === 'number' ? asInts(keys) : undefined;
  if (ints !== undefined) return ints;
  const model = isWrappedKey(keys[0]) ? keys[0] : undefined;
  const slack = Math.min(keys.length >> 4, MOST_SLACK);
  const ranks = new Int32Array(keys.length);
  const ids = new Map<unknown, number>();
  const distinct: [key: unknown, id: number][] = [];
  let type: string | undefined;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    const value = model === undefined ? key : areWrappedAlike(model, key) ? key.value : undefined;
    let id = ids.get(value);
    if (id === undefined) {
      if (value !== null || !model?.nulls) {
        if (typeof value !== (type ??= typeof value) || !/string|number|boolean/.test(type)) return undefined;
      }
      if (ids.size > slack + i / 2) return undefined;
      ids.set(value, (id = ids.size));
      distinct.push([key, id]);
    }
    ranks[i] = id;
  }
  const rankById = new Int32Array(ids.size);
  distinct.sort((a, b) => compareNaturally(a[0], b[0])).forEach(([, id], rank) => (rankById[id] = rank));
  for (let i = 0; i < ranks.length; i++) ranks[i] = rankById[ranks[i]];
  return ranks;
}

/** The ranks of the leading columns of `keys` that have any, and whether those are all. A key that is no array is one column. */
export function rankColumns(keys: readonly unknown[]): [columns: Int32Array[], areAll: boolean] {
  const width = Array.isArray(keys[0]) ? keys[0].length : 0;
  const isRow = (key: unknown): key is unknown[] => Array.isArray(key) && key.length === width && !('compareTo' in key);
  const areRows = width > 0 && keys.every(isRow);
  const columns: Int32Array[] = [];
  do {
    const { length } = columns;
    const ranks = ranksOf(areRows ? mapArray(keys, (key) => key[length]) : keys);
    if (ranks === undefined) return [columns, false];
    columns.push(ranks);
  } while (columns.length < width);
  return [columns, true];
}
