// Whatever grows must fill its limit exactly, refuse one element more, and stay as it was.
import * as rich from '@rich-collections/impl';
import { MAX_ARRAY_SIZE as ARRAY, MAX_TABLE_SIZE as TABLE } from './small-limits.js';

jest.mock('../../src/support/limits.js', () => jest.requireActual('./small-limits.js'));

const { pair } = rich.Tuples;
const upTo = (length: number, first = 0) => Array.from({ length }, (_, i) => first + i);
const entriesOf = (keys: unknown[]) => keys.map((key) => [key, key] as const);
const refusal = (limit: number) => `Cannot hold ${limit + 1} elements in memory, the limit is ${limit}`;
const same = (each) => each;

const add = (collection, each) => collection.add(each);
const addAll = (collection, each) => collection.addAll([each]);
const put = (map, each) => map.put(each, each);
const putAll = (map, each) => map.putAll([[each, each]]);
const withPair = (change) => (collection, each) => change(collection, pair(each, 0));

const GROWING = [
  ['a list', ARRAY, rich.Lists.mutable.empty, [add, addAll, (list, each) => list.addAtIndex(0, each)]],
  ['an adapted array', ARRAY, () => rich.Lists.adapt([]), [add, addAll]],
  ['a deque', ARRAY, rich.Deques.mutable.empty, [add, addAll, (deque, each) => deque.addFirst(each)]],
  ['a priority queue', ARRAY, rich.PriorityQueues.mutable.empty, [(queue, each) => queue.add(-each), addAll]],
  ['a sorted set', ARRAY, rich.SortedSets.mutable.empty, [add]],
  ['a map from objects to Ints', ARRAY, rich.ObjectIntMaps.mutable.empty, [put]],
  ['a set', TABLE, rich.Sets.mutable.empty, [add, addAll, withPair(add)]],
  ['a map', TABLE, rich.Maps.mutable.empty, [put, putAll]],
  ['an adapted Set', TABLE, () => rich.Sets.adapt(new Set()), [add]],
  ['an adapted Map', TABLE, () => rich.Maps.adapt(new Map()), [put]],
  ['a BiMap', TABLE, rich.BiMaps.mutable.empty, [put, putAll]],
] as const;

describe.each(GROWING)('%s', (_, limit, empty, changes) => {
  it.each([...changes.entries()])('stops at its limit, by way %i', (_, change) => {
    const collection = empty();
    for (const each of upTo(limit)) change(collection, each);
    expect(() => change(collection, limit)).toThrow(refusal(limit));
    expect(collection.size()).toBe(limit);
    // A full table still takes a key that it has.
    if (limit === TABLE) change(collection, 0);
  });
});

it.each([
  ['list', rich.Lists.mutable.withAll],
  ['adapted array', rich.Lists.adapt],
])('a full %s lets elements be replaced and removed', (_, make) => {
  const list = make(upTo(ARRAY));
  list.sortThisBy((each) => -each);
  list.subList(0, 2).clear();
  expect([list.size(), list.getFirst()]).toEqual([ARRAY - 2, ARRAY - 3]);
});

it('an adapted array that is over the limit can shrink', () => {
  expect(rich.Lists.adapt(upTo(ARRAY + 5)).removeAtIndex(3)).toBe(3);
});

it.each([
  ['set', (keys) => rich.Sets.mutable.withAll(keys), (set, keys) => set.addAll(keys)],
  ['map', (keys) => rich.Maps.mutable.withAll(entriesOf(keys)), (map, keys) => map.putAll(entriesOf(keys))],
  ['BiMap', (keys) => rich.BiMaps.mutable.withAll(entriesOf(keys)), (map, keys) => map.putAll(entriesOf(keys))],
])('a %s takes none of several keys that do not all fit', (_, make, addKeys) => {
  const collection = make(upTo(TABLE - 2));
  expect(() => addKeys(collection, upTo(3, TABLE))).toThrow(refusal(TABLE));
  expect(collection.size()).toBe(TABLE - 2);
});

