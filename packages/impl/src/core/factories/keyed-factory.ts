import { IllegalArgumentError, type Entries, type Kind, type Result } from '@rich-collections/api';
import { newArray } from '../../support/arrays.js';
import { checkOneIterable, illegal, isAsyncIterable, notIterable } from '../../support/checks.js';

/** `key, value, key, value, …`: up to 24 entries. */
export type KeysAndValues<K, V, Sofar extends unknown[] = []> = Sofar['length'] extends 48
  ? Sofar
  : Sofar | KeysAndValues<K, V, [...Sofar, K, V]>;

/**
 * The arguments of `with`: {@link KeysAndValues}, under a name that keeps the compiler's errors short. No value fits the
 * second member, which is there for the compiler to show to whoever passes a lone object.
 */
export type KeyValueArguments<K, V> = KeysAndValues<K, V> | [{ readonly 'use fromObject for an object': never }];

/** Makes maps or multimaps of the type in the slot `Slot` of the table `M`. It copies its input. */
export interface KeyedFactory<M extends Kind, Slot extends keyof M> {
  /** An empty one. */
  empty<K, V>(): Result<M, Slot, V, K>;
  /**
   * One of the keys and values that alternate in the arguments.
   * @throws IllegalArgumentError if the last key has no value.
   * @example Maps.mutable.with('a', 1, 'b', 2);
   */
  with<K, V>(...keysAndValues: KeyValueArguments<K, V>): Result<M, Slot, V, K>;
  /** The same as `with`. */
  of<K, V>(...keysAndValues: KeyValueArguments<K, V>): Result<M, Slot, V, K>;
  /**
   * One of some pairs, or of the entries of a native Map or of one of this library's maps or multimaps.
   * @throws IllegalArgumentError if `entries` is none of these.
   */
  withAll<K, V>(entries: Entries<K, V>): Result<M, Slot, V, K>;
  /** The same as `withAll`. */
  ofAll<K, V>(entries: Entries<K, V>): Result<M, Slot, V, K>;
  /**
   * One of the own, enumerable, string-keyed properties of an object.
   * @throws IllegalArgumentError if `record` is not an object, or is iterable.
   */
  fromObject<R extends object>(record: R): Result<M, Slot, R[Exclude<keyof R, symbol>], string>;
}

/** A {@link KeyedFactory} whose keys are of the one type `K`. */
export interface FixedKeyFactory<M extends Kind, Slot extends keyof M, K> {
  /** An empty one. */
  empty<V>(): Result<M, Slot, V, K>;
  /** One of the keys and values that alternate in the arguments. */
  with<V>(...keysAndValues: KeyValueArguments<K, V>): Result<M, Slot, V, K>;
  /** The same as `with`. */
  of<V>(...keysAndValues: KeyValueArguments<K, V>): Result<M, Slot, V, K>;
  /** One of some pairs, or of the entries of a map. */
  withAll<V>(entries: Entries<K, V>): Result<M, Slot, V, K>;
  /** The same as `withAll`. */
  ofAll<V>(entries: Entries<K, V>): Result<M, Slot, V, K>;
  /** One of the own, enumerable, string-keyed properties of an object, where the keys are strings. */
  fromObject<R extends object>(record: string extends K ? R : never): Result<M, Slot, R[Exclude<keyof R, symbol>], K>;
}

/** A constructor would take undefined for no entries, so a factory checks first. */
export function checkEntries<K, V>(entries: Entries<K, V>): Entries<K, V> {
  if (entries === undefined) throw illegal('an iterable', entries);
  return entries;
}

export function pairUp<K, V>(keysAndValues: readonly unknown[]): [K, V][] {
  const { length } = keysAndValues;
  if (length % 2 !== 0) {
    const isLoneObject = length === 1 && typeof keysAndValues[0] === 'object' && keysAndValues[0] !== null;
    const hint = isLoneObject ? ". A factory's fromObject takes an object, and its withAll takes entries" : '';
    throw new IllegalArgumentError(
      `Expected a value after each key, but got an odd number of arguments: ${length}${hint}`,
    );
  }
  const pairs = newArray<[K, V]>(length / 2);
  // Keys stand at the even positions and values at the odd ones.
  for (let i = 0; i < pairs.length; i++) pairs[i] = [keysAndValues[2 * i] as K, keysAndValues[2 * i + 1] as V];
  return pairs;
}

export function propertiesOf(record: object): [string, unknown][] {
  if (isAsyncIterable(record)) throw notIterable(record);
  if (typeof record !== 'object' || record === null || Symbol.iterator in record) {
    throw illegal('an object of keys and values (withAll takes iterables)', record);
  }
  return Object.entries(record);
}

/** The methods of a {@link KeyedFactory}, whatever the types of its keys, values and results. */
export type KeyedMethods = Record<keyof KeyedFactory<Kind, 'map'>, (...args: never) => unknown>;

/** The factory methods over `build`, which copies and checks its input. `keyOf` gives the key for a property's name. */
export function keyedMethods(
  build: (entries: Entries<unknown, unknown>) => unknown,
  keyOf?: (name: string) => unknown,
): KeyedMethods {
  const withAll = (entries: Entries<unknown, unknown>, ...extra: []): unknown => {
    checkOneIterable(entries, extra);
    return build(checkEntries(entries));
  };
  const withEach = (...keysAndValues: unknown[]): unknown => build(pairUp(keysAndValues));
  const fromObject = (record: object): unknown => {
    const entries: [unknown, unknown][] = propertiesOf(record);
    if (keyOf !== undefined) for (const entry of entries) entry[0] = keyOf(String(entry[0]));
    return build(entries);
  };
  return { empty: () => build([]), with: withEach, of: withEach, withAll, ofAll: withAll, fromObject };
}

export function keyedFactory<M extends Kind, Slot extends keyof M>(
  build: <K, V>(entries: Entries<K, V>) => NoInfer<Result<M, Slot, V, K>>,
): KeyedFactory<M, Slot> {
  // Each method gives what `build` does, for the types of its own arguments.
  return keyedMethods(build) as KeyedFactory<M, Slot>;
}
