/** The checks on how many elements there are, and which. */
import type { Predicate } from '@rich-collections/api';
import { checkCount, checkFunction, illegal, read } from '../values/arguments.js';
import { factsOf, hasFact, hasMethod, isNativeSet, type Run } from '../values/contents.js';
import { matchesUpRepeats } from '../values/kinds.js';
import type { Reading } from '../values/reading.js';
import { counted, listing, MOST_SHOWN, show, showCount, showRun } from '../values/show.js';
import { ValueMap } from '../values/value-map.js';
import { report, type Failure, type Verdict } from './failure.js';
import { firstLookAlikeNote } from './look-alikes.js';

/** Up to this many items are put to a list's `contains`, which an Interval answers at once. More share one scan. */
const MOST_ASKED = 32;

/** A failure that shows what is known of `reading` below its headline. */
export function failureIn(reading: Reading, headline: string, expected: unknown, note: string[] = []): Failure {
  return { lines: report(headline, `actual: ${reading.describe()}`, note), expected, actual: reading.known() };
}

/** How many elements `accepts`. What may be endless is read only until there are more than `limit`. */
export function countIn(reading: Reading, limit: number, accepts: Predicate<unknown>): number {
  let total = 0;
  for (const [each, count] of reading) {
    if (accepts(each)) total += count;
    if (total > limit && reading.size === undefined) break;
  }
  return total;
}

/** The result of `countIn`, in words. */
export function showTotal(reading: Reading, total: number, limit: number): string {
  return total > limit && reading.size === undefined ? `at least ${showCount(total)}` : showCount(total);
}

export function hasSize(expected: number, actual: Iterable<unknown>): Verdict {
  checkCount(expected, 'expected size');
  const reading = read(actual);
  const size = reading.size ?? countIn(reading, expected, () => true);
  if (size === expected) return undefined;
  const wanted = expected === 0 ? 'be empty' : `have ${counted(expected, 'element')}`;
  const headline = `Expected the ${reading.noun} to ${wanted}, but it has ${showTotal(reading, size, expected)}`;
  return {
    ...failureIn(reading, expected === 0 ? `${headline} element${size === 1 ? '' : 's'}` : headline, expected),
    actual: size,
  };
}

export function isEmpty(actual: Iterable<unknown>): Verdict {
  return hasSize(0, actual);
}

export function isNotEmpty(actual: Iterable<unknown>): Verdict {
  const reading = read(actual);
  if ((reading.size ?? countIn(reading, 0, () => true)) > 0) return undefined;
  return {
    lines: [`Expected the ${reading.noun} to have elements, but it is empty`],
    expected: 'elements',
    actual: [],
  };
}

/** Tells which of `items` are in `reading`. With `anyWillDo`, what may be endless is read only up to the first. */
function presenceIn(reading: Reading, items: readonly unknown[], anyWillDo: boolean): Predicate<unknown> {
  const { source } = reading;
  if (typeof source === 'string') {
    for (const each of items) if (typeof each !== 'string') throw illegal('a string to look for in a string', each);
    return (item) => source.includes(String(item));
  }
  if (hasFact(source, 'isSearchable', true)) {
    if (matchesUpRepeats(source.kind) || items.length <= MOST_ASKED) return (item) => source.contains(item);
  }
  const searches = new ValueMap<{ found: boolean }>();
  for (const each of items) searches.getIfAbsentPut(each, () => ({ found: false }));
  let open = anyWillDo && reading.size === undefined ? 1 : searches.values().length;
  for (const [each] of reading) {
    const search = searches.get(each);
    if (search === undefined || search.found) continue;
    search.found = true;
    if (--open === 0) break;
  }
  // A view from `asReadonlySet` has its set's rule.
  const has = (item: unknown): boolean => isNativeSet(source) && source.has(item);
  return (item) => searches.get(item)?.found === true || has(item);
}

