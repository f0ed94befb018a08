/** The checks on how many elements there are, and which. */
import type { Predicate, PredicateLike } from '@rich-collections/api';
import { checkCount, checkFunction, readerOver, illegalArgument } from '../values/arguments.js';
import { factsOf, hasFact, hasMethod, isNativeSet, type Run } from '../values/contents.js';
import type { ElementReader } from '../values/element-reader.js';
import { looksInto, type Equality } from '../values/equality.js';
import { groupsEqualElements } from '../values/kinds.js';
import { countWithNoun, listing, MAX_SHOWN, show, showCount, showRun } from '../values/show.js';
import { ValueMap } from '../values/value-map.js';
import type { CheckResult, Explanation, Failure } from './failure.js';
import { missReport, nearMiss } from './near-miss.js';

/**
 * Up to this many items are looked up with `contains`, which is O(1) for an Interval. More are found in a single scan.
 */
const MAX_CONTAINS_CALLS = 32;

/** A failure that shows the elements known to `reader` below its headline. */
export function failureIn(
  reader: ElementReader,
  headline: string,
  expected: unknown,
  miss: Explanation = { note: [] },
): Failure {
  return { lines: missReport(miss, headline, reader.describe()), expected, actual: reader.knownElements() };
}

/** How many elements satisfy `accepts`. A source of unknown size is read only until the count exceeds `limit`. */
export function countIn(reader: ElementReader, limit: number, accepts: Predicate<unknown>): number {
  let total = 0;
  for (const [each, count] of reader) {
    if (accepts(each)) total += count;
    if (total > limit && reader.size === undefined) break;
  }
  return total;
}

/** The result of `countIn`, in words. */
export function showTotal(reader: ElementReader, total: number, limit: number): string {
  return total > limit && reader.size === undefined ? `at least ${showCount(total)}` : showCount(total);
}

export function hasSize(expected: number, actual: Iterable<unknown>): CheckResult {
  checkCount(expected, 'expected size');
  const reader = readerOver(actual);
  const size = reader.size ?? countIn(reader, expected, () => true);
  if (size === expected) return undefined;
  const wanted = expected === 0 ? 'be empty' : `have ${countWithNoun(expected, 'element')}`;
  const headline = `Expected the ${reader.noun} to ${wanted}, but it has ${showTotal(reader, size, expected)}`;
  return {
    ...failureIn(reader, expected === 0 ? `${headline} element${size === 1 ? '' : 's'}` : headline, expected),
    actual: size,
  };
}

export function isEmpty(actual: Iterable<unknown>): CheckResult {
  return hasSize(0, actual);
}

export function isNotEmpty(actual: Iterable<unknown>): CheckResult {
  const reader = readerOver(actual);
  if ((reader.size ?? countIn(reader, 0, () => true)) > 0) return undefined;
  return {
    lines: [`Expected the ${reader.noun} to have elements, but it is empty`],
    expected: 'elements',
    actual: [],
  };
}

/**
 * Gives a test of whether one of `items` is in the source. With `stopsAtFirst`, a source of unknown size is read only
 * until one of them is found.
 */
export function presenceIn(
  reader: ElementReader,
  items: readonly unknown[],
  equality: Equality,
  stopsAtFirst: boolean,
): Predicate<unknown> {
  const { source } = reader;
  if (typeof source === 'string') {
    for (const each of items)
      if (typeof each !== 'string') throw illegalArgument('a string to look for in a string', each);
    return (item) => source.includes(String(item));
  }
  const canAsk =
    hasFact(source, 'isSearchable', true) && (groupsEqualElements(source.kind) || items.length <= MAX_CONTAINS_CALLS);
  const sought = items.filter((each) => !canAsk || looksInto(equality, each));
  const searches = new ValueMap<{ found: boolean }>(equality);
  for (const each of sought) searches.getIfAbsentPut(each, () => ({ found: false }));
  let remaining = stopsAtFirst && reader.size === undefined ? 1 : searches.values().length;
  for (const [each] of sought.length > 0 ? reader : []) {
    const search = searches.get(each);
    if (search === undefined || search.found) continue;
    search.found = true;
    if (--remaining === 0) break;
  }
  // A view from `asReadonlySet` may find more than `equals` does, by the strategy or comparator of its set.
  const has = (item: unknown): boolean => (canAsk ? source.contains(item) : isNativeSet(source) && source.has(item));
  return (item) => searches.get(item)?.found === true || (!looksInto(equality, item) && has(item));
}

