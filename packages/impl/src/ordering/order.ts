import { IllegalArgumentError, type Comparable, type Comparator } from '@rich-collections/api';
import { checkFunction, illegal } from '../support/checks.js';
import { show } from '../support/show.js';

/** How deep arrays may nest and still be compared. It is as deep as `serialize` goes, and well within the call stack. */
const MAX_ARRAY_DEPTH = 1000;

/** How many comparisons of arrays are under way. It is no parameter, since a cycle may lead through a `compareTo`. */
let arrayDepth = 0;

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

const REMEDY =
  'pass a comparator, such as Comparators.byFunction(fn), or Comparators.safeNullsLow(comparator) for null and undefined';

export function incomparable(a: unknown, b: unknown): IllegalArgumentError {
  return new IllegalArgumentError(`Cannot compare ${show(a)} with ${show(b)} in natural order: ${REMEDY}`);
}

/** What to throw for an `error` from comparing the results of a key function, whose method takes no comparator. */
export function errorForKeys(error: unknown): unknown {
  if (!(error instanceof IllegalArgumentError && error.message.endsWith(REMEDY))) return error;
  const remedy = 'make the function give keys of one type, or wrap them in SortKeys.nullsLast if some are null';
  return new IllegalArgumentError(error.message.replace(REMEDY, remedy));
}

/** The natural order of the results of a key function. */
export function compareKeys(a: unknown, b: unknown): number {
  try {
    return compareNaturally(a, b);
  } catch (error) {
    throw errorForKeys(error);
  }
}

/** The natural order. Its result is never NaN. */
export function compareNaturally(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return a < b ? -1 : a > b ? 1 : Number(a !== a) - Number(b !== b);
  return compareStringsOrOthers(a, b);
}

// These two stand apart so that the commoner cases are small enough for the engine to inline.
function compareStringsOrOthers(a: unknown, b: unknown): number {
  if (typeof a === 'string' && typeof b === 'string') return a === b ? 0 : a < b ? -1 : 1;
  return compareOthers(a, b);
}

function compareOthers(a: unknown, b: unknown): number {
  if (isNumeric(a) && isNumeric(b)) return compareNumeric(a, b);
  if (typeof a === 'boolean' && typeof b === 'boolean') return Number(a) - Number(b);
  if (isComparable(a) && isComparable(b)) return checkComparison(a.compareTo(b));
  if (Array.isArray(a) && Array.isArray(b)) return compareArrays(a, b);
  if (isDate(a) && isDate(b)) return compareNumeric(a.getTime(), b.getTime());
  return compareTemporal(a, b);
}

/** The first elements that differ decide. If there are none, the shorter array comes first. */
function compareArrays(a: readonly unknown[], b: readonly unknown[]): number {
  if (arrayDepth >= MAX_ARRAY_DEPTH) {
    throw new IllegalArgumentError(
      `Cannot compare arrays that contain themselves, or nest deeper than ${MAX_ARRAY_DEPTH} levels: pass a comparator`,
    );
  }
  arrayDepth++;
  try {
    for (let i = 0; i < a.length && i < b.length; i++) {
      const order = compareNaturally(a[i], b[i]);
      if (order !== 0) return order;
    }
    return Math.sign(a.length - b.length);
  } finally {
    arrayDepth--;
  }
}

/**
 * Compares two Temporal values of one type, and refuses all else. They are known by their tag, so that a polyfill's
 * serve too. The types must match because `compare` would convert the other value, and could drop its time of day.
 */
function compareTemporal(a: unknown, b: unknown): number {
  const { [Symbol.toStringTag]: tag, constructor: type } = Object(a);
  const isTemporal = typeof tag === 'string' && tag.startsWith('Temporal.') && typeof type?.compare === 'function';
  if (!isTemporal || Object(b)[Symbol.toStringTag] !== tag) throw incomparable(a, b);
  return checkComparison(type.compare(a, b));
}

/**
 * Whether a function of length 1 is sure to ignore a second argument. `(a, b = 0) =>` and `(a, ...rest) =>` have that
 * length too, so the source decides. That of a bound or precompiled function shows nothing.
 */
function declaresOneParameter(source: string): boolean {
  return /^[^=./)]*(=>|\))/.test(source) && !/arguments|^function \(\) {\s+\[native|\[bytecode/.test(source);
}

/** Refuses a key function in place of a comparator, which would give a wrong order. `remedy` is what takes one. */
export function checkComparator<C extends Comparator<never> | undefined>(
  comparator: C,
  remedy: string = 'Comparators.byFunction, or the …By method',
): C {
  if (comparator !== undefined && checkFunction(comparator).length === 1 && declaresOneParameter(String(comparator))) {
    throw new IllegalArgumentError(`Expected a comparator of two parameters, but got a function of one: use ${remedy}`);
  }
  return comparator;
}

/** A user's comparator, or the natural order without one, as a function whose result is a number and never NaN. */
export function checkedComparator<T>(comparator: Comparator<T> | undefined): Comparator<T> {
  if (comparator === undefined) return compareNaturally;
  checkComparator(comparator);
  return (a, b) => checkComparison(comparator(a, b));
}
