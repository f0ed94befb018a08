import type { ImmutableList } from '@rich-collections/api';
import { Tuples } from '@rich-collections/impl';

/** A row of `flights-20k.json`, from the U.S. Bureau of Transportation Statistics by way of vega-datasets. */
export interface Flight {
  readonly origin: string;
  readonly destination: string;
  /** In minutes; negative if early. */
  readonly delay: number;
  /** In miles. */
  readonly distance: number;
}

const LATE_AFTER_MINUTES = 15;

function line(label: string, figure: number, note: string = ''): string {
  return `  ${label.padEnd(22)}${figure.toLocaleString('en-US').padStart(10)} ${note}`.trimEnd();
}

export function flightsReport(flights: ImmutableList<Flight>): string {
  const byOrigin = flights.groupBy((flight) => flight.origin);
  const routes = flights.collect((flight) => Tuples.pair(flight.origin, flight.destination)).toSet();
  const { selected: late } = flights.partition((flight) => flight.delay > LATE_AFTER_MINUTES);
  const lateMiles = late.sumOf((flight) => flight.distance);
  const mostOftenLate = late.countBy((flight) => flight.origin).topOccurrences(3);
  const worst = late.maxBy((flight) => flight.delay);

  return [
    'All flights',
    line('flights', flights.size()),
    line('origins', byOrigin.sizeDistinct()),
    line('routes', routes.size()),
    '',
    `Over ${LATE_AFTER_MINUTES} minutes late`,
    line('flights', late.size()),
    line('total distance', lateMiles, 'miles'),
    ...mostOftenLate.collect(([airport, count]) => line(`from ${airport}`, count)),
    line('longest delay', worst.delay, `minutes, ${worst.origin} to ${worst.destination}`),
  ].join('\n');
}
