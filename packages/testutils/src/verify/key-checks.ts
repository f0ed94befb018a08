/** The checks on the keys and values of maps and multimaps. */
import { IllegalArgumentError } from '@rich-collections/api';
import { checkKeyed } from '../values/arguments.js';
import { firstOf, isMultimap, type Entry } from '../values/contents.js';
import { lookupIn, type Lookup } from '../values/lookup.js';
import { countWithNoun, listing, nounFor, show } from '../values/show.js';
import { inequalityNote } from './differences.js';
import { contains } from './element-checks.js';
import { report, type CheckResult, type Failure } from './failure.js';
import { lookAlikeNote } from './look-alikes.js';

/** How many wrong entries get a line of their own. */
const MAX_ENTRIES = 5;

function* keysIn(keyed: unknown): Generator<unknown, void> {
  for (const [key] of checkKeyed(keyed)) yield key;
}

/** Turns the result of a `Lookup` into a map's single value, or a multimap's collection of values. */
function valueOrGroup(keyed: unknown, values: Iterable<unknown>): unknown {
  return isMultimap(keyed) ? values : firstOf(values, 1)[0];
}

export function containsKey(key: unknown, actual: unknown): CheckResult {
  if (lookupIn(actual)(key)) return undefined;
  const headline = `Expected the ${nounFor(actual)} to contain the key ${show(key)}, but it does not`;
  return {
    lines: report(headline, `actual: ${show(actual)}`, lookAlikeNote(key, keysIn(actual))),
    expected: key,
    actual,
  };
}

export function doesNotContainKey(key: unknown, actual: unknown): CheckResult {
  const values = lookupIn(actual)(key);
  if (!values) return undefined;
  const held = show(valueOrGroup(actual, values));
  const headline = `Expected the ${nounFor(actual)} not to contain the key ${show(key)}, but it has ${held} there`;
  return { lines: [headline], expected: key, actual };
}

function hasEntry(lookup: Lookup, [key, value]: Entry): boolean {
  const values = lookup(key);
  return values !== undefined && contains(value, values) === undefined;
}

function entryFailure(actual: unknown, lookup: Lookup, [key, value]: Entry): Failure {
  const start = `Expected ${show(value)} at key ${show(key)}`;
  const values = lookup(key);
  if (!values) {
    const headline = `${start}, but the ${nounFor(actual)} has no such key`;
    const lines = report(headline, `actual: ${show(actual)}`, lookAlikeNote(key, keysIn(actual)));
    return { lines, expected: value, actual: undefined };
  }
  const held = valueOrGroup(actual, values);
  const comparable = held !== values;
  const note = comparable ? inequalityNote(value, held) : lookAlikeNote(value, values);
  return { lines: report(`${start}, but found ${show(held)}`, note), expected: value, actual: held, comparable };
}

export function containsEntry(key: unknown, value: unknown, actual: unknown): CheckResult {
  return containsAllEntries(actual, [key, value]);
}

export function containsAllEntries(actual: unknown, keysAndValues: readonly unknown[]): CheckResult {
  const lookup = lookupIn(actual);
  if (keysAndValues.length % 2 !== 0) {
    const given = listing(keysAndValues, show, keysAndValues.length);
    throw new IllegalArgumentError(`Expected a value after each key, but got an odd number of arguments: ${given}`);
  }
  const entries = Array.from({ length: keysAndValues.length / 2 }, (_, i): Entry => {
    return [keysAndValues[2 * i], keysAndValues[2 * i + 1]];
  });
  const wrong = entries.filter((entry) => !hasEntry(lookup, entry));
  const failures = wrong.slice(0, MAX_ENTRIES).map((entry) => entryFailure(actual, lookup, entry));
  if (failures.length <= 1) return failures[0];
  const lines = report(
    `The ${nounFor(actual)} lacks ${wrong.length} of the expected entries`,
    failures.flatMap((failure, i) => (i === 0 ? failure.lines : failure.lines[0])),
    wrong.length > MAX_ENTRIES ? `… and ${countWithNoun(wrong.length - MAX_ENTRIES, 'other')}` : [],
  );
  return { lines, expected: wrong, actual };
}
