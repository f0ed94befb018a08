import { compareKeys } from '../ordering/order.js';
import { sort } from '../ordering/sorting.js';
import { mapArray } from '../support/arrays.js';
import { append, checkFits } from '../support/limits.js';
import type { Contest } from '../traversal/reducing.js';

interface Candidate<T> {
  readonly element: T;
  readonly key: unknown;
}

/** With a small limit, this many more candidates are gathered before each sort. */
const FEWEST_SPARE = 8;

/**
 * The `limit` elements with the greatest (`direction` 1) or least (-1) keys among those seen so far. It gathers twice
 * as many, sorts them and keeps the best, so an element costs O(log limit) at worst. The sort is stable and candidates
 * join at the end, so the earlier wins a tie.
 */
export class Ranking<T> implements Contest<T> {
  private candidates: Candidate<T>[] = [];
  /** The worst that the last sort kept, if that kept `limit`. A new element has to beat it. */
  private cutoff: Candidate<T> | undefined = undefined;

  /** `limit` may be Infinity. */
  constructor(
    private readonly limit: number,
    readonly direction: 1 | -1,
  ) {}

  offer(element: T, key: unknown, occurrences: number = 1): number {
    const { limit, direction } = this;
    if (this.cutoff === undefined || compareKeys(key, this.cutoff.key) * direction > 0) {
      const candidate = { element, key };
      const copies = Math.min(occurrences, limit);
      checkFits(copies);
      for (let i = 0; i < copies; i++) append(this.candidates, candidate);
      if (this.candidates.length >= 2 * limit + FEWEST_SPARE) this.keepBest();
    }
    return typeof this.cutoff?.key === 'number' ? this.cutoff.key * direction : NaN;
  }

  /** The elements, best first. */
  finish(): T[] {
    this.keepBest();
    return mapArray(this.candidates, ({ element }) => element);
  }

  private keepBest(): void {
    const { direction, limit } = this;
    this.candidates = sort(this.candidates, (a, b) => compareKeys(b.key, a.key) * direction).slice(0, limit);
    this.cutoff = this.candidates[limit - 1];
  }
}
