import { Bags, BiMaps, HashingStrategies, Multimaps, TreeBag, TreeBagMultimap } from '@rich-collections/impl';

const asEqual = () => 0;

const wrappers = Object.entries({
  bag: (inner) => Bags.mutable.with(inner, inner),
  'immutable bag': (inner) => Bags.immutable.with(inner),
  'edited immutable bag': (inner) => Bags.immutable.empty().newWith(inner),
  'bag with a strategy': (inner) => Bags.mutable.usingStrategy(HashingStrategies.identityStrategy()).with(inner),
  'sorted bag': (inner) => new TreeBag([inner], asEqual),
  'multimap, as a key': (inner) => Multimaps.mutable.list.with(inner, 1),
  'list multimap': (inner) => Multimaps.mutable.list.with(1, inner),
  'set multimap': (inner) => Multimaps.mutable.set.with(1, inner),
  'bag multimap': (inner) => Multimaps.immutable.bag.with(1, inner),
  'sorted bag multimap': (inner) => new TreeBagMultimap([[1, inner]], asEqual),
  'BiMap, as a key': (inner) => BiMaps.mutable.with(inner, undefined),
});

describe.each([true, false])('where the innermost elements are equal: %s', (areEqual) => {
  it.each(wrappers)('a %s nested eight deep compares them once', (_, wrap) => {
    let comparisons = 0;
    const nested = () => {
      let value: unknown = { equals: () => (comparisons++, areEqual), hashCode: () => 1 };
      for (let depth = 0; depth < 8; depth++) value = wrap(value);
      return value as { equals(other: unknown): boolean };
    };
    const [one, other] = [nested(), nested()];
    comparisons = 0;
    expect([one.equals(other), comparisons]).toEqual([areEqual, 1]);
  });
});
