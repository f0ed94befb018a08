// What the contract suites cannot say about joins, quantiles and merges: large inputs, odd values and users' subclasses.
import * as rich from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { EVERY_ITERABLE } from './every-collection.js';

const { Bags, BiMaps, IllegalArgumentError, Interval, LazyIterate, Lists, Maps, SortedMaps, SortedSets, Tuples } = rich;

const same = (each) => each;
const add = (a, b) => a + b;

describe('a quantile', () => {
  function bySorting(numbers: number[], q: number): number {
    const sorted = Float64Array.from(numbers).sort();
    const position = q * (sorted.length - 1);
    const [low, high] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
    return low + (high - low) * (position % 1);
  }

  it('agrees with a sort, in a list and in a bag', () => {
    const below = randomSource(1);
    for (let round = 0; round < 300; round++) {
      const spread = [2, 10, 1000][round % 3];
      const numbers = Array.from({ length: 1 + below(60) }, () =>
        round % 5 === 0 && below(9) === 0 ? NaN : below(spread) / 7,
      );
      for (const q of [0, 0.5, 0.95, 1, below(1000) / 1000]) {
        const expected = bySorting(numbers, q);
        expect(Lists.mutable.withAll(numbers).quantileOf(q, same)).toBe(expected);
        expect(Bags.mutable.withAll(numbers).quantileOf(q, same)).toBe(expected);
      }
    }
  });

  it.each([
    [[-Number.MAX_VALUE, Number.MAX_VALUE], 0],
    [[Infinity, Infinity], Infinity],
    [[-Infinity, 1], -Infinity],
    [[1, Infinity], Infinity],
    [[-Infinity, Infinity], NaN],
    [[1, 2, Infinity], 2],
    [[NaN, 2, 1], 2],
    [[0, -0, -0], 0],
  ])('of %p has the median %p', (numbers, median) => {
    expect(Lists.mutable.withAll(numbers).medianOf(same)).toBe(median);
  });

  it('reads a bag run by run', () => {
    const fn = jest.fn(same);
    const bag = Bags.mutable.withOccurrences(30, 2 ** 50, 10, 2 ** 49, 20, 2 ** 49);
    expect(bag.medianOf(fn)).toBe(25);
    expect(fn).toHaveBeenCalledTimes(3);
  });

  // Each round of the selection draws one pivot, and a sort would draw none.
  it.each<[string, (i: number) => number]>([
    ['rising', same],
    ['rising and falling', (i) => Math.min(i, 100_000 - i)],
    ['equal', () => 7],
  ])('takes few rounds on %s numbers', (_, fn) => {
    const draws = jest.spyOn(Math, 'random');
    Interval.oneTo(100_000).medianOf(fn);
    const rounds = draws.mock.calls.length;
    draws.mockRestore();
    expect(rounds).toBeGreaterThan(0);
    expect(rounds).toBeLessThan(70);
  });
});

describe('a join', () => {
  it.each(EVERY_ITERABLE)('of %s compares keys by equals, and takes one on its right', (_, make) => {
    const compound = (n) => Tuples.pair(n > 1, new Date(0));
    expect(make([2]).innerJoin([1, 3, 4], compound, compound).toArray()).toEqual([
      [2, 3],
      [2, 4],
    ]);
    expect(
      Lists.mutable
        .with(2, 5)
        .leftJoin(make([1, 2]), same, same)
        .toArray(),
    ).toEqual([
      [2, 2],
      [5, undefined],
    ]);
  });

  it('tells apart keys that would be one property name, however often it meets them', () => {
    const keys = [1, '1', 1n, NaN, 'NaN', null, 'null', undefined, '__proto__', 'constructor'];
    const left = Lists.mutable.withNValues(20, () => keys).flatCollect(same);
    expect(left.innerJoin(keys, same, same).toArray()).toEqual(left.toArray().map((key) => [key, key]));
  });

  it('passes over the repeats of a bag that have no match', () => {
    const bag = Bags.mutable.withOccurrences('a', 2 ** 50, 'b', 2);
    expect(String(bag.innerJoin(['b'], same, same))).toBe('[b:b, b:b]');
    expect(() => bag.innerJoin(['a'], same, same)).toThrow(/Cannot hold/);
  });

  it('is lazy in its left side, and reads its right side anew in each traversal', () => {
    const right = [2];
    const joined = LazyIterate.iterate(1, (n) => n + 1)
      .leftJoin(right, same, same)
      .take(2);
    expect(joined.toArray()).toEqual([
      [1, undefined],
      [2, 2],
    ]);
    right[0] = 1;
    expect(joined.toArray()).toEqual([
      [1, 1],
      [2, undefined],
    ]);
  });

  it('refuses a second traversal of a one-shot right side', () => {
    const joined = Lists.mutable.with(1).asLazy().innerJoin([1].values(), same, same);
    expect(joined.size()).toBe(1);
    expect(() => joined.size()).toThrow(rich.IllegalStateError);
  });
});

