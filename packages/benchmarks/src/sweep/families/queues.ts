import { Deques, Lists, PriorityQueues } from '@rich-collections/impl';
import Denque from 'denque';
import { Heap as HeapJs } from 'heap-js';
import * as Im from 'immutable';
import { Heap as MnemonistHeap } from 'mnemonist';
import TinyQueue from 'tinyqueue';
import { onTrips } from '../common/vocabulary.js';
import type { Data, Trip } from '../data.js';
import { against, type Subject, type Table } from '../table.js';

/** How many trips the sliding window covers. */
const WINDOW = 50;

/** Both deques have been turned by half, so that ours wraps around. denque is traversed through `toArray`, its only way. */
// prettier-ignore
function besideDenque(data: Data): Table {
  const { size, trips, indexes } = data;
  const half = size >> 1;
  const turned = [...trips.slice(half), ...trips.slice(0, half)];
  const [deque, peer] = [Deques.mutable.withAll(turned), new Denque(turned)];
  for (let i = half; i < size; i++) { deque.addLast(deque.removeFirst()); peer.push(peer.shift()!); }
  const [window, peerWindow] = [Deques.mutable.withAll(trips), new Denque(trips)];
  return {
    ...against(onTrips(deque, data), {
      'for…of': { denque: () => { let sum = 0; for (const trip of peer.toArray()) sum += trip.delay; return sum; } },
      injectInto: { denque: () => peer.toArray().reduce((sum, trip) => sum + trip.delay, 0) },
      select: { denque: () => peer.toArray().filter((trip) => trip.delay > 0) },
      collect: { denque: () => peer.toArray().map((trip) => trip.name) },
      toArray: { denque: () => peer.toArray() },
    }),
    withAll: { ours: () => Deques.mutable.withAll(trips).getLast(), denque: () => new Denque(trips).peekBack() },
    get: {
      ours: () => { let sum = 0; for (const i of indexes) sum += deque.get(i).delay; return sum; },
      denque: () => { let sum = 0; for (const i of indexes) sum += peer.get(i)!.delay; return sum; },
    },
    'addLast+pollFirst': {
      ours: () => {
        const waiting = Deques.mutable.empty<Trip>();
        for (const trip of trips) waiting.addLast(trip);
        let sum = 0;
        for (let trip; (trip = waiting.pollFirst()) !== undefined; ) sum += trip.delay;
        return sum;
      },
      denque: () => {
        const waiting = new Denque<Trip>();
        for (const trip of trips) waiting.push(trip);
        let sum = 0;
        for (let trip; (trip = waiting.shift()) !== undefined; ) sum += trip.delay;
        return sum;
      },
    },
    'addFirst+removeLast': {
      ours: () => { for (let i = 0; i < size; i++) window.addFirst(window.removeLast()); return window.getFirst(); },
      denque: () => { for (let i = 0; i < size; i++) peerWindow.unshift(peerWindow.pop()!); return peerWindow.peekFront(); },
    },
    'sliding window': {
      ours: () => {
        const [latest, maxima] = [Deques.mutable.empty<Trip>(), new Array<number>()];
        for (const trip of trips) {
          while (latest.notEmpty() && latest.getLast()!.delay <= trip.delay) latest.removeLast();
          latest.addLast(trip);
          if (latest.getFirst()!.id <= trip.id - WINDOW) latest.removeFirst();
          maxima.push(latest.getFirst()!.delay);
        }
        return maxima;
      },
      denque: () => {
        const [latest, maxima] = [new Denque<Trip>(), new Array<number>()];
        for (const trip of trips) {
          while (!latest.isEmpty() && latest.peekBack()!.delay <= trip.delay) latest.pop();
          latest.push(trip);
          if (latest.peekFront()!.id <= trip.id - WINDOW) latest.shift();
          maxima.push(latest.peekFront()!.delay);
        }
        return maxima;
      },
    },
    'getFirst+getLast': { ours: () => [deque.getFirst(), deque.getLast()], denque: () => [peer.peekFront(), peer.peekBack()] },
    'addAtIndex+removeAtIndex': {
      ours: () => { window.addAtIndex(half, trips[0]); return window.removeAtIndex(half); },
      denque: () => { peerWindow.splice(half, 0, trips[0]); return peerWindow.removeOne(half); },
    },
  };
}

