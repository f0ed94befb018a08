// An object that appears twice is written once, and references to it cannot make a short text costly.
import * as rich from '@rich-collections/impl';
import { KeyWork } from '../../../src/data/format/key-work.js';
import { ObjectMap } from '../../../src/data/format/object-map.js';
import { WorkBudget } from '../../../src/data/format/work-budget.js';
import {
  bigint,
  Box,
  countCallsOfTheLibrary,
  nest,
  node,
  probe,
  readCounting,
  ref,
  times,
  version2Of,
  writeCounting,
} from './documents.js';
import { additions } from './specimens-2.js';
import { collections, values } from './specimens.js';

const {
  deserialize,
  HashingStrategies,
  IllegalArgumentError,
  Interval,
  Lists,
  Maps,
  Records,
  serialize,
  Sets,
  Tuples,
} = rich;

countCallsOfTheLibrary();

const TOO_LONG = 'would take too long to read';
const roundTrip = (value) => deserialize(serialize(value));

it('gives back as one every sort of object that appears twice', () => {
  const objects = [collections, values, values.native, values.tuples, additions].flatMap(Object.values);
  const [firsts, { seconds }] = roundTrip([objects, { seconds: Lists.immutable.withAll(objects) }]);
  expect(firsts.filter((each, index) => each !== seconds.get(index))).toEqual([]);
  expect(new Set(firsts).size).toBe(new Set(objects).size);
  expect(serialize(firsts).length).toBe(serialize(objects).length);
});

it.each([
  ['map', (key) => Maps.immutable.with(key, 1), 'containsKey'],
  ['set of pairs', (key) => Sets.mutable.with(Tuples.pair(key, 1)).collect((each) => each[0]), 'contains'],
  ['identity set', (key) => Sets.mutable.usingStrategy(HashingStrategies.identityStrategy()).with(key), 'contains'],
  ['multimap', (key) => rich.Multimaps.mutable.set.with(0, key), 'containsValue'],
  ['native Map', (key) => new Map([[key, 1]]), 'has'],
])('finds a key that goes by identity in a %s, whichever is written first', (_, holding, has) => {
  for (const key of [{ id: 1 }, [1], Uint8Array.of(1), new ArrayBuffer(1), Interval.oneTo(2)]) {
    for (const copy of [roundTrip({ key, table: holding(key) }), roundTrip({ table: holding(key), key })]) {
      expect(copy.table[has](copy.key)).toBe(true);
    }
  }
});

it('lists the shared values so that each comes after those that it refers to', () => {
  const inner = { n: 1 };
  const outer = [inner];
  expect(serialize([outer, outer, inner])).toBe(version2Of([ref(1), ref(1), ref(0)], [{ n: 1 }, [ref(0)]]));
});

it('keeps an Interval within a shared value that is first met as a key', () => {
  const key = Tuples.pair(Interval.oneTo(3), 0);
  const [set, copy] = roundTrip([Sets.mutable.with(key), key]);
  expect([set.getOnly() === copy, copy[0].constructor]).toEqual([true, Interval]);
});

it('keeps an Interval that is too long for a list as a key that is not hashed, and refuses it as one that is', () => {
  const huge = Interval.oneTo(1e15);
  expect([...roundTrip(new Set([huge]))][0].size()).toBe(1e15);
  const key = Lists.mutable.empty();
  const set = Sets.mutable.with(key);
  key.add(huge);
  expect(() => serialize(set)).toThrow(TOO_LONG);
});

it('refuses a cycle, also through a value that is shared', () => {
  const shared = { next: [] };
  shared.next.push(new Box(shared));
  expect(() => serialize([shared, shared])).toThrow('Cannot serialise a cycle at 0/next/0');
});

it('counts all the levels of a shared value at each place where it stands', () => {
  const wrapped = (depth, value) => nest(depth, (inner) => [inner], value);
  const deep = wrapped(600, 0);
  const text = serialize([deep, wrapped(399, deep)]);
  expect(serialize(deserialize(text))).toBe(text);
  expect(() => serialize([deep, wrapped(400, deep)])).toThrow('it nests deeper than 1000 levels');
  const chain = (length) =>
    version2Of(
      ref(length - 1),
      times(length, (id) => (id === 0 ? [] : [ref(id - 1)])),
    );
  expect(deserialize(chain(1000)).flat(Infinity)).toEqual([]);
  expect(() => deserialize(chain(1001))).toThrow('It nests deeper than 1000 levels');
});

