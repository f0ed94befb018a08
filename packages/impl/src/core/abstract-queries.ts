import {
  equals,
  IllegalStateError,
  type ElementIterator,
  type Function0,
  type Function1,
  type KindName,
  type Predicate,
  type Predicate2,
  type Procedure,
  type Procedure2,
  type QueryOps,
  type TypeGuard,
} from '@rich-collections/api';
import { keysOf, withKeys } from '../storage/hash/keys.js';
import { typeNameOf } from '../support/brands.js';
import { not, visiting, withParameter } from '../support/callbacks.js';
import { checkFunction } from '../support/checks.js';
import { ABSENT, orUndefined, type Absent } from '../support/iterators.js';
import { show } from '../support/show.js';
import { traverseIterable, type RunVisitor, type Source, type Visitor } from '../support/traversal.js';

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

  /** Visits the elements in order, passing exactly one argument, and tells whether `visit` stopped it. */
  protected traverse(visit: Visitor<T>): boolean {
    return traverseIterable(this, visit);
  }

  /** Like `traverse`, but a bag visits each distinct element once, with its count. Never pass a user's callback. */
  protected traverseRuns(visit: RunVisitor<T>): boolean {
    return this.traverse(visit);
  }

  /** The elements as a live source. */
  protected source(): Source<T> {
    return { traverse: (visit) => this.traverse(visit), [Symbol.iterator]: () => this[Symbol.iterator]() };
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
    const members = withKeys(values);
    return (each) => members.has(each);
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  notEmpty(): boolean {
    return !this.isEmpty();
  }

  contains(value: T): boolean {
    return this.traverseRuns((each) => equals(each, value));
  }

  containsAll(values: Iterable<T>): boolean {
    if (this.findsQuickly) return keysOf(values).every((each) => this.contains(each));
    const missing = withKeys(values);
    const cross = (each: T): boolean => missing.delete(each) !== undefined && missing.size === 0;
    return missing.size === 0 || this.traverseRuns(cross);
  }

  containsAny(values: Iterable<T>): boolean {
    if (this.findsQuickly) return keysOf(values).some((each) => this.contains(each));
    const wanted = withKeys(values);
    return wanted.size > 0 && this.traverseRuns((each) => wanted.has(each));
  }

  containsNone(values: Iterable<T>): boolean {
    return !this.containsAny(values);
  }

  containsBy<V>(fn: Function1<T, V>, value: V): boolean {
    checkFunction(fn);
    return this.traverseRuns((each) => equals(fn(each), value));
  }

  count(predicate: Predicate<T>): number {
    checkFunction(predicate);
    let count = 0;
    this.traverseRuns((each, occurrences = 1) => {
      if (predicate(each)) count += occurrences;
      return false;
    });
    return count;
  }

  countWith<P>(predicate: Predicate2<T, P>, parameter: P): number {
    return this.count(withParameter(predicate, parameter));
  }

  anySatisfy(predicate: Predicate<T>): boolean {
    checkFunction(predicate);
    return this.traverseRuns((each) => predicate(each));
  }

  anySatisfyWith<P>(predicate: Predicate2<T, P>, parameter: P): boolean {
    return this.anySatisfy(withParameter(predicate, parameter));
  }

  allSatisfy(predicate: Predicate<T>): boolean {
    return !this.traverseRuns(not(predicate));
  }

  allSatisfyWith<P>(predicate: Predicate2<T, P>, parameter: P): boolean {
    return this.allSatisfy(withParameter(predicate, parameter));
  }

  noneSatisfy(predicate: Predicate<T>): boolean {
    return !this.anySatisfy(predicate);
  }

  noneSatisfyWith<P>(predicate: Predicate2<T, P>, parameter: P): boolean {
    return !this.anySatisfyWith(predicate, parameter);
  }

  detect<S extends T>(guard: TypeGuard<T, S>): S | undefined;
  detect(predicate: Predicate<T>): T | undefined;
  detect(predicate: Predicate<T>): T | undefined {
    return orUndefined(this.firstWhere(predicate));
  }

  detectWith<P>(predicate: Predicate2<T, P>, parameter: P): T | undefined {
    return this.detect(withParameter(predicate, parameter));
  }

  detectIfNone<S extends T, D = S>(guard: TypeGuard<T, S>, ifNone: Function0<D>): S | D;
  detectIfNone<D = T>(predicate: Predicate<T>, ifNone: Function0<D>): T | D;
  detectIfNone<D>(predicate: Predicate<T>, ifNone: Function0<D>): T | D {
    checkFunction(ifNone);
    const found = this.firstWhere(predicate);
    return found === ABSENT ? ifNone() : found;
  }

  detectWithIfNone<P, D = T>(predicate: Predicate2<T, P>, parameter: P, ifNone: Function0<D>): T | D {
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
    this.traverse(visiting(procedure));
  }

  forEachWith<P>(procedure: Procedure2<T, P>, parameter: P): void {
    this.forEach(withParameter(procedure, parameter));
  }

  forEachWithIndex(procedure: Procedure2<T, number>): void {
    checkFunction(procedure);
    let index = 0;
    this.forEach((each) => procedure(each, index++));
  }

  tap(procedure: Procedure<T>): this {
    this.forEach(procedure);
    return this;
  }

  private firstWhere(predicate: Predicate<T>): T | Absent {
    checkFunction(predicate);
    let last: T | Absent = ABSENT;
    return this.traverseRuns((each) => predicate((last = each))) ? last : ABSENT;
  }
}
