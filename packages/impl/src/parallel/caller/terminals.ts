// The calling thread's half of each terminal call: it takes the batches' outputs in order, and finishes as the serial
// operation would. An output is untyped data from another thread; the ending that made it is the reason for each cast.
import type {
  Comparator,
  Function0,
  Function1,
  Function2,
  MutableBag,
  MutableListMultimap,
  MutableMap,
} from '@rich-collections/api';
import { Buckets } from '../../core/buckets.js';
import { Bags, Lists, Maps, Multimaps } from '../../index.js';
import { identity } from '../../support/callbacks.js';
import { checkFunction } from '../../support/checks.js';
import { append } from '../../support/limits.js';
import { CompensatedSum } from '../../support/sums.js';
import type { Ending, EndingName } from '../protocol/reducers.js';
import type { Job, Route } from './job.js';

export function ending(name: EndingName, ...args: unknown[]): Ending {
  return { name, args };
}

/** A job on its route. */
export interface Run {
  readonly job: Job;
  readonly route: Route;
}

export async function eachValue<V>({ job, route }: Run, last: Ending, visit: (value: V) => unknown): Promise<void> {
  for await (const output of job.outputs(route, last)) for (const value of output) visit(value as V);
}

export async function eachEntry<K, V>(
  { job, route }: Run,
  last: Ending,
  visit: (key: K, value: V) => unknown,
): Promise<void> {
  for await (const output of job.outputs(route, last)) {
    for (let i = 0; i < output.length; i += 2) visit(output[i] as K, output[i + 1] as V);
  }
}

export async function fold<V, A>(run: Run, last: Ending, initial: A, fn: Function2<A, V, A>): Promise<A> {
  let result = initial;
  await eachValue<V>(run, last, (value) => (result = fn(result, value)));
  return result;
}

export async function toArray<T>(run: Run): Promise<T[]> {
  const elements: T[] = [];
  await eachValue<T>(run, ending('elements'), (each) => append(elements, each));
  return elements;
}

/** The first output that is not empty, or else an empty one. */
export async function firstOutput<T>({ job, route }: Run, last: Ending): Promise<T[]> {
  for await (const output of job.outputs(route, last)) if (output.length > 0) return output as T[];
  return [];
}

export async function sorted<T>(run: Run, comparator: Comparator<T> | undefined): Promise<T[]> {
  if (comparator !== undefined) checkFunction(comparator);
  return (await run.job.conclude(await toArray(run), ending('sorted', comparator))) as T[];
}

export async function countBy<T, G>(run: Run, keyFn: Function1<T, G> | undefined): Promise<MutableBag<G>> {
  const bag = Bags.mutable.empty<G>();
  await eachEntry<G, number>(run, ending('counts', keyFn), (key, count) => bag.addOccurrences(key, count));
  return bag;
}

export async function groupBy<T, G>(run: Run, keyFn: Function1<T, G>): Promise<MutableListMultimap<G, T>> {
  const groups = Multimaps.mutable.list.empty<G, T>();
  await eachEntry<G, T>(run, ending('keyed', checkFunction(keyFn)), (key, each) => groups.put(key, each));
  return groups;
}

/** For each key of `last`, its values folded on this thread. */
export async function foldByKey<G, V, A>(
  run: Run,
  last: Ending,
  zero: Function0<A>,
  fn: Function2<A, V, A>,
): Promise<MutableMap<G, A>> {
  const folds = Maps.mutable.empty<G, A>();
  await eachEntry<G, V>(run, last, (key, value) => folds.updateValueWith(key, zero, fn, value));
  return folds;
}

export async function sumBy<T, G>(
  run: Run,
  keyFn: Function1<T, G>,
  fn: Function1<T, number>,
): Promise<MutableMap<G, number>> {
  const sums = Maps.mutable.empty<G, CompensatedSum>();
  const newSum = (): CompensatedSum => new CompensatedSum();
  await eachEntry<G, number>(run, ending('entries', checkFunction(keyFn), checkFunction(fn)), (key, term) =>
    sums.getIfAbsentPutBy(key, newSum).add(term),
  );
  return sums.collectValues((_, sum) => sum.value);
}

/** For each key of the `partials` ending, the batches' folds joined by `merge`. */
export async function mergeByKey<G, A>(
  { job, route }: Run,
  last: Ending,
  merge: Function2<A, A, A>,
): Promise<MutableMap<G, A>> {
  checkFunction(merge);
  const folds = Maps.mutable.empty<G, A>();
  for await (const output of job.outputs(route, last)) {
    const buckets = new Buckets<G, unknown[]>(() => []);
    for (let i = 0; i < output.length; i += 2) buckets.of(output[i] as G).push(output[i + 1]);
    const keys: G[] = [];
    const groups: unknown[][] = [];
    buckets.finish(identity).traverse((key, values) => {
      keys.push(key);
      return append(groups, folds.containsKey(key) ? [folds.get(key), ...values] : values);
    });
    const merged = await job.conclude(groups, ending('merged', merge));
    keys.forEach((key, at) => folds.put(key, merged[at] as A));
  }
  return folds;
}

export async function extreme<T>(
  { job, route }: Run,
  operation: 'min' | 'max' | 'minBy' | 'maxBy',
  keyFn: Function1<T, unknown> | undefined,
  comparator: Comparator<T> | undefined,
): Promise<T> {
  if (comparator !== undefined) checkFunction(comparator);
  const direction = operation.startsWith('min') ? -1 : 1;
  let best: unknown[] = [];
  for await (const output of job.outputs(route, ending('contenders', direction, keyFn, comparator))) {
    if (output.length === 0) continue;
    const entries = [...best, ...output];
    const keys = entries.filter((_, at) => at % 2 === 0);
    const [position] = (await job.conclude(keys, ending('winner', direction, comparator))) as number[];
    best = entries.slice(2 * position, 2 * position + 2);
  }
  // Without elements, the serial operation has the error to throw.
  return best.length > 0 ? (best[1] as T) : Lists.mutable.empty<T>()[operation](() => 0);
}
