// How much room a typed store takes, and when it moves.
import * as rich from '@rich-collections/impl';
import { OpenTable } from '../../../src/storage/open-table/open-table.js';
import { SlotIndex } from '../../../src/storage/open-table/slot-index.js';
import { BOOLEAN, BYTE, CHAR, DOUBLE, INT, LONG, SHORT } from '../../../src/storage/typed/element-types.js';
import { MOST_LISTED, TypedStore } from '../../../src/storage/typed/typed-store.js';
import { callsOf } from '../../costs/counting.js';
import { range } from '../vector/trees.js';

const ints = (size: number) => TypedStore.of(INT, range(size));
const capacityOf = ({ cells }) => cells && cells.buffer.byteLength / cells.BYTES_PER_ELEMENT;
const moves = (action) => callsOf(TypedStore.prototype, 'reallocate', action);
const TYPED_ARRAY = Object.getPrototypeOf(Int32Array.prototype);

function pushed(type, size: number) {
  const store = new TypedStore(type);
  for (const each of range(size)) store.push(each);
  return store;
}

describe('a typed store', () => {
  it('keeps a few elements in an Array, and more Ints if they come one by one', () => {
    const stores = [ints(MOST_LISTED), pushed(DOUBLE, MOST_LISTED), pushed(INT, 500), ints(100).copy(0, MOST_LISTED)];
    expect(stores.map(capacityOf)).toEqual([undefined, undefined, undefined, undefined]);
    expect([ints(MOST_LISTED + 1), pushed(INT, 500).trim(), ints(100).copy(0, 50, 7)].map(capacityOf)).toEqual([
      33, 500, 57,
    ]);
    expect(capacityOf(pushed(DOUBLE, MOST_LISTED + 1))).toBeGreaterThan(100);
  });

  it.each([INT, DOUBLE])('of $title values moves seldom as it grows, and wastes at most a half', (type) => {
    expect(moves(() => pushed(type, 4000))).toBeLessThan(7);
    for (const size of [10_000, 15_000, 22_000])
      expect(capacityOf(pushed(type, size))).toBeLessThanOrEqual(1.51 * size);
  });

  it('grows to just what a large addition needs', () => {
    const store = ints(40);
    store.splice(40, 0, range(5000));
    expect(capacityOf(store)).toBe(5040);
  });

  it('is cut once under a quarter is in use, and not before', () => {
    const store = ints(4000);
    store.splice(0, 2900, []);
    expect(capacityOf(store)).toBe(4000);
    store.splice(0, 200, []);
    expect([capacityOf(store), store.get(0)]).toEqual([1800, 3100]);
  });

  it('stays where it is while it has room', () => {
    const [small, full, listed] = [ints(100), ints(100), pushed(INT, 400)];
    const change = () => [
      [small.splice(0, 99, []), full.splice(0, 1, [5]), full.sort(), full.reserve(100), full.trim()],
      [listed.splice(0, 390, []), listed.sort(), listed.reserve(MOST_LISTED), listed.trim(), ints(MOST_LISTED).sort()],
      [ints(MOST_LISTED).trim()],
    ];
    expect(moves(change)).toBe(0);
  });

  it('makes the room that it is asked for', () => {
    const stores = [ints(3), ints(100), pushed(INT, 3)];
    for (const store of stores) store.reserve(200);
    expect(stores.map(capacityOf)).toEqual([200, 200, 200]);
  });

  it('sorts many integers in a typed array, without comparing them', () => {
    const store = pushed(INT, 300);
    expect(callsOf(TYPED_ARRAY, 'sort', () => store.sort())).toBe(0);
    expect(capacityOf(store)).toBe(300);
    expect(callsOf(TYPED_ARRAY, 'sort', () => ints(50).sort())).toBe(1);
  });

  it.each([
    ['a typed array', new Int32Array(5)],
    ['a primitive list', rich.IntLists.mutable.with(1, 2, 3, 4, 5)],
  ])('copies %s as a block', (_, source) => {
    expect(capacityOf(TypedStore.of(INT, source))).toBe(5);
  });

  it('lends only an array from which its elements can be read as they are', () => {
    expect(TypedStore.of(BOOLEAN, Array(40).fill(true)).directArray).toBeUndefined();
    expect(ints(40).directArray).toHaveLength(40);
  });

  it.each([
    [CHAR, 'a', 'b', 'c'],
    [BOOLEAN, false, true, 1],
    [DOUBLE, 1, NaN, undefined],
    [DOUBLE, 1, -0, 2],
    [LONG, 1n, 2n, 2],
  ])('finds the last of many elements, whatever their type', (type, filler, sought, absent) => {
    const store = TypedStore.of(type, [...Array(40).fill(filler), sought]);
    expect([store.indexOf(sought === 0 ? 0 : sought), store.indexOf(absent), store.get(40)]).toEqual([40, -1, sought]);
  });

  it.each([BOOLEAN, CHAR, LONG, BYTE])('of many $title values refuses an Int', (type) => {
    const filler = { boolean: true, char: 'a', long: 1n, byte: 1 }[type.name];
    expect(() => TypedStore.of(type, Array(40).fill(filler)).set(0, 1000)).toThrow('but got 1000');
    expect(() => TypedStore.of(type, Array(40).fill(1000))).toThrow('but got 1000');
  });

  it.each([BYTE, SHORT, INT])('of $title values has no -0', (type) => {
    expect(TypedStore.of(type, [-0]).get(0)).toBe(0);
  });
});

