// The peer is a map from each key to a collection. A key has about four values.
import { Multimaps } from '@rich-collections/impl';
import * as Im from 'immutable';
import type { Data, Trip } from '../data.js';
import { SMALL, type Subject, type Table } from '../table.js';

type Entry = [string, Trip];

function entriesOf({ repeatedWords, trips }: Data): Entry[] {
  return trips.map((trip, index) => [repeatedWords[index], trip]);
}

function arraysOf(entries: readonly Entry[]): Map<string, Trip[]> {
  const groups = new Map<string, Trip[]>();
  for (const [key, trip] of entries) {
    const group = groups.get(key);
    if (group === undefined) groups.set(key, [trip]);
    else group.push(trip);
  }
  return groups;
}

function setsOf(entries: readonly Entry[]): Map<string, Set<Trip>> {
  const groups = new Map<string, Set<Trip>>();
  for (const [key, trip] of entries) {
    const group = groups.get(key);
    if (group === undefined) groups.set(key, new Set<Trip>().add(trip));
    else group.add(trip);
  }
  return groups;
}

function immutableListsOf(entries: readonly Entry[]): Im.Map<string, Im.List<Trip>> {
  return Im.Map(arraysOf(entries)).map((group) => Im.List(group));
}

// prettier-ignore
function besideMap(data: Data): Table {
  const { indexes, repeatedWords, trips } = data;
  const entries = entriesOf(data);
  const [multimap, groups] = [Multimaps.mutable.list.withAll(entries), arraysOf(entries)];
  const [setMultimap, sets] = [Multimaps.mutable.set.withAll(entries), setsOf(entries)];
  return {
    withAll: { ours: () => Multimaps.mutable.list.withAll(entries), loop: () => arraysOf(entries) },
    withAllGroups: {
      ours: () => Multimaps.mutable.list.withAllGroups(groups),
      loop: () => { const copy = new Map(); for (const [key, values] of groups) copy.set(key, values.slice()); return copy; },
    },
    put: {
      ours: () => { const all = Multimaps.mutable.list.empty(); for (const [key, trip] of entries) all.put(key, trip); return all; },
      loop: () => arraysOf(entries),
    },
    'put unique': {
      ours: () => { const all = Multimaps.mutable.set.empty(); for (const [key, trip] of entries) all.put(key, trip); return all; },
      loop: () => setsOf(entries),
    },
    get: {
      ours: () => { let sum = 0; for (const i of indexes) sum += multimap.get(repeatedWords[i]).size(); return sum; },
      Map: () => { let sum = 0; for (const i of indexes) sum += groups.get(repeatedWords[i])?.length ?? 0; return sum; },
    },
    containsKeyAndValue: {
      ours: () => { let found = 0; for (const i of indexes) if (setMultimap.containsKeyAndValue(repeatedWords[i], trips[i])) found++; return found; },
      Map: () => { let found = 0; for (const i of indexes) if (sets.get(repeatedWords[i])?.has(trips[i])) found++; return found; },
    },
    'for…of': {
      ours: () => { let sum = 0; for (const [key, trip] of multimap) sum += key.length + trip.delay; return sum; },
      loop: () => { let sum = 0; for (const [key, group] of groups) for (const trip of group) sum += key.length + trip.delay; return sum; },
    },
    forEachKeyValue: {
      ours: () => { let sum = 0; multimap.forEachKeyValue((key, trip) => { sum += key.length + trip.delay; }); return sum; },
      loop: () => { let sum = 0; for (const [key, group] of groups) for (const trip of group) sum += key.length + trip.delay; return sum; },
    },
    forEachValue: {
      ours: () => { let sum = 0; multimap.forEachValue((trip) => { sum += trip.delay; }); return sum; },
      loop: () => { let sum = 0; for (const group of groups.values()) for (const trip of group) sum += trip.delay; return sum; },
    },
    clone: {
      ours: () => multimap.clone(),
      loop: () => { const copy = new Map(); for (const [key, group] of groups) copy.set(key, group.slice()); return copy; },
    },
    forEachKeyMultiValues: {
      ours: () => { let sum = 0; multimap.forEachKeyMultiValues((key, group) => { sum += key.length * group.size(); }); return sum; },
      Map: () => { let sum = 0; groups.forEach((group, key) => { sum += key.length * group.length; }); return sum; },
    },
    collectValues: {
      ours: () => multimap.collectValues((trip) => trip.delay),
      loop: () => { const delays = new Map(); for (const [key, group] of groups) delays.set(key, group.map((trip) => trip.delay)); return delays; },
    },
    selectKeysValues: {
      ours: () => multimap.selectKeysValues((_key, trip) => trip.delay > 0),
      loop: () => {
        const late = new Map();
        for (const [key, group] of groups) {
          const kept = group.filter((trip) => trip.delay > 0);
          if (kept.length > 0) late.set(key, kept);
        }
        return late;
      },
    },
  };
}

// prettier-ignore
function besideImmutableJs(data: Data): Table {
  const { indexes, repeatedWords, trips } = data;
  const entries = entriesOf(data);
  const [multimap, peer] = [Multimaps.immutable.list.withAll(entries), immutableListsOf(entries)];
  return {
    withAll: { ours: () => Multimaps.immutable.list.withAll(entries), Immutable: () => immutableListsOf(entries) },
    get: {
      ours: () => { let sum = 0; for (const i of indexes) sum += multimap.get(repeatedWords[i]).size(); return sum; },
      Immutable: () => { let sum = 0; for (const i of indexes) sum += peer.get(repeatedWords[i])?.size ?? 0; return sum; },
    },
    'for…of': {
      ours: () => { let sum = 0; for (const [key, trip] of multimap) sum += key.length + trip.delay; return sum; },
      Immutable: () => { let sum = 0; for (const [key, group] of peer) for (const trip of group) sum += key.length + trip.delay; return sum; },
    },
    collectValues: {
      ours: () => multimap.collectValues((trip) => trip.delay),
      Immutable: () => peer.map((group) => group.map((trip) => trip.delay)),
    },
    newWith: {
      ours: () => { let next = multimap; for (const i of indexes) next = next.newWith(repeatedWords[i], trips[i]); return next; },
      Immutable: () => {
        let next = peer;
        for (const i of indexes) next = next.update(repeatedWords[i], Im.List(), (group) => group.push(trips[i]));
        return next;
      },
    },
    newWithoutAll: { ours: () => multimap.newWithoutAll(repeatedWords[0]), Immutable: () => peer.delete(repeatedWords[0]) },
  };
}

export const subjects: readonly Subject[] = [
  { name: 'mutable multimap', table: besideMap },
  {
    name: 'mutable multimap',
    sizes: [SMALL],
    table: (data) => {
      const entries = entriesOf(data);
      return {
        bytes: {
          ours: () => Multimaps.mutable.list.withAll(entries),
          Map: () => arraysOf(entries),
        },
      };
    },
  },
  {
    name: 'immutable multimap',
    table: besideImmutableJs,
  },
];
