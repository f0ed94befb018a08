import { availableParallelism } from 'node:os';
import { isAbsolute } from 'node:path';
import { illegal } from '../../support/checks.js';
import { checkPoolOptions, ThreadPool } from '../pool/thread-pool.js';
import { connectToThread } from './connection.js';
import { installedFiles } from './installed-files.js';

/** How a {@link WorkerPool} is set up. */
export interface WorkerPoolOptions {
  /** How many threads to run; one for each core unless given. */
  readonly threads?: number | undefined;
  /** The absolute path of the package's `parallel-worker.cjs`, for a program whose bundler has moved the pool away from it. */
  readonly workerFile?: string | undefined;
}

/**
 * Node's worker threads as an executor for `asParallel`. The threads start when needed and serve any number of jobs,
 * first come, first served. A thread that dies is replaced. An idle pool does not keep the process alive.
 *
 * @example
 * const pool = new WorkerPool({ threads: 2 });
 * await Interval.oneTo(9).asParallel(pool).select((n) => n % 2 === 0).toList(); // [2, 4, 6, 8]
 * await pool.shutdown();
 */
export class WorkerPool extends ThreadPool {
  /** @throws IllegalArgumentError if `threads` is not a positive integer, or `workerFile` not an absolute path. */
  constructor(options: WorkerPoolOptions = {}) {
    const { threads = availableParallelism(), workerFile } = checkPoolOptions(options);
    if (workerFile !== undefined && !(typeof workerFile === 'string' && isAbsolute(workerFile))) {
      throw illegal('an absolute path as workerFile', workerFile);
    }
    super('WorkerPool', threads, (onNotice) => connectToThread(installedFiles(workerFile), onNotice));
  }
}
