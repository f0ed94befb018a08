import type { CancelSignal, ParallelOptions } from '@rich-collections/api';
import { LazyIterate } from '../../index.js';
import { HashTable } from '../../storage/hash/hash-table.js';
import { addKey } from '../../storage/hash/keys.js';
import { changedDuringTraversal, checkFunction, illegal } from '../../support/checks.js';
import { isRichIterable } from '../../support/kinds.js';
import { needsWorker } from '../callbacks/worker-function.js';
import { runEnding, type Ending } from '../protocol/reducers.js';
import type { Plan, Reply, StageName, Task } from '../protocol/messages.js';
import { pack } from '../encoding/encode.js';
import { Register, weightOf } from '../encoding/format.js';
import { unpack } from '../encoding/decode.js';
import { batchesOf, sizeOf, type Batch } from './batches.js';
import { inOrder } from './in-order.js';

/** What a job needs of its executor. */
export interface Threads {
  readonly count: number;
  execute(task: Task, signal: AbortSignal): Promise<unknown>;
  supervise<R>(job: () => Promise<R>): Promise<R>;
}

export interface Stage {
  readonly name: StageName;
  readonly args: readonly unknown[];
}

/** A source and its stages. Each `asUnique` starts a new leg, and each leg is one trip to the workers. */
export interface Route {
  readonly source: Iterable<unknown>;
  readonly batchSize: number | undefined;
  readonly legs: readonly (readonly Stage[])[];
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

/** Two loaded copies of the library may share a worker. */
const PLAN_PREFIX = Math.random().toString(36);
let planCount = 0;

function checkOptions(options: ParallelOptions): ParallelOptions {
  if (typeof options !== 'object' || options === null) throw illegal('options such as { signal, onProgress }', options);
  const { signal, onProgress } = options;
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') throw illegal('an AbortSignal', signal);
  if (onProgress !== undefined) checkFunction(onProgress);
  return options;
}

/** One terminal call. However that ends, the job ends with it: its source is closed, and its batches are cancelled. */
export class Job {
  readonly #inFlight: Set<AbortController> = new Set();
  #reader: Generator<Batch> | undefined;
  #hasEnded: boolean = false;

  private constructor(
    private readonly threads: Threads,
    private readonly onProgress: ParallelOptions['onProgress'],
  ) {}

  static async run<R>(threads: Threads, options: ParallelOptions = {}, work: (job: Job) => Promise<R>): Promise<R> {
    const { signal, onProgress } = checkOptions(options);
    if (signal?.aborted) throw signal.reason;
    return threads.supervise(() => new Job(threads, onProgress).#runUntil(signal, work));
  }

  /** The output of `ending` for each batch, in order. */
  outputs({ source, batchSize, legs }: Route, ending: Ending): AsyncGenerator<unknown[]> {
    const total = sizeOf(source);
    let done = 0;
    const advance = (length: number): void => {
      // The source's own iterator would miss a change that comes after the last batch was read.
      if (total !== undefined && isRichIterable(source) && source.size() !== total) throw changedDuringTraversal();
      done += length;
      this.onProgress?.(done, total);
    };
    const last = legs.length - 1;
    const endingOf = (leg: number): Ending => (leg === last ? ending : { name: 'counts', args: [] });
    this.#reader = batchesOf(source, this.threads.count, batchSize);
    let outputs = this.#trip(this.#reader, legs[0], endingOf(0), advance);
    for (let leg = 1; leg <= last; leg++) {
      const isDone = leg === last && legs[leg].length === 0 && ending.name === 'elements';
      outputs = isDone ? newKeys(outputs) : this.#trip(newKeys(outputs), legs[leg], endingOf(leg));
    }
    return outputs;
  }

  /** The output of `ending` for all of `values` at once: made here, unless a callback exists only in the workers. */
  async conclude(values: unknown[], ending: Ending): Promise<unknown[]> {
    let output: unknown[] = [];
    if (!ending.args.some(needsWorker)) runEnding(ending, LazyIterate.adapt(values), output);
    else for await (const each of this.#trip([values].values(), [], ending)) output = each;
    return output;
  }

  /** Stops the code that is still working for a job whose promise has been rejected. */
  checkRunning(): void {
    if (this.#hasEnded) throw new Error('The job has ended');
  }

  async #runUntil<R>(signal: CancelSignal | undefined, work: (job: Job) => Promise<R>): Promise<R> {
    let onAbort = (): void => {};
    try {
      return await new Promise<R>((resolve, reject) => {
        onAbort = () => {
          this.#hasEnded = true;
          reject(signal?.reason);
        };
        signal?.addEventListener('abort', onAbort);
        work(this).then(resolve, reject);
      });
    } finally {
      this.#hasEnded = true;
      signal?.removeEventListener('abort', onAbort);
      for (const batch of this.#inFlight) batch.abort();
      this.#reader?.return(undefined);
    }
  }

  /** Packs the plan at once, so that the job sees its parameters as they were at the terminal call. */
  #trip(
    batches: Iterator<Batch> | AsyncIterator<Batch>,
    stages: readonly Stage[],
    ending: Ending,
    advance?: (length: number) => void,
  ): AsyncGenerator<unknown[]> {
    const register = new Register();
    const plan: Plan = {
      stages: stages.map(({ name, args }) => ({ name, arity: args.length })),
      ending: ending.name,
      args: pack(
        [...stages, ending].flatMap((step) => step.args),
        register,
        'plan',
      ),
    };
    const planId = `${PLAN_PREFIX}:${planCount++}`;
    const isSmall = weightOf(plan.args) <= SMALL_PLAN;
    let sent = 0;
    const results = inOrder(batches, this.threads.count * WINDOW_PER_THREAD, async (elements): Promise<Result> => {
      const batchRegister = new Register(register);
      const batch = Array.isArray(elements) ? pack(elements, batchRegister, 'elements') : elements.packed;
      let reply = await this.#send({ planId, batch, plan: isSmall || sent++ < this.threads.count ? plan : undefined });
      while (reply === 'planUnknown') reply = await this.#send({ planId, batch, plan });
      const output = unpack(reply.output, new Register(batchRegister));
      return { length: elements.length, output, failure: reply.failure ? unpack(reply.failure, new Register()) : [] };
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
      return (await this.threads.execute(task, controller.signal)) as Reply; // It comes from runBatch.
    } finally {
      this.#inFlight.delete(controller);
    }
  }
}

/** Of the keys that the `counts` ending gives, those that no earlier batch had. */
async function* newKeys(outputs: AsyncGenerator<unknown[]>): AsyncGenerator<unknown[]> {
  const seen = new HashTable<unknown, unknown>();
  for await (const counts of outputs) {
    const keys = counts.filter((key, at) => at % 2 === 0 && addKey(seen, key));
    if (keys.length > 0) yield keys;
  }
}
