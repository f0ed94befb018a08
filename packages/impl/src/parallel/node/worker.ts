// What each thread of a WorkerPool loads.
export { runBatch } from '../executor/worker/run-batch.js';
