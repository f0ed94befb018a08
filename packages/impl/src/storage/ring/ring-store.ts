/*
 * A ring buffer: the elements lie in consecutive slots of an array, from `head` on, and go on at slot 0 where they reach
 * its end. So an element is added or removed at either end without moving the others.
 *
 * - The array may have any length. It always has the layout that `newArray` gives, so no step has to test for others.
 * - A slot that is not in use refers to nothing.
 * - The array doubles when it is full, and is cut to twice the size when under a quarter of it is in use.
 */
import { newArray, sliceArray } from '../../support/arrays.js';
import { checkFits, MAX_ARRAY_SIZE } from '../../support/limits.js';
import { Cursor, type Reader, type Step } from '../../traversal/cursor.js';
import { Revision } from '../../traversal/revision.js';
import { ListStore } from '../list/list-store.js';

const LEAST_CAPACITY = 8;

/** An array of up to this many slots is never cut, so that a short queue that often runs empty does not keep moving. */
export const MOST_SLOTS_KEPT = 64;

/** Unlike `[]`, this has the layout of any other slots. Nothing is written to it, since a full ring grows first. */
const NO_SLOTS: never[] = /* @__PURE__ */ newArray<never>(1).slice(1);

function slotsOf<T>(elements: readonly T[]): T[] {
  return elements.length === 0 ? NO_SLOTS : sliceArray(elements, 0, elements.length);
}

/** A list's elements in a ring buffer. */
export class RingStore<T> extends ListStore<T> {
  // This is set in the constructor. Given an initialiser, it would make the compiler move those of the fields below there
  // too. They would then start as undefined, and the engine would no longer store them as small integers.
  declare contents: unknown;
  #slots: (T | undefined)[];
  #head: number = 0;
  #size: number = 0;
  #revision: Revision | undefined;

  constructor(elements: readonly T[]) {
    super();
    this.contents = undefined;
    this.#slots = slotsOf(elements);
    this.#size = elements.length;
  }

  get size(): number {
    return this.#size;
  }

