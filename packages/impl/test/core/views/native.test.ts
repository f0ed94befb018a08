import { Bags, Lists, Maps, Multimaps, Sets, Stacks, Tuples } from '@rich-collections/impl';

describe('asReadonlySet', () => {
  it('is a live view that reads like a native Set', () => {
    const set = Sets.mutable.with(Tuples.pair(1, 2));
    const view = set.asReadonlySet();
    set.add('b');
    const native = new Set(set);
    expect([view.size, view.has(Tuples.pair(1, 2)), view.has('c'), 'add' in view]).toEqual([2, true, false, false]);
    for (const method of ['keys', 'values', 'entries', Symbol.iterator])
      expect([...view[method]()]).toEqual([...native[method]()]);
    const callback = jest.fn();
    view.forEach(callback, native);
    expect([callback.mock.calls[1], callback.mock.contexts[1]]).toEqual([['b', 'b', view], native]);
  });

  it('has the newer set methods in every engine', () => {
    const view = Sets.immutable.with(1, 2).asReadonlySet();
    const results = ['union', 'intersection', 'difference', 'symmetricDifference'].map((name) =>
      view[name](new Set([2, 3])),
    );
    expect(results).toEqual([new Set([1, 2, 3]), new Set([2]), new Set([1]), new Set([1, 3])]);
    const relations = (other) =>
      ['isSubsetOf', 'isSupersetOf', 'isDisjointFrom'].map((name) => view[name](new Set(other)));
    expect([[1, 2, 3], [1], [3]].map(relations)).toEqual([
      [true, false, false],
      [false, true, false],
      [false, false, true],
    ]);
    expect(() => view.union([1])).toThrow('Expected a native Set');
  });
});

it('asReadonlyMap is a live view that reads like a native Map', () => {
  const map = Maps.mutable.with('a', 1);
  const view = map.asReadonlyMap();
  map.put('b', undefined);
  const native = new Map(map.entries());
  expect([view.size, view.get('a'), view.has('b'), view.has('c'), 'set' in view]).toEqual([2, 1, true, false, false]);
  for (const method of ['keys', 'values', 'entries', Symbol.iterator])
    expect([...view[method]()]).toEqual([...native[method]()]);
  const callback = jest.fn();
  view.forEach(callback, native);
  expect([callback.mock.calls[0], callback.mock.contexts[0]]).toEqual([[1, 'a', view], native]);
});

it('gives iterators that inherit what native ones do, such as the iterator helpers', () => {
  const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  const collections = ['mutable', 'immutable'].flatMap((form) =>
    [Lists, Sets, Bags, Stacks, Maps].map((family) => family[form].with(1, 2)).concat(Multimaps[form].list.with(1, 2)),
  );
  for (const each of [...collections, collections[0].asLazy().collect(String), collections[0].asReversed()]) {
    expect(Object.prototype.isPrototypeOf.call(iteratorPrototype, each[Symbol.iterator]())).toBe(true);
  }
});

it('writes plain data as JSON', () => {
  const state = {
    list: Lists.immutable.with(Sets.mutable.with(1)),
    bag: Bags.mutable.with(1, 1),
    map: Maps.mutable.with(7, 'a', '7', 'b'),
    multimap: Multimaps.immutable.list.with('k', 1, 'k', 2),
    pair: Tuples.pair(1, 2),
  };
  expect(JSON.parse(JSON.stringify(state))).toEqual({
    list: [[1]],
    bag: [1, 1],
    map: [
      [7, 'a'],
      ['7', 'b'],
    ],
    multimap: [['k', [1, 2]]],
    pair: [1, 2],
  });
});
