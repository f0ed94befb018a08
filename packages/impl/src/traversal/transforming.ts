// The loops that gather results in arrays. cursor.ts explains how they are written.

import type { Function1, PredicateLike } from '@rich-collections/api';
import { newArray } from '../support/arrays.js';
import { accepts } from '../support/callbacks.js';
import { checkIterable } from '../support/checks.js';
import { append, checkFits, MAX_ARRAY_SIZE } from '../support/limits.js';
import type { Cursor } from './cursor.js';
import { forEach } from './visiting.js';

/** Elements on their way into a collection. Those from a bag have `counts`, which say how often each occurs. */
export class Gathered<T> {
  counts: number[] | undefined = undefined;

  constructor(readonly elements: T[] = []) {}

  add(element: T, count: number): void {
    this.elements.push(element);
    (this.counts ??= []).push(count);
  }
}

/** Puts each element in `accepted` or `rejected`, by the answer of `predicate`. Either may be left out. */
export function split<T>(
  cursor: Cursor<T>,
  predicate: PredicateLike<T>,
  accepted: Gathered<T> | undefined,
  rejected: Gathered<T> | undefined,
): void {
  let i: number;
  do {
    const { elements, values: counts, end, step, length, revision, version } = cursor;
    for (i = cursor.start; i !== end && revision.version === version && elements.length === length; i += step) {
      const each = elements[i];
      const answer = predicate(each);
      const half = (typeof answer === 'boolean' ? answer : accepts(answer)) ? accepted : rejected;
      if (half === undefined) continue;
      if (half.elements.push(each) > MAX_ARRAY_SIZE) checkFits(half.elements.length);
      if (counts !== undefined) (half.counts ??= []).push(counts[i]);
    }
  } while (cursor.advance(i));
}

/** The elements to which `predicate` gives the `wanted` answer. */
export function filter<T>(cursor: Cursor<T>, predicate: PredicateLike<T>, wanted: boolean): Gathered<T> {
  const kept = new Gathered<T>();
  split(cursor, predicate, wanted ? kept : undefined, wanted ? undefined : kept);
  return kept;
}

/** The results of `fn`, for the elements that `predicate` accepts if there is one. There are at least `leastSize`. */
export function map<T, V>(
  cursor: Cursor<T>,
  fn: Function1<T, V>,
  leastSize: number,
  predicate?: PredicateLike<T>,
): Gathered<V> {
  const results = newArray<V>(leastSize);
  const gathered = new Gathered(results);
  let size = 0;
  let i: number;
  do {
    const { elements, values: counts, end, step, length, revision, version } = cursor;
    for (i = cursor.start; i !== end && revision.version === version && elements.length === length; i += step) {
      const each = elements[i];
      if (predicate !== undefined && !accepts(predicate(each))) continue;
      if (size === MAX_ARRAY_SIZE) checkFits(size + 1);
      results[size++] = fn(each);
      if (counts !== undefined) (gathered.counts ??= []).push(counts[i]);
    }
  } while (cursor.advance(i));
  return gathered;
}

/** The elements of each result of `fn`. */
export function flatMap<T, V>(cursor: Cursor<T>, fn: Function1<T, Iterable<V>>): V[] {
  const results: V[] = [];
  forEach(cursor, (each) => {
    const values = fn(each);
    if (!Array.isArray(values)) for (const value of checkIterable(values)) append(results, value);
    else {
      checkFits(results.length + values.length);
      for (let i = 0; i < values.length; i++) results.push(values[i]);
    }
  });
  return results;
}
