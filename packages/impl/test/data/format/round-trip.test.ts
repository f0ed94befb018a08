import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import * as rich from '@rich-collections/impl';
import {
  deserialize,
  HashingStrategies,
  Interval,
  LazyIterate,
  Lists,
  Maps,
  registerClass,
  registerComparator,
  serialize,
  Sets,
  SortedMaps,
  SortedSets,
  Tuples,
  AbstractListIterable,
  Comparators,
  IllegalArgumentError,
  IntIntMaps,
  BiMaps,
} from '@rich-collections/impl';
import { reactive } from 'vue';
import { collections, ignoringCase, Money, values } from './specimens.js';

const roundTrip = (value) => deserialize(serialize(value));
const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, 1);

function expectSameCollection(actual, expected) {
  const traits = (each) => [each.constructor, each.form, each.size(), each.elementType, each.keyType, each.valueType];
  expect(traits(actual)).toEqual(traits(expected));
  expect(actual.equals(expected)).toBe(true);
  // Order, counts and rules. The order of a primitive hash container is unspecified.
  if (expected.kind === 'list' || !(expected.elementType ?? expected.keyType))
    expect(serialize(actual)).toBe(serialize(expected));
}

describe.each([
  ['this release', () => roundTrip({ collections, values })],
  ['version 1', () => deserialize(readFileSync(`${__dirname}/../fixtures/version-1.json`, 'utf8'))],
])('what %s wrote', (_, read) => {
  const stored = read();

  it('has every collection whole', () => {
    expect(Object.keys(stored.collections)).toEqual(Object.keys(collections));
    for (const name of Object.keys(collections)) expectSameCollection(stored.collections[name], collections[name]);
  });

  it('keeps order and rules in working order', () => {
    const { set, stack, sortedSet, sortedBag, strategySet, strategyMultimap, listMultimap } = stored.collections;
    expect([`${set}`, stack.peek(), `${sortedBag}`, `${listMultimap}`]).toEqual([
      '[2, 1]',
      'top',
      '[null, 2, 1, 1]',
      '{k=[2, 1, 2], j=[3]}',
    ]);
    expect(`${sortedSet.with('bb')}`).toBe('[a, bb, ccc]');
    expect([strategySet.hashingStrategy(), strategyMultimap.containsKeyAndValue(3, 'OAK')]).toEqual([
      ignoringCase,
      true,
    ]);
  });

  it('has every other value whole', () => {
    const { prototypeNames, ...rest } = stored.values;
    expect({ ...rest, prototypeNames: 0 }).toStrictEqual({ ...values, prototypeNames: 0 });
    expect(Object.entries(prototypeNames)).toEqual(Object.entries(values.prototypeNames));
    expect([prototypeNames.polluted, {}.polluted, Object.getPrototypeOf(rest.bare)]).toEqual([
      undefined,
      undefined,
      null,
    ]);
  });
});

it('keeps an invalid Date, a Date of another realm, and an object that appears twice', () => {
  const shared = { n: 1 };
  expect(roundTrip(new Date(NaN)).getTime()).toBeNaN();
  expect(roundTrip(structuredClone(new Date(5))).getTime()).toBe(5);
  expect(roundTrip([shared, shared])).toEqual([shared, shared]);
});

it('writes a view as a collection of its own', () => {
  const sorted = SortedMaps.mutable.with(1, 'a', 2, 'b');
  const views = [
    Lists.mutable.with(1, 2, 3).subList(1, 2),
    sorted.tailMap(2),
    sorted.keySet(),
    sorted.flip(),
    sorted.keySet().toReversed(),
    BiMaps.mutable.with(1, 2).inverse(),
    IntIntMaps.immutable.with(1, 2).keySet(),
    Interval.fromToExclusive(1, 1),
  ];
  for (const view of views) expect([roundTrip(view).equals(view), `${roundTrip(view)}`]).toEqual([true, `${view}`]);
});

it('writes an Interval within a key as a list', () => {
  const map = Maps.mutable.with(Tuples.pair(0, Interval.oneTo(2)), Interval.oneTo(1e15));
  expect(
    roundTrip(map)
      .get(Tuples.pair(0, Lists.mutable.with(1, 2)))
      .size(),
  ).toBe(1e15);
});

