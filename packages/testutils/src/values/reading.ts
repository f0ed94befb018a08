import { hasFact, isArray, runsOf, sizeOf, type Run } from './contents.js';
import { listing, nounFor, show, showRun } from './show.js';

/** How many elements on each side of a position a reading can give, and how many of the first runs it keeps. */
export const REACH = 20;

/** Some consecutive elements of a reading. */
export interface Stretch {
  readonly before: readonly unknown[];
  /** The element at the position and those after it. */
  readonly onward: readonly unknown[];
  /** Whether nothing follows `onward`. */
  readonly isLast: boolean;
}

function* runsBetween(from: number, to: number, get: (index: number) => unknown): Generator<Run, void> {
  for (let index = from; index < to; index++) yield [get(index), 1];
}

/**
 * One traversal of an argument. It pulls an element only when asked for it, and remembers enough to describe a source
 * that cannot be traversed again. Whoever stops early must `close` it, which a `for…of` does.
 */
export class Reading {
  /** Known only for a source that holds its elements. */
  readonly size: number | undefined;
  /** How many elements have been passed. */
  index: number = 0;

  private runs: Generator<Run, void>;
  /** What is left of the run at `index`, if that has been pulled. */
  private current: Run | undefined;
  private ended: boolean = false;
  private readonly first: Run[] = [];
  /** The latest elements passed: at least `REACH`, if there were so many. */
  private readonly passed: unknown[] = [];

  constructor(readonly source: Iterable<unknown>) {
    this.size = sizeOf(source);
    this.runs = runsOf(source);
  }

  get noun(): string {
    return nounFor(this.source);
  }

  /** Gives each run while `index` is at its start. */
  *[Symbol.iterator](): Generator<Run, void> {
    try {
      for (let run = this.peek(); run !== undefined; run = this.peek()) {
        yield run;
        this.pass(run, run[1]);
      }
    } finally {
      this.close();
    }
  }

  /** The run at `index`, or `undefined` at the end. */
  peek(): Run | undefined {
    if (this.current !== undefined || this.ended) return this.current;
    const step = this.runs.next();
    if (step.done) this.ended = true;
    else if (this.first.length < REACH) this.first.push(step.value);
    return (this.current = step.done ? undefined : step.value);
  }

  /** Moves forward to `index`, or to the end if that comes first. A list or an array gets there in one step. */
  seek(index: number): void {
    const { source, size = 0 } = this;
    const landing = Math.min(index, size) - REACH;
    if (landing > this.index && (isArray(source) || hasFact(source, 'isIndexed', true))) {
      this.close();
      this.runs = runsBetween(landing, size, (at) => (isArray(source) ? source[at] : source.get(at)));
      this.index = landing;
      this.current = undefined;
    }
    while (this.index < index) {
      const run = this.peek();
      if (run === undefined) return;
      this.pass(run, Math.min(run[1], index - this.index));
    }
  }

  /** The elements around `index`, which ends the reading. Only a source that holds its elements is read further. */
  stretch(): Stretch {
    const before = this.passed.slice(-REACH);
    if (this.size === undefined) return { before, onward: this.current?.slice(0, 1) ?? [], isLast: this.ended };
    const onward: unknown[] = [];
    for (let run = this.peek(); run !== undefined && onward.length <= REACH; run = this.peek()) {
      onward.push(run[0]);
      this.pass(run, 1);
    }
    return { before, onward, isLast: this.ended };
  }

  close(): void {
    this.runs.return();
  }

  /** The source if it can be traversed again, or else its first elements, as far as they have been read. */
  known(): Iterable<unknown> {
    return this.size !== undefined || typeof this.source === 'string' ? this.source : this.first.map(([each]) => each);
  }

  /** A short text of `known`. */
  describe(): string {
    if (this.known() === this.source) return show(this.source);
    const body = listing(this.first, showRun, this.ended ? this.index : undefined);
    return this.ended || body.endsWith('…') ? `[${body}]` : `[${body}${body && ', '}…]`;
  }

  private pass([element, available]: Run, count: number): void {
    for (let i = Math.min(count, REACH); i > 0; i--) this.passed.push(element);
    if (this.passed.length > 50 * REACH) this.passed.splice(0, this.passed.length - REACH);
    this.index += count;
    this.current = count < available ? [element, available - count] : undefined;
  }
}