it('what cannot fit in memory is refused before any callback', () => {
  const fn = jest.fn(same);
  const huge = Interval.oneTo(2 ** 40);
  for (const call of [() => huge.medianOf(fn), () => huge.leftJoin([], fn, fn), () => huge.chunkWhile(fn)]) {
    expect(call).toThrow(/Cannot hold/);
  }
  expect(fn).not.toHaveBeenCalled();
  expect(huge.dropLast(1).takeLast(2).toArray()).toEqual([2 ** 40 - 2, 2 ** 40 - 1]);
});

it('an async key function is refused', () => {
  const key = async () => 1;
  const list = Lists.mutable.with(1);
  for (const call of [
    () => list.innerJoin([], key, same),
    () => list.asLazy().leftJoin([], same, key),
    () => list.binarySearchBy(1, key),
    () => list.toSet().distinctBy(key),
  ]) {
    expect(call).toThrow(/it is async/);
  }
});

describe.each<[string, (lazy, fn?) => rich.LazyIterable<unknown>]>([
  ['takeLast', (lazy, fn = same) => lazy.collect(fn).takeLast(2)],
  ['dropLast', (lazy, fn = same) => lazy.collect(fn).dropLast(2)],
  ['chunkWhile', (lazy, fn = () => false) => lazy.chunkWhile(fn)],
  ['collectNotNull', (lazy, fn = same) => lazy.collectNotNull(fn)],
  ['leftJoin', (lazy, fn = same) => lazy.leftJoin([1], same, fn)],
])('a lazy %s', (_, operation) => {
  function closesAfter(use: (source) => unknown): number {
    const numbers = [1, 2, 3, 4, 5].values();
    const iterator = { next: () => numbers.next(), return: jest.fn(), [Symbol.iterator]: () => iterator };
    use(LazyIterate.adapt(iterator));
    return iterator.return.mock.calls.length;
  }

  it('closes a source that it never reads', () => {
    expect(closesAfter((source) => operation(source).take(0).size())).toBe(1);
  });

  it('closes its source when a callback throws', () => {
    const fail = () => JSON.parse('');
    expect(closesAfter((source) => expect(() => operation(source, fail).size()).toThrow(/JSON/))).toBe(1);
  });

  it('keeps two traversals apart', () => {
    const lazy = operation(Interval.oneTo(7).asLazy());
    expect(lazy.zip(lazy.drop(1)).toArray()).toEqual(lazy.toList().zip(lazy.toList().drop(1)).toArray());
  });
});

it('a lazy takeLast and dropLast agree with slices, for each turn of their rings', () => {
  const numbers = [1, 2, 3, 4, 5, 6, 7];
  for (let count = 1; count <= 8; count++) {
    expect(LazyIterate.adapt(numbers).takeLast(count).toArray()).toEqual(numbers.slice(-count));
    expect(LazyIterate.adapt(numbers).dropLast(count).toArray()).toEqual(numbers.slice(0, -count));
  }
});

it('collectNotNull keeps the other falsy results', () => {
  expect(Lists.mutable.with(0, null, '', undefined, false, NaN).collectNotNull(same).toArray()).toEqual([
    0,
    '',
    false,
    NaN,
  ]);
});

