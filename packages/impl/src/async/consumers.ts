// The two ends that a chain can have: a terminal call, which polls as fast as it can, and an async iterator.
import type { Predicate } from '@rich-collections/api';
import { ENDED, WAITING, type AsyncSource, type Failure, type Feed, type Unwatch } from './feed.js';
import type { Ending } from './options.js';
import { briefly, SourceOwner } from './source-owner.js';

/** Visits the elements in order, until `visit` gives true. */
export async function traverse<T>(source: AsyncSource<T>, visit: Predicate<T>, ending: Ending = {}): Promise<void> {
  const unwatches: (Unwatch | undefined)[] = [];
  const traversal = new Promise<void>((resolve, reject) => {
    const owner = new SourceOwner(end);
    const feed = source.open(advance, owner);
    let isOver = false;

    function end(failure?: Failure): void {
      if (isOver) return;
      isOver = true;
      feed.close();
      owner.finish(failure).then(resolve, reject);
    }

    function advance(): void {
      try {
        while (!isOver) {
          const each = feed.poll();
          if (isOver || each === WAITING) return;
          if (each === ENDED || visit(each)) end();
        }
      } catch (error) {
        end({ error });
      }
    }

    unwatches.push(owner.watch(source), owner.obey(ending));
    advance();
  });
  try {
    await traversal;
  } finally {
    for (const unwatch of unwatches) unwatch?.();
  }
}

type Step<T> = IteratorResult<T, undefined>;

const lastStep = (): Step<never> => ({ value: undefined, done: true });

/** Compilers fall back on the registered symbol where an engine lacks `await using`. */
const ASYNC_DISPOSE: symbol = Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');

/** Polls only while a call of `next` is unanswered. Calls that overlap are answered in order, as a generator's are. */
export class ChainIterator<T> implements AsyncIterableIterator<T> {
  readonly #owner: SourceOwner = new SourceOwner(() => this.#onAborted());
  readonly #feed: Feed<T>;
  readonly #unwatch: Unwatch | undefined;
  /** The unanswered calls of `next`, and the promise of the latest. */
  readonly #requests: ((step: Step<T> | Promise<Step<T>>) => void)[] = [];
  #latestRequest: Promise<Step<T>> | undefined = undefined;
  /** The answer to any further `next`, once `return` or `throw` has been called. It never rejects. */
  #stopped: Promise<Step<T>> | undefined = undefined;
  /** Once the chain has been closed, this gives the last step after its sources have too. It never rejects. */
  #closed: Promise<Step<T>> | undefined = undefined;

  constructor(source: AsyncSource<T>) {
    this.#feed = source.open(() => this.#advance(), this.#owner);
    this.#unwatch = this.#owner.watch(source);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Step<T>> {
    return (
      this.#stopped ??
      this.#closed ??
      (this.#latestRequest = new Promise((resolve) => {
        if (this.#requests.push(resolve) === 1) this.#advance();
      }))
    );
  }

  async return(value?: unknown): Promise<IteratorResult<T>> {
    await this.#stop(value === undefined);
    return { value: await value, done: true };
  }

  throw(error?: unknown): Promise<Step<T>> {
    return this.#stop(true).finally(() => Promise.reject(error));
  }

  async [ASYNC_DISPOSE](): Promise<void> {
    await this.return();
  }

  /**
   * Closes the chain once the earlier calls of `next` have been answered. Streams and observables cancel with `return()`
   * or `throw`, which must work while the source is silent, so a cancellation waits for those calls only briefly.
   */
  #stop(isCancellation: boolean): Promise<Step<T>> {
    // Whoever stops wants no more elements, so an abort is no failure to them.
    const close = (): Promise<Step<T>> => (this.#owner.isAborted ? this.#close().catch(lastStep) : this.#close());
    if (this.#requests.length === 0) return this.#stopped ?? close();
    // A callback may stop the chain during `next`, before that has stored its promise.
    const answered = (): Promise<unknown> => Promise.resolve().then(() => this.#latestRequest);
    const outcome = (isCancellation ? briefly(answered) : answered()).then(close, close);
    this.#stopped ??= outcome.catch(lastStep);
    return outcome;
  }

  #onAborted(): void {
    this.#feed.close();
    this.#requests.shift()?.(this.#close());
  }

  #advance(): void {
    const requests = this.#requests;
    while (requests.length > 0) {
      let failure: Failure | undefined;
      try {
        const each = this.#owner.isAborted ? ENDED : this.#feed.poll();
        if (each === WAITING) return;
        if (each !== ENDED) {
          requests.shift()?.({ value: each, done: false });
          continue;
        }
      } catch (error) {
        failure = { error };
      }
      // There is no request left if a callback has aborted the chain meanwhile.
      requests.shift()?.(this.#close(failure));
    }
  }

  /** Only the result of the first call reports a failure: all other requests just learn of the end. */
  #close(failure?: Failure): Promise<Step<T>> {
    if (this.#closed !== undefined) return this.#closed;
    this.#feed.close();
    const outcome = this.#owner.finish(failure).finally(this.#unwatch).then(lastStep);
    const closed = (this.#closed = outcome.catch(lastStep));
    for (const resolve of this.#requests.splice(0)) resolve(closed);
    return outcome;
  }
}
