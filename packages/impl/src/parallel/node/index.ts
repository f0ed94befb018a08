export { workerFunction } from '../callbacks/worker-function.js';
export { ParallelIterate, type ParallelIterateOptions } from './parallel-iterate.js';
export { WorkerPool, type ShutdownOptions, type WorkerPoolOptions } from './worker-pool.js';
