import { Deques, Lists, Maps, PriorityQueues, Sets } from '@rich-collections/impl';
import TinyQueue from 'tinyqueue';
import { timetable } from '../harness/data.js';
import { groupsOf } from '../harness/plain-code.js';
import type { Program } from '../harness/program.js';

const HUBS = ['ORD', 'DFW', 'ATL', 'LAX', 'SEA'];

interface Stop {
  readonly airport: string;
  readonly miles: number;
}

export const programs: readonly Program[] = [
  {
    name: 'breadth-first search from five airports',
    prepare() {
      const flights = timetable();
      return {
        ours() {
          const departures = Lists.adapt(flights).groupBy((flight) => flight.origin);
          return HUBS.map((hub) => {
            const seen = Sets.mutable.with(hub);
            const waiting = Deques.mutable.with(hub);
            while (waiting.notEmpty()) {
              for (const { destination } of departures.get(waiting.removeFirst())) {
                if (seen.add(destination)) waiting.addLast(destination);
              }
            }
            return seen.size();
          });
        },
        'by hand'() {
          const departures = groupsOf(flights, (flight) => flight.origin);
          return HUBS.map((hub) => {
            const seen = new Set([hub]);
            const waiting = [hub];
            while (waiting.length > 0) {
              for (const { destination } of departures.get(waiting.shift()!) ?? []) {
                if (seen.has(destination)) continue;
                seen.add(destination);
                waiting.push(destination);
              }
            }
            return seen.size;
          });
        },
      };
    },
  },
  {
    name: 'shortest routes from five airports',
    prepare() {
      const flights = timetable();
      const byMiles = (a: Stop, b: Stop): number => a.miles - b.miles;
      return {
        ours() {
          const departures = Lists.adapt(flights).groupBy((flight) => flight.origin);
          return HUBS.map((hub) => {
            const shortest = Maps.mutable.with(hub, 0);
            const queue = PriorityQueues.mutable.withAll([{ airport: hub, miles: 0 }], byMiles);
            for (let stop = queue.poll(); stop !== undefined; stop = queue.poll()) {
              const { airport, miles } = stop;
              if (miles > shortest.get(airport)!) continue;
              departures.get(airport).forEach(({ destination, distance }) => {
                if (miles + distance >= shortest.getIfAbsentValue(destination, Infinity)) return;
                shortest.put(destination, miles + distance);
                queue.add({ airport: destination, miles: miles + distance });
              });
            }
            return shortest.max();
          });
        },
        tinyqueue() {
          const departures = groupsOf(flights, (flight) => flight.origin);
          return HUBS.map((hub) => {
            const shortest = new Map([[hub, 0]]);
            const queue = new TinyQueue([{ airport: hub, miles: 0 }], byMiles);
            for (let stop = queue.pop(); stop !== undefined; stop = queue.pop()) {
              const { airport, miles } = stop;
              if (miles > shortest.get(airport)!) continue;
              departures.get(airport)?.forEach(({ destination, distance }) => {
                if (miles + distance >= (shortest.get(destination) ?? Infinity)) return;
                shortest.set(destination, miles + distance);
                queue.push({ airport: destination, miles: miles + distance });
              });
            }
            return Math.max(...shortest.values());
          });
        },
      };
    },
  },
];
