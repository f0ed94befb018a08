import type {
  BagOps,
  Function1,
  Kind,
  MutableMultimap,
  MutableSortedMap,
  PredicateLike,
  Same,
  SortedBag,
  SortedBagOps,
} from '@rich-collections/api';
import { make } from '../../core/makers.js';
import { generated } from '../../core/sources.js';
import { sortedTable } from '../../storage/btree/persistent-tree-table.js';
import { TreeTable } from '../../storage/btree/tree-table.js';
import type { KeyTable } from '../../storage/hash/keys.js';
import type { PersistentTable } from '../../storage/table/persistent-table.js';
import type { EntryVisitor } from '../../storage/table/readable-table.js';
import { Tally } from '../../storage/tally/tally.js';
import type { Access } from '../../support/access.js';
import { arrayOf } from '../../support/bulk-arguments.js';
import { accepts } from '../../support/callbacks.js';
import { changedDuringTraversal, checkFunction, illegal } from '../../support/checks.js';
import { isBag } from '../../support/kinds.js';
import { checkFits } from '../../support/limits.js';
import type { Source } from '../../support/traversal.js';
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
  const counts: unknown = Reflect.get(bag, 'sorted');
  if (counts instanceof TreeTable) return counts.iterate(run);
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
    get sorted(): TreeTable<T, number> {
      return sortedTable(this.counts);
    }

    backward(): Source<T> {
      return generated(() => this.repeat(this.sorted.iterate((each, count) => [each, count], -1)));
    }

    override indexOf(value: T): number {
      let runsBefore = this.sorted.indexOf(value);
      return runsBefore < 0 ? -1 : this.detectIndex(() => runsBefore-- === 0);
    }

    detectLastIndex(predicate: PredicateLike<T>): number {
      checkFunction(predicate);
      const { version } = this;
      let end = this.size();
      const visit: EntryVisitor<T, number> = (each, count) => {
        if (accepts(predicate(each))) return true;
        if (this.version !== version) throw changedDuringTraversal();
        end -= count;
        return false;
      };
      this.sorted.traverse(visit, -1);
      return end - 1;
    }

    toReversed(): Same<K, T> {
      return this.sameOver(new Tally(this.sorted.reversed(), this.size()));
    }

    compareTo(other: SortedBag<T>): number {
      if (!isBag(other) || typeof other.comparator !== 'function') throw illegal('a sorted bag', other);
      const [ourRuns, theirRuns] = [runsOf<T>(this), runsOf<T>(other)];
      let [ours, theirs] = [ourRuns.next().value, theirRuns.next().value];
      while (ours !== undefined && theirs !== undefined) {
        const order = this.sorted.tree.compare(ours.element, theirs.element);
        if (order !== 0) return Math.sign(order);
        const tied = Math.min(ours.count, theirs.count);
        if ((ours.count -= tied) === 0) ours = ourRuns.next().value;
        if ((theirs.count -= tied) === 0) theirs = theirRuns.next().value;
      }
      return Math.sign(this.size() - other.size());
    }

    override toMapOfItemToCount(): MutableSortedMap<T, number> {
      return make.sortedMap(this.sorted.copy());
    }

    /** It steps over the runs up to the cut, and shares the tree for the rest. */
    protected override sliced(from: number, to: number): unknown {
      if (from === to) return this.sameOver(new Tally(this.counts.empty()));
      const [first, skipped] = this.runAt(from);
      const [last, excess] = to === this.size() ? [this.sizeDistinct(), 0] : this.runAt(to);
      const counts = this.sorted.slice(first, excess > 0 ? last + 1 : last);
      const { tree } = counts;
      if (excess > 0) tree.replace(tree.pathAt(tree.size - 1), excess);
      if (skipped > 0) tree.replace(tree.pathAt(0), tree.valueAt(tree.pathAt(0)) - skipped);
      return this.sameOver(new Tally(counts, to - from));
    }

    protected override collected<V>(fn: Function1<T, V>): unknown {
      return this.flatCollected((each) => [fn(each)]);
    }

    /** `fn` is called once for each distinct element, and a result too long for a list is refused before it is built. */
    protected override flatCollected<V>(fn: Function1<T, Iterable<V>>): unknown {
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
      return this.listOf(elements);
    }

    protected override setOver(table: KeyTable<T>): unknown {
      const set = make.sortedSet(table);
      return this.isImmutable ? set.toImmutable() : set;
    }

    protected override newGroups<Key>(): MutableMultimap<Key, T> {
      return make.sortedBagMultimap(this.counts.emptyForValues());
    }

    /** The index of the run that has the element at `position`, and how many of the run come before that. */
    private runAt(position: number): [run: number, offset: number] {
      let run = 0;
      this.sorted.traverse((_, count) => {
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
