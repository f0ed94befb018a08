/*
 * A binary heap in an array: no element comes before its parent, and the children of slot i are at 2i + 1 and 2i + 2.
 *
 * - Each element has an arrival number, in a second array. It decides between elements that tie, so no two are level.
 * - A change makes all its comparisons before it moves anything. So a comparator that throws leaves the heap as it was.
 * - Whatever the comparator answers, no element is lost or repeated.
 */
import { equals, type Comparator } from '@rich-collections/api';
import { checkComparison, compareNaturally } from '../../ordering/order.js';
import { elementsAt, sort, sortedPositions } from '../../ordering/sorting.js';
import { mapArray, newArray } from '../../support/arrays.js';
import { MOST_SLOTS_KEPT } from '../ring/ring-store.js';

const NO_ARRIVALS: Int32Array = /* @__PURE__ */ new Int32Array(0);
const LEAST_CAPACITY = 16;
const MAX_ARRIVAL = 2 ** 31 - 1;

/** About how many slots at the top of a heap stay in the processor's cache, along with their elements. */
const CACHED_SLOTS = 4096;

function parentOf(slot: number): number {
  return (slot - 1) >> 1;
}

/** Its result is never NaN. It subtracts numbers, since the branches that `compareNaturally` takes are hard to predict. */
function compare<T>(comparator: Comparator<T> | undefined, a: T, b: T): number {
  if (comparator !== undefined) return checkComparison(comparator(a, b));
  return (typeof a === 'number' && typeof b === 'number' && a - b) || compareNaturally(a, b);
}

/** A heap from which elements that tie leave in the order in which they came. Its owner keeps it within the limit on sizes. */
export class BinaryHeap<T> {
  /** It has room to spare. In a native Array, these numbers would make a large heap a quarter slower. */
  private arrivals: Int32Array = NO_ARRIVALS;
  private nextArrival: number = 0;
  /** Only to be read from outside. The least is first. */
  elements: T[] = [];

  constructor(readonly comparator: Comparator<T> | undefined) {}

  get size(): number {
    return this.elements.length;
  }

  compare(a: T, b: T): number {
    return compare(this.comparator, a, b);
  }

  /** Adds `element`, and gives its slot. O(log n). */
  add(element: T): number {
    const { elements, comparator } = this;
    const last = elements.length;
    if (last === this.arrivals.length) this.arrivals = this.arrivalsWithRoom(2 * last);
    if (this.nextArrival >= MAX_ARRIVAL) this.renumber();
    let slot = last;
    // It is the latest to arrive, so it stays below a parent that it ties with.
    while (slot > 0 && compare(comparator, element, elements[parentOf(slot)]) < 0) slot = parentOf(slot);
    elements.push(element);
    this.pushDownPath(slot, last, element, this.nextArrival++);
    return slot;
  }

  /** Adds all of `added`, which it takes over, or none. */
  addAll(added: T[]): void {
    if (added.length >= this.size) return this.rebuildWith(added);
    const slots: number[] = [];
    try {
      for (let i = 0; i < added.length; i++) slots.push(this.add(added[i]));
    } catch (error) {
      for (const slot of slots.reverse()) this.undoAdd(slot);
      throw error;
    }
  }

  /** Removes the least element, and gives it. There must be one. O(log n). */
  poll(): T {
    const least = this.elements[0];
    const last = this.elements.length - 1;
    this.sink(last, 0, last);
    this.dropLast();
    return least;
  }

  /** Removes the element at `slot`. The last element takes its place, and moves up or down. O(log n). */
  removeAt(slot: number): void {
    const last = this.size - 1;
    if (slot < last) {
      let top = slot;
      while (top > 0 && this.precedes(last, parentOf(top))) top = parentOf(top);
      if (top < slot) this.pushDownPath(top, slot, this.elements[last], this.arrivals[last]);
      else this.sink(last, slot, last);
    }
    this.dropLast();
  }

  /** The first slot, at or after `from`, whose element equals `value`, or -1. With `byIdentity`, `===` decides. O(n). */
  slotOf(value: T, byIdentity: boolean, from: number): number {
    const { elements } = this;
    if (byIdentity) return elements.indexOf(value, from);
    for (let slot = from; slot < elements.length; slot++) if (equals(elements[slot], value)) return slot;
    return -1;
  }

  /** Like {@link slotOf}, for the equal element that would leave first. */
  slotOfFirst(value: T, byIdentity: boolean): number {
    let first = this.slotOf(value, byIdentity, 0);
    for (let slot = first; slot >= 0;) {
      slot = this.slotOf(value, byIdentity, slot + 1);
      if (slot >= 0 && this.precedes(slot, first)) first = slot;
    }
    return first;
  }

  /** The elements in a new array, in the order in which they came. */
  inOrderOfArrival(): T[] {
    return elementsAt(this.elements, this.slotsByArrival());
  }

  /** The elements in a new array, in the order in which they would leave. O(n log n). */
  toSortedArray(): T[] {
    return sort(this.inOrderOfArrival(), this.comparator);
  }

  copy(): BinaryHeap<T> {
    const copy = new BinaryHeap(this.comparator);
    copy.adopt(this.elements.slice(), this.arrivalsWithRoom(this.size), this.nextArrival);
    return copy;
  }

  clear(): void {
    this.adopt([], NO_ARRIVALS, 0);
  }

