import { Bags, Interval, Lists, Maps, Multimaps, Records, Sets, SortedSets, Stacks } from '@rich-collections/impl';
import { extendExpect } from '@rich-collections/testutils/jest';
import { checkProperty } from '@rich-collections/test-support';
import fc from 'fast-check';
import { counting } from '../support/failures.js';
import { specimens } from '../support/specimens.js';

test.each(specimens)('$name equals its like and no other', ({ make, differing }) => {
  expect(make()).toStrictEqual(make());
  for (const [one, other] of differing()) {
    expect(one).not.toEqual(other);
    expect({ held: other }).not.toEqual(expect.objectContaining({ held: one }));
  }
});

test('form and storage do not count, but kind does', () => {
  expect(Lists.mutable.with(0, 1, 2).subList(1, 3)).toStrictEqual(Interval.oneTo(2));
  expect(SortedSets.mutable.with(1, 2)).toEqual(Sets.immutable.with(2, 1));
  expect(Lists.mutable.with(1)).not.toEqual(Stacks.mutable.with(1));
  expect(Sets.mutable.with(1)).not.toEqual(Bags.mutable.with(1));
  expect(Lists.mutable.with(1)).not.toEqual([1]);
  expect(Multimaps.mutable.set.with('a', 1)).not.toEqual(Multimaps.mutable.list.with('a', 1));
});

test('order counts where the collection says so', () => {
  expect(Lists.mutable.with(1, 2)).not.toEqual(Lists.mutable.with(2, 1));
  expect(Stacks.mutable.with(1, 2)).not.toEqual(Stacks.mutable.with(2, 1));
  expect(Multimaps.mutable.list.with('a', 1, 'a', 2)).not.toEqual(Multimaps.mutable.list.with('a', 2, 'a', 1));
  expect(Bags.mutable.with(1, 2, 1)).toEqual(Bags.mutable.with(2, 1, 1));
  expect(Maps.mutable.with('a', 1, 'b', 2)).toEqual(Maps.immutable.with('b', 2, 'a', 1));
  expect(Multimaps.mutable.set.with('a', 1, 'b', 1, 'a', 2)).toEqual(
    Multimaps.mutable.set.with('b', 1, 'a', 2, 'a', 1),
  );
});

test('elements, keys and values are compared deeply', () => {
  expect(Sets.mutable.with({ n: [1] }, { n: [2] })).toEqual(Sets.mutable.with({ n: [2] }, { n: [1] }));
  expect(Sets.mutable.with({ n: 1 }, { n: 1 }, { n: 2 })).not.toEqual(Sets.mutable.with({ n: 1 }, { n: 2 }, { n: 2 }));
  expect(Maps.mutable.with({ k: 1 }, new Set([1]))).toEqual(Maps.mutable.with({ k: 1 }, new Set([1])));
  expect(Maps.mutable.with({ k: 1 }, new Set([1]))).not.toEqual(Maps.mutable.with({ k: 1 }, new Set([2])));
  expect(Records.of({ tags: Sets.mutable.with(1, 2) })).toEqual(Records.of({ tags: Sets.immutable.with(2, 1) }));
  expect({ rows: Lists.mutable.with({ a: 1, b: 2 }) }).toMatchObject({ rows: Lists.mutable.with({ a: 1 }) });
});

test('toStrictEqual stays strict within a collection', () => {
  const [loose, plain] = [[Lists.mutable.with({ a: undefined })], [Lists.mutable.with({})]];
  expect(loose).toEqual(plain);
  expect(loose).not.toStrictEqual(plain);
});

test('an asymmetric matcher takes the element that no other can', () => {
  expect(Sets.mutable.with<unknown>(1, 'a')).toEqual(Sets.mutable.with(expect.anything(), expect.any(Number)));
  expect(Sets.mutable.with<unknown>(1, 'a')).not.toEqual(Sets.mutable.with(expect.any(Number), expect.any(Number)));
  expect(Maps.mutable.with('a', 1)).toEqual(Maps.mutable.with(expect.any(String), expect.closeTo(1.001)));
});

