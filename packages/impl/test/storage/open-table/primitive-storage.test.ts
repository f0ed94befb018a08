import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import * as impl from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { ArrayStore } from '../../../src/storage/list/array-store.js';
import { codeOf, SlotIndex } from '../../../src/storage/open-table/slot-index.js';
import { DOUBLE, INT, LONG } from '../../../src/storage/typed/element-types.js';
import { TypedStore } from '../../../src/storage/typed/typed-store.js';
import { maker } from '../../collections/primitive/types.js';

const { IntBags, IntIntMaps, IntLists, IntSets, IntStacks, Tuples } = impl;

describe('the slot index', () => {
  const SIZE = 4096;

  /** How many slots a look-up of each of `keys` reads, on average. */
  function probesPerKey(column, keys: unknown[]) {
    const index = SlotIndex.over(column);
    for (const key of keys) {
      const slot = ~index.find(key, codeOf(key));
      column.push(key);
      index.noteAppended(slot, codeOf(key), column.size);
    }
    let probes = 0;
    const count = (slots, name) => {
      if (name !== 'length') probes++;
      return slots[name];
    };
    index['slots'] = new Proxy(index['slots'], { get: count });
    expect(keys.filter((key, position) => index.find(key, codeOf(key)) !== position)).toEqual([]);
    return probes / keys.length;
  }

  const keysBy = (make: (i: number) => unknown) => Array.from({ length: SIZE }, (_, i) => make(i));

  it.each([
    ['consecutive Ints', INT, (i) => i],
    ['multiples of 2¹⁶', INT, (i) => i << 16],
    ['multiples of 2²⁰', INT, (i) => i << 20],
    ['Ints with equal halves', INT, (i) => (i << 16) | i],
    ['Ints that Fibonacci hashing sends to one slot', INT, (i) => Math.imul(i, 0x144cbc89)],
    ['fractions', DOUBLE, (i) => i / SIZE],
    ['Doubles that are multiples of 2³²', DOUBLE, (i) => i * 2 ** 32],
    ['Longs that are multiples of 2³²', LONG, (i) => BigInt(i) << 32n],
    ['Longs with equal halves', LONG, (i) => BigInt(i) * (2n ** 32n + 1n)],
    ['pairs on a grid', undefined, (i) => Tuples.pair(i >> 6, i & 63)],
    [
      'objects with hash codes in a pattern',
      undefined,
      (i) => ({ i, hashCode: () => i << 16, equals: (o) => o.i === i }),
    ],
  ])('needs few probes for %s', (_, type, make) => {
    const probes = probesPerKey(type ? new TypedStore(type) : new ArrayStore([]), keysBy(make));
    // Random codes give 1.5 at this load, and one long run would give thousands.
    expect(probes).toBeGreaterThanOrEqual(1);
    expect(probes).toBeLessThan(4);
  });

  it("needs few probes to copy a set in the set's own order", () => {
    const random = randomSource(1);
    const set = IntSets.mutable.withAll(keysBy(() => random(2 ** 31)));
    expect(probesPerKey(new TypedStore(INT), set.toArray().slice(0, SIZE / 4))).toBeLessThan(4);
  });

  it('keeps keys with one hash code apart, whichever is removed', () => {
    const key = (id: number) => ({ id, hashCode: () => 1, equals: (other) => other.id === id });
    for (const removed of [0, 1, 2]) {
      const map = impl.ObjectIntMaps.mutable.with(key(0), 0, key(1), 1, key(2), 2).withoutKey(key(removed));
      expect([0, 1, 2].map((id) => map.get(key(id)))).toEqual([0, 1, 2].map((id) => (id === removed ? undefined : id)));
    }
  });

  it('tells Ints apart whose hash codes differ only in the bits that pick a slot', () => {
    const column = new TypedStore<number>(INT);
    const index = SlotIndex.over(column);
    index.noteAppended(~index.findInt(column, 5, 0), 0, column.pushInt(5));
    expect([index.findInt(column, 5, 0), index.findInt(column, 6, 0)]).toEqual([0, ~1]);
  });

  it('has no say in the order, which therefore repeats from run to run', () => {
    expect(IntSets.mutable.with(50, 10, 40, 20, 30).without(10).with(5).toArray()).toEqual([50, 30, 40, 20, 5]);
  });
});

