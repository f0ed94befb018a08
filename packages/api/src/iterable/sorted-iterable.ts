import type { ReversibleIterable, OrderedOps, ReversibleOps } from './ordered-iterable.js';
import type { RichKind } from './rich-iterable.js';

/**
 * What all sorted collections have in common. The comparator decides both order and equality: two values that tie count
 * as the same element or key. Adding or looking up a value that cannot be compared throws, and changes nothing. In
 * natural order, `null`, `undefined` and mixed types throw `IllegalArgumentError`.
 */
export interface SortedOps<T> {
  /** The comparator that this was made with; undefined for natural order. O(1). */
  comparator(): OwnComparator<T> | undefined;
}

/**
 * The comparator that a sorted collection returns. It is declared as a method, whose parameters TypeScript checks
 * bivariantly, so that a sorted set of a subtype stays assignable to a sorted set of its supertype.
 */
export type OwnComparator<T> = { compare(a: T, b: T): number }['compare'];

/** The result types of a {@link SortedIterable}. */
export interface SortedKind extends RichKind {
  readonly same: SortedIterable<this['element']>;
  readonly mapped: ReversibleIterable<this['element']>;
  readonly part: SortedIterable<this['element']>;
  readonly unique: SortedIterable<this['element']>;
}

/** A sorted set or a sorted bag. Filtering keeps the comparator; transforming gives a list. */
export interface SortedIterable<out T> extends OrderedOps<T, SortedKind>, ReversibleOps<T, SortedKind>, SortedOps<T> {}
