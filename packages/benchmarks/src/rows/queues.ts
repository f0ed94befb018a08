import { Deques, Lists, PriorityQueues } from '@rich-collections/impl';
import Denque from 'denque';
import { Heap as HeapJs } from 'heap-js';
import { List } from 'immutable';
import * as L from 'list';
import { Heap as MnemonistHeap } from 'mnemonist';
import TinyQueue from 'tinyqueue';
import { flights, randomIntegers } from '../harness/data.js';
import type { Contender, Row, Trial } from '../harness/row.js';
import { warmUp } from '../harness/samples.js';

/** Adds each element to a queue, and from `depth` on takes one for each. Gives a checksum of those taken. */
type Streaming = (elements: readonly unknown[], depth: number) => number;

/** Adds all the elements to a priority queue, and then takes them. Gives a checksum of their measures. */
type Draining = <T>(elements: readonly T[], order: (a: T, b: T) => number, measure: (each: T) => number) => number;

function checksum(sofar: number, element: unknown): number {
  return (Math.imul(sofar, 31) + (typeof element === 'number' ? element : 1)) | 0;
}

/** A trial in which each contender is what `run` makes of one library's way. */
function trialOf<Way>(size: number, ours: Way, peers: Record<string, Way>, run: (way: Way) => Contender): Trial {
  return {
    size,
    ours: run(ours),
    peers: Object.fromEntries(Object.entries(peers).map(([name, way]) => [name, run(way)])),
  };
}

function streamingRow(
  name: string,
  size: number,
  depth: number,
  ours: Streaming,
  peers: Record<string, Streaming>,
): Row {
  return {
    name,
    measure: 'time',
    prepare(scale) {
      const integers = randomIntegers(size * scale);
      return trialOf(integers.length, ours, peers, (stream) => {
        warmUp(({ elements }) => stream(elements, depth / 2));
        return () => stream(integers, depth);
      });
    },
  };
}

const drainOurs: Draining = <T>(
  elements: readonly T[],
  order: (a: T, b: T) => number,
  measure: (each: T) => number,
) => {
  const queue = PriorityQueues.mutable.empty(order);
  for (let i = 0; i < elements.length; i++) queue.add(elements[i]);
  let sum = 0;
  for (let i = 0; i < elements.length; i++) sum = checksum(sum, measure(queue.poll()!));
  return sum;
};

const DRAINING_PEERS: Record<string, Draining> = {
  tinyqueue(elements, order, measure) {
    const queue = new TinyQueue([], order);
    for (let i = 0; i < elements.length; i++) queue.push(elements[i]);
    let sum = 0;
    for (let i = 0; i < elements.length; i++) sum = checksum(sum, measure(queue.pop()!));
    return sum;
  },
  'heap-js'(elements, order, measure) {
    const queue = new HeapJs(order);
    for (let i = 0; i < elements.length; i++) queue.add(elements[i]);
    let sum = 0;
    for (let i = 0; i < elements.length; i++) sum = checksum(sum, measure(queue.pop()!));
    return sum;
  },
  mnemonist(elements, order, measure) {
    const queue = new MnemonistHeap(order);
    for (let i = 0; i < elements.length; i++) queue.push(elements[i]);
    let sum = 0;
    for (let i = 0; i < elements.length; i++) sum = checksum(sum, measure(queue.pop()!));
    return sum;
  },
};

/** The checksum is of the measures alone, since no peer keeps ties in order. */
function draining<T>(elements: readonly T[], order: (a: T, b: T) => number, measure: (each: T) => number): Trial {
  return trialOf(elements.length, drainOurs, DRAINING_PEERS, (drain) => {
    warmUp((sample) =>
      drain(sample.elements.toReversed(), (a, b) => sample.measure(a) - sample.measure(b), sample.measure),
    );
    return () => drain(elements, order, measure);
  });
}

export const rows: readonly Row[] = [
  streamingRow(
    'deque, adds and polls at a depth of 1,000',
    1_000_000,
    1000,
    (elements, depth) => {
      const queue = Deques.mutable.empty<unknown>();
      let sum = 0;
      for (let i = 0; i < elements.length; i++) {
        queue.addLast(elements[i]);
        if (i >= depth) sum = checksum(sum, queue.pollFirst());
      }
      return sum;
    },
    {
      denque(elements, depth) {
        const queue = new Denque<unknown>();
        let sum = 0;
        for (let i = 0; i < elements.length; i++) {
          queue.push(elements[i]);
          if (i >= depth) sum = checksum(sum, queue.shift());
        }
        return sum;
      },
    },
  ),
  ...[100, 1000].map((depth) =>
    streamingRow(
      `immutable list as a queue, at a depth of ${depth.toLocaleString('en')}`,
      200_000,
      depth,
      (elements, depth) => {
        let queue = Lists.immutable.empty<unknown>();
        let sum = 0;
        for (let i = 0; i < elements.length; i++) {
          queue = queue.newWith(elements[i]);
          if (i < depth) continue;
          sum = checksum(sum, queue.getFirst());
          queue = queue.newWithoutFirst();
        }
        return sum;
      },
      {
        list(elements, depth) {
          let queue = L.empty<unknown>();
          let sum = 0;
          for (let i = 0; i < elements.length; i++) {
            queue = L.append(elements[i], queue);
            if (i < depth) continue;
            sum = checksum(sum, L.first(queue));
            queue = L.tail(queue);
          }
          return sum;
        },
        'Immutable.js'(elements, depth) {
          let queue = List<unknown>();
          let sum = 0;
          for (let i = 0; i < elements.length; i++) {
            queue = queue.push(elements[i]);
            if (i < depth) continue;
            sum = checksum(sum, queue.first());
            queue = queue.shift();
          }
          return sum;
        },
      },
    ),
  ),
  {
    name: 'priority queue with a comparator, adds then polls of integers',
    measure: 'time',
    prepare: (scale) =>
      draining(
        randomIntegers(200_000 * scale),
        (a, b) => a - b,
        (each) => each,
      ),
  },
  {
    name: 'priority queue with a comparator, adds then polls of flights that tie',
    measure: 'time',
    prepare: (scale) =>
      draining(
        flights(scale),
        (a, b) => a.delay - b.delay,
        (flight) => flight.delay,
      ),
  },
];
