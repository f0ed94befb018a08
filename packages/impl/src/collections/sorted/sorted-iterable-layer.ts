import type {
  Comparator,
  Kind,
  LazyIterable,
  Mapped,
  Procedure,
  Procedure2,
  ReversibleOps,
  SortedOps,
} from '@rich-collections/api';
import type { AbstractCollection } from '../../core/abstract-collection.js';
import { make } from '../../core/makers.js';
import type { TreeTable } from '../../storage/btree/tree-table.js';
import { orUndefined } from '../../support/absent.js';
import { checkFunction } from '../../support/checks.js';
import { checkFits } from '../../support/limits.js';
import { asResult } from '../../support/results.js';
import { Cursor } from '../../traversal/cursor.js';
import { repeatingCursor } from '../../traversal/cursors.js';
import { UNCHANGING } from '../../traversal/revision.js';
import { reversed } from '../../traversal/sources.js';
import { toArray } from '../../traversal/visiting.js';
import type { AbstractBag } from '../bag/abstract-bag.js';
import type { AbstractSet } from '../set/abstract-set.js';

/** What {@link withSortedIterableOps} needs from its subclass. */
export interface SortedHooks<T> {
  /** The table whose keys are the distinct elements. */
  readonly treeTable: TreeTable<T, unknown>;
}

export type SetClass = abstract new <T, K extends Kind>(...args: never) => AbstractSet<T, K>;
export type BagClass = abstract new <T, K extends Kind>(...args: never) => AbstractBag<T, K>;

/** What {@link withSortedIterableOps} adds. */
export type SortedIterableOps<T> = SortedOps<T> &
  Pick<ReversibleOps<T, Kind>, 'asReversed' | 'reverseForEach' | 'reverseForEachWithIndex'>;

/**
 * `Base` with what sorted sets and sorted bags share. The mutable and the immutable classes of a family have different
 * bases, so the sorted operations are layers, written once and put over each. The compiler cannot carry a class's type
 * parameters through a function, so a layer has an overload for each base that it can be put over.
 */
export function withSortedIterableOps(
  Base: SetClass,
): abstract new <T, K extends Kind>(...args: never) => AbstractSet<T, K> & SortedIterableOps<T>;
export function withSortedIterableOps(
  Base: BagClass,
): abstract new <T, K extends Kind>(...args: never) => AbstractBag<T, K> & SortedIterableOps<T>;
export function withSortedIterableOps(
  Base: abstract new <T, K extends Kind>(...args: never) => AbstractCollection<T, K>,
): abstract new <T, K extends Kind>(...args: never) => AbstractCollection<T, K> & SortedIterableOps<T> {
  abstract class SortedIterableLayer<T, K extends Kind>
    extends Base<T, K>
    implements SortedIterableOps<T>, SortedHooks<T>
  {
    abstract readonly treeTable: TreeTable<T, unknown>;

    comparator(): Comparator<T> | undefined {
      return this.treeTable.tree.comparator;
    }

    override getFirst(): T | undefined {
      return orUndefined(this.treeTable.firstKey());
    }

    override getLast(): T | undefined {
      return orUndefined(this.treeTable.lastKey());
    }

    override min(comparator?: Comparator<T>): T {
      return this.hasExtremesBy(comparator) ? (this.getFirst() as T) : super.min(comparator);
    }

    override max(comparator?: Comparator<T>): T {
      return this.hasExtremesBy(comparator) ? (this.getLast() as T) : super.max(comparator);
    }

    override minOptional(comparator?: Comparator<T>): T | undefined {
      return this.hasExtremesBy(comparator) ? this.getFirst() : super.minOptional(comparator);
    }

    override maxOptional(comparator?: Comparator<T>): T | undefined {
      return this.hasExtremesBy(comparator) ? this.getLast() : super.maxOptional(comparator);
    }

    asReversed(): LazyIterable<T> {
      return make.lazy(reversed(this));
    }

    reverseForEach(procedure: Procedure<T>): void {
      this.asReversed().forEach(procedure);
    }

    reverseForEachWithIndex(procedure: Procedure2<T, number>): void {
      checkFunction(procedure);
      let index = this.size();
      this.reverseForEach((each) => procedure(each, --index));
    }

    /** A list, in which a bag's runs are written out. */
    protected override buildMapped<V>(elements: V[], counts?: number[]): Mapped<K, V> {
      if (counts === undefined) return asResult(this.builders.list(elements));
      let size = 0;
      for (const count of counts) checkFits((size += count));
      const runs = Cursor.reading<V>((cursor) => cursor.lend(0, elements, counts), UNCHANGING, 1, 0, elements.length);
      return this.buildMapped(toArray(repeatingCursor(runs), size));
    }

    /** Whether the least and the greatest element by `comparator` are the first and the last. If so, those exist. */
    private hasExtremesBy(comparator: Comparator<T> | undefined): boolean {
      const { treeTable } = this;
      return comparator === treeTable.tree.comparator && treeTable.size > 0;
    }
  }
  return SortedIterableLayer;
}
