import type { ElementIterator } from '@rich-collections/api';
import type { Stage } from '../../core/stages.js';
import { ABSENT, type Absent } from '../../support/iterators.js';
import type { Source, Visitor } from '../../support/traversal.js';

/** How many stages may call one another before the call stack is unwound. */
const STAGES_PER_RELAY = 256;

/**
 * Lets a chain of any length run on a short call stack. A stage emits at most one result, so a segment of the chain
 * can leave that here and return, and a loop can carry it to the next segment.
 */
class Relay {
  private next: Visitor<unknown> | undefined;
  private carried: unknown;

  /** A visitor that postpones the call of `segment`. */
  handOver(segment: Visitor<unknown>): Visitor<unknown> {
    return (each) => {
      this.next = segment;
      this.carried = each;
      return false;
    };
  }

  /** A visitor that runs the `first` segment and then each one that is handed an element. */
  start(first: Visitor<unknown>): Visitor<unknown> {
    return (each) => {
      let stop = first(each);
      for (let segment = this.next; segment !== undefined; segment = this.next) {
        this.next = undefined;
        stop = segment(this.carried) || stop;
      }
      return stop;
    };
  }
}

/** A source followed by stages. Each pipeline adds one stage to its upstream, in O(1), and shares the rest. */
export class Pipeline<T> implements Source<T> {
  private readonly root: Source<unknown>;
  private readonly previous: Pipeline<unknown> | undefined;
  /** Whether some stage, as that of `take`, stops the traversal of its own accord. */
  private readonly mayEnd: boolean;

  private constructor(
    upstream: Source<unknown>,
    private readonly stage: Stage<unknown, T>,
    mayEnd: boolean,
  ) {
    this.previous = upstream instanceof Pipeline ? upstream : undefined;
    this.root = this.previous?.root ?? upstream;
    this.mayEnd = mayEnd || this.previous?.mayEnd === true;
  }

  static of<S, T>(upstream: Source<S>, stage: Stage<S, T>, mayEnd: boolean = false): Pipeline<T> {
    // The types between the stages are forgotten here, where they have just been shown to match.
    return new Pipeline(upstream, stage as Stage<unknown, T>, mayEnd);
  }

  traverse(visit: Visitor<T>): boolean {
    if (!this.mayEnd) return this.root.traverse(this.connect(visit));
    let stopped = false;
    this.root.traverse(this.connect((each) => (stopped = Boolean(visit(each)))));
    return stopped;
  }

  *[Symbol.iterator](): ElementIterator<T> {
    let result: T | Absent = ABSENT;
    const feed = this.connect((each) => {
      result = each;
      return false;
    });
    for (const each of this.root) {
      if (feed(each)) break;
      if (result !== ABSENT) yield result;
      result = ABSENT;
    }
    // A stage may emit and stop at once; its result comes after the source has been closed.
    if (result !== ABSENT) yield result;
  }

  /** The visitor that takes the root's elements through all the stages to `visit`. */
  private connect(visit: Visitor<T>): Visitor<unknown> {
    let feed = this.stage(visit);
    let relay: Relay | undefined;
    for (let link = this.previous, depth = 1; link !== undefined; link = link.previous, depth++) {
      feed = link.stage(depth % STAGES_PER_RELAY === 0 ? (relay ??= new Relay()).handOver(feed) : feed);
    }
    return relay?.start(feed) ?? feed;
  }
}
