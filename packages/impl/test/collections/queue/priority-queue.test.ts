import { strict as assert } from 'node:assert';
import type { MutablePriorityQueue } from '@rich-collections/api';
import {
  Comparators,
  ConcurrentModificationError,
  FastList,
  HeapPriorityQueue,
  IllegalArgumentError,
  PriorityQueues,
  Tuples,
} from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { callsDuring, counted } from '../../costs/counting.js';
import { range } from '../../storage/vector/trees.js';
import { survivors, usedBytes } from '../memory.js';

interface Task {
  readonly priority: number;
  readonly id: number;
}

const byPriority = (a: Task, b: Task) => a.priority - b.priority;
const scrambled = (size: number) => range(size).map((n) => (n * 7919) % size);
const drained = <T>(queue: MutablePriorityQueue<T>) => range(queue.size()).map(() => queue.poll());

/** The model is an array that the native sort, which is stable, puts in order after each edit. */
type Edit = (queue: MutablePriorityQueue<Task>, model: Task[], draw: Draw) => void;

interface Draw {
  below(bound: number): number;
  tasks(count: number): Task[];
}

const ADDITIONS: Edit[] = [
  (queue, model, { tasks }) => tasks(1).forEach((task) => (queue.add(task), model.push(task))),
  (queue, model, { tasks, below }) => {
    const added = tasks(below(9));
    assert.equal(queue.addAll(added), added.length > 0);
    model.push(...added);
  },
];

const REMOVALS: Edit[] = [
  (queue, model, { below }) => range(below(8)).forEach(() => assert.equal(queue.poll(), model.shift())),
  (queue, model, { below }) => {
    const index = below(model.length + 1);
    assert.equal(queue.remove(model[index]), model.splice(index, 1).length > 0);
  },
];

const READS: Edit[] = [
  (queue, model) => assert.deepEqual([...queue], model),
  (queue, model) => assert.equal(queue.getLast(), model.at(-1)),
  (queue, model) => assert.deepEqual(drained(queue.clone()), model),
  (queue, model) => {
    queue.removeIf((task) => task.id % 19 === 0);
    model.splice(0, model.length, ...model.filter((task) => task.id % 19 > 0));
  },
];

/** One comparison in `faultRate` throws. The model changes after the queue, so a failed edit leaves it as it was. */
function checkInStep(peak: number, priorityOf: (below: Draw['below'], id: number) => number, faultRate = 0) {
  const below = randomSource(peak + faultRate);
  const fault = new RangeError();
  let [nextId, faults, isArmed] = [0, 0, false];
  const draw = {
    below,
    tasks: (count) => range(count).map(() => ({ priority: priorityOf(below, nextId), id: nextId++ })),
  };
  const queue = PriorityQueues.mutable.empty<Task>((a, b) => {
    if (isArmed && below(faultRate) === 0) throw fault;
    return byPriority(a, b);
  });
  const model: Task[] = [];
  for (let step = 0, isGrowing = true; step < 4000; step++) {
    if (isGrowing ? model.length >= peak : model.length === 0) isGrowing = !isGrowing;
    const edits = below(25) === 0 ? READS : below(5) > 0 === isGrowing ? ADDITIONS : REMOVALS;
    isArmed = faultRate > 0;
    try {
      edits[below(edits.length)](queue, model, draw);
    } catch (error) {
      if (error !== fault) throw error;
      faults++;
    }
    isArmed = false;
    model.sort(byPriority);
    assert(queue.size() === model.length && queue.peek() === model[0]);
    assert(model.length === 0 || queue.contains(model[below(model.length)]));
  }
  assert.deepEqual(drained(queue), model);
  return faults;
}

