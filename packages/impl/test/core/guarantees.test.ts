/** What the library's own collections promise beyond the contracts, which must hold for anyone's. */
import {
  Bags,
  hash,
  IllegalArgumentError,
  Interval,
  Lists,
  Maps,
  Multimaps,
  Sets,
  Stacks,
} from '@rich-collections/impl';

const range = (length: number) => Array.from({ length }, (_, index) => index);
const always = () => true;

describe.each([Lists, Sets, Bags, Stacks].map(({ immutable }) => [immutable.empty().kind, immutable] as const))(
  'an immutable %s',
  (_, factory) => {
    it('gives itself where an operation keeps every element', () => {
      const whole = factory.with(1, 2, 3);
      const results = [whole.select(always), whole.take(3), whole.take(9), whole.drop(0), whole.takeWhile(always)];
      expect(results.map((each) => each === whole)).toEqual([true, true, true, true, true]);
    });

    it('works out its hash code once', () => {
      const hashCode = jest.fn(() => 1);
      const collection = factory.with({ hashCode, equals: always });
      const code = collection.hashCode();
      hashCode.mockClear();
      expect([collection.hashCode(), hashCode.mock.calls.length]).toEqual([code, 0]);
    });
  },
);

describe('hash codes', () => {
  it('differ between collections that differ slightly', () => {
    const contents = [[], [1], [2], [1, 2], [1, 3], [0, 3]];
    const collections = [
      ...[Lists, Sets, Bags, Stacks].flatMap(({ mutable }) => contents.map((each) => mutable.withAll(each))),
      ...[Lists, Stacks].map(({ mutable }) => mutable.with(2, 1)),
      ...[
        [1, 1],
        [1, 1, 2],
        [1, 2, 2],
      ].map((each) => Bags.mutable.withAll(each)),
      ...[Maps.mutable, Multimaps.mutable.list].flatMap((factory) => [
        factory.empty(),
        factory.with(1, 2),
        factory.with(2, 1),
        factory.with(1, 1),
        factory.with(1, 2, 3, 4),
        factory.with(1, 4, 3, 2),
      ]),
    ];
    expect(new Set(collections.map(hash)).size).toBe(collections.length);
  });

  it('follow the changes to a mutable collection', () => {
    for (const { mutable } of [Lists, Sets, Bags]) {
      const collection = mutable.with(1);
      collection.hashCode();
      expect(collection.with(2).hashCode()).toBe(mutable.with(1, 2).hashCode());
    }
  });
});

describe('equality across hashing strategies', () => {
  const caseBlind = { equals: (a: string, b: string) => a.toLowerCase() === b.toLowerCase(), hashCode: () => 0 };

  it('goes by the default rule, so that it is symmetric and agrees with hashCode', () => {
    for (const { mutable } of [Sets, Bags]) {
      const blind = mutable.usingStrategy(caseBlind);
      const others = [mutable.with('oak'), mutable.with('OAK'), blind.with('OAK')];
      expect(others.map((other) => blind.with('oak').equals(other))).toEqual([true, false, false]);
      expect(others.map((other) => other.equals(blind.with('oak')))).toEqual([true, false, false]);
    }
    const map = Maps.mutable.usingStrategy(caseBlind);
    expect([
      map.with('oak', 1).equals(map.with('OAK', 1)),
      map.with('oak', 1).equals(Maps.mutable.with('oak', 1)),
    ]).toEqual([false, true]);
  });
});

describe('large inputs', () => {
  it('are selected whole and in order', () => {
    const numbers = range(100_000);
    const isKept = (n: number) => n % 7 !== 0;
    expect(Lists.mutable.withAll(numbers).select(isKept).corresponds(numbers.filter(isKept), Object.is)).toBe(true);
  });

  it('are grouped under thousands of string keys, early and late ones alike', () => {
    const names = [...range(5000), ...range(5000)].map(String);
    const counts = Lists.mutable.withAll(names).countBy((name) => name);
    expect([counts.sizeDistinct(), counts.allSatisfyWithOccurrences((_, count) => count === 2)]).toEqual([5000, true]);
  });

  it('are refused before any callback runs where the result could not be held', () => {
    const huge = Interval.oneTo(1e10);
    const callback = jest.fn(always);
    const calls = [
      () => huge.collect(callback),
      () => huge.collect(callback, new Set()),
      () => huge.collectWithIndex(callback),
      () => huge.partition(callback),
      () => huge.groupBy(callback),
      () => huge.toMap(callback, callback),
      () => huge.toSortedListBy(callback),
    ];
    for (const call of calls) expect(call).toThrow('Cannot hold 10000000000 elements');
    expect(callback).not.toHaveBeenCalled();
  });

  it('are refused for a power set', () => {
    expect(() => Sets.mutable.withAll(range(21)).powerSet()).toThrow(
      new IllegalArgumentError('Expected at most 20 elements for a power set, but got 21'),
    );
  });
});

describe('error messages', () => {
  class Point {
    x = 1;
  }

  it.each<[unknown, string]>([
    ['x'.repeat(100), `'${'x'.repeat(80)}…'`],
    [7n, '7n'],
    [Symbol('s'), 'Symbol(s)'],
    [range(100), '[0, 1, 2, 3, 4, …]'],
    [[[[1]]], '[[…]]'],
    [new Point(), 'Point {x: 1}'],
    [Object.create(null), '{}'],
    [new Date(NaN), 'Date(invalid)'],
    [Interval.oneTo(1e10).asLazy(), 'LazySequence'],
  ])('show a bad argument briefly (%#)', (bad, shown) => {
    expect(() => Lists.mutable.empty().forEach(bad as never)).toThrow(
      new IllegalArgumentError(`Expected a function, but got ${shown}`),
    );
  });

  it.each<[() => unknown, string]>([
    [() => Lists.mutable.empty().min(), 'min needs an element, but there are none: minOptional gives undefined'],
    [() => Lists.mutable.empty().max(), 'max needs an element, but there are none: maxOptional gives undefined'],
    [() => Sets.mutable.empty().minBy(String), 'minByOptional gives undefined'],
    [() => Sets.mutable.empty().maxBy(String), 'maxByOptional gives undefined'],
    [() => Lists.mutable.empty().getOnly(), 'Expected exactly one element, but there are none'],
    [() => Lists.mutable.empty().get(0), 'Index 0 is out of bounds for size 0: there is no valid index'],
    [() => Lists.mutable.with(1, 2).at(2), 'expected an integer from -2 to 1'],
    [() => Lists.mutable.with(1, 2).subList(1, 0), 'expected an integer from 1 to 2'],
    [() => Lists.mutable.empty().chunk(0), 'Expected a chunk size of 1 or more, but got 0'],
    [() => Lists.mutable.empty().selectInstancesOf(always as never), 'Expected a class, but got function always'],
    [() => Stacks.mutable.with(1).pop(2), "Expected a count from 0 to the stack's size of 1, but got 2"],
    [() => Stacks.mutable.empty().peek(), 'The stack is empty'],
    [() => Sets.mutable.empty().asUnmodifiable().clear(), 'Cannot remove from an unmodifiable set'],
    [() => Lists.fixedSize.empty().add(1), 'Cannot add to a fixed-size list'],
    [() => Maps.mutable.empty().keySet().add(1), 'Cannot add to a key set: put the key in its map'],
  ])('say what is allowed or what to do (%#)', (call, message) => {
    expect(call).toThrow(message);
  });
});
