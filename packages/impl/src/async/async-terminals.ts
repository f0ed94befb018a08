import {
  NoSuchElementError,
  type AsyncOptions,
  type AsyncPredicate,
  type Awaitable,
  type Function0,
  type Function1,
  type Function2,
  type ImmutableList,
  type MutableBag,
  type MutableList,
  type MutableListMultimap,
  type MutableMap,
  type MutableSet,
  type Partition,
  type Predicate,
  type Summary,
  type Target,
  type Truthy,
  type TypeGuard,
} from '@rich-collections/api';
import { Statistics } from '../arithmetic/statistics.js';
import { make, makeImmutable } from '../core/makers.js';
import { Ranking } from '../core/ranking.js';
import { addAllTo } from '../core/targets.js';
import { sortBy } from '../ordering/sorting.js';
import { HashTable } from '../storage/hash/hash-table.js';
import { newKeyTable } from '../storage/hash/keys.js';
import { Tally } from '../storage/tally/tally.js';
import { ABSENT, orUndefined, type Absent } from '../support/absent.js';
import { mapArray } from '../support/arrays.js';
import { accepts, visiting } from '../support/callbacks.js';
import { checkFunction, checkLimit, checkNumber, checkString, checkTarget } from '../support/checks.js';
import { append } from '../support/limits.js';
import { asResult } from '../support/results.js';
import { Joiner, textOf } from '../text/join.js';
import { Extreme } from '../traversal/reducing.js';
import { collecting, type Stage } from '../traversal/stages.js';
import { PartitionResult } from '../values/partition.js';
import { AsyncPipeline } from './async-pipeline.js';
import { asking, scanningAwaited, selectingAwaited } from './async-stages.js';
import { keptWhole, noneOf } from './combined-sources.js';
import { traverse } from './consumers.js';
import type { AsyncSource } from './feed.js';
import { endingOf } from './options.js';

type Options = AsyncOptions | undefined;

/**
 * The terminal operations of an asynchronous chain. Each has its callbacks awaited by stages, and hands their answers to
 * what the synchronous operation accumulates in. All are `async`, so that a bad argument rejects.
 */
export abstract class AsyncTerminals<T> {
  constructor(protected readonly source: AsyncSource<T>) {}

  async toArray(options?: AsyncOptions): Promise<T[]> {
    const elements: T[] = [];
    await this.visit([], (each: T) => append(elements, each), options, keptWhole(this.source));
    return elements;
  }

  async toList(options?: AsyncOptions): Promise<MutableList<T>> {
    return make.list(await this.toArray(options));
  }

  async toImmutableList(options?: AsyncOptions): Promise<ImmutableList<T>> {
    return makeImmutable.list(await this.toArray(options));
  }

  async toSet(options?: AsyncOptions): Promise<MutableSet<T>> {
    const table = newKeyTable<T>();
    await this.visitAll([], (each: T) => table.add(each), options, keptWhole(this.source));
    return make.set(table);
  }

  async toBag(options?: AsyncOptions): Promise<MutableBag<T>> {
    return this.tally([], options, keptWhole(this.source));
  }

  async toMap<K, V>(
    keyFn: Function1<T, K>,
    valueFn: Function1<T, V>,
    options?: AsyncOptions,
  ): Promise<MutableMap<Awaited<K>, Awaited<V>>> {
    const table = new HashTable<Awaited<K>, Awaited<V>>();
    let key: Awaited<K>;
    const stages = [asking(keyFn, (answer) => (key = answer)), collecting(checkFunction(valueFn))];
    await this.visitAll(stages, (value: Awaited<V>) => table.set(key, value), options, keptWhole(this.source));
    return make.map(table);
  }

  async toSortedListBy(fn: Function1<T, unknown>, options?: AsyncOptions): Promise<MutableList<T>> {
    const keyed: { each: T; key: unknown }[] = [];
    await this.visitWithAnswers(fn, (each, key) => append(keyed, { each, key }), options, keptWhole(this.source));
    const sorted = sortBy(keyed, ({ key }) => key);
    return make.list(mapArray(sorted, ({ each }) => each));
  }

  async into<R extends Target<T>>(target: R, options?: AsyncOptions): Promise<R> {
    return addAllTo<T, R>(checkTarget(target, 'add'), await this.toArray(options));
  }

