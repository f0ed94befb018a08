import { SortedMaps, SortedSets } from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { upTo } from '../../storage/btree/trees.js';

const OPERATIONS = ['union', 'intersect', 'difference', 'symmetricDifference'] as const;

describe.each(['mutable', 'immutable'] as const)('two %s sets in one order', (form) => {
  it.each(OPERATIONS)(
    'give the %s that an array of the same elements gives, keeping their own of two that tie',
    (name) => {
      const random = randomSource(1);
      const byWholePart = (a: number, b: number) => Math.floor(b) - Math.floor(a);
      for (let run = 0; run < 40; run++) {
        const [one, other] = [0.25, 0.5].map((fraction) =>
          SortedSets[form].withAll(
            upTo(random(150)).map(() => random(200) + fraction),
            byWholePart,
          ),
        );
        expect(one[name](other).makeString()).toBe(one[name](other.toArray()).makeString());
      }
    },
  );
});

it('gives an immutable set itself back if an operation with a like set changes nothing', () => {
  const [set, part, apart] = [
    [1, 2, 3],
    [1, 2],
    [4, 5],
  ].map((each) => SortedSets.immutable.withAll(each));
  for (const result of [set.union(part), set.intersect(set.newWith(9)), set.difference(apart)])
    expect(result).toBe(set);
  expect(part.symmetricDifference(SortedSets.immutable.with(2, 3)).toArray()).toEqual([1, 3]);
});

it.each(OPERATIONS)('the %s with a sorted map is that with its values', (name) => {
  const set = SortedSets.mutable.with(1, 2);
  expect(set[name](SortedMaps.mutable.with(1, 2, 3, 4)).toArray()).toEqual(set[name]([2, 4]).toArray());
});
