// Makes comparators. They serve the native `sort` too, which however moves undefined to the end by itself.
import type { Comparator, Function1 } from '@rich-collections/api';
import {
  checkComparator,
  checkComparison,
  checkedComparator,
  compareKeys,
  compareNaturally,
} from '../ordering/order.js';
import { checkEntry } from '../support/bulk-arguments.js';
import { checkFunction, checkKeyFunction, illegal } from '../support/checks.js';
import { withRecipe } from './recipe.js';

function described<T>(name: string, args: readonly unknown[], comparator: Comparator<T>): Comparator<T> {
  return withRecipe(`Comparators.${name}`, args, comparator);
}

/** The arguments to record for an optional comparator. `serialize` writes each as a rule, which undefined is not. */
function ifGiven<T>(comparator: Comparator<T> | undefined): Comparator<T>[] {
  return comparator === undefined ? [] : [comparator];
}

const NATURAL: Comparator<unknown> = /* @__PURE__ */ described('naturalOrder', [], (a, b) => compareNaturally(a, b));
const REVERSED: Comparator<unknown> = /* @__PURE__ */ described('reverseNaturalOrder', [], (a, b) =>
  compareNaturally(b, a),
);

/**
 * Numbers and bigints (NaN last), strings by code unit, booleans, Dates, Temporal values, objects with `compareTo`, and
 * arrays element by element. It throws `IllegalArgumentError` for null, undefined and mixed types.
 */
export function naturalOrder<T>(): Comparator<T> {
  return NATURAL;
}

/** The opposite of the natural order. */
export function reverseNaturalOrder<T>(): Comparator<T> {
  return REVERSED;
}

/** The opposite of `comparator`. */
export function reverse<T>(comparator: Comparator<T>): Comparator<T> {
  checkComparator(checkFunction(comparator));
  return described('reverse', [comparator], (a, b) => checkComparison(comparator(b, a)));
}

/**
 * Orders by the results of `fn`: by `comparator`, or in natural order.
 * @example Comparators.byFunction((movie: Movie) => movie.rating, Comparators.safeNullsLow());
 */
export function byFunction<T, V>(fn: Function1<T, V>, comparator?: Comparator<V>): Comparator<T> {
  checkKeyFunction(fn);
  if (comparator === undefined) return described('byFunction', [fn, comparator], (a, b) => compareKeys(fn(a), fn(b)));
  const compare = checkedComparator(comparator);
  return described('byFunction', [fn, comparator], (a, b) => compare(fn(a), fn(b)));
}

/** Orders by the natural order of `fn`, after the elements for which it gives undefined and then null. */
export function byFunctionNullsFirst<T>(fn: Function1<T, unknown>): Comparator<T> {
  return byFunction(fn, safeNullsLow());
}

/** Orders by the natural order of `fn`, before the elements for which it gives null and then undefined. */
export function byFunctionNullsLast<T>(fn: Function1<T, unknown>): Comparator<T> {
  return byFunction(fn, safeNullsHigh());
}

/** Orders pairs by their first values alone: by `comparator`, or in natural order. */
export function byFirstOfPair<A>(comparator?: Comparator<A>): Comparator<readonly [A, unknown]> {
  const compare = checkedComparator(comparator);
  return described('byFirstOfPair', ifGiven(comparator), (a, b) => compare(checkEntry(a)[0], checkEntry(b)[0]));
}

/**
 * Orders pairs by their second values alone: by `comparator`, or in natural order.
 * @example scores.keyValuesView().toSortedList(Comparators.bySecondOfPair(Comparators.reverseNaturalOrder()));
 */
export function bySecondOfPair<B>(comparator?: Comparator<B>): Comparator<readonly [unknown, B]> {
  const compare = checkedComparator(comparator);
  return described('bySecondOfPair', ifGiven(comparator), (a, b) => compare(checkEntry(a)[1], checkEntry(b)[1]));
}

/** Orders by the natural order of the first of `fns`, breaks ties by the second, and so on. */
export function fromFunctions<T>(...fns: Function1<T, unknown>[]): Comparator<T> {
  return chain(...fns.map((fn) => byFunction(fn)));
}

/**
 * Orders by the first of `comparators`, breaks ties by the second, and so on.
 * @throws IllegalArgumentError if there is none.
 */
export function chain<T>(...comparators: Comparator<T>[]): Comparator<T> {
  if (comparators.length === 0) throw illegal('at least one comparator or function', comparators);
  // A comparator that has tied once would only tie again.
  const distinct = [...new Set(comparators)].map((each) =>
    checkComparator(checkFunction(each), 'Comparators.fromFunctions'),
  );
  return described('chain', comparators, (a, b) => {
    let order = 0;
    for (let i = 0; order === 0 && i < distinct.length; i++) {
      const comparator = distinct[i];
      order = checkComparison(comparator(a, b));
    }
    return order;
  });
}

/** Null and undefined are not equal, so they must not tie: a sorted set would keep only one of them. */
function nullRank(value: unknown): number {
  return value === undefined ? 2 : Number(value === null);
}

function withNulls<T>(
  name: string,
  side: 1 | -1,
  comparator: Comparator<T> | undefined,
): Comparator<T | null | undefined> {
  const compare = checkedComparator(comparator);
  return described(name, ifGiven(comparator), (a, b) =>
    a === null || a === undefined || b === null || b === undefined
      ? (nullRank(a) - nullRank(b)) * side || 0
      : compare(a, b),
  );
}

/** Puts undefined and then null first, and orders the rest by `comparator` or in natural order. */
export function safeNullsLow<T>(comparator?: Comparator<T>): Comparator<T | null | undefined> {
  return withNulls('safeNullsLow', -1, comparator);
}

/** Puts null and then undefined last, and orders the rest by `comparator` or in natural order. */
export function safeNullsHigh<T>(comparator?: Comparator<T>): Comparator<T | null | undefined> {
  return withNulls('safeNullsHigh', 1, comparator);
}
