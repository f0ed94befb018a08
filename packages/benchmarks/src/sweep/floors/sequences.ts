import type { Data } from '../data.js';
import { BareList } from '../sketches/list.js';
import { BareInterval, BareLazy } from '../sketches/sequences.js';
import type { Floors } from './traversals.js';

// prettier-ignore
export function lazyFloors({ size, trips }: Data): Floors {
  const list = BareList.withAll(trips);
  return {
    'select+collect+sum': () => { let sum = 0; BareLazy.over(list).select((trip) => trip.delay > 0).collect((trip) => trip.distance).detect((n) => { sum += n; return false; }); return sum; },
    'collect+detect': () => BareLazy.over(list).collect((trip) => trip.id).detect((id) => id === size >> 1),
    flatCollect: () => BareLazy.over(list).flatCollect((trip) => [trip.origin, trip.destination]).toArray(),
    'drop+takeWhile': () => BareLazy.over(list).drop(2).takeWhile((trip) => trip.id < size / 2).toArray(),
    'collect+distinct': () => BareLazy.over(list).collect((trip) => trip.origin).distinct().toArray(),
  };
}

// prettier-ignore
export function intervalFloors({ size }: Data): Floors {
  const interval = new BareInterval(0, 1, size);
  return {
    forEach: () => { let bits = 0; interval.forEach((n) => { bits ^= n; }); return bits; },
    injectInto: () => interval.injectInto(0, (bits, n) => bits ^ n),
    select: () => interval.select((n) => n % 2 === 0),
    collect: () => interval.collect((n) => n >> 1),
  };
}
