// Grouping finds a key in one of four ways, by its type and size and by how many came before it.
import { Lists, Tuples } from '@rich-collections/impl';

const SIZE = 6000;

const KEYS: Record<string, (index: number) => unknown> = {
  'dense integers': (i) => (i * 7919) % 1500,
  'integers from small to sparse': (i) => (i % 2000) * 53,
  'integers from sparse to small': (i) => (1999 - (i % 2000)) * 53,
  'integers around the limits of an index': (i) => [2 ** 21, 2 ** 30, 2 ** 32, 0][i % 4] + (i % 3) - 1,
  'many names': (i) => `name${i % 2500}`,
  'keys of every type': (i) => [i % 7, `${i % 7}`, NaN, 1e6 + (i % 5), 0.5, null, '__proto__', Tuples][i % 8],
};

it.each(Object.entries(KEYS))('groups and counts %s as a native Map does', (_, keyOf) => {
  const indexes = Array.from({ length: SIZE }, (_, i) => i);
  const expected = new Map<unknown, number[]>();
  for (const i of indexes) expected.set(keyOf(i), [...(expected.get(keyOf(i)) ?? []), i]);

  for (const source of [Lists.mutable.withAll(indexes), Lists.mutable.withAll(indexes).asLazy()]) {
    const [groups, counts] = [source.groupBy(keyOf), source.countBy(keyOf)];
    expect([...groups.keysView()].map((key) => [key, groups.get(key).toArray()])).toEqual([...expected]);
    expect([...expected.keys()].map((key) => counts.occurrencesOf(key))).toEqual(
      [...expected.values()].map((group) => group.length),
    );
  }
});
