// The loops that gather results in arrays. support/segments.ts explains their form.
import type { Function1, Function2, Predicate2Like, PredicateLike } from '@rich-collections/api';
import type { HashKeyTable } from '../../storage/hash/hash-table.js';
import type { ArrayBuilder } from '../../support/arrays.js';
import { accepts } from '../../support/callbacks.js';
import { checkIterable } from '../../support/checks.js';
import { ABSENT } from '../../support/iterators.js';
import type { Segment } from '../../support/segments.js';
import type { Steps } from './stages.js';

export function addEach<T>(segment: Segment<T>, results: ArrayBuilder<T>): boolean {
  const { elements, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) results.add(elements[i]);
  return false;
}

export function addToHalves<T>(
  segment: Segment<T>,
  predicate: PredicateLike<T>,
  selected: ArrayBuilder<T>,
  rejected: ArrayBuilder<T>,
): boolean {
  const { elements, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const each = elements[i];
    (accepts(predicate(each)) ? selected : rejected).add(each);
  }
  return false;
}

/** Adds the index of each element for which `predicate` gives the `wanted` answer. */
export function addIndexesWhere<T>(
  segment: Segment<T>,
  predicate: PredicateLike<T>,
  wanted: boolean,
  found: { passed: number; indexes: ArrayBuilder<number> },
): boolean {
  const { elements, end, version } = segment;
  let index = found.passed;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    if (accepts(predicate(elements[i])) === wanted) found.indexes.add(index);
    index++;
  }
  found.passed = index;
  return false;
}

/** Writes the results of `fn` into an array that has a place for each. */
export function fillWithResults<T, V>(
  segment: Segment<T>,
  fn: Function1<T, V>,
  results: V[],
  progress: { filled: number },
): boolean {
  const { elements, end, version } = segment;
  let { filled } = progress;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) results[filled++] = fn(elements[i]);
  progress.filled = filled;
  return false;
}

/** Like `fillWithResults`, passing the index too. */
export function fillWithIndexedResults<T, V>(
  segment: Segment<T>,
  fn: Function2<T, number, V>,
  results: V[],
  progress: { filled: number },
): boolean {
  const { elements, end, version } = segment;
  let { filled } = progress;
  for (let i = segment.start; i !== end; i = segment.after(i, version), filled++)
    results[filled] = fn(elements[i], filled);
  progress.filled = filled;
  return false;
}

/** Like `fillWithResults`, passing the previous result too. */
export function fillWithRunningResults<T, A>(
  segment: Segment<T>,
  fn: Function2<A, T, A>,
  results: A[],
  progress: { filled: number; result: A },
): boolean {
  const { elements, end, version } = segment;
  let { filled, result } = progress;
  for (let i = segment.start; i !== end; i = segment.after(i, version))
    results[filled++] = result = fn(result, elements[i]);
  progress.filled = filled;
  progress.result = result;
  return false;
}

/** Adds each element that is new to `seen`, or whose result of `keyFn` is. */
export function addUnseen<T>(
  segment: Segment<T>,
  keyFn: Function1<T, unknown> | undefined,
  seen: HashKeyTable<unknown>,
  kept: ArrayBuilder<T>,
): boolean {
  const { elements, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const each = elements[i];
    if (seen.add(keyFn === undefined ? each : keyFn(each))) kept.add(each);
  }
  return false;
}

/** Like `addWhere`, passing the index too. */
export function addWhereWithIndex<T>(
  segment: Segment<T>,
  predicate: Predicate2Like<T, number>,
  wanted: boolean,
  state: { passed: number; kept: ArrayBuilder<T> },
): boolean {
  const { elements, end, version } = segment;
  const { kept } = state;
  let index = state.passed;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const each = elements[i];
    if (accepts(predicate(each, index++)) === wanted) kept.add(each);
  }
  state.passed = index;
  return false;
}

/** Adds the result of `fn` for each element that `predicate` accepts, or without one for every element. */
export function addResultsWhere<T, V>(
  segment: Segment<T>,
  predicate: PredicateLike<T> | undefined,
  fn: Function1<T, V>,
  results: ArrayBuilder<V>,
): boolean {
  const { elements, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const each = elements[i];
    if (predicate === undefined || accepts(predicate(each))) results.add(fn(each));
  }
  return false;
}

export function addFlattened<T, V>(
  segment: Segment<T>,
  fn: Function1<T, Iterable<V>>,
  results: ArrayBuilder<V>,
): boolean {
  const { elements, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const values = fn(elements[i]);
    if (Array.isArray(values)) for (let j = 0; j < values.length; j++) results.add(values[j]);
    else addIterated(values, results);
  }
  return false;
}

function addIterated<V>(values: Iterable<V>, results: ArrayBuilder<V>): void {
  for (const each of checkIterable(values)) results.add(each);
}

/** Adds what comes out of `steps`. */
export function addPassed<T, V>(segment: Segment<T>, steps: Steps<T, V>, results: ArrayBuilder<V>): boolean {
  const { elements, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const result = steps.pass(elements[i]);
    if (result !== ABSENT) results.add(result);
    if (steps.hasEnded) return true;
  }
  return false;
}
