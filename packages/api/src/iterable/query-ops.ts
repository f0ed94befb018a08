import type {
  BooleanFunction,
  Function0,
  Function1,
  Predicate2Like,
  PredicateLike,
  Procedure,
  Procedure2,
  Truthy,
  TypeGuard,
  Unindexed,
} from '../functions.js';
import type { ElementIterator } from './protocols.js';
import type { ElementOf, Receiver } from './receivers.js';

/** Asking about elements, finding them and visiting them. A search stops as soon as its answer is known. */
export interface QueryOps<T> {
  /**
   * The elements, in the collection's order.
   * @throws ConcurrentModificationError from `next`, if the collection's structure has changed meanwhile.
   */
  [Symbol.iterator](): ElementIterator<T>;

  /** The number of elements. O(1), but a lazy iterable is traversed. */
  size(): number;
  /** Whether there are no elements. O(1); a lazy iterable is asked for one element. */
  isEmpty(): boolean;
  /** Whether there is an element. O(1); a lazy iterable is asked for one element. */
  notEmpty(): boolean;

  /** Whether an element equals `value`. O(1) in hash sets and bags, O(log n) in sorted ones, otherwise O(n). */
  contains(value: T): boolean;
  /** Whether each of `values` is an element; true if there are none. At most O(n + m); O(m log n) if sorted. */
  containsAll(values: Iterable<T>): boolean;
  /** Whether at least one of `values` is an element. It costs what `containsAll` does. */
  containsAny(values: Iterable<T>): boolean;
  /** Whether none of `values` is an element. It costs what `containsAll` does. */
  containsNone(values: Iterable<T>): boolean;
  /**
   * Whether `fn` gives a result equal to `value` for some element. O(n).
   * @example flights.containsBy((flight) => flight.origin, 'ORD');
   */
  containsBy<V>(fn: Function1<T, V>, value: V): boolean;

  /** How many elements satisfy `predicate`. O(n). */
  count(predicate: PredicateLike<T>): number;
  /** Like `count`, passing `parameter` after each element. */
  countWith<P>(predicate: Predicate2Like<T, P>, parameter: P): number;
  /** Whether some element satisfies `predicate`; false if empty. O(n). */
  anySatisfy(predicate: PredicateLike<T>): boolean;
  /** Like `anySatisfy`, passing `parameter` after each element. */
  anySatisfyWith<P>(predicate: Predicate2Like<T, P>, parameter: P): boolean;
  /** Whether every element satisfies `predicate`; true if empty. O(n). */
  allSatisfy(predicate: PredicateLike<T>): boolean;
  /** Like `allSatisfy`, passing `parameter` after each element. */
  allSatisfyWith<P>(predicate: Predicate2Like<T, P>, parameter: P): boolean;
  /** Whether no element satisfies `predicate`; true if empty. O(n). */
  noneSatisfy(predicate: PredicateLike<T>): boolean;
  /** Like `noneSatisfy`, passing `parameter` after each element. */
  noneSatisfyWith<P>(predicate: Predicate2Like<T, P>, parameter: P): boolean;

  /** The first element that `guard` accepts, narrowed, or undefined. O(n). */
  detect<S extends T>(guard: TypeGuard<T, S>): S | undefined;
  /** The same, on a union of collections whose element types differ. */
  detect<C, S extends ElementOf<C>>(this: C, guard: TypeGuard<ElementOf<C>, S>): S | undefined;
  /** The first element that is truthy, narrowed, or undefined. O(n). */
  detect<C extends Receiver>(this: C, predicate: BooleanFunction): Truthy<ElementOf<C>> | undefined;
  /** The first element that satisfies `predicate`, or undefined. O(n). */
  detect(predicate: PredicateLike<T>): T | undefined;
  /** The same, on a union of collections whose element types differ. */
  detect<C>(this: C, predicate: PredicateLike<ElementOf<C>>): ElementOf<C> | undefined;
  /** The plain form again, because `Parameters` and `ReturnType` read the last overload. */
  detect(predicate: PredicateLike<T>): T | undefined;
  /** Like `detect`, passing `parameter` after each element. */
  detectWith<P>(predicate: Predicate2Like<T, P>, parameter: P): T | undefined;
  /** The first element that `guard` accepts, narrowed, or else the result of `ifNone`. O(n). */
  detectIfNone<S extends T, D = S>(guard: TypeGuard<T, S>, ifNone: Function0<D>): S | D;
  /** The first element that is truthy, narrowed, or else the result of `ifNone`. O(n). */
  detectIfNone<C extends Receiver, D>(
    this: C,
    predicate: BooleanFunction,
    ifNone: Function0<D>,
  ): Truthy<ElementOf<C>> | D;
  /** The first element that satisfies `predicate`, or else the result of `ifNone`. O(n). */
  detectIfNone<D = T>(predicate: PredicateLike<T>, ifNone: Function0<D>): T | D;
  /** The same, on a union of collections whose element types differ. */
  detectIfNone<C, D>(this: C, predicate: PredicateLike<ElementOf<C>>, ifNone: Function0<D>): ElementOf<C> | D;
  /** The plain form again, because `Parameters` and `ReturnType` read the last overload. */
  detectIfNone<D = T>(predicate: PredicateLike<T>, ifNone: Function0<D>): T | D;
  /** Like `detectIfNone`, passing `parameter` after each element. */
  detectWithIfNone<P, D = T>(predicate: Predicate2Like<T, P>, parameter: P, ifNone: Function0<D>): T | D;

  /** The first element, or undefined if empty. It does not walk the collection. */
  getFirst(): T | undefined;
  /** The last element, or undefined if empty. O(1) in lists, O(log n) in sorted collections, otherwise O(n). */
  getLast(): T | undefined;
  /** Some element, or undefined if empty. It does not walk the collection. */
  getAny(): T | undefined;
  /**
   * The one element. It looks at no more than two.
   * @throws IllegalStateError if there is none, or more than one.
   */
  getOnly(): T;

  /** The same as `forEach`. */
  each(procedure: Procedure<T>): void;
  /** Calls `procedure` with each element, in order, and with no other argument. O(n). */
  forEach(procedure: Unindexed<T, void, 'for an index, use forEachWithIndex'>): void;
  /** Like `forEach`, passing `parameter` after each element. */
  forEachWith<P>(procedure: Procedure2<T, P>, parameter: P): void;
  /** Calls `procedure` with each element and its position, counted from 0. O(n). */
  forEachWithIndex(procedure: Procedure2<T, number>): void;
  /** Calls `procedure` with each element and gives the receiver back. A lazy iterable defers the calls. O(n). */
  tap(procedure: Procedure<T>): this;
  /**
   * The result of `fn` for this collection itself, so that a helper of your own goes in a chain. Never deferred.
   * @example flights.select(isLate).pipe(worstOfEachDay).take(3);
   */
  pipe<C, R>(this: C, fn: Function1<C, R>): R;
}
