import { addExactly, CompensatedSum } from '../../arithmetic/sums.js';
import { isSmallInteger, type Cells, type ElementType } from './element-types.js';
import type { TypedStore } from './typed-store.js';

/** Up to this many Ints add up to a safe integer: each is at most 2³¹ in magnitude, and 2²¹ × 2³¹ is below 2⁵³. */
export const EXACT_INTS = 2 ** 21;

/** The engine sees one class of array here. Two sums add in parallel. */
function sumOfInts(cells: Int32Array): number {
  let even = 0;
  let odd = cells.length % 2 === 0 ? 0 : cells[0];
  for (let i = cells.length % 2; i < cells.length; i += 2) {
    even += cells[i];
    odd += cells[i + 1];
  }
  return even + odd;
}

function sumOfLongs(cells: BigInt64Array): bigint {
  let sum = 0n;
  for (let i = 0; i < cells.length; i++) sum += cells[i];
  return sum;
}

/** It is exact for Bytes and Shorts, whose total is always a safe integer. */
function sumOfOthers(cells: ArrayLike<number>): number {
  const sum = new CompensatedSum();
  for (let i = 0; i < cells.length; i++) sum.add(cells[i]);
  return sum.value;
}

/** The sum of cells of a numeric type. The casts hold because the name says which class of array they are. */
function sumOfCells({ name }: ElementType, cells: Cells): number | bigint {
  if (name === 'long') return sumOfLongs(cells as BigInt64Array);
  if (name !== 'int') return sumOfOthers(cells as ArrayLike<number>);
  if (cells.length <= EXACT_INTS) return sumOfInts(cells as Int32Array);
  let sum = 0;
  for (let from = 0; from < cells.length; from += EXACT_INTS) {
    sum = addExactly(sum, sumOfInts(cells.subarray(from, from + EXACT_INTS) as Int32Array));
  }
  return sum;
}

/** The sum of a store of a numeric type. */
export function sumOfStore(store: TypedStore<unknown>): number | bigint {
  const { type, cells } = store;
  if (cells !== undefined || !isSmallInteger(type)) return sumOfCells(type, cells ?? store.toCells());
  const listed = store.directArray!;
  let sum = 0;
  for (let i = 0; i < listed.length; i++) sum += listed[i] as number; // A small integer is a number.
  return sum;
}
