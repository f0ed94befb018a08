import type { Data, Trip } from '../data.js';
import { BareDeque, BareHeap } from '../sketches/queues.js';
import type { Floors } from './traversals.js';

/** How many trips the sliding window covers. */
export const WINDOW = 50;

// prettier-ignore
export function dequeFloors({ size, trips, indexes }: Data): Floors {
  const [deque, window] = [new BareDeque([...trips]), new BareDeque([...trips])];
  const half = size >> 1;
  return {
    injectInto: () => deque.injectInto(0, (sum, trip) => sum + trip.delay),
    select: () => deque.select((trip) => trip.delay > 0),
    collect: () => deque.collect((trip) => trip.name),
    withAll: () => new BareDeque([...trips]).get(size - 1),
    get: () => { let sum = 0; for (const i of indexes) sum += deque.get(i).delay; return sum; },
    'addLast+pollFirst': () => {
      const waiting = new BareDeque<Trip>([]);
      for (const trip of trips) waiting.addLast(trip);
      let sum = 0;
      for (let trip; (trip = waiting.pollFirst()) !== undefined; ) sum += trip.delay;
      return sum;
    },
    'addFirst+removeLast': () => { for (let i = 0; i < size; i++) window.addFirst(window.pollLast()!); return window.get(0); },
    'sliding window': () => {
      const [latest, maxima] = [new BareDeque<Trip>([]), new Array<number>()];
      for (const trip of trips) {
        while (latest.size > 0 && latest.get(latest.size - 1).delay <= trip.delay) latest.pollLast();
        latest.addLast(trip);
        if (latest.get(0).id <= trip.id - WINDOW) latest.pollFirst();
        maxima.push(latest.get(0).delay);
      }
      return maxima;
    },
    'addAtIndex+removeAtIndex': () => { window.addAtIndex(half, trips[0]); return window.removeAtIndex(half); },
  };
}

// prettier-ignore
export function priorityQueueFloors({ trips, integers, indexes }: Data): Floors {
  const order = (a: Trip, b: Trip): number => a.distance - b.distance;
  const naturally = (a: number, b: number): number => (a < b ? -1 : a > b ? 1 : 0);
  const byTime = (a: { time: number }, b: { time: number }): number => a.time - b.time;
  const starts = trips.map((trip) => ({ time: trip.distance }));
  const queue = new BareHeap([...trips], order);
  const sought = trips[indexes[0]];
  return {
    withAll: () => new BareHeap([...trips], order).elements[0].distance,
    'add+poll': () => {
      const waiting = new BareHeap([], order);
      for (const trip of trips) waiting.add(trip);
      let code = 0;
      for (let trip; (trip = waiting.poll()) !== undefined; ) code = (code * 31 + trip.distance) | 0;
      return code;
    },
    'add+poll in natural order': () => {
      const waiting = new BareHeap([], naturally);
      for (const each of integers) waiting.add(each);
      let code = 0;
      while (waiting.elements.length > 0) code = (code * 31 + waiting.poll()!) | 0;
      return code;
    },
    'peek+poll+add of later events': () => {
      const events = new BareHeap([...starts], byTime);
      for (const trip of trips) { events.add({ time: events.elements[0].time + trip.distance }); events.poll(); }
      return events.elements[0].time;
    },
    'poll+add': () => { for (let i = 0; i < indexes.length; i++) queue.add(queue.poll()!); return queue.elements[0].distance; },
    contains: () => queue.contains(sought),
    'remove+add': () => queue.remove(sought) && queue.add(sought),
    'withAll+toArray': () => new BareHeap([...trips], order).drain().map((trip) => trip.distance),
  };
}
