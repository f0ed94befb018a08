import type * as api from '@rich-collections/api';
import { BOOLEAN, BYTE, CHAR, DOUBLE, FLOAT, INT, LONG, SHORT } from '../../storage/typed/element-types.js';
import { mapClass, mapFactories } from './map-factories.js';

/** Makes maps from Bytes to Booleans. */
export const ByteBooleanMaps = /* @__PURE__ */ mapFactories(BYTE, BOOLEAN);
/** The mutable map from Bytes to Booleans. */
export const ByteBooleanHashMap = /* @__PURE__ */ mapClass(BYTE, BOOLEAN);
export type ByteBooleanHashMap = api.MutableByteBooleanMap;

/** Makes maps from Bytes to Bytes. */
export const ByteByteMaps = /* @__PURE__ */ mapFactories(BYTE, BYTE);
/** The mutable map from Bytes to Bytes. */
export const ByteByteHashMap = /* @__PURE__ */ mapClass(BYTE, BYTE);
export type ByteByteHashMap = api.MutableByteByteMap;

/** Makes maps from Bytes to Chars. */
export const ByteCharMaps = /* @__PURE__ */ mapFactories(BYTE, CHAR);
/** The mutable map from Bytes to Chars. */
export const ByteCharHashMap = /* @__PURE__ */ mapClass(BYTE, CHAR);
export type ByteCharHashMap = api.MutableByteCharMap;

/** Makes maps from Bytes to Shorts. */
export const ByteShortMaps = /* @__PURE__ */ mapFactories(BYTE, SHORT);
/** The mutable map from Bytes to Shorts. */
export const ByteShortHashMap = /* @__PURE__ */ mapClass(BYTE, SHORT);
export type ByteShortHashMap = api.MutableByteShortMap;

/** Makes maps from Bytes to Ints. */
export const ByteIntMaps = /* @__PURE__ */ mapFactories(BYTE, INT);
/** The mutable map from Bytes to Ints. */
export const ByteIntHashMap = /* @__PURE__ */ mapClass(BYTE, INT);
export type ByteIntHashMap = api.MutableByteIntMap;

/** Makes maps from Bytes to Longs. */
export const ByteLongMaps = /* @__PURE__ */ mapFactories(BYTE, LONG);
/** The mutable map from Bytes to Longs. */
export const ByteLongHashMap = /* @__PURE__ */ mapClass(BYTE, LONG);
export type ByteLongHashMap = api.MutableByteLongMap;

/** Makes maps from Bytes to Floats. */
export const ByteFloatMaps = /* @__PURE__ */ mapFactories(BYTE, FLOAT);
/** The mutable map from Bytes to Floats. */
export const ByteFloatHashMap = /* @__PURE__ */ mapClass(BYTE, FLOAT);
export type ByteFloatHashMap = api.MutableByteFloatMap;

/** Makes maps from Bytes to Doubles. */
export const ByteDoubleMaps = /* @__PURE__ */ mapFactories(BYTE, DOUBLE);
/** The mutable map from Bytes to Doubles. */
export const ByteDoubleHashMap = /* @__PURE__ */ mapClass(BYTE, DOUBLE);
export type ByteDoubleHashMap = api.MutableByteDoubleMap;

/** Makes maps from Chars to Booleans. */
export const CharBooleanMaps = /* @__PURE__ */ mapFactories(CHAR, BOOLEAN);
/** The mutable map from Chars to Booleans. */
export const CharBooleanHashMap = /* @__PURE__ */ mapClass(CHAR, BOOLEAN);
export type CharBooleanHashMap = api.MutableCharBooleanMap;

/** Makes maps from Chars to Bytes. */
export const CharByteMaps = /* @__PURE__ */ mapFactories(CHAR, BYTE);
/** The mutable map from Chars to Bytes. */
export const CharByteHashMap = /* @__PURE__ */ mapClass(CHAR, BYTE);
export type CharByteHashMap = api.MutableCharByteMap;

