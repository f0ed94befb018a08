import { IllegalArgumentError } from '@rich-collections/api';
import { BiMaps, FloatIntMaps, IntIntMaps, Lists, Maps, SortKeys } from '@rich-collections/impl';

const add = (old, incoming) => old + incoming;

describe.each([
  ['mergeAll', 'mutable', (map, entries) => (map.mergeAll(entries, add), map)],
  ['newWithAllMerged', 'immutable', (map, entries) => map.newWithAllMerged(entries, add)],
])('%s judges only the values that it ends with', (_, form, merge) => {
  const entriesOf = (key, ...values) => values.map((value) => [key, value]);

  it('in a BiMap', () => {
    const merged = merge(BiMaps[form].empty(), [['a', 1], ...entriesOf('b', 1, 1)]);
    expect(`${merged} ${merged.inverse()}`).toBe('{a=1, b=2} {1=a, 2=b}');
    expect(() => merge(merged, entriesOf('c', 1, 1))).toThrow(IllegalArgumentError);
    expect(`${merged}`).toBe('{a=1, b=2}');
  });

  it('in a primitive map', () => {
    const merged = merge(IntIntMaps[form].with(7, 2 ** 31 - 1), entriesOf(7, 1, -2));
    expect(merged.get(7)).toBe(2 ** 31 - 2);
    expect(() => merge(merged, entriesOf(7, 1, 1))).toThrow(IllegalArgumentError);
    expect(merged.get(7)).toBe(2 ** 31 - 2);
  });

  it('and keeps the rules for keys', () => {
    const merged = merge(FloatIntMaps[form].with(0.5, 1), [...entriesOf(0.1, 1), ...entriesOf(Math.fround(0.1), 2)]);
    expect(merged.equals(Maps.mutable.with(0.5, 1, Math.fround(0.1), 3))).toBe(true);
    for (const key of ['0.5', 1n, null]) {
      expect(() => merge(merged, [...entriesOf(0.5, 1), ...entriesOf(key, 1)])).toThrow(IllegalArgumentError);
    }
  });
});

it('calls a sort key by its public name in a message', () => {
  expect(() => Lists.mutable.with(2, 1).binarySearchBy(1, SortKeys.descending)).toThrow(/^Cannot compare SortKey /);
});
