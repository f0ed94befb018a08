import type { ImmutablePrimitiveMap, MutablePrimitiveMap, PrimitiveMap } from './map.js';

/** Any map from Bytes to Booleans. */
export type ByteBooleanMap = PrimitiveMap<'byte', 'boolean'>;
/** A mutable map from Bytes to Booleans. */
export type MutableByteBooleanMap = MutablePrimitiveMap<'byte', 'boolean'>;
/** An immutable map from Bytes to Booleans. */
export type ImmutableByteBooleanMap = ImmutablePrimitiveMap<'byte', 'boolean'>;
/** Any map from Bytes to Bytes. */
export type ByteByteMap = PrimitiveMap<'byte', 'byte'>;
/** A mutable map from Bytes to Bytes. */
export type MutableByteByteMap = MutablePrimitiveMap<'byte', 'byte'>;
/** An immutable map from Bytes to Bytes. */
export type ImmutableByteByteMap = ImmutablePrimitiveMap<'byte', 'byte'>;
/** Any map from Bytes to Chars. */
export type ByteCharMap = PrimitiveMap<'byte', 'char'>;
/** A mutable map from Bytes to Chars. */
export type MutableByteCharMap = MutablePrimitiveMap<'byte', 'char'>;
/** An immutable map from Bytes to Chars. */
export type ImmutableByteCharMap = ImmutablePrimitiveMap<'byte', 'char'>;
/** Any map from Bytes to Shorts. */
export type ByteShortMap = PrimitiveMap<'byte', 'short'>;
/** A mutable map from Bytes to Shorts. */
export type MutableByteShortMap = MutablePrimitiveMap<'byte', 'short'>;
/** An immutable map from Bytes to Shorts. */
export type ImmutableByteShortMap = ImmutablePrimitiveMap<'byte', 'short'>;
/** Any map from Bytes to Ints. */
export type ByteIntMap = PrimitiveMap<'byte', 'int'>;
/** A mutable map from Bytes to Ints. */
export type MutableByteIntMap = MutablePrimitiveMap<'byte', 'int'>;
/** An immutable map from Bytes to Ints. */
export type ImmutableByteIntMap = ImmutablePrimitiveMap<'byte', 'int'>;
/** Any map from Bytes to Longs. */
export type ByteLongMap = PrimitiveMap<'byte', 'long'>;
/** A mutable map from Bytes to Longs. */
export type MutableByteLongMap = MutablePrimitiveMap<'byte', 'long'>;
/** An immutable map from Bytes to Longs. */
export type ImmutableByteLongMap = ImmutablePrimitiveMap<'byte', 'long'>;
/** Any map from Bytes to Floats. */
export type ByteFloatMap = PrimitiveMap<'byte', 'float'>;
/** A mutable map from Bytes to Floats. */
export type MutableByteFloatMap = MutablePrimitiveMap<'byte', 'float'>;
/** An immutable map from Bytes to Floats. */
export type ImmutableByteFloatMap = ImmutablePrimitiveMap<'byte', 'float'>;
/** Any map from Bytes to Doubles. */
export type ByteDoubleMap = PrimitiveMap<'byte', 'double'>;
/** A mutable map from Bytes to Doubles. */
export type MutableByteDoubleMap = MutablePrimitiveMap<'byte', 'double'>;
/** An immutable map from Bytes to Doubles. */
export type ImmutableByteDoubleMap = ImmutablePrimitiveMap<'byte', 'double'>;

