// Joins, group results, quantiles and the like keep the receiver's kind and form, on a union too.
import type * as api from '@rich-collections/api';
import { FastList, SortKeys, TreeSortedSet, Tuples } from '@rich-collections/impl';
import { exactly } from './exactly.js';

interface Flight {
  origin: string;
  delay: number;
  gate?: string | null;
}
interface Airport {
  iata: string;
  state: string | null;
}
type Row = api.Pair<Flight, Airport>;
type LeftRow = api.Pair<Flight, Airport | undefined>;

declare const flights: api.MutableList<Flight>;
declare const frozen: api.ImmutableSet<Flight>;
declare const lazy: api.LazyIterable<Flight>;
declare const byId: api.ImmutableMap<number, Flight>;
declare const either: api.MutableList<Flight> | api.ImmutableSet<Flight>;
declare const mixed: api.MutableList<string> | api.ImmutableList<number[]>;
declare const ints: api.ImmutableIntList;
declare const airports: Airport[];
const originOf = (flight: Flight) => flight.origin;
const codeOf = (airport: Airport) => airport.iata;

exactly<api.MutableList<{ state: string | null; p95: number }>>()(
  flights
    .innerJoin(
      airports,
      (flight) => flight.origin,
      (airport) => airport.iata,
    )
    .groupBy(([, airport]) => airport.state)
    .collectGroups((state, rows) => ({ state, p95: rows.quantileOf(0.95, ([flight]) => flight.delay) }))
    .toSortedListBy(({ state, p95 }) => [SortKeys.descending(p95), state]),
);

exactly<api.MutableList<LeftRow>>()(flights.leftJoin(airports, originOf, codeOf));
exactly<api.ImmutableList<Row>>()(frozen.innerJoin(new Set(airports), originOf, codeOf));
exactly<api.LazyIterable<LeftRow>>()(lazy.leftJoin(airports, originOf, codeOf));
exactly<api.ImmutableList<Row>>()(byId.innerJoin(airports, originOf, codeOf));
exactly<api.MutableList<api.Pair<Flight, Flight>>>()(flights.innerJoin(byId, originOf, originOf));
exactly<api.MutableList<LeftRow> | api.ImmutableList<LeftRow>>()(
  either.leftJoin(
    airports,
    (f) => f.origin,
    (a) => a.iata,
  ),
);
exactly<api.MutableList<api.Pair<string, number>> | api.ImmutableList<api.Pair<number[], number>>>()(
  mixed.innerJoin(
    [1],
    (each) => each.length,
    (n) => n,
  ),
);
// Either key may be missing, or compound.
flights.innerJoin(airports, (flight) => flight.gate, codeOf);
flights.innerJoin(airports, originOf, (airport) => airport.state);
flights.innerJoin(
  airports,
  (flight) => Tuples.pair(flight.origin, 1),
  (airport) => Tuples.pair(airport.state, 1),
);
// Their types need only overlap, part by part.
declare function giving<Key>(): () => Key;
flights.innerJoin(airports, giving<api.Pair<number, string>>(), giving<api.Pair<1 | 2, string | null>>());
flights.leftJoin(airports, giving<api.Pair<1 | 2, string | null>>(), giving<api.Pair<number, string>>());
flights.innerJoin(airports, giving<'a' | 'b'>(), giving<'b' | 'c'>());
flights.innerJoin(airports, giving<number>(), giving<number | string>());
flights.innerJoin(
  airports,
  giving<api.ValueRecord<{ a: 1; b?: string }>>(),
  giving<api.ValueRecord<{ a: number; b: string }>>(),
);
export const joinedBy = <Key>(key: () => Key) => flights.innerJoin(airports, key, key);
// @ts-expect-error The parts are swapped.
flights.innerJoin(airports, giving<api.Pair<number, string>>(), giving<api.Pair<string, number>>());
// @ts-expect-error An array never equals a pair.
flights.innerJoin(airports, giving<api.Pair<number, string>>(), giving<[number, string]>());
// @ts-expect-error A field has another name.
flights.innerJoin(airports, giving<api.ValueRecord<{ a: number }>>(), giving<api.ValueRecord<{ b: number }>>());
// @ts-expect-error A string never equals a number.
flights.innerJoin(airports, (flight: Flight) => flight.delay, codeOf);

exactly<api.MutableList<string>>()(flights.collectNotNull((flight) => flight.gate));
exactly<api.ImmutableSet<string>>()(frozen.collectNotNull((flight) => flight.gate));
exactly<api.LazyIterable<number>>()(lazy.collectNotNull((flight) => flight.gate?.length));
exactly<api.ImmutableList<string>>()(byId.collectNotNull((flight) => flight.gate));
exactly<api.MutableList<string> | api.ImmutableSet<string>>()(either.collectNotNull((flight) => flight.gate));
exactly<api.MutableList<number> | api.ImmutableList<number>>()(mixed.collectNotNull((each) => each.length || null));
exactly<Set<string>>()(flights.collectNotNull((flight) => flight.gate, new Set<string>()));

