import type { LazyIterable, ParallelIterable } from '@rich-collections/api';
import {
  BooleanLists,
  CharLists,
  Comparators,
  DoubleLists,
  IllegalArgumentError,
  Interval,
  IntLists,
  LazyIterate,
  Lists,
  LongLists,
  Predicates,
  Sets,
  SortedSets,
  SortKeys,
} from '@rich-collections/impl';
import { ParallelIterate, workerFunction } from '@rich-collections/impl/parallel';
import { checkProperty } from '@rich-collections/test-support';
import fc from 'fast-check';
import { InProcess, poolForFile } from './support.js';

const pool = poolForFile();

/** The two have the same vocabulary, so one untyped chain serves both. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Chain = (elements: any) => unknown;

const STAGES: Record<string, Chain> = {
  select: (it) => it.select((n) => n !== 2),
  selectWith: (it) => it.selectWith((n, p) => n !== p, 1),
  reject: (it) => it.reject((n) => n < 0),
  rejectWith: (it) => it.rejectWith((n, p) => n > p, 1e15),
  collect: (it) => it.collect((n) => (typeof n === 'number' ? n % 3 : n)),
  collectWith: (it) => it.collectWith((n, p) => n * p, 0.1),
  collectIf: (it) => it.collectIf(Number.isFinite, Math.round),
  flatCollect: (it) => it.flatCollect((n) => (n === 0 ? [] : [n, 4])),
  flatCollectWith: (it) => it.flatCollectWith((n, p) => (n === 5 ? n : [p, n]), 7),
  asUnique: (it) => ('asUnique' in it ? it.asUnique() : it.distinct()),
  throwing: (it) =>
    it.collect((n) => {
      if (n === 3 || n === 4) throw new RangeError(`No ${n}`);
      return n;
    }),
};

const BY_SIGN = Comparators.byFunction(Math.sign);

const TERMINALS: Record<string, Chain> = {
  toArray: (it) => it.toArray(),
  toList: (it) => it.toList(),
  toSet: (it) => it.toSet(),
  toBag: (it) => it.toBag(),
  toSortedList: (it) => it.toSortedList(),
  'toSortedList with a comparator': (it) => it.toSortedList((a, b) => (b % 2) - (a % 2)),
  toSortedListBy: (it) => it.toSortedListBy((n) => (typeof n === 'number' ? n % 3 : n)),
  'toSortedListBy an array': (it) => it.toSortedListBy((n) => [n % 2, -n]),
  toSortedSet: (it) => it.toSortedSet(),
  'toSortedSet with ties': (it) => it.toSortedSet(BY_SIGN),
  groupByEach: (it) => it.groupByEach((n) => (n === 5 ? n : n === 0 ? [] : [n % 2, n % 3].values())),
  groupByUniqueKey: (it) => it.groupByUniqueKey((n) => n * 2),
  detectIfNone: (it) =>
    it.detectIfNone(
      (n) => n === undefined || n > 4,
      () => 'none',
    ),
  toMap: (it) => it.toMap((n) => n % 2, String),
  makeString: (it) => it.makeString(),
  'makeString with a separator': (it) => it.makeString('/'),
  'makeString with ends': (it) => it.makeString('<', '|', '>'),
  groupBy: (it) => it.groupBy((n) => n % 2),
  countBy: (it) => it.countBy((n) => n % 2),
  aggregateBy: (it) => it.aggregateBy(Math.sign, String, (text, n) => `(${text}${n})`),
  'aggregateBy with merge': (it) =>
    it.aggregateBy(Math.sign, String, (text, n) => `${text}${n};`, { merge: (a, b) => a + b }),
  sumBy: (it) => it.sumBy(Math.sign, (n) => n),
  count: (it) => it.count((n) => n > 1),
  'count with ready-made predicates': (it) =>
    it.collect((n) => [n, 1]).count(Predicates.allSatisfy(Predicates.attributeNotIn(Math.sign, [0, -1]))),
  'max with a ready-made comparator': (it) =>
    it.collect((n) => [0, n]).max(Comparators.bySecondOfPair(Comparators.byFunctionNullsFirst((n) => n))),
  countWith: (it) => it.countWith((n, p) => n > p, 2),
  detect: (it) => it.detect((n) => n > 1),
  detectWith: (it) => it.detectWith((n, p) => n > p, 4),
  anySatisfy: (it) => it.anySatisfy((n) => n === undefined || n > 4),
  anySatisfyWith: (it) => it.anySatisfyWith((n, p) => n === p, 1),
  allSatisfy: (it) => it.allSatisfy((n) => n < 5),
  allSatisfyWith: (it) => it.allSatisfyWith((n, p) => n !== p, 1),
  noneSatisfy: (it) => it.noneSatisfy((n) => n > 4),
  noneSatisfyWith: (it) => it.noneSatisfyWith((n, p) => n === p, 1),
  sumOf: (it) => it.sumOf((n) => n),
  sumOfInt: (it) => it.sumOfInt((n) => n),
  sumOfLong: (it) => it.sumOfLong((n) => (Number.isInteger(n) ? BigInt(n) : n)),
  sumOfDouble: (it) => it.sumOfDouble((n) => n),
  min: (it) => it.min(),
  max: (it) => it.max(),
  'min with a comparator that may give NaN': (it) => it.min((a, b) => a - b),
  'max with ties': (it) => it.max((a, b) => (a % 2) - (b % 2)),
  'min with a boolean comparator': (it) => it.min((a, b) => a > b),
  minBy: (it) => it.minBy((n) => n % 3),
  maxBy: (it) => it.maxBy((n) => (typeof n === 'number' ? n % 3 : n)),
  forEach: async (it) => {
    const seen: unknown[] = [];
    try {
      await it.forEach((...args) => seen.push(args));
    } catch (error) {
      seen.push(String(error));
    }
    return seen;
  },
  forEachWith: async (it) => {
    const seen: unknown[] = [];
    await it.forEachWith((n, into) => into.push(n), seen);
    return seen;
  },
};

/** The text shows the order, which the equality of sets and maps ignores. */
async function outcome(elements: LazyIterable<unknown> | ParallelIterable<unknown>, chains: Chain[]) {
  try {
    const value = await chains.reduce<unknown>((sofar, chain) => chain(sofar), elements);
    return { value, text: String(value) };
  } catch (error) {
    return { thrown: String(error) };
  }
}

