import type { Contender } from '../../harness/row.js';
import type { Data, Trip } from '../data.js';
import { BareBag } from '../sketches/counted.js';
import { BareMap } from '../sketches/hashed.js';

export type Floors = Record<string, Contender>;

interface Traversable<T> extends Iterable<T> {
  injectInto<A>(initial: A, fn: (sofar: A, each: T) => A): A;
  detect(predicate: (each: T) => boolean): T | undefined;
}

/** The floors of `onTrips` that lists, sets and maps share. Each makes one call for an element, as our loops do. */
// prettier-ignore
export const traversalFloors = (bare: Traversable<Trip>, { size, trips }: Data): Floors => ({
  'for…of': () => { let sum = 0; for (const trip of bare) sum += trip.delay; return sum; },
  spread: () => [...bare],
  forEach: () => { let sum = 0; bare.detect((trip) => { sum += trip.delay; return false; }); return sum; },
  count: () => bare.injectInto(0, (n, trip) => (trip.delay > 0 ? n + 1 : n)),
  anySatisfy: () => bare.detect((trip) => trip.distance < 0) !== undefined,
  allSatisfy: () => bare.detect((trip) => !(trip.distance >= 0)) === undefined,
  detect: () => bare.detect((trip) => trip.id === size - 1),
  injectInto: () => bare.injectInto(0, (sum, trip) => sum + trip.delay),
  sumOf: () => bare.injectInto(0, (sum, trip) => sum + trip.distance),
  minBy: () => bare.injectInto(trips[0], (least, trip) => (trip.delay < least.delay ? trip : least)).delay,
  maxBy: () => bare.injectInto(trips[0], (most, trip) => (trip.distance > most.distance ? trip : most)).distance,
  countBy: () => bare.injectInto(new BareBag<string>(), (bag, trip) => { bag.add(trip.origin, 1); return bag; }),
  sumBy: () => bare.injectInto(new BareMap<string, number>(), (sums, { origin, distance }) => { sums.set(origin, (sums.get(origin) ?? 0) + distance); return sums; }),
  aggregateBy: () => bare.injectInto(new BareMap<string, number>(), (most, { origin, delay }) => { most.updateValue(origin, () => 0, (sofar) => Math.max(sofar, delay)); return most; }),
  groupByUniqueKey: () => bare.injectInto(new BareMap<string, Trip>(), (map, trip) => { map.set(trip.name, trip); return map; }),
  toMap: () => bare.injectInto(new BareMap<string, number>(), (map, trip) => { map.set(trip.name, trip.delay); return map; }),
});
