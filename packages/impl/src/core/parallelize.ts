import type { ParallelExecutor, ParallelIterable } from '@rich-collections/api';
import { illegal } from '../support/checks.js';

/** All of `asParallel` that the core holds. The executor checks the rest, and does the work. */
export function parallelize<T>(
  source: Iterable<T>,
  executor: ParallelExecutor,
  batchSize: number | undefined,
): ParallelIterable<T> {
  if (typeof executor?.parallelize !== 'function') throw illegal('an executor, such as a WorkerPool', executor);
  return executor.parallelize(source, batchSize);
}
