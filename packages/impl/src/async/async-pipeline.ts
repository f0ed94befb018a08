import { ABSENT, type Absent } from '../support/absent.js';
import { accepts, isThenable } from '../support/callbacks.js';
import { Steps, type Stage, type StageStep } from '../traversal/stages.js';
import type { Ending } from './options.js';
import type { SourceOwner } from './source-owner.js';
import {
  ENDED,
  PromisePoller,
  WAITING,
  type AsyncSource,
  type Feed,
  type Polled,
  type Unwatch,
  type Waiting,
  type Wake,
} from './feed.js';

/** Takes each element through the steps of ordinary stages, and pauses at any step that gives a promise. */
class StepFeed<T> extends Steps<unknown, T> implements Feed<T> {
  private readonly upstream: Feed<unknown>;
  private readonly answer: PromisePoller<unknown>;
  /** The step whose answer is awaited, and the value that it was given. */
  private pausedAt: number = 0;
  private pausedValue: unknown = undefined;
  private isClosed: boolean = false;

  constructor(
    source: AsyncSource<unknown>,
    private readonly wake: Wake,
    private readonly owner: SourceOwner,
    keepsAll: boolean,
  ) {
    super();
    this.upstream = source.open(wake, owner, keepsAll);
    this.answer = new PromisePoller(wake);
  }

  poll(): Polled<T> {
    while (!this.isClosed) {
      let result: T | Absent | Waiting;
      if (this.answer.isActive) {
        result = this.resume();
      } else {
        if (this.hasEnded) return this.owner.hasClosedAll(this.wake) ? ENDED : WAITING;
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
        return this.answer.watch(this.owner.track(result));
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

/** What else a pipeline needs to know about its stage. */
export interface StageOptions extends Ending {
  /** Whether every element comes out of the stage, by itself or within another value. */
  readonly passesAll?: boolean;
}

/** A source followed by stages. Each pipeline adds one stage in O(1), and one feed runs them all. */
export class AsyncPipeline<T> implements AsyncSource<T> {
  readonly depth: number;
  readonly inputs: readonly AsyncSource<unknown>[];
  private readonly root: AsyncSource<unknown>;
  private readonly previous: AsyncPipeline<unknown> | undefined;
  private readonly passesAll: boolean;

  constructor(
    upstream: AsyncSource<unknown>,
    private readonly stage: Stage<never, unknown>,
    private readonly options: StageOptions = {},
  ) {
    this.previous = upstream instanceof AsyncPipeline ? upstream : undefined;
    this.root = this.previous?.root ?? upstream;
    this.depth = this.root.depth + 1;
    this.inputs = [upstream];
    this.passesAll = options.passesAll === true && (this.previous?.passesAll ?? true);
  }

  watch(owner: SourceOwner): Unwatch | undefined {
    return owner.obey(this.options);
  }

  open(wake: Wake, owner: SourceOwner, keepsAll: boolean = false): Feed<T> {
    const stages = [this.stage];
    for (let link = this.previous; link !== undefined; link = link.previous) stages.push(link.stage);
    const feed = new StepFeed<T>(this.root, wake, owner, keepsAll && this.passesAll);
    for (const stage of stages.reverse()) stage(feed);
    return feed;
  }
}
