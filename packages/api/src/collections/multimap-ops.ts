import type { Function1, Function2, Predicate2Like, Procedure, Procedure2 } from '../functions.js';
import type { Kind, Result } from '../iterable/kinds.js';
import type { LazyIterable } from '../iterable/lazy-iterable.js';
import type { ElementIterator, Entries } from '../iterable/protocols.js';
import type { Owner } from '../iterable/receivers.js';
import type { Pair } from '../values/tuples.js';
import type { CopyOps } from './collection.js';
import type { MutableMap } from './map.js';

/**
 * A table of result types with the slots that multimaps add. A multimap's table extends the table of the collection
 * that holds each key's values, so `same` is what `get` gives and `grouped` is the multimap's own type.
 */
export interface MultimapKind extends Kind {
  /** What `flip` gives. */
  readonly flipped: unknown;
  /** What `collectKeysValues` gives. */
  readonly rekeyed: unknown;
  /** What `toMutable` gives. */
  readonly mutable: unknown;
  /** A mutable copy of one key's values. */
  readonly mutableValues: unknown;
}

/** Reading a multimap. Looking up a key and making a view are O(1); the rest is O(n) unless stated. */
export interface MultimapOps<K, V, M extends MultimapKind> {
  readonly kind: 'multimap';
  /** Each key with each of its values, one pair at a time. */
  [Symbol.iterator](): ElementIterator<Pair<K, V>>;
  /** The number of values, under all keys. O(1). */
  size(): number;
  /** The number of keys. O(1). */
  sizeDistinct(): number;
  /** Whether there are no values. O(1). */
  isEmpty(): boolean;
  /** Whether there is a value. O(1). */
  notEmpty(): boolean;
  /**
   * The values of `key`, unmodifiable or immutable, and empty if it is absent. On a mutable multimap, the result for a
   * present key is a view that follows changes until the key is removed.
   */
  get(key: K): Result<M, 'same', V>;
  /** Whether `key` has a value. */
  containsKey(key: K): boolean;
  /** Whether any key has `value`. */
  containsValue(value: V): boolean;
  /** Whether `key` has `value`. It costs what `contains` does on the key's values. */
  containsKeyAndValue(key: K, value: V): boolean;

  /** Calls `procedure` once with each key. */
  forEachKey(procedure: Procedure<K>): void;
  /** Calls `procedure` with each value. */
  forEachValue(procedure: Procedure<V>): void;
  /** Calls `procedure` with each key and each of its values. */
  forEachKeyValue(procedure: Procedure2<K, V>): void;
  /** Calls `procedure` once with each key and all its values. */
  forEachKeyMultiValues(procedure: Procedure2<K, Result<M, 'same', V>>): void;

  /** A live, lazy view of the keys. */
  keysView(): LazyIterable<K>;
  /** The keys as a live set that cannot be changed. */
  keySet<Own = Owner<this>>(): Result<M & Own, 'set', K>;
  /** A bag that has each key as many times as it has values. O(keys). */
  keyBag<Own = Owner<this>>(): Result<M & Own, 'bag', K>;
  /** A live, lazy view of all the values. */
  valuesView(): LazyIterable<V>;
  /** A live, lazy view of each key's collection of values. */
  multiValuesView(): LazyIterable<Result<M, 'same', V>>;
  /** A live, lazy view of each key with each of its values. */
  keyValuePairsView(): LazyIterable<Pair<K, V>>;
  /** A live, lazy view of each key with all its values. */
  keyMultiValuePairsView(): LazyIterable<Pair<K, Result<M, 'same', V>>>;

  /** The keys and values that satisfy `predicate`. */
  selectKeysValues(predicate: Predicate2Like<K, V>): Result<M, 'grouped', V, K>;
  /** The keys and values that do not satisfy `predicate`. */
  rejectKeysValues(predicate: Predicate2Like<K, V>): Result<M, 'grouped', V, K>;
  /** The keys, with their values, for which `predicate(key, values)` is true. */
  selectKeysMultiValues(predicate: Predicate2Like<K, Result<M, 'same', V>>): Result<M, 'grouped', V, K>;
  /** The keys, with their values, for which `predicate(key, values)` is false. */
  rejectKeysMultiValues(predicate: Predicate2Like<K, Result<M, 'same', V>>): Result<M, 'grouped', V, K>;
  /** The same keys, with `collect(fn)` of each one's values: sets stay sets, and sorted values become lists. */
  collectValues<R, Own = Owner<this>>(fn: Function1<V, R>): Result<M & Own, 'regrouped', R, K>;
  /**
   * A map from each key, in order, to the result of `fn` for the key and its values. It costs one call for each key.
   * @example flights.groupBy((flight) => flight.origin).collectGroups((_, rows) => rows.size());
   */
  collectGroups<R, Own = Owner<this>>(fn: Function2<K, Result<M, 'same', V>, R>): Result<M & Own, 'map', R, K>;
  /** A bag multimap of the entry that `fn` gives for each key and value. */
  collectKeysValues<K2, V2, Own = unknown>(fn: Function2<K, V, readonly [K2, V2]>): Result<M & Own, 'rekeyed', V2, K2>;
  /** A bag multimap with `keyFn` applied to each key and `valueFn` to each value. */
  collectKeyMultiValues<K2, V2, Own = unknown>(
    keyFn: Function1<K, K2>,
    valueFn: Function1<V, V2>,
  ): Result<M & Own, 'rekeyed', V2, K2>;
  /** A multimap from each value to its keys: a set multimap if the values are in sets, otherwise a bag multimap. */
  flip<Own = Owner<this>>(): Result<M & Own, 'flipped', K, V>;
  /** The result of `fn` for this multimap itself, so that a helper of your own goes in a chain. */
  pipe<C, R>(this: C, fn: Function1<C, R>): R;

