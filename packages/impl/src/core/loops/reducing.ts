// The loops that reduce elements to one value. support/segments.ts explains their form.
import type { Comparator, Function1, Function2, PredicateLike, Summary } from '@rich-collections/api';
import { accepts } from '../../support/callbacks.js';
import { checkNumber } from '../../support/checks.js';
import { ABSENT, type Absent } from '../../support/iterators.js';
import { checkComparison, compareNaturally } from '../../support/order.js';
import type { Segment } from '../../support/segments.js';
import { addExactly, CompensatedSum } from '../../support/sums.js';

/** A running number. It has a class of its own, whose field the engine then keeps unboxed. */
export class Total {
  value: number = 0;
}

export function countWhere<T>(segment: Segment<T>, predicate: PredicateLike<T>, total: Total): boolean {
  const { elements, counts, end, version } = segment;
  let count = 0;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    if (accepts(predicate(elements[i]))) count += counts === undefined ? 1 : counts[i];
  }
  total.value += count;
  return false;
}

export function fold<T, A>(segment: Segment<T>, fn: Function2<A, T, A>, state: { result: A }): boolean {
  const { elements, end, version } = segment;
  let { result } = state;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) result = fn(result, elements[i]);
  state.result = result;
  return false;
}

/** Like `fold`, where the result is {@link ABSENT} until the first element takes its place. */
export function foldFromFirst<T>(segment: Segment<T>, fn: Function2<T, T, T>, state: { result: T | Absent }): boolean {
  const { elements, start, end, version } = segment;
  if (start === end) return false;
  let result = state.result === ABSENT ? elements[start] : fn(state.result, elements[start]);
  for (let i = segment.after(start, version); i !== end; i = segment.after(i, version))
    result = fn(result, elements[i]);
  state.result = result;
  return false;
}

export function addNumbers<T>(segment: Segment<T>, fn: Function1<T, number>, total: Total): boolean {
  const { elements, counts, end, version } = segment;
  let sum = total.value;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const term = checkNumber(fn(elements[i]));
    sum += counts === undefined ? term : term * counts[i];
  }
  total.value = sum;
  return false;
}

export function addIntegers<T>(segment: Segment<T>, fn: Function1<T, number>, total: Total): boolean {
  const { elements, counts, end, version } = segment;
  let sum = total.value;
  for (let i = segment.start; i !== end; i = segment.after(i, version))
    sum = addExactly(sum, fn(elements[i]), counts?.[i]);
  total.value = sum;
  return false;
}

/** The count, sum and extremes of the numbers seen so far. NaN comes last, as in natural order. */
export class Statistics extends CompensatedSum {
  count: number = 0;
  min: number = NaN;
  max: number = -Infinity;
}

export function summaryOf({ count, value: sum, min, max }: Statistics): Summary {
  if (count === 0) return { count, sum, min: undefined, max: undefined, average: undefined };
  return { count, sum, min, max, average: sum / count };
}

export function addStatistics<T>(segment: Segment<T>, fn: Function1<T, number>, statistics: Statistics): boolean {
  const { elements, counts, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const value = fn(elements[i]);
    const occurrences = counts === undefined ? 1 : counts[i];
    statistics.add(value, occurrences);
    statistics.count += occurrences;
    if (value < statistics.min || statistics.min !== statistics.min) statistics.min = value;
    if (value > statistics.max || value !== value) statistics.max = value;
  }
  return false;
}

/** The least (`direction` -1) or greatest (1) element seen so far, and its key. */
export class Extreme<T> {
  element: T | Absent = ABSENT;
  key: unknown = undefined;
  /** The key times `direction`, or NaN if the key is no number. The engine keeps this unboxed. */
  bound: number = NaN;

  constructor(readonly direction: 1 | -1) {}

  /** Of elements whose keys tie, the first is kept. */
  offer(element: T, key: unknown): void {
    if (this.element !== ABSENT && compareNaturally(key, this.key) * this.direction <= 0) return;
    this.element = element;
    this.key = key;
    this.bound = typeof key === 'number' ? key * this.direction : NaN;
  }
}

/** Compares the results of `keyFn`, or without it the elements, in natural order. */
export function findExtremeKey<T>(
  segment: Segment<T>,
  keyFn: Function1<T, unknown> | undefined,
  extreme: Extreme<T>,
): boolean {
  const { elements, end, version } = segment;
  const { direction } = extreme;
  let { bound } = extreme;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const each = elements[i];
    const key = keyFn === undefined ? each : keyFn(each);
    // Most numbers are ruled out here, without a call.
    if (typeof key === 'number' && key * direction <= bound) continue;
    extreme.offer(each, key);
    ({ bound } = extreme);
  }
  return false;
}

export function findExtreme<T>(segment: Segment<T>, comparator: Comparator<T>, extreme: Extreme<T>): boolean {
  const { elements, end, version } = segment;
  const { direction } = extreme;
  let best = extreme.element;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const each = elements[i];
    if (best === ABSENT || checkComparison(comparator(each, best)) * direction > 0) best = each;
  }
  extreme.element = best;
  return false;
}
