// What consoles, JSON, test runners and testutils make of deques and priority queues.
import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { Deques, isCollection, Lists, PriorityQueues, Sets, toPlain } from '@rich-collections/impl';
import { Verify } from '@rich-collections/testutils';
import { outlineOf } from '../../../src/devtools/outline.js';
import { deepFreeze, range } from '../../storage/vector/trees.js';

/** Each gives a collection of ascending `elements`, with another layout inside. */
const HISTORIES = {
  ArrayDeque: [
    (elements) => Deques.mutable.withAll(elements),
    (elements) => elements.reduceRight((deque, each) => (deque.addFirst(each), deque), Deques.mutable.empty()),
    (elements) => Deques.mutable.with(-1, -1, -1).withAll(elements).withoutAll([-1]),
  ],
  HeapPriorityQueue: [
    (elements) => PriorityQueues.mutable.withAll(elements),
    (elements) => elements.reduceRight((queue, each) => queue.with(each), PriorityQueues.mutable.empty()),
    (elements) => PriorityQueues.mutable.withAll(elements.slice(1)).tap(String).withAll(elements.slice(0, 1)),
  ],
};

describe.each(Object.entries(HISTORIES))('%s', (name, histories) => {
  const make = histories[1];

  it.each([0, 1, 5, 300])('of %i elements is deeply equal to any other with those elements', (size) => {
    for (const history of histories) {
      deepStrictEqual(history(range(size)), make(range(size)));
      expect(history(range(size))).toEqual(make(range(size)));
      expect(deepFreeze(history(range(size)))).toStrictEqual(deepFreeze(make(range(size))));
    }
  });

  it('is not deeply equal to one with other elements, frozen or not', () => {
    for (const prepare of [(each) => each, deepFreeze]) {
      for (const other of [[1, 2], [1, 2, 4], []]) {
        notDeepStrictEqual(prepare(make([1, 2, 3])), prepare(make(other)));
        expect(prepare(make([1, 2, 3]))).not.toEqual(prepare(make(other)));
      }
    }
  });

  it('equals a list of its elements, as a key too', () => {
    const list = Lists.immutable.with(1, 2, 3);
    expect([make([1, 2, 3]).equals(list), Sets.mutable.with(list).contains(make([1, 2, 3]))]).toEqual([true, true]);
  });

  it('is shown in order', () => {
    expect(inspect(make([1, 2, 3]))).toBe(`${name}(3) [ 1, 2, 3 ]`);
    expect(inspect(make([1, 2]).asUnmodifiable())).toBe(`${name}(2) [unmodifiable] [ 1, 2 ]`);
    expect([String(make([1, 2, 3])), JSON.stringify(make([1, 2, 3]))]).toEqual(['[1, 2, 3]', '[1,2,3]']);
    expect([isCollection(make([])), toPlain(make([1, 2, 3]))]).toEqual([true, [1, 2, 3]]);
    const { heading, contents } = outlineOf(make([5, 6, 7]));
    expect([heading, ...contents.rowsBetween(1, 3)]).toEqual([`${name}(3)`, [1, 6], [2, 7]]);
  });

  it('is a list to Verify', () => {
    Verify.assertListsEqual(Lists.mutable.with(1, 2, 3), make([1, 2, 3]));
    Verify.assertContains(2, make([1, 2, 3]));
    expect(() => Verify.assertListsEqual(Lists.mutable.with(1, 3, 2), make([1, 2, 3]))).toThrow(/index 1/);
  });
});

it('tells deques apart by order, and an undefined element from none', () => {
  for (const prepare of [(each) => each, deepFreeze]) {
    expect(prepare(Deques.mutable.with(1, 2))).not.toEqual(prepare(Deques.mutable.with(2, 1)));
    expect(prepare(Deques.mutable.with(undefined))).not.toEqual(prepare(Deques.mutable.empty()));
  }
});

it('logs the reason for a priority queue that cannot be sorted', () => {
  let isBroken = false;
  const queue = PriorityQueues.mutable.withAll([3, 1, 2], (a, b) => {
    if (isBroken) throw new RangeError('No order');
    return a - b;
  });
  isBroken = true;
  expect(inspect(queue)).toMatch(/^HeapPriorityQueue <.*No order.*>$/);
});
