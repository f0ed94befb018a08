// Parallel iteration without the threads, for building an executor. It uses nothing of Node's.
export { BatchExecutor } from '../caller/batch-executor.js';
export { workerFunction } from '../callbacks/worker-function.js';
export { runBatch } from '../worker/run-task.js';