/** Any map from Chars to Booleans. */
export type CharBooleanMap = PrimitiveMap<'char', 'boolean'>;
/** A mutable map from Chars to Booleans. */
export type MutableCharBooleanMap = MutablePrimitiveMap<'char', 'boolean'>;
/** An immutable map from Chars to Booleans. */
export type ImmutableCharBooleanMap = ImmutablePrimitiveMap<'char', 'boolean'>;
/** Any map from Chars to Bytes. */
export type CharByteMap = PrimitiveMap<'char', 'byte'>;
/** A mutable map from Chars to Bytes. */
export type MutableCharByteMap = MutablePrimitiveMap<'char', 'byte'>;
/** An immutable map from Chars to Bytes. */
export type ImmutableCharByteMap = ImmutablePrimitiveMap<'char', 'byte'>;
/** Any map from Chars to Chars. */
export type CharCharMap = PrimitiveMap<'char', 'char'>;
/** A mutable map from Chars to Chars. */
export type MutableCharCharMap = MutablePrimitiveMap<'char', 'char'>;
/** An immutable map from Chars to Chars. */
export type ImmutableCharCharMap = ImmutablePrimitiveMap<'char', 'char'>;
/** Any map from Chars to Shorts. */
export type CharShortMap = PrimitiveMap<'char', 'short'>;
/** A mutable map from Chars to Shorts. */
export type MutableCharShortMap = MutablePrimitiveMap<'char', 'short'>;
/** An immutable map from Chars to Shorts. */
export type ImmutableCharShortMap = ImmutablePrimitiveMap<'char', 'short'>;
/** Any map from Chars to Ints. */
export type CharIntMap = PrimitiveMap<'char', 'int'>;
/** A mutable map from Chars to Ints. */
export type MutableCharIntMap = MutablePrimitiveMap<'char', 'int'>;
/** An immutable map from Chars to Ints. */
export type ImmutableCharIntMap = ImmutablePrimitiveMap<'char', 'int'>;
/** Any map from Chars to Longs. */
export type CharLongMap = PrimitiveMap<'char', 'long'>;
/** A mutable map from Chars to Longs. */
export type MutableCharLongMap = MutablePrimitiveMap<'char', 'long'>;
/** An immutable map from Chars to Longs. */
export type ImmutableCharLongMap = ImmutablePrimitiveMap<'char', 'long'>;
/** Any map from Chars to Floats. */
export type CharFloatMap = PrimitiveMap<'char', 'float'>;
/** A mutable map from Chars to Floats. */
export type MutableCharFloatMap = MutablePrimitiveMap<'char', 'float'>;
/** An immutable map from Chars to Floats. */
export type ImmutableCharFloatMap = ImmutablePrimitiveMap<'char', 'float'>;
/** Any map from Chars to Doubles. */
export type CharDoubleMap = PrimitiveMap<'char', 'double'>;
/** A mutable map from Chars to Doubles. */
export type MutableCharDoubleMap = MutablePrimitiveMap<'char', 'double'>;
/** An immutable map from Chars to Doubles. */
export type ImmutableCharDoubleMap = ImmutablePrimitiveMap<'char', 'double'>;

/** Any map from Shorts to Booleans. */
export type ShortBooleanMap = PrimitiveMap<'short', 'boolean'>;
/** A mutable map from Shorts to Booleans. */
export type MutableShortBooleanMap = MutablePrimitiveMap<'short', 'boolean'>;
/** An immutable map from Shorts to Booleans. */
export type ImmutableShortBooleanMap = ImmutablePrimitiveMap<'short', 'boolean'>;
/** Any map from Shorts to Bytes. */
export type ShortByteMap = PrimitiveMap<'short', 'byte'>;
/** A mutable map from Shorts to Bytes. */
export type MutableShortByteMap = MutablePrimitiveMap<'short', 'byte'>;
/** An immutable map from Shorts to Bytes. */
export type ImmutableShortByteMap = ImmutablePrimitiveMap<'short', 'byte'>;
/** Any map from Shorts to Chars. */
export type ShortCharMap = PrimitiveMap<'short', 'char'>;
/** A mutable map from Shorts to Chars. */
export type MutableShortCharMap = MutablePrimitiveMap<'short', 'char'>;
/** An immutable map from Shorts to Chars. */
export type ImmutableShortCharMap = ImmutablePrimitiveMap<'short', 'char'>;
/** Any map from Shorts to Shorts. */
export type ShortShortMap = PrimitiveMap<'short', 'short'>;
/** A mutable map from Shorts to Shorts. */
export type MutableShortShortMap = MutablePrimitiveMap<'short', 'short'>;
/** An immutable map from Shorts to Shorts. */
export type ImmutableShortShortMap = ImmutablePrimitiveMap<'short', 'short'>;
/** Any map from Shorts to Ints. */
export type ShortIntMap = PrimitiveMap<'short', 'int'>;
/** A mutable map from Shorts to Ints. */
export type MutableShortIntMap = MutablePrimitiveMap<'short', 'int'>;
/** An immutable map from Shorts to Ints. */
export type ImmutableShortIntMap = ImmutablePrimitiveMap<'short', 'int'>;
/** Any map from Shorts to Longs. */
export type ShortLongMap = PrimitiveMap<'short', 'long'>;
/** A mutable map from Shorts to Longs. */
export type MutableShortLongMap = MutablePrimitiveMap<'short', 'long'>;
/** An immutable map from Shorts to Longs. */
export type ImmutableShortLongMap = ImmutablePrimitiveMap<'short', 'long'>;
/** Any map from Shorts to Floats. */
export type ShortFloatMap = PrimitiveMap<'short', 'float'>;
/** A mutable map from Shorts to Floats. */
export type MutableShortFloatMap = MutablePrimitiveMap<'short', 'float'>;
/** An immutable map from Shorts to Floats. */
export type ImmutableShortFloatMap = ImmutablePrimitiveMap<'short', 'float'>;
/** Any map from Shorts to Doubles. */
export type ShortDoubleMap = PrimitiveMap<'short', 'double'>;
/** A mutable map from Shorts to Doubles. */
export type MutableShortDoubleMap = MutablePrimitiveMap<'short', 'double'>;
/** An immutable map from Shorts to Doubles. */
export type ImmutableShortDoubleMap = ImmutablePrimitiveMap<'short', 'double'>;

