import type {
  BooleanFunction,
  BooleanLike,
  Class,
  Function1,
  Function2,
  Predicate2Like,
  PredicateLike,
  Truthy,
  TypeGuard,
  Unindexed,
} from '../functions.js';
import type { JoinKey } from '../values/join-key.js';
import type { Pair, Partition } from '../values/tuples.js';
import type { MappedOf, PartOf, SameOf, SkipMapped, TableOf } from './helper-results.js';
import type { Kind, Mapped, Result, Same } from './kinds.js';
import type { Target } from './protocols.js';
import type { ElementOf, KindTag, Owner, Receiver, ResultOf } from './receivers.js';

/**
 * Filtering and transforming, into a result of the receiver's kind: O(n), and deferred on a lazy iterable.
 * Given a `target`, an operation runs at once, adds its results to the target and gives it back.
 */
export interface TransformationOps<T, K extends Kind> {
  /** For the compiler only, and absent at run time: it lets {@link ResultOf} find the table `K`. */
  readonly 'rich-collections.results'?: KindTag<K>;

  /** The elements that `guard` accepts, narrowed. */
  select<S extends T, Skip extends never = never, C = this>(
    this: C,
    guard: TypeGuard<T, S>,
  ): TableOf<C, K, S>['same'] | Skip;
  /** The same, on a union of collections. */
  select<C, S extends ElementOf<C>>(this: C, guard: TypeGuard<ElementOf<C>, S>): ResultOf<C, 'same', S>;
  /** The elements that are truthy, narrowed. */
  select<C extends Receiver>(this: C, predicate: BooleanFunction): ResultOf<C, 'same', Truthy<ElementOf<C>>>;
  /** The elements that satisfy `predicate`, as an array's `filter` gives. */
  select<Skip extends never = never, C = this>(this: C, predicate: PredicateLike<T>): SameOf<C, K, T> | Skip;
  /** The same, on a union of collections whose element types differ. */
  select<C>(
    this: C,
    predicate: Unindexed<ElementOf<C>, BooleanLike, 'for an index, use selectWithIndex'>,
  ): ResultOf<C, 'same', ElementOf<C>>;
  /** Adds the elements that `guard` accepts to `target`. */
  select<S extends T, R>(guard: TypeGuard<T, S>, target: R & Target<S>): R;
  /** Adds the elements that are truthy to `target`. */
  select<C extends Receiver, R>(this: C, predicate: BooleanFunction, target: R & Target<Truthy<ElementOf<C>>>): R;
  /** Adds the elements that satisfy `predicate` to `target`. */
  select<R extends Target<T>>(predicate: PredicateLike<T>, target: R): R;
  /**
   * Like `select`, passing `parameter` after each element.
   * @example flights.selectWith((flight, limit) => flight.delay > limit, 15);
   */
  selectWith<P, Skip extends never = never>(predicate: Predicate2Like<T, P>, parameter: P): Same<K, T> | Skip;
  /** The same, on a union of collections. */
  selectWith<C, P>(
    this: C,
    predicate: Predicate2Like<ElementOf<C>, P>,
    parameter: P,
  ): ResultOf<C, 'same', ElementOf<C>>;
  /** Like `select` with a target, passing `parameter` after each element. */
  selectWith<P, R extends Target<T>>(predicate: Predicate2Like<T, P>, parameter: P, target: R): R;

