import type { EagerKind, Result } from '../iterable/kinds.js';
import type { SortedOps } from '../iterable/sorted-iterable.js';
import type { ImmutablePrimitiveList, MutablePrimitiveList } from '../primitive/list.js';
import type { PrimitiveType } from '../primitive/types.js';
import type { Pair } from '../values/tuples.js';
import type { ImmutableBag, MutableBag } from './bag.js';
import type { CopyOps, ValueOps } from './collection.js';
import type { ImmutableList, MutableList } from './list.js';
import type {
  ImmutableMap,
  ImmutableMapOps,
  MapKind,
  MapOps,
  MutableMap,
  MutableMapOps,
  ReadableMapKind,
} from './map.js';
import type { ImmutableListMultimap, MutableListMultimap } from './multimap.js';
import type { ImmutableSortedSetMultimap, MutableSortedSetMultimap, SortedSetMultimap } from './sorted-multimap.js';
import type { ImmutableSortedSet, MutableSortedSet, SortedSetIterable } from './sorted-set.js';

/**
 * Reading a sorted map. Unless stated, each of these is O(log n), as are `getFirst` and `getLast`. "Before" and
 * "after" are by the map's comparator. `keySet()` is a sorted set, so it finds keys by position too.
 */
export interface SortedMapOps<K, V, M extends MapKind> extends MapOps<K, V, M>, SortedOps<K> {
  /**
   * The first key.
   * @throws NoSuchElementError if the map is empty.
   */
  firstKey(): K;
  /**
   * The last key.
   * @throws NoSuchElementError if the map is empty.
   */
  lastKey(): K;
  /** The last key that is not after `key`, or undefined. */
  floorKey(key: K): K | undefined;
  /** The first key that is not before `key`, or undefined. */
  ceilingKey(key: K): K | undefined;
  /** The last key that is before `key`, or undefined. */
  lowerKey(key: K): K | undefined;
  /** The first key that is after `key`, or undefined. */
  higherKey(key: K): K | undefined;

  /** The first key with its value, or undefined if the map is empty. */
  firstEntry(): Pair<K, V> | undefined;
  /** The last key with its value, or undefined if the map is empty. */
  lastEntry(): Pair<K, V> | undefined;
  /**
   * Like `floorKey`, with the key's value.
   * @example SortedMaps.mutable.with(0, 'F', 60, 'D', 70, 'C').floorEntry(64)?.getTwo(); // 'D'
   */
  floorEntry(key: K): Pair<K, V> | undefined;
  /** Like `ceilingKey`, with the key's value. */
  ceilingEntry(key: K): Pair<K, V> | undefined;
  /** Like `lowerKey`, with the key's value. */
  lowerEntry(key: K): Pair<K, V> | undefined;
  /** Like `higherKey`, with the key's value. */
  higherEntry(key: K): Pair<K, V> | undefined;

  /**
   * The entries from the key `from` up to, but not including, `to`. On an immutable map this is an independent map. On
   * any other it is a live view, whose `size()` is O(log n): a change to either shows in the other, and putting a key
   * outside the range throws `IllegalArgumentError`.
   * @throws IllegalArgumentError if `from` is after `to`, or if this is a view and a bound lies outside the view's
   *   range.
   */
  subMap(from: K, to: K): Result<M, 'sameMap', V, K>;
  /** Like `subMap`, for all the keys before `to`. */
  headMap(to: K): Result<M, 'sameMap', V, K>;
  /** Like `subMap`, for all the keys from `from` onward. */
  tailMap(from: K): Result<M, 'sameMap', V, K>;
}

/** Changing a sorted map in place. */
export interface MutableSortedMapOps<K, V> extends MutableMapOps<K, V> {
  /**
   * Removes the first key and gives it with its value, or gives undefined if the map is empty. O(log n).
   * @example SortedMaps.mutable.with(2, 'b', 1, 'a').pollFirstEntry(); // 1:a
   */
  pollFirstEntry(): Pair<K, V> | undefined;
  /** Like `pollFirstEntry`, for the last key. */
  pollLastEntry(): Pair<K, V> | undefined;
}

/**
 * A value for each key, in the order that a comparator gives the keys. This is the read-only interface of any sorted
 * map.
 */
export interface SortedMapIterable<out K, out V>
  extends SortedMapOps<K, V, SortedMapKind>, ValueOps<ImmutableSortedMap<K, V>> {}

/** A sorted map that is changed in place. */
export interface MutableSortedMap<out K, out V>
  extends
    SortedMapOps<K, V, MutableSortedMapKind>,
    ValueOps<ImmutableSortedMap<K, V>>,
    MutableSortedMapOps<K, V>,
    CopyOps<MutableSortedMap<K, V>> {}

/** A sorted map that never changes. Its `newWith…` methods give changed maps that share its structure. */
export interface ImmutableSortedMap<out K, out V>
  extends
    SortedMapOps<K, V, ImmutableSortedMapKind>,
    ValueOps<ImmutableSortedMap<K, V>>,
    ImmutableMapOps<K, V, ImmutableSortedMap<K, V>, MutableSortedMap<K, V>> {}

/** The result types of a {@link SortedMapIterable}. */
export interface SortedMapKind extends ReadableMapKind {
  readonly sameMap: SortedMapIterable<this['key'], this['element']>;
  readonly revalued: this['sameMap'];
  readonly keySet: SortedSetIterable<this['element']>;
  readonly setMultimap: SortedSetMultimap<this['key'], this['element']>;
}

/** The result types of a {@link MutableSortedMap}. */
export interface MutableSortedMapKind extends EagerKind {
  readonly same: this['list'];
  readonly mapped: this['list'];
  readonly unique: this['list'];
  readonly grouped: MutableListMultimap<this['key'], this['element']>;
  readonly regrouped: this['grouped'];
  readonly list: MutableList<this['element']>;
  readonly bag: MutableBag<this['element']>;
  readonly map: MutableMap<this['key'], this['element']>;
  readonly primitiveList: MutablePrimitiveList<this['key'] & PrimitiveType, this['element']>;
  readonly sameMap: MutableSortedMap<this['key'], this['element']>;
  readonly revalued: this['sameMap'];
  readonly keySet: MutableSortedSet<this['element']>;
  readonly setMultimap: MutableSortedSetMultimap<this['key'], this['element']>;
}

/** The result types of an {@link ImmutableSortedMap}. */
export interface ImmutableSortedMapKind extends EagerKind {
  readonly same: this['list'];
  readonly mapped: this['list'];
  readonly unique: this['list'];
  readonly grouped: ImmutableListMultimap<this['key'], this['element']>;
  readonly regrouped: this['grouped'];
  readonly list: ImmutableList<this['element']>;
  readonly bag: ImmutableBag<this['element']>;
  readonly map: ImmutableMap<this['key'], this['element']>;
  readonly primitiveList: ImmutablePrimitiveList<this['key'] & PrimitiveType, this['element']>;
  readonly sameMap: ImmutableSortedMap<this['key'], this['element']>;
  readonly revalued: this['sameMap'];
  readonly keySet: ImmutableSortedSet<this['element']>;
  readonly setMultimap: ImmutableSortedSetMultimap<this['key'], this['element']>;
}
