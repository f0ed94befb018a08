import { useMemo, useReducer, useState, useTransition, type ReactNode } from 'react';
import { AirportList } from './airport-list.js';
import { FlightTable } from './flight-table.js';
import { perAirport, worstFirst } from './selectors.js';
import { fetchFlights, type FlightData } from './server.js';
import { initialState, reducer } from './state.js';

const THRESHOLDS = [1, 15, 60, 120, 240];

export function Board({ rows }: { rows: FlightData[] }): ReactNode {
  const [{ flights, earlier }, dispatch] = useReducer(reducer, rows, initialState);
  const [minutes, setMinutes] = useState(15);
  const [airport, setAirport] = useState<string>();
  const [failure, setFailure] = useState<string>();
  const [isFetching, startFetching] = useTransition();

  // `useMemo` keeps the selectors, not their results: a new filter makes a new selector, and an edit only calls it.
  const delayed = useMemo(() => worstFirst(minutes, airport), [minutes, airport])(flights);
  const counts = useMemo(() => perAirport(minutes), [minutes])(flights);

  async function refetch(): Promise<void> {
    try {
      dispatch({ type: 'fetched', rows: await fetchFlights() });
      setFailure(undefined);
    } catch (error) {
      setFailure(String(error));
    }
  }

  return (
    <>
      <header>
        <div>
          <h1>Delay board</h1>
          <p role="status" className="muted">
            {delayed.size().toLocaleString('en')} of {flights.size().toLocaleString('en')} flights
            {airport && `, from ${airport}`}. A row flashes when React renders it.
          </p>
          {failure && <p role="alert">{failure}</p>}
        </div>
        <label>
          Late by{' '}
          <select value={minutes} onChange={(event) => setMinutes(Number(event.target.value))}>
            {THRESHOLDS.map((each) => (
              <option key={each} value={each}>
                {each} min or more
              </option>
            ))}
          </select>
        </label>
        <button disabled={earlier.isEmpty()} onClick={() => dispatch({ type: 'undo' })}>
          Undo
        </button>
        <button
          disabled={isFetching}
          onClick={() => startFetching(refetch)}
          title="Replaces your edits with the server's data"
        >
          Refetch
        </button>
      </header>
      <AirportList counts={counts} chosen={airport} choose={setAirport} />
      <FlightTable flights={delayed} dispatch={dispatch} />
    </>
  );
}
