// Each short cut of a hash table is taken where it should be, which shows in how often the native table is asked.
import * as rich from '@rich-collections/impl';
import { BiTable } from '../../../src/storage/bi-table/bi-table.js';
import { HashTable } from '../../../src/storage/hash/hash-table.js';
import { KeyIndex } from '../../../src/storage/hash/key-index.js';
import { Table } from '../../../src/storage/table/table.js';
import { callsDuring, callsOf, keys } from '../../costs/counting.js';
import { range } from '../vector/trees.js';

const { pair, triple } = rich.Tuples;
const same = (each) => each;
const mapOf = (size: number) => rich.Maps.mutable.withAll(range(size).map((key) => [key, key]));
const hashings = (action) => callsOf(KeyIndex.prototype, 'codeOf', action);
const lookUps = (action) => callsOf(Map.prototype, 'get', action);
const slots = (action) => callsOf(Table.prototype, 'slotOf', action);

/** How many keys and values `action` reads from native Maps. */
const reads = (action) => callsOf(Object.getPrototypeOf(new Map().keys()), 'next', action);

const TRAVERSALS = [
  ['keys', 1, (map) => map.forEachKey(same)],
  ['values', 1, (map) => map.forEach(same)],
  ['entries', 2, (map) => map.forEachKeyValue(same)],
] as const;

describe('a traversal', () => {
  it.each(TRAVERSALS)('of the %s of a large table reads each once, every time', (_, columns, traverse) => {
    const map = mapOf(17_000);
    expect([reads(() => traverse(map)), reads(() => traverse(map))]).toEqual(Array(2).fill(17_000 * columns));
  });

  it.each(TRAVERSALS)('of the %s of a middling table copies only those, and keeps them', (_, columns, traverse) => {
    const map = mapOf(1000);
    expect(reads(() => traverse(map))).toBeLessThan(1200 * columns);
    expect(reads(() => traverse(map))).toBe(0);
  });

  it.each(TRAVERSALS)('of the %s of a small table copies those at once', (_, columns, traverse) => {
    const map = mapOf(100);
    expect(reads(() => traverse(map))).toBe(101 * columns);
  });

  it('that stops early reads only a few', () => {
    const map = mapOf(1000);
    expect(reads(() => map.detect((value) => value === 3))).toBeLessThan(20);
    expect(reads(() => map.keysView().detect((key) => key === 3))).toBeLessThan(20);
  });

  it('backward keeps the arrays of a middling table, and reads the keys of a large one once', () => {
    const [middling, large] = [mapOf(1000), mapOf(17_000)];
    middling.asReversed().getFirst();
    expect(reads(() => middling.asReversed().getFirst())).toBe(0);
    expect(reads(() => large.asReversed().forEach(same))).toBe(17_001);
  });

  it('that replaces each value stays linear', () => {
    const map = mapOf(1000);
    expect(reads(() => map.forEachKeyValue((key) => map.put(key, 0)))).toBeLessThan(2100);
  });

  it('of a set keeps its array when a present element is added', () => {
    const set = rich.Sets.mutable.withAll(range(100));
    const cursor = Reflect.get(set, 'table').cursor('keys');
    set.add(1);
    expect(cursor.revision.version).toBe(cursor.version);
  });
});

describe('the front of a table', () => {
  const derefs = (action) => callsOf(WeakRef.prototype, 'deref', action);
  const opened = (action) => callsOf(Map.prototype, 'keys', action);

  it('is read directly until there have been many deletions', () => {
    const map = mapOf(1000);
    const readFront = () => [map.keysView().getFirst(), map.removeKey(map.getFirst()), map.keysView().take(3).size()];
    expect(derefs(() => range(30).forEach(readFront))).toBe(0);
  });

  it('then takes one native iterator, which runs only a little ahead', () => {
    const map = mapOf(1000);
    map.removeAllKeys(range(100));
    const poll = () => map.removeKey(map.keysView().getFirst());
    expect(reads(poll)).toBeLessThan(10);
    expect(derefs(() => range(100).forEach(poll))).toBeLessThan(50);
    expect(opened(() => range(100).forEach(poll))).toBe(0);
  });

  it('drops that iterator once the table has turned over without a read', () => {
    const map = mapOf(400);
    map.removeAllKeys(range(100));
    map.keysView().getFirst();
    map.removeAllKeys(range(200, 100));
    expect(opened(() => expect(map.keysView().getFirst()).toBe(300))).toBe(1);
  });

  it('serves neither the rest of a traversal nor one backward', () => {
    const map = mapOf(18_000);
    map.removeAllKeys(range(100));
    expect(lookUps(() => map.forEach(same))).toBeLessThan(50);
    expect(map.asReversed().toArray().join()).toBe(range(17_900, 100).reverse().join());
  });
});

