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
    for (const empty of each([])) {
      expect([empty.sum(), empty.averageIfEmpty('none'), empty.medianIfEmpty(0)]).toEqual([as(0), 'none', 0]);
      expect(() => empty.average()).toThrow(NoSuchElementError);
      expect(() => empty.median()).toThrow(NoSuchElementError);
    }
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
