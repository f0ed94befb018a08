// What each thread of a WorkerPool loads.
export { runBatch } from '../executor/index.js';
