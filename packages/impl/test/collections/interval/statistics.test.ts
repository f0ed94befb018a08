import { HashingStrategies, Interval, IntLists, NoSuchElementError } from '@rich-collections/impl';
import { Progression } from '../../../src/storage/list/progression.js';

const MAX = Number.MAX_SAFE_INTEGER;

it.each(
  [
    Interval.oneTo(1),
    Interval.oneTo(100),
    Interval.fromTo(3, -3),
    Interval.fromToBy(-7, 20, 5),
    Interval.fromToBy(9, -40, -7),
    Interval.fromToExclusive(4, 4),
  ].map((each) => ({ interval: each })),
)('has the statistics of an Int list of the same elements: %#', ({ interval }) => {
  const statistics = (numbers) => [
    numbers.sum(),
    numbers.averageIfEmpty('none'),
    numbers.medianIfEmpty('none'),
    numbers.minIfEmpty('none'),
    numbers.maxIfEmpty('none'),
    numbers.summaryStatistics(),
    numbers.toSortedArray(),
    numbers.dotProduct(interval.toReversed()),
  ];
  expect(statistics(interval)).toEqual(statistics(IntLists.mutable.withAll(interval)));
});

it('has no average or median if empty', () => {
  expect(() => Interval.fromToExclusive(0, 0).average()).toThrow(NoSuchElementError);
  expect(() => Interval.fromToExclusive(0, 0).median()).toThrow('medianIfEmpty takes a fallback');
});

it('works out exact statistics without visiting the elements', () => {
  expect(Interval.oneTo(2 ** 27 - 1).sum()).toBe(2 ** 53 - 2 ** 26);
  expect(Interval.fromToBy(-MAX, MAX, 2).sum()).toBe(0);
  expect(Interval.fromTo(1e15 + 1, -1e15).summaryStatistics()).toEqual({
    count: 2e15 + 2,
    sum: 1e15 + 1,
    min: -1e15,
    max: 1e15 + 1,
    average: 0.5,
  });
  expect([Interval.oneTo(1e15).average(), Interval.fromTo(MAX - 2, MAX).median()]).toEqual([5e14 + 0.5, MAX - 1]);
});

it('is its own distinct elements, except by a strategy', () => {
  const huge = Interval.oneTo(1e12);
  expect(huge.distinct() === huge).toBe(true);
  expect(
    Interval.oneTo(9)
      .distinct(HashingStrategies.fromFunction((n) => n % 2))
      .toArray(),
  ).toEqual([1, 2]);
});

it('prints its bounds where the elements are too many, or too long, for a string', () => {
  expect(String(Interval.oneTo(3))).toBe('[1, 2, 3]');
  expect(String(Interval.fromToBy(1e10, 0, -3))).toBe('Interval from: 10000000000 to: 1 step: -3 size: 3333333334');
  expect(String(Interval.oneTo(6e7))).toBe('Interval from: 1 to: 60000000 step: 1 size: 60000000');
});

it.each([
  [0, 1, 0],
  [-120, 1, 241],
  [1000, -10, 300],
  [-MAX, 1e14, 180],
])('counts the characters of %d by %d, %d times', (first, step, size) => {
  const progression = new Progression(first, step, size);
  expect(progression.countCharacters()).toBe(progression.slice(0, progression.size).join('').length);
});
