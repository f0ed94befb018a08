import type { Data, Trip } from '../data.js';
import { BareMultimap } from '../sketches/counted.js';
import { BareSet } from '../sketches/hashed.js';
import { BareList, pair } from '../sketches/list.js';
import { traversalFloors, type Floors } from './traversals.js';

// prettier-ignore
export function listFloors(data: Data): Floors {
  const { size, trips, words, otherWords, repeatedWords, integers, indexes } = data;
  const [list, wordList, repeats, numbers] = [BareList.withAll(trips), BareList.withAll(words), BareList.withAll(repeatedWords), BareList.withAll(integers)];
  const half = size >> 1;
  const slice = (from: number, to?: number): BareList<Trip> => new BareList(list.elements.slice(from, to));
  return {
    ...traversalFloors(list, data),
    select: () => list.select((trip) => trip.delay > 0),
    reject: () => list.select((trip) => !(trip.delay > 0)),
    selectWithIndex: () => list.select((_trip, index) => index % 2 === 0),
    partition: () => { const [late, rest] = [new BareList<Trip>([]), new BareList<Trip>([])]; list.forEach((trip) => (trip.delay > 0 ? late : rest).add(trip)); return [late, rest]; },
    collect: () => list.collect((trip) => trip.name),
    collectIf: () => { const names = new BareList<string>([]); list.forEach((trip) => trip.delay > 0 && names.add(trip.name)); return names; },
    collectWithIndex: () => list.collect((trip, index) => trip.delay + index),
    forEachWithIndex: () => { let sum = 0; list.forEach((trip, i) => { sum += trip.delay ^ i; }); return sum; },
    scan: () => { let sum = 0; return list.collect((trip) => (sum += trip.delay)); },
    zip: () => list.collect((trip, i) => pair(trip, words[i])),
    zipWithIndex: () => list.collect(pair),
    chunk: () => { const chunks = []; for (let i = 0; i < size; i += 4) chunks.push(slice(i, i + 4)); return new BareList(chunks); },
    windows: () => { const windows = []; for (let i = 0; i + 3 <= size; i++) windows.push(slice(i, i + 3)); return new BareList(windows); },
    takeWhile: () => slice(0, list.detectIndex((trip) => !(trip.id < size / 2))),
    dropWhile: () => slice(list.detectIndex((trip) => !(trip.id < size / 2))),
    take: () => slice(0, half),
    drop: () => slice(half),
    groupBy: () => BareMultimap.grouping(list, (trip) => trip.origin),
    distinct: () => { const seen = new BareSet<string>(); return repeats.select((word) => seen.add(word)); },
    distinctBy: () => { const seen = new BareSet<string>(); return list.select((trip) => seen.add(trip.origin)); },
    toSet: () => BareSet.withAll(list.elements),
    toArray: () => list.elements.slice(),
    toReversed: () => new BareList(list.elements.toReversed()),
    detectIndex: () => list.detectIndex((trip) => trip.id === size - 1),
    indexOf: () => list.indexOf(trips[half]),
    lastIndexOf: () => list.lastIndexOf(trips[half]),
    contains: () => wordList.indexOf(words[half]) >= 0,
    containsAll: () => BareList.with(words[half], words[size - 1]).detect((word) => wordList.indexOf(word) < 0) === undefined,
    'select into': () => list.select((trip) => trip.delay > 0),
    detectLastIndex: () => list.detectLastIndex((trip) => trip.id === 0),
    reduce: () => numbers.injectInto(0, (a, b) => a ^ b),
    get: () => { let sum = 0; for (const i of indexes) sum += list.get(i).delay; return sum; },
    at: () => { let sum = 0; for (const i of indexes) sum += list.get(size - 1 - i).delay; return sum; },
    withAll: () => BareList.withAll(trips),
    clone: () => slice(0),
    add: () => { const all = new BareList<Trip>([]); for (const trip of trips) all.add(trip); return all; },
    addAll: () => { const copy = slice(0); return new BareList(copy.elements.concat(BareList.withAll(trips).elements)); },
    setAtIndex: () => { for (const i of indexes) list.set(i, trips[i]); return list; },
    'addAtIndex+removeAtIndex': () => { list.elements.splice(half, 0, trips[0]); const removed = list.get(half); list.elements.splice(half, 1); return removed; },
    swap: () => { const copy = slice(0); for (let i = 1; i < size; i++) copy.set(i, copy.set(i >> 1, copy.get(i))); return copy; },
    reverseThis: () => { const copy = slice(0); copy.elements.reverse(); return copy; },
    shuffleThis: () => { const copy = slice(0); for (let i = size - 1; i > 0; i--) copy.set(i, copy.set(Math.floor(Math.random() * (i + 1)), copy.get(i))); return copy.elements.length; },
    remove: () => { const copy = new BareList(wordList.elements.slice()); copy.elements.splice(copy.indexOf(words[half]), 1); return copy; },
    removeIf: () => slice(0).select((trip) => !(trip.delay > 0)),
    removeAll: () => { const others = BareSet.withAll(otherWords); return new BareList(wordList.elements.slice()).select((word) => !others.contains(word)); },
    retainAll: () => { const others = BareSet.withAll(otherWords); return new BareList(wordList.elements.slice()).select((word) => others.contains(word)); },
  };
}

// prettier-ignore
export function stackFloors({ size, trips, indexes }: Data): Floors {
  const stack = BareList.withAll(trips);
  return {
    'for…of': () => { let sum = 0; for (const trip of stack) sum += trip.delay; return sum; },
    injectInto: () => stack.reduceRight(0, (sum, trip) => sum + trip.delay),
    toArray: () => stack.elements.toReversed(),
    withAll: () => BareList.withAll(trips).get(size - 1),
    withAllReversed: () => new BareList(trips.toReversed()).get(size - 1),
    'push+pop': () => { const pending = new BareList<Trip>([]); for (const trip of trips) pending.add(trip); let sum = 0; while (pending.elements.length > 0) sum += pending.pop().delay; return sum; },
    peekAt: () => { let sum = 0; for (const i of indexes) sum += stack.get(size - 1 - i).delay; return sum; },
  };
}
