import { UnsupportedOperationError } from '@rich-collections/api';
import { sliceArray } from '../../support/arrays.js';
import { checkFits } from '../../support/limits.js';
import { Cursor, type Step } from '../../traversal/cursor.js';
import { Revision } from '../../traversal/revision.js';
import { tagShowingSize } from '../deep-comparison/visible-contents.js';
import { ArrayStore, spliceArray } from '../list/array-store.js';
import { ListStore } from '../list/list-store.js';

/**
 * The store of `Lists.adapt`: an array that its owner may change at any time. Unlike an `ArrayStore`, it never replaces
 * the array, and it remembers nothing of it but the length. A change by the owner that keeps the length counts as a
 * replacement of elements. A hole reads as undefined.
 */
export class AdaptedArrayStore<T> extends ListStore<T> {
  readonly #revision: Revision = new Revision();
  #knownLength: number = 0;

  constructor(private readonly elements: T[]) {
    super();
  }

  get size(): number {
    return this.elements.length;
  }

  /** Asking for it is what notices that the owner has changed the length. A cursor watches the length itself. */
  get revision(): Revision {
    if (this.#knownLength !== this.elements.length) this.#revision.noteResize();
    this.#knownLength = this.elements.length;
    return this.#revision;
  }

  override get isAdapted(): boolean {
    return true;
  }

  /** The tag of an `ArrayStore`, so that test runners compare the two by their elements. */
  override get [Symbol.toStringTag](): string {
    return tagShowingSize(this);
  }

  get(index: number): T {
    return this.elements[index];
  }

  set(index: number, element: T): void {
    this.splice(index, 1, [element]);
  }

  override push(element: T): void {
    this.prepareToResize(1).push(element);
  }

  splice(index: number, count: number, added: T[]): void {
    if (added.length === count) return this.overwrite(index, added);
    spliceArray(this.prepareToResize(added.length - count), index, count, added);
  }

  create(elements: T[]): ArrayStore<T> {
    return new ArrayStore(elements);
  }

  /** The native `slice` would keep the holes, and the class of a subclass. */
  override slice(from: number, to: number): T[] {
    return sliceArray(this.elements, from, to);
  }

  override cursor(step: Step = 1, from: number = 0, to: number = this.elements.length): Cursor<T> {
    return new Cursor(this.elements, this.revision, step, from, to);
  }

  private overwrite(index: number, replacements: readonly T[]): void {
    const { elements } = this;
    // Where no property can be added, a hole cannot be filled.
    const isRefused =
      !Object.isExtensible(elements) &&
      (Object.isFrozen(elements) || replacements.some((_, i) => !(index + i in elements)));
    if (isRefused) throw lockedArray();
    for (let i = 0; i < replacements.length; i++) elements[index + i] = replacements[i];
  }

  /** Gives the array. It checks first because the native `splice` moves a sealed array's elements before it fails. */
  private prepareToResize(growth: number): T[] {
    const { elements } = this;
    if (!Object.isExtensible(elements)) throw lockedArray();
    if (growth > 0) checkFits(elements.length + growth);
    this.#revision.noteResize();
    return elements;
  }
}

function lockedArray(): UnsupportedOperationError {
  return new UnsupportedOperationError('Cannot make this change to a frozen or sealed array: change a clone()');
}
