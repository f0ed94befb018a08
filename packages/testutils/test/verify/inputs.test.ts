import { runInNewContext } from 'node:vm';
import {
  Bags,
  deserialize,
  equals,
  HashingStrategies,
  IllegalArgumentError,
  IndexOutOfBoundsError,
  Lists,
  Maps,
  Multimaps,
  serialize,
  Sets,
  Tuples,
} from '@rich-collections/impl';
import { Verify } from '@rich-collections/testutils';
import { checkProperty } from '@rich-collections/test-support';
import fc from 'fast-check';
import { counting, expectFailure, failureOf } from '../support/failures.js';
import { specimens } from '../support/specimens.js';

const { pair } = Tuples;

const comparisons = {
  list: Verify.assertListsEqual,
  set: Verify.assertSetsEqual,
  bag: Verify.assertBagsEqual,
  stack: Verify.assertStacksEqual,
  map: Verify.assertMapsEqual,
  multimap: Verify.assertMultimapsEqual,
};

test.each(specimens)('$name is compared, counted and searched', ({ make, differing }) => {
  const made = make();
  const compare = comparisons[made.kind ?? ('get' in made ? 'map' : 'set')];
  compare(make(), made);
  Verify.assertIterablesEqual(make(), made);
  Verify.assertSize(40, made);
  if (compare === comparisons.map || compare === comparisons.multimap) Verify.assertContainsEntry(21, 121, made);
  else Verify.assertContainsAll(made, 1, 40);
  for (const [one, other] of differing()) {
    expect(failureOf(() => compare(one, other)).message).toMatch(/^\w+s differ/);
    expect(failureOf(() => Verify.assertIterablesEqual(other, one)).message).toMatch(/^\w+s differ/);
  }
});

test('the comparisons agree with equals', () => {
  const value = fc.constantFrom(0, -0, NaN, '0', undefined, new Date(0), new Date(0), pair(1, 2), pair(1, 2), {}, {});
  const entries = fc.array(fc.tuple(value, value), { maxLength: 3 });
  const makers = [
    ...[Lists, Sets, Bags].map((all) => (rows) => all.mutable.withAll(rows.map(([key]) => key))),
    ...[Maps.mutable, Multimaps.mutable.list, Multimaps.mutable.set, Multimaps.mutable.bag].map((all) => all.withAll),
  ];
  const pairs = entries.chain((rows) => fc.tuple(fc.constant(rows), fc.oneof(entries, fc.shuffledSubarray(rows))));
  const property = fc.property(fc.constantFrom(...makers), pairs, (make, rows) => {
    const [one, other] = rows.map((each) => make(each));
    const compare = () => comparisons[one.kind](one, other);
    if (equals(one, other)) compare();
    else failureOf(compare);
  });
  checkProperty(property, 600);
});

describe('native values', () => {
  test('are searched by the rule of the library', () => {
    Verify.assertContains(NaN, [NaN]);
    Verify.assertContains(new Date(0), new Set([new Date(0)]));
    Verify.assertContainsKeyValue(pair(1, 2), 0, new Map([[pair(1, 2), -0]]));
    expectFailure(
      () => Verify.assertContains(3, Int32Array.of(1, 2)),
      'Expected the array to contain 3, but it does not',
      '  actual: Int32Array [1, 2]',
    );
  });

  test('a Map has its values for elements, but never equals one with other keys', () => {
    Verify.assertAllSatisfy(new Map([['a', 1]]), (value) => value === 1);
    expectFailure(
      () => Verify.assertIterablesEqual(new Map([['a', 1]]), new Map([['b', 1]])),
      'Maps differ',
      "  missing keys: 'a'",
      "  unexpected keys: 'b'",
    );
  });

  test('may come from another realm', () => {
    Verify.assertContainsKey('a', runInNewContext('new Map([["a", 1]])'));
    expectFailure(
      () => Verify.assertListsEqual([1], runInNewContext('new Set([1])')),
      'Expected a list, but found Set {1}',
    );
    expect(failureOf(() => Verify.assertInstanceOf(Date, runInNewContext('new Date(0)'))).message).toContain(
      'Its class is another Date',
    );
  });

  test('a string contains its substrings', () => {
    Verify.assertContains('ell', 'hello');
    expectFailure(
      () => Verify.assertNotContains('ell', 'hello'),
      "Expected the string not to contain 'ell', but it does",
      "  actual: 'hello'",
    );
  });

  test('only what stands for the expected set may repeat an element', () => {
    Verify.assertSetsEqual([1, 1, 1].values(), Sets.mutable.with(1));
    Verify.assertSortedSetsEqual([1, 1, 2], Sets.mutable.with(1, 2));
    expect(failureOf(() => Verify.assertSetsEqual([1], [1, 1])).message).toContain('1 (expected 1, found 2)');
  });
});

