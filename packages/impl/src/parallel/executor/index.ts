// Parallel iteration without the threads, for building an executor. It uses nothing of Node's.
import * as library from '../../index.js';
import type { Task } from '../protocol/messages.js';
import { runTask } from '../worker/run-task.js';

export { workerFunction } from '../callbacks/worker-function.js';
export { BatchExecutor } from '../caller/batch-executor.js';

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
