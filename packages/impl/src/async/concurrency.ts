import type { Awaitable, Function1 } from '@rich-collections/api';
import { isThenable } from '../support/callbacks.js';
import type { Cleanup, Failure } from './cleanup.js';
import { ENDED, WAITING, type AsyncSource, type Cursor, type Polled, type Wake } from './cursor.js';
import type { Concurrency } from './options.js';

/** What an operation does for each element: it calls `fn`, and gets its results from the awaited answer. */
export type Work<T, A, V> = { readonly fn: Function1<T, Awaitable<A>> } & (
  | { /** The one result, or ENDED for none. */ readonly resultOf: (answer: A, each: T) => V | typeof ENDED }
  | { readonly resultsOf: (answer: A) => AsyncSource<V> }
);

/** The work for one element of the source. */
class Task<V> {
  /** Its next result, or ENDED if it has no more. */
  outcome: Polled<V> = WAITING;
  failure: Failure | undefined = undefined;
  /** Where its results come from, if it can have several. */
  results: Cursor<V> | undefined = undefined;
  next: Task<V> | undefined = undefined;
  /** Whether a failure comes before it in the queue, so that its results will never be asked for. */
  isAbandoned: boolean = false;
}

/**
 * Works on several elements at a time. A task counts against the limit until the consumer has taken its last
 * result, which is how a slow consumer or a slow element holds back the source.
 *
 * The consumer is served from a queue of tasks. If the order is kept, a task joins it when it starts; if not, whenever
 * it has a result. A failure closes the source at once, but waits for its turn like a result, so that an element that
 * was only read ahead cannot fail the chain.
 */
class ConcurrentCursor<T, A, V> implements Cursor<V> {
  private isClosed: boolean = false;
  private readonly upstream: Cursor<T>;
  private readonly followed: Set<Cursor<V>> = new Set();
  private isUpstreamDone: boolean = false;
  private taskCount: number = 0;
  private first: Task<V> | undefined = undefined;
  private last: Task<V> | undefined = undefined;
  /** The task that gave the latest result, if it may have more. It is not read on until the next poll. */
  private paused: Task<V> | undefined = undefined;

  constructor(
    source: AsyncSource<T>,
    private readonly work: Work<T, A, V>,
    private readonly concurrency: Concurrency,
    private readonly wake: Wake,
    private readonly cleanup: Cleanup,
  ) {
    const onElement = (): void => {
      this.startTasks();
      wake();
    };
    this.upstream = source.open(onElement, cleanup);
  }

  poll(): Polled<V> {
    while (!this.isClosed) {
      const { paused } = this;
      this.paused = undefined;
      if (paused !== undefined) this.readOn(paused);
      this.startTasks();
      const task = this.first;
      if (task === undefined) return this.isUpstreamDone && this.taskCount === 0 ? ENDED : WAITING;
      if (task.failure !== undefined) throw task.failure.error;
      if (task.outcome === WAITING) return WAITING;
      const outcome = this.takeFrom(task);
      if (outcome !== ENDED) return outcome;
    }
    return ENDED;
  }

  close(): void {
    this.isClosed = true;
    for (const results of this.followed) results.close();
    this.closeUpstream();
  }

  private receive(task: Task<V>, each: T, answer: A): void {
    const { work } = this;
    if ('resultOf' in work) this.settle(task, work.resultOf(answer, each));
    else this.follow(task, work.resultsOf(answer));
  }

  private settle(task: Task<V>, outcome: Polled<V>): void {
    task.outcome = outcome;
    if (!this.concurrency.isOrdered) this.enqueue(task);
  }

  /** Makes the elements of `source` the results of `task`. */
  private follow(task: Task<V>, source: AsyncSource<V>): void {
    const onResult = (): void => {
      if (task.outcome === WAITING && task !== this.paused) this.readOn(task);
      this.wake();
    };
    task.results = source.open(onResult, this.cleanup);
    // A stream that arrives too late must still be closed.
    if (this.isClosed || task.isAbandoned) return task.results.close();
    this.followed.add(task.results);
    this.readOn(task);
  }

  private readOn(task: Task<V>): void {
    const { results } = task;
    if (results === undefined || this.isClosed) return;
    try {
      const outcome = results.poll();
      if (outcome === ENDED) this.followed.delete(results);
      if (outcome !== WAITING) this.settle(task, outcome);
    } catch (error) {
      results.close();
      this.fail(task, error);
    }
  }

  private takeFrom(task: Task<V>): Polled<V> {
    const { outcome } = task;
    const hasMore = task.results !== undefined && outcome !== ENDED;
    if (!hasMore || !this.concurrency.isOrdered) {
      this.first = task.next;
      task.next = undefined;
    }
    if (hasMore) {
      task.outcome = WAITING;
      this.paused = task;
    } else {
      this.taskCount--;
    }
    return outcome;
  }

  private hasRoom(): boolean {
    const { limit } = this.concurrency;
    if (limit !== Infinity) return this.taskCount < limit;
    // Without a limit, only a consumer that has fallen behind holds back the source.
    return this.paused === undefined && (this.first === undefined || this.first.outcome === WAITING);
  }

  private startTasks(): void {
    while (!this.isUpstreamDone && this.hasRoom()) {
      let each: Polled<T>;
      try {
        each = this.upstream.poll();
      } catch (error) {
        return this.fail(this.newTask(), error);
      }
      if (each === WAITING) return;
      if (each === ENDED || this.isClosed) this.isUpstreamDone = true;
      else this.start(this.newTask(), each);
    }
  }

  private start(task: Task<V>, each: T): void {
    const { fn } = this.work;
    try {
      const answer = fn(each);
      if (!isThenable(answer)) return this.receive(task, each, answer);
      Promise.resolve(answer).then(
        (value) => this.receiveLater(task, each, value),
        (error) => {
          this.fail(task, error);
          this.wake();
        },
      );
    } catch (error) {
      this.fail(task, error);
    }
  }

  private receiveLater(task: Task<V>, each: T, answer: A): void {
    try {
      this.receive(task, each, answer);
    } catch (error) {
      this.fail(task, error);
    }
    if (task === this.first) this.wake();
  }

  private fail(task: Task<V>, error: unknown): void {
    task.failure = { error };
    this.settle(task, ENDED);
    for (let later = task.next; later !== undefined && !later.isAbandoned; later = later.next) {
      later.isAbandoned = true;
      later.results?.close();
    }
    this.closeUpstream();
  }

  private closeUpstream(): void {
    this.isUpstreamDone = true;
    this.upstream.close();
  }

  private newTask(): Task<V> {
    const task = new Task<V>();
    this.taskCount++;
    if (this.concurrency.isOrdered) this.enqueue(task);
    return task;
  }

  private enqueue(task: Task<V>): void {
    if (this.first === undefined || this.last === undefined) this.first = task;
    else this.last.next = task;
    this.last = task;
  }
}

export function concurrently<T, A, V>(
  source: AsyncSource<T>,
  work: Work<T, A, V>,
  concurrency: Concurrency,
): AsyncSource<V> {
  return {
    depth: source.depth + 1,
    open: (wake, cleanup) => new ConcurrentCursor(source, work, concurrency, wake, cleanup),
  };
}
