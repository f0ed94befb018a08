/*
 * A binary heap in an array: no element comes before its parent, and the children of slot i are at 2i + 1 and 2i + 2.
 *
 * - Each element has an arrival number, in a second array. It decides between elements that tie, so no two are level.
 * - A change makes all its comparisons before it moves anything. So a comparator that throws leaves the heap as it was.
 * - Whatever the comparator answers, no element is lost or repeated.
 */
import type { Comparator, Predicate } from '@rich-collections/api';
import { mapArray } from '../../support/arrays.js';
import { checkComparison, compareNaturally } from '../../support/order.js';
import { elementsAt, sort, sortedPositions } from '../../support/sorting.js';
import { MOST_SLOTS_KEPT } from '../ring/ring-store.js';

const NO_ARRIVALS: Int32Array = /* @__PURE__ */ new Int32Array(0);
const LEAST_CAPACITY = 16;
const MAX_ARRIVAL = 2 ** 31 - 1;

function parentOf(slot: number): number {
  return (slot - 1) >> 1;
}

/** A heap from which elements that tie leave in the order in which they came. Its owner keeps it within the limit on sizes. */
export class BinaryHeap<T> {
  /** It has room to spare. In a native Array, these numbers would make a large heap a quarter slower. */
  private arrivals: Int32Array = NO_ARRIVALS;
  private nextArrival: number = 0;
  /** Only to be read from outside. The least is first. */
  elements: T[] = [];

  /** The comparator, or the natural order. Its result has yet to be checked. */
  private readonly compareRaw: Comparator<T>;

  constructor(readonly comparator: Comparator<T> | undefined) {
    this.compareRaw = comparator ?? compareNaturally;
  }

  get size(): number {
    return this.elements.length;
  }

  compare(a: T, b: T): number {
    const { compareRaw } = this;
    return checkComparison(compareRaw(a, b));
  }

  /** Adds `element`, and gives its slot. O(log n). */
  add(element: T): number {
    const { elements } = this;
    const last = elements.length;
    if (last === this.arrivals.length) this.arrivals = this.arrivalsWithRoom(2 * last);
    if (this.nextArrival >= MAX_ARRIVAL) this.renumber();
    let slot = last;
    // It is the latest to arrive, so it stays below a parent that it ties with.
    while (slot > 0 && this.compare(element, elements[parentOf(slot)]) < 0) slot = parentOf(slot);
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

  /** Removes the element at `slot`, and gives it. The last element takes its place, and moves up or down. O(log n). */
  removeAt(slot: number): T {
    const { elements, arrivals } = this;
    const removed = elements[slot];
    const last = elements.length - 1;
    if (slot < last) {
      let top = slot;
      while (top > 0 && this.precedes(last, parentOf(top))) top = parentOf(top);
      if (top < slot) this.pushDownPath(top, slot, elements[last], arrivals[last]);
      else this.pullUpPath(slot, this.placeBelow(slot, last, last), elements[last], arrivals[last]);
    }
    this.dropLast();
    return removed;
  }

  /** The slot of the element that would leave first of those that `matches`, or -1. O(n). */
  slotOfFirst(matches: Predicate<T>): number {
    const { elements } = this;
    let first = -1;
    for (let slot = 0; slot < elements.length; slot++) {
      if (matches(elements[slot]) && (first < 0 || this.precedes(slot, first))) first = slot;
    }
    return first;
  }

  /** The elements in a new array, in the order in which they would leave. O(n log n). */
  toSortedArray(): T[] {
    return sort(elementsAt(this.elements, this.slotsByArrival()), this.comparator);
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
    return sortedPositions(
      mapArray(this.elements, (_, slot) => this.arrivals[slot]),
      undefined,
    );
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
    for (let slot = parentOf(elements.length - 1); slot >= 0; slot--) {
      built.pullUpPath(slot, built.placeBelow(slot, slot, elements.length), elements[slot], arrivals[slot]);
    }
    this.adopt(elements, arrivals, nextArrival + added.length);
  }

  /**
   * Where the element at slot `moved` belongs, at or below `top`, in a heap of the first `size` slots. It follows the
   * lesser children down to a leaf and then climbs, which halves the comparisons, since most elements belong low down.
   */
  private placeBelow(top: number, moved: number, size: number): number {
    const { elements, arrivals, compareRaw } = this;
    let slot = top;
    for (let child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
      slot = child;
      if (child + 1 === size) break;
      // This is `precedes`, written out because a poll spends most of its time here.
      const order = compareRaw(elements[child + 1], elements[child]);
      if (typeof order !== 'number') checkComparison(order);
      if (order < 0 || (!(order > 0) && arrivals[child + 1] < arrivals[child])) slot++;
    }
    while (slot > top && this.precedes(moved, slot)) slot = parentOf(slot);
    return slot;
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
    if (elements.length < arrivals.length >> 2 && arrivals.length > MOST_SLOTS_KEPT) {
      // The elements are copied too, since the engine does not always free the memory of an array that has shrunk.
      this.adopt(elements.slice(), this.arrivalsWithRoom(2 * elements.length), this.nextArrival);
    }
  }
}
