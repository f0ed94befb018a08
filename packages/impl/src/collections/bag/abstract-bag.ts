import {
  hash,
  type Bag,
  type BagOps,
  type ElementIterator,
  type Function1,
  type Function2,
  type HashingStrategy,
  type Kind,
  type LazyIterable,
  type Mapped,
  type MutableMap,
  type MutableMultimap,
  type Pair,
  type Predicate,
  type Predicate2,
  type Procedure2,
  type Result,
  type Same,
  type Target,
} from '@rich-collections/api';
import { AbstractCollection } from '../../core/abstract-collection.js';
import type { Grouping, GroupsMaker } from '../../core/abstract-rich-iterable.js';
import { make } from '../../core/makers.js';
import { addAllTo } from '../../core/targets.js';
import { keysView } from '../../core/views/table-view.js';
import { withKeys, type KeyTable } from '../../storage/hash/keys.js';
import type { EntryVisitor, ReadableTable } from '../../storage/table/readable-table.js';
import { haveSameCounts, Tally } from '../../storage/tally/tally.js';
import { keysOf } from '../../support/bulk-arguments.js';
import { accepts, asking2, not2, visiting2 } from '../../support/callbacks.js';
import { changedDuringTraversal, checkFunction, checkLimit, checkTarget } from '../../support/checks.js';
import { addUnordered, strategyIn } from '../../support/hashing.js';
import { INSPECT, inspectCollection, type InspectArguments } from '../../support/inspection.js';
import { ABSENT, iteratorOf } from '../../support/iterators.js';
import { sort } from '../../support/sorting.js';
import { asResult } from '../../support/results.js';
import { Feeder, Span, type Loop } from '../../support/segments.js';
import { entriesText } from '../../support/text.js';
import { pair } from '../../values/tuple.js';

/** Everything that reads a bag, over a table of counts. It works run by run wherever repeats allow. */
export abstract class AbstractBag<T, K extends Kind> extends AbstractCollection<T, K> implements BagOps<T, K> {
  protected abstract get counts(): ReadableTable<T, number>;

  /** Changes whenever a count does. */
  protected abstract get version(): number;

  /** A bag like this one, mutable unless this is immutable, which takes over `tally`. */
  protected abstract sameOver(tally: Tally<T>): Same<K, T>;

  get kind(): 'bag' {
    return 'bag';
  }

  [Symbol.iterator](): ElementIterator<T> {
    return this.repeat(this.counts.iterate((each, count) => [each, count]));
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

  forEachWithOccurrences(procedure: Procedure2<T, number>): void {
    this.traverseRuns(visiting2(procedure));
  }

  anySatisfyWithOccurrences(predicate: Predicate2<T, number>): boolean {
    return this.traverseRuns(asking2(predicate));
  }

  allSatisfyWithOccurrences(predicate: Predicate2<T, number>): boolean {
    return !this.traverseRuns(not2(predicate));
  }

  noneSatisfyWithOccurrences(predicate: Predicate2<T, number>): boolean {
    return !this.anySatisfyWithOccurrences(predicate);
  }

  detectWithOccurrences(predicate: Predicate2<T, number>): T | undefined {
    checkFunction(predicate);
    let last: T | undefined;
    return this.traverseRuns((each, count) => accepts(predicate((last = each), count))) ? last : undefined;
  }

  collectWithOccurrences<V>(fn: Function2<T, number, V>): Mapped<K, V>;
  collectWithOccurrences<V, R>(fn: Function2<T, number, V>, target: R & Target<V>): R;
  collectWithOccurrences<V>(fn: Function2<T, number, V>, target?: Target<V>): unknown {
    const results = this.mapRuns(checkFunction(fn));
    return target === undefined ? this.mappedOf(results) : addAllTo(checkTarget(target, 'add'), results);
  }

  selectByOccurrences(predicate: Predicate<number>): Same<K, T> {
    checkFunction(predicate);
    return this.runsWhere((_, count) => accepts(predicate(count)));
  }

  selectDuplicates(): Same<K, T> {
    return this.selectByOccurrences((count) => count > 1);
  }

  selectUnique<Own extends Kind = K>(): Result<Own, 'unique', T> {
    return asResult(this.setOver(this.counts.filter((_, count) => count === 1).copyKeys()));
  }

  override distinct<Own extends Kind = K>(strategy?: HashingStrategy<T>): Result<Own, 'unique', T> {
    if (strategy === undefined) return asResult(this.setOver(this.counts.copyKeys()));
    return asResult(this.setOver(withKeys(this.distinctView().distinct(strategy), this.counts.emptyForKeys())));
  }

  topOccurrences<Own extends Kind = K>(count: number): Result<Own, 'list', Pair<T, number>> {
    return asResult(this.ranked(count, -1));
  }

  bottomOccurrences<Own extends Kind = K>(count: number): Result<Own, 'list', Pair<T, number>> {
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
  override [INSPECT](...args: InspectArguments): string {
    return inspectCollection(
      this,
      () => ({ count: this.sizeDistinct(), rows: this.counts.iterate(pair), keyed: true }),
      args,
    );
  }

  /** The set that `distinct` and `selectUnique` give, which takes over `table`. */
  protected setOver(table: KeyTable<T>): unknown {
    return this.setOf(table);
  }

  /** An iterator that repeats each element of `runs` by its count. */
  protected repeat(runs: Iterator<readonly [T, number]>): ElementIterator<T> {
    const { version } = this;
    let element: T;
    let remaining = 0;
    return iteratorOf(() => {
      if (this.version !== version) throw changedDuringTraversal();
      if (remaining === 0) {
        const step = runs.next();
        if (step.done) return ABSENT;
        [element, remaining] = step.value;
      }
      remaining--;
      return element;
    });
  }

  protected override get followsDefaultRule(): boolean {
    return this.counts.keyRule === undefined;
  }

  protected override get findsQuickly(): boolean {
    return true;
  }

  protected override runLoopOnRuns<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    const runs = new Span<T>([undefined as T]); // Both arrays are filled before they are read.
    const [elements, counts] = [runs.elements as T[], (runs.counts = [0])];
    return this.traverseRuns((each, count) => {
      elements[0] = each;
      counts[0] = count;
      return loop(runs, a, b, c);
    });
  }

  protected override traverseRuns(visit: EntryVisitor<T, number>): boolean {
    const { version } = this;
    return this.counts.traverse((each, count) => {
      if (visit(each, count)) return true;
      if (this.version !== version) throw changedDuringTraversal();
      return false;
    });
  }

  protected override runLoop<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    const { version } = this;
    const feeder = new Feeder(loop, a, b, c);
    return this.counts.traverse((each, count) => {
      for (let i = 0; i < count; i++) {
        if (feeder.feed(each)) return true;
        if (this.version !== version) throw changedDuringTraversal();
      }
      return false;
    });
  }

