import {
  equals,
  type ElementIterator,
  type ImmutableStack,
  type ImmutableStackKind,
  type Pair,
} from '@rich-collections/api';
import type { Peer } from '../../core/abstract-collection.js';
import { showContents, type Listable } from '../../storage/deep-comparison/visible-contents.js';
import { newArray } from '../../support/arrays.js';
import { directConstructor } from '../../support/constructors.js';
import { NativeIterator, stepOf } from '../../support/iterators.js';
import { checkFits } from '../../support/limits.js';
import { runLoopInBatches, type Loop } from '../../support/segments.js';
import { pair } from '../../values/tuple.js';
import { AbstractStack, emptyStack } from './abstract-stack.js';

/** One link in this many, a power of two, reaches the stack below it through a {@link Seam}. */
const SEAM_INTERVAL = 128;

/**
 * Hides a stack from code that recurses through fields, such as a deep freeze or a deep comparison, and shows it the
 * elements in a flat array instead. Such code would otherwise overflow the call stack on a long chain of links.
 */
class Seam<T> implements Listable {
  readonly #stack: PersistentStack<T>;

  constructor(stack: PersistentStack<T>) {
    this.#stack = stack;
    showContents(this);
  }

  get stack(): PersistentStack<T> {
    return this.#stack;
  }

  listContents(): unknown[] {
    return this.#stack.toArray();
  }
}

function hasSeam(height: number): boolean {
  return (height & (SEAM_INTERVAL - 1)) === 0;
}

class StackIterator<T> extends NativeIterator<T> {
  constructor(private rest: PersistentStack<T>) {
    super();
  }

  override next(): IteratorResult<T, undefined> {
    const { element, height } = this.rest;
    if (height > 0) this.rest = this.rest.below();
    return stepOf(element, height === 0);
  }
}

/**
 * The immutable stack. Each is one link: an element on top of the stack that it was pushed on. Only the one empty
 * stack has nothing below it. Every walk is a loop, so depth is no limit.
 */
export class PersistentStack<T> extends AbstractStack<T, ImmutableStackKind> implements ImmutableStack<T> {
  static readonly typeName: string = 'ImmutableStack';

  // `NewStack` sets these.
  declare readonly element: T;
  declare private readonly link: PersistentStack<T> | Seam<T> | undefined;
  declare readonly height: number;

  /** The last element goes on top. */
  static of<T>(elements: readonly T[]): ImmutableStack<T> {
    // The empty stack's element is never given out, so it serves every element type.
    let stack = EMPTY as PersistentStack<T>;
    for (let i = 0; i < elements.length; i++) stack = stack.push(elements[i]);
    return stack;
  }

  get form(): 'immutable' {
    return 'immutable';
  }

  size(): number {
    return this.height;
  }

  [Symbol.iterator](): ElementIterator<T> {
    return new StackIterator(this);
  }

  override toArray(): T[] {
    checkFits(this.height);
    const elements = newArray<T>(this.height);
    this.copyTo(elements, elements.length);
    return elements;
  }

  push(element: T): PersistentStack<T> {
    const height = this.height + 1;
    return new NewStack(element, hasSeam(height) ? new Seam(this) : this, height);
  }

  pop(count?: number): ImmutableStack<T> {
    if (count !== undefined) return this.descend(this.checkCount(count));
    if (this.height === 0) throw emptyStack();
    return this.below();
  }

  peekAndPop(): Pair<T, ImmutableStack<T>> {
    return pair(this.element, this.pop());
  }

  toImmutable(): ImmutableStack<T> {
    return this;
  }

  /** The stack that this one, which must not be empty, was pushed on. */
  below(): PersistentStack<T> {
    // The height tells which sort of link it is.
    return hasSeam(this.height) ? (this.link as Seam<T>).stack : (this.link as PersistentStack<T>);
  }

  protected elementAt(depth: number): T {
    return this.descend(depth).element;
  }

  protected override runLoop<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    let rest = this.descend(0);
    return runLoopInBatches(loop, a, b, c, (batch, capacity) => {
      const count = Math.min(capacity, rest.height);
      rest = rest.copyTo(batch, count);
      return count;
    });
  }

  protected override sliced(from: number, to: number): unknown {
    return to === this.height ? this.descend(from) : super.sliced(from, to);
  }

  /** Stops at the first link that the two share. */
  protected override hasSameElements(other: Peer<T>): boolean {
    if (!(other instanceof PersistentStack)) return super.hasSameElements(other);
    for (let a = this.descend(0), b: PersistentStack<T> = other; a !== b; a = a.below(), b = b.below()) {
      if (!equals(a.element, b.element)) return false;
    }
    return true;
  }

  /** Copies the top `count` elements to the start of `target`, and gives the stack below them. */
  private copyTo(target: T[], count: number): PersistentStack<T> {
    let stack = this.descend(0);
    for (let i = 0; i < count; i++, stack = stack.below()) target[i] = stack.element;
    return stack;
  }

  private descend(count: number): PersistentStack<T> {
    let stack = count > 0 ? this.below() : this;
    for (let i = 1; i < count; i++) stack = stack.below();
    return stack;
  }
}

const NewStack: new <T>(
  element: T,
  link: PersistentStack<T> | Seam<T> | undefined,
  height: number,
) => PersistentStack<T> = /* @__PURE__ */ directConstructor(PersistentStack, function (element, link, height) {
  this.element = element;
  this.link = link;
  this.height = height;
});

const EMPTY: PersistentStack<unknown> = /* @__PURE__ */ new NewStack<unknown>(undefined, undefined, 0);