it.each([
  ...[1, -1, 0.5, '0', null, '__proto__'].map((id) => [ref(id), [[]], 'the id of one of the 1 shared values']),
  [ref(0), undefined, 'the id of one of the 0 shared values'],
  [ref(0), [{ self: ref(0) }], 'The shared value 0 refers to itself'],
  [ref(0), [[ref(1)], []], 'The shared value 0 refers to a later one, 1'],
  [ref(1), [[ref(1)], [ref(0)]], 'The shared value 0 refers to a later one, 1'],
  [ref(1), [[], []], 'Nothing refers to the shared value 0'],
  ...['text', null, bigint(1), { $: 'undefined' }].map((each) => [ref(0), [each], 'an object as a shared value']),
  [ref(1), [[], ref(0)], 'an object as a shared value'],
  [ref(0), { 0: [] }, 'an array of shared values'],
  [{ ...ref(0), items: [] }, [[]], 'exactly the fields $, id'],
  [node('mutable list', ref(0)), [[1]], 'an array of items'],
  [node('mutable list multimap', [1, ref(0)]), [[1]], "an array of a key's values"],
  [node('mutable set', [ref(0), ref(0)]), [{}], 'without duplicates'],
  [node('mutable set', [ref(0)]), [node('interval', [1, 1e15, 1])], TOO_LONG],
])('refuses a damaged reference %#', (value, shared, message) => {
  expect(() => deserialize(version2Of(value, shared))).toThrow(IllegalArgumentError);
  expect(() => deserialize(version2Of(value, shared))).toThrow(message);
});

/** Shared values of which each holds the one before it twice, so that the last reaches `leaf` by 2^levels paths. */
const doubling = (levels, twice, leaf = probe(0), firstId = 0) => [
  leaf,
  ...times(levels, (i) => twice(ref(firstId + i))),
];

const TWICE = {
  arrays: (part) => [part, part],
  objects: (part) => ({ a: part, b: part }),
  pairs: (part) => node('pair', [part, part]),
  records: (part) => node('record', ['a', part, 'b', part]),
  'mutable lists': (part) => node('mutable list', [part, part]),
  'immutable lists': (part) => node('immutable list', [part, part]),
  deques: (part) => node('mutable deque', [part, part]),
  'mutable maps': (part) => node('mutable map', [1, part, 2, part]),
  'immutable maps': (part) => node('immutable map', [1, part, 2, part]),
  multimaps: (part) => node('mutable list multimap', [1, [part, part]]),
  errors: (part) => ({ $: 'error', class: 'Error', name: part, message: part, items: [] }),
  boxes: (part) => ({ $: 'class', name: 'Box', data: node('pair', [part, part]) }),
};
const STRUCTURAL = ['HashingStrategies.structural'];
const HASHED_EACH_TIME = ['pairs', 'mutable lists', 'deques', 'mutable maps', 'multimaps', 'boxes'];
const HASHED_ONCE = ['records', 'immutable lists', 'immutable maps'];