test('a collection is searched by its own rule, and compared by the default one', () => {
  const caseBlind = HashingStrategies.fromFunction((name: string) => name.toLowerCase());
  const trees = Sets.mutable.usingStrategy(caseBlind).with('Oak');
  Verify.assertContains('OAK', trees);
  Verify.assertContains('OAK', trees.asReadonlySet());
  Verify.assertContainsKeyValue('OAK', 1, Maps.immutable.usingStrategy(caseBlind).with('Oak', 1));
  expectFailure(() => Verify.assertSetsEqual(['OAK'], trees), 'Sets differ', "  missing: 'OAK'", "  unexpected: 'Oak'");
});

test('undefined is not taken for absence', () => {
  Verify.assertContainsKeyValue('a', undefined, Maps.mutable.with('a', undefined));
  failureOf(() => Verify.assertContainsKeyValue('b', undefined, Maps.mutable.with('a', undefined)));
  failureOf(() => Verify.assertListsEqual([undefined], []));
  expectFailure(
    () => Verify.assertItemAtIndex(undefined, 1, [undefined]),
    'Expected undefined at index 1, but the array has 1 element',
    '  actual: [undefined]',
  );
});

test('multimaps that keep their values in different kinds differ', () => {
  expectFailure(
    () => Verify.assertMultimapsEqual(Multimaps.mutable.set.with('a', 1), Multimaps.mutable.bag.with('a', 1)),
    'Multimaps differ',
    "  at key 'a': expected set {1}, but found bag {1}",
  );
});

