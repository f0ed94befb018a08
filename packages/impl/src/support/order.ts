import { IllegalArgumentError, type Comparable, type Comparator, type Function1 } from '@rich-collections/api';
import { mapArray } from './arrays.js';
import { checkFunction, illegal } from './checks.js';
import { show } from './show.js';

function compareNumeric(a: number | bigint, b: number | bigint): number {
  if (a < b) return -1;
  return a > b ? 1 : Number(a !== a) - Number(b !== b);
}

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

function isComparable(value: unknown): value is Comparable<unknown> {
  return typeof value === 'object' && value !== null && 'compareTo' in value && typeof value.compareTo === 'function';
}

function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]';
}

export function checkComparison(result: number): number {
  if (typeof result !== 'number') throw illegal('a comparison to give a number, as (a, b) => a - b does', result);
  return result || 0;
}

export function incomparable(a: unknown, b: unknown): IllegalArgumentError {
  return new IllegalArgumentError(
    `Cannot compare ${show(a)} with ${show(b)} in natural order: pass a comparator, such as ` +
      'Comparators.byFunction(fn), or Comparators.safeNullsLow(comparator) for null and undefined',
  );
}

/** The natural order. Its result is never NaN. */
export function compareNaturally(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return a < b ? -1 : a > b ? 1 : Number(a !== a) - Number(b !== b);
  return compareOthers(a, b);
}

/** It stands apart so that the commonest case is small enough for the engine to inline. */
function compareOthers(a: unknown, b: unknown): number {
  if (typeof a === 'string' && typeof b === 'string') return a === b ? 0 : a < b ? -1 : 1;
  if (isNumeric(a) && isNumeric(b)) return compareNumeric(a, b);
  if (typeof a === 'boolean' && typeof b === 'boolean') return Number(a) - Number(b);
  if (isComparable(a) && isComparable(b)) return checkComparison(a.compareTo(b));
  if (isDate(a) && isDate(b)) return compareNumeric(a.getTime(), b.getTime());
  throw incomparable(a, b);
}

/** A user's comparator, or the natural order without one, as a function whose result is a number and never NaN. */
export function checkedComparator<T>(comparator: Comparator<T> | undefined): Comparator<T> {
  if (comparator === undefined) return compareNaturally;
  checkFunction(comparator);
  return (a, b) => checkComparison(comparator(a, b));
}

const INSERTION_RUN = 8;

/** Sorts `target[from, to)`, given that `scratch` starts with the same elements there. */
function mergeSort<T>(scratch: T[], target: T[], from: number, to: number, compare: Comparator<T>): void {
  if (to - from <= INSERTION_RUN) {
    for (let i = from + 1; i < to; i++) {
      const moving = target[i];
      let at = i;
      for (; at > from && compare(target[at - 1], moving) > 0; at--) target[at] = target[at - 1];
      target[at] = moving;
    }
    return;
  }
  const middle = (from + to) >>> 1;
  mergeSort(target, scratch, from, middle, compare);
  mergeSort(target, scratch, middle, to, compare);
  const inOrder = compare(scratch[middle - 1], scratch[middle]) <= 0;
  for (let i = from, left = from, right = middle; i < to; i++) {
    const takeLeft = left < middle && (inOrder || right === to || compare(scratch[left], scratch[right]) <= 0);
    target[i] = scratch[takeLeft ? left++ : right++];
  }
}

/**
 * Sorts `elements` stably and gives them back. The array is the caller's own copy, as a comparator that throws leaves
 * it in no useful state. The native sort won't do: it moves undefined to the end without asking the comparator.
 */
export function sort<T>(elements: T[], comparator: Comparator<T> | undefined): T[] {
  mergeSort(elements.slice(), elements, 0, elements.length, checkedComparator(comparator));
  return elements;
}

/** `elements` in a new array, stably sorted by the natural order of `fn`, which is called once for each. */
export function sortBy<T>(elements: readonly T[], fn: Function1<T, unknown>): T[] {
  checkFunction(fn);
  const keys = elements.map((each) => fn(each));
  const positions = elements.map((_, index) => index);
  mergeSort(positions.slice(), positions, 0, positions.length, (a, b) => compareNaturally(keys[a], keys[b]));
  return mapArray(positions, (index) => elements[index]);
}
