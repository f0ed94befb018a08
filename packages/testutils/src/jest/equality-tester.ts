import {
  entriesOf,
  factsOf,
  isMultimap,
  isReadonlyView,
  isRich,
  kindOf,
  runsOf,
  sizeOf,
  type Run,
} from '../values/contents.js';
import { show } from '../values/show.js';
import { canPairOff } from './pairing.js';
import { matchesUnder, newPatternHash, type Matches, type TesterContext } from './runner-equality.js';

/** The comparisons in progress further up the call stack. They stop the recursion when a collection contains itself. */
const comparing: [unknown, unknown][] = [];

/** The hash function of those comparisons. They share it, so that a nested object is hashed once. */
let hash: ((value: unknown) => number) | undefined;

/** What a runner asked the tester, and by which rule. */
export interface Comparison {
  readonly actual: unknown;
  readonly expected: unknown;
  readonly context: TesterContext;
  readonly testers: readonly unknown[];
}

/** Is told of the tester's next call. */
let observer: ((comparison: Comparison) => void) | undefined;

/** Runs a runner's `matcher`, and tells `observe` how that compares with `expected`, if it starts by doing so. */
export function observeComparison<R>(
  expected: unknown,
  observe: (comparison: Comparison) => void,
  matcher: () => R,
): R {
  observer = (comparison) => {
    observer = undefined;
    if (Object.is(comparison.expected, expected)) observe(comparison);
  };
  try {
    return matcher();
  } finally {
    observer = undefined;
  }
}

function matchInOrder(actual: Iterable<unknown>, expected: Iterable<unknown>, matches: Matches): boolean {
  const others = expected[Symbol.iterator]();
  for (const each of actual) if (!matches(each, others.next().value)) return false;
  return true;
}

/** The elements, or for a map or multimap its entries, as plain arrays. */
function itemsOf(collection: Iterable<unknown>): Run[] {
  const entries = entriesOf(collection);
  return entries ? Array.from(entries, ([key, value]) => [[key, value], 1]) : [...runsOf(collection)];
}

function haveMatchingContents(actual: Iterable<unknown>, expected: Iterable<unknown>, matches: Matches): boolean {
  if (factsOf(actual)?.orderCounts) return matchInOrder(actual, expected, matches);
  const [items, others] = [itemsOf(actual), itemsOf(expected)];
  // Multimaps of one size may still differ in their number of keys.
  if (isMultimap(actual) && items.length !== others.length) return false;
  // A description pairs what only a runner finds equal, such as objects with and without a prototype.
  return canPairOff(items, others, matches, [(hash ??= newPatternHash()), show]);
}

/**
 * Makes `toEqual` and related matchers compare two collections by kind and contents, whatever their forms. Order counts
 * only where it does for the kind. Elements are compared with the runner's deep equality.
 */
export function collectionEquality(
  this: TesterContext,
  a: unknown,
  b: unknown,
  testers: readonly unknown[],
): boolean | undefined {
  observer?.({ actual: a, expected: b, context: this, testers });
  if (!((isRich(a) && isRich(b)) || (isReadonlyView(a) && isReadonlyView(b)))) return undefined;
  if (a === b) return true;
  // A lazy iterable has no `kindOf`: it equals only itself, and is never traversed.
  if (kindOf(a) === undefined || kindOf(a) !== kindOf(b) || sizeOf(a) !== sizeOf(b)) return false;
  if (comparing.some(([one, other]) => one === a && other === b)) return true;
  comparing.push([a, b]);
  try {
    return haveMatchingContents(a, b, matchesUnder(this, testers));
  } finally {
    comparing.pop();
    if (comparing.length === 0) hash = undefined;
  }
}
