import {
  entriesOf,
  factsOf,
  isMultimap,
  isObject,
  isReadonlyView,
  isRich,
  kindOf,
  runsOf,
  sizeOf,
  type Run,
} from '../values/contents.js';
import { show } from '../values/show.js';
import { deepEquality, type Matches, type TesterContext } from './deep-equality.js';
import { canPairOff } from './pairing.js';

/** The comparisons in progress further up the call stack. They stop the recursion when a collection contains itself. */
const comparing: [unknown, unknown][] = [];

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

function bucketKeyOf(value: unknown): unknown {
  return isObject(value) ? show(value) : value;
}

function haveMatchingContents(actual: Iterable<unknown>, expected: Iterable<unknown>, matches: Matches): boolean {
  if (factsOf(actual)?.orderCounts) return matchInOrder(actual, expected, matches);
  const [items, others] = [itemsOf(actual), itemsOf(expected)];
  // Multimaps of one size may still differ in their number of keys.
  if (isMultimap(actual) && items.length !== others.length) return false;
  return canPairOff(items, others, matches, bucketKeyOf);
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
  if (!((isRich(a) && isRich(b)) || (isReadonlyView(a) && isReadonlyView(b)))) return undefined;
  if (a === b) return true;
  // A lazy iterable has no `kindOf`: it equals only itself, and is never traversed.
  if (kindOf(a) === undefined || kindOf(a) !== kindOf(b) || sizeOf(a) !== sizeOf(b)) return false;
  if (comparing.some(([one, other]) => one === a && other === b)) return true;
  comparing.push([a, b]);
  try {
    return haveMatchingContents(a, b, deepEquality(this, testers));
  } finally {
    comparing.pop();
  }
}
