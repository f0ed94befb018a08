import type {
  Comparator,
  CopyOps,
  ElementIterator,
  Form,
  Function0,
  Function1,
  Kind,
  MutableListOps,
  Predicate,
  Predicate2,
  Same,
} from '@rich-collections/api';
import { selecting } from '../../core/stages.js';
import type { ListStore } from '../../storage/list/list-store.js';
import { SliceStore } from '../../storage/list/slice-store.js';
import { accessOfCopy, checkAccess, editFluently, formOf, type Access, type Change } from '../../support/access.js';
import { arrayOf } from '../../support/bulk-arguments.js';
import { not, withParameter } from '../../support/callbacks.js';
import { changedDuringTraversal, checkFunction, checkIndex, checkPosition, illegal } from '../../support/checks.js';
import { sort, sortBy } from '../../support/order.js';
import { asResult } from '../../support/results.js';
import type { Source, Visitor } from '../../support/traversal.js';
import { AbstractList } from './abstract-list.js';

/** Everything that changes a list in place, over a {@link ListStore}. */
export abstract class AbstractMutableList<T, K extends Kind>
  extends AbstractList<T, K>
  implements MutableListOps<T>, CopyOps<Same<K, T>>
{
  constructor(
    protected readonly store: ListStore<T>,
    protected readonly access: Access,
  ) {
    super();
  }

  /** A list of this sort over `store`. */
  protected abstract over(store: ListStore<T>, access: Access): Same<K, T>;

  get form(): Form {
    return formOf(this.access);
  }

  override [Symbol.iterator](): ElementIterator<T> {
    return this.store[Symbol.iterator]();
  }

  override toArray(): T[] {
    return this.store.slice(0, this.store.size);
  }

  add(element: T): boolean {
    this.storeFor('add').push(element);
    return true;
  }

  addAll(elements: Iterable<T>): boolean {
    const store = this.storeFor('add');
    const added = arrayOf(elements);
    return this.insert(store.size, added);
  }

  addAtIndex(index: number, element: T): void {
    this.addAllAtIndex(index, [element]);
  }

  addAllAtIndex(index: number, elements: Iterable<T>): boolean {
    checkPosition(index, this.storeFor('add').size);
    return this.insert(index, arrayOf(elements));
  }

  set(index: number, element: T): T {
    const store = this.storeFor('replace');
    const previous = store.get(checkIndex(index, store.size));
    store.set(index, element);
    return previous;
  }

  remove(element: T): boolean {
    const store = this.storeFor('remove');
    const index = this.indexOf(element);
    if (index >= 0) store.splice(index, 1, []);
    return index >= 0;
  }

  removeAtIndex(index: number): T {
    const store = this.storeFor('remove');
    const removed = store.get(checkIndex(index, store.size));
    store.splice(index, 1, []);
    return removed;
  }

  removeAll(elements: Iterable<T>): boolean {
    return this.keep(this.storeFor('remove'), not(this.membershipOf(elements)));
  }

  retainAll(elements: Iterable<T>): boolean {
    return this.keep(this.storeFor('remove'), this.membershipOf(elements));
  }

  removeIf(predicate: Predicate<T>): boolean {
    return this.keep(this.storeFor('remove'), not(predicate));
  }

  removeIfWith<P>(predicate: Predicate2<T, P>, parameter: P): boolean {
    return this.removeIf(withParameter(predicate, parameter));
  }

  clear(): void {
    this.storeFor('remove').splice(0, this.size(), []);
  }

  with(...elements: T[]): this {
    return this.withAll(elements);
  }

  withAll(elements: Iterable<T>): this {
    return this.edited((list) => list.addAll(elements));
  }

  without(element: T): this {
    return this.edited((list) => list.remove(element));
  }

  withoutAll(elements: Iterable<T>): this {
    return this.edited((list) => list.removeAll(elements));
  }

  sortThis(comparator?: Comparator<T>): this {
    return this.reorder((elements) => sort(elements, comparator));
  }

  sortThisBy(fn: Function1<T, unknown>): this {
    return this.reorder((elements) => sortBy(elements, fn));
  }

  reverseThis(): this {
    return this.reorder((elements) => elements.reverse());
  }

  shuffleThis(random: Function0<number> = Math.random): this {
    return this.reorder((elements) => shuffle(elements, checkFunction(random)));
  }

  newEmpty(): Same<K, T> {
    return this.sameOf([]);
  }

  clone(): Same<K, T> {
    return this.over(this.store.copy(), accessOfCopy(this.access));
  }

  asUnmodifiable(): Same<K, T> {
    return this.access === 'unmodifiable' ? asResult(this) : this.over(this.store, 'unmodifiable');
  }

  protected get indexed(): ListStore<T> {
    return this.store;
  }

  protected override traverse(visit: Visitor<T>): boolean {
    return this.store.traverse(visit);
  }

  protected override source(): Source<T> {
    return this.store;
  }

  protected override sameOf(elements: T[]): Same<K, T> {
    return this.over(this.store.create(elements), 'mutable');
  }

  protected override sliced(from: number, to: number): Same<K, T> {
    return this.sameOf(this.store.slice(from, to));
  }

  protected override subListOf(from: number, to: number): Same<K, T> {
    return this.over(new SliceStore(this.store, from, to), this.access);
  }

  /** The store, if this list may make that change to it. */
  protected storeFor(change: Change): ListStore<T> {
    checkAccess(this.access, change, 'list');
    return this.store;
  }

  /** Checks `index` once more, as reading the elements to insert may have run code that shrank the list. */
  private insert(index: number, elements: T[]): boolean {
    const isChange = elements.length > 0;
    this.store.splice(checkPosition(index, this.store.size), 0, elements);
    return isChange;
  }

  private keep(store: ListStore<T>, predicate: Predicate<T>): boolean {
    const { size } = store;
    const kept = this.run(selecting(predicate));
    if (kept.length === size) return false;
    store.splice(0, size, kept);
    return true;
  }

  /** Reorders a copy, so that a callback that throws leaves the list as it was. */
  private reorder(arrange: (elements: T[]) => T[]): this {
    const store = this.storeFor('replace');
    const { version } = store;
    const arranged = arrange(this.toArray());
    if (store.version !== version) throw changedDuringTraversal();
    store.splice(0, store.size, arranged);
    return this;
  }

  private edited(edit: (list: this) => unknown): this {
    return editFluently(
      this,
      this.access,
      this.store,
      (store, access) => asResult<this>(this.over(store, access)),
      edit,
    );
  }
}

function shuffle<T>(elements: T[], random: Function0<number>): T[] {
  for (let last = elements.length - 1; last > 0; last--) {
    const drawn = random();
    if (typeof drawn !== 'number' || !(drawn >= 0 && drawn < 1)) throw illegal('a random number in [0, 1)', drawn);
    const chosen = Math.floor(drawn * (last + 1));
    [elements[last], elements[chosen]] = [elements[chosen], elements[last]];
  }
  return elements;
}
