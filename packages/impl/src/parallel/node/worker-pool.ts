import { IllegalStateError } from '@rich-collections/api';
import { availableParallelism } from 'node:os';
import { isAbsolute } from 'node:path';
import { illegal } from '../../support/checks.js';
import { BatchExecutor, checkPositive } from '../caller/batch-executor.js';
import { ThreadGroup } from './thread-group.js';

/** How a {@link WorkerPool} is set up. */
export interface WorkerPoolOptions {
  /** How many threads to run; one for each core unless given. */
  readonly threads?: number | undefined;
  /** The absolute path of the package's `parallel-worker.cjs`, for a program whose bundler has moved the pool away from it. */
  readonly workerFile?: string | undefined;
}

/** How a {@link WorkerPool} is shut down. */
export interface ShutdownOptions {
  /** Rejects the jobs that are under way, instead of waiting for them. */
  readonly force?: boolean | undefined;
}

function shutDown(): IllegalStateError {
  return new IllegalStateError(
    'This WorkerPool has been shut down: await its jobs before shutdown(), or make a new pool',
  );
}

/**
 * Node's worker threads as an executor for `asParallel`. The threads start on first use and serve any number of jobs,
 * first come, first served. A thread that dies is replaced. An idle pool does not keep the process alive.
 *
 * @example
 * const pool = new WorkerPool({ threads: 2 });
 * await Interval.oneTo(9).asParallel(pool).select((n) => n % 2 === 0).toList(); // [2, 4, 6, 8]
 * await pool.shutdown();
 */
export class WorkerPool extends BatchExecutor {
  readonly threads: number;
  readonly #workerFile: string | undefined;
  readonly #jobs: Set<Promise<unknown>> = new Set();
  #group: ThreadGroup | undefined;
  #state: 'open' | 'draining' | 'stopped' = 'open';

  /** @throws IllegalArgumentError if `threads` is not a positive integer, or `workerFile` not an absolute path. */
  constructor(options: WorkerPoolOptions = {}) {
    super();
    if (typeof options !== 'object' || options === null) throw illegal('options such as { threads: 2 }', options);
    const { threads = availableParallelism(), workerFile } = options;
    if (workerFile !== undefined && !(typeof workerFile === 'string' && isAbsolute(workerFile))) {
      throw illegal('an absolute path as workerFile', workerFile);
    }
    this.threads = checkPositive(threads, 'the number of threads');
    this.#workerFile = workerFile;
  }

  /** Whether `shutdown` has been called. */
  get isShutdown(): boolean {
    return this.#state !== 'open';
  }

  /**
   * Refuses new jobs with `IllegalStateError`, waits for those under way, and ends the threads. It can be called
   * again, with `force` too.
   */
  async shutdown(options: ShutdownOptions = {}): Promise<void> {
    if (typeof options !== 'object' || options === null) throw illegal('options such as { force: true }', options);
    if (this.#state === 'open') this.#state = 'draining';
    if (!options.force) await Promise.allSettled(this.#jobs);
    this.#state = 'stopped';
    await this.#group?.stop(shutDown());
  }

  /** The same as `shutdown()`, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.shutdown();
  }

  protected override async supervise<R>(job: () => Promise<R>): Promise<R> {
    if (this.isShutdown) throw shutDown();
    const running = job();
    this.#jobs.add(running);
    try {
      return await running;
    } finally {
      this.#jobs.delete(running);
    }
  }

  protected async execute(task: unknown, signal: AbortSignal): Promise<unknown> {
    if (this.#state === 'stopped') throw shutDown();
    return (this.#group ??= new ThreadGroup(this.threads, this.#workerFile)).run(task, signal);
  }
}