export function containsAll(equality: Equality, actual: Iterable<unknown>, items: readonly unknown[]): CheckResult {
  const reader = readerOver(actual);
  const isPresent = presenceIn(reader, items, equality, false);
  const missing = items.filter((each) => !isPresent(each));
  if (missing.length === 0) return undefined;
  const headline = `Expected the ${reader.noun} to contain ${listing(missing, show, missing.length)}, but it does not`;
  const miss = nearMiss(missing, reader.knownElements(), equality);
  return failureIn(reader, headline, missing, miss);
}

export function containsNone(equality: Equality, actual: Iterable<unknown>, items: readonly unknown[]): CheckResult {
  const reader = readerOver(actual);
  const present = items.filter(presenceIn(reader, items, equality, true));
  if (present.length === 0) return undefined;
  const shown = listing(present, show, present.length);
  return failureIn(reader, `Expected the ${reader.noun} not to contain ${shown}, but it does`, present);
}

export function contains(equality: Equality, expected: unknown, actual: Iterable<unknown>): CheckResult {
  const failure = containsAll(equality, actual, [expected]);
  return failure && { ...failure, expected };
}

export function doesNotContain(equality: Equality, unexpected: unknown, actual: Iterable<unknown>): CheckResult {
  const failure = containsNone(equality, actual, [unexpected]);
  return failure && { ...failure, expected: unexpected };
}

function nameOf(predicate: PredicateLike<unknown>): string {
  checkFunction(predicate, 'a predicate');
  return predicate.name ? `the predicate ${predicate.name}` : 'the predicate';
}

/** Wraps `predicate` so that it throws if it returns a promise, which would otherwise count as true. */
function refusingPromises(predicate: PredicateLike<unknown>): Predicate<unknown> {
  return (each) => {
    const answer = predicate(each);
    if (hasMethod(answer, 'then'))
      throw illegalArgument('a predicate that answers at once, not with a promise', predicate);
    return Boolean(answer);
  };
}

export function hasCount(expected: number, actual: Iterable<unknown>, predicate: PredicateLike<unknown>): CheckResult {
  checkCount(expected, 'expected count');
  const [reader, name] = [readerOver(actual), nameOf(predicate)];
  const total = countIn(reader, expected, refusingPromises(predicate));
  if (total === expected) return undefined;
  const found = showTotal(reader, total, expected);
  const headline = `Expected ${countWithNoun(expected, 'element')} to satisfy ${name}, but found ${found}`;
  return { ...failureIn(reader, headline, expected), actual: total };
}

export function anySatisfy(actual: Iterable<unknown>, predicate: PredicateLike<unknown>): CheckResult {
  const [reader, name, accepts] = [readerOver(actual), nameOf(predicate), refusingPromises(predicate)];
  for (const [each] of reader) if (accepts(each)) return undefined;
  return failureIn(reader, `Expected an element to satisfy ${name}, but none does`, name);
}

/** Fails with the first few elements for which `predicate` does not give `wanted`. */
function everyGives(wanted: boolean, actual: Iterable<unknown>, predicate: PredicateLike<unknown>): CheckResult {
  const [reader, name, accepts] = [readerOver(actual), nameOf(predicate), refusingPromises(predicate)];
  const offenders: [run: Run, index: number][] = [];
  for (const run of reader) {
    if (accepts(run[0]) === wanted) continue;
    if (offenders.push([run, reader.index]) > MAX_SHOWN || reader.size === undefined) break;
  }
  if (offenders.length === 0) return undefined;
  const showsIndex = factsOf(actual)?.orderCounts ?? true;
  const shown = listing(
    offenders,
    ([run, index], budget) => showRun(run, budget) + (showsIndex ? ` (index ${index})` : ''),
  );
  const offenderPhrase = `${offenders.length === 1 ? 'this does' : 'these do'}${wanted ? ' not' : ''}`;
  const headline = `Expected ${wanted ? 'every' : 'no'} element to satisfy ${name}, but ${offenderPhrase}: ${shown}`;
  return failureIn(reader, headline, name);
}

export function allSatisfy(actual: Iterable<unknown>, predicate: PredicateLike<unknown>): CheckResult {
  return everyGives(true, actual, predicate);
}

export function noneSatisfy(actual: Iterable<unknown>, predicate: PredicateLike<unknown>): CheckResult {
  return everyGives(false, actual, predicate);
}
