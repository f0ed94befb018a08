import { Lists } from '@rich-collections/impl';
import { readDataset, type Flight } from '../src/datasets.js';
import { shortestRoutes } from '../src/shortest-routes.js';

const flights = readDataset<Flight>('flights-20k.json');

/** Bellman and Ford's search, which needs no queue: try every flight until none shortens a route. */
function fewestMiles(origin: string): Map<string, number> {
  const miles = new Map([[origin, 0]]);
  for (let hasShortened = true; hasShortened;) {
    hasShortened = false;
    for (const flight of flights) {
      const total = (miles.get(flight.origin) ?? Infinity) + flight.distance;
      if (total >= (miles.get(flight.destination) ?? Infinity)) continue;
      miles.set(flight.destination, total);
      hasShortened = true;
    }
  }
  return miles;
}

const milesOfLeg = new Map(flights.map((flight) => [`${flight.origin} ${flight.destination}`, flight.distance]));

describe.each(['ORD', 'HNL', 'BGR', 'BRW', 'SJU'])('the shortest routes from %s', (origin) => {
  const routes = [...shortestRoutes(Lists.immutable.withAll(flights), origin).entries()];

  it('are as long as a search without a queue finds, nearest first', () => {
    expect(routes.length).toBeGreaterThan(200);
    expect(new Map(routes.map(([airport, { miles }]) => [airport, miles]))).toEqual(fewestMiles(origin));
    expect(routes).toEqual(routes.toSorted(([, a], [, b]) => a.miles - b.miles));
  });

  it('are chains of real flights', () => {
    for (const [destination, { airports, miles }] of routes) {
      const stops = airports.toArray();
      const flown = stops.slice(1).reduce((sum, stop, i) => sum + milesOfLeg.get(`${stops[i]} ${stop}`), 0);
      expect([stops[0], stops.at(-1), flown]).toEqual([origin, destination, miles]);
    }
  });
});

it('reaches only the origin from an airport without departures', () => {
  const routes = shortestRoutes(Lists.immutable.withAll(flights), 'nowhere');
  expect(routes.toArray()).toEqual([{ airports: Lists.immutable.with('nowhere'), miles: 0 }]);
});
