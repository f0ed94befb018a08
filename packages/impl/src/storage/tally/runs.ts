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

  /** Runs `loop` on every occurrence. */
  static runLoop<T, A, B, C>(source: Occurrences<T>, loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    const fill = (batch: (T | undefined)[], capacity: number): number => {
      let size = 0;
      while (size < capacity && source.#advance()) batch[size++] = source.#element;
      return size;
    };
    return runLoopInBatches(loop, a, b, c, fill, source.#revision);
  }

  override next(): IteratorResult<T, undefined> {
    if (this.#revision.version !== this.#version && !this.#hasEnded) throw changedDuringTraversal();
    const done = !this.#advance();
    return stepOf(this.#element, done);
  }

  /** Moves on to the next occurrence, and tells whether there is one. */
  #advance(): boolean {
    if (this.#remaining === 0) {
      const runs = this.#runs;
      if (this.#position === runs.size && !this.#nextBatch()) return false;
      this.#element = runs.keys[this.#position];
      this.#remaining = runs.values[this.#position++];
    }
    this.#remaining--;
    return true;
  }

  #nextBatch(): boolean {
    this.#position = 0;
    this.#element = undefined;
    this.#hasEnded = !this.#runs.advance();
    return !this.#hasEnded;
  }
}