/** Makes maps from Chars to Chars. */
export const CharCharMaps = /* @__PURE__ */ mapFactories(CHAR, CHAR);
/** The mutable map from Chars to Chars. */
export const CharCharHashMap = /* @__PURE__ */ mapClass(CHAR, CHAR);
export type CharCharHashMap = api.MutableCharCharMap;

/** Makes maps from Chars to Shorts. */
export const CharShortMaps = /* @__PURE__ */ mapFactories(CHAR, SHORT);
/** The mutable map from Chars to Shorts. */
export const CharShortHashMap = /* @__PURE__ */ mapClass(CHAR, SHORT);
export type CharShortHashMap = api.MutableCharShortMap;

/** Makes maps from Chars to Ints. */
export const CharIntMaps = /* @__PURE__ */ mapFactories(CHAR, INT);
/** The mutable map from Chars to Ints. */
export const CharIntHashMap = /* @__PURE__ */ mapClass(CHAR, INT);
export type CharIntHashMap = api.MutableCharIntMap;

/** Makes maps from Chars to Longs. */
export const CharLongMaps = /* @__PURE__ */ mapFactories(CHAR, LONG);
/** The mutable map from Chars to Longs. */
export const CharLongHashMap = /* @__PURE__ */ mapClass(CHAR, LONG);
export type CharLongHashMap = api.MutableCharLongMap;

/** Makes maps from Chars to Floats. */
export const CharFloatMaps = /* @__PURE__ */ mapFactories(CHAR, FLOAT);
/** The mutable map from Chars to Floats. */
export const CharFloatHashMap = /* @__PURE__ */ mapClass(CHAR, FLOAT);
export type CharFloatHashMap = api.MutableCharFloatMap;

/** Makes maps from Chars to Doubles. */
export const CharDoubleMaps = /* @__PURE__ */ mapFactories(CHAR, DOUBLE);
/** The mutable map from Chars to Doubles. */
export const CharDoubleHashMap = /* @__PURE__ */ mapClass(CHAR, DOUBLE);
export type CharDoubleHashMap = api.MutableCharDoubleMap;

/** Makes maps from Shorts to Booleans. */
export const ShortBooleanMaps = /* @__PURE__ */ mapFactories(SHORT, BOOLEAN);
/** The mutable map from Shorts to Booleans. */
export const ShortBooleanHashMap = /* @__PURE__ */ mapClass(SHORT, BOOLEAN);
export type ShortBooleanHashMap = api.MutableShortBooleanMap;

/** Makes maps from Shorts to Bytes. */
export const ShortByteMaps = /* @__PURE__ */ mapFactories(SHORT, BYTE);
/** The mutable map from Shorts to Bytes. */
export const ShortByteHashMap = /* @__PURE__ */ mapClass(SHORT, BYTE);
export type ShortByteHashMap = api.MutableShortByteMap;

/** Makes maps from Shorts to Chars. */
export const ShortCharMaps = /* @__PURE__ */ mapFactories(SHORT, CHAR);
/** The mutable map from Shorts to Chars. */
export const ShortCharHashMap = /* @__PURE__ */ mapClass(SHORT, CHAR);
export type ShortCharHashMap = api.MutableShortCharMap;

/** Makes maps from Shorts to Shorts. */
export const ShortShortMaps = /* @__PURE__ */ mapFactories(SHORT, SHORT);
/** The mutable map from Shorts to Shorts. */
export const ShortShortHashMap = /* @__PURE__ */ mapClass(SHORT, SHORT);
export type ShortShortHashMap = api.MutableShortShortMap;

/** Makes maps from Shorts to Ints. */
export const ShortIntMaps = /* @__PURE__ */ mapFactories(SHORT, INT);
/** The mutable map from Shorts to Ints. */
export const ShortIntHashMap = /* @__PURE__ */ mapClass(SHORT, INT);
export type ShortIntHashMap = api.MutableShortIntMap;

/** Makes maps from Shorts to Longs. */
export const ShortLongMaps = /* @__PURE__ */ mapFactories(SHORT, LONG);
/** The mutable map from Shorts to Longs. */
export const ShortLongHashMap = /* @__PURE__ */ mapClass(SHORT, LONG);
export type ShortLongHashMap = api.MutableShortLongMap;