  get revision(): Revision {
    return (this.#revision ??= new Revision());
  }

  get(index: number): T {
    return this.#slots[this.slotOf(index)] as T; // The slot is in use.
  }

  set(index: number, element: T): void {
    this.#slots[this.slotOf(index)] = element;
  }

  override push(element: T): void {
    const size = this.#size;
    if (size === this.#slots.length) this.grow(size + 1);
    this.#slots[this.slotOf(size)] = element;
    this.#size = size + 1;
    this.#revision?.noteResize();
  }

  /** Adds `element` before the first. */
  unshift(element: T): void {
    if (this.#size === this.#slots.length) this.grow(this.#size + 1);
    const slots = this.#slots;
    const head = (this.#head === 0 ? slots.length : this.#head) - 1;
    slots[head] = element;
    this.#head = head;
    this.#size++;
    this.#revision?.noteResize();
  }

  override pop(): T {
    return this.vacate(this.slotOf(this.#size - 1));
  }

  /** Removes the first element, and gives it. There must be one. */
  shift(): T {
    const head = this.#head;
    this.#head = this.slotOf(1);
    return this.vacate(head);
  }

  /** The index of the first element that is `===` to `value`, or -1. `value` must not be undefined, as unused slots are. */
  indexOfIdentical(value: T): number {
    const slots = this.#slots;
    const head = this.#head;
    const unwrapped = slots.indexOf(value, head);
    if (unwrapped >= 0) return unwrapped - head;
    const wrapped = head + this.#size > slots.length ? slots.indexOf(value) : -1;
    return wrapped < 0 ? -1 : wrapped + slots.length - head;
  }

  /** It moves the elements on whichever side of the change has fewer. */
  splice(index: number, count: number, added: T[]): void {
    const size = this.#size;
    const growth = added.length - count;
    if (growth !== 0 && count === size) return this.replaceAll(added);
    if (size + growth > this.#slots.length) this.grow(size + growth);
    if (growth !== 0) {
      if (index < size - index - count) this.moveFront(index, growth);
      else this.moveBack(index + count, growth);
      this.#size += growth;
      this.#revision?.noteResize();
    }
    for (let i = 0; i < added.length; i++) this.set(index + i, added[i]);
    if (growth < 0 && this.#size < this.#slots.length >> 2) this.shrink();
  }

  /** Inserts each of `added` before the element that is now at its index in `places`, which do not descend. */
  insertEach(added: readonly T[], places: readonly number[]): void {
    let unmoved = this.#size;
    if (unmoved + added.length > this.#slots.length) this.grow(unmoved + added.length);
    for (let n = added.length - 1; n >= 0; n--) {
      for (; unmoved > places[n]; unmoved--) this.set(unmoved + n, this.get(unmoved - 1));
      this.set(unmoved + n, added[n]);
    }
    this.#size += added.length;
    this.#revision?.noteResize();
  }

  create(elements: T[]): RingStore<T> {
    return new RingStore(elements);
  }

  override slice(from: number, to: number): T[] {
    const slots = this.#slots as T[]; // Only slots in use are read.
    const start = this.slotOf(from);
    const end = start + to - from;
    if (end <= slots.length) return slots.slice(start, end);
    return this.copyTo(newArray(to - from), from, to);
  }

  /** A range that wraps around is two segments. */
  override cursor(step: Step = 1, from: number = 0, to: number = this.#size): Cursor<T> {
    const slots = this.#slots;
    const head = this.#head;
    const read: Reader = (cursor) =>
      cursor.lend(head + cursor.position < slots.length ? 0 - head : slots.length - head, slots);
    return Cursor.reading(read, this.revision, step, from, to);
  }

  /** The slot for `index`, which is at most the length of the array. */
  private slotOf(index: number): number {
    const slot = this.#head + index;
    const { length } = this.#slots;
    return slot < length ? slot : slot - length;
  }

  /** Takes the element out of `slot`, which was at one end. */
  private vacate(slot: number): T {
    const slots = this.#slots;
    const element = slots[slot] as T; // The slot was in use.
    slots[slot] = undefined;
    this.#revision?.noteResize();
    if (--this.#size < slots.length >> 2) this.shrink();
    return element;
  }

  private replaceAll(elements: T[]): void {
    checkFits(elements.length);
    this.#slots = slotsOf(elements);
    this.#head = 0;
    this.#size = elements.length;
    this.#revision?.noteResize();
  }

  /** Moves the first `count` elements, and the head, so that `growth` more fit after them. It may be negative. */
  private moveFront(count: number, growth: number): void {
    if (growth > 0) {
      this.#head = this.slotOf(this.#slots.length - growth);
      for (let i = 0; i < count; i++) this.set(i, this.get(i + growth));
    } else {
      for (let i = count - 1; i >= 0; i--) this.set(i - growth, this.get(i));
      this.erase(0, -growth);
      this.#head = this.slotOf(-growth);
    }
  }

  /** Moves the elements from index `from` on, so that `growth` more fit before them. It may be negative. */
  private moveBack(from: number, growth: number): void {
    const size = this.#size;
    if (growth > 0) for (let i = size - 1; i >= from; i--) this.set(i + growth, this.get(i));
    else {
      for (let i = from; i < size; i++) this.set(i + growth, this.get(i));
      this.erase(size + growth, size);
    }
  }

  private erase(from: number, to: number): void {
    for (let i = from; i < to; i++) this.#slots[this.slotOf(i)] = undefined;
  }

  private grow(size: number): void {
    checkFits(size);
    this.reallocate(Math.min(Math.max(size, 2 * this.#slots.length, LEAST_CAPACITY), MAX_ARRAY_SIZE));
  }

  private shrink(): void {
    if (this.#slots.length > MOST_SLOTS_KEPT) this.reallocate(Math.max(2 * this.#size, LEAST_CAPACITY));
  }

  private reallocate(capacity: number): void {
    this.#slots = this.copyTo(newArray(capacity), 0, this.#size);
    this.#head = 0;
  }

  /** Puts the elements from index `from` up to `to` at the start of `target`, and gives it back. */
  private copyTo(target: T[], from: number, to: number): T[] {
    const slots = this.#slots as T[]; // Only slots in use are read.
    const start = this.slotOf(from);
    const unwrapped = Math.min(to - from, slots.length - start);
    for (let i = 0; i < unwrapped; i++) target[i] = slots[start + i];
    for (let i = unwrapped; i < to - from; i++) target[i] = slots[i - unwrapped];
    return target;
  }
}
