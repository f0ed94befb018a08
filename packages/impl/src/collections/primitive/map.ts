import type { Entries, MapKind, MapValueType, NumericValueOps } from '@rich-collections/api';
import { pairUp } from '../../core/factories/keyed-factory.js';
import { makeImmutable } from '../../core/makers.js';
import { withEntries } from '../../storage/hash/keys.js';
import { OpenTable, typedColumnIn, type SealedOpenTable } from '../../storage/open-table/open-table.js';
import { Table } from '../../storage/table/table.js';
import { asStored, isInt } from '../../storage/typed/cells.js';
import { INT, isNumeric, isPrimitive, isSmallInteger, type ValueType } from '../../storage/typed/element-types.js';
import { TypedStore } from '../../storage/typed/typed-store.js';
import type { Access } from '../../support/access.js';
import { checkOneIterable, illegal } from '../../support/checks.js';
import { directConstructor } from '../../support/constructors.js';
import { AbstractImmutableMap } from '../map/abstract-immutable-map.js';
import type { AbstractMap } from '../map/abstract-map.js';
import { AbstractMutableMap } from '../map/abstract-mutable-map.js';
import { namePrimitiveClass, oncePerType, withPrimitiveValues, type Base } from './layers.js';
import { setClasses } from './set.js';

type AnyEntries = Entries<unknown, unknown>;
type MutableBase = typeof AbstractMutableMap<unknown, unknown, MapKind>;
type ImmutableBase = typeof AbstractImmutableMap<unknown, unknown, MapKind, unknown>;

/** The two map classes of one type of keys and one of values. */
export interface MapClasses {
  readonly Mutable: new (entries?: AnyEntries) => object;
  /** A quicker way to make a `Mutable` that takes over a table. */
  readonly MutableOver: new (table: Table<unknown, unknown>, access: Access) => object;
  readonly Immutable: new (table: SealedOpenTable<unknown, unknown>) => object;
}

/** `value + amount`, where `value` is of the numeric `type`, or undefined for zero. The table checks that it fits. */
function plus(type: ValueType, value: unknown, amount: unknown): number | bigint {
  if (type.name === 'long') {
    if (typeof amount !== 'bigint') throw illegal('a bigint to add', amount);
    return typeof value === 'bigint' ? value + amount : amount;
  }
  if (typeof amount !== 'number') throw illegal('a number to add', amount);
  if (isSmallInteger(type) && !Number.isInteger(amount)) throw illegal('an integer to add', amount);
  const sum = typeof value === 'number' ? value + amount : amount;
  if (!Number.isFinite(sum) && Number.isFinite(value) && Number.isFinite(amount)) {
    throw illegal(`an amount that can be added to ${value} without overflow`, amount);
  }
  return sum;
}

/** Adds what both forms of map have because of the type of their values. */
function withValueType<B extends Base<AbstractMap<unknown, unknown, MapKind>>>(Map: B, type: ValueType): B {
  if (!isPrimitive(type)) return Map;
  const elementType = type;
  abstract class PrimitiveValued extends withPrimitiveValues(Map, elementType) {
    override get typedStore(): TypedStore<unknown> | undefined {
      return typedColumnIn(this.table, 'values');
    }

    protected override buildSame(values: unknown[]): unknown {
      return this.builders.primitiveList(TypedStore.of(elementType, values));
    }
  }
  return PrimitiveValued;
}

/** The part of the classes that all types of keys share. */
const basesFor = /* @__PURE__ */ oncePerType((type: ValueType): [MutableBase, ImmutableBase] => {
  const Mutable = withValueType<MutableBase>(AbstractMutableMap, type);

  abstract class Numeric extends Mutable implements NumericValueOps<unknown, unknown> {
    addToValue(key: unknown, amount: unknown): unknown {
      const { table } = this;
      const isDirect = type === INT && this.access === 'mutable' && table instanceof OpenTable && isInt(amount);
      return isDirect ? table.addToInt(key, amount) : this.addChecked(key, amount);
    }

    private addChecked(key: unknown, amount: unknown): unknown {
      const table = this.tableForKey(key);
      if (!(table instanceof OpenTable)) return this.putAndGet(key, plus(type, table.get(key), amount));
      const position = table.findOrAppend(key, plus(type, undefined, amount));
      if (position < 0) return table.valueAt(table.size - 1);
      table.replaceAt(position, plus(type, table.valueAt(position), amount));
      return table.valueAt(position);
    }

    protected override putAndGet(key: unknown, value: unknown): unknown {
      return asStored(type, super.putAndGet(key, value));
    }
  }

  return [isNumeric(type) ? Numeric : Mutable, withValueType<ImmutableBase>(AbstractImmutableMap, type)];
});

