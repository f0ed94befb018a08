import type { PredicateLike } from '../functions.js';
import type { LazyIterable } from '../iterable/lazy-iterable.js';

/**
 * The operations of a map that depend on position, which is counted from 0 in the order of iteration. A predicate gets
 * the values. `Same` is a map with the receiver's hashing strategy, comparator or primitive types. O(n) unless stated.
 */
export interface MapOrderOps<V, Same> {
  /**
   * A map of the first `count` entries, or of all if there are fewer. It costs about `count` steps; O(log n) if sorted.
   * @throws IllegalArgumentError unless `count` is a non-negative integer or Infinity.
   * @example Maps.mutable.with('a', 1, 'b', 2, 'c', 3).take(2); // {a=1, b=2}
   */
  take(count: number): Same;
  /**
   * A map of all but the first `count` entries. O(log n) if sorted.
   * @throws IllegalArgumentError unless `count` is a non-negative integer or Infinity.
   */
  drop(count: number): Same;
  /** Like `take`, for the last `count` entries. It costs what `drop` does. */
  takeLast(count: number): Same;
  /** Like `drop`, for all but the last `count` entries. It costs what `take` does. */
  dropLast(count: number): Same;
  /** A map of the entries before the first whose value fails `predicate`. */
  takeWhile(predicate: PredicateLike<V>): Same;
  /** A map of the entries from the first whose value fails `predicate` onward. */
  dropWhile(predicate: PredicateLike<V>): Same;
  /** The position of the first value that satisfies `predicate`, or -1. */
  detectIndex(predicate: PredicateLike<V>): number;
  /** A copy in the opposite order; a sorted map's copy has the reversed comparator. */
  toReversed(): Same;
  /**
   * A live, lazy view of the values from the last to the first. O(1). Unless the map is sorted, a traversal may cost
   * O(n) even if it stops early, because a native Map can only be read forward.
   */
  asReversed(): LazyIterable<V>;
}
