import type { ImmutableStack, MutableStack, MutableStackKind } from '@rich-collections/api';
import { ArrayStore } from '../../storage/list/array-store.js';
import { ListStore } from '../../storage/list/list-store.js';
import type { Access } from '../../support/access.js';
import { nameClass } from '../../support/brands.js';
import { arrayOf } from '../../support/bulk-arguments.js';
import { checkOneIterable } from '../../support/checks.js';
import { AbstractMutableStack } from './abstract-mutable-stack.js';
import { PersistentStack } from './persistent-stack.js';

/** The mutable stack, on a native array. `Stacks.mutable` makes these. */
export class ArrayStack<T> extends AbstractMutableStack<T, MutableStackKind> implements MutableStack<T> {
  /** A stack of `elements`, with the last on top. */
  constructor(elements?: Iterable<T>);
  /** @internal */
  constructor(store: ListStore<T>, access: Access);
  constructor(source: Iterable<T> | ListStore<T> = [], access: Access = 'mutable') {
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

  protected over(store: ListStore<T>, access: Access): MutableStack<T> {
    return new ArrayStack(store, access);
  }
}
nameClass(ArrayStack, 'ArrayStack');
