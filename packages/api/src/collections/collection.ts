import type { PredicateLike, Predicate2Like } from '../functions.js';
import type { Form } from '../iterable/kinds.js';
import type { OrderedKind, OrderedOps } from '../iterable/ordered-iterable.js';
import type { ImmutablePrimitiveList, MutablePrimitiveList } from '../primitive/list.js';
import type { PrimitiveType } from '../primitive/types.js';

/** What every collection that stores its contents has. Only lazy iterables lack these members. */
export interface ValueOps<Immutable> {
  /** Whether this is mutable, immutable, an unmodifiable view, or of fixed size. */
  readonly form: Form;
  /**
   * Whether `other` is of the same kind and has equal contents, whatever its form, hashing strategy or comparator.
   * Order counts for lists and stacks. O(n).
   */
  equals(other: unknown): boolean;
  /** A hash code that equal collections share. It differs between processes. O(n); an immutable collection caches it. */
  hashCode(): number;
  /** An immutable snapshot. O(n); O(1) for a sorted collection, and an immutable one gives itself. */
  toImmutable(): Immutable;
}

/** Copies and views of a collection whose mutable type is `Self`. */
export interface CopyOps<Self> {
  /** A new, empty, mutable collection of this kind, with the same hashing strategy or comparator. O(1). */
  newEmpty(): Self;
  /** An independent, shallow copy: of fixed size if this is, otherwise mutable. O(n); O(1) if sorted. */
  clone(): Self;
  /** A live view whose mutators throw `UnsupportedOperationError`, as do those of any view it hands out. O(1). */
  asUnmodifiable(): Self;
}

/**
 * Changing a list, set or bag in place. On an unmodifiable view or a fixed-size collection these methods throw
 * `UnsupportedOperationError`, except that a fixed-size collection's `with…` methods give a changed copy.
 */
export interface MutableOps<T> {
  /** Adds `element`, and tells whether that changed anything. O(1); O(log n) if sorted. */
  add(element: T): boolean;
  /** Adds all of `elements` or, if one is refused, none; tells whether that changed anything. O(m); O(m log n) if sorted. */
  addAll(elements: Iterable<T>): boolean;
  /** Removes the first element equal to `element`, and tells whether there was one. It costs what `contains` does. */
  remove(element: T): boolean;
  /** Removes every occurrence of each of `elements`, and tells whether there was one. At most O(n + m); O(m log n) if sorted. */
  removeAll(elements: Iterable<T>): boolean;
  /** Removes every element that is not among `elements`, and tells whether that changed anything. O(n + m), times a logarithm if sorted. */
  retainAll(elements: Iterable<T>): boolean;
  /** Removes the elements that satisfy `predicate`, or none if it throws; tells whether there was one. O(n). */
  removeIf(predicate: PredicateLike<T>): boolean;
  /** Like `removeIf`, passing `parameter` after each element. */
  removeIfWith<P>(predicate: Predicate2Like<T, P>, parameter: P): boolean;
  /** Removes every element. */
  clear(): void;

  /** Like `add` for each argument, but gives the collection back. */
  with(...elements: T[]): this;
  /** Like `addAll`, but gives the collection back. */
  withAll(elements: Iterable<T>): this;
  /** Like `remove`, but gives the collection back. */
  without(element: T): this;
  /** Like `removeAll`, but gives the collection back. */
  withoutAll(elements: Iterable<T>): this;
}

/**
 * Deriving a changed list, set or bag of type `Self`, which shares structure with the original: effectively O(1) for
 * each element changed, or O(log n) if sorted. An operation that has no effect gives back the same instance.
 */
export interface ImmutableOps<T, Self, Draft> {
  /** This collection with `element` added. */
  newWith(element: T): Self;
  /** This collection with all of `elements` added. Joining two immutable lists is O(log n). */
  newWithAll(elements: Iterable<T>): Self;
  /** This collection without the first element equal to `element`. A list searches in O(n). */
  newWithout(element: T): Self;
  /** This collection without any occurrence of `elements`. A list searches in O(n + m). */
  newWithoutAll(elements: Iterable<T>): Self;
  /**
   * This collection after a batch of edits, made on a mutable draft. Only the parts that they change are copied. If
   * `edit` throws, nothing has changed. A draft that is used after the call throws `IllegalStateError`.
   * @throws IllegalArgumentError if `edit` gives a promise, unless that is an element. Telling which it is
   *   may take a search.
   * @example const next = names.withMutations((draft) => draft.with('Ada').without('Bob'));
   */
  withMutations(edit: (draft: Draft) => void): Self;
}

/** The result types of a {@link MutableCollection}. */
export interface MutableCollectionKind extends OrderedKind {
  readonly same: MutableCollection<this['element']>;
  readonly mapped: MutableCollection<this['element']>;
  readonly part: MutableCollection<this['element']>;
  readonly unique: MutableCollection<this['element']>;
  readonly primitiveList: MutablePrimitiveList<this['key'] & PrimitiveType, this['element']>;
}

/** Any mutable list, set or bag. */
export interface MutableCollection<out T>
  extends
    OrderedOps<T, MutableCollectionKind>,
    ValueOps<ImmutableCollection<T>>,
    MutableOps<T>,
    CopyOps<MutableCollection<T>> {}

/** The result types of an {@link ImmutableCollection}. */
export interface ImmutableCollectionKind extends OrderedKind {
  readonly same: ImmutableCollection<this['element']>;
  readonly mapped: ImmutableCollection<this['element']>;
  readonly part: ImmutableCollection<this['element']>;
  readonly unique: ImmutableCollection<this['element']>;
  readonly primitiveList: ImmutablePrimitiveList<this['key'] & PrimitiveType, this['element']>;
}

/** Any immutable list, set or bag. */
export interface ImmutableCollection<out T>
  extends
    OrderedOps<T, ImmutableCollectionKind>,
    ValueOps<ImmutableCollection<T>>,
    ImmutableOps<T, ImmutableCollection<T>, MutableCollection<T>> {}