/**
 * Copies of the two hottest methods, for the commonest keys. The shared ones have seen every class of map, so the engine
 * looks up each of their fields afresh, and that keeps it from waiting for several keys' memory at once.
 */
function withIntKeys(Map: MutableBase): MutableBase {
  abstract class IntKeyed extends Map {
    override get(key: unknown): unknown {
      const { table } = this;
      return table instanceof OpenTable && isInt(key) ? table.getByInt(key) : super.get(key);
    }

    override put(key: unknown, value: unknown): unknown {
      const { table } = this;
      const isDirect = this.access === 'mutable' && table instanceof OpenTable && isInt(key);
      return isDirect ? table.putByInt(key, value) : super.put(key, value);
    }
  }
  return IntKeyed;
}

function makeMapClasses(keyType: ValueType, valueType: ValueType): MapClasses {
  const [MutableMap, ImmutableMap] = basesFor(valueType);

  class Mutable extends (keyType === INT ? withIntKeys(MutableMap) : MutableMap) {
    constructor(source: AnyEntries | Table<unknown, unknown> = [], access: Access = 'mutable') {
      super(source instanceof Table ? source : withEntries(source, new OpenTable(keyType, valueType)), access);
    }

    static newMap(entries?: AnyEntries, ...extra: []): Mutable {
      checkOneIterable(entries, extra);
      return new Mutable(entries);
    }

    static newMapWith(...entries: (readonly [unknown, unknown])[]): Mutable {
      return new Mutable(entries);
    }

    static newWithKeysValues(...keysAndValues: unknown[]): Mutable {
      return new Mutable(pairUp(keysAndValues));
    }

    get keyType(): MapValueType {
      return keyType.name;
    }

    get valueType(): MapValueType {
      return valueType.name;
    }

    toImmutable(): Immutable {
      // An open table, and a draft of one, make snapshots of that sort.
      return new Immutable(this.table.snapshot() as SealedOpenTable<unknown, unknown>);
    }

    protected override keySetWith(access: Access): unknown {
      return isPrimitive(keyType) ? new (setClasses(keyType).Mutable)(this.table, access) : super.keySetWith(access);
    }

    protected over(table: Table<unknown, unknown>, access: Access): Mutable {
      return new MutableOver(table, access);
    }
  }

  const MutableOver: new (table: Table<unknown, unknown>, access: Access) => Mutable = directConstructor(
    Mutable,
    function (table, access) {
      this.table = table;
      this.access = access;
    },
  );

  class Immutable extends ImmutableMap {
    constructor(protected readonly table: SealedOpenTable<unknown, unknown>) {
      super();
    }

    get keyType(): MapValueType {
      return keyType.name;
    }

    get valueType(): MapValueType {
      return valueType.name;
    }

    protected override immutableKeySet(): unknown {
      const keys = this.table.inner.sharingKeys().seal();
      return isPrimitive(keyType) ? new (setClasses(keyType).Immutable)(keys) : makeImmutable.set(keys);
    }

    protected over(table: SealedOpenTable<unknown, unknown>): Immutable {
      return new Immutable(table);
    }

    protected draftOver(table: Table<unknown, unknown>): Mutable {
      return new Mutable(table);
    }
  }

  const name = `${keyType.title}${valueType.title}HashMap`;
  return {
    Mutable: namePrimitiveClass(Mutable, name),
    MutableOver,
    Immutable: namePrimitiveClass(Immutable, `Immutable${name}`),
  };
}

/** The classes for a type of keys, and then for a type of values. */
export const mapClasses: (keyType: ValueType) => (valueType: ValueType) => MapClasses = /* @__PURE__ */ oncePerType(
  (keyType: ValueType) => oncePerType((valueType: ValueType) => makeMapClasses(keyType, valueType)),
);
