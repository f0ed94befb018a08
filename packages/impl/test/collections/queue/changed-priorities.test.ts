import { PriorityQueues } from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';

const byDue = (a, b) => a.due - b.due;
const drain = (queue) => Array.from({ length: queue.size() }, () => queue.poll());

const REMOVALS = {
  remove: (queue, task) => queue.remove(task),
  removeIf: (queue, task) => queue.removeIf((each) => each === task),
  removeAll: (queue, task) => queue.removeAll([task]),
  retainAll: (queue, _, others) => queue.retainAll(others),
  'a read and then removeIf': (queue, task) => queue.toArray() && queue.removeIf((each) => each === task),
};

describe.each(Object.entries(REMOVALS))(
  'an element whose priority has changed in place, taken out by %s',
  (name, remove) => {
    it('leaves 1 before 2', () => {
      const [two, three, one] = [2, 3, 1].map((due) => ({ due }));
      const queue = PriorityQueues.mutable.empty(byDue);
      for (const task of [two, three, one]) queue.add(task);
      three.due = 0;
      remove(queue, three, [one, two]);
      expect(drain(queue)).toEqual([one, two]);
    });

    it('leaves any others in order', () => {
      const random = randomSource(1);
      for (let run = 0; run < 200; run++) {
        const tasks = Array.from({ length: 12 }, (_, id) => ({ id, due: random(6) }));
        const queue = PriorityQueues.mutable.empty(byDue);
        for (const task of tasks) if (queue.add(task) && random(6) === 0) queue.toArray();
        const [changed] = tasks.splice(random(12), 1);
        changed.due = random(8) - 1;
        remove(queue, changed, tasks);
        // A read in between may have swapped two that tie.
        const shown = name.includes('read') ? ({ due }) => due : ({ id }) => id;
        expect(drain(queue).map(shown)).toEqual(tasks.sort(byDue).map(shown));
      }
    });
  },
);
