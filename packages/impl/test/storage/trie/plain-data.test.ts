import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { Bags, Maps, Multimaps, Sets } from '@rich-collections/impl';
import { freezeRecursively } from '../vector/trees.js';

const range = (size: number) => [...Array(size).keys()];

interface Subject {
  of(keys: number[]): unknown;
  with(collection: never, key: number): unknown;
  without(collection: never, key: number): unknown;
}

function subject<C>(
  of: (keys: number[]) => C,
  add: (c: C, key: number) => C,
  remove: (c: C, key: number) => C,
): Subject {
  return { of, with: add, without: remove };
}

const entries = (keys: number[]) => keys.map((key) => [key, 'v'] as const);

describe.each(
  Object.entries({
    set: subject(
      (keys) => Sets.immutable.withAll(keys),
      (set, key) => set.newWith(key),
      (set, key) => set.newWithout(key),
    ),
    bag: subject(
      (keys) => Bags.immutable.withAll(keys),
      (bag, key) => bag.newWithAll([key]),
      (bag, key) => bag.newWithout(key),
    ),
    map: subject(
      (keys) => Maps.immutable.withAll(entries(keys)),
      (map, key) => map.newWithKeyValue(key, 'v'),
      (map, key) => map.withMutations((draft) => draft.removeKey(key)),
    ),
    multimap: subject(
      (keys) => Multimaps.immutable.set.withAll(entries(keys)),
      (multimap, key) => multimap.newWith(key, 'v'),
      (multimap, key) => multimap.newWithout(key, 'v'),
    ),
  }),
)('an immutable %s', (_, { of, with: add, without }) => {
  const edited = (collection: unknown, added: number, removed: number) =>
    without(add(collection as never, added) as never, removed);

  it.each([1, 3, 4, 5, 70])('of %i is deeply equal to an equal one with another history', (size) => {
    const original = of(range(size));
    const expected = [...range(size).slice(1), -1];
    deepStrictEqual(edited(original, -1, 0), of(expected));
    deepStrictEqual(edited(original, -1, 0), of([...expected].reverse()));
    expect(edited(original, -1, 0)).toStrictEqual(of(expected));
    expect(original).toEqual(of(range(size)));
  });

  it.each([1, 3, 4, 5, 70])('of %i is not deeply equal to one with another key', (size) => {
    const others = [of([...range(size - 1), -1]), edited(of(range(size)), -1, size - 1)];
    for (const other of others) {
      notDeepStrictEqual(of(range(size)), other);
      expect(of(range(size))).not.toEqual(other);
    }
  });

  it('works when each version is deeply frozen', () => {
    const first = freezeRecursively(of(range(40)));
    const last = range(40).reduce((sofar, key) => freezeRecursively(edited(sofar, key + 40, key)), first);
    expect(String(last)).toBe(String(of(range(80).slice(40))));
    expect(Sets.mutable.with(first).contains(of(range(40)))).toBe(true);
    expect(String(edited(freezeRecursively(of([])), 1, 2))).toBe(String(of([1])));
  });
});

it('shows deep comparisons a difference of values or counts', () => {
  notDeepStrictEqual(Maps.immutable.with('a', 1), Maps.immutable.with('a', 2));
  notDeepStrictEqual(Bags.immutable.with(1, 1, 2), Bags.immutable.with(1, 2, 2));
});

it('lets Jest describe a difference', () => {
  expect(() => expect(Maps.immutable.with('a', 1)).toEqual(Maps.immutable.with('b', 1))).toThrow(/"b"/);
});

it('is built in bulk where a program has added to Object.prototype', () => {
  Object.assign(Object.prototype, { added: 1 });
  let keys;
  try {
    keys = Maps.immutable
      .withAll([...'abcdefgh'].map((key) => [key, 0]))
      .keysView()
      .makeString('');
  } finally {
    Reflect.deleteProperty(Object.prototype, 'added');
  }
  expect(keys).toBe('abcdefgh');
});
