import { isDeepStrictEqual } from 'node:util';
import {
  ConcurrentModificationError,
  deserialize,
  HashingStrategies,
  IllegalArgumentError,
  Interval,
  Lists,
  Maps,
  serialize,
  Sets,
  Tuples,
  UnsupportedOperationError,
} from '@rich-collections/impl';
import { BatchExecutor, runBatch } from '@rich-collections/impl/executor';
import { Verify } from '@rich-collections/testutils';
import { computed, reactive } from 'vue';

describe('an adapted array', () => {
  const many = Interval.oneTo(3000).toArray();

  it.each([
    ['clear', (list) => list.clear()],
    ['sortThis', (list) => list.sortThis()],
    ['reverseThis', (list) => list.reverseThis()],
    ['removeIf', (list) => list.removeIf((n) => n !== 1)],
    ['retainAll', (list) => list.retainAll([])],
    ['addAll of many', (list) => list.addAll(many)],
    ['addAll of itself', (list) => list.addAll(list)],
    ['addAllAtIndex of a few', (list) => list.addAllAtIndex(1, [8, 9])],
    ['addAllAtIndex of many', (list) => list.addAllAtIndex(1, many)],
    ['a change through a subList', (list) => list.subList(1, 3).with(7, 8).without(1).sortThis()],
  ])('is still the same array after %s', (_, change) => {
    const array = [3, 1, 2, 5];
    const [list, ordinary] = [Lists.adapt(array), Lists.mutable.withAll(array)];
    change(list);
    change(ordinary);
    expect(array).toEqual(ordinary.toArray());
    array.push(-1);
    expect(list.getLast()).toBe(-1);
  });

  it('is not read when it is adapted, nor shared with a result', () => {
    const reads: unknown[] = [];
    const array = new Proxy([1, 2], { get: (target, key) => (reads.push(key), target[key]) });
    const list = Lists.adapt(array);
    expect(reads).toEqual([]);
    const results = [list.clone(), list.toImmutable(), list.take(2), list.toList(), list.toArray()];
    array[0] = 9;
    for (const result of results) expect([...result]).toEqual([1, 2]);
  });

  const views = {
    itself: (list) => list,
    asUnmodifiable: (list) => list.asUnmodifiable(),
    asLazy: (list) => list.asLazy().collect((n) => n),
    asReversed: (list) => list.asReversed(),
    subList: (list) => list.subList(0, 3),
  };

  describe.each(Object.entries(views))('seen through %s', (_, viewOf) => {
    it.each([
      ['grows', (array) => array.push(0)],
      ['shrinks', (array) => array.shift()],
      ['is emptied', (array) => (array.length = 0)],
    ])('stops a traversal or an iterator when the array %s', (_, change) => {
      const traversals = [
        (view, visit) => view.forEach(visit),
        (view, visit) => view.collect(visit).toArray(),
        (view, visit) => Array.from(view, visit),
      ];
      for (const traverse of traversals) {
        const array = [1, 2, 3];
        const visit = jest.fn(() => change(array));
        expect(() => traverse(viewOf(Lists.adapt(array)), visit)).toThrow(ConcurrentModificationError);
        expect(visit).toHaveBeenCalledTimes(1);
      }
    });

    it('gives an element that was replaced ahead of the traversal', () => {
      const array = [1, 2, 3];
      const seen: number[] = [];
      viewOf(Lists.adapt(array)).forEach((n) => (seen.push(n), (array[1] = 20)));
      expect(seen[1]).toBe(20);
    });
  });

  it('makes a subList stale by a change of length', () => {
    const array = [1, 2, 3];
    const range = Lists.adapt(array).subList(1, 3);
    array.pop();
    expect(() => range.get(1)).toThrow(/stale/);
  });

  it('loses nothing that a comparator or a predicate adds to the array', () => {
    const array = [2, 1];
    expect(() => Lists.adapt(array).sortThis((a, b) => (array.push(0), a - b))).toThrow(ConcurrentModificationError);
    expect(() => Lists.adapt(array).removeIf(() => array.unshift(5) > 0)).toThrow(ConcurrentModificationError);
    expect(array).toEqual([5, 2, 1, 0]);
  });

  it.each([views.itself, views.subList])(
    'removes no element that has moved into the place of a chosen one',
    (viewOf) => {
      const array = [1, 2, 3];
      const choosesOneAndRotates = (n) => n === 1 && array[0] === 1 && array.push(array.shift()!) > 0;
      expect(() => viewOf(Lists.adapt(array)).removeIf(choosesOneAndRotates)).toThrow(ConcurrentModificationError);
      expect(array).toEqual([2, 3, 1]);
    },
  );

  it('reads a hole as undefined', () => {
    const array = Object.assign(new Array(4), { 0: 'a', 3: 'b' });
    const list = Lists.adapt(array);
    expect([list.indexOf(undefined), list.lastIndexOf(undefined), list.contains(undefined)]).toEqual([1, 2, true]);
    expect(list.toArray()).toStrictEqual(['a', undefined, undefined, 'b']);
    expect(list.makeString()).toBe('a, undefined, undefined, b');
    expect(list.remove(undefined)).toBe(true);
    expect(array).toHaveLength(3);
  });

  it('gives plain arrays from a subclass', () => {
    class Path extends Array {}
    expect(Lists.adapt(Path.of(1, 2)).toArray()).toStrictEqual([1, 2]);
  });

  it.each([Object.freeze, Object.seal, Object.preventExtensions])('cannot be resized after %p', (lock) => {
    const array = [3, 1, 2];
    const list = Lists.adapt(array);
    lock(array);
    const changes = [
      () => list.add(4),
      () => list.removeAtIndex(0),
      () => list.removeIf((n) => n > 2),
      () => list.clear(),
    ];
    for (const change of changes) expect(change).toThrow(UnsupportedOperationError);
    expect(array).toEqual([3, 1, 2]);
    expect(list.clone().with(4).toArray()).toEqual([3, 1, 2, 4]);
  });

  it('can be sorted if it is sealed, unless it is frozen or has a hole', () => {
    expect(
      Lists.adapt(Object.seal([2, 1]))
        .sortThis()
        .toArray(),
    ).toEqual([1, 2]);
    expect(() => Lists.adapt(Object.freeze([2, 1]) as number[]).sortThis()).toThrow(UnsupportedOperationError);
    const sparse = Object.seal(Object.assign(new Array(2), { 0: 'a' }));
    expect(() => Lists.adapt(sparse).reverseThis()).toThrow(UnsupportedOperationError);
    expect(sparse[0]).toBe('a');
  });
});