/** Any map from Ints to Booleans. */
export type IntBooleanMap = PrimitiveMap<'int', 'boolean'>;
/** A mutable map from Ints to Booleans. */
export type MutableIntBooleanMap = MutablePrimitiveMap<'int', 'boolean'>;
/** An immutable map from Ints to Booleans. */
export type ImmutableIntBooleanMap = ImmutablePrimitiveMap<'int', 'boolean'>;
/** Any map from Ints to Bytes. */
export type IntByteMap = PrimitiveMap<'int', 'byte'>;
/** A mutable map from Ints to Bytes. */
export type MutableIntByteMap = MutablePrimitiveMap<'int', 'byte'>;
/** An immutable map from Ints to Bytes. */
export type ImmutableIntByteMap = ImmutablePrimitiveMap<'int', 'byte'>;
/** Any map from Ints to Chars. */
export type IntCharMap = PrimitiveMap<'int', 'char'>;
/** A mutable map from Ints to Chars. */
export type MutableIntCharMap = MutablePrimitiveMap<'int', 'char'>;
/** An immutable map from Ints to Chars. */
export type ImmutableIntCharMap = ImmutablePrimitiveMap<'int', 'char'>;
/** Any map from Ints to Shorts. */
export type IntShortMap = PrimitiveMap<'int', 'short'>;
/** A mutable map from Ints to Shorts. */
export type MutableIntShortMap = MutablePrimitiveMap<'int', 'short'>;
/** An immutable map from Ints to Shorts. */
export type ImmutableIntShortMap = ImmutablePrimitiveMap<'int', 'short'>;
/** Any map from Ints to Ints. */
export type IntIntMap = PrimitiveMap<'int', 'int'>;
/** A mutable map from Ints to Ints. */
export type MutableIntIntMap = MutablePrimitiveMap<'int', 'int'>;
/** An immutable map from Ints to Ints. */
export type ImmutableIntIntMap = ImmutablePrimitiveMap<'int', 'int'>;
/** Any map from Ints to Longs. */
export type IntLongMap = PrimitiveMap<'int', 'long'>;
/** A mutable map from Ints to Longs. */
export type MutableIntLongMap = MutablePrimitiveMap<'int', 'long'>;
/** An immutable map from Ints to Longs. */
export type ImmutableIntLongMap = ImmutablePrimitiveMap<'int', 'long'>;
/** Any map from Ints to Floats. */
export type IntFloatMap = PrimitiveMap<'int', 'float'>;
/** A mutable map from Ints to Floats. */
export type MutableIntFloatMap = MutablePrimitiveMap<'int', 'float'>;
/** An immutable map from Ints to Floats. */
export type ImmutableIntFloatMap = ImmutablePrimitiveMap<'int', 'float'>;
/** Any map from Ints to Doubles. */
export type IntDoubleMap = PrimitiveMap<'int', 'double'>;
/** A mutable map from Ints to Doubles. */
export type MutableIntDoubleMap = MutablePrimitiveMap<'int', 'double'>;
/** An immutable map from Ints to Doubles. */
export type ImmutableIntDoubleMap = ImmutablePrimitiveMap<'int', 'double'>;

