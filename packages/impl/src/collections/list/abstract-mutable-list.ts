import type {
  Comparator,
  CopyOps,
  Form,
  Function0,
  Function1,
  Kind,
  MutableListOps,
  Owner,
  Predicate2Like,
  PredicateLike,
  Result,
  Same,
} from '@rich-collections/api';
import { make } from '../../core/makers.js';
import { sort, sortBy } from '../../ordering/sorting.js';
import type { ListStore } from '../../storage/list/list-store.js';
import { SliceStore } from '../../storage/list/slice-store.js';
import {
  accessOfCopy,
  checkAccess,
  checkIsAccess,
  editFluently,
  formOf,
  type Access,
  type Change,
} from '../../support/access.js';
import { newArray } from '../../support/arrays.js';
import { arrayOf, OwnedArray } from '../../support/bulk-arguments.js';
import { accepts, withParameter } from '../../support/callbacks.js';
import {
  changedDuringTraversal,
  checkFunction,
  checkIndex,
  checkOneIterable,
  checkPosition,
  checkPositiveInteger,
  illegal,
} from '../../support/checks.js';
import { asResult } from '../../support/results.js';
import { indexesWhere } from '../../traversal/searching.js';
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
    checkIsAccess(access);
  }

  /** A list of this sort over `store`. */
  protected abstract over(store: ListStore<T>, access: Access): Same<K, T>;

  get form(): Form {
    return formOf(this.access);
  }

  add(element: T): boolean {
    this.storeFor('add').push(element);
    return true;
  }

  addAll(elements: Iterable<T>, ...extra: []): boolean {
    checkOneIterable(elements, extra);
    const store = this.storeFor('add');
    const added = arrayOf(elements);
    return this.insert(store.size, added);
  }

  addAtIndex(index: number, element: T): void {
    this.addAllAtIndex(index, [element]);
  }

  addAllAtIndex(index: number, elements: Iterable<T>, ...extra: []): boolean {
    checkOneIterable(elements, extra);
    checkPosition(index, this.storeFor('add').size);
    return this.insert(index, arrayOf(elements));
  }

  set(index: number, element: T): T {
    const store = this.storeFor('replace');
    const previous = store.get(checkIndex(index, store.size));
    store.set(index, element);
    return previous;
  }

  swap(index1: number, index2: number): void {
    const store = this.storeFor('replace');
    const first = store.get(checkIndex(index1, store.size));
    store.set(index1, store.get(checkIndex(index2, store.size)));
    store.set(index2, first);
  }

  remove(element: T): boolean {
    return this.storeFor('remove').removeFound(() => this.indexOf(element));
  }

  removeAtIndex(index: number): T {
    const store = this.storeFor('remove');
    const removed = store.get(checkIndex(index, store.size));
    store.splice(index, 1, []);
    return removed;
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
    this.storeFor('remove').splice(0, this.size(), []);
  }

  with(...elements: T[]): this {
    return this.withAll(new OwnedArray(elements));
  }

  withAll(elements: Iterable<T>, ...extra: []): this {
    checkOneIterable(elements, extra);
    return this.edited((list) => list.addAll(elements));
  }

  without(element: T): this {
    return this.edited((list) => list.remove(element));
  }

  withoutAll(elements: Iterable<T>, ...extra: []): this {
    checkOneIterable(elements, extra);
    return this.edited((list) => list.removeAll(elements));
  }

  sortThis(comparator?: Comparator<T>): this {
    return this.reorder((elements) => sort(elements, comparator, 'sortThisBy'));
  }

  sortThisBy(fn: Function1<T, unknown>): this {
    return this.reorder((elements) => sortBy(elements, fn));
  }

  reverseThis(): this {
    this.storeFor('replace').reverse();
    return this;
  }

  shuffleThis(random: Function0<number> = Math.random): this {
    return this.reorder((elements) => shuffle(elements, checkFunction(random)));
  }

  newEmpty(): Same<K, T> {
    return this.buildSame([]);
  }

  clone(): Same<K, T> {
    return this.over(this.store.copy(), accessOfCopy(this.access));
  }

  asUnmodifiable(): Same<K, T> {
    return this.form === 'unmodifiable' ? asResult(this) : this.over(this.store, 'unmodifiable');
  }

  // A slice is one block copy, and a primitive list may hold more than the inherited method could gather.
  override chunk<Own = Owner<this>>(size: number): Result<K & Own, 'sequence', Result<K & Own, 'part', T>> {
    checkPositiveInteger(size, 'a chunk size');
    const total = this.size();
    const chunks = newArray<Same<K, T>>(Math.ceil(total / size));
    for (let i = 0; i < chunks.length; i++) chunks[i] = this.sliced(i * size, Math.min((i + 1) * size, total));
    return asResult(make.list(chunks));
  }

  protected get indexed(): ListStore<T> {
    return this.store;
  }

  protected override buildSame(elements: T[]): Same<K, T> {
    return this.over(this.store.create(elements), 'mutable');
  }

  protected override subListOf(from: number, to: number): Same<K, T> {
    return this.over(new SliceStore(this.store, from, to), this.access);
  }

  /** The store, after checking that the form of this list allows `change`. */
  protected storeFor(change: Change): ListStore<T> {
    if (this.access !== 'mutable') checkAccess(this.access, change, 'list');
    return this.store;
  }

  /** Checks `index` once more, as reading the elements to insert may have run code that shrank the list. */
  private insert(index: number, elements: T[]): boolean {
    const isChange = elements.length > 0;
    this.store.splice(checkPosition(index, this.store.size), 0, elements);
    return isChange;
  }

  /** Asks about every element before it removes any, and keeps what a callback has put in the place of another. */
  private removeWhere(store: ListStore<T>, predicate: PredicateLike<T>, wanted: boolean): boolean {
    // The owner of an adapted array can move its elements unnoticed, so the chosen ones are checked to be in their places.
    const chosen: T[] = [];
    const indexes = indexesWhere(
      store.cursor(),
      store.isAdapted ? recording(predicate, wanted, chosen) : predicate,
      wanted,
    );
    for (let i = 0; i < chosen.length; i++)
      if (!Object.is(chosen[i], store.get(indexes[i]))) throw changedDuringTraversal();
    if (indexes.length > 0) store.removeAt(indexes);
    return indexes.length > 0;
  }

  /** Reorders a copy, so that a callback that throws leaves the list as it was. */
  private reorder(arrange: (elements: T[]) => T[]): this {
    const store = this.storeFor('replace');
    const { structure } = store.revision;
    const arranged = arrange(this.toArray());
    store.revision.checkStructure(structure);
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

/** `predicate`, which also adds to `chosen` each element to which it gives the `wanted` answer. */
function recording<T>(predicate: PredicateLike<T>, wanted: boolean, chosen: T[]): PredicateLike<T> {
  return (each) => {
    const answer = accepts(predicate(each));
    if (answer === wanted) chosen.push(each);
    return answer;
  };
}

function shuffle<T>(elements: T[], random: Function0<number>): T[] {
  for (let last = elements.length - 1; last > 0; last--) {
    const drawn = random();
    if (typeof drawn !== 'number' || !(drawn >= 0 && drawn < 1)) throw illegal('a random number in [0, 1)', drawn);
    const chosen = Math.floor(drawn * (last + 1));
    const moved = elements[last];
    elements[last] = elements[chosen];
    elements[chosen] = moved;
  }
  return elements;
}
