import {
  AsyncIterate,
  Comparators,
  equals,
  hash,
  IllegalArgumentError,
  Lists,
  SortedSets,
  SortKeys,
  Tuples,
} from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';

const { descending, nullsFirst, nullsLast } = SortKeys;
const sorted = (values, key) => Lists.adapt(values).toSortedListBy(key).toArray();

describe('SortKeys', () => {
  const values = [2, undefined, 3, null, 1, undefined];
  const nulls = [undefined, null, undefined];

  it.each([
    ['nullsFirst', nullsFirst, [...nulls, 1, 2, 3]],
    ['nullsLast', nullsLast, [1, 2, 3, ...nulls]],
    ['nullsLast of descending', (n) => nullsLast(descending(n)), [3, 2, 1, ...nulls]],
    ['nullsFirst of descending', (n) => nullsFirst(descending(n)), [...nulls, 3, 2, 1]],
    ['descending of nullsLast', (n) => descending(nullsLast(n)), [...nulls, 3, 2, 1]],
    ['descending of nullsFirst', (n) => descending(nullsFirst(n)), [3, 2, 1, ...nulls]],
    ['nullsFirst of nullsLast', (n) => nullsFirst(nullsLast(n)), [...nulls, 1, 2, 3]],
    ['descending twice', (n) => descending(descending(nullsLast(n))), [1, 2, 3, ...nulls]],
  ])('%s: the outer one decides, and null ties with undefined', (_, key, expected) => {
    expect(sorted(values, key)).toStrictEqual(expected);
    expect(sorted(values, (n) => [0, key(n)])).toStrictEqual(expected);
    expect(sorted(values, (n) => Tuples.pair(0, key(n)))).toStrictEqual(expected);
  });

  it('reverses every natural order', () => {
    expect(sorted([1, NaN, 2n, -Infinity], descending)).toEqual([NaN, 2n, 1, -Infinity]);
    expect(sorted(['a', 'B', 'b'], descending)).toEqual(['b', 'a', 'B']);
    expect(sorted([false, true], descending)).toEqual([true, false]);
    expect(sorted([1, 3, 2], (n) => descending(new Date(n)))).toEqual([3, 2, 1]);
    expect(sorted([[1], [1, 2], [0, 3]], descending)).toEqual([[1, 2], [1], [0, 3]]);
  });

  it('keeps ties in their order', () => {
    expect(sorted(['a', 'bb', 'c', 'dd'], (word) => descending(word.length))).toEqual(['bb', 'dd', 'a', 'c']);
  });

  it('serves every method that takes a sort key', async () => {
    const list = Lists.mutable.with(2, null, 3, 1);
    const key = (n) => nullsLast(descending(n));
    expect([list.minBy(key), list.maxBy(key)]).toEqual([3, null]);
    expect(list.bottomBy(2, key).toArray()).toEqual([3, 2]);
    expect(list.topBy(2, key).toArray()).toEqual([null, 1]);
    const chains = [
      list.toSortedSetBy(key),
      list.toImmutableSortedListBy(key),
      list.toSortedList(Comparators.byFunction(key)),
      list.clone().sortThisBy(key),
      await AsyncIterate.adapt(list).toSortedListBy(key),
    ];
    for (const each of chains) expect(each.toArray()).toEqual([3, 2, 1, null]);
  });

  it('is a value', () => {
    expect(equals(nullsLast(null), nullsLast(undefined))).toBe(true);
    expect(hash(descending(Tuples.pair(1, 2)))).toBe(hash(descending(Tuples.pair(1, 2))));
    expect(hash(descending(1))).not.toBe(hash(descending(2)));
    for (const other of [descending(2), nullsLast(1), nullsLast(descending(1)), 1, null]) {
      expect(descending(1).equals(other)).toBe(false);
    }
    expect(SortedSets.mutable.withAll(Lists.mutable.with(1, 2, 1).collect(descending)).makeString()).toBe(
      'descending(2), descending(1)',
    );
    expect(`${nullsFirst(descending('a'))} ${nullsLast(1)}`).toBe("nullsFirst(descending('a')) nullsLast(1)");
  });

  it.each([4, 400])('refuses keys that have no common order, among %i', (size) => {
    const numbers = Array.from({ length: size }, (_, i) => i % 4);
    expect(() => sorted(numbers, (n) => descending(n || null))).toThrow('SortKeys.nullsLast');
    expect(() => sorted(numbers, (n) => nullsLast(n || 'none'))).toThrow('keys of one type');
    expect(() => sorted(numbers, (n) => (n ? descending(n) : nullsLast(n)))).toThrow('use the same SortKeys');
    expect(() => sorted(numbers, (n) => (n ? nullsFirst(n) : nullsLast(n)))).toThrow('use the same SortKeys');
    expect(() => sorted(numbers, (n) => (n ? descending(n) : n))).toThrow(IllegalArgumentError);
    expect(() => sorted(numbers, (n) => (n ? n : descending(n)))).toThrow(IllegalArgumentError);
  });
});

