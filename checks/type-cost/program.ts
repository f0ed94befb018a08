// A small program of the usual sort: chains, grouping, narrowing and upcasts, in several families.
import type { ImmutableList, MapIterable, RichIterable } from '@rich-collections/api';
import { Bags, IntLists, Lists, Maps, Sets, SortedMaps } from '@rich-collections/impl';

interface Film {
  title: string;
  genre: string | null;
  gross: number;
  cast: string[];
}

declare const rows: Film[];

const films: ImmutableList<Film> = Lists.immutable.withAll(rows);
const { selected: hits, rejected: others } = films.partition((film) => film.gross > 1e8);

function totalGross(some: RichIterable<Film>): number {
  return some.sumOf((film) => film.gross);
}

export const share = totalGross(hits) / totalGross(others.toSet());

export const genres = films
  .collect((film) => film.genre)
  .select((genre) => genre !== null)
  .toBag()
  .topOccurrences(3)
  .collect(([genre, count]) => `${genre.toUpperCase()}: ${count}`)
  .makeString('\n');

export const titlesByActor = films.groupByEach((film) => film.cast).collectValues((film) => film.title);

export const firstWords = films
  .asLazy()
  .flatCollect((film) => film.title.split(' '))
  .distinct()
  .take(10)
  .toSortedList();

const scores = Maps.mutable.empty<string, number>();
for (const [film, rank] of hits.toSortedListBy((each) => -each.gross).zipWithIndex()) scores.put(film.title, rank);
export const ranks: MapIterable<string, number> = scores.toImmutable();

export const shared = Sets.mutable.with('a', 'b').intersect(Bags.immutable.with('b', 'b').toSet());
export const cheapest = SortedMaps.mutable.with(9.5, 'x', 7.25, 'y').firstKey();
export const evens = IntLists.mutable
  .with(1, 2, 3, 4)
  .select((n) => n % 2 === 0)
  .sum();
