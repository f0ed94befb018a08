// The peer is sorted-btree: with no values for a set, and with counts for a bag.
import type { SortedMapIterable, SortedSetIterable } from '@rich-collections/api';
import { SortedBags, SortedMaps, SortedSets } from '@rich-collections/impl';
import { BTree } from '../../harness/btree.js';
import { onOccurrences } from '../common/bag-vocabulary.js';
import { onEntries, onImmutableEntries } from '../common/map-vocabulary.js';
import { onIntegers, onTrips } from '../common/vocabulary.js';
import type { Data, Trip } from '../data.js';
import { against, only, SMALL, type Subject, type Table } from '../table.js';

function treeOf(keys: readonly number[]): BTree<number, undefined> {
  const tree = new BTree<number, undefined>();
  for (const key of keys) tree.set(key, undefined);
  return tree;
}

function countingTreeOf(words: readonly string[]): BTree<string, number> {
  const tree = new BTree<string, number>();
  for (const word of words) tree.set(word, (tree.get(word) ?? 0) + 1);
  return tree;
}

/** `set` and `tree` hold the integers. */
// prettier-ignore
function setReads(set: SortedSetIterable<number>, tree: BTree<number, undefined>, data: Data): Table {
  const { otherIntegers, integerProbes } = data;
  const [other, otherTree] = [SortedSets.mutable.withAll(otherIntegers), treeOf(otherIntegers)];
  const [from, to] = [2 ** 28, 2 ** 29];
  return {
    ...against(onIntegers(set, data), {
      'for…of': { 'sorted-btree': () => { let bits = 0; for (const n of tree.keys()) bits ^= n; return bits; } },
      forEach: { 'sorted-btree': () => { let bits = 0; tree.forEachPair((n) => { bits ^= n; }); return bits; } },
      contains: { 'sorted-btree': () => { let found = 0; for (const n of integerProbes) if (tree.has(n)) found++; return found; } },
      min: { 'sorted-btree': () => tree.minKey() },
      max: { 'sorted-btree': () => tree.maxKey() },
      select: { 'sorted-btree': () => tree.filter((n) => n % 2 === 0) },
      toArray: { 'sorted-btree': () => tree.keysArray() },
    }),
    floor: {
      ours: () => { let bits = 0; for (const n of integerProbes) bits ^= set.floor(n) ?? 0; return bits; },
      'sorted-btree': () => { let bits = 0; for (const n of integerProbes) bits ^= tree.getPairOrNextLower(n)?.[0] ?? 0; return bits; },
    },
    higher: {
      ours: () => { let bits = 0; for (const n of integerProbes) bits ^= set.higher(n) ?? 0; return bits; },
      'sorted-btree': () => { let bits = 0; for (const n of integerProbes) bits ^= tree.nextHigherKey(n) ?? 0; return bits; },
    },
    subSet: {
      ours: () => { let bits = 0; set.subSet(from, to).forEach((n) => { bits ^= n; }); return bits; },
      'sorted-btree': () => { let bits = 0; tree.forRange(from, to, false, (n) => { bits ^= n; }); return bits; },
    },
    asReversed: {
      ours: () => { let bits = 0; for (const n of set.asReversed()) bits ^= n; return bits; },
      'sorted-btree': () => { let bits = 0; for (const [n] of tree.entriesReversed()) bits ^= n; return bits; },
    },
    // The peer's union drops an entry whose merged value is undefined, so only the keys are compared.
    union: { ours: () => set.union(other).toArray(), 'sorted-btree': () => (tree as BTree<number, unknown>).union(otherTree, () => true).keysArray() },
    intersect: { ours: () => set.intersect(other), 'sorted-btree': () => tree.intersect(otherTree, () => undefined) },
    difference: { ours: () => set.difference(other), 'sorted-btree': () => tree.subtract(otherTree) },
  };
}

