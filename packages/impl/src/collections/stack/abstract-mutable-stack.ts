import type { CopyOps, ElementIterator, Form, Kind, MutableList, MutableStackOps, Same } from '@rich-collections/api';
import { make } from '../../core/makers.js';
import { iterateIndexed, traverseIndexed, type ListStore } from '../../storage/list/list-store.js';
import { checkAccess, formOf, type Access, type Change } from '../../support/access.js';
import { asResult } from '../../support/results.js';
import type { Visitor } from '../../support/traversal.js';
import { AbstractStack } from './abstract-stack.js';

/** Everything that changes a stack in place, over a {@link ListStore} whose last element is the top. */
export abstract class AbstractMutableStack<T, K extends Kind>
  extends AbstractStack<T, K>
  implements MutableStackOps<T>, CopyOps<Same<K, T>>
{
  constructor(
    protected readonly store: ListStore<T>,
    protected readonly access: Access,
  ) {
    super();
  }

  /** A stack of this sort over `store`. */
  protected abstract over(store: ListStore<T>, access: Access): Same<K, T>;

  get form(): Form {
    return formOf(this.access);
  }

  size(): number {
    return this.store.size;
  }

  [Symbol.iterator](): ElementIterator<T> {
    return iterateIndexed(this.store, -1);
  }

  push(element: T): void {
    this.storeFor('add').push(element);
  }

  pop(): T;
  pop(count: number): MutableList<T>;
  pop(count?: number): T | MutableList<T> {
    const store = this.storeFor('remove');
    const popped = count === undefined ? this.peekAt(0) : make.list(this.topmost(count));
    store.splice(store.size - (count ?? 1), count ?? 1, []);
    return popped;
  }

  clear(): void {
    this.storeFor('remove').splice(0, this.size(), []);
  }

  newEmpty(): Same<K, T> {
    return this.sameOf([]);
  }

  clone(): Same<K, T> {
    return this.over(this.store.copy(), 'mutable');
  }

  asUnmodifiable(): Same<K, T> {
    return this.access === 'unmodifiable' ? asResult(this) : this.over(this.store, 'unmodifiable');
  }

  protected elementAt(depth: number): T {
    return this.store.get(this.store.size - 1 - depth);
  }

  protected override traverse(visit: Visitor<T>): boolean {
    return traverseIndexed(this.store, visit, -1);
  }

  protected override sameOf(topFirst: T[]): Same<K, T> {
    return this.over(this.store.create(topFirst.reverse()), 'mutable');
  }

  private storeFor(change: Change): ListStore<T> {
    checkAccess(this.access, change, 'stack');
    return this.store;
  }
}
