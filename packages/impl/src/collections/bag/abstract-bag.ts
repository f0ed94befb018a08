import {
  hash,
  type Bag,
  type BagOps,
  type ElementOf,
  type Function1,
  type Function2,
  type HashingStrategy,
  type Kind,
  type LazyIterable,
  type ListIterable,
  type Mapped,
  type MutableMap,
  type Owner,
  type Pair,
  type Predicate,
  type Predicate2Like,
  type PredicateLike,
  type Procedure2,
  type Result,
  type ResultOf,
  type Same,
  type SetIterable,
  type Target,
} from '@rich-collections/api';
import { AbstractCollection } from '../../core/abstract-collection.js';
import { matchTables } from '../../core/entry-equality.js';
import { tallyByEach } from '../../core/grouping.js';
import { make, type NewMultimap } from '../../core/makers.js';
import { addAllTo } from '../../core/targets.js';
import { objectOf } from '../../core/to-object.js';
import { orOriginal } from '../../core/unchanged.js';
import { keysView } from '../../core/views/table-view.js';
import { withKeys, type KeyTable } from '../../storage/hash/keys.js';
import type { ReadableTable } from '../../storage/table/readable-table.js';
import { haveSameCounts, Tally } from '../../storage/tally/tally.js';
import { keysOf, OwnedArray } from '../../support/bulk-arguments.js';
import { accepts, asking2, identity, not2 } from '../../support/callbacks.js';
import { checkFunction, checkLimit, checkTarget } from '../../support/checks.js';
import { addUnordered, strategyIn } from '../../support/hashing.js';
import { asResult } from '../../support/results.js';
import { entriesText } from '../../text/text.js';
import type { Cursor, Step } from '../../traversal/cursor.js';
import { repeatingCursor } from '../../traversal/cursors.js';
import type { Revision } from '../../traversal/revision.js';
import { Gathered } from '../../traversal/transforming.js';
import { forEachEntry } from '../../traversal/visiting.js';
import { pair } from '../../values/tuple.js';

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

  /** @internal */
  openCursor(step?: Step): Cursor<T> {
    return repeatingCursor(this.openRuns(step));
  }

  override contains(value: T): boolean {
    return this.counts.has(value);
  }

  override getLast(): T | undefined {
    return this.counts.last(identity);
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

  forEachWithOccurrences(procedure: Procedure2<T, number>): void {
    forEachEntry(this.openRuns(), checkFunction(procedure));
  }

  anySatisfyWithOccurrences(predicate: Predicate2Like<T, number>): boolean {
    return this.openRuns().some(asking2(predicate));
  }

  allSatisfyWithOccurrences(predicate: Predicate2Like<T, number>): boolean {
    return !this.openRuns().some(not2(predicate));
  }

  noneSatisfyWithOccurrences(predicate: Predicate2Like<T, number>): boolean {
    return !this.anySatisfyWithOccurrences(predicate);
  }

  detectWithOccurrences(predicate: Predicate2Like<T, number>): T | undefined {
    checkFunction(predicate);
    let last: T | undefined;
    return this.openRuns().some((each, count) => accepts(predicate((last = each), count))) ? last : undefined;
  }

  collectWithOccurrences<V, Skip extends never = never>(fn: Function2<T, number, V>): Mapped<K, V> | Skip;
  collectWithOccurrences<C, V>(this: C, fn: Function2<ElementOf<C>, number, V>): ResultOf<C, 'mapped', V>;
  collectWithOccurrences<V, R>(fn: Function2<T, number, V>, target: R & Target<V>): R;
  collectWithOccurrences<V>(fn: Function2<T, number, V>, target?: Target<V>): unknown {
    checkFunction(fn);
    const results: V[] = [];
    this.forEachWithOccurrences((each, count) => results.push(fn(each, count)));
    return target === undefined
      ? orOriginal(this, this.buildMapped(results))
      : addAllTo(checkTarget(target, 'add'), results);
  }

  selectByOccurrences(predicate: PredicateLike<number>): Same<K, T> {
    checkFunction(predicate);
    const kept = new Gathered<T>();
    this.forEachWithOccurrences((each, count) => {
      if (accepts(predicate(count))) kept.add(each, count);
    });
    return this.keeping(kept);
  }

  selectDuplicates(): Same<K, T> {
    return this.selectByOccurrences((count) => count > 1);
  }

  selectUnique<Own = Owner<this>>(): Result<K & Own, 'unique', T> {
    const unique: T[] = [];
    this.forEachWithOccurrences((each, count) => count === 1 && unique.push(each));
    return asResult(this.setOver(this.counts.emptyForKeys().load(unique)));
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

  toObject(): Record<string, number> {
    return objectOf(this.counts, identity);
  }

  toStringOfItemToCount(): string {
    return entriesText(this, (visit) => this.openRuns().some(visit));
  }

  /** The set that `distinct` and `selectUnique` give, which takes over `table`. */
  protected setOver(table: KeyTable<T>): SetIterable<T> {
    return this.builders.set(table);
  }

  protected override get followsDefaultRule(): boolean {
    return this.counts.keyRule === undefined;
  }

  protected override get findsQuickly(): boolean {
    return true;
  }

  protected override openRuns(step?: Step): Cursor<T> {
    return this.counts.cursor('entries', step).watch(this.revision);
  }

  /** Answers for this bag's own elements only, and by this bag's rule. */
  protected override membershipOf(values: Iterable<T>): Predicate<T> {
    const present = keysOf(values).filter((each) => this.contains(each));
    const shared = withKeys(present, this.counts.emptyForKeys());
    return (each) => shared.has(each);
  }

  protected override buildSame(elements: T[], counts?: number[]): Same<K, T> {
    const table = this.counts.empty();
    return this.sameOver(
      counts === undefined
        ? new Tally(table).withAll(new OwnedArray(elements))
        : new Tally(table.load(elements, counts, this.counts.hasOnlyNativeKeys)),
    );
  }

  protected override buildMapped<V>(elements: V[], counts?: number[]): Mapped<K, V> {
    const tally = new Tally<V>();
    for (let i = 0; i < elements.length; i++) tally.adjust(elements[i], counts === undefined ? 1 : counts[i]);
    return asResult(this.builders.bag(tally));
  }

  // `fn` is called once for each distinct element.
  protected override flatCollected<V>(fn: Function1<T, Iterable<V>>): Mapped<K, V> {
    return asResult(this.builders.bag(tallyByEach(this.openRuns(), fn)));
  }

  protected override sliced(from: number, to: number): Same<K, T> {
    const kept = new Gathered<T>();
    let start = 0;
    this.openRuns().some((each, count) => {
      const overlap = Math.min(start + count, to) - Math.max(start, from);
      if (overlap > 0) kept.add(each, overlap);
      return (start += count) >= to;
    });
    return this.buildSame(kept.elements, kept.counts);
  }

  protected override newGroups<Key, V>(areOwn: boolean): NewMultimap<Key, V> {
    return make.bagMultimap(areOwn ? asResult(this.counts.emptyForValues()) : undefined);
  }

  protected override hasSameElements(other: Bag<T>): boolean {
    return (
      (other instanceof AbstractBag ? matchTables(this.counts, other.counts, 'runs') : undefined) ??
      haveSameCounts<T>(this.openRuns(), (visit) => other.anySatisfyWithOccurrences(visit))
    );
  }

  protected override hashElements(): number {
    let code = hash(this.kind);
    this.forEachWithOccurrences((each, count) => (code = addUnordered(code, hash(each), count)));
    return code;
  }

  /** The first `wanted` runs by count, and all that tie with the last of those. A bag has few different counts. */
  private ranked(wanted: number, direction: 1 | -1): ListIterable<Pair<T, number>> {
    checkLimit(wanted);
    const byCount = new Map<number, T[]>();
    this.forEachWithOccurrences((each, count) => byCount.get(count)?.push(each) ?? byCount.set(count, [each]));
    const ranked: Pair<T, number>[] = [];
    for (const count of [...byCount.keys()].sort((a, b) => (a - b) * direction)) {
      if (ranked.length >= wanted) break;
      for (const each of byCount.get(count)!) ranked.push(pair(each, count));
    }
    return this.builders.list(ranked);
  }
}
