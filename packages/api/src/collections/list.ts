import type { Comparator, Function0, Function1, Procedure2 } from '../functions.js';
import type { ImmutableKind, Kind, MutableKind, ReadableKind, Same } from '../iterable/kinds.js';
import type { OrderedOps, ReversibleOps } from '../iterable/ordered-iterable.js';
import type { ParallelSourceOps } from '../parallel/executor.js';
import type { CopyOps, ImmutableOps, MutableOps, ValueOps } from './collection.js';
import type { ImmutableListMultimap, ListMultimap, MutableListMultimap } from './multimap.js';

/** Reading a list. An index that is negative, fractional, NaN or too large throws `IndexOutOfBoundsError`. */
export interface ListOps<T, K extends Kind> extends OrderedOps<T, K>, ReversibleOps<T, K>, ParallelSourceOps<T> {
  readonly kind: 'list';
  /**
   * The element at `index`. O(1).
   * @throws IndexOutOfBoundsError if there is none.
   */
  get(index: number): T;
  /**
   * Like `get`, but a negative index counts from the end: `at(-1)` is the last element. O(1).
   * @throws IndexOutOfBoundsError if there is none.
   */
  at(index: number): T;
  /** The index of the last element equal to `value`, or -1. O(n). */
  lastIndexOf(value: T): number;
  /**
   * In a list sorted by `comparator` or in natural order: an index of `value`, or else -(insertion point) - 1. O(log n).
   * @example Lists.mutable.with(10, 20, 30).binarySearch(25); // -3
   */
  binarySearch(value: T, comparator?: Comparator<T>): number;
  /**
   * Like `binarySearch`, in a list sorted by the natural order of `fn`, for an element whose result is `key`. O(log n).
   * @example Lists.mutable.with('fig', 'pear', 'apple').binarySearchBy(4, (word) => word.length); // 1
   */
  binarySearchBy<Key>(key: Key, fn: Function1<T, Key>): number;
  /**
   * The elements from index `from` up to, but not including, `to`. On an immutable list this is an independent list, in
   * O(log n). On any other it is a live view, in O(1): its changes reach the parent, and once the parent's structure
   * has changed in another way it throws `ConcurrentModificationError`.
   * @throws IndexOutOfBoundsError unless 0 <= from <= to <= size.
   */
  subList(from: number, to: number): Same<K, T>;
  /** The first element for each distinct result of `fn`. O(n). */
  distinctBy(fn: Function1<T, unknown>): Same<K, T>;
  /**
   * Calls `procedure` with each element and the one at its position in `other`. O(n).
   * @throws IllegalArgumentError, before any call, if the sizes differ.
   */
  forEachInBoth<U>(other: Iterable<U>, procedure: Procedure2<T, U>): void;
}

/** Changing a list in place. A bad index throws `IndexOutOfBoundsError`. */
export interface MutableListOps<T> extends MutableOps<T> {
  /** Replaces the element at `index`, and gives the one that was there. O(1). */
  set(index: number, element: T): T;
  /** Exchanges the elements at two indexes, which may be the same. O(1). */
  swap(index1: number, index2: number): void;
  /** Inserts `element` before `index`, which may be the size. O(n). */
  addAtIndex(index: number, element: T): void;
  /** Inserts `elements` before `index`, which may be the size, and tells whether there were any. O(n + m). */
  addAllAtIndex(index: number, elements: Iterable<T>): boolean;
  /** Removes the element at `index`, and gives it. O(n); O(1) at the end. */
  removeAtIndex(index: number): T;
  /** Sorts stably by `comparator` or in natural order. If comparing throws, the list is as it was. O(n log n). */
  sortThis(comparator?: Comparator<T>): this;
  /** Sorts stably by the natural order of `fn`, which is called once for each element. O(n log n). */
  sortThisBy(fn: Function1<T, unknown>): this;
  /** Reverses the order. O(n). */
  reverseThis(): this;
  /**
   * Puts the elements in a random order, drawing from `random`, which is `Math.random` unless given. O(n).
   * @throws IllegalArgumentError if `random` gives anything but a number from 0 up to, but not including, 1.
   */
  shuffleThis(random?: Function0<number>): this;
}

