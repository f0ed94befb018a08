export type * from '@rich-collections/api';
export { workerFunction } from '../callbacks/worker-function.js';
export type { ShutdownOptions } from '../pool/thread-pool.js';
export type { WebWorker } from './connection.js';
export { WebWorkerPool, type WebWorkerPoolOptions } from './web-worker-pool.js';
