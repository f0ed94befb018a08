import { Stacks } from '@rich-collections/impl';
import * as Im from 'immutable';
import { immutableQueries, immutableTransformations } from '../common/immutable-js.js';
import { onTrips } from '../common/vocabulary.js';
import type { Data, Trip } from '../data.js';
import { against, only, SMALL, type Subject, type Table } from '../table.js';

/** An array's top is its last element, and a stack is traversed from the top. */
// prettier-ignore
function besideArray(data: Data): Table {
  const { trips, indexes } = data;
  const [stack, array] = [Stacks.mutable.withAll(trips), trips.slice()];
  return {
    ...against(onTrips(stack, data), {
      'for…of': { Array: () => { let sum = 0; for (const trip of array) sum += trip.delay; return sum; } },
      injectInto: { Array: () => array.reduceRight((sum, trip) => sum + trip.delay, 0) },
      toArray: { Array: () => array.toReversed() },
    }),
    withAll: { ours: () => Stacks.mutable.withAll(trips).peek(), Array: () => trips.slice().at(-1) },
    withAllReversed: { ours: () => Stacks.mutable.withAllReversed(trips).peek(), Array: () => trips.toReversed().at(-1) },
    'push+pop': {
      ours: () => {
        const pending = Stacks.mutable.empty<Trip>();
        for (const trip of trips) pending.push(trip);
        let sum = 0;
        while (pending.notEmpty()) sum += pending.pop().delay;
        return sum;
      },
      Array: () => {
        const pending: Trip[] = [];
        for (const trip of trips) pending.push(trip);
        let sum = 0;
        while (pending.length > 0) sum += pending.pop()!.delay;
        return sum;
      },
    },
    peekAt: {
      ours: () => { let sum = 0; for (const i of indexes) sum += stack.peekAt(i).delay; return sum; },
      Array: () => { let sum = 0; for (const i of indexes) sum += array[array.length - 1 - i].delay; return sum; },
    },
  };
}

// prettier-ignore
function besideImmutableJs(data: Data): Table {
  const { trips, indexes } = data;
  const topFirst = trips.toReversed();
  const [stack, peer] = [Stacks.immutable.withAll(trips), Im.Stack(topFirst)];
  const traversals = against(onTrips(stack, data), { ...immutableQueries(peer), ...immutableTransformations(peer) });
  return {
    ...only(traversals, 'for…of', 'injectInto', 'toArray', 'select', 'collect'),
    withAll: { ours: () => Stacks.immutable.withAll(trips), Immutable: () => Im.Stack(topFirst) },
    push: {
      ours: () => { let next = stack; for (const i of indexes) next = next.push(trips[i]); return next; },
      Immutable: () => { let next = peer; for (const i of indexes) next = next.push(trips[i]); return next; },
    },
    'peek+pop': {
      ours: () => { let sum = 0; for (let rest = stack; rest.notEmpty(); rest = rest.pop()) sum += rest.peek().delay; return sum; },
      Immutable: () => { let sum = 0; for (let rest = peer; rest.size > 0; rest = rest.pop()) sum += rest.peek()!.delay; return sum; },
    },
  };
}

export const subjects: readonly Subject[] = [
  { name: 'mutable stack', table: besideArray },
  {
    name: 'mutable stack',
    sizes: [SMALL],
    unordered: true,
    table: ({ words }) => ({
      bytes: {
        ours: () => Stacks.mutable.withAll(words),
        Array: () => words.slice(),
      },
    }),
  },
  { name: 'immutable stack', table: besideImmutableJs },
  {
    name: 'immutable stack',
    sizes: [SMALL],
    unordered: true,
    table: ({ words }) => ({
      bytes: { ours: () => Stacks.immutable.withAll(words), Immutable: () => Im.Stack(words) },
    }),
  },
];
