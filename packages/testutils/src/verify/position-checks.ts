/** The checks on the positions of elements. */
import { equals, IllegalArgumentError, IndexOutOfBoundsError } from '@rich-collections/api';
import { readerOver } from '../values/arguments.js';
import { ElementReader } from '../values/element-reader.js';
import { countWithNoun, show } from '../values/show.js';
import { inequalityNote, mismatch, showSurroundings, skipCommonPrefix } from './differences.js';
import { failureIn } from './element-checks.js';
import { report, type CheckResult } from './failure.js';
import { firstLookAlikeNote } from './look-alikes.js';

export function hasItemAtIndex(expected: unknown, index: number, actual: Iterable<unknown>): CheckResult {
  if (!Number.isSafeInteger(index) || index < 0) {
    throw new IndexOutOfBoundsError(`Expected a whole number from 0 up as the index, but got ${show(index)}`);
  }
  const reader = readerOver(actual);
  try {
    reader.seek(index);
    const found = reader.peek();
    if (found && equals(expected, found[0])) return undefined;
    const start = `Expected ${show(expected)} at index ${index}`;
    if (!found) {
      return failureIn(
        reader,
        `${start}, but the ${reader.noun} has ${countWithNoun(reader.index, 'element')}`,
        expected,
      );
    }
    const context = `actual: ${showSurroundings(reader.surroundings(), index, reader.size)}`;
    const lines = report(`${start}, but found ${show(found[0])}`, context, inequalityNote(expected, found[0]));
    return { lines, expected, actual: found[0], comparable: true };
  } finally {
    reader.close();
  }
}

/** Checks that the elements from `index` on start with `items`. */
function continuesWith(items: readonly unknown[], reader: ElementReader, index: number, headline: string): CheckResult {
  const wanted = new ElementReader(items);
  try {
    reader.seek(index);
    skipCommonPrefix(wanted, reader);
    return wanted.peek() && mismatch(headline, wanted, reader);
  } finally {
    reader.close();
  }
}

export function startsWith(actual: Iterable<unknown>, items: readonly unknown[]): CheckResult {
  const reader = readerOver(actual);
  return continuesWith(items, reader, 0, `The start of the ${reader.noun} differs`);
}

export function endsWith(actual: Iterable<unknown>, items: readonly unknown[]): CheckResult {
  const original = readerOver(actual);
  const reader = original.size === undefined ? new ElementReader([...actual]) : original;
  const { size = 0 } = reader;
  if (size >= items.length) {
    return continuesWith(items, reader, size - items.length, `The end of the ${original.noun} differs`);
  }
  const headline = `Expected the ${original.noun} to end with ${show(items)}, but it has ${countWithNoun(size, 'element')}`;
  return failureIn(reader, headline, items);
}

export function comesBefore(former: unknown, latter: unknown, actual: Iterable<unknown>): CheckResult {
  if (equals(former, latter)) {
    throw new IllegalArgumentError(`Expected two different elements to compare, but got ${show(former)} twice`);
  }
  const reader = readerOver(actual);
  const start = `Expected ${show(former)} to come before ${show(latter)}`;
  let formerIndex: number | undefined;
  let latterIndex: number | undefined;
  for (const [each] of reader) {
    if (equals(former, each)) formerIndex ??= reader.index;
    else if (equals(latter, each)) latterIndex ??= reader.index;
    // Once `latter` has come first the answer is known, and a lazy source may never give `former`.
    if (latterIndex !== undefined && (formerIndex !== undefined || reader.size === undefined)) break;
  }
  if (formerIndex !== undefined && latterIndex !== undefined) {
    if (formerIndex < latterIndex) return undefined;
    return failureIn(reader, `${start}, but they are at indexes ${formerIndex} and ${latterIndex}`, [former, latter]);
  }
  if (latterIndex !== undefined && reader.size === undefined) {
    return failureIn(reader, `${start}, but ${show(latter)} comes first, at index ${latterIndex}`, [former, latter]);
  }
  const missing = [...(formerIndex === undefined ? [former] : []), ...(latterIndex === undefined ? [latter] : [])];
  const headline = `${start}, but the ${reader.noun} lacks ${missing.length === 2 ? 'both' : show(missing[0])}`;
  return failureIn(reader, headline, [former, latter], firstLookAlikeNote(missing, reader.knownElements()));
}
