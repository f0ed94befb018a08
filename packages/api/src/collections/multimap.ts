import type { ImmutableKind, MutableKind, ReadableKind } from '../iterable/kinds.js';
import type { RichIterable } from '../iterable/rich-iterable.js';
import type { BagKind, ImmutableBagKind, MutableBag, MutableBagKind } from './bag.js';
import type { ImmutableCollection, MutableCollection, ValueOps } from './collection.js';
import type { ImmutableListKind, ListKind, MutableList, MutableListKind } from './list.js';
import type { ImmutableMultimapOps, MultimapOps, MutableBagMultimapOps, MutableMultimapOps } from './multimap-ops.js';
import type { ImmutableSetKind, MutableSet, MutableSetKind, SetKind } from './set.js';

/** Any number of values for each key, with the keys in insertion order. */
export interface Multimap<out K, out V>
  extends MultimapOps<K, V, ReadableMultimapKind>, ValueOps<ImmutableMultimap<K, V>> {}

/** A multimap that is changed in place. */
export interface MutableMultimap<out K, out V>
  extends
    MultimapOps<K, V, MutableMultimapKind>,
    ValueOps<ImmutableMultimap<K, V>>,
    MutableMultimapOps<K, V, MutableMultimap<K, V>, MutableCollection<V>> {}

/** A multimap that never changes. */
export interface ImmutableMultimap<out K, out V>
  extends
    MultimapOps<K, V, ImmutableMultimapKind>,
    ValueOps<ImmutableMultimap<K, V>>,
    ImmutableMultimapOps<K, V, ImmutableMultimap<K, V>> {}

/** A multimap that keeps each key's values in a list: in order, with repeats. */
export interface ListMultimap<out K, out V>
  extends MultimapOps<K, V, ListMultimapKind>, ValueOps<ImmutableListMultimap<K, V>> {}

/** A list multimap that is changed in place. */
export interface MutableListMultimap<out K, out V>
  extends
    MultimapOps<K, V, MutableListMultimapKind>,
    ValueOps<ImmutableListMultimap<K, V>>,
    MutableMultimapOps<K, V, MutableListMultimap<K, V>, MutableList<V>> {}

/** A list multimap that never changes. */
export interface ImmutableListMultimap<out K, out V>
  extends
    MultimapOps<K, V, ImmutableListMultimapKind>,
    ValueOps<ImmutableListMultimap<K, V>>,
    ImmutableMultimapOps<K, V, ImmutableListMultimap<K, V>> {}

/** A multimap that keeps each key's values in a set: without repeats. */
export interface SetMultimap<out K, out V>
  extends MultimapOps<K, V, SetMultimapKind>, ValueOps<ImmutableMultimap<K, V>> {}

/** A set multimap that is changed in place. */
export interface MutableSetMultimap<out K, out V>
  extends
    MultimapOps<K, V, MutableSetMultimapKind>,
    ValueOps<ImmutableSetMultimap<K, V>>,
    MutableMultimapOps<K, V, MutableSetMultimap<K, V>, MutableSet<V>> {}

/** A set multimap that never changes. */
export interface ImmutableSetMultimap<out K, out V>
  extends
    MultimapOps<K, V, ImmutableSetMultimapKind>,
    ValueOps<ImmutableSetMultimap<K, V>>,
    ImmutableMultimapOps<K, V, ImmutableSetMultimap<K, V>> {}

/** A multimap that keeps each key's values in a bag, which counts repeats. */
export interface BagMultimap<out K, out V>
  extends MultimapOps<K, V, BagMultimapKind>, ValueOps<ImmutableMultimap<K, V>> {}

/** A bag multimap that is changed in place. */
export interface MutableBagMultimap<out K, out V>
  extends
    MultimapOps<K, V, MutableBagMultimapKind>,
    ValueOps<ImmutableBagMultimap<K, V>>,
    MutableMultimapOps<K, V, MutableBagMultimap<K, V>, MutableBag<V>>,
    MutableBagMultimapOps<K, V> {}

/** A bag multimap that never changes. */
export interface ImmutableBagMultimap<out K, out V>
  extends
    MultimapOps<K, V, ImmutableBagMultimapKind>,
    ValueOps<ImmutableBagMultimap<K, V>>,
    ImmutableMultimapOps<K, V, ImmutableBagMultimap<K, V>> {}

/** The result types of a {@link Multimap}. */
export interface ReadableMultimapKind extends ReadableKind {
  readonly same: RichIterable<this['element']>;
  readonly grouped: Multimap<this['key'], this['element']>;
  readonly regrouped: this['grouped'];
  readonly flipped: Multimap<this['key'], this['element']>;
  readonly rekeyed: BagMultimap<this['key'], this['element']>;
  readonly mutable: MutableMultimap<this['key'], this['element']>;
  readonly mutableValues: MutableCollection<this['element']>;
}

