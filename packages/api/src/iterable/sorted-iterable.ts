import type { ReversibleIterable, OrderedOps, ReversibleOps } from './ordered-iterable.js';
import type { RichKind } from './rich-iterable.js';

/**
 * What everything that a comparator keeps in order has. The comparator also decides what counts as the same: two
 * values that tie are one element or key. Adding or looking up a value that it cannot compare throws, as `null`,
 * `undefined` and mixed types do in natural order, with `IllegalArgumentError`; nothing has changed then.
 */
export interface SortedOps<T> {
  /** The comparator that this was made with; undefined for natural order. O(1). */
  comparator(): OwnComparator<T> | undefined;
}

/** A comparator, written as a method, so that giving it out does not stop a sorted collection's upcasts. */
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