it('newWithMoved agrees with splice in a deep list, and has no effect among identical elements', () => {
  const below = randomSource(1);
  const numbers = Interval.oneTo(5000).toArray();
  let list = Lists.immutable.withAll(numbers);
  for (let round = 0; round < 200; round++) {
    const [from, to] = [below(5000), below(5000)];
    numbers.splice(to, 0, ...numbers.splice(from, 1));
    list = list.newWithMoved(from, to);
  }
  expect(list.toArray()).toEqual(numbers);
  const repeats = Lists.immutable.with(0, 0, 0, -0);
  expect(repeats.newWithMoved(2, 0)).toBe(repeats);
  expect(repeats.newWithMoved(3, 0).get(0)).toBe(-0);
});

describe('merging', () => {
  it("goes by the map's rule for keys, also among the new ones", () => {
    const ignoringCase = rich.HashingStrategies.fromFunction((word: string) => word.toLowerCase());
    const counts = Maps.immutable.usingStrategy(ignoringCase).with('a', 1);
    expect(
      String(
        counts.newWithAllMerged(
          [
            ['A', 2],
            ['b', 3],
            ['B', 4],
          ],
          add,
        ),
      ),
    ).toBe('{a=3, b=7}');
  });

  it('takes a stored undefined for a value', () => {
    const map = Maps.immutable.with('a', undefined);
    expect(map.newWithAllMerged([['a', 1]], (old) => `was ${old}`).get('a')).toBe('was undefined');
    expect(map.newWithUpdatedValueIfPresent('a', String).get('a')).toBe('undefined');
  });

  it.each([
    ['an Int map', () => rich.IntIntMaps.mutable.with(1, 1, 2, 2), 2 ** 31 - 1],
    ['a BiMap', () => BiMaps.mutable.with(1, 1, 2, 2), 1],
  ])('changes nothing if %s refuses a result', (_, make, amount) => {
    const map = make();
    expect(() =>
      map.mergeAll(
        [
          [3, 3],
          [1, amount],
        ],
        add,
      ),
    ).toThrow(IllegalArgumentError);
    expect(map.equals(make())).toBe(true);
  });
});

describe('polling', () => {
  it('takes from the ends of a range', () => {
    const map = SortedMaps.mutable.withAll(Interval.oneTo(5).zip('abcde'));
    const range = map.subMap(2, 4);
    expect([range.pollLastEntry(), range.keySet().pollFirst(), range.pollFirstEntry()]).toEqual([
      [3, 'c'],
      2,
      undefined,
    ]);
    expect(String(map)).toBe('{1=a, 4=d, 5=e}');
  });

  it('empties a set whose sort keys have been changed', () => {
    const tasks = Interval.oneTo(200)
      .collect((due) => ({ due }))
      .toArray();
    const set = SortedSets.mutable.withAll(tasks, (a, b) => a.due - b.due);
    for (const task of tasks) task.due *= -1;
    expect(tasks.map(() => set.pollFirst())).toEqual(tasks);
    expect(set.size()).toBe(0);
  });

  it('leaves a snapshot as it was, and is refused by a draft that has ended', () => {
    const original = SortedSets.immutable.with(1, 2, 3);
    let ended;
    expect(String(original.withMutations((draft) => (ended = draft).pollLast()))).toBe('[1, 2]');
    expect(String(original)).toBe('[1, 2, 3]');
    expect(() => ended.pollFirst()).toThrow(rich.IllegalStateError);
  });
});

it("a subclass's own member with one of these names changes no other operation", () => {
  const calls = {
    pipe: [String],
    takeLast: [1],
    dropLast: [1],
    chunkWhile: [same],
    collectNotNull: [same],
    innerJoin: [[1], same, same],
    leftJoin: [[1], same, same],
    quantileOf: [1, same],
    medianOf: [same],
    binarySearchBy: [2, same],
    binarySearch: [2],
    distinctBy: [same],
    pollFirst: [],
    pollLast: [],
  };
  for (const Base of [rich.FastList, rich.TreeSortedSet]) {
    const names = Object.keys(calls).filter((name) => name in Base.prototype);
    for (const name of names) {
      const Own = class extends Base {};
      for (const other of names) if (other !== name && other !== 'binarySearch') Own.prototype[other] = 'its own';
      expect(String(new Own([1, 2])[name](...calls[name]))).toBe(String(new Base([1, 2])[name](...calls[name])));
    }
  }
});
