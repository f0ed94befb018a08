import type {
  AsyncLazyIterable,
  ImmutableList,
  MutableBag,
  MutableList,
  MutableListMultimap,
  MutableMap,
  MutableSet,
  Pair,
  Summary,
} from '@rich-collections/api';
import { AsyncIterate, Lists, Sets } from '@rich-collections/impl';
import { expectTypeOf } from 'expect-type';
import { createInterface } from 'node:readline';

declare const signal: AbortSignal;
declare function numbers(): AsyncGenerator<number>;

const words = AsyncIterate.adapt(createInterface({ input: process.stdin }));
expectTypeOf(words).toEqualTypeOf<AsyncLazyIterable<string>>();
expectTypeOf(words).toExtend<AsyncIterable<string>>();
expectTypeOf(words).toExtend<AsyncLazyIterable<string | number>>();
expectTypeOf(AsyncIterate.adapt([Promise.resolve(1)])).toEqualTypeOf<AsyncLazyIterable<number>>();
expectTypeOf(AsyncIterate.adapt(Sets.immutable.with(1))).toEqualTypeOf<AsyncLazyIterable<number>>();
expectTypeOf(AsyncIterate.adapt(new ReadableStream<number>())).toEqualTypeOf<AsyncLazyIterable<number>>();

// Type guards narrow.
const mixed = words.concatenate(numbers());
expectTypeOf(mixed).toEqualTypeOf<AsyncLazyIterable<string | number>>();
expectTypeOf(mixed.select((each) => typeof each === 'string', { concurrency: 2 })).toEqualTypeOf<
  AsyncLazyIterable<string>
>();
expectTypeOf(mixed.reject((each) => typeof each === 'string')).toEqualTypeOf<AsyncLazyIterable<number>>();
expectTypeOf(
  mixed.collectIf(
    (each) => typeof each === 'string',
    async (word) => word.length,
  ),
).toEqualTypeOf<AsyncLazyIterable<number>>();
expectTypeOf(mixed.detect((each) => typeof each === 'number')).resolves.toEqualTypeOf<number | undefined>();
const halves = await mixed.partition((each) => typeof each === 'number');
expectTypeOf(halves.getSelected()).toEqualTypeOf<MutableList<number>>();
expectTypeOf(halves.getRejected()).toEqualTypeOf<MutableList<string>>();

const sparse = AsyncIterate.adapt(['a', null]);
expectTypeOf(sparse.select(Boolean)).toEqualTypeOf<AsyncLazyIterable<string>>();
expectTypeOf(sparse.collectIf(Boolean, (word) => word.length)).toEqualTypeOf<AsyncLazyIterable<number>>();
expectTypeOf(await sparse.detect(Boolean)).toEqualTypeOf<string | undefined>();
expectTypeOf((await sparse.partition(Boolean)).getSelected()).toEqualTypeOf<MutableList<string>>();
expectTypeOf(sparse.select(async (word) => word?.length)).toEqualTypeOf<AsyncLazyIterable<string | null>>();

// Promises are unwrapped.
const lengthOf = async (word: string) => word.length;
expectTypeOf(words.select(async (word) => word === '')).toEqualTypeOf<AsyncLazyIterable<string>>();
expectTypeOf(words.collect(lengthOf, { concurrency: 8, ordered: false })).toEqualTypeOf<AsyncLazyIterable<number>>();
expectTypeOf(words.collect((word) => (word ? lengthOf(word) : null))).toEqualTypeOf<AsyncLazyIterable<number | null>>();
expectTypeOf(words.flatCollect(numbers)).toEqualTypeOf<AsyncLazyIterable<number>>();
expectTypeOf(words.flatCollect(async (word) => [word.length])).toEqualTypeOf<AsyncLazyIterable<number>>();
expectTypeOf(words.flatCollect((word) => Lists.mutable.with(lengthOf(word)))).toEqualTypeOf<
  AsyncLazyIterable<number>
>();
expectTypeOf(words.scan(0, async (sum, word) => sum + word.length)).toEqualTypeOf<AsyncLazyIterable<number>>();
expectTypeOf(words.zip(numbers())).toEqualTypeOf<AsyncLazyIterable<Pair<string, number>>>();
expectTypeOf(words.zipWithIndex()).toEqualTypeOf<AsyncLazyIterable<Pair<string, number>>>();
expectTypeOf(words.chunk(2)).toEqualTypeOf<AsyncLazyIterable<MutableList<string>>>();
expectTypeOf(words.windows(2)).toEqualTypeOf<AsyncLazyIterable<MutableList<string>>>();

