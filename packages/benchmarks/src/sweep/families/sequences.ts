// Lazy chains and Intervals, beside the peers that are lazy too. Each chain is run to its result.
import { Interval, LazyIterate, Lists } from '@rich-collections/impl';
import * as Im from 'immutable';
import _ from 'lodash';
import { onIntegers } from '../common/vocabulary.js';
import type { Data } from '../data.js';
import { against, type Subject, type Table } from '../table.js';

// prettier-ignore
function lazy({ size, trips, words }: Data): Table {
  const list = Lists.mutable.withAll(trips);
  return {
    'select+collect+sum': {
      ours: () => list.asLazy().select((trip) => trip.delay > 0).collect((trip) => trip.distance).injectInto(0, (sum, n) => sum + n),
      Immutable: () => Im.Seq(trips).filter((trip) => trip.delay > 0).map((trip) => trip.distance).reduce((sum, n) => sum + n, 0),
      lodash: () => _(trips).filter((trip) => trip.delay > 0).map((trip) => trip.distance).sum(),
    },
    'select+take': {
      ours: () => list.asLazy().select((trip) => trip.delay > 0).take(5).toArray(),
      Immutable: () => Im.Seq(trips).filter((trip) => trip.delay > 0).take(5).toArray(),
      lodash: () => _(trips).filter((trip) => trip.delay > 0).take(5).value(),
    },
    'collect+detect': {
      ours: () => list.asLazy().collect((trip) => trip.id).detect((id) => id === size >> 1),
      Immutable: () => Im.Seq(trips).map((trip) => trip.id).find((id) => id === size >> 1),
      lodash: () => _(trips).map((trip) => trip.id).find((id) => id === size >> 1),
    },
    'for…of': {
      ours: () => { let sum = 0; for (const trip of list.asLazy().select((each) => each.delay > 0)) sum += trip.delay; return sum; },
      Immutable: () => { let sum = 0; for (const trip of Im.Seq(trips).filter((each) => each.delay > 0)) sum += trip.delay; return sum; },
    },
    flatCollect: {
      ours: () => list.asLazy().flatCollect((trip) => [trip.origin, trip.destination]).toArray(),
      Immutable: () => Im.Seq(trips).flatMap((trip) => [trip.origin, trip.destination]).toArray(),
      lodash: () => _(trips).flatMap((trip) => [trip.origin, trip.destination]).value(),
    },
    'drop+takeWhile': {
      ours: () => list.asLazy().drop(2).takeWhile((trip) => trip.id < size / 2).toArray(),
      Immutable: () => Im.Seq(trips).skip(2).takeWhile((trip) => trip.id < size / 2).toArray(),
      lodash: () => _(trips).drop(2).takeWhile((trip) => trip.id < size / 2).value(),
    },
    'collect+distinct': {
      ours: () => list.asLazy().collect((trip) => trip.origin).distinct().toArray(),
      lodash: () => _(trips).map((trip) => trip.origin).uniq().value(),
    },
    zip: { ours: () => list.asLazy().zip(words).toArray(), Immutable: () => Im.Seq(trips).zip(Im.Seq(words)).toArray() },
    concatenate: {
      ours: () => LazyIterate.adapt(trips).concatenate(trips).count((trip) => trip.delay > 0),
      Immutable: () => Im.Seq(trips).concat(trips).count((trip) => trip.delay > 0),
    },
  };
}

// prettier-ignore
function interval(data: Data): Table {
  const { size, indexes } = data;
  const [ours, range] = [Interval.zeroTo(size - 1), Im.Range(0, size)];
  return {
    ...against(onIntegers(ours, data), {
      'for…of': {
        Immutable: () => { let bits = 0; for (const n of range) bits ^= n; return bits; },
        lodash: () => { let bits = 0; for (const n of _.range(size)) bits ^= n; return bits; },
      },
      forEach: { Immutable: () => { let bits = 0; range.forEach((n) => { bits ^= n; }); return bits; } },
      injectInto: { Immutable: () => range.reduce((bits, n) => bits ^ n, 0) },
      select: { Immutable: () => range.filter((n) => n % 2 === 0).toList(), lodash: () => _.range(size).filter((n) => n % 2 === 0) },
      collect: { Immutable: () => range.map((n) => n >> 1).toList(), lodash: () => _.times(size, (n) => n >> 1) },
      toArray: { Immutable: () => range.toArray(), lodash: () => _.range(size) },
    }),
    make: { ours: () => Interval.zeroTo(size - 1), Immutable: () => Im.Range(0, size) },
    sum: { ours: () => ours.sum(), Immutable: () => range.reduce((sum, n) => sum + n, 0), lodash: () => _.sum(_.range(size)) },
    'get+contains': {
      ours: () => { let found = 0; for (const i of indexes) if (ours.contains(ours.get(i) * 2)) found++; return found; },
      Immutable: () => { let found = 0; for (const i of indexes) if (range.includes(range.get(i)! * 2)) found++; return found; },
    },
  };
}

export const subjects: readonly Subject[] = [
  { name: 'lazy', table: lazy },
  { name: 'Interval', table: interval },
];
