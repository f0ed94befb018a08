// Helpers without a written result, whose declarations check.mjs reads.
import type { RichIterable } from '@rich-collections/impl';

export function late<C extends RichIterable<{ delay: number }>>(flights: C) {
  return flights.select((flight) => flight.delay > 15);
}

export function byOrigin<C extends RichIterable<{ delay: number; origin: string }>>(flights: C) {
  return flights.reject((flight) => flight.delay > 15).groupBy((flight) => flight.origin);
}
