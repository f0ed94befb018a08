import type { ElementIterator } from '@rich-collections/api';
import { changedDuringTraversal } from '../../support/checks.js';
import { ABSENT, iteratorOf } from '../../support/iterators.js';
import { checkFits } from '../../support/limits.js';
import type { Source, Visitor } from '../../support/traversal.js';

/** Elements that are reached by index. Indexes have been checked by the time they get here. */
export interface Indexed<T> {
  readonly size: number;
  /** Changes whenever elements are added or removed, but not when one is replaced. */
  readonly version: number;
  get(index: number): T;
}

/** Visits the elements from the first, or with a `step` of -1 from the last. */
export function traverseIndexed<T>(indexed: Indexed<T>, visit: Visitor<T>, step: 1 | -1 = 1): boolean {
  const { size, version } = indexed;
  for (let i = step > 0 ? 0 : size - 1; i >= 0 && i < size; i += step) {
    if (visit(indexed.get(i))) return true;
    if (indexed.version !== version) throw changedDuringTraversal();
  }
  return false;
}

/** Iterates from the first element, or with a `step` of -1 from the last. */
export function iterateIndexed<T>(indexed: Indexed<T>, step: 1 | -1 = 1): ElementIterator<T> {
  const { size, version } = indexed;
  let index = step > 0 ? -1 : size;
  return iteratorOf(() => {
    if (indexed.version !== version) throw changedDuringTraversal();
    index += step;
    return index >= 0 && index < size ? indexed.get(index) : ABSENT;
  });
}

/** The elements from index `from` up to `to`, in a new array. */
export function sliceIndexed<T>(indexed: Indexed<T>, from: number, to: number): T[] {
  checkFits(to - from);
  const elements: T[] = [];
  for (let i = from; i < to; i++) elements.push(indexed.get(i));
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

  push(element: T): void {
    this.splice(this.size, 0, [element]);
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

  [Symbol.iterator](): ElementIterator<T> {
    return iterateIndexed(this);
  }
}
