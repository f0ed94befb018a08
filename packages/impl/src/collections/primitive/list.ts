import type { Comparator, ImmutableList, Kind, Predicate } from '@rich-collections/api';
import type { Draft } from '../../storage/draft/draft.js';
import { DraftStore } from '../../storage/list/draft-store.js';
import { ListStore } from '../../storage/list/list-store.js';
import { asStored, copyCells, encode, MAX_CELLS } from '../../storage/typed/cells.js';
import { isNumeric, type Cells, type ElementType } from '../../storage/typed/element-types.js';
import { sortCells } from '../../storage/typed/sort.js';
import { cellsOf, typed, TypedStore } from '../../storage/typed/typed-store.js';
import type { Access } from '../../support/access.js';
import { accepts } from '../../support/callbacks.js';
import { checkOneIterable } from '../../support/checks.js';
import { checkFits } from '../../support/limits.js';
import { asResult } from '../../support/results.js';
import type { Loop } from '../../support/segments.js';
import { AbstractImmutableList } from '../list/abstract-immutable-list.js';
import type { AbstractList } from '../list/abstract-list.js';
import { AbstractMutableList } from '../list/abstract-mutable-list.js';
import { named, oncePerType, withPrimitiveElements, type Base, type PrimitiveHooks } from './layers.js';

/** The two list classes of one element type. */
export interface ListClasses {
  readonly Mutable: new (source?: Iterable<unknown>, access?: Access) => object;
  readonly Immutable: new (store: TypedStore<unknown>) => object;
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
      const { cells } = this;
      // The native search takes any value and converts none, but it cannot find NaN.
      if (cells === undefined || !isNumeric(type) || value !== value) return super.indexOf(value);
      return cells.indexOf(asStored(type, value) as never);
    }

    override lastIndexOf(value: unknown): number {
      return super.lastIndexOf(asStored(type, value));
    }

    override binarySearch(value: unknown, comparator?: Comparator<unknown>): number {
      return super.binarySearch(asStored(type, value), comparator);
    }

    override get cells(): Cells | undefined {
      const { indexed } = this;
      return indexed instanceof TypedStore ? indexed.cells : undefined;
    }

    protected override selected(predicate: Predicate<unknown>, wanted: boolean): unknown {
      const kept = new TypedStore(type);
      this.forEach((each) => accepts(predicate(each)) === wanted && kept.push(each));
      return this.isImmutable && kept.size === this.size() ? this : primitiveList(kept, this.isImmutable);
    }
  }
  return PrimitiveList;
}

export const listClasses: (type: ElementType) => ListClasses = /* @__PURE__ */ oncePerType(
  (type: ElementType): ListClasses => {
    class Mutable extends withPrimitiveList(AbstractMutableList<unknown, Kind>, type) {
      constructor(source: Iterable<unknown> = [], access: Access = 'mutable') {
        super(source instanceof ListStore ? source : new TypedStore(type, cellsOf(type, source)), access);
      }

      static newList(elements?: Iterable<unknown>, ...extra: []): Mutable {
        checkOneIterable(elements, extra);
        return new Mutable(elements);
      }

      static newListWith(...elements: unknown[]): Mutable {
        return new Mutable(elements);
      }

      override addAll(elements: Iterable<unknown>, ...extra: []): boolean {
        checkOneIterable(elements, extra);
        const store = this.storeFor('add');
        if (!(store instanceof TypedStore)) return super.addAll(elements);
        const added = cellsOf(type, elements);
        store.spliceCells(store.size, 0, added);
        return added.length > 0;
      }

      override sortThis(comparator?: Comparator<unknown>): this {
        const store = this.storeFor('replace');
        if (comparator !== undefined || !(store instanceof TypedStore)) return super.sortThis(comparator);
        sortCells(type, store.cells);
        return this;
      }

      override toImmutable(): ImmutableList<unknown> {
        return asResult(new Immutable(typed(this.store.copy())));
      }

      protected over(store: ListStore<unknown>, access: Access): Mutable {
        return new Mutable(store, access);
      }
    }

    class Immutable extends withPrimitiveList(AbstractImmutableList<unknown, Kind, Mutable>, type) {
      /** Takes over `store`. */
      constructor(private readonly store: TypedStore<unknown>) {
        super();
        store.trim();
      }

      override newWithAtIndex(index: number, element: unknown): unknown {
        return super.newWithAtIndex(index, asStored(type, element));
      }

      protected get indexed(): TypedStore<unknown> {
        return this.store;
      }

      protected override runLoop<A, B, C>(loop: Loop<unknown, A, B, C>, a: A, b: B, c: C): boolean {
        return this.store.runLoop(loop, a, b, c);
      }

      protected override sameOf(elements: unknown[]): Immutable {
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
      Mutable: named(`${type.title}ArrayList`, Mutable),
      Immutable: named(`Immutable${type.title}ArrayList`, Immutable),
    };
  },
);

/** What `store.splice` would make, in a new store of just that size. */
export function splicedCopy<T>(
  { type, cells }: TypedStore<T>,
  index: number,
  count: number,
  elements: T[],
): TypedStore<T> {
  const added = encode(type, elements);
  const size = cells.length - count + added.length;
  checkFits(size, MAX_CELLS);
  const result = new type.array(size);
  copyCells(cells.subarray(0, index), result);
  copyCells(added, result, index);
  copyCells(cells.subarray(index + count), result, index + added.length);
  return new TypedStore(type, result);
}

/** A list that takes over `store`. */
export function primitiveList(store: TypedStore<unknown>, isImmutable: boolean): unknown {
  const { Mutable, Immutable } = listClasses(store.type);
  return isImmutable ? new Immutable(store) : new Mutable(store);
}