describe('60 levels that each hold the next twice', () => {
  const textOf = (name, use) => version2Of(use(ref(60)), doubling(60, TWICE[name]));

  it.each(Object.keys(TWICE))('are read and written as %s where nothing looks into them', (name) => {
    const text = textOf(name, (top) => [
      node('immutable map', [1, top]),
      node('native set', [top]),
      node('mutable set', [top], ['HashingStrategies.identityStrategy']),
      node('mutable set', [{ top }]),
    ]);
    const { value, steps } = readCounting(text, 1000);
    expect([steps, writeCounting(value, 1000).text]).toEqual([0, expect.any(String)]);
    expect(serialize(value).length).toBeLessThanOrEqual(text.length);
  });

  it.each(HASHED_ONCE)('are read and written as a key of %s, which are hashed once', (name) => {
    const { value, steps } = readCounting(textOf(name, (top) => node('mutable set', [top, node('pair', [top, 1])])));
    expect([value.size(), steps < 500]).toEqual([2, true]);
    expect(writeCounting(value, 1000).error).toBeUndefined();
  });

  it.each([
    ...HASHED_EACH_TIME.flatMap((name) => [
      [name, 'an element of a set', (top) => node('immutable set', [top])],
      [name, 'part of an immutable key', (top) => node('mutable map', [node('record', ['a', top]), 0])],
      [name, 'a value of a BiMap', (top) => node('mutable bi map', [0, top])],
      [name, 'a value of a bag multimap', (top) => node('mutable bag multimap', [0, [top, 1]])],
    ]),
    ...['arrays', 'objects'].map((name) => [name, 'a structural key', (top) => node('mutable set', [top], STRUCTURAL)]),
    ...['arrays', 'pairs'].flatMap((name) => [
      [name, 'a sorted key', (top) => node('mutable sorted map', [top, 0])],
      [name, 'an element of a priority queue', (top) => node('mutable priority queue', [top, top])],
      [name, 'part of a sorted pair', (top) => node('mutable sorted set', [top], ['Comparators.byFirstOfPair'])],
    ]),
    ...Object.keys(TWICE).flatMap((name) => [
      [name, 'a key for a registered comparator', (top) => node('mutable sorted set', [top], 'byLength')],
      [name, 'a key for a registered strategy', (top) => node('mutable set', [top], 'ignoringCase')],
    ]),
  ])('are refused as %s that are %s, before any is hashed or compared', (name, _, use) => {
    const { error, steps } = readCounting(textOf(name, use), 1000);
    expect([error?.message, steps]).toEqual([expect.stringContaining(TOO_LONG), 0]);
  });

  it.each(HASHED_ONCE)('are refused as two equal keys of %s, which would be compared along every path', (name) => {
    const shared = [...doubling(60, TWICE[name]), ...doubling(60, TWICE[name], probe(0), 61)];
    const { error } = readCounting(version2Of(node('mutable set', [ref(60), ref(121)]), shared), 1000);
    expect(error.message).toContain(TOO_LONG);
  });

  it('are refused as keys within keys, once the steps that any text is allowed are used up', () => {
    const twice = (part) =>
      node(
        'mutable set',
        [0, 1].map((i) => node('pair', [i, part])),
      );
    expect(readCounting(version2Of(ref(60), doubling(60, twice)), 2 * 2 ** 22).error.message).toContain(TOO_LONG);
  });

  it('are refused as sorted bags that compare each other', () => {
    const twice = (part) => node('mutable sorted bag', [[part, part], 1]);
    expect(readCounting(version2Of(ref(60), doubling(60, twice))).error.message).toContain(TOO_LONG);
  });

  it.each(Object.keys(TWICE))('are not spelled out as %s in the message of a refusal', (name) => {
    const misuses = [
      ...['int list', 'float set', 'char list', 'long bag'].map((type) => (top) => node(`mutable ${type}`, [top, 1])),
      (top) => node('mutable bag', [0, top]),
      (top) => node('record', [top, 0]),
      (top) => node('interval', [top, 1, 1]),
      (top) => ({ $: 'view', class: 'DataView', buffer: top, byteOffset: 0, byteLength: 0 }),
    ];
    for (const use of misuses) expect(readCounting(textOf(name, use), 1000).error.message.length).toBeLessThan(1000);
  });

  it.each([
    ['mutable lists', (inner) => Lists.mutable.with(inner, inner), (key) => Sets.mutable.with(key)],
    ['pairs', (inner) => Tuples.pair(inner, inner), (key) => Maps.immutable.with(Records.of({ key }), 0)],
    ['boxes', (inner) => new Box(Tuples.pair(inner, inner)), (key) => Sets.mutable.with(key)],
  ])('are not written as %s that have been put within a key in place', (_, twice, holding) => {
    const key = Lists.mutable.empty();
    const table = holding(key);
    key.add(nest(60, twice, 0));
    const { error, steps } = writeCounting({ table }, 1000);
    expect([error.message, steps]).toEqual([expect.stringMatching(`at table: .*${TOO_LONG}`), 0]);
  });

  it('are read as keys that collide but differ at once, as they may by chance', () => {
    const twice = TWICE['immutable lists'];
    // The leaves have the same hash code, and so have the two values at each level.
    const [one, other] = ['5', bigint(5)].map((leaf) => node('record', ['leaf', leaf]));
    const shared = [...doubling(60, twice, one), ...doubling(60, twice, other, 61)];
    const { value } = readCounting(version2Of(node('immutable set', [ref(60), ref(121)]), shared), 2000);
    expect(new Set(value.toArray().map(rich.hash)).size).toBe(1);
    expect(readCounting(writeCounting(value, 5000).text, 2000).value.size()).toBe(2);
  });

  it('are read as a common part of keys that collide', () => {
    const use = (top) =>
      node(
        'mutable set',
        ['5', bigint(5)].map((last) => node('pair', [top, last])),
      );
    expect(readCounting(textOf('immutable maps', use), 1000).value.size()).toBe(2);
  });

  it('are refused in colliding records that list a difference first, but are compared in another order', () => {
    const twice = TWICE['immutable lists'];
    const shared = [...doubling(60, twice), ...doubling(60, twice, probe(0), 61)];
    const keys = [node('record', ['a', '5', 'b', ref(60)]), node('record', ['b', ref(121), 'a', bigint(5)])];
    expect(readCounting(version2Of(node('mutable set', keys), shared), 1000).error.message).toContain(TOO_LONG);
  });
});

