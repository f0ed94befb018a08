// Immutable.js's side of the operations that its collections share.
import type * as Im from 'immutable';
import type { Trip } from '../data.js';
import type { PeersOf } from '../table.js';
import type { onTrips } from './vocabulary.js';

type TripPeers = PeersOf<ReturnType<typeof onTrips>>;

// prettier-ignore
export function immutableQueries(peer: Im.Collection<unknown, Trip>): TripPeers {
  return {
    'for…of': { Immutable: () => { let sum = 0; for (const trip of peer.values()) sum += trip.delay; return sum; } },
    forEach: { Immutable: () => { let sum = 0; peer.forEach((trip) => { sum += trip.delay; }); return sum; } },
    count: { Immutable: () => peer.count((trip) => trip.delay > 0) },
    anySatisfy: { Immutable: () => peer.some((trip) => trip.distance < 0) },
    injectInto: { Immutable: () => peer.reduce((sum, trip) => sum + trip.delay, 0) },
    minBy: { Immutable: () => peer.minBy((trip) => trip.delay)?.delay },
    countBy: { Immutable: () => peer.countBy((trip) => trip.origin) },
    toArray: { Immutable: () => peer.valueSeq().toArray() },
  };
}

export function immutableTransformations(peer: Im.Collection<unknown, Trip>): TripPeers {
  return {
    select: { Immutable: () => peer.filter((trip) => trip.delay > 0) },
    collect: { Immutable: () => peer.map((trip) => trip.name) },
    // Immutable.js gives the rejected part first.
    partition: { Immutable: () => peer.partition((trip) => trip.delay <= 0) },
    flatCollect: { Immutable: () => peer.flatMap((trip) => [trip.origin, trip.destination]) },
    groupBy: { Immutable: () => peer.groupBy((trip) => trip.origin) },
  };
}