exactly<number>()(either.quantileOf(0.5, (flight) => flight.delay));
exactly<number>()(mixed.medianOf((each) => each.length));
// @ts-expect-error Only numbers can be interpolated.
flights.medianOf(originOf);

exactly<api.ImmutableIntList>()(ints.pipe((self) => self));
exactly<typeof either>()(either.pipe((self) => self));
exactly<typeof byId>()(byId.pipe((self) => self));
exactly<FastList<number>>()(FastList.newListWith(1).pipe((self) => self));
declare function late<C extends api.RichIterable<Flight>>(some: C): C;
declare function firstOf<T>(some: api.RichIterable<T>): T;
exactly<api.ImmutableSet<Flight>>()(frozen.pipe(late));
exactly<Flight>()(lazy.pipe(firstOf));
// @ts-expect-error A set is no list.
frozen.pipe((list: api.ListIterable<Flight>) => list);

exactly<api.ImmutableList<api.ImmutableSet<Flight>>>()(frozen.chunkWhile((a, b) => a.delay < b.delay));
exactly<api.LazyIterable<api.MutableList<Flight>>>()(lazy.chunkWhile((a, b) => a.delay < b.delay));
exactly<api.MutableList<api.MutableList<Flight>> | api.ImmutableList<api.ImmutableSet<Flight>>>()(
  either.chunkWhile((a, b) => a.delay < b.delay),
);
// @ts-expect-error A promise is always truthy.
flights.chunkWhile(async () => true);
exactly<typeof either>()(
  either
    .takeLast(1)
    .dropLast(1)
    .distinctBy((flight) => flight.origin),
);
exactly<typeof lazy>()(lazy.takeLast(1).dropLast(1));
exactly<typeof byId>()(byId.takeLast(1).dropLast(1));
exactly<api.ImmutableIntList>()(ints.takeLast(2).newWithMoved(0, 1));

exactly<number>()(flights.binarySearchBy('ORD', (flight) => flight.origin));
exactly<number>()(flights.binarySearchBy(['ORD', 1], (flight) => [flight.origin, flight.delay]));
exactly<number>()(mixed.binarySearchBy(1, (each) => each.length));
exactly<number>()(flights.binarySearchBy(SortKeys.descending(5), (flight) => SortKeys.descending(flight.delay)));
// @ts-expect-error The key is not of the function's type.
flights.binarySearchBy(1, originOf);
// @ts-expect-error Only an immutable list has it.
flights.newWithMoved(0, 1);

declare const sets: api.ImmutableSortedSet<number> | api.ImmutableIntSet;
declare const anySet: api.SetIterable<number>;
exactly<typeof sets>()(sets.newWithToggled(1));
exactly<api.ImmutableSetIterable<number>>()(anySet.toImmutable().newWithToggled(1));

declare const totals: api.MutableMap<string, number> | api.MutableSortedMap<string, number>;
declare const versions: api.ImmutableBiMap<number, number> | api.ImmutableIntIntMap;
exactly<void>()(totals.mergeAll(new Map([['a', 1]]), (old, incoming) => old + incoming));
exactly<typeof versions>()(versions.newWithAllMerged([[1, 2]], Math.max));
exactly<typeof versions>()(versions.newWithUpdatedValueIfPresent(1, (n) => n + 1));
// @ts-expect-error The result is a value.
totals.mergeAll([], () => 'text');

declare const sortedMap: api.MutableSortedMap<string, number>;
exactly<api.Pair<string, number> | undefined>()(sortedMap.headMap('m').pollLastEntry());
exactly<string | undefined>()(sortedMap.keySet().pollFirst());
exactly<number | undefined>()(TreeSortedSet.newSetWith(1, 2).pollLast());
// @ts-expect-error Only a mutable map has it.
sortedMap.toImmutable().pollFirstEntry();

declare const groups: api.MutableListMultimap<string, number> | api.ImmutableSortedSetMultimap<string, number>;
declare const anyGroups: api.Multimap<string, number>;
exactly<api.MutableMap<string, number> | api.ImmutableMap<string, number>>()(
  groups.collectGroups((key, values) => key.length + values.get(0)),
);
exactly<api.MapIterable<string, api.RichIterable<number>>>()(anyGroups.collectGroups((_, values) => values));
exactly<api.ImmutableMap<string, api.ImmutableSet<Flight>>>()(
  frozen.groupBy(originOf).collectGroups((_, rows) => rows),
);
exactly<typeof groups>()(groups.pipe((self) => self));
exactly<Record<string, number[]>>()(groups.toObject());
exactly<Record<string, number>>()(either.countBy(originOf).toObject());