expectTypeOf(words.chunk(2, { maxWait: 5 })).toEqualTypeOf<AsyncLazyIterable<MutableList<string>>>();
expectTypeOf(words.chunkWhile(async (a, b) => a.length < b.length)).toEqualTypeOf<
  AsyncLazyIterable<MutableList<string>>
>();
expectTypeOf(words.dropLast(1)).toEqualTypeOf<AsyncLazyIterable<string>>();
expectTypeOf(sparse.collectNotNull(async (word) => word?.length, { concurrency: 2 })).toEqualTypeOf<
  AsyncLazyIterable<number>
>();
expectTypeOf(words.innerJoin(numbers(), lengthOf, async (n) => n + 1)).toEqualTypeOf<
  AsyncLazyIterable<Pair<string, number>>
>();
expectTypeOf(words.leftJoin([lengthOf('')], lengthOf, (n) => n + 1)).toEqualTypeOf<
  AsyncLazyIterable<Pair<string, number | undefined>>
>();
expectTypeOf(words.pipe((chain) => chain.collect(lengthOf))).toEqualTypeOf<AsyncLazyIterable<number>>();

// A merge has the elements of all its sources.
declare const either: (AsyncIterable<Date> | Set<boolean>)[];
expectTypeOf(AsyncIterate.merge(words, numbers(), [Promise.resolve(null)], new ReadableStream<bigint>())).toEqualTypeOf<
  AsyncLazyIterable<string | number | null | bigint>
>();
expectTypeOf(AsyncIterate.merge(...either, Lists.immutable.with(1), [])).toEqualTypeOf<
  AsyncLazyIterable<Date | boolean | number>
>();
expectTypeOf(AsyncIterate.merge()).toEqualTypeOf<AsyncLazyIterable<never>>();
export const mergeAll = <T>(sources: AsyncIterable<T>[]): AsyncLazyIterable<Awaited<T>> =>
  AsyncIterate.merge(...sources);

expectTypeOf(await words.toImmutableList({ signal })).toEqualTypeOf<ImmutableList<string>>();
expectTypeOf(await words.toMap(lengthOf, async (word) => word)).toEqualTypeOf<MutableMap<number, string>>();
expectTypeOf(await words.groupBy(lengthOf)).toEqualTypeOf<MutableListMultimap<number, string>>();
expectTypeOf(await words.countBy(lengthOf)).toEqualTypeOf<MutableBag<number>>();
expectTypeOf(
  await words.aggregateBy(
    lengthOf,
    () => 0,
    async (n) => n + 1,
  ),
).toEqualTypeOf<MutableMap<number, number>>();
expectTypeOf(
  await words.aggregateBy(
    lengthOf,
    async () => '',
    (all, word) => all + word,
  ),
).toEqualTypeOf<MutableMap<number, string>>();
expectTypeOf(await words.injectInto(0, async (sum, word) => sum + word.length)).toEqualTypeOf<number>();
expectTypeOf(await words.into(Sets.mutable.empty<string>())).toEqualTypeOf<MutableSet<string>>();
expectTypeOf(await words.summarize(lengthOf)).toEqualTypeOf<Summary>();
expectTypeOf(await words.topBy(3, lengthOf)).toEqualTypeOf<MutableList<string>>();
expectTypeOf(words.forEach(lengthOf, { concurrency: 2, signal, settle: true })).toEqualTypeOf<Promise<void>>();

words.collect(lengthOf, { concurrency: 2, readAhead: 8, signal });
// @ts-expect-error A number is not iterable.
AsyncIterate.adapt(5);
words.size({ settle: true });
words.leftJoin(
  numbers(),
  async (): Promise<Pair<number, string>> => null!,
  async (): Promise<Pair<1, string | null>> => null!,
);
// @ts-expect-error A number never equals a string.
words.innerJoin(numbers(), lengthOf, async (n) => `${n}`);
// @ts-expect-error Every source must be iterable.
AsyncIterate.merge(words, 5);
// @ts-expect-error The wait is a number of milliseconds.
words.chunk(2, { maxWait: '1s' });
// @ts-expect-error A predicate must answer.
words.chunkWhile(async (): Promise<void> => {});
// @ts-expect-error A predicate must answer.
words.select(async () => {});
// @ts-expect-error Of the terminal calls, only forEach takes a concurrency.
words.sumOf(lengthOf, { concurrency: 2 });
// @ts-expect-error The target holds another type.
words.into(Sets.mutable.empty<number>());
// @ts-expect-error A synchronous call cannot read it.
Lists.mutable.withAll(words);
