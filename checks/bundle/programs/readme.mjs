import { Lists } from '@rich-collections/impl';

const flights = Lists.immutable.with(
  { origin: 'ORD', delay: 40 },
  { origin: 'LAX', delay: 0 },
  { origin: 'ORD', delay: 25 },
);

const { selected: late } = flights.partition((flight) => flight.delay > 15);
for (const [airport, count] of late.countBy((flight) => flight.origin).topOccurrences(3)) console.log(airport, count);

console.log(flights.newWith({ origin: 'DFW', delay: 5 }).size(), flights.size());
