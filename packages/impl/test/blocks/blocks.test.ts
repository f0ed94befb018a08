import {
  Bags,
  Comparators,
  deserialize,
  Functions,
  Functions2,
  HashingStrategies,
  IllegalArgumentError,
  Lists,
  Predicates,
  Predicates2,
  serialize,
  Sets,
  SortedSets,
  Tuples,
} from '@rich-collections/impl';
import { blockFromRecipe } from '../../src/blocks/catalogue.js';
import { recipeOf } from '../../src/values/recipe.js';

const numbers = Lists.immutable.with(1, 2, 3, 4);
const isEven = (n) => n % 2 === 0;
const double = (n) => n * 2;
const rebuilt = (block) => blockFromRecipe(recipeOf(block));

describe('Predicates', () => {
  it.each([
    ['equal', [2], [2]],
    ['notEqual', [2], [1, 3, 4]],
    ['sameAs', [2], [2]],
    ['greaterThan', [2], [3, 4]],
    ['greaterThanOrEqualTo', [2], [2, 3, 4]],
    ['lessThan', [2], [1]],
    ['lessThanOrEqualTo', [2], [1, 2]],
    ['betweenInclusive', [2, 3], [2, 3]],
    ['betweenInclusive', [2, 2], [2]],
    ['betweenExclusive', [1, 4], [2, 3]],
    ['in', [[4, 1, 9]], [1, 4]],
    ['notIn', [new Set([4, 1])], [2, 3]],
    ['alwaysTrue', [], [1, 2, 3, 4]],
    ['alwaysFalse', [], []],
    ['and', [isEven, (n) => n > 2], [4]],
    ['and', [], [1, 2, 3, 4]],
    ['or', [isEven, (n) => n > 2], [2, 3, 4]],
    ['or', [], []],
    ['not', [isEven], [1, 3]],
    ['attributeEqual', [double, 6], [3]],
    ['attributeIn', [double, [2, 8]], [1, 4]],
    ['attributePredicate', [double, (n) => n > 5], [3, 4]],
    ['attributeNotEqual', [double, 6], [1, 2, 4]],
    ['attributeNotIn', [double, [2, 8]], [2, 3]],
    ['attributeIsNull', [(n) => [0, null, ''][n - 1]], [2, 4]],
    ['attributeNotNull', [(n) => [0, null, ''][n - 1]], [1, 3]],
    ['attributeGreaterThan', [double, 4], [3, 4]],
    ['attributeGreaterThanOrEqualTo', [double, 4], [2, 3, 4]],
    ['attributeLessThan', [double, 4], [1]],
    ['attributeLessThanOrEqualTo', [double, 4], [1, 2]],
    ['betweenInclusiveFrom', [2, 4], [2, 3]],
    ['betweenInclusiveFrom', [2, 2], []],
    ['betweenInclusiveTo', [2, 4], [3, 4]],
    ['notSameAs', [2], [1, 3, 4]],
  ])('%s%j, also when rebuilt from its recipe', (name, args, expected) => {
    const predicate = Predicates[name](...args);
    expect(numbers.select(predicate).toArray()).toEqual(expected);
    expect(numbers.select(rebuilt(predicate)).toArray()).toEqual(expected);
  });

  it.each([
    ['anySatisfy', [false, false, true, true, true]],
    ['allSatisfy', [true, false, false, true, true]],
    ['noneSatisfy', [true, true, false, false, false]],
  ])('%s asks about the elements of any iterable', (name, expected) => {
    const hugeBag = Bags.mutable.empty();
    hugeBag.addOccurrences(2, 1e15);
    const iterables = [[], new Set([1]), numbers, Int8Array.of(2, 4), hugeBag];
    expect(iterables.map(Predicates[name](isEven))).toEqual(expected);
    expect(iterables.map(rebuilt(Predicates[name](isEven)))).toEqual(expected);
    expect(() => Predicates[name](null)).toThrow('a function, but got null');
    expect(() => Predicates[name](isEven)(5)).toThrow('an iterable, but got 5');
    expect(() => Predicates[name](async () => true)([1])).toThrow('gave a promise');
  });

  it('tells equality from identity', () => {
    expect(Predicates.notSameAs(new Date(5))(new Date(5))).toBe(true);
    expect(Predicates.equal(new Date(5))(new Date(5))).toBe(true);
    expect(Predicates.sameAs(new Date(5))(new Date(5))).toBe(false);
    expect(Predicates.in([Tuples.pair(1, NaN)])(Tuples.pair(1, NaN))).toBe(true);
  });

  it('treats null and undefined alike, and no other falsy value', () => {
    const mixed = [0, '', null, false, undefined];
    expect(mixed.filter(Predicates.isNull())).toEqual([null, undefined]);
    expect(mixed.filter(Predicates.notNull())).toEqual([0, '', false]);
    expect([new Date(0), {}].map(Predicates.instanceOf(Date))).toEqual([true, false]);
    expect([new Date(0), {}, null].map(Predicates.notInstanceOf(Date))).toEqual([false, true, true]);
  });

  it('asks a set by its own rule, and reads a one-shot iterable once', () => {
    const trees = Sets.mutable.usingStrategy(HashingStrategies.fromFunction((s) => s.toLowerCase())).with('Oak');
    expect(Predicates.in(trees)('OAK')).toBe(true);
    const inIterator = Predicates.in([1, 2].values());
    expect([2, 1, 2, 3].map(inIterator)).toEqual([true, true, true, false]);
  });

  it('short-circuits', () => {
    const never = jest.fn();
    expect(Predicates.and(() => false, never)(1)).toBe(false);
    expect(Predicates.or(() => true, never)(1)).toBe(true);
    expect(never).not.toHaveBeenCalled();
  });
});

