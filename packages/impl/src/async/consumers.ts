// The two ends that a chain can have: a terminal call, which polls as fast as it can, and an async iterator.
import type { CancelSignal } from '@rich-collections/api';
import { onAbort } from '../support/abort-signals.js';
import { stepOf } from '../support/iterators.js';
import type { Visitor } from '../support/traversal.js';
import { Cleanup, type Failure } from './cleanup.js';
import { ENDED, WAITING, type AsyncSource, type Cursor } from './cursor.js';

/** Visits the elements in order, until `visit` gives true. */
export async function traverse<T>(
  source: AsyncSource<T>,
  visit: Visitor<T>,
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

type Step<T> = IteratorResult<T, undefined>;

/** Polls only while a call of `next` is unanswered. Calls that overlap are answered in order. */
export class ChainIterator<T> implements AsyncIterableIterator<T> {
  readonly #cleanup: Cleanup = new Cleanup();
  readonly #cursor: Cursor<T>;
  readonly #requests: ((step: Step<T> | Promise<Step<T>>) => void)[] = [];
  /** Once the traversal is over, this gives the last step after the sources have been closed. It never rejects. */
  #ending: Promise<Step<T>> | undefined = undefined;

  constructor(source: AsyncSource<T>) {
    this.#cursor = source.open(() => this.#advance(), this.#cleanup);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Step<T>> {
    return (
      this.#ending ??
      new Promise((resolve) => {
        if (this.#requests.push(resolve) === 1) this.#advance();
      })
    );
  }

  return(): Promise<Step<T>> {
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
  #end(failure: Failure | undefined): Promise<Step<T>> {
    this.#cursor.close();
    const done = (): Step<T> => stepOf<T>(undefined, true);
    const outcome = this.#cleanup.finish(failure).then(done);
    const ending = (this.#ending = outcome.catch(done));
    for (const resolve of this.#requests.splice(0)) resolve(ending);
    return outcome;
  }
}
