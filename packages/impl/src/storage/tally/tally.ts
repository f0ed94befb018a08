import { IllegalArgumentError, type PredicateLike } from '@rich-collections/api';
import { arrayOf, OwnedArray } from '../../support/bulk-arguments.js';
import { accepts } from '../../support/callbacks.js';
import { illegal } from '../../support/checks.js';
import { isBag } from '../../support/kinds.js';
import type { Cursor, Step } from '../../traversal/cursor.js';
import { Revision } from '../../traversal/revision.js';
import { HashTable } from '../hash/hash-table.js';
import type { ReadableTable } from '../table/readable-table.js';
import type { Table, Undo } from '../table/table.js';

export function checkBagSize(size: number): number {
  if (size > Number.MAX_SAFE_INTEGER) {
    throw new IllegalArgumentError(`A bag holds at most ${Number.MAX_SAFE_INTEGER} elements, but would have ${size}`);
  }
  return size;
}

export function checkOccurrences(occurrences: number): number {
  if (!Number.isSafeInteger(occurrences) || occurrences < 0) {
    throw illegal('a number of occurrences from 0 to 2⁵³ - 1', occurrences);
  }
  return occurrences;
}

function sumOfCounts(counts: ReadableTable<unknown, number>): number {
  let sum = 0;
  if (counts.size > 0) counts.forEach((_, count) => (sum += count));
  return sum;
}

/** The storage of a mutable bag. Every count is positive, and `size` is their sum. */
export class Tally<T> {
  /** Made when the bag is first traversed. */
  #revision: Revision | undefined;

  constructor(
    readonly counts: Table<T, number> = new HashTable(),
    private total: number = checkBagSize(sumOfCounts(counts)),
  ) {}

  /** It asks the table first, which throws if it is that of a draft whose call has ended. */
  get size(): number {
    return this.counts.size === 0 ? 0 : this.total;
  }

  /** Unlike the table's own, it also notes a change of count. */
  get revision(): Revision {
    return (this.#revision ??= new Revision());
  }

  countOf(element: T): number {
    return this.counts.get(element) ?? 0;
  }

  /** Each distinct element with its count. */
  runs(step?: Step): Cursor<T> {
    return this.counts.cursor('entries', step).watch(this.revision);
  }

  /** Changes the count of `element` by `change`, but not below 0, and gives the previous count. */
  adjust(element: T, change: number): number {
    checkBagSize(this.total + change);
    const before = this.counts.addCount(element, change);
    this.resize(this.total + Math.max(change, -before));
    return before;
  }

  /** Adds all of `values` or none, and gives itself back. A bag is added count by count. */
  withAll(values: Iterable<T>): this {
    const occurrences: number[] = [];
    let elements: T[];
    let growth: number;
    if (values instanceof OwnedArray || !isBag(values)) growth = (elements = arrayOf(values)).length;
    else {
      elements = arrayOf(values.distinctView());
      values.forEachWithOccurrences((_, count) => occurrences.push(count));
      growth = values.size();
    }
    const size = checkBagSize(this.size + growth);
    this.counts.addCounts(elements, occurrences.length === 0 ? () => 1 : (index) => occurrences[index]);
    this.resize(size);
    return this;
  }

  /** Adds all of `source`, which has the same rule for elements, as one step of a larger change that may yet fail. */
  addUndoably(source: Tally<T>): Undo {
    const { counts, total } = this;
    const size = checkBagSize(total + source.total);
    const [elements, occurrences] = [source.counts.keyArray(), source.counts.valueArray()];
    const undo = counts.putAllUndoably(elements, (index) => this.countOf(elements[index]) + occurrences[index]);
    this.resize(size);
    return () => {
      undo();
      this.resize(total);
    };
  }

  /** Takes the contents of `source`, which is given up, in place of its own. See {@link Table.refill}. */
  refill(source: Tally<T>): void {
    this.counts.refill(source.counts);
    this.total = source.total;
    this.#revision?.noteResize();
  }

  /** Removes every occurrence of `elements`, and tells whether there was one. */
  deleteAll(elements: readonly T[]): boolean {
    return this.counts.deleteAll(elements, (count) => this.resize(this.total - count));
  }

  /** Removes every occurrence of the elements that `shouldDelete` accepts, after asking about all. */
  deleteWhere(shouldDelete: PredicateLike<T>): boolean {
    const { revision } = this;
    const { structure } = revision;
    let size = this.size;
    const changed = this.counts.deleteWhere((each, count) => {
      const unwanted = accepts(shouldDelete(each));
      revision.checkStructure(structure);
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

  /** An empty tally with the same rule for elements. */
  empty(): Tally<T> {
    return new Tally(this.counts.empty(), 0);
  }

  copy(): Tally<T> {
    return new Tally(this.counts.copy(), this.size);
  }

  private resize(size: number): void {
    if (size !== this.total) this.#revision?.noteResize();
    this.total = size;
  }
}

/** Whether a cursor and a search of another collection meet equal elements equally often, by the default rule, given that their sizes agree. */
export function haveSameCounts<T>(
  one: Pick<Cursor<T>, 'some'>,
  someOther: (visit: (each: T, occurrences?: number) => boolean) => boolean,
): boolean {
  const unmatched = new HashTable<T, number>();
  // One look-up for each element: two would take exponential time where such collections nest.
  const adjust = (each: T, change: number): boolean => unmatched.addCount(each, change) + change < 0;
  one.some((each, occurrences = 1) => adjust(each, occurrences));
  return !someOther((each, occurrences = 1) => adjust(each, -occurrences));
}