describe('equal to the serial chain at any batch size', () => {
  const element = fc.oneof(
    { weight: 12, arbitrary: fc.integer({ min: -2, max: 6 }) },
    { weight: 3, arbitrary: fc.constantFrom(0.1, 0.7, 1e16, -1e16, 2 ** 52, -0, NaN) },
    { weight: 1, arbitrary: fc.constantFrom<unknown>('a', 'b', undefined, null) },
  );
  const stages = fc.array(fc.constantFrom(...Object.keys(STAGES)), { maxLength: 3 });

  test.each(Object.keys(TERMINALS))('%s', (terminal) =>
    checkProperty(
      fc.asyncProperty(fc.array(element, { maxLength: 10 }), stages, fc.nat(5), async (values, names, size) => {
        const list = Lists.mutable.withAll(values);
        // The serial aggregateBy ignores a fourth argument.
        const chains = [...names.map((name) => STAGES[name]), TERMINALS[terminal]];
        expect(await outcome(list.asParallel(pool, size || undefined), chains)).toEqual(
          await outcome(list.asLazy(), chains),
        );
      }),
      25,
    ),
  );

  test.each([1, 2, 3])('the hard cases, in batches of %i', async (size) => {
    const of = <T>(...values: T[]) => Lists.mutable.withAll(values).asParallel(pool, size);
    const big = 2_000_000_000;
    expect(await IntLists.mutable.with(big, big, big).asParallel(pool, size).sumOfInt(Number)).toBe(6_000_000_000);
    expect(await of(1, 1e16, -1e16, 1).sumOf(Number)).toBe(1);
    expect(await of(1, 1e16, -1e16, 1).sumOfDouble(Number)).toBe(2);
    // The second batch alone would overflow; and the last sum does though its total would fit.
    expect(await of(-(2 ** 52), 0, 2 ** 52, 2 ** 52).sumOfInt(Number)).toBe(2 ** 52);
    await expect(of(2 ** 52, 0, 2 ** 52, -(2 ** 52)).sumOfInt(Number)).rejects.toThrow(IllegalArgumentError);
    expect(await of(5, 6, NaN, 1).min((a, b) => a - b)).toBe(1);
    expect(await of(4, NaN, 9).max()).toBe(NaN);
    await expect(of<unknown>(1, 2, 'a', 'b').max()).rejects.toThrow("Cannot compare 'a' with 2");
  });

  test('the first match and the first error win, though a later batch ends sooner', async () => {
    const gate = new Int32Array(new SharedArrayBuffer(4));
    const secondEndsFirst = (n: number, cell: Int32Array) => {
      if (n === 1) Atomics.wait(cell, 0, 0);
      Atomics.store(cell, 0, 1);
      Atomics.notify(cell, 0);
      return n;
    };
    const numbers = Interval.oneTo(2).asParallel(pool, 1).collectWith(secondEndsFirst, gate);
    expect(await numbers.detect(() => true)).toBe(1);
    gate[0] = 0;
    await expect(numbers.count((n) => JSON.parse(`bad${n}`))).rejects.toThrow('bad1');
  });
});

