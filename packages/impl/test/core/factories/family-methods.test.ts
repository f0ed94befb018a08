// The factory methods that only one family has.
import * as rich from '@rich-collections/impl';

const { Bags, Comparators, HashingStrategies, IllegalArgumentError, Lists, Maps, Multimaps, Sets, SortedBags } = rich;

/** A title and a factory for each form of each of `names`. */
const formsOf = (...names: string[]) =>
  names.flatMap((name) => Object.entries(rich[name]).map(([form, factory]) => [`${name}.${form}`, factory]));

/** Checks the class and form too. */
function expectSame(actual, expected) {
  expect([actual.constructor, actual.form, String(actual)]).toEqual([
    expected.constructor,
    expected.form,
    String(expected),
  ]);
  expect(actual.equals(expected)).toBe(true);
}

const caseBlind = HashingStrategies.fromFunction((word: string) => word.toLowerCase());

it('enumerates only the forms of Lists, Sets and Maps', () => {
  for (const each of [Lists, Sets, Maps]) expect(Object.keys(each)).toEqual(['mutable', 'immutable', 'fixedSize']);
});

describe.each(formsOf('Lists', 'IntLists', 'DoubleLists'))('%s.withNValues', (_, { withNValues, withAll }) => {
  it.each([0, 3, 100])('calls the function %i times, without arguments', (size) => {
    let next = 0;
    const create = jest.fn(() => next++);
    expectSame(withNValues(size, create), withAll(Array.from({ length: size }, (_, index) => index)));
    expect(create.mock.calls).toEqual(Array.from({ length: size }, () => []));
  });

  it('refuses a bad size or function before any call', () => {
    const create = jest.fn();
    for (const size of [-1, 1.5, NaN, Infinity, '2', undefined, 2 ** 40]) {
      expect(() => withNValues(size, create)).toThrow(IllegalArgumentError);
    }
    expect(() => withNValues(0, 7)).toThrow('Expected a function, but got 7');
    expect(create).not.toHaveBeenCalled();
  });
});

describe.each([
  ...formsOf('Bags', 'SortedBags', 'IntBags', 'DoubleBags'),
  ['A bag with a strategy', Bags.immutable.usingStrategy(HashingStrategies.identityStrategy())],
])('%s from counts', (_, { withOccurrences, withAllOccurrences, withAll }) => {
  it('adds up the counts, and leaves out an element with none', () => {
    expectSame(withOccurrences(5, 2, 6, 0, 4, 1, 5, 1), withAll([5, 5, 4, 5]));
    expectSame(withOccurrences(), withAll([]));
  });

  it('takes pairs, a native Map or a map', () => {
    const counts = new Map([
      [5, 2],
      [4, 1],
    ]);
    for (const each of [[...counts], counts, counts.entries(), Maps.immutable.withAll(counts)]) {
      expectSame(withAllOccurrences(each), withAll([5, 5, 4]));
    }
  });

  it('takes a huge count at once', () => {
    expect(withOccurrences(1, 2 ** 50).occurrencesOf(1)).toBe(2 ** 50);
  });

  it('refuses bad counts and pairs', () => {
    expect(() => withOccurrences(1, 2, 3)).toThrow('Expected a count after each element');
    for (const count of [-1, 0.5, '2', undefined])
      expect(() => withOccurrences(1, count)).toThrow(IllegalArgumentError);
    expect(() => withOccurrences(1, 2 ** 52, 2, 2 ** 52)).toThrow('A bag holds at most');
    for (const bad of [undefined, { 1: 2 }, [1, 2], [[1]]])
      expect(() => withAllOccurrences(bad)).toThrow(IllegalArgumentError);
    expect(() => withAllOccurrences([[1, 2]], [[3, 4]])).toThrow(IllegalArgumentError);
  });
});

it.each(['mutable', 'immutable'])('counts by the strategy or comparator of a %s bag', (form) => {
  expect(Bags[form].usingStrategy(caseBlind).withOccurrences('a', 1, 'A', 2).occurrencesOf('A')).toBe(3);
  const descending = Comparators.reverseNaturalOrder();
  expect(
    SortedBags[form]
      .withAllOccurrences(
        [
          [1, 2],
          [3, 1],
        ],
        descending,
      )
      .toArray(),
  ).toEqual([3, 1, 1]);
});

