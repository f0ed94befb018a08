import type { ImmutableStackOps, Kind, Pair } from '@rich-collections/api';
import { makeImmutable, type Builders } from '../../core/makers.js';
import { ListStore } from '../../storage/list/list-store.js';
import type { Cells, ElementType } from '../../storage/typed/element-types.js';
import { typed, TypedStore } from '../../storage/typed/typed-store.js';
import type { Access } from '../../support/access.js';
import { checkOneIterable } from '../../support/checks.js';
import type { Cursor } from '../../traversal/cursor.js';
import { pair } from '../../values/tuple.js';
import { AbstractMutableStack } from '../stack/abstract-mutable-stack.js';
import { AbstractStack } from '../stack/abstract-stack.js';
import { namePrimitiveClass, oncePerType, withPrimitiveElements } from './layers.js';
import { splicedCopy } from './list.js';

/** The two stack classes of one element type. In both, the last element of the store is the top. */
export interface StackClasses {
  readonly Mutable: new (elements?: Iterable<unknown>) => object;
  readonly Immutable: new (store: TypedStore<unknown>) => object;
}

export const stackClasses: (type: ElementType) => StackClasses = /* @__PURE__ */ oncePerType(
  (type: ElementType): StackClasses => {
    class Mutable extends withPrimitiveElements(AbstractMutableStack<unknown, Kind>, type) {
      constructor(source: Iterable<unknown> | ListStore<unknown> = [], access: Access = 'mutable') {
        super(source instanceof ListStore ? source : TypedStore.of(type, source), access);
      }

      static newStack(elements?: Iterable<unknown>, ...extra: []): Mutable {
        checkOneIterable(elements, extra);
        return new Mutable(elements);
      }

      static newStackWith(...elements: unknown[]): Mutable {
        return new Mutable(elements);
      }

      override toTypedArray(): Cells {
        return this.typedStore.toCells().reverse();
      }

      toImmutable(): Immutable {
        return new Immutable(typed(this.store).copy());
      }

      override get typedStore(): TypedStore<unknown> {
        return typed(this.store);
      }

      protected over(store: ListStore<unknown>, access: Access): Mutable {
        return new Mutable(store, access);
      }
    }

    class Immutable
      extends withPrimitiveElements(AbstractStack<unknown, Kind>, type)
      implements ImmutableStackOps<unknown, Immutable>
    {
      private readonly store: TypedStore<unknown>;

      /** Takes over `store`. */
      constructor(store: TypedStore<unknown>) {
        super();
        this.store = store.seal();
      }

      get form(): 'immutable' {
        return 'immutable';
      }

      size(): number {
        return this.store.size;
      }

      openCursor(): Cursor<unknown> {
        return this.store.cursor(-1);
      }

      push(element: unknown): Immutable {
        return new Immutable(splicedCopy(this.store, this.size(), 0, [element]));
      }

      /** The result shares this stack's memory until it would use less than half of it. */
      pop(count: number = 1): Immutable {
        if (this.checkCount(count) === 0) return this;
        const size = this.size() - count;
        const rest = this.store.cells?.subarray(0, size);
        const canShare = rest !== undefined && 2 * rest.byteLength >= rest.buffer.byteLength;
        return new Immutable(canShare ? new TypedStore(type, rest) : this.store.copy(0, size));
      }

      peekAndPop(): Pair<unknown, Immutable> {
        return pair(this.peek(), this.pop());
      }

      override toTypedArray(): Cells {
        return this.typedStore.toCells().reverse();
      }

      toImmutable(): Immutable {
        return this;
      }

      override get typedStore(): TypedStore<unknown> {
        return this.store;
      }

      protected elementAtDepth(depth: number): unknown {
        return this.store.get(this.size() - 1 - depth);
      }

      protected override get builders(): Builders {
        return makeImmutable;
      }

      protected override buildSame(topFirst: unknown[]): Immutable {
        return new Immutable(this.store.create(topFirst.reverse()));
      }
    }

    return {
      Mutable: namePrimitiveClass(Mutable, `${type.title}ArrayStack`),
      Immutable: namePrimitiveClass(Immutable, `Immutable${type.title}ArrayStack`),
    };
  },
);
