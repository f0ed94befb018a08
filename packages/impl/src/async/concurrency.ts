import type { Awaitable, Function1 } from '@rich-collections/api';
import { isThenable } from '../support/callbacks.js';
import {
  ENDED,
  WAITING,
  type AsyncSource,
  type Failure,
  type Feed,
  type Polled,
  type Unwatch,
  type Wake,
} from './feed.js';
import type { Concurrency } from './options.js';
import { SourceOwner } from './source-owner.js';

/** How far to read past a slow element unasked. Without a bound, an endless source could keep that element from finishing. */
const MOST_READ_AHEAD_UNASKED = 2 ** 16;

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
  results: Feed<V> | undefined = undefined;
  unwatch: Unwatch | undefined = undefined;
  /** Whether its work is over, so that its results only wait to be taken. */
  isFinished: boolean = false;
  next: Task<V> | undefined = undefined;
  /** Whether a failure comes before it in the queue, so that its results will never be asked for. */
  isAbandoned: boolean = false;
}

/**
 * Works on several elements at a time. At most `limit` tasks run, and at most `limit + readAhead` are held, running or
 * finished. A task is held until its last result is taken, which is how a slow consumer or element holds back the source.
 *
 * The consumer is served from a queue of tasks. If the order is kept, a task joins it when it starts; if not, whenever
 * it has a result. A failure closes the source at once, but waits for its turn like a result, so that an element that
 * was only read ahead cannot fail the chain.
 */
class ConcurrentFeed<T, A, V> implements Feed<V> {
  private isClosed: boolean = false;
  private readonly upstream: Feed<T>;
  /** The tasks whose results may have to be waited for. One whose results are at hand is always queued or paused. */
  private readonly followed: Set<Task<V>> = new Set();
  private isUpstreamDone: boolean = false;
  private heldCount: number = 0;
  private runningCount: number = 0;
  private isRefillDue: boolean = false;
  private first: Task<V> | undefined = undefined;
  private last: Task<V> | undefined = undefined;
  /** The task that gave the latest result, if it may have more. It is not read on until the next poll. */
  private paused: Task<V> | undefined = undefined;

  constructor(
    source: AsyncSource<T>,
    private readonly work: Work<T, A, V>,
    private readonly concurrency: Concurrency,
    private readonly wake: Wake,
    private readonly owner: SourceOwner,
    private readonly keepsAll: boolean,
  ) {
    const onElement = (): void => {
      this.startTasks();
      wake();
    };
    this.upstream = source.open(onElement, owner);
  }

  poll(): Polled<V> {
    while (!this.isClosed) {
      this.resumePaused();
      this.startTasks();
      const task = this.first;
      if (task === undefined) return this.isUpstreamDone && this.heldCount === 0 ? ENDED : WAITING;
      if (task.failure !== undefined) throw task.failure.error;
      if (task.outcome === WAITING) return WAITING;
      const outcome = this.takeFrom(task);
      if (outcome === ENDED) continue;
      this.refillSoon();
      return outcome;
    }
    return ENDED;
  }

  close(): void {
    this.isClosed = true;
    for (const task of this.followed) this.unfollow(task);
    for (let task = this.first; task !== undefined; task = task.next) task.results?.close();
    this.paused?.results?.close();
    this.closeUpstream();
  }

  private resumePaused(): void {
    const { paused } = this;
    this.paused = undefined;
    if (paused !== undefined) this.readOn(paused);
  }

  /**
   * Fills the place of a result that has been taken, without waiting for the next poll. It waits one microtask, so that a
   * consumer that ends with this result, as `getFirst` does, starts no needless callback.
   */
  private refillSoon(): void {
    if (this.isRefillDue || isSerial(this.concurrency) || this.concurrency.limit === Infinity) return;
    this.isRefillDue = true;
    void Promise.resolve().then(() => {
      this.isRefillDue = false;
      if (this.paused?.isFinished) this.resumePaused();
      while (this.first?.outcome === ENDED && this.first.failure === undefined) this.takeFrom(this.first);
      this.startTasks();
    });
  }