  /** The elements that `guard` does not accept, narrowed. */
  reject<S extends T, Own = unknown, C = this>(
    this: C,
    guard: TypeGuard<T, S>,
  ): TableOf<C, K & Own, Exclude<T, S>>['same'];
  /** The same, on a union of collections. */
  reject<C, S extends ElementOf<C>>(
    this: C,
    guard: TypeGuard<ElementOf<C>, S>,
  ): ResultOf<C, 'same', Exclude<ElementOf<C>, S>>;
  /** The elements that do not satisfy `predicate`. */
  reject<Skip extends never = never, C = this>(this: C, predicate: PredicateLike<T>): SameOf<C, K, T> | Skip;
  /** The same, on a union of collections whose element types differ. */
  reject<C>(
    this: C,
    predicate: Unindexed<ElementOf<C>, BooleanLike, 'for an index, use rejectWithIndex'>,
  ): ResultOf<C, 'same', ElementOf<C>>;
  /** Adds the elements that `guard` does not accept to `target`. */
  reject<S extends T, R extends Target<Exclude<T, S>>>(guard: TypeGuard<T, S>, target: R): R;
  /** Adds the elements that do not satisfy `predicate` to `target`. */
  reject<R extends Target<T>>(predicate: PredicateLike<T>, target: R): R;
  /** Like `reject`, passing `parameter` after each element. */
  rejectWith<P, Skip extends never = never>(predicate: Predicate2Like<T, P>, parameter: P): Same<K, T> | Skip;
  /** The same, on a union of collections. */
  rejectWith<C, P>(
    this: C,
    predicate: Predicate2Like<ElementOf<C>, P>,
    parameter: P,
  ): ResultOf<C, 'same', ElementOf<C>>;
  /** Like `reject` with a target, passing `parameter` after each element. */
  rejectWith<P, R extends Target<T>>(predicate: Predicate2Like<T, P>, parameter: P, target: R): R;

  /** The elements that are `instanceof` the class. */
  selectInstancesOf<S, Skip extends never = never>(type: Class<S>): Same<K, S> | Skip;
  /** The same, on a union of collections. */
  selectInstancesOf<C, S>(this: C, type: Class<S>): ResultOf<C, 'same', S>;
  /** Adds the elements that are `instanceof` the class to `target`. */
  selectInstancesOf<S, R>(type: Class<S>, target: R & Target<S>): R;

  /** The elements that `guard` accepts and the others, both narrowed, in one pass. Never deferred. */
  partition<S extends T, Own = unknown, C = this>(
    this: C,
    guard: TypeGuard<T, S>,
  ): Partition<TableOf<C, K & Own, S>['part'], TableOf<C, K & Own, Exclude<T, S>>['part']>;
  /** The same, on a union of collections. */
  partition<C, S extends ElementOf<C>>(
    this: C,
    guard: TypeGuard<ElementOf<C>, S>,
  ): Partition<ResultOf<C, 'part', S>, ResultOf<C, 'part', Exclude<ElementOf<C>, S>>>;
  /** The elements that are truthy, narrowed, and the others, in one pass. Never deferred. */
  partition<C extends Receiver>(
    this: C,
    predicate: BooleanFunction,
  ): Partition<ResultOf<C, 'part', Truthy<ElementOf<C>>>, ResultOf<C, 'part', ElementOf<C>>>;
  /** The elements that satisfy `predicate` and the others, in one pass. Never deferred. */
  partition<Skip extends never = never, C = this>(
    this: C,
    predicate: PredicateLike<T>,
  ): Partition<PartOf<C, K, T>> | Skip;
  /** The same, on a union of collections whose element types differ. */
  partition<C>(this: C, predicate: PredicateLike<ElementOf<C>>): Partition<ResultOf<C, 'part', ElementOf<C>>>;
  /** The plain form again, because `Parameters` and `ReturnType` read the last overload. */
  partition<Skip extends never = never>(predicate: PredicateLike<T>): Partition<Result<K, 'part', T>> | Skip;
  /** Like `partition`, passing `parameter` after each element. */
  partitionWith<P, Skip extends never = never>(
    predicate: Predicate2Like<T, P>,
    parameter: P,
  ): Partition<Result<K, 'part', T>> | Skip;