describe('a typed store', () => {
  const capacityOf = (store: TypedStore<number>) => store.cells.buffer.byteLength / Int32Array.BYTES_PER_ELEMENT;

  it('grows in proportion to its size, so that it seldom moves', () => {
    const store = new TypedStore<number>(INT);
    const capacities = new Set<number>();
    while (store.pushInt(0) < 10_000) if (store.cells) capacities.add(capacityOf(store));
    expect(capacities.size).toBeLessThan(20);
  });

  it('gives up its spare cells when trimmed, and moves only if it has some', () => {
    const store = new TypedStore<number>(INT);
    const elements = [...Array(40).keys()];
    for (const each of elements) store.push(each);
    const { cells } = store.trim();
    expect([capacityOf(store), ...cells]).toEqual([40, ...elements]);
    expect(store.trim().cells).toBe(cells);
  });
});

describe('a seeded run', () => {
  const STEPS = 3000;
  /** Mostly adds at first and mostly removes later, so that the storage both grows and shrinks. */
  const adds = (step: number, random) => random(10) < (step < STEPS / 3 ? 8 : 1);

  it.each([
    ['IntIntMaps', (n) => (n - 150) << 20],
    ['IntObjectMaps', (n) => n],
    ['CharDoubleMaps', (n) => String.fromCharCode(n * 200)],
    ['LongShortMaps', (n) => BigInt(n) << 40n],
    ['DoubleFloatMaps', (n) => (n === 1 ? NaN : n / 3)],
    ['ObjectIntMaps', (n) => (n % 2 === 0 ? `key ${n}` : n)],
  ])('keeps %s in step with a native Map', (name, keyOf) => {
    const random = randomSource(3);
    const [map, model] = [maker(name)([]), new Map()];
    const snapshots = [];
    for (let step = 0; step < STEPS; step++) {
      const key = keyOf(random(300));
      const previous = model.get(key);
      const adding = adds(step, random);
      if (adding) model.set(key, step);
      else model.delete(key);
      deepStrictEqual([adding ? map.put(key, step) : map.removeKey(key), map.size()], [previous, model.size]);
      if (step % 500 === 499) snapshots.push([map.toImmutable(), new Map(model)]);
    }
    for (const [snapshot, expected] of snapshots) {
      deepStrictEqual(new Map(snapshot.entries()), expected);
      for (let n = 0; n < 300; n++) deepStrictEqual(snapshot.get(keyOf(n)), expected.get(keyOf(n)));
    }
  });

  it('keeps a set and a bag in step with counts in a native Map', () => {
    const random = randomSource(4);
    const [set, bag, model] = [impl.ByteSets.mutable.empty(), impl.ByteBags.mutable.empty(), new Map()];
    for (let step = 0; step < STEPS; step++) {
      const value = random(256) - 128;
      const count = model.get(value) ?? 0;
      if (adds(step, random)) {
        deepStrictEqual([set.add(value), bag.addOccurrences(value, 2)], [count === 0, count + 2]);
        model.set(value, count + 2);
      } else {
        deepStrictEqual([set.remove(value), bag.setOccurrences(value, 0)], [count > 0, count > 0]);
        model.delete(value);
      }
    }
    deepStrictEqual([new Set(set), new Map(bag.toMapOfItemToCount().entries())], [new Set(model.keys()), model]);
  });

  it('keeps both forms of list in step with an array', () => {
    const random = randomSource(5);
    const [list, model] = [IntLists.mutable.empty(), []];
    let immutable = IntLists.immutable.empty();
    for (let step = 0; step < STEPS; step++) {
      const index = random(model.length + 1);
      if (adds(step, random)) {
        model.splice(index, 0, step);
        list.addAtIndex(index, step);
        immutable = immutable.newWithInsertedAt(index, step);
      } else if (index < model.length) {
        deepStrictEqual([list.removeAtIndex(index)], model.splice(index, 1));
        immutable = immutable.newWithoutAtIndex(index);
      }
      if (step % 250 === 0) expect([list.toArray(), immutable.toArray()]).toEqual([model, model]);
    }
  });
});

