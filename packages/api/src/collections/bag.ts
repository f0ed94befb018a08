import type { Function2, HashingStrategy, PredicateLike, Predicate2Like, Procedure2 } from '../functions.js';
import type { ImmutableKind, Kind, Mapped, MutableKind, ReadableKind, Result, Same } from '../iterable/kinds.js';
import type { LazyIterable } from '../iterable/lazy-iterable.js';
import type { OrderedIterable, OrderedOps } from '../iterable/ordered-iterable.js';
import type { Target } from '../iterable/protocols.js';
import type { ElementOf, Owner, ResultOf } from '../iterable/receivers.js';
import type { Pair } from '../values/tuples.js';
import type { CopyOps, ImmutableOps, MutableCollection, MutableOps, ValueOps } from './collection.js';
import type { MutableMap } from './map.js';
import type { BagMultimap, ImmutableBagMultimap, Multimap, MutableBagMultimap } from './multimap.js';

/** Reading a bag. Costs are in d, the number of distinct elements, however large the counts. O(d) unless stated. */
export interface BagOps<T, K extends Kind> extends OrderedOps<T, K> {
  readonly kind: 'bag';
  /** The hashing strategy that compares the elements, or undefined for the default equality rule. O(1). */
  hashingStrategy(): HashingStrategy<T> | undefined;
  /** How many times `element` occurs; 0 if it is absent. O(1); O(log d) if sorted. */
  occurrencesOf(element: T): number;
  /** The number of distinct elements. O(1). */
  sizeDistinct(): number;
  /** Calls `procedure` with each distinct element and its count. */
  forEachWithOccurrences(procedure: Procedure2<T, number>): void;
  /** One result of `fn` for each distinct element and its count. */
  collectWithOccurrences<V, Skip extends never = never>(fn: Function2<T, number, V>): Mapped<K, V> | Skip;
  /** The same, on a union of collections. */
  collectWithOccurrences<C, V>(this: C, fn: Function2<ElementOf<C>, number, V>): ResultOf<C, 'mapped', V>;
  /** Adds one result of `fn` for each distinct element and its count to `target`. */
  collectWithOccurrences<V, R>(fn: Function2<T, number, V>, target: R & Target<V>): R;
  /** The elements whose count satisfies `predicate`, with all their occurrences. */
  selectByOccurrences(predicate: PredicateLike<number>): Same<K, T>;
  /** The elements that occur more than once, with all their occurrences. */
  selectDuplicates(): Same<K, T>;
  /** The set of the elements that occur exactly once, with this bag's hashing strategy or comparator. */
  selectUnique<Own = Owner<this>>(): Result<K & Own, 'unique', T>;
  /**
   * The `count` most frequent elements with their counts, most frequent first, and any more that tie with the last of
   * them. Ties keep the bag's order. O(d log d).
   * @throws IllegalArgumentError unless `count` is a non-negative integer or Infinity.
   * @example for (const [word, times] of words.topOccurrences(3)) console.log(word, times);
   */
  topOccurrences<Own = Owner<this>>(count: number): Result<K & Own, 'list', Pair<T, number>>;
  /** Like `topOccurrences`, but for the least frequent elements, least frequent first. */
  bottomOccurrences<Own = Owner<this>>(count: number): Result<K & Own, 'list', Pair<T, number>>;
  /** A live, lazy view of the distinct elements. O(1). */
  distinctView(): LazyIterable<T>;
  /** A new map from each distinct element to its count, with this bag's hashing strategy or comparator. */
  toMapOfItemToCount(): MutableMap<T, number>;
  /**
   * A plain object with the count of each distinct element.
   * @throws IllegalArgumentError if an element is not a string, number or bigint, or two give one property name.
   */
  toObject(): Record<string, number>;
  /** The counts as text: `{a=2, b=1}`. */
  toStringOfItemToCount(): string;
  /** Whether some distinct element and its count satisfy `predicate`. */
  anySatisfyWithOccurrences(predicate: Predicate2Like<T, number>): boolean;
  /** Whether every distinct element and its count satisfy `predicate`. */
  allSatisfyWithOccurrences(predicate: Predicate2Like<T, number>): boolean;
  /** Whether no distinct element and its count satisfy `predicate`. */
  noneSatisfyWithOccurrences(predicate: Predicate2Like<T, number>): boolean;
  /** The first distinct element that, with its count, satisfies `predicate`, or undefined. */
  detectWithOccurrences(predicate: Predicate2Like<T, number>): T | undefined;
}

/**
 * Changing a bag in place, in O(1) for any count, or O(log d) if sorted. A count that is not a non-negative safe
 * integer, or that would make the size exceed `Number.MAX_SAFE_INTEGER`, throws `IllegalArgumentError`.
 */
export interface MutableBagOps<T> extends MutableOps<T> {
  /** Adds `element` that many times, and gives its new count. */
  addOccurrences(element: T, occurrences: number): number;
  /** Removes `element` that many times, or as often as it occurs, and tells whether that changed anything. */
  removeOccurrences(element: T, occurrences: number): boolean;
  /** Sets the count of `element`, where 0 removes it, and tells whether that changed anything. */
  setOccurrences(element: T, occurrences: number): boolean;
  /** Like `addOccurrences`, but gives the bag back. */
  withOccurrences(element: T, occurrences: number): this;
  /** Like `removeOccurrences`, but gives the bag back. */
  withoutOccurrences(element: T, occurrences: number): this;
}

/**
 * Elements with a count for each. Unless it is sorted or primitive, it iterates in insertion order, with repeats
 * grouped at their first occurrence. This is the read-only interface of any bag.
 */
export interface Bag<out T> extends BagOps<T, BagKind>, ValueOps<ImmutableBagIterable<T>> {}

/** Any immutable bag, sorted or not. */
export interface ImmutableBagIterable<out T>
  extends Bag<T>, ImmutableOps<T, ImmutableBagIterable<T>, MutableCollection<T>> {}

/** A bag that is changed in place. */
export interface MutableBag<out T>
  extends BagOps<T, MutableBagKind>, ValueOps<ImmutableBag<T>>, MutableBagOps<T>, CopyOps<MutableBag<T>> {}

/** A bag that never changes. Its `newWith…` methods give changed bags that share its structure. */
export interface ImmutableBag<out T>
  extends BagOps<T, ImmutableBagKind>, ValueOps<ImmutableBag<T>>, ImmutableOps<T, ImmutableBag<T>, MutableBag<T>> {}

/** The result types of a {@link Bag}. Transforming gives a bag, or a list if the receiver is sorted. */
export interface BagKind extends ReadableKind {
  readonly same: Bag<this['element']>;
  readonly mapped: OrderedIterable<this['element']>;
  readonly grouped: BagMultimap<this['key'], this['element']>;
  readonly unique: this['set'];
  readonly regrouped: Multimap<this['key'], this['element']>;
}

/** The result types of a {@link MutableBag}. */
export interface MutableBagKind extends MutableKind {
  readonly same: MutableBag<this['element']>;
  readonly mapped: MutableBag<this['element']>;
  readonly grouped: MutableBagMultimap<this['key'], this['element']>;
  readonly unique: this['set'];
  readonly regrouped: this['grouped'];
}

/** The result types of an {@link ImmutableBag}. */
export interface ImmutableBagKind extends ImmutableKind {
  readonly same: ImmutableBag<this['element']>;
  readonly mapped: ImmutableBag<this['element']>;
  readonly grouped: ImmutableBagMultimap<this['key'], this['element']>;
  readonly unique: this['set'];
  readonly regrouped: this['grouped'];
}