  /** A new map from each key to a mutable copy of its values. */
  toMap(): MutableMap<K, Result<M, 'mutableValues', V>>;
  /**
   * A plain object with a new array of each key's values.
   * @throws IllegalArgumentError if a key is not a string, number or bigint, or two keys give one property name.
   */
  toObject(): Record<string, V[]>;
  /** A new mutable multimap with the same contents. */
  toMutable(): Result<M, 'mutable', V, K>;
  /** An empty multimap like this one: immutable if this is, otherwise mutable. O(1). */
  newEmpty(): Result<M, 'grouped', V, K>;
  /** The contents as text: `{a=[1, 2], b=[3]}`. */
  toString(): string;
  /** What `JSON.stringify` writes: an array of `[key, values]` entries. */
  toJSON(): [K, V[]][];
}

/**
 * Changing a multimap of type `Self` in place. A change costs what it would on `Values`, the collection that holds one
 * key's values. Removing a key's last value removes the key. On an unmodifiable view each change throws
 * `UnsupportedOperationError`.
 */
export interface MutableMultimapOps<K, V, Self, Values> extends Omit<CopyOps<Self>, 'newEmpty'> {
  /** Adds `value` to those of `key`, and tells whether that changed anything. */
  put(key: K, value: V): boolean;
  /** Like `put`, with the key and value in a pair. */
  add(entry: readonly [K, V]): boolean;
  /** Adds all of `values` to those of `key`, and tells whether that changed anything. */
  putAll(key: K, values: Iterable<V>): boolean;
  /** Puts all of `entries`, such as another multimap, or, if one is refused, none; tells whether that changed anything. */
  putAllPairs(entries: Entries<K, V>): boolean;
  /** Removes one occurrence of `value` from those of `key`, and tells whether there was one. */
  remove(key: K, value: V): boolean;
  /** Removes `key`, and gives the values it had. */
  removeAll(key: K): Values;
  /** Makes `values` the values of `key`, and gives those it had. */
  replaceValues(key: K, values: Iterable<V>): Values;
  /** What `get(key)` gives, after putting `values` if the key was absent. */
  getIfAbsentPutAll(key: K, values: Iterable<V>): Values;
  /** Like `put`, but gives the multimap back. */
  withKeyValue(key: K, value: V): this;
  /** Like `put` for each of `values`, but gives the multimap back. */
  withKeyMultiValues(key: K, ...values: V[]): this;
  /** Removes every key. */
  clear(): void;
}

/** What a mutable multimap of bags, sorted or not, adds to {@link MutableMultimapOps}. */
export interface MutableBagMultimapOps<K, V> {
  /**
   * Adds `value` to those of `key` that many times, at the cost of one `put`. Zero occurrences change nothing.
   * @throws IllegalArgumentError unless `occurrences` is a non-negative integer that keeps the size below 2⁵³.
   * @example stock.putOccurrences('Oslo', 'fig', 40);
   */
  putOccurrences(key: K, value: V, occurrences: number): void;
}

/**
 * Deriving a changed multimap of type `Self`, which shares structure with the original. A change costs what it would on
 * the collection that holds the key's values. An operation that has no effect gives back the same instance.
 */
export interface ImmutableMultimapOps<K, V, Self> {
  /** This multimap with `value` added to those of `key`. */
  newWith(key: K, value: V): Self;
  /** This multimap with all of `values` added to those of `key`. */
  newWithAll(key: K, values: Iterable<V>): Self;
  /** This multimap without one occurrence of `value` under `key`. */
  newWithout(key: K, value: V): Self;
  /** This multimap without `key`. */
  newWithoutAll(key: K): Self;
}
