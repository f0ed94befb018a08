import type { Function1, MutableList, MutableListKind, Predicate } from '@rich-collections/api';
import { ArrayStore } from '../../storage/list/array-store.js';
import { ListStore } from '../../storage/list/list-store.js';
import type { Access } from '../../support/access.js';
import { arrayOf } from '../../support/bulk-arguments.js';
import { AbstractMutableList } from './abstract-mutable-list.js';

/** The mutable list, on a native array. `Lists.mutable` makes these. */
export class FastList<T> extends AbstractMutableList<T, MutableListKind> implements MutableList<T> {
  /** @internal */
  static readonly typeName: string = 'FastList';

  /** A list of a copy of `elements`. */
  constructor(elements?: Iterable<T>);
  /** @internal */
  constructor(store: ListStore<T>, access: Access);
  constructor(source: Iterable<T> = [], access: Access = 'mutable') {
    super(source instanceof ListStore ? source : new ArrayStore(arrayOf(source)), access);
  }

  /** A list of a copy of `elements`, or an empty one. */
  static newList<T>(elements?: Iterable<T>): FastList<T> {
    return new FastList(elements);
  }

  /** A list of the arguments. */
  static newListWith<T>(...elements: T[]): FastList<T> {
    return new FastList(elements);
  }

  protected over(store: ListStore<T>, access: Access): MutableList<T> {
    return new FastList(store, access);
  }

  protected override selected(predicate: Predicate<T>): unknown {
    return this.store instanceof ArrayStore ? this.sameOf(this.store.filter(predicate)) : super.selected(predicate);
  }

  protected override collected<V>(fn: Function1<T, V>): unknown {
    return this.store instanceof ArrayStore ? this.mappedOf(this.store.map(fn)) : super.collected(fn);
  }
}
