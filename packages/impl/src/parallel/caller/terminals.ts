// The calling thread's half of each terminal call: it takes the batches' outputs in order, and finishes as the serial
// operation would. An output is untyped data from another thread; the reducer that made it is the reason for each cast.
import {
  IllegalArgumentError,
  type Comparator,
  type Function0,
  type Function1,
  type Function2,
  type MutableBag,
  type MutableListMultimap,
  type MutableMap,
  type MutableSortedSet,
} from '@rich-collections/api';
import { CompensatedSum } from '../../arithmetic/sums.js';
import { Bags } from '../../collections/bag/bags.js';
import { Lists } from '../../collections/list/lists.js';
import { Maps } from '../../collections/map/maps.js';
import { Multimaps } from '../../collections/multimap/multimaps.js';
import { make } from '../../core/makers.js';
import { checkComparator, errorForKeys } from '../../ordering/order.js';
import { elementsAt, sortedPositions } from '../../ordering/sorting.js';
import { duplicateKey } from '../../storage/hash/keys.js';
import { checkFunction } from '../../support/checks.js';
import { append } from '../../support/limits.js';
import { show } from '../../support/show.js';
import { needsWorker } from '../callbacks/worker-function.js';
import type { Reducer, ReducerName } from '../protocol/reducers.js';
import type { Job, Pipeline } from './job.js';

export function reducer(name: ReducerName, ...args: unknown[]): Reducer {
  return { name, args };
}

/** A job, and the pipeline that it runs. */
export interface Run {
  readonly job: Job;
  readonly pipeline: Pipeline;
}

export async function eachValue<V>(
  { job, pipeline }: Run,
  reduce: Reducer,
  visit: (value: V) => unknown,
): Promise<void> {
  for await (const output of job.outputs(pipeline, reduce)) for (const value of output) visit(value as V);
}

export async function eachEntry<K, V>(
  { job, pipeline }: Run,
  reduce: Reducer,
  visit: (key: K, value: V) => unknown,
): Promise<void> {
  for await (const output of job.outputs(pipeline, reduce)) {
    for (let i = 0; i < output.length; i += 2) visit(output[i] as K, output[i + 1] as V);
  }
}

export async function fold<V, A>(run: Run, reduce: Reducer, initial: A, fn: Function2<A, V, A>): Promise<A> {
  let result = initial;
  await eachValue<V>(run, reduce, (value) => (result = fn(result, value)));
  return result;
}

export async function toArray<T>(run: Run): Promise<T[]> {
  const elements: T[] = [];
  await eachValue<T>(run, reducer('elements'), (each) => append(elements, each));
  return elements;
}

/**
 * Gives back the element that a terminal call is about to resolve to.
 * @throws IllegalArgumentError if it has a `then` method: the promise would call that, and not give the element.
 */
export function checkNotThenable<T>(element: T): T {
  if (typeof Object(element).then !== 'function') return element;
  throw new IllegalArgumentError(
    `A parallel call cannot give the element ${show(element)}, since a promise would call its then method: ` +
      'use select with toList, or collect something else first',
  );
}

/** Checks, before any work is done, a callback that only the calling thread will call. `role` names it. */
export function checkCallableHere(callback: (...args: never) => unknown, role: string): void {
  if (!needsWorker(checkFunction(callback))) return;
  throw new IllegalArgumentError(
    `${role} runs on the calling thread, so it cannot be a workerFunction: import it here`,
  );
}

/** The first output that is not empty, or else an empty one. */
export async function firstOutput<T>({ job, pipeline }: Run, reduce: Reducer): Promise<T[]> {
  for await (const output of job.outputs(pipeline, reduce)) if (output.length > 0) return output as T[];
  return [];
}

export async function sorted<T>(run: Run, comparator: Comparator<T> | undefined): Promise<T[]> {
  checkComparator(comparator, 'toSortedListBy');
  return (await run.job.reduceAll(await toArray(run), reducer('sorted', comparator))) as T[];
}

export async function sortedBy<T>(run: Run, fn: Function1<T, unknown>): Promise<T[]> {
  const keys: unknown[] = [];
  const elements: T[] = [];
  await eachEntry<unknown, T>(run, reducer('keyed', checkFunction(fn)), (key, each) => {
    append(keys, key);
    append(elements, each);
  });
  try {
    return elementsAt(elements, sortedPositions(keys, undefined));
  } catch (error) {
    throw errorForKeys(error);
  }
}

