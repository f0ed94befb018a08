import type {
  Comparator,
  Form,
  MutableListKind,
  MutablePriorityQueue,
  OwnComparator,
  Predicate2Like,
  PredicateLike,
} from '@rich-collections/api';
import { checkComparator } from '../../ordering/order.js';
import { PriorityStore } from '../../storage/heap/priority-store.js';
import { checkAccess, checkIsAccess, formOf, type Access, type Change } from '../../support/access.js';
import { nameClass } from '../../support/brands.js';
import { arrayOf, OwnedArray } from '../../support/bulk-arguments.js';
import { withParameter } from '../../support/callbacks.js';
import { checkFunction, checkOneIterable } from '../../support/checks.js';
import { indexesWhere, isComparedByIdentity } from '../../traversal/searching.js';
import { AbstractList } from '../list/abstract-list.js';

/**
 * The priority queue, on a binary heap. `PriorityQueues.mutable` makes these.
 * @example new HeapPriorityQueue([1, 3, 2], (a, b) => b - a).poll(); // 3
 */
export class HeapPriorityQueue<T> extends AbstractList<T, MutableListKind> implements MutablePriorityQueue<T> {
  private readonly store: PriorityStore<T>;
  private readonly access: Access;

  /** A queue of `elements`, in the order of `comparator` or in natural order. O(n). */
  constructor(elements?: Iterable<T>, comparator?: Comparator<T>);
  /** @internal */
  constructor(store: PriorityStore<T>, comparator: undefined, access: Access);
  constructor(source: Iterable<T> | PriorityStore<T> = [], comparator?: Comparator<T>, access: Access = 'mutable') {
    super();
    checkComparator(comparator);
    checkIsAccess(access);
    this.store = source instanceof PriorityStore ? source : PriorityStore.of(arrayOf(source), comparator);
    this.access = access;
  }

  /** @internal */
  get 'rich-collections.priority-queue'(): true {
    return true;
  }

  get form(): Form {
    return formOf(this.access);
  }

  comparator(): OwnComparator<T> | undefined {
    return this.store.comparator;
  }

  override size(): number {
    return this.store.size;
  }

  // A loop that drains the queue asks one of these at each step. The inherited ones serve every class, and are not inlined.
  override isEmpty(): boolean {
    return this.store.size === 0;
  }

  override notEmpty(): boolean {
    return this.store.size > 0;
  }

  override contains(value: T): boolean {
    return this.store.has(value, isFoundNatively(value));
  }

  override getFirst(): T | undefined {
    return this.peek();
  }

  peek(): T | undefined {
    return this.store.peek();
  }

  poll(): T | undefined {
    const store = this.storeFor('remove');
    return store.size === 0 ? undefined : store.poll();
  }

  add(element: T): boolean {
    this.storeFor('add').add(element);
    return true;
  }

  addAll(elements: Iterable<T>, ...extra: []): boolean {
    checkOneIterable(elements, extra);
    return this.storeFor('add').addAll(arrayOf(elements));
  }

  remove(element: T): boolean {
    return this.storeFor('remove').remove(element, isFoundNatively(element));
  }

  removeAll(elements: Iterable<T>, ...extra: []): boolean {
    checkOneIterable(elements, extra);
    return this.removeWhere(this.storeFor('remove'), this.membershipOf(elements), true);
  }

  retainAll(elements: Iterable<T>, ...extra: []): boolean {
    checkOneIterable(elements, extra);
    return this.removeWhere(this.storeFor('remove'), this.membershipOf(elements), false);
  }

  removeIf(predicate: PredicateLike<T>): boolean {
    return this.removeWhere(this.storeFor('remove'), checkFunction(predicate), true);
  }

  removeIfWith<P>(predicate: Predicate2Like<T, P>, parameter: P): boolean {
    return this.removeIf(withParameter(predicate, parameter));
  }

  clear(): void {
    this.storeFor('remove').clear();
  }

  with(...elements: T[]): this {
    return this.withAll(new OwnedArray(elements));
  }

  withAll(elements: Iterable<T>, ...extra: []): this {
    this.addAll(elements, ...extra);
    return this;
  }

  without(element: T): this {
    this.remove(element);
    return this;
  }

  withoutAll(elements: Iterable<T>, ...extra: []): this {
    this.removeAll(elements, ...extra);
    return this;
  }

  newEmpty(): MutablePriorityQueue<T> {
    return new HeapPriorityQueue([], this.store.comparator);
  }

  clone(): MutablePriorityQueue<T> {
    return new HeapPriorityQueue(this.store.copy(), undefined, 'mutable');
  }

  asUnmodifiable(): MutablePriorityQueue<T> {
    return this.access === 'unmodifiable' ? this : new HeapPriorityQueue(this.store, undefined, 'unmodifiable');
  }

  protected get indexed(): PriorityStore<T> {
    return this.store;
  }

  /** The store, after checking that the form of this queue allows `change`. */
  private storeFor(change: Change): PriorityStore<T> {
    if (this.access !== 'mutable') checkAccess(this.access, change, 'list');
    return this.store;
  }

  /** Asks about every element, in order, before it removes any. */
  private removeWhere(store: PriorityStore<T>, predicate: PredicateLike<T>, wanted: boolean): boolean {
    store.sortAfresh();
    const indexes = indexesWhere(store.cursor(), predicate, wanted);
    if (indexes.length > 0) store.removeAt(indexes);
    return indexes.length > 0;
  }
}
nameClass(HeapPriorityQueue, 'HeapPriorityQueue');

/** Whether the native `indexOf` finds just what equals `value`. For undefined, it would also find slots that are not in use. */
function isFoundNatively(value: unknown): boolean {
  return value !== undefined && isComparedByIdentity(value);
}
