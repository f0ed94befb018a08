// A new native iterator steps over the deleted entries before the first key. So each one that is opened counts as a walk.
import * as rich from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { survivors } from '../../collections/memory.js';

/** How many iterators of a native Map or Set `action` opens. */
function walksDuring(action: () => void): number {
  const spies = [Map, Set].flatMap(({ prototype }) =>
    ['keys', 'values', 'entries'].map((name) => jest.spyOn(prototype, name)),
  );
  try {
    action();
    return spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

const upTo = (length: number, first = 0) => Array.from({ length }, (_, i) => first + i);

const QUEUES = {
  map() {
    const map = rich.Maps.mutable.empty();
    return { keys: map.keysView(), add: (key) => map.put(key, key), remove: (key) => map.removeKey(key) };
  },
  'map, by its values'() {
    const map = rich.Maps.mutable.empty();
    return { keys: map.asLazy(), add: (key) => map.put(key, key), remove: (key) => map.removeKey(key) };
  },
  set() {
    const set = rich.Sets.mutable.empty();
    return { keys: set, add: (key) => set.add(key), remove: (key) => set.remove(key) };
  },
  bag() {
    const bag = rich.Bags.mutable.empty();
    return { keys: bag.asLazy(), add: (key) => bag.add(key), remove: (key) => bag.remove(key) };
  },
  multimap() {
    const multimap = rich.Multimaps.mutable.list.empty();
    return { keys: multimap.keysView(), add: (key) => multimap.put(key, 0), remove: (key) => multimap.removeAll(key) };
  },
};

describe.each(Object.keys(QUEUES))('a mutable %s that is used as a queue', (name) => {
  it.each([1, 2, 10])('gives its first %i keys without a walk', (count) => {
    const { keys, add, remove } = QUEUES[name]();
    upTo(1000).forEach(add);
    upTo(100).forEach(remove);
    const fronts = [];
    const walks = walksDuring(() => {
      for (const key of upTo(200, 100)) {
        fronts.push(keys.take(count).toArray());
        remove(key);
        add(key + 900);
      }
    });
    expect(fronts).toEqual(upTo(200, 100).map((first) => upTo(count, first)));
    expect(walks).toBeLessThanOrEqual(1);
  });

  it('keeps step with a native Set, whichever keys come and go', () => {
    const random = randomSource(1);
    const { keys, add, remove } = QUEUES[name]();
    const model = new Set<number>();
    for (let step = 0; step < 3000; step++) {
      const held = [...model];
      const isDraining = step % 1000 > 700;
      const key = held.length > 0 && random(3) === 0 ? held[random(Math.min(held.length, 6))] : random(150) || NaN;
      if (model.delete(key)) remove(key);
      else if (!isDraining && model.add(key)) add(key);
      const count = random(20);
      if (step % 500 < 300) expect(keys.take(count).toArray()).toEqual([...model].slice(0, count));
    }
    expect(keys.toArray()).toEqual([...model]);
  });
});

it('lets go of removed values after the front has been asked for and the map has grown', async () => {
  const map = rich.Maps.mutable.withAll(upTo(1000).map((key) => [key, { key }]));
  for (const key of upTo(100)) map.removeKey(key);
  expect(map.getFirst()).toEqual({ key: 100 });
  for (const key of upTo(5000, 1000)) map.put(key, { key });
  const removed = upTo(200, 200).map((key) => new WeakRef(map.removeKey(key)));
  expect(await survivors(removed)).toBe(0);
  expect(map.keysView().take(10).toArray()).toEqual(upTo(10, 100));
});
