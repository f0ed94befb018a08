import {
  IllegalArgumentError,
  IndexOutOfBoundsError,
  Interval,
  IntInterval,
  Lists,
  Sets,
} from '@rich-collections/impl';
import { checkProperty } from '@rich-collections/test-support';
import fc from 'fast-check';

const MAX = Number.MAX_SAFE_INTEGER;

it.each([
  ['fromTo', [1, 3], [1, 2, 3]],
  ['fromTo', [1, -1], [1, 0, -1]],
  ['fromTo', [-0, -0], [0]],
  ['fromToBy', [6, 6, -3], [6]],
  ['fromToBy', [1, 9, 3], [1, 4, 7]],
  ['fromToExclusive', [1, 3], [1, 2]],
  ['fromToExclusive', [3, 1], [3, 2]],
  ['fromToExclusive', [3, 3], []],
  ['oneTo', [1], [1]],
  ['zeroTo', [2], [0, 1, 2]],
  ['oneToBy', [10, 4], [1, 5, 9]],
  ['zeroToBy', [6, 3], [0, 3, 6]],
  ['zeroToBy', [-5, -2], [0, -2, -4]],
  ['evensFromTo', [-3, 3], [-2, 0, 2]],
  ['evensFromTo', [4, 1], [4, 2]],
  ['evensFromTo', [3, 3], []],
  ['oddsFromTo', [-3, 2], [-3, -1, 1]],
  ['oddsFromTo', [4, 0], [3, 1]],
  ['oddsFromTo', [2, 2], []],
])('%s%j', (name, args, expected) => {
  expect(Interval[name](...args).toArray()).toStrictEqual(expected);
});

it('is also IntInterval, and equals a list of its elements', () => {
  const [interval, list] = [IntInterval.oneTo(3), Lists.mutable.with(1, 2, 3)];
  expect([interval.equals(list), list.equals(interval), interval.hashCode()]).toEqual([true, true, list.hashCode()]);
  expect(interval.newWith(9).toArray()).toEqual([1, 2, 3, 9]);
  expect(Interval.fromToBy(6, 6, -3).equals(Interval.fromTo(6, 6))).toBe(true);
  expect([Interval.fromTo(0, 2), Interval.fromToBy(1, 5, 2)].map((each) => each.equals(interval))).toEqual([
    false,
    false,
  ]);
});

it('is exact over all the safe integers', () => {
  const bound = fc.oneof(fc.maxSafeInteger(), fc.constantFrom(MAX, -MAX));
  checkProperty(
    fc.property(
      bound,
      bound,
      fc.oneof(fc.integer({ min: 2, max: 9 }), fc.integer({ min: 2, max: MAX })),
      fc.maxSafeNat(),
      (from, to, stride, pick) => {
        const step = from <= to ? stride : -stride;
        const interval = Interval.fromToBy(from, to, step);
        const size = (BigInt(to) - BigInt(from)) / BigInt(step) + 1n;
        expect(BigInt(interval.size())).toBe(size);
        for (const index of [0n, BigInt(pick) % size, size - 1n]) {
          const value = Number(BigInt(from) + index * BigInt(step));
          expect([interval.get(Number(index)), interval.indexOf(value)]).toStrictEqual([value, Number(index)]);
          expect(interval.contains(value - Math.sign(step))).toBe(false);
        }
      },
    ),
    300,
  );
});

it('answers at once when huge', () => {
  const huge = Interval.zeroTo(MAX);
  expect([huge.size(), huge.getLast(), huge.lastIndexOf(MAX), huge.binarySearch(1e15)]).toEqual([
    2 ** 53,
    MAX,
    MAX,
    1e15,
  ]);
  expect(huge.drop(1e15).take(2).toArray()).toEqual([1e15, 1e15 + 1]);
  expect(huge.toReversed().subList(1, 3).toArray()).toEqual([MAX - 1, MAX - 2]);
  expect([-1, 0.5, NaN, '1', 1n].map((each) => huge.contains(each))).toEqual([false, false, false, false, false]);
  expect([huge.equals(Interval.fromTo(0, MAX)), huge.containsAll([1, MAX])]).toEqual([true, true]);
  expect(Lists.mutable.with(-1, 5).withoutAll(huge).toArray()).toEqual([-1]);
  expect(() => huge.get(2 ** 53)).toThrow(IndexOutOfBoundsError);
});

it.each([
  ...['toList', 'toArray', 'toSet', 'toBag', 'toStack', 'toImmutableList', 'toSortedList', 'zipWithIndex'].map(
    (name) => [name, (huge) => huge[name]()],
  ),
  ['collect', (huge) => huge.collect(String)],
  ['groupBy', (huge) => huge.groupBy(String)],
  ['zip', (huge) => huge.zip(huge)],
  ['groupByUniqueKey', (huge) => huge.groupByUniqueKey(String)],
  ['newWith', (huge) => huge.newWith(0)],
  ['withAll', (huge) => Sets.mutable.withAll(huge)],
])('refuses to materialise ten billion elements: %s', (_, call) => {
  expect(() => call(Interval.oneTo(1e10))).toThrow('Cannot hold 10000000000 elements');
});

it.each([
  [() => Interval.fromToBy(1, 5, 0), 'a step that leads from 1 to 5, but got 0'],
  [() => Interval.fromToBy(1, 5, -1), 'a step that leads from 1 to 5, but got -1'],
  [() => Interval.fromToBy(5, 1, 1), 'a step that leads from 5 to 1, but got 1'],
  [() => Interval.fromTo(1.5, 5), 'a safe integer, but got 1.5'],
  [() => Interval.fromTo(1, '5'), "a safe integer, but got '5'"],
  [() => Interval.fromTo(0, Infinity), 'a safe integer, but got Infinity'],
  [() => Interval.fromTo(-1, MAX), 'at most 9007199254740992 integers'],
  [() => Interval.oneTo(0), 'a last integer of 1 or more, but got 0'],
  [() => Interval.oneToBy(0, 1), 'a step that leads from 1 to 0, but got 1'],
  [() => Interval.zeroToBy(5, 0), 'a step that leads from 0 to 5, but got 0'],
  [() => Interval.oneTo(2 ** 27).sum(), 'The sum, 9007199321849856, leaves the safe integers'],
  [() => Interval.zeroTo(-1), 'a last integer of 0 or more, but got -1'],
])('refuses %s', (call, message) => {
  expect(call).toThrow(IllegalArgumentError);
  expect(call).toThrow(message);
});
