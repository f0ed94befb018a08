import type { ImmutableKind, Kind, MutableKind, ReadableKind, Same } from '../iterable/kinds.js';
import type { ReversibleOps } from '../iterable/ordered-iterable.js';
import type { SortedOps } from '../iterable/sorted-iterable.js';
import type { CopyOps, MutableOps, ValueOps } from './collection.js';
import type { ImmutableListMultimap, ListMultimap, MutableListMultimap } from './multimap.js';
import type { ImmutableSetOps, SetOps } from './set.js';
import type { ImmutableSortedSetMultimap, MutableSortedSetMultimap, SortedSetMultimap } from './sorted-multimap.js';

/**
 * Reading a sorted set. Each of these is O(log n), as are `contains`, `indexOf`, `getFirst`, `getLast`, `take` and
 * `drop`. "Before" and "after" are by the set's comparator.
 */
export interface SortedSetOps<T, K extends Kind> extends SetOps<T, K>, ReversibleOps<T, K>, SortedOps<T> {
  /**
   * The element at `index` in the set's order.
   * @throws IndexOutOfBoundsError if there is none.
   */
  get(index: number): T;
  /**
   * The last element that is not after `value`, or undefined.
   * @example SortedSets.mutable.with(10, 20, 30).floor(25); // 20
   */
  floor(value: T): T | undefined;
  /** The first element that is not before `value`, or undefined. */
  ceiling(value: T): T | undefined;
  /** The last element that is before `value`, or undefined. */
  lower(value: T): T | undefined;
  /** The first element that is after `value`, or undefined. */
  higher(value: T): T | undefined;

  /**
   * The elements from `from` up to, but not including, `to`. On an immutable set this is an independent set. On any
   * other it is a live view, whose `size()` is O(log n): a change to either shows in the other, and adding an element
   * outside the range throws `IllegalArgumentError`.
   * @throws IllegalArgumentError if `from` is after `to`, or if this is a view and a bound lies outside the view's
   *   range.
   * @example SortedSets.mutable.with(1, 2, 3, 4).subSet(2, 4); // [2, 3]
   */
  subSet(from: T, to: T): Same<K, T>;
  /** Like `subSet`, for all the elements before `to`. */
  headSet(to: T): Same<K, T>;
  /** Like `subSet`, for all the elements from `from` onward. */
  tailSet(from: T): Same<K, T>;
}

/** Changing a sorted set in place. */
export interface MutableSortedSetOps<T> extends MutableOps<T> {
  /**
   * Removes the first element and gives it, or gives undefined if there is none. O(log n).
   * @example SortedSets.mutable.with(3, 1, 2).pollFirst(); // 1
   */
  pollFirst(): T | undefined;
  /** Like `pollFirst`, for the last element. */
  pollLast(): T | undefined;
}

/** Distinct elements in the order of a comparator. This is the read-only interface of any sorted set. */
export interface SortedSetIterable<out T> extends SortedSetOps<T, SortedSetKind>, ValueOps<ImmutableSortedSet<T>> {}

/** A sorted set that is changed in place. It is not a `MutableSet`, because its `collect` gives a list. */
export interface MutableSortedSet<out T>
  extends
    SortedSetOps<T, MutableSortedSetKind>,
    ValueOps<ImmutableSortedSet<T>>,
    MutableSortedSetOps<T>,
    CopyOps<MutableSortedSet<T>> {}

/** A sorted set that never changes. Its `newWith…` methods give changed sets that share its structure. */
export interface ImmutableSortedSet<out T>
  extends
    SortedSetOps<T, ImmutableSortedSetKind>,
    ValueOps<ImmutableSortedSet<T>>,
    ImmutableSetOps<T, ImmutableSortedSet<T>, MutableSortedSet<T>> {}

/** The result types of a {@link SortedSetIterable}. */
export interface SortedSetKind extends ReadableKind {
  readonly same: SortedSetIterable<this['element']>;
  readonly mapped: this['list'];
  readonly grouped: SortedSetMultimap<this['key'], this['element']>;
  readonly unique: this['same'];
  readonly regrouped: ListMultimap<this['key'], this['element']>;
}

/** The result types of a {@link MutableSortedSet}. */
export interface MutableSortedSetKind extends MutableKind {
  readonly same: MutableSortedSet<this['element']>;
  readonly mapped: this['list'];
  readonly grouped: MutableSortedSetMultimap<this['key'], this['element']>;
  readonly unique: this['same'];
  readonly regrouped: MutableListMultimap<this['key'], this['element']>;
}

/** The result types of an {@link ImmutableSortedSet}. */
export interface ImmutableSortedSetKind extends ImmutableKind {
  readonly same: ImmutableSortedSet<this['element']>;
  readonly mapped: this['list'];
  readonly grouped: ImmutableSortedSetMultimap<this['key'], this['element']>;
  readonly unique: this['same'];
  readonly regrouped: ImmutableListMultimap<this['key'], this['element']>;
}
