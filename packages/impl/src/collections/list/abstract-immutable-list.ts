import type { ImmutableList, ImmutableListOps, Kind, Same } from '@rich-collections/api';
import type { Peer } from '../../core/abstract-collection.js';
import { make, makeImmutable, type Builders } from '../../core/makers.js';
import { applyEdits, type Draft } from '../../storage/draft/draft.js';
import { ArrayStore } from '../../storage/list/array-store.js';
import { DraftStore } from '../../storage/list/draft-store.js';
import type { ListStore } from '../../storage/list/list-store.js';
import { arrayOf } from '../../support/bulk-arguments.js';
import { checkFunction, checkIndex, checkOneIterable, checkPosition } from '../../support/checks.js';
import { asResult } from '../../support/results.js';
import { traverseIterable } from '../../traversal/iterators.js';
import { AbstractList } from './abstract-list.js';

/** Everything that derives a changed list. By default a change copies the list; a subclass may share structure. */
export abstract class AbstractImmutableList<T, K extends Kind, Mutable>
  extends AbstractList<T, K>
  implements ImmutableListOps<T, Same<K, T>, Mutable>
{
  get form(): 'immutable' {
    return 'immutable';
  }

  newWith(element: T): Same<K, T> {
    return this.spliced(this.size(), 0, [element]);
  }

  newWithAll(elements: Iterable<T>, ...extra: []): Same<K, T> {
    checkOneIterable(elements, extra);
    const added = arrayOf(elements);
    return added.length === 0 ? asResult(this) : this.spliced(this.size(), 0, added);
  }

  newWithAtIndex(index: number, element: T): Same<K, T> {
    return Object.is(this.get(index), element) ? asResult(this) : this.spliced(index, 1, [element]);
  }

  newWithInsertedAt(index: number, element: T): Same<K, T> {
    return this.spliced(checkPosition(index, this.size()), 0, [element]);
  }

  newWithout(element: T): Same<K, T> {
    const index = this.indexOf(element);
    return index < 0 ? asResult(this) : this.spliced(index, 1, []);
  }

  newWithoutAll(elements: Iterable<T>, ...extra: []): Same<K, T> {
    checkOneIterable(elements, extra);
    return this.reject(this.membershipOf(elements));
  }

  newWithoutAtIndex(index: number): Same<K, T> {
    return this.spliced(checkIndex(index, this.size()), 1, []);
  }

  newWithMoved(from: number, to: number): Same<K, T> {
    const element = this.get(from);
    // Passing only elements that are the same as itself changes nothing.
    let index = to;
    while (index !== from && Object.is(this.get(index), element)) index += Math.sign(from - to);
    if (index === from) return asResult(this);
    return asResult(asResult<ImmutableList<T>>(this.newWithoutAtIndex(from)).newWithInsertedAt(to, element));
  }

  newWithFirst(element: T): Same<K, T> {
    return this.spliced(0, 0, [element]);
  }

  newWithoutFirst(): Same<K, T> {
    return this.drop(1);
  }

  newWithoutLast(): Same<K, T> {
    return this.take(Math.max(this.size() - 1, 0));
  }

  withMutations(edit: (draft: Mutable) => void): Same<K, T> {
    checkFunction(edit);
    const editStore = (store: ListStore<T>): void => edit(this.draftOver(store));
    return asResult(
      applyEdits<ListStore<T>, Peer<T>>(this, this.openDraft(), editStore, {
        areIdentical: (_, result) => this.isIdenticalTo(result),
        holds: (list, sought) => traverseIterable(list, (each) => each === sought),
      }),
    );
  }

  override toImmutable(): ImmutableList<T> {
    return asResult(this);
  }

  protected override get builders(): Builders {
    return makeImmutable;
  }

  protected override subListOf(from: number, to: number): Same<K, T> {
    return this.partBetween(from, to);
  }

  /** This list with `count` elements at `index` replaced by `elements`. The bounds have been checked. */
  protected spliced(index: number, count: number, elements: T[]): Same<K, T> {
    const { storage, finish } = this.openDraft();
    storage.splice(index, count, elements);
    return asResult(finish());
  }

  /** A store that starts with these elements, and ends as an immutable list. */
  protected openDraft(): Draft<ListStore<T>, Peer<T>> {
    const store = new ArrayStore(this.toArray());
    return DraftStore.over(store, () => makeImmutable.list(store.slice(0, store.size)));
  }

  /** Whether `other` has the very same elements in the same order. */
  protected isIdenticalTo(other: Peer<T>): boolean {
    return other.size() === this.size() && this.corresponds(other, Object.is);
  }

  /** The mutable list that `withMutations` hands out. */
  protected draftOver(store: ListStore<T>): Mutable {
    return asResult(make.listOver(store, 'mutable'));
  }
}
