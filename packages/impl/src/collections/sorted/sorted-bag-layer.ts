import type {
  BagOps,
  Function1,
  Kind,
  Mapped,
  MutableSortedMap,
  PredicateLike,
  Same,
  SetIterable,
  SortedBag,
  SortedBagOps,
} from '@rich-collections/api';
import { make, type NewMultimap } from '../../core/makers.js';
import { sortedTable } from '../../storage/btree/persistent-tree-table.js';
import { TreeTable } from '../../storage/btree/tree-table.js';
import type { KeyTable } from '../../storage/hash/keys.js';
import type { PersistentTable } from '../../storage/table/persistent-table.js';
import { Tally } from '../../storage/tally/tally.js';
import type { Access } from '../../support/access.js';
import { arrayOf } from '../../support/bulk-arguments.js';
import { checkFunction, illegal } from '../../support/checks.js';
import { isBag } from '../../support/kinds.js';
import { checkFits } from '../../support/limits.js';
import { asResult } from '../../support/results.js';
import { iterate } from '../../traversal/iterators.js';
import { indexWhere } from '../../traversal/searching.js';
import type { AbstractImmutableBag } from '../bag/abstract-immutable-bag.js';
import type { AbstractMutableBag } from '../bag/abstract-mutable-bag.js';
import { withSortedIterableOps, type BagClass, type SortedHooks } from './sorted-iterable-layer.js';

/** What {@link withSortedBagOps} adds or narrows. */
export type AddedBagOps<T, K extends Kind> = Omit<
  SortedBagOps<T, K>,
  Exclude<keyof BagOps<T, K>, 'toMapOfItemToCount'>
>;

interface Run<T> {
  readonly element: T;
  count: number;
}

/**
 * Each distinct element with its count. Looking a count up would compare elements, which takes exponential time for bags
 * within bags. A bag of another loaded copy is read through its public methods.
 */
function runsOf<T>(bag: Pick<SortedBag<T>, 'toMapOfItemToCount'>): Iterator<Run<T>, undefined> {
  const run = (element: T, count: number): Run<T> => ({ element, count });
  const { treeTable }: typeof bag & Partial<SortedHooks<T>> = bag;
  // The values of a bag's table are its counts.
  if (treeTable instanceof TreeTable) return iterate((treeTable as TreeTable<T, number>).cursor('entries'), run);
  const entries = bag.toMapOfItemToCount().keyValuesView();
  return entries.collect(([element, count]) => run(element, count))[Symbol.iterator]();
}

/** `Base`, whose counts are in a tree table, with everything that reads a sorted bag. */
export function withSortedBagOps(
  Base: typeof AbstractMutableBag,
): abstract new <T, K extends Kind>(tally: Tally<T>, access: Access) => AddedBagOps<T, K> & AbstractMutableBag<T, K>;
export function withSortedBagOps(
  Base: typeof AbstractImmutableBag,
): abstract new <T, K extends Kind, Draft>(
  counts: PersistentTable<T, number>,
  size: number,
) => AddedBagOps<T, K> & AbstractImmutableBag<T, K, Draft>;
export function withSortedBagOps(
  Base: BagClass,
): abstract new <T, K extends Kind>(...args: never) => AddedBagOps<T, K> {
  abstract class SortedBagLayer<T, K extends Kind>
    extends withSortedIterableOps(Base)<T, K>
    implements SortedBagOps<T, K>, SortedHooks<T>
  {
    /** @internal */
    get treeTable(): TreeTable<T, number> {
      return sortedTable(this.counts);
    }

    override indexOf(value: T): number {
      let runsBefore = this.treeTable.indexOf(value);
      return runsBefore < 0 ? -1 : this.detectIndex(() => runsBefore-- === 0);
    }

    detectLastIndex(predicate: PredicateLike<T>): number {
      const fromEnd = indexWhere(this.openRuns(-1), checkFunction(predicate), true);
      return fromEnd < 0 ? -1 : this.size() - 1 - fromEnd;
    }

    toReversed(): Same<K, T> {
      return this.sameOver(new Tally(this.treeTable.reversed(), this.size()));
    }

    compareTo(other: SortedBag<T>): number {
      if (!isBag(other) || typeof other.comparator !== 'function') throw illegal('a sorted bag', other);
      const [ourRuns, theirRuns] = [runsOf<T>(this), runsOf<T>(other)];
      let [ours, theirs] = [ourRuns.next().value, theirRuns.next().value];
      while (ours !== undefined && theirs !== undefined) {
        const order = this.treeTable.tree.compare(ours.element, theirs.element);
        if (order !== 0) return Math.sign(order);
        const tied = Math.min(ours.count, theirs.count);
        if ((ours.count -= tied) === 0) ours = ourRuns.next().value;
        if ((theirs.count -= tied) === 0) theirs = theirRuns.next().value;
      }
      return Math.sign(this.size() - other.size());
    }

    override toMapOfItemToCount(): MutableSortedMap<T, number> {
      return make.sortedMap(this.treeTable.copy());
    }

    /** It steps over the runs up to the cut, and shares the tree for the rest. */
    protected override sliced(from: number, to: number): Same<K, T> {
      if (from === to) return this.sameOver(new Tally(this.counts.empty()));
      const [first, skipped] = this.runAt(from);
      const [last, excess] = to === this.size() ? [this.sizeDistinct(), 0] : this.runAt(to);
      const counts = this.treeTable.slice(first, excess > 0 ? last + 1 : last);
      const { tree } = counts;
      if (excess > 0) tree.replace(tree.pathAt(tree.size - 1), excess);
      if (skipped > 0) tree.replace(tree.pathAt(0), tree.valueAt(tree.pathAt(0)) - skipped);
      return this.sameOver(new Tally(counts, to - from));
    }

    /** `fn` is called once for each distinct element, and a result too long for a list is refused before it is built. */
    protected override flatCollected<V>(fn: Function1<T, Iterable<V>>): Mapped<K, V> {
      const runs: [V[], number][] = [];
      let size = 0;
      this.forEachWithOccurrences((each, count) => {
        const results = arrayOf(fn(each));
        checkFits((size += results.length * count));
        if (results.length > 0) runs.push([results, count]);
      });
      const elements: V[] = [];
      for (const [results, count] of runs) {
        for (let i = 0; i < count; i++) for (const each of results) elements.push(each);
      }
      return this.buildMapped(elements);
    }

    protected override setOver(table: KeyTable<T>): SetIterable<T> {
      return this.builders.sortedSet(table);
    }

    protected override newGroups<Key, V>(areOwn: boolean): NewMultimap<Key, V> {
      return areOwn ? asResult(make.sortedBagMultimap(this.counts.emptyForValues())) : make.listMultimap();
    }

    /** The index of the run that has the element at `position`, and how many of the run come before that. */
    private runAt(position: number): [run: number, offset: number] {
      let run = 0;
      this.openRuns().some((_, count) => {
        if (position < count) return true;
        position -= count;
        run++;
        return false;
      });
      return [run, position];
    }
  }
  return SortedBagLayer;
}
