import { Bags, IllegalArgumentError, Lists } from '@rich-collections/impl';

const list = Lists.mutable.with;
const itself = <T>(value: T) => value;
const MAX = Number.MAX_SAFE_INTEGER;

describe('sums', () => {
  it('sumOf adds plainly, and the others compensate for rounding', () => {
    const tenths = Lists.mutable.withAll(Array<number>(10).fill(0.1));
    expect(tenths.sumOf(itself)).toBe(0.9999999999999999);
    expect([
      tenths.sumOfDouble(itself),
      tenths.summarize(itself).sum,
      tenths.sumBy(() => 'k', itself).get('k'),
    ]).toEqual([1, 1, 1]);
  });

  it('keep small terms on either side of a large one', () => {
    expect(list(1, 1e100, 1, -1e100).sumOfDouble(itself)).toBe(2);
  });

  it.each([
    [[1, Infinity, 1], Infinity],
    [[-Infinity, 1], -Infinity],
    [[Infinity, -Infinity], NaN],
    [[1, NaN], NaN],
    [[Number.MAX_VALUE, Number.MAX_VALUE], Infinity],
    [[-0], 0],
  ])('of %p are %p', (values, sum) => {
    for (const each of [Lists.mutable.withAll(values), Bags.mutable.withAll(values)]) {
      expect([each.sumOf(itself), each.sumOfDouble(itself)]).toEqual([sum, sum]);
    }
  });

  it('sumOfInt is exact up to the safe integers, and refuses to leave them', () => {
    expect(list(2e9, 2e9, 2e9).sumOfInt(itself)).toBe(6e9);
    expect([list(MAX - 1, 1).sumOfInt(itself), list(1 - MAX, -1).sumOfInt(itself)]).toEqual([MAX, -MAX]);
    expect(() => list(MAX, 1, -5).sumOfInt(itself)).toThrow(
      `Adding 1 to ${MAX} leaves the safe integers: use sumOfLong`,
    );
    expect(() => list(-MAX, -1).sumOfInt(itself)).toThrow(IllegalArgumentError);
    expect(() => list(MAX + 1).sumOfInt(itself)).toThrow(`Expected a safe integer, but got ${MAX + 1}`);
  });

  it('sumOfLong has no limit', () => {
    expect(list(2n ** 64n, 2n ** 64n, -1n).sumOfLong(itself)).toBe(2n ** 65n - 1n);
  });

  it.each([
    ['1', "'1'"],
    [null, 'null'],
    [undefined, 'undefined'],
    [true, 'true'],
    [1n, '1n'],
  ])('refuse %p rather than convert it', (value, shown) => {
    const numbers = list(1, value as never);
    for (const sum of [
      () => numbers.sumOf(itself),
      () => numbers.sumOfDouble(itself),
      () => numbers.summarize(itself),
    ]) {
      expect(sum).toThrow(new IllegalArgumentError(`Expected a number, but got ${shown}`));
    }
  });

  it.each([0, -0])('summarize keeps %p as both extremes when the other zero follows', (zero) => {
    expect(list(zero, -zero).summarize(itself)).toMatchObject({ min: zero, max: zero });
  });

  it.each([[[NaN, 4, 9]], [[4, NaN, 9]], [[9, 4, NaN]]])('summarize puts NaN last in %p', (values) => {
    expect(Lists.mutable.withAll(values).summarize(itself)).toEqual({
      count: 3,
      sum: NaN,
      min: 4,
      max: NaN,
      average: NaN,
    });
  });
});
