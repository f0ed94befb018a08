import { Maps, Tuples } from '@rich-collections/impl';
import { List, Map as ImmutableMap } from 'immutable';
import { routedFlights, words } from '../harness/data.js';
import type { Row } from '../harness/row.js';
import { warmUp } from '../harness/samples.js';

function putThenGetInOurs<K>(keys: readonly K[]): number {
  const map = Maps.mutable.empty<K, number>();
  for (let i = 0; i < keys.length; i++) map.put(keys[i], i);
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.get(keys[i]) ?? 0;
  return sum;
}

function putThenGetInNative<K>(keys: readonly K[]): number {
  const map = new Map<K, number>();
  for (let i = 0; i < keys.length; i++) map.set(keys[i], i);
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.get(keys[i]) ?? 0;
  return sum;
}

/** Counts the elements by a compound key, and gives the number of keys. */
function countInOurs<T>(elements: readonly T[], one: (each: T) => unknown, two: (each: T) => unknown): number {
  const counts = Maps.mutable.empty<unknown, number>();
  for (const each of elements) {
    const key = Tuples.pair(one(each), two(each));
    counts.put(key, (counts.get(key) ?? 0) + 1);
  }
  return counts.size();
}

function countInImmutableJs<T>(elements: readonly T[], one: (each: T) => unknown, two: (each: T) => unknown): number {
  const counts = ImmutableMap<unknown, number>().asMutable();
  for (const each of elements) {
    const key = List([one(each), two(each)]);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts.size;
}

export const rows: readonly Row[] = [
  {
    name: 'mutable map, put then get words',
    measure: 'time',
    prepare(scale) {
      const keys = words(scale);
      warmUp(({ elements }) => putThenGetInOurs(elements) + putThenGetInNative(elements));
      return { size: keys.length, ours: () => putThenGetInOurs(keys), peers: { Map: () => putThenGetInNative(keys) } };
    },
  },
  {
    name: 'mutable map keyed by pairs',
    measure: 'time',
    prepare(scale) {
      const flights = routedFlights(scale);
      warmUp(
        ({ elements, key, measure }) =>
          countInOurs(elements, key, measure) + countInImmutableJs(elements, key, measure),
      );
      const countRoutes = (count: typeof countInOurs) => (): number =>
        count(
          flights,
          (flight) => flight.origin,
          (flight) => flight.destination,
        );
      return {
        size: flights.length,
        ours: countRoutes(countInOurs),
        peers: { 'Immutable.js': countRoutes(countInImmutableJs) },
      };
    },
  },
];
