import * as rich from '@rich-collections/impl';
import { collections } from '../data/format/specimens.js';

const { Deques, IllegalArgumentError, LazyIterate, Lists, Predicates, PriorityQueues, Sets } = rich;

const OF_ELEMENTS = `containsAll containsAny containsNone concatenate addAll removeAll retainAll withAll withoutAll
  newWithAll newWithoutAll union intersect difference symmetricDifference isSubsetOf isProperSubsetOf cartesianProduct
  putAll removeAllKeys withAllKeyValues withoutAllKeys newWithAllKeyValues newWithoutAllKeys`.split(/\s+/);

/** The methods that end with an iterable, each with the arguments that come before it. */
function methodsOf(collection): [string, unknown[]][] {
  const methods: [string, unknown[]][] =
    collection.kind === 'multimap'
      ? [['putAllPairs', []], ...['putAll', 'replaceValues', 'getIfAbsentPutAll', 'newWithAll'].map((m) => [m, ['k']])]
      : [['addAllAtIndex', [0]], ...OF_ELEMENTS.map((method) => [method, []])];
  return methods.filter(([method]) => method in collection);
}

function refuses(call: () => unknown): boolean {
  try {
    call();
    return false;
  } catch (error) {
    return error instanceof IllegalArgumentError && error.message.startsWith('Expected one iterable');
  }
}

describe('an argument after the one iterable', () => {
  it('is refused with the remedy', () => {
    expect(() => Lists.mutable.with('a', 'b').containsAll('a', 'z')).toThrow(
      "Expected one iterable, but 'a' was followed by 'z': put the elements in one array",
    );
  });

  it('is refused by every method of every collection', () => {
    const queues = { deque: Deques.mutable.with(1), priorityQueue: PriorityQueues.mutable.with(1) };
    const receivers = Object.entries({ ...collections, ...queues, lazy: LazyIterate.adapt([1]) });
    const calls = receivers.flatMap(([name, receiver]) =>
      methodsOf(receiver).map(([method, before]) => ({
        title: `${name}.${method}`,
        isRefused: [['z'], [[]], [[], []]].every((extra) => refuses(() => receiver[method](...before, [], ...extra))),
      })),
    );
    expect(calls.length).toBeGreaterThan(1000);
    expect(calls.filter(({ isRefused }) => !isRefused).map(({ title }) => title)).toEqual([]);
  });

  it('is refused by every factory and constructor', () => {
    const calls = new Map<string, () => unknown>([
      ['adapt', () => LazyIterate.adapt('a', 'z')],
      ['in', () => Predicates.in('a', 'z')],
      ['notIn', () => Predicates.notIn('a', 'z')],
      ['attributeIn', () => Predicates.attributeIn(String, 'a', 'z')],
    ]);
    const collect = (path: string, owner, depth: number) => {
      for (const name of ['withAll', 'ofAll', 'newList', 'newSet', 'newBag', 'newStack', 'newMap', 'newMultimap']) {
        if (owner[name] === undefined) continue;
        calls.set(`${path}.${name}`, () => owner[name]([], 'z'));
        if (typeof owner === 'function') calls.set(`new ${path}`, () => new owner([], 'z'));
      }
      if (depth < 2 && typeof owner === 'object')
        for (const [name, member] of Object.entries(owner)) collect(`${path}.${name}`, Object(member), depth + 1);
    };
    for (const [name, exported] of Object.entries(rich)) collect(name, exported, 0);
    expect(calls.size).toBeGreaterThan(500);
    // What keeps its own order takes a comparator in second place, and refuses anything else there.
    const takesComparator = (path: string) => /sorted|Tree|PriorityQueue/i.test(path);
    for (const [path, call] of calls) if (takesComparator(path)) expect(call).toThrow(IllegalArgumentError);
    expect([...calls].filter(([path, call]) => !takesComparator(path) && !refuses(call)).map(([path]) => path)).toEqual(
      [],
    );
  });

  it.each([
    ['three elements', ['a', 'b', 'c']],
    ['three native sets', [new Set('a'), new Set('b'), new Set('c')]],
    ['three lists', [Lists.mutable.with(1), Lists.mutable.with(2), Lists.mutable.with(3)]],
    ['a number and an unrelated array', ['a', 0, ['b']]],
    ['null', ['a', null]],
  ])('is refused for %s', (_, args) => {
    expect(refuses(() => Sets.mutable.empty().union(...args))).toBe(true);
  });
});

describe('what takes one iterable still serves as a callback', () => {
  const groups = [['a', 'b'], 'cd'];

  it.each<[string, (callback) => unknown]>([
    ["an array's map", (callback) => groups.map(callback)],
    ['Array.from', (callback) => Array.from(groups, callback)],
    ["a Set's forEach", (callback) => new Set(groups).forEach(callback)],
    ["a Map's forEach", (callback) => new Map(groups.map((group) => [{}, group])).forEach(callback)],
    ['forEachWithIndex', (callback) => Lists.mutable.withAll(groups).forEachWithIndex(callback)],
    [
      'a mapValues over an object',
      (callback, object = { x: groups[0], y: groups[1] }) =>
        Object.keys(object).map((key) => callback(object[key], key, object)),
    ],
    ['a wrapper that passes undefined on', (callback) => groups.forEach((group) => callback(group, undefined))],
  ])('of %s', (_, each) => {
    const list = Lists.mutable.empty();
    each(list.addAll.bind(list));
    expect(list.toArray()).toEqual(['a', 'b', 'c', 'd']);
    const sizes = [];
    each((...args) => sizes.push(Sets.immutable.withAll(...args).size()));
    expect(sizes).toEqual([2, 2]);
  });
});