describe.each([
  ['Set', () => new Set('abc'), (set, key) => set.add(key), Sets.adapt],
  [
    'Map, by its values',
    () => new Map([...'abc'].map((key) => [key, key])),
    (map, key) => map.set(key, key),
    Maps.adapt,
  ],
  [
    'Map, by its keySet',
    () => new Map([...'abc'].map((key) => [key, 0])),
    (map, key) => map.set(key, 0),
    (map) => Maps.adapt(map).keySet(),
  ],
  [
    'Map, by its pairs',
    () => new Map([...'abc'].map((key) => [key, 0])),
    (map, key) => map.set(key, 0),
    (map) =>
      Maps.adapt(map)
        .keyValuesView()
        .collect(([key]) => key),
  ],
])('an adapted %s', (_, create, add, adapt) => {
  describe.each([
    ['forEach', (view, visit) => view.forEach(visit)],
    ['collect', (view, visit) => view.collect(visit).toArray()],
    ['asLazy', (view, visit) => view.asLazy().forEach(visit)],
    ['an iterator', (view, visit) => Array.from(view, visit)],
  ])('in %s', (_, traverse) => {
    it.each([
      ['grows', (native, key) => add(native, `${key}+`), 1],
      ['shrinks', (native) => native.delete('c'), 1],
      ['moves each key to the end', (native, key) => (native.delete(key), add(native, key)), 3],
      ['is refilled', (native) => (native.clear(), [...'abc'].forEach((key) => add(native, key))), 3],
    ])('throws when the native %s', (_, change, visits) => {
      const native = create();
      const visit = jest.fn((key) => change(native, key));
      expect(() => traverse(adapt(native), visit)).toThrow(ConcurrentModificationError);
      expect(visit).toHaveBeenCalledTimes(visits);
    });

    it('follows the native where a key ahead is exchanged for another', () => {
      const native = create();
      const seen: string[] = [];
      traverse(adapt(native), (key) => seen.push(key) === 1 && native.delete('b') && add(native, 'x'));
      expect(seen).toEqual(['a', 'c', 'x']);
    });
  });

  it('has iterators that stay ended', () => {
    const native = create();
    const iterator = adapt(native)[Symbol.iterator]();
    expect([...iterator]).toEqual(['a', 'b', 'c']);
    add(native, 'd');
    expect(iterator.next().done).toBe(true);
  });
});