export function containsAll(actual: Iterable<unknown>, items: readonly unknown[]): Verdict {
  const reading = read(actual);
  const isPresent = presenceIn(reading, items, false);
  const missing = items.filter((each) => !isPresent(each));
  if (missing.length === 0) return undefined;
  const headline = `Expected the ${reading.noun} to contain ${listing(missing, show, missing.length)}, but it does not`;
  return failureIn(reading, headline, missing, firstLookAlikeNote(missing, reading.known()));
}

export function containsNone(actual: Iterable<unknown>, items: readonly unknown[]): Verdict {
  const reading = read(actual);
  const present = items.filter(presenceIn(reading, items, true));
  if (present.length === 0) return undefined;
  const shown = listing(present, show, present.length);
  return failureIn(reading, `Expected the ${reading.noun} not to contain ${shown}, but it does`, present);
}

export function contains(expected: unknown, actual: Iterable<unknown>): Verdict {
  const failure = containsAll(actual, [expected]);
  return failure && { ...failure, expected };
}

export function doesNotContain(unexpected: unknown, actual: Iterable<unknown>): Verdict {
  const failure = containsNone(actual, [unexpected]);
  return failure && { ...failure, expected: unexpected };
}

function nameOf(predicate: Predicate<unknown>): string {
  checkFunction(predicate, 'a predicate');
  return predicate.name ? `the predicate ${predicate.name}` : 'the predicate';
}

/** `predicate`, but refusing a promise, which would pass for true. */
function awaitingNothing(predicate: Predicate<unknown>): Predicate<unknown> {
  return (each) => {
    const answer = predicate(each);
    if (hasMethod(answer, 'then')) throw illegal('a predicate that answers at once, not with a promise', predicate);
    return Boolean(answer);
  };
}

export function hasCount(expected: number, actual: Iterable<unknown>, predicate: Predicate<unknown>): Verdict {
  checkCount(expected, 'expected count');
  const [reading, name] = [read(actual), nameOf(predicate)];
  const total = countIn(reading, expected, awaitingNothing(predicate));
  if (total === expected) return undefined;
  const found = showTotal(reading, total, expected);
  const headline = `Expected ${counted(expected, 'element')} to satisfy ${name}, but found ${found}`;
  return { ...failureIn(reading, headline, expected), actual: total };
}

export function anySatisfy(actual: Iterable<unknown>, predicate: Predicate<unknown>): Verdict {
  const [reading, name, accepts] = [read(actual), nameOf(predicate), awaitingNothing(predicate)];
  for (const [each] of reading) if (accepts(each)) return undefined;
  return failureIn(reading, `Expected an element to satisfy ${name}, but none does`, name);
}

/** Fails with the first few elements for which `predicate` does not give `wanted`. */
function everyGives(wanted: boolean, actual: Iterable<unknown>, predicate: Predicate<unknown>): Verdict {
  const [reading, name, accepts] = [read(actual), nameOf(predicate), awaitingNothing(predicate)];
  const offenders: [run: Run, index: number][] = [];
  for (const run of reading) {
    if (accepts(run[0]) === wanted) continue;
    if (offenders.push([run, reading.index]) > MOST_SHOWN || reading.size === undefined) break;
  }
  if (offenders.length === 0) return undefined;
  const showsIndex = factsOf(actual)?.orderCounts ?? true;
  const shown = listing(
    offenders,
    ([run, index], room) => showRun(run, room) + (showsIndex ? ` (index ${index})` : ''),
  );
  const culprit = `${offenders.length === 1 ? 'this does' : 'these do'}${wanted ? ' not' : ''}`;
  const headline = `Expected ${wanted ? 'every' : 'no'} element to satisfy ${name}, but ${culprit}: ${shown}`;
  return failureIn(reading, headline, name);
}

export function allSatisfy(actual: Iterable<unknown>, predicate: Predicate<unknown>): Verdict {
  return everyGives(true, actual, predicate);
}

export function noneSatisfy(actual: Iterable<unknown>, predicate: Predicate<unknown>): Verdict {
  return everyGives(false, actual, predicate);
}