  async makeString(...args: (string | Options)[]): Promise<string> {
    const last = args.at(-1);
    const options = typeof last === 'object' && last !== null ? last : undefined;
    const [first = ', ', second, third = ''] = options === undefined ? args : args.slice(0, -1);
    const [start, separator, end] = (second === undefined ? ['', first, ''] : [first, second, third]).map(checkString);
    const joiner = new Joiner(start, separator);
    await this.visit([], (each: T) => joiner.add(textOf(each)), options, keptWhole(this.source));
    return joiner.finish(end);
  }

  partition<S extends T>(
    guard: TypeGuard<T, S>,
    options?: AsyncOptions,
  ): Promise<Partition<MutableList<S>, MutableList<Exclude<T, S>>>>;
  partition<Own = unknown>(
    predicate: BooleanConstructor,
    options?: AsyncOptions,
  ): Promise<Partition<MutableList<Truthy<T & NoInfer<Own>>>, MutableList<T>>>;
  partition(predicate: AsyncPredicate<T>, options?: AsyncOptions): Promise<Partition<MutableList<T>>>;
  async partition(predicate: AsyncPredicate<T>, options?: AsyncOptions): Promise<Partition<unknown>> {
    const selected: T[] = [];
    const rejected: T[] = [];
    await this.visitWithAnswers(
      predicate,
      (each, answer) => append(accepts(answer) ? selected : rejected, each),
      options,
      keptWhole(this.source),
    );
    return new PartitionResult(make.list(selected), make.list(rejected));
  }

  async groupBy<G>(keyFn: Function1<T, G>, options?: AsyncOptions): Promise<MutableListMultimap<Awaited<G>, T>> {
    const multimap = make.listMultimap<Awaited<G>, T>();
    await this.visitWithAnswers(
      keyFn,
      (each, key) => multimap.groupStore.add(key, each),
      options,
      keptWhole(this.source),
    );
    return asResult(multimap);
  }

  async countBy<G>(keyFn: Function1<T, G>, options?: AsyncOptions): Promise<MutableBag<Awaited<G>>> {
    return this.tally([collecting(checkFunction(keyFn))], options);
  }

  async aggregateBy<G, A>(
    keyFn: Function1<T, G>,
    zero: Function0<Awaitable<A>>,
    fn: Function2<A, T, Awaitable<A>>,
    options?: AsyncOptions,
  ): Promise<MutableMap<Awaited<G>, A>> {
    checkFunction(zero);
    checkFunction(fn);
    const buckets = new HashTable<Awaited<G>, { result: A | Absent }>();
    let bucket: { result: A | Absent };
    let sofar: A;
    const stages = [
      asking(keyFn, (key) => {
        const known = buckets.get(key);
        bucket = known ?? { result: ABSENT };
        if (known === undefined) buckets.set(key, bucket);
      }),
      asking(
        () => (bucket.result === ABSENT ? zero() : bucket.result),
        (answer) => (sofar = answer),
      ),
      collecting((each: T) => fn(sofar, each)),
    ];
    await this.visitAll(stages, (result: A) => (bucket.result = result), options);
    // By now every bucket has been given a result.
    return make.map(buckets.mapValues((_, { result }) => result as A));
  }

  async injectInto<A>(initial: A, fn: Function2<A, T, Awaitable<A>>, options?: AsyncOptions): Promise<A> {
    let result = initial;
    await this.visitAll([scanningAwaited(initial, fn)], (sofar: A) => (result = sofar), options);
    return result;
  }

  async size(options?: AsyncOptions): Promise<number> {
    return this.count(() => true, options);
  }

  async count(predicate: AsyncPredicate<T>, options?: AsyncOptions): Promise<number> {
    let count = 0;
    await this.visitAll([selectingAwaited(predicate, true)], () => count++, options);
    return count;
  }

  async sumOf(fn: Function1<T, Awaitable<number>>, options?: AsyncOptions): Promise<number> {
    let total = 0;
    const add = (term: number): false => {
      total += checkNumber(term);
      return false;
    };
    await this.visit([collecting(checkFunction(fn))], add, options);
    return total;
  }

  async summarize(fn: Function1<T, Awaitable<number>>, options?: AsyncOptions): Promise<Summary> {
    const statistics = new Statistics();
    await this.visitAll([collecting(checkFunction(fn))], (value: number) => statistics.add(value), options);
    return statistics.summary();
  }

