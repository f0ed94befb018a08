import type {
  Function0,
  Function1,
  Function2,
  Function3,
  HashingStrategy,
  Predicate2Like,
  Procedure,
  Procedure2,
} from '../functions.js';
import type { Kind, Result } from '../iterable/kinds.js';
import type { LazyIterable } from '../iterable/lazy-iterable.js';
import type { ElementIterator, Entries } from '../iterable/protocols.js';
import type { Owner } from '../iterable/receivers.js';
import type { RichOps } from '../iterable/rich-iterable.js';
import type { Pair } from '../values/tuples.js';
import type { CopyOps, ValueOps } from './collection.js';
import type { ImmutableListKind, ListKind, MutableListKind } from './list.js';
import type { MapOrderOps } from './map-order-ops.js';
import type { ImmutableSet, MutableSet, SetIterable } from './set.js';

/** A table of result types with the slots that maps add. */
export interface MapKind extends Kind {
  /** What `selectKeysValues` gives. */
  readonly sameMap: unknown;
  /** What `collectValues` gives. */
  readonly revalued: unknown;
  /** What `keySet` gives. */
  readonly keySet: unknown;
}

/** Reading a map. Looking up a key is O(1), or O(log n) if sorted; views are O(1); the rest is O(n). */
export interface MapOps<K, V, M extends MapKind> extends RichOps<V, M>, MapOrderOps<V, Result<M, 'sameMap', V, K>> {
  readonly kind: 'map';
  /** The hashing strategy that compares the keys, or undefined for the default equality rule. O(1). */
  hashingStrategy(): HashingStrategy<K> | undefined;
  /** The value of `key`, or undefined. Use `containsKey` to distinguish an absent key from a stored undefined. */
  get(key: K): V | undefined;
  /** The value of `key` or, if it is absent, the result of `ifAbsent`. */
  getIfAbsent<D = V>(key: K, ifAbsent: Function0<D>): V | D;
  /** The value of `key` or, if it is absent, `fallback`. */
  getIfAbsentValue<D = V>(key: K, fallback: D): V | D;
  /** The value of `key` or, if it is absent, the result of `ifAbsent` for `parameter`. */
  getIfAbsentWith<P, D = V>(key: K, ifAbsent: Function1<P, D>, parameter: P): V | D;
  /** The same as `getIfAbsentValue`. */
  getOrDefault<D = V>(key: K, fallback: D): V | D;
  /**
   * The value of `key`, which may be a stored undefined.
   * @throws IllegalStateError if `key` is absent.
   */
  getOrThrow(key: K): V;
  /** The result of `fn` for the value of `key`, or undefined if it is absent. */
  ifPresentApply<R>(key: K, fn: Function1<V, R>): R | undefined;
  /** Whether `key` is present. */
  containsKey(key: K): boolean;
  /** Whether some value equals `value`. O(n); O(1) in a BiMap. */
  containsValue(value: V): boolean;

  /** Calls `procedure` with each key. */
  forEachKey(procedure: Procedure<K>): void;
  /** Calls `procedure` with each value, as `forEach` does. */
  forEachValue(procedure: Procedure<V>): void;
  /** Calls `procedure` with each key and its value. */
  forEachKeyValue(procedure: Procedure2<K, V>): void;
  /** Folds the keys and values into `initial`. */
  injectIntoKeyValue<A>(initial: A, fn: Function3<A, K, V, A>): A;

  /** A live, lazy view of the keys. */
  keysView(): LazyIterable<K>;
  /** A live, lazy view of the values. */
  valuesView(): LazyIterable<V>;
  /** A live, lazy view of the keys with their values. */
  keyValuesView(): LazyIterable<Pair<K, V>>;
  /** The keys as a live set. Removing from it removes from a mutable map; adding throws `UnsupportedOperationError`. */
  keySet<Own = Owner<this>>(): Result<M & Own, 'keySet', K>;
  /** An iterator over the keys. */
  keys(): ElementIterator<K>;
  /** An iterator over the values. */
  values(): ElementIterator<V>;
  /**
   * An iterator over the entries.
   * @example for (const [key, value] of map.entries()) console.log(key, value);
   */
  entries(): ElementIterator<[K, V]>;

