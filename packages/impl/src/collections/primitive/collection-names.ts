import type * as api from '@rich-collections/api';
import { BOOLEAN, BYTE, CHAR, DOUBLE, FLOAT, INT, LONG, SHORT } from '../../storage/typed/element-types.js';
import {
  bagClass,
  bagFactories,
  listClass,
  listFactories,
  setClass,
  setFactories,
  stackClass,
  stackFactories,
} from './collection-factories.js';

/** Makes lists of Booleans. */
export const BooleanLists = /* @__PURE__ */ listFactories(BOOLEAN);
/** The mutable list of Booleans. */
export const BooleanArrayList = /* @__PURE__ */ listClass(BOOLEAN);
export type BooleanArrayList = api.MutableBooleanList;

/** Makes lists of Bytes. */
export const ByteLists = /* @__PURE__ */ listFactories(BYTE);
/** The mutable list of Bytes. */
export const ByteArrayList = /* @__PURE__ */ listClass(BYTE);
export type ByteArrayList = api.MutableByteList;

/** Makes lists of Chars. */
export const CharLists = /* @__PURE__ */ listFactories(CHAR);
/** The mutable list of Chars. */
export const CharArrayList = /* @__PURE__ */ listClass(CHAR);
export type CharArrayList = api.MutableCharList;

/** Makes lists of Shorts. */
export const ShortLists = /* @__PURE__ */ listFactories(SHORT);
/** The mutable list of Shorts. */
export const ShortArrayList = /* @__PURE__ */ listClass(SHORT);
export type ShortArrayList = api.MutableShortList;

/** Makes lists of Ints. */
export const IntLists = /* @__PURE__ */ listFactories(INT);
/** The mutable list of Ints. */
export const IntArrayList = /* @__PURE__ */ listClass(INT);
export type IntArrayList = api.MutableIntList;

/** Makes lists of Longs. */
export const LongLists = /* @__PURE__ */ listFactories(LONG);
/** The mutable list of Longs. */
export const LongArrayList = /* @__PURE__ */ listClass(LONG);
export type LongArrayList = api.MutableLongList;

/** Makes lists of Floats. */
export const FloatLists = /* @__PURE__ */ listFactories(FLOAT);
/** The mutable list of Floats. */
export const FloatArrayList = /* @__PURE__ */ listClass(FLOAT);
export type FloatArrayList = api.MutableFloatList;

/** Makes lists of Doubles. */
export const DoubleLists = /* @__PURE__ */ listFactories(DOUBLE);
/** The mutable list of Doubles. */
export const DoubleArrayList = /* @__PURE__ */ listClass(DOUBLE);
export type DoubleArrayList = api.MutableDoubleList;

/** Makes sets of Booleans. */
export const BooleanSets = /* @__PURE__ */ setFactories(BOOLEAN);
/** The mutable set of Booleans. */
export const BooleanHashSet = /* @__PURE__ */ setClass(BOOLEAN);
export type BooleanHashSet = api.MutableBooleanSet;

/** Makes sets of Bytes. */
export const ByteSets = /* @__PURE__ */ setFactories(BYTE);
/** The mutable set of Bytes. */
export const ByteHashSet = /* @__PURE__ */ setClass(BYTE);
export type ByteHashSet = api.MutableByteSet;

/** Makes sets of Chars. */
export const CharSets = /* @__PURE__ */ setFactories(CHAR);
/** The mutable set of Chars. */
export const CharHashSet = /* @__PURE__ */ setClass(CHAR);
export type CharHashSet = api.MutableCharSet;

/** Makes sets of Shorts. */
export const ShortSets = /* @__PURE__ */ setFactories(SHORT);
/** The mutable set of Shorts. */
export const ShortHashSet = /* @__PURE__ */ setClass(SHORT);
export type ShortHashSet = api.MutableShortSet;

/** Makes sets of Ints. */
export const IntSets = /* @__PURE__ */ setFactories(INT);
/** The mutable set of Ints. */
export const IntHashSet = /* @__PURE__ */ setClass(INT);
export type IntHashSet = api.MutableIntSet;

/** Makes sets of Longs. */
export const LongSets = /* @__PURE__ */ setFactories(LONG);
/** The mutable set of Longs. */
export const LongHashSet = /* @__PURE__ */ setClass(LONG);
export type LongHashSet = api.MutableLongSet;

/** Makes sets of Floats. */
export const FloatSets = /* @__PURE__ */ setFactories(FLOAT);
/** The mutable set of Floats. */
export const FloatHashSet = /* @__PURE__ */ setClass(FLOAT);
export type FloatHashSet = api.MutableFloatSet;

/** Makes sets of Doubles. */
export const DoubleSets = /* @__PURE__ */ setFactories(DOUBLE);
/** The mutable set of Doubles. */
export const DoubleHashSet = /* @__PURE__ */ setClass(DOUBLE);
export type DoubleHashSet = api.MutableDoubleSet;

