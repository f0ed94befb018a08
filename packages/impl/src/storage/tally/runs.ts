// The ways through a bag. A run is one distinct element with its count. Each way throws once `revision` has changed.
import { changedDuringTraversal } from '../../support/checks.js';
import { NativeIterator, stepOf } from '../../support/iterators.js';
import { runLoopInBatches, Span, type Loop, type Revision } from '../../support/segments.js';
import type { EntryBatches } from '../table/entry-batches.js';

/** Runs `loop` on each distinct element, in segments that have `counts`. */
export function runLoopOnRuns<T, A, B, C>(
  runs: EntryBatches<T, number>,
  revision: Revision,
  loop: Loop<T, A, B, C>,
  a: A,
  b: B,
  c: C,
): boolean {
  const span = new Span(runs.keys, revision);
  do {
    span.elements = runs.keys;
    span.counts = runs.values;
    span.end = runs.size;
    if (span.end > 0 && loop(span, a, b, c)) return true;
    if (span.visitedBeforeChange > 0) throw changedDuringTraversal();
  } while (runs.advance());
  return false;
}

/** Runs `loop` on every occurrence of every element. */
export function runLoopOnOccurrences<T, A, B, C>(
  runs: EntryBatches<T, number>,
  revision: Revision,
  loop: Loop<T, A, B, C>,
  a: A,
  b: B,
  c: C,
): boolean {
  // Where the next batch starts: at this run, of whose occurrences this many have been given.
  const next = { run: 0, given: 0 };
  const fill = (batch: T[], capacity: number): number => {
    let { run, given } = next;
    let size = 0;
    while (size < capacity) {
      if (run === runs.size) {
        run = 0;
        if (!runs.advance()) break;
      }
      const element = runs.keys[run];
      const count = runs.values[run];
      for (; given < count && size < capacity; given++) batch[size++] = element;
      if (given < count) break;
      run++;
      given = 0;
    }
    next.run = run;
    next.given = given;
    return size;
  };
  return runLoopInBatches(loop, a, b, c, fill, revision);
}

/** Gives each element of some runs as often as its count says. */
export class Occurrences<T> extends NativeIterator<T> {
  readonly #runs: EntryBatches<T, number>;
  readonly #revision: Revision;
  readonly #version: number;
  /** The position of the next run in the batch. */
  #position: number = 0;
  #element: T | undefined = undefined;
  /** How many occurrences of the element are still to come. */
  #remaining: number = 0;
  #hasEnded: boolean = false;

  constructor(runs: EntryBatches<T, number>, revision: Revision) {
    super();
    this.#runs = runs;
    this.#revision = revision;
    this.#version = revision.version;
  }

  override next(): IteratorResult<T, undefined> {
    if (this.#revision.version !== this.#version && !this.#hasEnded) throw changedDuringTraversal();
    const runs = this.#runs;
    const done = this.#remaining === 0 && this.#position === runs.size && !this.#nextBatch();
    if (!done && this.#remaining-- === 0) {
      this.#element = runs.keys[this.#position];
      this.#remaining = runs.values[this.#position++] - 1;
    }
    return stepOf(this.#element, done);
  }

  #nextBatch(): boolean {
    this.#position = 0;
    this.#element = undefined;
    this.#hasEnded = !this.#runs.advance();
    return !this.#hasEnded;
  }
}
