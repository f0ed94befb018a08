import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** A row of `flights-200k.json`. */
export interface Flight {
  readonly delay: number;
  readonly distance: number;
}

/** A row of `flights-20k.json`. */
export interface RoutedFlight extends Flight {
  readonly origin: string;
  readonly destination: string;
}

export interface DatedFlight extends RoutedFlight {
  /** As in `2001/01/31 23:59`. */
  readonly date: string;
}

export function readPackageFile(path: string): string {
  return readFileSync(resolve('node_modules', path), 'utf8');
}

/** Parses the file afresh for each copy, so that no two rows are the same object. */
function readFlights<T>(file: string, copies: number): T[] {
  const text = readPackageFile(`vega-datasets/data/${file}`);
  return Array.from({ length: copies }, (): T[] => JSON.parse(text)).flat();
}

/** 200,000 flights for each unit of scale. */
export function flights(scale: number): Flight[] {
  return readFlights('flights-200k.json', scale);
}

/** 200,000 flights with their airports for each unit of scale. */
export function routedFlights(scale: number): RoutedFlight[] {
  return readFlights('flights-20k.json', 10 * scale);
}

/** The 20,000 flights with their airports, in order of time. */
export function timetable(): DatedFlight[] {
  return readFlights('flights-20k.json', 1);
}

/** Seeded documents of 40 words each, in which a few words are common and most are rare. */
export function documents(count: number): string[][] {
  const vocabulary = words(1).slice(0, 20_000);
  const ranks = randomIntegers(40 * count, 2 ** 20).map((n) => Math.floor(vocabulary.length ** (n / 2 ** 20)) - 1);
  return Array.from({ length: count }, (_, i) => ranks.slice(40 * i, 40 * (i + 1)).map((rank) => vocabulary[rank]));
}

/** `count` seeded random integers from 0 up to `bound`, which is 2³⁰ unless given. */
export function randomIntegers(count: number, bound: number = 2 ** 30, seed: number = 1): number[] {
  let state = Math.imul(seed, 0x9e3779b9) | 1;
  return Array.from({ length: count }, () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound) | 0;
  });
}

/** 100,000 distinct, shuffled words for each unit of scale. Past the end of the word list they get a number. */
export function words(scale: number): string[] {
  const all = readPackageFile('word-list/words.txt').split('\n');
  const ranks = randomIntegers(all.length);
  const shuffled = all.map((_, index) => index).sort((a, b) => ranks[a] - ranks[b]);
  const chosen = Array.from({ length: 100_000 * scale }, (_, i) => {
    return all[shuffled[i % all.length]] + (Math.floor(i / all.length) || '');
  });
  // Splitting what was joined gives plain strings, as reading a file does.
  return chosen.join('\n').split('\n');
}
