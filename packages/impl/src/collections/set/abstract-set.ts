import {
  hash,
  hasValueEquality,
  IllegalArgumentError,
  type ElementIterator,
  type HashingStrategy,
  type Kind,
  type LazyIterable,
  type MutableMultimap,
  type Owner,
  type Pair,
  type ParallelExecutor,
  type ParallelIterable,
  type Predicate,
  type Result,
  type Same,
  type SetOps,
} from '@rich-collections/api';
import { AbstractCollection, type Peer } from '../../core/abstract-collection.js';
import type { Buckets } from '../../core/loops/buckets.js';
import { make } from '../../core/makers.js';
import { parallelize } from '../../core/parallelize.js';
import { ReadonlySetView } from '../../core/views/readonly-set-view.js';
import { keyTableOf, withKeys, type KeyTable } from '../../storage/hash/keys.js';
import { findMissing, type ReadableTable } from '../../storage/table/readable-table.js';
import { haveSameCounts } from '../../storage/tally/tally.js';
import { addWhere, ArrayBuilder } from '../../support/arrays.js';
import { keysOf } from '../../support/bulk-arguments.js';
import { checkOneIterable } from '../../support/checks.js';
import { addUnordered, strategyIn } from '../../support/hashing.js';
import { orUndefined } from '../../support/iterators.js';
import { isRichIterable } from '../../support/kinds.js';
import { asResult } from '../../support/results.js';
import type { Loop } from '../../support/segments.js';
import { traverseIterable } from '../../support/traversal.js';
import { pair } from '../../values/tuple.js';

/** The 2²⁰ subsets of 20 elements take most of a gigabyte. */
const MAX_POWER_SET_ELEMENTS = 20;

/** Everything that reads a set, over the keys of a table. The table's values mean nothing. */
export abstract class AbstractSet<T, K extends Kind> extends AbstractCollection<T, K> implements SetOps<T, K> {
  protected abstract readonly table: ReadableTable<T, unknown>;

  /** A set like this one, mutable unless this is immutable, which takes over `table`. */
  protected abstract sameOver(table: KeyTable<T>): Same<K, T>;

  /** A set like this one over `range`, a live part of its table: a view of it, or a copy if this is immutable. */
  protected abstract viewOver(range: KeyTable<T>): Same<K, T>;

  get kind(): 'set' {
    return 'set';
  }

  size(): number {
    return this.table.size;
  }

  [Symbol.iterator](): ElementIterator<T> {
    return this.table.iterateKeys();
  }

  override toArray(): T[] {
    return this.table.keyArray();
  }

  override getFirst(): T | undefined {
    return orUndefined(this.table.firstKey());
  }

  override contains(value: T): boolean {
    return this.table.has(value);
  }

  hashingStrategy(): HashingStrategy<T> | undefined {
    return strategyIn(this.table.keyRule);
  }

  union(other: Iterable<T>, ...extra: []): Same<K, T> {
    checkOneIterable(other, extra);
    if (!this.table.hasNativeKeys || !this.sharesRuleWith(other)) {
      return this.sameOver(withKeys(other, this.table.copyKeys()));
    }
    return this.sameOver(this.joined(this.toArray(), other.table, other.elementsNotIn(this.table)));
  }

  intersect(other: Iterable<T>, ...extra: []): Same<K, T> {
    checkOneIterable(other, extra);
    return this.select(this.membershipOf(other));
  }

  difference(other: Iterable<T>, ...extra: []): Same<K, T> {
    checkOneIterable(other, extra);
    return this.reject(this.membershipOf(other));
  }

  symmetricDifference(other: Iterable<T>, ...extra: []): Same<K, T> {
    checkOneIterable(other, extra);
    const others = this.keysByOwnRule(other);
    if (this.isImmutable && others.size === 0) return asResult(this);
    const added = others.keyArray().filter((each) => !this.table.has(each));
    return this.sameOver(this.joined(this.elementsNotIn(others), others, added));
  }

  isSubsetOf(other: Iterable<T>, ...extra: []): boolean {
    checkOneIterable(other, extra);
    if (!this.sharesRuleWith(other)) return this.allSatisfy(this.membershipOf(other));
    return !this.runLoop(findMissing, other.table, undefined, undefined);
  }

  isProperSubsetOf(other: Iterable<T>, ...extra: []): boolean {
    checkOneIterable(other, extra);
    const others = this.keysByOwnRule(other, this.table.emptyForKeys());
    return others.size > this.size() && this.allSatisfy((each) => others.has(each));
  }

