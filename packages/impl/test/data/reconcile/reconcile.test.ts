import { isDeepStrictEqual } from 'node:util';
import * as rich from '@rich-collections/impl';
import { fromPlain, isRecord, Lists, Maps, reconcile, Records, Sets, SortedMaps, Tuples } from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { expectRefusal, nest, outline, pick, randomData, range, varied } from '../samples.js';

const row = (id, n = 0) => ({ id, n, tags: [`t${id}`] });
const record = (id, n = 0) => fromPlain(row(id, n));

/** Checks that each part of `result` that is like the part of `previous` in the same place is that part. */
function expectShared(previous, result) {
  if (isDeepStrictEqual(outline(previous), outline(result))) expect(result).toBe(previous);
  else if (isRecord(previous) && isRecord(result)) {
    for (const name of Object.keys(result)) expectShared(previous[name], result[name]);
  } else if (previous?.kind === 'list' && result?.kind === 'list') {
    for (const [old, each] of previous.zip(result)) expectShared(old, each);
  } else if (previous?.kind === 'map' && result?.kind === 'map') {
    result.forEachKeyValue((key, each) => expectShared(previous.get(key), each));
  }
}

describe('reconcile', () => {
  it('agrees with fromPlain on random values, and shares all that it can', () => {
    const random = randomSource(2);
    for (let run = 0; run < 1500; run++) {
      const options = { objects: pick(random, ['records', 'maps']), key: pick(random, [undefined, undefined, 'id']) };
      const data = randomData(random, true);
      const [previous, next] = [fromPlain(data, options), varied(random, true, data)];
      const expected = fromPlain(next, options);
      const result = reconcile(previous, pick(random, [next, expected]), options);
      expect(outline(result)).toStrictEqual(outline(expected));
      if (options.key === undefined) expectShared(previous, result);
      expect(reconcile(result, next, options)).toBe(result);
    }
  });

  it.each([undefined, null, 1, new Date(0), Lists.immutable.with(1)])('converts all after %p', (previous) => {
    expect(reconcile(previous, row(1))).toStrictEqual(record(1));
  });

  it('counts equal Dates and value objects, and fields in any order', () => {
    const previous = fromPlain({ at: new Date(1), span: Tuples.pair(1, new Date(2)) });
    expect(reconcile(previous, { span: Tuples.pair(1, new Date(2)), at: new Date(1) })).toBe(previous);
    expect(Object.keys(reconcile(previous, { span: 0, at: new Date(1) }))).toEqual(['span', 'at']);
  });

  it('tells an absent field from an undefined or inherited one', () => {
    expect(Object.keys(reconcile(fromPlain({ a: undefined }), { b: undefined }))).toEqual(['b']);
    expect(Object.keys(reconcile(fromPlain({ a: 1 }), { valueOf: Object.prototype.valueOf }))).toEqual(['valueOf']);
    const proto = (n) => JSON.parse(`{"__proto__": {"x": 1}, "n": ${n}}`);
    const previous = fromPlain(proto(1));
    expect(reconcile(previous, proto(2)).__proto__).toBe(previous.__proto__);
  });

  it('takes a map or set in another order for another part, at any depth', () => {
    const sets = [new Set([1, 2]), new Set([2, 1])];
    const maps = sets.map((set) => new Map(set.entries()));
    const wraps = [(a) => a, (a) => new Set([a]), (a) => new Map([[a, 1]]), (a) => Tuples.pair(fromPlain(a), 1)];
    for (const [one, other] of [sets, maps]) {
      for (const wrap of wraps) {
        expect(outline(reconcile(fromPlain(wrap(one)), wrap(other)))).toEqual(outline(fromPlain(wrap(other))));
      }
    }
  });

  it('keeps the class, form and rule of each collection', () => {
    const numbers = () => [
      Lists.immutable.with(1),
      Lists.mutable.with(1),
      Lists.fixedSize.with(1),
      rich.IntLists.immutable.with(1),
      rich.DoubleLists.immutable.with(1),
      rich.Interval.oneTo(1),
      rich.Stacks.immutable.with(1),
      rich.Bags.immutable.with(1),
      Sets.immutable.with(1),
      Sets.immutable.usingStrategy(rich.HashingStrategies.identityStrategy()).empty().newWith(1),
      rich.SortedSets.immutable.with(1),
      rich.SortedSets.immutable.empty(Math.min).newWith(1),
      Maps.immutable.with(1, 1),
      SortedMaps.immutable.with(1, 1),
      rich.BiMaps.immutable.with(1, 1),
      rich.Multimaps.immutable.list.empty(),
      rich.Multimaps.immutable.set.empty(),
    ];
    numbers().forEach((previous, i) =>
      numbers().forEach((next, j) =>
        expect([i, j, reconcile(previous, next) === (i === j ? previous : next)]).toEqual([i, j, true]),
      ),
    );
  });

  it.each([
    ['list', (rows) => rows],
    ['stack', (rows) => rich.Stacks.immutable.withAll(rows)],
    ['bag', (rows) => rows.toImmutableBag()],
    ['set', (rows) => rows.toImmutableSet()],
    ['sorted set', (rows) => rows.toSortedSetBy(({ id }) => -id).toImmutable()],
    ['map', (rows) => Maps.immutable.withAll(rows.collect((each) => [each.id, each]))],
    ['sorted map', (rows) => SortedMaps.immutable.withAll(rows.collect((each) => [each.id, each]))],
    ['primitive map', (rows) => rich.IntObjectMaps.immutable.withAll(rows.collect((each) => [each.id, each]))],
    ['key set', (rows) => rich.ObjectIntMaps.immutable.withAll(rows.collect((each) => [each, 1])).keySet()],
    ['BiMap', (rows) => rich.BiMaps.immutable.withAll(rows.collect((each) => [each.id, each]))],
    ['multimap', (rows) => rows.groupBy(({ id }) => id % 2)],
  ])('enters an immutable %s', (_, make) => {
    const rowsIn = (collection) => [...collection].map((each) => (Array.isArray(each) ? each[1] : each));
    const previous = make(fromPlain([row(1), row(2), row(3)]));
    const next = make(fromPlain([row(1), row(2, 1), row(3)]));
    const result = reconcile(previous, next);
    expect(outline(result)).toStrictEqual(outline(next));
    expect(rowsIn(result).filter((each) => rowsIn(previous).includes(each))).toHaveLength(2);
  });

  it('leaves plain data in a record as it is, and a mutable collection that differs', () => {
    const next = Records.of({ plain: [1], mutable: Lists.mutable.with(record(1), 2) });
    expect(reconcile(Records.of({ plain: fromPlain([1]), mutable: Lists.mutable.with(record(1)) }), next)).toBe(next);
  });

  it('loses no key that a strategy keeps apart', () => {
    const none = Sets.immutable.usingStrategy(rich.HashingStrategies.identityStrategy()).empty();
    expect(reconcile(none.newWith(record(1)), none.newWithAll([record(1), record(1)])).size()).toBe(2);
  });

  it('does not list a bag or an interval that is too large for that', () => {
    const huge = rich.Interval.oneTo(2 ** 30);
    expect(reconcile(Lists.immutable.with(1), huge)).toBe(huge);
  });
});