it.each([
  ['equal', 2, [2]],
  ['notEqual', 2, [1, 3, 4]],
  ['greaterThan', 2, [3, 4]],
  ['greaterThanOrEqualTo', 2, [2, 3, 4]],
  ['lessThan', 2, [1]],
  ['lessThanOrEqualTo', 2, [1, 2]],
  ['in', [1, 4], [1, 4]],
  ['in', new Set([1, 4]), [1, 4]],
  ['notIn', Sets.mutable.with(1, 4), [2, 3]],
])('Predicates2.%s with %j', (name, parameter, expected) => {
  expect(numbers.selectWith(Predicates2[name](), parameter).toArray()).toEqual(expected);
  expect(numbers.selectWith(rebuilt(Predicates2[name]()), parameter).toArray()).toEqual(expected);
});

it('Predicates2.in finds a value object in a native Set', () => {
  expect(Predicates2.in()(new Date(1), new Set([new Date(1)]))).toBe(true);
});

describe('Functions', () => {
  it.each([
    ['identity', [], 3, 3],
    ['constant', ['c'], 3, 'c'],
    ['chain', [double, String, (s) => `${s}!`], 3, '6!'],
    ['squaredInteger', [], -3, 9],
    ['firstOfPair', [], Tuples.pair(1, 2), 1],
    ['secondOfPair', [], [1, 2], 2],
    ['nullSafe', [double], 0, 0],
    ['nullSafe', [double], null, null],
    ['nullSafe', [double], undefined, undefined],
    ['nullSafe', [double, -1], null, -1],
    ['nullSafe', [double, -1], undefined, -1],
    ['nullSafe', [double, undefined], null, undefined],
  ])('%s%j of %j', (name, args, given, expected) => {
    expect(Functions[name](...args)(given)).toBe(expected);
    expect(rebuilt(Functions[name](...args))(given)).toBe(expected);
  });

  it('Functions2 adds exactly, and keeps the first on a tie', () => {
    const byLength = Comparators.byFunction((s) => s.length);
    expect(numbers.injectInto(0, Functions2.integerAddition())).toBe(10);
    expect([numbers.reduce(Functions2.min()), numbers.reduce(Functions2.max())]).toEqual([1, 4]);
    expect([Functions2.min(byLength)('a', 'b'), rebuilt(Functions2.max(byLength))('a', 'b')]).toEqual(['a', 'a']);
  });
});

