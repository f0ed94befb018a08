import type { ListIterable, RichIterable } from '@rich-collections/api';
import { Comparators, Predicates } from '@rich-collections/impl';

/** A row of `movies.json` of vega-datasets. Any field may be null, and a few titles are numbers. */
export interface Movie {
  readonly Title: string | number | null;
  readonly 'Major Genre': string | null;
  readonly 'IMDB Rating': number | null;
  readonly 'Worldwide Gross': number | null;
}

export interface GenreSummary {
  readonly genre: string | null;
  readonly movies: number;
  readonly averageRating: number | undefined;
  readonly bestRated: Movie['Title'];
  readonly gross: number;
}

const ratingOf = (movie: Movie): number | null => movie['IMDB Rating'];

/** A summary of each genre, with the highest gross first. */
export function summarizeGenres(movies: RichIterable<Movie>): ListIterable<GenreSummary> {
  return movies
    .groupBy((movie) => movie['Major Genre'])
    .keyMultiValuePairsView()
    .collect(([genre, group]) => ({
      genre,
      movies: group.size(),
      averageRating: group.asLazy().collect(ratingOf).select(Predicates.notNull()).summarize(Number).average,
      bestRated: group.max(Comparators.byFunction(ratingOf, Comparators.safeNullsLow())).Title,
      gross: group.sumOfInt((movie) => movie['Worldwide Gross'] ?? 0),
    }))
    .toSortedListBy((summary) => -summary.gross);
}
