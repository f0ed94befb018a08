import { newArray } from '../../support/arrays.js';
import { Cursor, type Step } from '../../traversal/cursor.js';
import { batchCursor } from '../../traversal/cursors.js';
import type { Revision } from '../../traversal/revision.js';
import { tagOfStorage } from '../deep-comparison/visible-contents.js';

/** Removes from `elements` those at the ascending `indexes`, which count from `offset`, and gives them back. */
export function withoutIndexes<T>(elements: T[], indexes: readonly number[], offset: number): T[] {
  let size = indexes[0] - offset;
  for (let n = 0; n < indexes.length; n++) {
    const end = n + 1 < indexes.length ? indexes[n + 1] - offset : elements.length;
    for (let i = indexes[n] - offset + 1; i < end; i++) elements[size++] = elements[i];
  }
  elements.length = size;
  return elements;
}

/**
 * Elements that are reached by index: the storage of a list or stack. Indexes have been checked by the time that they get
 * here. A method that throws has changed nothing.
 */
export abstract class ListStore<T> {
  abstract get size(): number;
  abstract get revision(): Revision;
  abstract get(index: number): T;
  abstract set(index: number, element: T): void;
  /** Replaces `count` elements at `index` with `elements`, which the caller will not use again. */
  abstract splice(index: number, count: number, elements: T[]): void;
  /** An independent store of the sort that suits these elements, which takes over `elements`. */
  abstract create(elements: T[]): ListStore<T>;

  /** Whether the elements are in a user's own array, where they can move without a change of `revision`. */
  get isAdapted(): boolean {
    return false;
  }

  get [Symbol.toStringTag](): string {
    return tagOfStorage(this);
  }

  /** Each element with its index, so that order counts in the digest of a frozen store too. */
  listContents(): unknown[] {
    return [...this.slice(0, this.size).entries()];
  }

  /** A cursor over the indexes from `from` up to `to`. A store that has arrays to lend overrides this. */
  cursor(step: Step = 1, from: number = 0, to: number = this.size): Cursor<T> {
    return batchCursor((cursor, low, high) => cursor.lend(low, this.slice(low, high)), this.revision, step, from, to);
  }

  push(element: T): void {
    this.splice(this.size, 0, [element]);
  }

  /** Removes the last element, and gives it. There must be one. */
  pop(): T {
    const last = this.get(this.size - 1);
    this.splice(this.size - 1, 1, []);
    return last;
  }

  reverse(): void {
    this.splice(0, this.size, this.slice(0, this.size).reverse());
  }

  /** Removes the elements at `indexes`, which are ascending and at least one. */
  removeAt(indexes: readonly number[]): void {
    const from = indexes[0];
    const to = indexes[indexes.length - 1] + 1;
    this.splice(from, to - from, withoutIndexes(this.slice(from, to), indexes, from));
  }

  /** Removes the first element that `indexOf` finds, and tells whether there was one. */
  removeFound(indexOf: () => number): boolean {
    const { structure } = this.revision;
    const index = indexOf();
    // A search that has found its element does not ask whether the last call of `equals` changed the list.
    this.revision.checkStructure(structure);
    if (index >= 0) this.splice(index, 1, []);
    return index >= 0;
  }

  /** The elements from index `from` up to `to`, in a new array. */
  slice(from: number, to: number): T[] {
    const elements = newArray<T>(to - from);
    for (let i = from; i < to; i++) elements[i - from] = this.get(i);
    return elements;
  }

  copy(): ListStore<T> {
    return this.create(this.slice(0, this.size));
  }

  /** A cursor that never reads ahead, and asks for `revision` afresh at each step. */
  protected cursorByGet(step: Step, from: number, to: number): Cursor<T> {
    const { structure } = this.revision;
    let index = step > 0 ? from - 1 : to;
    return Cursor.reading((cursor) => {
      this.revision.checkStructure(structure);
      index += step;
      return index >= from && index < to && cursor.showOne(this.get(index));
    });
  }
}
