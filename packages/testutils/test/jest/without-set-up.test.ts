import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import {
  Bags,
  BiMaps,
  BooleanLists,
  BooleanSets,
  CharSets,
  DoubleSets,
  IntObjectMaps,
  IntSets,
  LongLists,
  LongSets,
  SortedMaps,
  SortedSets,
  Interval,
  LazyIterate,
  Lists,
  Maps,
  Records,
  Sets,
  Stacks,
  Tuples,
} from '@rich-collections/impl';
import { specimens } from '../support/specimens.js';

function passes(comparison: () => void) {
  try {
    comparison();
    return true;
  } catch {
    return false;
  }
}

/** The names of the comparisons that call the two equal. */
function fooled(a: unknown, b: unknown) {
  const tellsApart = {
    toEqual: () => expect(a).not.toEqual(b),
    toStrictEqual: () => expect(a).not.toStrictEqual(b),
    toMatchObject: () => expect({ held: a }).not.toMatchObject({ held: b }),
    objectContaining: () => expect({ held: a }).not.toEqual(expect.objectContaining({ held: b })),
    arrayContaining: () => expect([a]).not.toEqual(expect.arrayContaining([b])),
    deepStrictEqual: () => notDeepStrictEqual(a, b),
  };
  return Object.keys(tellsApart).filter((name) => !passes(tellsApart[name]));
}

function expectToldApart(a: unknown, b: unknown) {
  expect([...fooled(a, b), ...fooled(b, a)]).toEqual([]);
}

describe.each(specimens)('$name', ({ make, differing }) => {
  test('differs from one with other contents', () => {
    for (const [one, other] of differing()) expectToldApart(one, other);
  });

  test('equals one made in the same way', () => {
    expect(make()).toStrictEqual(make());
    expect({ held: make() }).toEqual(expect.objectContaining({ held: make() }));
    deepStrictEqual(make(), make());
  });
});

const { pair } = Tuples;
const letters = Lists.mutable.with('a', 'b', 'c');
const frozenLetters = letters.toImmutable();
const digits = SortedSets.mutable.with(1, 2, 3);
const frozenDigits = digits.toImmutable();
const zeros = SortedMaps.mutable.with(1, 0, 2, 0);
const biMap = BiMaps.mutable.with(1, 2);
const frozenBiMap = biMap.toImmutable();

test.each<[string, unknown, unknown]>([
  ['lists in another order', Lists.mutable.with(1, 2), Lists.mutable.with(2, 1)],
  ['immutable lists in another order', Lists.immutable.with(1, 2), Lists.immutable.with(2, 1)],
  ['stacks in another order', Stacks.immutable.with(1, 2), Stacks.immutable.with(2, 1)],
  ['a list and a stack', Lists.mutable.with(1), Stacks.mutable.with(1)],
  ['an immutable list and stack', Lists.immutable.with(1), Stacks.immutable.with(1)],
  ['a set and a bag', Sets.mutable.with(1), Bags.mutable.with(1)],
  ['an empty set and map', Sets.immutable.empty(), Maps.immutable.empty()],
  ['bags with other counts', Bags.mutable.with(1, 1, 2), Bags.mutable.with(1, 2, 2)],
  ['immutable bags with other counts', Bags.immutable.with(1, 1, 2), Bags.immutable.with(1, 2, 2)],
  ['two ranges of one list', letters.subList(0, 2), letters.subList(1, 3)],
  ['two ranges of one immutable list', frozenLetters.subList(0, 2), frozenLetters.subList(1, 3)],
  ['the keys 7 and "7"', Maps.mutable.with(7, 'x'), Maps.mutable.with('7', 'x')],
  ['the keys 7 and 7n', Maps.mutable.with(7, 'x'), Maps.mutable.with(7n, 'x')],
  ['the keys null and undefined', Maps.mutable.with(null, 'x'), Maps.mutable.with(undefined, 'x')],
  ['two symbols as keys', Maps.mutable.with(Symbol('k'), 'x'), Maps.mutable.with(Symbol('k'), 'x')],
  ['other keys for undefined', Maps.mutable.with('a', undefined), Maps.mutable.with('b', undefined)],
  ['other immutable keys for undefined', Maps.immutable.with('a', undefined), Maps.immutable.with('b', undefined)],
  ['a key named __proto__', Maps.mutable.with('__proto__', 1), Maps.mutable.with('valueOf', 1)],
  ['other compound keys', Maps.mutable.with(pair(1, 2), 'x'), Maps.mutable.with(pair(1, 3), 'x')],
  ['other sets as keys', Maps.mutable.with(Sets.mutable.with(1), 'x'), Maps.mutable.with(Sets.mutable.with(2), 'x')],
  ['a list of undefined and an empty one', Lists.mutable.with(undefined), Lists.mutable.empty()],
  ['the same, immutable', Lists.immutable.with(1, undefined), Lists.immutable.with(1)],
  ['a stack of undefined and an empty one', Stacks.mutable.with(undefined), Stacks.mutable.empty()],
  ['nested sets', Lists.mutable.with(Sets.mutable.with(1)), Lists.mutable.with(Sets.mutable.with(2))],
  ['two ranges of one sorted set', digits.headSet(2), digits.headSet(3)],
  ['two ranges of one immutable sorted set', frozenDigits.subSet(1, 2), frozenDigits.subSet(2, 3)],
  ['two ranges of one sorted map', zeros.subMap(1, 2), zeros.subMap(2, 3)],
  ['a BiMap and its inverse', biMap, biMap.inverse()],
  ['an immutable BiMap and its inverse', frozenBiMap, frozenBiMap.inverse()],
  [
    'sorted maps with other keys for undefined',
    SortedMaps.mutable.with(1, undefined),
    SortedMaps.mutable.with(2, undefined),
  ],
  [
    'primitive maps with undefined and null',
    IntObjectMaps.mutable.with(0, undefined),
    IntObjectMaps.mutable.with(0, null),
  ],
  ['primitive sets with and without 0', IntSets.mutable.with(0, 1), IntSets.mutable.with(1)],
  ['primitive sets of NaN and of 0', DoubleSets.mutable.with(NaN), DoubleSets.mutable.with(0)],
  ['lists of longs', LongLists.mutable.with(5n), LongLists.mutable.with(6n)],
  ['sets of longs', LongSets.immutable.with(2n ** 60n), LongSets.immutable.with(2n ** 60n + 1n)],
  ['sets of characters', CharSets.mutable.with('a'), CharSets.mutable.with('b')],
  ['sets of booleans', BooleanSets.mutable.with(true), BooleanSets.mutable.with(false)],
  ['lists of booleans', BooleanLists.mutable.with(false), BooleanLists.mutable.with(false, false)],
  ['intervals with other ends', Interval.oneTo(3), Interval.oneTo(4)],
  ['intervals with other starts', Interval.fromTo(1, 3), Interval.fromTo(2, 4)],
  ['intervals with other steps', Interval.fromToBy(1, 5, 2), Interval.fromToBy(1, 3, 1)],
  ['records', Records.of({ tags: Sets.mutable.with(1) }), Records.of({ tags: Sets.mutable.with(2) })],
  ['pairs', pair(1, Maps.mutable.with(1, 0)), pair(1, Maps.mutable.with(2, 0))],
  ['partitions', letters.toSet().partition((s) => s < 'b'), letters.toSet().partition((s) => s < 'c')],
  ['lazy iterables', LazyIterate.adapt([5]), LazyIterate.adapt([6])],
  ['lazy pipelines', letters.asLazy().take(1), letters.asLazy().take(2)],
  ['lazy key views', Maps.mutable.with(1, 0).keysView(), Maps.mutable.with(2, 0).keysView()],
  ['reversed views', letters.asReversed(), Lists.mutable.with('x').asReversed()],
])('%s differ', (_, one, other) => {
  expectToldApart(one, other);
});

