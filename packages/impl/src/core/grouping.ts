// The loops that file elements under keys. traversal/cursor.ts explains how they are written.

import type { Function1 } from '@rich-collections/api';
import { CompensatedSum } from '../arithmetic/sums.js';
import { Buckets } from '../storage/hash/buckets.js';
import { HashTable } from '../storage/hash/hash-table.js';
import { ListGroup } from '../storage/multimap/group.js';
import type { Groups } from '../storage/multimap/groups.js';
import type { Table } from '../storage/table/table.js';
import { Tally } from '../storage/tally/tally.js';
import { mapArray } from '../support/arrays.js';
import { checkFits, MAX_ARRAY_SIZE } from '../support/limits.js';
import type { Cursor } from '../traversal/cursor.js';
import { traverseIterable } from '../traversal/iterators.js';
import { forEachEntry } from '../traversal/visiting.js';

/** Files each element, or its result of `valueFn`, in a new multimap. Nobody has seen that yet, so no change is noted. */
export function addToGroups<T, Key, V>(
  cursor: Cursor<T>,
  keyFn: Function1<T, Key>,
  valueFn: Function1<T, V> | undefined,
  target: Groups<Key, V>,
): void {
  const groups = new Buckets(target.table);
  let i: number;
  do {
    const { elements, values: counts, end, step, length, revision, version } = cursor;
    for (i = cursor.start; i !== end && revision.version === version && elements.length === length; i += step) {
      const each = elements[i];
      const key = keyFn(each);
      const value = valueFn === undefined ? (each as T & V) : valueFn(each); // Without it, the values are the elements.
      const occurrences = counts === undefined ? 1 : counts[i];
      const group = groups.get(key);
      if (group === undefined) groups.add(key, target.template.ofOne(value, occurrences));
      else if (group instanceof ListGroup && occurrences === 1) {
        if (group.store.elements.push(value) > MAX_ARRAY_SIZE) checkFits(group.size());
      } else if (!group.add(value, occurrences)) continue;
      target.size += occurrences;
    }
  } while (cursor.advance(i));
}

/** For each result of `keyFn`, the sum of `fn` over its elements. */
export function totalsBy<T, Key>(
  cursor: Cursor<T>,
  keyFn: Function1<T, Key>,
  fn: Function1<T, number>,
): Table<Key, number> {
  const places = new Buckets(new HashTable<Key, number>());
  const totals: CompensatedSum[] = [];
  let i: number;
  do {
    const { elements, values: counts, end, step, length, revision, version } = cursor;
    for (i = cursor.start; i !== end && revision.version === version && elements.length === length; i += step) {
      const each = elements[i];
      const key = keyFn(each);
      const place = places.get(key) ?? places.add(key, totals.push(new CompensatedSum()) - 1);
      totals[place].add(fn(each), counts?.[i]);
    }
  } while (cursor.advance(i));
  return places.table.withSameKeys(mapArray(totals, (total) => total.value));
}

/** How often `keyFn` gives each key or, without that, how often each element occurs. */
export function tallyBy<T, Key>(cursor: Cursor<T>, keyFn?: Function1<T, Key>): Tally<Key> {
  const places = new Buckets(new HashTable<Key, number>());
  const totals: number[] = [];
  let size = 0;
  let i: number;
  do {
    const { elements, values: counts, end, step, length, revision, version } = cursor;
    for (i = cursor.start; i !== end && revision.version === version && elements.length === length; i += step) {
      const key = keyFn === undefined ? (elements[i] as T & Key) : keyFn(elements[i]); // Without it, a key is an element.
      const occurrences = counts === undefined ? 1 : counts[i];
      const place = places.get(key) ?? places.add(key, totals.push(0) - 1);
      totals[place] += occurrences;
      size += occurrences;
    }
  } while (cursor.advance(i));
  return new Tally(places.table.withSameKeys(totals), size);
}

/** How often `keysFn` gives each key. */
export function tallyByEach<T, Key>(cursor: Cursor<T>, keysFn: Function1<T, Iterable<Key>>): Tally<Key> {
  const tally = new Tally<Key>();
  forEachEntry(cursor, (each, occurrences = 1) =>
    traverseIterable(keysFn(each), (key) => void tally.adjust(key, occurrences)),
  );
  return tally;
}
