import { isThenable } from '../support/callbacks.js';

/** An async generator takes about three turns to pass on an element or a `return`, and several may be nested. */
const BRIEF_TURNS = 100;

/** What was thrown, in a box, since that may be `undefined`. */
export interface Failure {
  readonly error: unknown;
}

/** The sources of one traversal that are being closed. As with `for await`, the traversal ends after they have. */
export class Cleanup {
  /** The first error that closing a source gave. */
  private failure: Failure | undefined = undefined;
  private underWay: number = 0;
  private readonly waiting: Set<() => void> = new Set();

  /** Calls `close`, and keeps track of the promise that it may give. */
  run(close: () => unknown): void {
    try {
      const closing = close();
      if (!isThenable(closing)) return;
      this.underWay++;
      Promise.resolve(closing).then(
        () => this.noteClosed(undefined),
        (error) => this.noteClosed({ error }),
      );
    } catch (error) {
      this.failure ??= { error };
    }
  }

  /**
   * Like `run`, for a source that may never answer. It is given some turns of the microtask queue, which is enough
   * unless it is waiting for the outside world. After that it closes unobserved, so its errors are never reported.
   */
  runBriefly(close: () => unknown): void {
    this.run(async () => {
      let isClosed = false;
      const note = (): boolean => (isClosed = true);
      new Promise((resolve) => resolve(close())).then(note, note);
      for (let turn = 0; turn < BRIEF_TURNS && !isClosed; turn++) await undefined;
    });
  }

  /** Whether all have closed. If not, `wake` is called when they have. It throws if closing one has failed. */
  isDone(wake: () => void): boolean {
    if (this.underWay > 0) {
      this.waiting.add(wake);
      return false;
    }
    if (this.failure !== undefined) throw this.failure.error;
    return true;
  }

  /** Waits for the sources, and then throws `failure` or, without one, any error from closing them. */
  async finish(failure: Failure | undefined): Promise<void> {
    if (this.underWay > 0) await new Promise<void>((resolve) => this.waiting.add(resolve));
    const first = failure ?? this.failure;
    if (first !== undefined) throw first.error;
  }

  private noteClosed(failure: Failure | undefined): void {
    this.failure ??= failure;
    if (--this.underWay > 0) return;
    const wakes = [...this.waiting];
    this.waiting.clear();
    for (const wake of wakes) wake();
  }
}