  /** The entries that satisfy `predicate`. */
  selectKeysValues(predicate: Predicate2Like<K, V>): Result<M, 'sameMap', V, K>;
  /** The entries that do not satisfy `predicate`. */
  rejectKeysValues(predicate: Predicate2Like<K, V>): Result<M, 'sameMap', V, K>;
  /** A map of the entries that `fn` gives. Where new keys repeat, the last value wins. */
  collectKeysValues<K2, V2, Skip extends never = never>(
    fn: Function2<K, V, readonly [K2, V2]>,
  ): Result<M, 'map', V2, K2> | Skip;
  /** The same keys, each with the result of `fn` for the key and its value. */
  collectValues<R, Skip extends never = never>(fn: Function2<K, V, R>): Result<M, 'revalued', R, K> | Skip;
  /**
   * The same values under new keys, which `fn` computes from each key and value.
   * @throws IllegalArgumentError if two new keys are equal.
   */
  collectKeysUnique<R, Own = unknown>(fn: Function2<K, V, R>): Result<M & Own, 'map', V, R>;
  /** The first entry that satisfies `predicate`, or undefined. */
  detectKeyValue(predicate: Predicate2Like<K, V>): Pair<K, V> | undefined;
  /** Whether every entry satisfies `predicate`; true for an empty map. It stops at the first that does not. */
  allSatisfyKeyValue(predicate: Predicate2Like<K, V>): boolean;
  /** A multimap from each value to the keys that have it. */
  flip<Own = Owner<this>>(): Result<M & Own, 'setMultimap', K, V>;
  /**
   * A map from each value to its key.
   * @throws IllegalArgumentError if two values are equal.
   */
  flipUniqueValues<Own = Owner<this>>(): Result<M & Own, 'map', K, V>;

  /**
   * A plain object with an own property for each entry; even `__proto__` is just a key.
   * @throws IllegalArgumentError if a key is not a string, number or bigint, or two keys give one property name.
   */
  toObject(): Record<string, V>;
  /** A live view for code that expects a native `ReadonlyMap`. */
  asReadonlyMap(): ReadonlyMap<K, V>;
  /** What `JSON.stringify` writes: an array of `[key, value]` entries. */
  toJSON(): [K, V][];
}

/**
 * Changing a map in place: O(1) for each key, or O(log n) if sorted. On an unmodifiable view each of these throws
 * `UnsupportedOperationError`.
 */
export interface MutableMapOps<K, V> {
  /** Sets the value of `key`, and gives its previous value, if any. A present key keeps its place in the order. */
  put(key: K, value: V): V | undefined;
  /** Puts all of `entries` or, if one is refused, none. */
  putAll(entries: Entries<K, V>): void;
  /**
   * Like `putAll`, but a key that is present, or came earlier in `entries`, gets the result of `merge(old, incoming)`. If
   * that throws, nothing is put.
   * @example totals.mergeAll(today, (old, incoming) => old + incoming);
   */
  mergeAll(entries: Entries<K, V>, merge: Function2<V, V, V>): void;
  /** The same as `putPair`. It lets a map be the target of an operation that gives pairs, such as `zip`. */
  add(entry: readonly [K, V]): V | undefined;
  /** Like `put`, with the key and value in a pair. */
  putPair(entry: readonly [K, V]): V | undefined;
  /** Removes `key`, and gives its value, if any. */
  removeKey(key: K): V | undefined;
  /** Removes each of `keys`, and tells whether there was one. */
  removeAllKeys(keys: Iterable<K>): boolean;
  /** Removes the entries that satisfy `predicate`, or none if it throws; tells whether there was one. O(n). */
  removeIf(predicate: Predicate2Like<K, V>): boolean;
  /** Removes every entry. */
  clear(): void;

  /** The value of `key`, after putting `value` if it was absent. */
  getIfAbsentPut(key: K, value: V): V;
  /** The value of `key`, after putting the result of `create` if it was absent. */
  getIfAbsentPutBy(key: K, create: Function0<V>): V;
  /** Like `getIfAbsentPutBy`, passing `parameter` to `create`. */
  getIfAbsentPutWith<P>(key: K, create: Function1<P, V>, parameter: P): V;
  /** Like `getIfAbsentPutBy`, passing the key to `create`. */
  getIfAbsentPutWithKey(key: K, create: Function1<K, V>): V;
  /**
   * Replaces the value of `key` with `update(value)`, and gives the new value. An absent key starts from `initial()`.
   * @example totals.updateValue('fees', () => 0, (sum) => sum + 5);
   */
  updateValue(key: K, initial: Function0<V>, update: Function1<V, V>): V;
  /** Like `updateValue`, passing `parameter` after the value. */
  updateValueWith<P>(key: K, initial: Function0<V>, update: Function2<V, P, V>, parameter: P): V;
  /**
   * Replaces every value with the result of `fn` for the key and its value. If `fn` throws or a result is refused, it
   * replaces none. In a BiMap only the results must be unique, so keys may trade values. O(n); O(n log n) if sorted.
   * @example prices.updateValues((name, price) => price * 2);
   */
  updateValues(fn: Function2<K, V, V>): void;

