// Each refusal says what was expected.
import * as rich from '@rich-collections/impl';
import { thrownBy } from '../collections/faulty-code.js';

const { Lists, Maps } = rich;
const list = Lists.mutable.with(1, 2);
const empty = Lists.mutable.empty<number>();
const ODD = 'Expected a value after each key, but got an odd number of arguments';

it.each<[string, () => unknown]>([
  ['Expected a window size of 1 or more, but got 0', () => list.windows(0)],
  ['Expected a step of 1 or more, but got 0', () => list.windows(1, 0)],
  ['Expected a chunk size of 1 or more, but got 0', () => list.toSet().chunk(0)],
  ['Expected a bigint, but got 1', () => list.sumOfLong(Number)],
  ['Expected a quantile from 0 to 1, but got 2', () => list.quantileOf(2, Number)],
  ['quantileOf needs an element, but there are none', () => empty.quantileOf(0, Number)],
  ['medianOf needs an element, but there are none', () => empty.medianOf(Number)],
  ['Expected an iterable, but got undefined', () => Maps.mutable.withAll(undefined)],
  ['Expected a size of 0 or more, but got -1', () => Lists.mutable.withNValues(-1, Number)],
  ['Expected string or numeric keys, but got true', () => Maps.mutable.with(true, 1).toObject()],
  ['Expected a number of occurrences from 0 to 2⁵³ - 1, but got -1', () => list.toBag().addOccurrences(1, -1)],
  [
    'Expected a safe integer to multiply an integer by, but got 0.5',
    () => rich.IntLists.mutable.with(1).dotProduct([0.5]),
  ],
  [
    'Cannot make this change to a frozen or sealed array: change a clone()',
    () => Lists.adapt(Object.freeze([])).add(1),
  ],
  ['Expected an object of keys and values (withAll takes iterables), but got 1', () => Maps.mutable.fromObject(1)],
  [
    'Expected an iterable, but got an async iterable: read it with AsyncIterate.adapt()',
    () => Maps.mutable.fromObject({ async *[Symbol.asyncIterator]() {} }),
  ],
  [`${ODD}: 1. A factory's fromObject takes an object, and its withAll takes entries`, () => Maps.mutable.with({})],
  [`${ODD}: 1`, () => Maps.mutable.with('a')],
  [`${ODD}: 1`, () => Maps.mutable.with(null)],
  [`${ODD}: 3`, () => Maps.mutable.with({}, 1, 2)],
  [
    'Expected a set whose size is 0 or more, but got one of size -1',
    () => list.toSet().asReadonlySet().union({ size: -1 }),
  ],
  [
    'Expected a native Set, or the asReadonlySet() of a set, but got null',
    () => list.toSet().asReadonlySet().union(null),
  ],
])('%s', (message, action) => {
  expect(thrownBy(action).message).toBe(message);
});

describe('keys that cannot be compared', () => {
  it('get the remedy for keys, while an error of their own compareTo comes through as it is', () => {
    for (const error of [new Error('mine'), new rich.IllegalArgumentError('mine')]) {
      const key = {
        compareTo() {
          throw error;
        },
      };
      expect(thrownBy(() => list.toSortedListBy(() => key))).toBe(error);
    }
    expect(thrownBy(() => list.toSortedListBy(Symbol)).message).toContain('make the function give keys of one type');
  });

  it.each([
    ['a compareTo that is no function', { compareTo: 1 }],
    ['the tag of a Temporal value but no compare', { [Symbol.toStringTag]: 'Temporal.PlainMonthDay' }],
    ['that tag and no class', Object.assign(Object.create(null), { [Symbol.toStringTag]: 'Temporal.Instant' })],
  ])('are refused if they have %s', (_, key) => {
    expect(() => Lists.mutable.with(key, key).toSortedList()).toThrow('in natural order');
  });
});

it.each([
  ['set', rich.Multimaps.mutable.sortedSet],
  ['bag', rich.Multimaps.mutable.sortedBag],
])('a sorted %s multimap blames the comparator for a change that it makes', (_, factory) => {
  const multimap = factory.empty((a, b) => (multimap.put(2, 2), a - b));
  expect(() => multimap.put(1, 1)).toThrow('A comparator must not change the collection that it is ordering');
});

it('toObject refuses keys that would have one name', () => {
  expect(() => Maps.mutable.with<unknown, number>('1', 1, 1, 2).toObject()).toThrow('more than once');
  expect(() => Maps.mutable.with<unknown, number>(1, 1, '1', 2).toObject()).toThrow('more than once');
});