/** The results are distances, since no peer keeps ties in order. */
// prettier-ignore
function besideHeaps({ trips, integers, indexes }: Data): Table {
  const order = (a: Trip, b: Trip): number => a.distance - b.distance;
  const [queue, tiny, mnemonist] = [PriorityQueues.mutable.withAll(trips, order), new TinyQueue(trips.slice(), order), MnemonistHeap.from(trips, order)];
  const heapJs = HeapJs.heapify(trips.slice(), order);
  const starts = trips.map((trip) => ({ time: trip.distance }));
  const byTime = (a: { time: number }, b: { time: number }): number => a.time - b.time;
  const sought = trips[indexes[0]];
  return {
    withAll: {
      ours: () => PriorityQueues.mutable.withAll(trips, order).peek()?.distance,
      tinyqueue: () => new TinyQueue(trips.slice(), order).peek()?.distance,
      mnemonist: () => MnemonistHeap.from(trips, order).peek()?.distance,
    },
    'add+poll': {
      ours: () => {
        const waiting = PriorityQueues.mutable.empty(order);
        for (const trip of trips) waiting.add(trip);
        let code = 0;
        for (let trip; (trip = waiting.poll()) !== undefined; ) code = (code * 31 + trip.distance) | 0;
        return code;
      },
      tinyqueue: () => {
        const waiting = new TinyQueue([], order);
        for (const trip of trips) waiting.push(trip);
        let code = 0;
        for (let trip; (trip = waiting.pop()) !== undefined; ) code = (code * 31 + trip.distance) | 0;
        return code;
      },
      mnemonist: () => {
        const waiting = new MnemonistHeap(order);
        for (const trip of trips) waiting.push(trip);
        let code = 0;
        for (let trip; (trip = waiting.pop()) !== undefined; ) code = (code * 31 + trip.distance) | 0;
        return code;
      },
    },
    'add+poll in natural order': {
      ours: () => {
        const waiting = PriorityQueues.mutable.empty<number>();
        for (const each of integers) waiting.add(each);
        let code = 0;
        while (waiting.size() > 0) code = (code * 31 + waiting.poll()!) | 0;
        return code;
      },
      tinyqueue: () => {
        const waiting = new TinyQueue<number>();
        for (const each of integers) waiting.push(each);
        let code = 0;
        while (waiting.length > 0) code = (code * 31 + waiting.pop()!) | 0;
        return code;
      },
      mnemonist: () => {
        const waiting = new MnemonistHeap<number>();
        for (const each of integers) waiting.push(each);
        let code = 0;
        while (waiting.size > 0) code = (code * 31 + waiting.pop()!) | 0;
        return code;
      },
    },
    'peek+poll+add of later events': {
      ours: () => {
        const events = PriorityQueues.mutable.withAll(starts, byTime);
        for (const trip of trips) { events.add({ time: events.peek()!.time + trip.distance }); events.poll(); }
        return events.peek()?.time;
      },
      tinyqueue: () => {
        const events = new TinyQueue(starts.slice(), byTime);
        for (const trip of trips) { events.push({ time: events.peek()!.time + trip.distance }); events.pop(); }
        return events.peek()?.time;
      },
      mnemonist: () => {
        const events = MnemonistHeap.from(starts, byTime);
        for (const trip of trips) { events.push({ time: events.peek()!.time + trip.distance }); events.pop(); }
        return events.peek()?.time;
      },
    },
    'poll+add': {
      ours: () => { for (let i = 0; i < indexes.length; i++) queue.add(queue.poll()!); return queue.peek()?.distance; },
      tinyqueue: () => { for (let i = 0; i < indexes.length; i++) tiny.push(tiny.pop()!); return tiny.peek()?.distance; },
      mnemonist: () => { for (let i = 0; i < indexes.length; i++) mnemonist.push(mnemonist.pop()!); return mnemonist.peek()?.distance; },
    },
    contains: { ours: () => queue.contains(sought), 'heap-js': () => heapJs.contains(sought) },
    'remove+add': {
      ours: () => queue.remove(sought) && queue.add(sought),
      'heap-js': () => heapJs.remove(sought) && heapJs.add(sought),
    },
    'withAll+toArray': {
      ours: () => PriorityQueues.mutable.withAll(trips, order).toArray().map((trip) => trip.distance),
      mnemonist: () => MnemonistHeap.from(trips, order).toArray().map((trip) => trip.distance),
    },
  };
}

// prettier-ignore
function besideImmutableJs({ trips, indexes }: Data): Table {
  const [list, peer] = [Lists.immutable.withAll(trips), Im.List(trips)];
  return {
    newWithFirst: {
      ours: () => { let next = list; for (const i of indexes) next = next.newWithFirst(trips[i]); return next; },
      Immutable: () => { let next = peer; for (const i of indexes) next = next.unshift(trips[i]); return next; },
    },
    'getFirst+newWithoutFirst': {
      ours: () => { let [sum, rest] = [0, list]; for (let i = 0; i < indexes.length; i++, rest = rest.newWithoutFirst()) sum += rest.getFirst()!.delay; return sum; },
      Immutable: () => { let [sum, rest] = [0, peer]; for (let i = 0; i < indexes.length; i++, rest = rest.shift()) sum += rest.first()!.delay; return sum; },
    },
    'getLast+newWithoutLast': {
      ours: () => { let [sum, rest] = [0, list]; for (let i = 0; i < indexes.length; i++, rest = rest.newWithoutLast()) sum += rest.getLast()!.delay; return sum; },
      Immutable: () => { let [sum, rest] = [0, peer]; for (let i = 0; i < indexes.length; i++, rest = rest.pop()) sum += rest.last()!.delay; return sum; },
    },
    'newWith+newWithoutFirst': {
      ours: () => { let next = list; for (const i of indexes) next = next.newWith(trips[i]).newWithoutFirst(); return next; },
      Immutable: () => { let next = peer; for (const i of indexes) next = next.push(trips[i]).shift(); return next; },
    },
  };
}

export const subjects: readonly Subject[] = [
  { name: 'deque', table: besideDenque },
  { name: 'priority queue', table: besideHeaps },
  { name: 'persistent deque', table: besideImmutableJs },
];
