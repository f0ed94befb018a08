/**
 * What primitive collections have in common, as layers over the abstract list, set, bag, stack and map. Each structure
 * is written once, in a function that makes its classes for one element type.
 */
import type {
  Kind,
  MapValueType,
  NumericOps,
  Predicate,
  PrimitiveOps,
  PrimitiveType,
  Summary,
} from '@rich-collections/api';
import { meanWithin, requiredStatistic, summaryOf } from '../../arithmetic/statistics.js';
import type { AbstractOrderedIterable } from '../../core/abstract-ordered-iterable.js';
import type { AbstractReductions } from '../../core/abstract-reductions.js';
import { asStored, MAX_CELLS, write } from '../../storage/typed/cells.js';
import {
  isNumeric,
  isSmallInteger,
  type Cells,
  type ElementType,
  type ValueType,
} from '../../storage/typed/element-types.js';
import { sortCells } from '../../storage/typed/sort.js';
import { EXACT_INTS, sumOfStore } from '../../storage/typed/sum.js';
import { TypedStore } from '../../storage/typed/typed-store.js';
import { nameClass } from '../../support/brands.js';
import { keysOf } from '../../support/bulk-arguments.js';
import { checkOneIterable } from '../../support/checks.js';
import { checkFits } from '../../support/limits.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- The compiler demands it of the base of a layer.
export type Base<Instance> = abstract new (...args: any[]) => Instance;

/** The hooks of these layers, which a structure may override. Users see only the interfaces of api, which lack them. */
export interface PrimitiveHooks {
  /** @internal The store of all the elements, in the order of iteration or its reverse, where no copy is needed to get it. */
  get typedStore(): TypedStore<unknown> | undefined;
  /** @internal The elements at two positions in natural order. */
  elementsRanked(low: number, high: number): [unknown, unknown];
  toTypedArray(): Cells;
}

/** `make` with its results remembered, so that each type has one set of classes. */
export function oncePerType<Type extends ValueType, R>(make: (type: Type) => R): (type: Type) => R {
  const made: Partial<Record<MapValueType, R>> = {};
  return (type) => (made[type.name] ??= make(type));
}

/**
 * Gives a primitive class or factory its public type. Each is written once, over `unknown` elements, for whichever
 * element type it is given at run time, so the compiler cannot derive that type. The contract suites check it instead.
 */
export function asTypedByElement<Public>(untyped: object): Public {
  return untyped as Public;
}

/** One class expression serves every element type, so each class that it makes needs a `name` of its own too. */
export function namePrimitiveClass<C extends object>(Class: C, name: string): C {
  return nameClass(Object.defineProperty(Class, 'name', { value: name }), name);
}

/** `values` as they are to be looked up among elements of `type`. */
function asLookUpKeys<T>(type: ValueType, values: Iterable<T>): Iterable<T> {
  return type.name === 'float' ? keysOf(values).map((each) => asStored(type, each)) : values;
}

function midpoint(low: unknown, high: unknown): number {
  if (typeof low === 'bigint' && typeof high === 'bigint') return Number(low + high) / 2;
  const sum = Number(low) + Number(high);
  return Number.isFinite(sum) ? sum / 2 : Number(low) / 2 + Number(high) / 2;
}

/** Adds what goes with elements of a primitive type: a map takes this layer for its values. */
export function withPrimitiveValues<B extends Base<AbstractReductions<unknown>>>(
  Collection: B,
  type: ElementType,
): B & Base<PrimitiveHooks> {
  abstract class PrimitiveValues extends Collection implements PrimitiveHooks {
    override contains(value: unknown): boolean {
      return super.contains(asStored(type, value));
    }

    override containsAll(values: Iterable<unknown>, ...extra: []): boolean {
      checkOneIterable(values, extra);
      return super.containsAll(asLookUpKeys(type, values));
    }

    override containsAny(values: Iterable<unknown>, ...extra: []): boolean {
      checkOneIterable(values, extra);
      return super.containsAny(asLookUpKeys(type, values));
    }

    toTypedArray(): Cells {
      return this.typedStore?.toCells() ?? this.encoded();
    }

    get typedStore(): TypedStore<unknown> | undefined {
      return undefined;
    }

    elementsRanked(low: number, high: number): [unknown, unknown] {
      const sorted = sortCells(type, this.toTypedArray());
      return [sorted[low], sorted[high]];
    }

    protected override membershipOf(values: Iterable<unknown>): Predicate<unknown> {
      return super.membershipOf(asLookUpKeys(type, values));
    }

    private encoded(): Cells {
      checkFits(this.size(), MAX_CELLS);
      const cells = new type.array(this.size());
      this.forEachWithIndex((each, index) => write(type, cells, index, each));
      return cells;
    }
  }

  abstract class NumericValues extends PrimitiveValues implements NumericOps<unknown> {
    sum(): number | bigint {
      const { typedStore } = this;
      if (typedStore !== undefined) return sumOfStore(typedStore);
      // These add up a bag run by run. The elements of a Long collection are bigints.
      if (type.name === 'long') return this.sumOfLong((each) => each as bigint);
      return isSmallInteger(type) ? this.sumOfInt(Number) : this.sumOfDouble(Number);
    }

    average(): number {
      return requiredStatistic(this.averageIfEmpty(undefined), 'average');
    }

    averageIfEmpty<D>(fallback: D): number | D {
      const size = this.size();
      if (size === 0) return fallback;
      // There is a mean even where the sum would be refused as inexact, or would overflow.
      const sum = Number(isSmallInteger(type) && size > EXACT_INTS ? this.sumOfDouble(Number) : this.sum());
      if (!Number.isFinite(sum)) return this.summarize(Number).average!;
      // Rounding carries the mean past an extreme only if all the elements are very close to it, and so the first is.
      const mean = sum / size;
      const isClose = Math.abs(Number(this.getFirst()) - mean) <= Math.abs(mean) * size * 4 * Number.EPSILON;
      return isClose ? meanWithin(mean, Number(this.min()), Number(this.max())) : mean;
    }

    median(): number {
      return requiredStatistic(this.medianIfEmpty(undefined), 'median');
    }

    medianIfEmpty<D>(fallback: D): number | D {
      const middle = (this.size() - 1) / 2;
      return middle < 0 ? fallback : midpoint(...this.elementsRanked(Math.floor(middle), Math.ceil(middle)));
    }

    minIfEmpty(fallback: unknown): unknown {
      return this.minOptional() ?? fallback;
    }

    maxIfEmpty(fallback: unknown): unknown {
      return this.maxOptional() ?? fallback;
    }

    summaryStatistics(): Summary<unknown> {
      return summaryOf<unknown>(this);
    }

    toSortedArray(): unknown[] {
      const size = this.size();
      checkFits(size);
      return new TypedStore(type, sortCells(type, this.toTypedArray())).slice(0, size);
    }
  }

  return isNumeric(type) ? NumericValues : PrimitiveValues;
}

/** Adds what every primitive list, set, bag and stack has. */
export function withPrimitiveElements<B extends Base<AbstractOrderedIterable<unknown, Kind>>>(
  Collection: B,
  type: ElementType,
): B & Base<PrimitiveHooks> {
  abstract class PrimitiveElements
    extends withPrimitiveValues(Collection, type)
    implements PrimitiveOps<PrimitiveType>
  {
    get elementType(): PrimitiveType {
      return type.name;
    }

    override indexOf(value: unknown): number {
      return super.indexOf(asStored(type, value));
    }
  }
  return PrimitiveElements;
}