  /** Like `put`, but gives the map back. */
  withKeyValue(key: K, value: V): this;
  /** Like `putAll`, but gives the map back. */
  withAllKeyValues(entries: Entries<K, V>): this;
  /** Like `removeKey`, but gives the map back. */
  withoutKey(key: K): this;
  /** Like `removeAllKeys`, but gives the map back. */
  withoutAllKeys(keys: Iterable<K>): this;
}

/**
 * Deriving a changed map of type `Self`, which shares structure with the original: effectively O(1) for each key, or
 * O(log n) if sorted. Removing an absent key, or putting the value that a key already has (by `Object.is`), gives back
 * the same instance.
 */
export interface ImmutableMapOps<K, V, Self, Draft> {
  /** This map with `value` for `key`. A present key keeps its place in the order. */
  newWithKeyValue(key: K, value: V): Self;
  /** This map with all of `entries`. */
  newWithAllKeyValues(entries: Entries<K, V>): Self;
  /**
   * Like `newWithAllKeyValues`, but a key that is present, or came earlier in `entries`, gets the result of
   * `merge(old, incoming)`.
   * @example totals.newWithAllMerged(today, (old, incoming) => old + incoming);
   */
  newWithAllMerged(entries: Entries<K, V>, merge: Function2<V, V, V>): Self;
  /** This map without `key`. */
  newWithoutKey(key: K): Self;
  /** This map without any of `keys`. */
  newWithoutAllKeys(keys: Iterable<K>): Self;
  /**
   * This map with the value of `key` replaced by `update(value)`. An absent key starts from `initial()`.
   * @example totals.newWithUpdatedValue('fees', () => 0, (sum) => sum + 5);
   */
  newWithUpdatedValue(key: K, initial: Function0<V>, update: Function1<V, V>): Self;
  /** Like `newWithUpdatedValue`, but the same instance if `key` is absent. */
  newWithUpdatedValueIfPresent(key: K, update: Function1<V, V>): Self;
  /**
   * This map after a batch of edits, made on a mutable draft. Only the parts that they change are copied. If `edit`
   * throws, nothing has changed. A draft that is used after the call throws `IllegalStateError`.
   * @throws IllegalArgumentError if `edit` gives a promise, unless that is a key or value. Telling which it is
   *   may take a search.
   */
  withMutations(edit: (draft: Draft) => void): Self;
}

/**
 * A value for each key, in insertion order unless sorted or primitive. It is a rich iterable of its *values*; use
 * `entries()` or the `…KeysValues` methods for both. This is the read-only interface of any map.
 */
export interface MapIterable<out K, out V> extends MapOps<K, V, ReadableMapKind>, ValueOps<ImmutableMap<K, V>> {}

/** A map that is changed in place. */
export interface MutableMap<out K, out V>
  extends MapOps<K, V, MutableMapKind>, ValueOps<ImmutableMap<K, V>>, MutableMapOps<K, V>, CopyOps<MutableMap<K, V>> {}

/**
 * A map whose values can be replaced. Adding and removing keys throw `UnsupportedOperationError`; the `with…` methods
 * give a new fixed-size map.
 */
export interface FixedSizeMap<out K, out V> extends MutableMap<K, V> {
  readonly form: 'fixedSize';
  /** An independent, shallow copy of fixed size. O(n). */
  clone(): FixedSizeMap<K, V>;
}

/** A map that never changes. Its `newWith…` methods give changed maps that share its structure. */
export interface ImmutableMap<out K, out V>
  extends
    MapOps<K, V, ImmutableMapKind>,
    ValueOps<ImmutableMap<K, V>>,
    ImmutableMapOps<K, V, ImmutableMap<K, V>, MutableMap<K, V>> {}

/** The result types of a {@link MapIterable}. */
export interface ReadableMapKind extends ListKind {
  readonly sameMap: MapIterable<this['key'], this['element']>;
  readonly revalued: MapIterable<this['key'], this['element']>;
  readonly keySet: SetIterable<this['element']>;
}

/** The result types of a {@link MutableMap}. */
export interface MutableMapKind extends MutableListKind {
  readonly sameMap: MutableMap<this['key'], this['element']>;
  readonly revalued: MutableMap<this['key'], this['element']>;
  readonly keySet: MutableSet<this['element']>;
}

/** The result types of an {@link ImmutableMap}. */
export interface ImmutableMapKind extends ImmutableListKind {
  readonly sameMap: ImmutableMap<this['key'], this['element']>;
  readonly revalued: ImmutableMap<this['key'], this['element']>;
  readonly keySet: ImmutableSet<this['element']>;
}

/** What a factory of {@link FixedSizeMap}s gives. The results of their own operations are mutable. */
export interface FixedSizeMapKind extends Kind {
  readonly sameMap: FixedSizeMap<this['key'], this['element']>;
}
