// Ten questions about real data, each answered by one chain. The test asks SQLite the same in SQL.
import { Lists, SortKeys, Tuples } from '@rich-collections/impl';
import { readDataset, type Airport, type Flight, type Movie } from './datasets.js';

const { descending, nullsFirst, nullsLast } = SortKeys;

const flights = Lists.immutable.withAll(readDataset<Flight>('flights-20k.json'));
const airports = Lists.immutable.withAll(readDataset<Airport>('airports.csv'));
const movies = Lists.immutable.withAll(readDataset<Movie>('movies.json'));

const delayOf = (flight: Flight): number => flight.delay;
const monthOf = (flight: Flight): string => flight.date.slice(0, 7);
const isLate = (flight: Flight): boolean => flight.delay > 15;
const ratingOf = (movie: Movie): number | null => movie['IMDB Rating'];

/** Which ten routes are flown most? A pair is a compound key, and routes that tie with the tenth come too. */
export const busiestRoutes = flights
  .countBy((flight) => Tuples.pair(flight.origin, flight.destination))
  .topOccurrences(10)
  .collect(([[origin, destination], count]) => ({ origin, destination, flights: count }));

/** Of the states with 100 departures or more, where are the bad delays longest? */
export const delaysByState = flights
  .innerJoin(
    airports,
    (flight) => flight.origin,
    (airport) => airport.iata,
  )
  .groupByAndCollect(
    ([, airport]) => airport.state,
    ([flight]) => flight,
  )
  .selectKeysMultiValues((_, departures) => departures.size() >= 100)
  .collectGroups((state, departures) => ({
    state,
    median: departures.medianOf(delayOf),
    p95: departures.quantileOf(0.95, delayOf),
  }))
  .toSortedListBy(({ state, p95 }) => [descending(p95), state]);

/** How many flights leave each airport of Hawaii? The left join keeps those that have none. */
export const hawaiianDepartures = airports
  .select((airport) => airport.state === 'HI')
  .leftJoin(
    flights,
    (airport) => airport.iata,
    (flight) => flight.origin,
  )
  .groupBy(([airport]) => airport)
  .collectGroups(({ name }, rows) => ({ name, departures: rows.count(([, flight]) => flight !== undefined) }))
  .toSortedListBy(({ name, departures }) => [descending(departures), name]);

/** What were the three longest delays of each month? */
export const worstOfEachMonth = flights
  .groupBy(monthOf)
  .collectGroups((_, ofMonth) => ofMonth.topBy(3, delayOf))
  .flatCollect((worst) => worst);

/** How many flights left the ten worst airports late, month by month? This is a pivot: each month becomes a column. */
export const lateByMonth = flights
  .select(isLate)
  .groupBy((flight) => flight.origin)
  .collectGroups((origin, late) => ({ origin, ...late.countBy(monthOf).toObject(), total: late.size() }))
  .topBy(10, ({ total }) => total);

/** Where did five flights or more in a row leave late? */
export const lateStreaks = flights
  .groupBy((flight) => flight.origin)
  .multiValuesView()
  .flatCollect((departures) => departures.chunkWhile((previous, next) => isLate(previous) && isLate(next)))
  .select((streak) => streak.size() >= 5)
  .collect((streak) => ({ origin: streak.get(0).origin, since: streak.get(0).date, flights: streak.size() }))
  .toSortedListBy((streak) => [descending(streak.flights), streak.since]);

/** Which busy routes are typically five minutes or more later than the way back? `pipe` lets the routes join themselves. */
export const lopsidedRoutes = flights
  .groupBy((flight) => Tuples.pair(flight.origin, flight.destination))
  .selectKeysMultiValues((_, ofRoute) => ofRoute.size() >= 20)
  .collectGroups(([from, to], ofRoute) => ({ from, to, delay: ofRoute.medianOf(delayOf) }))
  .pipe((routes) =>
    routes.innerJoin(
      routes,
      (out) => Tuples.pair(out.from, out.to),
      (back) => Tuples.pair(back.to, back.from),
    ),
  )
  .collect(([out, back]) => ({ from: out.from, to: out.to, gap: out.delay - back.delay }))
  .select(({ gap }) => gap >= 5)
  .toSortedListBy(({ from, to, gap }) => [descending(gap), from, to]);

/** Which genres earn most, and how are they rated? The movies without a genre are a group too. */
export const genres = movies
  .groupBy((movie) => movie['Major Genre'])
  .collectGroups((genre, ofGenre) => ({
    genre,
    movies: ofGenre.size(),
    gross: ofGenre.sumOfInt((movie) => movie['Worldwide Gross'] ?? 0),
    averageRating: ofGenre.collectNotNull(ratingOf).summarize((rating) => rating).average,
    bestRated: ofGenre.maxBy((movie) => nullsFirst(ratingOf(movie))).Title,
  }))
  .toSortedListBy(({ gross }) => descending(gross));

/** Of the directors with ten rated movies or more, whose are rated best? */
export const directors = movies
  .select((movie) => movie.Director !== null)
  .groupBy((movie) => movie.Director)
  .collectGroups((director, directed) => ({ director, ratings: directed.collectNotNull(ratingOf) }))
  .select(({ ratings }) => ratings.size() >= 10)
  .collect(({ director, ratings }) => ({ director, median: ratings.medianOf((rating) => rating) }))
  .toSortedListBy(({ director, median }) => [descending(median), director]);

/** How do the critics rank the westerns? The audience breaks ties, and a missing rating comes last. */
export const westerns = movies
  .select((movie) => movie['Major Genre'] === 'Western')
  .collect((movie) => ({ title: movie.Title, critics: movie['Rotten Tomatoes Rating'], audience: ratingOf(movie) }))
  .toSortedListBy(({ critics, audience }) => [nullsLast(descending(critics)), nullsLast(descending(audience))]);
