// The loops that visit or copy every element. cursor.ts explains how they are written.

import type { Procedure, Procedure2 } from '@rich-collections/api';
import { newArray } from '../support/arrays.js';
import { append, checkFits } from '../support/limits.js';
import type { Cursor } from './cursor.js';

export function forEach<T>(cursor: Cursor<T>, procedure: Procedure<T>): void {
  let i: number;
  do {
    const { elements, end, step, length, revision, version } = cursor;
    for (i = cursor.start; i !== end && revision.version === version && elements.length === length; i += step) {
      procedure(elements[i]);
    }
  } while (cursor.advance(i));
}

/** Passes each element with its value or count. Where the cursor has none, that is undefined. */
export function forEachEntry<T, V>(cursor: Cursor<T, V>, procedure: Procedure2<T, V>): void {
  let i: number;
  do {
    const { elements, values, end, step, length, revision, version } = cursor;
    for (i = cursor.start; i !== end && revision.version === version && elements.length === length; i += step) {
      procedure(elements[i], values?.[i] as V);
    }
  } while (cursor.advance(i));
}

/** The elements in a new array. `leastSize` is how many there are known to be. */
export function toArray<T>(cursor: Cursor<T, unknown>, leastSize: number = 0): T[] {
  const results = newArray<T>(leastSize);
  let size = 0;
  for (let i = cursor.start; cursor.advance(i);) {
    const { elements, start, end, step } = cursor;
    checkFits(size + (end - start) * step);
    for (i = start; i !== end; i += step) results[size++] = elements[i];
  }
  return results;
}

/** The next `count` elements, or all that are left, in a new array. It reads none after them. */
export function takeNext<T>(cursor: Cursor<T, unknown>, count: number): T[] {
  const taken: T[] = [];
  for (let i; taken.length < count && (i = cursor.next()) >= 0;) append(taken, cursor.elements[i]);
  return taken;
}

/** Passes over the next `count` elements, or all that are left. */
export function skipNext<C extends Cursor<unknown, unknown>>(cursor: C, count: number): C {
  while (count > 0 && cursor.advance(cursor.start)) {
    const skipped = Math.min(count, (cursor.end - cursor.start) * cursor.step);
    cursor.start += skipped * cursor.step;
    count -= skipped;
  }
  return cursor;
}

/** The next element, if there is one. */
export function nextElement<T>(cursor: Cursor<T, unknown>): T | undefined {
  const i = cursor.next();
  return i < 0 ? undefined : cursor.elements[i];
}
