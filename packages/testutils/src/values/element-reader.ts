import { hasFact, isArray, runsOf, sizeOf, type Run } from './contents.js';
import { listing, nounFor, show, showRun } from './show.js';

/** How many elements a reader can show on each side of its position, and how many of the first runs it remembers. */
export const CONTEXT_SIZE = 20;

/** The elements around a reader's position. */
export interface Surroundings {
  readonly before: readonly unknown[];
  /** The element at the position and those after it. */
  readonly ahead: readonly unknown[];
  /** Whether the source ends with the last element of `ahead`. */
  readonly isLast: boolean;
}

function* runsBetween(from: number, to: number, get: (index: number) => unknown): Generator<Run, void> {
  for (let index = from; index < to; index++) yield [get(index), 1];
}

/**
 * A position in a single traversal of an iterable. It reads an element only when asked for it, and remembers enough to
 * describe a source that cannot be traversed again. A caller that stops early must `close` it, as `for…of` does.
 */
export class ElementReader {
  /** Known only for a source that holds its elements. */
  readonly size: number | undefined;
  /** How many elements have been passed. */
  index: number = 0;

  private runs: Generator<Run, void>;
  /** The rest of the run at `index`, once that run has been read. */
  private current: Run | undefined;
  private ended: boolean = false;
  private readonly first: Run[] = [];
  /** The elements just before `index`: at least `CONTEXT_SIZE` of them, if there are that many. */
  private readonly passed: unknown[] = [];

  constructor(readonly source: Iterable<unknown>) {
    this.size = sizeOf(source);
    this.runs = runsOf(source);
  }

  get noun(): string {
    return nounFor(this.source);
  }

  /** Gives each run. While the caller handles a run, `index` is that of the run's first element. */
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
    else if (this.first.length < CONTEXT_SIZE) this.first.push(step.value);
    return (this.current = step.done ? undefined : step.value);
  }

  /** Moves forward to `index`, or to the end if that comes first. A list or an array gets there in one step. */
  seek(index: number): void {
    const { source, size = 0 } = this;
    const jumpTarget = Math.min(index, size) - CONTEXT_SIZE;
    if (jumpTarget > this.index && (isArray(source) || hasFact(source, 'isIndexed', true))) {
      this.close();
      this.runs = runsBetween(jumpTarget, size, (at) => (isArray(source) ? source[at] : source.get(at)));
      this.index = jumpTarget;
      this.current = undefined;
    }
    while (this.index < index) {
      const run = this.peek();
      if (run === undefined) return;
      this.pass(run, Math.min(run[1], index - this.index));
    }
  }

  /** The elements around `index`. It reads ahead only if the size is known. The reader must not be used afterwards. */
  surroundings(): Surroundings {
    const before = this.passed.slice(-CONTEXT_SIZE);
    if (this.size === undefined) return { before, ahead: this.current?.slice(0, 1) ?? [], isLast: this.ended };
    const ahead: unknown[] = [];
    for (let run = this.peek(); run !== undefined && ahead.length <= CONTEXT_SIZE; run = this.peek()) {
      ahead.push(run[0]);
      this.pass(run, 1);
    }
    return { before, ahead, isLast: this.ended };
  }

  close(): void {
    this.runs.return();
  }

  /** The source if it can be traversed again, or else its first elements, as far as they have been read. */
  knownElements(): Iterable<unknown> {
    return this.size !== undefined || typeof this.source === 'string' ? this.source : this.first.map(([each]) => each);
  }

  /** A short description of `knownElements`. */
  describe(): string {
    if (this.knownElements() === this.source) return show(this.source);
    const body = listing(this.first, showRun, this.ended ? this.index : undefined);
    return this.ended || body.endsWith('…') ? `[${body}]` : `[${body}${body && ', '}…]`;
  }

  private pass([element, available]: Run, count: number): void {
    for (let i = Math.min(count, CONTEXT_SIZE); i > 0; i--) this.passed.push(element);
    if (this.passed.length > 50 * CONTEXT_SIZE) this.passed.splice(0, this.passed.length - CONTEXT_SIZE);
    this.index += count;
    this.current = count < available ? [element, available - count] : undefined;
  }
}
