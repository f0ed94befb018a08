/** The checks on the positions of elements. */
import { equals, IllegalArgumentError, IndexOutOfBoundsError } from '@rich-collections/api';
import { cursorOver } from '../values/arguments.js';
import { Cursor } from '../values/cursor.js';
import { countWithNoun, show } from '../values/show.js';
import { inequalityNote, mismatch, showSurroundings, skipCommonPrefix } from './differences.js';
import { failureIn } from './element-checks.js';
import { report, type CheckResult } from './failure.js';
import { firstLookAlikeNote } from './look-alikes.js';

export function hasItemAtIndex(expected: unknown, index: number, actual: Iterable<unknown>): CheckResult {
  if (!Number.isSafeInteger(index) || index < 0) {
    throw new IndexOutOfBoundsError(`Expected a whole number from 0 up as the index, but got ${show(index)}`);
  }
  const cursor = cursorOver(actual);
  try {
    cursor.seek(index);
    const found = cursor.peek();
    if (found && equals(expected, found[0])) return undefined;
    const start = `Expected ${show(expected)} at index ${index}`;
    if (!found) {
      return failureIn(
        cursor,
        `${start}, but the ${cursor.noun} has ${countWithNoun(cursor.index, 'element')}`,
        expected,
      );
    }
    const context = `actual: ${showSurroundings(cursor.surroundings(), index, cursor.size)}`;
    const lines = report(`${start}, but found ${show(found[0])}`, context, inequalityNote(expected, found[0]));
    return { lines, expected, actual: found[0], comparable: true };
  } finally {
    cursor.close();
  }
}

/** Checks that the elements from `index` on start with `items`. */
function continuesWith(items: readonly unknown[], cursor: Cursor, index: number, headline: string): CheckResult {
  const wanted = new Cursor(items);
  try {
    cursor.seek(index);
    skipCommonPrefix(wanted, cursor);
    return wanted.peek() && mismatch(headline, wanted, cursor);
  } finally {
    cursor.close();
  }
}

export function startsWith(actual: Iterable<unknown>, items: readonly unknown[]): CheckResult {
  const cursor = cursorOver(actual);
  return continuesWith(items, cursor, 0, `The start of the ${cursor.noun} differs`);
}

export function endsWith(actual: Iterable<unknown>, items: readonly unknown[]): CheckResult {
  const original = cursorOver(actual);
  const cursor = original.size === undefined ? new Cursor([...actual]) : original;
  const { size = 0 } = cursor;
  if (size >= items.length) {
    return continuesWith(items, cursor, size - items.length, `The end of the ${original.noun} differs`);
  }
  const headline = `Expected the ${original.noun} to end with ${show(items)}, but it has ${countWithNoun(size, 'element')}`;
  return failureIn(cursor, headline, items);
}

export function comesBefore(former: unknown, latter: unknown, actual: Iterable<unknown>): CheckResult {
  if (equals(former, latter)) {
    throw new IllegalArgumentError(`Expected two different elements to compare, but got ${show(former)} twice`);
  }
  const cursor = cursorOver(actual);
  const start = `Expected ${show(former)} to come before ${show(latter)}`;
  let formerIndex: number | undefined;
  let latterIndex: number | undefined;
  for (const [each] of cursor) {
    if (equals(former, each)) formerIndex ??= cursor.index;
    else if (equals(latter, each)) latterIndex ??= cursor.index;
    // Once `latter` has come first the answer is known, and a lazy source may never give `former`.
    if (latterIndex !== undefined && (formerIndex !== undefined || cursor.size === undefined)) break;
  }
  if (formerIndex !== undefined && latterIndex !== undefined) {
    if (formerIndex < latterIndex) return undefined;
    return failureIn(cursor, `${start}, but they are at indexes ${formerIndex} and ${latterIndex}`, [former, latter]);
  }
  if (latterIndex !== undefined && cursor.size === undefined) {
    return failureIn(cursor, `${start}, but ${show(latter)} comes first, at index ${latterIndex}`, [former, latter]);
  }
  const missing = [...(formerIndex === undefined ? [former] : []), ...(latterIndex === undefined ? [latter] : [])];
  const headline = `${start}, but the ${cursor.noun} lacks ${missing.length === 2 ? 'both' : show(missing[0])}`;
  return failureIn(cursor, headline, [former, latter], firstLookAlikeNote(missing, cursor.knownElements()));
}
