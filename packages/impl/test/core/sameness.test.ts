import { Bags, IntLists, Lists, Sets } from '@rich-collections/impl';

it.each(Object.entries({ Lists, Sets, Bags, IntLists }))(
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
