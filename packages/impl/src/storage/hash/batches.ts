import { newArray } from '../../support/arrays.js';
import { ABSENT, type Absent } from '../../support/iterators.js';
import { Span, type Loop, type Revision } from '../../support/segments.js';

/** Copies the next `count` results of `iterator`, which has that many, to the start of `batch`. */
export type Copier = <T>(iterator: Iterator<T, undefined>, batch: T[], count: number) => void;

// As with the iterators, each sort of native iterator has a copy of this loop, so that the engine inlines its `next`.
export function copyFromSet<T>(iterator: Iterator<T, undefined>, batch: T[], count: number): void {
  for (let i = 0; i < count; i++) batch[i] = iterator.next().value!;
}

export function copyMapKeys<T>(iterator: Iterator<T, undefined>, batch: T[], count: number): void {
  for (let i = 0; i < count; i++) batch[i] = iterator.next().value!;
}

export function copyMapValues<T>(iterator: Iterator<T, undefined>, batch: T[], count: number): void {
  for (let i = 0; i < count; i++) batch[i] = iterator.next().value!;
}

/** Batches start small, so that a loop that stops early has not paid for many entries. */
const FIRST_BATCH_SIZE = 16;
const LARGEST_BATCH_SIZE = 256;

/** The keys or the values of a hash table, as far as batches need them. */
export interface Column<T> {
  readonly size: number;
  readonly revision: Revision;
  /** The first item, where an iterator would be slow to reach it. */
  readonly first: T | Absent;
  /** A new iterator of all the items, and the copier that suits it. */
  readonly iterator: Iterator<T, undefined>;
  readonly copy: Copier;
}

/**
 * Copies of the items of `column`, a batch at a time. It ends early if a callback replaces a value, which makes the
 * copies stale. It gives the number of items that were visited.
 *
 * The engine never inlines a generator, which leaves its budget for the loop that takes these batches.
 */
export function* batchesOf<T>({ size, revision, first, iterator, copy }: Column<T>): Generator<Span<T>, number> {
  const span = new Span<T>(first === ABSENT ? [] : [first], revision);
  let visited = 0;
  if (first !== ABSENT) {
    yield span;
    if (span.visitedBeforeChange > 0) return 1;
    iterator.next();
    visited++;
  }
  while (visited < size) {
    const count = Math.min(size - visited, Math.max(FIRST_BATCH_SIZE, 8 * visited), LARGEST_BATCH_SIZE);
    if (span.elements.length < count) span.elements = newArray(count);
    copy(iterator, span.elements as T[], count); // The array is this function's own.
    span.end = count;
    yield span;
    if (span.visitedBeforeChange > 0) return visited + span.visitedBeforeChange;
    visited += count;
  }
  return size;
}

/** The items of `iterator` after the first `skipped`, each read just before it is visited. */
export function* singlesOf<T>(iterator: Iterator<T, undefined>, skipped: number): Generator<Span<T>, void> {
  for (let step = iterator.next(); step.done !== true; step = iterator.next()) {
    if (skipped-- <= 0) yield new Span([step.value]);
  }
}

export function runLoopOnSpans<T, A, B, C>(
  spans: Iterator<Span<T>, void>,
  loop: Loop<T, A, B, C>,
  a: A,
  b: B,
  c: C,
): boolean {
  for (let step = spans.next(); step.done !== true; step = spans.next()) if (loop(step.value, a, b, c)) return true;
  return false;
}
