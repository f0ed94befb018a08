/** The checks on the keys and values of maps and multimaps. */
import { IllegalArgumentError } from '@rich-collections/api';
import { checkKeyed, readerOver } from '../values/arguments.js';
import { firstOf, isMultimap, type Entry } from '../values/contents.js';
import type { Equality } from '../values/equality.js';
import { lookupIn } from '../values/lookup.js';
import { countWithNoun, listing, nounFor, show } from '../values/show.js';
import { presenceIn } from './element-checks.js';
import { explain } from './explanation.js';
import { report, type CheckResult, type Explanation, type Failure } from './failure.js';
import { missReport, nearMiss } from './near-miss.js';
import { behind, keyStep, locate, showBoth } from './paths.js';

/** How many wrong entries get a line of their own. */
const MAX_ENTRIES = 5;

/** Turns what a `Lookup` gives for one key into a map's single value, or a multimap's collection of values. */
export function valueOrGroup(keyed: unknown, values: Iterable<unknown>): unknown {
  return isMultimap(keyed) ? values : firstOf(values, 1)[0];
}

export function keyNearMiss(key: unknown, keyed: unknown, equality: Equality): Explanation {
  const keys = Array.from(checkKeyed(keyed), ([each]) => each);
  return nearMiss([key], keys, equality, false);
}

/** Explains why `values`, which a `Lookup` gave for `key`, lack `value`. The path starts at the map or multimap. */
export function valueNearMiss(
  keyed: unknown,
  [key, value]: Entry,
  values: Iterable<unknown>,
  equality: Equality,
): Explanation {
  const { difference, note } = isMultimap(keyed)
    ? nearMiss([value], values, equality)
    : explain(value, valueOrGroup(keyed, values), equality);
  return { difference: difference && behind(keyStep(key), difference), note };
}

/** The lines of a failure to find `key`. */
function absenceOf(key: unknown, keyed: unknown, headline: string, equality: Equality): string[] {
  return missReport(keyNearMiss(key, keyed, equality), headline, show(keyed));
}

export function containsKey(equality: Equality, key: unknown, actual: unknown): CheckResult {
  if (lookupIn(actual, equality)(key).length > 0) return undefined;
  const headline = `Expected the ${nounFor(actual)} to contain the key ${show(key)}, but it does not`;
  return { lines: absenceOf(key, actual, headline, equality), expected: key, actual };
}

export function doesNotContainKey(equality: Equality, key: unknown, actual: unknown): CheckResult {
  const values = lookupIn(actual, equality)(key).at(0);
  if (!values) return undefined;
  const held = show(valueOrGroup(actual, values));
  const headline = `Expected the ${nounFor(actual)} not to contain the key ${show(key)}, but it has ${held} there`;
  return { lines: [headline], expected: key, actual };
}

function entryFailure(
  actual: unknown,
  [key, value]: Entry,
  values: Iterable<unknown> | undefined,
  equality: Equality,
): Failure {
  if (!values) {
    const headline = `Expected ${show(value)} at key ${show(key)}, but the ${nounFor(actual)} has no such key`;
    return { lines: absenceOf(key, actual, headline, equality), expected: value, actual: undefined };
  }
  const held = valueOrGroup(actual, values);
  const { difference, note } = valueNearMiss(actual, [key, value], values, equality);
  const headline = difference
    ? `The ${nounFor(actual)} differs ${locate(difference)}`
    : `Expected ${showBoth(value, held).join(` at key ${show(key)}, but found `)}`;
  return { lines: report(headline, note), difference, expected: value, actual: held, comparable: held !== values };
}

export function containsEntry(equality: Equality, key: unknown, value: unknown, actual: unknown): CheckResult {
  return containsAllEntries(equality, actual, [key, value]);
}

export function containsAllEntries(
  equality: Equality,
  actual: unknown,
  keysAndValues: readonly unknown[],
): CheckResult {
  const lookup = lookupIn(actual, equality);
  if (keysAndValues.length % 2 !== 0) {
    const given = listing(keysAndValues, show, keysAndValues.length);
    throw new IllegalArgumentError(`Expected a value after each key, but got an odd number of arguments: ${given}`);
  }
  const entries = Array.from({ length: keysAndValues.length / 2 }, (_, i): Entry => {
    return [keysAndValues[2 * i], keysAndValues[2 * i + 1]];
  });
  const wrong = entries.filter(
    ([key, value]) => !lookup(key).some((values) => presenceIn(readerOver(values), [value], equality, true)(value)),
  );
  const failures = wrong
    .slice(0, MAX_ENTRIES)
    .map((entry) => entryFailure(actual, entry, lookup(entry[0]).at(0), equality));
  if (failures.length <= 1) return failures[0];
  const lines = report(
    `The ${nounFor(actual)} lacks ${wrong.length} of the expected entries`,
    failures.flatMap((failure, i) => (i === 0 ? failure.lines : failure.lines[0])),
    wrong.length > MAX_ENTRIES ? `… and ${countWithNoun(wrong.length - MAX_ENTRIES, 'other')}` : [],
  );
  return { lines, expected: wrong, actual };
}