it('changes the very Set and Map, and shares neither with a result', () => {
  const [set, map] = [new Set('ab'), new Map([['a', 1]])];
  const [ourSet, ourMap] = [Sets.adapt(set), Maps.adapt(map)];
  const results = [ourSet.clone(), ourSet.toImmutable(), ourMap.clone(), ourMap.toImmutable(), ourMap.keySet().clone()];
  ourSet.clear();
  ourSet.addAll('xyz');
  ourSet.retainAll('xz');
  ourMap.put('b', 2);
  ourMap.keySet().remove('a');
  expect([set, map]).toEqual([new Set('xz'), new Map([['b', 2]])]);
  expect(results.map(String)).toEqual(['[a, b]', '[a, b]', '{a=1}', '{a=1}', '[a]']);
});

it('gives a value that was replaced in the Map ahead of the traversal', () => {
  const map = new Map(Object.entries({ a: 1, b: 2 }));
  expect(
    Maps.adapt(map)
      .collect((n) => (map.set('b', 20), n))
      .toArray(),
  ).toEqual([1, 20]);
});

it('does not mistake the default of a subclass of Map for a value', () => {
  class Counts extends Map {
    get(key) {
      return super.get(key) ?? 0;
    }
  }
  const counts = Maps.adapt(new Counts());
  expect([counts.getIfAbsentValue('a', -1), counts.put('a', 1), counts.removeKey('b')]).toEqual([
    -1,
    undefined,
    undefined,
  ]);
});

it('undoes a bulk change that a subclass refuses halfway', () => {
  class Positives extends Set {
    add(n) {
      if (n <= 0) throw new RangeError('not positive');
      return super.add(n);
    }
  }
  const native = new Positives([1]);
  expect(() => Sets.adapt(native).addAll([1, 2, -3])).toThrow('not positive');
  expect([...native]).toEqual([1]);
});

