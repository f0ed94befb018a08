import { copyCells } from './cells.js';
import type { Cells, ElementType } from './element-types.js';

/** Below this, clearing the tables of a radix sort costs more than comparing. */
const LEAST_FOR_RADIX = 512;
const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;

/** Moves `from` to `to` in the stable order of one digit. Flipping the sign bit puts negative numbers first. */
function sortByDigit(from: Int32Array, to: Int32Array, shift: number): void {
  const starts = new Int32Array(DIGITS + 1);
  for (let i = 0; i < from.length; i++) starts[(((from[i] ^ (1 << 31)) >>> shift) & (DIGITS - 1)) + 1]++;
  for (let digit = 1; digit < DIGITS; digit++) starts[digit] += starts[digit - 1];
  for (let i = 0; i < from.length; i++) to[starts[((from[i] ^ (1 << 31)) >>> shift) & (DIGITS - 1)]++] = from[i];
}

/** Narrower integers are widened first, so that the loops see one class of array. */
function radixSort(cells: Cells): void {
  const [one, other] = [new Int32Array(cells.length), new Int32Array(cells.length)];
  copyCells(cells, one);
  sortByDigit(one, other, 0);
  sortByDigit(other, one, DIGIT_BITS);
  sortByDigit(one, other, 2 * DIGIT_BITS);
  copyCells(other, cells);
}

/** The native sort puts -0 before 0. In natural order they tie, so they must stay in the order in which they came. */
function sortFractions(cells: Float32Array | Float64Array): void {
  const zeros = cells.includes(0) ? cells.filter((each) => each === 0) : undefined;
  cells.sort();
  if (zeros !== undefined) cells.set(zeros, cells.indexOf(0));
}

/** Sorts `cells` stably in natural order, and gives them back. */
export function sortCells({ name }: ElementType, cells: Cells): Cells {
  // The name says which class of array they are.
  if (name === 'float' || name === 'double') sortFractions(cells as Float32Array | Float64Array);
  else if (name === 'long' || cells.length < LEAST_FOR_RADIX) cells.sort();
  else radixSort(cells);
  return cells;
}
