import type { CopyOps, Form, Kind, MutableList, MutableStackOps, Same } from '@rich-collections/api';
import { make } from '../../core/makers.js';
import type { ListStore } from '../../storage/list/list-store.js';
import { checkAccess, checkIsAccess, formOf, type Access, type Change } from '../../support/access.js';
import { asResult } from '../../support/results.js';
import type { Cursor } from '../../traversal/cursor.js';
import { AbstractStack, emptyStack } from './abstract-stack.js';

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
    checkIsAccess(access);
  }

  /** A stack of this sort over `store`. */
  protected abstract over(store: ListStore<T>, access: Access): Same<K, T>;

  get form(): Form {
    return formOf(this.access);
  }

  size(): number {
    return this.store.size;
  }

  /** @internal */
  openCursor(): Cursor<T> {
    return this.store.cursor(-1);
  }

  override toArray(): T[] {
    return this.store.slice(0, this.store.size).reverse();
  }

  push(element: T): void {
    this.storeFor('add').push(element);
  }

  pop(): T;
  pop(count: number): MutableList<T>;
  pop(count?: number): T | MutableList<T> {
    const store = this.storeFor('remove');
    if (count === undefined) {
      if (store.size === 0) throw emptyStack();
      return store.pop();
    }
    const popped = make.list(this.topmost(count));
    store.splice(store.size - count, count, []);
    return popped;
  }

  clear(): void {
    this.storeFor('remove').splice(0, this.size(), []);
  }

  newEmpty(): Same<K, T> {
    return this.buildSame([]);
  }

  clone(): Same<K, T> {
    return this.over(this.store.copy(), 'mutable');
  }

  asUnmodifiable(): Same<K, T> {
    return this.access === 'unmodifiable' ? asResult(this) : this.over(this.store, 'unmodifiable');
  }

  protected elementAtDepth(depth: number): T {
    return this.store.get(this.store.size - 1 - depth);
  }

  protected override buildSame(topFirst: T[]): Same<K, T> {
    return this.over(this.store.create(topFirst.reverse()), 'mutable');
  }

  private storeFor(change: Change): ListStore<T> {
    if (this.access !== 'mutable') checkAccess(this.access, change, 'stack');
    return this.store;
  }
}
