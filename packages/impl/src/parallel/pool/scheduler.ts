import { RETRY, Thread, type Connect } from './thread.js';

/** Stopping a task means replacing its thread, so one that is no longer needed first gets this long to end by itself. */
const GRACE_MS = 200;

interface Request {
  readonly task: unknown;
  readonly signal: AbortSignal;
  resolve(reply: unknown): void;
  reject(error: unknown): void;
}

/**
 * Runs tasks in order of arrival on up to `size` threads. A thread is started only for a task, and its failure rejects
 * that task. So no task waits for a thread that will never come, and a worker that cannot start is not tried in a loop.
 */
export class Scheduler {
  readonly #waiting: Set<Request> = new Set();
  readonly #running: Set<Request> = new Set();
  /** Every thread that has not finished ending. */
  readonly #threads: Set<Thread> = new Set();
  readonly #idle: Thread[] = [];
  #isStopped: boolean = false;

  constructor(
    private readonly size: number,
    private readonly connect: Connect,
  ) {}

  /** Gives the reply to `task`. Aborting `signal` rejects at once. It must not be called after `stop`. */
  run(task: unknown, signal: AbortSignal): Promise<unknown> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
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
  async stop(reason: Error): Promise<void> {
    this.#isStopped = true;
    for (const request of [...this.#running, ...this.#waiting]) request.reject(reason);
    this.#waiting.clear();
    await Promise.all([...this.#threads].map((thread) => this.#end(thread)));
  }

  #dispatch(): void {
    for (const request of this.#waiting) {
      if (this.#running.size >= this.size) return;
      this.#waiting.delete(request);
      void this.#serve(request);
    }
  }

  async #serve(request: Request): Promise<void> {
    this.#running.add(request);
    try {
      let reply: unknown = RETRY;
      // An abort or a stop has rejected the request already.
      while (reply === RETRY && !request.signal.aborted && !this.#isStopped) reply = await this.#attempt(request);
      request.resolve(reply);
    } catch (error) {
      request.reject(error);
    }
    this.#running.delete(request);
    this.#dispatch();
  }

  /** Runs a task on one thread, which is kept only if it replies. */
  async #attempt({ task, signal }: Request): Promise<unknown> {
    const thread = this.#idle.pop() ?? new Thread(this.connect);
    this.#threads.add(thread);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const startGrace = (): void => void (timer = setTimeout(() => this.#end(thread), GRACE_MS));
    signal.addEventListener('abort', startGrace);
    let reply: unknown = RETRY;
    try {
      return (reply = await thread.run(task));
    } finally {
      signal.removeEventListener('abort', startGrace);
      clearTimeout(timer);
      if (reply === RETRY) void this.#end(thread);
      else this.#idle.push(thread);
    }
  }

  async #end(thread: Thread): Promise<void> {
    await thread.terminate();
    this.#threads.delete(thread);
  }
}