it('writes collections of another loaded copy', () => {
  jest.isolateModules(() => {
    const other = jest.requireActual('@rich-collections/impl');
    const list = other.IntLists.immutable.with(1);
    const value = other.SortedMaps.mutable.withAll(
      [[other.Tuples.pair(1, 2), list]],
      other.Comparators.reverseNaturalOrder(),
    );
    expect(roundTrip(value).equals(value)).toBe(true);
    expect(roundTrip(other.Interval.oneTo(3)).toArray()).toEqual([1, 2, 3]);
  });
});

it.each([
  ['arrays', (inner) => [inner]],
  ['objects', (inner) => ({ inner })],
  ['lists', (inner) => Lists.mutable.with(inner)],
  ['sets', (inner) => Sets.immutable.with(inner)],
  ['instances', (inner) => new Money(inner)],
])('goes 1,000 %s deep, and no deeper', (_, wrap) => {
  const text = serialize(nest(1000, wrap));
  expect(serialize(deserialize(text))).toBe(text);
  expect(() => serialize(nest(1001, wrap))).toThrow('it nests deeper than 1000 levels');
  expect(() => deserialize(text.replace('"value":', '"value":[').replace(/}$/, ']}'))).toThrow(
    'It nests deeper than 1000 levels',
  );
});

it('reads every name of a class, and writes the last', () => {
  class Renamed {}
  const codec = { toData: () => null, fromData: () => new Renamed() };
  registerClass('Old', Renamed, codec);
  const old = serialize(new Renamed());
  registerClass('New', Renamed, codec);
  expect(serialize(deserialize(old))).toBe(old.replace('Old', 'New'));
});

class Letters extends AbstractListIterable {
  size = () => 1;
  elementAt = () => 'a';
}
const cyclic = Lists.mutable.empty();
cyclic.add({ back: cyclic });

it.each([
  [() => serialize({ list: cyclic }), 'Cannot serialise a cycle at list/0/back'],
  [() => serialize({ a: [0, parseInt] }), 'Cannot serialise function parseInt at a/1: functions and symbols'],
  [() => serialize({ a: 1, [Symbol('tag')]: 1 }), 'the property Symbol(tag)'],
  [() => serialize(LazyIterate.iterate(1, (n) => n)), 'call toList() on a lazy iterable'],
  [() => serialize(new (class Coins extends Money {})(1)), 'Coins {cents: 1}: register its class'],
  [() => serialize(new (class Rows extends Array {})()), 'register its class'],
  [() => serialize(new (class Cache extends Map {})()), 'Cache: register its class'],
  [() => serialize(new Letters()), 'Letters: register its class'],
  [() => serialize(new WeakMap()), 'WeakMap {}: register its class'],
  [
    () =>
      serialize(
        SortedSets.mutable.empty(function descending(a, b) {
          return b - a;
        }),
      ),
    'function descending: give it a name with registerComparator',
  ],
  [
    () => serialize(SortedSets.mutable.empty(Comparators.reverse(Comparators.byFunction(String)))),
    'Comparators.byFunction: give it a name',
  ],
  [
    () => serialize(Sets.mutable.usingStrategy(HashingStrategies.fromFunction(String)).empty()),
    'registerHashingStrategy',
  ],
  [() => registerComparator('byLength', () => 0), "The name 'byLength' is registered already"],
  [() => registerComparator('', () => 0), "a name, but got ''"],
  [() => registerClass('Date', Date, {}), 'a codec with toData() and fromData()'],
])('refuses %s', (call, message) => {
  expect(call).toThrow(IllegalArgumentError);
  expect(call).toThrow(message);
});

it('keeps the class of what every exported factory makes', () => {
  const factoriesIn = (group) =>
    typeof group.empty === 'function' ? [group] : Object.values(group).flatMap(factoriesIn);
  const factories = Object.values(rich).flatMap((each) => (each.mutable === undefined ? [] : factoriesIn(each)));
  expect(factories.length).toBeGreaterThan(200);
  for (const factory of factories) expectSameCollection(roundTrip(factory.empty()), factory.empty());
});

it('recognises built-ins of another realm or behind a Proxy, and not by the names of their classes', () => {
  const foreign = runInNewContext('[new Set([1]), new Map([[1, 2]]), new Date(3), [4]]');
  const expected = [new Set([1]), new Map([[1, 2]]), new Date(3), [4]];
  expect([roundTrip(foreign), roundTrip(reactive(expected))]).toEqual([expected, expected]);
  for (const Base of [Set, Map, Date, Array]) {
    const Namesake = Object.defineProperty(class extends Base {}, 'name', { value: Base.name });
    expect(() => serialize(new Namesake())).toThrow('register its class');
  }
});
