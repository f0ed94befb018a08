/*
 * How operations reach the elements. A call through a variable costs more than all the rest of a step, so an operation
 * is written as a loop over an array, which calls the user's callback directly, and storage runs that loop on each of
 * its arrays in turn. Every loop has this form:
 *
 *     const { elements, end, version } = segment;
 *     for (let i = segment.start; i !== end; i = segment.after(i, version)) …
 *
 * Two rules keep the loops fast, since the engine compiles a step well for at most four layouts:
 *
 * - Only `ArrayStore`, its `RangeSegment` and `Span` are segments.
 * - A segment's array is a native Array that never had holes, or comes from `newArray`. The native `map` leaves holes.
 *   The array of `Lists.adapt` is the exception, since a copy would hide its owner's changes. It may even have holes.
 */
import { newArray } from './arrays.js';
import { changedDuringTraversal } from './checks.js';

/** Some consecutive elements of a collection, in an array. */
export interface Segment<T> {
  readonly elements: readonly T[];
  /** For each position, how often its element occurs. Only a bag has these, and only for a loop over its runs. */
  readonly counts: readonly number[] | undefined;
  readonly start: number;
  /** The position after the last. It lies before `start` if the segment runs backward. */
  readonly end: number;
  readonly version: number;
  /** The position after `index`. If a callback has changed the storage since `version`, it throws or gives `end`. */
  after(index: number, version: number): number;
}

/**
 * The loop of an operation, which tells whether it has stopped the traversal. Its callbacks and state come as arguments
 * rather than by closure: where the engine inlines the operation into its caller, it can then inline the callbacks too.
 */
export type Loop<T, A, B, C> = (segment: Segment<T>, a: A, b: B, c: C) => boolean;

/** Counts the changes to a storage that is being traversed. */
export class Revision {
  /** Counts all changes. */
  version: number = 0;
  /** Counts the changes that add or remove something. */
  structure: number = 0;
  /** What a hash table remembers of its traversals. A change makes it forget. */
  traversals: number = 0;
  keys: unknown[] | undefined = undefined;
  values: unknown[] | undefined = undefined;

  noteReplacement(): void {
    this.version++;
    this.traversals = 0;
    this.values = undefined;
  }

  noteResize(): void {
    this.noteReplacement();
    this.structure++;
    this.keys = undefined;
  }

  checkStructure(structure: number): void {
    if (this.structure !== structure) throw changedDuringTraversal();
  }
}

/** The revision of all that never changes. */
export const UNCHANGING: Revision = /* @__PURE__ */ new Revision();

/** A segment that ends early when what it watches changes. Its maker then decides whether to throw or to go on. */
export class Span<T> implements Segment<T> {
  counts: readonly number[] | undefined = undefined;
  /** How many elements had been visited when a change ended the span; 0 if none did. */
  visitedBeforeChange: number = 0;

  constructor(
    public elements: readonly T[],
    private readonly watched: Revision = UNCHANGING,
    public start: number = 0,
    public end: number = elements.length,
    private readonly step: 1 | -1 = 1,
  ) {}

  get version(): number {
    return this.watched.version;
  }

  after(index: number, version: number): number {
    if (this.watched.version === version) return index + this.step;
    this.visitedBeforeChange = Math.abs(index - this.start) + 1;
    return this.end;
  }
}

/** Runs a loop on one element at a time, for a source that has no arrays or must not be read ahead. */
export class Feeder<T, A, B, C> {
  private readonly cell: (T | undefined)[] = [undefined];
  // The cell has been filled by the time that the loop reads it.
  private readonly span: Span<T> = new Span(this.cell as T[]);

  constructor(
    private readonly loop: Loop<T, A, B, C>,
    private readonly a: A,
    private readonly b: B,
    private readonly c: C,
  ) {}

  /** Tells whether the loop has stopped. */
  feed(each: T): boolean {
    const { loop } = this;
    this.cell[0] = each;
    return loop(this.span, this.a, this.b, this.c);
  }
}

/** A visitor that runs `loop` on each element that it is given. */
export function feeding<T, A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): (each: T) => boolean {
  const feeder = new Feeder(loop, a, b, c);
  return (each) => feeder.feed(each);
}

/** The loop that passes each element to `visit`, until that gives a truthy result. */
export function visitEach<T>(segment: Segment<T>, visit: (each: T) => boolean): boolean {
  const { elements, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) if (visit(elements[i])) return true;
  return false;
}

/** Copies up to `capacity` further elements to the start of `batch`, in order, and gives their number. */
export type BatchFiller<T> = (batch: T[], capacity: number) => number;

/** Batches start small, so that a loop that stops early has not paid for many elements. */
const FIRST_BATCH_SIZE = 8;
const LARGEST_BATCH_SIZE = 256;

/**
 * Runs `loop` on copies of the elements, a batch at a time, for a storage that has no arrays to lend. A change to
 * `revision` makes the copies stale, so it then throws.
 */
export function runLoopInBatches<T, A, B, C>(
  loop: Loop<T, A, B, C>,
  a: A,
  b: B,
  c: C,
  fill: BatchFiller<T>,
  revision: Revision = UNCHANGING,
): boolean {
  const span = new Span<T>([], revision);
  for (let capacity = FIRST_BATCH_SIZE; ; capacity = Math.min(4 * capacity, LARGEST_BATCH_SIZE)) {
    if (span.elements.length < capacity) span.elements = newArray(capacity);
    // The array is this function's own.
    span.end = fill(span.elements as T[], capacity);
    if (loop(span, a, b, c)) return true;
    if (span.visitedBeforeChange > 0) throw changedDuringTraversal();
    if (span.end < capacity) return false;
  }
}