  cartesianProduct<U>(other: Iterable<U>, ...extra: []): LazyIterable<Pair<T, U>> {
    checkOneIterable(other, extra);
    // It is traversed once for each element, so anything but a set of ours is copied into one.
    const others = (isRichIterable(other) && other.kind === 'set' ? other : make.set(keyTableOf(other))).asLazy();
    return this.asLazy().flatCollect((one) => others.collect((two) => pair(one, two)));
  }

  powerSet<Own = Owner<this>>(): Result<K & Own, 'set', Same<K & Own, T>> {
    if (this.size() > MAX_POWER_SET_ELEMENTS) {
      throw new IllegalArgumentError(
        `Expected at most ${MAX_POWER_SET_ELEMENTS} elements for a power set, but got ${this.size()}`,
      );
    }
    const elements = this.toArray();
    const subsets = Array.from({ length: 2 ** elements.length }, (_, bits) =>
      this.sameOf(elements.filter((_, index) => (bits >> index) & 1)),
    );
    return asResult(this.setOf(keyTableOf(subsets)));
  }

  asParallel(executor: ParallelExecutor, batchSize?: number): ParallelIterable<T> {
    return parallelize(this, executor, batchSize);
  }

  asReadonlySet(): ReadonlySet<T> {
    return new ReadonlySetView(this);
  }

  /** An empty table for a set like this one. */
  protected newKeys(): KeyTable<T> {
    return this.table.emptyForKeys();
  }

  /** A table for a set like this one, which takes over `elements`: some of this set's, in its order. */
  protected tableOfOwn(elements: T[]): KeyTable<T> {
    return this.table.ofOwnKeys(elements);
  }

  protected override get followsDefaultRule(): boolean {
    return this.table.keyRule === undefined;
  }

  protected override get findsQuickly(): boolean {
    return true;
  }

  protected override leastDistinct(): number {
    return this.followsDefaultRule ? this.size() : 0;
  }

  protected override runLoop<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    return this.table.runLoopOnKeys(loop, a, b, c);
  }

  /** Answers for this set's own elements only, and by this set's rule. */
  protected override membershipOf(values: Iterable<T>): Predicate<T> {
    if (this.sharesRuleWith(values)) return (each) => values.table.has(each);
    if (values instanceof Set && this.followsDefaultRule && !this.anySatisfy(hasValueEquality)) {
      return (each) => values.has(each);
    }
    const shared = withKeys(
      keysOf(values).filter((each) => this.table.has(each)),
      this.newKeys(),
    );
    return (each) => shared.has(each);
  }

  protected override sameOf(elements: T[]): Same<K, T> {
    return this.sameOver(this.tableOfOwn(elements));
  }

  protected override mappedOf<V>(elements: V[]): unknown {
    return this.setOf(keyTableOf(elements));
  }

  protected override newGroups<Key>(buckets?: Buckets<Key, T[]>): MutableMultimap<Key, T> {
    return make.setMultimap(this.table.emptyForKeys(), buckets);
  }

  protected override newMappedGroups<Key, V>(buckets?: Buckets<Key, V[]>): MutableMultimap<Key, V> {
    return make.setMultimap(undefined, buckets);
  }

  protected override hasSameElements(other: Peer<T>): boolean {
    return (
      (other instanceof AbstractSet ? this.table.matches(other.table, false) : undefined) ??
      haveSameCounts<T>(
        (visit) => this.traverse(visit),
        (visit) => traverseIterable(other, visit),
      )
    );
  }

  protected override hashElements(): number {
    return this.injectInto(hash(this.kind), (code, each) => addUnordered(code, hash(each)));
  }

  private elementsNotIn(table: ReadableTable<T, unknown>): T[] {
    const absent = new ArrayBuilder<T>();
    this.runLoop(addWhere, (each: T) => table.has(each), false, absent);
    return absent.finish();
  }

  /** A table of `own`, some of this set's elements, and then of `added`, some keys of `source` that this set lacks. */
  private joined(own: T[], source: ReadableTable<T, unknown>, added: T[]): KeyTable<T> {
    if (this.table.hasNativeKeys && source.hasNativeKeys) return this.tableOfOwn(own.concat(added));
    return withKeys(added, this.tableOfOwn(own));
  }

  private sharesRuleWith(values: Iterable<T>): values is AbstractSet<T, Kind> {
    return values instanceof AbstractSet && values.table.keyRule === this.table.keyRule;
  }

  /** The distinct `values` by this set's rule, put in `empty` unless they are in such a table already. */
  private keysByOwnRule(values: Iterable<T>, empty: KeyTable<T> = this.newKeys()): ReadableTable<T, unknown> {
    return this.sharesRuleWith(values) ? values.table : withKeys(values, empty);
  }
}
