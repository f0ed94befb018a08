import { equals } from '@rich-collections/api';
import { checkCount, checkKeyed, readerOver } from '../values/arguments.js';
import {
  countsRepeats,
  hasFact,
  hasMethod,
  isAsymmetricMatcher,
  isIterable,
  isMultimap,
  isObject,
} from '../values/contents.js';
import type { ElementReader } from '../values/element-reader.js';
import { libraryEquality } from '../values/equality.js';
import { lookupIn } from '../values/lookup.js';
import { countWithNoun, listing, nounFor, show } from '../values/show.js';
import { countIn, showTotal } from '../verify/element-checks.js';
import type { Explanation } from '../verify/failure.js';
import { keyNearMiss, valueNearMiss, valueOrGroup } from '../verify/key-checks.js';
import { missReport, nearMiss } from '../verify/near-miss.js';
import type { CollectionMatchers } from './matcher-types.js';
import { asEquality, ifPossible, type Matches, type TesterContext } from './runner-equality.js';

/** What is needed of the `this` that Jest and Vitest give to a matcher. */
interface MatcherContext extends TesterContext {
  readonly customTesters: readonly unknown[];
  readonly utils: { readonly iterableEquality: unknown };
}

interface MatcherResult {
  readonly pass: boolean;
  message(): string;
}

type Matcher = (this: MatcherContext, received: unknown, ...expected: never[]) => MatcherResult;

function matching(context: MatcherContext): Matches {
  const testers = [...context.customTesters, context.utils.iterableEquality];
  return (actual, expected) => equals(actual, expected) || context.equals(actual, expected, testers);
}

/** Gives the explanation of a search that found nothing. It is called only for a message. */
type Explainer = (() => Explanation) | undefined;

/** A runner shows the message of a passing result only under `.not`, so that message says "not to have". */
function result(
  pass: boolean,
  noun: string,
  claim: () => string,
  found: string,
  actual: () => string,
  explain?: Explainer,
): MatcherResult {
  const message = (): string => {
    const miss = pass || explain === undefined ? { note: [] } : explain();
    const headline = `Expected the ${noun} ${pass ? 'not ' : ''}to have ${claim()}, but ${found}`;
    return missReport(miss, headline, actual()).join('\n');
  };
  return { pass, message };
}

function resultIn(
  reader: ElementReader,
  pass: boolean,
  claim: () => string,
  found: string,
  explain?: Explainer,
): MatcherResult {
  return result(pass, reader.noun, claim, found, () => reader.describe(), explain);
}

function explainerIn(reader: ElementReader, element: unknown, matches: Matches): Explainer {
  return () => nearMiss([element], reader.knownElements(), asEquality(matches));
}

/**
 * Asks `collection` about `value` by its own rule of equality, or gives `undefined` if the answer cannot be trusted. An
 * object may be only a pattern that contains asymmetric matchers: a comparator may find it equal to anything, and a
 * hashing strategy may throw on it.
 */
function askCollection<A>(collection: unknown, value: unknown, ask: () => A): A | undefined {
  if (!isObject(value)) return ask();
  if (hasMethod(collection, 'comparator') || isAsymmetricMatcher(value)) return undefined;
  return ifPossible(ask);
}

function hasElement(reader: ElementReader, element: unknown, matches: Matches): boolean {
  const { source } = reader;
  if (hasFact(source, 'isSearchable', true)) {
    const isFound = askCollection(source, element, () => source.contains(element)) === true;
    // Deep equality adds nothing for a primitive.
    if (isFound || !isObject(element)) return isFound;
  }
  for (const [each] of reader) if (matches(each, element)) return true;
  return false;
}

function occurrencesIn(reader: ElementReader, element: unknown, limit: number, matches: Matches): number {
  const { source } = reader;
  const own = askCollection(source, element, () => {
    if (countsRepeats(source)) return source.occurrencesOf(element);
    return hasFact(source, 'repeats', 'dropped') ? Number(source.contains(element)) : undefined;
  });
  if (own !== undefined && !isObject(element)) return own;
  return Math.max(
    own ?? 0,
    countIn(reader, limit, (each) => matches(each, element)),
  );
}

/** The values of each key that matches `key`. */
function* valuesAt(keyed: unknown, key: unknown, matches: Matches): Generator<Iterable<unknown>, void> {
  const lookup = lookupIn(keyed, libraryEquality());
  const own = askCollection(keyed, key, () => lookup(key).at(0));
  if (own) yield own;
  if (!isObject(key)) return;
  for (const [each, held] of checkKeyed(keyed)) {
    if ((own && equals(each, key)) || !matches(each, key)) continue;
    yield isMultimap(keyed) && isIterable(held) ? held : [held];
  }
}

export const matchers: Record<keyof CollectionMatchers<unknown, unknown>, Matcher> = {
  toHaveSize(received: unknown, size: number): MatcherResult {
    checkCount(size, 'expected size');
    const reader = readerOver(received);
    const total = reader.size ?? countIn(reader, size, () => true);
    return resultIn(
      reader,
      total === size,
      () => countWithNoun(size, 'element'),
      `it has ${showTotal(reader, total, size)}`,
    );
  },

  toHaveElement(received: unknown, element: unknown): MatcherResult {
    const [reader, matches] = [readerOver(received), matching(this)];
    const pass = hasElement(reader, element, matches);
    const claim = (): string => `the element ${show(element)}`;
    return resultIn(reader, pass, claim, pass ? 'it does' : 'it does not', explainerIn(reader, element, matches));
  },

  toHaveOccurrences(received: unknown, element: unknown, count: number): MatcherResult {
    checkCount(count, 'expected count');
    const [reader, matches] = [readerOver(received), matching(this)];
    const total = occurrencesIn(reader, element, count, matches);
    const explain = total === 0 ? explainerIn(reader, element, matches) : undefined;
    const claim = (): string => `${countWithNoun(count, 'occurrence')} of ${show(element)}`;
    return resultIn(reader, total === count, claim, `it has ${showTotal(reader, total, count)}`, explain);
  },

  toHaveKey(received: unknown, key: unknown): MatcherResult {
    const matches = matching(this);
    const pass = !valuesAt(received, key, matches).next().done;
    const explain = (): Explanation => keyNearMiss(key, received, asEquality(matches));
    const claim = (): string => `the key ${show(key)}`;
    return result(pass, nounFor(received), claim, pass ? 'it does' : 'it does not', () => show(received), explain);
  },

  toHaveKeyValue(received: unknown, key: unknown, value: unknown): MatcherResult {
    const matches = matching(this);
    const groups = [...valuesAt(received, key, matches)];
    const pass = groups.some((values) => hasElement(readerOver(values), value, matches));
    const held = groups.map((values) => valueOrGroup(received, values));
    const found = held.length === 0 ? 'it has no such key' : `it has ${listing(held, show, held.length)} there`;
    const claim = (): string => `${show(value)} at key ${show(key)}`;
    const explain = (): Explanation =>
      groups.length === 0
        ? keyNearMiss(key, received, asEquality(matches))
        : valueNearMiss(received, [key, value], groups[0], asEquality(matches));
    return result(pass, nounFor(received), claim, found, () => show(received), explain);
  },
};