describe('a sort of many keys', () => {
  const random = randomSource(1);
  const among = (values) => () => values[random(values.length)];
  const COLUMNS = [
    () => random(5),
    () => random(2 ** 31) - 2 ** 30,
    () => `${random(2 ** 30)}`,
    among(['', 'a', 'B', 'ab', '10', '9']),
    among([0, -0, 0.5, NaN, Infinity, -(2 ** 40)]),
    among([1, 1n, 2n, 2, 0]),
    among([true, false]),
    () => new Date(random(3)),
    () => [random(2), random(2)].slice(random(2)),
  ];
  const WRAPPERS = [
    (key) => key,
    descending,
    (key) => nullsFirst(random(4) ? key : null),
    (key) => nullsLast(descending(random(4) ? key : undefined)),
  ];

  it('agrees with a stable native sort by the natural order', () => {
    const compare = Comparators.naturalOrder();
    for (let round = 0; round < 150; round++) {
      const columns = Array.from({ length: 1 + random(3) }, () => [among(COLUMNS)(), among(WRAPPERS)()]);
      const rowOf = () => columns.map(([make, wrap]) => wrap(make()));
      const keyOf = columns.length === 1 && random(2) ? () => rowOf()[0] : rowOf;
      const keys = Array.from({ length: 128 + random(200) }, keyOf);
      const positions = keys.map((_, i) => i);
      const expected = positions.slice().sort((a, b) => compare(keys[a], keys[b]));
      expect(sorted(positions, (i) => keys[i]).join()).toBe(expected.join());
      const elements = Lists.adapt(keys).toSortedList().toArray();
      expect(elements.every((key, i) => Object.is(key, keys[expected[i]]))).toBe(true);
    }
  });

  const numbers = Array.from({ length: 300 }, (_, i) => (i * 7) % 300);
  const ascending = numbers.map((_, i) => i);

  it('never compares a column that no tie leads to', () => {
    expect(sorted(numbers, (n) => [n, n % 2 ? null : 'text'])).toEqual(ascending);
  });

  it('puts a shorter array first', () => {
    const result = sorted(numbers, (n) => (n === 5 ? [0] : n === 6 ? [0, 0, 0] : [0, n]));
    expect(result.slice(0, 4)).toEqual([5, 0, 6, 1]);
  });

  it("asks an array's own compareTo", () => {
    class Backwards extends Array {
      compareTo(other) {
        return other[0] - this[0];
      }
    }
    expect(sorted(numbers, (n) => Backwards.of(n))).toEqual(ascending.slice().reverse());
  });

  it('refuses mixed types and null, wherever they are', () => {
    for (const odd of ['1', null, undefined, true, {}]) {
      for (const at of [0, 150]) {
        expect(() => sorted(numbers, (n) => (n === at ? odd : (n % 3) / 2))).toThrow(IllegalArgumentError);
        expect(() => sorted(numbers, (n) => [0, n === at ? odd : (n % 3) / 2])).toThrow(IllegalArgumentError);
      }
    }
    expect(() => sorted(numbers, () => null)).toThrow(IllegalArgumentError);
  });
});