/** Makes maps from Shorts to Floats. */
export const ShortFloatMaps = /* @__PURE__ */ mapFactories(SHORT, FLOAT);
/** The mutable map from Shorts to Floats. */
export const ShortFloatHashMap = /* @__PURE__ */ mapClass(SHORT, FLOAT);
export type ShortFloatHashMap = api.MutableShortFloatMap;

/** Makes maps from Shorts to Doubles. */
export const ShortDoubleMaps = /* @__PURE__ */ mapFactories(SHORT, DOUBLE);
/** The mutable map from Shorts to Doubles. */
export const ShortDoubleHashMap = /* @__PURE__ */ mapClass(SHORT, DOUBLE);
export type ShortDoubleHashMap = api.MutableShortDoubleMap;

/** Makes maps from Ints to Booleans. */
export const IntBooleanMaps = /* @__PURE__ */ mapFactories(INT, BOOLEAN);
/** The mutable map from Ints to Booleans. */
export const IntBooleanHashMap = /* @__PURE__ */ mapClass(INT, BOOLEAN);
export type IntBooleanHashMap = api.MutableIntBooleanMap;

/** Makes maps from Ints to Bytes. */
export const IntByteMaps = /* @__PURE__ */ mapFactories(INT, BYTE);
/** The mutable map from Ints to Bytes. */
export const IntByteHashMap = /* @__PURE__ */ mapClass(INT, BYTE);
export type IntByteHashMap = api.MutableIntByteMap;

/** Makes maps from Ints to Chars. */
export const IntCharMaps = /* @__PURE__ */ mapFactories(INT, CHAR);
/** The mutable map from Ints to Chars. */
export const IntCharHashMap = /* @__PURE__ */ mapClass(INT, CHAR);
export type IntCharHashMap = api.MutableIntCharMap;

/** Makes maps from Ints to Shorts. */
export const IntShortMaps = /* @__PURE__ */ mapFactories(INT, SHORT);
/** The mutable map from Ints to Shorts. */
export const IntShortHashMap = /* @__PURE__ */ mapClass(INT, SHORT);
export type IntShortHashMap = api.MutableIntShortMap;

/** Makes maps from Ints to Ints. */
export const IntIntMaps = /* @__PURE__ */ mapFactories(INT, INT);
/** The mutable map from Ints to Ints. */
export const IntIntHashMap = /* @__PURE__ */ mapClass(INT, INT);
export type IntIntHashMap = api.MutableIntIntMap;

/** Makes maps from Ints to Longs. */
export const IntLongMaps = /* @__PURE__ */ mapFactories(INT, LONG);
/** The mutable map from Ints to Longs. */
export const IntLongHashMap = /* @__PURE__ */ mapClass(INT, LONG);
export type IntLongHashMap = api.MutableIntLongMap;

/** Makes maps from Ints to Floats. */
export const IntFloatMaps = /* @__PURE__ */ mapFactories(INT, FLOAT);
/** The mutable map from Ints to Floats. */
export const IntFloatHashMap = /* @__PURE__ */ mapClass(INT, FLOAT);
export type IntFloatHashMap = api.MutableIntFloatMap;

/** Makes maps from Ints to Doubles. */
export const IntDoubleMaps = /* @__PURE__ */ mapFactories(INT, DOUBLE);
/** The mutable map from Ints to Doubles. */
export const IntDoubleHashMap = /* @__PURE__ */ mapClass(INT, DOUBLE);
export type IntDoubleHashMap = api.MutableIntDoubleMap;

/** Makes maps from Longs to Booleans. */
export const LongBooleanMaps = /* @__PURE__ */ mapFactories(LONG, BOOLEAN);
/** The mutable map from Longs to Booleans. */
export const LongBooleanHashMap = /* @__PURE__ */ mapClass(LONG, BOOLEAN);
export type LongBooleanHashMap = api.MutableLongBooleanMap;

/** Makes maps from Longs to Bytes. */
export const LongByteMaps = /* @__PURE__ */ mapFactories(LONG, BYTE);
/** The mutable map from Longs to Bytes. */
export const LongByteHashMap = /* @__PURE__ */ mapClass(LONG, BYTE);
export type LongByteHashMap = api.MutableLongByteMap;

