import { UnsupportedOperationError, type ElementIterator } from '@rich-collections/api';
import { sliceArray } from '../../support/arrays.js';
import { changedDuringTraversal } from '../../support/checks.js';
import { NativeIterator, stepOf } from '../../support/iterators.js';
import { checkFits } from '../../support/limits.js';
import type { Loop } from '../../support/segments.js';
import { tagShowingSize } from '../deep-comparison/visible-contents.js';
import { ArrayStore, MOST_SPREAD, runLoopOnRange } from '../list/array-store.js';
import { ListStore } from '../list/list-store.js';

/**
 * The store of `Lists.adapt`: an array that its owner may change at any time. Unlike an `ArrayStore`, it never replaces
 * the array, and it remembers nothing of it but the length. A change by the owner that keeps the length counts as a
 * replacement of elements. A hole reads as undefined.
 */
export class AdaptedArrayStore<T> extends ListStore<T> {
  #version: number = 0;
  #lengthAtVersion: number = 0;

  constructor(private readonly elements: T[]) {
    super();
  }

  get size(): number {
    return this.elements.length;
  }

  get version(): number {
    return this.elements.length === this.#lengthAtVersion ? this.#version : this.noteLength();
  }

  override get isAdapted(): boolean {
    return true;
  }

  /** The tag of an `ArrayStore`, so that test runners compare the two by their elements. */
  get [Symbol.toStringTag](): string {
    return tagShowingSize('ArrayStore', this.size);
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
    const elements = this.prepareToResize(added.length - count);
    if (added.length <= MOST_SPREAD) elements.splice(index, count, ...added);
    else {
      const tail = this.slice(index + count, elements.length);
      elements.length = index;
      for (const each of added.concat(tail)) elements.push(each);
    }
  }

  create(elements: T[]): ArrayStore<T> {
    return new ArrayStore(elements);
  }

  /** The native `slice` would keep the holes, and the class of a subclass. */
  override slice(from: number, to: number): T[] {
    return sliceArray(this.elements, from, to);
  }

  override runLoop<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    return runLoopOnRange(this.elements, this, 0, this.elements.length, 1, loop, a, b, c);
  }

  override runLoopOver<A, B, C>(
    from: number,
    to: number,
    step: 1 | -1,
    loop: Loop<T, A, B, C>,
    a: A,
    b: B,
    c: C,
  ): boolean {
    return runLoopOnRange(this.elements, this, from, to, step, loop, a, b, c);
  }

  override [Symbol.iterator](): ElementIterator<T> {
    return new AdaptedArrayIterator(this, this.elements);
  }

  /** Gives the new version. It stands apart because the engine inlines `version` into the loops of every collection. */
  private noteLength(): number {
    this.#lengthAtVersion = this.elements.length;
    return ++this.#version;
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
    this.#version++;
    return elements;
  }
}

/** It is a class of its own so that the iterator of ordinary lists sees no other store, and no array with holes. */
class AdaptedArrayIterator<T> extends NativeIterator<T> {
  private readonly version: number;
  private index: number = 0;
  private hasEnded: boolean = false;

  constructor(
    private readonly store: AdaptedArrayStore<T>,
    private readonly elements: readonly T[],
  ) {
    super();
    this.version = store.version;
  }

  override next(): IteratorResult<T, undefined> {
    if (!this.hasEnded) {
      if (this.store.version !== this.version) throw changedDuringTraversal();
      this.hasEnded = this.index === this.elements.length;
    }
    return stepOf(this.hasEnded ? undefined : this.elements[this.index++], this.hasEnded);
  }
}

function lockedArray(): UnsupportedOperationError {
  return new UnsupportedOperationError('Cannot make this change to a frozen or sealed array: change a clone()');
}
