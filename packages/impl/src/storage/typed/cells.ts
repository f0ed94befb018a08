/**
 * Moving values in and out of typed arrays.
 *
 * An access that has seen several classes of typed array is many times slower than one that has seen one. So reading
 * and writing repeat the same access for each type: keep those cases apart. Int, the commonest type, is dealt with
 * first, in functions small enough for the engine to inline anywhere.
 */
import type { PrimitiveType } from '@rich-collections/api';
import { fitsFloat, roundedToFloat } from '../../arithmetic/floats.js';
import { newArray } from '../../support/arrays.js';
import { illegal } from '../../support/checks.js';
import { isPrimitive, isSmallInteger, type Cells, type ElementType, type ValueType } from './element-types.js';

/** The most elements in one typed array: 2 GiB of the widest type. */
export const MAX_CELLS = 2 ** 28;

export function isInt(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

function fits(name: PrimitiveType, value: unknown): boolean {
  if (typeof value === 'number') {
    if (name === 'double') return true;
    if (name === 'float') return fitsFloat(value);
    if (name === 'short') return (value << 16) >> 16 === value;
    return name === 'byte' ? (value << 24) >> 24 === value : name === 'int' && isInt(value);
  }
  if (typeof value === 'bigint') return name === 'long' && BigInt.asIntN(64, value) === value;
  if (typeof value === 'string') return name === 'char' && value.length === 1;
  return name === 'boolean' && typeof value === 'boolean';
}

/** Throws unless `type` can hold `value`. */
export function checkValue(type: ValueType, value: unknown): void {
  if (isPrimitive(type) && !fits(type.name, value)) throw illegal(type.allowed, value);
}

/** Reads a cell of any type but Int. */
export function readOther(name: PrimitiveType, cells: Cells, index: number): unknown {
  if (name === 'double') return cells[index];
  if (name === 'boolean') return cells[index] === 1;
  if (name === 'float') return cells[index];
  if (name === 'char') return String.fromCharCode(Number(cells[index]));
  if (name === 'byte') return cells[index];
  return name === 'short' ? Number(cells[index]) : cells[index];
}

/** Throws, and writes nothing, unless `value` fits. */
export function write(type: ElementType, cells: Cells, index: number, value: unknown): void {
  if (type.name === 'int' && isInt(value)) cells[index] = value;
  else writeOther(type, cells, index, value);
}

function writeOther(type: ElementType, cells: Cells, index: number, value: unknown): void {
  checkValue(type, value);
  if (typeof value === 'number') {
    if (type.name === 'double') cells[index] = value;
    else if (type.name === 'float') cells[index] = Math.fround(value);
    else if (type.name === 'byte') cells[index] = value;
    else cells[index] = value | 0;
  } else if (typeof value === 'bigint') cells[index] = value;
  else if (typeof value === 'string') cells[index] = value.charCodeAt(0);
  else cells[index] = value ? 1 : 0;
}

/** `value` as it would be read back: a Float is rounded, and an integer has no -0. What does not fit is left alone. */
export function asStored<T>(type: ValueType, value: T): T;
export function asStored(type: ValueType, value: unknown): unknown {
  if (type.name === 'float') return roundedToFloat(value);
  return value === 0 && isSmallInteger(type) ? 0 : value;
}

/** Like `asStored`, but throws unless `value` fits. */
export function checked<T>(type: ElementType, value: T): T;
export function checked(type: ElementType, value: unknown): unknown {
  if (type.name === 'int' && isInt(value)) return value | 0;
  checkValue(type, value);
  return asStored(type, value);
}

/** Whether `value` is a typed array, of any realm, of the class that `type` is stored in. */
export function isCellsOf(type: ElementType, value: unknown): value is Cells {
  return ArrayBuffer.isView(value) && Symbol.toStringTag in value && value[Symbol.toStringTag] === type.array.name;
}

/** Copies `source` into `target` from `offset` on. Both hold numbers, or both bigints. */
export function copyCells(source: Cells, target: Cells, offset: number = 0): void {
  // The compiler cannot know that the two match.
  (target as Float64Array).set(source as Float64Array, offset);
}

/** `elements` in a new typed array, after checking that each fits. */
export function encode(type: ElementType, elements: ArrayLike<unknown>): Cells {
  const { length } = elements;
  const cells = new type.array(length);
  let i = 0;
  if (type.name === 'int') {
    for (let each; i < length && isInt((each = elements[i])); i++) cells[i] = each;
  }
  for (; i < length; i++) writeOther(type, cells, i, elements[i]);
  return cells;
}

/** The elements in the cells from index `from` up to `to`, in a new array. */
export function decode<T>(type: ElementType, cells: Cells, from: number, to: number): T[];
export function decode({ name }: ElementType, cells: Cells, from: number, to: number): unknown[] {
  const values = newArray(to - from);
  if (name === 'int') for (let i = from; i < to; i++) values[i - from] = cells[i];
  else for (let i = from; i < to; i++) values[i - from] = readOther(name, cells, i);
  return values;
}
