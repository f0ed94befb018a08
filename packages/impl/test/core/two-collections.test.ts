import {
  Bags,
  HashingStrategies,
  IntBags,
  Lists,
  Maps,
  Multimaps,
  Sets,
  SortedBags,
  SortedSets,
} from '@rich-collections/impl';

it("lets the receiver's rule decide what is the same", () => {
  const ignoringCase = Sets.mutable.usingStrategy(HashingStrategies.fromFunction((s) => s.toLowerCase())).with('Oak');
  expect(`${Lists.mutable.with('OAK', 'Oak').withoutAll(ignoringCase)}`).toBe('[OAK]');
  expect(`${Lists.immutable.with(null, 1).newWithoutAll(SortedSets.mutable.with(1))}`).toBe('[null]');
  expect(ignoringCase.isSubsetOf(new Set(['OAK']))).toBe(true);
  expect(Sets.mutable.with(1, new Date(0)).isSubsetOf(new Set([new Date(0), 1]))).toBe(true);
});

it('does not walk a large native Set for a small one, nor a large immutable set for a small difference', () => {
  const large = new Set([1, 2, 3]);
  large[Symbol.iterator] = jest.fn();
  expect([Sets.mutable.with(1).isSubsetOf(large), `${Sets.mutable.with(1, 4).difference(large)}`]).toEqual([
    true,
    '[4]',
  ]);

  const compare = jest.fn((a, b) => a - b);
  const sorted = SortedSets.immutable.withAll(Array(1000).keys(), compare);
  compare.mockClear();
  expect(sorted.difference([5]).size()).toBe(999);
  expect(compare.mock.calls.length).toBeLessThan(100);
});

describe.each([
  ['Bags', Bags],
  ['SortedBags', SortedBags],
  ['IntBags', IntBags],
])('%s with a count of a trillion', (_, factory) => {
  const bag = factory.mutable.with(1, 2).withOccurrences(1, 1e12 - 1);
  const groups = bag.groupBy((n) => -n);

  it('fills sets, maps and bag multimaps', () => {
    expect(bag.into(new Set())).toEqual(new Set([1, 2]));
    expect(bag.select((n) => n < 2, Sets.mutable.empty()).toArray()).toEqual([1]);
    expect(bag.toMap(Number, String, Maps.mutable.empty()).get(1)).toBe('1');
    expect(bag.groupBy((n) => -n, Multimaps.mutable.bag.empty()).equals(groups)).toBe(true);
    expect(Multimaps.immutable.bag.withAll(groups).equals(groups)).toBe(true);
  });

  it('is regrouped count by count', () => {
    expect(groups.flip().get(1).occurrencesOf(-1)).toBe(1e12);
    expect(
      groups
        .collectKeysValues((key, n) => ['all', key + n])
        .get('all')
        .occurrencesOf(0),
    ).toBe(1e12 + 1);
    expect(groups.collectKeyMultiValues(String, String).get('-1').occurrencesOf('1')).toBe(1e12);
  });
});
