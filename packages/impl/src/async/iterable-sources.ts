// The start of a chain: feeds over a user's iterable or async iterable. An element that is a promise is awaited.
import type { AnyIterable } from '@rich-collections/api';
import { isThenable } from '../support/callbacks.js';
import { illegal, isAsyncIterable } from '../support/checks.js';
import { traversedAlready } from '../traversal/sources.js';
import {
  ENDED,
  PromisePoller,
  WAITING,
  type AsyncSource,
  type Failure,
  type Feed,
  type Polled,
  type Unwatch,
  type Wake,
} from './feed.js';
import { briefly, type SourceOwner } from './source-owner.js';
import { abandonPromisesIn } from './stored-promises.js';
import {
  closeStream,
  closingOf,
  historyOf,
  holdBack,
  isDirectory,
  isEmitter,
  isNodeStream,
  isStream,
  isWebStream,
  readWebStream,
} from './streams.js';

function checkStep<T>(step: IteratorResult<T>): IteratorResult<T> {
  if (typeof step !== 'object' || step === null) throw illegal('next() to give { done, value }', step);
  return step;
}

/** Whether `values` is its own iterator, as a generator object is. It may hold something open before it is read. */
function isIterator(values: unknown): boolean {
  return typeof Object(values).next === 'function' && typeof Object(values).return === 'function';
}

/** An iterable as a source, which throws rather than seem empty when a one-shot iterable is traversed again. */
class IterableSource<T> implements AsyncSource<T> {
  readonly depth: number = 0;
  isAtHand: boolean = false;
  private previous: object | undefined = undefined;

  constructor(private readonly values: Iterable<T>) {}

  watch(): undefined {
    this.isAtHand = abandonPromisesIn(this.values) === 0;
  }

  open(wake: Wake, owner: SourceOwner): Feed<T> {
    return new IteratorFeed(this, wake, owner);
  }

  iterate(): Iterator<T> {
    const iterator = this.values[Symbol.iterator]();
    if (iterator === this.previous) throw traversedAlready();
    return (this.previous = iterator);
  }

  /** Closes what is open though no traversal has read it. */
  closeUnread(): void {
    if (this.previous === undefined && isIterator(this.values)) this.iterate().return?.();
  }
}

class IteratorFeed<T> implements Feed<T> {
  private iterator: Iterator<T> | undefined = undefined;
  /** False while `next` runs, and for good once it has thrown or reported the end. */
  private canReturn: boolean = false;
  private isClosed: boolean = false;
  private element: PromisePoller<T> | undefined = undefined;

  constructor(
    private readonly source: IterableSource<T>,
    private readonly wake: Wake,
    private readonly owner: SourceOwner,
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
    return isThenable(value) ? (this.element ??= new PromisePoller(this.wake)).watch(value as PromiseLike<T>) : value;
  }

  close(): void {
    if (!this.isClosed && this.iterator === undefined) this.owner.run(() => this.source.closeUnread());
    this.isClosed = true;
    if (!this.canReturn) return;
    this.canReturn = false;
    this.owner.run(() => this.iterator?.return?.());
  }
}

/** The same for an async iterable or a stream. */
class AsyncIterableSource<T> implements AsyncSource<T> {
  readonly depth: number = 0;
  private previous: object | undefined = undefined;
  /** An iterator that was made before its traversal reached the source. */
  private early: AsyncIterator<T> | undefined = undefined;

  /** `isCallbackResult` tells that its code goes on with a callback's work, as a generator's body does. */
  constructor(
    readonly values: AsyncIterable<T>,
    readonly isCallbackResult: boolean,
  ) {}

  watch(): Unwatch | undefined {
    const { values } = this;
    if (!isEmitter(values)) return undefined;
    historyOf(values);
    if (isNodeStream(values)) return holdBack(values);
    // Any other emitter, such as readline's, drops what it emits until it has an iterator.
    this.early ??= values[Symbol.asyncIterator]();
    return undefined;
  }

  open(wake: Wake, owner: SourceOwner): Feed<T> {
    return new AsyncIteratorFeed(this, wake, owner);
  }

  iterate(): AsyncIterator<T> {
    const { values, previous, early } = this;
    this.early = undefined;
    if (previous === values || (previous !== undefined && isStream(values))) throw traversedAlready();
    const failure = isNodeStream(values) ? historyOf(values).failure : undefined;
    if (failure !== undefined) {
      void briefly(() => this.closeUnread());
      throw failure.error;
    }
    const iterator = early ?? (isWebStream<T>(values) ? readWebStream(values) : values[Symbol.asyncIterator]());
    if (iterator === previous) throw traversedAlready();
    return (this.previous = iterator);
  }

  /** Closes what is open though no traversal has read it: whatever leaving a `for await` over it would close. */
  closeUnread(): unknown {
    const { values } = this;
    if (this.previous !== undefined) return undefined;
    if (isStream(values) || isDirectory(values)) {
      this.previous = values;
      return isDirectory(values) ? values.close() : closeStream(values);
    }
    return isEmitter(values) || isIterator(values) ? this.iterate().return?.() : undefined;
  }
}

class AsyncIteratorFeed<T> implements Feed<T> {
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
    private readonly owner: SourceOwner,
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
    this.owner.run(() => this.closeSource());
  }

  /** Only an idle iterator's failure to close is reported. Any other is no fault of what the chain has read. */
  private async closeSource(): Promise<void> {
    const { iterator, source } = this;
    const { values } = source;
    const stop = (): unknown => {
      const stopping = iterator?.return?.();
      return source.isCallbackResult && isThenable(stopping) ? this.owner.track(stopping) : stopping;
    };
    if (iterator === undefined) await briefly(() => source.closeUnread());
    else if (!this.isReading) await stop();
    // A generator answers `return` only after the pending `next`, which a silent source may never answer.
    else await Promise.all([briefly(stop), briefly(() => closeStream(values))]);
    if (isNodeStream(values)) await closingOf(values);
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

/** The casts hold because the feeds await each element, and read a web stream through its reader. */
export function sourceOfIterable<T>(
  values: AnyIterable<T>,
  isCallbackResult: boolean = false,
): AsyncSource<Awaited<T>> {
  if (isAsyncIterable<T>(values) || (!Array.isArray(values) && isWebStream(values))) {
    return new AsyncIterableSource(values as AsyncIterable<Awaited<T>>, isCallbackResult);
  }
  if (typeof values?.[Symbol.iterator] !== 'function') throw illegal('an iterable or an async iterable', values);
  return new IterableSource(values as Iterable<Awaited<T>>);
}
