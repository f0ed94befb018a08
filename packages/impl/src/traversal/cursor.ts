/*
 * The one way through a collection. A storage supplies a cursor, which shows the elements a segment at a time: part of
 * an array that the storage lends, such as a leaf of a tree, or a batch that it has copied. Loops and iterators are
 * written once, on that.
 *
 * `next` and `some` take one element at a time. A loop that programs spend their time in is written out instead, so that
 * the user's callback is its only call. That matters most on a first run, before the engine has inlined anything:
 *
 *     let i: number;
 *     do {
 *       const { elements, end, step, length, revision, version } = cursor;
 *       for (i = cursor.start; i !== end && revision.version === version && elements.length === length; i += step) …
 *     } while (cursor.advance(i));
 *
 * The inner loop ends early if a callback has changed the storage, or the length of a user's array that it adapts.
 * `advance` then throws or, if a value was only replaced, goes on from that element.
 */

import { newArray } from '../support/arrays.js';
import { changedDuringTraversal } from '../support/checks.js';
import { UNCHANGING, type Revision } from './revision.js';

/** Forward or backward. */
export type Step = 1 | -1;

/** Shows `cursor` the segment that has its next element, and tells whether there is one. */
export type Reader = (cursor: Cursor<unknown, unknown>) => boolean;

/** Whatever can be traversed, again and again. Every collection is one. */
export interface Source<T> {
  /** How many lazy operations lead to it. A collection or a view of one has no such count. */
  readonly chainLength?: number;
  openCursor(): Cursor<T>;
  /** These three are present where they may be quicker than a traversal. */
  getFirst?(): T | undefined;
  getLast?(): T | undefined;
  toArray?(): T[];
}

export const NO_ELEMENTS: readonly never[] = [];

/** It has no subclasses, so that every loop sees one class. */
export class Cursor<T, V = number> {
  /** The index of the next element, and the index at which the segment ends. */
  start: number;
  end: number;
  /** What goes with each element: its value in a table, or its count in a bag. Undefined unless it was asked for. */
  values: readonly V[] | undefined;
  /** The length of `elements` and the version of `revision` when the segment was shown. */
  length: number;
  version: number;
  /** Lets go of any iterators that the cursor has opened. It may be called more than once. */
  close: (() => void) | undefined;
  /** Undefined if the segment is the last, and stays valid when an element is replaced. */
  private read: Reader | undefined;
  private structure: number;
  /** The position in the storage of `elements[0]`. */
  private offset: number;
  /** The position at which the traversal ends; undefined if only the reader can tell. */
  private limit: number | undefined;

  /** A cursor over the indexes of one array, from `from` up to `to`. */
  constructor(
    public elements: readonly T[],
    public revision: Revision,
    public step: Step,
    from: number,
    to: number,
  ) {
    this.start = step > 0 ? from : to - 1;
    this.end = step > 0 ? to : from - 1;
    this.values = this.close = this.read = this.limit = undefined;
    this.length = elements.length;
    this.version = revision.version;
    this.structure = revision.structure;
    this.offset = 0;
  }

  /** A cursor that asks `read` for its segments, from its first step on. Without `to`, it ends when `read` has no more. */
  static reading<T, V = number>(
    read: Reader,
    revision: Revision = UNCHANGING,
    step: Step = 1,
    from: number = 0,
    to?: number,
  ): Cursor<T, V> {
    const cursor = new Cursor<T, V>(NO_ELEMENTS, revision, 1, 0, 0);
    cursor.step = step;
    cursor.read = read;
    cursor.offset = step > 0 ? from : to! - 1;
    cursor.limit = step > 0 ? to : from - 1;
    return cursor;
  }

  /** The position in the storage of the next element. */
  get position(): number {
    return this.offset + this.start;
  }

  /** Whether the end is known to have come, without another read. */
  get isDrained(): boolean {
    return this.read === undefined && this.start === this.end;
  }

  /** Goes on from `index`, where a loop left the segment, and tells whether there is a next element. */
  advance(index: number): boolean {
    this.start = index;
    if (this.revision.version !== this.version || this.elements.length !== this.length) this.acceptChange();
    else if (index !== this.end) return true;
    const { read } = this;
    return read === undefined ? index !== this.end : this.offset + index !== this.limit && read(this);
  }