describe.each(formsOf('Stacks', 'IntStacks'))('%s reversed', (_, { withReversed, withAllReversed, withAll }) => {
  it('has the first element on top, and leaves its argument as it was', () => {
    const [topFirst, stack] = [[1, 2, 3], withAll([3, 2, 1])];
    expectSame(withReversed(1, 2, 3), stack);
    for (const each of [topFirst, Int32Array.from(topFirst), stack, JSON.parse(JSON.stringify(stack))]) {
      expectSame(withAllReversed(each), stack);
      expect([...each]).toEqual([1, 2, 3]);
    }
  });

  it('takes one iterable', () => {
    expect(() => withAllReversed(undefined)).toThrow('Expected an iterable');
    expect(() => withAllReversed([1], [2])).toThrow('Expected one iterable');
  });
});

it('refuses what does not fit a primitive type', () => {
  expect(() => rich.IntLists.immutable.withNValues(1, () => 0.5)).toThrow(IllegalArgumentError);
  expect(() => rich.ByteBags.immutable.withOccurrences(200, 1)).toThrow(IllegalArgumentError);
  expect(() => rich.CharStacks.mutable.withReversed('ab')).toThrow(IllegalArgumentError);
});

describe.each(
  formsOf('Multimaps').flatMap(([name, kinds]) =>
    Object.entries(kinds).map(([kind, factory]) => [`${name}.${kind}`, factory]),
  ),
)('%s.withAllGroups', (_, factory) => {
  const { withAllGroups } = factory;
  const multimap = factory.with('a', 2, 'b', 3, 'a', 1, 'a', 2);

  it("reads a multimap's JSON, its map, and any other groups", () => {
    const groups = [
      ['a', [2]],
      ['none', []],
      ['b', new Set([3])],
      ['a', [1, 2].values()],
    ];
    for (const each of [JSON.parse(JSON.stringify(multimap)), multimap.toMap(), groups])
      expectSame(withAllGroups(each), multimap);
  });

  it('copies the values', () => {
    const values = [1];
    const made = withAllGroups(new Map([['a', values]]));
    values.push(2);
    expect([...made.get('a')]).toEqual([1]);
  });

  it('refuses anything else', () => {
    for (const bad of [undefined, { a: [1] }, ['a'], [['a', 1]], [['a', undefined]], multimap]) {
      expect(() => withAllGroups(bad)).toThrow(IllegalArgumentError);
    }
    expect(() => withAllGroups([], [['a', [1]]])).toThrow(IllegalArgumentError);
  });
});

it.each(['sortedSet', 'sortedBag'])('orders the groups of a %s multimap by a comparator', (kind) => {
  const multimap = Multimaps.immutable[kind].withAllGroups([['a', [1, 3, 2]]], Comparators.reverseNaturalOrder());
  expect(multimap.get('a').toArray()).toEqual([3, 2, 1]);
});

describe.each([
  ['unionAll', [4, 1, 2, 3, 5, 6], ['a', 'b', 'c']],
  ['intersectAll', [2], ['a']],
  ['differenceAll', [4], ['b']],
])('Sets.%s', (name, ofNumbers, ofWords) => {
  const combine = Sets[name];

  it('combines any iterables in a new mutable set', () => {
    const first = Sets.immutable.with(4, 1, 2, 3);
    expectSame(combine(first, new Set([2, 1, 5]), [6, 3, 2, 2].values()), Sets.mutable.withAll(ofNumbers));
    expectSame(combine(), Sets.mutable.empty());
    const only = Sets.mutable.with(1);
    expectSame(combine(only).with(2), Sets.mutable.with(1, 2));
    expect(only.size()).toBe(1);
  });

  it("follows the first set's strategy or comparator", () => {
    const hashed = combine(Sets.immutable.usingStrategy(caseBlind).with('a', 'b'), ['c', 'A']);
    expect([hashed.toArray(), hashed.hashingStrategy()]).toEqual([ofWords, caseBlind]);
    const sorted = rich.SortedSets.mutable.withAll(
      'ba',
      Comparators.byFunction((word: string) => word.toLowerCase()),
    );
    expectSame(combine(sorted, ['c', 'A']), Sets.mutable.withAll(ofWords));
    expect(sorted.toArray()).toEqual(['a', 'b']);
  });

  it('refuses what is not iterable, in any place', () => {
    for (const sets of [[undefined], [1, []], [[], [], null]])
      expect(() => combine(...sets)).toThrow(IllegalArgumentError);
  });
});
