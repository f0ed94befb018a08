// Plain data in and out, paths and diffs, on wide rows and on a model that refers to itself. No result is annotated.
import { diff, fromPlain, toPlain } from '@rich-collections/impl';

/** A row of `movies.json` in vega-datasets. The compiler gives an import of that file the type `any[]`. */
interface Movie {
  Title: string | number | null;
  'US Gross': number | null;
  'Worldwide Gross': number | null;
  'US DVD Sales': number | null;
  'Production Budget': number | null;
  'Release Date': string;
  'MPAA Rating': string | null;
  'Running Time min': number | null;
  Distributor: string | null;
  Source: string | null;
  'Major Genre': string | null;
  'Creative Type': string | null;
  Director: string | null;
  'Rotten Tomatoes Rating': number | null;
  'IMDB Rating': number | null;
  'IMDB Votes': number | null;
}

declare const movieData: Movie[];
const movies = fromPlain(movieData);
const rated = movies.select((movie) => (movie['IMDB Rating'] ?? 0) > 8);
export const gross: number | null = toPlain(rated)[0]['US Gross'];
export const moviesAgain: Movie[] = toPlain(movies);
// @ts-expect-error no movie has this field
export const unknownField = movies.get(0).Budget;

interface Folder {
  name: string;
  note?: string;
  sizes: Map<string, number>;
  children: Folder[];
}

declare const folderData: Folder;
const before = fromPlain(folderData);
const after = before
  .withIn(['children', 0, 'children', 1, 'name'], 'drafts')
  .updateIn(['sizes', 'a.txt'], (size) => size + 1, 0)
  .withoutIn(['children', 0, 'note']);
export const growth: number = diff(before.sizes, after.sizes).changed.sumOf(([old, now]) => now - old);
export const folderAgain: Folder = toPlain(after);