/** The result types of a {@link MutableMultimap}. */
export interface MutableMultimapKind extends MutableKind {
  readonly same: MutableCollection<this['element']>;
  readonly grouped: MutableMultimap<this['key'], this['element']>;
  readonly regrouped: this['grouped'];
  readonly flipped: MutableMultimap<this['key'], this['element']>;
  readonly rekeyed: MutableBagMultimap<this['key'], this['element']>;
  readonly mutable: MutableMultimap<this['key'], this['element']>;
  readonly mutableValues: MutableCollection<this['element']>;
}

/** The result types of an {@link ImmutableMultimap}. */
export interface ImmutableMultimapKind extends ImmutableKind {
  readonly same: ImmutableCollection<this['element']>;
  readonly grouped: ImmutableMultimap<this['key'], this['element']>;
  readonly regrouped: this['grouped'];
  readonly flipped: ImmutableMultimap<this['key'], this['element']>;
  readonly rekeyed: ImmutableBagMultimap<this['key'], this['element']>;
  readonly mutable: MutableMultimap<this['key'], this['element']>;
  readonly mutableValues: MutableCollection<this['element']>;
}

/** The result types of a {@link ListMultimap}. */
export interface ListMultimapKind extends ListKind {
  readonly flipped: BagMultimap<this['key'], this['element']>;
  readonly rekeyed: BagMultimap<this['key'], this['element']>;
  readonly mutable: MutableListMultimap<this['key'], this['element']>;
  readonly mutableValues: MutableList<this['element']>;
}

/** The result types of a {@link MutableListMultimap}. */
export interface MutableListMultimapKind extends MutableListKind {
  readonly flipped: MutableBagMultimap<this['key'], this['element']>;
  readonly rekeyed: MutableBagMultimap<this['key'], this['element']>;
  readonly mutable: MutableListMultimap<this['key'], this['element']>;
  readonly mutableValues: MutableList<this['element']>;
}

/** The result types of an {@link ImmutableListMultimap}. */
export interface ImmutableListMultimapKind extends ImmutableListKind {
  readonly flipped: ImmutableBagMultimap<this['key'], this['element']>;
  readonly rekeyed: ImmutableBagMultimap<this['key'], this['element']>;
  readonly mutable: MutableListMultimap<this['key'], this['element']>;
  readonly mutableValues: MutableList<this['element']>;
}

/** The result types of a {@link SetMultimap}. */
export interface SetMultimapKind extends SetKind {
  readonly flipped: SetMultimap<this['key'], this['element']>;
  readonly rekeyed: BagMultimap<this['key'], this['element']>;
  readonly mutable: MutableMultimap<this['key'], this['element']>;
  readonly mutableValues: MutableCollection<this['element']>;
}

/** The result types of a {@link MutableSetMultimap}. */
export interface MutableSetMultimapKind extends MutableSetKind {
  readonly flipped: MutableSetMultimap<this['key'], this['element']>;
  readonly rekeyed: MutableBagMultimap<this['key'], this['element']>;
  readonly mutable: MutableSetMultimap<this['key'], this['element']>;
  readonly mutableValues: MutableSet<this['element']>;
}

/** The result types of an {@link ImmutableSetMultimap}. */
export interface ImmutableSetMultimapKind extends ImmutableSetKind {
  readonly flipped: ImmutableSetMultimap<this['key'], this['element']>;
  readonly rekeyed: ImmutableBagMultimap<this['key'], this['element']>;
  readonly mutable: MutableSetMultimap<this['key'], this['element']>;
  readonly mutableValues: MutableSet<this['element']>;
}

/** The result types of a {@link BagMultimap}. */
export interface BagMultimapKind extends BagKind {
  readonly flipped: BagMultimap<this['key'], this['element']>;
  readonly rekeyed: BagMultimap<this['key'], this['element']>;
  readonly mutable: MutableMultimap<this['key'], this['element']>;
  readonly mutableValues: MutableCollection<this['element']>;
}

/** The result types of a {@link MutableBagMultimap}. */
export interface MutableBagMultimapKind extends MutableBagKind {
  readonly flipped: MutableBagMultimap<this['key'], this['element']>;
  readonly rekeyed: MutableBagMultimap<this['key'], this['element']>;
  readonly mutable: MutableBagMultimap<this['key'], this['element']>;
  readonly mutableValues: MutableBag<this['element']>;
}

/** The result types of an {@link ImmutableBagMultimap}. */
export interface ImmutableBagMultimapKind extends ImmutableBagKind {
  readonly flipped: ImmutableBagMultimap<this['key'], this['element']>;
  readonly rekeyed: ImmutableBagMultimap<this['key'], this['element']>;
  readonly mutable: MutableBagMultimap<this['key'], this['element']>;
  readonly mutableValues: MutableBag<this['element']>;
}