describe('a priority queue', () => {
  describe.each([5, 40, 400])('whose size swings up to %i', (peak) => {
    it('keeps ties in the order of arrival', () => void checkInStep(peak, (below) => below(4)));

    it('orders priorities that mostly rise', () => void checkInStep(peak, (below, id) => id - 30 * (below(9) >> 3)));

    it('loses nothing when its comparator throws', () => {
      expect(checkInStep(peak, (below) => below(9), 30)).toBeGreaterThan(50);
    });
  });

  it('keeps the order of ties that it is made from, however many', () => {
    const tasks = scrambled(20_000).map((n, id) => ({ priority: n % 3, id }));
    const queue = PriorityQueues.mutable.withAll(tasks, byPriority);
    assert.deepEqual(drained(queue.clone()), tasks.toSorted(byPriority));
    assert.deepEqual(queue.toArray(), tasks.toSorted(byPriority));
  });

  it('keeps the order of ties across a read, a clone and a removal', () => {
    const tasks = range(12).map((id) => ({ priority: id % 2, id }));
    const queue = PriorityQueues.mutable.withAll(tasks.slice(0, 4), byPriority);
    queue.getLast();
    const copy = queue.withAll(tasks.slice(4, 9)).clone().without(tasks[2]).without(tasks[5]).withAll(tasks.slice(9));
    expect(drained(copy).map((task) => task.id)).toEqual([0, 4, 6, 8, 10, 1, 3, 7, 9, 11]);
    expect(drained(queue).map((task) => task.id)).toEqual([0, 2, 4, 6, 8, 1, 3, 5, 7]);
  });

  it('removes the first equal element, and not one that only ties', () => {
    const [first, other, second] = [Tuples.pair(1, 'a'), Tuples.pair(1, 'b'), Tuples.pair(1, 'a')];
    const queue = PriorityQueues.mutable.withAll([Tuples.pair(2, 'z'), first, other, second], (a, b) => a[0] - b[0]);
    expect([queue.contains(Tuples.pair(1, 'c')), queue.remove(Tuples.pair(1, 'c'))]).toEqual([false, false]);
    expect(queue.remove(Tuples.pair(1, 'a'))).toBe(true);
    expect(queue.poll()).toBe(other);
    expect(queue.poll()).toBe(second);
  });

  it('finds an element whose priority has been changed, so that it can be added again', () => {
    const tasks = scrambled(50).map((priority, id) => ({ priority, id }));
    const queue = PriorityQueues.mutable.withAll(tasks, byPriority);
    tasks[7].priority = -1;
    expect(drained(queue.without(tasks[7]).with(tasks[7]))).toEqual(tasks.toSorted(byPriority));
  });

  it('puts NaN last in natural order, and takes a comparison of NaN for a tie', () => {
    expect(drained(PriorityQueues.mutable.with(NaN, 2, -Infinity, NaN, 1).without(NaN))).toEqual([
      -Infinity,
      1,
      2,
      NaN,
    ]);
    const never = range(20).map((id) => ({ priority: Infinity, id }));
    expect(drained(PriorityQueues.mutable.withAll(never, byPriority))).toEqual(never);
  });

  it('takes numbers whose difference is 0 or NaN for ties, and orders them among bigints', () => {
    const elements = [NaN, 0, Infinity, 2n, -0, -Infinity, Infinity, 5e-324, 0, NaN, 2, -Infinity];
    const expected = [-Infinity, -Infinity, 0, -0, 0, 5e-324, 2n, 2, Infinity, Infinity, NaN, NaN];
    const oneByOne = elements.reduce((queue, each) => queue.with(each), PriorityQueues.mutable.empty());
    for (const queue of [PriorityQueues.mutable.withAll(elements), oneByOne]) {
      expect([queue.clone().toArray(), drained(queue)]).toEqual([expected, expected]);
    }
  });

  it('finds just its own elements where the sorted ones wrap around their array', () => {
    const queue = PriorityQueues.mutable.empty<number>();
    for (const n of range(40)) {
      if (queue.with(n).size() > 5) queue.poll();
      const held = range(40).filter((each) => each <= n && each > n - 5);
      expect([undefined, ...range(40)].filter((each) => queue.contains(each))).toEqual(held);
      expect(queue.without(n).toArray()).toEqual(held.slice(0, -1));
      queue.add(n);
    }
  });

  it('holds undefined if its comparator does', () => {
    const queue = PriorityQueues.mutable.withAll(
      [2, undefined, 1],
      Comparators.safeNullsLow(Comparators.naturalOrder()),
    );
    expect(queue.clone().toArray()).toEqual([undefined, 1, 2]);
    expect([queue.contains(undefined), queue.poll(), queue.size(), queue.poll()]).toEqual([true, undefined, 2, 1]);
  });

  it('refuses at once what it cannot compare', () => {
    const { empty, with: of, withAll } = PriorityQueues.mutable;
    const refused = [
      () => of(null),
      () => of<unknown>(1, 'a'),
      () => empty().add({}),
      () => empty<unknown>().with(1).addAll(['a', 'b']),
      () => empty('ascending' as never),
      () => withAll(7 as never),
      () => withAll([1, 2], ((a, b) => a < b) as never),
      () => drained(withAll(scrambled(9), ((a, b) => (a + b === 15 ? undefined : a - b)) as never)),
    ];
    for (const call of refused) expect(call).toThrow(IllegalArgumentError);
  });

  it('loses and repeats nothing whatever its comparator answers', () => {
    const below = randomSource(1);
    const queue = PriorityQueues.mutable.withAll(range(200), () => below(3) - 1);
    for (const n of range(200, 200)) queue.with(n).get(n % 9 === 0 ? n : 0);
    expect(drained(queue.with(400, 401)).sort((a, b) => a - b)).toEqual(range(402));
  });

  describe('with a comparator that calls it', () => {
    const calls = { add: [0], addAll: [[0]], poll: [], remove: [3], removeIf: [() => true], clear: [], toArray: [] };

    function queueThat(reenter: (queue: MutablePriorityQueue<number>) => unknown) {
      let isArmed = false;
      const queue = PriorityQueues.mutable.withAll(scrambled(10), (a, b) => (isArmed && reenter(queue), a - b));
      const armed = (call: () => unknown) => () => {
        isArmed = true;
        try {
          return call();
        } finally {
          isArmed = false;
        }
      };
      return { queue, armed };
    }

    it.each(Object.keys(calls))('refuses %s, and stays as it was', (inner) => {
      for (const outer of ['add', 'addAll', 'poll', 'remove', 'toArray']) {
        const { queue, armed } = queueThat((self) => self[inner](...calls[inner]));
        expect(armed(() => queue[outer](...calls[outer]))).toThrow(ConcurrentModificationError);
        expect(drained(queue)).toEqual(range(10));
      }
    });

    it('answers size, peek and contains as before the change', () => {
      const answers = new Set<string>();
      const { queue, armed } = queueThat((self) => answers.add([self.size(), self.peek(), self.contains(9)].join()));
      expect(armed(() => queue.poll())()).toBe(0);
      expect([...answers]).toEqual(['10,0,true']);
    });
  });

  it('ends a traversal at any change, but not at a read', () => {
    for (const change of [(q) => q.add(0), (q) => q.add(9), (q) => q.addAll([0]), (q) => q.add(q.poll())]) {
      const queue = PriorityQueues.mutable.with(3, 1, 2);
      expect(() => Array.from(queue, () => change(queue))).toThrow(ConcurrentModificationError);
      expect(() => queue.forEach(() => change(queue))).toThrow(ConcurrentModificationError);
    }
    const queue = PriorityQueues.mutable.with(3, 1, 2);
    const view = queue.subList(0, 2);
    expect(queue.collect((each) => queue.indexOf(each) + view.size()).toArray()).toEqual([2, 3, 4]);
  });

  it('gives lists as results, and queues with its comparator as copies', () => {
    const descending = (a: number, b: number) => b - a;
    const queue = new HeapPriorityQueue([1, 3, 2], descending);
    expect(queue.select((each) => each > 1)).toStrictEqual(FastList.newListWith(3, 2));
    for (const each of [queue.clone(), queue.newEmpty(), queue.asUnmodifiable()]) {
      expect(each.comparator()).toBe(descending);
    }
    expect(PriorityQueues.mutable.withAll(queue).toArray()).toEqual([1, 2, 3]);
    for (const name of ['set', 'addAtIndex', 'sortThis', 'reverseThis']) expect(name in queue).toBe(false);
  });
});

