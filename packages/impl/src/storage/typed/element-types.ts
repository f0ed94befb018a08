import type { MapValueType, PrimitiveArrays, PrimitiveType } from '@rich-collections/api';

/** A typed array that holds encoded elements. */
export type Cells = PrimitiveArrays[PrimitiveType];

/** What the kernels switch on. The small integer types lie between `Byte` and `Int`; `Byte` on are numeric. */
export const enum Code {
  Object,
  Boolean,
  Char,
  Byte,
  Short,
  Int,
  Long,
  Float,
  Double,
}

/** A type of keys or values: all that differs between two primitive collections of one structure. */
export interface ValueType<Name extends MapValueType = MapValueType> {
  readonly code: Code;
  readonly name: Name;
  /** The name as it stands in class names. */
  readonly title: string;
}

/** One of the eight primitive types. */
export interface ElementType<Name extends PrimitiveType = PrimitiveType> extends ValueType<Name> {
  /** The class of typed array that holds it. */
  readonly array: { new (length: number): Cells };
  /** What fits, for error messages. */
  readonly allowed: string;
}

export const OBJECT: ValueType<'object'> = { code: Code.Object, name: 'object', title: 'Object' };

export const BOOLEAN: ElementType<'boolean'> = {
  code: Code.Boolean,
  name: 'boolean',
  title: 'Boolean',
  array: Uint8Array,
  allowed: 'a Boolean (true or false)',
};

export const CHAR: ElementType<'char'> = {
  code: Code.Char,
  name: 'char',
  title: 'Char',
  array: Uint16Array,
  allowed: 'a Char (a string of one UTF-16 unit)',
};

export const BYTE: ElementType<'byte'> = {
  code: Code.Byte,
  name: 'byte',
  title: 'Byte',
  array: Int8Array,
  allowed: 'a Byte (an integer from -128 to 127)',
};

export const SHORT: ElementType<'short'> = {
  code: Code.Short,
  name: 'short',
  title: 'Short',
  array: Int16Array,
  allowed: 'a Short (an integer from -32768 to 32767)',
};

export const INT: ElementType<'int'> = {
  code: Code.Int,
  name: 'int',
  title: 'Int',
  array: Int32Array,
  allowed: 'an Int (an integer from -2147483648 to 2147483647)',
};

export const LONG: ElementType<'long'> = {
  code: Code.Long,
  name: 'long',
  title: 'Long',
  array: BigInt64Array,
  allowed: 'a Long (a bigint from -9223372036854775808n to 9223372036854775807n)',
};

export const FLOAT: ElementType<'float'> = {
  code: Code.Float,
  name: 'float',
  title: 'Float',
  array: Float32Array,
  allowed: 'a Float (a number within ±3.4028235e38, an infinity or NaN)',
};

export const DOUBLE: ElementType<'double'> = {
  code: Code.Double,
  name: 'double',
  title: 'Double',
  array: Float64Array,
  allowed: 'a Double (any number)',
};

export function isPrimitive(type: ValueType): type is ElementType {
  return type.code !== Code.Object;
}

export function isNumeric(type: ValueType): type is ElementType {
  return type.code >= Code.Byte;
}

/** Whether the type is Byte, Short or Int. */
export function isSmallInteger({ code }: ValueType): boolean {
  return code >= Code.Byte && code <= Code.Int;
}
