import type { ElementIterator } from '@rich-collections/api';
import { changedDuringTraversal } from '../../support/checks.js';
import { ABSENT, iteratorOf } from '../../support/iterators.js';
import { checkFits } from '../../support/limits.js';
import { feeding, type Loop } from '../../support/segments.js';
import type { Source, Visitor } from '../../support/traversal.js';

/** Elements that are reached by index. Indexes have been checked by the time they get here. */
export interface Indexed<T> {
  readonly size: number;
  /** Changes whenever elements are added or removed, but not when one is replaced. */
  readonly version: number;
  get(index: number): T;
}

/** Visits the elements from index `from` up to `to`; with a `step` of -1, from the last of those. */
export function traverseIndexed<T>(
  indexed: Indexed<T>,
  visit: Visitor<T>,
  step: 1 | -1 = 1,
  from: number = 0,
  to: number = indexed.size,
): boolean {
  const { version } = indexed;
  for (let i = step > 0 ? from : to - 1; i >= from && i < to; i += step) {
    if (visit(indexed.get(i))) return true;
    if (indexed.version !== version) throw changedDuringTraversal();
  }
  return false;
}

/** Iterates from index `from` up to `to`; with a `step` of -1, from the last of those. */
export function iterateIndexed<T>(
  indexed: Indexed<T>,
  step: 1 | -1 = 1,
  from: number = 0,
  to: number = indexed.size,
): ElementIterator<T> {
  const { version } = indexed;
  let index = step > 0 ? from - 1 : to;
  return iteratorOf(() => {
    if (indexed.version !== version) throw changedDuringTraversal();
    index += step;
    return index >= from && index < to ? indexed.get(index) : ABSENT;
  });
}

/** The elements from index `from` up to `to`, in a new array. */
export function sliceIndexed<T>(indexed: Indexed<T>, from: number, to: number): T[] {
  checkFits(to - from);
  const elements: T[] = [];
  for (let i = from; i < to; i++) elements.push(indexed.get(i));
  return elements;
}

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

/** The storage of a mutable list or stack. A method that throws has changed nothing. */
export abstract class ListStore<T> implements Indexed<T>, Source<T> {
  abstract get size(): number;

  abstract get version(): number;

  abstract get(index: number): T;

  abstract set(index: number, element: T): void;

  /** Replaces `count` elements at `index` with `elements`, which the caller will not use again. */
  abstract splice(index: number, count: number, elements: T[]): void;

  /** An independent store of the sort that suits these elements, which takes over `elements`. */
  abstract create(elements: T[]): ListStore<T>;

  /** Whether the elements are in a user's own array, where they can move without a change of `version`. */
  get isAdapted(): boolean {
    return false;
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

  /** The elements from index `from` up to `to`, in a new array. */
  slice(from: number, to: number): T[] {
    return sliceIndexed(this, from, to);
  }

  copy(): ListStore<T> {
    return this.create(this.slice(0, this.size));
  }

  traverse(visit: Visitor<T>): boolean {
    return traverseIndexed(this, visit);
  }

  runLoop<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    return this.runLoopOver(0, this.size, 1, loop, a, b, c);
  }

  /** Runs `loop` on the elements from index `from` up to `to`; with a `step` of -1, from the last of those. */
  runLoopOver<A, B, C>(from: number, to: number, step: 1 | -1, loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    return traverseIndexed(this, feeding(loop, a, b, c), step, from, to);
  }

  [Symbol.iterator](): ElementIterator<T> {
    return this.iterateOver(0, this.size, 1);
  }

  /** Iterates from index `from` up to `to`; with a `step` of -1, from the last of those. */
  iterateOver(from: number, to: number, step: 1 | -1): ElementIterator<T> {
    return iterateIndexed(this, step, from, to);
  }
}
