// An operation that has no effect on an immutable collection gives back that collection.
import * as rich from '@rich-collections/impl';
import { IMMUTABLE, MUTABLE } from './every-collection.js';

const { Bags, Comparators, Lists, Maps, Multimaps, Sets, SortedSets } = rich;

const same = (each) => each;

/** None of these changes an element of [1, 2, 3, …], though some give a collection of another type or order. */
const CALLS = [
  ['collect', same],
  ['collectWith', same, 0],
  ['collectIf', () => true, same],
  ['collectNotNull', same],
  ['takeLast', 40],
  ['dropLast', 0],
  ['distinctBy', same],
  ['collectWithIndex', same],
  ['collectWithOccurrences', same],
  ['flatCollect', (each) => [each]],
  ['collectDouble', same],
  ['flatCollectDouble', (each) => [each]],
  ['scan', 0, (_, each) => each],
  ['bottomBy', Infinity, same],
  ['collectValues', (_, value) => value],
  ['collectKeysValues', (key, value) => [key, value]],
  ['collectKeysUnique', same],
  ['toImmutableMap', same, same],
  ['toImmutableBiMap', same, same],
  ['toImmutableSortedListBy', same],
  ...['List', 'Set', 'Bag', 'SortedList', 'SortedSet', 'SortedBag'].map((type) => [`toImmutable${type}`]),
  ['toReversed'],
];

const describeFully = (c) => [c[Symbol.toStringTag], c.comparator?.(), c.hashingStrategy?.(), String(c)];

it.each(IMMUTABLE)('%s give themselves just where the result would be of their type, rule and contents', (_, make) => {
  for (const size of [0, 1, 40]) {
    const original = make(Array.from({ length: size }, (_, i) => i + 1));
    const twin = make(Array.from({ length: size }, (_, i) => i + 1));
    for (const [method, ...args] of CALLS.filter(([method]) => method in original)) {
      const result = original[method](...args);
      const isAlike = describeFully(result).every((part, i) => part === describeFully(twin)[i]);
      expect([method, size, result === original]).toEqual([method, size, isAlike]);
    }
    expect(original.partition(() => true).selected === original).toBe(original.kind !== 'map');
  }
});

it.each(MUTABLE)('%s give a copy', (_, make) => {
  const original = make([1, 2]);
  const calls = CALLS.filter(([method]) => method in original);
  expect(calls.filter(([method, ...args]) => original[method](...args) === original)).toEqual([]);
});

it('a result of another type or rule is another collection', () => {
  const ignoringCase = rich.HashingStrategies.fromFunction((word: string) => word.toLowerCase());
  expect(Sets.immutable.usingStrategy(ignoringCase).with('a').collect(same).contains('A')).toBe(false);
  expect(rich.IntLists.immutable.with(1).collect(same).newWith('text').size()).toBe(2);
  expect(rich.BiMaps.immutable.with(1, 1).collectValues(same).newWithKeyValue(2, 1).size()).toBe(2);
  const descending = SortedSets.immutable.withAll([1], Comparators.reverseNaturalOrder());
  expect(descending.toImmutableSortedSet().newWith(2).toArray()).toEqual([1, 2]);
  expect(descending.toImmutableSortedSet(descending.comparator())).toBe(descending);
});

it('any difference by Object.is is a change', () => {
  expect(
    Lists.immutable
      .with(1, 0)
      .collect((n) => n || -0)
      .get(1),
  ).toBe(-0);
  const twin = new Date(0);
  expect(
    Maps.immutable
      .with('a', new Date(0))
      .collectValues(() => twin)
      .get('a'),
  ).toBe(twin);
  expect(String(Maps.immutable.with('a', 1).collectKeysUnique(() => 'b'))).toBe('{b=1}');
  const bag = Bags.immutable.with('a', 'a', 'b');
  expect(String(bag.flatCollect((each) => (each === 'a' ? [] : ['a', 'b', 'b'])))).toBe('[a, b, b]');
});

it.each(['list', 'set', 'bag', 'sortedSet'])('an immutable %s multimap gives itself likewise', (kind) => {
  const original = Multimaps.immutable[kind].withAll([
    ['a', 1],
    ['a', 2],
    ['b', 1],
  ]);
  expect(original.collectValues(same) === original).toBe(kind !== 'sortedSet');
  expect(original.collectKeyMultiValues(same, same) === original).toBe(kind === 'bag');
  expect(String(original.collectValues((n) => (n === 2 ? 3 : n)))).toBe('{a=[1, 3], b=[1]}');
  expect(original.newEmpty().collectKeyMultiValues(same, same).get('a').kind).toBe('bag');
});
