import {
  IllegalArgumentError,
  type AnyIterable,
  type AsyncLazyIterable,
  type AsyncPredicate,
  type Awaitable,
  type ChunkOptions,
  type ConcurrencyOptions,
  type BooleanLike,
  type Function1,
  type Function2,
  type HashingStrategy,
  type JoinKey,
  type MutableList,
  type Pair,
  type Truthy,
  type TypeGuard,
} from '@rich-collections/api';
import { make } from '../core/makers.js';
import { newKeyTable } from '../storage/hash/keys.js';
import { accepts, identity, isNotNull } from '../support/callbacks.js';
import { checkFunction, checkLimit, checkOneIterable, checkPositiveInteger, checkStrategy } from '../support/checks.js';
import { factsOf } from '../support/kinds.js';
import { INSPECT } from '../text/inspection.js';
import {
  chunkingWhile,
  collecting,
  collectingWithIndex,
  distinguishing,
  droppingLast,
  END,
  slicing,
  takingWhile,
  windowing,
  type Stage,
} from '../traversal/stages.js';
import { pair } from '../values/tuple.js';
import { AsyncPipeline, type StageOptions } from './async-pipeline.js';
import { asking, awaiting, droppingWhileAwaited, scanningAwaited, selectingAwaited } from './async-stages.js';
import { AsyncTerminals } from './async-terminals.js';
import { chunked } from './chunks.js';
import { AsyncConcatenation, inStep, noneOf } from './combined-sources.js';
import { concurrently, isSerial } from './concurrency.js';
import { ChainIterator, traverse } from './consumers.js';
import { ENDED, type AsyncSource } from './feed.js';
import { sourceOfIterable } from './iterable-sources.js';
import { joined } from './join.js';
import { concurrencyOf, maxWaitOf, type Concurrency } from './options.js';

/** A deeper chain might overflow the call stack inside a promise's callback, where no caller could catch it. */
const MAX_DEPTH = 1000;

/** The asynchronous lazy iterable. This layer has the deferred operations, each of which adds a link to the source. */
export class AsyncSequence<T> extends AsyncTerminals<T> implements AsyncLazyIterable<T> {
  constructor(source: AsyncSource<T>) {
    super(source);
    if (source.depth <= MAX_DEPTH) return;
    throw new IllegalArgumentError(
      `This asynchronous chain nests over ${MAX_DEPTH} deep: call toList() part of the way along it`,
    );
  }

  /** Any iterable as a source of its awaited elements. Another chain is polled directly, without an iterator. */
  static sourceOf<T>(values: AnyIterable<T>, isCallbackResult?: boolean): AsyncSource<Awaited<T>> {
    return values instanceof AsyncSequence ? values.source : sourceOfIterable(values, isCallbackResult);
  }

  get [Symbol.toStringTag](): string {
    return 'AsyncLazyIterable';
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return new ChainIterator(this.source);
  }

  /** @internal Printing must not run the callbacks, or spend the source. */
  [INSPECT](): string {
    return 'AsyncLazyIterable [ <not evaluated> ]';
  }

  select<S extends T>(guard: TypeGuard<T, S>, options?: ConcurrencyOptions): AsyncLazyIterable<S>;
  select<Own = unknown>(
    predicate: BooleanConstructor,
    options?: ConcurrencyOptions,
  ): AsyncLazyIterable<Truthy<T & NoInfer<Own>>>;
  select(predicate: AsyncPredicate<T>, options?: ConcurrencyOptions): AsyncLazyIterable<T>;
  select(predicate: AsyncPredicate<T>, options?: ConcurrencyOptions): AsyncLazyIterable<T> {
    return this.selected(predicate, true, concurrencyOf(options));
  }

  reject<S extends T>(guard: TypeGuard<T, S>, options?: ConcurrencyOptions): AsyncLazyIterable<Exclude<T, S>>;
  reject(predicate: AsyncPredicate<T>, options?: ConcurrencyOptions): AsyncLazyIterable<T>;
  reject(predicate: AsyncPredicate<T>, options?: ConcurrencyOptions): AsyncLazyIterable<T> {
    return this.selected(predicate, false, concurrencyOf(options));
  }

