import type { Connection } from '../pool/thread.js';
import type { InstalledFiles } from './installed-files.js';

/**
 * Starts one worker thread, in a piscina pool of its own. A larger pool would replace dead threads itself, but it stops
 * doing so for good once a replacement has failed to start, and then leaves its tasks unanswered.
 */
export function connectToThread(
  { Piscina, workerFile }: InstalledFiles,
  onNotice: (notice: unknown) => void,
): Connection {
  const piscina = new Piscina({
    minThreads: 1,
    maxThreads: 1,
    idleTimeout: Infinity,
    recordTiming: false,
    // With atomics, an idle thread's event loop is frozen, and what one job left pending would run during the next.
    atomics: 'disabled',
  });
  piscina.options.minThreads = 0; // The thread has been started, and must not be replaced.
  let isAlive = true;
  piscina.on('workerDestroy', () => (isAlive = false));
  piscina.on('message', onNotice);
  // This event reports the death of an idle thread, which harms no job. Without a listener it would end the process.
  piscina.on('error', () => {});
  return {
    // The task names the file, so that a failure to load it rejects the task.
    send: (task) =>
      isAlive ? piscina.run(task, { filename: workerFile, name: 'runBatch' }) : Promise.reject('it had exited'),
    terminate: () => piscina.destroy(),
  };
}
