// Where an operation has a cheaper way for some inputs, it takes that way.
import * as rich from '@rich-collections/impl';
import { callsDuring, callsOf, key, keys } from '../costs/counting.js';

const upTo = (length: number) => Array.from({ length }, (_, i) => i);

describe('containsAll', () => {
  const searches = (collection, count: number) =>
    callsOf(Array.prototype, 'indexOf', () => collection.containsAll(upTo(count)));

  it('searches a list for each of a few values, and traverses it once for more', () => {
    expect([4, 5].map((count) => searches(rich.Lists.adapt(upTo(9)), count))).toEqual([4, 0]);
  });

  it('asks a set for each value, and never traverses it', () => {
    const set = rich.Sets.mutable.withAll(keys(100));
    expect(callsDuring(() => set.containsAll(upTo(6).map((n) => key(2 * (99 - n)))))).toBe(12);
  });
});

it('a collection equals itself without a look at its elements', () => {
  const [list, set] = [rich.Lists.mutable.withAll(keys(9)), rich.Sets.mutable.withAll(keys(9))];
  expect(callsOf(Object.getPrototypeOf(list), 'size', () => list.equals(list))).toBe(0);
  expect(callsDuring(() => set.equals(set.asUnmodifiable()))).toBe(0);
});

it("a set equals a map's key set, whatever the map's values", () => {
  expect(rich.Sets.mutable.with('a').equals(rich.Maps.mutable.with('a', 1).keySet())).toBe(true);
});

it('the views of a map make only the pairs that they give', () => {
  const view = rich.SortedMaps.mutable.withAll(upTo(50).map((n) => [n, n])).keyValuesView();
  expect(callsOf(Object, 'freeze', () => view.getLast())).toBe(1);
});

it('an immutable bag gives itself back only if select keeps every repeat', () => {
  const bag = rich.Bags.immutable.with(1, 1, 2);
  expect(bag.select(Boolean)).toBe(bag);
});

it('a lazy takeLast or dropLast of everything holds nothing', () => {
  const endless = rich.LazyIterate.adapt({
    *[Symbol.iterator]() {
      for (let n = 0; n < 1000; n++) yield n;
      throw new Error('read to the end');
    },
  });
  expect(endless.takeLast(Infinity).getFirst()).toBe(0);
  const many = rich.Interval.oneTo(100).asLazy();
  expect(callsOf(Array.prototype, 'push', () => many.dropLast(Infinity).toArray())).toBeLessThan(10);
});

it('an array is read by index, and not through an iterator', () => {
  const nested = rich.Lists.mutable.with(upTo(50));
  const same = (each) => each;
  const use = () => [
    [nested.flatCollect(same), nested.asLazy().flatCollect(same).size(), nested.countByEach(same)],
    [rich.Maps.mutable.withAll(entries), rich.Multimaps.mutable.list.withAll(entries)],
  ];
  const entries = upTo(50).map((n) => [n, n]);
  expect(callsOf(Object.getPrototypeOf([].values()), 'next', use)).toBeLessThan(50);
});

it('makeString without an end puts nothing there', () => {
  expect(rich.Lists.mutable.with(1, 2).makeString('<', '-')).toBe('<1-2');
});

it('corresponds closes an iterator that it has not yet asked', () => {
  const iterator = { [Symbol.iterator]: () => iterator, next: jest.fn(), return: jest.fn() };
  const failing = rich.LazyIterate.adapt(['{']).collect(JSON.parse);
  expect(() => failing.corresponds(iterator, Object.is)).toThrow('JSON');
  expect(iterator.return).toHaveBeenCalledTimes(1);
});