  /** Whether the element at slot `a` leaves before the one at slot `b`. */
  private precedes(a: number, b: number): boolean {
    const order = this.compare(this.elements[a], this.elements[b]);
    return order < 0 || (order === 0 && this.arrivals[a] < this.arrivals[b]);
  }

  private adopt(elements: T[], arrivals: Int32Array, nextArrival: number): void {
    this.elements = elements;
    this.arrivals = arrivals;
    this.nextArrival = nextArrival;
  }

  /** A copy of the arrival numbers, in an array of at least `capacity`. */
  private arrivalsWithRoom(capacity: number): Int32Array {
    const { arrivals, size } = this;
    const copy = new Int32Array(Math.max(capacity, LEAST_CAPACITY));
    for (let slot = 0; slot < size; slot++) copy[slot] = arrivals[slot];
    return copy;
  }

  private slotsByArrival(): ArrayLike<number> {
    const { arrivals, size } = this;
    if (this.nextArrival > size) {
      return sortedPositions(
        mapArray(this.elements, (_, slot) => arrivals[slot]),
        undefined,
      );
    }
    // No element has left, so the arrival numbers are the positions themselves.
    const slots = newArray<number>(size);
    for (let slot = 0; slot < size; slot++) slots[arrivals[slot]] = slot;
    return slots;
  }

  /** Numbers the arrivals from 0 again, in the same order, before they outgrow 32 bits. */
  private renumber(): void {
    const slots = this.slotsByArrival();
    for (let arrival = 0; arrival < slots.length; arrival++) this.arrivals[slots[arrival]] = arrival;
    this.nextArrival = slots.length;
  }

  /** Floyd's construction, in O(n + m). It works on other arrays, which are adopted only if no comparison throws. */
  private rebuildWith(added: T[]): void {
    const elements = this.size === 0 ? added : this.elements.concat(added);
    if (this.nextArrival + added.length > MAX_ARRIVAL) this.renumber();
    const { size, nextArrival } = this;
    const arrivals = this.arrivalsWithRoom(elements.length);
    for (let i = 0; i < added.length; i++) arrivals[size + i] = nextArrival + i;
    const built = new BinaryHeap(this.comparator);
    built.adopt(elements, arrivals, 0);
    for (let slot = parentOf(elements.length - 1); slot >= 0; slot--) built.sink(slot, slot, elements.length);
    this.adopt(elements, arrivals, nextArrival + added.length);
  }

  /**
   * Puts the element at slot `moved` where it belongs, at or below `top`, in a heap of the first `size` slots. The one at
   * `top` is overwritten. It follows the lesser children down to a leaf and then climbs, which halves the comparisons,
   * since most elements belong low down. A poll spends its time here, so `precedes` is written out.
   */
  private sink(moved: number, top: number, size: number): void {
    const { elements, arrivals, comparator } = this;
    let slot = top;
    for (let child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
      slot = child;
      if (child + 1 === size) break;
      const order = compare(comparator, elements[child + 1], elements[child]);
      // Arithmetic spares a branch that is mispredicted half the time. Further down, the branch is the quicker, because
      // the processor then fetches the next level from memory without waiting for the comparison.
      if (child < CACHED_SLOTS) slot += order === 0 ? +(arrivals[child + 1] < arrivals[child]) : +(order < 0);
      else if (order < 0 || (order === 0 && arrivals[child + 1] < arrivals[child])) slot++;
    }
    const element = elements[moved];
    const arrival = arrivals[moved];
    for (; slot > top; slot = parentOf(slot)) {
      const order = compare(comparator, element, elements[slot]);
      if (order > 0 || (order === 0 && arrival > arrivals[slot])) break;
    }
    this.pullUpPath(top, slot, element, arrival);
  }

  /** Puts `element` at `top`, and moves each element on the path from there one level down, over the one at `bottom`. */
  private pushDownPath(top: number, bottom: number, element: T, arrival: number): void {
    const { elements, arrivals } = this;
    for (let slot = bottom; slot > top; slot = parentOf(slot)) {
      elements[slot] = elements[parentOf(slot)];
      arrivals[slot] = arrivals[parentOf(slot)];
    }
    elements[top] = element;
    arrivals[top] = arrival;
  }

  /** Puts `element` at `bottom`, and moves each element on the path from there one level up, over the one at `top`. */
  private pullUpPath(top: number, bottom: number, element: T, arrival: number): void {
    const { elements, arrivals } = this;
    for (let slot = bottom; slot >= top; slot = parentOf(slot)) {
      const displaced = elements[slot];
      const displacedArrival = arrivals[slot];
      elements[slot] = element;
      arrivals[slot] = arrival;
      element = displaced;
      arrival = displacedArrival;
    }
  }

  /** Takes back the latest `add`, which gave `slot`. It compares nothing. */
  private undoAdd(slot: number): void {
    const last = this.size - 1;
    this.pullUpPath(slot, last, this.elements[last], this.arrivals[last]);
    this.dropLast();
  }

  private dropLast(): void {
    const { elements, arrivals } = this;
    elements.pop();
    if (elements.length < arrivals.length >> 2 && arrivals.length > MOST_SLOTS_KEPT) this.shrink();
  }

  /** The elements are copied too, since the engine does not always free the memory of an array that has shrunk. */
  private shrink(): void {
    this.adopt(this.elements.slice(), this.arrivalsWithRoom(2 * this.size), this.nextArrival);
  }
}
