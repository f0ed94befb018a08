import type { SortedOps } from '../iterable/sorted-iterable.js';
import type { ValueOps } from './collection.js';
import type { ImmutableMultimapOps, MultimapOps, MutableBagMultimapOps, MutableMultimapOps } from './multimap-ops.js';
import type {
  BagMultimap,
  ImmutableBagMultimap,
  ImmutableSetMultimap,
  MutableBagMultimap,
  MutableSetMultimap,
  SetMultimap,
} from './multimap.js';
import type { ImmutableSortedBagKind, MutableSortedBag, MutableSortedBagKind, SortedBagKind } from './sorted-bag.js';
import type { ImmutableSortedSetKind, MutableSortedSet, MutableSortedSetKind, SortedSetKind } from './sorted-set.js';

/** A multimap that keeps each key's values in a sorted set. The comparator orders the values, not the keys. */
export interface SortedSetMultimap<out K, out V>
  extends MultimapOps<K, V, SortedSetMultimapKind>, SortedOps<V>, ValueOps<ImmutableSortedSetMultimap<K, V>> {}

/** A sorted-set multimap that is changed in place. */
export interface MutableSortedSetMultimap<out K, out V>
  extends
    MultimapOps<K, V, MutableSortedSetMultimapKind>,
    SortedOps<V>,
    ValueOps<ImmutableSortedSetMultimap<K, V>>,
    MutableMultimapOps<K, V, MutableSortedSetMultimap<K, V>, MutableSortedSet<V>> {}

/** A sorted-set multimap that never changes. */
export interface ImmutableSortedSetMultimap<out K, out V>
  extends
    MultimapOps<K, V, ImmutableSortedSetMultimapKind>,
    SortedOps<V>,
    ValueOps<ImmutableSortedSetMultimap<K, V>>,
    ImmutableMultimapOps<K, V, ImmutableSortedSetMultimap<K, V>> {}

/** A multimap that keeps each key's values in a sorted bag. The comparator orders the values, not the keys. */
export interface SortedBagMultimap<out K, out V>
  extends MultimapOps<K, V, SortedBagMultimapKind>, SortedOps<V>, ValueOps<ImmutableSortedBagMultimap<K, V>> {}

/** A sorted-bag multimap that is changed in place. */
export interface MutableSortedBagMultimap<out K, out V>
  extends
    MultimapOps<K, V, MutableSortedBagMultimapKind>,
    SortedOps<V>,
    ValueOps<ImmutableSortedBagMultimap<K, V>>,
    MutableMultimapOps<K, V, MutableSortedBagMultimap<K, V>, MutableSortedBag<V>>,
    MutableBagMultimapOps<K, V> {}

/** A sorted-bag multimap that never changes. */
export interface ImmutableSortedBagMultimap<out K, out V>
  extends
    MultimapOps<K, V, ImmutableSortedBagMultimapKind>,
    SortedOps<V>,
    ValueOps<ImmutableSortedBagMultimap<K, V>>,
    ImmutableMultimapOps<K, V, ImmutableSortedBagMultimap<K, V>> {}

/** The result types of a {@link SortedSetMultimap}. */
export interface SortedSetMultimapKind extends SortedSetKind {
  readonly flipped: SetMultimap<this['key'], this['element']>;
  readonly rekeyed: BagMultimap<this['key'], this['element']>;
  readonly mutable: MutableSortedSetMultimap<this['key'], this['element']>;
  readonly mutableValues: MutableSortedSet<this['element']>;
}

/** The result types of a {@link MutableSortedSetMultimap}. */
export interface MutableSortedSetMultimapKind extends MutableSortedSetKind {
  readonly flipped: MutableSetMultimap<this['key'], this['element']>;
  readonly rekeyed: MutableBagMultimap<this['key'], this['element']>;
  readonly mutable: MutableSortedSetMultimap<this['key'], this['element']>;
  readonly mutableValues: MutableSortedSet<this['element']>;
}

/** The result types of an {@link ImmutableSortedSetMultimap}. */
export interface ImmutableSortedSetMultimapKind extends ImmutableSortedSetKind {
  readonly flipped: ImmutableSetMultimap<this['key'], this['element']>;
  readonly rekeyed: ImmutableBagMultimap<this['key'], this['element']>;
  readonly mutable: MutableSortedSetMultimap<this['key'], this['element']>;
  readonly mutableValues: MutableSortedSet<this['element']>;
}

/** The result types of a {@link SortedBagMultimap}. */
export interface SortedBagMultimapKind extends SortedBagKind {
  readonly flipped: BagMultimap<this['key'], this['element']>;
  readonly rekeyed: BagMultimap<this['key'], this['element']>;
  readonly mutable: MutableSortedBagMultimap<this['key'], this['element']>;
  readonly mutableValues: MutableSortedBag<this['element']>;
}

/** The result types of a {@link MutableSortedBagMultimap}. */
export interface MutableSortedBagMultimapKind extends MutableSortedBagKind {
  readonly flipped: MutableBagMultimap<this['key'], this['element']>;
  readonly rekeyed: MutableBagMultimap<this['key'], this['element']>;
  readonly mutable: MutableSortedBagMultimap<this['key'], this['element']>;
  readonly mutableValues: MutableSortedBag<this['element']>;
}

/** The result types of an {@link ImmutableSortedBagMultimap}. */
export interface ImmutableSortedBagMultimapKind extends ImmutableSortedBagKind {
  readonly flipped: ImmutableBagMultimap<this['key'], this['element']>;
  readonly rekeyed: ImmutableBagMultimap<this['key'], this['element']>;
  readonly mutable: MutableSortedBagMultimap<this['key'], this['element']>;
  readonly mutableValues: MutableSortedBag<this['element']>;
}
