import {
  hash,
  type Bag,
  type BagOps,
  type ElementIterator,
  type ElementOf,
  type Function1,
  type Function2,
  type HashingStrategy,
  type Kind,
  type LazyIterable,
  type Mapped,
  type MutableMap,
  type MutableMultimap,
  type Owner,
  type Pair,
  type Predicate,
  type Predicate2Like,
  type PredicateLike,
  type Procedure,
  type Procedure2,
  type Result,
  type ResultOf,
  type Same,
  type Target,
} from '@rich-collections/api';
import { AbstractCollection } from '../../core/abstract-collection.js';
import type { Grouping, GroupsMaker } from '../../core/abstract-rich-iterable.js';
import { Buckets } from '../../core/loops/buckets.js';
import { addToGroup } from '../../core/loops/grouping.js';
import { make } from '../../core/makers.js';
import { addAllTo, putOccurrences } from '../../core/targets.js';
import { keysView } from '../../core/views/table-view.js';
import { withKeys, type KeyTable } from '../../storage/hash/keys.js';
import { EntryBatches } from '../../storage/table/entry-batches.js';
import type { EntryVisitor, ReadableTable } from '../../storage/table/readable-table.js';
import { Occurrences, runLoopOnOccurrences, runLoopOnRuns } from '../../storage/tally/runs.js';
import { haveSameCounts, Tally } from '../../storage/tally/tally.js';
import { keysOf, OwnedArray } from '../../support/bulk-arguments.js';
import { accepts, asking2, identity, not2 } from '../../support/callbacks.js';
import { checkFunction, checkLimit, checkTarget } from '../../support/checks.js';
import { addUnordered, strategyIn } from '../../support/hashing.js';
import type { Listing } from '../../support/inspection.js';
import { asResult } from '../../support/results.js';
import type { Loop, Revision } from '../../support/segments.js';
import { sort } from '../../support/sorting.js';
import { entriesText } from '../../support/text.js';
import type { RunVisitor } from '../../support/traversal.js';
import { pair } from '../../values/tuple.js';
import { callForOccurrences, callWithCounts, selectByCount, splitByElement } from './run-loops.js';

/** Everything that reads a bag, over a table of counts. It works run by run wherever repeats allow. */
export abstract class AbstractBag<T, K extends Kind> extends AbstractCollection<T, K> implements BagOps<T, K> {
  protected abstract get counts(): ReadableTable<T, number>;

  /** Changes whenever a count does. */
  protected abstract get revision(): Revision;

  /** A bag like this one, mutable unless this is immutable, which takes over `tally`. */
  protected abstract sameOver(tally: Tally<T>): Same<K, T>;

  get kind(): 'bag' {
    return 'bag';
  }

  [Symbol.iterator](): ElementIterator<T> {
    return new Occurrences(this.counts.entryBatches(), this.revision);
  }

  override contains(value: T): boolean {
    return this.counts.has(value);
  }

  hashingStrategy(): HashingStrategy<T> | undefined {
    return strategyIn(this.counts.keyRule);
  }

  occurrencesOf(element: T): number {
    return this.counts.get(element) ?? 0;
  }

  sizeDistinct(): number {
    return this.counts.size;
  }

  override forEach(procedure: Procedure<T>): void {
    this.runLoopOnRuns(callForOccurrences, checkFunction(procedure), undefined, undefined);
  }

  forEachWithOccurrences(procedure: Procedure2<T, number>): void {
    this.runLoopOnRuns(callWithCounts, checkFunction(procedure), undefined, undefined);
  }

  anySatisfyWithOccurrences(predicate: Predicate2Like<T, number>): boolean {
    return this.traverseRuns(asking2(predicate));
  }

  allSatisfyWithOccurrences(predicate: Predicate2Like<T, number>): boolean {
    return !this.traverseRuns(not2(predicate));
  }

  noneSatisfyWithOccurrences(predicate: Predicate2Like<T, number>): boolean {
    return !this.anySatisfyWithOccurrences(predicate);
  }

  detectWithOccurrences(predicate: Predicate2Like<T, number>): T | undefined {
    checkFunction(predicate);
    let last: T | undefined;
    return this.traverseRuns((each, count) => accepts(predicate((last = each), count))) ? last : undefined;
  }

