// The loops that look for elements. cursor.ts explains how they are written.

import { equals, hasValueEquality, type Predicate2, type PredicateLike } from '@rich-collections/api';
import { ABSENT, type Absent } from '../support/absent.js';
import { accepts } from '../support/callbacks.js';
import { append } from '../support/limits.js';
import type { Cursor } from './cursor.js';
import { forEach } from './visiting.js';

/**
 * How many elements, with their repeats, come before the first to which `predicate` gives the `wanted` answer; -1 if
 * there is none.
 */
export function indexWhere<T>(cursor: Cursor<T>, predicate: PredicateLike<T>, wanted: boolean): number {
  let index = 0;
  let i: number;
  do {
    const { elements, values: counts, end, step, length, revision, version } = cursor;
    for (i = cursor.start; i !== end && revision.version === version && elements.length === length; i += step) {
      const answer = predicate(elements[i]);
      if ((typeof answer === 'boolean' ? answer : accepts(answer)) === wanted) return index;
      index += counts === undefined ? 1 : counts[i];
    }
  } while (cursor.advance(i));
  return -1;
}

/** The first element to which `predicate` gives the `wanted` answer. */
export function firstWhere<T>(cursor: Cursor<T>, predicate: PredicateLike<T>, wanted: boolean): T | Absent {
  let i: number;
  do {
    const { elements, end, step, length, revision, version } = cursor;
    for (i = cursor.start; i !== end && revision.version === version && elements.length === length; i += step) {
      const each = elements[i];
      const answer = predicate(each);
      if ((typeof answer === 'boolean' ? answer : accepts(answer)) === wanted) return each;
    }
  } while (cursor.advance(i));
  return ABSENT;
}

/** Whether `===` tells if something equals `value` by the default rule. */
export function isComparedByIdentity(value: unknown): boolean {
  return typeof value === 'object' ? !hasValueEquality(value) : value === value;
}

/** The index of the first element that equals `value` by the default rule, or -1. */
export function indexOfEqual<T>(cursor: Cursor<T>, value: T): number {
  if (!isComparedByIdentity(value)) return indexWhere(cursor, (each) => equals(each, value), true);
  for (let i = cursor.start, passed = 0; cursor.advance(i);) {
    const { elements, start, end, step } = cursor;
    // A native search runs to the end of the array, and skips holes, which an adapted array reads as undefined.
    if (value !== undefined && end === elements.length) i = elements.indexOf(value, start);
    else if (value !== undefined && end === -1) i = elements.lastIndexOf(value, start);
    else for (i = start; i !== end && elements[i] !== value;) i += step;
    if (i >= 0 && i !== end) return passed + (i - start) * step;
    passed += ((i = end) - start) * step;
  }
  return -1;
}

/** The index of each element to which `predicate` gives the `wanted` answer. */
export function indexesWhere<T>(cursor: Cursor<T>, predicate: PredicateLike<T>, wanted: boolean): number[] {
  const indexes: number[] = [];
  let index = 0;
  forEach(cursor, (each) => {
    if (accepts(predicate(each)) === wanted) append(indexes, index);
    index++;
  });
  return indexes;
}

/** Whether two cursors have the `same` element at each position and, if that is given, the `sameValue`. */
export function matchCursors<T, V>(
  one: Cursor<T, V>,
  other: Cursor<T, V>,
  same: Predicate2<T, T>,
  sameValue?: Predicate2<V | undefined, V | undefined>,
): boolean {
  for (;;) {
    const i = one.next();
    const j = other.next();
    if (i < 0 || j < 0) return i === j;
    if (!same(one.elements[i], other.elements[j]) || sameValue?.(one.values?.[i], other.values?.[j]) === false)
      return false;
  }
}