it('a full BiMap takes new values for its keys', () => {
  const map = rich.BiMaps.mutable.withAll(entriesOf(upTo(TABLE)));
  map.putAll([[0, -1]]);
  expect(map.inverse().get(-1)).toBe(0);
});

it('a full table keeps no trace of a key with equals that it has refused', () => {
  const set = rich.Sets.mutable.withAll<unknown>(upTo(TABLE));
  const [refused, accepted] = [pair(1, 1), pair(1, 1)];
  expect(() => set.add(refused)).toThrow(refusal(TABLE));
  expect(set.without(0).with(accepted).getLast()).toBe(accepted);
});

const lazy = (size: number) => rich.Interval.oneTo(size).asLazy().select(Boolean);

it.each<[string, number, (size: number) => number]>([
  ['toArray', ARRAY, (size) => lazy(size).toArray().length],
  [
    'toArray of two segments',
    ARRAY,
    (size) =>
      rich.LazyIterate.adapt([0])
        .concatenate(upTo(size - 1))
        .toArray().length,
  ],
  ['toArray backward', ARRAY, (size) => rich.Lists.adapt(upTo(size)).asReversed().toArray().length],
  ['partition', ARRAY, (size) => lazy(size).partition(Boolean).getSelected().size()],
  ['collectIf', ARRAY, (size) => rich.Interval.oneTo(size).collectIf(Boolean, same).size()],
  [
    'flatCollect',
    ARRAY,
    (size) =>
      rich.Lists.mutable
        .with(1, size - 1)
        .flatCollect(upTo)
        .size(),
  ],
  ['groupBy', ARRAY, (size) => lazy(size).groupBy(Boolean).size()],
  ['take', ARRAY, (size) => rich.Stacks.immutable.withAll(upTo(ARRAY)).push(0).push(0).take(size).size()],
  ['toSet', TABLE, (size) => rich.Lists.adapt(upTo(size)).toSet().size()],
])('%s gives as many elements as fit, and no more', (_, limit, sizeOfResult) => {
  expect(sizeOfResult(limit)).toBe(limit);
  expect(() => sizeOfResult(limit + 1)).toThrow(refusal(limit));
});

it('windows are refused by their total size, before any is made', () => {
  const list = rich.Lists.adapt(upTo(1000));
  expect(list.windows(3, 2).size()).toBe(499);
  expect(() => list.windows(4, 2)).toThrow('Cannot hold 1996 elements');
});

it('toSet takes a list that is longer than any table, if its elements repeat', () => {
  expect(
    rich.Lists.adapt(upTo(ARRAY + 1).map((each) => each % 2))
      .toSet()
      .size(),
  ).toBe(2);
});

it.each([
  ['numbers', same],
  ['pairs', (each) => pair(each, 0)],
])('Predicates.in takes as many distinct %s as a table does', (_, keyOf) => {
  const isIn = rich.Predicates.in([...upTo(TABLE), 0].map(keyOf));
  expect([0, TABLE - 1, TABLE].map((each) => isIn(keyOf(each)))).toEqual([true, true, false]);
  expect(() => rich.Predicates.in(upTo(TABLE + 1).map(keyOf))).toThrow(refusal(TABLE));
});

it('immutable collections grow past the limit of a table', () => {
  expect(rich.Sets.immutable.withAll(upTo(60)).newWithAll(upTo(60, 60)).size()).toBe(120);
  const biMap = rich.BiMaps.immutable.withAll(entriesOf(upTo(60)));
  expect(biMap.withMutations((draft) => draft.putAll(entriesOf(upTo(60, 60)))).size()).toBe(120);
});

it('primitive keys are not held to the limit of an array', () => {
  const set = rich.LongSets.mutable.empty();
  for (const each of upTo(ARRAY + 1)) set.add(BigInt(each));
  expect(set.size()).toBe(ARRAY + 1);
});
