// Each loop reads a segment for itself, so each must stop at once for a change, and see a replaced value.
import { ConcurrentModificationError } from '@rich-collections/api';
import * as rich from '@rich-collections/impl';

const upTo = (length: number, first = 0) => Array.from({ length }, (_, i) => first + i);

/** Each calls `visit` for every element. */
const LOOPS = {
  forEach: (c, visit) => c.forEach(visit),
  count: (c, visit) => c.count(visit),
  anySatisfy: (c, visit) => c.anySatisfy(visit),
  detect: (c, visit) => c.detect(visit),
  select: (c, visit) => c.select(visit),
  collect: (c, visit) => c.collect(visit),
  injectInto: (c, visit) => c.injectInto(0, (_, each) => visit(each)),
  sumOf: (c, visit) => c.sumOf((each) => Number(visit(each))),
  maxBy: (c, visit) => c.maxBy(visit),
  groupBy: (c, visit) => c.groupBy(visit),
  countBy: (c, visit) => c.countBy(visit),
  'a lazy select': (c, visit) => c.asLazy().select(visit).toArray(),
};

describe.each(Object.keys(LOOPS))('%s', (name) => {
  /** The elements that are visited, if `change` is called at the first. */
  function visits(collection, change, seen = []) {
    LOOPS[name](collection, (each) => (seen.push(each) === 1 && change(), false));
    return seen;
  }

  it('throws before the next element once a key has been added', () => {
    const [set, seen] = [rich.Sets.mutable.with(1, 2, 3), []];
    expect(() => visits(set, () => set.add(4), seen)).toThrow(ConcurrentModificationError);
    expect(seen).toEqual([1]);
  });

  it('throws before the next element once the owner has shortened an adapted array', () => {
    const [array, seen] = [[1, 2, 3], []];
    expect(() => visits(rich.Lists.adapt(array), () => array.pop(), seen)).toThrow(ConcurrentModificationError);
    expect(seen).toEqual([1]);
  });

  it('sees a value that has been replaced', () => {
    const map = rich.Maps.mutable.with('a', 1, 'b', 2, 'c', 3);
    expect(visits(map, () => map.put('b', 20))).toEqual([1, 20, 3]);
  });
});

it('a map that has lost many keys is read rightly from either end', () => {
  const map = rich.Maps.mutable.withAll(upTo(200).map((key) => [key, -key]));
  map.removeAllKeys(upTo(150));
  expect(map.asReversed().toArray()).toEqual(
    upTo(50, 150)
      .reverse()
      .map((key) => -key),
  );
  expect(
    map
      .keyValuesView()
      .toArray()
      .map(([key]) => key),
  ).toEqual(upTo(50, 150));
});

it.each([
  [7, 90],
  [1, 0],
  [99, 98],
  [1000, -1],
])('a long list of Ints has its last %i at %i', (value, index) => {
  const list = rich.IntLists.mutable.withAll(upTo(100, 1));
  list.set(90, 7);
  expect(list.lastIndexOf(value)).toBe(index);
});

it('asParallel refuses what is no executor', () => {
  for (const executor of [undefined, {}])
    expect(() => rich.Lists.mutable.with(1).asParallel(executor)).toThrow('an executor, such as a WorkerPool');
});
