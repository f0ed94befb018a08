// The loops that reduce elements to one value. cursor.ts explains how they are written.

import type { Comparator, Function1, Function2, PredicateLike } from '@rich-collections/api';
import { compareKeys } from '../ordering/order.js';
import { ABSENT, type Absent } from '../support/absent.js';
import { accepts } from '../support/callbacks.js';
import { checkNumber } from '../support/checks.js';
import type { Cursor } from './cursor.js';

export function countWhere<T>(cursor: Cursor<T>, predicate: PredicateLike<T>): number {
  let count = 0;
  let i: number;
  do {
    const { elements, values: counts, end, step, length, revision, version } = cursor;
    for (i = cursor.start; i !== end && revision.version === version && elements.length === length; i += step) {
      const answer = predicate(elements[i]);
      if (typeof answer === 'boolean' ? answer : accepts(answer)) count += counts === undefined ? 1 : counts[i];
    }
  } while (cursor.advance(i));
  return count;
}

export function fold<T, A>(cursor: Cursor<T>, result: A, fn: Function2<A, T, A>): A {
  let i: number;
  do {
    const { elements, end, step, length, revision, version } = cursor;
    for (i = cursor.start; i !== end && revision.version === version && elements.length === length; i += step) {
      result = fn(result, elements[i]);
    }
  } while (cursor.advance(i));
  return result;
}

export function sumOf<T>(cursor: Cursor<T>, fn: Function1<T, number>): number {
  let sum = 0;
  let i: number;
  do {
    const { elements, values: counts, end, step, length, revision, version } = cursor;
    for (i = cursor.start; i !== end && revision.version === version && elements.length === length; i += step) {
      const term = fn(elements[i]);
      if (typeof term !== 'number') checkNumber(term);
      sum += counts === undefined ? term : term * counts[i];
    }
  } while (cursor.advance(i));
  return sum;
}

/** The least (`direction` -1) or greatest (1) element seen so far, by the natural order of its key. */
export class Extreme<T> {
  element: T | Absent = ABSENT;
  private key: unknown = undefined;

  constructor(
    readonly direction: 1 | -1,
    private readonly compare: Comparator<unknown> = compareKeys,
  ) {}

  /** Of elements whose keys tie, the first is kept. Gives the best key times `direction`, or NaN if that is no number. */
  offer(element: T, key: unknown): number {
    if (this.element === ABSENT || this.compare(key, this.key) * this.direction > 0) {
      this.element = element;
      this.key = key;
    }
    return typeof this.key === 'number' ? this.key * this.direction : NaN;
  }
}

/** Whatever keeps the best of the elements that it is offered, as an {@link Extreme} does. */
export interface Contest<T> {
  readonly direction: 1 | -1;
  /** Gives a bound that a numeric key, times `direction`, has to exceed from now on; NaN if there is none. */
  offer(element: T, key: unknown, occurrences?: number): number;
}

/** Offers each element with its result of `keyFn` or, without that, with itself as its key. */
export function offerEach<T>(cursor: Cursor<T>, keyFn: Function1<T, unknown> | undefined, contest: Contest<T>): void {
  const { direction } = contest;
  let bound = NaN;
  let i: number;
  do {
    const { elements, values: counts, end, step, length, revision, version } = cursor;
    for (i = cursor.start; i !== end && revision.version === version && elements.length === length; i += step) {
      const each = elements[i];
      const key = keyFn === undefined ? each : keyFn(each);
      // Most numbers are ruled out here, without a call.
      if (!(typeof key === 'number' && key * direction <= bound)) bound = contest.offer(each, key, counts?.[i]);
    }
  } while (cursor.advance(i));
}
