import type { Function1 } from '@rich-collections/api';
import { mapArray } from '../../support/arrays.js';
import { append, checkFits } from '../../support/limits.js';
import { compareNaturally } from '../../support/order.js';
import type { Segment } from '../../support/segments.js';
import { sort } from '../../support/sorting.js';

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
export class Ranking<T> {
  private candidates: Candidate<T>[] = [];
  /** The worst that the last sort kept, if that kept `limit`. A new element has to beat it. */
  private cutoff: Candidate<T> | undefined = undefined;

  /** `limit` may be Infinity. */
  constructor(
    private readonly limit: number,
    private readonly direction: 1 | -1,
  ) {}

  offer(element: T, key: unknown, occurrences: number = 1): void {
    const { cutoff, limit } = this;
    if (cutoff !== undefined && compareNaturally(key, cutoff.key) * this.direction <= 0) return;
    const candidate = { element, key };
    const copies = Math.min(occurrences, limit);
    checkFits(copies);
    for (let i = 0; i < copies; i++) append(this.candidates, candidate);
    if (this.candidates.length >= 2 * limit + FEWEST_SPARE) this.keepBest();
  }

  /** The elements, best first. */
  finish(): T[] {
    this.keepBest();
    return mapArray(this.candidates, ({ element }) => element);
  }

  private keepBest(): void {
    const { direction, limit } = this;
    this.candidates = sort(this.candidates, (a, b) => compareNaturally(b.key, a.key) * direction).slice(0, limit);
    this.cutoff = this.candidates[limit - 1];
  }
}

/** The loop that offers each run to `ranking`. support/segments.ts explains its form. */
export function rankEach<T>(segment: Segment<T>, keyFn: Function1<T, unknown>, ranking: Ranking<T>): boolean {
  const { elements, counts, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const each = elements[i];
    ranking.offer(each, keyFn(each), counts === undefined ? 1 : counts[i]);
  }
  return false;
}