/** Any map from Longs to Booleans. */
export type LongBooleanMap = PrimitiveMap<'long', 'boolean'>;
/** A mutable map from Longs to Booleans. */
export type MutableLongBooleanMap = MutablePrimitiveMap<'long', 'boolean'>;
/** An immutable map from Longs to Booleans. */
export type ImmutableLongBooleanMap = ImmutablePrimitiveMap<'long', 'boolean'>;
/** Any map from Longs to Bytes. */
export type LongByteMap = PrimitiveMap<'long', 'byte'>;
/** A mutable map from Longs to Bytes. */
export type MutableLongByteMap = MutablePrimitiveMap<'long', 'byte'>;
/** An immutable map from Longs to Bytes. */
export type ImmutableLongByteMap = ImmutablePrimitiveMap<'long', 'byte'>;
/** Any map from Longs to Chars. */
export type LongCharMap = PrimitiveMap<'long', 'char'>;
/** A mutable map from Longs to Chars. */
export type MutableLongCharMap = MutablePrimitiveMap<'long', 'char'>;
/** An immutable map from Longs to Chars. */
export type ImmutableLongCharMap = ImmutablePrimitiveMap<'long', 'char'>;
/** Any map from Longs to Shorts. */
export type LongShortMap = PrimitiveMap<'long', 'short'>;
/** A mutable map from Longs to Shorts. */
export type MutableLongShortMap = MutablePrimitiveMap<'long', 'short'>;
/** An immutable map from Longs to Shorts. */
export type ImmutableLongShortMap = ImmutablePrimitiveMap<'long', 'short'>;
/** Any map from Longs to Ints. */
export type LongIntMap = PrimitiveMap<'long', 'int'>;
/** A mutable map from Longs to Ints. */
export type MutableLongIntMap = MutablePrimitiveMap<'long', 'int'>;
/** An immutable map from Longs to Ints. */
export type ImmutableLongIntMap = ImmutablePrimitiveMap<'long', 'int'>;
/** Any map from Longs to Longs. */
export type LongLongMap = PrimitiveMap<'long', 'long'>;
/** A mutable map from Longs to Longs. */
export type MutableLongLongMap = MutablePrimitiveMap<'long', 'long'>;
/** An immutable map from Longs to Longs. */
export type ImmutableLongLongMap = ImmutablePrimitiveMap<'long', 'long'>;
/** Any map from Longs to Floats. */
export type LongFloatMap = PrimitiveMap<'long', 'float'>;
/** A mutable map from Longs to Floats. */
export type MutableLongFloatMap = MutablePrimitiveMap<'long', 'float'>;
/** An immutable map from Longs to Floats. */
export type ImmutableLongFloatMap = ImmutablePrimitiveMap<'long', 'float'>;
/** Any map from Longs to Doubles. */
export type LongDoubleMap = PrimitiveMap<'long', 'double'>;
/** A mutable map from Longs to Doubles. */
export type MutableLongDoubleMap = MutablePrimitiveMap<'long', 'double'>;
/** An immutable map from Longs to Doubles. */
export type ImmutableLongDoubleMap = ImmutablePrimitiveMap<'long', 'double'>;

/** Any map from Floats to Booleans. */
export type FloatBooleanMap = PrimitiveMap<'float', 'boolean'>;
/** A mutable map from Floats to Booleans. */
export type MutableFloatBooleanMap = MutablePrimitiveMap<'float', 'boolean'>;
/** An immutable map from Floats to Booleans. */
export type ImmutableFloatBooleanMap = ImmutablePrimitiveMap<'float', 'boolean'>;
/** Any map from Floats to Bytes. */
export type FloatByteMap = PrimitiveMap<'float', 'byte'>;
/** A mutable map from Floats to Bytes. */
export type MutableFloatByteMap = MutablePrimitiveMap<'float', 'byte'>;
/** An immutable map from Floats to Bytes. */
export type ImmutableFloatByteMap = ImmutablePrimitiveMap<'float', 'byte'>;
/** Any map from Floats to Chars. */
export type FloatCharMap = PrimitiveMap<'float', 'char'>;
/** A mutable map from Floats to Chars. */
export type MutableFloatCharMap = MutablePrimitiveMap<'float', 'char'>;
/** An immutable map from Floats to Chars. */
export type ImmutableFloatCharMap = ImmutablePrimitiveMap<'float', 'char'>;
/** Any map from Floats to Shorts. */
export type FloatShortMap = PrimitiveMap<'float', 'short'>;
/** A mutable map from Floats to Shorts. */
export type MutableFloatShortMap = MutablePrimitiveMap<'float', 'short'>;
/** An immutable map from Floats to Shorts. */
export type ImmutableFloatShortMap = ImmutablePrimitiveMap<'float', 'short'>;
/** Any map from Floats to Ints. */
export type FloatIntMap = PrimitiveMap<'float', 'int'>;
/** A mutable map from Floats to Ints. */
export type MutableFloatIntMap = MutablePrimitiveMap<'float', 'int'>;
/** An immutable map from Floats to Ints. */
export type ImmutableFloatIntMap = ImmutablePrimitiveMap<'float', 'int'>;
/** Any map from Floats to Longs. */
export type FloatLongMap = PrimitiveMap<'float', 'long'>;
/** A mutable map from Floats to Longs. */
export type MutableFloatLongMap = MutablePrimitiveMap<'float', 'long'>;
/** An immutable map from Floats to Longs. */
export type ImmutableFloatLongMap = ImmutablePrimitiveMap<'float', 'long'>;
/** Any map from Floats to Floats. */
export type FloatFloatMap = PrimitiveMap<'float', 'float'>;
/** A mutable map from Floats to Floats. */
export type MutableFloatFloatMap = MutablePrimitiveMap<'float', 'float'>;
/** An immutable map from Floats to Floats. */
export type ImmutableFloatFloatMap = ImmutablePrimitiveMap<'float', 'float'>;
/** Any map from Floats to Doubles. */
export type FloatDoubleMap = PrimitiveMap<'float', 'double'>;
/** A mutable map from Floats to Doubles. */
export type MutableFloatDoubleMap = MutablePrimitiveMap<'float', 'double'>;
/** An immutable map from Floats to Doubles. */
export type ImmutableFloatDoubleMap = ImmutablePrimitiveMap<'float', 'double'>;

