import {
  Bags,
  ConcurrentModificationError,
  IntIntMaps,
  IntLists,
  IntSets,
  Lists,
  Maps,
  Multimaps,
  Sets,
  SortedMaps,
  SortedSets,
} from '@rich-collections/impl';

const entries = [1, 2, 3].map((key) => [key, key] as const);

/** Runs `change` once, as the first element is visited: by `forEach`, and by an iterator. */
const traversals = Object.entries({
  forEach(collection, change) {
    let visits = 0;
    collection.forEach(() => visits++ === 0 && change());
    return visits;
  },
  'an iterator'(collection, change) {
    const iterator = collection[Symbol.iterator]();
    iterator.next();
    change();
    return 1 + [...iterator].length;
  },
});

/** Each hands a collection of 1, 2 and 3 to its argument. */
const collections = Object.entries({
  'a list': (use) => use(Lists.mutable.with(1, 2, 3)),
  'an Int list': (use) => use(IntLists.mutable.with(1, 2, 3)),
  'a set': (use) => use(Sets.mutable.with(1, 2, 3)),
  'a set that has lost its first element': (use) => use(Sets.mutable.with(0, 1, 2, 3).without(0)),
  'an Int set': (use) => use(IntSets.mutable.with(1, 2, 3)),
  'a sorted set': (use) => use(SortedSets.mutable.with(1, 2, 3)),
  'a bag': (use) => use(Bags.mutable.with(1, 2, 3)),
  "a list's draft": (use) => Lists.immutable.with(1, 2, 3).withMutations(use),
  "a set's draft": (use) => Sets.immutable.with(1, 2).newWith(3).withMutations(use),
});

describe.each(traversals)('a traversal by %s', (_, traverse) => {
  describe.each(collections)('of %s', (_, lend) => {
    it('notices a removal and an addition, though the size is as before', () =>
      void lend((collection) => {
        const swap = () => collection.without(3).add(4);
        expect(() => traverse(collection, swap)).toThrow(ConcurrentModificationError);
      }));

    it('goes on after the removal of an absent element', () =>
      void lend((collection) => expect(traverse(collection, () => collection.remove(9))).toBe(3)));
  });

  it.each(Object.entries({ Maps, SortedMaps, IntIntMaps }))('of one of the %s goes on after a new value', (_, maps) => {
    const map = maps.mutable.withAll(entries);
    expect(traverse(map, () => map.put(2, 20))).toBe(3);
  });

  it('notices the removal of the only element left, where others have gone before it', () => {
    const set = Sets.mutable.with(0, 1).without(0);
    expect(() => traverse(set, () => set.remove(1))).toThrow(ConcurrentModificationError);
  });

  it('notices that a multimap has exchanged one value for another', () => {
    const multimap = Multimaps.mutable.list.withAll(entries);
    const swap = () => multimap.put(3, 4) && multimap.remove(3, 3);
    expect(() => traverse(multimap.keyValuePairsView(), swap)).toThrow(ConcurrentModificationError);
  });
});

it.each(Object.entries({ Sets, SortedSets, IntSets }))('one of the immutable %s survives an idle draft', (_, sets) => {
  const [empty, full] = [sets.immutable.empty(), sets.immutable.with(1, 2)];
  expect(full.withMutations((draft) => draft.remove(9))).toBe(full);
  expect(empty.withMutations((draft) => draft.clear())).toBe(empty);
});

it("refuses a change of count from within a bag's removeIf", () => {
  const bag = Bags.mutable.with('a', 'b');
  expect(() => bag.removeIf(() => bag.add('b'))).toThrow(ConcurrentModificationError);
  expect([bag.size(), bag.occurrencesOf('b')]).toEqual([3, 2]);
});
