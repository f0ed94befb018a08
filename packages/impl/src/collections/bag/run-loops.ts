// The loops that only a bag runs, on segments that have `counts`. support/segments.ts explains their form.
import type { PredicateLike, Procedure, Procedure2 } from '@rich-collections/api';
import type { Tally } from '../../storage/tally/tally.js';
import { accepts } from '../../support/callbacks.js';
import type { Segment } from '../../support/segments.js';

export function callForOccurrences<T>(segment: Segment<T>, procedure: Procedure<T>): boolean {
  const { elements, counts, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version))
    for (let left = counts![i]; left > 0 && segment.version === version; left--) procedure(elements[i]);
  return false;
}

export function callWithCounts<T>(segment: Segment<T>, procedure: Procedure2<T, number>): boolean {
  const { elements, counts, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) procedure(elements[i], counts![i]);
  return false;
}

/** Appends each run to `selected` or `rejected`, if that is given, by what `predicate` says of its element. */
export function splitByElement<T>(
  segment: Segment<T>,
  predicate: PredicateLike<T>,
  selected: Tally<T> | undefined,
  rejected: Tally<T> | undefined,
): boolean {
  const { elements, counts, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const each = elements[i];
    const count = counts![i];
    (accepts(predicate(each)) ? selected : rejected)?.append(each, count);
  }
  return false;
}

/** Appends the runs whose count `predicate` accepts. */
export function selectByCount<T>(segment: Segment<T>, predicate: PredicateLike<number>, selected: Tally<T>): boolean {
  const { elements, counts, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const each = elements[i];
    const count = counts![i];
    if (accepts(predicate(count))) selected.append(each, count);
  }
  return false;
}