  /** Answers for this bag's own elements only, and by this bag's rule. */
  protected override membershipOf(values: Iterable<T>): Predicate<T> {
    const present = keysOf(values).filter((each) => this.contains(each));
    const shared = withKeys(present, this.counts.emptyForKeys());
    return (each) => shared.has(each);
  }

  protected override sameOf(elements: T[]): Same<K, T> {
    return this.sameOver(new Tally(this.counts.empty()).withAll(elements));
  }

  protected override mappedOf<V>(elements: V[]): unknown {
    return this.bagOf(new Tally<V>().withAll(elements));
  }

  protected override selected(predicate: Predicate<T>, wanted: boolean): unknown {
    return this.runsWhere((each) => accepts(predicate(each)) === wanted);
  }

  protected override collected<V>(fn: Function1<T, V>): unknown {
    return this.flatCollected((each) => [fn(each)]);
  }

  protected override collectedIf<V>(predicate: Predicate<T>, fn: Function1<T, V>): unknown {
    checkFunction(predicate);
    checkFunction(fn);
    return this.flatCollected((each) => (accepts(predicate(each)) ? [fn(each)] : []));
  }

  /** `collect` and `collectIf` come here too. */
  protected override flatCollected<V>(fn: Function1<T, Iterable<V>>): unknown {
    return this.bagOf(this.tallyByEach(fn));
  }

  protected override halves(predicate: Predicate<T>): [unknown, unknown] {
    const [selected, rejected] = [this.counts.empty(), this.counts.empty()];
    this.forEachWithOccurrences((each, count) => (accepts(predicate(each)) ? selected : rejected).append(each, count));
    return [this.sameOver(new Tally(selected)), this.sameOver(new Tally(rejected))];
  }

  protected override sliced(from: number, to: number): unknown {
    const counts = this.counts.empty();
    let start = 0;
    this.traverseRuns((each, count) => {
      const overlap = Math.min(start + count, to) - Math.max(start, from);
      if (overlap > 0) counts.put(each, overlap);
      return (start += count) >= to;
    });
    return this.sameOver(new Tally(counts));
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
    const visit = grouping((key, value) =>
      groups.putAll(key, make.bag(new Tally<V>()).withOccurrences(value, occurrences)),
    );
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

  private runsWhere(keep: EntryVisitor<T, number>): Same<K, T> {
    const counts = this.counts.empty();
    this.forEachWithOccurrences((each, count) => keep(each, count) && counts.append(each, count));
    return this.isImmutable && counts.size === this.sizeDistinct() ? asResult(this) : this.sameOver(new Tally(counts));
  }

  private mapRuns<V>(fn: Function2<T, number, V>): V[] {
    const results: V[] = [];
    this.forEachWithOccurrences((each, count) => results.push(fn(each, count)));
    return results;
  }

  private ranked(count: number, direction: 1 | -1): unknown {
    checkLimit(count);
    const runs = this.mapRuns((each, occurrences) => ({ each, occurrences }));
    sort(runs, (a, b) => (a.occurrences - b.occurrences) * direction);
    let end = Math.min(count, runs.length);
    while (end > 0 && end < runs.length && runs[end].occurrences === runs[end - 1].occurrences) end++;
    return this.listOf(runs.slice(0, end).map((run) => pair(run.each, run.occurrences)));
  }
}