// prettier-ignore
function mutableSet(data: Data): Table {
  const { integers } = data;
  const [set, tree] = [SortedSets.mutable.withAll(integers), treeOf(integers)];
  const absent = data.otherIntegers.filter((_n, index) => index % 2 === 1).slice(0, 1000);
  return {
    ...setReads(set, tree, data),
    withAll: { ours: () => SortedSets.mutable.withAll(integers), 'sorted-btree': () => treeOf(integers) },
    add: {
      ours: () => { const all = SortedSets.mutable.empty<number>(); for (const n of integers) all.add(n); return all; },
      'sorted-btree': () => treeOf(integers),
    },
    'add+remove': {
      ours: () => { for (const n of absent) set.add(n); for (const n of absent) set.remove(n); return set; },
      'sorted-btree': () => { for (const n of absent) tree.set(n, undefined); for (const n of absent) tree.delete(n); return tree; },
    },
    clone: { ours: () => set.clone(), 'sorted-btree': () => tree.clone() },
  };
}

// prettier-ignore
function immutableSet(data: Data): Table {
  const { integers, integerProbes } = data;
  const [set, tree] = [SortedSets.immutable.withAll(integers), treeOf(integers)];
  return {
    ...only(setReads(set, tree, data), 'for…of', 'contains', 'select', 'subSet', 'difference'),
    withAll: { ours: () => SortedSets.immutable.withAll(integers), 'sorted-btree': () => treeOf(integers) },
    newWith: {
      ours: () => { let next = set; for (const n of integerProbes) next = next.newWith(n); return next; },
      'sorted-btree': () => { let next = tree; for (const n of integerProbes) next = next.with(n); return next; },
    },
    newWithout: {
      ours: () => { let next = set; for (const n of integerProbes) next = next.newWithout(n); return next; },
      'sorted-btree': () => { let next = tree; for (const n of integerProbes) next = next.without(n, true); return next; },
    },
  };
}

/** `map` and `tree` hold the entries. */
// prettier-ignore
function mapReads(map: SortedMapIterable<string, Trip>, tree: BTree<string, Trip>, data: Data): Table {
  const { wordProbes } = data;
  return {
    ...against(onTrips(map, data), {
      'for…of': { 'sorted-btree': () => { let sum = 0; for (const trip of tree.values()) sum += trip.delay; return sum; } },
      injectInto: { 'sorted-btree': () => tree.reduce((sum, [, trip]) => sum + trip.delay, 0) },
      toArray: { 'sorted-btree': () => tree.valuesArray() },
    }),
    ...against(onEntries(map, map, data), {
      get: { 'sorted-btree': () => { let sum = 0; for (const word of wordProbes) sum += tree.get(word)?.delay ?? 0; return sum; } },
      'for…of entries': { 'sorted-btree': () => { let sum = 0; for (const [name, trip] of tree.entries()) sum += name.length + trip.delay; return sum; } },
      forEachKeyValue: { 'sorted-btree': () => { let sum = 0; tree.forEachPair((name, trip) => { sum += name.length + trip.delay; }); return sum; } },
      keysView: { 'sorted-btree': () => tree.keysArray() },
      selectKeysValues: { 'sorted-btree': () => tree.filter((_name, trip) => trip.delay > 0) },
      collectValues: { 'sorted-btree': () => tree.mapValues((trip) => trip.delay) },
    }),
    'firstKey+lastKey': { ours: () => [map.firstKey(), map.lastKey()], 'sorted-btree': () => [tree.minKey(), tree.maxKey()] },
    ceilingEntry: {
      ours: () => { let sum = 0; for (const word of wordProbes) sum += map.ceilingEntry(word)?.[1].delay ?? 0; return sum; },
      'sorted-btree': () => { let sum = 0; for (const word of wordProbes) sum += tree.getPairOrNextHigher(word)?.[1].delay ?? 0; return sum; },
    },
    subMap: {
      ours: () => map.subMap('f', 'p').sumOf((trip) => trip.delay),
      'sorted-btree': () => { let sum = 0; tree.forRange('f', 'p', false, (_name, trip) => { sum += trip.delay; }); return sum; },
    },
  };
}

// prettier-ignore
function mutableMap(data: Data): Table {
  const { trips, entries, newWords } = data;
  const [map, tree] = [SortedMaps.mutable.withAll(entries), new BTree(entries)];
  return {
    ...mapReads(map, tree, data),
    withAll: { ours: () => SortedMaps.mutable.withAll(entries), 'sorted-btree': () => new BTree(entries) },
    'put ascending': {
      ours: () => { const byId = SortedMaps.mutable.empty<number, Trip>(); for (const trip of trips) byId.put(trip.id, trip); return byId; },
      'sorted-btree': () => { const byId = new BTree<number, Trip>(); for (const trip of trips) byId.set(trip.id, trip); return byId; },
    },
    'put+removeKey': {
      ours: () => { for (const word of newWords) map.put(word, trips[0]); for (const word of newWords) map.removeKey(word); return map; },
      'sorted-btree': () => { for (const word of newWords) tree.set(word, trips[0]); for (const word of newWords) tree.delete(word); return tree; },
    },
  };
}

