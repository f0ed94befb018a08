// Our side of the operations that many families share. `against` puts them beside a family's peers.
import type { OrderedIterable, RichIterable } from '@rich-collections/api';
import type { Contender } from '../../harness/row.js';
import type { Data, Trip } from '../data.js';

/** Keeps the names of the operations in the type. */
export function named<Name extends string>(operations: Record<Name, Contender>): Record<Name, Contender> {
  return operations;
}

/** Searches go through all of the trips: none has a negative distance, and `detect` looks for the last. */
// prettier-ignore
export const onTrips = (ours: RichIterable<Trip>, { size }: Data) => named({
  'for…of': () => { let sum = 0; for (const trip of ours) sum += trip.delay; return sum; },
  spread: () => [...ours],
  forEach: () => { let sum = 0; ours.forEach((trip) => { sum += trip.delay; }); return sum; },
  count: () => ours.count((trip) => trip.delay > 0),
  anySatisfy: () => ours.anySatisfy((trip) => trip.distance < 0),
  allSatisfy: () => ours.allSatisfy((trip) => trip.distance >= 0),
  detect: () => ours.detect((trip) => trip.id === size - 1),
  injectInto: () => ours.injectInto(0, (sum, trip) => sum + trip.delay),
  sumOf: () => ours.sumOf((trip) => trip.distance),
  minBy: () => ours.minBy((trip) => trip.delay).delay,
  maxBy: () => ours.maxBy((trip) => trip.distance).distance,
  select: () => ours.select((trip) => trip.delay > 0),
  reject: () => ours.reject((trip) => trip.delay > 0),
  partition: () => ours.partition((trip) => trip.delay > 0),
  collect: () => ours.collect((trip) => trip.name),
  collectIf: () => ours.collectIf((trip) => trip.delay > 0, (trip) => trip.name),
  flatCollect: () => ours.flatCollect((trip) => [trip.origin, trip.destination]),
  chunk: () => ours.chunk(4),
  topBy: () => ours.topBy(5, (trip) => trip.distance),
  groupBy: () => ours.groupBy((trip) => trip.origin),
  groupByUniqueKey: () => ours.groupByUniqueKey((trip) => trip.name),
  countBy: () => ours.countBy((trip) => trip.origin),
  sumBy: () => ours.sumBy((trip) => trip.origin, (trip) => trip.distance),
  aggregateBy: () => ours.aggregateBy((trip) => trip.origin, () => 0, (most, trip) => Math.max(most, trip.delay)),
  toArray: () => ours.toArray(),
  toList: () => ours.toList(),
  toSet: () => ours.toSet(),
  toMap: () => ours.toMap((trip) => trip.name, (trip) => trip.delay),
  toSortedList: () => ours.toSortedList((a, b) => a.distance - b.distance),
  toSortedListBy: () => ours.toSortedListBy((trip) => trip.distance),
});

// prettier-ignore
export const onOrderedTrips = (ours: OrderedIterable<Trip>, { size, trips, words }: Data) => named({
  indexOf: () => ours.indexOf(trips[size >> 1]),
  detectIndex: () => ours.detectIndex((trip) => trip.id === size - 1),
  take: () => ours.take(size >> 1),
  drop: () => ours.drop(size >> 1),
  takeWhile: () => ours.takeWhile((trip) => trip.id < size / 2),
  dropWhile: () => ours.dropWhile((trip) => trip.id < size / 2),
  collectWithIndex: () => ours.collectWithIndex((trip, index) => trip.delay + index),
  selectWithIndex: () => ours.selectWithIndex((_trip, index) => index % 2 === 0),
  forEachWithIndex: () => { let sum = 0; ours.forEachWithIndex((trip, i) => { sum += trip.delay ^ i; }); return sum; },
  zip: () => ours.zip(words),
  windows: () => ours.windows(3),
  scan: () => ours.scan(0, (sum, trip) => sum + trip.delay),
  zipWithIndex: () => ours.zipWithIndex(),
});

// prettier-ignore
export const onIntegers = (ours: RichIterable<number>, { integerProbes }: Data) => named({
  'for…of': () => { let bits = 0; for (const n of ours) bits ^= n; return bits; },
  forEach: () => { let bits = 0; ours.forEach((n) => { bits ^= n; }); return bits; },
  contains: () => { let found = 0; for (const n of integerProbes) if (ours.contains(n)) found++; return found; },
  count: () => ours.count((n) => n % 2 === 0),
  anySatisfy: () => ours.anySatisfy((n) => n < 0),
  injectInto: () => ours.injectInto(0, (bits, n) => bits ^ n),
  min: () => ours.min(),
  max: () => ours.max(),
  select: () => ours.select((n) => n % 2 === 0),
  collect: () => ours.collect((n) => n >> 1),
  toArray: () => ours.toArray(),
});
