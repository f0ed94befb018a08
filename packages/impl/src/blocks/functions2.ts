// Makes functions of two arguments, for `injectInto`, `reduce` and the `…With` methods.
import type { Comparator, Function2 } from '@rich-collections/api';
import { addExactly } from '../arithmetic/sums.js';
import { checkedComparator } from '../ordering/order.js';
import { withRecipe } from '../values/recipe.js';

/** Adds two integers. It throws `IllegalArgumentError` unless both and their sum are safe integers. */
export function integerAddition(): Function2<number, number, number> {
  return withRecipe('Functions2.integerAddition', [], (a: number, b: number) => addExactly(addExactly(0, a), b));
}

/** Gives the lesser of two values, by `comparator` or in natural order; on a tie, the first. */
export function min<T>(comparator?: Comparator<T>): Function2<T, T, T> {
  const compare = checkedComparator(comparator);
  return withRecipe('Functions2.min', [comparator], (a: T, b: T) => (compare(a, b) > 0 ? b : a));
}

/** Gives the greater of two values, by `comparator` or in natural order; on a tie, the first. */
export function max<T>(comparator?: Comparator<T>): Function2<T, T, T> {
  const compare = checkedComparator(comparator);
  return withRecipe('Functions2.max', [comparator], (a: T, b: T) => (compare(a, b) < 0 ? b : a));
}
