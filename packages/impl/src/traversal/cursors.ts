// The ways to make a cursor, apart from lending it the arrays of a storage.

import { newArray } from '../support/arrays.js';
import { Cursor, type Reader, type Step } from './cursor.js';
import type { Revision } from './revision.js';

/** Batches start small, so that a loop that stops early has not paid for many elements. */
const FIRST_BATCH_SIZE = 8;
const LARGEST_BATCH_SIZE = 512;

/** Lends `cursor` copies of the elements at the positions from `from` up to `to`, or at least of the next one. */
export type BatchReader = (cursor: Cursor<unknown, unknown>, from: number, to: number) => true;

/** A cursor over a storage that has no arrays to lend. */
export function batchCursor<T, V>(
  copy: BatchReader,
  revision: Revision,
  step: Step,
  from: number,
  to: number,
): Cursor<T, V> {
  return Cursor.reading(inBatches(copy, revision, from, to), revision, step, from, to);
}

/** Once a callback has replaced a value, this copies one element at a time, as it would spoil further batches too. */
export function inBatches(copy: BatchReader, revision: Revision, from: number, to: number): Reader {
  const { version } = revision;
  let size = FIRST_BATCH_SIZE;
  return (cursor) => {
    const { position } = cursor;
    const count = revision.version === version ? size : 1;
    size = Math.min(8 * size, LARGEST_BATCH_SIZE);
    return cursor.step > 0
      ? copy(cursor, position, Math.min(position + count, to))
      : copy(cursor, Math.max(position + 1 - count, from), position + 1);
  };
}

/** A cursor whose reader goes on until it has no more, and which `close` lets go of. */
export function streamCursor<T>(read: Reader, close: (() => void) | undefined): Cursor<T> {
  const cursor = Cursor.reading<T>(read);
  cursor.close = close;
  return cursor;
}

/** `inner` with `check` called before each step. It shows one element at a time. */
export function checkedCursor<T, V>(inner: Cursor<T, V>, check: () => unknown): Cursor<T, V> {
  return Cursor.reading((cursor) => {
    check();
    const i = inner.next();
    return i >= 0 && cursor.show([inner.elements[i]], 0, 1, inner.values && [inner.values[i]]);
  });
}

/** The result of `project` for each element of `inner`. It is called at the element's turn. */
export function projectedCursor<T, V, R>(inner: Cursor<T, V>, project: (element: T, value: V) => R): Cursor<R> {
  const read: Reader = (cursor) => {
    const i = inner.next();
    // A `project` that reads its second parameter goes with a cursor that has values.
    return i >= 0 && cursor.showOne(project(inner.elements[i], inner.values?.[i] as V));
  };
  return streamCursor(read, inner.close);
}

/** The elements of an array, including those that are added to it on the way. */
export function growingArrayCursor<T>(array: readonly T[]): Cursor<T> {
  return Cursor.reading((cursor) => cursor.start < array.length && cursor.show(array, cursor.start));
}

/**
 * A cursor that pulls from an iterator. It calls `open` at its first step, and never reads ahead. An iterator that
 * `isOpen` beforehand is closed even if no step is taken. As in `for…of`, one that has ended or thrown is not.
 */
export function iteratorCursor<T>(open: () => Iterator<T>, isOpen: boolean = false): Cursor<T> {
  let iterator: Iterator<T> | undefined;
  const read: Reader = (cursor) => {
    isOpen = false;
    const step = (iterator ??= open()).next();
    return (isOpen = !step.done) && cursor.showOne(step.value);
  };
  return streamCursor(read, () => {
    if (!isOpen) return;
    isOpen = false;
    (iterator ?? open()).return?.();
  });
}

/** The elements of each cursor that `next` gives, until it gives none. `outer` is what those come from, if it needs closing. */
export function chainedCursor<T>(next: () => Cursor<T> | undefined, outer?: Cursor<unknown, unknown>): Cursor<T> {
  let inner: Cursor<T> | undefined;
  const read: Reader = (cursor) => {
    let hasMore = inner?.advance(cursor.start);
    while (!hasMore) {
      inner?.close?.();
      if ((inner = next()) === undefined) return false;
      hasMore = inner.advance(inner.start);
    }
    return cursor.follow(inner!);
  };
  // `outer` may be `inner`. Closing it twice at each level of a nested chain would take exponential time.
  let isOpen = true;
  return streamCursor(read, () => {
    if (!isOpen) return;
    isOpen = false;
    closeBoth(inner, outer);
  });
}

/** If both throw, the first error wins. */
export function closeBoth(first?: Cursor<unknown, unknown>, second?: Cursor<unknown, unknown>): void {
  const closeFirst = (): void => first?.close?.();
  if (second === undefined) closeFirst();
  else second.run(closeFirst);
}

/** Each element of `runs` as often as its count says. It reads no further ahead than `runs` does. */
export function repeatingCursor<T>(runs: Cursor<T>): Cursor<T> {
  let capacity = FIRST_BATCH_SIZE;
  /** How many occurrences of the run at `runs.start` have been shown. */
  let shown = 0;
  const read: Reader = (cursor) => {
    if (!runs.advance(runs.start)) return false;
    const { elements, values: counts, end, step } = runs;
    const batch = newArray<T>(capacity);
    let size = 0;
    let i = runs.start;
    for (; i !== end; i += step, shown = 0) {
      const count = Math.min(counts![i] - shown, capacity - size);
      for (let n = 0; n < count; n++) batch[size++] = elements[i];
      if ((shown += count) < counts![i]) break;
    }
    runs.start = i;
    if (size === capacity) capacity = Math.min(4 * capacity, LARGEST_BATCH_SIZE);
    return cursor.show(batch, 0, size);
  };
  return Cursor.reading(read, runs.revision);
}
