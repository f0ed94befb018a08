import {
  hash,
  hasValueEquality,
  IllegalArgumentError,
  type Function1,
  type HashingStrategy,
  type Kind,
  type LazyIterable,
  type Mapped,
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
import { matchTables } from '../../core/entry-equality.js';
import { make, type NewMultimap } from '../../core/makers.js';
import { parallelize } from '../../core/parallelize.js';
import { ReadonlySetView } from '../../core/views/readonly-set-view.js';
import { keyTableOf, withKeys, type KeyTable } from '../../storage/hash/keys.js';
import type { ReadableTable } from '../../storage/table/readable-table.js';
import { haveSameCounts } from '../../storage/tally/tally.js';
import { keysOf } from '../../support/bulk-arguments.js';
import { identity } from '../../support/callbacks.js';
import { checkKeyFunction, checkOneIterable } from '../../support/checks.js';
import { addUnordered, strategyIn } from '../../support/hashing.js';
import { isRichIterable } from '../../support/kinds.js';
import { asResult } from '../../support/results.js';
import type { Cursor, Step } from '../../traversal/cursor.js';
import { traverseIterable } from '../../traversal/iterators.js';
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

  /** @internal */
  openCursor(step?: Step): Cursor<T> {
    return this.table.cursor('keys', step);
  }

  override getFirst(): T | undefined {
    return this.table.first();
  }

  override toArray(): T[] {
    return this.table.keyArray();
  }

  override contains(value: T): boolean {
    return this.table.has(value);
  }

  override getLast(): T | undefined {
    return this.table.last(identity);
  }

  hashingStrategy(): HashingStrategy<T> | undefined {
    return strategyIn(this.table.keyRule);
  }

  union(other: Iterable<T>, ...extra: []): Same<K, T> {
    checkOneIterable(other, extra);
    return this.sameOver(withKeys(other, this.table.copyKeys()));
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
    const kept = this.toArray().filter((each) => !others.has(each));
    return this.sameOver(withKeys(added, this.newKeys().load(kept)));
  }

  isSubsetOf(other: Iterable<T>, ...extra: []): boolean {
    checkOneIterable(other, extra);
    return this.allSatisfy(this.membershipOf(other));
  }

  isProperSubsetOf(other: Iterable<T>, ...extra: []): boolean {
    checkOneIterable(other, extra);
    const others = this.keysByOwnRule(other, this.table.emptyForKeys());
    return others.size > this.size() && this.allSatisfy((each) => others.has(each));
  }

  distinctBy(fn: Function1<T, unknown>): Same<K, T> {
    return this.distinctKeys(checkKeyFunction(fn));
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
      this.buildSame(elements.filter((_, index) => (bits >> index) & 1)),
    );
    return asResult(this.builders.set(keyTableOf(subsets)));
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

  protected override get followsDefaultRule(): boolean {
    return this.table.keyRule === undefined;
  }

  protected override get findsQuickly(): boolean {
    return true;
  }

  protected override leastDistinct(): number {
    return this.followsDefaultRule ? this.size() : 0;
  }

  /** Answers for this set's own elements only, and by this set's rule. */
  protected override membershipOf(values: Iterable<T>): Predicate<T> {
    if (
      values instanceof AbstractSet &&
      (this.followsDefaultRule ? values.followsDefaultRule : this.sharesRuleWith(values))
    )
      return (each) => values.table.has(each);
    if (values instanceof Set && this.followsDefaultRule && !this.anySatisfy(hasValueEquality)) {
      return (each) => values.has(each);
    }
    const shared = withKeys(
      keysOf(values).filter((each) => this.table.has(each)),
      this.newKeys(),
    );
    return (each) => shared.has(each);
  }

  protected override buildSame(elements: T[]): Same<K, T> {
    return this.sameOver(this.newKeys().load(elements, undefined, this.table.hasOnlyNativeKeys));
  }

  protected override buildMapped<V>(elements: V[]): Mapped<K, V> {
    return asResult(this.builders.set(keyTableOf(elements)));
  }

  protected override newGroups<Key, V>(areOwn: boolean): NewMultimap<Key, V> {
    return make.setMultimap(areOwn ? asResult(this.table.emptyForKeys()) : undefined);
  }

  protected override hasSameElements(other: Peer<T>): boolean {
    return (
      (other instanceof AbstractSet ? matchTables(this.table, other.table, 'keys') : undefined) ??
      haveSameCounts<T>(this.openCursor(), (visit) => traverseIterable(other, visit))
    );
  }

  protected override hashElements(): number {
    return this.injectInto(hash(this.kind), (code, each) => addUnordered(code, hash(each)));
  }

  private sharesRuleWith(values: Iterable<T>): values is AbstractSet<T, Kind> {
    return values instanceof AbstractSet && values.table.keyRule === this.table.keyRule;
  }

  /** The distinct `values` by this set's rule, put in `empty` unless they are in such a table already. */
  private keysByOwnRule(values: Iterable<T>, empty: KeyTable<T> = this.newKeys()): ReadableTable<T, unknown> {
    return this.sharesRuleWith(values) ? values.table : withKeys(values, empty);
  }
}