/** Makes maps from Longs to Chars. */
export const LongCharMaps = /* @__PURE__ */ mapFactories(LONG, CHAR);
/** The mutable map from Longs to Chars. */
export const LongCharHashMap = /* @__PURE__ */ mapClass(LONG, CHAR);
export type LongCharHashMap = api.MutableLongCharMap;

/** Makes maps from Longs to Shorts. */
export const LongShortMaps = /* @__PURE__ */ mapFactories(LONG, SHORT);
/** The mutable map from Longs to Shorts. */
export const LongShortHashMap = /* @__PURE__ */ mapClass(LONG, SHORT);
export type LongShortHashMap = api.MutableLongShortMap;

/** Makes maps from Longs to Ints. */
export const LongIntMaps = /* @__PURE__ */ mapFactories(LONG, INT);
/** The mutable map from Longs to Ints. */
export const LongIntHashMap = /* @__PURE__ */ mapClass(LONG, INT);
export type LongIntHashMap = api.MutableLongIntMap;

/** Makes maps from Longs to Longs. */
export const LongLongMaps = /* @__PURE__ */ mapFactories(LONG, LONG);
/** The mutable map from Longs to Longs. */
export const LongLongHashMap = /* @__PURE__ */ mapClass(LONG, LONG);
export type LongLongHashMap = api.MutableLongLongMap;

/** Makes maps from Longs to Floats. */
export const LongFloatMaps = /* @__PURE__ */ mapFactories(LONG, FLOAT);
/** The mutable map from Longs to Floats. */
export const LongFloatHashMap = /* @__PURE__ */ mapClass(LONG, FLOAT);
export type LongFloatHashMap = api.MutableLongFloatMap;

/** Makes maps from Longs to Doubles. */
export const LongDoubleMaps = /* @__PURE__ */ mapFactories(LONG, DOUBLE);
/** The mutable map from Longs to Doubles. */
export const LongDoubleHashMap = /* @__PURE__ */ mapClass(LONG, DOUBLE);
export type LongDoubleHashMap = api.MutableLongDoubleMap;

/** Makes maps from Floats to Booleans. */
export const FloatBooleanMaps = /* @__PURE__ */ mapFactories(FLOAT, BOOLEAN);
/** The mutable map from Floats to Booleans. */
export const FloatBooleanHashMap = /* @__PURE__ */ mapClass(FLOAT, BOOLEAN);
export type FloatBooleanHashMap = api.MutableFloatBooleanMap;

/** Makes maps from Floats to Bytes. */
export const FloatByteMaps = /* @__PURE__ */ mapFactories(FLOAT, BYTE);
/** The mutable map from Floats to Bytes. */
export const FloatByteHashMap = /* @__PURE__ */ mapClass(FLOAT, BYTE);
export type FloatByteHashMap = api.MutableFloatByteMap;

/** Makes maps from Floats to Chars. */
export const FloatCharMaps = /* @__PURE__ */ mapFactories(FLOAT, CHAR);
/** The mutable map from Floats to Chars. */
export const FloatCharHashMap = /* @__PURE__ */ mapClass(FLOAT, CHAR);
export type FloatCharHashMap = api.MutableFloatCharMap;

/** Makes maps from Floats to Shorts. */
export const FloatShortMaps = /* @__PURE__ */ mapFactories(FLOAT, SHORT);
/** The mutable map from Floats to Shorts. */
export const FloatShortHashMap = /* @__PURE__ */ mapClass(FLOAT, SHORT);
export type FloatShortHashMap = api.MutableFloatShortMap;

/** Makes maps from Floats to Ints. */
export const FloatIntMaps = /* @__PURE__ */ mapFactories(FLOAT, INT);
/** The mutable map from Floats to Ints. */
export const FloatIntHashMap = /* @__PURE__ */ mapClass(FLOAT, INT);
export type FloatIntHashMap = api.MutableFloatIntMap;

