import type { MutableList, MutableListKind } from '@rich-collections/api';
import { ArrayStore } from '../../storage/list/array-store.js';
import { ListStore } from '../../storage/list/list-store.js';
import type { Access } from '../../support/access.js';
import { nameClass } from '../../support/brands.js';
import { arrayOf, OwnedArray } from '../../support/bulk-arguments.js';
import { checkIndex, checkOneIterable } from '../../support/checks.js';
import { directConstructor } from '../../support/constructors.js';
import type { Cursor, Step } from '../../traversal/cursor.js';
import { AbstractMutableList } from './abstract-mutable-list.js';

/** The mutable list, on a native array. `Lists.mutable` makes these. */
export class FastList<T> extends AbstractMutableList<T, MutableListKind> implements MutableList<T> {
  /** A list of a copy of `elements`. */
  constructor(elements?: Iterable<T>);
  /** @internal */
  constructor(store: ListStore<T>, access: Access);
  constructor(source: Iterable<T> | ListStore<T> = [], access: Access = 'mutable') {
    super(source instanceof ListStore ? source : new ArrayStore(arrayOf(source)), access);
  }

  /** A list of a copy of `elements`, or an empty one. */
  static newList<T>(elements?: Iterable<T>, ...extra: []): FastList<T> {
    checkOneIterable(elements, extra);
    return new FastList(elements);
  }

  /** A list of the arguments. */
  static newListWith<T>(...elements: T[]): FastList<T> {
    return new FastList(new OwnedArray(elements));
  }

  // These repeat the inherited methods. Those serve every class of store, so the engine cannot inline their calls.
  override size(): number {
    return this.store.size;
  }

  override isEmpty(): boolean {
    return this.store.size === 0;
  }

  override get(index: number): T {
    const { store } = this;
    return store.get(checkIndex(index, store.size));
  }

  override add(element: T): boolean {
    this.storeFor('add').push(element);
    return true;
  }

  /** @internal */
  override openCursor(step?: Step): Cursor<T> {
    return this.store.cursor(step);
  }

  protected override buildSame(elements: T[]): MutableList<T> {
    return fastListOf(elements);
  }

  protected override buildMapped<V>(elements: V[]): MutableList<V> {
    return fastListOf(elements);
  }

  protected over(store: ListStore<T>, access: Access): MutableList<T> {
    return new FastListOver(store, access);
  }
}
nameClass(FastList, 'FastList');

export const FastListOver: new <T>(store: ListStore<T>, access: Access) => FastList<T> =
  /* @__PURE__ */ directConstructor(FastList, function (store, access) {
    this.store = store;
    this.access = access;
  });

/** A mutable list that takes over `elements`. */
export function fastListOf<T>(elements: T[]): FastList<T> {
  return new FastListOver(new ArrayStore(elements), 'mutable');
}
