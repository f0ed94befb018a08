import { Lists, Records, SortKeys, Tuples } from '@rich-collections/impl';
import _ from 'lodash';
import { routedFlights, type RoutedFlight } from '../harness/data.js';
import { compareText, groupsOf } from '../harness/plain-code.js';
import type { Row } from '../harness/row.js';
import { warmUp } from '../harness/samples.js';

type Report = (flights: RoutedFlight[]) => unknown;

/** A row over 20,000 flights for each unit of scale. */
function keyRow(name: string, ours: Report, peers: Record<string, Report>): Row {
  return {
    name,
    measure: 'time',
    prepare(scale) {
      const flights = routedFlights(scale).slice(0, 20_000 * scale);
      warmUp(({ elements, key, measure }) => [
        Lists.adapt(elements).groupBy(key),
        Lists.adapt(elements).toSortedListBy(measure),
        _.orderBy(elements, measure),
      ]);
      const contender = (report: Report) => (): unknown => report(flights);
      return { size: flights.length, ours: contender(ours), peers: _.mapValues(peers, contender) };
    },
  };
}

function routeRow(name: string, routeOf: (flight: RoutedFlight) => unknown): Row {
  return keyRow(name, (flights) => Lists.adapt(flights).groupBy(routeOf).sizeDistinct(), {
    'Map with a concatenated key': (flights) =>
      groupsOf(flights, (flight) => `${flight.origin}-${flight.destination}`).size,
  });
}

export const rows: readonly Row[] = [
  routeRow('groupBy a pair', (flight) => Tuples.pair(flight.origin, flight.destination)),
  routeRow('groupBy a record', ({ origin, destination }) => Records.of({ origin, destination })),
  keyRow(
    'sort by an array of three keys',
    (flights) =>
      Lists.adapt(flights)
        .toSortedListBy((flight) => [flight.origin, flight.destination, flight.delay])
        .get(1000),
    {
      'Array with a comparator': (flights) =>
        [...flights].sort(
          (a, b) => compareText(a.origin, b.origin) || compareText(a.destination, b.destination) || a.delay - b.delay,
        )[1000],
    },
  ),
  keyRow(
    'sort by two SortKeys',
    (flights) =>
      Lists.adapt(flights)
        .toSortedListBy((flight) => [SortKeys.descending(flight.delay), SortKeys.nullsLast(flight.origin)])
        .get(1000),
    {
      lodash: (flights) =>
        _.orderBy(
          flights,
          [(flight): number => flight.delay, (flight): string => flight.origin],
          ['desc', 'asc'],
        )[1000],
    },
  ),
];
