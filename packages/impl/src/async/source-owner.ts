import { onAbort } from '../support/abort-signals.js';
import { isThenable } from '../support/callbacks.js';
import type { AsyncSource, Failure, Unwatch } from './feed.js';
import type { Ending } from './options.js';

/** An async generator takes about three turns to pass on an element or a `return`, and several may be nested. */
const BRIEF_TURNS = 100;

/**
 * Calls `action`, and waits for its promise for some turns of the microtask queue. That is enough unless it is waiting for
 * the outside world, which may never answer. Its errors are ignored.
 */
export async function briefly(action: () => unknown): Promise<void> {
  let isSettled = false;
  const note = (): boolean => (isSettled = true);
  new Promise((resolve) => resolve(action())).then(note, note);
  for (let turn = 0; turn < BRIEF_TURNS && !isSettled; turn++) await undefined;
}

/**
 * Owns the sources and signals of one traversal. It has them all watched from the start, whether or not the chain reaches
 * them, and keeps track of the sources that are closing. As with `for await`, the traversal ends after they have closed.
 */
export class SourceOwner {
  private abortion: Failure | undefined = undefined;
  /** The first error that closing a source gave. */
  private failure: Failure | undefined = undefined;
  private closingCount: number = 0;
  private readonly waiting: Set<() => void> = new Set();
  /** The promises of the callbacks that are running, if the end must wait for them. */
  private running: Set<Promise<unknown>> | undefined = undefined;

  /** `onAborted` must close the chain. It can be called at any time, even during a poll. */
  constructor(private readonly onAborted: () => void) {}

  get isAborted(): boolean {
    return this.abortion !== undefined;
  }

  /** Watches every link that leads to `chain`, until the result is called. */
  watch(chain: AsyncSource<unknown>): Unwatch | undefined {
    if (chain.inputs === undefined) return chain.watch?.(this);
    const unwatches: (Unwatch | undefined)[] = [];
    // A Set's loop also visits what is added during it. So this needs no stack, and visits a shared link once.
    const links = new Set([chain]);
    for (const link of links) {
      unwatches.push(link.watch?.(this));
      link.inputs?.forEach((input) => links.add(input));
    }
    return () => unwatches.splice(0).forEach((unwatch) => unwatch?.());
  }

  /** Applies a call's options to the traversal. A signal that has been aborted already aborts it now. */
  obey({ signal, settle }: Ending): Unwatch | undefined {
    if (settle) this.running ??= new Set();
    if (signal === undefined) return undefined;
    const abort = (): void => {
      if (this.isAborted) return;
      this.abortion = { error: signal.reason };
      this.onAborted();
      this.wakeAll();
    };
    return signal.aborted ? void abort() : onAbort(signal, abort);
  }

  /** Every promise that a callback gives passes through here. Use the result: a lazy thenable would start twice. */
  track<A>(answer: PromiseLike<A>): Promise<A> {
    const promise = Promise.resolve(answer);
    const { running } = this;
    if (running === undefined) return promise;
    const forget = (): boolean => running.delete(promise);
    running.add(promise);
    promise.then(forget, forget);
    return promise;
  }

  /** Calls `close`, and keeps track of the promise that it may give. */
  run(close: () => unknown): void {
    try {
      const closing = close();
      if (!isThenable(closing)) return;
      this.closingCount++;
      Promise.resolve(closing).then(
        () => this.noteClosed(undefined),
        (error) => this.noteClosed({ error }),
      );
    } catch (error) {
      this.failure ??= { error };
    }
  }

  /** Whether no source is still closing. If one is, `wake` is called later. It throws if closing one has failed. */
  hasClosedAll(wake: () => void): boolean {
    if (this.closingCount > 0) {
      this.waiting.add(wake);
      return false;
    }
    if (this.failure !== undefined) throw this.failure.error;
    return true;
  }

  /**
   * Waits for the running callbacks if asked to, and for the sources to close unless aborted. Then it throws the abort's
   * reason, `failure` or an error in closing.
   */
  async finish(failure: Failure | undefined): Promise<void> {
    let first: Failure | undefined;
    if (this.running !== undefined) {
      // An abort cannot cut this wait short, so it has no reason to hide an earlier failure.
      first = this.abortion ?? failure;
      // A callback that has just ended the chain has not given its promise yet.
      await undefined;
      await Promise.allSettled(this.running);
    }
    if (this.closingCount > 0 && !this.isAborted) await new Promise<void>((resolve) => this.waiting.add(resolve));
    first ??= this.abortion ?? failure ?? this.failure;
    if (first !== undefined) throw first.error;
  }

  private noteClosed(failure: Failure | undefined): void {
    this.failure ??= failure;
    if (--this.closingCount === 0) this.wakeAll();
  }

  private wakeAll(): void {
    const wakes = [...this.waiting];
    this.waiting.clear();
    for (const wake of wakes) wake();
  }
}