describe('a result', () => {
  it('of select or clone is not hashed until it is searched', () => {
    const [map, set] = [mapOf(50), rich.Sets.mutable.withAll(range(50))];
    const derive = () => [map.clone(), map.selectKeysValues(Boolean), map.collectValues(same), set.select(Boolean)];
    const traverse = () => derive().map((each) => [each.getFirst(), each.count(Boolean)]);
    expect([callsOf(Map.prototype, 'set', traverse), callsOf(Set.prototype, 'add', traverse)]).toEqual([0, 0]);
  });

  it('is made of native keys in one step', () => {
    expect(callsOf(HashTable.prototype, 'set', () => rich.Sets.mutable.withAll(range(50)))).toBe(0);
    expect(callsOf(HashTable.prototype, 'add', () => rich.Lists.adapt(range(50)).toSet())).toBe(0);
  });
});

describe('keys that a native table can find', () => {
  it.each([[1], ['a'], [{}], [null]])('such as %p never go through the index', (key) => {
    const table = new HashTable<unknown, number>();
    table.set(pair(1, 1), 1);
    const use = () => [
      [table.put(key, 1), table.get(key), table.heldKey(key), table.addCount(key, 1), table.slotOf(key)],
      [table.putAll([key], same), table.remove(key), table.deleteAll([key]), table.add(key), table.delete(key)],
    ];
    expect(hashings(use)).toBe(0);
  });

  it('need no slots', () => {
    const [map, biMap] = [mapOf(9), rich.BiMaps.mutable.with(1, 1)];
    const change = () => [map.putAll([[1, 2]]), map.removeKey(1), map.removeAllKeys([2]), map.keySet().remove(3)];
    expect(slots(change)).toBe(0);
    expect(slots(() => [biMap.put(2, 2), biMap.removeKey(1), rich.Bags.mutable.with(1).add(1)])).toBe(0);
  });

  it('are told from the others', () => {
    const [plain, indexed] = [new HashTable(), new HashTable()];
    plain.set({}, 1);
    indexed.set(pair(1, 1), 1);
    const tables = [plain, indexed, new HashTable(rich.HashingStrategies.defaultStrategy()), new BiTable()];
    expect(tables.map((table) => table.hasOnlyNativeKeys)).toEqual([true, false, false, false]);
  });
});

it('a BiMap hashes each key and value of its first entries once', () => {
  const entries = keys(20).map((key) => [key, key] as const);
  expect(callsDuring(() => rich.BiMaps.mutable.withAll(entries))).toBe(40);
});

describe('grouping', () => {
  const grouping = (size: number, keyOf) => () => rich.Lists.adapt(range(size)).groupBy(keyOf);

  it.each([
    ['strings', (n) => `key ${n % 10}`],
    ['small integers', (n) => n % 10],
  ])('by a few %s soon stops asking the Map', (_, keyOf) => {
    expect(lookUps(grouping(1000, keyOf))).toBeLessThan(60);
  });

  it.each([
    ['many strings', (n) => `key ${n % 1000}`],
    ['large integers', (n) => 5000 + (n % 10)],
    ['objects', () => same],
  ])('by %s leaves them to the Map', (_, keyOf) => {
    expect(lookUps(grouping(4000, keyOf))).toBe(4000);
  });

  it('gives up its short cut once there are many strings', () => {
    expect(lookUps(grouping(3000, (n) => `key ${n < 1000 || n >= 2000 ? 0 : n}`))).toBeGreaterThan(2000);
  });

  it('prepares no short cut for a few elements, or for keys that never recur', () => {
    expect(
      callsOf(
        Object,
        'create',
        grouping(10, () => 'a'),
      ),
    ).toBe(0);
    expect(callsOf(Object, 'create', grouping(100, String))).toBe(0);
  });

  it.each([
    ['pairs', (n) => pair(n % 3, 'a')],
    ['triples', (n) => triple(n % 3, 'a', n % 2)],
    ['records', (n) => rich.Records.of({ a: n % 3, b: 'a' })],
  ])('by %s hashes none', (_, keyOf) => {
    expect(hashings(grouping(100, keyOf))).toBe(0);
  });

  it('hashes the pairs past the most that it finds by their parts', () => {
    expect(hashings(grouping(2 ** 16 + 5, (n) => pair(0, n)))).toBeGreaterThan(2 ** 16);
  });
});
