import * as impl from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { FORMS, maker, NAMES, NUMERIC, TYPES } from './types.js';

const { DoubleLists, IllegalArgumentError, IntBags, IntLists, Lists, LongLists, NoSuchElementError } = impl;

describe('statistics', () => {
  it.each(NUMERIC)('agree in every family and form of %s', (type) => {
    const as = type === 'Long' ? BigInt : Number;
    const each = (values: number[]) =>
      FORMS.flatMap((form) => [
        ...['Lists', 'Sets', 'Bags', 'Stacks'].map((family) => maker(type + family, form)(values.map(as))),
        maker(`Int${type}Maps`, form)(values.map((value, index) => [index, as(value)])),
        maker(`${type}Lists`, form)([9, ...values].map(as)).subList(1, values.length + 1),
      ]);
    const statistics = (collection) => [collection.sum(), collection.average(), collection.median()];
    for (const collection of each([127, -5, 100, 2])) expect(statistics(collection)).toEqual([as(224), 56, 51]);
    for (const collection of each([9, 120, 0])) expect(statistics(collection)).toEqual([as(129), 43, 9]);
    for (const collection of each([10, -5, 0, 9])) {
      expect([collection.minIfEmpty('none'), collection.maxIfEmpty('none')]).toEqual([as(-5), as(10)]);
      expect(collection.summaryStatistics()).toEqual({ count: 4, sum: as(14), min: as(-5), max: as(10), average: 3.5 });
      expect(collection.toSortedArray()).toStrictEqual([-5, 0, 9, 10].map(as));
    }
    const many = Array.from({ length: 100 }, (_, index) => index);
    for (const collection of each([...many].reverse())) {
      const before = collection.toArray();
      expect([collection.minIfEmpty('none'), collection.toSortedArray()]).toEqual([as(0), many.map(as)]);
      expect(collection.toArray()).toEqual(before);
    }
    for (const empty of each([])) {
      expect([empty.minIfEmpty('none'), empty.maxIfEmpty(null), empty.toSortedArray()]).toEqual(['none', null, []]);
      expect(empty.summaryStatistics()).toEqual({ count: 0, sum: as(0) });
      expect([empty.sum(), empty.averageIfEmpty('none'), empty.medianIfEmpty(0)]).toEqual([as(0), 'none', 0]);
      expect(() => empty.average()).toThrow(NoSuchElementError);
      expect(() => empty.median()).toThrow(NoSuchElementError);
    }
  });

  it("count a bag's repeats, and sort NaN last", () => {
    const bag = IntBags.mutable.with(7, 1, 7);
    expect([bag.toSortedArray(), bag.summaryStatistics().average]).toEqual([[1, 7, 7], 5]);
    bag.addOccurrences(2, 1e12);
    expect(bag.summaryStatistics()).toMatchObject({ count: 1e12 + 3, sum: 2e12 + 15, min: 1, max: 7 });
    expect(() => bag.toSortedArray()).toThrow('Cannot hold');
    expect(DoubleLists.mutable.with(NaN, 0, -0, -1).toSortedArray()).toEqual([-1, 0, -0, NaN]);
  });

  it('leave the order alone', () => {
    const list = IntLists.mutable.with(3, 1, 2);
    expect([list.median(), list.toArray()]).toEqual([2, [3, 1, 2]]);
  });

  it('are wider than the element', () => {
    expect(IntLists.mutable.with(2e9, 2e9, 2e9).sum()).toBe(6e9);
    expect(LongLists.mutable.with(2n ** 63n - 1n, 2n ** 63n - 1n).sum()).toBe(2n ** 64n - 2n);
    expect(impl.FloatLists.mutable.with(2 ** 24, 1).sum()).toBe(2 ** 24 + 1);
    const huge = DoubleLists.mutable.with(Number.MAX_VALUE, Number.MAX_VALUE);
    expect([huge.sum(), huge.average(), huge.median()]).toEqual([Infinity, Number.MAX_VALUE, Number.MAX_VALUE]);
  });

  it('compensate for rounding, and put NaN last', () => {
    expect(DoubleLists.mutable.withAll(Array(10).fill(0.1)).sum()).toBe(1);
    const withNaN = DoubleLists.mutable.with(NaN, 4, 9);
    expect([withNaN.sum(), withNaN.average(), withNaN.median()]).toEqual([NaN, NaN, 9]);
    expect(impl.DoubleBags.mutable.with(NaN, 4, 9).median()).toBe(9);
  });

  it('refuse a sum of Ints that would be inexact', () => {
    const largest = 2 ** 31 - 1;
    const list = IntLists.mutable.withAll(new Int32Array(2 ** 22).fill(largest));
    expect(list.sum()).toBe(largest * 2 ** 22);
    expect(() => list.with(largest).sum()).toThrow(IllegalArgumentError);
  });

  it("weigh a bag's elements by their counts, however large", () => {
    const bag = IntBags.mutable.empty().withOccurrences(2e9, 1e15).withOccurrences(-4, 1e15);
    expect([bag.average(), bag.median()]).toEqual([999_999_998, 999_999_998]);
    expect(bag.with(-4).median()).toBe(-4);
    expect(() => bag.sum()).toThrow(IllegalArgumentError);
    expect(impl.LongBags.mutable.empty().withOccurrences(3n, 1e15).sum()).toBe(3_000_000_000_000_000n);
  });
});

