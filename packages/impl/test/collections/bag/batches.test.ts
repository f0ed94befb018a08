import { Bags, ConcurrentModificationError, IllegalStateError, SortedBags } from '@rich-collections/impl';
import { upTo } from '../../storage/btree/trees.js';

/** Each number below `distinct`, from one to three times. */
const elementsOf = (distinct: number) => upTo(distinct).flatMap((n) => Array(1 + (n % 3)).fill(n));

const forms = Object.entries({
  'built at once': (elements) => Bags.mutable.withAll(elements),
  'built by edits': (elements) => elements.reduce((bag, each) => bag.with(each), Bags.mutable.empty()),
  'that has lost its first hundred': (elements) => {
    const lost = upTo(100).map((n) => -1 - n);
    return Bags.mutable.withAll([...lost, ...elements]).withoutAll(lost);
  },
  sorted: (elements) => SortedBags.mutable.withAll(elements),
  'that is immutable and built by edits': (elements) =>
    elements.reduce((bag, each) => bag.newWith(each), Bags.immutable.empty()),
});

describe.each(forms)('a bag %s', (_, create) => {
  it.each([0, 1, 8, 9, 40, 41, 700])('gives its %i runs in every way', (distinct) => {
    const elements = elementsOf(distinct);
    const bag = create(elements);
    const runs: number[][] = [];
    bag.forEachWithOccurrences((each, count) => runs.push([each, count]));
    expect(runs).toEqual(upTo(distinct).map((n) => [n, 1 + (n % 3)]));
    expect([[...bag], bag.toArray(), bag.select((n) => n % 2 === 0).toArray()]).toEqual([
      elements,
      elements,
      elements.filter((n) => n % 2 === 0),
    ]);
  });
});

it.each([20, 700, 9000])('shows each change to %i runs, however often they were traversed before', (distinct) => {
  const bag = Bags.mutable.withAll(upTo(distinct));
  const sums = () => upTo(4).map(() => bag.sumOf((n) => n));
  const sum = (distinct * (distinct - 1)) / 2;
  expect(sums()).toEqual(Array(4).fill(sum));
  bag.add(7);
  expect(sums()).toEqual(Array(4).fill(sum + 7));
  bag.removeAll([7, 9]);
  expect(sums()).toEqual(Array(4).fill(sum - 16));
  bag.add(-1);
  expect(sums()).toEqual(Array(4).fill(sum - 17));
});

it.each([0, 7, 8, 19])('notices a change of count while run %i is visited', (run) => {
  const bag = Bags.mutable.withAll(elementsOf(20)).with(0);
  const change = (each) => each === run && !bag.add(0);
  expect(() => bag.forEach(change)).toThrow(ConcurrentModificationError);
  expect(() => bag.count(change)).toThrow(ConcurrentModificationError);
  expect(() => Array.from(bag, change)).toThrow(ConcurrentModificationError);
});

it('does not read ahead in a draft', () => {
  let iterator;
  Bags.immutable.with(1, 2, 3).withMutations((draft) => (iterator = draft[Symbol.iterator]()).next());
  expect(() => iterator.next()).toThrow(IllegalStateError);
});
