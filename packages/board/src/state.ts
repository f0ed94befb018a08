import { reconcile, Stacks, type FromPlain, type ImmutableMap, type ImmutableStack } from '@rich-collections/impl';
import type { FlightData } from './server.js';

export type Flight = FromPlain<FlightData>;
export type Flights = ImmutableMap<number, Flight>;

/** Versions share nearly all their structure, so undo can simply keep them all. */
export interface State {
  readonly flights: Flights;
  readonly earlier: ImmutableStack<Flights>;
}

export type Action =
  | { type: 'delay'; id: number; minutes: number }
  | { type: 'cancel'; id: number }
  | { type: 'fetched'; rows: FlightData[] }
  | { type: 'undo' };

/** `reconcile` keeps each flight that has not changed, so the selectors and React work only on the others. */
function loaded(previous: Flights | undefined, rows: FlightData[]): Flights {
  return reconcile(previous, new Map(rows.map((row) => [row.id, row])));
}

export function initialState(rows: FlightData[]): State {
  return { flights: loaded(undefined, rows), earlier: Stacks.immutable.empty() };
}

function movedOn(state: State, flights: Flights): State {
  return flights === state.flights ? state : { flights, earlier: state.earlier.push(state.flights) };
}

export function reducer(state: State, action: Action): State {
  const { flights, earlier } = state;
  switch (action.type) {
    case 'delay': {
      const flight = flights.getOrThrow(action.id);
      return movedOn(state, flights.newWithKeyValue(action.id, flight.with({ delay: flight.delay + action.minutes })));
    }
    case 'cancel':
      return movedOn(state, flights.newWithoutKey(action.id));
    case 'fetched':
      return movedOn(state, loaded(flights, action.rows));
    case 'undo':
      return earlier.isEmpty() ? state : { flights: earlier.peek(), earlier: earlier.pop() };
  }
}
