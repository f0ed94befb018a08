import type { Kind } from '@rich-collections/api';
import { withKeys, type KeyTable } from '../../storage/hash/keys.js';
import { OpenTable, typedColumnIn } from '../../storage/open-table/open-table.js';
import type { PersistentTable } from '../../storage/table/persistent-table.js';
import { Table } from '../../storage/table/table.js';
import type { ElementType } from '../../storage/typed/element-types.js';
import type { TypedStore } from '../../storage/typed/typed-store.js';
import { checkAccess, type Access } from '../../support/access.js';
import { keysOf } from '../../support/bulk-arguments.js';
import { checkOneIterable } from '../../support/checks.js';
import { directConstructor } from '../../support/constructors.js';
import { AbstractImmutableSet } from '../set/abstract-immutable-set.js';
import { AbstractMutableSet } from '../set/abstract-mutable-set.js';
import type { AbstractSet } from '../set/abstract-set.js';
import { namePrimitiveClass, oncePerType, withPrimitiveElements, type Base, type PrimitiveHooks } from './layers.js';

/** The two set classes of one element type. */
export interface SetClasses {
  readonly Mutable: new (source?: Iterable<unknown> | KeyTable<unknown>, access?: Access) => object;
  /** A quicker way to make a `Mutable` that takes over a table. */
  readonly MutableOver: new (table: KeyTable<unknown>, access: Access) => object;
  readonly Immutable: new (table: PersistentTable<unknown, unknown>) => object;
}

/** Adds what both forms of set have. */
function withPrimitiveSet<B extends Base<AbstractSet<unknown, Kind>>>(
  Set: B,
  type: ElementType,
): B & Base<PrimitiveHooks> {
  abstract class PrimitiveSet extends withPrimitiveElements(Set, type) {
    get(value: unknown): unknown {
      return this.table.heldKey(value);
    }

    /** `other` may have values that do not fit, so it is not copied into a table. */
    override isProperSubsetOf(other: Iterable<unknown>, ...extra: []): boolean {
      checkOneIterable(other, extra);
      const others = keysOf(other);
      return this.isSubsetOf(others) && !this.containsAll(others);
    }

    override get typedStore(): TypedStore<unknown> | undefined {
      return typedColumnIn(this.table, 'keys');
    }

    protected override newKeys(): KeyTable<unknown> {
      return new OpenTable(type);
    }
  }
  return PrimitiveSet;
}

export const setClasses: (type: ElementType) => SetClasses = /* @__PURE__ */ oncePerType(
  (type: ElementType): SetClasses => {
    class Mutable extends withPrimitiveSet(AbstractMutableSet<unknown, Kind>, type) {
      constructor(source: Iterable<unknown> | KeyTable<unknown> = [], access: Access = 'mutable') {
        super(source instanceof Table ? source : withKeys(source, new OpenTable(type)), access);
      }

      static newSet(elements?: Iterable<unknown>, ...extra: []): Mutable {
        checkOneIterable(elements, extra);
        return new Mutable(elements);
      }

      static newSetWith(...elements: unknown[]): Mutable {
        return new Mutable(elements);
      }

      // These repeat the inherited methods. Those serve every class of table, so the engine cannot inline their calls.
      /** The table rounds a Float itself. */
      override contains(value: unknown): boolean {
        return this.table.has(value);
      }

      override add(element: unknown): boolean {
        if (this.access !== 'mutable') checkAccess(this.access, 'add', 'set');
        return this.table.add(element);
      }

      toImmutable(): Immutable {
        return new Immutable(this.table.copyKeys().seal());
      }

      protected over(table: KeyTable<unknown>, access: Access): Mutable {
        return new MutableOver(table, access);
      }
    }

    const MutableOver: new (table: KeyTable<unknown>, access: Access) => Mutable = directConstructor(
      Mutable,
      function (table, access) {
        this.table = table;
        this.access = access;
      },
    );

    class Immutable extends withPrimitiveSet(AbstractImmutableSet<unknown, Kind, Mutable>, type) {
      constructor(protected readonly table: PersistentTable<unknown, unknown>) {
        super();
      }

      protected over(table: PersistentTable<unknown, unknown>): Immutable {
        return new Immutable(table);
      }

      protected draftOver(table: KeyTable<unknown>): Mutable {
        return new Mutable(table);
      }
    }

    return {
      Mutable: namePrimitiveClass(Mutable, `${type.title}HashSet`),
      MutableOver,
      Immutable: namePrimitiveClass(Immutable, `Immutable${type.title}HashSet`),
    };
  },
);
