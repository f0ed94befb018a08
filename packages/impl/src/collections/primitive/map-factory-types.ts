import type {
  Entries,
  ImmutablePrimitiveMapKind,
  MapKeyType,
  MapKind,
  MapValueType,
  MutablePrimitiveMap,
  MutablePrimitiveMapKind,
  PrimitiveType,
  PrimitiveValues,
  Result,
} from '@rich-collections/api';
import type { KeyValueArguments } from '../../core/factories/keyed-factory.js';

type PrimitiveKeyType = Exclude<MapKeyType, 'object'>;

/** An object whose property names stand for keys of type `K`. */
export type KeyedRecord<K, V> = Readonly<Record<K extends string ? string : number | `${bigint}`, V>>;

/** Makes maps of type `M`, from one primitive type to another. It copies its input. */
export interface PrimitiveMapFactory<K, V, M> {
  /** An empty map. */
  empty(): M;
  /** A map of the keys and values that alternate in the arguments. */
  with(...keysAndValues: KeyValueArguments<K, V>): M;
  /** The same as `with`. */
  of(...keysAndValues: KeyValueArguments<K, V>): M;
  /** A map of some pairs, or of the entries of a map. */
  withAll(entries: Entries<K, V>): M;
  /** The same as `withAll`. */
  ofAll(entries: Entries<K, V>): M;
  /** A map of the own, enumerable properties of an object. A numeric key is read from its name, as `toObject` wrote it. */
  fromObject(record: KeyedRecord<K, V>): M;
}

/** Makes the maps that the table `M` names, from the primitive keys `K` to values of any type. It copies its input. */
export interface PrimitiveKeyMapFactory<K, M extends MapKind> {
  /** An empty map. */
  empty<V>(): Result<M, 'sameMap', V, K>;
  /** A map of the keys and values that alternate in the arguments. */
  with<V>(...keysAndValues: KeyValueArguments<K, V>): Result<M, 'sameMap', V, K>;
  /** The same as `with`. */
  of<V>(...keysAndValues: KeyValueArguments<K, V>): Result<M, 'sameMap', V, K>;
  /** A map of some pairs, or of the entries of a map. */
  withAll<V>(entries: Entries<K, V>): Result<M, 'sameMap', V, K>;
  /** The same as `withAll`. */
  ofAll<V>(entries: Entries<K, V>): Result<M, 'sameMap', V, K>;
  /** A map of the own, enumerable properties of an object. A numeric key is read from its name, as `toObject` wrote it. */
  fromObject<V>(record: KeyedRecord<K, V>): Result<M, 'sameMap', V, K>;
}

/** Makes the maps that the table `M` names, from keys of any type to the primitive values `V`. It copies its input. */
export interface PrimitiveValueMapFactory<V, M extends MapKind> {
  /** An empty map. */
  empty<K>(): Result<M, 'sameMap', V, K>;
  /** A map of the keys and values that alternate in the arguments. */
  with<K>(...keysAndValues: KeyValueArguments<K, V>): Result<M, 'sameMap', V, K>;
  /** The same as `with`. */
  of<K>(...keysAndValues: KeyValueArguments<K, V>): Result<M, 'sameMap', V, K>;
  /** A map of some pairs, or of the entries of a map. */
  withAll<K>(entries: Entries<K, V>): Result<M, 'sameMap', V, K>;
  /** The same as `withAll`. */
  ofAll<K>(entries: Entries<K, V>): Result<M, 'sameMap', V, K>;
  /** A map of the own, enumerable, string-keyed properties of an object. */
  fromObject<R extends object>(record: R & Readonly<Record<keyof R, V>>): Result<M, 'sameMap', V, string>;
}

