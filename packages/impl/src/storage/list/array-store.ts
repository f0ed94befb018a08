import type { ElementIterator } from '@rich-collections/api';
import { changedDuringTraversal } from '../../support/checks.js';
import { NativeIterator, stepOf } from '../../support/iterators.js';
import { append, checkFits } from '../../support/limits.js';
import { visitEach, type Loop, type Segment } from '../../support/segments.js';
import type { Visitor } from '../../support/traversal.js';
import { tagShowingSize } from '../deep-comparison/visible-contents.js';
import { ListStore, withoutIndexes } from './list-store.js';

/** Spreading more elements than this into a call might overflow the stack. */
export const MOST_SPREAD = 1024;

const MOST_PUSHED = 32;

/** A part of the array of a store, in either direction. */
class RangeSegment<T> implements Segment<T> {
  constructor(
    readonly elements: readonly T[],
    private readonly store: ListStore<T>,
    readonly start: number,
    readonly end: number,
    private readonly step: 1 | -1,
  ) {}

  get counts(): undefined {
    return undefined;
  }

  get version(): number {
    return this.store.version;
  }

  after(index: number, version: number): number {
    if (this.store.version !== version) throw changedDuringTraversal();
    return index + this.step;
  }
}

/** {@link ListStore.runLoopOver} for a `store` whose elements are in an array. */
export function runLoopOnRange<T, A, B, C>(
  elements: readonly T[],
  store: ListStore<T>,
  from: number,
  to: number,
  step: 1 | -1,
  loop: Loop<T, A, B, C>,
  a: A,
  b: B,
  c: C,
): boolean {
  return loop(new RangeSegment(elements, store, step > 0 ? from : to - 1, step > 0 ? to : from - 1, step), a, b, c);
}

/** A list's elements in a native array. It is its own one segment, so that a loop over it allocates nothing. */
export class ArrayStore<T> extends ListStore<T> implements Segment<T> {
  #version: number = 0;

  /** Takes over `elements`. */
  constructor(public elements: T[]) {
    super();
  }

  get size(): number {
    return this.elements.length;
  }

  get version(): number {
    return this.#version;
  }

  get [Symbol.toStringTag](): string {
    return tagShowingSize('ArrayStore', this.size);
  }

  get counts(): undefined {
    return undefined;
  }

  get start(): number {
    return 0;
  }

  get end(): number {
    return this.elements.length;
  }

  after(index: number, version: number): number {
    if (this.#version !== version) throw changedDuringTraversal();
    return index + 1;
  }

  get(index: number): T {
    return this.elements[index];
  }

  set(index: number, element: T): void {
    this.elements[index] = element;
  }

  override push(element: T): void {
    append(this.elements, element);
    this.#version++;
  }

  override pop(): T {
    this.#version++;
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
    this.#version++;
  }

  override reverse(): void {
    this.elements.reverse();
  }

  override removeAt(indexes: readonly number[]): void {
    withoutIndexes(this.elements, indexes, 0);
    this.#version++;
  }

  create(elements: T[]): ArrayStore<T> {
    return new ArrayStore(elements);
  }

  override slice(from: number, to: number): T[] {
    return this.elements.slice(from, to);
  }

  override traverse(visit: Visitor<T>): boolean {
    return visitEach(this, visit);
  }

  override runLoop<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    return loop(this, a, b, c);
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
    return new ArrayStoreIterator(this, 0, this.elements.length, 1);
  }

  override iterateOver(from: number, to: number, step: 1 | -1): ElementIterator<T> {
    return new ArrayStoreIterator(this, step > 0 ? from : to - 1, step > 0 ? to : from - 1, step);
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

/** Its fields are ordinary ones, which unlike #private ones cost no call to set up. */
class ArrayStoreIterator<T> extends NativeIterator<T> {
  private readonly elements: readonly T[];
  private readonly version: number;
  private hasEnded: boolean = false;

  constructor(
    private readonly store: ArrayStore<T>,
    private index: number,
    private readonly end: number,
    private readonly step: number,
  ) {
    super();
    this.elements = store.elements;
    this.version = store.version;
  }

  override next(): IteratorResult<T, undefined> {
    if (this.store.version !== this.version && !this.hasEnded) throw changedDuringTraversal();
    const { index } = this;
    const done = index === this.end;
    let value: T | undefined;
    if (done) this.hasEnded = true;
    else {
      value = this.elements[index];
      this.index = index + this.step;
    }
    return stepOf(value, done);
  }
}
