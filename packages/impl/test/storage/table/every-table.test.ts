// The whole of what a table promises, since any table may come to serve any family.
import { ConcurrentModificationError } from '@rich-collections/api';
import { Tuples } from '@rich-collections/impl';
import { CustomMapTable, CustomSetTable } from '../../../src/storage/adapted/custom-table.js';
import { AdaptedMapTable, AdaptedSetTable } from '../../../src/storage/adapted/adapted-table.js';
import { BiTable } from '../../../src/storage/bi-table/bi-table.js';
import { BTree } from '../../../src/storage/btree/btree.js';
import { TreeTable } from '../../../src/storage/btree/tree-table.js';
import { HashTable } from '../../../src/storage/hash/hash-table.js';
import { newKeyTable } from '../../../src/storage/hash/keys.js';
import { OpenTable } from '../../../src/storage/open-table/open-table.js';
import { DraftTable } from '../../../src/storage/table/draft-table.js';
import { DOUBLE, INT, LONG, OBJECT } from '../../../src/storage/typed/element-types.js';
import { ABSENT } from '../../../src/support/absent.js';
import { callsDuring, counted, key } from '../../costs/counting.js';
import { range } from '../vector/trees.js';

const same = (n: number) => n;
const paired = (n: number) => Tuples.pair(n, 0);
const drafted = (table) => DraftTable.over(table).storage;

/** An empty table, and its key for each number. */
type Subject = [name: string, empty: () => object, keyOf: (n: number) => unknown];

const MAPS: Subject[] = [
  ['hash table', () => new HashTable(), same],
  ['hash table of pairs', () => new HashTable(), paired],
  ['tree', () => new TreeTable(new BTree(undefined, 4)), same],
  ['open table of Ints', () => new OpenTable(INT, INT), same],
  ['open table from Ints to objects', () => new OpenTable(INT, OBJECT), same],
  ['open table of Longs', () => new OpenTable(LONG, DOUBLE), BigInt],
  ['open table of pairs', () => new OpenTable(OBJECT, INT), paired],
  ['bi-table', () => new BiTable(), same],
  ['bi-table of pairs', () => new BiTable(), paired],
  ['draft of a trie', () => new HashTable().seal().draft(), paired],
  ['draft of a hash table', () => drafted(new HashTable()), same],
  ['adapted Map', () => new AdaptedMapTable(new Map()), same],
];

const SETS: Subject[] = [
  ['hash set', newKeyTable, same],
  ['hash set of pairs', newKeyTable, paired],
  ['tree set', () => new TreeTable(new BTree(undefined, 4)), same],
  ['open set', () => new OpenTable(INT), same],
  ['open set of Longs', () => new OpenTable(LONG), BigInt],
  ['draft of a trie set', () => newKeyTable().seal().draft(), same],
  ['adapted Set', () => new AdaptedSetTable(new Set()), same],
];

function read(table, part, step) {
  const seen = [];
  table.cursor(part, step).some((each, value) => void seen.push(part === 'entries' ? `${each}=${value}` : `${each}`));
  return seen.join(' ');
}

function expectContents(table, keys: unknown[], values: unknown[]) {
  const parts = { keys, values, entries: keys.map((key, i) => `${key}=${values[i]}`) };
  for (const [part, expected] of Object.entries(parts)) {
    expect(read(table, part, 1)).toBe(expected.join(' '));
    expect(read(table, part, -1)).toBe([...expected].reverse().join(' '));
  }
  expect([table.size, table.keyArray().join(), table.valueArray().join()]).toEqual([
    keys.length,
    `${keys}`,
    `${values}`,
  ]);
  expect(`${table.first()}`).toBe(`${keys[0]}`);
}

function expectLookUps(table, present, value, absent) {
  expect([table.get(present), table.find(present), table.heldKey(present)]).toEqual([value, value, present]);
  expect([table.get(absent), table.find(absent), table.heldKey(absent)]).toEqual([undefined, ABSENT, undefined]);
}

