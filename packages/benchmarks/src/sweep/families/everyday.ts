// Workloads of the sort that programs are made of, each at a size of its own.
import { Lists, Maps, Records, Sets, SortedMaps } from '@rich-collections/impl';
import * as es from 'es-toolkit';
import { produce } from 'immer';
import * as Im from 'immutable';
import _ from 'lodash';
import { create } from 'mutative';
import { BTree } from '../../harness/btree.js';
import { randomIntegers } from '../../harness/data.js';
import type { Data } from '../data.js';
import type { Operation, Subject } from '../table.js';

function workload(name: string, size: number, operation: (data: Data) => Operation): Subject {
  return { name: 'everyday', sizes: [size], effort: 3, table: (data) => ({ [name]: operation(data) }) };
}

// prettier-ignore
export const subjects: readonly Subject[] = [
  workload('for…of over a set', 100_000, ({ integers }) => {
    const [set, native] = [Sets.mutable.withAll(integers), new Set(integers)];
    return {
      ours: () => { let bits = 0; for (const n of set) bits ^= n; return bits; },
      Set: () => { let bits = 0; for (const n of native) bits ^= n; return bits; },
    };
  }),
  workload('for…of over a list', 100_000, ({ integers }) => {
    const list = Lists.mutable.withAll(integers);
    return {
      ours: () => { let bits = 0; for (const n of list) bits ^= n; return bits; },
      Array: () => { let bits = 0; for (const n of integers) bits ^= n; return bits; },
    };
  }),
  workload('zip', 100_000, ({ words, integers }) => {
    const [left, right] = [Lists.mutable.withAll(words), Lists.mutable.withAll(integers)];
    return {
      ours: () => left.zip(right),
      lodash: () => _.zip(words, integers),
      'es-toolkit': () => es.zip(words, integers),
    };
  }),
  workload('groupBy of a few rows', 10, ({ trips }) => {
    const rows = trips.map((trip, index) => ({ ...trip, origin: trips[index % 3].origin }));
    const list = Lists.mutable.withAll(rows);
    return {
      ours: () => list.groupBy((row) => row.origin),
      lodash: () => _.groupBy(rows, (row) => row.origin),
    };
  }),
  workload('groupBy into 50,000 number keys', 200_000, ({ trips }) => {
    const list = Lists.mutable.withAll(trips);
    return { ours: () => list.groupBy((trip) => trip.id % 50_000), lodash: () => _.groupBy(trips, (trip) => trip.id % 50_000) };
  }),
  workload('countBy of sparse integers', 100_000, ({ integers }) => {
    const list = Lists.mutable.withAll(integers);
    return {
      ours: () => list.countBy((n) => n % 50_000_000),
      loop: () => { const counts = new Map<number, number>(); for (const n of integers) counts.set(n % 50_000_000, (counts.get(n % 50_000_000) ?? 0) + 1); return counts; },
    };
  }),
  workload('contains in a list of strings', 2000, ({ words, indexes, newWords }) => {
    const list = Lists.mutable.withAll(words);
    const probes = indexes.slice(0, 8).map((index, turn) => (turn % 2 === 0 ? words[index] : newWords[turn]));
    return {
      ours: () => { let found = 0; for (const word of probes) if (list.contains(word)) found++; return found; },
      Array: () => { let found = 0; for (const word of probes) if (words.includes(word)) found++; return found; },
    };
  }),
  workload('10,000 sums over subMaps of 20 keys', 100_000, ({ size, trips }) => {
    const entries = trips.map((trip): [number, number] => [trip.id * 5, trip.distance]);
    const [map, tree] = [SortedMaps.mutable.withAll(entries), new BTree(entries)];
    const starts = randomIntegers(Math.ceil(size / 10), size * 5);
    return {
      ours: () => { let sum = 0; for (const from of starts) sum += map.subMap(from, from + 100).sumOf((n) => n); return sum; },
      'sorted-btree': () => {
        let sum = 0;
        for (const from of starts) tree.forRange(from, from + 100, false, (_key, n) => { sum += n; });
        return sum;
      },
    };
  }),
  workload('a list: make, select, collect, sum', 8, ({ trips }) => {
    const [a, b, c, d, e, f, g, h] = trips.map((trip) => trip.distance);
    return {
      ours: () => Lists.mutable.with(a, b, c, d, e, f, g, h).select((n) => n % 2 === 0).collect((n) => n * 3).sumOf((n) => n),
      Array: () => [a, b, c, d, e, f, g, h].filter((n) => n % 2 === 0).map((n) => n * 3).reduce((sum, n) => sum + n, 0),
    };
  }),
  workload('a set: make, contains', 4, ({ words: [a, b, c, d] }) => ({
    ours: () => Sets.mutable.with(a, b, c, d).contains(c),
    Set: () => new Set([a, b, c, d]).has(c),
  })),
  workload('an immutable set: make, newWith', 3, ({ words: [a, b, c], newWords: [d] }) => ({
    ours: () => Sets.immutable.with(a, b, c).newWith(d),
    Immutable: () => Im.Set([a, b, c]).add(d),
  })),
  workload('an immutable map: collectValues, then one edit', 5000, ({ trips, words: [first] }) => {
    const entries = trips.map((trip): [string, number] => [trip.name, trip.delay]);
    const [map, peer] = [Maps.immutable.withAll(entries), Im.Map(entries)];
    return {
      ours: () => map.collectValues((_name, delay) => delay + 1).newWithKeyValue(first, 0),
      Immutable: () => peer.map((delay) => delay + 1).set(first, 0),
    };
  }),
  workload('withIn three steps deep', 3, ({ words: [name, city, street] }) => {
    const address = { city, street, zip: 10115 };
    const plain = { version: 1, title: name, user: { name, age: 36, address } };
    const record = Records.of({ ...plain, user: Records.of({ ...plain.user, address: Records.of(address) }) });
    const peer = Im.fromJS(plain);
    return {
      ours: () => record.withIn(['user', 'address', 'city'], 'Berlin'),
      Immutable: () => peer.setIn(['user', 'address', 'city'], 'Berlin'),
      Immer: () => produce(plain, (draft) => { draft.user.address.city = 'Berlin'; }),
      Mutative: () => create(plain, (draft) => { draft.user.address.city = 'Berlin'; }),
    };
  }),
  workload('union and intersect', 50_000, ({ integers, otherIntegers }) => {
    const [left, right] = [Sets.mutable.withAll(integers), Sets.mutable.withAll(otherIntegers)];
    const [nativeLeft, nativeRight] = [new Set(integers), new Set(otherIntegers)];
    return {
      ours: () => [left.union(right), left.intersect(right)],
      loop: () => {
        const [all, both] = [new Set(nativeLeft), new Set()];
        for (const n of nativeRight) all.add(n);
        for (const n of nativeLeft) if (nativeRight.has(n)) both.add(n);
        return [all, both];
      },
    };
  }),
  workload('bytes of a list', 3, ({ integers: [a, b, c] }) => ({
    ours: () => Lists.mutable.with(a, b, c),
    Array: () => [a, b, c],
  })),
];
