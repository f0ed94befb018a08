import { LEAST_FOR_RADIX, radixSort } from '../../ordering/radix-sort.js';
import { copyCells } from './cells.js';
import type { Cells, ElementType } from './element-types.js';

/** Narrower integers are widened first, so that the radix sort sees one class of array. */
function sortIntegers(cells: Cells): void {
  const widened = new Int32Array(cells.length);
  copyCells(cells, widened);
  copyCells(radixSort(widened), cells);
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
  else sortIntegers(cells);
  return cells;
}
