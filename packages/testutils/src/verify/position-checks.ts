/** The checks on where elements stand. */
import { equals, IllegalArgumentError, IndexOutOfBoundsError } from '@rich-collections/api';
import { read } from '../values/arguments.js';
import { Reading } from '../values/reading.js';
import { counted, show } from '../values/show.js';
import { inequalityNote, mismatch, passShared, showStretch } from './differences.js';
import { failureIn } from './element-checks.js';
import { report, type Verdict } from './failure.js';
import { firstLookAlikeNote } from './look-alikes.js';

export function hasItemAtIndex(expected: unknown, index: number, actual: Iterable<unknown>): Verdict {
  if (!Number.isSafeInteger(index) || index < 0) {
    throw new IndexOutOfBoundsError(`Expected a whole number from 0 up as the index, but got ${show(index)}`);
  }
  const reading = read(actual);
  try {
    reading.seek(index);
    const found = reading.peek();
    if (found && equals(expected, found[0])) return undefined;
    const start = `Expected ${show(expected)} at index ${index}`;
    if (!found) {
      return failureIn(reading, `${start}, but the ${reading.noun} has ${counted(reading.index, 'element')}`, expected);
    }
    const context = `actual: ${showStretch(reading.stretch(), index, reading.size)}`;
    const lines = report(`${start}, but found ${show(found[0])}`, context, inequalityNote(expected, found[0]));
    return { lines, expected, actual: found[0], comparable: true };
  } finally {
    reading.close();
  }
}

/** Checks that `items` come in `reading` from `index` on. */
function continuesWith(items: readonly unknown[], reading: Reading, index: number, headline: string): Verdict {
  const wanted = new Reading(items);
  try {
    reading.seek(index);
    passShared(wanted, reading);
    return wanted.peek() && mismatch(headline, wanted, reading);
  } finally {
    reading.close();
  }
}

export function startsWith(actual: Iterable<unknown>, items: readonly unknown[]): Verdict {
  const reading = read(actual);
  return continuesWith(items, reading, 0, `The start of the ${reading.noun} differs`);
}

export function endsWith(actual: Iterable<unknown>, items: readonly unknown[]): Verdict {
  const original = read(actual);
  const reading = original.size === undefined ? new Reading([...actual]) : original;
  const { size = 0 } = reading;
  if (size >= items.length) {
    return continuesWith(items, reading, size - items.length, `The end of the ${original.noun} differs`);
  }
  const headline = `Expected the ${original.noun} to end with ${show(items)}, but it has ${counted(size, 'element')}`;
  return failureIn(reading, headline, items);
}

export function comesBefore(former: unknown, latter: unknown, actual: Iterable<unknown>): Verdict {
  if (equals(former, latter)) {
    throw new IllegalArgumentError(`Expected two different elements to compare, but got ${show(former)} twice`);
  }
  const reading = read(actual);
  const start = `Expected ${show(former)} to come before ${show(latter)}`;
  let formerIndex: number | undefined;
  let latterIndex: number | undefined;
  for (const [each] of reading) {
    if (equals(former, each)) formerIndex ??= reading.index;
    else if (equals(latter, each)) latterIndex ??= reading.index;
    // Once `latter` has come first the answer is known, and a lazy source may never give `former`.
    if (latterIndex !== undefined && (formerIndex !== undefined || reading.size === undefined)) break;
  }
  if (formerIndex !== undefined && latterIndex !== undefined) {
    if (formerIndex < latterIndex) return undefined;
    return failureIn(reading, `${start}, but they are at indexes ${formerIndex} and ${latterIndex}`, [former, latter]);
  }
  if (latterIndex !== undefined && reading.size === undefined) {
    return failureIn(reading, `${start}, but ${show(latter)} comes first, at index ${latterIndex}`, [former, latter]);
  }
  const missing = [...(formerIndex === undefined ? [former] : []), ...(latterIndex === undefined ? [latter] : [])];
  const headline = `${start}, but the ${reading.noun} lacks ${missing.length === 2 ? 'both' : show(missing[0])}`;
  return failureIn(reading, headline, [former, latter], firstLookAlikeNote(missing, reading.known()));
}