  async minBy(fn: Function1<T, unknown>, options?: AsyncOptions): Promise<T> {
    return this.extremeBy('minBy', fn, new Extreme(-1), options);
  }

  async maxBy(fn: Function1<T, unknown>, options?: AsyncOptions): Promise<T> {
    return this.extremeBy('maxBy', fn, new Extreme(1), options);
  }

  async topBy(count: number, fn: Function1<T, unknown>, options?: AsyncOptions): Promise<MutableList<T>> {
    const ranking = new Ranking<T>(checkLimit(count), 1);
    const source = count === 0 ? noneOf(this.source) : this.source;
    await this.visitWithAnswers(fn, (each, key) => ranking.offer(each, key), options, source);
    return make.list(ranking.finish());
  }

  async getFirst(options?: AsyncOptions): Promise<T | undefined> {
    return this.detect(() => true, options);
  }

  detect<S extends T>(guard: TypeGuard<T, S>, options?: AsyncOptions): Promise<S | undefined>;
  detect<Own = unknown>(
    predicate: BooleanConstructor,
    options?: AsyncOptions,
  ): Promise<Truthy<T & NoInfer<Own>> | undefined>;
  detect(predicate: AsyncPredicate<T>, options?: AsyncOptions): Promise<T | undefined>;
  async detect(predicate: AsyncPredicate<T>, options?: AsyncOptions): Promise<T | undefined> {
    return orUndefined(await this.firstWhere(predicate, true, options));
  }

  async anySatisfy(predicate: AsyncPredicate<T>, options?: AsyncOptions): Promise<boolean> {
    return (await this.firstWhere(predicate, true, options)) !== ABSENT;
  }

  async allSatisfy(predicate: AsyncPredicate<T>, options?: AsyncOptions): Promise<boolean> {
    return (await this.firstWhere(predicate, false, options)) === ABSENT;
  }

  async noneSatisfy(predicate: AsyncPredicate<T>, options?: AsyncOptions): Promise<boolean> {
    return !(await this.anySatisfy(predicate, options));
  }

  /** Visits what comes out of `stages`, whose type is `V`, until `visitor` gives true. */
  private visit<V>(
    stages: readonly Stage<never, unknown>[],
    visitor: Predicate<V>,
    options: Options,
    source: AsyncSource<unknown> = this.source,
  ): Promise<void> {
    const staged = stages.reduce((upstream, stage) => new AsyncPipeline(upstream, stage), source);
    // The caller names the type that its last stage gives.
    return traverse(staged as AsyncSource<V>, visitor, endingOf(options));
  }

  private visitAll<V>(
    stages: readonly Stage<never, unknown>[],
    procedure: (each: V) => void,
    options: Options,
    source?: AsyncSource<T>,
  ): Promise<void> {
    return this.visit(stages, visiting(procedure), options, source);
  }

  /** Gives `procedure` each element with the awaited result of `fn` for it. */
  private visitWithAnswers<A>(
    fn: Function1<T, A>,
    procedure: (each: T, answer: Awaited<A>) => void,
    options: Options,
    source?: AsyncSource<T>,
  ): Promise<void> {
    let latest: Awaited<A>;
    return this.visitAll(
      [asking(fn, (answer) => (latest = answer))],
      (each: T) => procedure(each, latest),
      options,
      source,
    );
  }

  private async tally<V>(
    stages: readonly Stage<T, unknown>[],
    options: Options,
    source?: AsyncSource<T>,
  ): Promise<MutableBag<V>> {
    const tally = new Tally<V>();
    await this.visitAll(stages, (each: V) => tally.adjust(each, 1), options, source);
    return make.bag(tally);
  }

  private async extremeBy(
    operation: string,
    fn: Function1<T, unknown>,
    extreme: Extreme<T>,
    options: Options,
  ): Promise<T> {
    await this.visitWithAnswers(fn, (each, key) => extreme.offer(each, key), options);
    if (extreme.element === ABSENT) throw new NoSuchElementError(`${operation} needs an element, but there are none`);
    return extreme.element;
  }

  private async firstWhere(predicate: AsyncPredicate<T>, wanted: boolean, options: Options): Promise<T | Absent> {
    let found: T | Absent = ABSENT;
    const keep = (each: T): true => {
      found = each;
      return true;
    };
    await this.visit([selectingAwaited(predicate, wanted)], keep, options);
    return found;
  }
}