  private receive(task: Task<V>, each: T, answer: A): void {
    const { work } = this;
    if ('resultOf' in work) this.settle(task, work.resultOf(answer, each));
    else this.follow(task, work.resultsOf(answer));
  }

  private settle(task: Task<V>, outcome: Polled<V>): void {
    task.outcome = outcome;
    if (task.results === undefined || outcome === ENDED) this.finish(task);
    if (!this.concurrency.isOrdered) this.enqueue(task);
  }

  private finish(task: Task<V>): void {
    if (!task.isFinished) this.runningCount--;
    task.isFinished = true;
  }

  /** Makes the elements of `source` the results of `task`. */
  private follow(task: Task<V>, source: AsyncSource<V>): void {
    const onResult = (): void => {
      if (task.outcome === WAITING && task !== this.paused) this.readOn(task);
      this.wake();
      this.startTasks();
    };
    const isLate = (): boolean => this.isClosed || task.isAbandoned;
    // A source that comes too late is watched and closed like any other, but its signal must not abort this chain.
    const owner = isLate() ? new SourceOwner(() => {}) : this.owner;
    task.results = source.open(onResult, this.owner, this.keepsAll);
    task.unwatch = owner.watch(source);
    if (isLate()) return this.unfollow(task);
    if (source.isAtHand) this.finish(task);
    else this.followed.add(task);
    this.readOn(task);
  }

  private unfollow(task: Task<V>): void {
    const { results, unwatch } = task;
    task.unwatch = undefined;
    this.followed.delete(task);
    results?.close();
    unwatch?.();
  }

  private readOn(task: Task<V>): void {
    const { results } = task;
    if (results === undefined || this.isClosed) return;
    try {
      const outcome = results.poll();
      if (outcome === ENDED) this.unfollow(task);
      if (outcome !== WAITING) this.settle(task, outcome);
    } catch (error) {
      this.unfollow(task);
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
      this.heldCount--;
    }
    return outcome;
  }

  private hasRoom(): boolean {
    const { limit, readAhead } = this.concurrency;
    const isConsumerBehind = this.paused !== undefined || (this.first !== undefined && this.first.outcome !== WAITING);
    if (limit === Infinity) return !isConsumerBehind;
    const unasked = this.keepsAll && limit > 1 && !isConsumerBehind ? MOST_READ_AHEAD_UNASKED : 0;
    return this.runningCount < limit && this.heldCount < limit + (readAhead ?? unasked);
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
      this.owner.track(answer).then(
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
    this.startTasks();
  }

  private fail(task: Task<V>, error: unknown): void {
    task.failure = { error };
    this.settle(task, ENDED);
    for (let later = task.next; later !== undefined && !later.isAbandoned; later = later.next) {
      later.isAbandoned = true;
      this.unfollow(later);
    }
    this.closeUpstream();
  }

  private closeUpstream(): void {
    this.isUpstreamDone = true;
    this.upstream.close();
  }

  private newTask(): Task<V> {
    const task = new Task<V>();
    this.heldCount++;
    this.runningCount++;
    if (this.concurrency.isOrdered) this.enqueue(task);
    return task;
  }

  private enqueue(task: Task<V>): void {
    if (this.first === undefined || this.last === undefined) this.first = task;
    else this.last.next = task;
    this.last = task;
  }
}

/** Whether each element waits until the consumer asks for it, as in a lazy chain. */
export function isSerial({ limit, readAhead }: Concurrency): boolean {
  return limit === 1 && !readAhead;
}

export function concurrently<T, A, V>(
  source: AsyncSource<T>,
  work: Work<T, A, V>,
  concurrency: Concurrency,
): AsyncSource<V> {
  return {
    depth: source.depth + 1,
    inputs: [source],
    watch: (owner) => owner.obey(concurrency),
    open: (wake, owner, keepsAll = false) => new ConcurrentFeed(source, work, concurrency, wake, owner, keepsAll),
  };
}
