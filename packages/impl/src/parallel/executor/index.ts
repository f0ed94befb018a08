// Parallel iteration without the threads, for building an executor. It uses nothing of Node's. It gives the
// package's exports to both halves of a job.
import type { ParallelExecutor, ParallelIterable } from '@rich-collections/api';
import '../../collections/wiring.js';
import { checkIterable } from '../../support/checks.js';
import type { JobHost } from '../caller/job.js';
import { checkPositive } from '../caller/options.js';
import { ParallelChain } from '../caller/parallel-chain.js';
import type { Task } from '../protocol/messages.js';
import { runTask } from '../worker/run-task.js';
import * as library from './library.js';

export type * from '@rich-collections/api';
export { workerFunction } from '../callbacks/worker-function.js';

/**
 * All of an executor but its threads. A subclass says how many it has, and carries each task to `runBatch` on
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
      library,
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

/**
 * The worker's half of an executor: does the `task` that `BatchExecutor.execute` was given, and gives the reply for
 * it. It evaluates the source of callbacks. It does not reject: a callback's error is part of the reply.
 *
 * @example
 * onmessage = async ({ data }) => postMessage(await runBatch(data));
 */
export function runBatch(task: unknown): Promise<unknown> {
  return runTask(task as Task, library); // An executor passes tasks on unread, so their type is not public.
}