/** Any map from Doubles to Booleans. */
export type DoubleBooleanMap = PrimitiveMap<'double', 'boolean'>;
/** A mutable map from Doubles to Booleans. */
export type MutableDoubleBooleanMap = MutablePrimitiveMap<'double', 'boolean'>;
/** An immutable map from Doubles to Booleans. */
export type ImmutableDoubleBooleanMap = ImmutablePrimitiveMap<'double', 'boolean'>;
/** Any map from Doubles to Bytes. */
export type DoubleByteMap = PrimitiveMap<'double', 'byte'>;
/** A mutable map from Doubles to Bytes. */
export type MutableDoubleByteMap = MutablePrimitiveMap<'double', 'byte'>;
/** An immutable map from Doubles to Bytes. */
export type ImmutableDoubleByteMap = ImmutablePrimitiveMap<'double', 'byte'>;
/** Any map from Doubles to Chars. */
export type DoubleCharMap = PrimitiveMap<'double', 'char'>;
/** A mutable map from Doubles to Chars. */
export type MutableDoubleCharMap = MutablePrimitiveMap<'double', 'char'>;
/** An immutable map from Doubles to Chars. */
export type ImmutableDoubleCharMap = ImmutablePrimitiveMap<'double', 'char'>;
/** Any map from Doubles to Shorts. */
export type DoubleShortMap = PrimitiveMap<'double', 'short'>;
/** A mutable map from Doubles to Shorts. */
export type MutableDoubleShortMap = MutablePrimitiveMap<'double', 'short'>;
/** An immutable map from Doubles to Shorts. */
export type ImmutableDoubleShortMap = ImmutablePrimitiveMap<'double', 'short'>;
/** Any map from Doubles to Ints. */
export type DoubleIntMap = PrimitiveMap<'double', 'int'>;
/** A mutable map from Doubles to Ints. */
export type MutableDoubleIntMap = MutablePrimitiveMap<'double', 'int'>;
/** An immutable map from Doubles to Ints. */
export type ImmutableDoubleIntMap = ImmutablePrimitiveMap<'double', 'int'>;
/** Any map from Doubles to Longs. */
export type DoubleLongMap = PrimitiveMap<'double', 'long'>;
/** A mutable map from Doubles to Longs. */
export type MutableDoubleLongMap = MutablePrimitiveMap<'double', 'long'>;
/** An immutable map from Doubles to Longs. */
export type ImmutableDoubleLongMap = ImmutablePrimitiveMap<'double', 'long'>;
/** Any map from Doubles to Floats. */
export type DoubleFloatMap = PrimitiveMap<'double', 'float'>;
/** A mutable map from Doubles to Floats. */
export type MutableDoubleFloatMap = MutablePrimitiveMap<'double', 'float'>;
/** An immutable map from Doubles to Floats. */
export type ImmutableDoubleFloatMap = ImmutablePrimitiveMap<'double', 'float'>;
/** Any map from Doubles to Doubles. */
export type DoubleDoubleMap = PrimitiveMap<'double', 'double'>;
/** A mutable map from Doubles to Doubles. */
export type MutableDoubleDoubleMap = MutablePrimitiveMap<'double', 'double'>;
/** An immutable map from Doubles to Doubles. */
export type ImmutableDoubleDoubleMap = ImmutablePrimitiveMap<'double', 'double'>;
