// The peer is two maps, one for each direction, which refuse a value that is already there as a BiMap does.
import { BiMaps } from '@rich-collections/impl';
import * as Im from 'immutable';
import type { Data } from '../data.js';
import { type Subject, type Table } from '../table.js';

type Entry = [string, number];

function entriesOf({ words, integers }: Data): Entry[] {
  return words.map((word, index) => [word, integers[index]]);
}

function twoMapsOf(entries: readonly Entry[]): [Map<string, number>, Map<number, string>] {
  const [forward, backward] = [new Map<string, number>(), new Map<number, string>()];
  for (const [word, n] of entries) {
    if (backward.has(n)) throw new Error(`${n} is already there`);
    forward.set(word, n);
    backward.set(n, word);
  }
  return [forward, backward];
}

// prettier-ignore
function besideMaps(data: Data): Table {
  const { wordProbes, integerProbes, newWords } = data;
  const entries = entriesOf(data);
  const [biMap, [forward, backward]] = [BiMaps.mutable.withAll(entries), twoMapsOf(entries)];
  return {
    withAll: { ours: () => BiMaps.mutable.withAll(entries), loop: () => twoMapsOf(entries)[0] },
    put: {
      ours: () => { const all = BiMaps.mutable.empty(); for (const [word, n] of entries) all.put(word, n); return all; },
      loop: () => twoMapsOf(entries)[0],
    },
    get: {
      ours: () => { let bits = 0; for (const word of wordProbes) bits ^= biMap.get(word) ?? 0; return bits; },
      Map: () => { let bits = 0; for (const word of wordProbes) bits ^= forward.get(word) ?? 0; return bits; },
    },
    inverse: {
      ours: () => { let sum = 0; for (const n of integerProbes) sum += biMap.inverse().get(n)?.length ?? 0; return sum; },
      Map: () => { let sum = 0; for (const n of integerProbes) sum += backward.get(n)?.length ?? 0; return sum; },
    },
    'for…of': {
      ours: () => { let bits = 0; for (const n of biMap) bits ^= n; return bits; },
      Map: () => { let bits = 0; for (const n of forward.values()) bits ^= n; return bits; },
    },
    'put+removeKey': {
      ours: () => {
        newWords.forEach((word, i) => biMap.put(word, -1 - i));
        for (const word of newWords) biMap.removeKey(word);
        return biMap;
      },
      Map: () => {
        newWords.forEach((word, i) => { if (!backward.has(-1 - i)) { forward.set(word, -1 - i); backward.set(-1 - i, word); } });
        for (const word of newWords) { backward.delete(forward.get(word)!); forward.delete(word); }
        return forward;
      },
    },
  };
}

// prettier-ignore
function besideImmutableJs(data: Data): Table {
  const { wordProbes, integerProbes, newWords } = data;
  const entries = entriesOf(data);
  const [biMap, forward] = [BiMaps.immutable.withAll(entries), Im.Map(entries)];
  const backward = forward.flip();
  return {
    withAll: { ours: () => BiMaps.immutable.withAll(entries).inverse(), Immutable: () => Im.Map(entries).flip() },
    get: {
      ours: () => { let bits = 0; for (const word of wordProbes) bits ^= biMap.get(word) ?? 0; return bits; },
      Immutable: () => { let bits = 0; for (const word of wordProbes) bits ^= forward.get(word) ?? 0; return bits; },
    },
    inverse: {
      ours: () => { let sum = 0; for (const n of integerProbes) sum += biMap.inverse().get(n)?.length ?? 0; return sum; },
      Immutable: () => { let sum = 0; for (const n of integerProbes) sum += backward.get(n)?.length ?? 0; return sum; },
    },
    newWithKeyValue: {
      ours: () => { const next = newWords.reduce((map, word, i) => map.newWithKeyValue(word, -1 - i), biMap); return [next, next.inverse()]; },
      Immutable: () => {
        let [next, inverse] = [forward, backward];
        newWords.forEach((word, i) => { if (!inverse.has(-1 - i)) { next = next.set(word, -1 - i); inverse = inverse.set(-1 - i, word); } });
        return [next, inverse];
      },
    },
  };
}

export const subjects: readonly Subject[] = [
  { name: 'mutable BiMap', table: besideMaps },
  { name: 'immutable BiMap', table: besideImmutableJs },
];
