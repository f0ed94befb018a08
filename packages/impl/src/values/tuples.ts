import type { Pair, Triple, Twin } from '@rich-collections/api';
import { pair, triple } from './tuple.js';

/** What {@link Tuples} offers. */
export interface TupleFactory {
  /** A pair of two values. */
  pair<A, B>(one: A, two: B): Pair<A, B>;
  /** A pair of two values of one type. */
  twin<T>(one: T, two: T): Twin<T>;
  /** A triple of three values. */
  triple<A, B, C>(one: A, two: B, three: C): Triple<A, B, C>;
}

/**
 * Makes frozen arrays with value equality.
 *
 * @example
 * const routes = flights.countBy((flight) => Tuples.pair(flight.origin, flight.destination));
 */
export const Tuples: TupleFactory = { pair, twin: pair, triple };
