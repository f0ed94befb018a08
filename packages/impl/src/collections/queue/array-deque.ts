import type { MutableDeque, MutableDequeKind } from '@rich-collections/api';
import { ListStore } from '../../storage/list/list-store.js';
import { RingStore } from '../../storage/ring/ring-store.js';
import type { Access } from '../../support/access.js';
import { arrayOf } from '../../support/bulk-arguments.js';
import { checkIndex, noEnd } from '../../support/checks.js';
import { AbstractMutableList } from '../list/abstract-mutable-list.js';

/** The double-ended queue: a mutable list on a ring buffer. `Deques.mutable` makes these. */
export class ArrayDeque<T> extends AbstractMutableList<T, MutableDequeKind> implements MutableDeque<T> {
  /** @internal */
  static readonly typeName: string = 'ArrayDeque';

  /** A deque of a copy of `elements`. */
  constructor(elements?: Iterable<T>);
  /** @internal */
  constructor(store: ListStore<T>, access: Access);
  constructor(source: Iterable<T> = [], access: Access = 'mutable') {
    super(source instanceof ListStore ? source : new RingStore(arrayOf(source)), access);
  }

  /** @internal */
  get 'rich-collections.deque'(): true {
    return true;
  }

  // These three repeat the inherited methods. Those serve every class of store, so the engine cannot inline their calls.
  override size(): number {
    return this.store.size;
  }

  override get(index: number): T {
    const { store } = this;
    return store.get(checkIndex(index, store.size));
  }

  override add(element: T): boolean {
    this.addLast(element);
    return true;
  }

  addFirst(element: T): void {
    const store = this.storeFor('add');
    // The store of a `subList` is a slice of the ring.
    if (store instanceof RingStore) store.unshift(element);
    else store.splice(0, 0, [element]);
  }

  addLast(element: T): void {
    this.storeFor('add').push(element);
  }

  removeFirst(): T {
    const store = this.storeFor('remove');
    if (store.size === 0) throw noEnd('removeFirst', 'pollFirst gives undefined');
    return store instanceof RingStore ? store.shift() : this.removeAtIndex(0);
  }

  removeLast(): T {
    const store = this.storeFor('remove');
    if (store.size === 0) throw noEnd('removeLast', 'pollLast gives undefined');
    return store.pop();
  }

  pollFirst(): T | undefined {
    return this.storeFor('remove').size === 0 ? undefined : this.removeFirst();
  }

  pollLast(): T | undefined {
    return this.storeFor('remove').size === 0 ? undefined : this.removeLast();
  }

  protected over(store: ListStore<T>, access: Access): MutableDeque<T> {
    return new ArrayDeque(store, access);
  }
}