test.each([
  ['list', Lists.mutable.with(5), Lists.mutable.with(5, 6).without(6)],
  ['sorted set', SortedSets.mutable.with(5), SortedSets.mutable.with(5, 6).without(6)],
  ['primitive list', LongLists.mutable.with(5n), LongLists.mutable.with(5n, 6n).without(6n)],
  ['primitive set', IntSets.mutable.with(5), IntSets.mutable.with(5, 6).without(6)],
  ['set', Sets.mutable.with(5), Sets.mutable.with(6, 5).without(6)],
  ['bag', Bags.mutable.with(5), Bags.mutable.with(5, 5, 6).without(6).without(5)],
  ['map', Maps.mutable.with(pair(5, 5), 0), Maps.mutable.with(pair(6, 6), 0, pair(5, 5), 0).withoutKey(pair(6, 6))],
])('the history of a mutable %s does not show', (_, direct, edited) => {
  direct.hashCode();
  expect(edited).toEqual(direct);
  expect(edited).toStrictEqual(direct);
  deepStrictEqual(edited, direct);
});

test('a map that has been compared shows its later changes', () => {
  const [one, other] = [Maps.mutable.with('a', { n: 1 }), Maps.mutable.with('a', { n: 1 })];
  expect(one).toEqual(other);
  expect(one).toEqual(Maps.mutable.with('a', { n: 1 }));
  other.put('b', other.removeKey('a'));
  expectToldApart(one, other);
});

test('deepStrictEqual ignores the order in which primitive keys were put', () => {
  deepStrictEqual(Maps.mutable.with('a', 1, 2, 'b'), Maps.mutable.with(2, 'b', 'a', 1));
});

test('deeply frozen maps differ by their keys', () => {
  const frozen = (value) => {
    if (typeof value === 'object') Object.values(Object.freeze(value)).forEach(frozen);
    return value;
  };
  expectToldApart(frozen(Maps.mutable.with('a', 1)), frozen(Maps.mutable.with('b', 1)));
  expect(frozen(Maps.mutable.with('a', 1))).toEqual(frozen(Maps.mutable.with('a', 1)));
});

test.each(Object.entries({ Lists, Sets, Bags, SortedSets, IntSets }))('drafts of %s differ', (_, factories) => {
  expect.hasAssertions();
  factories.immutable.with(1).withMutations((one) => {
    factories.immutable.with(1).withMutations((other) => expectToldApart(one.with(5), other.with(6)));
  });
});

test.each(specimens)('$name prints no storage', ({ differing }) => {
  const [[one, other]] = differing();
  expect(() => expect(one).toEqual(other)).toThrow(/^(?![^]*(_\$|Group|Store|Table))/);
});
