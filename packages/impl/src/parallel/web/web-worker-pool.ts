import { illegal } from '../../support/checks.js';
import { checkPoolOptions, ThreadPool } from '../pool/thread-pool.js';
import { WebConnection, type WebWorker } from './connection.js';

/** The build replaces this by `import.meta.url`, which Jest could not parse, as it runs the sources as CommonJS. */
declare const IMPORT_META_URL: string;
declare const Worker: new (url: URL, options: { type: 'module' }) => WebWorker;
declare const navigator: { readonly hardwareConcurrency?: number } | undefined;

/** How a {@link WebWorkerPool} is set up. */
export interface WebWorkerPoolOptions {
  /** How many workers to run; one for each core unless given. */
  readonly threads?: number | undefined;
  /**
   * Starts a new worker whose script imports `@rich-collections/impl/web-worker`. It is called for each thread, and
   * again for one that is replaced. Vite and webpack need none.
   */
  readonly createWorker?: (() => WebWorker) | undefined;
}

function createBundledWorker(): WebWorker {
  if (typeof Worker === 'undefined') throw new Error('there are no Web Workers here: in Node.js, use WorkerPool');
  // Bundlers recognise exactly this form. rollup.config.mjs says why the URL is not a relative one.
  return new Worker(new URL('@rich-collections/impl/web-worker', IMPORT_META_URL), {
    type: 'module',
  });
}

function countCores(): number {
  return (typeof navigator === 'object' && navigator.hardwareConcurrency) || 2;
}

/**
 * Web Workers as an executor for `asParallel`. The workers start when needed and serve any number of jobs, first come,
 * first served. A worker that dies is replaced.
 *
 * @example
 * const pool = new WebWorkerPool({ threads: 2 });
 * await Interval.oneTo(9).asParallel(pool).select((n) => n % 2 === 0).toList(); // [2, 4, 6, 8]
 * await pool.shutdown();
 */
export class WebWorkerPool extends ThreadPool {
  /** @throws IllegalArgumentError if `threads` is not a positive integer, or `createWorker` not a function. */
  constructor(options: WebWorkerPoolOptions = {}) {
    const { threads = countCores(), createWorker = createBundledWorker } = checkPoolOptions(options);
    if (typeof createWorker !== 'function') throw illegal('a function as createWorker', createWorker);
    super('WebWorkerPool', threads, (onNotice) => new WebConnection(createWorker(), onNotice));
  }
}