/** The factory of the maps that the table `M` names. Its methods are generic in the side that is `'object'`. */
export type MapFactoryOf<KP, VP, M extends MapKind> = KP extends PrimitiveKeyType
  ? VP extends PrimitiveType
    ? PrimitiveMapFactory<
        PrimitiveValues[KP],
        PrimitiveValues[VP],
        Result<M, 'sameMap', PrimitiveValues[VP], PrimitiveValues[KP]>
      >
    : PrimitiveKeyMapFactory<PrimitiveValues[KP], M>
  : PrimitiveValueMapFactory<PrimitiveValues[VP & PrimitiveType], M>;

/** What `IntIntMaps` and its siblings offer. A key or value that does not fit its type throws `IllegalArgumentError`. */
export interface PrimitiveMapFactories<KP extends MapKeyType, VP extends MapValueType> {
  /** Maps that are changed in place. */
  readonly mutable: MapFactoryOf<KP, VP, MutablePrimitiveMapKind<KP, VP>>;
  /** Maps that never change. They are compact and share no structure, so each change copies them. */
  readonly immutable: MapFactoryOf<KP, VP, ImmutablePrimitiveMapKind<KP, VP>>;
}

/** The class `IntIntHashMap`, or one of its siblings. */
export interface PrimitiveMapClass<K, V, M> {
  /** A map of a copy of `entries`, or an empty one. */
  new (entries?: Entries<K, V>): M;
  readonly prototype: M;
  /** A map of a copy of `entries`, or an empty one. */
  newMap(entries?: Entries<K, V>): M;
  /** A map of the pairs in the arguments. */
  newMapWith(...entries: (readonly [K, V])[]): M;
  /** A map of the keys and values that alternate in the arguments. */
  newWithKeysValues(...keysAndValues: KeyValueArguments<K, V>): M;
}

/** The class `IntObjectHashMap`, or one of its siblings. */
export interface PrimitiveKeyMapClass<KP extends PrimitiveKeyType, K = PrimitiveValues[KP]> {
  /** A map of a copy of `entries`, or an empty one. */
  new <V>(entries?: Entries<K, V>): MutablePrimitiveMap<KP, 'object', K, V>;
  readonly prototype: MutablePrimitiveMap<KP, 'object', K, unknown>;
  /** A map of a copy of `entries`, or an empty one. */
  newMap<V>(entries?: Entries<K, V>): MutablePrimitiveMap<KP, 'object', K, V>;
  /** A map of the pairs in the arguments. */
  newMapWith<V>(...entries: (readonly [K, V])[]): MutablePrimitiveMap<KP, 'object', K, V>;
  /** A map of the keys and values that alternate in the arguments. */
  newWithKeysValues<V>(...keysAndValues: KeyValueArguments<K, V>): MutablePrimitiveMap<KP, 'object', K, V>;
}

/** The class `ObjectIntHashMap`, or one of its siblings. */
export interface PrimitiveValueMapClass<VP extends PrimitiveType, V = PrimitiveValues[VP]> {
  /** A map of a copy of `entries`, or an empty one. */
  new <K>(entries?: Entries<K, V>): MutablePrimitiveMap<'object', VP, K, V>;
  readonly prototype: MutablePrimitiveMap<'object', VP, unknown, V>;
  /** A map of a copy of `entries`, or an empty one. */
  newMap<K>(entries?: Entries<K, V>): MutablePrimitiveMap<'object', VP, K, V>;
  /** A map of the pairs in the arguments. */
  newMapWith<K>(...entries: (readonly [K, V])[]): MutablePrimitiveMap<'object', VP, K, V>;
  /** A map of the keys and values that alternate in the arguments. */
  newWithKeysValues<K>(...keysAndValues: KeyValueArguments<K, V>): MutablePrimitiveMap<'object', VP, K, V>;
}

/** The class of the mutable maps from `KP` to `VP`. It is generic in the side that is `'object'`. */
export type MapClassOf<KP, VP> = KP extends PrimitiveKeyType
  ? VP extends PrimitiveType
    ? PrimitiveMapClass<PrimitiveValues[KP], PrimitiveValues[VP], MutablePrimitiveMap<KP, VP>>
    : PrimitiveKeyMapClass<KP>
  : PrimitiveValueMapClass<VP & PrimitiveType>;
