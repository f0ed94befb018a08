/**
 * Moving values in and out of typed arrays.
 *
 * An access that has seen several classes of typed array is many times slower than one that has seen one. So `read`
 * and `write` repeat the same access in a case for each type: keep those cases apart.
 */
import { illegal } from '../../support/checks.js';
import { Code, isPrimitive, isSmallInteger, type Cells, type ElementType, type ValueType } from './element-types.js';

/** The most elements in one typed array: 2 GiB of the widest type. */
export const MAX_CELLS = 2 ** 28;

export function read(code: Code, cells: Cells, index: number): unknown {
  switch (code) {
    case Code.Int:
      return cells[index];
    case Code.Double:
      return cells[index];
    case Code.Boolean:
      return cells[index] === 1;
    case Code.Byte:
      return cells[index];
    case Code.Char:
      return String.fromCharCode(Number(cells[index]));
    case Code.Short:
      return cells[index];
    case Code.Float:
      return cells[index];
    default:
      return cells[index];
  }
}

/** The casts hold because `value` has been checked to fit. */
export function write(code: Code, cells: Cells, index: number, value: unknown): unknown {
  switch (code) {
    case Code.Int:
      return (cells[index] = value as number);
    case Code.Double:
      return (cells[index] = value as number);
    case Code.Boolean:
      return (cells[index] = value ? 1 : 0);
    case Code.Byte:
      return (cells[index] = value as number);
    case Code.Char:
      return (cells[index] = (value as string).charCodeAt(0));
    case Code.Short:
      return (cells[index] = value as number);
    case Code.Float:
      return (cells[index] = value as number);
    default:
      return (cells[index] = value as bigint);
  }
}

export function fits(code: Code, value: unknown): boolean {
  if (typeof value === 'number') {
    if (code === Code.Int) return (value | 0) === value;
    if (code === Code.Short) return (value << 16) >> 16 === value;
    if (code === Code.Byte) return (value << 24) >> 24 === value;
    if (code === Code.Float) return Number.isFinite(Math.fround(value)) || !Number.isFinite(value);
    return code === Code.Double;
  }
  if (typeof value === 'bigint') return code === Code.Long && BigInt.asIntN(64, value) === value;
  if (typeof value === 'string') return code === Code.Char && value.length === 1;
  return code === Code.Boolean && typeof value === 'boolean';
}

/** Gives `value` back if `type` can hold it. */
export function checkValue<T>(type: ValueType, value: T): T {
  if (isPrimitive(type) && !fits(type.code, value)) throw illegal(type.allowed, value);
  return value;
}

/** `value` as it would be read back: a Float is rounded, and an integer has no -0. What does not fit is left alone. */
export function asStored<T>(type: ValueType, value: T): T;
export function asStored(type: ValueType, value: unknown): unknown {
  if (type.code === Code.Float) return fits(type.code, value) ? Math.fround(Number(value)) : value;
  return value === 0 && isSmallInteger(type) ? 0 : value;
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
  const cells = new type.array(elements.length);
  for (let i = 0; i < cells.length; i++) write(type.code, cells, i, checkValue(type, elements[i]));
  return cells;
}
