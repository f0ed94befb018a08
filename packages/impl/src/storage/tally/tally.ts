import { IllegalArgumentError } from '@rich-collections/api';
import { arrayOf } from '../../support/bulk-arguments.js';
import { accepts } from '../../support/callbacks.js';
import { changedDuringTraversal } from '../../support/checks.js';
import { isBag } from '../../support/kinds.js';
import type { RunVisitor } from '../../support/traversal.js';
import { HashTable } from '../hash/hash-table.js';
import type { ReadableTable } from '../table/readable-table.js';
import type { Table } from '../table/table.js';

export function checkBagSize(size: number): number {
  if (size > Number.MAX_SAFE_INTEGER) {
    throw new IllegalArgumentError(`A bag holds at most ${Number.MAX_SAFE_INTEGER} elements, but would have ${size}`);
  }
  return size;
}

function sumOfCounts(counts: ReadableTable<unknown, number>): number {
  let sum = 0;
  counts.traverse((_, count) => {
    sum += count;
    return false;
  });
  return sum;
}

/** The storage of a mutable bag. Every count is positive, and `size` is their sum. */
export class Tally<T> {
  /** Counts the changes. Unlike the table's, it also notes a change of count. */
  #version: number = 0;

  constructor(
    readonly counts: Table<T, number> = new HashTable(),
    private total: number = checkBagSize(sumOfCounts(counts)),
  ) {}

  /** It asks the table first, which throws if it is that of a draft whose call has ended. */
  get size(): number {
    return this.counts.size === 0 ? 0 : this.total;
  }

  get version(): number {
    return this.#version;
  }

  countOf(element: T): number {
    return this.counts.get(element) ?? 0;
  }

  /** Changes the count of `element` by `change`, but not below 0, and gives the new count. */
  adjust(element: T, change: number): number {
    checkBagSize(this.total + change);
    const before = this.counts.addCount(element, change);
    const after = Math.max(before + change, 0);
    this.resize(this.total - before + after);
    return after;
  }

  /** Adds all of `values` or none, and gives itself back. A bag is added count by count. */
  withAll(values: Iterable<T>): this {
    const elements = arrayOf(isBag(values) ? values.distinctView() : values);
    const occurrences: number[] = [];
    if (isBag(values)) values.forEachWithOccurrences((_, count) => occurrences.push(count));
    const size = checkBagSize(this.size + (isBag(values) ? values.size() : elements.length));
    this.counts.addCounts(elements, (index) => occurrences[index] ?? 1);
    this.resize(size);
    return this;
  }

  /** Removes every occurrence of `elements`, and tells whether there was one. */
  deleteAll(elements: readonly T[]): boolean {
    return this.counts.deleteAll(elements, (count) => this.resize(this.total - count));
  }

  /** Removes every occurrence of the elements that `shouldDelete` accepts, after asking about all. */
  deleteWhere(shouldDelete: (element: T) => boolean): boolean {
    const version = this.#version;
    let size = this.size;
    const changed = this.counts.deleteWhere((each, count) => {
      const unwanted = accepts(shouldDelete(each));
      if (this.#version !== version) throw changedDuringTraversal();
      if (unwanted) size -= count;
      return unwanted;
    });
    this.resize(size);
    return changed;
  }

  clear(): void {
    this.counts.clear();
    this.resize(0);
  }

  copy(): Tally<T> {
    return new Tally(this.counts.copy(), this.size);
  }

  private resize(size: number): void {
    if (size !== this.total) this.#version++;
    this.total = size;
  }
}

/** Whether two traversals visit equal elements equally often, by the default rule, given that their sizes agree. */
export function haveSameCounts<T>(
  traverseOne: (visit: RunVisitor<T>) => unknown,
  traverseOther: (visit: RunVisitor<T>) => boolean,
): boolean {
  const unmatched = new HashTable<T, number>();
  // One look-up for each element: two would take exponential time where such collections nest.
  const adjust = (each: T, change: number): boolean => unmatched.addCount(each, change) + change < 0;
  traverseOne((each, occurrences = 1) => adjust(each, occurrences));
  return !traverseOther((each, occurrences = 1) => adjust(each, -occurrences));
}