describe('reconcile with a key', () => {
  const previous = fromPlain({ rows: [row(1), row(2), row(3)] });
  const positions = (rows, old = previous.rows) => rows.toArray().map((each) => old.toArray().indexOf(each));

  it.each(['id', (each) => each.id, (each) => [each.id, 'compound']])('finds rows that have moved: %#', (key) => {
    const { rows } = reconcile(previous, { rows: [row(9), row(3), row(1, 5), row(2)] }, { key });
    expect(positions(rows)).toEqual([-1, 2, -1, 1]);
    expect(rows.get(2).tags).toBe(previous.rows.get(0).tags);
  });

  it('does so for maps, in converted data, and in nested lists', () => {
    const options = { key: 'id', objects: 'maps' } as const;
    const maps = fromPlain([row(1), row(2)], options);
    expect(positions(reconcile(maps, [row(2), row(1)], options), maps)).toEqual([1, 0]);
    expect(positions(reconcile(previous.rows, fromPlain([row(3)]), { key: 'id' }))).toEqual([2]);
    const tree = fromPlain([row(0), { id: 7, rows: previous.rows }]);
    expect(positions(reconcile(tree, [{ id: 7, rows: [row(2)] }], { key: 'id' }).get(0).rows)).toEqual([1]);
  });

  it('matches by index an element that has no key, or whose key repeats in either list', () => {
    expect(positions(reconcile(previous.rows, [row(2), row(2), row(1)], { key: 'id' }))).toEqual([-1, 1, 0]);
    const repeats = fromPlain([row(1), row(1, 5), row(null), row(undefined), null]);
    const next = [row(1, 5), row(1, 5), row(undefined), row(undefined), null, row(null)];
    expect(positions(reconcile(repeats, next, { key: (each) => each.id }), repeats)).toEqual([-1, 1, -1, 3, 4, -1]);
  });

  it('asks only for the keys of changed rows, unless one has moved', () => {
    const key = jest.fn((each) => each.id);
    reconcile(
      fromPlain(range(1000).map((id) => row(id))),
      range(1000).map((id) => row(id, id === 5 ? 1 : 0)),
      { key },
    );
    expect(key).toHaveBeenCalledTimes(2);
  });

  it('refuses bad options', () => {
    for (const options of [{ key: 1 }, { key: null }, { key: async () => 1 }, { objects: 'sets' }, 'id', null]) {
      expectRefusal(() => reconcile(1, 1, options));
    }
  });
});

