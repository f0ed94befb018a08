import {
  equals,
  IllegalArgumentError,
  type Comparator,
  type ElementIterator,
  type Function1,
  type ImmutableList,
  type Kind,
  type LazyIterable,
  type ListOps,
  type ParallelExecutor,
  type ParallelIterable,
  type PredicateLike,
  type Procedure,
  type Procedure2,
  type Same,
} from '@rich-collections/api';
import { AbstractCollection, type Peer } from '../../core/abstract-collection.js';
import {
  callForEach,
  findIdentical,
  findUnequal,
  findWhere,
  isComparedByIdentity,
  Search,
} from '../../core/loops/searching.js';
import { make } from '../../core/makers.js';
import { parallelize } from '../../core/parallelize.js';
import { iterateIndexed, sliceIndexed, traverseIndexed, type Indexed } from '../../storage/list/list-store.js';
import { arrayOf } from '../../support/bulk-arguments.js';
import { checkFunction, checkIndex, checkPosition, outOfBounds } from '../../support/checks.js';
import { checkedComparator } from '../../support/order.js';
import { asResult } from '../../support/results.js';
import { feeding, type Loop } from '../../support/segments.js';
import { loopingSource } from '../../support/traversal.js';

/** Everything that reads a list, over access by index. */
export abstract class AbstractList<T, K extends Kind> extends AbstractCollection<T, K> implements ListOps<T, K> {
  /** The storage of the elements. */
  protected abstract get indexed(): Indexed<T>;

  get kind(): 'list' {
    return 'list';
  }

  size(): number {
    return this.indexed.size;
  }

  [Symbol.iterator](): ElementIterator<T> {
    return iterateIndexed(this.indexed);
  }

  get(index: number): T {
    const { indexed } = this;
    return indexed.get(checkIndex(index, indexed.size));
  }

  at(index: number): T {
    const size = this.size();
    if (!Number.isInteger(index) || index < -size || index >= size) throw outOfBounds(index, size, -size, size - 1);
    return this.get(index < 0 ? size + index : index);
  }

  override getFirst(): T | undefined {
    return this.isEmpty() ? undefined : this.get(0);
  }

  override getLast(): T | undefined {
    return this.isEmpty() ? undefined : this.at(-1);
  }

  lastIndexOf(value: T): number {
    if (!isComparedByIdentity(value)) return this.detectLastIndex((each) => equals(each, value));
    const search = new Search<T>();
    return this.runLoopBackward(findIdentical, value, search, undefined) ? this.size() - 1 - search.index : -1;
  }

  detectLastIndex(predicate: PredicateLike<T>): number {
    const last = this.size() - 1;
    const search = new Search<T>();
    return this.runLoopBackward(findWhere, checkFunction(predicate), true, search) ? last - search.index : -1;
  }

  binarySearch(value: T, comparator?: Comparator<T>): number {
    const compare = checkedComparator(comparator);
    let low = 0;
    let high = this.size() - 1;
    while (low <= high) {
      // No bit shift: an Interval can have more than 2³² elements.
      const middle = low + Math.floor((high - low) / 2);
      const order = compare(this.get(middle), value);
      if (order === 0) return middle;
      if (order < 0) low = middle + 1;
      else high = middle - 1;
    }
    return -low - 1;
  }

  subList(from: number, to: number): Same<K, T> {
    const size = this.size();
    return asResult(this.subListOf(checkPosition(from, size), checkPosition(to, size, from)));
  }

  distinctBy(fn: Function1<T, unknown>): Same<K, T> {
    return asResult(this.distinguished(undefined, checkFunction(fn)));
  }

  forEachInBoth<U>(other: Iterable<U>, procedure: Procedure2<T, U>): void {
    checkFunction(procedure);
    const others = arrayOf(other);
    if (others.length !== this.size()) {
      throw new IllegalArgumentError(
        `Expected an iterable of size ${this.size()}, but got one of size ${others.length}`,
      );
    }
    this.forEachWithIndex((each, index) => procedure(each, others[index]));
  }

  asReversed(): LazyIterable<T> {
    return make.lazy(
      loopingSource(
        (loop, a, b, c) => this.runLoopBackward(loop, a, b, c),
        () => this.iterateBackward(),
      ),
    );
  }

  toReversed(): Same<K, T> {
    return asResult(this.sameOf(this.toArray().reverse()));
  }

  reverseForEach(procedure: Procedure<T>): void {
    this.runLoopBackward(callForEach, checkFunction(procedure), undefined, undefined);
  }

  reverseForEachWithIndex(procedure: Procedure2<T, number>): void {
    checkFunction(procedure);
    let index = this.size();
    this.reverseForEach((each) => procedure(each, --index));
  }

  asParallel(executor: ParallelExecutor, batchSize?: number): ParallelIterable<T> {
    return parallelize(this, executor, batchSize);
  }

  toImmutable(): ImmutableList<T> {
    return this.toImmutableList();
  }

  /** What `subList` gives for checked bounds. */
  protected subListOf(from: number, to: number): unknown {
    return this.range(from, to);
  }

  protected override runLoop<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    return traverseIndexed(this.indexed, feeding(loop, a, b, c));
  }

  /** Like `runLoop`, from the last element to the first. */
  protected runLoopBackward<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    return traverseIndexed(this.indexed, feeding(loop, a, b, c), -1);
  }

  protected iterateBackward(): ElementIterator<T> {
    return iterateIndexed(this.indexed, -1);
  }

  protected override hasSameElements(other: Peer<T>): boolean {
    if (!(other instanceof AbstractList)) return super.hasSameElements(other);
    return !this.runLoop(findUnequal, other.indexed, new Search<T>(), undefined);
  }

  protected override sliced(from: number, to: number): unknown {
    return this.sameOf(sliceIndexed(this.indexed, from, to));
  }
}