test('bags pair off just when some arrangement of their elements matches', () => {
  const among = (allowed: number[]) => ({ asymmetricMatch: (n: number) => allowed.includes(n) });
  const fits = (numbers: number[], slots: number[][]) =>
    numbers.length === 0 ||
    slots.some((slot, i) => slot.includes(numbers[0]) && fits(numbers.slice(1), slots.toSpliced(i, 1)));
  const slot = fc.tuple(fc.subarray([0, 1, 2, 3], { minLength: 1 }), fc.integer({ min: 1, max: 2 }));
  const numbers = fc.array(fc.nat(3), { minLength: 8, maxLength: 8 });
  const property = fc.property(fc.array(slot, { maxLength: 4 }), numbers, (slots, pool) => {
    const expected = Bags.mutable.empty<unknown>();
    for (const [allowed, count] of slots) expected.addOccurrences(among(allowed), count);
    const actual = pool.slice(0, expected.size());
    const isMatch = fits(
      actual,
      slots.flatMap(([allowed, count]) => Array(count).fill(allowed)),
    );
    const assertion = expect(Bags.mutable.withAll(actual));
    (isMatch ? assertion : assertion.not).toEqual(expected);
  });
  checkProperty(property, 400);
});

test('huge counts cost nothing', () => {
  const bagOf = (...runs: [unknown, number][]) =>
    runs.reduce((bag, run) => bag.withOccurrences(...run), Bags.mutable.empty());
  const votes = bagOf([1, 1e15], ['a', 1e15]);
  expect(votes).toEqual(bagOf([expect.anything(), 1e15 + 1], [expect.any(Number), 1e15 - 1]));
  expect(votes).not.toEqual(bagOf([expect.anything(), 1e15 - 1], [expect.any(Number), 1e15 + 1]));
});

test('a set of objects in another order takes a few reads of each', () => {
  let reads = 0;
  const rows = () =>
    Array.from({ length: 500 }, (_, id) => ({
      get id() {
        reads++;
        return id;
      },
    }));
  expect(Sets.mutable.withAll(rows())).toEqual(Sets.mutable.withAll(rows().reverse()));
  expect(reads).toBeLessThan(500 * 20);
});

test('a collection may contain itself', () => {
  const knot = (label: string) => {
    const list = Lists.mutable.empty<unknown>();
    return list.with({ list }).with(label);
  };
  expect(knot('a')).toEqual(knot('a'));
  expect(knot('a')).not.toEqual(knot('b'));
});

test('a lazy iterable equals only itself, and is not traversed', () => {
  const { numbers, log } = counting();
  expect(numbers).toEqual(numbers);
  expect(numbers).not.toEqual(counting().numbers);
  expect(log.pulled).toBe(0);
});

test('extendExpect adds everything once, and refuses what is no expect', () => {
  const methods = { extend: jest.fn(), addSnapshotSerializer: jest.fn(), addEqualityTesters: jest.fn() };
  const other = Object.assign(() => undefined, methods);
  extendExpect(other);
  extendExpect(other);
  for (const method of Object.values(methods)) expect(method).toHaveBeenCalledTimes(1);
  expect(() => extendExpect(undefined)).toThrow(
    'Expected the expect of Jest 29.4 or later, or of Vitest, but got undefined',
  );
});

test('rows that differ only deep inside take a few reads of each', () => {
  let reads = 0;
  const leafOf = (id: number) => Object.defineProperty({}, 'id', { enumerable: true, get: () => (reads++, id) });
  const rows = () => Array.from({ length: 500 }, (_, id) => [[[[[[[[leafOf(id)]]]]]]]]);
  expect(Sets.mutable.withAll(rows())).toEqual(Sets.mutable.withAll(rows().reverse()));
  expect(reads).toBeLessThan(500 * 20);
});

test('a pattern may break the hashCode of the object that holds it', () => {
  class Name {
    constructor(readonly text: string) {}
    equals(other: Name) {
      return other.text === this.text;
    }
    hashCode() {
      return this.text.trim().length;
    }
  }
  expect(Sets.mutable.with([new Name('Ada')])).toEqual(Sets.mutable.with([new Name(expect.any(String))]));
});
