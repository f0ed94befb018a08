import { Bags, IllegalArgumentError, IntSets, Lists, Multimaps, SortedBags, Tuples } from '@rich-collections/impl';

const MANY = 1e15;

it('compares sorted bags without visiting their repeats', () => {
  const bagOf = (ones: number, twos: number) =>
    SortedBags.mutable.empty<number>().withOccurrences(1, ones).withOccurrences(2, twos);
  expect(bagOf(MANY, 1).compareTo(bagOf(MANY, 1).toImmutable())).toBe(0);
  expect(bagOf(MANY + 1, 1).compareTo(bagOf(MANY, 1))).toBe(-1);
  expect(bagOf(MANY + 1, 0).compareTo(bagOf(MANY, 0))).toBe(1);
});

it('compares sorted bags within sorted bags once at each level', () => {
  let calls = 0;
  const nested = () =>
    Array.from({ length: 10 }).reduce((inner) => SortedBags.mutable.with(inner), { compareTo: () => (calls++, 0) });
  const [one, other] = [nested(), nested()];
  calls = 0;
  expect([one.compareTo(other), calls]).toEqual([0, 1]);
});

it('compares a sorted bag with one of another loaded copy', () => {
  jest.isolateModules(() => {
    const theirs = jest.requireActual('@rich-collections/impl').SortedBags.mutable.with(1, 1, 2);
    const orders = [
      [1, 1, 1],
      [1, 1, 2],
      [1, 2],
    ].map((ours) => SortedBags.immutable.withAll(ours).compareTo(theirs));
    expect(orders).toEqual([-1, 0, 1]);
  });
});

it('gives sorted bags a natural order, and compares them with nothing else', () => {
  const bags = Lists.mutable.with([2], [1, 2], [1, 1, 2], []).collect((each) => SortedBags.immutable.withAll(each));
  expect(String(bags.toSortedList())).toBe('[[], [1, 1, 2], [1, 2], [2]]');
  for (const other of [Bags.mutable.with(2), Tuples.pair(1, 2), SortedBags.mutable.with('a')]) {
    expect(() => bags.get(0).compareTo(other)).toThrow(IllegalArgumentError);
  }
});

it.each(['bag', 'sortedBag'])('puts any number of occurrences in a %s multimap at once', (sort) => {
  const multimap = Multimaps.mutable[sort].with('a', 1);
  const view = multimap.get('a');
  multimap.putOccurrences('a', 1, MANY);
  multimap.putOccurrences('b', 2, MANY);
  expect([multimap.size(), view.occurrencesOf(1)]).toEqual([2 * MANY + 1, MANY + 1]);
});

it('flattens a bag into primitives run by run, and refuses at once what cannot fit', () => {
  const bag = Bags.mutable.with('b', 'b').withOccurrences('a', MANY);
  expect(bag.flatCollectInt((each) => (each === 'b' ? [1, 2] : [])).toArray()).toEqual([1, 2, 1, 2]);
  const target = IntSets.mutable.empty();
  expect(() => bag.flatCollectInt(() => [1], target)).toThrow(IllegalArgumentError);
  expect(target.size()).toBe(0);
});
