// Apart from tools.test.ts, because the import below changes what `toEqual` does.
import { Deques, Lists, PriorityQueues, Stacks } from '@rich-collections/impl';
import '@rich-collections/testutils/jest';

const tasks = [{ due: 1 }, { due: 2 }, { due: 2 }];
const deque = Deques.mutable.withAll(tasks.slice(1));
deque.addFirst(tasks[0]);

describe.each([
  ['a deque', deque],
  ['a priority queue', PriorityQueues.mutable.withAll(tasks.toReversed(), (a, b) => a.due - b.due)],
])('%s, with the Jest set-up', (_, queue) => {
  it('equals a list of deeply equal elements in the same order', () => {
    expect(queue).toEqual(Lists.immutable.with({ due: 1 }, { due: 2 }, { due: expect.any(Number) }));
    expect(Lists.mutable.withAll(tasks)).toStrictEqual(queue.asUnmodifiable());
    expect(queue).not.toEqual(Lists.mutable.withAll(tasks).toReversed());
    expect(queue).not.toEqual(Stacks.mutable.withAllReversed(tasks));
  });

  it('answers the matchers', () => {
    expect(queue).toHaveSize(3);
    expect(queue).toHaveElement({ due: 1 });
    expect(queue).not.toHaveElement({ due: 1, other: true });
    expect(queue).toHaveOccurrences({ due: 2 }, 2);
  });

  it('is a list in a snapshot', () => {
    expect(queue).toMatchInlineSnapshot(`
      MutableList [
        {
          "due": 1,
        },
        {
          "due": 2,
        },
        {
          "due": 2,
        },
      ]
    `);
  });
});