describe('sources', () => {
  test('the example', async () => {
    const strings = await Lists.mutable
      .with(1, 2, 3, 4, 5, 6, 7, 8, 9)
      .asParallel(pool, 2)
      .select((n) => n % 2 === 0)
      .collect((n) => n.toString())
      .toList();
    expect(strings).toEqual(Lists.mutable.with('2', '4', '6', '8'));
  });

  test.each([
    ['an immutable list', Lists.immutable.with(3, 1, 2)],
    ['a subList', Lists.mutable.with(3, 1, 2, 5).subList(1, 4)],
    ['a set', Sets.mutable.with(3, 1, 2)],
    ['a sorted set', SortedSets.immutable.withAll([3, 1, 2], Comparators.reverseNaturalOrder())],
    ['a falling Interval', Interval.fromToBy(10, -3, -3)],
    ['an empty Interval', Interval.fromToExclusive(1, 1)],
    ['an Int list', IntLists.mutable.with(3, -1, 2)],
    ['a Double list', DoubleLists.immutable.with(0.5, NaN, -0)],
    ['a Long list', LongLists.mutable.with(1n, -(2n ** 63n), 3n)],
    ['a Boolean list', BooleanLists.mutable.with(true, false, true)],
    ['a Char list', CharLists.mutable.with('a', 'é', 'z')],
  ])('%s', async (_, source) => {
    const elements = source.asParallel(pool, 2) as ParallelIterable<unknown>;
    expect(await elements.collect((each) => each).toArray()).toEqual(source.toArray());
  });

  test('an Interval travels as bounds, and a primitive list as a buffer', async () => {
    const executor = new InProcess();
    expect(await Interval.oneTo(1e15).asParallel(executor, 1e14).detect(Boolean)).toBe(1);
    expect(executor.tasks[0]).toMatchObject({ batch: { first: 1, last: 1e14, step: 1 } });
    await LongLists.mutable.with(1n, 2n, 3n).asParallel(executor, 2).toArray();
    expect(executor.tasks.at(-1)).toMatchObject({ batch: { cells: BigInt64Array.of(3n) } });
  });

  test('a chain does nothing until a terminal call, and each call sees the source as it is then', async () => {
    const executor = new InProcess();
    const list = Lists.mutable.with(1, 2);
    const doubled = list.asParallel(executor).collect((n) => n * 2);
    await Promise.resolve();
    expect(executor.tasks).toEqual([]);
    expect(await doubled.asUnique().toArray()).toEqual([2, 4]);
    list.add(1);
    expect(await doubled.toArray()).toEqual([2, 4, 2]);
  });

  test('a chain of 20,000 stages, and a flatCollect of 500,000', async () => {
    let chain = Interval.oneTo(2).asParallel(pool);
    for (let i = 0; i < 20_000; i++) chain = chain.collect(Math.abs);
    expect(await chain.toArray()).toEqual([1, 2]);
    const many = Interval.oneTo(1).asParallel(pool);
    expect(await many.flatCollect(() => new Array(500_000).fill(1)).toArray()).toHaveLength(500_000);
  });
});

