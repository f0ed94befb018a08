import type { MapValueType, PrimitiveArrays, PrimitiveType } from '@rich-collections/api';

/** A typed array that holds encoded elements. */
export type Cells = PrimitiveArrays[PrimitiveType];

/** A type of keys or values: all that differs between two primitive collections of one structure. */
export interface ValueType<Name extends MapValueType = MapValueType> {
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

export const OBJECT: ValueType<'object'> = { name: 'object', title: 'Object' };

export const BOOLEAN: ElementType<'boolean'> = {
  name: 'boolean',
  title: 'Boolean',
  array: Uint8Array,
  allowed: 'a Boolean (true or false)',
};

export const CHAR: ElementType<'char'> = {
  name: 'char',
  title: 'Char',
  array: Uint16Array,
  allowed: 'a Char (a string of one UTF-16 unit)',
};

export const BYTE: ElementType<'byte'> = {
  name: 'byte',
  title: 'Byte',
  array: Int8Array,
  allowed: 'a Byte (an integer from -128 to 127)',
};

export const SHORT: ElementType<'short'> = {
  name: 'short',
  title: 'Short',
  array: Int16Array,
  allowed: 'a Short (an integer from -32768 to 32767)',
};

export const INT: ElementType<'int'> = {
  name: 'int',
  title: 'Int',
  array: Int32Array,
  allowed: 'an Int (an integer from -2147483648 to 2147483647)',
};

export const LONG: ElementType<'long'> = {
  name: 'long',
  title: 'Long',
  array: BigInt64Array,
  allowed: 'a Long (a bigint from -9223372036854775808n to 9223372036854775807n)',
};

export const FLOAT: ElementType<'float'> = {
  name: 'float',
  title: 'Float',
  array: Float32Array,
  allowed: 'a Float (a number within ±3.4028235e38, an infinity or NaN)',
};

export const DOUBLE: ElementType<'double'> = {
  name: 'double',
  title: 'Double',
  array: Float64Array,
  allowed: 'a Double (any number)',
};

export function isPrimitive(type: ValueType): type is ElementType {
  return type !== OBJECT;
}

export function isNumeric(type: ValueType): type is ElementType {
  return type !== OBJECT && type !== BOOLEAN && type !== CHAR;
}

export function isSmallInteger(type: ValueType): boolean {
  return type === INT || type === SHORT || type === BYTE;
}
