import { DoubleLists, Lists, LongLists } from '@rich-collections/impl';
import { EVERY_ITERABLE } from './every-collection.js';

it.each(EVERY_ITERABLE)('the average of %s lies between the least and the greatest', (_, make) => {
  for (const value of [0.1, -0.1, 0.7, Number.MAX_VALUE]) {
    expect(make([1, 2, 3]).summarize(() => value).average).toBe(value);
    const repeats = make([value, value, value]);
    if ('average' in repeats) expect([repeats.average(), repeats.summaryStatistics().average]).toEqual([value, value]);
  }
});

it('so does that of Longs', () => {
  const long = (1n << 53n) + 1n;
  expect(LongLists.mutable.with(long, long, long).average()).toBe(Number(long));
});

it.each([
  [[1.5e308, 1.5e308, 0], 1e308],
  [[1, Infinity], Infinity],
  [[-Infinity, Infinity], NaN],
  [[1, NaN], NaN],
  [[0.1, 0.1, 0.4], 0.6000000000000001 / 3],
])('the average of %p is %p', (numbers, average) => {
  expect(Lists.mutable.withAll(numbers).summarize(Number).average).toBe(average);
  expect(DoubleLists.mutable.withAll(numbers).average()).toBe(average);
});
