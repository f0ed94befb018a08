import { Lists, Tuples } from '@rich-collections/impl';
import initSqlJs, { type Database } from 'sql.js';
import { readDataset, type Flight } from '../src/datasets.js';
import * as reports from '../src/reports.js';

/** SQL for `percentile_cont`, which this build of SQLite lacks. */
function percentile(q: number, column: string) {
  const sorted = `json_group_array(${column} ORDER BY ${column}) FILTER (WHERE ${column} IS NOT NULL)`;
  const place = `${q} * (count(${column}) - 1)`;
  const index = `CAST(${place} AS INTEGER)`;
  const low = `(${sorted} ->> ${index})`;
  const high = `coalesce(${sorted} ->> (${index} + 1), ${low})`;
  return `${low} + (${high} - ${low}) * (${place} - ${index})`;
}

// Where a chain keeps the order of the data among ties, the query orders them by rowid.
const QUERIES: Record<keyof typeof reports, string> = {
  busiestRoutes: `
    SELECT origin, destination, flights FROM (
      SELECT origin, destination, count(*) AS flights, min(rowid) AS seen, rank() OVER (ORDER BY count(*) DESC) AS place
      FROM flights GROUP BY origin, destination)
    WHERE place <= 10 ORDER BY place, seen`,

  delaysByState: `
    SELECT state, ${percentile(0.5, 'delay')} AS median, ${percentile(0.95, 'delay')} AS p95
    FROM flights JOIN airports ON origin = iata
    GROUP BY state HAVING count(*) >= 100 ORDER BY p95 DESC, state`,

  hawaiianDepartures: `
    SELECT name, count(origin) AS departures FROM airports LEFT JOIN flights ON iata = origin
    WHERE state = 'HI' GROUP BY iata ORDER BY departures DESC, name`,

  worstOfEachMonth: `
    SELECT date, delay, distance, origin, destination FROM (
      SELECT *, row_number() OVER (PARTITION BY substr(date, 1, 7) ORDER BY delay DESC, rowid) AS place FROM flights)
    WHERE place <= 3 ORDER BY substr(date, 1, 7), place`,

  lateByMonth: `
    SELECT origin, sum(date LIKE '2001/01%') AS "2001/01", sum(date LIKE '2001/02%') AS "2001/02",
      sum(date LIKE '2001/03%') AS "2001/03", count(*) AS total
    FROM flights WHERE delay > 15 GROUP BY origin ORDER BY total DESC, min(rowid) LIMIT 10`,

  // The flights of a streak all have the same number of punctual flights before them.
  lateStreaks: `
    SELECT origin, min(date) AS since, count(*) AS flights FROM (
      SELECT *, sum(delay <= 15) OVER (PARTITION BY origin ORDER BY rowid) AS punctual FROM flights)
    WHERE delay > 15 GROUP BY origin, punctual HAVING count(*) >= 5 ORDER BY flights DESC, since`,

  lopsidedRoutes: `
    WITH routes AS (
      SELECT origin, destination, ${percentile(0.5, 'delay')} AS delay
      FROM flights GROUP BY origin, destination HAVING count(*) >= 20)
    SELECT out.origin AS "from", out.destination AS "to", out.delay - back.delay AS gap
    FROM routes AS out JOIN routes AS back ON (out.origin, out.destination) = (back.destination, back.origin)
    WHERE gap >= 5 ORDER BY gap DESC, "from", "to"`,

  genres: `
    SELECT "Major Genre" AS genre, count(*) AS movies, sum("Worldwide Gross") AS gross, avg("IMDB Rating") AS averageRating,
      (SELECT Title FROM movies AS other WHERE other."Major Genre" IS movies."Major Genre"
        ORDER BY "IMDB Rating" DESC NULLS LAST, rowid LIMIT 1) AS bestRated
    FROM movies GROUP BY genre ORDER BY gross DESC`,

  directors: `
    SELECT Director AS director, ${percentile(0.5, '"IMDB Rating"')} AS median FROM movies WHERE Director IS NOT NULL
    GROUP BY Director HAVING count("IMDB Rating") >= 10 ORDER BY median DESC, director`,

  westerns: `
    SELECT Title AS title, "Rotten Tomatoes Rating" AS critics, "IMDB Rating" AS audience FROM movies
    WHERE "Major Genre" = 'Western' ORDER BY critics DESC NULLS LAST, audience DESC NULLS LAST, rowid`,
};

let database: Database;

function load(table: string, file: string) {
  const rows = readDataset<object>(file);
  const columns = Object.keys(rows[0]).map((name) => `value ->> '${name}' AS "${name}"`);
  database.run(`CREATE TABLE ${table} AS SELECT ${columns} FROM json_each(?)`, [JSON.stringify(rows)]);
}

function rowsOf(query: string) {
  const [{ columns, values }] = database.exec(query);
  return values.map((row) => Object.fromEntries(columns.map((name, i) => [name, row[i]])));
}

beforeAll(async () => {
  database = new (await initSqlJs()).Database();
  load('flights', 'flights-20k.json');
  load('airports', 'airports.csv');
  load('movies', 'movies.json');
}, 60_000);

afterAll(() => database.close());

it.each(Object.entries(reports))('%s has the rows that SQLite gives, in its order', (name, report) => {
  const expected = rowsOf(QUERIES[name]);
  expect(expected.length).toBeGreaterThan(5);
  expect(report.toArray()).toEqual(expected);
});

it('gives the independently computed totals of the 20,000 flights', () => {
  const flights = Lists.immutable.withAll(readDataset<Flight>('flights-20k.json'));
  const { selected: late } = flights.partition((flight) => flight.delay > 15);
  expect([flights.size(), late.size(), late.sumOf((flight) => flight.distance)]).toEqual([20_000, 4349, 3_299_000]);
  expect(flights.groupBy((flight) => flight.origin).sizeDistinct()).toBe(220);
  expect(
    flights
      .collect((flight) => Tuples.pair(flight.origin, flight.destination))
      .toSet()
      .size(),
  ).toBe(2977);
  expect(`${late.countBy((flight) => flight.origin).topOccurrences(3)}`).toBe('[DFW:269, ORD:254, LAX:202]');
  expect(late.maxBy((flight) => flight.delay)).toMatchObject({ delay: 522, origin: 'BMI', destination: 'ORD' });
});
