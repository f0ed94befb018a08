// The loops that visit elements or look for one. support/segments.ts explains their form.
import { equals, hasValueEquality, type PredicateLike, type Procedure, type Procedure2 } from '@rich-collections/api';
import type { Indexed } from '../../storage/list/list-store.js';
import { accepts } from '../../support/callbacks.js';
import { ABSENT, type Absent } from '../../support/iterators.js';
import type { Segment } from '../../support/segments.js';
import type { RunVisitor } from '../../support/traversal.js';

/** How far a search has come. */
export class Search<T> {
  /** The number of elements passed, with their repeats. */
  index: number = 0;
  found: T | Absent = ABSENT;
}

export function callForEach<T>(segment: Segment<T>, procedure: Procedure<T>): boolean {
  const { elements, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) procedure(elements[i]);
  return false;
}

export function callWithIndex<T>(segment: Segment<T>, procedure: Procedure2<T, number>, progress: Search<T>): boolean {
  const { elements, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) procedure(elements[i], progress.index++);
  return false;
}

export function visitRuns<T>(segment: Segment<T>, visit: RunVisitor<T>): boolean {
  const { elements, counts, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version))
    if (visit(elements[i], counts?.[i])) return true;
  return false;
}

/** Stops at the first element for which `predicate` gives the `wanted` answer. */
export function findWhere<T>(
  segment: Segment<T>,
  predicate: PredicateLike<T>,
  wanted: boolean,
  search: Search<T>,
): boolean {
  const { elements, counts, end, version } = segment;
  let { index } = search;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const each = elements[i];
    if (accepts(predicate(each)) === wanted) {
      search.index = index;
      search.found = each;
      return true;
    }
    index += counts === undefined ? 1 : counts[i];
  }
  search.index = index;
  return false;
}

/** Whether `===` tells if something equals `value` by the default rule. */
export function isComparedByIdentity(value: unknown): boolean {
  return typeof value === 'object' ? !hasValueEquality(value) : value === value;
}

/** Stops at the first element that is `===` to `value`. A segment that reaches an end of its array is searched natively. */
export function findIdentical<T>(segment: Segment<T>, value: T, search: Search<T>): boolean {
  const { elements, counts, start, end } = segment;
  // The native searches skip holes, which an adapted array reads as undefined.
  const isNative = counts === undefined && value !== undefined;
  if (isNative && end === elements.length && end > 1) {
    const position = elements.indexOf(value, start);
    search.index += (position < 0 ? end : position) - start;
    return position >= 0;
  }
  if (isNative && end === -1) {
    const position = start < 0 ? -1 : elements.lastIndexOf(value, start);
    search.index += start - position;
    return position >= 0;
  }
  return findWhere(segment, (each) => each === value, true, search);
}

/** Stops at the first element that does not equal the one at its index in `others`. */
export function findUnequal<T>(segment: Segment<T>, others: Indexed<T>, search: Search<T>): boolean {
  const { elements, end, version } = segment;
  let { index } = search;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const each = elements[i];
    const other = others.get(index++);
    if (each !== other && !equals(each, other)) return true;
  }
  search.index = index;
  return false;
}
