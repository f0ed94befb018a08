import type { CopyOps, ValueOps } from '../collections/collection.js';
import type { ImmutableList, ListIterable, MutableList } from '../collections/list.js';
import type {
  ImmutableMapKind,
  ImmutableMapOps,
  MapOps,
  MutableMapKind,
  MutableMapOps,
  ReadableMapKind,
} from '../collections/map.js';
import type { ImmutableSet, MutableSet, SetIterable } from '../collections/set.js';
import type { ImmutablePrimitiveList, MutablePrimitiveList, PrimitiveList } from './list.js';
import type { ImmutablePrimitiveSet, MutablePrimitiveSet, PrimitiveSet } from './set.js';
import type {
  MapKeyType,
  MapValueType,
  NumericOpsOf,
  NumericType,
  PrimitiveType,
  PrimitiveValues,
  TypedArrayOps,
} from './types.js';

/** The JavaScript type of a primitive map's keys or values, given the name `P` of their type. */
export type MapSide<P> = P extends PrimitiveType ? PrimitiveValues[P] : unknown;

/**
 * What every primitive map has. Putting a key or value that does not fit its type throws `IllegalArgumentError`, and
 * looking one up finds nothing. A Float is rounded to 32 bits in both cases.
 */
export interface PrimitiveMapTypes<KP extends MapKeyType, VP extends MapValueType> {
  /** The name of the type of the keys. */
  readonly keyType: KP;
  /** The name of the type of the values. */
  readonly valueType: VP;
}

/** Changing a map whose values are numeric. */
export interface NumericValueOps<K, V> {
  /**
   * Adds `amount` to the value of `key`, which is zero if the key is absent, and gives the new value. O(1).
   * @throws IllegalArgumentError if the result does not fit the type of the values; nothing wraps around.
   * @example visits.addToValue('/home', 1);
   */
  addToValue(key: K, amount: V): V;
}

/** The members that depend on the value type `VP`: `toTypedArray` if it is primitive, and statistics if numeric. */
export type ValueOpsOf<VP> = VP extends PrimitiveType ? TypedArrayOps<VP> & NumericOpsOf<VP> : unknown;

/**
 * A hash map from the type `KP` to the type `VP`, of which at least one is primitive, whose order is unspecified but
 * the same in every run. This is the read-only interface of any such map.
 */
export type PrimitiveMap<
  KP extends MapKeyType,
  VP extends MapValueType,
  K = MapSide<KP>,
  V = MapSide<VP>,
> = PrimitiveMapOps<KP, VP, K, V> & ValueOpsOf<VP>;

/** A primitive map that is changed in place. */
export type MutablePrimitiveMap<
  KP extends MapKeyType,
  VP extends MapValueType,
  K = MapSide<KP>,
  V = MapSide<VP>,
> = MutablePrimitiveMapOps<KP, VP, K, V> &
  ValueOpsOf<VP> &
  (VP extends NumericType ? NumericValueOps<K, PrimitiveValues[VP]> : unknown);

/**
 * A primitive map that never changes. It shares no structure with other versions, so `newWith…` and `withMutations`
 * copy it: O(n).
 */
export type ImmutablePrimitiveMap<
  KP extends MapKeyType,
  VP extends MapValueType,
  K = MapSide<KP>,
  V = MapSide<VP>,
> = ImmutablePrimitiveMapOps<KP, VP, K, V> & ValueOpsOf<VP>;

/** The members that a {@link PrimitiveMap} has for every type of value. */
export interface PrimitiveMapOps<out KP extends MapKeyType, out VP extends MapValueType, out K, out V>
  extends
    MapOps<K, V, PrimitiveMapKind<KP, VP>>,
    PrimitiveMapTypes<KP, VP>,
    ValueOps<ImmutablePrimitiveMap<KP, VP, K, V>> {}

/** The members that a {@link MutablePrimitiveMap} has for every type of value. */
export interface MutablePrimitiveMapOps<out KP extends MapKeyType, out VP extends MapValueType, out K, out V>
  extends
    MapOps<K, V, MutablePrimitiveMapKind<KP, VP>>,
    PrimitiveMapTypes<KP, VP>,
    ValueOps<ImmutablePrimitiveMap<KP, VP, K, V>>,
    MutableMapOps<K, V>,
    CopyOps<MutablePrimitiveMap<KP, VP, K, V>> {}

/** The members that an {@link ImmutablePrimitiveMap} has for every type of value. */
export interface ImmutablePrimitiveMapOps<out KP extends MapKeyType, out VP extends MapValueType, out K, out V>
  extends
    MapOps<K, V, ImmutablePrimitiveMapKind<KP, VP>>,
    PrimitiveMapTypes<KP, VP>,
    ValueOps<ImmutablePrimitiveMap<KP, VP, K, V>>,
    ImmutableMapOps<K, V, ImmutablePrimitiveMap<KP, VP, K, V>, MutablePrimitiveMap<KP, VP, K, V>> {}

/** The result types of a {@link PrimitiveMap}. */
export interface PrimitiveMapKind<KP extends MapKeyType, VP extends MapValueType> extends ReadableMapKind {
  readonly same: VP extends PrimitiveType ? PrimitiveList<VP, this['element']> : ListIterable<this['element']>;
  readonly sameMap: PrimitiveMap<KP, VP, this['key'], this['element']>;
  readonly keySet: KP extends PrimitiveType ? PrimitiveSet<KP, this['element']> : SetIterable<this['element']>;
}

/** The result types of a {@link MutablePrimitiveMap}. */
export interface MutablePrimitiveMapKind<KP extends MapKeyType, VP extends MapValueType> extends MutableMapKind {
  readonly same: VP extends PrimitiveType ? MutablePrimitiveList<VP, this['element']> : MutableList<this['element']>;
  readonly sameMap: MutablePrimitiveMap<KP, VP, this['key'], this['element']>;
  readonly keySet: KP extends PrimitiveType ? MutablePrimitiveSet<KP, this['element']> : MutableSet<this['element']>;
}

/** The result types of an {@link ImmutablePrimitiveMap}. */
export interface ImmutablePrimitiveMapKind<KP extends MapKeyType, VP extends MapValueType> extends ImmutableMapKind {
  readonly same: VP extends PrimitiveType
    ? ImmutablePrimitiveList<VP, this['element']>
    : ImmutableList<this['element']>;
  readonly sameMap: ImmutablePrimitiveMap<KP, VP, this['key'], this['element']>;
  readonly keySet: KP extends PrimitiveType
    ? ImmutablePrimitiveSet<KP, this['element']>
    : ImmutableSet<this['element']>;
}
