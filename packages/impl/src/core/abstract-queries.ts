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
  type Unindexed,
} from '@rich-collections/api';
import { keyTableOf } from '../storage/hash/keys.js';
import { ABSENT, orUndefined, type Absent } from '../support/absent.js';
import { typeNameOf } from '../support/brands.js';
import { keysOf, OwnedArray } from '../support/bulk-arguments.js';
import { withIndex, withParameter } from '../support/callbacks.js';
import { checkFunction, checkKeyFunction, checkOneIterable } from '../support/checks.js';
import { KINDS } from '../support/kinds.js';
import { show } from '../support/show.js';
import type { Cursor, Step } from '../traversal/cursor.js';
import { iterate } from '../traversal/iterators.js';
import { countWhere, fold } from '../traversal/reducing.js';
import { firstWhere, indexOfEqual, indexWhere } from '../traversal/searching.js';
import { forEach, nextElement, takeNext } from '../traversal/visiting.js';

/** A native search of an array is about ten times as fast as a traversal that looks each element up. */
const MOST_SEARCHES = 4;

/**
 * The first layer of {@link AbstractRichIterable}: traversal, and the searches built on it. The layers have no fields,
 * so that they add nothing to the cost of making a collection.
 */
export abstract class AbstractQueries<T> implements QueryOps<T> {
  abstract get kind(): KindName;

  abstract size(): number;

  /** Besides naming the class, this tells Vue not to wrap a collection in a Proxy, which private fields cannot cross. */
  get [Symbol.toStringTag](): string {
    return typeNameOf(this);
  }

  /** @internal Gives the collection itself, even when called on Jest's copy of it: see storage/deep-comparison. */
  get uncopied(): () => this {
    return () => this;
  }

  [Symbol.iterator](): ElementIterator<T> {
    return iterate(this.openCursor());
  }

  /** @internal Only a collection that has an `asReversed` is given a `step`. */
  abstract openCursor(step?: Step): Cursor<T>;

  /** Like `openCursor`, but a bag shows each distinct element once, with its count. */
  protected openRuns(): Cursor<T> {
    return this.openCursor();
  }

  /** @internal All that is stored: the runs or, in a map, the entries. */
  openContents(): Cursor<unknown, unknown> {
    return this.openRuns();
  }

  /** How many elements there are at least, found without a traversal. A copy that cannot fit is then refused at once. */
  protected leastSize(): number {
    return this.size();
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
    return this.openCursor().run(indexOfEqual, value) >= 0;
  }

  containsAll(values: Iterable<T>, ...extra: []): boolean {
    checkOneIterable(values, extra);
    const keys = keysOf(values);
    if (this.searchesEachOf(keys)) return keys.every((each) => this.contains(each));
    const missing = keyTableOf(new OwnedArray(keys));
    const isLastMissing = (each: T): boolean => missing.remove(each) && missing.size === 0;
    return this.openRuns().run((cursor) => missing.size === 0 || cursor.some(isLastMissing));
  }

  containsAny(values: Iterable<T>, ...extra: []): boolean {
    checkOneIterable(values, extra);
    const keys = keysOf(values);
    if (this.searchesEachOf(keys)) return keys.some((each) => this.contains(each));
    const wanted = keyTableOf(new OwnedArray(keys));
    return this.openRuns().run((cursor) => wanted.size > 0 && cursor.some((each) => wanted.has(each)));
  }

  containsNone(values: Iterable<T>, ...extra: []): boolean {
    checkOneIterable(values, extra);
    return !this.containsAny(values);
  }

  containsBy<V>(fn: Function1<T, V>, value: V): boolean {
    checkKeyFunction(fn);
    return this.openRuns().some((each) => equals(fn(each), value));
  }

  count(predicate: PredicateLike<T>): number {
    checkFunction(predicate);
    return this.openRuns().run(countWhere, predicate);
  }

  countWith<P>(predicate: Predicate2Like<T, P>, parameter: P): number {
    return this.count(withParameter(predicate, parameter));
  }

  anySatisfy(predicate: PredicateLike<T>): boolean {
    return this.elementWhere(predicate, true) !== ABSENT;
  }

  anySatisfyWith<P>(predicate: Predicate2Like<T, P>, parameter: P): boolean {
    return this.anySatisfy(withParameter(predicate, parameter));
  }

  allSatisfy(predicate: PredicateLike<T>): boolean {
    return this.elementWhere(predicate, false) === ABSENT;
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
    return orUndefined(this.elementWhere(predicate, true));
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
    const found = this.elementWhere(predicate, true);
    return found === ABSENT ? ifNone() : found;
  }

  detectWithIfNone<P, D = T>(predicate: Predicate2Like<T, P>, parameter: P, ifNone: Function0<D>): T | D {
    return this.detectIfNone(withParameter(predicate, parameter), ifNone);
  }

  getFirst(): T | undefined {
    return this.openRuns().run(nextElement);
  }

  getLast(): T | undefined {
    return this.openRuns().run(fold<T, T | undefined>, undefined, (_, each) => each);
  }

  getAny(): T | undefined {
    return this.getFirst();
  }

  getOnly(): T {
    const found = this.openCursor().run(takeNext, 2);
    if (found.length === 1) return found[0];
    const given = found.length === 0 ? 'there are none' : `there are more, starting with ${show(found)}`;
    throw new IllegalStateError(`Expected exactly one element, but ${given}`);
  }

  each(procedure: Procedure<T>): void {
    this.forEach(procedure);
  }

  forEach(procedure: Unindexed<T, void, 'for an index, use forEachWithIndex'>): void {
    checkFunction(procedure);
    this.openCursor().run(forEach, procedure);
  }

  forEachWith<P>(procedure: Procedure2<T, P>, parameter: P): void {
    this.forEach(withParameter(procedure, parameter));
  }

  forEachWithIndex(procedure: Procedure2<T, number>): void {
    this.openCursor().run(forEach, withIndex(procedure));
  }

  tap(procedure: Procedure<T>): this {
    this.forEach(procedure);
    return this;
  }

  pipe<C, R>(this: C, fn: Function1<C, R>): R {
    return checkFunction(fn)(this);
  }

  /** Whether to call `contains` for each of `values`, rather than look for them all in one traversal. */
  private searchesEachOf(values: readonly T[]): boolean {
    return this.findsQuickly || (values.length <= MOST_SEARCHES && KINDS[this.kind].isStored);
  }

  /** The first element to which `predicate` gives the `wanted` answer. */
  private elementWhere(predicate: PredicateLike<T>, wanted: boolean): T | Absent {
    checkFunction(predicate);
    return this.openRuns().run(firstWhere, predicate, wanted);
  }

  /** The index of the first element to which `predicate` gives the `wanted` answer, or -1. */
  protected positionWhere(predicate: PredicateLike<T>, wanted: boolean): number {
    checkFunction(predicate);
    return this.openRuns().run(indexWhere, predicate, wanted);
  }

  /** How many elements come before the first that fails `predicate`. */
  protected prefixLength(predicate: PredicateLike<T>): number {
    const index = this.positionWhere(predicate, false);
    return index < 0 ? this.size() : index;
  }
}