describe.each(MAPS)('a %s', (name, empty, keyOf) => {
  function filled(size: number) {
    const table = empty();
    for (const n of range(size)) table.append(keyOf(n), n + 1000);
    return table;
  }

  it.each([0, 3, 300])('shows each part of %i entries both ways, as do its copies', (size) => {
    const [table, keys, values] = [filled(size), range(size).map(keyOf), range(size, 1000)];
    for (const each of [
      table,
      table.copy(),
      table.snapshot(),
      table.empty().load([...keys], [...values]),
      table.seal(),
    ]) {
      expectContents(each, keys, values);
      if (size > 0) expectLookUps(each, keyOf(2), 1002, keyOf(size));
    }
  });

  it('gives a slice whose end lies past its own', () => {
    expectContents(filled(5).slice(3, 9), [3, 4].map(keyOf), [1003, 1004]);
    expectContents(filled(5).slice(1, 2), [keyOf(1)], [1001]);
  });

  it('counts, and forgets a key whose count comes to nothing', () => {
    if (name.startsWith('bi-table')) return expect(filled(1).addCount(keyOf(0), 1)).toBe(1000);
    const table = filled(2);
    const changes = [
      [0, 5],
      [1, -1001],
      [7, -1],
      [8, 2],
    ];
    expect(changes.map(([n, change]) => table.addCount(keyOf(n), change))).toEqual([1000, 1001, 0, 0]);
    expectContents(table, [0, 8].map(keyOf), [1005, 2]);
  });

  it('changes a present key through its slot, again and again', () => {
    const table = filled(3);
    const slot = table.slotOf(keyOf(2));
    slot.set(1);
    expect([slot.value, table.get(keyOf(2))]).toEqual([1002, 1]);
    slot.remove();
    slot.remove();
    expectContents(table, [0, 1].map(keyOf), [1000, 1001]);
    slot.set(2);
    table.slotOf(keyOf(0)).set(3);
    expectContents(table, [0, 1, 2].map(keyOf), [3, 1001, 2]);
  });

  it('adds an absent key through its slot, as the instance that it is given', () => {
    const table = filled(2);
    const [sought, given] = [keyOf(2), keyOf(2)];
    const slot = table.slotOf(sought);
    expect(slot.key).toBe(sought);
    expect(slot.value).toBe(ABSENT);
    slot.remove();
    slot.set(1, given);
    slot.set(2);
    expect(table.keyArray()[2]).toBe(given);
    expect((table.inner ?? table).slotOf(sought).key).toBe(given);
    expectContents(table, [0, 1, 2].map(keyOf), [1000, 1001, 2]);
  });

  it('reports each deleted value once', () => {
    const table = filled(4);
    const deleted = [];
    expect(table.deleteAll([3, 9, 3].map(keyOf), (value) => deleted.push(value))).toBe(true);
    expect([deleted, table.deleteAll([keyOf(9)]), table.size]).toEqual([[1003], false, 3]);
    expect([table.remove(keyOf(9)), table.delete(keyOf(9))]).toEqual([false, undefined]);
    expect([table.deleteWhere(() => false), table.size]).toEqual([false, 3]);
  });

  it('shows a value that is replaced before its turn', () => {
    const table = filled(40);
    const seen = [];
    table.forEach((_, value) => seen.push(value) === 1 && table.put(keyOf(1), 7));
    expect(seen.slice(0, 3)).toEqual([1000, 7, 1002]);
  });

  it.each([
    ['an exchange of keys', (table) => [table.remove(keyOf(1)), table.put(keyOf(9), 9)]],
    ['being emptied and filled', (table) => [table.clear(), range(3).map((n) => table.put(keyOf(n), n))]],
  ])('ends a traversal after %s', (_, change) => {
    const table = filled(3);
    const cursor = table.cursor('keys');
    cursor.next();
    change(table);
    expect(() => cursor.next()).toThrow(ConcurrentModificationError);
  });

  it('does not end a traversal for changes that change nothing', () => {
    const table = empty();
    const cursor = table.cursor('entries');
    table.clear();
    table.remove(keyOf(1));
    expect(cursor.next()).toBe(-1);
  });
});

describe.each(SETS)('a %s', (_, empty, keyOf) => {
  it.each([0, 3, 300])('has true for each of %i keys, however they came', (size) => {
    const keys = range(size).map(keyOf);
    const [added, bulk, loaded] = [empty(), empty(), empty().load([...keys])];
    expect(keys.map((key) => [added.add(key), added.add(key)])).toEqual(keys.map(() => [true, false]));
    bulk.addAll(keys);
    for (const table of [added, bulk, loaded, bulk.empty().load([...keys]), bulk.snapshot().copyKeys()]) {
      expectContents(table, keys, Array(size).fill(true));
      if (size > 0) expectLookUps(table, keyOf(2), true, keyOf(size));
    }
  });
});

it.each([
  ['set', false],
  ['map', true],
])('a hash %s that is too large to list shows each part both ways', (_, hasValues) => {
  const keys = range(2 ** 14 + 1);
  const table = new HashTable(undefined, hasValues);
  table.putAll(keys, (index) => -index - 1);
  expectContents(
    table,
    keys,
    keys.map((key) => !hasValues || -key - 1),
  );
});

it("the table of a user's own set or map shows each part both ways", () => {
  const ownerOf = (native) => ({
    [Symbol.iterator]: () => native[Symbol.iterator](),
    size: () => native.size,
    has: (key) => native.has(key),
    hashingStrategy: () => undefined,
    structureVersion: () => 0,
  });
  const set = new CustomSetTable(ownerOf(new Set(range(3))));
  expectContents(set, range(3), [true, true, true]);
  expectLookUps(set, 2, true, 3);
  const native = new Map(range(3).map((key) => [key, key + 5]));
  expectContents(new CustomMapTable(ownerOf(native), (key) => native.get(key)), range(3), range(3, 5));
});

describe.each([
  ['hash table', () => new HashTable()],
  ['open table', () => new OpenTable(OBJECT, INT)],
  ['draft of a trie', () => new HashTable().seal().draft()],
])('a %s of keys with equals', (_, empty) => {
  it('hashes a key once to put it, and runs no code of its own to change its slot', () => {
    const table = empty();
    table.put(key(1), 1);
    expect(callsDuring(() => table.put(key(2), 2))).toBe(1);
    const slot = table.slotOf(key(1));
    const colliding = { hashCode: () => 1, equals: counted(() => false) };
    const other = table.slotOf(colliding);
    expect(callsDuring(() => [slot.set(3), other.set(4), slot.remove(), other.set(5), slot.set(6)])).toBe(0);
    expect(table.size).toBe(3);
  });
});
