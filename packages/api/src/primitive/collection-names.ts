import type { ImmutablePrimitiveBag, MutablePrimitiveBag, PrimitiveBag } from './bag.js';
import type { ImmutablePrimitiveList, MutablePrimitiveList, PrimitiveList } from './list.js';
import type { ImmutablePrimitiveSet, MutablePrimitiveSet, PrimitiveSet } from './set.js';
import type { ImmutablePrimitiveStack, MutablePrimitiveStack, PrimitiveStack } from './stack.js';

/** Any list of Booleans. */
export type BooleanList = PrimitiveList<'boolean'>;
/** A mutable list of Booleans. */
export type MutableBooleanList = MutablePrimitiveList<'boolean'>;
/** An immutable list of Booleans. */
export type ImmutableBooleanList = ImmutablePrimitiveList<'boolean'>;
/** Any list of Bytes. */
export type ByteList = PrimitiveList<'byte'>;
/** A mutable list of Bytes. */
export type MutableByteList = MutablePrimitiveList<'byte'>;
/** An immutable list of Bytes. */
export type ImmutableByteList = ImmutablePrimitiveList<'byte'>;
/** Any list of Chars. */
export type CharList = PrimitiveList<'char'>;
/** A mutable list of Chars. */
export type MutableCharList = MutablePrimitiveList<'char'>;
/** An immutable list of Chars. */
export type ImmutableCharList = ImmutablePrimitiveList<'char'>;
/** Any list of Shorts. */
export type ShortList = PrimitiveList<'short'>;
/** A mutable list of Shorts. */
export type MutableShortList = MutablePrimitiveList<'short'>;
/** An immutable list of Shorts. */
export type ImmutableShortList = ImmutablePrimitiveList<'short'>;
/** Any list of Ints. */
export type IntList = PrimitiveList<'int'>;
/** A mutable list of Ints. */
export type MutableIntList = MutablePrimitiveList<'int'>;
/** An immutable list of Ints. */
export type ImmutableIntList = ImmutablePrimitiveList<'int'>;
/** Any list of Longs. */
export type LongList = PrimitiveList<'long'>;
/** A mutable list of Longs. */
export type MutableLongList = MutablePrimitiveList<'long'>;
/** An immutable list of Longs. */
export type ImmutableLongList = ImmutablePrimitiveList<'long'>;
/** Any list of Floats. */
export type FloatList = PrimitiveList<'float'>;
/** A mutable list of Floats. */
export type MutableFloatList = MutablePrimitiveList<'float'>;
/** An immutable list of Floats. */
export type ImmutableFloatList = ImmutablePrimitiveList<'float'>;
/** Any list of Doubles. */
export type DoubleList = PrimitiveList<'double'>;
/** A mutable list of Doubles. */
export type MutableDoubleList = MutablePrimitiveList<'double'>;
/** An immutable list of Doubles. */
export type ImmutableDoubleList = ImmutablePrimitiveList<'double'>;

/** Any set of Booleans. */
export type BooleanSet = PrimitiveSet<'boolean'>;
/** A mutable set of Booleans. */
export type MutableBooleanSet = MutablePrimitiveSet<'boolean'>;
/** An immutable set of Booleans. */
export type ImmutableBooleanSet = ImmutablePrimitiveSet<'boolean'>;
/** Any set of Bytes. */
export type ByteSet = PrimitiveSet<'byte'>;
/** A mutable set of Bytes. */
export type MutableByteSet = MutablePrimitiveSet<'byte'>;
/** An immutable set of Bytes. */
export type ImmutableByteSet = ImmutablePrimitiveSet<'byte'>;
/** Any set of Chars. */
export type CharSet = PrimitiveSet<'char'>;
/** A mutable set of Chars. */
export type MutableCharSet = MutablePrimitiveSet<'char'>;
/** An immutable set of Chars. */
export type ImmutableCharSet = ImmutablePrimitiveSet<'char'>;
/** Any set of Shorts. */
export type ShortSet = PrimitiveSet<'short'>;
/** A mutable set of Shorts. */
export type MutableShortSet = MutablePrimitiveSet<'short'>;
/** An immutable set of Shorts. */
export type ImmutableShortSet = ImmutablePrimitiveSet<'short'>;
/** Any set of Ints. */
export type IntSet = PrimitiveSet<'int'>;
/** A mutable set of Ints. */
export type MutableIntSet = MutablePrimitiveSet<'int'>;
/** An immutable set of Ints. */
export type ImmutableIntSet = ImmutablePrimitiveSet<'int'>;
/** Any set of Longs. */
export type LongSet = PrimitiveSet<'long'>;
/** A mutable set of Longs. */
export type MutableLongSet = MutablePrimitiveSet<'long'>;
/** An immutable set of Longs. */
export type ImmutableLongSet = ImmutablePrimitiveSet<'long'>;
/** Any set of Floats. */
export type FloatSet = PrimitiveSet<'float'>;
/** A mutable set of Floats. */
export type MutableFloatSet = MutablePrimitiveSet<'float'>;
/** An immutable set of Floats. */
export type ImmutableFloatSet = ImmutablePrimitiveSet<'float'>;
/** Any set of Doubles. */
export type DoubleSet = PrimitiveSet<'double'>;
/** A mutable set of Doubles. */
export type MutableDoubleSet = MutablePrimitiveSet<'double'>;
/** An immutable set of Doubles. */
export type ImmutableDoubleSet = ImmutablePrimitiveSet<'double'>;

