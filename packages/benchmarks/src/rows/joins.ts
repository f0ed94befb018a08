import { Lists } from '@rich-collections/impl';
import _ from 'lodash';
import { readPackageFile, timetable } from '../harness/data.js';
import type { Row } from '../harness/row.js';
import { warmUp } from '../harness/samples.js';

interface Airport {
  readonly iata: string;
  readonly latitude: number;
}

/** A quoted name may hold a comma, so the fields are counted from the ends of a line. */
function readAirports(): Airport[] {
  const lines = readPackageFile('vega-datasets/data/airports.csv').trim().split('\n').slice(1);
  return lines.map((line) => line.split(',')).map((fields) => ({ iata: fields[0], latitude: Number(fields.at(-2)) }));
}

function leftJoinWithLodash<L, R>(
  left: L[],
  right: R[],
  keyFn: (each: L) => unknown,
  rightKeyFn: (each: R) => unknown,
): [L, R | undefined][] {
  const groups = _.groupBy(right, rightKeyFn);
  return _.flatMap(left, (each) => {
    // Any key serves as a property name.
    const matches: (R | undefined)[] = groups[keyFn(each) as string] ?? [undefined];
    return matches.map((match): [L, R | undefined] => [each, match]);
  });
}

const latitudeOf = (row: readonly [unknown, Airport | undefined]): number => row[1]?.latitude ?? 0;

export const rows: readonly Row[] = [
  {
    name: 'leftJoin of 20,000 flights to their airports',
    measure: 'time',
    prepare(scale) {
      const flights = _.times(scale, timetable).flat();
      const airports = readAirports();
      const [flightList, airportList] = [Lists.mutable.withAll(flights), Lists.mutable.withAll(airports)];
      warmUp(({ elements, key }) => {
        const few = elements.slice(0, 5);
        Lists.mutable.withAll(elements).leftJoin(Lists.mutable.withAll(few), key, key);
        leftJoinWithLodash(elements, few, key, key);
      });
      return {
        size: flights.length,
        ours: () =>
          flightList
            .leftJoin(
              airportList,
              (flight) => flight.origin,
              (airport) => airport.iata,
            )
            .sumOf(latitudeOf),
        peers: {
          lodash: () =>
            _.sumBy(
              leftJoinWithLodash(
                flights,
                airports,
                (flight) => flight.origin,
                (airport) => airport.iata,
              ),
              latitudeOf,
            ),
        },
      };
    },
  },
];