  /** The result of `fn` for each element, as an array's `map` gives. A set gives a set, so equal results merge. */
  collect<V, Skip extends never = never, C = this>(
    this: C,
    fn: Function1<T, V>,
  ): MappedOf<C, V, K> | SkipMapped<Skip, K, V>;
  /** The same, on a union of collections. */
  collect<C, V>(this: C, fn: Function1<ElementOf<C>, V>): ResultOf<C, 'mapped', V>;
  /** This and the next only shorten an error: once four overloads have failed, the compiler reports just the last. */
  collect(fn: Function1<T, unknown>): unknown;
  /** The form that an error shows. */
  collect(fn: Unindexed<T, unknown, 'for an index, use collectWithIndex'>): unknown;
  /** Adds the result of `fn` for each element to `target`. */
  collect<V, R>(fn: Function1<T, V>, target: R & Target<V>): R;
  /** Like `collect`, passing `parameter` after each element. */
  collectWith<P, V, Skip extends never = never>(fn: Function2<T, P, V>, parameter: P): Mapped<K, V> | Skip;
  /** The same, on a union of collections. */
  collectWith<C, P, V>(this: C, fn: Function2<ElementOf<C>, P, V>, parameter: P): ResultOf<C, 'mapped', V>;
  /** Like `collect` with a target, passing `parameter` after each element. */
  collectWith<P, V, R>(fn: Function2<T, P, V>, parameter: P, target: R & Target<V>): R;
  /** `select` by a type guard and `collect`, in one pass. */
  collectIf<S extends T, V, Skip extends never = never>(
    guard: TypeGuard<T, S>,
    fn: Function1<S, V>,
  ): Mapped<K, V> | Skip;
  /** The same, on a union of collections. */
  collectIf<C, S extends ElementOf<C>, V>(
    this: C,
    guard: TypeGuard<ElementOf<C>, S>,
    fn: Function1<S, V>,
  ): ResultOf<C, 'mapped', V>;
  /** The result of `fn` for each element that is truthy. */
  collectIf<C extends Receiver, V>(
    this: C,
    predicate: BooleanFunction,
    fn: Function1<Truthy<ElementOf<C>>, V>,
  ): ResultOf<C, 'mapped', V>;
  /** `select` and `collect` in one pass. */
  collectIf<V, Skip extends never = never>(predicate: PredicateLike<T>, fn: Function1<T, V>): Mapped<K, V> | Skip;
  /** The same, on a union of collections. */
  collectIf<C, V>(
    this: C,
    predicate: PredicateLike<ElementOf<C>>,
    fn: Function1<ElementOf<C>, V>,
  ): ResultOf<C, 'mapped', V>;
  /** `select` by a type guard and `collect` in one pass, into `target`. */
  collectIf<S extends T, V, R>(guard: TypeGuard<T, S>, fn: Function1<S, V>, target: R & Target<V>): R;
  /** `select` and `collect` in one pass, into `target`. */
  collectIf<V, R>(predicate: PredicateLike<T>, fn: Function1<T, V>, target: R & Target<V>): R;
  /**
   * `collect`, without the results that are null or undefined.
   * @example movies.collectNotNull((movie) => movie.rating);
   */
  collectNotNull<V, Skip extends never = never>(fn: Function1<T, V>): Mapped<K, NonNullable<V>> | Skip;
  /** The same, on a union of collections. */
  collectNotNull<C, V>(this: C, fn: Function1<ElementOf<C>, V>): ResultOf<C, 'mapped', NonNullable<V>>;
  /** Adds each result of `fn` that is neither null nor undefined to `target`. */
  collectNotNull<V, R>(fn: Function1<T, V>, target: R & Target<NonNullable<V>>): R;

