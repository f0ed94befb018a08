// What the contract suites cannot see with their few samples: large maps, costs, and changes during a traversal.
import {
  BiMaps,
  ConcurrentModificationError,
  IllegalArgumentError,
  IntByteMaps,
  IntIntMaps,
  Maps,
  SortedMaps,
} from '@rich-collections/impl';

const entries = Array.from({ length: 3000 }, (_, key): [number, number] => [key, key + 1]);
const families = Object.entries({ Maps, SortedMaps, BiMaps, IntIntMaps });

describe.each(families)('%s', (_, factories) => {
  const grown = entries.reduce((map, entry) => map.newWithKeyValue(...entry), factories.immutable.empty());

  it('cuts and reverses a large map, however it was built', () => {
    for (const map of [factories.mutable.withAll(entries), factories.immutable.withAll(entries), grown]) {
      expect(map.take(700).toJSON()).toEqual(entries.slice(0, 700));
      expect(map.drop(700).toJSON()).toEqual(entries.slice(700));
      expect(map.toReversed().toJSON()).toEqual([...entries].reverse());
      expect(map.asReversed().toArray()).toEqual(map.toArray().reverse());
    }
  });

  it('gives an immutable map back when nothing is cut', () => {
    for (const whole of [grown.take(3000), grown.drop(0), grown.takeWhile(() => true)]) expect(whole).toBe(grown);
  });

  it('shows a replaced value to a reversed traversal, and refuses a new key', () => {
    const map = factories.mutable.with(1, 10, 2, 20, 3, 30);
    const values = map.asReversed()[Symbol.iterator]();
    expect(values.next().value).toBe(30);
    map.put(2, 21);
    expect(values.next().value).toBe(21);
    map.put(4, 40);
    expect(() => values.next()).toThrow(ConcurrentModificationError);
  });

  it('updates every value, of a draft too', () => {
    const expected = entries.map(([key, value]) => [key, value + 1]);
    const map = factories.mutable.withAll(entries);
    map.updateValues((_, value) => value + 1);
    expect(map.toJSON()).toEqual(expected);
    expect(grown.withMutations((draft) => draft.updateValues((_, value) => value + 1)).toJSON()).toEqual(expected);
    expect(grown.withMutations((draft) => draft.updateValues((_, value) => value))).toBe(grown);
  });
});

it('hashes only the keys that take() keeps', () => {
  const hashCode = jest.fn((key: number) => key);
  const map = Maps.mutable.usingStrategy({ hashCode, equals: Object.is }).withAll(entries);
  for (const each of [map, map.toImmutable()]) {
    hashCode.mockClear();
    expect(each.take(5).size()).toBe(5);
    expect(hashCode.mock.calls.length).toBeLessThanOrEqual(10);
  }
});

describe('updateValues', () => {
  it('keeps the inverse of a BiMap in step, and leaves an unchanged value in its place there', () => {
    const map = BiMaps.mutable.with('a', 1, 'b', 2, 'c', 3);
    map.updateValues((key, value) => (key === 'c' ? value : 3 - value));
    expect(String(map)).toBe('{a=2, b=1, c=3}');
    expect(String(map.inverse())).toBe('{3=c, 2=a, 1=b}');
    expect(() => map.updateValues((key, value) => (key === 'a' ? 3 : value))).toThrow('unique values');
    map.inverse().updateValues((_, key) => key.toUpperCase());
    expect(map.get('A')).toBe(2);
  });

  it('replaces nothing if a result does not fit', () => {
    const map = IntByteMaps.mutable.with(1, 1, 2, 100);
    expect(() => map.updateValues((_, value) => value * 2)).toThrow(IllegalArgumentError);
    expect(map.toArray()).toEqual([1, 100]);
  });

  it.each([3, 3000])('shows its results to a traversal that is under way, of %i entries', (size) => {
    const map = Maps.mutable.withAll(entries.slice(0, size));
    const seen: number[] = [];
    map.forEach((each) => seen.push(each) === 1 && map.updateValues((_, value) => -value));
    expect(seen).toEqual([1, ...entries.slice(1, size).map(([, value]) => -value)]);
  });

  it('stays within a range', () => {
    const map = SortedMaps.mutable.with(1, 1, 2, 2, 3, 3);
    map.subMap(2, 3).updateValues(() => 0);
    expect(map.toArray()).toEqual([1, 0, 3]);
  });
});

it('makes own properties of the names that every object inherits', () => {
  const names = ['__proto__', 'toString', 'constructor'];
  const object = Maps.immutable.withAll(names.map((name) => [name, { name }] as const)).toObject();
  expect(Object.entries(object)).toEqual(names.map((name) => [name, { name }]));
  expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
  expect(() =>
    Maps.mutable
      .withAll<unknown, number>([
        [1, 1],
        ['1', 2],
      ])
      .toObject(),
  ).toThrow('unique keys');
});