describe('two equal keys in an adapted Set or Map', () => {
  const [one, two, third] = [0, 0, 0].map(() => Tuples.pair('a', 1));
  const set = Sets.adapt(new Set([one, two]));
  const map = Maps.adapt(
    new Map([
      [one, 1],
      [two, 2],
    ]),
  );

  it('are found by identity', () => {
    expect([set.contains(two), set.contains(third), map.get(two), map.get(third)]).toEqual([true, false, 2, undefined]);
    for (const each of [set, map, map.keySet(), set.toImmutable(), map.toImmutable()]) {
      expect(each.hashingStrategy()).toBe(HashingStrategies.identityStrategy());
    }
  });

  it('stay apart in copies, results of the same kind and stored text', () => {
    const kept = [set, map].flatMap((each) => [each.clone(), each.toImmutable(), deserialize(serialize(each))]);
    kept.push(
      set.select(() => true),
      set.union([one]),
      set.groupBy(() => 0),
      map.collectValues(() => 0),
      map.flip(),
    );
    expect(kept.map((each) => each.size())).toEqual(kept.map(() => 2));
    expect(set.union([third]).size()).toBe(3);
    expect(set.difference([one, third]).getOnly()).toBe(two);
  });

  it('are merged by a conversion to an ordinary set', () => {
    expect([set.toSet().size(), Sets.mutable.withAll(set).size()]).toEqual([1, 1]);
  });

  it('both count in equals, hashCode and Verify', () => {
    const alike = Sets.mutable.usingStrategy(HashingStrategies.identityStrategy()).with(third, one);
    expect([set.equals(alike), alike.equals(set), set.hashCode()]).toEqual([true, true, alike.hashCode()]);
    const other = Sets.mutable.with(one, Tuples.pair('b', 2));
    expect([set.equals(other), other.equals(set), set.equals(set.toSet())]).toEqual([false, false, false]);
    Verify.assertSetsEqual(alike, set);
    expect(() => Verify.assertSetsEqual(other, set)).toThrow();
  });

  it('both reach a parallel job', async () => {
    class InProcess extends BatchExecutor {
      readonly threads = 1;
      protected execute = runBatch;
    }
    const selected = await set
      .asParallel(new InProcess())
      .select((pair) => pair[1] > 0)
      .toList();
    expect(selected.collect((each) => [one, two].indexOf(each)).toArray()).toEqual([0, 1]);
  });
});

it.each([
  ['list', (text) => Lists.adapt([...text])],
  ['set', (text) => Sets.adapt(new Set(text))],
  ['map', (text) => Maps.adapt(new Map([...text].map((each, index) => [index, each])))],
])('lets a test runner compare an adapted %s by its contents', (_, of) => {
  expect(of('ab')).toStrictEqual(of('ab'));
  expect(of('ab')).not.toEqual(of('ac'));
  expect([isDeepStrictEqual(of('ab'), of('ab')), isDeepStrictEqual(of('ab'), of('ac'))]).toEqual([true, false]);
});

it('lets Vue track reads and changes through an adapter', () => {
  const state = reactive({ array: [1], set: new Set([1]), map: new Map([['a', 1]]) });
  const [list, set, map] = [Lists.adapt(state.array), Sets.adapt(state.set), Maps.adapt(state.map)];
  const sums = computed(() => [list, set, map].map((each) => each.sumOf((n) => n)));
  expect(sums.value).toEqual([1, 1, 1]);
  list.add(2);
  expect(sums.value).toEqual([3, 1, 1]);
  state.set.add(3);
  expect(sums.value).toEqual([3, 4, 1]);
  map.put('a', 5);
  expect(sums.value).toEqual([3, 4, 5]);
});

it.each([
  ['an Array', Lists.adapt, [new Set(), new Int32Array(1), Lists.mutable.empty(), { length: 0 }], []],
  [
    'a native Set',
    Sets.adapt,
    [[], new Map(), new WeakSet(), Sets.mutable.empty(), Sets.mutable.empty().asReadonlySet()],
    new Set(),
  ],
  [
    'a native Map',
    Maps.adapt,
    [[], {}, new Set(), new WeakMap(), Maps.mutable.empty(), Maps.mutable.empty().asReadonlyMap()],
    new Map(),
  ],
])('adapts nothing but %s', (expected, adapt, others, native) => {
  for (const other of [undefined, null, 'ab', 1, ...others]) {
    expect(() => adapt(other)).toThrow(IllegalArgumentError);
    expect(() => adapt(other)).toThrow(`Expected ${expected}`);
  }
  expect(() => adapt(native, native)).toThrow(IllegalArgumentError);
  expect([native].map(adapt)[0].isEmpty()).toBe(true);
});
