/** The checks on the positions of elements. */
import { IllegalArgumentError, IndexOutOfBoundsError } from '@rich-collections/api';
import { readerOver } from '../values/arguments.js';
import { ElementReader } from '../values/element-reader.js';
import type { Equality } from '../values/equality.js';
import { countWithNoun, show } from '../values/show.js';
import { failureIn } from './element-checks.js';
import { explain } from './explanation.js';
import { report, type CheckResult } from './failure.js';
import { nearMiss } from './near-miss.js';
import { compareRest, showSurroundings } from './order-difference.js';
import { behind, locate, showBoth } from './paths.js';

export function hasItemAtIndex(
  equality: Equality,
  expected: unknown,
  index: number,
  actual: Iterable<unknown>,
): CheckResult {
  if (!Number.isSafeInteger(index) || index < 0) {
    throw new IndexOutOfBoundsError(`Expected a whole number from 0 up as the index, but got ${show(index)}`);
  }
  const reader = readerOver(actual);
  try {
    reader.seek(index);
    const found = reader.peek();
    if (found && equality.equals(expected, found[0])) return undefined;
    if (!found) {
      const size = countWithNoun(reader.index, 'element');
      return failureIn(
        reader,
        `Expected ${show(expected)} at index ${index}, but the ${reader.noun} has ${size}`,
        expected,
      );
    }
    const context = `actual: ${showSurroundings(reader.surroundings(), index, reader.size)}`;
    const { difference: inner, note } = explain(expected, found[0], equality);
    const difference = inner && behind(`[${index}]`, inner);
    const headline = difference
      ? `The ${reader.noun} differs ${locate(difference)}`
      : `Expected ${showBoth(expected, found[0]).join(` at index ${index}, but found `)}`;
    return { lines: report(headline, context, note), difference, expected, actual: found[0], comparable: true };
  } finally {
    reader.close();
  }
}

export function startsWith(equality: Equality, actual: Iterable<unknown>, items: readonly unknown[]): CheckResult {
  const reader = readerOver(actual);
  return compareRest(`The start of the ${reader.noun} differs`, new ElementReader(items), reader, equality, true);
}

export function endsWith(equality: Equality, actual: Iterable<unknown>, items: readonly unknown[]): CheckResult {
  const original = readerOver(actual);
  const reader = original.size === undefined ? new ElementReader([...actual]) : original;
  const { size = 0 } = reader;
  if (size >= items.length) {
    reader.seek(size - items.length);
    return compareRest(`The end of the ${original.noun} differs`, new ElementReader(items), reader, equality, true);
  }
  const headline = `Expected the ${original.noun} to end with ${show(items)}, but it has ${countWithNoun(size, 'element')}`;
  return failureIn(reader, headline, items);
}

export function comesBefore(
  equality: Equality,
  former: unknown,
  latter: unknown,
  actual: Iterable<unknown>,
): CheckResult {
  if (equality.equals(former, latter)) {
    throw new IllegalArgumentError(`Expected two different elements to compare, but got ${show(former)} twice`);
  }
  const reader = readerOver(actual);
  const start = `Expected ${show(former)} to come before ${show(latter)}`;
  let formerIndex: number | undefined;
  let latterIndex: number | undefined;
  for (const [each] of reader) {
    if (equality.equals(former, each)) formerIndex ??= reader.index;
    else if (equality.equals(latter, each)) latterIndex ??= reader.index;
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
  const miss = nearMiss(missing, reader.knownElements(), equality);
  return failureIn(reader, headline, [former, latter], miss);
}
