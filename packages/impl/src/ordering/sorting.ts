// Stable sorting. The native sort won't do: it moves undefined to the end without asking the comparator.
import type { Comparator, Function1 } from '@rich-collections/api';
import { newArray } from '../support/arrays.js';
import { checkKeyFunction } from '../support/checks.js';
import { checkComparator, checkComparison, compareNaturally, errorForKeys } from './order.js';
import { LEAST_FOR_RADIX, radixSortPositions } from './radix-sort.js';
import { rankColumns, ranksOf } from './ranks.js';

/** A range of up to this many items is sorted by insertion. */
const MOST_INSERTED = 16;

/** Once one side of a merge has supplied this many items in a row, the merge tries to take whole blocks from it. */
const STREAK = 6;

function followsNaturally(a: unknown, b: unknown): boolean {
  return typeof a === 'string' && typeof b === 'string' ? a > b : compareNaturally(a, b) > 0;
}

/**
 * A merge sort in place, which needs about one comparison for each item where the items are nearly in order. Whatever
 * the comparator answers, no item is lost or repeated.
 */
class MergeSort<T> {
  /** The left half of the range that is being merged. */
  private spare: T[] | undefined = undefined;

  /** If there are `keys`, the items are positions in that array, and it is the keys that are compared. */
  constructor(
    private readonly items: T[],
    private readonly comparator: Comparator<never> | undefined,
    private readonly keys: readonly unknown[] | undefined,
  ) {}

  run(): T[] {
    const { items } = this;
    if (items.length > 1) this.sortRange(0, items.length, this.sortLeadingRun());
    return items;
  }

  /** Whether `earlier` belongs strictly after `later`. The casts hold by the constructor's rule. */
  private areSwapped(earlier: T, later: T): boolean {
    const { comparator, keys } = this;
    const a = keys === undefined ? earlier : keys[earlier as number];
    const b = keys === undefined ? later : keys[later as number];
    if (comparator !== undefined) return checkComparison(comparator(a as never, b as never)) > 0;
    return followsNaturally(a, b);
  }

  /** Finds how many items at the start ascend, or descend strictly and can just be reversed. */
  private sortLeadingRun(): number {
    const { items } = this;
    const descends = this.areSwapped(items[0], items[1]);
    let end = 2;
    while (end < items.length && this.areSwapped(items[end - 1], items[end]) === descends) end++;
    for (let low = 0, high = end - 1; descends && low < high; low++, high--) {
      const item = items[low];
      items[low] = items[high];
      items[high] = item;
    }
    return end;
  }

  /** The items before `sortedEnd` are in order already. */
  private sortRange(from: number, to: number, sortedEnd: number): void {
    if (to <= sortedEnd) return;
    if (to - from <= MOST_INSERTED) return this.insertEach(from, Math.max(from + 1, sortedEnd), to);
    const middle = (from + to) >>> 1;
    this.sortRange(from, middle, sortedEnd);
    this.sortRange(middle, to, sortedEnd);
    if (this.areSwapped(this.items[middle - 1], this.items[middle])) this.merge(from, middle, to);
  }

  /** Inserts the items from `next` up to `to` among the sorted ones that start at `from`, by binary search. */
  private insertEach(from: number, next: number, to: number): void {
    const { items } = this;
    // While items stay where they are, the search starts at the end, and so stops after one comparison.
    for (let stayed = next === from + 1; next < to; next++) {
      const item = items[next];
      let low = from;
      let high = next;
      for (let probe = stayed ? high - 1 : (low + high) >> 1; low < high; probe = (low + high) >> 1) {
        if (this.areSwapped(items[probe], item)) high = probe;
        else low = probe + 1;
      }
      for (let i = next; i > low; i--) items[i] = items[i - 1];
      items[low] = item;
      stayed = low === next;
    }
  }

  private merge(from: number, middle: number, to: number): void {
    const { items } = this;
    const spare = (this.spare ??= newArray(items.length >> 1));
    const leftEnd = middle - from;
    for (let i = 0; i < leftEnd; i++) spare[i] = items[from + i];
    let left = 0;
    let right = middle;
    let filled = from;
    // Positive while the right half keeps supplying the items, and negative while the left one does.
    let streak = 0;
    while (left < leftEnd && right < to) {
      const earlier = spare[left];
      const later = items[right];
      if (this.areSwapped(earlier, later)) {
        items[filled++] = later;
        right++;
        streak = streak > 0 ? streak + 1 : 1;
        if (streak < STREAK) continue;
        for (const end = this.gallop(items, right, to, earlier, true); right < end;) items[filled++] = items[right++];
      } else {
        items[filled++] = earlier;
        left++;
        streak = streak < 0 ? streak - 1 : -1;
        if (streak > -STREAK) continue;
        for (const end = this.gallop(spare, left, leftEnd, later, false); left < end;) items[filled++] = spare[left++];
      }
      streak = 0;
    }
    while (left < leftEnd) items[filled++] = spare[left++];
  }

  /** Passes blocks of doubling size that come before `rival`, the other half's next item, and gives where it stopped. */
  private gallop(half: T[], from: number, to: number, rival: T, isRightHalf: boolean): number {
    for (let block = STREAK; from < to; block *= 2) {
      const end = Math.min(from + block, to);
      if (isRightHalf ? !this.areSwapped(rival, half[end - 1]) : this.areSwapped(half[end - 1], rival)) break;
      from = end;
    }
    return from;
  }
}

/** The positions of `keys`, in the stable order of the keys by `comparator` or in natural order. */
export function sortedPositions<K>(keys: readonly K[], comparator: Comparator<K> | undefined): ArrayLike<number> {
  const [columns, areAll] =
    comparator === undefined && keys.length >= LEAST_FOR_RADIX ? rankColumns(keys) : [[], false];
  const ranked = columns.length > 0 ? radixSortPositions(columns) : undefined;
  if (areAll) return ranked!;
  // Where the leading columns are in order already, little more than their ties is left to compare.
  const positions = newArray<number>(keys.length);
  for (let i = 0; i < positions.length; i++) positions[i] = ranked === undefined ? i : ranked[i];
  return new MergeSort(positions, comparator, keys).run();
}

export function elementsAt<T>(elements: readonly T[], positions: ArrayLike<number>): T[] {
  const picked = newArray<T>(positions.length);
  for (let i = 0; i < picked.length; i++) picked[i] = elements[positions[i]];
  return picked;
}

/**
 * Sorts `elements` and gives them back. A comparator that throws leaves them in no useful state, so pass a copy.
 * `byMethod` is the one to recommend if the comparator is a key function.
 */
export function sort<T>(elements: T[], comparator: Comparator<T> | undefined, byMethod?: string): T[] {
  checkComparator(comparator, byMethod);
  const ranks = comparator === undefined && elements.length >= LEAST_FOR_RADIX ? ranksOf(elements) : undefined;
  if (ranks === undefined) return new MergeSort(elements, comparator, undefined).run();
  const sorted = elementsAt(elements, radixSortPositions([ranks]));
  for (let i = 0; i < sorted.length; i++) elements[i] = sorted[i];
  return elements;
}

/** `elements` in a new array, sorted by the natural order of `fn`, which is called once for each. */
export function sortBy<T>(elements: readonly T[], fn: Function1<T, unknown>): T[] {
  checkKeyFunction(fn);
  const keys = newArray<unknown>(elements.length);
  for (let i = 0; i < keys.length; i++) keys[i] = fn(elements[i]);
  try {
    return elementsAt(elements, sortedPositions(keys, undefined));
  } catch (error) {
    throw errorForKeys(error);
  }
}