  collect<V>(fn: Function1<T, V>, options?: ConcurrencyOptions): AsyncLazyIterable<Awaited<V>> {
    return new AsyncSequence(this.collected(fn, concurrencyOf(options)));
  }

  collectNotNull<V>(fn: Function1<T, V>, options?: ConcurrencyOptions): AsyncLazyIterable<NonNullable<Awaited<V>>> {
    const results = this.collected(fn, concurrencyOf(options));
    // What is dropped takes no memory, so reading ahead is as cheap as for `collect`.
    return new AsyncSequence(new AsyncPipeline(results, selectingAwaited(isNotNull, true), { passesAll: true }));
  }

  collectIf<S extends T, V>(guard: TypeGuard<T, S>, fn: Function1<S, V>): AsyncLazyIterable<Awaited<V>>;
  collectIf<V, Own = unknown>(
    predicate: BooleanConstructor,
    fn: Function1<Truthy<T & NoInfer<Own>>, V>,
  ): AsyncLazyIterable<Awaited<V>>;
  collectIf<V>(predicate: AsyncPredicate<T>, fn: Function1<T, V>): AsyncLazyIterable<Awaited<V>>;
  collectIf<V>(predicate: AsyncPredicate<T>, fn: Function1<T, V>): AsyncLazyIterable<Awaited<V>> {
    return this.select(predicate).collect(fn);
  }

  flatCollect<V>(
    fn: Function1<T, Awaitable<AnyIterable<V>>>,
    options?: ConcurrencyOptions,
  ): AsyncLazyIterable<Awaited<V>> {
    const resultsOf = (values: AnyIterable<V>): AsyncSource<Awaited<V>> => AsyncSequence.sourceOf(values, true);
    const work = { fn: checkFunction(fn), resultsOf };
    return new AsyncSequence(concurrently<T, AnyIterable<V>, Awaited<V>>(this.source, work, concurrencyOf(options)));
  }

  tap(procedure: Function1<T, unknown>): AsyncLazyIterable<T> {
    return this.through(asking(procedure, identity), { passesAll: true });
  }

  take(count: number): AsyncLazyIterable<T> {
    return this.range(0, checkLimit(count));
  }

  drop(count: number): AsyncLazyIterable<T> {
    return this.range(checkLimit(count), Infinity);
  }

  dropLast(count: number): AsyncLazyIterable<T> {
    return this.through(droppingLast<T>(count));
  }

  takeWhile(predicate: AsyncPredicate<T>): AsyncLazyIterable<T> {
    return this.through(awaiting(predicate, takingWhile<T>));
  }

  dropWhile(predicate: AsyncPredicate<T>): AsyncLazyIterable<T> {
    return this.through(droppingWhileAwaited(predicate));
  }

  distinct(strategy?: HashingStrategy<T>): AsyncLazyIterable<T> {
    if (strategy !== undefined) checkStrategy(strategy);
    return this.through(distinguishing(() => newKeyTable(strategy), identity<T>));
  }

  distinctBy(fn: Function1<T, unknown>): AsyncLazyIterable<T> {
    return this.through(awaiting(fn, (keyFn: Function1<T, unknown>) => distinguishing(newKeyTable, keyFn)));
  }

  chunk(size: number, options?: ChunkOptions): AsyncLazyIterable<MutableList<T>> {
    checkPositiveInteger(size, 'a chunk size');
    return new AsyncSequence(chunked(this.source, size, maxWaitOf(options), make.list));
  }

  chunkWhile(predicate: Function2<T, T, Awaitable<BooleanLike>>): AsyncLazyIterable<MutableList<T>> {
    const marked = new AsyncConcatenation<unknown>(this.source, sourceOfIterable([END]));
    return new AsyncSequence(new AsyncPipeline(marked, chunkingWhile(predicate, make.list<T>), { passesAll: true }));
  }

  windows(size: number, step: number = 1): AsyncLazyIterable<MutableList<T>> {
    return this.through(windowing(size, step, make.list<T>));
  }

  scan<A>(initial: A, fn: Function2<A, T, Awaitable<A>>): AsyncLazyIterable<A> {
    return this.through(scanningAwaited(initial, fn));
  }

