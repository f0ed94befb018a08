import type { Function1, HashingStrategy } from '../functions.js';
import type { ImmutableKind, Kind, MutableKind, ReadableKind, Result, Same } from '../iterable/kinds.js';
import type { LazyIterable } from '../iterable/lazy-iterable.js';
import type { OrderedIterable, OrderedOps } from '../iterable/ordered-iterable.js';
import type { Owner } from '../iterable/receivers.js';
import type { ParallelSourceOps } from '../parallel/executor.js';
import type { Pair } from '../values/tuples.js';
import type { CopyOps, ImmutableOps, MutableCollection, MutableOps, ValueOps } from './collection.js';
import type { ImmutableSetMultimap, Multimap, MutableSetMultimap, SetMultimap } from './multimap.js';

/**
 * Reading a set. `union` and the other set operations take any iterable, including a native Set. The receiver's hashing
 * strategy or comparator decides what counts as the same element, and the result keeps it. At most O(n + m),
 * times a logarithm if sorted.
 */
export interface SetOps<T, K extends Kind> extends OrderedOps<T, K>, ParallelSourceOps<T> {
  readonly kind: 'set';
  /** The hashing strategy that compares the elements, or undefined for the default equality rule. O(1). */
  hashingStrategy(): HashingStrategy<T> | undefined;
  /** The elements that are in either. */
  union(other: Iterable<T>): Same<K, T>;
  /** The elements that are also in `other`, in this set's order. */
  intersect(other: Iterable<T>): Same<K, T>;
  /** The elements that are not in `other`. */
  difference(other: Iterable<T>): Same<K, T>;
  /** The elements that are in exactly one of the two. */
  symmetricDifference(other: Iterable<T>): Same<K, T>;
  /** Whether every element is in `other`. */
  isSubsetOf(other: Iterable<T>): boolean;
  /** Whether every element is in `other`, and `other` has more. */
  isProperSubsetOf(other: Iterable<T>): boolean;
  /** The first element for each distinct result of `fn`. O(n). */
  distinctBy(fn: Function1<T, unknown>): Same<K, T>;
  /** Every pair of an element of this set and one of `other`. Deferred; O(n × m) to traverse. */
  cartesianProduct<U>(other: Iterable<U>): LazyIterable<Pair<T, U>>;
  /**
   * The set of all subsets. O(n × 2ⁿ).
   * @throws IllegalArgumentError if this set has more than 20 elements.
   */
  powerSet<Own = Owner<this>>(): Result<K & Own, 'set', Same<K & Own, T>>;
  /**
   * A live view for code that expects a native `ReadonlySet`. O(1).
   *
   * It has `union`, `isSubsetOf` and the other set methods in every engine. They follow ECMAScript's steps: they test
   * sizes first, stop early, take any set-like, give native Sets, and throw `TypeError` or `RangeError` for a bad
   * argument. This set's rule decides what a native Set or Map has, so an equal pair in one counts as the same pair;
   * finding that out may read all of the argument once. Its size still counts equal values apart, and a result may hold
   * either set's instance.
   *
   * A native Set's own methods accept the view. With value keys or a strategy, call the view's method instead, because a
   * native one compares by identity or by this set's rule, depending on the sizes.
   * @example nativeSet.union(tags.asReadonlySet());
   */
  asReadonlySet(): ReadonlySet<T>;
}

/** What every set has but a sorted one, whose `get` takes an index. */
export interface HashedSetOps<T> {
  /**
   * The element of this set that equals `value`, by its hashing strategy if it has one, or undefined. O(1).
   * @example const shared = pool.get(point) ?? point; // the instance that the pool holds, if there is one
   */
  get(value: T): T | undefined;
}

/** Deriving a changed set of type `Self`. */
export interface ImmutableSetOps<T, Self, Draft> extends ImmutableOps<T, Self, Draft> {
  /**
   * This set without `element` if it has it, and otherwise with it.
   * @example const selection = selected.newWithToggled(row.id);
   */
  newWithToggled(element: T): Self;
}

/** Distinct elements, in insertion order unless sorted or primitive. This is the read-only interface of any set. */
export interface SetIterable<out T> extends SetOps<T, SetKind>, ValueOps<ImmutableSetIterable<T>> {}

/** Any immutable set, sorted or not. */
export interface ImmutableSetIterable<out T>
  extends SetIterable<T>, ImmutableSetOps<T, ImmutableSetIterable<T>, MutableCollection<T>> {}

/** A set that is changed in place. */
export interface MutableSet<out T>
  extends
    SetOps<T, MutableSetKind>,
    HashedSetOps<T>,
    ValueOps<ImmutableSet<T>>,
    MutableOps<T>,
    CopyOps<MutableSet<T>> {}

/**
 * A set whose adding and removing methods throw `UnsupportedOperationError`; `with`, `withAll`, `without` and
 * `withoutAll` give a new fixed-size set.
 */
export interface FixedSizeSet<out T> extends MutableSet<T> {
  readonly form: 'fixedSize';
  /** An independent, shallow copy of fixed size. O(n). */
  clone(): FixedSizeSet<T>;
}

/** A set that never changes. Its `newWith…` methods give changed sets that share its structure. */
export interface ImmutableSet<out T>
  extends
    SetOps<T, ImmutableSetKind>,
    HashedSetOps<T>,
    ValueOps<ImmutableSet<T>>,
    ImmutableSetOps<T, ImmutableSet<T>, MutableSet<T>> {}

/** The result types of a {@link SetIterable}. Transforming gives a set, or a list if the receiver is sorted. */
export interface SetKind extends ReadableKind {
  readonly same: SetIterable<this['element']>;
  readonly mapped: OrderedIterable<this['element']>;
  readonly grouped: SetMultimap<this['key'], this['element']>;
  readonly unique: this['same'];
  readonly regrouped: Multimap<this['key'], this['element']>;
}

/** The result types of a {@link MutableSet}. */
export interface MutableSetKind extends MutableKind {
  readonly same: MutableSet<this['element']>;
  readonly mapped: MutableSet<this['element']>;
  readonly grouped: MutableSetMultimap<this['key'], this['element']>;
  readonly unique: this['same'];
  readonly regrouped: this['grouped'];
}

/** The result types of an {@link ImmutableSet}. */
export interface ImmutableSetKind extends ImmutableKind {
  readonly same: ImmutableSet<this['element']>;
  readonly mapped: ImmutableSet<this['element']>;
  readonly grouped: ImmutableSetMultimap<this['key'], this['element']>;
  readonly unique: this['same'];
  readonly regrouped: this['grouped'];
}

/** What a factory of {@link FixedSizeSet}s gives. The results of their own operations are mutable. */
export interface FixedSizeSetKind extends Kind {
  readonly same: FixedSizeSet<this['element']>;
}
