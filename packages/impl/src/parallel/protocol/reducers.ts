// The last step of the work on one batch. An ending appends to `output` as it goes, so that what came before an error
// still reaches the calling thread, where it may cause an earlier error or make the later one irrelevant.
import type { Comparator, Function0, Function1, Function2, LazyIterable } from '@rich-collections/api';
import { HashTable } from '../../storage/hash/hash-table.js';
import { identity } from '../../support/callbacks.js';
import { illegal } from '../../support/checks.js';
import { append } from '../../support/limits.js';
import { checkedComparator, compareNaturally, sort } from '../../support/order.js';
import { pardon } from '../callbacks/refusals.js';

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

/** `true` if there is an element, which so need not be able to travel. */
function any(batch: Elements, output: unknown[]): void {
  if (batch.notEmpty()) output.push(true);
}

/** The number of elements. */
function size(batch: Elements, output: unknown[]): void {
  output.push(batch.size());
}

/** Each element, which must be `expected`. A sum of numbers depends on its order, so the calling thread adds them. */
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

/**
 * Each key, and its elements folded. From the first key that cannot be hashed here, as an instance that has lost its
 * `hashCode`, each element is folded alone, and the calling thread finds the keys that are equal.
 */
function partials<A>(
  batch: Elements,
  output: unknown[],
  keyFn: Fn,
  zero: Function0<A>,
  fn: Function2<A, unknown, A>,
): void {
  let positions: HashTable<unknown, number> | undefined = new HashTable();
  batch.forEach((each) => {
    const key = keyFn(each);
    let position: number | undefined;
    try {
      position = positions?.get(key);
      if (position === undefined) positions?.put(key, output.length + 1);
    } catch (error) {
      pardon(error);
      positions = undefined;
    }
    if (position === undefined) output.push(key, fn(zero(), each));
    else output[position] = fn(output[position] as A, each); // Every second place holds a fold.
  });
}

/** Each key, and how often it came. */
function counts(batch: Elements, output: unknown[], keyFn: Fn = identity): void {
  partials(
    batch,
    output,
    keyFn,
    () => 0,
    (count) => count + 1,
  );
}

/**
 * The key and element of those that could be the least (`direction` -1) or greatest (1) of the whole job: the first,
 * where a serial run would meet a clash with an earlier batch, and the best. From the first comparison that fails or
 * gives NaN, the order cannot be trusted, and every element is left to the calling thread.
 */
function contenders(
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
        pardon(error);
      }
      if (typeof order !== 'number' || Number.isNaN(order)) isOrdered = false;
      else if (order * direction > 0) output.length = 2;
      else return;
    }
    output.push(key, each);
  });
}

/** The position of the least or greatest element. */
function winner(batch: Elements, output: unknown[], direction: number, comparator?: Comparator<unknown>): void {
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

/** For each element, which is an array, its values folded into the first. */
function merged(batch: Elements, output: unknown[], merge: Function2<unknown, unknown, unknown>): void {
  batch.forEach((values) => output.push((values as unknown[]).reduce((sofar, next) => merge(sofar, next))));
}

const ENDINGS = {
  any,
  contenders,
  counts,
  elements,
  entries,
  first,
  keyed,
  merged,
  partials,
  size,
  sorted,
  terms,
  total,
  winner,
};

export type EndingName = keyof typeof ENDINGS;

/** An ending, with the arguments that follow `output`. */
export interface Ending {
  readonly name: EndingName;
  readonly args: readonly unknown[];
}

export function runEnding({ name, args }: Ending, batch: Elements, output: unknown[]): void {
  Reflect.apply(ENDINGS[name], undefined, [batch, output, ...args]);
}

/** Whether the ending gives values that callbacks made, rather than the elements that reached it and their keys. */
export function makesValues(name: EndingName): boolean {
  return name === 'entries' || name === 'partials' || name === 'merged';
}
