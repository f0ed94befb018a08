import type { Kind, SetIterable } from '@rich-collections/api';
import { withKeys, type KeyTable } from '../../storage/hash/keys.js';
import { OpenTable } from '../../storage/open-table/open-table.js';
import type { PersistentTable } from '../../storage/table/persistent-table.js';
import { Tally } from '../../storage/tally/tally.js';
import { DOUBLE, type ElementType } from '../../storage/typed/element-types.js';
import { sortCells } from '../../storage/typed/sort.js';
import { TypedStore } from '../../storage/typed/typed-store.js';
import type { Access } from '../../support/access.js';
import { checkOneIterable } from '../../support/checks.js';
import type { AbstractBag } from '../bag/abstract-bag.js';
import { AbstractImmutableBag } from '../bag/abstract-immutable-bag.js';
import { AbstractMutableBag } from '../bag/abstract-mutable-bag.js';
import {
  asTypedByElement,
  namePrimitiveClass,
  oncePerType,
  withPrimitiveElements,
  type Base,
  type PrimitiveHooks,
} from './layers.js';
import { setClasses } from './set.js';

/** The two bag classes of one element type. */
export interface BagClasses {
  readonly Mutable: new (elements?: Iterable<unknown>) => AbstractMutableBag<unknown, Kind>;
  readonly Immutable: new (counts: PersistentTable<unknown, number>, size: number) => object;
}

/** The counts are Doubles, as they may reach 2⁵³ - 1. */
export function tallyOf(type: ElementType, elements: Iterable<unknown>): Tally<unknown> {
  return new Tally(new OpenTable<unknown, number>(type, DOUBLE)).withAll(elements);
}

/** Adds what both forms of bag have. */
function withPrimitiveBag<B extends Base<AbstractBag<unknown, Kind>>>(
  Bag: B,
  type: ElementType,
): B & Base<PrimitiveHooks> {
  abstract class PrimitiveBag extends withPrimitiveElements(Bag, type) {
    protected override setOver(table: KeyTable<unknown>): SetIterable<unknown> {
      const { Mutable, Immutable } = setClasses(type);
      const keys = table instanceof OpenTable ? table : withKeys(table.keyArray(), new OpenTable(type));
      return asTypedByElement(this.isImmutable ? new Immutable(keys.seal()) : new Mutable(keys));
    }

    /** Sorts only the distinct elements, however large their counts. */
    override elementsRanked(low: number, high: number): [unknown, unknown] {
      const sorted = sortCells(type, TypedStore.of(type, this.distinctView()).toCells());
      let index = -1;
      let passed = 0;
      const advanceTo = (rank: number): unknown => {
        while (passed <= rank) passed += this.occurrencesOf(sorted[++index]);
        return sorted[index];
      };
      return [advanceTo(low), advanceTo(high)];
    }
  }
  return PrimitiveBag;
}

export const bagClasses: (type: ElementType) => BagClasses = /* @__PURE__ */ oncePerType(
  (type: ElementType): BagClasses => {
    class Mutable extends withPrimitiveBag(AbstractMutableBag<unknown, Kind>, type) {
      constructor(source: Iterable<unknown> | Tally<unknown> = [], access: Access = 'mutable') {
        super(source instanceof Tally ? source : tallyOf(type, source), access);
      }

      static newBag(elements?: Iterable<unknown>, ...extra: []): Mutable {
        checkOneIterable(elements, extra);
        return new Mutable(elements);
      }

      static newBagWith(...elements: unknown[]): Mutable {
        return new Mutable(elements);
      }

      toImmutable(): Immutable {
        return new Immutable(this.counts.snapshot(), this.size());
      }

      protected over(tally: Tally<unknown>, access: Access): Mutable {
        return new Mutable(tally, access);
      }
    }

    class Immutable extends withPrimitiveBag(AbstractImmutableBag<unknown, Kind, Mutable>, type) {
      protected over(counts: PersistentTable<unknown, number>, size: number): Immutable {
        return new Immutable(counts, size);
      }

      protected draftOver(tally: Tally<unknown>): Mutable {
        return new Mutable(tally);
      }
    }

    return {
      Mutable: namePrimitiveClass(Mutable, `${type.title}HashBag`),
      Immutable: namePrimitiveClass(Immutable, `Immutable${type.title}HashBag`),
    };
  },
);