/** Makes maps from Floats to Longs. */
export const FloatLongMaps = /* @__PURE__ */ mapFactories(FLOAT, LONG);
/** The mutable map from Floats to Longs. */
export const FloatLongHashMap = /* @__PURE__ */ mapClass(FLOAT, LONG);
export type FloatLongHashMap = api.MutableFloatLongMap;

/** Makes maps from Floats to Floats. */
export const FloatFloatMaps = /* @__PURE__ */ mapFactories(FLOAT, FLOAT);
/** The mutable map from Floats to Floats. */
export const FloatFloatHashMap = /* @__PURE__ */ mapClass(FLOAT, FLOAT);
export type FloatFloatHashMap = api.MutableFloatFloatMap;

/** Makes maps from Floats to Doubles. */
export const FloatDoubleMaps = /* @__PURE__ */ mapFactories(FLOAT, DOUBLE);
/** The mutable map from Floats to Doubles. */
export const FloatDoubleHashMap = /* @__PURE__ */ mapClass(FLOAT, DOUBLE);
export type FloatDoubleHashMap = api.MutableFloatDoubleMap;

/** Makes maps from Doubles to Booleans. */
export const DoubleBooleanMaps = /* @__PURE__ */ mapFactories(DOUBLE, BOOLEAN);
/** The mutable map from Doubles to Booleans. */
export const DoubleBooleanHashMap = /* @__PURE__ */ mapClass(DOUBLE, BOOLEAN);
export type DoubleBooleanHashMap = api.MutableDoubleBooleanMap;

/** Makes maps from Doubles to Bytes. */
export const DoubleByteMaps = /* @__PURE__ */ mapFactories(DOUBLE, BYTE);
/** The mutable map from Doubles to Bytes. */
export const DoubleByteHashMap = /* @__PURE__ */ mapClass(DOUBLE, BYTE);
export type DoubleByteHashMap = api.MutableDoubleByteMap;

/** Makes maps from Doubles to Chars. */
export const DoubleCharMaps = /* @__PURE__ */ mapFactories(DOUBLE, CHAR);
/** The mutable map from Doubles to Chars. */
export const DoubleCharHashMap = /* @__PURE__ */ mapClass(DOUBLE, CHAR);
export type DoubleCharHashMap = api.MutableDoubleCharMap;

/** Makes maps from Doubles to Shorts. */
export const DoubleShortMaps = /* @__PURE__ */ mapFactories(DOUBLE, SHORT);
/** The mutable map from Doubles to Shorts. */
export const DoubleShortHashMap = /* @__PURE__ */ mapClass(DOUBLE, SHORT);
export type DoubleShortHashMap = api.MutableDoubleShortMap;

/** Makes maps from Doubles to Ints. */
export const DoubleIntMaps = /* @__PURE__ */ mapFactories(DOUBLE, INT);
/** The mutable map from Doubles to Ints. */
export const DoubleIntHashMap = /* @__PURE__ */ mapClass(DOUBLE, INT);
export type DoubleIntHashMap = api.MutableDoubleIntMap;

/** Makes maps from Doubles to Longs. */
export const DoubleLongMaps = /* @__PURE__ */ mapFactories(DOUBLE, LONG);
/** The mutable map from Doubles to Longs. */
export const DoubleLongHashMap = /* @__PURE__ */ mapClass(DOUBLE, LONG);
export type DoubleLongHashMap = api.MutableDoubleLongMap;

/** Makes maps from Doubles to Floats. */
export const DoubleFloatMaps = /* @__PURE__ */ mapFactories(DOUBLE, FLOAT);
/** The mutable map from Doubles to Floats. */
export const DoubleFloatHashMap = /* @__PURE__ */ mapClass(DOUBLE, FLOAT);
export type DoubleFloatHashMap = api.MutableDoubleFloatMap;

/** Makes maps from Doubles to Doubles. */
export const DoubleDoubleMaps = /* @__PURE__ */ mapFactories(DOUBLE, DOUBLE);
/** The mutable map from Doubles to Doubles. */
export const DoubleDoubleHashMap = /* @__PURE__ */ mapClass(DOUBLE, DOUBLE);
export type DoubleDoubleHashMap = api.MutableDoubleDoubleMap;
