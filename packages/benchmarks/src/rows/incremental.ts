import { Incremental, Maps, type ImmutableList, type ImmutableMap } from '@rich-collections/impl';
import { createCollection, createLiveQueryCollection, gt } from '@tanstack/db';
import { randomIntegers, timetable, type DatedFlight } from '../harness/data.js';
import type { Contender, Row, Trial } from '../harness/row.js';
import { warmUp } from '../harness/samples.js';

interface Flight extends DatedFlight {
  readonly id: number;
}

/** How many flights are late, and which of those is the least late. */
type Answer = [count: number, first: number];

/** Replaces the flight that has this one's id, and answers afresh. */
type Editor = (flight: Flight) => Answer;

/** One edit is too brief for the clock. */
const EDITS_PER_ROUND = 20;

function flightsOf(copies: number): Flight[] {
  return Array.from({ length: copies }, timetable)
    .flat()
    .map((flight, id) => ({ id, ...flight }));
}

function mapOf(flights: readonly Flight[]): ImmutableMap<number, Flight> {
  return Maps.immutable.withAll(flights.entries());
}

function newSelector(): (flights: ImmutableMap<number, Flight>) => ImmutableList<Flight> {
  return Incremental.over<number, Flight>()
    .select((flight) => flight.delay > 0)
    .toImmutableSortedListBy((flight) => flight.delay);
}

function answerOf(late: ImmutableList<Flight>): Answer {
  return [late.size(), late.get(0).id];
}

function filterAndSort(flights: readonly Flight[]): Answer {
  const late = flights.filter((flight) => flight.delay > 0).sort((a, b) => a.delay - b.delay);
  return [late.length, late[0].id];
}

function selectorEditor(flights: readonly Flight[]): Editor {
  const late = newSelector();
  let map = mapOf(flights);
  late(map);
  return (flight) => answerOf(late((map = map.newWithKeyValue(flight.id, flight))));
}

function arrayEditor(flights: readonly Flight[]): Editor {
  const array = [...flights];
  return (flight) => {
    array[flight.id] = flight;
    return filterAndSort(array);
  };
}

/** Edits come through the sync interface, which spares the peer the transaction of an optimistic `update`. */
async function liveQueryEditor(flights: readonly Flight[]): Promise<Editor> {
  let update: (flight: Flight) => void;
  const source = createCollection<Flight, number>({
    getKey: (flight) => flight.id,
    sync: {
      sync({ begin, write, commit, markReady }) {
        const send = (type: 'insert' | 'update', values: readonly Flight[]): void => {
          begin();
          for (const value of values) write({ type, value });
          commit();
        };
        send('insert', flights);
        markReady();
        update = (flight) => send('update', [flight]);
      },
    },
  });
  const late = createLiveQueryCollection((query) =>
    query
      .from({ flight: source })
      .where(({ flight }) => gt(flight.delay, 0))
      .orderBy(({ flight }) => flight.delay),
  );
  // A query without a subscriber is shut down after a while.
  late.subscribeChanges(() => {});
  await late.preload();
  return (flight) => {
    update(flight);
    return [late.size, late.values().next().value!.id];
  };
}

/** Each contender makes the same seeded edits, a few in each round. Two in three of them make a flight late. */
function editing(flights: readonly Flight[], edit: Editor): Contender {
  let round = 0;
  return () =>
    randomIntegers(EDITS_PER_ROUND, flights.length, ++round).map((id) =>
      edit({ ...flights[id], delay: ((id + round) % 180) - 60 }),
    );
}

function warmUpSelectors(): void {
  warmUp(({ elements, predicate, measure, key }) => {
    const chosen = Incremental.over<number, unknown>().select(predicate);
    const selectors = [chosen.toImmutableSortedListBy(measure), chosen.countBy(key)];
    let map = Maps.immutable.withAll(elements.entries());
    for (const index of randomIntegers(100, elements.length)) {
      map = map.newWithKeyValue(index, elements[elements.length - 1 - index]);
      for (const selector of selectors) selector(map);
    }
    elements.filter(predicate).sort((a, b) => measure(a) - measure(b));
  });
}

async function editTrial(
  copies: number,
  peer: string,
  editorOf: (flights: Flight[]) => Editor | Promise<Editor>,
): Promise<Trial> {
  warmUpSelectors();
  const flights = flightsOf(copies);
  return {
    size: flights.length,
    ours: editing(flights, selectorEditor(flights)),
    peers: { [peer]: editing(flights, await editorOf(flights)) },
  };
}

function firstCallTrial(copies: number): Trial {
  warmUpSelectors();
  const flights = flightsOf(copies);
  const map = mapOf(flights);
  return {
    size: flights.length,
    ours: () => answerOf(newSelector()(map)),
    peers: { 'filter and sort': () => filterAndSort(flights) },
  };
}

export const rows: readonly Row[] = [1, 10].flatMap((copies): Row[] => {
  const selector = `selector of ${20 * copies},000 rows`;
  return [
    {
      name: `${selector}: ${EDITS_PER_ROUND} edits`,
      measure: 'time',
      prepare: (scale) => editTrial(copies * scale, 'filter and sort', arrayEditor),
    },
    {
      name: `${selector}: ${EDITS_PER_ROUND} edits, live query`,
      measure: 'time',
      prepare: (scale) => editTrial(copies * scale, '@tanstack/db', liveQueryEditor),
    },
    { name: `${selector}: first call`, measure: 'time', prepare: (scale) => firstCallTrial(copies * scale) },
  ];
});
