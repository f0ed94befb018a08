// Piscina is never given more tasks than it has threads. The rest wait here, where they keep their order, and where
// cancelling one costs nothing.
import { IllegalStateError } from '@rich-collections/api';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Piscina } from 'piscina';

/** Stopping a task means replacing its thread, so one that is no longer needed first gets this long to end by itself. */
const GRACE_MS = 200;

interface Request {
  readonly task: unknown;
  readonly signal: AbortSignal;
  resolve(reply: unknown): void;
  reject(error: unknown): void;
}

/** The worker is always a built file. It is beside this file in a build; from the sources, the last build's is used. */
function locateWorker(): string | undefined {
  if (typeof __dirname !== 'string') return undefined;
  return join(__dirname, __filename.endsWith('.ts') ? '../../../dist/cjs' : '.', 'parallel-worker.cjs');
}

function threadLost(cause: unknown): IllegalStateError {
  return new IllegalStateError(
    `A worker thread died during a parallel job (${String(cause)}): check that no callback calls process.exit ` +
      'or runs out of memory. The pool can run the next job',
    { cause },
  );
}

/** Running threads, and the tasks that wait for one. */
export class ThreadGroup {
  readonly #piscina: Piscina;
  readonly #filename: string;
  /** In the order of arrival. */
  readonly #waiting: Set<Request> = new Set();
  readonly #running: Set<Request> = new Set();
  #stopping: Promise<void> | undefined;

  constructor(
    private readonly size: number,
    workerFile: string | undefined = locateWorker(),
  ) {
    if (workerFile === undefined || !existsSync(workerFile)) {
      throw new IllegalStateError(
        `The pool cannot find its worker, ${workerFile ?? 'parallel-worker.cjs'}: ` +
          'keep this package out of the bundle, or give WorkerPool the workerFile option',
      );
    }
    // Each task names the file, so that a failure to load it rejects that task rather than leaving it queued.
    this.#filename = workerFile;
    // With a lower minimum, piscina leaves tasks stalled after a crash.
    this.#piscina = new Piscina({ minThreads: size, maxThreads: size, recordTiming: false });
    // A thread that dies between tasks is replaced and harms no job, but an unheard event would end the process.
    this.#piscina.on('error', () => {});
  }

  run(task: unknown, signal: AbortSignal): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const request = { task, signal, resolve, reject };
      signal.addEventListener('abort', () => {
        this.#waiting.delete(request);
        reject(signal.reason);
      });
      this.#waiting.add(request);
      this.#dispatch();
    });
  }

  /** Rejects every task with `reason`, and ends the threads. */
  stop(reason: Error): Promise<void> {
    for (const request of [...this.#running, ...this.#waiting]) request.reject(reason);
    this.#waiting.clear();
    // Piscina would replace a thread that was stopped earlier and reports its exit late.
    this.#piscina.options.minThreads = 0;
    return (this.#stopping ??= this.#piscina.destroy());
  }

  #dispatch(): void {
    for (const request of this.#waiting) {
      if (this.#running.size >= this.size) return;
      this.#waiting.delete(request);
      void this.#start(request);
    }
  }

  async #start(request: Request): Promise<void> {
    const terminator = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    const startGrace = (): void => void (timer = setTimeout(() => terminator.abort(), GRACE_MS));
    request.signal.addEventListener('abort', startGrace);
    this.#running.add(request);
    try {
      const options = { filename: this.#filename, name: 'runBatch', signal: terminator.signal };
      request.resolve(await this.#piscina.run(request.task, options));
    } catch (cause) {
      request.reject(threadLost(cause));
    }
    request.signal.removeEventListener('abort', startGrace);
    clearTimeout(timer);
    this.#running.delete(request);
    this.#dispatch();
  }
}