describe('a map or set that changed a little', () => {
  let calls = 0;
  class Key {
    constructor(readonly n: number) {}
    equals(other) {
      return this.compareTo(other) === 0;
    }
    hashCode() {
      calls++;
      return this.n;
    }
    compareTo(other) {
      calls++;
      return this.n - other.n;
    }
  }
  const counted = (n) => new Key(n);
  const edits = {
    removal: (numbers) => numbers.filter((n) => n !== 7),
    addition: (numbers) => [...numbers, -1],
    'move to the end': (numbers) => [...numbers.slice(1), 0],
  };
  const families = {
    set: (keys) => new Set(keys),
    map: (keys) => new Map(keys.map((key) => [key, key.n])),
    'sorted set': (keys) => rich.SortedSets.immutable.withAll(keys),
    'sorted map': (keys) => SortedMaps.immutable.withAll(keys.map((key) => [key, key.n])),
  };

  describe.each(Object.entries(families))('a %s', (_, make) => {
    it.each(Object.entries(edits))('is a version of the previous one after a %s', (_, edit) => {
      const previous = fromPlain(make(range(2000).map(counted)));
      const next = make(edit(range(2000)).map(counted));
      const result = reconcile(previous, next);
      const order = (collection) => [...(collection.keys?.() ?? collection)].map(({ n }) => n);
      expect(order(result)).toEqual(order(next));
      calls = 0;
      rich.diff(previous, result);
      expect(calls).toBeLessThan(200);
    });
  });
});

describe('the limits of reconcile', () => {
  const wraps = [(a) => [a], (a) => ({ a }), (a) => new Map([[1, a]])];

  it.each(wraps)('are 1,000 levels: %#', (wrap) => {
    const previous = fromPlain(nest(1000, wrap));
    expect(reconcile(previous, nest(1000, wrap))).toBe(previous);
    expect(reconcile(previous, nest(1000, wrap, 2), { key: 'id' })).not.toBe(previous);
    expectRefusal(() => reconcile(previous, nest(1001, wrap)), '1000 levels');
  });

  it('refuse what fromPlain does, with the path', () => {
    const cycle = { rows: [] };
    cycle.rows.push(cycle);
    const previous = fromPlain({ rows: [{ a: 1 }] });
    expectRefusal(() => reconcile(previous, cycle), 'cycle');
    expectRefusal(() => reconcile(cycle, cycle), 'cycle');
    expectRefusal(() => reconcile(previous, { rows: [{ with: 1 }] }), /at \['rows', 0\].*objects: 'maps'/);
    expectRefusal(() => reconcile(previous, { rows: [{ a: 1, [Symbol('s')]: 1 }] }), "at ['rows', 0]");
  });

  it('let shared parts be walked a few times, not 2¹⁰⁰', () => {
    const doubled = (leaf) => nest(100, (a) => [a, a], leaf);
    const previous = fromPlain(doubled(1));
    expect(reconcile(previous, doubled(1)) === previous).toBe(true);
    expect(nest(100, (list) => list.get(1), reconcile(previous, doubled(2)))).toBe(2);
  });
});
