// The least that a deque and a priority queue can be with our guarantees.
import { BareList, changed, plain } from './list.js';

/** A ring buffer that lets go of what leaves it, gives memory back, and notices a change during a traversal. */
export class BareDeque<T> {
  size: number;
  private head: number = 0;
  private version: number = 0;

  constructor(private slots: (T | undefined)[]) {
    this.size = slots.length;
  }

  get(index: number): T {
    if (!Number.isInteger(index) || index < 0 || index >= this.size) throw new RangeError();
    return this.slots[this.slotOf(index)]!;
  }

  addFirst(element: T): void {
    if (this.size === this.slots.length) this.resize();
    this.head = this.slotOf(this.slots.length - 1);
    this.slots[this.head] = element;
    this.size++;
    this.version++;
  }

  addLast(element: T): void {
    if (this.size === this.slots.length) this.resize();
    this.slots[this.slotOf(this.size++)] = element;
    this.version++;
  }

  pollFirst(): T | undefined {
    if (this.size === 0) return undefined;
    const { head } = this;
    this.head = this.slotOf(1);
    return this.vacate(head);
  }

  pollLast(): T | undefined {
    return this.size === 0 ? undefined : this.vacate(this.slotOf(this.size - 1));
  }

  addAtIndex(index: number, element: T): void {
    this.addLast(this.get(index));
    for (let i = this.size - 1; i > index; i--) this.slots[this.slotOf(i)] = this.slots[this.slotOf(i - 1)];
    this.slots[this.slotOf(index)] = element;
  }

  removeAtIndex(index: number): T {
    const removed = this.get(index);
    for (let i = index + 1; i < this.size; i++) this.slots[this.slotOf(i - 1)] = this.slots[this.slotOf(i)];
    this.pollLast();
    return removed;
  }

  injectInto<A>(result: A, fn: (sofar: A, each: T) => A): A {
    const { slots, size, version } = this;
    for (let i = 0; i < size; i++) {
      result = fn(result, slots[this.slotOf(i)]!);
      if (this.version !== version) throw changed();
    }
    return result;
  }

  select(predicate: (each: T) => boolean): BareList<T> {
    const { slots, size, version } = this;
    const kept: T[] = [];
    for (let i = 0; i < size; i++) {
      const each = slots[this.slotOf(i)]!;
      if (predicate(each)) kept.push(each);
      if (this.version !== version) throw changed();
    }
    return new BareList(kept);
  }

  collect<V>(fn: (each: T) => V): BareList<V> {
    const { slots, size, version } = this;
    const results = new Array<V>(size);
    for (let i = 0; i < size; i++) {
      results[i] = fn(slots[this.slotOf(i)]!);
      if (this.version !== version) throw changed();
    }
    return new BareList(results);
  }

  private slotOf(index: number): number {
    const slot = this.head + index;
    return slot < this.slots.length ? slot : slot - this.slots.length;
  }

  private vacate(slot: number): T | undefined {
    const { slots } = this;
    const element = slots[slot];
    slots[slot] = undefined;
    this.version++;
    if (--this.size < slots.length >> 2 && slots.length > 64) this.resize();
    return element;
  }

  private resize(): void {
    const slots = new Array<T | undefined>(Math.max(2 * this.size, 8));
    for (let i = 0; i < this.size; i++) slots[i] = this.slots[this.slotOf(i)];
    this.slots = slots;
    this.head = 0;
  }
}

/** A heap from which ties leave in the order of arrival, and which compares before it moves, in case a comparison throws. */
export class BareHeap<T> {
  private readonly arrivals: number[] = [];
  private nextArrival: number = 0;

  /** Takes over `elements`. */
  constructor(
    readonly elements: T[],
    private readonly comparator: (a: T, b: T) => number,
  ) {
    while (this.nextArrival < elements.length) this.arrivals.push(this.nextArrival++);
    for (let slot = (elements.length >> 1) - 1; slot >= 0; slot--) this.sink(slot, slot, elements.length);
  }

  add(element: T): boolean {
    const { elements, arrivals } = this;
    let slot = elements.length;
    let top = slot;
    while (top > 0 && this.compare(element, elements[(top - 1) >> 1]) < 0) top = (top - 1) >> 1;
    elements.push(element);
    arrivals.push(0);
    for (; slot > top; slot = (slot - 1) >> 1) {
      elements[slot] = elements[(slot - 1) >> 1];
      arrivals[slot] = arrivals[(slot - 1) >> 1];
    }
    elements[top] = element;
    arrivals[top] = this.nextArrival++;
    return true;
  }

  poll(): T | undefined {
    if (this.elements.length === 0) return undefined;
    const least = this.elements[0];
    this.removeAt(0);
    return least;
  }

  contains(value: T): boolean {
    return this.elements.includes(plain(value));
  }

  /** It looks at every element, since of several that are equal the first in order must go. It leaves out moving up. */
  remove(value: T): boolean {
    const slot = this.elements.indexOf(plain(value));
    if (slot < 0) return false;
    if (this.elements.includes(value, slot + 1)) throw new Error('The sketch takes distinct elements only');
    this.removeAt(slot);
    return true;
  }

  /** Empties the heap. */
  drain(): T[] {
    const sorted: T[] = [];
    while (this.elements.length > 0) sorted.push(this.poll()!);
    return sorted;
  }

  private compare(a: T, b: T): number {
    const { comparator } = this;
    const order = comparator(a, b);
    if (typeof order !== 'number') throw new TypeError();
    return order;
  }

  private precedes(a: number, b: number): boolean {
    const order = this.compare(this.elements[a], this.elements[b]);
    return order < 0 || (!(order > 0) && this.arrivals[a] < this.arrivals[b]);
  }

  private removeAt(slot: number): void {
    const last = this.elements.length - 1;
    this.sink(last, slot, last);
    this.elements.pop();
    this.arrivals.pop();
  }

  private sink(moved: number, top: number, size: number): void {
    const { elements, arrivals } = this;
    let slot = top;
    for (let child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
      slot = child + 1 < size && this.precedes(child + 1, child) ? child + 1 : child;
    }
    while (slot > top && this.precedes(moved, slot)) slot = (slot - 1) >> 1;
    for (let element = elements[moved], arrival = arrivals[moved]; slot >= top; slot = (slot - 1) >> 1) {
      const displaced = elements[slot];
      const displacedArrival = arrivals[slot];
      elements[slot] = element;
      arrivals[slot] = arrival;
      element = displaced;
      arrival = displacedArrival;
    }
  }
}
