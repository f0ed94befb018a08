import { diff, fromPlain, Maps, Patches, reconcile, serialize, SortedMaps, toPlain } from '@rich-collections/impl';
import { replaceEqualDeep } from '@tanstack/query-core';
import jsonPatch from 'fast-json-patch';
import { enablePatches, produceWithPatches } from 'immer';
import { fromJS } from 'immutable';
import { readPackageFile, words } from '../harness/data.js';
import type { Row, Trial } from '../harness/row.js';
import { warmUp } from '../harness/samples.js';

type Counts = [added: number, removed: number, changed: number];

/** One call of `diff` or `between` is too brief for the clock, so each contender is called this many times in a round. */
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

function repeated<R>(contender: () => R): () => R[] {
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

interface Ticket {
  id: number;
  title: string;
  open: boolean;
  votes: number;
  owner: { name: string; team: string };
  labels: string[];
}

/** Rows as a server sends them. Each call parses them anew. */
function fetchedTickets(count: number): Ticket[] {
  const ticket = (id: number): Ticket => ({
    id,
    title: `Ticket ${id}`,
    open: id % 3 > 0,
    votes: id % 7,
    owner: { name: `user${id % 100}`, team: `team${id % 10}` },
    labels: ['bug', `area${id % 20}`],
  });
  return JSON.parse(JSON.stringify(Array.from({ length: count }, (_, id) => ticket(id))));
}

function reconcileTrial(scale: number): Trial {
  warmUp(({ elements }) => {
    const [plain, next] = [{ elements }, { elements: elements.slice(1) }];
    return [reconcile(fromPlain(plain), next, { key: 'id' }), replaceEqualDeep(plain, next)];
  });
  const size = 20_000 * scale;
  const [plain, next] = [fetchedTickets(size), fetchedTickets(size)];
  const previous = fromPlain(plain);
  next[size / 2].votes++;
  const probes = [size / 2, size - 1];
  return {
    size,
    ours() {
      const result = reconcile(previous, next, { key: 'id' });
      return probes.map((i) => result.get(i) === previous.get(i));
    },
    peers: {
      replaceEqualDeep() {
        const result = replaceEqualDeep(plain, next);
        return probes.map((i) => result[i] === plain[i]);
      },
    },
  };
}

/** Ten rows have another vote. The peer's versions share their other rows too, which it then skips. */
function betweenTrial(container: 'list' | 'map' | 'sorted map', scale: number): Trial {
  const stateOf = (tickets: Ticket[]): unknown => {
    const list = fromPlain(tickets);
    if (container === 'list') return list;
    return (container === 'map' ? Maps : SortedMaps).immutable.withAll(
      list.collect((each) => [each.id, each] as const),
    );
  };
  const versions = (size: number): [unknown, unknown, object, object] => {
    const tickets = fetchedTickets(size);
    const edited = tickets.map((each) => (each.id % (size / 10) === 7 ? { ...each, votes: -1 } : each));
    const before = stateOf(tickets);
    const after = Patches.apply(before, Patches.between(tickets, edited));
    return container === 'list' ? [before, after, tickets, edited] : [before, after, { ...tickets }, { ...edited }];
  };
  // It has enough rows for trees of the same height, or the first rounds would go to optimising again.
  const small = versions(40_000);
  for (let i = 0; i < 1000; i++) Patches.between(small[0], small[1]);
  for (let i = 0; i < 10; i++) jsonPatch.compare(small[2], small[3]);
  const size = 100_000 * scale;
  const [before, after, plainBefore, plainAfter] = versions(size);
  return {
    size,
    ours: repeated(() => Patches.between(before, after).length),
    peers: { 'fast-json-patch': repeated(() => jsonPatch.compare(plainBefore, plainAfter).length) },
  };
}

/** The characters that 50 edits of 20,000 rows take, each as a patch and its inverse. */
function historyTrial(scale: number): Trial {
  enablePatches();
  const size = 20_000 * scale;
  let plain = { tickets: fetchedTickets(size) };
  let state = fromPlain(plain);
  const [ours, immers]: unknown[][] = [[], []];
  for (let edit = 0; edit < 50; edit++) {
    const index = (edit * 397) % size;
    const [next, ...patches] = produceWithPatches(plain, ({ tickets }) => {
      if (edit % 10 === 9) tickets.push({ ...fetchedTickets(1)[0], id: size + edit });
      else if (edit % 3 === 0) tickets[index].labels.push('urgent');
      else if (edit % 3 === 1) tickets[index].owner.name = 'Ada';
      else tickets[index].open = !tickets[index].open;
    });
    const later = reconcile(state, next);
    ours.push([Patches.between(state, later), Patches.between(later, state)]);
    immers.push(patches);
    [plain, state] = [next, later];
  }
  return { size, ours: () => serialize(ours).length, peers: { Immer: () => JSON.stringify(immers).length } };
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
  { name: 'reconcile of rows of which one has changed', measure: 'time', prepare: reconcileTrial },
  ...(['list', 'map', 'sorted map'] as const).map((container): Row => ({
    name: `Patches.between versions of a ${container}, ten edits apart`,
    measure: 'time',
    prepare: (scale) => betweenTrial(container, scale),
  })),
  { name: 'a history of 50 edits, stored as patches', measure: 'figure', unit: 'characters', prepare: historyTrial },
];
