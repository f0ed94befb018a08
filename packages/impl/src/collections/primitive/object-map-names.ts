import type * as api from '@rich-collections/api';
import { BOOLEAN, BYTE, CHAR, DOUBLE, FLOAT, INT, LONG, OBJECT, SHORT } from '../../storage/typed/element-types.js';
import { mapClass, mapFactories } from './map-factories.js';

/** Makes maps from Bytes to values of any type. */
export const ByteObjectMaps = /* @__PURE__ */ mapFactories(BYTE, OBJECT);
/** The mutable map from Bytes to values of any type. */
export const ByteObjectHashMap = /* @__PURE__ */ mapClass(BYTE, OBJECT);
export type ByteObjectHashMap<V> = api.MutableByteObjectMap<V>;

/** Makes maps from Chars to values of any type. */
export const CharObjectMaps = /* @__PURE__ */ mapFactories(CHAR, OBJECT);
/** The mutable map from Chars to values of any type. */
export const CharObjectHashMap = /* @__PURE__ */ mapClass(CHAR, OBJECT);
export type CharObjectHashMap<V> = api.MutableCharObjectMap<V>;

/** Makes maps from Shorts to values of any type. */
export const ShortObjectMaps = /* @__PURE__ */ mapFactories(SHORT, OBJECT);
/** The mutable map from Shorts to values of any type. */
export const ShortObjectHashMap = /* @__PURE__ */ mapClass(SHORT, OBJECT);
export type ShortObjectHashMap<V> = api.MutableShortObjectMap<V>;

/** Makes maps from Ints to values of any type. */
export const IntObjectMaps = /* @__PURE__ */ mapFactories(INT, OBJECT);
/** The mutable map from Ints to values of any type. */
export const IntObjectHashMap = /* @__PURE__ */ mapClass(INT, OBJECT);
export type IntObjectHashMap<V> = api.MutableIntObjectMap<V>;

/** Makes maps from Longs to values of any type. */
export const LongObjectMaps = /* @__PURE__ */ mapFactories(LONG, OBJECT);
/** The mutable map from Longs to values of any type. */
export const LongObjectHashMap = /* @__PURE__ */ mapClass(LONG, OBJECT);
export type LongObjectHashMap<V> = api.MutableLongObjectMap<V>;

/** Makes maps from Floats to values of any type. */
export const FloatObjectMaps = /* @__PURE__ */ mapFactories(FLOAT, OBJECT);
/** The mutable map from Floats to values of any type. */
export const FloatObjectHashMap = /* @__PURE__ */ mapClass(FLOAT, OBJECT);
export type FloatObjectHashMap<V> = api.MutableFloatObjectMap<V>;

/** Makes maps from Doubles to values of any type. */
export const DoubleObjectMaps = /* @__PURE__ */ mapFactories(DOUBLE, OBJECT);
/** The mutable map from Doubles to values of any type. */
export const DoubleObjectHashMap = /* @__PURE__ */ mapClass(DOUBLE, OBJECT);
export type DoubleObjectHashMap<V> = api.MutableDoubleObjectMap<V>;

/** Makes maps from keys of any type to Booleans. */
export const ObjectBooleanMaps = /* @__PURE__ */ mapFactories(OBJECT, BOOLEAN);
/** The mutable map from keys of any type to Booleans. */
export const ObjectBooleanHashMap = /* @__PURE__ */ mapClass(OBJECT, BOOLEAN);
export type ObjectBooleanHashMap<K> = api.MutableObjectBooleanMap<K>;

/** Makes maps from keys of any type to Bytes. */
export const ObjectByteMaps = /* @__PURE__ */ mapFactories(OBJECT, BYTE);
/** The mutable map from keys of any type to Bytes. */
export const ObjectByteHashMap = /* @__PURE__ */ mapClass(OBJECT, BYTE);
export type ObjectByteHashMap<K> = api.MutableObjectByteMap<K>;

/** Makes maps from keys of any type to Chars. */
export const ObjectCharMaps = /* @__PURE__ */ mapFactories(OBJECT, CHAR);
/** The mutable map from keys of any type to Chars. */
export const ObjectCharHashMap = /* @__PURE__ */ mapClass(OBJECT, CHAR);
export type ObjectCharHashMap<K> = api.MutableObjectCharMap<K>;

/** Makes maps from keys of any type to Shorts. */
export const ObjectShortMaps = /* @__PURE__ */ mapFactories(OBJECT, SHORT);
/** The mutable map from keys of any type to Shorts. */
export const ObjectShortHashMap = /* @__PURE__ */ mapClass(OBJECT, SHORT);
export type ObjectShortHashMap<K> = api.MutableObjectShortMap<K>;

/** Makes maps from keys of any type to Ints. */
export const ObjectIntMaps = /* @__PURE__ */ mapFactories(OBJECT, INT);
/** The mutable map from keys of any type to Ints. */
export const ObjectIntHashMap = /* @__PURE__ */ mapClass(OBJECT, INT);
export type ObjectIntHashMap<K> = api.MutableObjectIntMap<K>;

/** Makes maps from keys of any type to Longs. */
export const ObjectLongMaps = /* @__PURE__ */ mapFactories(OBJECT, LONG);
/** The mutable map from keys of any type to Longs. */
export const ObjectLongHashMap = /* @__PURE__ */ mapClass(OBJECT, LONG);
export type ObjectLongHashMap<K> = api.MutableObjectLongMap<K>;

/** Makes maps from keys of any type to Floats. */
export const ObjectFloatMaps = /* @__PURE__ */ mapFactories(OBJECT, FLOAT);
/** The mutable map from keys of any type to Floats. */
export const ObjectFloatHashMap = /* @__PURE__ */ mapClass(OBJECT, FLOAT);
export type ObjectFloatHashMap<K> = api.MutableObjectFloatMap<K>;

/** Makes maps from keys of any type to Doubles. */
export const ObjectDoubleMaps = /* @__PURE__ */ mapFactories(OBJECT, DOUBLE);
/** The mutable map from keys of any type to Doubles. */
export const ObjectDoubleHashMap = /* @__PURE__ */ mapClass(OBJECT, DOUBLE);
export type ObjectDoubleHashMap<K> = api.MutableObjectDoubleMap<K>;
