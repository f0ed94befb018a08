import { diff, fromPlain, Maps, SortedMaps, toPlain } from '@rich-collections/impl';
import { fromJS } from 'immutable';
import { readPackageFile, words } from '../harness/data.js';
import type { Row, Trial } from '../harness/row.js';
import { warmUp } from '../harness/samples.js';

type Counts = [added: number, removed: number, changed: number];

/** One call of `diff` is too brief for the clock, so each contender is called this many times in a round. */
const DIFFS_PER_ROUND = 10;

function diffOfNatives<K, V>(before: Map<K, V>, after: Map<K, V>): Counts {
  const [added, removed, changed] = [new Map<K, V>(), new Map<K, V>(), new Map<K, [V, V]>()];
  for (const [key, value] of after) {
    const old = before.get(key);
    if (old === undefined) added.set(key, value);
    else if (old !== value) changed.set(key, [old, value]);
  }
  for (const [key, value] of before) if (!after.has(key)) removed.set(key, value);
  return [added.size, removed.size, changed.size];
}

function repeated(contender: () => Counts): () => Counts[] {
  return () => Array.from({ length: DIFFS_PER_ROUND }, contender);
}

/** A map that is built in bulk, and its version after three removals, three additions and four changes. */
function diffTrial(maps: typeof Maps.immutable | typeof SortedMaps.immutable, scale: number): Trial {
  warmUp(({ elements }) => {
    const map = maps.withAll(elements.entries());
    const edited = map.newWithoutKey(1).newWithKeyValue(-1, elements[0]).newWithKeyValue(5, elements[0]);
    diff(map, edited);
    diff(map.keySet(), edited.keySet());
    diffOfNatives(new Map(map.entries()), new Map(edited.entries()));
  });
  const keys = words(scale);
  const before = maps.withAll(keys.map((key, index) => [key, index] as const));
  let after = before;
  for (let i = 0; i < 10; i++) {
    const key = keys[(i * keys.length) / 10];
    after = i < 3 ? after.newWithoutKey(key) : after.newWithKeyValue(i < 6 ? `${key}!` : key, -1);
  }
  const [nativeBefore, nativeAfter] = [new Map(before.entries()), new Map(after.entries())];
  return {
    size: keys.length,
    ours: repeated(() => {
      const { added, removed, changed } = diff(before, after);
      return [added.size(), removed.size(), changed.size()];
    }),
    peers: { 'native Map': repeated(() => diffOfNatives(nativeBefore, nativeAfter)) },
  };
}

/** The 3,201 rows of `movies.json`, with 16 fields each, for each unit of scale. */
function warmedUpMovies(scale: number): Record<string, string | number | null>[] {
  warmUp(({ elements }) => [toPlain(fromPlain({ elements })), fromJS({ elements }).toJS()]);
  const text = readPackageFile('vega-datasets/data/movies.json');
  return Array.from({ length: scale }, () => JSON.parse(text)).flat();
}

export const rows: readonly Row[] = [
  {
    name: 'diff of a map and its version ten edits later',
    measure: 'time',
    prepare: (scale) => diffTrial(Maps.immutable, scale),
  },
  {
    name: 'diff of a sorted map, the same',
    measure: 'time',
    prepare: (scale) => diffTrial(SortedMaps.immutable, scale),
  },
  {
    name: 'fromPlain of movies',
    measure: 'time',
    prepare(scale) {
      const movies = warmedUpMovies(scale);
      return {
        size: movies.length,
        ours: () => fromPlain(movies).get(movies.length - 1).Title,
        peers: { 'Immutable.js': () => fromJS(movies).getIn([movies.length - 1, 'Title']) },
      };
    },
  },
  {
    name: 'toPlain of movies',
    measure: 'time',
    prepare(scale) {
      const movies = warmedUpMovies(scale);
      const [ours, immutableJs] = [fromPlain(movies), fromJS(movies)];
      return {
        size: movies.length,
        ours: () => toPlain(ours).at(-1),
        peers: { 'Immutable.js': () => immutableJs.toJS().at(-1) },
      };
    },
  },
];
