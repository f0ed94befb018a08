// The loops that file elements under keys. support/segments.ts explains their form.
import type { Function0, Function1, Function2 } from '@rich-collections/api';
import type { HashKeyTable, HashTable } from '../../storage/hash/hash-table.js';
import { putUnique } from '../../storage/hash/keys.js';
import type { Table } from '../../storage/table/table.js';
import { checkBagSize, Tally } from '../../storage/tally/tally.js';
import { append } from '../../support/limits.js';
import type { Segment } from '../../support/segments.js';
import { CompensatedSum } from '../../support/sums.js';
import type { Buckets } from './buckets.js';
import { Total } from './reducing.js';

/** Adds each element, or the result of `valueFn` for it, to the group of its key. */
export function addToGroups<T, Key, V>(
  segment: Segment<T>,
  keyFn: Function1<T, Key>,
  valueFn: Function1<T, V> | undefined,
  groups: Buckets<Key, (T | V)[]>,
): boolean {
  const { elements, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const each = elements[i];
    const key = keyFn(each);
    addToGroup(groups, key, valueFn === undefined ? each : valueFn(each));
  }
  return false;
}

export function addToGroup<Key, V>(groups: Buckets<Key, V[]>, key: Key, value: V): void {
  const group = groups.find(key);
  if (group === undefined) groups.open(key, [value]);
  else append(group, value);
}

/** Counts the results of `keyFn`, or without it the elements, whose type is then `Key`. */
export function countKeys<T, Key>(
  segment: Segment<T>,
  keyFn: Function1<T, Key> | undefined,
  totals: Buckets<Key, Total>,
): boolean {
  const { elements, counts, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const key = keyFn === undefined ? (elements[i] as unknown as Key) : keyFn(elements[i]);
    (totals.find(key) ?? totals.open(key, new Total())).value += counts === undefined ? 1 : counts[i];
  }
  return false;
}

/** The tally of what `countKeys` has counted. */
export function tallyOfTotals<Key>(totals: Buckets<Key, Total>): Tally<Key> {
  let size = 0;
  const counts = totals.finish(({ value }) => {
    size += value;
    return value;
  });
  return new Tally(counts, checkBagSize(size));
}

export function sumByKey<T, Key>(
  segment: Segment<T>,
  keyFn: Function1<T, Key>,
  fn: Function1<T, number>,
  sums: Buckets<Key, CompensatedSum>,
): boolean {
  const { elements, counts, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const each = elements[i];
    const key = keyFn(each);
    (sums.find(key) ?? sums.open(key, new CompensatedSum())).add(fn(each), counts?.[i]);
  }
  return false;
}

/** The running result for each key, and how to start another. */
export interface Folds<Key, A> {
  readonly zero: Function0<A>;
  readonly buckets: Buckets<Key, { result: A }>;
}

export function foldByKey<T, Key, A>(
  segment: Segment<T>,
  keyFn: Function1<T, Key>,
  fn: Function2<A, T, A>,
  { zero, buckets }: Folds<Key, A>,
): boolean {
  const { elements, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const each = elements[i];
    const key = keyFn(each);
    const bucket = buckets.find(key) ?? buckets.open(key, { result: zero() });
    bucket.result = fn(bucket.result, each);
  }
  return false;
}

export function putEntries<T, Key, V>(
  segment: Segment<T>,
  keyFn: Function1<T, Key>,
  valueFn: Function1<T, V>,
  table: Table<Key, V>,
): boolean {
  const { elements, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const each = elements[i];
    table.set(keyFn(each), valueFn(each));
  }
  return false;
}

export function putUnderUniqueKeys<T, Key>(
  segment: Segment<T>,
  keyFn: Function1<T, Key>,
  table: HashTable<Key, T>,
): boolean {
  const { elements, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const each = elements[i];
    putUnique(table, keyFn(each), each);
  }
  return false;
}

export function addKeys<T>(segment: Segment<T>, table: HashKeyTable<T>): boolean {
  const { elements, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) table.add(elements[i]);
  return false;
}