describe('sortThis', () => {
  it.each(NAMES)('orders a %s list as it does an ordinary one, at any size', (type) => {
    const random = randomSource(7);
    const draw = {
      Byte: () => random(256) - 128,
      Char: () => String.fromCharCode(random(2 ** 16)),
      Short: () => random(2 ** 16) - 2 ** 15,
      Int: () => random(2 ** 32) | 0,
      Long: () => BigInt(random(2 ** 32) | 0) << 20n,
      Float: () => [-0, 0, random(99) / 4 - 9][random(3)],
      Double: () => [-0, 0, random(99) / 7 - 9][random(3)],
      Boolean: () => random(2) === 0,
    }[type];
    for (const size of [20, 1500]) {
      const values = [...TYPES[type].samples, ...Array.from({ length: size }, draw)];
      // One more element leaves spare capacity, which the sort must not touch.
      const list = maker(`${type}Lists`)(values).with(values[0]);
      expect(list.sortThis().toArray()).toEqual(
        Lists.mutable
          .withAll([...values, values[0]])
          .sortThis()
          .toArray(),
      );
    }
  });
});

describe('addToValue', () => {
  it('starts at zero, and gives the new value', () => {
    const map = impl.ObjectByteMaps.mutable.empty();
    expect([map.addToValue('a', -100), map.addToValue('a', 200), map.addToValue('b', 0)]).toEqual([-100, 100, 0]);
    expect(map.toObject()).toEqual({ a: 100, b: 0 });
    expect(impl.CharLongMaps.mutable.with('a', 1n).addToValue('a', 2n)).toBe(3n);
    expect(impl.IntDoubleMaps.mutable.with(1, 5).addToValue(1, Infinity)).toBe(Infinity);
  });

  it.each([
    ['Byte', 127, [1, -256, 0.5, 1e-20, '1', 1n, undefined]],
    ['Short', -32768, [-1]],
    ['Int', 2 ** 31 - 1, [1, NaN]],
    ['Long', 2n ** 63n - 1n, [1n, -1]],
    ['Float', 2 ** 127, [2 ** 127, null]],
    ['Double', Number.MAX_VALUE, [Number.MAX_VALUE, '1']],
  ])('refuses what a %s cannot hold, and changes nothing', (type, value, amounts) => {
    const map = maker(`Int${type}Maps`)([[1, value]]);
    for (const amount of amounts) expect(() => map.addToValue(1, amount)).toThrow(IllegalArgumentError);
    expect(() => map.addToValue(1.5, value)).toThrow(IllegalArgumentError);
    expect(() => map.asUnmodifiable().addToValue(2, value)).toThrow(impl.UnsupportedOperationError);
    expect(map.toJSON()).toEqual([[1, value]]);
  });
});

describe('dotProduct', () => {
  it.each(NUMERIC)('agrees in every form of %s list, short or long, with any iterable', (type) => {
    const as = type === 'Long' ? BigInt : Number;
    for (const size of [0, 3, 100]) {
      const ours = Array.from({ length: size }, (_, index) => as(index - 1));
      const theirs = ours.map((_, index) => as(127 - index));
      const expected = ours.reduce((sum, each, index) => sum + each * theirs[index], as(0));
      const lists = (values) =>
        FORMS.map((form) => maker(`${type}Lists`, form)).flatMap((make) => [
          make(values),
          make([as(9), ...values]).subList(1, size + 1),
        ]);
      for (const list of lists(ours)) {
        const stack = impl[`${type}Stacks`].mutable.withAll([...theirs].reverse());
        for (const other of [...lists(theirs), stack, theirs, theirs.values()])
          expect(list.dotProduct(other)).toBe(expected);
      }
    }
  });

  it('is exact, even where a product is not a safe integer', () => {
    const big = 2 ** 31 - 1;
    expect(IntLists.mutable.with(big, 1, -big).dotProduct([big, 1, big])).toBe(1);
    expect(LongLists.mutable.with(2n ** 62n).dotProduct([2n ** 62n])).toBe(2n ** 124n);
    expect(DoubleLists.mutable.with(1e16, 0.5, -1e16).dotProduct(IntLists.mutable.with(1, 2, 1))).toBe(1);
  });

  it.each([
    [() => IntLists.mutable.with(2e9).dotProduct([2e9]), 'The dot product, 4000000000000000000, leaves the safe'],
    [() => IntLists.mutable.with(1, 2).dotProduct(IntLists.mutable.with(1)), 'expected 2, but got 1'],
    [() => IntLists.mutable.with(1).dotProduct(impl.LazyIterate.iterate(1, (n) => n)), 'expected 1, but got more'],
    [() => IntLists.mutable.with(1).dotProduct([0.5]), 'but got 0.5'],
    [() => IntLists.mutable.with(1).dotProduct(impl.CharLists.mutable.with('1')), "but got '1'"],
    [() => IntLists.mutable.with(1).dotProduct(null), 'an iterable, but got null'],
    [() => LongLists.mutable.with(1n).dotProduct([1]), 'a bigint, but got 1'],
    [() => DoubleLists.mutable.with(1).dotProduct(LongLists.mutable.with(1n)), 'a number, but got 1n'],
  ])('refuses %s', (call, message) => {
    expect(call).toThrow(IllegalArgumentError);
    expect(call).toThrow(message);
  });

  it('is only on numeric lists', () => {
    const others = [impl.CharLists, impl.BooleanLists, impl.IntSets, impl.IntStacks];
    expect(others.filter((factory) => 'dotProduct' in factory.mutable.empty())).toEqual([]);
  });
});
