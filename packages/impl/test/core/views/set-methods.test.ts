// The steps of ECMAScript's set methods. `npm run check:set-methods` compares the view with an engine that has them.
import { DoubleSets, FloatSets, HashingStrategies, Maps, Sets, SortedSets, Tuples } from '@rich-collections/impl';

const METHODS = [
  'union',
  'intersection',
  'difference',
  'symmetricDifference',
  'isSubsetOf',
  'isSupersetOf',
  'isDisjointFrom',
];

const viewOf = (...elements) => Sets.mutable.withAll(elements).asReadonlySet();
const outcomeOf = (result) => (typeof result === 'boolean' ? result : [...result]);

/** A set-like of `values` that notes each step in `log`. */
function logging(values, log) {
  return {
    size: values.length,
    has: (value) => log.push(`has ${value}`) && values.includes(value),
    keys() {
      const iterator = values.values();
      return { next: () => log.push('next') && iterator.next(), return: () => log.push('close') && {} };
    },
  };
}

it.each([
  ['union', [4, 2], [1, 2, 3, 4], 'next,next,next'],
  ['intersection', [3, 9, 1], [1, 3], 'has 1,has 2,has 3'],
  ['intersection', [3, 1], [3, 1], 'next,next,next'],
  ['difference', [3, 9, 8], [1, 2], 'has 1,has 2,has 3'],
  ['difference', [2], [1, 3], 'next,next'],
  ['symmetricDifference', [5, 2, 2, 5], [1, 3, 5], 'next,next,next,next,next'],
  ['isSubsetOf', [1, 2], false, ''],
  ['isSubsetOf', [1, 8, 9], false, 'has 1,has 2'],
  ['isSubsetOf', [3, 2, 1], true, 'has 1,has 2,has 3'],
  ['isSupersetOf', [1, 2, 3, 4], false, ''],
  ['isSupersetOf', [9, 1], false, 'next,close'],
  ['isSupersetOf', [1], true, 'next,next'],
  ['isDisjointFrom', [9, 2, 8], false, 'has 1,has 2'],
  ['isDisjointFrom', [1, 9], false, 'next,close'],
  ['isDisjointFrom', [9], true, 'next,next'],
])('{1, 2, 3}.%s(%j) takes the steps of the standard', (method, values, expected, steps) => {
  const log = [];
  expect([outcomeOf(viewOf(1, 2, 3)[method](logging(values, log))), log.join()]).toEqual([expected, steps]);
});

it.each(METHODS)('%s checks its argument as the native one does', (method) => {
  const valid = { size: 1, has: () => false, keys: () => [].values() };
  const call = (other) => () => viewOf(1)[method](other);
  const invalid = [{ size: undefined }, { size: NaN }, { size: 1n }, { has: 1 }, { keys: null }];
  for (const other of [undefined, 'a', [1], Sets.mutable.with(1), ...invalid.map((each) => ({ ...valid, ...each }))]) {
    expect(call(other)).toThrow(TypeError);
  }
  expect(call({ ...valid, size: -1 })).toThrow(RangeError);
  for (const size of ['2', -0.5, Infinity]) expect(call({ ...valid, size })).not.toThrow();
});

it('reads nothing of a large set where the sizes decide, or the argument is the smaller', () => {
  const hashCode = jest.fn((n) => n);
  const set = Sets.mutable.usingStrategy({ hashCode, equals: Object.is }).withAll(Array(1000).keys());
  const walk = jest.spyOn(Object.getPrototypeOf(set), Symbol.iterator);
  hashCode.mockClear();
  const view = set.asReadonlySet();
  const answers = ['isSubsetOf', 'isSupersetOf', 'isDisjointFrom', 'intersection'].map((name) =>
    view[name](new Set([1])),
  );
  expect([answers, hashCode.mock.calls.length, walk.mock.calls.length]).toEqual([
    [false, true, false, new Set([1])],
    3,
    0,
  ]);
  walk.mockRestore();
});

const pairOf = (n) => Tuples.pair(n, n);
const caseBlind = HashingStrategies.fromFunction((word) => word.toLowerCase());
const byLength = (a, b) => a.length - b.length;

