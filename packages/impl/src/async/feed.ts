/*
 * How elements move through an asynchronous chain. Nested async iterators would cost each element several promises for
 * each link. So the links are feeds, which are polled synchronously, and only what really is a promise is awaited:
 *
 * - `poll` gives the next element, ENDED or WAITING, or throws. It may be called again while it is waiting.
 * - A feed that gave WAITING calls its `wake` when it is worth polling again. It does so from the callback of a
 *   promise or a timer, never during a poll. A needless wake is harmless.
 * - A feed that gave ENDED has closed its sources, and is not polled again. One that threw must still be closed.
 * - `close` may be called at any time and more than once, even by a user's callback during a poll, as an abort does.
 *   From then on the feed starts no callback and reads no source. It closes its source even if it was never polled.
 */
import type { SourceOwner } from './source-owner.js';

export const WAITING: unique symbol = /* @__PURE__ */ Symbol('waiting');
export const ENDED: unique symbol = /* @__PURE__ */ Symbol('ended');

export type Waiting = typeof WAITING;
export type Polled<T> = T | Waiting | typeof ENDED;

/** What was thrown, in a box, since that may be `undefined`. */
export interface Failure {
  readonly error: unknown;
}

/** Undoes the `watch` of a source. It is called at most once. */
export type Unwatch = () => void;

/** Tells the consumer of a feed to poll it again. It never throws. */
export type Wake = () => void;

/** One traversal of an {@link AsyncSource}. */
export interface Feed<T> {
  poll(): Polled<T>;
  close(): void;
}

/** A link of a chain, with all that leads to it. */
export interface AsyncSource<T> {
  /** How many feeds nest in this one, at a few stack frames each. */
  readonly depth: number;
  /** The links that it reads from. The start of a chain has none. */
  readonly inputs?: readonly AsyncSource<unknown>[];
  /** Whether `watch` found all its elements stored and none of them a promise, so that nothing is open or running. */
  readonly isAtHand?: boolean;
  /** Guards against what can happen before this link is read, or if it never is: an error, lost data or an abort. */
  watch?(owner: SourceOwner): Unwatch | undefined;
  /**
   * Runs none of the user's code: that starts with the first poll. `keepsAll` tells that the consumer will read every
   * element and keep it, so that reading ahead wastes neither work nor memory.
   */
  open(wake: Wake, owner: SourceOwner, keepsAll?: boolean): Feed<T>;
}

/** Lets a feed poll the promises that it meets, one at a time. */
export class PromisePoller<T> {
  /** Whether there is a promise whose value has not been taken yet. */
  isActive: boolean = false;
  private value: T | Waiting = WAITING;
  private failure: Failure | undefined = undefined;

  constructor(private readonly wake: Wake) {}

  watch(promise: PromiseLike<T>): Waiting {
    this.isActive = true;
    Promise.resolve(promise).then(this.onValue, this.onError);
    return WAITING;
  }

  poll(): T | Waiting {
    if (this.failure !== undefined) throw this.failure.error;
    const { value } = this;
    this.isActive = value === WAITING;
    this.value = WAITING;
    return value;
  }

  private readonly onValue = (value: T): void => {
    this.value = value;
    this.wake();
  };

  private readonly onError = (error: unknown): void => {
    this.failure = { error };
    this.wake();
  };
}