  zip<U>(other: AnyIterable<U>, ...extra: []): AsyncLazyIterable<Pair<T, Awaited<U>>> {
    checkOneIterable(other, extra);
    const others = AsyncSequence.sourceOf(other);
    // Whichever leads is asked once too often if the other is shorter, which is harmless for a stored collection.
    const isStored = Array.isArray(other) || factsOf(other)?.isStored === true;
    return new AsyncSequence(
      isStored ? inStep(others, this.source, (b, a) => pair(a, b)) : inStep(this.source, others, pair),
    );
  }

  zipWithIndex(): AsyncLazyIterable<Pair<T, number>> {
    return this.through(collectingWithIndex(pair<T, number>), { passesAll: true });
  }

  concatenate<U = T>(other: AnyIterable<U>, ...extra: []): AsyncLazyIterable<T | Awaited<U>> {
    checkOneIterable(other, extra);
    return new AsyncSequence(new AsyncConcatenation<T | Awaited<U>>(this.source, AsyncSequence.sourceOf(other)));
  }

  innerJoin<R, Key>(
    right: AnyIterable<R>,
    keyFn: Function1<T, Awaitable<Key>>,
    rightKeyFn: Function1<Awaited<R>, Awaitable<JoinKey<Key>>>,
  ): AsyncLazyIterable<Pair<T, Awaited<R>>> {
    return this.joinedTo<R, never>(right, keyFn, rightKeyFn, []);
  }

  leftJoin<R, Key>(
    right: AnyIterable<R>,
    keyFn: Function1<T, Awaitable<Key>>,
    rightKeyFn: Function1<Awaited<R>, Awaitable<JoinKey<Key>>>,
  ): AsyncLazyIterable<Pair<T, Awaited<R> | undefined>> {
    return this.joinedTo(right, keyFn, rightKeyFn, [undefined]);
  }

  pipe<C, R>(this: C, fn: Function1<C, R>): R {
    return checkFunction(fn)(this);
  }

  async forEach(procedure: Function1<T, unknown>, options?: ConcurrencyOptions): Promise<void> {
    // There are no results to keep in order, so a slow call need not hold back the others.
    const calls = this.collected(procedure, { ...concurrencyOf(options), isOrdered: false });
    return traverse(calls, () => false);
  }

  private selected(predicate: AsyncPredicate<T>, wanted: boolean, concurrency: Concurrency): AsyncLazyIterable<T> {
    checkFunction(predicate);
    if (isSerial(concurrency)) return this.through(selectingAwaited(predicate, wanted), concurrency);
    const resultOf = (answer: unknown, each: T): T | typeof ENDED => (accepts(answer) === wanted ? each : ENDED);
    return new AsyncSequence(concurrently<T, unknown, T>(this.source, { fn: predicate, resultOf }, concurrency));
  }

  private collected<V>(fn: Function1<T, V>, concurrency: Concurrency): AsyncSource<Awaited<V>> {
    checkFunction(fn);
    if (isSerial(concurrency)) return new AsyncPipeline(this.source, collecting(fn), concurrency);
    // Whatever `fn` gives is a value of the awaited type, or a promise of one.
    const work = { fn: fn as Function1<T, Awaitable<Awaited<V>>>, resultOf: identity<Awaited<V>> };
    return concurrently<T, Awaited<V>, Awaited<V>>(this.source, work, concurrency);
  }

  private joinedTo<R, Unmatched>(
    right: AnyIterable<R>,
    keyFn: Function1<T, unknown>,
    rightKeyFn: Function1<Awaited<R>, unknown>,
    unmatched: readonly Unmatched[],
  ): AsyncLazyIterable<Pair<T, Awaited<R> | Unmatched>> {
    const rights = AsyncSequence.sourceOf(right);
    const pairs = joined(this.source, rights, checkFunction(keyFn), checkFunction(rightKeyFn), unmatched);
    return new AsyncSequence(pairs).flatCollect(identity);
  }

  private range(from: number, to: number): AsyncLazyIterable<T> {
    return from === to ? new AsyncSequence(noneOf(this.source)) : this.through(slicing<T>(from, to));
  }

  private through<V>(stage: Stage<T, V>, options?: StageOptions): AsyncLazyIterable<V> {
    return new AsyncSequence(new AsyncPipeline<V>(this.source, stage, options));
  }
}
