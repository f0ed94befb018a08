import type { Comparator, ImmutableList, Kind, PredicateLike } from '@rich-collections/api';
import type { Draft } from '../../storage/draft/draft.js';
import { DraftStore } from '../../storage/list/draft-store.js';
import { ListStore } from '../../storage/list/list-store.js';
import { asStored } from '../../storage/typed/cells.js';
import { dotProductOf, factorsIn } from '../../storage/typed/dot-product.js';
import { isNumeric, type ElementType } from '../../storage/typed/element-types.js';
import { typed, TypedStore } from '../../storage/typed/typed-store.js';
import { checkAccess, type Access } from '../../support/access.js';
import { accepts } from '../../support/callbacks.js';
import { checkIndex, checkOneIterable } from '../../support/checks.js';
import { directConstructor } from '../../support/constructors.js';
import { asResult } from '../../support/results.js';
import { forEach } from '../../traversal/visiting.js';
import { AbstractImmutableList } from '../list/abstract-immutable-list.js';
import { AbstractList } from '../list/abstract-list.js';
import { AbstractMutableList } from '../list/abstract-mutable-list.js';
import { namePrimitiveClass, oncePerType, withPrimitiveElements, type Base, type PrimitiveHooks } from './layers.js';

/** The two list classes of one element type. */
export interface ListClasses {
  readonly Mutable: new (source?: Iterable<unknown>, access?: Access) => object;
  /** A quicker way to make a `Mutable` that takes over a store. */
  readonly MutableOver: new (store: ListStore<unknown>, access: Access) => object;
  readonly Immutable: new (store: TypedStore<unknown>) => object;
}

/** The array in which a numeric primitive list has its elements, if it has one. It is only to be read. */
function numbersInPlace(values: Iterable<unknown> & Partial<PrimitiveHooks>): ArrayLike<unknown> | undefined {
  const isList: boolean = values instanceof AbstractList;
  const store = isList ? values.typedStore : undefined;
  return store !== undefined && isNumeric(store.type) ? (store.cells ?? store.directArray) : undefined;
}

/** Adds what both forms of list have. */
function withPrimitiveList<B extends Base<AbstractList<unknown, Kind>>>(
  List: B,
  type: ElementType,
): B & Base<PrimitiveHooks> {
  abstract class PrimitiveList extends withPrimitiveElements(List, type) {
    override contains(value: unknown): boolean {
      return this.indexOf(value) >= 0;
    }

    override indexOf(value: unknown): number {
      return this.typedStore?.indexOf(value) ?? super.indexOf(value);
    }

    override lastIndexOf(value: unknown): number {
      return super.lastIndexOf(asStored(type, value));
    }

    override binarySearch(value: unknown, comparator?: Comparator<unknown>): number {
      return super.binarySearch(asStored(type, value), comparator);
    }

    override get typedStore(): TypedStore<unknown> | undefined {
      const { indexed } = this;
      return indexed instanceof TypedStore ? indexed : undefined;
    }

    /** It fills the result's own store, which can hold more than an Array. */
    protected override selectWhere(predicate: PredicateLike<unknown>, wanted: boolean): unknown {
      const kept = new TypedStore(type);
      forEach(this.openCursor(), (each) => accepts(predicate(each)) === wanted && kept.push(each));
      return this.isImmutable && kept.size === this.size() ? this : this.builders.primitiveList(kept);
    }
  }

  abstract class NumericList extends PrimitiveList {
    dotProduct(other: Iterable<unknown>, ...extra: []): number | bigint {
      checkOneIterable(other, extra);
      // Reading `other` may run a user's code, so it comes before this list is read.
      const factors = numbersInPlace(other) ?? factorsIn(other, this.size());
      return dotProductOf(type, numbersInPlace(this) ?? this.toTypedArray(), factors);
    }
  }

  return isNumeric(type) ? NumericList : PrimitiveList;
}