it.each(['Byte', 'Short', 'Int'])('many %ss add up exactly', (name) => {
  expect(rich[`${name}Lists`].mutable.withAll(range(101, -20)).sum()).toBe(3030);
});

describe('an open table', () => {
  const rebuilds = (action) => callsOf(SlotIndex.prototype, 'rebuild', action);
  const indexings = (action) => callsOf(SlotIndex, 'over', action);
  const scans = (action) =>
    callsOf(TypedStore.prototype, 'lastIndexOfInt', action) + callsOf(TypedStore.prototype, 'indexOf', action);

  function loaded(keys: unknown[], type = INT) {
    const table = new OpenTable(type, INT);
    table.putAll(keys, () => 1);
    return table;
  }
  function added(size: number, type = INT, keyOf = Number) {
    const table = new OpenTable(type);
    for (const each of range(size)) table.add(keyOf(each));
    return table;
  }
  const capacities = (table) => ['keys', 'values'].map((side) => capacityOf(table.typedColumn(side)));

  /** How many slots the index of `table` has, which a look-up reveals. */
  function slotsOf(table) {
    const spy = jest.spyOn(SlotIndex.prototype, 'findInt');
    try {
      table.has(0);
      return Reflect.get(spy.mock.contexts[0], 'slots').length;
    } finally {
      spy.mockRestore();
    }
  }

  it.each([
    [INT, Number],
    [LONG, BigInt],
  ])('scans a few keys, and indexes more', (type, keyOf) => {
    expect(indexings(() => added(16, type, keyOf).has(keyOf(3)))).toBe(0);
    expect(indexings(() => added(200, type, keyOf))).toBe(1);
    const table = added(200, type, keyOf);
    expect(scans(() => [table.has(keyOf(3)), table.add(keyOf(3))])).toBe(0);
    const unindexed = () => new OpenTable(type).load(range(200).map(keyOf));
    expect([indexings(unindexed), scans(() => unindexed().has(keyOf(3)))]).toEqual([0, 0]);
  });

  it('finds a few Ints in the typed array that many have left behind', () => {
    const table = added(600);
    table.clear();
    table.addAll([5, 6, 7]);
    expect([5, 7, 0, 8].map((key) => table.positionOf(key))).toEqual([0, 2, -1, -1]);
  });

  it('that is loaded takes just the room for its keys', () => {
    expect(rebuilds(() => loaded(range(1024)))).toBe(0);
    expect(moves(() => loaded(range(1024)))).toBe(2);
    expect([...capacities(loaded(range(1024))), slotsOf(loaded(range(1024)))]).toEqual([1024, 1024, 2048]);
    expect(indexings(() => loaded(range(10)))).toBe(0);
  });

  it('gives back the room that it made for keys which repeat', () => {
    const table = loaded(range(4000).map((each) => each % 100));
    expect([...capacities(table), slotsOf(table)]).toEqual([100, 100, 256]);
  });

  it('makes no room beforehand for further keys, which may be present', () => {
    const table = loaded(range(100));
    expect(
      moves(() =>
        table.putAll(
          range(1000).map((each) => each % 100),
          () => 2,
        ),
      ),
    ).toBe(0);
  });

  it('is trimmed when it is sealed', () => {
    expect(capacityOf(added(1000).seal().inner.typedColumn('keys'))).toBe(1000);
  });

  it('rebuilds its index seldom, keeps it at least a quarter full as it grows, and cuts it as it empties', () => {
    expect(rebuilds(() => added(1000))).toBeLessThan(3);
    const table = added(5000);
    expect(slotsOf(table)).toBe(16_384);
    table.deleteAll(range(4990, 10));
    expect(slotsOf(table)).toBeLessThan(128);
  });

  it('reads a key only where the hash codes agree', () => {
    const table = loaded(range(1024));
    const reads = callsOf(TypedStore.prototype, 'getInt', () => range(1000, 2000).forEach((key) => table.has(key)));
    expect(reads).toBeLessThan(5);
  });

  it('takes the short way for Ints', () => {
    const table = new OpenTable(INT, INT);
    const use = () => range(50).forEach((key) => [table.put(key, 1), table.put(key, 2), table.get(key)]);
    expect(['get', 'set', 'push'].map((name) => callsOf(TypedStore.prototype, name, use))).toEqual([0, 0, 0]);
  });
});
