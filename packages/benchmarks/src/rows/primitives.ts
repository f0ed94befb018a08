import {
  BooleanLists,
  ByteLists,
  CharLists,
  DoubleLists,
  FloatLists,
  IntIntMaps,
  IntLists,
  IntSets,
  LongLists,
  ShortLists,
  ByteBooleanMaps,
  CharLongMaps,
  DoubleFloatMaps,
  FloatShortMaps,
  IntObjectMaps,
  LongCharMaps,
  ObjectDoubleMaps,
  ShortByteMaps,
} from '@rich-collections/impl';
import { randomIntegers } from '../harness/data.js';
import type { Row, Trial } from '../harness/row.js';

const MILLION = 1_000_000;

function useList<T>(
  list: { add(each: T): unknown; sortThis(): unknown; sum?(): unknown },
  make: (n: number) => T,
): void {
  for (const n of randomIntegers(2000, 100)) list.add(make(n));
  list.sortThis();
  for (let round = 0; round < 5; round++) list.sum?.();
}

function useMap<K, V>(
  map: { put(key: K, value: V): unknown; get(key: K): unknown },
  key: (n: number) => K,
  value: (n: number) => V,
): void {
  for (const n of randomIntegers(2000, 100)) {
    map.put(key(n), value(n));
    map.get(key(n + 1));
  }
}

/** Runs the shared code with all eight types, and with objects, as an application that uses them all would. */
function warmUpAllTypes(): void {
  const [char, flag, third] = [(n: number) => String.fromCharCode(n), (n: number) => n % 2 === 0, (n: number) => n / 3];
  for (let round = 0; round < 5; round++) {
    useList(BooleanLists.mutable.empty(), flag);
    useList(CharLists.mutable.empty(), char);
    useList(LongLists.mutable.empty(), BigInt);
    for (const lists of [ByteLists, ShortLists, IntLists]) useList(lists.mutable.empty(), Number);
    for (const lists of [FloatLists, DoubleLists]) useList(lists.mutable.empty(), third);
    useMap(ByteBooleanMaps.mutable.empty(), Number, flag);
    useMap(CharLongMaps.mutable.empty(), char, BigInt);
    useMap(ShortByteMaps.mutable.empty(), Number, Number);
    useMap(IntObjectMaps.mutable.empty<string>(), Number, String);
    useMap(LongCharMaps.mutable.empty(), BigInt, char);
    useMap(FloatShortMaps.mutable.empty(), third, Number);
    useMap(DoubleFloatMaps.mutable.empty(), third, third);
    useMap(ObjectDoubleMaps.mutable.empty<string>(), String, third);
  }
}

function putThenGetInOurs(keys: readonly number[]): number {
  const map = IntIntMaps.mutable.empty();
  for (let i = 0; i < keys.length; i++) map.put(keys[i], i);
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.get(keys[i]) ?? 0;
  return sum;
}

function putThenGetInNative(keys: readonly number[]): number {
  const map = new Map<number, number>();
  for (let i = 0; i < keys.length; i++) map.set(keys[i], i);
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.get(keys[i]) ?? 0;
  return sum;
}

function sumInBareLoop(values: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

/** A hundred evenly spaced elements, by which two sorts are compared. */
function sampleOf(size: number, elementAt: (index: number) => number): number[] {
  return Array.from({ length: 100 }, (_, i) => elementAt(Math.floor((i * size) / 100)));
}

/** Weighs two structures that are filled one element at a time, so that their spare capacity counts. */
function bytesRow<Ours, Native>(
  name: string,
  peer: string,
  ours: [empty: () => Ours, add: (target: Ours, n: number) => unknown],
  native: [empty: () => Native, add: (target: Native, n: number) => unknown],
): Row {
  return {
    name,
    measure: 'bytes',
    prepare(scale: number): Trial {
      const values = [...new Set(randomIntegers(MILLION * scale))];
      const fill = <C>([empty, add]: [() => C, (target: C, n: number) => unknown]): C => {
        const target = empty();
        for (const each of values) add(target, each);
        return target;
      };
      return { size: values.length, ours: () => fill(ours), peers: { [peer]: () => fill(native) } };
    },
  };
}

export const rows: readonly Row[] = [
  {
    name: 'IntInt map, put then get',
    measure: 'time',
    prepare(scale: number): Trial {
      const keys = randomIntegers(MILLION * scale);
      warmUpAllTypes();
      return { size: keys.length, ours: () => putThenGetInOurs(keys), peers: { Map: () => putThenGetInNative(keys) } };
    },
  },
  {
    name: 'Int list, sum',
    measure: 'time',
    prepare(scale: number): Trial {
      const values = Int32Array.from(randomIntegers(MILLION * scale));
      const list = IntLists.mutable.withAll(values);
      warmUpAllTypes();
      return { size: values.length, ours: () => list.sum(), peers: { 'bare loop': () => sumInBareLoop(values) } };
    },
  },
  {
    name: 'Int list, sort',
    measure: 'time',
    prepare(scale: number): Trial {
      const values = Int32Array.from(randomIntegers(MILLION * scale));
      warmUpAllTypes();
      const ours = (): number[] => {
        const sorted = IntLists.mutable.withAll(values).sortThis();
        return sampleOf(values.length, (index) => sorted.get(index));
      };
      const native = (): number[] => {
        const sorted = values.slice().sort();
        return sampleOf(values.length, (index) => sorted[index]);
      };
      return { size: values.length, ours, peers: { Int32Array: native } };
    },
  },
  bytesRow(
    'Int list, bytes per element',
    'Array',
    [IntLists.mutable.empty, (list, n) => list.add(n)],
    [(): number[] => [], (array, n) => array.push(n)],
  ),
  bytesRow(
    'Int set, bytes per element',
    'Set',
    [IntSets.mutable.empty, (set, n) => set.add(n)],
    [() => new Set<number>(), (set, n) => set.add(n)],
  ),
  bytesRow(
    'IntInt map, bytes per entry',
    'Map',
    [IntIntMaps.mutable.empty, (map, n) => map.put(n, n)],
    [() => new Map<number, number>(), (map, n) => map.set(n, n)],
  ),
];