describe.each([
  ['pairs', Sets.mutable.withAll, pairOf, pairOf],
  ['Dates', Sets.immutable.withAll, (n) => new Date(n), (n) => new Date(n)],
  ['keys of a map', (all) => Maps.mutable.withAll(all.map((key) => [key, 0])).keySet(), pairOf, pairOf],
  ['a strategy', Sets.mutable.usingStrategy(caseBlind).withAll, (n) => `a${n}`, (n) => `A${n}`],
  ['a comparator', (all) => SortedSets.mutable.withAll(all, byLength), (n) => 'a'.repeat(n), (n) => 'b'.repeat(n)],
  ['natural order', SortedSets.immutable.withAll, pairOf, pairOf],
  ['floats', FloatSets.mutable.withAll, (n) => Math.fround(n + 0.1), (n) => n + 0.1],
])('with %s', (_, setOf, own, equal) => {
  it('takes an equal value in a native Set for the same, whichever is the larger', () => {
    const subsets = [[], [1], [2], [1, 2], [2, 3], [1, 2, 3]];
    for (const [ours, theirs] of subsets.flatMap((one) => subsets.map((other) => [one, other]))) {
      const view = setOf(ours.map(own)).asReadonlySet();
      const numberOf = (value) => [1, 2, 3].find((n) => setOf([own(n)]).contains(value));
      for (const method of METHODS) {
        const result = view[method](new Set(theirs.map(equal)));
        const expected = viewOf(...ours)[method](new Set(theirs));
        expect(typeof result === 'boolean' ? result : [...result].map(numberOf).sort()).toEqual(
          typeof expected === 'boolean' ? expected : [...expected].sort(),
        );
      }
    }
  });
});

it.each([SortedSets, DoubleSets])('takes values of another type for absent ones', (family) => {
  const view = family.mutable.with(1, 2, 3).asReadonlySet();
  const other = new Set(['a', 1]);
  expect([view.intersection(other), view.union(other), view.isSupersetOf(other)]).toEqual([
    new Set([1]),
    new Set([1, 2, 3, 'a']),
    false,
  ]);
});

describe('with a smaller argument', () => {
  it('difference adds none of its keys', () => {
    expect([...viewOf(1, 2, 3).difference(new Set([2, 9]))]).toEqual([1, 3]);
  });

  it("a comparator's own error is not taken for absence", () => {
    const view = SortedSets.mutable.withAll([1, 2], (a, b) => (b === 9 ? JSON.parse('{') : a - b)).asReadonlySet();
    expect(() => view.isSupersetOf(new Set([9]))).toThrow('JSON');
    const refusing = { equals: Object.is, hashCode: (each) => (each === 9 ? 'nine' : each) };
    const hashed = Sets.mutable.usingStrategy(refusing).with(1, 2).asReadonlySet();
    expect(() => hashed.isSupersetOf(new Set([9]))).toThrow('to give a number');
  });
});

it('a view is a superset of a set of the same size', () => {
  expect(viewOf(1, 2).isSupersetOf(new Set([2, 1]))).toBe(true);
});

describe('a native Set that lacks an element of the view', () => {
  /** Whether `view` is disjoint from a Set of `values`, and how often it reads all of that. */
  function outcome(view, values) {
    const native = new Set([...values, Symbol(), Symbol()]);
    const keys = jest.spyOn(native, 'keys');
    return [view.isDisjointFrom(native), keys.mock.calls.length];
  }
  const comparable = (n: number) => ({ n, compareTo: (other) => n - other.n });

  it('is not searched for an equal one, where there can be none', () => {
    const views = [viewOf(1), viewOf({}), SortedSets.mutable.with(1).asReadonlySet()];
    expect(views.map((view) => outcome(view, [2]))).toEqual(Array(3).fill([true, 0]));
  });

  it('is searched once where there can be', () => {
    expect(outcome(viewOf(Tuples.pair(1, 1), Tuples.pair(1, 2)), [Tuples.pair(1, 2)])).toEqual([false, 1]);
    expect(outcome(SortedSets.mutable.with(comparable(1)).asReadonlySet(), [comparable(1), 5])).toEqual([false, 1]);
  });
});
