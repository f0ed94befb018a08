import type { ImmutableList } from '@rich-collections/impl';
import { memo, useState, type Dispatch, type ReactNode } from 'react';
import type { Action, Flight } from './state.js';
import { useRenderMark } from './use-render-mark.js';

const PAGE_SIZE = 50;

/** A flight that has not changed is the same object, so `memo` skips its row. */
const FlightRow = memo(function FlightRow({
  flight,
  dispatch,
}: {
  flight: Flight;
  dispatch: Dispatch<Action>;
}): ReactNode {
  const { id, date, origin, destination, distance, delay } = flight;
  return (
    <tr ref={useRenderMark<HTMLTableRowElement>()} data-flight={id}>
      <td className="muted">{date}</td>
      <th scope="row">
        {origin} → {destination}
      </th>
      <td className="number muted">{distance.toLocaleString('en')} mi</td>
      <td className="number delay">{delay} min</td>
      <td className="edits">
        <button onClick={() => dispatch({ type: 'delay', id, minutes: -15 })}>−15</button>
        <button onClick={() => dispatch({ type: 'delay', id, minutes: 15 })}>+15</button>
        <button onClick={() => dispatch({ type: 'cancel', id })}>Cancel</button>
      </td>
    </tr>
  );
});

export function FlightTable({
  flights,
  dispatch,
}: {
  flights: ImmutableList<Flight>;
  dispatch: Dispatch<Action>;
}): ReactNode {
  const [shown, setShown] = useState(PAGE_SIZE);
  return (
    <main>
      <table>
        <thead>
          <tr>
            <th>Departure</th>
            <th>Route</th>
            <th className="number">Distance</th>
            <th className="number">Delay</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {flights.take(shown).collect((flight) => (
            <FlightRow key={flight.id} flight={flight} dispatch={dispatch} />
          ))}
        </tbody>
      </table>
      {flights.isEmpty() && <p className="muted">No flight is that late.</p>}
      {flights.size() > shown && <button onClick={() => setShown(shown + PAGE_SIZE)}>Show more</button>}
    </main>
  );
}
