import { createRoot } from 'react-dom/client';
import { Board } from './board.js';
import { fetchFlights } from './server.js';

const root = createRoot(document.getElementById('root')!);
fetchFlights().then(
  (rows) => root.render(<Board rows={rows} />),
  (error) => root.render(<p role="alert">{String(error)}</p>),
);
