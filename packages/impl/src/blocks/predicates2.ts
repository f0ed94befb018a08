// Makes predicates of two arguments, for the `…With` methods: the element comes first and the parameter second.
import { equals, hasValueEquality, type Predicate2 } from '@rich-collections/api';
import { compareNaturally } from '../ordering/order.js';
import { isRichIterable } from '../support/kinds.js';
import { traverseIterable } from '../traversal/iterators.js';
import { withRecipe } from '../values/recipe.js';

function described<A, B>(name: string, predicate: Predicate2<A, B>): Predicate2<A, B> {
  return withRecipe(`Predicates2.${name}`, [], predicate);
}

/** Whether the two are equal. */
export function equal(): Predicate2<unknown, unknown> {
  return described('equal', (each, other) => equals(each, other));
}

/** Whether the two are not equal. */
export function notEqual(): Predicate2<unknown, unknown> {
  return described('notEqual', (each, other) => !equals(each, other));
}

/** Whether the first comes after the second in natural order. */
export function greaterThan<T>(): Predicate2<T, T> {
  return described('greaterThan', (each, bound) => compareNaturally(each, bound) > 0);
}

/** Whether the first comes after, or ties with, the second in natural order. */
export function greaterThanOrEqualTo<T>(): Predicate2<T, T> {
  return described('greaterThanOrEqualTo', (each, bound) => compareNaturally(each, bound) >= 0);
}

/** Whether the first comes before the second in natural order. */
export function lessThan<T>(): Predicate2<T, T> {
  return described('lessThan', (each, bound) => compareNaturally(each, bound) < 0);
}

/** Whether the first comes before, or ties with, the second in natural order. */
export function lessThanOrEqualTo<T>(): Predicate2<T, T> {
  return described('lessThanOrEqualTo', (each, bound) => compareNaturally(each, bound) <= 0);
}

function isAmong<T>(each: T, values: Iterable<T>): boolean {
  if (values instanceof Set && !hasValueEquality(each)) return values.has(each);
  return isRichIterable(values) ? values.contains(each) : traverseIterable(values, (value) => equals(each, value));
}

/** Whether the first is among the second. That is searched each time, so make it a set, or use `Predicates.in`. */
function isIn<T>(): Predicate2<T, Iterable<T>> {
  return described('in', (each, values) => isAmong(each, values));
}
export { isIn as in };

/** The opposite of `Predicates2.in()`. */
export function notIn<T>(): Predicate2<T, Iterable<T>> {
  return described('notIn', (each, values) => !isAmong(each, values));
}
