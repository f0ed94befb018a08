import {
  Comparators,
  deserialize,
  IllegalArgumentError,
  Lists,
  registerHashingStrategy,
  serialize,
  Sets,
  SortedSets,
} from '@rich-collections/impl';
import { KeyWork } from '../../../src/data/format/key-work.js';
import { WorkBudget } from '../../../src/data/format/work-budget.js';
import {
  bigint,
  collidingBag,
  countCallsOfTheLibrary,
  documentOf,
  lookalikes,
  nest,
  node,
  probe,
  readCounting,
  times,
} from './documents.js';

countCallsOfTheLibrary();

const TOO_LONG = 'would take too long to read';
const DEFAULT = ['HashingStrategies.defaultStrategy'];
const withValues = (keys) => keys.flatMap((key, index) => [key, index + 1]);

describe.each([
  ['set', (keys) => node('mutable set', keys)],
  ['immutable set', (keys) => node('immutable set', keys)],
  ['set with a strategy', (keys) => node('fixedSize set', keys, DEFAULT)],
  ['bag', (keys) => node('mutable bag', withValues(keys))],
  ['map', (keys) => node('immutable map', withValues(keys))],
  ['primitive map', (keys) => node('mutable object int map', withValues(keys))],
  ['inverse of a BiMap', (keys) => node('mutable bi map', withValues(keys).reverse())],
  [
    'multimap',
    (keys) =>
      node(
        'mutable list multimap',
        keys.flatMap((key) => [key, [1]]),
      ),
  ],
  ["multimap's group", (keys) => node('mutable bag multimap', ['key', withValues(keys)])],
])('colliding keys in a %s', (_, holding) => {
  it('are read when they are few', () => {
    expect(readCounting(documentOf(holding(times(100, collidingBag)))).error).toBeUndefined();
  });

  it('are refused when they are many, before any is compared', () => {
    const { error, steps } = readCounting(documentOf(holding(times(2000, collidingBag))));
    expect([error.message, steps]).toEqual([expect.stringContaining(TOO_LONG), 2000]);
  });
});

const chainOf = (group, length, part) => [`${group}.chain`, ...times(length, () => part)];
const structural = ['HashingStrategies.structural'];
const identity = ['HashingStrategies.identityStrategy'];
const equalToAllButLast = (last) => node('pair', [node('mutable set', times(2000, collidingBag), identity), last]);

it.each([
  [
    'lists that collide',
    node(
      'mutable set',
      times(2000, (i) => node('immutable list', lookalikes(i))),
    ),
  ],
  ['arrays that collide structurally', node('mutable set', times(2000, lookalikes), structural)],
  [
    'small keys that collide with a large one',
    node('mutable set', [
      collidingBag(0, node('mutable list', times(30_000, Number))),
      ...times(400, (i) => collidingBag(i + 1)),
    ]),
  ],
  ['collisions that only comparing two keys would meet', node('mutable set', ['5', bigint(5)].map(equalToAllButLast))],
  [
    'collisions within collisions',
    nest(
      2,
      (inner) =>
        node(
          'mutable set',
          times(70, (i) => collidingBag(i, inner)),
        ),
      0,
    ),
  ],
  [
    'a long chain of strategies',
    node('mutable set', times(6000, probe), chainOf('HashingStrategies', 2000, ['HashingStrategies.chain', DEFAULT])),
  ],
  [
    'a long chain of comparators',
    node('mutable sorted set', times(6000, probe), chainOf('Comparators', 2000, ['Comparators.safeNullsLow'])),
  ],
  [
    'a native Set of bigints that end alike',
    node(
      'native set',
      times(20_000, (i) => bigint(BigInt(i) << 64n)),
    ),
  ],
  ['a native Map of them', node('native map', withValues(times(20_000, (i) => bigint(-(BigInt(i) << 64n) - 1n))))],
])('refuses %s', (_, value) => {
  expect(readCounting(documentOf(value), 1e6).error?.message).toContain(TOO_LONG);
});

