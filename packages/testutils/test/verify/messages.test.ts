import { Bags, Interval, Lists, Maps, Records, Sets, Tuples } from '@rich-collections/impl';
import { Verify } from '@rich-collections/testutils';
import { expectFailure, failureOf } from '../support/failures.js';

describe('for large collections', () => {
  const million = Array.from({ length: 1_000_000 }, (_, i) => i);
  const many = million.slice(0, 20_000);
  const votes = Bags.mutable.empty<string>().withOccurrences('yes', 1e15).withOccurrences('no', 2);

  test('a list shows the neighbours of the first difference', () => {
    const error = failureOf(() => Verify.assertListsEqual(million, Lists.mutable.withAll(million.with(50_000, -1))));
    expect(error.message.split('\n')).toEqual([
      'Lists differ at index 50000: expected 50000, but found -1',
      '  expected: […, 49997, 49998, 49999, »50000«, 50001, 50002, 50003, …] (1,000,000 elements)',
      '  actual:   […, 49997, 49998, 49999, »-1«, 50001, 50002, 50003, …] (1,000,000 elements)',
    ]);
    expect(error.expected).toEqual(million.slice(49_980, 50_021));
    expect(error.actual).toEqual(million.slice(49_980, 50_021).with(20, -1));
  });

  test('a set counts what it does not show', () => {
    const error = failureOf(() => Verify.assertSetsEqual(many, Sets.mutable.with(0, -1)));
    expect(error.message.split('\n')).toEqual([
      'Sets differ: expected size 20,000, but found 2',
      '  missing: 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, … 19,989 more',
      '  unexpected: -1',
    ]);
    expect([error.expected, error.actual]).toEqual([new Set(many.slice(0, 11)), new Set([0, -1])]);
  });

  test('a map shows a few keys', () => {
    const withValue = (value: string) => new Map(many.map((key) => [key, value]));
    expectFailure(
      () => Verify.assertMapsEqual(withValue('a'), withValue('b')),
      'Maps differ',
      ...many.slice(0, 5).map((key) => `  at key ${key}: expected 'a', but found 'b'`),
      '  … and at 19,995 more keys',
    );
  });

  test('a bag costs only its distinct elements', () => {
    Verify.assertSortedBagsEqual(votes.clone(), votes);
    Verify.assertCount(1e15, votes, (vote) => vote === 'yes');
    Verify.assertItemAtIndex('no', 1e15, votes);
    Verify.assertEndsWith(votes, 'yes', 'no', 'no');
    Verify.assertBefore('yes', 'no', votes);
    expectFailure(
      () => Verify.assertBagsEqual(votes, votes.clone().without('yes').with('no')),
      'Bags differ',
      "  wrong counts: 'yes' (expected 1,000,000,000,000,000, found 999,999,999,999,999), 'no' (expected 2, found 3)",
    );
    expectFailure(
      () => Verify.assertContains('maybe', votes),
      "Expected the bag to contain 'maybe', but it does not",
      "  actual: bag {'yes' × 1,000,000,000,000,000, 'no' × 2}",
    );
  });

  test('an Interval is not walked to reach its far end', () => {
    Verify.assertContains(1e12, Interval.oneTo(1e12));
    Verify.assertItemAtIndex(1e11 + 1, 1e11, Interval.oneTo(1e12));
    expect(failureOf(() => Verify.assertEndsWith(Interval.oneTo(1e12), 0)).message).toContain('at index 999999999999');
  });

  test('wide, deep and circular elements stay short, in the message and in the data', () => {
    const circular = Lists.mutable.empty<unknown>();
    circular.add({ circular, million, votes, text: 'x'.repeat(1e6) });
    const { message, actual } = failureOf(() => Verify.assertEmpty(Array(1000).fill(circular)));
    expect(message.length).toBeLessThan(600);
    const { expected } = failureOf(() => Verify.assertSame(Array(1000).fill(circular), actual));
    expect(JSON.stringify(expected).length).toBeLessThan(100_000);
  });

  test('long strings show where they differ', () => {
    const { message } = failureOf(() => Verify.assertEquals(`${'x'.repeat(500)}a`, `${'x'.repeat(500)}b`));
    expect(message.split('\n').slice(1)).toEqual([
      '  The strings differ at index 500',
      "    expected: '…xxxxxxxxxxxxxxxxxxxxa'",
      "    actual:   '…xxxxxxxxxxxxxxxxxxxxb'",
    ]);
  });
});

