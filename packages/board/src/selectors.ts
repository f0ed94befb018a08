// Each selector is a plain function of the flights. After its first call, it looks only at those that have changed.
import {
  Incremental,
  SortKeys,
  type ImmutableBag,
  type ImmutableList,
  type IncrementalChain,
} from '@rich-collections/impl';
import type { Flight, Flights } from './state.js';

function delayedBy(minutes: number): IncrementalChain<number, Flight> {
  return Incremental.over<number, Flight>().select((flight) => flight.delay >= minutes);
}

/** The delayed flights from `airport`, or from anywhere: the longest delay first, and then the earliest flight. */
export function worstFirst(minutes: number, airport: string | undefined): (flights: Flights) => ImmutableList<Flight> {
  return delayedBy(minutes)
    .select((flight) => airport === undefined || flight.origin === airport)
    .toImmutableSortedListBy((flight) => [SortKeys.descending(flight.delay), flight.date]);
}

export function perAirport(minutes: number): (flights: Flights) => ImmutableBag<string> {
  return delayedBy(minutes).countBy((flight) => flight.origin);
}
