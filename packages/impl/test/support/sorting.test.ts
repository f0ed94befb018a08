import { IntLists, Lists } from '@rich-collections/impl';
import { checkProperty, randomSource } from '@rich-collections/test-support';
import fc from 'fast-check';

const { withAll } = Lists.mutable;

describe('sorting', () => {
  it('is stable, as the native sort is, at every size', () => {
    const property = fc.property(fc.array(fc.nat(9), { maxLength: 150, size: 'max' }), (keys) => {
      const positions = [...keys.keys()];
      const byKey = (a: number, b: number) => keys[a] - keys[b];
      const expected = [...positions].sort(byKey).join();
      expect(withAll(positions).sortThis(byKey).makeString(',')).toBe(expected);
      expect(
        withAll(positions)
          .sortThisBy((index) => keys[index])
          .makeString(','),
      ).toBe(expected);
    });
    checkProperty(property, 60);
  });

  it('asks the comparator about undefined', () => {
    expect(
      withAll([2, undefined, 1])
        .sortThis((a, b) => (a ?? 0) - (b ?? 0))
        .toArray(),
    ).toEqual([undefined, 1, 2]);
  });

  it("takes a comparator's NaN as a tie", () => {
    const list = withAll([3, 1, 2]);
    expect([list.toSortedList(() => NaN).toArray(), list.max(() => NaN), list.binarySearch(9, () => NaN)]).toEqual([
      [3, 1, 2],
      3,
      1,
    ]);
  });

  it('refuses a boolean from a comparator or from compareTo', () => {
    const wrong = { compareTo: () => true };
    expect(() => withAll([1, 2]).sortThis(((a: number, b: number) => a > b) as never)).toThrow(
      'as (a, b) => a - b does, but got false',
    );
    expect(() => withAll([wrong, wrong]).sortThis()).toThrow('but got true');
  });

  it('loses nothing to an inconsistent comparator', () => {
    const values = Array.from({ length: 100 }, (_, index) => index);
    let calls = 0;
    expect(
      withAll(values)
        .sortThis(() => (calls++ % 3) - 1)
        .sortThis()
        .toArray(),
    ).toEqual(values);
  });
});

const SIZE = 3000;
const random = randomSource(1);
const keysBy = (keyAt: (index: number) => number) => Array.from({ length: SIZE }, (_, index) => keyAt(index));

/** Each with the most comparisons for an element that sorting it may take. */
const SHAPES: [string, number[], number][] = [
  ['ascending keys', keysBy((i) => i >> 1), 1],
  ['descending keys', keysBy((i) => -i), 1],
  ['descending keys with ties', keysBy((i) => -(i >> 1)), 6],
  ['equal keys', keysBy(() => 7), 1],
  ['a few keys out of place', keysBy((i) => (i % 300 === 5 ? random(SIZE) : i)), 2],
  ['a few keys appended to sorted ones', keysBy((i) => (i < SIZE - 10 ? i : random(SIZE))), 1.5],
  ['two ascending halves', keysBy((i) => i % (SIZE / 2)), 2.5],
  ['few distinct keys', keysBy(() => random(4) - 2), 8],
  [
    'keys from the whole range of Ints',
    keysBy((i) => [2 ** 31 - 1, -(2 ** 31)][i] ?? random(2 ** 31) * (i % 2 || -1)),
    11,
  ],
  ['both zeros', keysBy(() => [0, -0, 1][random(3)]), 8],
  ['one fraction among integers', keysBy((i) => (i === SIZE - 1 ? 0.5 : random(100))), 11],
];

describe.each(SHAPES)('sorting %s', (_, keys, mostComparisons) => {
  const positions = [...keys.keys()];

  it.each([200, SIZE])('agrees with the native sort on %i of them', (size) => {
    const [someKeys, list] = [keys.slice(0, size), withAll(positions.slice(0, size))];
    const expected = list.toArray().sort((a, b) => keys[a] - keys[b]);
    expect(list.toSortedList((a, b) => keys[a] - keys[b]).toArray()).toEqual(expected);
    expect(list.toSortedListBy((position) => keys[position]).toArray()).toEqual(expected);
    expect(withAll(someKeys).sortThis().toArray()).toEqual(expected.map((position) => keys[position]));
    const ints = Int32Array.from(someKeys);
    expect(IntLists.mutable.withAll(ints).sortThis().toArray()).toEqual([...ints.sort()]);
  });

  it(`compares each at most ${mostComparisons} times on average`, () => {
    let calls = 0;
    withAll(keys).sortThis((a, b) => (calls++, a - b));
    expect(calls / SIZE).toBeLessThanOrEqual(mostComparisons);
  });
});
