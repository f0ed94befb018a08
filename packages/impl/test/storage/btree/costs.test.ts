// What a B+tree spares itself: comparisons, copies, and the values of a set.
import { isDeepStrictEqual } from 'node:util';
import * as rich from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { BTree } from '../../../src/storage/btree/btree.js';
import { ALL_TRUE } from '../../../src/storage/btree/node.js';
import { TreeTable } from '../../../src/storage/btree/tree-table.js';
import { HashTable } from '../../../src/storage/hash/hash-table.js';
import { Guard } from '../../../src/traversal/guard.js';
import { callsDuring, callsOf, counted } from '../../costs/counting.js';
import { checkTree, nodesOf, tinyMap, tinySet, treeOf, upTo } from './trees.js';

const leavesOf = (collection) => nodesOf(collection).filter((node) => node.sizes === undefined);
const leafSizes = (collection) => leavesOf(collection).map(({ keys }) => keys.length);
const ascending = counted((a, b) => a - b);

function filled(collection, keys: unknown[]) {
  for (const key of keys) collection.add(collection.kind === 'map' ? [key, 0] : key);
  return collection;
}

it.each([
  ['numbers', (n) => n],
  ['strings', String],
])('%s in natural order are searched with the operator, so no guard is needed', (_, keyOf) => {
  const map = filled(tinyMap(), upTo(20).map(keyOf));
  const use = () => [map.put(keyOf(30), 1), map.get(keyOf(3)), map.removeKey(keyOf(4)), map.headMap(keyOf(5)).size()];
  expect(callsOf(Guard.prototype, 'read', use)).toBe(0);
});

it('a compareTo must not change the tree that is comparing it with a bound', () => {
  const set = rich.SortedSets.mutable.empty();
  const meddler = { compareTo: () => (set.add(rich.Tuples.pair(1, 1)), 0) };
  expect(() => set.headSet(meddler)).toThrow('A comparator must not change');
});

describe('a change', () => {
  it('copies no node that the tree owns', () => {
    const map = filled(
      tinyMap(),
      upTo(60).map((n) => (n * 7) % 60),
    );
    const before = new Set(nodesOf(map));
    map.put(30, 1);
    map.putAll([[31, 1]]);
    expect(nodesOf(map).filter((node) => !before.has(node))).toEqual([]);
  });

  it('to the same value copies no node that is shared', () => {
    const map = filled(tinyMap(), upTo(60));
    const { root } = treeOf(map.clone());
    map.put(30, 0);
    expect(treeOf(map).root).toBe(root);
  });

  it('leaves nodes full where keys ascend, and half full where one comes in between', () => {
    expect(leafSizes(filled(tinySet(), upTo(9)))).toEqual([4, 4, 1]);
    expect(leafSizes(filled(tinySet(), [0, 1, 2, 4, 3]))).toEqual([2, 3]);
    expect(nodesOf(tinySet().withAll(upTo(4)))).toHaveLength(1);
  });

  it('compares a key with itself only if it is the first', () => {
    const set = filled(tinySet(ascending), [1]);
    expect(callsDuring(() => set.add(2))).toBe(1);
  });
});