/** Deriving a changed list of type `Self`. A bad index throws `IndexOutOfBoundsError`. */
export interface ImmutableListOps<T, Self, Draft> extends ImmutableOps<T, Self, Draft> {
  /**
   * This list with `element` in place of the one at `index`; the same instance if `element` is already there.
   * Effectively O(1).
   */
  newWithAtIndex(index: number, element: T): Self;
  /** This list with `element` inserted before `index`, which may be the size. O(log n). */
  newWithInsertedAt(index: number, element: T): Self;
  /** This list without the element at `index`. O(log n). */
  newWithoutAtIndex(index: number): Self;
  /**
   * This list with the element at `from` moved, so that it is then at `to`. O(log n), plus a look at each element that it
   * passes while those are the very same as itself; if all are, it gives the same instance.
   * @example Lists.immutable.with('a', 'b', 'c').newWithMoved(0, 2); // [b, c, a]
   */
  newWithMoved(from: number, to: number): Self;
  /**
   * This list with `element` before the first. Effectively O(1), as `newWith` is at the other end.
   * @example Lists.immutable.with(2, 3).newWithFirst(1); // [1, 2, 3]
   */
  newWithFirst(element: T): Self;
  /**
   * This list without its first element; the same instance if it is empty. Effectively O(1).
   * @example const [next, waiting] = [queue.getFirst(), queue.newWithoutFirst()];
   */
  newWithoutFirst(): Self;
  /**
   * This list without its last element; the same instance if it is empty. Effectively O(1).
   * @example Lists.immutable.with(1, 2, 3).newWithoutLast(); // [1, 2]
   */
  newWithoutLast(): Self;
}

/** Elements in a sequence, with repeats, reached by index. This is the read-only interface of any list. */
export interface ListIterable<out T> extends ListOps<T, ListKind>, ValueOps<ImmutableList<T>> {}

/** A list that is changed in place. */
export interface MutableList<out T>
  extends ListOps<T, MutableListKind>, ValueOps<ImmutableList<T>>, MutableListOps<T>, CopyOps<MutableList<T>> {}

/**
 * A list whose elements can be replaced and reordered. Adding and removing throw `UnsupportedOperationError`; `with`,
 * `withAll`, `without` and `withoutAll` give a new fixed-size list.
 */
export interface FixedSizeList<out T> extends MutableList<T> {
  readonly form: 'fixedSize';
  /** An independent, shallow copy of fixed size. O(n). */
  clone(): FixedSizeList<T>;
}

/** A list that never changes. Its `newWith…` methods give changed lists that share its structure. */
export interface ImmutableList<out T>
  extends
    ListOps<T, ImmutableListKind>,
    ValueOps<ImmutableList<T>>,
    ImmutableListOps<T, ImmutableList<T>, MutableList<T>> {}

/** The result types of a {@link ListIterable}. */
export interface ListKind extends ReadableKind {
  readonly same: ListIterable<this['element']>;
  readonly mapped: ListIterable<this['element']>;
  readonly grouped: ListMultimap<this['key'], this['element']>;
  readonly unique: this['same'];
  readonly regrouped: this['grouped'];
}

/** The result types of a {@link MutableList}. */
export interface MutableListKind extends MutableKind {
  readonly same: MutableList<this['element']>;
  readonly mapped: MutableList<this['element']>;
  readonly grouped: MutableListMultimap<this['key'], this['element']>;
  readonly unique: this['same'];
  readonly regrouped: this['grouped'];
}

/** The result types of an {@link ImmutableList}. */
export interface ImmutableListKind extends ImmutableKind {
  readonly same: ImmutableList<this['element']>;
  readonly mapped: ImmutableList<this['element']>;
  readonly grouped: ImmutableListMultimap<this['key'], this['element']>;
  readonly unique: this['same'];
  readonly regrouped: this['grouped'];
}

/** What a factory of {@link FixedSizeList}s gives. The results of their own operations are mutable. */
export interface FixedSizeListKind extends Kind {
  readonly same: FixedSizeList<this['element']>;
}
