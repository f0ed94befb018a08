import type { ImmutableList, MutableMap } from '@rich-collections/api';
import { Lists, Maps, PriorityQueues } from '@rich-collections/impl';
import type { Flight } from './datasets.js';

export interface Route {
  /** From the origin to the destination, both included. */
  readonly airports: ImmutableList<string>;
  readonly miles: number;
}

/** The route of fewest miles to each airport that can be reached from `origin`, nearest first, by Dijkstra's algorithm. */
export function shortestRoutes(flights: ImmutableList<Flight>, origin: string): MutableMap<string, Route> {
  const departures = flights.groupBy((flight) => flight.origin);
  const shortest = Maps.mutable.empty<string, Route>();
  const candidates = PriorityQueues.mutable.empty<Route>((a, b) => a.miles - b.miles);
  candidates.add({ airports: Lists.immutable.with(origin), miles: 0 });

  for (let route = candidates.poll(); route !== undefined; route = candidates.poll()) {
    const { airports, miles } = route;
    const airport = airports.at(-1);
    // A longer route to an airport stays in the queue and is skipped here, which is quicker than removing it.
    if (shortest.containsKey(airport)) continue;
    shortest.put(airport, route);
    for (const { destination, distance } of departures.get(airport)) {
      if (shortest.containsKey(destination)) continue;
      candidates.add({ airports: airports.newWith(destination), miles: miles + distance });
    }
  }
  return shortest;
}
