import { equals } from '@rich-collections/api';
import { checkCount, checkKeyed, read } from '../values/arguments.js';
import { hasMethod, isIterable, isKind, isObject, isRich, kindOf, runsOf } from '../values/contents.js';
import { lookupIn } from '../values/lookup.js';
import type { Reading } from '../values/reading.js';
import { counted, listing, nounFor, show } from '../values/show.js';
import { countIn, showTotal } from '../verify/element-checks.js';
import { report } from '../verify/failure.js';
import type { Matches, TesterContext } from './deep-equality.js';
import type { CollectionMatchers } from './matcher-types.js';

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

/** An asymmetric matcher describes itself better than its fields do. */
function showExpected(value: unknown): string {
  if (!hasMethod(value, 'asymmetricMatch')) return show(value);
  if (hasMethod(value, 'toAsymmetricMatcher')) return String(value.toAsymmetricMatcher());
  return 'sample' in value && value.sample !== undefined ? `${String(value)} ${show(value.sample)}` : String(value);
}

/** A result whose message is shown when `pass` is not what was wanted, so a pass is worded for `.not`. */
function result(pass: boolean, noun: string, claim: () => string, found: string, actual: () => string): MatcherResult {
  const headline = (): string => `Expected the ${noun} ${pass ? 'not ' : ''}to have ${claim()}, but ${found}`;
  return { pass, message: () => report(headline(), `actual: ${actual()}`).join('\n') };
}

function resultIn(reading: Reading, pass: boolean, claim: () => string, found: string): MatcherResult {
  return result(pass, reading.noun, claim, found, () => reading.describe());
}

function hasElement(reading: Reading, element: unknown, matches: Matches): boolean {
  const { source } = reading;
  if (isRich(source) && source.kind !== 'lazy' && source.kind !== 'multimap') {
    // A comparator may refuse a matcher, and deep equality adds nothing for a primitive.
    if (!isObject(element)) return source.contains(element);
    if (!hasMethod(source, 'comparator') && !hasMethod(element, 'asymmetricMatch') && source.contains(element))
      return true;
  }
  for (const [each] of reading) if (matches(each, element)) return true;
  return false;
}

/** The values of each key that matches `key`. */
function* valuesAt(keyed: unknown, key: unknown, matches: Matches): Generator<Iterable<unknown>, void> {
  const isAskable = !isObject(key) || !(hasMethod(keyed, 'comparator') || hasMethod(key, 'asymmetricMatch'));
  const own = isAskable ? lookupIn(keyed)(key) : undefined;
  if (own) yield own;
  if (!isObject(key)) return;
  for (const [each, held] of checkKeyed(keyed)) {
    if ((own && equals(each, key)) || !matches(each, key)) continue;
    yield kindOf(keyed) === 'multimap' && isIterable(held) ? held : [held];
  }
}

export const matchers: Record<keyof CollectionMatchers<unknown, unknown>, Matcher> = {
  toHaveSize(received: unknown, size: number): MatcherResult {
    checkCount(size, 'expected size');
    const reading = read(received);
    const total = reading.size ?? countIn(reading, size, () => true);
    return resultIn(
      reading,
      total === size,
      () => counted(size, 'element'),
      `it has ${showTotal(reading, total, size)}`,
    );
  },

  toHaveElement(received: unknown, element: unknown): MatcherResult {
    const reading = read(received);
    const pass = hasElement(reading, element, matching(this));
    return resultIn(reading, pass, () => `the element ${showExpected(element)}`, pass ? 'it does' : 'it does not');
  },

  toHaveOccurrences(received: unknown, element: unknown, count: number): MatcherResult {
    checkCount(count, 'expected count');
    const [reading, matches] = [read(received), matching(this)];
    const total =
      isKind(received, 'bag') && !isObject(element)
        ? received.occurrencesOf(element)
        : countIn(reading, count, (each) => matches(each, element));
    const claim = (): string => `${counted(count, 'occurrence')} of ${showExpected(element)}`;
    return resultIn(reading, total === count, claim, `it has ${showTotal(reading, total, count)}`);
  },

  toHaveKey(received: unknown, key: unknown): MatcherResult {
    const pass = !valuesAt(received, key, matching(this)).next().done;
    const claim = (): string => `the key ${showExpected(key)}`;
    return result(pass, nounFor(received), claim, pass ? 'it does' : 'it does not', () => show(received));
  },

  toHaveKeyValue(received: unknown, key: unknown, value: unknown): MatcherResult {
    const matches = matching(this);
    const groups = [...valuesAt(received, key, matches)];
    const pass = groups.some((values) => hasElement(read(values), value, matches));
    const held = groups.map((values) => (isRich(values) ? values : runsOf(values).next().value?.[0]));
    const found = held.length === 0 ? 'it has no such key' : `it has ${listing(held, show, held.length)} there`;
    const claim = (): string => `${showExpected(value)} at key ${showExpected(key)}`;
    return result(pass, nounFor(received), claim, found, () => show(received));
  },
};
