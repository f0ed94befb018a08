// A user's generic helper gives what the method would give on its argument.
import type * as api from '@rich-collections/api';
import type { GroupedOf, MappedOf, Partition, PartOf, RichIterable, SameOf } from '@rich-collections/api';
import { FastList } from '@rich-collections/impl';
import type { Ref, UnwrapRef } from 'vue';
import { exactly } from './exactly.js';

interface Flight {
  origin: string;
  delay: number;
}
interface Cargo extends Flight {
  tons: number;
}
declare const set: api.ImmutableSet<Flight>;
declare const list: api.MutableList<Flight>;
declare const lazy: api.LazyIterable<Flight>;
declare const bag: api.MutableBag<Flight>;
declare const sorted: api.ImmutableSortedSet<Flight>;
declare const map: api.ImmutableMap<string, Flight>;
declare const cargo: api.ImmutableList<Cargo>;
declare const some: RichIterable<Flight>;
declare const either: typeof set | typeof list;
declare const isLate: (flight: Flight) => boolean;
declare const isCargo: (flight: Flight) => flight is Cargo;

// With no annotation.
function late<C extends RichIterable<Flight>>(flights: C) {
  return flights.select((flight) => flight.delay > 15);
}
exactly<api.ImmutableSet<Flight>>()(late(set));
exactly<api.MutableList<Flight>>()(late(list));
exactly<api.MutableList<Flight>>()(late(new FastList<Flight>()));
exactly<api.LazyIterable<Flight>>()(late(lazy));
exactly<api.MutableBag<Flight>>()(late(bag));
exactly<api.ImmutableSortedSet<Flight>>()(late(sorted));
exactly<api.ImmutableList<Flight>>()(late(map));
exactly<api.ImmutableList<Cargo>>()(late(cargo));
exactly<RichIterable<Flight>>()(late(some));
exactly<typeof either>()(late(either));
exactly<api.ImmutableSet<Flight>>()(set.pipe(late).pipe(late));
exactly<api.LazyIterable<Flight>>()(lazy.pipe(late).take(3));
// @ts-expect-error The result is immutable.
late(set).add({ origin: 'ORD', delay: 0 });

function everyWay<C extends RichIterable<Flight>>(flights: C) {
  return {
    rejected: flights.reject(isLate),
    narrowed: flights.select(isCargo),
    collected: flights.collect((flight) => flight.origin),
    flattened: flights.flatCollect((flight) => [flight.delay]),
    grouped: flights.groupBy((flight) => flight.origin),
    halves: flights.partition(isLate),
    narrowedHalves: flights.partition(isCargo),
    twoSteps: flights.select(isLate).collect((flight) => flight.delay),
    threeSteps: flights.reject(isLate).collect(String).groupBy(Number),
    nested: late(late(flights)),
  };
}
const ofSet = everyWay(set);
exactly<api.ImmutableSet<Flight>>()(ofSet.rejected);
exactly<api.ImmutableSet<Cargo>>()(ofSet.narrowed);
exactly<api.ImmutableSet<string>>()(ofSet.collected);
exactly<api.ImmutableSet<number>>()(ofSet.flattened);
exactly<api.ImmutableSetMultimap<string, Flight>>()(ofSet.grouped);
exactly<Partition<api.ImmutableSet<Flight>>>()(ofSet.halves);
exactly<api.ImmutableSet<Cargo>>()(ofSet.narrowedHalves.selected);
exactly<api.ImmutableSet<number>>()(ofSet.twoSteps);
exactly<api.ImmutableSetMultimap<number, string>>()(ofSet.threeSteps);
exactly<api.ImmutableSet<Flight>>()(ofSet.nested);
exactly<api.ImmutableList<number>>()(everyWay(sorted).twoSteps);
exactly<api.LazyIterable<number>>()(everyWay(lazy).twoSteps);
exactly<Partition<api.MutableList<Flight>>>()(everyWay(lazy).halves);

function present<T, C extends RichIterable<T>>(values: C, keep: (each: T) => boolean) {
  return values.select(keep);
}
exactly<api.MutableBag<Flight>>()(present(bag, isLate));

// With the return type written, which also serves a method that does not follow `C` by itself, such as `take`.
function worst<C extends api.OrderedIterable<Flight>>(flights: C): SameOf<C> {
  return flights.select(isLate).reject(isCargo).take(3);
}
function origins<C extends RichIterable<Flight>>(flights: C): MappedOf<C, string> {
  return flights.select(isLate).collect((flight) => flight.origin);
}
function byOrigin<C extends RichIterable<Flight>>(flights: C): GroupedOf<C, string> {
  return late(flights).groupBy((flight) => flight.origin);
}
function halves<C extends RichIterable<Flight>>(flights: C): Partition<PartOf<C>> {
  return flights.partition(isLate);
}
exactly<api.LazyIterable<Flight>>()(worst(lazy));
exactly<api.MutableBag<string>>()(bag.pipe(origins));
exactly<api.ImmutableListMultimap<string, Cargo>>()(byOrigin(cargo));
exactly<api.MutableList<Flight>>()(halves(list).rejected);

function wrongElements<C extends RichIterable<Flight>>(flights: C): MappedOf<C, string> {
  // @ts-expect-error These are numbers.
  return flights.collect((flight) => flight.delay);
}

// Inside a helper, the result serves wherever that of the constraint would, and can be replaced by one.
declare function firstOf<T>(values: RichIterable<T>): T;
async function inside<C extends RichIterable<Flight>, L extends api.MutableList<Flight>>(flights: C, mutable: L) {
  let kept = flights.select(isLate);
  if (kept.notEmpty()) kept = kept.reject(isCargo);
  else kept = some;
  let copy = mutable.select(isLate);
  if (copy.isEmpty()) copy = list;
  copy.add(firstOf(kept));
  let groups = flights.groupBy((flight) => flight.origin);
  if (groups.isEmpty()) groups = list.groupBy(String);
  exactly<number>()(groups.size());
  const sizes: RichIterable<'short' | 'long'> = flights.collect((flight) => (flight.delay > 9 ? 'long' : 'short'));
  exactly<Flight[]>()([...flights.select(isLate)]);
  exactly<Flight>()(firstOf(flights.select(isLate)));
  exactly<Flight | undefined>()((await flights.select(isLate)).getFirst());
  for (const flight of flights.select(isLate)) exactly<Flight>()(flight);
}

// A receiver whose type has lost the table of results.
declare const picked: Pick<api.MutableList<Flight>, 'select' | 'collect'>;
declare const reactive: UnwrapRef<Ref<{ flights: api.MutableList<Flight> }>>;
declare const frozen: Readonly<api.MutableList<Flight>>;
exactly<api.MutableList<Flight>>()(picked.select(isLate));
exactly<api.MutableList<string>>()(picked.collect(String));
exactly<api.MutableList<Flight>>()(reactive.flights.select(isLate));
exactly<api.MutableList<string>>()(frozen.collect(String));

// The names of an array's members stay free for a user's class, and are errors on ours.
class Arrayish extends FastList<number> {
  readonly length = 0;
  map(): void {}
  filter(): void {}
}
const arrayish: api.MutableList<number> = new Arrayish();
// @ts-expect-error It is size().
list.length;
// @ts-expect-error It is collect.
list.map;

// The overloads of `collect` that only shape its error are not chosen for a callback that gives `any`.
const loose: api.MutableList<number> = list.collect((flight) => JSON.parse(flight.origin));
function parsed<C extends RichIterable<Flight>>(flights: C): RichIterable<number> {
  return flights.collect((flight) => JSON.parse(flight.origin));
}