describe('values that print alike', () => {
  const note = [
    '  Two values print alike, as {id: 1}, but are not equal. Plain objects compare by identity.',
    "  Make them with Records.of, give them equals() and hashCode(), or use your runner's deep equality.",
  ].join('\n');
  const user = () => ({ id: 1 });

  test.each<[string, () => void]>([
    ['assertEquals', () => Verify.assertEquals(user(), user())],
    ['assertContains', () => Verify.assertContains(user(), Lists.mutable.with({ id: 0 }, user()))],
    ['assertContains on an iterator', () => Verify.assertContains(user(), [user()].values())],
    ['assertItemAtIndex', () => Verify.assertItemAtIndex(user(), 0, [user()])],
    ['assertBefore', () => Verify.assertBefore<unknown>(user(), 1, [user(), 1])],
    ['assertListsEqual', () => Verify.assertListsEqual([user()], [user()])],
    ['assertBagsEqual', () => Verify.assertBagsEqual([user()], [user()])],
    ['assertContainsKey', () => Verify.assertContainsKey(user(), Maps.mutable.with(user(), 1))],
    ['assertContainsKeyValue', () => Verify.assertContainsKeyValue(1, user(), Maps.mutable.with(1, user()))],
    ['assertMapsEqual', () => Verify.assertMapsEqual([[user(), 1]], [[user(), 1]])],
  ])('are explained by %s', (_, assertion) => {
    expect(failureOf(assertion).message).toContain(note);
  });

  class Secret {
    #value = Math.random();
    equals(other: unknown) {
      return other instanceof Secret && other.#value === this.#value;
    }
  }
  class HashedSecret extends Secret {
    hashCode() {
      return 0;
    }
  }

  test.each<[string, () => unknown]>([
    ['Native arrays, Sets and Maps compare by identity', () => [1]],
    ['Native arrays, Sets and Maps compare by identity', () => Records.of({ tags: ['a'] })],
    ['Plain objects compare by identity', () => Tuples.pair(1, user())],
    ['Lazy iterables compare by identity', () => Lists.mutable.with(1).asLazy()],
    ['A symbol equals only itself', () => Symbol('id')],
    ['An object with equals() but no hashCode() compares by identity', () => new Secret()],
    ['Their equals() tells them apart by what is not shown', () => new HashedSecret()],
  ])('get the fitting reason: %s', (reason, make) => {
    expect(failureOf(() => Verify.assertEquals(make(), make())).message).toContain(reason);
  });

  test('may be equal but for their hash codes', () => {
    const unsteady = (code: number) => ({ equals: () => true, hashCode: () => code });
    expect(failureOf(() => Verify.assertSetsEqual([unsteady(1)], [unsteady(2)])).message).toContain(
      'Their equals() agrees but their hashCode() does not',
    );
  });
});

test('assertEquals explains collections, nested ones too', () => {
  expectFailure(
    () =>
      Verify.assertEquals(Maps.mutable.with('a', Sets.mutable.with(1)), Maps.immutable.with('a', Sets.mutable.with(2))),
    'Maps differ',
    "  at key 'a': expected set {1}, but found set {2}",
    '    Sets differ',
    '      missing: 1',
    '      unexpected: 2',
  );
  expectFailure(
    () => Verify.assertEquals([1], Lists.mutable.with(1)),
    'Expected [1], but found list [1]',
    "  Only this library's collections of one kind can be equal. To compare elements, use assertIterablesEqual.",
  );
});

test.each([
  [7n, '7n'],
  ["it's\n", "'it\\'s\\n'"],
  [new Date(0), 'Date(1970-01-01T00:00:00.000Z)'],
  [new Date(NaN), 'Date(invalid)'],
  [/a+/g, 'RegExp(/a+/g)'],
  [Object.assign(Object.create(null), { toString: 1 }), '{toString: 1}'],
  [Tuples.triple(1, 'a', null), "(1, 'a', null)"],
  [Records.of({ x: 1 }), 'Record {x: 1}'],
  [new Map([[1, [2]]]), 'Map {1 => [2]}'],
  [[1].values(), 'iterator […]'],
])('a value is shown so that its type is plain (%#)', (value, text) => {
  expectFailure(() => Verify.assertEquals(0, value), `Expected 0, but found ${text}`);
});

test('the error carries native data for a diff', () => {
  expect(failureOf(() => Verify.assertListsEqual([1, 2], Lists.immutable.with(1, 3, 4)))).toMatchObject({
    name: 'AssertionError',
    expected: [1, 2],
    actual: [1, 3, 4],
    showDiff: true,
  });
  const bags = failureOf(() => Verify.assertBagsEqual(['a'], Bags.mutable.with('a', 'a')));
  expect([bags.expected, bags.actual]).toEqual([new Map([['a', 1]]), new Map([['a', 2]])]);
  const maps = failureOf(() =>
    Verify.assertMapsEqual([['a', 1]], Maps.mutable.with<string, unknown>('a', Sets.mutable.with(1))),
  );
  expect([maps.expected, maps.actual]).toEqual([new Map([['a', 1]]), new Map([['a', new Set([1])]])]);
  expect(failureOf(() => Verify.assertSize(1, []))).toMatchObject({ expected: 1, actual: 0, showDiff: false });
});