describe('the values that are all true', () => {
  it('take no room in a set, through every kind of change', () => {
    const set = filled(
      tinySet().withAll(upTo(30)),
      upTo(60).map((n) => (n * 7) % 60),
    );
    for (const key of upTo(60)) if (key % 4 > 0) set.remove(key);
    set.forEach(Boolean);
    expect(leavesOf(set).every(({ items }) => items === ALL_TRUE)).toBe(true);
  });

  it('can stand beside others in a map', () => {
    const random = randomSource(1);
    const [map, model] = [tinyMap(), new Map()];
    for (let step = 0; step < 1500; step++) {
      const [key, value] = [random(40), random(12) === 0 ? step % 2 === 0 && step : true];
      const isRemoval = random(5) < (step % 300 < 150 ? 1 : 4);
      expect(isRemoval ? map.removeKey(key) : map.put(key, value)).toBe(model.get(key));
      if (isRemoval) model.delete(key);
      else model.set(key, value);
      expect([...map.entries()].join(' ')).toBe([...model].sort(([a], [b]) => a - b).join(' '));
    }
    checkTree(map);
  });

  it.each([0, 7])('survive the joining of a leaf that has another value, at key %i', (odd) => {
    const map = tinyMap();
    for (const key of upTo(8)) map.put(key, true);
    map.put(odd, 'other');
    map.removeAllKeys([1, 2, 3].map((key) => (odd === 0 ? key : 7 - key)));
    expect(map.toArray()).toEqual(odd === 0 ? ['other', true, true, true, true] : [true, true, true, true, 'other']);
  });

  it('look alike to a deep comparison however they are stored, and unlike any others', () => {
    const mapOf = (...values) => rich.SortedMaps.immutable.withAll(values.map((value, key) => [key, value]));
    const putTrue = rich.SortedMaps.immutable.empty().newWithKeyValue(0, true).newWithKeyValue(1, true);
    expect(mapOf(true, true)).toEqual(putTrue);
    for (const other of [mapOf(true, false), mapOf(false, true), mapOf(false, false), mapOf(true)])
      expect(other).not.toEqual(putTrue);
    expect(isDeepStrictEqual(mapOf(true, 1), mapOf(true, 2))).toBe(false);
    expect(mapOf(1, true)).not.toEqual(mapOf(2, true));
    expect(mapOf(false)).not.toEqual(mapOf(true));
    expect(rich.SortedSets.immutable.with(1)).not.toEqual(rich.SortedSets.immutable.with(2));
    const large = upTo(100).map(() => true);
    expect(mapOf(...large)).toEqual(mapOf(...large, 1).newWithoutKey(100));
  });
});

it('keys that are in order, even with ties, load with one comparison each and one look at each value', () => {
  const table = TreeTable.by(ascending);
  const keys = upTo(100).map((n) => n >> 1);
  expect(callsDuring(() => table.putAll(keys, counted(Number)))).toBe(200);
  expect(table.valueArray()).toEqual(upTo(50).map((n) => 2 * n + 1));
});

it('adding present keys to the key set of a table leaves their values', () => {
  const table = TreeTable.by(undefined);
  table.put(1, 'kept');
  table.addAll([1, 2]);
  expect(table.valueArray()).toEqual(['kept', true]);
});

it('a neighbour in the same leaf is found without a second descent', () => {
  const set = rich.SortedSets.mutable.with(1, 3, 5);
  expect(callsOf(BTree.prototype, 'pathAt', () => [set.floor(2), set.ceiling(2)])).toBe(0);
});

describe('two versions of a tree', () => {
  function versions() {
    const one = new TreeTable(new BTree(undefined, 4)).load(upTo(1000), upTo(1000));
    const other = one.copy();
    other.put(500, -1);
    other.put(500, 500);
    return [one, other];
  }

  it('are compared only where they differ', () => {
    const [one, other] = versions();
    expect(callsDuring(() => expect(one.matchesInOrder(other, true, counted(Object.is))).toBe(true))).toBe(8);
  });

  it('in natural order are compared by position, with no table of their nodes', () => {
    const [one, other] = versions();
    expect(callsOf(Set.prototype, 'add', () => one.matches(other, true))).toBe(0);
  });

  it('can be compared in order with a table of another sort', () => {
    const [one] = versions();
    const hashed = (keys) => new HashTable().load(keys, [...keys]);
    expect([upTo(1000), upTo(1000).reverse()].map((keys) => one.matchesInOrder(hashed(keys), true, Object.is))).toEqual(
      [true, false],
    );
  });
});

it('a view names the open side of its range when it refuses a key', () => {
  const set = rich.SortedSets.mutable.with(1, 5);
  expect(() => set.headSet(3).add(4)).toThrow('from the start up to but not including 3');
  expect(() => set.tailSet(3).add(2)).toThrow('from 3 up to the end');
});
