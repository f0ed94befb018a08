import {
  IllegalArgumentError,
  type Comparator,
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
import { AbstractCollection } from '../../core/abstract-collection.js';
import { make } from '../../core/makers.js';
import { parallelize } from '../../core/parallelize.js';
import { orOriginal } from '../../core/unchanged.js';
import { checkComparison, compareKeys, compareNaturally } from '../../ordering/order.js';
import type { ListStore } from '../../storage/list/list-store.js';
import { SliceStore } from '../../storage/list/slice-store.js';
import { arrayOf } from '../../support/bulk-arguments.js';
import { checkFunction, checkIndex, checkKeyFunction, checkPosition, outOfBounds } from '../../support/checks.js';
import { asResult } from '../../support/results.js';
import type { Cursor, Step } from '../../traversal/cursor.js';
import { indexOfEqual, indexWhere } from '../../traversal/searching.js';
import { reversed } from '../../traversal/sources.js';
import { forEach } from '../../traversal/visiting.js';

/** Everything that reads a list, over access by index. */
export abstract class AbstractList<T, K extends Kind> extends AbstractCollection<T, K> implements ListOps<T, K> {
  /** The storage of the elements. */
  protected abstract get indexed(): ListStore<T>;

  get kind(): 'list' {
    return 'list';
  }

  size(): number {
    return this.indexed.size;
  }

  /** @internal */
  openCursor(step?: Step): Cursor<T> {
    return this.indexed.cursor(step);
  }

  override toArray(): T[] {
    const { indexed } = this;
    return indexed.slice(0, indexed.size);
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
    const last = this.size() - 1;
    const fromEnd = indexOfEqual(this.openCursor(-1), value);
    return fromEnd < 0 ? -1 : last - fromEnd;
  }

  detectLastIndex(predicate: PredicateLike<T>): number {
    const last = this.size() - 1;
    const fromEnd = indexWhere(this.openCursor(-1), checkFunction(predicate), true);
    return fromEnd < 0 ? -1 : last - fromEnd;
  }

  binarySearch(value: T, comparator?: Comparator<T>): number {
    // A comparator of one parameter will do here, since it may know what is sought.
    const compare = comparator === undefined ? compareNaturally : checkFunction(comparator);
    let low = 0;
    let high = this.size() - 1;
    while (low <= high) {
      // No bit shift: an Interval can have more than 2³² elements.
      const middle = low + Math.floor((high - low) / 2);
      const order = checkComparison(compare(this.get(middle), value));
      if (order === 0) return middle;
      if (order < 0) low = middle + 1;
      else high = middle - 1;
    }
    return -low - 1;
  }

  binarySearchBy<Key>(key: Key, fn: Function1<T, Key>): number {
    checkKeyFunction(fn);
    // The comparator knows the key, so no element is sought.
    return this.binarySearch(undefined as T, (each) => compareKeys(fn(each), key));
  }

  subList(from: number, to: number): Same<K, T> {
    const size = this.size();
    return this.subListOf(checkPosition(from, size), checkPosition(to, size, from));
  }

  distinctBy(fn: Function1<T, unknown>): Same<K, T> {
    return this.distinctKeys(checkKeyFunction(fn));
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
    return make.lazy(reversed(this));
  }

  toReversed(): Same<K, T> {
    return orOriginal(this, this.buildSame(this.toArray().reverse()));
  }

  reverseForEach(procedure: Procedure<T>): void {
    forEach(this.openCursor(-1), checkFunction(procedure));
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

  /** What `subList` gives for checked bounds: here a live view that cannot be changed. */
  protected subListOf(from: number, to: number): Same<K, T> {
    return asResult(make.listOver(new SliceStore(this.indexed, from, to), 'unmodifiable'));
  }

  protected override sliced(from: number, to: number): Same<K, T> {
    return this.buildSame(this.indexed.slice(from, to));
  }
}
