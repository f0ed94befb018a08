// Callbacks that compile, but can only give a wrong answer.
import * as rich from '@rich-collections/impl';
import { EVERY_ITERABLE } from './every-collection.js';

const { Comparators, HashingStrategies, IllegalArgumentError, Lists, Multimaps } = rich;

/** The message of the IllegalArgumentError that `action` must throw. */
function refusalOf(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    if (error instanceof IllegalArgumentError) return error.message;
    throw error;
  }
  return 'not refused';
}

describe('a comparator of one parameter', () => {
  const BY_METHODS = {
    toSortedList: 'toSortedListBy',
    toImmutableSortedList: 'toImmutableSortedListBy',
    toSortedSet: 'toSortedSetBy',
    toImmutableSortedSet: 'SortedSetBy',
    toSortedBag: 'toSortedBagBy',
    toImmutableSortedBag: 'SortedBagBy',
    min: 'minBy',
    max: 'maxBy',
    minOptional: 'minBy',
    maxOptional: 'maxBy',
  };
  const key = (n: number) => -n;

  it.each(EVERY_ITERABLE)('is refused by %s, naming the method for a key', (_, make) => {
    for (const [method, byMethod] of Object.entries(BY_METHODS)) {
      expect(refusalOf(() => make([2, 3, 1])[method](key))).toContain(byMethod);
    }
    expect(refusalOf(() => make([2, 3, 1]).toSortedMap(key, key, key))).toContain('toSortedMapBy');
  });

  it.each(['Lists', 'IntLists', 'Deques'])('is refused by sortThis of %s', (family) => {
    expect(refusalOf(() => rich[family].mutable.with(2, 3, 1).sortThis(key))).toContain('sortThisBy');
  });

  it('is refused wherever an order is made', () => {
    const makers = [
      ...['SortedSets', 'SortedBags', 'SortedMaps'].flatMap((name) => [rich[name].mutable, rich[name].immutable]),
      ...[rich.PriorityQueues.mutable, Multimaps.mutable.sortedSet, Multimaps.mutable.sortedBag],
    ].map((factory) => () => factory.empty(key));
    for (const name of ['reverse', 'chain', 'safeNullsLow', 'byFirstOfPair']) makers.push(() => Comparators[name](key));
    for (const make of makers) expect(refusalOf(make)).toMatch(/Comparators\.(by|from)Function/);
  });

  it.each(['n => n', '({ a, b }) => a', 'function (n) { return n; }', '({ key([a]) { return a; } }).key', 'Math.abs'])(
    'is recognised in %s',
    (source) =>
      expect(refusalOf(() => Lists.mutable.with(1).max(new Function(`return ${source}`)()))).toContain('maxBy'),
  );

  it.each([
    '(a, b = 0) => a - b',
    '(a, ...rest) => a - rest[0]',
    'function (a) { return a - arguments[1]; }',
    '((a, b = 0) => a - b).bind(null)',
    '(...both) => both[0] - both[1]',
  ])('is not %s, which still sorts', (source) => {
    expect(
      Lists.mutable
        .with(2, 3, 1)
        .toSortedList(new Function(`return ${source}`)())
        .toArray(),
    ).toEqual([1, 2, 3]);
  });

  it('still serves a binary search, for it may know what is sought', () => {
    expect(Lists.mutable.with(1, 5, 9).binarySearch(0, (each) => each - 9)).toBe(2);
  });
});

describe('an async key function', () => {
  const key = async (n: number) => n;
  const METHODS = `groupBy groupByEach groupByUniqueKey countBy countByEach distinctBy minBy maxBy minByOptional
    maxByOptional toSortedListBy toImmutableSortedListBy toSortedSetBy toSortedBagBy sortThisBy collectKeysUnique`;
  const WITH_MORE = `groupByAndCollect countByWith aggregateBy aggregateInPlaceBy reduceBy sumBy containsBy toMap toBiMap
    toImmutableMap toImmutableBiMap toSortedMapBy`;

  it.each(EVERY_ITERABLE)('is refused by %s, naming AsyncIterate', (_, make) => {
    const calls = [
      ...METHODS.split(/\s+/).map((method) => [method, key]),
      ...WITH_MORE.split(/\s+/).map((method) => [method, key, Number]),
      ['toSortedMap', key, Number],
      ['topBy', 1, key],
      ['bottomBy', 1, key],
    ].filter(([method]) => method in make([]));
    const accepted = calls.filter(([method, ...args]) => {
      if (/^aggregate|MapBy$/.test(method)) args.push(Number);
      return !refusalOf(() => make([1, 1])[method](...args)).includes('AsyncIterate');
    });
    expect(accepted).toEqual([]);
  });

  it('is refused by a strategy, a comparator and a multimap', () => {
    expect(() => HashingStrategies.fromFunction(key)).toThrow('AsyncIterate');
    expect(() => Comparators.byFunction(key)).toThrow('AsyncIterate');
    expect(() => Multimaps.mutable.list.with(1, 2).collectKeyMultiValues(key, Number)).toThrow('AsyncIterate');
  });

  it('is not one that gives a promise which is simply a key', () => {
    const job = Promise.resolve();
    expect(
      Lists.mutable
        .with(1, 2)
        .groupBy(() => job)
        .get(job)
        .toArray(),
    ).toEqual([1, 2]);
  });
});

describe('an error names a remedy that works there', () => {
  it.each(EVERY_ITERABLE)('for keys of %s that cannot be compared', (_, make) => {
    for (const key of [(n) => (n === 2 ? null : n), (n) => rich.Tuples.pair(0, n === 2 ? null : n)]) {
      const calls = [['topBy', 1], ['bottomBy', 1], ['minBy'], ['maxBy'], ['toSortedListBy'], ['toSortedSetBy']];
      for (const [method, ...args] of calls) {
        const message = refusalOf(() => make([1, 2])[method](...args, key));
        expect(message).toMatch(/^Cannot compare .*null.*make the function give keys of one type/);
        expect(message).not.toMatch(/comparator/i);
      }
    }
  });

  it('for elements that cannot be compared', () => {
    expect(() => Lists.mutable.with(1, null).min()).toThrow('pass a comparator');
    expect(() => Lists.mutable.with(1, null).toSortedList()).toThrow('pass a comparator');
  });

  it.each(['list', 'set', 'bag', 'sortedSet', 'sortedBag'])('for a change to a part of a %s multimap', (kind) => {
    const multimap = Multimaps.mutable[kind].empty().withKeyValue('a', 1);
    const values = multimap.get('a');
    const parts = [
      values,
      values.subList?.(0, 1) ?? values.headSet?.(2) ?? values,
      multimap.get('b'),
      multimap.keySet(),
    ];
    for (const part of parts) {
      expect(() => part.add(1)).toThrow(/unmodifiable \w+: change its multimap, with put/);
      expect([part.form, part.asUnmodifiable() === part, part.clone().form]).toEqual(['unmodifiable', true, 'mutable']);
    }
  });
});
