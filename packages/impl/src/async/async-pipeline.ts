import { ABSENT, type Absent } from '../support/absent.js';
import { accepts, isThenable } from '../support/callbacks.js';
import { Steps, type Stage, type StageStep } from '../traversal/stages.js';
import type { Cleanup } from './cleanup.js';
import {
  ENDED,
  PromisePoller,
  WAITING,
  type AsyncSource,
  type Cursor,
  type Polled,
  type Waiting,
  type Wake,
} from './cursor.js';

/** Takes each element through the steps of ordinary stages, and pauses at any step that gives a promise. */
class StepCursor<T> extends Steps<unknown, T> implements Cursor<T> {
  private readonly upstream: Cursor<unknown>;
  private readonly answer: PromisePoller<unknown>;
  /** The step whose answer is awaited, and the value that it was given. */
  private pausedAt: number = 0;
  private pausedValue: unknown = undefined;
  private isClosed: boolean = false;

  constructor(
    source: AsyncSource<unknown>,
    private readonly wake: Wake,
    private readonly cleanup: Cleanup,
  ) {
    super();
    this.upstream = source.open(wake, cleanup);
    this.answer = new PromisePoller(wake);
  }

  poll(): Polled<T> {
    while (!this.isClosed) {
      let result: T | Absent | Waiting;
      if (this.answer.isActive) {
        result = this.resume();
      } else {
        if (this.hasEnded) return this.cleanup.isDone(this.wake) ? ENDED : WAITING;
        const each = this.upstream.poll();
        if (each === WAITING) return WAITING;
        if (each === ENDED) return ENDED;
        result = this.passFrom(0, each);
      }
      if (this.hasEnded) this.upstream.close();
      if (result !== ABSENT) return result;
    }
    return ENDED;
  }

  close(): void {
    this.isClosed = true;
    this.upstream.close();
  }

  private resume(): T | Absent | Waiting {
    const answer = this.answer.poll();
    if (answer === WAITING) return WAITING;
    const { pausedAt, pausedValue } = this;
    const { keepIf } = this.steps[pausedAt];
    if (keepIf === undefined) return this.passFrom(pausedAt + 1, answer);
    return accepts(answer) === keepIf ? this.passFrom(pausedAt + 1, pausedValue) : ABSENT;
  }

  /** Like `pass`, from the step at `first`. */
  private passFrom(first: number, element: unknown): T | Absent | Waiting {
    const { steps } = this;
    // Each step takes what the one before it gives, as the types of the stages showed when they were chained.
    let value = element as never;
    for (let i = first; i < steps.length; i++) {
      if (this.isClosed) return ABSENT;
      const step = steps[i];
      const { keepIf } = step;
      const result = callStep(step, value);
      if (isThenable(result)) {
        this.pausedAt = i;
        this.pausedValue = value;
        return this.answer.watch(result);
      }
      if (keepIf === undefined) value = result as never;
      else if (accepts(result) !== keepIf) return ABSENT;
    }
    return value;
  }
}

function callStep(step: StageStep, value: never): unknown {
  const { fn } = step;
  // A step without an index takes one argument.
  return step.index === undefined ? (fn as (each: never) => unknown)(value) : fn(value, step.index++ as never);
}

/** A source followed by stages. Each pipeline adds one stage in O(1), and one cursor runs them all. */
export class AsyncPipeline<T> implements AsyncSource<T> {
  readonly depth: number;
  private readonly root: AsyncSource<unknown>;
  private readonly previous: AsyncPipeline<unknown> | undefined;

  constructor(
    upstream: AsyncSource<unknown>,
    private readonly stage: Stage<never, unknown>,
  ) {
    this.previous = upstream instanceof AsyncPipeline ? upstream : undefined;
    this.root = this.previous?.root ?? upstream;
    this.depth = this.root.depth + 1;
  }

  open(wake: Wake, cleanup: Cleanup): Cursor<T> {
    const stages = [this.stage];
    for (let link = this.previous; link !== undefined; link = link.previous) stages.push(link.stage);
    const cursor = new StepCursor<T>(this.root, wake, cleanup);
    for (const stage of stages.reverse()) stage(cursor);
    return cursor;
  }
}
