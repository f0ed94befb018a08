import { sliceArray } from '../../support/arrays.js';
import { checkFits, MAX_ARRAY_SIZE } from '../../support/limits.js';
import { Cursor, type Step } from '../../traversal/cursor.js';
import { Revision } from '../../traversal/revision.js';
import { tagShowingSize } from '../deep-comparison/visible-contents.js';
import { ListStore, withoutIndexes } from './list-store.js';

/** Spreading more elements than this into a call might overflow the stack. */
const MOST_SPREAD = 1024;

/** The native `splice`, for any number of `added` elements. */
export function spliceArray<T>(elements: T[], index: number, count: number, added: readonly T[]): void {
  if (added.length <= MOST_SPREAD) return void elements.splice(index, count, ...added);
  const tail = sliceArray(elements, index + count, elements.length);
  elements.length = index;
  for (const each of added.concat(tail)) elements.push(each);
}

/** A list's elements in a native array. */
export class ArrayStore<T> extends ListStore<T> {
  /** Made when it is first asked for, as in every storage that programs make often. */
  #revision: Revision | undefined;

  /** Takes over `elements`. */
  constructor(public elements: T[]) {
    super();
  }

  get size(): number {
    return this.elements.length;
  }

  get revision(): Revision {
    return (this.#revision ??= new Revision());
  }

  override get [Symbol.toStringTag](): string {
    return tagShowingSize(this);
  }

  get(index: number): T {
    return this.elements[index];
  }

  set(index: number, element: T): void {
    this.elements[index] = element;
  }

  override push(element: T): void {
    if (this.elements.length >= MAX_ARRAY_SIZE) checkFits(this.elements.length + 1);
    this.elements.push(element);
    this.#revision?.noteResize();
  }

  override pop(): T {
    this.#revision?.noteResize();
    return this.elements.pop() as T; // The caller has checked that there is an element.
  }

  splice(index: number, count: number, added: T[]): void {
    const { elements } = this;
    checkFits(elements.length - count + added.length);
    if (added.length === count) {
      for (let i = 0; i < count; i++) elements[index + i] = added[i];
      return;
    }
    if (count === elements.length) this.elements = added;
    // Where the array would have to grow anyway, one copy of both is quicker.
    else if (index === elements.length && 2 * added.length > index) this.elements = elements.concat(added);
    // The engine shifts without moving the other elements.
    else if (index === 0 && count === 1 && added.length === 0) elements.shift();
    else spliceArray(elements, index, count, added);
    this.#revision?.noteResize();
  }

  override reverse(): void {
    this.elements.reverse();
  }

  override removeAt(indexes: readonly number[]): void {
    withoutIndexes(this.elements, indexes, 0);
    this.#revision?.noteResize();
  }

  create(elements: T[]): ArrayStore<T> {
    return new ArrayStore(elements);
  }

  override slice(from: number, to: number): T[] {
    return this.elements.slice(from, to);
  }

  override cursor(step: Step = 1, from: number = 0, to: number = this.elements.length): Cursor<T> {
    return new Cursor(this.elements, (this.#revision ??= new Revision()), step, from, to);
  }
}
