// A reducer is the last step of the work on one batch: it turns the batch's elements into what the terminal call needs.
// It appends to `output` as it goes, so that the output from before an error still reaches the calling thread. There it
// may answer a search, or cause an earlier error, just as it would in a serial run.
import type { Comparator, Function0, Function1, Function2, LazyIterable, MutableMap } from '@rich-collections/api';
import { Maps } from '../../collections/map/maps.js';
import { checkedComparator, compareNaturally } from '../../ordering/order.js';
import { sort } from '../../ordering/sorting.js';
import { identity } from '../../support/callbacks.js';
import { illegal } from '../../support/checks.js';
import { append } from '../../support/limits.js';
import { traverseIterable } from '../../traversal/iterators.js';
import { dismissRefusal } from '../callbacks/refusals.js';

type Elements = LazyIterable<unknown>;
type Fn = Function1<unknown, unknown>;

/** Each element. */
function elements(batch: Elements, output: unknown[]): void {
  batch.forEach((each) => append(output, each));
}

/** The first element, if there is one. */
function first(batch: Elements, output: unknown[]): void {
  batch.anySatisfy((each) => output.push(each) > 0);
}

/** `true` if there is an element. The element itself is not sent back, so it need not be cloneable. */
function any(batch: Elements, output: unknown[]): void {
  if (batch.notEmpty()) output.push(true);
}

/** The number of elements. */
function size(batch: Elements, output: unknown[]): void {
  output.push(batch.size());
}

/** Each element, which must be a number. Rounding depends on the order of addition, so the calling thread adds them. */
function terms(batch: Elements, output: unknown[], expected: string): void {
  batch.forEach((each) => {
    if (typeof each !== 'number') throw illegal(expected, each);
    append(output, each);
  });
}

/** The sum of the bigints that `fn` gives. */
function total(batch: Elements, output: unknown[], fn: Function1<unknown, bigint>): void {
  output.push(batch.sumOfLong(fn));
}

/** The key and the value of each element. */
function entries(batch: Elements, output: unknown[], keyFn: Fn, valueFn: Fn): void {
  batch.forEach((each) => output.push(keyFn(each), valueFn(each)));
}

/** The key of each element, and the element. */
function keyed(batch: Elements, output: unknown[], keyFn: Fn): void {
  entries(batch, output, keyFn, identity);
}

/** Each of the keys of each element, and the element. */
function keyedByEach(batch: Elements, output: unknown[], keysFn: Function1<unknown, Iterable<unknown>>): void {
  batch.forEach((each) => traverseIterable(keysFn(each), (key) => append(output, key) || append(output, each)));
}

/**
 * Each key, and the fold of its elements. A key may be impossible to hash in a worker, like an instance whose class has
 * `hashCode`. From the first such key on, each element is folded alone, and the calling thread merges equal keys.
 */
function partials<A>(
  batch: Elements,
  output: unknown[],
  keyFn: Fn,
  zero: Function0<A>,
  fn: Function2<A, unknown, A>,
): void {
  let positions: MutableMap<unknown, number> | undefined = Maps.mutable.empty();
  batch.forEach((each) => {
    const key = keyFn(each);
    let position: number | undefined;
    try {
      position = positions?.get(key);
      if (position === undefined) positions?.put(key, output.length + 1);
    } catch (error) {
      dismissRefusal(error);
      positions = undefined;
    }
    if (position === undefined) output.push(key, fn(zero(), each));
    else output[position] = fn(output[position] as A, each); // `positions` points only at folds.
  });
}

/** Each key, and how often it came. */
function tallies(batch: Elements, output: unknown[], keyFn: Fn = identity): void {
  partials(
    batch,
    output,
    keyFn,
    () => 0,
    (count) => count + 1,
  );
}

/**
 * The key and the element of each candidate for the least (`direction` -1) or greatest (1) of the whole job. These are
 * the batch's best, and its first element: if that cannot be compared with an earlier batch, a serial run would fail on
 * it. Once a comparison throws or gives NaN, all remaining elements are candidates, for the calling thread to compare.
 */
function extremeCandidates(
  batch: Elements,
  output: unknown[],
  direction: number,
  keyFn: Fn = identity,
  compare: Comparator<unknown> = compareNaturally,
): void {
  let isOrdered = true;
  batch.forEach((each) => {
    const key = keyFn(each);
    if (isOrdered && output.length > 0) {
      let order: unknown;
      try {
        order = compare(key, output[output.length - 2]);
      } catch (error) {
        dismissRefusal(error);
      }
      if (typeof order !== 'number' || Number.isNaN(order)) isOrdered = false;
      else if (order * direction > 0) output.length = 2;
      else return;
    }
    output.push(key, each);
  });
}

/** The position of the least or greatest element. */
function extremeIndex(batch: Elements, output: unknown[], direction: number, comparator?: Comparator<unknown>): void {
  const keys = batch.toArray();
  const compare = checkedComparator(comparator);
  output.push(
    keys.reduce<number>((best, key, at) => (at > 0 && compare(key, keys[best]) * direction > 0 ? at : best), 0),
  );
}

/** The elements in order. */
function sorted(batch: Elements, output: unknown[], comparator?: Comparator<unknown>): void {
  for (const each of sort(batch.toArray(), comparator)) output.push(each);
}

/** For each element, its values folded into the first. `mergeByKey` sends only arrays, which justifies the cast. */
function merged(batch: Elements, output: unknown[], merge: Function2<unknown, unknown, unknown>): void {
  batch.forEach((values) => output.push((values as unknown[]).reduce((sofar, next) => merge(sofar, next))));
}

const REDUCERS = {
  any,
  extremeCandidates,
  tallies,
  elements,
  entries,
  first,
  keyed,
  keyedByEach,
  merged,
  partials,
  size,
  sorted,
  terms,
  total,
  extremeIndex,
};

export type ReducerName = keyof typeof REDUCERS;

/** A reducer, with the arguments that follow `output`. */
export interface Reducer {
  readonly name: ReducerName;
  readonly args: readonly unknown[];
}

export function runReducer({ name, args }: Reducer, batch: Elements, output: unknown[]): void {
  Reflect.apply(REDUCERS[name], undefined, [batch, output, ...args]);
}

/** Whether the reducer gives values that callbacks made, rather than the elements that reached it and their keys. */
export function makesValues(name: ReducerName): boolean {
  return name === 'entries' || name === 'partials' || name === 'merged';
}