it.each([
  [
    'a chain that repeats a strategy',
    (n) => node('immutable set', times(3 * n, probe), chainOf('HashingStrategies', n, DEFAULT)),
  ],
  [
    'a chain that repeats a comparator',
    (n) =>
      node(
        'mutable sorted bag',
        withValues(times(3 * n, probe)),
        chainOf('Comparators', n, ['Comparators.naturalOrder']),
      ),
  ],
  ['immutable sets within each other', (n) => nest(n, (inner, i) => node('immutable set', [inner, probe(i)]), 0)],
  ['sorted bags within each other', (n) => nest(n / 4, (inner) => node('mutable sorted bag', [inner, 1]), probe(0))],
  [
    'records within mutable sets',
    (n) => nest(n / 2, (inner, i) => node('mutable set', [node('record', ['a', inner]), probe(i)]), 0),
  ],
  [
    'a tree of plain objects in sets',
    (n) => nest(n / 2, (inner) => node('mutable set', [{ inner }, ...times(50, probe)]), 0),
  ],
  [
    'an identity set of equal lists',
    (n) =>
      node(
        'mutable set',
        times(5 * n, () => node('mutable list', [probe(0)])),
        identity,
      ),
  ],
])('reads %s in linear work', (_, valueOf) => {
  const [small, large] = [200, 800].map((n) => readCounting(documentOf(valueOf(n))));
  expect([small.error, large.error]).toEqual([undefined, undefined]);
  // Four times the text may take a little over four times the work where it is sorted. Quadratic work would be 16 times.
  expect(large.steps).toBeLessThanOrEqual(6 * small.steps);
});

it.each(['mutable', 'immutable'])('refuses at once two copies of a %s map that is nested in its own keys', (form) => {
  const map = nest(40, (inner) => node(`${form} map`, [inner, { $: 'undefined' }]), probe(0));
  expect(readCounting(documentOf(node(`${form} set`, [map, map])), 50_000).error.message).toContain(
    'without duplicates',
  );
});

it('reads a few thousand bigints that end alike, and a bigint of any length', () => {
  const values = [new Set(times(3000, (i) => BigInt(i) << 64n)), Sets.immutable.with(10n ** 100_000n)];
  const [native, ours] = deserialize(serialize(values));
  expect([native.size, ours.equals(values[1])]).toEqual([3000, true]);
});

it("sets no limit on the collisions of a user's own strategy", () => {
  const constant = { equals: (a, b) => a === b, hashCode: () => 0 };
  registerHashingStrategy('constant', constant);
  expect(deserialize(documentOf(node('mutable set', times(3200, Number), 'constant'))).size()).toBe(3200);
});

it.each([
  ['list', Lists.mutable.withAll(times(1000, Number))],
  ['string', 'x'.repeat(16_000)],
  ['bigint', 16n ** 16_000n],
])('counts a long %s again for each mutable key that it stands within', (_, innermost) => {
  const budget = new WorkBudget(50_000);
  const work = new KeyWork(budget);
  const countLevels = (depth, family) =>
    nest(
      depth,
      (inner) => {
        work.count({ keys: [inner], lookup: 'hashed' });
        return family.with(inner);
      },
      innermost,
    );
  countLevels(100, Lists.immutable);
  expect(budget.spent).toBeLessThan(1200);
  expect(() => countLevels(100, Lists.mutable)).toThrow(TOO_LONG);
});

it('does not write what it would refuse to read', () => {
  const setOf = (size) =>
    SortedSets.mutable.withAll(
      times(size, Number),
      Comparators.chain(...times(2000, () => Comparators.safeNullsLow())),
    );
  expect(deserialize(serialize(setOf(1000))).size()).toBe(1000);
  expect(() => serialize(setOf(6000))).toThrow(IllegalArgumentError);
  expect(() => serialize(setOf(6000))).toThrow(TOO_LONG);
});

it('counts the elements of an array that is a key in natural order', () => {
  const budget = new WorkBudget(5000);
  const work = new KeyWork(budget);
  const key = [times(3000, () => 0)];
  work.count({ keys: [key], lookup: 'hashed' });
  expect(budget.spent).toBe(1);
  work.count({ keys: [key], lookup: 'sorted' });
  expect(() => work.count({ keys: [key], lookup: 'sorted' })).toThrow(TOO_LONG);
});