describe('an endless, one-shot iterable', () => {
  const small = (n: number) => n < 2;

  test.each<[string, number, (numbers: Iterable<number>) => void]>([
    ['assertNotEmpty', 1, (all) => Verify.assertNotEmpty(all)],
    ['assertContains', 4, (all) => Verify.assertContains(3, all)],
    ['assertContainsAll', 5, (all) => Verify.assertContainsAll(all, 4, 1, 4)],
    ['assertAnySatisfy', 1, (all) => Verify.assertAnySatisfy(all, small)],
    ['assertItemAtIndex', 31, (all) => Verify.assertItemAtIndex(30, 30, all)],
    ['assertStartsWith', 2, (all) => Verify.assertStartsWith(all, 0, 1)],
    ['assertBefore', 4, (all) => Verify.assertBefore(1, 3, all)],
  ])('passes %s after %d elements, and is closed', (_, pulled, assertion) => {
    const { numbers, log } = counting();
    assertion(numbers);
    expect(log).toEqual({ pulled, closed: 1 });
  });

  test.each<[string, number, (numbers: Iterable<number>) => void, string]>([
    ['assertEmpty', 1, (all) => Verify.assertEmpty(all), 'it has at least 1 element\n  actual: [0, …]'],
    ['assertSize', 3, (all) => Verify.assertSize(2, all), 'it has at least 3\n  actual: [0, 1, 2, …]'],
    ['assertNotContains', 2, (all) => Verify.assertNotContains(1, all), 'not to contain 1'],
    ['assertContainsNone', 2, (all) => Verify.assertContainsNone(all, -1, 1), 'not to contain 1'],
    ['assertCount', 2, (all) => Verify.assertCount(1, all, small), 'found at least 2'],
    ['assertAllSatisfy', 3, (all) => Verify.assertAllSatisfy(all, small), 'this does not: 2 (index 2)'],
    ['assertNoneSatisfy', 1, (all) => Verify.assertNoneSatisfy(all, small), 'this does: 0 (index 0)'],
    ['assertItemAtIndex', 6, (all) => Verify.assertItemAtIndex(0, 5, all), '[…, 2, 3, 4, »5«, …]'],
    ['assertStartsWith', 2, (all) => Verify.assertStartsWith(all, 0, 5, 6), '[0, »1«, …]'],
    ['assertBefore', 2, (all) => Verify.assertBefore(-1, 1, all), '1 comes first, at index 1'],
    ['assertIterablesEqual', 3, (all) => Verify.assertIterablesEqual([0, 1], all), 'expected the end, but found 2'],
    ['assertListsEqual, as expected', 2, (all) => Verify.assertListsEqual(all, [0]), 'expected 1, but found the end'],
    ['assertSetsEqual', 3, (all) => Verify.assertSetsEqual([0, 9], all), 'stopped reading\n  unexpected: 1, 2'],
    ['assertBagsEqual, as expected', 2, (all) => Verify.assertBagsEqual(all, [0]), 'only that many\n  missing: 1'],
    ['assertSortedSetsEqual', 2, (all) => Verify.assertSortedSetsEqual([0], all), 'unexpected: 1'],
  ])('fails %s after %d elements, and is closed', (_, pulled, assertion, text) => {
    const { numbers, log } = counting();
    expect(failureOf(() => assertion(numbers)).message).toContain(text);
    expect(log).toEqual({ pulled, closed: 1 });
  });

  test('is closed when a predicate throws', () => {
    const { numbers, log } = counting();
    expect(() => Verify.assertAllSatisfy(numbers, () => Lists.mutable.empty<boolean>().min())).toThrow(
      'min needs an element',
    );
    expect(log).toEqual({ pulled: 1, closed: 1 });
  });

  test('is not traversed to be shown', () => {
    const { numbers, log } = counting();
    const { message, actual } = failureOf(() => Verify.assertEquals(0, [{ numbers }]));
    expect(message).toBe('Expected 0, but found [{numbers: lazy […]}]');
    expect(actual).toEqual([{ numbers: 'lazy […]' }]);
    expect(log.pulled).toBe(0);
  });
});

test('a finite one-shot iterable is traversed once, even to explain a failure', () => {
  Verify.assertEndsWith(counting(3).numbers, 1, 2);
  Verify.assertSortedBagsEqual(counting(3).numbers, counting(3).numbers);
  Verify.assertMapsEqual(new Map([[0, 0]]), counting(1).numbers.zipWithIndex());
  expectFailure(
    () => Verify.assertContains(-1, counting(12).numbers),
    'Expected the lazy iterable to contain -1, but it does not',
    '  actual: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, … 2 more]',
  );
  expectFailure(
    () => Verify.assertEndsWith(counting(1).numbers, 0, 0),
    'Expected the lazy iterable to end with [0, 0], but it has 1 element',
    '  actual: [0]',
  );
});

