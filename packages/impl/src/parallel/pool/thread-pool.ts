/// <reference lib="esnext.disposable" preserve="true" />
import { IllegalStateError } from '@rich-collections/api';
import { illegal } from '../../support/checks.js';
import { checkPositive } from '../caller/options.js';
import { BatchExecutor } from '../executor/index.js';
import { Scheduler } from './scheduler.js';
import type { Connect } from './thread.js';

/** How a pool is shut down. */
export interface ShutdownOptions {
  /** Rejects the jobs that are under way, instead of waiting for them. */
  readonly force?: boolean | undefined;
}

/** @internal */
export function checkPoolOptions<Options>(options: Options): Options {
  if (typeof options !== 'object' || options === null) throw illegal('options such as { threads: 2 }', options);
  return options;
}

/** All of a pool but how its platform starts a worker. */
export abstract class ThreadPool extends BatchExecutor {
  readonly threads: number;
  readonly #name: string;
  readonly #scheduler: Scheduler;
  readonly #jobs: Set<Promise<unknown>> = new Set();
  #state: 'open' | 'draining' | 'stopped' = 'open';

  /** @internal */
  protected constructor(name: string, threads: number, connect: Connect) {
    super();
    this.threads = checkPositive(threads, 'the number of threads');
    this.#name = name;
    this.#scheduler = new Scheduler(threads, connect);
  }

  /** Whether `shutdown` has been called. */
  get isShutdown(): boolean {
    return this.#state !== 'open';
  }

  /**
   * Refuses new jobs with `IllegalStateError`, waits for those under way, and ends the threads. It can be called
   * again, with `force` too.
   */
  async shutdown(options: ShutdownOptions = {}): Promise<void> {
    if (typeof options !== 'object' || options === null) throw illegal('options such as { force: true }', options);
    if (this.#state === 'open') this.#state = 'draining';
    if (!options.force) await Promise.allSettled(this.#jobs);
    this.#state = 'stopped';
    await this.#scheduler.stop(this.#shutDownError());
  }

  /** The same as `shutdown()`, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.shutdown();
  }

  protected override async supervise<R>(job: () => Promise<R>): Promise<R> {
    if (this.isShutdown) throw this.#shutDownError();
    const running = job();
    this.#jobs.add(running);
    try {
      return await running;
    } finally {
      this.#jobs.delete(running);
    }
  }

  protected async execute(task: unknown, signal: AbortSignal): Promise<unknown> {
    if (this.#state === 'stopped') throw this.#shutDownError();
    return this.#scheduler.run(task, signal);
  }

  #shutDownError(): IllegalStateError {
    return new IllegalStateError(
      `This ${this.#name} has been shut down: await its jobs before shutdown(), or make a new pool`,
    );
  }
}
