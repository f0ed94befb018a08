import { addExactly, CompensatedSum } from '../../support/sums.js';
import { Code, type Cells, type ElementType } from './element-types.js';

/** So many Ints always add up to a safe integer. */
export const EXACT_INTS = 2 ** 21;

/** Kept apart from `sumOfNarrow`, so that the engine sees one class of array here. Four sums add in parallel. */
function sumOfInts(cells: Int32Array, from: number, to: number): number {
  let [a, b, c, d] = [0, 0, 0, 0];
  let i = from;
  for (; i + 3 < to; i += 4) {
    a += cells[i];
    b += cells[i + 1];
    c += cells[i + 2];
    d += cells[i + 3];
  }
  for (; i < to; i++) a += cells[i];
  return a + b + c + d;
}

function sumOfNarrow(cells: Int8Array | Int16Array): number {
  let sum = 0;
  for (let i = 0; i < cells.length; i++) sum += cells[i];
  return sum;
}

function sumOfLongs(cells: BigInt64Array): bigint {
  let sum = 0n;
  for (let i = 0; i < cells.length; i++) sum += cells[i];
  return sum;
}

function sumOfFractions(cells: Float32Array | Float64Array): number {
  const sum = new CompensatedSum();
  for (let i = 0; i < cells.length; i++) sum.add(cells[i]);
  return sum.value;
}

/** The sum of cells of a numeric type. The casts hold because the code says which class of array they are. */
export function sumOfCells({ code }: ElementType, cells: Cells): number | bigint {
  if (code === Code.Long) return sumOfLongs(cells as BigInt64Array);
  if (code === Code.Byte || code === Code.Short) return sumOfNarrow(cells as Int8Array | Int16Array);
  if (code !== Code.Int) return sumOfFractions(cells as Float32Array | Float64Array);
  let sum = 0;
  for (let from = 0; from < cells.length; from += EXACT_INTS) {
    sum = addExactly(sum, sumOfInts(cells as Int32Array, from, Math.min(from + EXACT_INTS, cells.length)));
  }
  return sum;
}
