// The start of a chain: cursors over a user's iterable or async iterable. An element that is a promise is awaited.
import type { AnyIterable } from '@rich-collections/api';
import { abandon, isThenable } from '../support/callbacks.js';
import { illegal, isAsyncIterable } from '../support/checks.js';
import { traversedAlready } from '../traversal/sources.js';
import type { Cleanup, Failure } from './cleanup.js';
import { ENDED, PromisePoller, WAITING, type AsyncSource, type Cursor, type Polled, type Wake } from './cursor.js';
import { closeStream, isNodeStream, isWebStream, readWebStream } from './streams.js';

function checkStep<T>(step: IteratorResult<T>): IteratorResult<T> {
  if (typeof step !== 'object' || step === null) throw illegal('next() to give { done, value }', step);
  return step;
}

/** An iterable as a source, which throws rather than seem empty when a one-shot iterable is traversed again. */
class IterableSource<T> implements AsyncSource<T> {
  readonly depth: number = 0;
  private previous: object | undefined = undefined;

  constructor(readonly values: Iterable<T>) {}

  open(wake: Wake, cleanup: Cleanup): Cursor<T> {
    return new IteratorCursor(this, wake, cleanup);
  }

  iterate(): Iterator<T> {
    const iterator = this.values[Symbol.iterator]();
    if (iterator === this.previous) throw traversedAlready();
    return (this.previous = iterator);
  }
}

class IteratorCursor<T> implements Cursor<T> {
  private iterator: Iterator<T> | undefined = undefined;
  /** False while `next` runs, and for good once it has thrown or reported the end. */
  private canReturn: boolean = false;
  private isClosed: boolean = false;
  private element: PromisePoller<T> | undefined = undefined;

  constructor(
    private readonly source: IterableSource<T>,
    private readonly wake: Wake,
    private readonly cleanup: Cleanup,
  ) {}

  poll(): Polled<T> {
    if (this.isClosed) return ENDED;
    if (this.element?.isActive) return this.element.poll();
    this.canReturn = false;
    const step = checkStep((this.iterator ??= this.source.iterate()).next());
    if (step.done) return ENDED;
    this.canReturn = true;
    // The iterator itself may have aborted the traversal, and a running generator cannot be closed.
    if (this.isClosed) this.close();
    const { value } = step;
    // The chain's element type is that of the promise's value.
    return isThenable(value) ? this.watch(value as PromiseLike<T>) : value;
  }

  close(): void {
    this.isClosed = true;
    if (!this.canReturn) return;
    this.canReturn = false;
    this.cleanup.run(() => this.iterator?.return?.());
  }

  private watch(promise: PromiseLike<T>): Polled<T> {
    const { values } = this.source;
    // The later promises of an array are running already, and may reject before their turn.
    if (this.element === undefined && Array.isArray(values)) values.filter(isThenable).forEach(abandon);
    return (this.element ??= new PromisePoller(this.wake)).watch(promise);
  }
}

/** The same for an async iterable or a stream. */
class AsyncIterableSource<T> implements AsyncSource<T> {
  readonly depth: number = 0;
  private previous: object | undefined = undefined;

  constructor(readonly values: AsyncIterable<T>) {}

  open(wake: Wake, cleanup: Cleanup): Cursor<T> {
    return new AsyncIteratorCursor(this, wake, cleanup);
  }

  iterate(): AsyncIterator<T> {
    const { values, previous } = this;
    if (previous !== undefined && (isWebStream(values) || isNodeStream(values))) throw traversedAlready();
    const iterator = isWebStream<T>(values) ? readWebStream(values) : values[Symbol.asyncIterator]();
    if (iterator === previous) throw traversedAlready();
    return (this.previous = iterator);
  }
}

class AsyncIteratorCursor<T> implements Cursor<T> {
  private iterator: AsyncIterator<T> | undefined = undefined;
  /** What has been read, until a poll takes it. */
  private arrived: Polled<T> = WAITING;
  private failure: Failure | undefined = undefined;
  /** Whether a poll has asked for an element that has not arrived yet. */
  private isWanted: boolean = false;
  private isLooping: boolean = false;
  /** Whether the iterator owes an answer to `next`. */
  private isReading: boolean = false;
  /** Whether the iterator has ended, failed or been closed. */
  private isFinished: boolean = false;

  constructor(
    private readonly source: AsyncIterableSource<T>,
    private readonly wake: Wake,
    private readonly cleanup: Cleanup,
  ) {}

  poll(): Polled<T> {
    const { arrived } = this;
    if (arrived !== WAITING) {
      this.arrived = WAITING;
      return arrived;
    }
    if (this.failure !== undefined) throw this.failure.error;
    if (this.isFinished) return ENDED;
    this.isWanted = true;
    if (!this.isLooping) this.startReading();
    return WAITING;
  }

  close(): void {
    if (this.isFinished) return;
    this.isFinished = true;
    const { iterator, source } = this;
    if (iterator !== undefined && !this.isReading) return this.cleanup.run(() => iterator.return?.());
    // A generator answers `return` only after the pending `next`, which a silent source may never answer.
    this.cleanup.runBriefly(() => iterator?.return?.());
    this.cleanup.runBriefly(() => closeStream(source.values));
  }

  private startReading(): void {
    this.isReading = true;
    try {
      this.iterator ??= this.source.iterate();
      void this.readWhileWanted(this.iterator, this.iterator.next());
    } catch (error) {
      this.isFinished = true;
      throw error;
    }
  }

  /** A consumer that keeps up asks for the next element during `wake`, so that an element costs one `await`. */
  private async readWhileWanted(iterator: AsyncIterator<T>, first: Promise<IteratorResult<T>>): Promise<void> {
    this.isLooping = true;
    try {
      for (let reading = first; ; reading = iterator.next()) {
        const step = checkStep(await reading);
        this.isReading = false;
        if (step.done) this.isFinished = true;
        else this.arrived = isThenable(step.value) ? await step.value : step.value;
        this.isWanted = false;
        this.wake();
        if (!this.isWanted || this.isFinished) break;
        this.isReading = true;
      }
    } catch (error) {
      // An iterator that has failed has cleaned up already. One that gave a rejected element has not.
      this.isFinished ||= this.isReading;
      this.failure = { error };
      this.wake();
    }
    this.isLooping = false;
  }
}

export const NO_ELEMENTS: AsyncSource<never> = { depth: 0, open: () => ({ poll: () => ENDED, close() {} }) };

/** The casts hold because the cursors await each element, and read a web stream through its reader. */
export function sourceOfIterable<T>(values: AnyIterable<T>): AsyncSource<Awaited<T>> {
  if (isAsyncIterable<T>(values) || (!Array.isArray(values) && isWebStream(values))) {
    return new AsyncIterableSource(values as AsyncIterable<Awaited<T>>);
  }
  if (typeof values?.[Symbol.iterator] !== 'function') throw illegal('an iterable or an async iterable', values);
  return new IterableSource(values as Iterable<Awaited<T>>);
}
