import type { ParallelExecutor, ParallelIterable } from '@rich-collections/api';
import '../../collections/wiring.js';
import { checkIterable, illegal } from '../../support/checks.js';
import type { JobHost } from './job.js';
import { ParallelChain } from './parallel-chain.js';

export function checkPositive(count: number, what: string): number {
  if (!Number.isSafeInteger(count) || count < 1) throw illegal(`a positive integer as ${what}`, count);
  return count;
}

/**
 * Everything of an executor but the threads. A subclass says how many it has, and carries each task to `runBatch` on
 * one of them and the reply back. Both are plain data, fit for `postMessage`.
 *
 * @example
 * class InProcess extends BatchExecutor {
 *   readonly threads = 1;
 *   protected execute(task: unknown) {
 *     return runBatch(task);
 *   }
 * }
 */
export abstract class BatchExecutor implements ParallelExecutor {
  /** How many tasks can run at once. A job has up to four times as many in flight. */
  abstract readonly threads: number;

  parallelize<T>(source: Iterable<T>, batchSize?: number): ParallelIterable<T> {
    checkIterable(source);
    if (batchSize !== undefined) checkPositive(batchSize, 'the batch size');
    const host: JobHost = {
      threads: checkPositive(this.threads, 'the number of threads'),
      execute: (task, signal) => this.execute(task, signal),
      supervise: (job) => this.supervise(job),
    };
    return new ParallelChain({ host, source, batchSize });
  }

  /**
   * Gives what `runBatch(task)` gives, or rejects if the thread is lost. Once `signal` is aborted nobody needs the
   * reply, and the task may be dropped or stopped.
   */
  protected abstract execute(task: unknown, signal: AbortSignal): Promise<unknown>;

  /** Runs one terminal call. Override it to refuse calls, or to know when they have ended. */
  protected supervise<R>(job: () => Promise<R>): Promise<R> {
    return job();
  }
}
