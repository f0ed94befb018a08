/*
 * The elements of a priority queue are in two parts: a sorted run, and a heap of those that have come since.
 *
 * - Every element of the run was added before every element of the heap. So of two that tie, the run's leaves first.
 * - Reading in order sorts the heap into the run. Polling keeps the run sorted, so nothing is sorted twice.
 * - While the heap is empty, an element that belongs last joins the run, so input that is in order costs O(1) a step.
 */
import { equals, type Comparator } from '@rich-collections/api';
import { sort } from '../../ordering/sorting.js';
import { mapArray } from '../../support/arrays.js';
import { checkFits, MAX_ARRAY_SIZE } from '../../support/limits.js';
import type { Cursor, Step } from '../../traversal/cursor.js';
import { Guard } from '../../traversal/guard.js';
import { Revision } from '../../traversal/revision.js';
import { ReadOnlyStore } from '../list/read-only-store.js';
import { RingStore } from '../ring/ring-store.js';
import { BinaryHeap } from './binary-heap.js';

/** The storage of a priority queue. A method that throws has changed nothing. */
export class PriorityStore<T> extends ReadOnlyStore<T> {
  // This is set in the constructor, for the reason that `RingStore` gives.
  declare contents: unknown;
  readonly #run: RingStore<T>;
  readonly #heap: BinaryHeap<T>;
  readonly #revision: Revision = new Revision();
  /** Reading in order sorts the heap, so that counts as a change too. */
  readonly #guard: Guard = new Guard(
    'A comparator or equals() must not change the priority queue that is calling it, or read it in order',
  );

  private constructor(run: RingStore<T>, heap: BinaryHeap<T>) {
    super();
    this.contents = undefined;
    this.#run = run;
    this.#heap = heap;
  }

  /** Takes over `elements`. */
  static of<T>(elements: T[], comparator: Comparator<T> | undefined): PriorityStore<T> {
    const store = new PriorityStore(new RingStore<T>([]), new BinaryHeap(comparator));
    store.addAll(elements);
    return store;
  }

  get size(): number {
    return this.#run.size + this.#heap.size;
  }

  override get revision(): Revision {
    return this.#revision;
  }

  get comparator(): Comparator<T> | undefined {
    return this.#heap.comparator;
  }

  get(index: number): T {
    return this.sorted().get(index);
  }

  /** All the elements in order, only to be read. Its traversals notice any later change to this store. */
  override slice(from: number, to: number): T[] {
    return this.sorted().slice(from, to);
  }

  override cursor(step?: Step, from?: number, to?: number): Cursor<T> {
    return this.sorted().cursor(step, from, to).watch(this.#revision);
  }

  /** The least element, or undefined if there is none. */
  peek(): T | undefined {
    const { elements } = this.#heap;
    if (this.#run.size === 0) return elements.length === 0 ? undefined : elements[0];
    if (elements.length === 0) return this.#run.get(0);
    this.#guard.check();
    this.#guard.depth++;
    try {
      return this.heapLeads() ? elements[0] : this.#run.get(0);
    } finally {
      this.#guard.depth--;
    }
  }

  /** Removes the least element, and gives it. There must be one. */
  poll(): T {
    this.#guard.check();
    this.#guard.depth++;
    try {
      const least = this.heapLeads() ? this.#heap.poll() : this.#run.shift();
      this.#revision.noteResize();
      return least;
    } finally {
      this.#guard.depth--;
    }
  }

  add(element: T): void {
    if (this.size >= MAX_ARRAY_SIZE) checkFits(this.size + 1);
    this.#guard.check();
    this.#guard.depth++;
    try {
      if (this.#heap.size === 0 && this.belongsLast(element)) this.#run.push(element);
      else this.#heap.add(element);
      this.#revision.noteResize();
    } finally {
      this.#guard.depth--;
    }
  }

  /** Takes over `elements`, and tells whether there were any. */
  addAll(elements: T[]): boolean {
    if (elements.length === 0) return false;
    checkFits(this.size + elements.length);
    this.#guard.change(() => {
      // An empty heap would take elements that cannot be compared with those of the run, or a lone one that cannot at all.
      if (this.#heap.size === 0) this.belongsLast(elements[0]);
      this.#heap.addAll(elements);
    });
    this.#revision.noteResize();
    return true;
  }

  /**
   * Removes the first element, in order, that equals `value`, and tells whether there was one. It does not sort.
   * @param byIdentity whether `===` tells what equals `value`, which is then not undefined.
   */
  remove(value: T, byIdentity: boolean): boolean {
    return this.#guard.change(() => {
      const run = this.#run;
      const heap = this.#heap;
      const index = this.indexInRun(value, byIdentity);
      const slot = heap.slotOfFirst(value, byIdentity);
      if (slot < 0 && index < 0) return false;
      if (index < 0 || (slot >= 0 && heap.compare(heap.elements[slot], run.get(index)) < 0)) heap.removeAt(slot);
      else run.splice(index, 1, []);
      this.#revision.noteResize();
      return true;
    });
  }

  /**
   * Puts all the elements in order by their priorities as they are now. A mere read trusts the run, so an element there
   * whose priority has been changed in place would misplace others, and they would stay misplaced once it has gone.
   */
  sortAfresh(): void {
    this.#guard.change(() => {
      const run = this.#run;
      const all = sort(run.slice(0, run.size).concat(this.#heap.inOrderOfArrival()), this.comparator);
      // A traversal may be reading the run, so it is left alone if it was right.
      if (all.length > run.size || all.some((each, index) => !Object.is(each, run.get(index))))
        run.splice(0, run.size, all);
      this.#heap.clear();
    });
  }

  /** Removes the elements at `indexes`, which are ascending, at least one, and found since the last change. */
  override removeAt(indexes: readonly number[]): void {
    this.#guard.change(() => this.#run.removeAt(indexes));
    this.#revision.noteResize();
  }

  clear(): void {
    if (this.size === 0) return;
    this.#guard.change(() => {
      this.#run.splice(0, this.#run.size, []);
      this.#heap.clear();
    });
    this.#revision.noteResize();
  }

  override copy(): PriorityStore<T> {
    return new PriorityStore(this.#run.create(this.#run.slice(0, this.#run.size)), this.#heap.copy());
  }

  /** Whether {@link remove} would find an element. It does not call the comparator, so a comparator may ask too. */
  has(value: T, byIdentity: boolean): boolean {
    return this.#guard.read(
      () => this.indexInRun(value, byIdentity) >= 0 || this.#heap.slotOf(value, byIdentity, 0) >= 0,
    );
  }

  /** All the elements in order, only to be read. */
  private sorted(): RingStore<T> {
    if (this.#heap.size > 0) this.#guard.change(() => this.mergeHeapIntoRun());
    return this.#run;
  }

  private indexInRun(value: T, byIdentity: boolean): number {
    const run = this.#run;
    if (byIdentity && run.size > 0) return run.indexOfIdentical(value);
    for (let index = 0; index < run.size; index++) if (equals(run.get(index), value)) return index;
    return -1;
  }

  /** Whether the least element is in the heap. There must be one. */
  private heapLeads(): boolean {
    const heap = this.#heap;
    return this.#run.size === 0 || (heap.size > 0 && heap.compare(heap.elements[0], this.#run.get(0)) < 0);
  }

  /** A first element is compared with itself, so that one which cannot be compared is refused at once. */
  private belongsLast(element: T): boolean {
    const run = this.#run;
    return this.#heap.compare(element, run.size === 0 ? element : run.get(run.size - 1)) >= 0 || run.size === 0;
  }

  private mergeHeapIntoRun(): void {
    const run = this.#run;
    const added = this.#heap.toSortedArray();
    if (run.size === 0) run.splice(0, 0, added);
    else {
      let place = 0;
      run.insertEach(
        added,
        mapArray(added, (each) => (place = this.placeInRun(each, place))),
      );
    }
    this.#heap.clear();
  }

  /** The index after the last element of the run that does not come after `element`. It is `low` or more. */
  private placeInRun(element: T, low: number): number {
    for (let high = this.#run.size; low < high;) {
      const middle = (low + high) >> 1;
      if (this.#heap.compare(element, this.#run.get(middle)) < 0) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
