import type { Data } from '../data.js';
import {
  BareChars,
  BareFewIntTable,
  BareIntList,
  BareIntTable,
  collectFew,
  dotProduct,
  fewInts,
  int,
} from '../sketches/ints.js';
import { BareList } from '../sketches/list.js';
import { SMALL } from '../table.js';
import type { Floors } from './traversals.js';

// prettier-ignore
export function intListFloors({ size, integers, indexes }: Data, weights: readonly number[]): Floors {
  const list = size <= SMALL ? fewInts(integers) : BareIntList.withAll(integers);
  const reads: Floors = {
    'for…of': () => { let bits = 0; for (const n of list) bits ^= n; return bits; },
    anySatisfy: () => list.detectIndex((n) => n < 0) >= 0,
    injectInto: () => list.injectInto(0, (bits, n) => bits ^ n),
    sum: () => list.injectInto(0, (sum, n) => sum + n),
    max: () => list.injectInto(integers[0], (most, n) => (n > most ? n : most)),
    select: () => list.select((n) => n % 2 === 0),
    get: () => { let bits = 0; for (const i of indexes) bits ^= list.get(i); return bits; },
  };
  if (list instanceof BareList) {
    const factors = fewInts(weights);
    return {
      ...reads,
      collect: () => collectFew(list, (n) => n >> 1),
      toArray: () => list.elements.slice(),
      withAll: () => fewInts(integers),
      add: () => { const all = new BareList<number>([]); for (const n of integers) all.add(int(n)); return all; },
      dotProduct: () => dotProduct(list.elements, factors.elements),
    };
  }
  const factors = BareIntList.withAll(weights);
  return {
    ...reads,
    collect: () => list.collect((n) => n >> 1),
    toArray: () => list.toArray(),
    withAll: () => BareIntList.withAll(integers),
    add: () => { const all = BareIntList.withRoom(); for (const n of integers) all.add(n); return all; },
    dotProduct: () => list.dotProduct(factors),
  };
}

// prettier-ignore
export function intSetFloors({ size, integers, otherIntegers, integerProbes }: Data): Floors {
  if (size <= SMALL) {
    const [set, other] = [integers, otherIntegers].map((each) => new BareFewIntTable(fewInts(each)));
    return {
      'for…of': () => { let bits = 0; for (const n of set.keys) bits ^= n; return bits; },
      contains: () => { let found = 0; for (const n of integerProbes) if (set.positionOf(n) >= 0) found++; return found; },
      select: () => new BareFewIntTable(set.keys.select((n) => n % 2 === 0)),
      add: () => { const all = new BareFewIntTable(new BareList([])); for (const n of integers) all.findOrAdd(n, 0); return all; },
      bytes: () => new BareFewIntTable(fewInts(integers)),
      intersect: () => new BareFewIntTable(set.keys.select((n) => other.positionOf(n) >= 0)),
    };
  }
  const [set, other] = [integers, otherIntegers].map((each) => new BareIntTable(BareIntList.withAll(each)));
  return {
    'for…of': () => { let bits = 0; for (const n of set.keys) bits ^= n; return bits; },
    forEach: () => { let bits = 0; set.keys.detectIndex((n) => { bits ^= n; return false; }); return bits; },
    contains: () => { let found = 0; for (const n of integerProbes) if (set.positionOf(n) >= 0) found++; return found; },
    select: () => new BareIntTable(set.keys.select((n) => n % 2 === 0)),
    intersect: () => new BareIntTable(set.keys.select((n) => other.positionOf(n) >= 0)),
    add: () => { const all = new BareIntTable(); for (const n of integers) all.findOrAdd(n, 0); return all; },
  };
}

// prettier-ignore
export function intMapFloors({ size, trips, integers, integerProbes }: Data, entries: readonly [number, number][]): Floors {
  const positions = [...integers.keys()];
  if (size <= SMALL) {
    const map = new BareFewIntTable(fewInts(integers), fewInts(positions));
    const empty = (): BareFewIntTable => new BareFewIntTable(new BareList([]), new BareList([]));
    return {
      'for…of': () => { let bits = 0; for (const n of map.values!) bits ^= n; return bits; },
      get: () => { let sum = 0; for (const n of integerProbes) sum += map.get(n) ?? 0; return sum; },
      put: () => { const all = empty(); for (const n of integers) all.put(n, 1); return all; },
      addToValue: () => { const counts = empty(); for (const { distance } of trips) counts.addToValue(distance, 1); return counts; },
      bytes: () => new BareFewIntTable(fewInts(integers), fewInts(positions)),
    };
  }
  const map = new BareIntTable(BareIntList.withAll(integers), BareIntList.withAll(positions));
  const withRoom = (capacity?: number): BareIntTable => new BareIntTable(BareIntList.withRoom(capacity), BareIntList.withRoom(capacity));
  return {
    'for…of': () => { let bits = 0; for (const n of map.values!) bits ^= n; return bits; },
    forEachKeyValue: () => { let bits = 0; map.forEachKeyValue((key, n) => { bits ^= key + n; }); return bits; },
    withAll: () => { const all = withRoom(size); for (const entry of entries) all.put(entry[0], entry[1]); return all; },
    put: () => { const all = withRoom(); for (const n of integers) all.put(n, 1); return all; },
    addToValue: () => { const counts = withRoom(); for (const { distance } of trips) counts.addToValue(distance, 1); return counts; },
  };
}

export function stringFloors(text: string): Floors {
  return { asChars: text.length <= SMALL ? () => new BareList(text.split('')) : () => new BareChars(text) };
}
