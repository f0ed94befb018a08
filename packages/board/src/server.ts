// Stands in for a server, with 20,000 flights of early 2001 from the US Bureau of Transportation Statistics.
import flightsUrl from '../../../node_modules/vega-datasets/data/flights-20k.json?url';

export interface FlightData {
  id: number;
  /** As in `2001/01/31 23:59`. */
  date: string;
  origin: string;
  destination: string;
  distance: number;
  /** In minutes. */
  delay: number;
}

/** Flights with a delay of at least this many minutes are still waiting, and lose one more between two requests. */
const STILL_WAITING = 500;

let requests = 0;

/** Every object is new each time, as from any real request, although few have changed. */
export async function fetchFlights(): Promise<FlightData[]> {
  const response = await fetch(flightsUrl);
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  const flights: Omit<FlightData, 'id'>[] = await response.json();
  const waited = requests++;
  return flights.map((flight, id) => ({
    ...flight,
    id,
    delay: flight.delay + (flight.delay >= STILL_WAITING ? waited : 0),
  }));
}
