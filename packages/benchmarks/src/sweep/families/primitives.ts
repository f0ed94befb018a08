import { IntIntMaps, IntLists, IntSets, Strings } from '@rich-collections/impl';
import _ from 'lodash';
import { onIntegers } from '../common/vocabulary.js';
import type { Data } from '../data.js';
import { against, SMALL, type Subject, type Table } from '../table.js';

function entriesOf(integers: readonly number[]): [number, number][] {
  return integers.map((n, index) => [n, index]);
}

function weightsOf(integers: readonly number[]): number[] {
  return integers.map((_n, index) => index % 8);
}

// prettier-ignore
function besideArray(data: Data): Table {
  const { size, integers, indexes } = data;
  const weights = weightsOf(integers);
  const [list, weightList] = [IntLists.mutable.withAll(integers), IntLists.mutable.withAll(weights)];
  return {
    ...against(onIntegers(list, data), {
      'for…of': { Array: () => { let bits = 0; for (const n of integers) bits ^= n; return bits; } },
      anySatisfy: { Array: () => integers.some((n) => n < 0) },
      injectInto: { Array: () => integers.reduce((bits, n) => bits ^ n, 0) },
      max: { lodash: () => _.max(integers) },
      select: { Array: () => integers.filter((n) => n % 2 === 0) },
      collect: { Array: () => integers.map((n) => n >> 1) },
      toArray: { Array: () => integers.slice() },
    }),
    withAll: { ours: () => IntLists.mutable.withAll(integers), Array: () => integers.slice() },
    add: {
      ours: () => { const all = IntLists.mutable.empty(); for (const n of integers) all.add(n); return all; },
      Array: () => { const all = []; for (const n of integers) all.push(n); return all; },
    },
    get: {
      ours: () => { let bits = 0; for (const i of indexes) bits ^= list.get(i); return bits; },
      Array: () => { let bits = 0; for (const i of indexes) bits ^= integers[i]; return bits; },
    },
    contains: { ours: () => list.contains(integers[size >> 1]), Array: () => integers.includes(integers[size >> 1]) },
    sum: { ours: () => list.sum(), Array: () => integers.reduce((sum, n) => sum + n, 0), lodash: () => _.sum(integers) },
    toSortedArray: { ours: () => list.toSortedArray(), Array: () => integers.toSorted((a, b) => a - b) },
    summaryStatistics: {
      ours: () => list.summaryStatistics(),
      lodash: () => ({ count: size, sum: _.sum(integers), min: _.min(integers), max: _.max(integers), average: _.mean(integers) }),
    },
    dotProduct: { ours: () => list.dotProduct(weightList), Array: () => integers.reduce((sum, n, i) => sum + n * weights[i], 0) },
    sortThis: { ours: () => list.clone().sortThis(), Array: () => integers.toSorted((a, b) => a - b) },
  };
}

// prettier-ignore
function besideSet(data: Data): Table {
  const { integers, otherIntegers, integerProbes } = data;
  const [set, other] = [IntSets.mutable.withAll(integers), IntSets.mutable.withAll(otherIntegers)];
  const [native, nativeOther] = [new Set(integers), new Set(otherIntegers)];
  return {
    ...against(onIntegers(set, data), {
      'for…of': { Set: () => { let bits = 0; for (const n of native) bits ^= n; return bits; } },
      forEach: { Set: () => { let bits = 0; native.forEach((n) => { bits ^= n; }); return bits; } },
      contains: { Set: () => { let found = 0; for (const n of integerProbes) if (native.has(n)) found++; return found; } },
      select: { loop: () => { const even = new Set(); for (const n of native) if (n % 2 === 0) even.add(n); return even; } },
      toArray: { Set: () => [...native] },
    }),
    withAll: { ours: () => IntSets.mutable.withAll(integers), Set: () => new Set(integers) },
    add: {
      ours: () => { const all = IntSets.mutable.empty(); for (const n of integers) all.add(n); return all; },
      Set: () => { const all = new Set(); for (const n of integers) all.add(n); return all; },
    },
    union: { ours: () => set.union(other), loop: () => { const all = new Set(native); for (const n of nativeOther) all.add(n); return all; } },
    intersect: {
      ours: () => set.intersect(other),
      loop: () => { const both = new Set(); for (const n of native) if (nativeOther.has(n)) both.add(n); return both; },
    },
  };
}

// prettier-ignore
function besideMap({ trips, integers, integerProbes }: Data): Table {
  const entries = entriesOf(integers);
  const [map, native] = [IntIntMaps.mutable.withAll(entries), new Map(entries)];
  return {
    withAll: { ours: () => IntIntMaps.mutable.withAll(entries), Map: () => new Map(entries) },
    put: {
      ours: () => { const all = IntIntMaps.mutable.empty(); for (const n of integers) all.put(n, 1); return all; },
      Map: () => { const all = new Map(); for (const n of integers) all.set(n, 1); return all; },
    },
    addToValue: {
      ours: () => { const counts = IntIntMaps.mutable.empty(); for (const { distance } of trips) counts.addToValue(distance, 1); return counts; },
      Map: () => { const counts = new Map(); for (const { distance } of trips) counts.set(distance, (counts.get(distance) ?? 0) + 1); return counts; },
    },
    get: {
      ours: () => { let sum = 0; for (const n of integerProbes) sum += map.get(n) ?? 0; return sum; },
      Map: () => { let sum = 0; for (const n of integerProbes) sum += native.get(n) ?? 0; return sum; },
    },
    'for…of': {
      ours: () => { let bits = 0; for (const n of map) bits ^= n; return bits; },
      Map: () => { let bits = 0; for (const n of native.values()) bits ^= n; return bits; },
    },
    forEachKeyValue: {
      ours: () => { let bits = 0; map.forEachKeyValue((key, n) => { bits ^= key + n; }); return bits; },
      Map: () => { let bits = 0; native.forEach((n, key) => { bits ^= key + n; }); return bits; },
    },
  };
}

export const subjects: readonly Subject[] = [
  {
    name: 'mutable IntList',
    table: besideArray,
  },
  {
    name: 'mutable IntList',
    sizes: [SMALL],
    table: ({ integers }) => ({
      bytes: {
        ours: () => IntLists.mutable.withAll(integers),
        Array: () => integers.slice(),
      },
    }),
  },
  {
    name: 'Strings',
    table: ({ size, words }) => {
      const text = words.join('').slice(0, size);
      const table: Table = {
        asChars: { ours: () => Strings.asChars(text), Array: () => text.split('') },
        asCodePoints: {
          ours: () => Strings.asCodePoints(text),
          Array: () => Array.from(text, (each) => each.codePointAt(0)),
        },
      };
      return table;
    },
  },
  { name: 'mutable IntSet', unordered: true, table: besideSet },
  {
    name: 'mutable IntSet',
    sizes: [SMALL],
    table: (data) => {
      const { integers } = data;
      const bytes = { ours: () => IntSets.mutable.withAll(integers), Set: () => new Set(integers) };
      return { bytes };
    },
  },
  {
    name: 'mutable IntIntMap',
    table: besideMap,
  },
  {
    name: 'mutable IntIntMap',
    sizes: [SMALL],
    table: (data) => {
      const entries = entriesOf(data.integers);
      const bytes = { ours: () => IntIntMaps.mutable.withAll(entries), Map: () => new Map(entries) };
      return { bytes };
    },
  },
];