/** Makes bags of Booleans. */
export const BooleanBags = /* @__PURE__ */ bagFactories(BOOLEAN);
/** The mutable bag of Booleans. */
export const BooleanHashBag = /* @__PURE__ */ bagClass(BOOLEAN);
export type BooleanHashBag = api.MutableBooleanBag;

/** Makes bags of Bytes. */
export const ByteBags = /* @__PURE__ */ bagFactories(BYTE);
/** The mutable bag of Bytes. */
export const ByteHashBag = /* @__PURE__ */ bagClass(BYTE);
export type ByteHashBag = api.MutableByteBag;

/** Makes bags of Chars. */
export const CharBags = /* @__PURE__ */ bagFactories(CHAR);
/** The mutable bag of Chars. */
export const CharHashBag = /* @__PURE__ */ bagClass(CHAR);
export type CharHashBag = api.MutableCharBag;

/** Makes bags of Shorts. */
export const ShortBags = /* @__PURE__ */ bagFactories(SHORT);
/** The mutable bag of Shorts. */
export const ShortHashBag = /* @__PURE__ */ bagClass(SHORT);
export type ShortHashBag = api.MutableShortBag;

/** Makes bags of Ints. */
export const IntBags = /* @__PURE__ */ bagFactories(INT);
/** The mutable bag of Ints. */
export const IntHashBag = /* @__PURE__ */ bagClass(INT);
export type IntHashBag = api.MutableIntBag;

/** Makes bags of Longs. */
export const LongBags = /* @__PURE__ */ bagFactories(LONG);
/** The mutable bag of Longs. */
export const LongHashBag = /* @__PURE__ */ bagClass(LONG);
export type LongHashBag = api.MutableLongBag;

/** Makes bags of Floats. */
export const FloatBags = /* @__PURE__ */ bagFactories(FLOAT);
/** The mutable bag of Floats. */
export const FloatHashBag = /* @__PURE__ */ bagClass(FLOAT);
export type FloatHashBag = api.MutableFloatBag;

/** Makes bags of Doubles. */
export const DoubleBags = /* @__PURE__ */ bagFactories(DOUBLE);
/** The mutable bag of Doubles. */
export const DoubleHashBag = /* @__PURE__ */ bagClass(DOUBLE);
export type DoubleHashBag = api.MutableDoubleBag;

/** Makes stacks of Booleans. */
export const BooleanStacks = /* @__PURE__ */ stackFactories(BOOLEAN);
/** The mutable stack of Booleans. */
export const BooleanArrayStack = /* @__PURE__ */ stackClass(BOOLEAN);
export type BooleanArrayStack = api.MutableBooleanStack;

/** Makes stacks of Bytes. */
export const ByteStacks = /* @__PURE__ */ stackFactories(BYTE);
/** The mutable stack of Bytes. */
export const ByteArrayStack = /* @__PURE__ */ stackClass(BYTE);
export type ByteArrayStack = api.MutableByteStack;

/** Makes stacks of Chars. */
export const CharStacks = /* @__PURE__ */ stackFactories(CHAR);
/** The mutable stack of Chars. */
export const CharArrayStack = /* @__PURE__ */ stackClass(CHAR);
export type CharArrayStack = api.MutableCharStack;

/** Makes stacks of Shorts. */
export const ShortStacks = /* @__PURE__ */ stackFactories(SHORT);
/** The mutable stack of Shorts. */
export const ShortArrayStack = /* @__PURE__ */ stackClass(SHORT);
export type ShortArrayStack = api.MutableShortStack;

/** Makes stacks of Ints. */
export const IntStacks = /* @__PURE__ */ stackFactories(INT);
/** The mutable stack of Ints. */
export const IntArrayStack = /* @__PURE__ */ stackClass(INT);
export type IntArrayStack = api.MutableIntStack;

/** Makes stacks of Longs. */
export const LongStacks = /* @__PURE__ */ stackFactories(LONG);
/** The mutable stack of Longs. */
export const LongArrayStack = /* @__PURE__ */ stackClass(LONG);
export type LongArrayStack = api.MutableLongStack;

/** Makes stacks of Floats. */
export const FloatStacks = /* @__PURE__ */ stackFactories(FLOAT);
/** The mutable stack of Floats. */
export const FloatArrayStack = /* @__PURE__ */ stackClass(FLOAT);
export type FloatArrayStack = api.MutableFloatStack;

/** Makes stacks of Doubles. */
export const DoubleStacks = /* @__PURE__ */ stackFactories(DOUBLE);
/** The mutable stack of Doubles. */
export const DoubleArrayStack = /* @__PURE__ */ stackClass(DOUBLE);
export type DoubleArrayStack = api.MutableDoubleStack;
