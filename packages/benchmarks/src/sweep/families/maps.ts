import type { ImmutableMap, MapIterable } from '@rich-collections/api';
import { Maps } from '@rich-collections/impl';
import * as Im from 'immutable';
import { immutableQueries } from '../common/immutable-js.js';
import { onEntries, onImmutableEntries } from '../common/map-vocabulary.js';
import { nativeLoops } from '../common/native-loops.js';
import { onTrips } from '../common/vocabulary.js';
import type { Data, Trip } from '../data.js';
import { against, madeAndWeighed, only, SMALL, type Subject, type Table } from '../table.js';

/** `map` holds the entries. */
// prettier-ignore
function readsBesideMap(map: MapIterable<string, Trip>, data: Data): Table {
  const { size, trips, entries, wordProbes } = data;
  const [native, nativeTwin] = [new Map(entries), new Map(entries)];
  return {
    ...against(onTrips(map, data), {
      ...nativeLoops(native, data),
      select: { loop: () => { const late = []; for (const trip of native.values()) if (trip.delay > 0) late.push(trip); return late; } },
      collect: { loop: () => { const names = []; for (const trip of native.values()) names.push(trip.name); return names; } },
    }),
    ...against(onEntries(map, Maps.mutable.withAll(entries), data), {
      get: { Map: () => { let sum = 0; for (const word of wordProbes) sum += native.get(word)?.delay ?? 0; return sum; } },
      getOrDefault: { Map: () => { let sum = 0; for (const word of wordProbes) sum += (native.get(word) ?? trips[0]).delay; return sum; } },
      containsKey: { Map: () => { let found = 0; for (const word of wordProbes) if (native.has(word)) found++; return found; } },
      containsValue: { loop: () => { for (const trip of native.values()) if (trip === trips[size >> 1]) return true; return false; } },
      'for…of keys': { Map: () => { let sum = 0; for (const name of native.keys()) sum += name.length; return sum; } },
      'for…of entries': { Map: () => { let sum = 0; for (const [name, trip] of native) sum += name.length + trip.delay; return sum; } },
      forEachKeyValue: { Map: () => { let sum = 0; native.forEach((trip, name) => { sum += name.length + trip.delay; }); return sum; } },
      keysView: { Map: () => [...native.keys()] },
      selectKeysValues: {
        loop: () => { const late = new Map(); for (const [name, trip] of native) if (trip.delay > 0) late.set(name, trip); return late; },
      },
      collectValues: {
        loop: () => { const delays = new Map(); for (const [name, trip] of native) delays.set(name, trip.delay); return delays; },
      },
      collectKeysValues: {
        loop: () => { const names = new Map(); for (const [name, trip] of native) names.set(trip.id, name); return names; },
      },
      flipUniqueValues: {
        loop: () => { const names = new Map(); for (const [name, trip] of native) names.set(trip, name); return names; },
      },
      allSatisfyKeyValue: { loop: () => { for (const [name, trip] of native) if (name !== trip.name) return false; return true; } },
      take: {
        loop: () => { const first = new Map(); for (const [name, trip] of native) { if (first.size === size >> 1) break; first.set(name, trip); } return first; },
      },
      drop: {
        loop: () => { const rest = new Map(); let index = 0; for (const [name, trip] of native) if (index++ >= size >> 1) rest.set(name, trip); return rest; },
      },
      toReversed: { Map: () => new Map([...native].reverse()) },
      toObject: { Map: () => Object.fromEntries(native) },
      equals: {
        loop: () => {
          for (const [name, trip] of native) if (nativeTwin.get(name) !== trip) return false;
          return native.size === nativeTwin.size;
        },
      },
    }),
  };
}

// prettier-ignore
function editsBesideMap({ trips, entries, repeatedWords, newWords }: Data): Table {
  const [map, native, object] = [Maps.mutable.withAll(entries), new Map(entries), Object.fromEntries(entries)];
  return {
    withAll: { ours: () => Maps.mutable.withAll(entries), Map: () => new Map(entries) },
    fromObject: { ours: () => Maps.mutable.fromObject(object), Map: () => new Map(Object.entries(object)) },
    clone: { ours: () => map.clone(), Map: () => new Map(native) },
    put: {
      ours: () => { const byId = Maps.mutable.empty<number, Trip>(); for (const trip of trips) byId.put(trip.id, trip); return byId; },
      Map: () => { const byId = new Map(); for (const trip of trips) byId.set(trip.id, trip); return byId; },
    },
    'put+removeKey': {
      ours: () => { for (const word of newWords) map.put(word, trips[0]); for (const word of newWords) map.removeKey(word); return map; },
      Map: () => { for (const word of newWords) native.set(word, trips[0]); for (const word of newWords) native.delete(word); return native; },
    },
    putAll: {
      ours: () => Maps.mutable.empty<string, Trip>().withAllKeyValues(map),
      loop: () => { const all = new Map(); for (const [name, trip] of native) all.set(name, trip); return all; },
    },
    updateValue: {
      ours: () => {
        const counts = Maps.mutable.empty<string, number>();
        for (const word of repeatedWords) counts.updateValue(word, () => 0, (count) => count + 1);
        return counts;
      },
      Map: () => {
        const counts = new Map<string, number>();
        for (const word of repeatedWords) counts.set(word, (counts.get(word) ?? 0) + 1);
        return counts;
      },
    },
    updateValues: {
      ours: () => { map.updateValues((_name, trip) => trips[trip.id]); return map; },
      loop: () => { for (const [name, trip] of native) native.set(name, trips[trip.id]); return native; },
    },
    getIfAbsentPutBy: {
      ours: () => {
        const groups = Maps.mutable.empty<string, Trip[]>();
        for (const trip of trips) groups.getIfAbsentPutBy(trip.origin, () => []).push(trip);
        return groups;
      },
      Map: () => {
        const groups = new Map<string, Trip[]>();
        for (const trip of trips) {
          let group = groups.get(trip.origin);
          if (group === undefined) groups.set(trip.origin, (group = []));
          group.push(trip);
        }
        return groups;
      },
    },
    removeIf: {
      ours: () => { const copy = map.clone(); copy.removeIf((_name, trip) => trip.delay > 0); return copy; },
      loop: () => { const copy = new Map(native); for (const [name, trip] of copy) if (trip.delay > 0) copy.delete(name); return copy; },
    },
  };
}

