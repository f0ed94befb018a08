import {
  equals,
  IllegalStateError,
  type BooleanFunction,
  type ElementIterator,
  type ElementOf,
  type Function0,
  type Function1,
  type KindName,
  type Predicate,
  type Predicate2Like,
  type PredicateLike,
  type Procedure,
  type Procedure2,
  type QueryOps,
  type Receiver,
  type Truthy,
  type TypeGuard,
} from '@rich-collections/api';
import { keyTableOf } from '../storage/hash/keys.js';
import { typeNameOf } from '../support/brands.js';
import { keysOf, OwnedArray } from '../support/bulk-arguments.js';
import { withParameter } from '../support/callbacks.js';
import { checkFunction, checkOneIterable } from '../support/checks.js';
import { ABSENT, orUndefined, type Absent } from '../support/iterators.js';
import { KINDS } from '../support/kinds.js';
import { visitEach, type Loop } from '../support/segments.js';
import { show } from '../support/show.js';
import { loopingSource, type RunVisitor, type Source, type Visitor } from '../support/traversal.js';
import { countWhere, Total } from './loops/reducing.js';
import {
  callForEach,
  callWithIndex,
  findIdentical,
  findWhere,
  isComparedByIdentity,
  Search,
  visitRuns,
} from './loops/searching.js';

/** A native search of an array is about ten times as fast as a traversal that looks each element up. */
const MOST_SEARCHES = 4;

/**
 * The first layer of {@link AbstractRichIterable}: traversal, and the searches built on it. The layers have no fields,
 * so that they add nothing to the cost of making a collection.
 */
export abstract class AbstractQueries<T> implements QueryOps<T> {
  abstract get kind(): KindName;

  abstract [Symbol.iterator](): ElementIterator<T>;

  abstract size(): number;

  /** Besides naming the class, this tells Vue not to wrap a collection in a Proxy, which private fields cannot cross. */
  get [Symbol.toStringTag](): string {
    return typeNameOf(this);
  }

  /** Runs `loop` on the elements in order, passing the other arguments on to it, and tells whether it stopped. */
  protected abstract runLoop<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean;

