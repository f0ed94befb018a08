import { checkFits, MAX_ARRAY_SIZE } from '../../support/limits.js';
import { Cursor, type Step } from '../../traversal/cursor.js';
import { Revision } from '../../traversal/revision.js';
import { tagShowingSize } from '../deep-comparison/visible-contents.js';
import { ListStore, withoutIndexes } from './list-store.js';

/** Spreading more elements than this into a call might overflow the stack. */
export const MOST_SPREAD = 1024;

const MOST_PUSHED = 32;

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
    else if (added.length > 0) this.insert(index, count, added);
    else if (count === 1 && index === elements.length - 1) elements.pop();
    else if (count === 1 && index === 0) elements.shift();
    else elements.splice(index, count);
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

  private insert(index: number, count: number, added: readonly T[]): void {
    const { elements } = this;
    if (index === elements.length) {
      // Where the array would have to grow anyway, one copy of both is quicker than pushing.
      if (added.length > MOST_PUSHED && 2 * added.length > elements.length) this.elements = elements.concat(added);
      else if (added.length <= MOST_SPREAD) elements.push(...added);
      else for (let i = 0; i < added.length; i++) elements.push(added[i]);
    } else if (added.length === 1) elements.splice(index, count, added[0]);
    else this.elements = elements.slice(0, index).concat(added, elements.slice(index + count));
  }
}