  collectWithOccurrences<V, Skip extends never = never>(fn: Function2<T, number, V>): Mapped<K, V> | Skip;
  collectWithOccurrences<C, V>(this: C, fn: Function2<ElementOf<C>, number, V>): ResultOf<C, 'mapped', V>;
  collectWithOccurrences<V, R>(fn: Function2<T, number, V>, target: R & Target<V>): R;
  collectWithOccurrences<V>(fn: Function2<T, number, V>, target?: Target<V>): unknown {
    const results = this.mapRuns(checkFunction(fn));
    return target === undefined ? this.mappedOf(results) : addAllTo(checkTarget(target, 'add'), results);
  }

  selectByOccurrences(predicate: PredicateLike<number>): Same<K, T> {
    const selected = this.newTally();
    this.runLoopOnRuns(selectByCount, checkFunction(predicate), selected, undefined);
    return this.keepingRuns(selected);
  }

  selectDuplicates(): Same<K, T> {
    return this.selectByOccurrences((count) => count > 1);
  }

  selectUnique<Own = Owner<this>>(): Result<K & Own, 'unique', T> {
    return asResult(this.setOver(this.counts.filter((_, count) => count === 1).copyKeys()));
  }

  override distinct<Own = unknown>(strategy?: HashingStrategy<T>): Result<K & Own, 'unique', T> {
    if (strategy === undefined) return asResult(this.setOver(this.counts.copyKeys()));
    return asResult(this.setOver(withKeys(this.distinctView().distinct(strategy), this.counts.emptyForKeys())));
  }

  topOccurrences<Own = Owner<this>>(count: number): Result<K & Own, 'list', Pair<T, number>> {
    return asResult(this.ranked(count, -1));
  }

  bottomOccurrences<Own = Owner<this>>(count: number): Result<K & Own, 'list', Pair<T, number>> {
    return asResult(this.ranked(count, 1));
  }

  distinctView(): LazyIterable<T> {
    return keysView(this.counts);
  }

  toMapOfItemToCount(): MutableMap<T, number> {
    return make.map(this.counts.mapValues((_, count) => count));
  }

  toStringOfItemToCount(): string {
    return entriesText(this, (visit) => this.traverseRuns(visit));
  }

  /** @internal */
  override consoleListing(): Listing {
    return { count: this.sizeDistinct(), rows: this.counts.iterate(pair), keyed: true };
  }

  /** The set that `distinct` and `selectUnique` give, which takes over `table`. */
  protected setOver(table: KeyTable<T>): unknown {
    return this.setOf(table);
  }

  protected get version(): number {
    return this.revision.version;
  }

  /** An iterator that repeats each element of `runs` by its count. */
  protected repeat(runs: Iterator<readonly [T, number], undefined>): ElementIterator<T> {
    return new Occurrences(EntryBatches.of(runs, 1), this.revision);
  }

  protected override get followsDefaultRule(): boolean {
    return this.counts.keyRule === undefined;
  }

  protected override get findsQuickly(): boolean {
    return true;
  }

