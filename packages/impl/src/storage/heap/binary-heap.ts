/*
 * A binary heap in an array: no element comes before its parent, and the children of slot i are at 2i + 1 and 2i + 2.
 *
 * - Each element has an arrival number, in a second array. It decides between elements that tie, so no two are level.
 * - A change makes all its comparisons before it moves anything. So a comparator that throws leaves the heap as it was.
 * - Whatever the comparator answers, no element is lost or repeated.
 */
import type { Comparator, Predicate } from '@rich-collections/api';
import { checkFits, MAX_ARRAY_SIZE } from '../../support/limits.js';
import { checkComparison, compareNaturally } from '../../support/order.js';
import { elementsAt, sort, sortedPositions } from '../../support/sorting.js';
import { MOST_SLOTS_KEPT } from '../ring/ring-store.js';

function parentOf(slot: number): number {
  return (slot - 1) >> 1;
}

/** A heap from which elements that tie leave in the order in which they came. */
export class BinaryHeap<T> {
  private arrivals: number[] = [];
  private nextArrival: number = 0;
  /** The most elements that the present arrays have held. The engine does not always shorten an array's memory itself. */
  private peakSize: number = 0;
  /** Only to be read from outside. The least is first. */
  elements: T[] = [];

  constructor(readonly comparator: Comparator<T> | undefined) {}

  get size(): number {
    return this.elements.length;
  }

  compare(a: T, b: T): number {
    const { comparator } = this;
    return comparator === undefined ? compareNaturally(a, b) : checkComparison(comparator(a, b));
  }

  /** Adds `element`, and gives its slot. O(log n). */
  add(element: T): number {
    const { elements, arrivals } = this;
    const last = elements.length;
    if (last >= MAX_ARRAY_SIZE) checkFits(last + 1);
    let slot = last;
    // It is the latest to arrive, so it stays below a parent that it ties with.
    while (slot > 0 && this.compare(element, elements[parentOf(slot)]) < 0) slot = parentOf(slot);
    const arrival = this.nextArrival++;
    elements.push(element);
    arrivals.push(arrival);
    if (slot < last) this.pushDownPath(slot, last, element, arrival);
    if (last >= this.peakSize) this.peakSize = last + 1;
    return slot;
  }

  /** Adds all of `added`, which it takes over, or none. */
  addAll(added: T[]): void {
    checkFits(this.size + added.length);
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
    return sort(elementsAt(this.elements, sortedPositions(this.arrivals, undefined)), this.comparator);
  }

  copy(): BinaryHeap<T> {
    const copy = new BinaryHeap(this.comparator);
    copy.adopt(this.elements.slice(), this.arrivals.slice(), this.nextArrival);
    return copy;
  }

  clear(): void {
    this.adopt([], [], 0);
  }

  /** Whether the element at slot `a` leaves before the one at slot `b`. */
  private precedes(a: number, b: number): boolean {
    const order = this.compare(this.elements[a], this.elements[b]);
    return order < 0 || (order === 0 && this.arrivals[a] < this.arrivals[b]);
  }

  private adopt(elements: T[], arrivals: number[], nextArrival: number): void {
    this.elements = elements;
    this.arrivals = arrivals;
    this.nextArrival = nextArrival;
    this.peakSize = elements.length;
  }

  /** Floyd's construction, in O(n + m). It works on other arrays, which are adopted only if no comparison throws. */
  private rebuildWith(added: T[]): void {
    const elements = this.size === 0 ? added : this.elements.concat(added);
    const arrivals = this.arrivals.slice();
    for (let i = 0; i < added.length; i++) arrivals.push(this.nextArrival + i);
    const built = new BinaryHeap(this.comparator);
    built.adopt(elements, arrivals, 0);
    for (let slot = parentOf(elements.length - 1); slot >= 0; slot--) {
      built.pullUpPath(slot, built.placeBelow(slot, slot, elements.length), elements[slot], arrivals[slot]);
    }
    this.adopt(elements, arrivals, this.nextArrival + added.length);
  }

  /**
   * Where the element at slot `moved` belongs, at or below `top`, in a heap of the first `size` slots. It follows the
   * lesser children down to a leaf and then climbs, which halves the comparisons, since most elements belong low down.
   */
  private placeBelow(top: number, moved: number, size: number): number {
    let slot = top;
    for (let child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
      slot = child + 1 < size && this.precedes(child + 1, child) ? child + 1 : child;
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
    arrivals.pop();
    if (elements.length < this.peakSize >> 2 && this.peakSize > MOST_SLOTS_KEPT) {
      this.adopt(elements.slice(), arrivals.slice(), this.nextArrival);
    }
  }
}
