import { Lists, Tuples } from '@rich-collections/impl';
import _ from 'lodash';
import { timetable, type DatedFlight } from '../harness/data.js';
import { compareText, groupsOf } from '../harness/plain-code.js';
import type { Program } from '../harness/program.js';

const WINDOW = 50;

export const programs: readonly Program[] = [
  {
    name: 'the five origins with the most late flights',
    prepare() {
      const flights = timetable();
      return {
        ours: () =>
          Lists.adapt(flights)
            .select((flight) => flight.delay > 15)
            .countBy((flight) => flight.origin)
            .topOccurrences(5)
            .collect(([, count]) => count)
            .take(5)
            .toArray(),
        'by hand'() {
          const counts = new Map<string, number>();
          for (const { delay, origin } of flights) if (delay > 15) counts.set(origin, (counts.get(origin) ?? 0) + 1);
          return [...counts]
            .sort((a, b) => b[1] - a[1])
            .slice(0, 5)
            .map(([, count]) => count);
        },
        lodash: () =>
          _(flights)
            .filter((flight) => flight.delay > 15)
            .countBy((flight) => flight.origin)
            .toPairs()
            .sortBy(([, count]) => -count)
            .take(5)
            .map(([, count]) => count)
            .value(),
      };
    },
  },
  {
    name: 'a sumBy for each group of a groupBy',
    prepare() {
      const flights = timetable();
      return {
        ours: () =>
          Lists.adapt(flights)
            .groupBy((flight) => flight.origin)
            .multiValuesView()
            .sumOf((rows) =>
              rows
                .sumBy(
                  (row) => row.destination,
                  (row) => row.distance,
                )
                .max(),
            ),
        'by hand'() {
          let total = 0;
          for (const rows of groupsOf(flights, (flight) => flight.origin).values()) {
            const sums = new Map<string, number>();
            for (const row of rows) sums.set(row.destination, (sums.get(row.destination) ?? 0) + row.distance);
            total += Math.max(...sums.values());
          }
          return total;
        },
        lodash: () =>
          _.sumBy(Object.values(_.groupBy(flights, (flight) => flight.origin)), (rows) =>
            _.max(
              _.map(
                _.groupBy(rows, (row) => row.destination),
                (route) => _.sumBy(route, (row) => row.distance),
              ),
            )!,
          ),
      };
    },
  },
  {
    name: 'the busiest route, grouped by a pair',
    prepare() {
      const flights = timetable();
      const routeOf = (flight: DatedFlight): string => `${flight.origin}-${flight.destination}`;
      return {
        ours: () =>
          Lists.adapt(flights)
            .groupBy((flight) => Tuples.pair(flight.origin, flight.destination))
            .multiValuesView()
            .maxBy((rows) => rows.size())
            .size(),
        'by hand': () =>
          [...groupsOf(flights, routeOf).values()].reduce((most, rows) => Math.max(most, rows.length), 0),
        lodash: () => _.maxBy(Object.values(_.groupBy(flights, routeOf)), (rows) => rows.length)!.length,
      };
    },
  },
  {
    name: 'the three longest delays of each day',
    prepare() {
      const flights = timetable();
      const dayOf = (flight: DatedFlight): string => flight.date.slice(0, 10);
      return {
        ours: () =>
          Lists.adapt(flights)
            .groupBy(dayOf)
            .multiValuesView()
            .flatCollect((rows) => rows.topBy(3, (row) => row.delay))
            .sumOf((row) => row.delay),
        'by hand': () =>
          [...groupsOf(flights, dayOf).values()]
            .flatMap((rows) => rows.sort((a, b) => b.delay - a.delay).slice(0, 3))
            .reduce((sum, row) => sum + row.delay, 0),
        lodash: () =>
          _(flights)
            .groupBy(dayOf)
            .flatMap((rows) =>
              _.take(
                _.sortBy(rows, (row) => -row.delay),
                3,
              ),
            )
            .sumBy((row) => row.delay),
      };
    },
  },
  {
    name: 'a page of a table sorted by three keys',
    prepare() {
      const flights = timetable();
      return {
        ours: () =>
          Lists.adapt(flights)
            .toSortedListBy((flight) => [flight.origin, flight.destination, -flight.delay])
            .subList(100, 120)
            .toArray(),
        'by hand': () =>
          [...flights]
            .sort(
              (a, b) =>
                compareText(a.origin, b.origin) || compareText(a.destination, b.destination) || b.delay - a.delay,
            )
            .slice(100, 120),
        lodash: () => _.orderBy(flights, ['origin', 'destination', 'delay'], ['asc', 'asc', 'desc']).slice(100, 120),
      };
    },
  },
  {
    name: '400 short chains over subLists',
    prepare() {
      const flights = timetable();
      const starts = _.range(0, flights.length, WINDOW);
      return {
        ours() {
          const list = Lists.adapt(flights);
          return starts.map((start) =>
            list
              .subList(start, start + WINDOW)
              .select((flight) => flight.delay > 0)
              .collect((flight) => flight.distance)
              .injectInto(0, (sum, distance) => sum + distance),
          );
        },
        'by hand': () =>
          starts.map((start) =>
            flights
              .slice(start, start + WINDOW)
              .filter((flight) => flight.delay > 0)
              .map((flight) => flight.distance)
              .reduce((sum, distance) => sum + distance, 0),
          ),
      };
    },
  },
  {
    name: 'long and short flights compared',
    prepare() {
      const flights = timetable();
      const isLong = (flight: DatedFlight): boolean => flight.distance > 1000;
      return {
        ours() {
          const halves = Lists.adapt(flights).partition(isLong);
          return [halves.getSelected(), halves.getRejected()].map((rows) => [
            rows
              .collect((row) => row.destination)
              .distinct()
              .size(),
            rows.sumOf((row) => row.delay) / rows.size(),
            rows.toSortedListBy((row) => row.delay).get(rows.size() >> 1).delay,
          ]);
        },
        'by hand': () =>
          [flights.filter(isLong), flights.filter((flight) => !isLong(flight))].map((rows) => [
            new Set(rows.map((row) => row.destination)).size,
            rows.reduce((sum, row) => sum + row.delay, 0) / rows.length,
            rows.sort((a, b) => a.delay - b.delay)[rows.length >> 1].delay,
          ]),
        lodash: () =>
          _.partition(flights, isLong).map((rows) => [
            _.uniq(_.map(rows, (row) => row.destination)).length,
            _.meanBy(rows, (row) => row.delay),
            _.sortBy(rows, (row) => row.delay)[rows.length >> 1].delay,
          ]),
      };
    },
  },
];
