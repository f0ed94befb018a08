import type {
  MutableBag,
  MutableList,
  MutableListMultimap,
  MutableMap,
  MutableSortedSet,
  ParallelExecutor,
  ParallelIterable,
  Predicate,
} from '@rich-collections/api';
import { Interval, IntLists, Lists, LongLists, Sets, SortedSets, Stacks } from '@rich-collections/impl';
import { ParallelIterate, workerFunction, WorkerPool } from '@rich-collections/impl/parallel';
import { expectTypeOf } from 'expect-type';

const pool = new WorkerPool();
expectTypeOf(pool).toExtend<ParallelExecutor>();

expectTypeOf(Interval.oneTo(3).asParallel(pool)).toEqualTypeOf<ParallelIterable<number>>();
expectTypeOf(IntLists.mutable.with(1).asParallel(pool, 2)).toEqualTypeOf<ParallelIterable<number>>();
expectTypeOf(LongLists.immutable.with(1n).asParallel(pool)).toEqualTypeOf<ParallelIterable<bigint>>();
expectTypeOf(Sets.immutable.with('a').asParallel(pool)).toEqualTypeOf<ParallelIterable<string>>();
expectTypeOf(SortedSets.mutable.with('a').asParallel(pool)).toEqualTypeOf<ParallelIterable<string>>();
expectTypeOf(Stacks.mutable.with(1)).not.toHaveProperty('asParallel');

const mixed = Lists.mutable.with<string | number>('a', 1).asParallel(pool);
const words = mixed.select((each) => typeof each === 'string');
expectTypeOf(words).toEqualTypeOf<ParallelIterable<string>>();
expectTypeOf(words).toExtend<ParallelIterable<string | number>>();
expectTypeOf(mixed.reject((each) => typeof each === 'string')).toEqualTypeOf<ParallelIterable<number>>();
expectTypeOf(mixed.detect((each) => typeof each === 'number')).resolves.toEqualTypeOf<number | undefined>();
expectTypeOf(ParallelIterate.select([1, null], (each) => each !== null)).resolves.toEqualTypeOf<MutableList<number>>();

const { signal } = new AbortController();
expectTypeOf(words.min({ signal })).resolves.toEqualTypeOf<string>();
expectTypeOf(words.groupBy((word) => word.length)).resolves.toEqualTypeOf<MutableListMultimap<number, string>>();
expectTypeOf(words.groupByEach((word) => [word.length])).resolves.toEqualTypeOf<MutableListMultimap<number, string>>();
expectTypeOf(words.groupByUniqueKey((word) => word.length)).resolves.toEqualTypeOf<MutableMap<number, string>>();
expectTypeOf(words.toSortedListBy((word) => [word.length, word])).resolves.toEqualTypeOf<MutableList<string>>();
expectTypeOf(words.toSortedSet({ signal })).resolves.toEqualTypeOf<MutableSortedSet<string>>();
expectTypeOf(
  mixed.detectIfNone(
    (each) => typeof each === 'number',
    async () => null,
  ),
).resolves.toEqualTypeOf<number | null>();
expectTypeOf(words.collect((word) => word.at(1)).detectIfNone(Boolean, () => 0 as const)).resolves.toEqualTypeOf<
  string | 0
>();
expectTypeOf(words.countBy((word) => word.length)).resolves.toEqualTypeOf<MutableBag<number>>();
expectTypeOf(
  words.aggregateBy(
    (word) => word[0],
    () => 0,
    (sum, word) => sum + word.length,
    { merge: (a, b) => a + b },
  ),
).resolves.toEqualTypeOf<MutableMap<string, number>>();

expectTypeOf(words.collect(workerFunction<(word: string) => Date>('/f.js'))).toEqualTypeOf<ParallelIterable<Date>>();
expectTypeOf(words.count(workerFunction('/f.js'))).resolves.toEqualTypeOf<number>();
expectTypeOf(words.select(workerFunction('/f.js'))).toEqualTypeOf<ParallelIterable<string>>();
expectTypeOf(words.collect(workerFunction('/f.js'))).toEqualTypeOf<ParallelIterable<unknown>>();
// @ts-expect-error The export takes numbers.
words.count(workerFunction<Predicate<number>>('/f.js'));
// @ts-expect-error The parameter is not what the predicate takes.
words.selectWith((word, length: number) => word.length > length, 'two');
