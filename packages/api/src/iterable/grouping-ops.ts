import type { Function0, Function1, Function2, Procedure2 } from '../functions.js';
import type { GroupedOf } from './helper-results.js';
import type { Kind, Result } from './kinds.js';
import type { KeyedTarget, Target } from './protocols.js';
import type { ElementOf, ResultOf } from './receivers.js';

/**
 * Gathering the elements by a key, in one pass: O(n), and never deferred. Keys are compared by the default equality
 * rule and keep the order in which they first appear; a pair serves as a compound key.
 */
export interface GroupingOps<T, K extends Kind> {
  /** A multimap that has each element under the key that `keyFn` gives for it. */
  groupBy<G, Own = unknown, C = this>(this: C, keyFn: Function1<T, G>): GroupedOf<C, G, K & Own, T>;
  /** The same, on a union of collections. */
  groupBy<C, G>(this: C, keyFn: Function1<ElementOf<C>, G>): ResultOf<C, 'grouped', ElementOf<C>, G>;
  /** Puts each element in the multimap `target`, under the key that `keyFn` gives for it. */
  groupBy<G, R>(keyFn: Function1<T, G>, target: R & KeyedTarget<G, T>): R;
  /** A multimap that has each element under every key that `keysFn` gives for it. */
  groupByEach<G, Own = unknown>(keysFn: Function1<T, Iterable<G>>): Result<K & Own, 'grouped', T, G>;
  /** The same, on a union of collections. */
  groupByEach<C, G>(this: C, keysFn: Function1<ElementOf<C>, Iterable<G>>): ResultOf<C, 'grouped', ElementOf<C>, G>;
  /** Puts each element in the multimap `target`, under every key that `keysFn` gives for it. */
  groupByEach<G, R>(keysFn: Function1<T, Iterable<G>>, target: R & KeyedTarget<G, T>): R;
  /** Like `groupBy`, but keeps the result of `valueFn` in place of each element. */
  groupByAndCollect<G, V, Own = unknown>(
    keyFn: Function1<T, G>,
    valueFn: Function1<T, V>,
  ): Result<K & Own, 'regrouped', V, G>;
  /** The same, on a union of collections. */
  groupByAndCollect<C, G, V>(
    this: C,
    keyFn: Function1<ElementOf<C>, G>,
    valueFn: Function1<ElementOf<C>, V>,
  ): ResultOf<C, 'regrouped', V, G>;
  /** Like `groupBy` with a target, but puts the result of `valueFn` in place of each element. */
  groupByAndCollect<G, V, R>(keyFn: Function1<T, G>, valueFn: Function1<T, V>, target: R & KeyedTarget<G, V>): R;
  /**
   * A map from each element's key to the element.
   * @throws IllegalArgumentError if two elements have the same key.
   */
  groupByUniqueKey<G, Own = unknown>(keyFn: Function1<T, G>): Result<K & Own, 'map', T, G>;
  /** The same, on a union of collections. */
  groupByUniqueKey<C, G>(this: C, keyFn: Function1<ElementOf<C>, G>): ResultOf<C, 'map', ElementOf<C>, G>;
  /**
   * Puts each element in the map `target` under its key.
   * @throws IllegalArgumentError if two elements have the same key, or `target` has the key already.
   */
  groupByUniqueKey<G, R>(keyFn: Function1<T, G>, target: R & KeyedTarget<G, T>): R;

  /**
   * A bag of the elements' keys.
   * @example flights.countBy((flight) => flight.origin).topOccurrences(3);
   */
  countBy<G, Own = unknown>(keyFn: Function1<T, G>): Result<K & Own, 'bag', G>;
  /** The same, on a union of collections. */
  countBy<C, G>(this: C, keyFn: Function1<ElementOf<C>, G>): ResultOf<C, 'bag', G>;
  /** Adds each element's key to `target`. */
  countBy<G, R>(keyFn: Function1<T, G>, target: R & Target<G>): R;
  /** Like `countBy`, passing `parameter` after each element. */
  countByWith<P, G, Own = unknown>(keyFn: Function2<T, P, G>, parameter: P): Result<K & Own, 'bag', G>;
  /** The same, on a union of collections. */
  countByWith<C, P, G>(this: C, keyFn: Function2<ElementOf<C>, P, G>, parameter: P): ResultOf<C, 'bag', G>;
  /** Like `countBy` with a target, passing `parameter` after each element. */
  countByWith<P, G, R>(keyFn: Function2<T, P, G>, parameter: P, target: R & Target<G>): R;
  /** A bag of all the keys that `keysFn` gives. */
  countByEach<G, Own = unknown>(keysFn: Function1<T, Iterable<G>>): Result<K & Own, 'bag', G>;
  /** The same, on a union of collections. */
  countByEach<C, G>(this: C, keysFn: Function1<ElementOf<C>, Iterable<G>>): ResultOf<C, 'bag', G>;
  /** Adds all the keys that `keysFn` gives to `target`. */
  countByEach<G, R>(keysFn: Function1<T, Iterable<G>>, target: R & Target<G>): R;

  /**
   * A map from each key to the result of folding its elements with `fn`, starting from `zero()`.
   * @example flights.aggregateBy((flight) => flight.origin, () => 0, (miles, flight) => miles + flight.distance);
   */
  aggregateBy<G, A, Own = unknown>(
    keyFn: Function1<T, G>,
    zero: Function0<A>,
    fn: Function2<A, T, A>,
  ): Result<K & Own, 'map', A, G>;
  /** Like `aggregateBy`, but `mutate` changes each key's initial value, `zero()`, in place. */
  aggregateInPlaceBy<G, A, Own = unknown>(
    keyFn: Function1<T, G>,
    zero: Function0<A>,
    mutate: Procedure2<A, T>,
  ): Result<K & Own, 'map', A, G>;
  /** A map from each key to the result of folding its elements with `fn`, starting from the first of them. */
  reduceBy<G, Own = unknown>(keyFn: Function1<T, G>, fn: Function2<T, T, T>): Result<K & Own, 'map', T, G>;
  /**
   * For each key, the sum of `fn` over its elements, compensated for rounding.
   * @throws IllegalArgumentError if a result of `fn` is not a number.
   */
  sumBy<G, Own = unknown>(keyFn: Function1<T, G>, fn: Function1<T, number>): Result<K & Own, 'map', number, G>;
}
