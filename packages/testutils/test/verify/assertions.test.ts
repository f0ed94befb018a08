import {
  Bags,
  deserialize,
  FastList,
  Lists,
  Maps,
  Multimaps,
  NoSuchElementError,
  serialize,
  Sets,
  SortedBags,
  SortedMaps,
  SortedSets,
  Stacks,
} from '@rich-collections/impl';
import { Verify, type Assertions } from '@rich-collections/testutils';
import { expectFailure, failureOf } from '../support/failures.js';

const list = Lists.mutable.with(1, 2, 3);
const map = Maps.immutable.with(1, 'one', 2, 'two');
const multimap = Multimaps.mutable.list.with('a', 1, 'a', 2);
const isEven = (n: number) => n % 2 === 0;
const descending = (a: number, b: number) => b - a;
const wrapped = () => {
  throw new Error('outer', { cause: new RangeError('inner') });
};
const ofList = '  actual: list [1, 2, 3]';

class Money {
  constructor(
    readonly cents: number,
    private readonly code = cents,
  ) {}
  equals(other: unknown) {
    return other instanceof Money && other.cents === this.cents;
  }
  hashCode() {
    return this.code;
  }
}

/** For each assertion: arguments that pass, arguments that fail, and the lines of that failure. */
// prettier-ignore
const cases: Record<keyof Assertions, [passing: unknown[], failing: unknown[], ...lines: string[]]> = {
  assertEmpty: [[Sets.immutable.empty()], [list], 'Expected the list to be empty, but it has 3 elements', ofList],
  assertNotEmpty: [[[undefined]], [new Map()], 'Expected the map to have elements, but it is empty'],
  assertSize: [[2, multimap], [1, list], 'Expected the list to have 1 element, but it has 3', ofList],
  assertContains: [[2, list], ['2', list], "Expected the list to contain '2', but it does not", ofList],
  assertNotContains: [[4, list], [2, list], 'Expected the list not to contain 2, but it does', ofList],
  assertContainsAll: [[list, 3, 1], [list, 4, 1, 5], 'Expected the list to contain 4, 5, but it does not', ofList],
  assertContainsNone: [[list, 0, 4], [list, 3, 4, 1], 'Expected the list not to contain 3, 1, but it does', ofList],
  assertCount: [[1, list, isEven], [2, list, isEven],
    'Expected 2 elements to satisfy the predicate isEven, but found 1', ofList],
  assertAllSatisfy: [[[2, 4], isEven], [list, isEven],
    'Expected every element to satisfy the predicate isEven, but these do not: 1 (index 0), 3 (index 2)', ofList],
  assertAnySatisfy: [[list, isEven], [list, (n: number) => n > 3],
    'Expected an element to satisfy the predicate, but none does', ofList],
  assertNoneSatisfy: [[[1, 3], isEven], [list.toSet(), isEven],
    'Expected no element to satisfy the predicate isEven, but this does: 2', '  actual: set {1, 2, 3}'],

  assertContainsKey: [[1, map], [3, map],
    'Expected the map to contain the key 3, but it does not', "  actual: map {1 => 'one', 2 => 'two'}"],
  assertNotContainsKey: [['b', multimap], ['a', multimap],
    "Expected the multimap not to contain the key 'a', but it has list [1, 2] there"],
  assertContainsKeyValue: [[1, 'one', map], [1, 'two', map], "Expected 'two' at key 1, but found 'one'"],
  assertContainsAllKeyValues: [[map, 2, 'two', 1, 'one'], [map, 1, 'uno', 2, 'two', 3, 'three'],
    'The map lacks 2 of the expected entries',
    "  Expected 'uno' at key 1, but found 'one'",
    "  Expected 'three' at key 3, but the map has no such key"],
  assertContainsEntry: [['a', 2, multimap], ['a', 3, multimap], "Expected 3 at key 'a', but found list [1, 2]"],
  assertContainsAllEntries: [[multimap, 'a', 2, 'a', 1], [multimap, 'a', 1, 'b', 1],
    "Expected 1 at key 'b', but the multimap has no such key", "  actual: multimap {'a' => list [1, 2]}"],

  assertItemAtIndex: [[3, 2, list], [3, 1, list], 'Expected 3 at index 1, but found 2', '  actual: [1, »2«, 3]'],
  assertStartsWith: [[list, 1, 2], [list, 1, 3],
    'The start of the list differs at index 1: expected 3, but found 2', '  expected: [1, »3«]', '  actual:   [1, »2«, 3]'],
  assertEndsWith: [[list, 2, 3], [list, 2, 4],
    'The end of the list differs at index 2: expected 4, but found 3', '  expected: [2, »4«]', '  actual:   [1, 2, »3«]'],
  assertBefore: [[1, 3, list], [3, 1, list], 'Expected 3 to come before 1, but they are at indexes 2 and 0', ofList],

  assertIterablesEqual: [[new Set([1, 2, 3]), list], [[1, 2], list],
    'Iterables differ at index 2: expected the end, but found 3', '  expected: [1, 2]', '  actual:   [1, 2, »3«]'],
  assertListsEqual: [[[1, 2, 3], list], [[1, 5, 3], list],
    'Lists differ at index 1: expected 5, but found 2', '  expected: [1, »5«, 3]', '  actual:   [1, »2«, 3]'],
  assertStacksEqual: [[[2, 1], Stacks.immutable.with(1, 2)], [Stacks.mutable.with(1, 2), Stacks.immutable.with(2)],
    'Stacks differ at index 1: expected 1, but found the end', '  expected: [2, »1«]', '  actual:   [2]'],
  assertSetsEqual: [[[3, 1, 2], list.toSet()], [new Set([1, 4]), list.toSet()],
    'Sets differ: expected size 2, but found 3', '  missing: 4', '  unexpected: 2, 3'],
  assertBagsEqual: [[[1, 2, 1], Bags.mutable.with(1, 1, 2)], [[1, 1, 2, 2], Bags.mutable.with(1, 3, 3, 3)],
    'Bags differ', '  missing: 2 × 2', '  unexpected: 3 × 3', '  wrong counts: 1 (expected 2, found 1)'],
  assertMapsEqual: [[new Map([[2, 'two'], [1, 'one']]), map], [[[1, 'uno'], [3, 'two']], map],
    'Maps differ', '  missing keys: 3', '  unexpected keys: 2', "  at key 1: expected 'uno', but found 'one'"],
  assertMultimapsEqual: [[multimap.toImmutable(), multimap], [[['a', 2], ['a', 1]], multimap],
    'Multimaps differ',
    "  at key 'a': Lists differ at index 0: expected 2, but found 1", '    expected: [»2«, 1]', '    actual:   [»1«, 2]'],
  assertSortedSetsEqual: [[[1, 2], SortedSets.mutable.with(2, 1)], [[1, 2], SortedSets.mutable.withAll([1, 2], descending)],
    'Sets have the same elements, but their order differs at index 0: expected 1, but found 2',
    '  expected: [»1«, 2]', '  actual:   [»2«, 1]'],
  assertSortedBagsEqual: [[[1, 1, 2], SortedBags.immutable.with(1, 2, 1)], [[1, 2, 1], SortedBags.mutable.with(1, 1, 2)],
    'Bags have the same elements, but their order differs at index 1: expected 2, but found 1',
    '  expected: [1, »2«, 1]', '  actual:   [1, »1«, 2]'],
  assertSortedMapsEqual: [[map, SortedMaps.mutable.withAll(map)], [map, SortedMaps.mutable.withAll(map, descending)],
    'Maps have the same entries, but their order differs at index 0: expected 1, but found 2',
    '  expected: [»1«, 2]', '  actual:   [»2«, 1]'],

  assertEquals: [[list.toImmutable(), list], [7, '7'], "Expected 7, but found '7'"],
  assertNotEquals: [[[1], [1]], [NaN, NaN], 'Expected a value not equal to NaN, but found NaN'],
  assertSame: [[list, list], [list, list.clone()],
    'Expected list [1, 2, 3] itself, but found another object that equals it'],
  assertNotSame: [[list, list.clone()], [list, list], 'Expected two distinct values, but both are the same list [1, 2, 3]'],
  assertEqualsAndHashCode: [[new Money(5), new Money(5)], [new Money(5), new Money(5, 6)],
    'Money {cents: 5, code: 5} equals Money {cents: 5, code: 6}, but their hash codes differ: 5 and 6'],
  assertShallowClone: [[list], [{ clone() { return this; } }], 'The clone is the original itself: {clone: function clone}'],
  assertPostSerializedEqualsAndHashCode: [[map, { serialize, deserialize }],
    [list, { serialize: JSON.stringify, deserialize: (text: string) => Lists.mutable.withAll(JSON.parse(text)).take(2) }],
    'The deserialized copy does not match the original',
    '  Lists differ at index 2: expected 3, but found the end', '    expected: [1, 2, »3«]', '    actual:   [1, 2]'],
  assertInstanceOf: [[FastList, list], [Date, 'today'], "Expected an instance of Date, but found 'today'"],
  assertNotInstanceOf: [[Date, null], [FastList, list],
    'Expected no instance of FastList, but found FastList: list [1, 2, 3]'],
  assertPositive: [[1n], [0], 'Expected a positive number, but found 0'],
  assertNegative: [[-0.5], [-0], 'Expected a negative number, but found -0'],
  assertZero: [[-0], [NaN], 'Expected zero, but found NaN'],
  assertThrows: [[NoSuchElementError, () => list.take(0).min()], [NoSuchElementError, () => list.min()],
    'Expected the function to throw NoSuchElementError, but it returned 1'],
  assertThrowsWithCause: [[Error, RangeError, wrapped], [Error, TypeError, wrapped],
    "Expected TypeError as the cause of Error('outer'), but found RangeError('inner')"],
};

