import type {
  Comparator,
  Kind,
  LazyIterable,
  MutableMultimap,
  Procedure,
  Procedure2,
  ReversibleOps,
  SortedOps,
} from '@rich-collections/api';
import type { AbstractCollection } from '../../core/abstract-collection.js';
import type { Buckets } from '../../core/loops/buckets.js';
import { make } from '../../core/makers.js';
import type { TreeTable } from '../../storage/btree/tree-table.js';
import { checkFunction } from '../../support/checks.js';
import { orUndefined } from '../../support/iterators.js';
import type { Source } from '../../support/traversal.js';
import type { AbstractBag } from '../bag/abstract-bag.js';
import type { AbstractSet } from '../set/abstract-set.js';

/** What {@link withSortedIterableOps} needs from its subclass. */
export interface SortedHooks<T> {
  /** The table whose keys are the distinct elements. */
  readonly sorted: TreeTable<T, unknown>;
  /** The elements from the last to the first, live. */
  backward(): Source<T>;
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
    abstract readonly sorted: TreeTable<T, unknown>;

    abstract backward(): Source<T>;

    comparator(): Comparator<T> | undefined {
      return this.sorted.tree.comparator;
    }

    override getFirst(): T | undefined {
      return orUndefined(this.sorted.firstKey());
    }

    override getLast(): T | undefined {
      return orUndefined(this.sorted.lastKey());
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
      return make.lazy(this.backward());
    }

    reverseForEach(procedure: Procedure<T>): void {
      this.asReversed().forEach(procedure);
    }

    reverseForEachWithIndex(procedure: Procedure2<T, number>): void {
      checkFunction(procedure);
      let index = this.size();
      this.reverseForEach((each) => procedure(each, --index));
    }

    protected override mappedOf<V>(elements: V[]): unknown {
      return this.listOf(elements);
    }

    protected override newMappedGroups<Key, V>(buckets?: Buckets<Key, V[]>): MutableMultimap<Key, V> {
      return make.listMultimap(buckets);
    }

    /** Whether the least and the greatest element by `comparator` are the first and the last. If so, those exist. */
    private hasExtremesBy(comparator: Comparator<T> | undefined): boolean {
      const { sorted } = this;
      return comparator === sorted.tree.comparator && sorted.size > 0;
    }
  }
  return SortedIterableLayer;
}
