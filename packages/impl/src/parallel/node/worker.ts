// What each thread of a WorkerPool loads.
import { inspect } from 'node:util';
import { parentPort } from 'node:worker_threads';
import * as executor from '../executor/index.js';
import { ENDING_OUTSIDE_BATCH, RECEIVED } from '../protocol/notices.js';
import { isInBatch } from '../worker/run-task.js';

let hasWarned = false;

/**
 * A batch is synchronous and catches its callbacks' errors, so an uncaught error comes from a timer or a promise that
 * a callback left behind. It must not end the thread, which may be serving another job by now.
 */
function warnOfLateFailure(error: unknown): void {
  // A callback may leave one failure for each element, so only the first is shown.
  if (!hasWarned) process.emitWarning('A parallel callback failed after it had returned', { detail: inspect(error) });
  hasWarned = true;
}

if (parentPort !== null) {
  process.on('unhandledRejection', warnOfLateFailure);
  process.on('uncaughtException', (error) => {
    // This is how piscina reports a reply that it could not send. Only the thread's end will then settle the task.
    if (error?.name === 'DataCloneError') throw error;
    warnOfLateFailure(error);
  });
  process.on('exit', () => {
    if (!isInBatch()) parentPort?.postMessage(ENDING_OUTSIDE_BATCH);
  });
}

/** Shows file tracers that a deployment needs piscina. The pool's own code must not, or bundlers would take it in. */
export const locatePiscina = (): string => require.resolve('piscina');

/** What piscina calls for each task. */
export async function runBatch(task: unknown): Promise<unknown> {
  parentPort?.postMessage(RECEIVED);
  const reply = await executor.runBatch(task);
  // What a callback has logged would be lost if the process ended as soon as it had the reply.
  for (const stream of [process.stdout, process.stderr]) {
    const willDrain = stream.writable && stream.writableCorked === 0;
    if (stream.writableLength > 0 && willDrain) await new Promise((resolve) => stream.write('', resolve));
  }
  return reply;
}
