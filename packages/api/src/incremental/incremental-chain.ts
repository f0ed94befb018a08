import type { ImmutableBag } from '../collections/bag.js';
import type { ImmutableList } from '../collections/list.js';
import type { ImmutableMap } from '../collections/map.js';
import type { ImmutableListMultimap } from '../collections/multimap.js';
import type { ImmutableSortedMap } from '../collections/sorted-map.js';
import type {
  BooleanFunction,
  Comparator,
  Function1,
  Function2,
  Predicate2Like,
  PredicateLike,
  Truthy,
  TypeGuard,
} from '../functions.js';
import type { Pair } from '../values/tuples.js';

/** Any immutable map from `K` to `V`: hashed, sorted, primitive or a BiMap. A few members tell it, which is cheap to check. */
export interface SelectorInput<out K, out V> {
  readonly kind: 'map';
  readonly newWithKeyValue: unknown;
  readonly entries: () => Iterable<readonly [K, V]>;
}

/**
 * A function of an immutable map, and of one more for each `lookUp`. It gives what its chain would give on the whole
 * map, but remembers its last arguments and result, and works only on what differs: d changed entries cost O(d log n).
 * An unrelated map costs one pass, with callbacks only for the values that are not the same.
 *
 * A result that has not changed is the same instance. If a callback throws, the selector is as it was.
 *
 * @throws IllegalArgumentError if an argument is no immutable map.
 */
export type Selector<K, V, R, Others extends unknown[] = []> = (source: SelectorInput<K, V>, ...others: Others) => R;

/** The {@link Selector} of `toImmutableMap()`, whose result is sorted if the source is. */
export interface MapSelector<K, V, T, Others extends unknown[] = []> {
  (source: SelectorInput<K, V> & { comparator(): unknown }, ...others: Others): ImmutableSortedMap<K, T>;
  (source: SelectorInput<K, V>, ...others: Others): ImmutableMap<K, T>;
}

/**
 * Steps on the values of an immutable map from `K` to `V`, which have made them into `T`. `Others` are the maps that
 * they look up. A chain holds no data, so it can be the start of many; each terminal call gives a new {@link Selector}.
 *
 * Callbacks must depend on their arguments alone, since their results are remembered.
 */
export interface IncrementalChain<K, V, T = V, Others extends unknown[] = []> {
  /** The values that `guard` accepts, narrowed. */
  select<S extends T>(guard: TypeGuard<T, S>): IncrementalChain<K, V, S, Others>;
  /** The values that are truthy, narrowed. */
  select(predicate: BooleanFunction): IncrementalChain<K, V, Truthy<T>, Others>;
  /** The values that satisfy `predicate`. */
  select(predicate: PredicateLike<T>): IncrementalChain<K, V, T, Others>;
  /** The values that `guard` does not accept, narrowed. */
  reject<S extends T>(guard: TypeGuard<T, S>): IncrementalChain<K, V, Exclude<T, S>, Others>;
  /** The values that do not satisfy `predicate`. */
  reject(predicate: PredicateLike<T>): IncrementalChain<K, V, T, Others>;
  /** The result of `fn` for each value. */
  collect<R>(fn: Function1<T, R>): IncrementalChain<K, V, R, Others>;
  /** The results of `fn` that are neither `null` nor `undefined`. */
  collectNotNull<R>(fn: Function1<T, R>): IncrementalChain<K, V, NonNullable<R>, Others>;
  /** The values that satisfy `predicate`, which is given the source's key too. */
  selectKeysValues(predicate: Predicate2Like<K, T>): IncrementalChain<K, V, T, Others>;
  /** The result of `fn` for each of the source's keys and its value. */
  collectValues<R>(fn: Function2<K, T, R>): IncrementalChain<K, V, R, Others>;
  /**
   * Each value as `pair(value, other.get(keyFn(value)))`, where `other` is a further parameter of the selector. A change
   * to that map costs only the rows that look it up.
   *
   * @example
   * const owned = Incremental.over<string, Ticket>().lookUp<string, User>((ticket) => ticket.owner).toImmutableList();
   * owned(tickets, users);
   */
  lookUp<Key, Found>(
    keyFn: Function1<T, Key>,
  ): IncrementalChain<K, V, Pair<T, Found | undefined>, [...Others, SelectorInput<Key, Found>]>;

  /** The values in the source's order. */
  toImmutableList(): Selector<K, V, ImmutableList<T>, Others>;
  /** The values in the order of `comparator`, or in natural order. Ties keep the source's order. */
  toImmutableSortedList(comparator?: Comparator<T>): Selector<K, V, ImmutableList<T>, Others>;
  /** The values in the natural order of the results of `fn`. Ties keep the source's order. */
  toImmutableSortedListBy(fn: Function1<T, unknown>): Selector<K, V, ImmutableList<T>, Others>;
  /**
   * The `count` values for which `fn` gives the greatest results. The greatest comes first, and the earlier of two that tie.
   * @throws IllegalArgumentError unless `count` is a non-negative integer or Infinity.
   */
  topBy(count: number, fn: Function1<T, unknown>): Selector<K, V, ImmutableList<T>, Others>;
  /** Like `topBy`, for the least results. The least comes first, and the earlier of two that tie. */
  bottomBy(count: number, fn: Function1<T, unknown>): Selector<K, V, ImmutableList<T>, Others>;
  /** The first value for which `fn` gives the least result, or undefined if there is none. */
  minByOptional(fn: Function1<T, unknown>): Selector<K, V, T | undefined, Others>;
  /** The first value for which `fn` gives the greatest result, or undefined if there is none. */
  maxByOptional(fn: Function1<T, unknown>): Selector<K, V, T | undefined, Others>;
  /**
   * The values of each key, in the source's order. A key keeps its place for as long as it has a value, and a group that
   * has not changed is the same instance.
   */
  groupBy<G>(keyFn: Function1<T, G>): Selector<K, V, ImmutableListMultimap<G, T>, Others>;
  /** How many values have each key. Keys keep their places, as in `groupBy`. */
  countBy<G>(keyFn: Function1<T, G>): Selector<K, V, ImmutableBag<G>, Others>;
  /** For each key, the sum of `fn` over its values, as `sumOf` gives it. Keys keep their places, as in `groupBy`. */
  sumBy<G>(keyFn: Function1<T, G>, fn: Function1<T, number>): Selector<K, V, ImmutableMap<G, number>, Others>;
  /**
   * The exact sum of the results of `fn`, rounded once, so a term that has gone leaves no trace. A collection's own `sumOf`
   * rounds at each step, and differs by that error.
   */
  sumOf(fn: Function1<T, number>): Selector<K, V, number, Others>;
  /** How many values there are. */
  size(): Selector<K, V, number, Others>;
  /**
   * The values under the source's keys, with its order and its strategy or comparator. Successive results are versions of
   * one map, so they can feed another selector.
   */
  toImmutableMap(): MapSelector<K, V, T, Others>;
}
