import {
  equals,
  type ElementIterator,
  type ImmutableStack,
  type ImmutableStackKind,
  type Pair,
} from '@rich-collections/api';
import type { Peer } from '../../core/abstract-collection.js';
import { ABSENT, iteratorOf } from '../../support/iterators.js';
import { runLoopInBatches, type Loop } from '../../support/segments.js';
import { pair } from '../../values/tuple.js';
import { AbstractStack, emptyStack } from './abstract-stack.js';

/**
 * The immutable stack. Each is one link: an element on top of the stack that it was pushed on. Only the one empty
 * stack has nothing below it. Every walk is a loop, so depth is no limit.
 */
export class PersistentStack<T> extends AbstractStack<T, ImmutableStackKind> implements ImmutableStack<T> {
  static readonly typeName: string = 'ImmutableStack';

  static readonly #empty: PersistentStack<unknown> = new PersistentStack<unknown>(undefined, undefined, 0);

  private constructor(
    private readonly element: T,
    private readonly below: PersistentStack<T> | undefined,
    private readonly height: number,
  ) {
    super();
  }

  /** The last element goes on top. */
  static of<T>(elements: readonly T[]): ImmutableStack<T> {
    // The empty stack's element is never read, so it serves every element type.
    let stack = PersistentStack.#empty as PersistentStack<T>;
    for (const each of elements) stack = stack.push(each);
    return stack;
  }

  get form(): 'immutable' {
    return 'immutable';
  }

  size(): number {
    return this.height;
  }

  [Symbol.iterator](): ElementIterator<T> {
    let { element, below } = this;
    return iteratorOf(() => {
      if (below === undefined) return ABSENT;
      const current = element;
      ({ element, below } = below);
      return current;
    });
  }

  push(element: T): PersistentStack<T> {
    return new PersistentStack(element, this, this.height + 1);
  }

  pop(count?: number): ImmutableStack<T> {
    if (count !== undefined) return this.descend(this.checkCount(count));
    if (this.below === undefined) throw emptyStack();
    return this.below;
  }

  peekAndPop(): Pair<T, ImmutableStack<T>> {
    return pair(this.element, this.pop());
  }

  toImmutable(): ImmutableStack<T> {
    return this;
  }

  protected elementAt(depth: number): T {
    return this.descend(depth).element;
  }

  protected override runLoop<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    let { element, below } = this;
    return runLoopInBatches(loop, a, b, c, (batch, capacity) => {
      let size = 0;
      for (; below !== undefined && size < capacity; { element, below } = below) batch[size++] = element;
      return size;
    });
  }

  protected override sliced(from: number, to: number): unknown {
    return to === this.height ? this.descend(from) : super.sliced(from, to);
  }

  /** Stops at the first link that the two share. */
  protected override hasSameElements(other: Peer<T>): boolean {
    if (!(other instanceof PersistentStack)) return super.hasSameElements(other);
    for (let [a, b] = [this.descend(0), other]; a !== b; a = a.descend(1), b = b.descend(1)) {
      if (!equals(a.element, b.element)) return false;
    }
    return true;
  }

  private descend(count: number): PersistentStack<T> {
    let stack = count > 0 ? (this.below ?? this) : this;
    for (let i = 1; i < count; i++) stack = stack.below ?? stack;
    return stack;
  }
}
