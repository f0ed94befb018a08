import type { CopyOps, ValueOps } from './collection.js';
import type {
  ImmutableMapKind,
  ImmutableMapOps,
  MapOps,
  MutableMapKind,
  MutableMapOps,
  ReadableMapKind,
} from './map.js';

/**
 * A map whose values are unique too, so that look-up by key and by value are both O(1). A change that would give two
 * keys the same value throws `IllegalArgumentError` and changes nothing. This is the read-only interface of any BiMap.
 */
export interface BiMap<out K, out V> extends MapOps<K, V, BiMapKind>, ValueOps<ImmutableBiMap<K, V>> {
  /** The same entries from value to key, in the order in which the values were added. Its inverse is this map. O(1). */
  inverse(): BiMap<V, K>;
}

/** A BiMap that is changed in place. */
export interface MutableBiMap<out K, out V>
  extends
    MapOps<K, V, MutableBiMapKind>,
    ValueOps<ImmutableBiMap<K, V>>,
    MutableMapOps<K, V>,
    CopyOps<MutableBiMap<K, V>> {
  /**
   * A live view from value to key, in the order in which the values were added. A change to either shows in the other,
   * and its inverse is this map. O(1).
   * @example BiMaps.mutable.with('NO', 47).inverse().get(47); // 'NO'
   */
  inverse(): MutableBiMap<V, K>;
  /** Like `put`, but if another key has `value`, that key is removed. Gives the previous value of `key`, if any. O(1). */
  forcePut(key: K, value: V): V | undefined;
}

/** A BiMap that never changes. Its `newWith…` methods give changed maps that share its structure. */
export interface ImmutableBiMap<out K, out V>
  extends
    MapOps<K, V, ImmutableBiMapKind>,
    ValueOps<ImmutableBiMap<K, V>>,
    ImmutableMapOps<K, V, ImmutableBiMap<K, V>, MutableBiMap<K, V>> {
  /** The same entries from value to key, in the order in which the values were added. Its inverse is this map. O(1). */
  inverse(): ImmutableBiMap<V, K>;
}

/** The result types of a {@link BiMap}. New values may repeat, so `collectValues` gives an ordinary map. */
export interface BiMapKind extends ReadableMapKind {
  readonly sameMap: BiMap<this['key'], this['element']>;
}

/** The result types of a {@link MutableBiMap}. */
export interface MutableBiMapKind extends MutableMapKind {
  readonly sameMap: MutableBiMap<this['key'], this['element']>;
}

/** The result types of an {@link ImmutableBiMap}. */
export interface ImmutableBiMapKind extends ImmutableMapKind {
  readonly sameMap: ImmutableBiMap<this['key'], this['element']>;
}
