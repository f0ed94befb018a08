import { PriorityQueues } from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { BinaryHeap } from '../../../src/storage/heap/binary-heap.js';
import { callsDuring, callsOf, counted } from '../../costs/counting.js';
import { range } from '../vector/trees.js';

const byLastDigit = (a: number, b: number) => (a % 10) - (b % 10);

it.each<[string, (heap: BinaryHeap<number>, elements: number[]) => void]>([
  ['one by one', (heap, elements) => elements.forEach((each) => heap.add(each))],
  ['in bulk', (heap, elements) => heap.addAll(elements)],
])('keeps ties in order when elements added %s use up the arrival numbers', (_, add) => {
  const heap = new BinaryHeap(byLastDigit);
  Reflect.set(heap, 'nextArrival', 2 ** 31 - 50);
  add(heap, range(30));
  add(heap, range(70, 30));
  expect(range(100).map(() => heap.poll())).toEqual(range(100).sort(byLastDigit));
});

describe('the arrival numbers', () => {
  const arrivalsOf = (heap) => Reflect.get(heap, 'arrivals');
  const calls = (name, action) => callsOf(BinaryHeap.prototype, name, action);

  it('are seldom copied, and not renumbered while they last', () => {
    const fill = (heap = new BinaryHeap(byLastDigit)) => [
      range(200).map((each) => heap.add(each)),
      heap.addAll(range(300)),
    ];
    expect([calls('arrivalsWithRoom', fill) < 10, calls('renumber', fill)]).toEqual([true, 0]);
  });

  it('give back their room as a large heap empties, down to a few', () => {
    const heap = new BinaryHeap(byLastDigit);
    heap.addAll(range(1000));
    const poll = (count: number) => range(count).forEach(() => heap.poll());
    poll(750);
    expect(arrivalsOf(heap)).toHaveLength(1000);
    poll(1);
    expect(arrivalsOf(heap)).toHaveLength(498);
    poll(249);
    expect(arrivalsOf(heap).length).toBeGreaterThan(32);
  });
});

it('removes, of equal elements with different priorities, the one that would leave first', () => {
  const random = randomSource(1);
  const task = (id: number, priority: number) => ({
    id,
    priority,
    equals: (other) => other.id === id,
    hashCode: () => id,
  });
  const byPriority = (a, b) => a.priority - b.priority;
  const queue = PriorityQueues.mutable.empty(byPriority);
  const model = [];
  for (let step = 0; step < 1500; step++) {
    const next = task(random(4), random(5));
    if (random(12) > model.length) {
      queue.add(next);
      model.push(next);
      model.sort(byPriority);
    } else {
      const index = model.findIndex(next.equals);
      expect(queue.remove(next)).toBe(index >= 0);
      if (index >= 0) model.splice(index, 1);
    }
    // Reading in order empties the heap into the run, so mostly a copy is read.
    const elements = (random(10) === 0 ? queue : queue.clone()).toArray();
    expect(elements.map((each) => model.indexOf(each)).join()).toBe(range(model.length).join());
  }
});

it('refuses a change by a comparator that peek calls', () => {
  let onCompare = () => {};
  const queue = PriorityQueues.mutable.empty<number>((a, b) => (onCompare(), a - b)).with(5);
  queue.add(6);
  queue.add(1);
  queue.toArray();
  queue.add(0);
  onCompare = () => queue.clear();
  expect(() => queue.peek()).toThrow('must not change the priority queue that is calling it');
  expect(queue.size()).toBe(4);
});

it('compares nothing to peek at elements that came in order, and lets an empty queue be cleared during a traversal', () => {
  const queue = PriorityQueues.mutable.empty<number>(counted((a, b) => a - b));
  const iterator = queue[Symbol.iterator]();
  queue.clear();
  expect(iterator.next().done).toBe(true);
  range(5).forEach((each) => queue.add(each));
  expect(callsDuring(() => [queue.peek(), queue.toArray()])).toBe(0);
});