const variadic = /^assert(ContainsAll|ContainsNone|StartsWith|EndsWith)/;

test('every assertion has a case', () => {
  expect([...Object.keys(cases), 'fail'].sort()).toEqual(Object.keys(Verify).sort());
});

test('fail always fails, with the message and cause, and a stack that starts at the caller', () => {
  expectFailure(() => Verify.fail('not reached'), 'not reached');
  expectFailure(() => Verify.fail(), 'Failed');
  const cause = new RangeError('inner');
  const error = failureOf(function usersLine() {
    Verify.fail('not reached', cause);
  });
  expect(error.cause).toBe(cause);
  expect(error.stack.split('\n')[1]).toContain('usersLine');
  expect(() => Verify.fail(5)).toThrow('a string as the message');
});

describe.each(Object.entries(cases))('%s', (name, [passing, failing, ...lines]) => {
  const assertion = Verify[name];

  test('passes', () => {
    expect(() => assertion(...passing)).not.toThrow();
  });

  test('fails, saying why', () => {
    expectFailure(() => assertion(...failing), ...lines);
  });

  test('starts its stack at the caller', () => {
    const { stack } = failureOf(function usersLine() {
      assertion(...failing);
    });
    expect(stack.split('\n').find((line) => line.startsWith('    at '))).toMatch(/usersLine .*assertions\.test\.ts/);
  });

  if (!variadic.test(name)) {
    test('puts a given message first', () => {
      expectFailure(() => assertion(...failing, 'after loading'), 'after loading', ...lines);
    });
  }
});