  /** Like `runLoop`, but a bag gives each distinct element once, with its count. */
  protected runLoopOnRuns<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    return this.runLoop(loop, a, b, c);
  }

  /** Visits the elements in order, passing exactly one argument, and tells whether `visit` stopped it. */
  protected traverse(visit: Visitor<T>): boolean {
    return this.runLoop(visitEach, visit, undefined, undefined);
  }

  /** Like `traverse`, but a bag visits each distinct element once, with its count. Never pass a user's callback. */
  protected traverseRuns(visit: RunVisitor<T>): boolean {
    return this.runLoopOnRuns(visitRuns, visit, undefined, undefined);
  }

  /** The elements as a live source. */
  protected source(): Source<T> {
    return loopingSource(
      (loop, a, b, c) => this.runLoop(loop, a, b, c),
      () => this[Symbol.iterator](),
    );
  }

  /** The index of the first element for which `predicate` gives the `wanted` answer, or -1. */
  protected indexWhere(predicate: PredicateLike<T>, wanted: boolean): number {
    const search = new Search<T>();
    return this.runLoopOnRuns(findWhere, checkFunction(predicate), wanted, search) ? search.index : -1;
  }

  /** The index of the first element that equals `value` by the default rule, or -1. */
  protected indexOfEqual(value: T): number {
    if (!isComparedByIdentity(value)) return this.indexWhere((each) => equals(each, value), true);
    const search = new Search<T>();
    return this.runLoopOnRuns(findIdentical, value, search, undefined) ? search.index : -1;
  }

  /** Whether `contains` needs no scan. */
  protected get findsQuickly(): boolean {
    return false;
  }

  /** Whether `contains` goes by the default equality rule, and not by a strategy or comparator. */
  protected get followsDefaultRule(): boolean {
    return true;
  }

  /** A quick test for being among `values`, by this collection's rule. */
  protected membershipOf(values: Iterable<T>): Predicate<T> {
    if (values instanceof AbstractQueries && values.findsQuickly && values.followsDefaultRule)
      return (each) => values.contains(each);
    const members = keyTableOf(values);
    return (each) => members.has(each);
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  notEmpty(): boolean {
    return !this.isEmpty();
  }

  contains(value: T): boolean {
    return this.indexOfEqual(value) >= 0;
  }

  containsAll(values: Iterable<T>, ...extra: []): boolean {
    checkOneIterable(values, extra);
    const keys = keysOf(values);
    if (this.searchesEachOf(keys)) return keys.every((each) => this.contains(each));
    const missing = keyTableOf(new OwnedArray(keys));
    const isLastMissing = (each: T): boolean => missing.remove(each) && missing.size === 0;
    return missing.size === 0 || this.traverseRuns(isLastMissing);
  }

  containsAny(values: Iterable<T>, ...extra: []): boolean {
    checkOneIterable(values, extra);
    const keys = keysOf(values);
    if (this.searchesEachOf(keys)) return keys.some((each) => this.contains(each));
    const wanted = keyTableOf(new OwnedArray(keys));
    return wanted.size > 0 && this.traverseRuns((each) => wanted.has(each));
  }

  containsNone(values: Iterable<T>, ...extra: []): boolean {
    checkOneIterable(values, extra);
    return !this.containsAny(values);
  }

  containsBy<V>(fn: Function1<T, V>, value: V): boolean {
    checkFunction(fn);
    return this.traverseRuns((each) => equals(fn(each), value));
  }

  count(predicate: PredicateLike<T>): number {
    const total = new Total();
    this.runLoopOnRuns(countWhere, checkFunction(predicate), total, undefined);
    return total.value;
  }

  countWith<P>(predicate: Predicate2Like<T, P>, parameter: P): number {
    return this.count(withParameter(predicate, parameter));
  }

  anySatisfy(predicate: PredicateLike<T>): boolean {
    return this.runLoopOnRuns(findWhere, checkFunction(predicate), true, new Search<T>());
  }

  anySatisfyWith<P>(predicate: Predicate2Like<T, P>, parameter: P): boolean {
    return this.anySatisfy(withParameter(predicate, parameter));
  }

  allSatisfy(predicate: PredicateLike<T>): boolean {
    return !this.runLoopOnRuns(findWhere, checkFunction(predicate), false, new Search<T>());
  }

  allSatisfyWith<P>(predicate: Predicate2Like<T, P>, parameter: P): boolean {
    return this.allSatisfy(withParameter(predicate, parameter));
  }

  noneSatisfy(predicate: PredicateLike<T>): boolean {
    return !this.anySatisfy(predicate);
  }

  noneSatisfyWith<P>(predicate: Predicate2Like<T, P>, parameter: P): boolean {
    return !this.anySatisfyWith(predicate, parameter);
  }

  detect<S extends T>(guard: TypeGuard<T, S>): S | undefined;
  detect<C, S extends ElementOf<C>>(this: C, guard: TypeGuard<ElementOf<C>, S>): S | undefined;
  detect<C extends Receiver>(this: C, predicate: BooleanFunction): Truthy<ElementOf<C>> | undefined;
  detect(predicate: PredicateLike<T>): T | undefined;
  detect<C>(this: C, predicate: PredicateLike<ElementOf<C>>): ElementOf<C> | undefined;
  detect(predicate: PredicateLike<T>): T | undefined;
  detect(predicate: PredicateLike<T>): T | undefined {
    return orUndefined(this.firstWhere(predicate));
  }

  detectWith<P>(predicate: Predicate2Like<T, P>, parameter: P): T | undefined {
    return this.detect(withParameter(predicate, parameter));
  }

  detectIfNone<S extends T, D = S>(guard: TypeGuard<T, S>, ifNone: Function0<D>): S | D;
  detectIfNone<C extends Receiver, D>(
    this: C,
    predicate: BooleanFunction,
    ifNone: Function0<D>,
  ): Truthy<ElementOf<C>> | D;
  detectIfNone<D = T>(predicate: PredicateLike<T>, ifNone: Function0<D>): T | D;
  detectIfNone<C, D>(this: C, predicate: PredicateLike<ElementOf<C>>, ifNone: Function0<D>): ElementOf<C> | D;
  detectIfNone<D = T>(predicate: PredicateLike<T>, ifNone: Function0<D>): T | D;
  detectIfNone<D>(predicate: PredicateLike<T>, ifNone: Function0<D>): T | D {
    checkFunction(ifNone);
    const found = this.firstWhere(predicate);
    return found === ABSENT ? ifNone() : found;
  }

  detectWithIfNone<P, D = T>(predicate: Predicate2Like<T, P>, parameter: P, ifNone: Function0<D>): T | D {
    return this.detectIfNone(withParameter(predicate, parameter), ifNone);
  }

  getFirst(): T | undefined {
    return this.detect(() => true);
  }

  getLast(): T | undefined {
    let last: T | undefined;
    this.traverseRuns((each) => {
      last = each;
      return false;
    });
    return last;
  }

  getAny(): T | undefined {
    return this.getFirst();
  }

  getOnly(): T {
    const found: T[] = [];
    this.traverse((each) => found.push(each) > 1);
    if (found.length === 1) return found[0];
    const given = found.length === 0 ? 'there are none' : `there are more, starting with ${show(found)}`;
    throw new IllegalStateError(`Expected exactly one element, but ${given}`);
  }

  each(procedure: Procedure<T>): void {
    this.forEach(procedure);
  }

  forEach(procedure: Procedure<T>): void {
    this.runLoop(callForEach, checkFunction(procedure), undefined, undefined);
  }

  forEachWith<P>(procedure: Procedure2<T, P>, parameter: P): void {
    this.forEach(withParameter(procedure, parameter));
  }

  forEachWithIndex(procedure: Procedure2<T, number>): void {
    this.runLoop(callWithIndex, checkFunction(procedure), new Search<T>(), undefined);
  }

  tap(procedure: Procedure<T>): this {
    this.forEach(procedure);
    return this;
  }

  /** Whether to call `contains` for each of `values`, rather than look for them all in one traversal. */
  private searchesEachOf(values: readonly T[]): boolean {
    return this.findsQuickly || (values.length <= MOST_SEARCHES && KINDS[this.kind].isStored);
  }

  protected firstWhere(predicate: PredicateLike<T>): T | Absent {
    const search = new Search<T>();
    this.runLoopOnRuns(findWhere, checkFunction(predicate), true, search);
    return search.found;
  }
}