it('an immutable stack is untouched by pushes on what was popped from it', () => {
  const stack = IntStacks.immutable.with(1, 2, 3);
  expect([stack.pop().push(9).toArray(), stack.toArray()]).toEqual([
    [9, 2, 1],
    [3, 2, 1],
  ]);
});

it('a list takes 500,000 elements from one array', () => {
  const many = Array(500_000).fill(3);
  expect(IntLists.mutable.with(1).withAll(many).sum()).toBe(1_500_001);
});

describe('test runners', () => {
  it('tell different collections apart', () => {
    const pairs = ['Lists', 'Sets', 'Bags', 'Stacks'].flatMap((family) =>
      (['mutable', 'immutable'] as const).map((form) => [5, 6].map((n) => maker(`Int${family}`, form)([n]))),
    );
    pairs.push(
      [IntIntMaps.mutable.with(1, 5), IntIntMaps.mutable.with(2, 5)],
      [impl.ObjectIntMaps.immutable.with('a', 5), impl.ObjectIntMaps.immutable.with('b', 5)],
      [IntBags.mutable.with(1, 1, 2), IntBags.mutable.with(1, 2, 2)],
    );
    for (const [one, other] of pairs) {
      notDeepStrictEqual(one, other);
      expect(one).not.toEqual(other);
      expect({ one }).not.toEqual(expect.objectContaining({ one: other }));
    }
  });

  it('see no trace of history', () => {
    const pairs = [
      [IntLists.mutable.with(5), IntLists.mutable.with(5, 6).without(6)],
      [IntSets.mutable.with(5), IntSets.mutable.with(6, 5).without(6)],
      [IntBags.immutable.with(5), IntBags.immutable.with(5, 6).newWithout(6)],
      [IntStacks.immutable.with(5), IntStacks.immutable.with(5, 6).pop()],
      [IntIntMaps.mutable.with(1, 5), IntIntMaps.mutable.with(1, 4, 2, 6).withoutKey(2).withKeyValue(1, 5)],
    ];
    for (const [one, other] of pairs) {
      deepStrictEqual(one, other);
      expect(one).toEqual(other);
    }
    deepStrictEqual(IntSets.mutable.with(1, 2), IntSets.mutable.with(2, 1));
  });
});

it('immutable collections survive a recursive freeze', () => {
  const freeze = (value) => {
    if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(freeze);
    return value;
  };
  for (const family of ['Lists', 'Sets', 'Bags']) {
    expect(
      freeze(maker(`Int${family}`, 'immutable')([1]))
        .newWith(2)
        .sum(),
    ).toBe(3);
  }
  expect(freeze(IntStacks.immutable.with(1)).push(2).sum()).toBe(3);
  const map = freeze(impl.ObjectIntMaps.immutable.with('a', 1));
  expect([map.newWithKeyValue('b', 2).sum(), map.keySet().toArray()]).toEqual([3, ['a']]);
});

describe('a table made of a few keys', () => {
  it.each([
    ['Int', [1, 2, 1], [1, 2]],
    ['Int', [-0, 0], [0]],
    ['Double', [-0, 1], [0, 1]],
    ['Double', [NaN, 1, NaN], [NaN, 1]],
    ['Float', [0.1, Math.fround(0.1)], [Math.fround(0.1)]],
    ['Long', [1n, 2n, 1n], [1n, 2n]],
  ])('has each %s key of %p once', (name, keys: unknown[], distinct: unknown[]) => {
    expect(maker(`${name}Sets`)(keys).toArray()).toEqual(distinct);
    const map = maker(`${name}IntMaps`)(keys.map((key, index) => [key, index]));
    expect(map.keysView().toArray()).toEqual(distinct);
    expect(map.get(keys.at(-1))).toBe(keys.length - 1);
  });

  it('shares no array with its argument', () => {
    const keys = [1, 2];
    const set = IntSets.mutable.withAll(keys);
    keys[0] = 3;
    set.add(4);
    expect([keys, set.toArray()]).toEqual([
      [3, 2],
      [1, 2, 4],
    ]);
  });
});
