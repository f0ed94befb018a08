import { Lists, Maps, SortedMaps } from '@rich-collections/impl';
import * as Im from 'immutable';
import { BTree } from '../harness/btree.js';
import { randomIntegers, timetable } from '../harness/data.js';
import type { Program } from '../harness/program.js';

export const programs: readonly Program[] = [
  {
    name: 'an order book: puts, removals and short subMap sums',
    prepare() {
      const prices = randomIntegers(20_000, 5000);
      return {
        ours() {
          const book = SortedMaps.mutable.empty<number, number>();
          let depth = 0;
          prices.forEach((price, i) => {
            if (i % 4 === 3) book.removeKey(price);
            else book.put(price, i % 100);
            if (i % 5 === 0) depth += book.subMap(price, price + 20).sumOf((volume) => volume);
          });
          return depth;
        },
        'sorted-btree'() {
          const book = new BTree<number, number>(undefined, (a, b) => a - b);
          let depth = 0;
          prices.forEach((price, i) => {
            if (i % 4 === 3) book.delete(price);
            else book.set(price, i % 100);
            if (i % 5 === 0) book.forRange(price, price + 20, false, (_, volume) => void (depth += volume));
          });
          return depth;
        },
      };
    },
  },
  {
    name: '5,000 edits of an immutable table, with a history',
    prepare() {
      const flights = timetable();
      const rows = flights.map((flight, id) => [`flight ${id}`, flight] as const);
      const edited = randomIntegers(5000, rows.length).map((index) => rows[index][0]);
      return {
        ours() {
          let table = Maps.immutable.withAll(rows);
          let history = Lists.immutable.with(table);
          for (const id of edited) {
            table = table.newWithKeyValue(id, { ...table.get(id)!, delay: 0 });
            history = history.newWith(table);
          }
          return [history.get(2500), table].map((each) => each.count((flight) => flight.delay > 0));
        },
        'Immutable.js'() {
          let table = Im.Map(rows);
          let history = Im.List([table]);
          for (const id of edited) {
            table = table.set(id, { ...table.get(id)!, delay: 0 });
            history = history.push(table);
          }
          return [history.get(2500)!, table].map((each) => each.count((flight) => flight.delay > 0));
        },
      };
    },
  },
  {
    name: 'running totals in a map, through a lazy chain',
    prepare() {
      const flights = timetable();
      return {
        ours() {
          const miles = Maps.mutable.empty<string, number>();
          Lists.adapt(flights)
            .asLazy()
            .reject((flight) => flight.delay > 60)
            .forEach((flight) =>
              miles.updateValue(
                flight.origin,
                () => 0,
                (sum) => sum + flight.distance,
              ),
            );
          return miles
            .selectKeysValues((_, sum) => sum > 100_000)
            .keysView()
            .toSortedList()
            .toArray();
        },
        'by hand'() {
          const miles = new Map<string, number>();
          flights
            .filter((flight) => flight.delay <= 60)
            .forEach((flight) => miles.set(flight.origin, (miles.get(flight.origin) ?? 0) + flight.distance));
          return [...miles]
            .filter(([, sum]) => sum > 100_000)
            .map(([origin]) => origin)
            .sort();
        },
      };
    },
  },
];
