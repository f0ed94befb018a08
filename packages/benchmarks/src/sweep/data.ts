import _ from 'lodash';
import { randomIntegers, readPackageFile, type RoutedFlight } from '../harness/data.js';

/** A flight with a unique `id`, which is its index, and a unique `name`. */
export interface Trip extends RoutedFlight {
  readonly id: number;
  readonly name: string;
}

/** The inputs of a table. The arrays have `size` elements unless they say otherwise, and nothing may change them. */
export interface Data {
  readonly size: number;
  readonly trips: Trip[];
  /** Each trip under its name. */
  readonly entries: [string, Trip][];
  /** Distinct, in no order. */
  readonly words: string[];
  /** Distinct; every second one is in `words`. */
  readonly otherWords: string[];
  /** Words that each occur about four times. */
  readonly repeatedWords: string[];
  /** Distinct, of 30 bits, in no order. */
  readonly integers: number[];
  /** Distinct; every second one is in `integers`. */
  readonly otherIntegers: number[];
  /** Up to 1,000 random indexes. An operation on one element is repeated for each, or for each probe. */
  readonly indexes: number[];
  /** Up to 1,000 of `otherWords`, so that half are found. */
  readonly wordProbes: string[];
  /** Up to 1,000 of `otherIntegers`. */
  readonly integerProbes: number[];
  /** Up to 1,000 words that are not in `words`. */
  readonly newWords: string[];
}

const MOST_PROBES = 1000;
/** A prime, so that stepping by it through the word list visits every word once. */
const WORD_STRIDE = 104_729;

const allWords = _.once(() => readPackageFile('word-list/words.txt').split('\n'));
const allFlights = _.once((): RoutedFlight[] => JSON.parse(readPackageFile('vega-datasets/data/flights-20k.json')));

function distinctWords(count: number): string[] {
  const all = allWords();
  const chosen = _.times(count, (i) => all[(i * WORD_STRIDE) % all.length] + (Math.floor(i / all.length) || ''));
  // Parsing gives flat strings of their own, rather than slices of the file.
  return JSON.parse(JSON.stringify(chosen));
}

/** The first `size` values; as many, of which every second is among those; and the values that are not. */
function overlapping<T>(values: T[], size: number): [T[], T[], T[]] {
  return [values.slice(0, size), _.times(size, (i) => values[i % 2 === 0 ? i : size + i]), values.slice(size)];
}

export const dataOfSize = _.memoize((size: number): Data => {
  const [words, otherWords, newWords] = overlapping(distinctWords(2 * size), size);
  const [integers, otherIntegers] = overlapping([...new Set(randomIntegers(3 * size))], size);
  const flights = allFlights();
  const trips = words.map((name, id): Trip => {
    const { origin, destination, delay, distance } = flights[id % flights.length];
    return { id, name, origin, destination, delay, distance };
  });
  const probeCount = Math.min(size, MOST_PROBES);
  return {
    size,
    trips,
    entries: trips.map((trip) => [trip.name, trip]),
    words,
    otherWords,
    repeatedWords: randomIntegers(size, Math.ceil(size / 4), 3).map((index) => words[index]),
    integers,
    otherIntegers,
    indexes: randomIntegers(probeCount, size, 2),
    wordProbes: otherWords.slice(0, probeCount),
    integerProbes: otherIntegers.slice(0, probeCount),
    newWords: newWords.slice(0, probeCount),
  };
});
