// One value of every type that version 2 of the format adds. The fixture holds what was written for them, so only add here.
import * as rich from '@rich-collections/impl';
import { Money } from './specimens.js';

const { Comparators, Deques, Interval, Lists, Maps, PriorityQueues, SortedBags, SortedSets, Tuples } = rich;

/** A real stack would tell where and when the tests ran. */
const withStack = (error) => Object.assign(error, { stack: `${error.name}\n    at specimen` });

const bytes = (length) => Uint8Array.from({ length }, (_, index) => index).buffer;

const owner = { name: 'Ada' };
const task = { owner, fee: new Money(5) };
const days = Interval.oneTo(3);
const memory = bytes(16);
const tasks = PriorityQueues.mutable.withAll(['bb', 'c', 'aa', 'b', 'a'], Comparators.reverseNaturalOrder());

export const additions = {
  sharing: {
    owners: Lists.immutable.with(owner),
    byOwner: Maps.immutable.with(owner, task),
    task,
    fee: task.fee,
    byDays: Maps.mutable.with(days, 1),
    days,
  },
  emptyLists: new Set([Lists.immutable.empty(), Interval.fromToExclusive(0, 0)]),
  deque: Deques.mutable.with(2, 1, 2),
  unmodifiableDeque: Deques.mutable.with('a').asUnmodifiable(),
  queue: PriorityQueues.mutable.withAll(
    [Tuples.pair(2, 'z'), Tuples.pair(1, 'y'), Tuples.pair(2, 'x')],
    Comparators.byFirstOfPair(),
  ),
  unmodifiableQueue: tasks.asUnmodifiable(),
  bySecond: SortedSets.mutable.withAll(
    [Tuples.pair('a', 1), Tuples.pair('b', 2)],
    Comparators.bySecondOfPair(Comparators.reverseNaturalOrder()),
  ),
  sortedArrays: SortedSets.immutable.with([2], [1, 5], [1]),
  sortedBags: SortedSets.mutable.with(SortedBags.immutable.with(2), SortedBags.immutable.with(1, 1)),
  partition: Lists.immutable.with(1, 2, 3).partition((n) => n > 1),
  regExp: Object.assign(/^\p{L}+\/"\n/giu, { lastIndex: 3 }),
  url: new URL('https://user:secret@bücher.example:8080/a b?q=1#top'),
  buffer: bytes(5),
  typedArrays: [
    Int8Array.of(-128, 127),
    Uint8Array.of(255),
    Uint8ClampedArray.of(0, 255),
    Int16Array.of(-32768),
    Uint16Array.of(65535),
    Int32Array.of(-(2 ** 31)),
    Uint32Array.of(2 ** 32 - 1),
    Float32Array.of(0.1, -0),
    Float64Array.of(0.1, NaN, -Infinity),
    BigInt64Array.of(-(2n ** 63n)),
    BigUint64Array.of(2n ** 64n - 1n),
  ],
  nodeBuffer: Buffer.from('héllo'),
  views: { memory, words: new Uint32Array(memory, 4, 2), data: new DataView(memory, 6, 3) },
  error: withStack(Object.assign(new RangeError('Too far', { cause: { at: 7 } }), { code: 'E_FAR' })),
  libraryError: withStack(new rich.NoSuchElementError('None')),
  aggregateError: withStack(new AggregateError([withStack(new TypeError('One')), 2], 'Several')),
};