export const listClasses: (type: ElementType) => ListClasses = /* @__PURE__ */ oncePerType(
  (type: ElementType): ListClasses => {
    class Mutable extends withPrimitiveList(AbstractMutableList<unknown, Kind>, type) {
      constructor(source: Iterable<unknown> | ListStore<unknown> = [], access: Access = 'mutable') {
        super(source instanceof ListStore ? source : TypedStore.of(type, source), access);
      }

      static newList(elements?: Iterable<unknown>, ...extra: []): Mutable {
        checkOneIterable(elements, extra);
        return new Mutable(elements);
      }

      static newListWith(...elements: unknown[]): Mutable {
        return new Mutable(elements);
      }

      // These repeat the inherited methods. Those serve every class of store, so the engine cannot inline their calls.
      override size(): number {
        return this.store.size;
      }

      override get(index: number): unknown {
        const { store } = this;
        return store.get(checkIndex(index, store.size));
      }

      override add(element: unknown): boolean {
        if (this.access !== 'mutable') checkAccess(this.access, 'add', 'list');
        this.store.push(element);
        return true;
      }

      override addAll(elements: Iterable<unknown>, ...extra: []): boolean {
        checkOneIterable(elements, extra);
        const store = this.storeFor('add');
        if (!(store instanceof TypedStore)) return super.addAll(elements);
        const added = TypedStore.of(type, elements);
        store.spliceStore(store.size, 0, added);
        return added.size > 0;
      }

      override sortThis(comparator?: Comparator<unknown>): this {
        const store = this.storeFor('replace');
        if (comparator !== undefined || !(store instanceof TypedStore)) return super.sortThis(comparator);
        store.sort();
        return this;
      }

      override toImmutable(): ImmutableList<unknown> {
        return asResult(new Immutable(typed(this.store.copy())));
      }

      protected over(store: ListStore<unknown>, access: Access): Mutable {
        return new MutableOver(store, access);
      }
    }

    const MutableOver: new (store: ListStore<unknown>, access: Access) => Mutable = directConstructor(
      Mutable,
      function (store, access) {
        this.store = store;
        this.access = access;
      },
    );

    class Immutable extends withPrimitiveList(AbstractImmutableList<unknown, Kind, Mutable>, type) {
      private readonly store: TypedStore<unknown>;

      /** Takes over `store`. */
      constructor(store: TypedStore<unknown>) {
        super();
        this.store = store.seal();
      }

      override newWithAtIndex(index: number, element: unknown): unknown {
        return super.newWithAtIndex(index, asStored(type, element));
      }

      protected get indexed(): TypedStore<unknown> {
        return this.store;
      }

      protected override buildSame(elements: unknown[]): Immutable {
        return new Immutable(this.store.create(elements));
      }

      protected override sliced(from: number, to: number): Immutable {
        return new Immutable(this.store.copy(from, to));
      }

      protected override spliced(index: number, count: number, elements: unknown[]): Immutable {
        return new Immutable(splicedCopy(this.store, index, count, elements));
      }

      protected override openDraft(): Draft<ListStore<unknown>, Immutable> {
        const store = this.store.copy();
        return DraftStore.over(store, () => new Immutable(store));
      }

      protected override draftOver(store: ListStore<unknown>): Mutable {
        return new Mutable(store);
      }
    }

    return {
      Mutable: namePrimitiveClass(Mutable, `${type.title}ArrayList`),
      MutableOver,
      Immutable: namePrimitiveClass(Immutable, `Immutable${type.title}ArrayList`),
    };
  },
);

/** What `store.splice` would make, in a new store. */
export function splicedCopy<T>(store: TypedStore<T>, index: number, count: number, elements: T[]): TypedStore<T> {
  const added = store.create(elements);
  const copy = store.copy(0, store.size, Math.max(added.size - count, 0));
  copy.spliceStore(index, count, added);
  return copy;
}
