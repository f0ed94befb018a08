import type { ParallelIterable } from './parallel-iterable.js';

/**
 * Runs the work of `asParallel`. `WorkerPool` is an executor; to run batches somewhere else, extend `BatchExecutor`
 * from the `executor` entry point.
 */
export interface ParallelExecutor {
  /**
   * A parallel view of any iterable, read `batchSize` elements at a time. O(1).
   * @throws IllegalArgumentError if `source` is not iterable, or `batchSize` is given and not a positive integer.
   */
  parallelize<T>(source: Iterable<T>, batchSize?: number): ParallelIterable<T>;
}

/** Starting a parallel chain from a list or set. */
export interface ParallelSourceOps<T> {
  /**
   * A live view whose operations run on the threads of `executor`, `batchSize` elements at a time. Without a batch
   * size, each thread gets several batches. O(1).
   * @throws IllegalArgumentError if `executor` is not a `ParallelExecutor`, or `batchSize` is not a positive integer.
   * @example await numbers.asParallel(pool).select((n) => n % 2 === 0).toList();
   */
  asParallel(executor: ParallelExecutor, batchSize?: number): ParallelIterable<T>;
}

/** The part of an `AbortSignal` that a parallel job or an asynchronous chain uses. */
export interface CancelSignal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** The optional last argument of every terminal call of a {@link ParallelIterable}. */
export interface ParallelOptions {
  /** Aborting it rejects the call with the signal's reason, and stops the batches that are running. */
  readonly signal?: CancelSignal | undefined;
  /**
   * Called on the calling thread after each batch, with how many of the source's elements are done. `total` is
   * undefined for a source that does not know its size. If it throws, the call rejects.
   */
  readonly onProgress?: ((done: number, total: number | undefined) => void) | undefined;
}
