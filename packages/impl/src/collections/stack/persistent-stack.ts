import { equals, type ImmutableStack, type ImmutableStackKind, type Pair } from '@rich-collections/api';
import type { Peer } from '../../core/abstract-collection.js';
import { makeImmutable, type Builders } from '../../core/makers.js';
import { showContents, type Listable } from '../../storage/deep-comparison/visible-contents.js';
import { newArray } from '../../support/arrays.js';
import { nameClass } from '../../support/brands.js';
import { directConstructor } from '../../support/constructors.js';
import type { Cursor } from '../../traversal/cursor.js';
import { batchCursor, type BatchReader } from '../../traversal/cursors.js';
import { UNCHANGING } from '../../traversal/revision.js';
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

/**
 * The immutable stack. Each is one link: an element on top of the stack that it was pushed on. Only the one empty
 * stack has nothing below it. Every walk is a loop, so depth is no limit.
 */
export class PersistentStack<T> extends AbstractStack<T, ImmutableStackKind> implements ImmutableStack<T> {
  // `NewStack` sets these.
  declare private readonly topElement: T;
  declare private readonly linkBelow: PersistentStack<T> | Seam<T> | undefined;
  declare private readonly height: number;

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

  /** @internal */
  openCursor(): Cursor<T> {
    let rest = this.descend(0);
    const copy: BatchReader = (cursor, from, to) => {
      const batch = newArray<T>(to - from);
      for (let i = 0; i < batch.length; i++, rest = rest.below()) batch[i] = rest.topElement;
      return cursor.lend(from, batch);
    };
    return batchCursor(copy, UNCHANGING, 1, 0, this.height);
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
    return pair(this.topElement, this.pop());
  }

  toImmutable(): ImmutableStack<T> {
    return this;
  }

  /** The stack that this one, which must not be empty, was pushed on. */
  private below(): PersistentStack<T> {
    // The height tells which sort of link it is.
    return hasSeam(this.height) ? (this.linkBelow as Seam<T>).stack : (this.linkBelow as PersistentStack<T>);
  }

  protected elementAtDepth(depth: number): T {
    return this.descend(depth).topElement;
  }

  protected override get builders(): Builders {
    return makeImmutable;
  }

  protected override sliced(from: number, to: number): ImmutableStack<T> {
    return to === this.height ? this.descend(from) : super.sliced(from, to);
  }

  /** Stops at the first link that the two share. */
  protected override hasSameElements(other: Peer<T>): boolean {
    if (!(other instanceof PersistentStack)) return super.hasSameElements(other);
    for (let a = this.descend(0), b: PersistentStack<T> = other; a !== b; a = a.below(), b = b.below()) {
      if (!equals(a.topElement, b.topElement)) return false;
    }
    return true;
  }

  private descend(count: number): PersistentStack<T> {
    let stack = count > 0 ? this.below() : this;
    for (let i = 1; i < count; i++) stack = stack.below();
    return stack;
  }
}
nameClass(PersistentStack, 'ImmutableStack');

const NewStack: new <T>(
  element: T,
  link: PersistentStack<T> | Seam<T> | undefined,
  height: number,
) => PersistentStack<T> = /* @__PURE__ */ directConstructor(PersistentStack, function (element, link, height) {
  this.topElement = element;
  this.linkBelow = link;
  this.height = height;
});

const EMPTY: PersistentStack<unknown> = /* @__PURE__ */ new NewStack<unknown>(undefined, undefined, 0);