  /**
   * The elements of each iterable that `fn` gives, one after another.
   * @throws IllegalArgumentError if a result is not iterable.
   */
  flatCollect<V, Skip extends never = never, C = this>(
    this: C,
    fn: Function1<T, Iterable<V>>,
  ): MappedOf<C, V, K> | SkipMapped<Skip, K, V>;
  /** The same, on a union of collections. */
  flatCollect<C, V>(this: C, fn: Function1<ElementOf<C>, Iterable<V>>): ResultOf<C, 'mapped', V>;
  /** Adds the elements of each iterable that `fn` gives to `target`. */
  flatCollect<V, R>(fn: Function1<T, Iterable<V>>, target: R & Target<V>): R;
  /** Like `flatCollect`, passing `parameter` after each element. */
  flatCollectWith<P, V, Skip extends never = never>(
    fn: Function2<T, P, Iterable<V>>,
    parameter: P,
  ): Mapped<K, V> | Skip;
  /** The same, on a union of collections. */
  flatCollectWith<C, P, V>(
    this: C,
    fn: Function2<ElementOf<C>, P, Iterable<V>>,
    parameter: P,
  ): ResultOf<C, 'mapped', V>;
  /** Like `flatCollect` with a target, passing `parameter` after each element. */
  flatCollectWith<P, V, R>(fn: Function2<T, P, Iterable<V>>, parameter: P, target: R & Target<V>): R;

  /** Pairs each element with the one at its position in `other`, until either runs out. */
  zip<U, Own = Owner<this>>(other: Iterable<U>): Mapped<K & Own, Pair<T, U>>;
  /** The same, on a union of collections. */
  zip<C, U>(this: C, other: Iterable<U>): ResultOf<C, 'mapped', Pair<ElementOf<C>, U>>;
  /** Adds the pairs that `zip` makes to `target`. */
  zip<U, R extends Target<Pair<T, U>>>(other: Iterable<U>, target: R): R;
  /** Pairs each element with its position, counted from 0. */
  zipWithIndex<Own = Owner<this>>(): Mapped<K & Own, Pair<T, number>>;
  /** The same, on a union of collections. */
  zipWithIndex<C>(this: C): ResultOf<C, 'mapped', Pair<ElementOf<C>, number>>;
  /** Adds the pairs that `zipWithIndex` makes to `target`. */
  zipWithIndex<R extends Target<Pair<T, number>>>(target: R): R;

  /**
   * A list that pairs each element with each one of `right` that has an equal key, in this collection's order and then
   * in that of `right`. Keys go by the default equality rule: a pair serves as a compound key and, unlike in SQL, null
   * matches null. O(n + m + result). A lazy iterable gives a lazy one, which reads all of `right` in each traversal,
   * when its own first element has come.
   * @example flights.innerJoin(airports, (flight) => flight.origin, (airport) => airport.iata);
   */
  innerJoin<U, Key, Own = Owner<this>>(
    right: Iterable<U>,
    keyFn: Function1<T, Key>,
    rightKeyFn: Function1<U, JoinKey<Key>>,
  ): Result<K & Own, 'sequence', Pair<T, U>>;
  /** Like `innerJoin`, but an element without a match is kept, and paired with undefined. */
  leftJoin<U, Key, Own = Owner<this>>(
    right: Iterable<U>,
    keyFn: Function1<T, Key>,
    rightKeyFn: Function1<U, JoinKey<Key>>,
  ): Result<K & Own, 'sequence', Pair<T, U | undefined>>;

  /**
   * The elements in consecutive groups of `size`; the last may be smaller.
   * @throws IllegalArgumentError unless `size` is a positive integer.
   * @example Lists.mutable.with(1, 2, 3).chunk(2); // [[1, 2], [3]]
   */
  chunk<Own = Owner<this>>(size: number): Result<K & Own, 'sequence', Result<K & Own, 'part', T>>;

  /**
   * A list of the `count` elements for which `fn` gives the greatest results in natural order, or of all if there are
   * fewer. The greatest comes first, and the earlier of two that tie. One pass, in O(n log count) time and O(count) memory.
   * @throws IllegalArgumentError unless `count` is a non-negative integer or Infinity.
   * @example Lists.mutable.with('fig', 'apple', 'pear').topBy(2, (word) => word.length); // [apple, pear]
   */
  topBy<Own = unknown>(count: number, fn: Function1<T, unknown>): Result<K & Own, 'list', T>;
  /** Like `topBy`, for the least results. The least comes first, and the earlier of two that tie. */
  bottomBy<Own = unknown>(count: number, fn: Function1<T, unknown>): Result<K & Own, 'list', T>;
}
