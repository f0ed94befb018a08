import type { ImmutableList, MutableList, MutableSet, Pair } from '@rich-collections/api';
import {
  Comparators,
  Functions,
  Functions2,
  HashingStrategies,
  Interval,
  Lists,
  Predicates,
  Predicates2,
  Sets,
} from '@rich-collections/impl';
import { expectTypeOf } from 'expect-type';

class Cat {
  purrs = true;
}
class Dog {
  barks = true;
}
declare const pets: MutableList<Cat | Dog | string>;
declare const ratings: MutableList<number | null | undefined>;
declare const pairs: MutableList<Pair<string, number>>;
const numbers = Lists.mutable.with(1, 2);
const isCat = Predicates.instanceOf(Cat);

expectTypeOf(ratings.select(Predicates.notNull())).toEqualTypeOf<MutableList<number>>();
expectTypeOf(ratings.reject(Predicates.isNull())).toEqualTypeOf<MutableList<number>>();
expectTypeOf(pets.select(isCat)).toEqualTypeOf<MutableList<Cat>>();
expectTypeOf(pets.select(Predicates.not(isCat))).toEqualTypeOf<MutableList<Dog | string>>();
expectTypeOf(pets.select(Predicates.or(isCat, Predicates.instanceOf(Dog)))).toEqualTypeOf<MutableList<Cat | Dog>>();
expectTypeOf(pets.select(Predicates.and(isCat, (cat) => cat.purrs))).toEqualTypeOf<MutableList<Cat>>();

expectTypeOf(ratings.select(Predicates.equal(5))).toEqualTypeOf(ratings);
expectTypeOf(numbers.select(Predicates.in([1, 2]))).toEqualTypeOf(numbers);
expectTypeOf(numbers.select(Predicates.and(Predicates.greaterThan(1), (n) => n < 5))).toEqualTypeOf(numbers);
expectTypeOf(numbers.select(Predicates.not(Predicates.betweenInclusive(1, 2)))).toEqualTypeOf(numbers);
expectTypeOf(numbers.selectWith(Predicates2.greaterThan(), 1)).toEqualTypeOf(numbers);
expectTypeOf(numbers.selectWith(Predicates2.in(), [1])).toEqualTypeOf(numbers);
expectTypeOf(pairs.select(Predicates.attributeEqual((each) => each.getOne(), 'a'))).toEqualTypeOf(pairs);
// @ts-expect-error A number is never equal to a string.
numbers.select(Predicates.equal('1'));
// @ts-expect-error Null has no place in the natural order.
ratings.select(Predicates.greaterThan<number>(1));

expectTypeOf(pairs.collect(Functions.firstOfPair())).toEqualTypeOf<MutableList<string>>();
expectTypeOf(pairs.collect(Functions.identity())).toEqualTypeOf(pairs);
expectTypeOf(
  numbers.collect(
    Functions.chain(
      (n) => `${n}`,
      (text) => text.length > 1,
    ),
  ),
).toEqualTypeOf<MutableList<boolean>>();
expectTypeOf(ratings.collect(Functions.nullSafe((n) => n.toFixed(), 'none'))).toEqualTypeOf<MutableList<string>>();
expectTypeOf(ratings.collect(Functions.nullSafe((n: number) => n.toFixed()))).toEqualTypeOf<
  MutableList<string | null | undefined>
>();
expectTypeOf(numbers.reduce(Functions2.max())).toEqualTypeOf<number | undefined>();

ratings.sortThis(Comparators.safeNullsLow());
ratings.sortThis(Comparators.safeNullsHigh((a, b) => a - b));
pairs.sortThis(
  Comparators.chain(
    Comparators.byFunction((each) => each.getTwo(), Comparators.reverseNaturalOrder()),
    Comparators.fromFunctions((each) => each.getOne()),
  ),
);

const ignoringCase = HashingStrategies.fromFunction((name: string) => name.toLowerCase());
expectTypeOf(Sets.mutable.usingStrategy(ignoringCase).empty()).toEqualTypeOf<MutableSet<string>>();
expectTypeOf(Interval.oneTo(3).collect(String)).toEqualTypeOf<ImmutableList<string>>();
export const interval: ImmutableList<number> = Interval.oneTo(3);

declare const rows: MutableList<number[]>;
expectTypeOf(pets.select(Predicates.notInstanceOf(Cat))).toEqualTypeOf<MutableList<Dog | string>>();
expectTypeOf(rows.select(Predicates.anySatisfy((n) => n > 1))).toEqualTypeOf(rows);
expectTypeOf(rows.select(Predicates.allSatisfy(Predicates.betweenInclusiveFrom(1, 2)))).toEqualTypeOf(rows);
expectTypeOf(pairs.select(Predicates.attributeGreaterThan((each) => each.getTwo(), 1))).toEqualTypeOf(pairs);
expectTypeOf(rows.select(Predicates.attributeNotNull((row) => row.at(0)))).toEqualTypeOf(rows);
// @ts-expect-error A number has no order with a string.
pairs.select(Predicates.attributeLessThan((each) => each.getTwo(), 'a'));
// @ts-expect-error A number has no elements.
numbers.select(Predicates.noneSatisfy(Predicates.alwaysTrue()));
rows.sortThis(Comparators.byFunctionNullsLast((row) => row.at(0)));
pairs.sortThis(Comparators.byFirstOfPair((a, b) => a.localeCompare(b)));
// @ts-expect-error The second values are numbers.
pairs.sortThis(Comparators.bySecondOfPair((a: string, b: string) => a.localeCompare(b)));