/** Any bag of Booleans. */
export type BooleanBag = PrimitiveBag<'boolean'>;
/** A mutable bag of Booleans. */
export type MutableBooleanBag = MutablePrimitiveBag<'boolean'>;
/** An immutable bag of Booleans. */
export type ImmutableBooleanBag = ImmutablePrimitiveBag<'boolean'>;
/** Any bag of Bytes. */
export type ByteBag = PrimitiveBag<'byte'>;
/** A mutable bag of Bytes. */
export type MutableByteBag = MutablePrimitiveBag<'byte'>;
/** An immutable bag of Bytes. */
export type ImmutableByteBag = ImmutablePrimitiveBag<'byte'>;
/** Any bag of Chars. */
export type CharBag = PrimitiveBag<'char'>;
/** A mutable bag of Chars. */
export type MutableCharBag = MutablePrimitiveBag<'char'>;
/** An immutable bag of Chars. */
export type ImmutableCharBag = ImmutablePrimitiveBag<'char'>;
/** Any bag of Shorts. */
export type ShortBag = PrimitiveBag<'short'>;
/** A mutable bag of Shorts. */
export type MutableShortBag = MutablePrimitiveBag<'short'>;
/** An immutable bag of Shorts. */
export type ImmutableShortBag = ImmutablePrimitiveBag<'short'>;
/** Any bag of Ints. */
export type IntBag = PrimitiveBag<'int'>;
/** A mutable bag of Ints. */
export type MutableIntBag = MutablePrimitiveBag<'int'>;
/** An immutable bag of Ints. */
export type ImmutableIntBag = ImmutablePrimitiveBag<'int'>;
/** Any bag of Longs. */
export type LongBag = PrimitiveBag<'long'>;
/** A mutable bag of Longs. */
export type MutableLongBag = MutablePrimitiveBag<'long'>;
/** An immutable bag of Longs. */
export type ImmutableLongBag = ImmutablePrimitiveBag<'long'>;
/** Any bag of Floats. */
export type FloatBag = PrimitiveBag<'float'>;
/** A mutable bag of Floats. */
export type MutableFloatBag = MutablePrimitiveBag<'float'>;
/** An immutable bag of Floats. */
export type ImmutableFloatBag = ImmutablePrimitiveBag<'float'>;
/** Any bag of Doubles. */
export type DoubleBag = PrimitiveBag<'double'>;
/** A mutable bag of Doubles. */
export type MutableDoubleBag = MutablePrimitiveBag<'double'>;
/** An immutable bag of Doubles. */
export type ImmutableDoubleBag = ImmutablePrimitiveBag<'double'>;

/** Any stack of Booleans. */
export type BooleanStack = PrimitiveStack<'boolean'>;
/** A mutable stack of Booleans. */
export type MutableBooleanStack = MutablePrimitiveStack<'boolean'>;
/** An immutable stack of Booleans. */
export type ImmutableBooleanStack = ImmutablePrimitiveStack<'boolean'>;
/** Any stack of Bytes. */
export type ByteStack = PrimitiveStack<'byte'>;
/** A mutable stack of Bytes. */
export type MutableByteStack = MutablePrimitiveStack<'byte'>;
/** An immutable stack of Bytes. */
export type ImmutableByteStack = ImmutablePrimitiveStack<'byte'>;
/** Any stack of Chars. */
export type CharStack = PrimitiveStack<'char'>;
/** A mutable stack of Chars. */
export type MutableCharStack = MutablePrimitiveStack<'char'>;
/** An immutable stack of Chars. */
export type ImmutableCharStack = ImmutablePrimitiveStack<'char'>;
/** Any stack of Shorts. */
export type ShortStack = PrimitiveStack<'short'>;
/** A mutable stack of Shorts. */
export type MutableShortStack = MutablePrimitiveStack<'short'>;
/** An immutable stack of Shorts. */
export type ImmutableShortStack = ImmutablePrimitiveStack<'short'>;
/** Any stack of Ints. */
export type IntStack = PrimitiveStack<'int'>;
/** A mutable stack of Ints. */
export type MutableIntStack = MutablePrimitiveStack<'int'>;
/** An immutable stack of Ints. */
export type ImmutableIntStack = ImmutablePrimitiveStack<'int'>;
/** Any stack of Longs. */
export type LongStack = PrimitiveStack<'long'>;
/** A mutable stack of Longs. */
export type MutableLongStack = MutablePrimitiveStack<'long'>;
/** An immutable stack of Longs. */
export type ImmutableLongStack = ImmutablePrimitiveStack<'long'>;
/** Any stack of Floats. */
export type FloatStack = PrimitiveStack<'float'>;
/** A mutable stack of Floats. */
export type MutableFloatStack = MutablePrimitiveStack<'float'>;
/** An immutable stack of Floats. */
export type ImmutableFloatStack = ImmutablePrimitiveStack<'float'>;
/** Any stack of Doubles. */
export type DoubleStack = PrimitiveStack<'double'>;
/** A mutable stack of Doubles. */
export type MutableDoubleStack = MutablePrimitiveStack<'double'>;
/** An immutable stack of Doubles. */
export type ImmutableDoubleStack = ImmutablePrimitiveStack<'double'>;
