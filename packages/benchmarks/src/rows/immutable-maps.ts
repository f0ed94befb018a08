import type { ImmutableMap } from '@rich-collections/api';
import { Maps } from '@rich-collections/impl';
import { HashMap, Option } from 'effect';
import { Map as ImmutableJsMap } from 'immutable';
import { words } from '../harness/data.js';
import type { Row } from '../harness/row.js';
import { warmUp } from '../harness/samples.js';

function growOurs<K>(keys: readonly K[]): ImmutableMap<K, number> {
  let map = Maps.immutable.empty<K, number>();
  for (let i = 0; i < keys.length; i++) map = map.newWithKeyValue(keys[i], i);
  return map;
}

function growImmutableJs<K>(keys: readonly K[]): ImmutableJsMap<K, number> {
  let map = ImmutableJsMap<K, number>();
  for (let i = 0; i < keys.length; i++) map = map.set(keys[i], i);
  return map;
}

function growEffect<K>(keys: readonly K[]): HashMap.HashMap<K, number> {
  let map = HashMap.empty<K, number>();
  for (let i = 0; i < keys.length; i++) map = HashMap.set(map, keys[i], i);
  return map;
}

function sumOurs<K>(map: ImmutableMap<K, number>, keys: readonly K[]): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.get(keys[i]) ?? 0;
  return sum;
}

function sumImmutableJs<K>(map: ImmutableJsMap<K, number>, keys: readonly K[]): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.get(keys[i]) ?? 0;
  return sum;
}

function sumEffect<K>(map: HashMap.HashMap<K, number>, keys: readonly K[]): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += Option.getOrUndefined(HashMap.get(map, keys[i])) ?? 0;
  return sum;
}

function numbered<K>(keys: readonly K[]): [K, number][] {
  return keys.map((key, index) => [key, index]);
}

function warmedUpWords(scale: number): string[] {
  warmUp(({ elements }) => {
    sumOurs(growOurs(elements), elements);
    sumOurs(Maps.immutable.withAll(numbered(elements)), elements);
    sumImmutableJs(growImmutableJs(elements), elements);
    sumEffect(growEffect(elements), elements);
  });
  return words(scale);
}

export const rows: readonly Row[] = [
  {
    name: 'immutable map, newWithKeyValue',
    measure: 'time',
    prepare(scale) {
      const keys = warmedUpWords(scale);
      return {
        size: keys.length,
        ours: () => growOurs(keys).size(),
        peers: { 'Immutable.js': () => growImmutableJs(keys).size, effect: () => HashMap.size(growEffect(keys)) },
      };
    },
  },
  {
    name: 'immutable map, bytes',
    measure: 'bytes',
    prepare(scale) {
      const keys = warmedUpWords(scale);
      return {
        size: keys.length,
        ours: () => growOurs(keys),
        peers: { 'Immutable.js': () => growImmutableJs(keys), effect: () => growEffect(keys) },
      };
    },
  },
  {
    name: 'immutable map built in bulk, get',
    measure: 'time',
    prepare(scale) {
      const keys = warmedUpWords(scale);
      const entries = numbered(keys);
      const ours = Maps.immutable.withAll(entries);
      const immutableJs = ImmutableJsMap(entries);
      const effect = HashMap.fromIterable(entries);
      return {
        size: keys.length,
        ours: () => sumOurs(ours, keys),
        peers: { 'Immutable.js': () => sumImmutableJs(immutableJs, keys), effect: () => sumEffect(effect, keys) },
      };
    },
  },
  {
    name: 'immutable map built by edits, get',
    measure: 'time',
    prepare(scale) {
      const keys = warmedUpWords(scale);
      const [ours, immutableJs, effect] = [growOurs(keys), growImmutableJs(keys), growEffect(keys)];
      return {
        size: keys.length,
        ours: () => sumOurs(ours, keys),
        peers: { 'Immutable.js': () => sumImmutableJs(immutableJs, keys), effect: () => sumEffect(effect, keys) },
      };
    },
  },
  {
    name: 'immutable map built by edits, sum of values',
    measure: 'time',
    prepare(scale) {
      const keys = warmedUpWords(scale);
      const [ours, immutableJs, effect] = [growOurs(keys), growImmutableJs(keys), growEffect(keys)];
      const add = (sum: number, value: number): number => sum + value;
      return {
        size: keys.length,
        ours: () => ours.injectInto(0, add),
        peers: { 'Immutable.js': () => immutableJs.reduce(add, 0), effect: () => HashMap.reduce(effect, 0, add) },
      };
    },
  },
];
