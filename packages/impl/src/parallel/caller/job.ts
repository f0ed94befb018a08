import type { CancelSignal, ParallelOptions } from '@rich-collections/api';
import { LazyIterate } from '../../collections/lazy/lazy-iterate.js';
import { Sets } from '../../collections/set/sets.js';
import { onAbort } from '../../support/abort-signals.js';
import { changedDuringTraversal } from '../../support/checks.js';
import { isRichIterable } from '../../support/kinds.js';
import type { Library } from '../callbacks/library.js';
import { needsWorker } from '../callbacks/worker-function.js';
import { decode } from '../encoding/decode.js';
import { encode } from '../encoding/encode.js';
import { estimateBytes, ObjectTable } from '../encoding/format.js';
import type { Plan, Reply, StageName, Task } from '../protocol/messages.js';
import { runReducer, type Reducer } from '../protocol/reducers.js';
import { batchesOf, sizeOf, type Batch } from './batches.js';
import { inOrder } from './in-order.js';
import { checkOptions } from './options.js';

/** What a job needs of its executor. */
export interface JobHost {
  readonly threads: number;
  readonly library: Library;
  execute(task: Task, signal: AbortSignal): Promise<unknown>;
  supervise<R>(job: () => Promise<R>): Promise<R>;
}

export interface Stage {
  readonly name: StageName;
  readonly args: readonly unknown[];
}

/** A source and its stages, cut into segments at each `asUnique`. Elements go to the workers once for each segment. */
export interface Pipeline {
  readonly source: Iterable<unknown>;
  readonly batchSize: number | undefined;
  readonly segments: readonly (readonly Stage[])[];
}

/** What came of one batch of `length` elements. */
interface Result {
  readonly length: number;
  readonly output: unknown[];
  /** Holds what was thrown, if anything was. */
  readonly failure: unknown[];
}

/** The batches in flight for each thread: enough that one slow batch does not leave the other threads idle. */
const WINDOW_PER_THREAD = 4;
/** A plan of up to about this many bytes goes with every batch. */
const SMALL_PLAN = 4096;

/** Keeps plan ids distinct when two loaded copies of the library share a worker. */
const PLAN_PREFIX = Math.random().toString(36);
let planCount = 0;

/** One terminal call. However that ends, the job ends with it: its source is closed, and its batches are cancelled. */
export class Job {
  readonly #inFlight: Set<AbortController> = new Set();
  #reader: Generator<Batch> | undefined;
  #hasEnded: boolean = false;

  private constructor(
    private readonly host: JobHost,
    private readonly onProgress: ParallelOptions['onProgress'],
  ) {}

