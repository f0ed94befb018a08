import { ABSENT, type Absent } from '../support/absent.js';
import type { Cursor, Reader, Source } from './cursor.js';
import { streamCursor } from './cursors.js';
import { lengthAfter } from './sources.js';
import { Steps, type Stage } from './stages.js';

/** Takes elements from `upstream` until one comes through the steps. cursor.ts explains how the loop is written. */
function passNext<S, T>(upstream: Cursor<S>, steps: Steps<S, T>): T | Absent {
  for (let i = upstream.start; !steps.hasEnded && upstream.advance(i);) {
    const { elements, end, step, length, revision, version } = upstream;
    for (i = upstream.start; i !== end && revision.version === version && elements.length === length; i += step) {
      const result = steps.pass(elements[i]);
      if (result === ABSENT && !steps.hasEnded) continue;
      upstream.start = i + step;
      return result;
    }
  }
  return ABSENT;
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
      const result = passNext(upstream, steps);
      if (result === ABSENT) return false;
      if (steps.hasEnded) cursor.stopReading();
      return cursor.showOne(result);
    };
    return streamCursor(read, () => upstream.close?.());
  }

  private startSteps(): Steps<unknown, T> {
    const stages: Stage<never, unknown>[] = [this.stage];
    for (let link = this.previous; link !== undefined; link = link.previous) stages.push(link.stage);
    const steps = new Steps<unknown, T>();
    for (let i = stages.length - 1; i >= 0; i--) stages[i](steps);
    return steps;
  }
}