describe('Comparators', () => {
  const sorted = (elements, comparator) => {
    const result = Lists.mutable.withAll(elements).sortThis(comparator).toArray();
    expect(Lists.mutable.withAll(elements).sortThis(rebuilt(comparator)).toArray()).toStrictEqual(result);
    return result;
  };

  it('orders naturally, or in reverse', () => {
    expect(sorted([10, NaN, 9], Comparators.naturalOrder())).toEqual([9, 10, NaN]);
    expect(sorted([10, NaN, 9], Comparators.reverseNaturalOrder())).toEqual([NaN, 10, 9]);
    expect(
      sorted(
        [1, 3, 2],
        Comparators.reverse((a, b) => a - b),
      ),
    ).toEqual([3, 2, 1]);
  });

  it('orders by functions, and breaks ties in turn', () => {
    const words = ['bb', 'c', 'ab', 'a'];
    const length = (s) => s.length;
    expect(sorted(words, Comparators.byFunction(length))).toEqual(['c', 'a', 'bb', 'ab']);
    expect(sorted(words, Comparators.byFunction(length, Comparators.reverseNaturalOrder()))).toEqual([
      'bb',
      'ab',
      'c',
      'a',
    ]);
    expect(sorted(words, Comparators.fromFunctions(length, String))).toEqual(['a', 'c', 'ab', 'bb']);
    expect(
      sorted(
        words,
        Comparators.chain(() => NaN, Comparators.naturalOrder()),
      ),
    ).toEqual(['a', 'ab', 'bb', 'c']);
  });

  it('places the elements for which a function gives null or undefined', () => {
    const ratingOf = (title) => ({ a: 9, b: null, c: 2 })[title];
    expect(sorted('abcd', Comparators.byFunctionNullsFirst(ratingOf))).toEqual([...'dbca']);
    expect(sorted('abcd', Comparators.byFunctionNullsLast(ratingOf))).toEqual([...'cabd']);
  });

  it('orders pairs by one value alone', () => {
    const pairs = [Tuples.pair(2, 'b'), [1, 'c'], [2, 'a']];
    const reversed = Comparators.reverseNaturalOrder();
    const order = (comparator) => sorted(pairs, comparator).map((each) => each.join(''));
    expect(order(Comparators.byFirstOfPair())).toEqual(['1c', '2b', '2a']);
    expect(order(Comparators.byFirstOfPair(reversed))).toEqual(['2b', '2a', '1c']);
    expect(order(Comparators.bySecondOfPair())).toEqual(['2a', '2b', '1c']);
    expect(order(Comparators.bySecondOfPair(reversed))).toEqual(['1c', '2b', '2a']);
  });

  it('serialises an order of pairs without registration', () => {
    const rule = Comparators.chain(
      Comparators.bySecondOfPair(Comparators.reverseNaturalOrder()),
      Comparators.byFirstOfPair(),
    );
    const copy = deserialize(serialize(SortedSets.mutable.withAll([Tuples.pair(2, 'a'), Tuples.pair(3, 'b')], rule)));
    expect(copy.with(Tuples.pair(1, 'a')).makeString()).toBe('3:b, 1:a, 2:a');
  });

  it('places null and undefined, which do not tie with each other', () => {
    const mixed = [2, null, undefined, 1, null];
    expect(sorted(mixed, Comparators.safeNullsLow())).toStrictEqual([undefined, null, null, 1, 2]);
    expect(
      sorted(
        mixed,
        Comparators.safeNullsHigh((a, b) => b - a),
      ),
    ).toStrictEqual([2, 1, null, null, undefined]);
    expect(Comparators.safeNullsLow()(null, null)).toBe(0);
  });
});

const cyclic = [];
cyclic.push(cyclic);

it.each([
  [() => Predicates.and(isEven, 5), 'a function, but got 5'],
  [() => Predicates.or('x'), "a function, but got 'x'"],
  [() => Predicates.not(undefined), 'a function, but got undefined'],
  [() => Predicates.in(undefined), 'an iterable, but got undefined'],
  [() => Predicates.instanceOf(() => 1), 'a class'],
  [() => Predicates.betweenInclusive(3, 2), 'but got [3, 2]'],
  [() => Predicates.betweenExclusive(3, 2), 'but got [3, 2]'],
  [() => Predicates.betweenInclusiveFrom(3, 2), 'but got [3, 2]'],
  [() => Predicates.betweenInclusiveTo(3, 2), 'but got [3, 2]'],
  [() => Predicates.notInstanceOf(() => 1), 'a class'],
  [() => Predicates.attributeNotIn(String, 'a', 'z'), 'one iterable'],
  [() => Comparators.byFunctionNullsLast(null), 'a function, but got null'],
  [() => Comparators.byFirstOfPair()('ab', 'cd'), "pair, but got 'ab'"],
  [() => Predicates.greaterThan(1)(null), 'Cannot compare null with 1'],
  [() => Predicates.attributePredicate(double, null), 'a function, but got null'],
  [() => Functions.chain(double, 1), 'a function, but got 1'],
  [() => Functions.nullSafe(null), 'a function, but got null'],
  [() => Functions.squaredInteger()(2 ** 30), 'but got 1073741824'],
  [() => Functions.squaredInteger()(1.5), 'but got 1.5'],
  [() => Functions.firstOfPair()('ab'), "pair, but got 'ab'"],
  [() => Functions2.integerAddition()(0.5, 1), 'a safe integer, but got 0.5'],
  [() => Functions2.integerAddition()(Number.MAX_SAFE_INTEGER, 1), 'leaves the safe integers'],
  [() => Comparators.chain(), 'at least one'],
  [() => Comparators.reverse(undefined), 'a function'],
  [() => Comparators.reverse((a, b) => a > b)(1, 2), 'but got true'],
  [() => HashingStrategies.fromFunctions(), 'at least one'],
  [() => HashingStrategies.chain({}), 'a hashing strategy'],
  [() => HashingStrategies.structural().hashCode(cyclic), 'it has a cycle'],
  [() => blockFromRecipe({ name: 'constructor.name', args: [] }), "but got 'constructor.name'"],
])('refuses bad input: %s', (call, message) => {
  expect(call).toThrow(IllegalArgumentError);
  expect(call).toThrow(message);
});