describe('one large value that many keys hold', () => {
  const textOf = (type, count) =>
    version2Of(
      node(
        'mutable set',
        times(count, (i) => node('pair', [ref(0), i])),
      ),
      [node(type, times(count, probe))],
    );

  it('takes linear work if it is immutable', () => {
    const [small, large] = [1000, 4000].map((count) => readCounting(textOf('immutable list', count)));
    expect([small.value.size(), large.value.size()]).toEqual([1000, 4000]);
    expect(large.steps).toBeLessThan(5 * small.steps);
  });

  it('is refused if each key would hash it again', () => {
    const { error, steps } = readCounting(textOf('mutable list', 4000));
    expect([error.message, steps]).toEqual([expect.stringContaining(TOO_LONG), 0]);
  });

  it('is itself visited once in counting the work', () => {
    let visits = 0;
    const large = Object.defineProperty({}, 'field', { enumerable: true, get: () => ++visits });
    const keys = times(100, (i) => [large, i]);
    const work = new KeyWork(new WorkBudget(Infinity), new ObjectMap());
    work.count({ keys, lookup: 'sorted', rule: () => 0 });
    expect(visits).toBe(1);
  });
});

it('tracks more objects than one native Map holds', () => {
  const map = new ObjectMap(2);
  const keys = times(7, () => ({}));
  keys.forEach((key, index) => map.set(key, index));
  map.set(keys[0], 9);
  expect([...keys, {}].map((key) => map.get(key))).toEqual([9, 1, 2, 3, 4, 5, 6, undefined]);
});

describe('a codec that gives the same object for several instances', () => {
  class Point {
    constructor(readonly x: unknown) {}
  }
  const roundTrip = (...xs: unknown[]) =>
    deserialize<Point[]>(serialize(xs.map((x) => new Point(x)))).map((point) => point.x);

  it.each([[[]], [{}], [Object.create(null)]])('may refill it: %p', (scratch) => {
    const toData = ({ x }: Point) => Object.assign(scratch, [x]);
    rich.registerClass('Point', Point, { toData, fromData: (data) => new Point(data[0]) }, { replace: true });
    expect(roundTrip(1, 2, 1, 3)).toEqual([1, 2, 1, 3]);
  });

  it('gets it back as one if it was left as it was', () => {
    rich.registerClass('Point', Point, { toData: ({ x }) => x, fromData: (x) => new Point(x) }, { replace: true });
    const shared = { id: 1 };
    const [first, second] = roundTrip(shared, shared);
    expect(first).toEqual(shared);
    expect(first).toBe(second);
  });
});