/** `map` holds the entries. */
// prettier-ignore
function besideImmutableJs(map: ImmutableMap<string, Trip>, data: Data): Table {
  const { trips, entries, wordProbes } = data;
  const [peer, peerTwin] = [Im.Map(entries), Im.Map(entries)];
  return {
    ...against(onTrips(map, data), {
      ...immutableQueries(peer),
      select: { Immutable: () => peer.valueSeq().filter((trip) => trip.delay > 0).toList() },
    }),
    ...against(onEntries(map, Maps.immutable.withAll(entries), data), {
      get: { Immutable: () => { let sum = 0; for (const word of wordProbes) sum += peer.get(word)?.delay ?? 0; return sum; } },
      containsKey: { Immutable: () => { let found = 0; for (const word of wordProbes) if (peer.has(word)) found++; return found; } },
      'for…of entries': { Immutable: () => { let sum = 0; for (const [name, trip] of peer) sum += name.length + trip.delay; return sum; } },
      forEachKeyValue: { Immutable: () => { let sum = 0; peer.forEach((trip, name) => { sum += name.length + trip.delay; }); return sum; } },
      keysView: { Immutable: () => peer.keySeq().toArray() },
      selectKeysValues: { Immutable: () => peer.filter((trip) => trip.delay > 0) },
      collectValues: { Immutable: () => peer.map((trip) => trip.delay) },
      collectKeysValues: { Immutable: () => peer.mapEntries(([name, trip]) => [trip.id, name]) },
      flipUniqueValues: { Immutable: () => peer.flip() },
      allSatisfyKeyValue: { Immutable: () => peer.every((trip, name) => name === trip.name) },
      toObject: { Immutable: () => peer.toObject() },
      equals: { Immutable: () => peer.equals(peerTwin) },
    }),
    ...against(onImmutableEntries(map, data), {
      newWithKeyValue: { Immutable: () => { let next = peer; for (const word of wordProbes) next = next.set(word, trips[1]); return next; } },
      newWithoutKey: { Immutable: () => { let next = peer; for (const word of wordProbes) next = next.delete(word); return next; } },
      newWithoutAllKeys: { Immutable: () => peer.deleteAll(wordProbes) },
      newWithAllKeyValues: { Immutable: () => peer.merge(wordProbes.map((word): [string, Trip] => [word, trips[1]])) },
      newWithUpdatedValue: { Immutable: () => peer.update(trips[0].name, trips[0], (trip) => trips[trip.id + 1]) },
      withMutations: { Immutable: () => peer.withMutations((draft) => { for (const word of wordProbes) draft.set(word, trips[1]); }) },
    }),
    withAll: { ours: () => Maps.immutable.withAll(entries), Immutable: () => Im.Map(entries) },
  };
}

function viewSubject(name: string, viewOf: (entries: Data['entries']) => MapIterable<string, Trip>): Subject {
  return {
    name,
    table: (data) => only(readsBesideMap(viewOf(data.entries), data), 'for…of', 'get', 'forEachKeyValue'),
  };
}

export const subjects: readonly Subject[] = [
  {
    name: 'mutable map',
    table: (data) => ({ ...readsBesideMap(Maps.mutable.withAll(data.entries), data), ...editsBesideMap(data) }),
  },
  {
    name: 'mutable map',
    sizes: [SMALL],
    table: ({ entries }) => {
      const [[a, one], [b, two], [c, three], [d, four]] = entries;
      return {
        bytes: {
          ours: () => Maps.mutable.withAll(entries),
          Map: () => new Map(entries),
        },
        'make of four': {
          ours: () => Maps.mutable.with(a, one, b, two, c, three, d, four),
          Map: () =>
            new Map([
              [a, one],
              [b, two],
              [c, three],
              [d, four],
            ]),
        },
      };
    },
  },
  {
    name: 'immutable map',
    unordered: true,
    table: (data) => besideImmutableJs(Maps.immutable.withAll(data.entries), data),
  },
  {
    name: 'immutable map',
    sizes: [SMALL],
    table: ({ entries }) => {
      const object = Object.fromEntries(entries);
      return madeAndWeighed({ ours: () => Maps.immutable.fromObject(object), Immutable: () => Im.Map(object) });
    },
  },
  {
    name: 'edited map',
    unordered: true,
    table: (data) => {
      const empty = Maps.immutable.empty<string, Trip>();
      const grown = data.trips.reduce((map, trip) => map.newWithKeyValue(trip.name, trip), empty);
      const table = besideImmutableJs(grown, data);
      return only(table, 'for…of', 'injectInto', 'get', 'selectKeysValues', 'collectValues', 'newWithKeyValue');
    },
  },
  viewSubject('unmodifiable map', (entries) => Maps.mutable.withAll(entries).asUnmodifiable()),
  viewSubject('fixedSize map', (entries) => Maps.fixedSize.withAll(entries)),
  viewSubject('adapted map', (entries) => Maps.adapt(new Map(entries))),
];