describe('the contract of equals', () => {
  const valueWith = (equals: (other: object) => boolean, hashCode = () => 1) => ({ equals, hashCode });
  let calls = 0;

  test.each([
    ['does not equal itself', valueWith(() => false)],
    ['claims to equal null', valueWith(() => true)],
    ['should answer equals(null) with false, but throws TypeError', valueWith((other) => 'equals' in other)],
    [
      'changes from call to call',
      valueWith(
        (other) => other?.equals !== undefined,
        () => calls++,
      ),
    ],
  ])('is broken by a value that %s', (text, value) => {
    expect(failureOf(() => Verify.assertEqualsAndHashCode(value, value)).message).toContain(text);
  });

  test('is broken by equality in one direction only', () => {
    const strict = valueWith((other) => other === strict);
    const lenient = valueWith((other) => other === strict || other === lenient);
    expect(failureOf(() => Verify.assertEqualsAndHashCode(lenient, strict)).message).toContain('not symmetric');
  });

  test('lets only an immutable value be read back as itself', () => {
    Verify.assertPostSerializedEqualsAndHashCode(Lists.immutable.empty(), { serialize, deserialize });
    const same = (value: unknown) => value;
    expectFailure(
      () => Verify.assertPostSerializedEqualsAndHashCode(Lists.mutable.empty(), { serialize: same, deserialize: same }),
      'The deserialized copy is the original itself: list []',
    );
  });
});

test('assertThrows gives the error, and keeps a wrong one as the cause', () => {
  const error = new RangeError('too far');
  const fail = () => {
    throw error;
  };
  expect(Verify.assertThrows(Error, fail)).toBe(error);
  expect(failureOf(() => Verify.assertThrows(TypeError, fail))).toMatchObject({
    message: "Expected the function to throw TypeError, but it threw RangeError('too far')",
    cause: error,
  });
  expectFailure(
    () => Verify.assertThrowsWithCause(RangeError, Error, fail),
    "Expected Error as the cause of RangeError('too far'), but it has none",
  );
});

describe('a senseless argument', () => {
  test.each<[string, unknown[], string]>([
    ['assertSize', [[1], 1], 'a whole number from 0 up as the expected size, but got [1]'],
    ['assertCount', [-1, [], Boolean], 'a whole number from 0 up as the expected count, but got -1'],
    ['assertEmpty', [undefined], 'a collection or another iterable, but got undefined'],
    ['assertNotContains', [1, { length: 0 }], 'a collection or another iterable, but got {length: 0}'],
    ['assertNotContains', [1, 'a1'], 'a string to look for in a string, but got 1'],
    ['assertNotContainsKey', [0, [1]], 'a map, a multimap or a native Map, but got [1]'],
    ['assertNotEquals', [1], '2 arguments, but got 1'],
    ['assertContains', [1, [1], [2]], 'a string as the message, but got [2]'],
    ['assertContainsNone', [[1]], 'items after the collection, but got none'],
    ['assertContainsAllKeyValues', [new Map(), 1], 'a value after each key, but got an odd number of arguments: 1'],
    ['assertMapsEqual', [[1], new Map([[1, 1]])], 'a [key, value] entry, but got 1'],
    ['assertAllSatisfy', [[], 'x'], "a predicate, but got 'x'"],
    ['assertAllSatisfy', [[1], async () => false], 'a predicate that answers at once'],
    ['assertBefore', [1, 1, [1, 1]], 'two different elements to compare, but got 1 twice'],
    ['assertPositive', ['1'], "a number or a bigint, but got '1'"],
    ['assertNotInstanceOf', ['Date', 1], "a class, but got 'Date'"],
    ['assertShallowClone', [{}], 'an object with a clone() method, but got {}'],
    ['assertPostSerializedEqualsAndHashCode', [1, JSON], 'an object with the functions serialize and deserialize'],
    ['assertThrows', [TypeError, undefined], 'a function to call, but got undefined'],
    ['assertThrows', [Error, () => Promise.reject(new Error('late'))], 'a function that throws at once'],
  ])('of %s is refused (%#)', (name, args, text) => {
    expect(() => Verify[name](...args)).toThrow(IllegalArgumentError);
    expect(() => Verify[name](...args)).toThrow(`Expected ${text}`);
  });

  test.each([-1, 1.5, NaN])('such as the index %d is refused', (index) => {
    expect(() => Verify.assertItemAtIndex(1, index, [1])).toThrow(IndexOutOfBoundsError);
  });
});
