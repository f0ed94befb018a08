// What each thread of a WorkerPool loads.
export { runBatch } from '../worker/run-task.js';
