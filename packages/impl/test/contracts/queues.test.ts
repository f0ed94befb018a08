import { Comparators, Deques, PriorityQueues } from '@rich-collections/impl';
import { faultPoint, FaultProneValue } from '@rich-collections/testutils/contracts';
import { suites } from './suites.js';

const numbers = [7, -2, 0, NaN, 1.5];
const oddities = [undefined, null, '__proto__', new Date(0), { plain: true }];
const faultProne = [0, 1, 2, 3].map((id) => new FaultProneValue(id));

/** The first half goes in at the front, and so lies at the far end of the ring's array. */
function wrappedAround<T>(elements: T[]) {
  const half = elements.length >> 1;
  const deque = Deques.mutable.withAll(elements.slice(half));
  for (const each of elements.slice(0, half).reverse()) deque.addFirst(each);
  return deque;
}

const deque = { form: 'mutable', refusesPromises: true } as const;
suites.deque({ ...deque, name: 'A deque that wraps around', samples: faultProne, create: wrappedAround });
suites.deque({ ...deque, name: 'A deque of oddities', samples: oddities, create: wrappedAround, quick: true });
suites.deque({ ...deque, name: 'A full deque', samples: numbers, create: Deques.mutable.withAll, quick: true });

const byHalf = (a: FaultProneValue, b: FaultProneValue) => (a.id >> 1) - (b.id >> 1);

/** Reading it in between leaves some elements sorted, and the others in the heap. */
function partlyRead(elements: FaultProneValue[]) {
  const queue = PriorityQueues.mutable.empty<FaultProneValue>((a, b) => (faultPoint(), byHalf(a, b)));
  queue.withAll(elements.slice(0, 3)).toArray();
  return queue.withAll(elements.slice(3));
}

suites.priorityQueue({
  name: 'A priority queue with ties',
  form: 'mutable',
  samples: faultProne,
  order: byHalf,
  create: partlyRead,
  refusesPromises: true,
});
suites.priorityQueue({
  name: 'A priority queue in natural order',
  form: 'mutable',
  samples: numbers,
  order: Comparators.naturalOrder(),
  refused: [null, undefined, 'text'],
  create: PriorityQueues.mutable.withAll,
});
const byTextLength = (a: unknown, b: unknown) => String(a).length - String(b).length;
suites.priorityQueue({
  name: 'A priority queue of oddities',
  form: 'mutable',
  samples: oddities,
  order: byTextLength,
  create: (elements) => elements.reduce((queue, each) => queue.with(each), PriorityQueues.mutable.empty(byTextLength)),
  quick: true,
});
