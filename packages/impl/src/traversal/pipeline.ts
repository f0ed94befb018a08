import type { Function2 } from '@rich-collections/api';
import { ABSENT, type Absent } from '../support/absent.js';
import type { Cursor, Reader, Source } from './cursor.js';
import { streamCursor } from './cursors.js';
import { lengthAfter } from './sources.js';
import { Steps, type Stage } from './stages.js';

/**
 * Takes elements from `upstream` through the steps, and folds those that come out into `result`. Without `fn`, it stops
 * at the first and gives that. cursor.ts explains how the loop is written.
 */
function passOn<S, T, A>(upstream: Cursor<S>, steps: Steps<S, T>, result: A, fn: Function2<A, T, A>): A;
function passOn<S, T>(upstream: Cursor<S>, steps: Steps<S, T>, result: Absent): T | Absent;
function passOn<S, T>(
  upstream: Cursor<S>,
  steps: Steps<S, T>,
  result: unknown,
  fn?: Function2<unknown, T, unknown>,
): unknown {
  for (let i = upstream.start; !steps.hasEnded && upstream.advance(i);) {
    const { elements, end, step, length, revision, version } = upstream;
    for (i = upstream.start; i !== end && revision.version === version && elements.length === length; i += step) {
      const passed = steps.pass(elements[i]);
      if (passed !== ABSENT) {
        if (fn === undefined) {
          upstream.start = i + step;
          return passed;
        }
        result = fn(result, passed);
      }
      if (steps.hasEnded) break;
    }
  }
  return result;
}

/** A source followed by stages. Each pipeline adds one stage to its upstream, in O(1), and shares the rest. */
export class Pipeline<S, T> implements Source<T> {
  readonly chainLength: number;
  private readonly root: Source<unknown>;
  private readonly previous: Pipeline<never, unknown> | undefined;

  constructor(
    upstream: Source<S>,
    private readonly stage: Stage<S, T>,
  ) {
    this.chainLength = lengthAfter(upstream);
    this.previous = upstream instanceof Pipeline ? upstream : undefined;
    this.root = this.previous?.root ?? upstream;
  }

  openCursor(): Cursor<T> {
    const steps = this.startSteps();
    const upstream = this.root.openCursor();
    const read: Reader = (cursor) => {
      const result = passOn(upstream, steps, ABSENT);
      if (result === ABSENT) return false;
      if (steps.hasEnded) cursor.stopReading();
      return cursor.showOne(result);
    };
    return streamCursor(read, () => upstream.close?.());
  }

  /** It is quicker than a cursor, which leaves the loop for each element. */
  fold<A>(initial: A, fn: Function2<A, T, A>): A {
    const steps = this.startSteps();
    return this.root.openCursor().run((upstream) => passOn(upstream, steps, initial, fn));
  }

  private startSteps(): Steps<unknown, T> {
    const stages: Stage<never, unknown>[] = [this.stage];
    for (let link = this.previous; link !== undefined; link = link.previous) stages.push(link.stage);
    const steps = new Steps<unknown, T>();
    for (let i = stages.length - 1; i >= 0; i--) stages[i](steps);
    return steps;
  }
}
