import {
  Bags,
  BiMaps,
  IntIntMaps,
  IntLists,
  IntSets,
  Lists,
  Maps,
  Sets,
  SortedBags,
  SortedMaps,
  SortedSets,
} from '@rich-collections/impl';

it.each(Object.entries({ Lists, Sets, Bags, IntLists, IntSets, SortedSets, SortedBags }))(
  'a draft of %s whose edits cancel out gives the original',
  (_, factory) => {
    const original = factory.immutable.withAll(Array(1000).keys());
    expect(original.withMutations((draft) => draft.with(-1).without(-1)) === original).toBe(true);
    expect(original.withMutations((draft) => draft.with(-1).without(5)).contains(-1)).toBe(true);
  },
);

it('replacing an element by an equal one is a change', () => {
  const [original, twin] = [Lists.immutable.with(new Date(0)), new Date(0)];
  expect(original.withMutations((draft) => draft.set(0, twin)).get(0)).toBe(twin);
});

describe.each(Object.entries({ Maps, SortedMaps, BiMaps, IntIntMaps }))('a draft of %s', (_, factory) => {
  const original = factory.immutable.withAll(Array.from({ length: 1000 }, (_, key) => [key, key]));

  it('gives the original if a value is replaced and restored', () => {
    expect(original.withMutations((draft) => draft.withKeyValue(7, -1).withKeyValue(7, 7))).toBe(original);
  });

  it('gives the original if it is cleared and refilled', () => {
    const refilled = original.withMutations((draft) => {
      draft.clear();
      draft.putAll(original);
    });
    expect(refilled).toBe(original);
  });

  it('gives another map if one value differs', () => {
    expect(original.withMutations((draft) => draft.put(999, -1)).get(999)).toBe(-1);
  });
});

it('a sorted draft notices an element that was replaced by one that ties with it', () => {
  const original = SortedSets.immutable.withAll(['a', 'bb'], (a, b) => a.length - b.length);
  expect(original.withMutations((draft) => draft.without('a').with('a'))).toBe(original);
  expect(original.withMutations((draft) => draft.without('a').with('z')).toArray()).toEqual(['z', 'bb']);
});