describe('the comparisons that a priority queue makes', () => {
  const SIZE = 4096;
  const order = counted((a, b) => a - b);
  const loaded = () => PriorityQueues.mutable.withAll<number>(scrambled(SIZE), order);

  it('are O(n) to load it', () => {
    for (const input of [scrambled(SIZE), range(SIZE), range(SIZE).reverse()]) {
      expect(callsDuring(() => PriorityQueues.mutable.withAll(input, order))).toBeLessThanOrEqual(2 * SIZE);
    }
  });

  it('are O(log n) for one change, and none for a look', () => {
    const queue = loaded();
    for (const change of [() => queue.add(-1), () => queue.poll(), () => queue.remove(77), () => queue.addAll([5])]) {
      expect(callsDuring(change)).toBeLessThanOrEqual(24);
    }
    expect(callsDuring(() => [queue.peek(), queue.getFirst(), queue.contains(9), queue.clone()])).toBe(0);
  });

  it('sort each element once, however reads and changes alternate', () => {
    const queue = loaded();
    expect(callsDuring(() => queue.getLast())).toBeLessThan(12 * SIZE);
    expect(callsDuring(() => [queue.toArray(), queue.poll(), queue.get(9), queue.remove(77), [...queue]])).toBe(0);
    expect(callsDuring(() => queue.with(100).get(500))).toBeLessThanOrEqual(14);
  });

  it('are one for each element that comes in order', () => {
    const queue = PriorityQueues.mutable.empty<number>(order);
    expect(callsDuring(() => (range(SIZE).forEach((n) => queue.add(n >> 2)), drained(queue)))).toBe(SIZE);
  });
});

describe('the memory of a priority queue', () => {
  it.each([false, true])('holds no element that has left (read first: %p)', async (isRead) => {
    const references = scrambled(40).map((priority, id) => new WeakRef({ priority, id }));
    const queue = PriorityQueues.mutable.withAll(
      references.map((each) => each.deref()),
      byPriority,
    );
    if (isRead) queue.getLast();
    queue.without(references[9].deref()).poll();
    expect(await survivors(references)).toBe(38);
    queue.clear();
    expect(await survivors(references)).toBe(0);
  });

  it.each([false, true])('is given back as it drains (read first: %p)', (isRead) => {
    const queue = PriorityQueues.mutable.withAll(scrambled(300_000));
    if (isRead) queue.getLast();
    const full = usedBytes();
    while (queue.size() > 10) queue.poll();
    expect(full - usedBytes()).toBeGreaterThan(isRead ? 2_000_000 : 3_000_000);
    expect(queue.peek()).toBe(299_990);
  });
});
