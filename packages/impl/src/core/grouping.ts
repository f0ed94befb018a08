// The loops that file elements under keys. traversal/cursor.ts explains how they are written.

import type { Function1 } from '@rich-collections/api';
import { CompensatedSum } from '../arithmetic/sums.js';
import { Buckets } from '../storage/hash/buckets.js';
import { HashTable } from '../storage/hash/hash-table.js';
import { ListGroup, type Group } from '../storage/multimap/group.js';
import type { Groups } from '../storage/multimap/groups.js';
import type { Table } from '../storage/table/table.js';
import { Tally } from '../storage/tally/tally.js';
import { append } from '../support/limits.js';
import type { Cursor } from '../traversal/cursor.js';
import { traverseIterable } from '../traversal/iterators.js';
import { forEachEntry } from '../traversal/visiting.js';

/** Takes a value for a key. Only the runs of a bag come with `occurrences`. */
export interface GroupSink<Key, V> {
  add(key: Key, value: V, occurrences?: number): unknown;
}

/** The sink that fills a new multimap. Nobody has seen that yet, so there is no change to note or guard against. */
export class GroupFiller<Key, V> implements GroupSink<Key, V> {
  private readonly buckets: Buckets<Key, Group<V>>;

  constructor(private readonly target: Groups<Key, V>) {
    this.buckets = new Buckets(target.table);
  }

  add(key: Key, value: V, occurrences: number = 1): void {
    const group = this.buckets.get(key);
    if (group === undefined) this.buckets.add(key, this.target.template.ofOne(value, occurrences));
    else if (group instanceof ListGroup && occurrences === 1) append(group.store.elements, value);
    else if (!group.add(value, occurrences)) return;
    this.target.size += occurrences;
  }
}

/** Passes `sink` the key of each element, with the result of `valueFn` or, without that, the element. */
export function addToGroups<T, Key, V>(
  cursor: Cursor<T>,
  keyFn: Function1<T, Key>,
  valueFn: Function1<T, V> | undefined,
  sink: GroupSink<Key, T | V>,
): void {
  let i: number;
  do {
    const { elements, values: counts, end, step, length, revision, version } = cursor;
    for (i = cursor.start; i !== end && revision.version === version && elements.length === length; i += step) {
      const each = elements[i];
      sink.add(keyFn(each), valueFn === undefined ? each : valueFn(each), counts?.[i]);
    }
  } while (cursor.advance(i));
}

/** For each result of `keyFn`, the sum of `fn` over its elements or, without `fn`, their number. */
export function totalsBy<T, Key>(
  cursor: Cursor<T>,
  keyFn: Function1<T, Key>,
  fn: Function1<T, number> | undefined,
): Table<Key, number> {
  // A total is changed in place, so an element costs one look-up rather than two.
  const totals = new Buckets(new HashTable<Key, CompensatedSum>());
  let i: number;
  do {
    const { elements, values: counts, end, step, length, revision, version } = cursor;
    for (i = cursor.start; i !== end && revision.version === version && elements.length === length; i += step) {
      const each = elements[i];
      const key = keyFn(each);
      const occurrences = counts === undefined ? 1 : counts[i];
      const total = totals.get(key) ?? totals.add(key, new CompensatedSum());
      if (fn === undefined) total.plain += occurrences;
      else total.add(fn(each), occurrences);
    }
  } while (cursor.advance(i));
  return totals.table.mapValues((_, total) => total.value);
}

/** How often `keyFn` gives each key. */
export function tallyBy<T, Key>(cursor: Cursor<T>, keyFn: Function1<T, Key>): Tally<Key> {
  return new Tally(totalsBy(cursor, keyFn, undefined));
}

/** How often `keysFn` gives each key. */
export function tallyByEach<T, Key>(cursor: Cursor<T>, keysFn: Function1<T, Iterable<Key>>): Tally<Key> {
  const tally = new Tally<Key>();
  forEachEntry(cursor, (each, occurrences = 1) =>
    traverseIterable(keysFn(each), (key) => void tally.adjust(key, occurrences)),
  );
  return tally;
}