export async function toSortedSet<T>(run: Run, comparator: Comparator<T> | undefined): Promise<MutableSortedSet<T>> {
  if (comparator !== undefined) checkCallableHere(comparator, 'The comparator of toSortedSet');
  return make.list(await toArray<T>(run)).toSortedSet(comparator);
}

export async function countBy<T, G>(run: Run, keyFn: Function1<T, G> | undefined): Promise<MutableBag<G>> {
  const bag = Bags.mutable.empty<G>();
  await eachEntry<G, number>(run, reducer('tallies', keyFn), (key, count) => bag.addOccurrences(key, count));
  return bag;
}

/** The values that `reduce` gives, under their keys. */
export async function groupBy<T, G>(run: Run, reduce: Reducer): Promise<MutableListMultimap<G, T>> {
  const groups = Multimaps.mutable.list.empty<G, T>();
  await eachEntry<G, T>(run, reduce, (key, each) => groups.put(key, each));
  return groups;
}

export async function groupByUniqueKey<T, G>(run: Run, keyFn: Function1<T, G>): Promise<MutableMap<G, T>> {
  const map = Maps.mutable.empty<G, T>();
  await eachEntry<G, T>(run, reducer('keyed', checkFunction(keyFn)), (key, each) => {
    if (map.containsKey(key)) throw duplicateKey(key);
    map.put(key, each);
  });
  return map;
}

/** For each key that `reduce` gives, its values folded on this thread. */
export async function foldByKey<G, V, A>(
  run: Run,
  reduce: Reducer,
  zero: Function0<A>,
  fn: Function2<A, V, A>,
): Promise<MutableMap<G, A>> {
  const folds = Maps.mutable.empty<G, A>();
  await eachEntry<G, V>(run, reduce, (key, value) => folds.updateValueWith(key, zero, fn, value));
  return folds;
}

export async function sumBy<T, G>(
  run: Run,
  keyFn: Function1<T, G>,
  fn: Function1<T, number>,
): Promise<MutableMap<G, number>> {
  const sums = Maps.mutable.empty<G, CompensatedSum>();
  const newSum = (): CompensatedSum => new CompensatedSum();
  await eachEntry<G, number>(run, reducer('entries', checkFunction(keyFn), checkFunction(fn)), (key, term) =>
    sums.getIfAbsentPutBy(key, newSum).add(term),
  );
  return sums.collectValues((_, sum) => sum.value);
}

/** For each key of the `partials` reducer, the batches' folds joined by `merge`. */
export async function mergeByKey<G, A>(
  { job, pipeline }: Run,
  reduce: Reducer,
  merge: Function2<A, A, A>,
): Promise<MutableMap<G, A>> {
  checkFunction(merge);
  const folds = Maps.mutable.empty<G, A>();
  for await (const output of job.outputs(pipeline, reduce)) {
    // Each group is a key's fold so far, if it has one, and then its folds from this batch.
    const groups = Maps.mutable.empty<G, unknown[]>();
    for (let i = 0; i < output.length; i += 2) {
      const key = output[i] as G;
      groups.getIfAbsentPutBy(key, () => (folds.containsKey(key) ? [folds.get(key)] : [])).push(output[i + 1]);
    }
    const merged = await job.reduceAll(groups.toArray(), reducer('merged', merge));
    let at = 0;
    groups.forEachKey((key) => folds.put(key, merged[at++] as A));
  }
  return folds;
}

export async function extreme<T>(
  { job, pipeline }: Run,
  operation: 'min' | 'max' | 'minBy' | 'maxBy',
  keyFn: Function1<T, unknown> | undefined,
  comparator: Comparator<T> | undefined,
): Promise<T> {
  checkComparator(comparator, `${operation}By`);
  const direction = operation.startsWith('min') ? -1 : 1;
  let best: unknown[] = [];
  for await (const output of job.outputs(pipeline, reducer('extremeCandidates', direction, keyFn, comparator))) {
    if (output.length === 0) continue;
    const entries = [...best, ...output];
    const keys = entries.filter((_, at) => at % 2 === 0);
    const [position] = (await job.reduceAll(keys, reducer('extremeIndex', direction, comparator)).catch((error) => {
      throw keyFn === undefined ? error : errorForKeys(error);
    })) as number[];
    best = entries.slice(2 * position, 2 * position + 2);
  }
  // Without elements, the serial operation throws the right error.
  return best.length > 0 ? checkNotThenable(best[1] as T) : Lists.mutable.empty<T>()[operation](() => 0);
}
