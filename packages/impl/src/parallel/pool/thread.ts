import { IllegalStateError } from '@rich-collections/api';
import { showText } from '../../support/show.js';
import { textOf } from '../../text/join.js';
import { ENDING_OUTSIDE_BATCH, RECEIVED } from '../protocol/notices.js';

/** A worker that has not received its task after this many seconds is blocked by what an earlier task left running. */
const BLOCKED_AFTER_SECONDS = 3;

/** What a platform provides: a running worker, which is given one task at a time. */
export interface Connection {
  /** Gives the worker's reply. It rejects with the cause if the worker dies, or has died. */
  send(task: unknown): Promise<unknown>;
  /** Ends the worker, whatever it is doing. It never rejects. */
  terminate(): Promise<void>;
}

/** Starts a worker, and passes its notices to `onNotice`. */
export type Connect = (onNotice: (notice: unknown) => void) => Connection;

/** What `Thread.run` gives for a task that was lost through no fault of its own, and should run on another thread. */
export const RETRY: unique symbol = Symbol('retry');

function couldNotStart(cause: unknown): IllegalStateError {
  return new IllegalStateError(`A worker thread could not start (${showText(textOf(cause), 400)})`, { cause });
}

function died(cause: unknown): IllegalStateError {
  return new IllegalStateError(
    `A worker thread died during a parallel job (${showText(textOf(cause), 400)}): check that no callback calls process.exit ` +
      'or close, or runs out of memory. The pool can run the next job',
    { cause },
  );
}

/** One worker of a pool, started by its first task. It must not be used again once a task has not got its reply. */
export class Thread {
  #connection: Connection | undefined;
  /** Tasks are counted, because a notice may arrive after the reply to its task. */
  #sent: number = 0;
  #received: number = 0;
  #endedOutsideBatch: boolean = false;
  #interrupt: ((cause: unknown) => void) | undefined;
  #ending: Promise<void> | undefined;

  constructor(private readonly connect: Connect) {}

  /**
   * Gives the reply to `task`, or `RETRY`. A thread's first task is never retried, so retrying comes to an end.
   * @throws IllegalStateError if the worker cannot start, or dies.
   */
  async run(task: unknown): Promise<unknown> {
    const isFirst = this.#sent++ === 0;
    const watch = isFirst ? undefined : this.#watchForBlocking();
    try {
      const connection = (this.#connection ??= this.connect((notice) => this.#note(notice)));
      return await new Promise((resolve, reject) => {
        this.#interrupt = reject;
        connection.send(task).then(resolve, reject);
      });
    } catch (cause) {
      if (!isFirst && (this.#isAwaitingReceipt() || this.#endedOutsideBatch)) return RETRY;
      throw isFirst && this.#received === 0 ? couldNotStart(cause) : died(cause);
    } finally {
      this.#interrupt = undefined;
      clearInterval(watch);
    }
  }

  /** Ends the worker. A call of `run` that is under way settles at once. */
  async terminate(): Promise<void> {
    this.#interrupt?.('it was stopped');
    await (this.#ending ??= this.#connection?.terminate());
  }

  #note(notice: unknown): void {
    if (notice === RECEIVED) this.#received++;
    if (notice === ENDING_OUTSIDE_BATCH) this.#endedOutsideBatch = true;
  }

  /** A user's own `workerFile` may send no notices at all, and its silence then means nothing. */
  #isAwaitingReceipt(): boolean {
    return this.#received > 0 && this.#received < this.#sent;
  }

  /** It counts ticks, since one long timer would fire before the notice is read if this thread were the busy one. */
  #watchForBlocking(): ReturnType<typeof setInterval> {
    let seconds = 0;
    return setInterval(() => {
      if (++seconds >= BLOCKED_AFTER_SECONDS && this.#isAwaitingReceipt()) this.#interrupt?.('it is blocked');
    }, 1000);
  }
}
