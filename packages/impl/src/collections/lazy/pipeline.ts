import type { ElementIterator, Function1, Function2 } from '@rich-collections/api';
import { Steps, type Stage } from '../../core/loops/stages.js';
import { addPassed } from '../../core/loops/transforming.js';
import { ArrayBuilder } from '../../support/arrays.js';
import { accepts } from '../../support/callbacks.js';
import { ABSENT, type Absent } from '../../support/iterators.js';
import { Feeder, type Loop, type Segment } from '../../support/segments.js';
import { runLoopOn, type Source, type Visitor } from '../../support/traversal.js';

/** Takes what comes out of a pipeline, and tells whether to stop. */
interface Sink<T> {
  feed(each: T): boolean;
}

/** The sink of `injectInto`. A `Feeder` would start a loop for each element, which costs as much as the callback. */
class Folder<T, A> implements Sink<T> {
  constructor(
    public result: A,
    private readonly fn: Function2<A, T, A>,
  ) {}

  feed(each: T): boolean {
    const { fn } = this;
    this.result = fn(this.result, each);
    return false;
  }
}

/** The loop that takes each element through `steps` to `sink`, and notes whether that stopped it. */
function feedPassed<T>(
  segment: Segment<unknown>,
  steps: Steps<unknown, T>,
  sink: Sink<T>,
  outcome: { isStopped: boolean },
): boolean {
  const { elements, end, version } = segment;
  // Most chains start with a filter, and most elements get no further, so that one is called from here.
  const { leadingFilter } = steps;
  const predicate = leadingFilter?.fn as Function1<unknown, unknown> | undefined; // It takes these elements, and no index.
  const keepIf = leadingFilter?.keepIf;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const each = elements[i];
    if (predicate === undefined || accepts(predicate(each)) === keepIf) {
      const result = steps.pass(each, predicate === undefined ? 0 : 1);
      if (result !== ABSENT && sink.feed(result)) return (outcome.isStopped = true);
    }
    if (steps.hasEnded) return true;
  }
  return false;
}

/** A source followed by stages. Each pipeline adds one stage to its upstream, in O(1), and shares the rest. */
export class Pipeline<T> implements Source<T> {
  private readonly root: Source<unknown>;
  private readonly previous: Pipeline<unknown> | undefined;

  private constructor(
    upstream: Source<unknown>,
    private readonly stage: Stage<never, T>,
  ) {
    this.previous = upstream instanceof Pipeline ? upstream : undefined;
    this.root = this.previous?.root ?? upstream;
  }

  static of<S, T>(upstream: Source<S>, stage: Stage<S, T>): Pipeline<T> {
    return new Pipeline(upstream, stage);
  }

  /** This takes fewer stack frames than `runLoop`, which matters where pipelines nest a thousand deep. */
  traverse(visit: Visitor<T>): boolean {
    const steps = this.start();
    let isStopped = false;
    this.root.traverse((each) => {
      const result = steps.pass(each);
      return (isStopped = result !== ABSENT && Boolean(visit(result))) || steps.hasEnded;
    });
    return isStopped;
  }

  runLoop<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    return this.feed(new Feeder(loop, a, b, c));
  }

  fold<A>(initial: A, fn: Function2<A, T, A>): A {
    const folder = new Folder(initial, fn);
    this.feed(folder);
    return folder.result;
  }

  toArray(): T[] {
    const results = new ArrayBuilder<T>();
    runLoopOn(this.root, addPassed, this.start(), results, undefined);
    return results.finish();
  }

  *[Symbol.iterator](): ElementIterator<T> {
    const steps = this.start();
    let last: T | Absent = ABSENT;
    for (const each of this.root) {
      const result = steps.pass(each);
      if (steps.hasEnded) {
        last = result;
        break;
      }
      if (result !== ABSENT) yield result;
    }
    // A stage may give a result and end at once. That result comes after the source has been closed.
    if (last !== ABSENT) yield last;
  }

  private feed(sink: Sink<T>): boolean {
    const outcome = { isStopped: false };
    runLoopOn(this.root, feedPassed, this.start(), sink, outcome);
    return outcome.isStopped;
  }

  private start(): Steps<unknown, T> {
    const stages: Stage<never, unknown>[] = [this.stage];
    for (let link = this.previous; link !== undefined; link = link.previous) stages.push(link.stage);
    const steps = new Steps<unknown, T>();
    for (let i = stages.length - 1; i >= 0; i--) stages[i](steps);
    return steps;
  }
}
