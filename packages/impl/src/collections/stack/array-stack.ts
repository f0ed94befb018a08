import type { ImmutableStack, MutableStack, MutableStackKind } from '@rich-collections/api';
import { ArrayStore } from '../../storage/list/array-store.js';
import { ListStore } from '../../storage/list/list-store.js';
import type { Access } from '../../support/access.js';
import { arrayOf } from '../../support/bulk-arguments.js';
import { checkOneIterable } from '../../support/checks.js';
import type { Loop } from '../../support/segments.js';
import { AbstractMutableStack } from './abstract-mutable-stack.js';
import { PersistentStack } from './persistent-stack.js';

/** The mutable stack, on a native array. `Stacks.mutable` makes these. */
export class ArrayStack<T> extends AbstractMutableStack<T, MutableStackKind> implements MutableStack<T> {
  /** @internal */
  static readonly typeName: string = 'ArrayStack';

  /** A stack of `elements`, with the last on top. */
  constructor(elements?: Iterable<T>);
  /** @internal */
  constructor(store: ListStore<T>, access: Access);
  constructor(source: Iterable<T> = [], access: Access = 'mutable') {
    super(source instanceof ListStore ? source : new ArrayStore(arrayOf(source)), access);
  }

  /** A stack of `elements`, with the last on top, or an empty one. */
  static newStack<T>(elements?: Iterable<T>, ...extra: []): ArrayStack<T> {
    checkOneIterable(elements, extra);
    return new ArrayStack(elements);
  }

  /** A stack of the arguments, with the last on top. */
  static newStackWith<T>(...elements: T[]): ArrayStack<T> {
    return new ArrayStack(elements);
  }

  toImmutable(): ImmutableStack<T> {
    return PersistentStack.of(this.store.slice(0, this.size()));
  }

  /** This repeats the inherited method, which serves every class of store, so that the engine can inline its calls. */
  protected override runLoop<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    return this.store.runLoopOver(0, this.store.size, -1, loop, a, b, c);
  }

  protected over(store: ListStore<T>, access: Access): MutableStack<T> {
    return new ArrayStack(store, access);
  }
}
