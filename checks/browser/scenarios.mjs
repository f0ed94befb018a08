// Runs in the page. Each scenario gives what it computed, and what that should be.
import { IndexOutOfBoundsError } from '@rich-collections/api';
import {
  AsyncIterate,
  Bags,
  BiMaps,
  deserialize,
  IntIntMaps,
  Interval,
  IntLists,
  IntSets,
  LazyIterate,
  Lists,
  LongLists,
  Maps,
  Multimaps,
  Predicates,
  serialize,
  Sets,
  SortedMaps,
  SortedSets,
  Stacks,
  Tuples,
} from '@rich-collections/impl';
import { Verify } from '@rich-collections/testutils';

function errorFrom(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

const scenarios = {
  'a chain over a list': () => [
    Lists.mutable.with(1, 2, 3, 4).select(Predicates.greaterThan(2)).collect(String).toArray(),
    ['3', '4'],
  ],
  'an immutable list keeps its old version': () => {
    const before = Lists.immutable.withAll(Interval.oneTo(5000));
    const after = before.newWithAtIndex(4000, -1).newWith(7);
    return [
      [before.get(4000), after.get(4000), before.size(), after.size()],
      [4001, -1, 5000, 5001],
    ];
  },
  'a bag counts': () => [
    Bags.mutable.withAll('mississippi').toMapOfItemToCount().toObject(),
    { m: 1, i: 4, s: 4, p: 2 },
  ],
  'a stack': () => [Stacks.immutable.with(1, 2).push(3).toArray(), [3, 2, 1]],
  'pairs and Dates as keys': () => {
    const map = Maps.immutable.with(Tuples.pair('a', 1), 'pair', new Date(5), 'date');
    return [
      [map.get(Tuples.pair('a', 1)), map.get(new Date(5))],
      ['pair', 'date'],
    ];
  },
  'a multimap': () => [Multimaps.mutable.set.with('a', 1, 'a', 1, 'a', 2).get('a').toArray(), [1, 2]],
  'sorted collections': () => [
    [SortedSets.immutable.with(10, 9, 100).toArray(), SortedMaps.mutable.with('b', 1, 'a', 2).firstKey()],
    [[9, 10, 100], 'a'],
  ],
  'a BiMap': () => [BiMaps.mutable.with('one', 1).inverse().get(1), 'one'],
  'primitive collections': () => [
    [
      IntLists.mutable.with(1, 2, 3).sum(),
      LongLists.mutable.with(2n ** 60n, 1n).sum(),
      IntIntMaps.mutable.with(1, 2).get(1),
    ],
    [6, 2n ** 60n + 1n, 2],
  ],
  'an endless lazy iterable': () => [
    LazyIterate.iterate(1, (n) => n * 2)
      .take(4)
      .toArray(),
    [1, 2, 4, 8],
  ],
  'a round trip through text': () => {
    const value = Maps.immutable.with('dates', Bags.mutable.with(new Date(1), new Date(1)));
    return [deserialize(serialize(value)).equals(value), true];
  },
  "errors are api's classes": () => [
    errorFrom(() => Lists.mutable.with(1).get(1)) instanceof IndexOutOfBoundsError,
    true,
  ],
  'Verify passes and fails': () => {
    Verify.assertSize(2, Sets.mutable.with(1, 2));
    const { expected, actual } = errorFrom(() => Verify.assertSize(3, Sets.mutable.with(1, 2)));
    return [
      [expected, actual],
      [3, 2],
    ];
  },
  'iterator helpers on the iterators of a map': () => {
    const map = Maps.mutable.with('a', 1, 'b', 2);
    return [
      [
        map.keys().drop(1).toArray(),
        map.values().reduce((a, b) => a + b),
        map
          .entries()
          .map(([k, v]) => k + v)
          .toArray(),
      ],
      [['b'], 3, ['a1', 'b2']],
    ];
  },
  'an iterator helper closes the source of a lazy iterable': () => {
    let isClosed = false;
    function* naturals() {
      try {
        for (let n = 0; ; n++) yield n;
      } finally {
        isClosed = true;
      }
    }
    const iterator = Iterator.from(LazyIterate.adapt(naturals()).collect((n) => n * n));
    return [
      [iterator.take(3).toArray(), isClosed],
      [[0, 1, 4], true],
    ];
  },
  'a native iterator helper as a source': () => [
    Lists.mutable.withAll([1, 2].values().map((n) => -n)).toArray(),
    [-1, -2],
  ],
  'a native Map from asReadonlyMap()': () => [[...new Map(Maps.mutable.with('a', 1).asReadonlyMap())], [['a', 1]]],
  'an asynchronous chain reads a ReadableStream to its end': async () => {
    const text = new Blob(['to be or not to be']).stream().pipeThrough(new TextDecoderStream());
    const letters = await AsyncIterate.adapt(text)
      .flatCollect(async (chunk) => chunk)
      .toBag();
    return [
      [letters.size(), letters.occurrencesOf('o'), text.locked],
      [18, 4, false],
    ];
  },
  'an early exit cancels a ReadableStream': async () => {
    let [next, cancels] = [0, 0];
    const stream = new ReadableStream({ pull: (controller) => controller.enqueue(next++), cancel: () => cancels++ });
    const squares = AsyncIterate.adapt(stream).collect(async (n) => n * n, { concurrency: 3 });
    return [
      [await squares.take(4).toArray(), cancels, stream.locked],
      [[0, 1, 4, 9], 1, false],
    ];
  },
  'an abort cancels a silent ReadableStream': async () => {
    let cancels = 0;
    const controller = new AbortController();
    const result = AsyncIterate.adapt(new ReadableStream({ cancel: () => cancels++ })).toList({
      signal: controller.signal,
    });
    controller.abort();
    return [
      [await result.catch((error) => error.name), cancels],
      ['AbortError', 1],
    ];
  },
  'our set algebra takes a native Set': () => [
    Sets.mutable
      .with(1, 2)
      .intersect(new Set([2, 3]))
      .toArray(),
    [2],
  ],
};

const ordered = [
  Lists.mutable,
  Lists.immutable,
  Sets.mutable,
  Sets.immutable,
  Bags.mutable,
  Bags.immutable,
  SortedSets.mutable,
  SortedSets.immutable,
  IntLists.mutable,
];
scenarios['iterator helpers on every family'] = () => {
  const collections = [
    ...ordered.map((factory) => factory.with(1, 2, 3)),
    Stacks.mutable.with(3, 2, 1),
    Stacks.immutable.with(3, 2, 1),
    Maps.immutable.with('a', 1, 'b', 2, 'c', 3),
    Interval.oneTo(3),
    LazyIterate.adapt([1, 2, 3]),
  ];
  const tensOfOdd = (iterator) =>
    iterator
      .filter((n) => n % 2 === 1)
      .map((n) => n * 10)
      .toArray();
  return [collections.map((each) => tensOfOdd(each[Symbol.iterator]())), collections.map(() => [10, 30])];
};

// The native methods call `has` or `keys` of their argument, depending on which set is larger.
const setFactories = {
  mutable: Sets.mutable,
  immutable: Sets.immutable,
  sorted: SortedSets.mutable,
  primitive: IntSets.mutable,
};
for (const [name, factory] of Object.entries(setFactories)) {
  const answers = (other) =>
    [new Set([2]), new Set([2, 9]), new Set([1, 2, 3, 4])].map((set) => [
      ...['union', 'intersection', 'difference', 'symmetricDifference'].map((method) => [...set[method](other)].sort()),
      ...['isSubsetOf', 'isSupersetOf', 'isDisjointFrom'].map((method) => set[method](other)),
    ]);
  scenarios[`native set methods take asReadonlySet() of a ${name} set`] = () => [
    answers(factory.with(1, 2, 3).asReadonlySet()),
    answers(new Set([1, 2, 3])),
  ];
}

// Run here and not by the driver, whose calls are exempt from the page's ban on eval.
globalThis.outcomes = Promise.all(
  Object.entries(scenarios).map(async ([name, scenario]) => {
    try {
      const [actual, expected] = await scenario();
      return { name, actual, expected };
    } catch (error) {
      return { name, failure: error.stack };
    }
  }),
);