  protected override runLoopOnRuns<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    return runLoopOnRuns(this.counts.entryBatches(), this.revision, loop, a, b, c);
  }

  protected override traverseRuns(visit: EntryVisitor<T, number>): boolean {
    // A bag's segments always have counts.
    return super.traverseRuns(visit as RunVisitor<T>);
  }

  protected override runLoop<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    return runLoopOnOccurrences(this.counts.entryBatches(), this.revision, loop, a, b, c);
  }

  /** Answers for this bag's own elements only, and by this bag's rule. */
  protected override membershipOf(values: Iterable<T>): Predicate<T> {
    const present = keysOf(values).filter((each) => this.contains(each));
    const shared = withKeys(present, this.counts.emptyForKeys());
    return (each) => shared.has(each);
  }

  protected override sameOf(elements: T[]): Same<K, T> {
    return this.sameOver(this.newTally().withAll(new OwnedArray(elements)));
  }

  protected override mappedOf<V>(elements: V[]): unknown {
    return this.bagOf(new Tally<V>().withAll(new OwnedArray(elements)));
  }

  protected override selected(predicate: PredicateLike<T>, wanted: boolean): unknown {
    const kept = this.newTally();
    this.runLoopOnRuns(splitByElement, predicate, wanted ? kept : undefined, wanted ? undefined : kept);
    return this.keepingRuns(kept);
  }

  protected override collected<V>(fn: Function1<T, V>): unknown {
    return this.bagOf(this.tallyBy(fn));
  }

  protected override collectedIf<V>(predicate: PredicateLike<T>, fn: Function1<T, V>): unknown {
    checkFunction(predicate);
    checkFunction(fn);
    return this.flatCollected((each) => (accepts(predicate(each)) ? [fn(each)] : []));
  }

  /** `collectIf` comes here too. */
  protected override flatCollected<V>(fn: Function1<T, Iterable<V>>): unknown {
    return this.bagOf(this.tallyByEach(fn));
  }

  protected override halves(predicate: PredicateLike<T>): [unknown, unknown] {
    const selected = this.newTally();
    const rejected = this.newTally();
    this.runLoopOnRuns(splitByElement, predicate, selected, rejected);
    return [this.sameOver(selected), this.sameOver(rejected)];
  }

  protected override sliced(from: number, to: number): unknown {
    const kept = this.newTally();
    let start = 0;
    this.traverseRuns((each, count) => {
      const overlap = Math.min(start + count, to) - Math.max(start, from);
      if (overlap > 0) kept.append(each, overlap);
      return (start += count) >= to;
    });
    return this.sameOver(kept);
  }

  protected override newGroups<Key>(): MutableMultimap<Key, T> {
    return make.bagMultimap(this.counts.emptyForValues());
  }

  protected override newMappedGroups<Key, V>(): MutableMultimap<Key, V> {
    return make.bagMultimap();
  }

  protected override groupsOf<Key, V>(
    grouping: Grouping<T, Key, V>,
    newGroups: GroupsMaker<Key, V>,
  ): MutableMultimap<Key, V> {
    const groups = newGroups();
    let occurrences = 0;
    const visit = grouping((key, value) => putOccurrences(groups, key, value, occurrences));
    this.traverseRuns((each, count) => {
      occurrences = count;
      return visit(each);
    });
    return groups;
  }

  protected override hasSameElements(other: Bag<T>): boolean {
    return (
      (other instanceof AbstractBag ? this.counts.matches(other.counts, true) : undefined) ??
      haveSameCounts<T>(
        (visit) => this.traverseRuns(visit),
        (visit) => other.anySatisfyWithOccurrences(visit),
      )
    );
  }

  protected override hashElements(): number {
    let code = hash(this.kind);
    this.forEachWithOccurrences((each, count) => (code = addUnordered(code, hash(each), count)));
    return code;
  }

  /** An empty tally with this bag's rule for elements. */
  private newTally(): Tally<T> {
    return new Tally(this.counts.empty(), 0);
  }

  /** A bag of `kept`, which has some of the runs: this very one, if it is immutable and all are kept. */
  private keepingRuns(kept: Tally<T>): Same<K, T> {
    return this.isImmutable && kept.size === this.size() ? asResult(this) : this.sameOver(kept);
  }

  private mapRuns<V>(fn: Function2<T, number, V>): V[] {
    const results: V[] = [];
    this.forEachWithOccurrences((each, count) => results.push(fn(each, count)));
    return results;
  }

  /** A bag has few different counts, so it files the elements by count and sorts only those. */
  private ranked(wanted: number, direction: 1 | -1): unknown {
    checkLimit(wanted);
    const ties = new Buckets<number, T[]>();
    this.forEachWithOccurrences((each, count) => addToGroup(ties, count, each));
    const byCount = ties.finish(identity).arrayOf((count, elements) => ({ count, elements }));
    const ranked: Pair<T, number>[] = [];
    for (const { count, elements } of sort(byCount, (a, b) => (a.count - b.count) * direction)) {
      if (ranked.length >= wanted) break;
      for (const each of elements) ranked.push(pair(each, count));
    }
    return this.listOf(ranked);
  }
}
