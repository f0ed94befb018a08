export type * from '@rich-collections/api';
export { workerFunction } from '../callbacks/worker-function.js';
export type { ShutdownOptions } from '../pool/thread-pool.js';
export { ParallelIterate, type ParallelIterateOptions } from './parallel-iterate.js';
export { WorkerPool, type WorkerPoolOptions } from './worker-pool.js';
