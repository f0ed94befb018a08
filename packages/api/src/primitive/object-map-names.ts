import type { ImmutablePrimitiveMap, MutablePrimitiveMap, PrimitiveMap } from './map.js';

/** Any map from Bytes to values of any type. */
export type ByteObjectMap<V> = PrimitiveMap<'byte', 'object', number, V>;
/** A mutable map from Bytes to values of any type. */
export type MutableByteObjectMap<V> = MutablePrimitiveMap<'byte', 'object', number, V>;
/** An immutable map from Bytes to values of any type. */
export type ImmutableByteObjectMap<V> = ImmutablePrimitiveMap<'byte', 'object', number, V>;
/** Any map from Chars to values of any type. */
export type CharObjectMap<V> = PrimitiveMap<'char', 'object', string, V>;
/** A mutable map from Chars to values of any type. */
export type MutableCharObjectMap<V> = MutablePrimitiveMap<'char', 'object', string, V>;
/** An immutable map from Chars to values of any type. */
export type ImmutableCharObjectMap<V> = ImmutablePrimitiveMap<'char', 'object', string, V>;
/** Any map from Shorts to values of any type. */
export type ShortObjectMap<V> = PrimitiveMap<'short', 'object', number, V>;
/** A mutable map from Shorts to values of any type. */
export type MutableShortObjectMap<V> = MutablePrimitiveMap<'short', 'object', number, V>;
/** An immutable map from Shorts to values of any type. */
export type ImmutableShortObjectMap<V> = ImmutablePrimitiveMap<'short', 'object', number, V>;
/** Any map from Ints to values of any type. */
export type IntObjectMap<V> = PrimitiveMap<'int', 'object', number, V>;
/** A mutable map from Ints to values of any type. */
export type MutableIntObjectMap<V> = MutablePrimitiveMap<'int', 'object', number, V>;
/** An immutable map from Ints to values of any type. */
export type ImmutableIntObjectMap<V> = ImmutablePrimitiveMap<'int', 'object', number, V>;
/** Any map from Longs to values of any type. */
export type LongObjectMap<V> = PrimitiveMap<'long', 'object', bigint, V>;
/** A mutable map from Longs to values of any type. */
export type MutableLongObjectMap<V> = MutablePrimitiveMap<'long', 'object', bigint, V>;
/** An immutable map from Longs to values of any type. */
export type ImmutableLongObjectMap<V> = ImmutablePrimitiveMap<'long', 'object', bigint, V>;
/** Any map from Floats to values of any type. */
export type FloatObjectMap<V> = PrimitiveMap<'float', 'object', number, V>;
/** A mutable map from Floats to values of any type. */
export type MutableFloatObjectMap<V> = MutablePrimitiveMap<'float', 'object', number, V>;
/** An immutable map from Floats to values of any type. */
export type ImmutableFloatObjectMap<V> = ImmutablePrimitiveMap<'float', 'object', number, V>;
/** Any map from Doubles to values of any type. */
export type DoubleObjectMap<V> = PrimitiveMap<'double', 'object', number, V>;
/** A mutable map from Doubles to values of any type. */
export type MutableDoubleObjectMap<V> = MutablePrimitiveMap<'double', 'object', number, V>;
/** An immutable map from Doubles to values of any type. */
export type ImmutableDoubleObjectMap<V> = ImmutablePrimitiveMap<'double', 'object', number, V>;

/** Any map from keys of any type to Booleans. */
export type ObjectBooleanMap<K> = PrimitiveMap<'object', 'boolean', K>;
/** A mutable map from keys of any type to Booleans. */
export type MutableObjectBooleanMap<K> = MutablePrimitiveMap<'object', 'boolean', K>;
/** An immutable map from keys of any type to Booleans. */
export type ImmutableObjectBooleanMap<K> = ImmutablePrimitiveMap<'object', 'boolean', K>;
/** Any map from keys of any type to Bytes. */
export type ObjectByteMap<K> = PrimitiveMap<'object', 'byte', K>;
/** A mutable map from keys of any type to Bytes. */
export type MutableObjectByteMap<K> = MutablePrimitiveMap<'object', 'byte', K>;
/** An immutable map from keys of any type to Bytes. */
export type ImmutableObjectByteMap<K> = ImmutablePrimitiveMap<'object', 'byte', K>;
/** Any map from keys of any type to Chars. */
export type ObjectCharMap<K> = PrimitiveMap<'object', 'char', K>;
/** A mutable map from keys of any type to Chars. */
export type MutableObjectCharMap<K> = MutablePrimitiveMap<'object', 'char', K>;
/** An immutable map from keys of any type to Chars. */
export type ImmutableObjectCharMap<K> = ImmutablePrimitiveMap<'object', 'char', K>;
/** Any map from keys of any type to Shorts. */
export type ObjectShortMap<K> = PrimitiveMap<'object', 'short', K>;
/** A mutable map from keys of any type to Shorts. */
export type MutableObjectShortMap<K> = MutablePrimitiveMap<'object', 'short', K>;
/** An immutable map from keys of any type to Shorts. */
export type ImmutableObjectShortMap<K> = ImmutablePrimitiveMap<'object', 'short', K>;
/** Any map from keys of any type to Ints. */
export type ObjectIntMap<K> = PrimitiveMap<'object', 'int', K>;
/** A mutable map from keys of any type to Ints. */
export type MutableObjectIntMap<K> = MutablePrimitiveMap<'object', 'int', K>;
/** An immutable map from keys of any type to Ints. */
export type ImmutableObjectIntMap<K> = ImmutablePrimitiveMap<'object', 'int', K>;
/** Any map from keys of any type to Longs. */
export type ObjectLongMap<K> = PrimitiveMap<'object', 'long', K>;
/** A mutable map from keys of any type to Longs. */
export type MutableObjectLongMap<K> = MutablePrimitiveMap<'object', 'long', K>;
/** An immutable map from keys of any type to Longs. */
export type ImmutableObjectLongMap<K> = ImmutablePrimitiveMap<'object', 'long', K>;
/** Any map from keys of any type to Floats. */
export type ObjectFloatMap<K> = PrimitiveMap<'object', 'float', K>;
/** A mutable map from keys of any type to Floats. */
export type MutableObjectFloatMap<K> = MutablePrimitiveMap<'object', 'float', K>;
/** An immutable map from keys of any type to Floats. */
export type ImmutableObjectFloatMap<K> = ImmutablePrimitiveMap<'object', 'float', K>;
/** Any map from keys of any type to Doubles. */
export type ObjectDoubleMap<K> = PrimitiveMap<'object', 'double', K>;
/** A mutable map from keys of any type to Doubles. */
export type MutableObjectDoubleMap<K> = MutablePrimitiveMap<'object', 'double', K>;
/** An immutable map from keys of any type to Doubles. */
export type ImmutableObjectDoubleMap<K> = ImmutablePrimitiveMap<'object', 'double', K>;