// prettier-ignore
function immutableMap(data: Data): Table {
  const { trips, entries, wordProbes } = data;
  const [map, tree] = [SortedMaps.immutable.withAll(entries), new BTree(entries)];
  return {
    ...only(mapReads(map, tree, data), 'for…of', 'get', 'selectKeysValues', 'collectValues', 'subMap'),
    ...against(onImmutableEntries(map, data), {
      newWithKeyValue: { 'sorted-btree': () => { let next = tree; for (const word of wordProbes) next = next.with(word, trips[1], true); return next; } },
      newWithoutKey: { 'sorted-btree': () => { let next = tree; for (const word of wordProbes) next = next.without(word, true); return next; } },
      newWithoutAllKeys: { 'sorted-btree': () => tree.withoutKeys(wordProbes) },
      newWithAllKeyValues: { 'sorted-btree': () => tree.withPairs(wordProbes.map((word): [string, Trip] => [word, trips[1]]), true) },
    }),
  };
}

// prettier-ignore
function bag(form: 'mutable' | 'immutable', data: Data): Table {
  const { repeatedWords, wordProbes } = data;
  const tree = countingTreeOf(repeatedWords);
  return against(onOccurrences(SortedBags[form].withAll(repeatedWords), data), {
    'for…of': { 'sorted-btree': () => { let sum = 0; for (const [word, n] of tree.entries()) for (let i = 0; i < n; i++) sum += word.length; return sum; } },
    occurrencesOf: { 'sorted-btree': () => { let sum = 0; for (const word of wordProbes) sum += tree.get(word) ?? 0; return sum; } },
    forEachWithOccurrences: { 'sorted-btree': () => { let sum = 0; tree.forEachPair((word, n) => { sum += word.length * n; }); return sum; } },
    select: { 'sorted-btree': () => tree.filter((word) => word.length > 8) },
  });
}

// prettier-ignore
function mutableBag(data: Data): Table {
  const { repeatedWords } = data;
  return {
    ...bag('mutable', data),
    add: {
      ours: () => { const all = SortedBags.mutable.empty<string>(); for (const word of repeatedWords) all.add(word); return all; },
      'sorted-btree': () => countingTreeOf(repeatedWords),
    },
  };
}

// prettier-ignore
function immutableBag(data: Data): Table {
  const { repeatedWords, wordProbes } = data;
  const [ours, tree] = [SortedBags.immutable.withAll(repeatedWords), countingTreeOf(repeatedWords)];
  return {
    ...only(bag('immutable', data), 'for…of', 'occurrencesOf'),
    newWith: {
      ours: () => { let next = ours; for (const word of wordProbes) next = next.newWith(word); return next; },
      'sorted-btree': () => { let next = tree; for (const word of wordProbes) next = next.with(word, (next.get(word) ?? 0) + 1, true); return next; },
    },
  };
}

export const subjects: readonly Subject[] = [
  { name: 'mutable sortedSet', table: mutableSet },
  {
    name: 'mutable sortedSet',
    sizes: [SMALL],
    table: ({ integers }) => ({
      bytes: {
        ours: () => SortedSets.mutable.withAll(integers),
        'sorted-btree': () => treeOf(integers),
      },
    }),
  },
  { name: 'immutable sortedSet', table: immutableSet },
  { name: 'mutable sortedMap', table: mutableMap },
  {
    name: 'mutable sortedMap',
    sizes: [SMALL],
    table: ({ entries }) => ({
      bytes: { ours: () => SortedMaps.mutable.withAll(entries), 'sorted-btree': () => new BTree(entries) },
    }),
  },
  { name: 'immutable sortedMap', table: immutableMap },
  { name: 'mutable sortedBag', table: mutableBag },
  { name: 'immutable sortedBag', table: immutableBag },
];