  static async run<R>(host: JobHost, options: ParallelOptions = {}, work: (job: Job) => Promise<R>): Promise<R> {
    const { signal, onProgress } = checkOptions(options);
    if (signal?.aborted) throw signal.reason;
    return host.supervise(() => new Job(host, onProgress).#runUntil(signal, work));
  }

  /** The output of `reducer` for each batch, in order. */
  outputs({ source, batchSize, segments }: Pipeline, reducer: Reducer): AsyncGenerator<unknown[]> {
    const total = sizeOf(source);
    let done = 0;
    const advance = (length: number): void => {
      // The source's own iterator would miss a change that comes after the last batch was read.
      if (total !== undefined && isRichIterable(source) && source.size() !== total) throw changedDuringTraversal();
      done += length;
      this.onProgress?.(done, total);
    };
    const last = segments.length - 1;
    const reducerOf = (segment: number): Reducer => (segment === last ? reducer : { name: 'tallies', args: [] });
    this.#reader = batchesOf(source, this.host.threads, batchSize);
    let outputs = this.#runSegment(this.#reader, segments[0], reducerOf(0), advance);
    for (let segment = 1; segment <= last; segment++) {
      const isDone = segment === last && segments[segment].length === 0 && reducer.name === 'elements';
      outputs = isDone ? newKeys(outputs) : this.#runSegment(newKeys(outputs), segments[segment], reducerOf(segment));
    }
    return outputs;
  }

  /** Runs `reducer` over all of `values` at once: on this thread, unless one of its callbacks is a `workerFunction`. */
  async reduceAll(values: unknown[], reducer: Reducer): Promise<unknown[]> {
    let output: unknown[] = [];
    if (!reducer.args.some(needsWorker)) runReducer(reducer, LazyIterate.adapt(values), output);
    else for await (const each of this.#runSegment([values].values(), [], reducer)) output = each;
    return output;
  }

  /** Throws if the job's promise has settled, to stop code that is still working for it. Nobody sees the error. */
  checkRunning(): void {
    if (this.#hasEnded) throw new Error('The job has ended');
  }

  async #runUntil<R>(signal: CancelSignal | undefined, work: (job: Job) => Promise<R>): Promise<R> {
    let stopListening: (() => void) | undefined;
    let hasFailed = false;
    try {
      return await new Promise<R>((resolve, reject) => {
        // An executor's `supervise` may have delayed the job.
        if (signal?.aborted) throw signal.reason;
        stopListening =
          signal &&
          onAbort(signal, () => {
            this.#hasEnded = true;
            reject(signal.reason);
          });
        work(this).then(resolve, reject);
      });
    } catch (error) {
      hasFailed = true;
      throw error;
    } finally {
      this.#hasEnded = true;
      for (const batch of this.#inFlight) batch.abort();
      stopListening?.();
      this.#closeSource(hasFailed);
    }
  }

  /** As in a `for…of` loop, an error in closing the source does not replace the error that ended the job. */
  #closeSource(hasFailed: boolean): void {
    try {
      this.#reader?.return(undefined);
    } catch (error) {
      if (!hasFailed) throw error;
    }
  }

  /** Encodes the plan at once, so that the job sees its parameters as they were at the terminal call. */
  #runSegment(
    batches: Iterator<Batch> | AsyncIterator<Batch>,
    stages: readonly Stage[],
    reducer: Reducer,
    advance?: (length: number) => void,
  ): AsyncGenerator<unknown[]> {
    const table = new ObjectTable();
    const plan: Plan = {
      stages: stages.map(({ name, args }) => ({ name, arity: args.length })),
      reducer: reducer.name,
      args: encode(
        [...stages, reducer].flatMap((step) => step.args),
        table,
        'plan',
        { library: this.host.library },
      ),
    };
    const planId = `${PLAN_PREFIX}:${planCount++}`;
    const isSmall = estimateBytes(plan.args) <= SMALL_PLAN;
    let sent = 0;
    const results = inOrder(batches, this.host.threads * WINDOW_PER_THREAD, async (elements): Promise<Result> => {
      const batchTable = new ObjectTable(table);
      const batch = Array.isArray(elements) ? encode(elements, batchTable, 'elements') : elements.encoded;
      let reply = await this.#send({ planId, batch, plan: isSmall || sent++ < this.host.threads ? plan : undefined });
      while (reply === 'planUnknown') reply = await this.#send({ planId, batch, plan });
      const output = decode(reply.output, new ObjectTable(batchTable));
      return {
        length: elements.length,
        output,
        failure: reply.failure ? decode(reply.failure, new ObjectTable()) : [],
      };
    });
    return this.#deliver(results, advance);
  }

  async *#deliver(results: AsyncGenerator<Result>, advance?: (length: number) => void): AsyncGenerator<unknown[]> {
    for await (const { length, output, failure } of results) {
      this.checkRunning();
      yield output;
      if (failure.length > 0) throw failure[0];
      this.checkRunning();
      advance?.(length);
    }
  }

  async #send(task: Task): Promise<Reply> {
    this.checkRunning();
    const controller = new AbortController();
    this.#inFlight.add(controller);
    try {
      return (await this.host.execute(task, controller.signal)) as Reply; // An executor gives what runBatch gave.
    } finally {
      this.#inFlight.delete(controller);
    }
  }
}

/** Of the keys that the `tallies` reducer gives, those that no earlier batch had. */
async function* newKeys(outputs: AsyncGenerator<unknown[]>): AsyncGenerator<unknown[]> {
  const seen = Sets.mutable.empty<unknown>();
  for await (const counts of outputs) {
    const keys = counts.filter((key, at) => at % 2 === 0 && seen.add(key));
    if (keys.length > 0) yield keys;
  }
}