  /** Takes the next element, and gives its index in `elements`. It gives -1 at the end, and from then on. */
  next(): number {
    if (this.start === this.end || this.revision.version !== this.version || this.elements.length !== this.length) {
      if (!this.advance(this.start)) return this.finish();
    }
    const { start } = this;
    this.start = start + this.step;
    return start;
  }

  /** Runs `loop` on this cursor, and then closes it. As in `for…of`, an error from the loop wins over one from closing. */
  run<R>(loop: (cursor: this) => R): R;
  run<R, A>(loop: (cursor: this, a: A) => R, a: A): R;
  run<R, A, B>(loop: (cursor: this, a: A, b: B) => R, a: A, b: B): R;
  run<R, A, B, C>(loop: (cursor: this, a: A, b: B, c: C) => R, a: A, b: B, c: C): R;
  run<R, A, B, C>(loop: (cursor: this, a?: A, b?: B, c?: C) => R, a?: A, b?: B, c?: C): R {
    let result: R;
    try {
      result = loop(this, a, b, c);
    } catch (error) {
      closeQuietly(this);
      throw error;
    }
    this.close?.();
    return result;
  }

  /** Whether `visit` gives a truthy result for an element. It stops at the first, and closes the cursor. */
  some(visit: (element: T, value: V) => unknown): boolean {
    return this.run(visitUntilTruthy, visit);
  }

  /** Makes a cursor that has not started follow `revision`, that of a larger storage which changes whenever its own does. */
  watch(revision: Revision): this {
    this.revision = revision;
    this.version = revision.version;
    this.structure = revision.structure;
    return this;
  }

  // The rest is for readers. Each method gives true, which is the reader's answer.

  /** Shows an array that has the next element, and whose own first is at `offset` in the storage. The cursor has a limit. */
  lend(offset: number, elements: readonly T[], values?: readonly V[]): true {
    const start = this.offset + this.start - offset;
    const end = this.step > 0 ? Math.min(this.limit! - offset, elements.length) : Math.max(this.limit! - offset, -1);
    this.offset = offset;
    // A position in an Interval may need a double, which must not spread to the indexes of every loop.
    return this.show(elements, start | 0, end | 0, values);
  }

  /** Shows part of an array, in a cursor that has no limit. */
  show(elements: readonly T[], start: number = 0, end: number = elements.length, values?: readonly V[]): true {
    this.elements = elements;
    this.values = values;
    this.length = elements.length;
    this.start = start;
    this.end = end;
    return true;
  }

  /** Shows one element. It reuses its array, so a reader that calls this shows nothing in any other way. */
  showOne(element: T): true {
    if (this.length === 0) this.show(newArray(1));
    (this.elements as T[])[0] = element;
    this.start = 0;
    return true;
  }

  /** Shows the segment of `inner`, which has just advanced. */
  follow(inner: Cursor<T, V>): true {
    this.step = inner.step;
    return this.watch(inner.revision).show(inner.elements, inner.start, inner.end, inner.values);
  }

  /** Says that the segment which is about to be shown is the last. */
  stopReading(): void {
    this.read = undefined;
  }

  /** Throws unless values have only been replaced. */
  private acceptChange(): void {
    const hasArrayChanged = this.read === undefined && this.elements.length !== this.length;
    if (hasArrayChanged || this.revision.structure !== this.structure) throw changedDuringTraversal();
    this.version = this.revision.version;
  }

  /** Keeps the cursor at its end, whatever then happens to the storage. */
  private finish(): number {
    this.read = undefined;
    this.revision = UNCHANGING;
    this.elements = NO_ELEMENTS;
    this.version = this.length = this.start = this.end = 0;
    return -1;
  }
}

function visitUntilTruthy<T, V>(cursor: Cursor<T, V>, visit: (element: T, value: V) => unknown): boolean {
  for (let i = cursor.next(); i >= 0; i = cursor.next()) {
    // A caller that reads the second parameter has asked for the values, or has a default for it.
    if (visit(cursor.elements[i], cursor.values?.[i] as V)) return true;
  }
  return false;
}

/** For use while another error is on its way. */
export function closeQuietly(cursor: Cursor<unknown, unknown>): void {
  try {
    cursor.close?.();
  } catch {
    // That other error is the one to report.
  }
}
