import type { ImmutableKind, Kind, MutableKind, ReadableKind } from '../iterable/kinds.js';
import type { ReversibleOps } from '../iterable/ordered-iterable.js';
import type { SortedOps } from '../iterable/sorted-iterable.js';
import type { BagOps, MutableBagOps } from './bag.js';
import type { CopyOps, ImmutableOps, ValueOps } from './collection.js';
import type { ImmutableListMultimap, ListMultimap, MutableListMultimap } from './multimap.js';
import type { MutableSortedMap } from './sorted-map.js';
import type { ImmutableSortedBagMultimap, MutableSortedBagMultimap, SortedBagMultimap } from './sorted-multimap.js';
import type { ImmutableSortedSet, MutableSortedSet, SortedSetIterable } from './sorted-set.js';

/**
 * Reading a sorted bag of d distinct elements. `getFirst` and `getLast` are O(log d); `indexOf`, `take` and `drop`
 * also step over the distinct elements before the position.
 */
export interface SortedBagOps<T, K extends Kind> extends BagOps<T, K>, ReversibleOps<T, K>, SortedOps<T> {
  /** A new sorted map from each distinct element to its count, with this bag's comparator. O(d). */
  toMapOfItemToCount(): MutableSortedMap<T, number>;
  /**
   * Compares the two bags element by element, by this bag's comparator, and gives -1, 0 or 1. A bag that is the start of
   * the other comes first. Repeats cost nothing, so it is O(d log d) at most. This is the natural order of sorted bags.
   * @throws IllegalArgumentError if `other` is not a sorted bag, or two elements cannot be compared.
   * @example SortedBags.mutable.with(1, 1, 2).compareTo(SortedBags.mutable.with(1, 2)); // -1
   */
  compareTo(other: SortedBag<T>): number;
}

/**
 * Elements with a count for each, in the order of a comparator. Elements that tie count as repeats of the first that
 * was added. This is the read-only interface of any sorted bag.
 */
export interface SortedBag<out T> extends SortedBagOps<T, SortedBagKind>, ValueOps<ImmutableSortedBag<T>> {}

/** A sorted bag that is changed in place. It is not a `MutableBag`, because its `collect` gives a list. */
export interface MutableSortedBag<out T>
  extends
    SortedBagOps<T, MutableSortedBagKind>,
    ValueOps<ImmutableSortedBag<T>>,
    MutableBagOps<T>,
    CopyOps<MutableSortedBag<T>> {}

/** A sorted bag that never changes. Its `newWith…` methods give changed bags that share its structure. */
export interface ImmutableSortedBag<out T>
  extends
    SortedBagOps<T, ImmutableSortedBagKind>,
    ValueOps<ImmutableSortedBag<T>>,
    ImmutableOps<T, ImmutableSortedBag<T>, MutableSortedBag<T>> {}

/** The result types of a {@link SortedBag}. */
export interface SortedBagKind extends ReadableKind {
  readonly same: SortedBag<this['element']>;
  readonly mapped: this['list'];
  readonly grouped: SortedBagMultimap<this['key'], this['element']>;
  readonly unique: SortedSetIterable<this['element']>;
  readonly regrouped: ListMultimap<this['key'], this['element']>;
}

/** The result types of a {@link MutableSortedBag}. */
export interface MutableSortedBagKind extends MutableKind {
  readonly same: MutableSortedBag<this['element']>;
  readonly mapped: this['list'];
  readonly grouped: MutableSortedBagMultimap<this['key'], this['element']>;
  readonly unique: MutableSortedSet<this['element']>;
  readonly regrouped: MutableListMultimap<this['key'], this['element']>;
}

/** The result types of an {@link ImmutableSortedBag}. */
export interface ImmutableSortedBagKind extends ImmutableKind {
  readonly same: ImmutableSortedBag<this['element']>;
  readonly mapped: this['list'];
  readonly grouped: ImmutableSortedBagMultimap<this['key'], this['element']>;
  readonly unique: ImmutableSortedSet<this['element']>;
  readonly regrouped: ImmutableListMultimap<this['key'], this['element']>;
}