describe('ParallelIterate', () => {
  const values = new Set([1, 2, 3, 4]);
  const isEven = (n: number) => n % 2 === 0;
  const above = (n: number, limit: number) => n > limit;
  const add = (a: number, b: number) => a + b;

  test.each<[keyof typeof ParallelIterate, ...unknown[]]>([
    ['select', isEven],
    ['selectWith', above, 1],
    ['reject', isEven],
    ['rejectWith', above, 1],
    ['collect', String],
    ['collectWith', add, 1],
    ['collectIf', isEven, String],
    ['flatCollect', (n: number) => [n, -n]],
    ['count', isEven],
    ['detect', isEven],
    ['anySatisfy', isEven],
    ['allSatisfy', isEven],
    ['noneSatisfy', isEven],
    ['groupBy', isEven],
    ['countBy', isEven],
    ['aggregateBy', isEven, Number, add],
    ['sumOf', Math.sqrt],
    ['sumBy', isEven, Math.sqrt],
  ])('%s', async (name, ...args) => {
    const list = Lists.mutable.withAll(values);
    const progress: number[] = [];
    const options = { executor: pool, batchSize: 1, onProgress: (done: number) => progress.push(done) };
    expect(await Reflect.apply(ParallelIterate[name], undefined, [values, ...args, options])).toEqual(
      Reflect.apply(list[name], list, args),
    );
    expect(progress.length > 0).toBe(name !== 'allSatisfy');
  });

  test('an endless generator is read a bounded way ahead, and closed', async () => {
    let read = 0;
    let closings = 0;
    function* naturals() {
      try {
        for (;;) yield ++read;
      } finally {
        closings++;
      }
    }
    expect(await ParallelIterate.detect(naturals(), (n) => n > 500, { executor: pool, batchSize: 10 })).toBe(501);
    expect(read).toBeLessThanOrEqual(510 + 10 * 4 * pool.threads);
    expect(closings).toBe(1);
    const residues = pool.parallelize(LazyIterate.iterate(0, (n) => (n + 1) % 3));
    expect(await residues.asUnique().detect((n) => n === 2)).toBe(2);
  });

  test('what a source gave before it threw is worked on first', async () => {
    function* failing() {
      yield* [1, 2, 3];
      throw new Error('The source broke');
    }
    const seen: number[] = [];
    const options = { executor: pool, batchSize: 2 };
    await expect(ParallelIterate.forEach(failing(), (n) => seen.push(n), options)).rejects.toThrow('The source broke');
    expect(seen).toEqual([1, 2, 3]);
    expect(await ParallelIterate.detect(failing(), (n) => n === 3, options)).toBe(3);
  });
});

describe('callbacks of the calling thread', () => {
  const numbers = Interval.oneTo(5).asParallel(pool, 2);

  it('may use outer variables, and ifNone runs only when nothing is found', async () => {
    const ifNone = jest.fn(() => 'none');
    expect([await numbers.detectIfNone((n) => n > 3, ifNone), ifNone.mock.calls]).toEqual([4, []]);
    expect([await numbers.detectIfNone((n) => n > 9, ifNone), ifNone.mock.calls]).toEqual(['none', [[]]]);
    const direction = -1;
    const set = await numbers.toSortedSet((a, b) => direction * (a - b));
    expect(set.with(9).toArray()).toEqual([9, 5, 4, 3, 2, 1]);
  });

  it('cannot be worker functions', async () => {
    const remote = workerFunction(require.resolve('./fixtures/functions.cjs'));
    await expect(numbers.toSortedSet(Comparators.reverse(remote))).rejects.toThrow('cannot be a workerFunction');
    await expect(numbers.detectIfNone(() => true, remote)).rejects.toThrow('cannot be a workerFunction');
  });
});

it.each([
  ['groupByEach', [String]],
  ['groupByUniqueKey', [String]],
  ['toSortedListBy', [String]],
  ['toSortedSet', []],
  ['detectIfNone', [Number.isNaN, String]],
])('%s takes a signal, and rejects a callback that is not a function', async (name, args) => {
  const numbers = Interval.oneTo(5).asParallel(pool);
  await expect(numbers[name](...args, { signal: AbortSignal.abort('stop') })).rejects.toBe('stop');
  await expect(numbers[name](null)).rejects.toThrow(IllegalArgumentError);
});

it('sends SortKeys to and from workers', async () => {
  const list = Lists.mutable.with(2, null, 3, 1);
  const keys = list
    .asParallel(pool, 2)
    .collectWith((n, { SortKeys }) => [SortKeys.nullsLast(SortKeys.descending(n)), n], { SortKeys });
  expect((await keys.toSortedListBy(([key]) => key)).collect(([, n]) => n).toArray()).toEqual([3, 2, 1, null]);
  expect((await keys.minBy(([key]) => key))[1]).toBe(3);
});
