import _ from 'lodash';
import type { Data, Trip } from '../data.js';
import { BareMultimap } from '../sketches/counted.js';
import { BareTrie, BareVector } from '../sketches/persistent.js';
import type { Floors } from './traversals.js';

function withoutEach<V>(trie: BareTrie<V>, keys: readonly string[]): BareTrie<V> {
  for (const key of keys) trie = trie.without(key);
  return trie;
}

export function immutableListFloors({ size, trips }: Data): Floors {
  const vector = BareVector.withAll(trips);
  return { drop: () => vector.drop(size >> 1) };
}

// prettier-ignore
export function immutableSetFloors({ trips, words, wordProbes }: Data): Floors {
  const [tripSet, set] = [BareTrie.withAll(trips.map((trip) => [trip.name, trip])), BareTrie.withAll(words.map((word) => [word, undefined]))];
  return {
    'for…of': () => { let sum = 0; for (const { value: trip } of tripSet.inOrder()) sum += trip.delay; return sum; },
    newWithout: () => withoutEach(set, wordProbes),
  };
}

// prettier-ignore
export function immutableMapFloors({ entries, wordProbes }: Data): Floors {
  const map = BareTrie.withAll(entries);
  return {
    'for…of': () => { let sum = 0; for (const { value: trip } of map.inOrder()) sum += trip.delay; return sum; },
    newWithoutKey: () => withoutEach(map, wordProbes),
    newWithoutAllKeys: () => withoutEach(map, wordProbes),
    toObject: () => { const object: Record<string, Trip> = {}; for (const { key, value } of map.inOrder()) object[key] = value; return object; },
  };
}

// prettier-ignore
export function immutableBagFloors({ repeatedWords }: Data): Floors {
  const bag = BareTrie.withAll(_.map(_.groupBy(repeatedWords), (repeats) => [repeats[0], repeats.length] as const));
  return {
    'for…of': () => { let sum = 0; for (const { key, value } of bag.inOrder()) for (let i = 0; i < value; i++) sum += key.length; return sum; },
    forEachWithOccurrences: () => { let sum = 0; for (const { key, value } of bag.inOrder()) sum += key.length * value; return sum; },
  };
}

// prettier-ignore
export function immutableMultimapFloors(entries: readonly [string, Trip][], { repeatedWords }: Data): Floors {
  const groups = BareMultimap.withAll(entries);
  const multimap = BareTrie.withAll(groups.sketched);
  return {
    'for…of': () => { let sum = 0; for (const [key, trip] of groups) sum += key.length + trip.delay; return sum; },
    collectValues: () => BareTrie.withAll(multimap.inOrder().map(({ key, value }) => [key, value.map((trip) => trip.delay)])),
    newWithoutAll: () => multimap.without(repeatedWords[0]),
  };
}
