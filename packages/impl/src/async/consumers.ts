// The two ends that a chain can have: a terminal call, which polls as fast as it can, and an async iterator.
import type { CancelSignal, Predicate } from '@rich-collections/api';
import { onAbort } from '../support/abort-signals.js';
import { stepOf } from '../traversal/iterators.js';
import { Cleanup, type Failure } from './cleanup.js';
import { ENDED, WAITING, type AsyncSource, type Cursor } from './cursor.js';

/** Visits the elements in order, until `visit` gives true. */
export async function traverse<T>(
  source: AsyncSource<T>,
  visit: Predicate<T>,
  signal: CancelSignal | undefined,
): Promise<void> {
  if (signal?.aborted) throw signal.reason;
  let stopListening: (() => void) | undefined;
  const traversal = new Promise<void>((resolve, reject) => {
    const cleanup = new Cleanup();
    const cursor = source.open(advance, cleanup);
    let isOver = false;

    function end(failure: Failure | undefined): void {
      isOver = true;
      cursor.close();
      cleanup.finish(failure).then(resolve, reject);
    }

    function advance(): void {
      try {
        while (!isOver) {
          const each = cursor.poll();
          if (isOver || each === WAITING) return;
          if (each === ENDED || visit(each)) end(undefined);
        }
      } catch (error) {
        end({ error });
      }
    }

    if (signal !== undefined) {
      stopListening = onAbort(signal, () => {
        reject(signal.reason);
        end(undefined);
      });
    }
    advance();
  });
  try {
    await traversal;
  } finally {
    stopListening?.();
  }
}

type StageStep<T> = IteratorResult<T, undefined>;

/** Polls only while a call of `next` is unanswered. Calls that overlap are answered in order. */
export class ChainIterator<T> implements AsyncIterableIterator<T> {
  readonly #cleanup: Cleanup = new Cleanup();
  readonly #cursor: Cursor<T>;
  readonly #requests: ((step: StageStep<T> | Promise<StageStep<T>>) => void)[] = [];
  /** Once the traversal is over, this gives the last step after the sources have been closed. It never rejects. */
  #ending: Promise<StageStep<T>> | undefined = undefined;

  constructor(source: AsyncSource<T>) {
    this.#cursor = source.open(() => this.#advance(), this.#cleanup);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<StageStep<T>> {
    return (
      this.#ending ??
      new Promise((resolve) => {
        if (this.#requests.push(resolve) === 1) this.#advance();
      })
    );
  }

  return(): Promise<StageStep<T>> {
    return this.#ending ?? this.#end(undefined);
  }

  #advance(): void {
    const requests = this.#requests;
    while (requests.length > 0) {
      let failure: Failure | undefined;
      try {
        const each = this.#cursor.poll();
        if (each === WAITING) return;
        if (each !== ENDED) {
          requests.shift()?.(stepOf(each, false));
          continue;
        }
      } catch (error) {
        failure = { error };
      }
      // There is no request left if a callback has called `return` meanwhile.
      requests.shift()?.(this.#end(failure));
    }
  }

  /** Its result alone reports a failure: all other requests just learn of the end. */
  #end(failure: Failure | undefined): Promise<StageStep<T>> {
    this.#cursor.close();
    const done = (): StageStep<T> => stepOf<T>(undefined, true);
    const outcome = this.#cleanup.finish(failure).then(done);
    const ending = (this.#ending = outcome.catch(done));
    for (const resolve of this.#requests.splice(0)) resolve(ending);
    return outcome;
  }
}
