import type { Kind, MutableMultimap, Predicate, Same, SetOps, SortedSetOps } from '@rich-collections/api';
import type { Buckets } from '../../core/loops/buckets.js';
import { make } from '../../core/makers.js';
import { sortedTable } from '../../storage/btree/persistent-tree-table.js';
import { RangeTable } from '../../storage/btree/range-table.js';
import type { TreeTable } from '../../storage/btree/tree-table.js';
import type { KeyTable } from '../../storage/hash/keys.js';
import type { Access } from '../../support/access.js';
import { mapArray } from '../../support/arrays.js';
import { identity } from '../../support/callbacks.js';
import { checkIndex } from '../../support/checks.js';
import { ABSENT, type Absent } from '../../support/iterators.js';
import type { Source } from '../../support/traversal.js';
import type { AbstractImmutableSet } from '../set/abstract-immutable-set.js';
import type { AbstractMutableSet } from '../set/abstract-mutable-set.js';
import { withSortedIterableOps, type SetClass, type SortedHooks } from './sorted-iterable-layer.js';

/** What {@link withSortedSetOps} adds. */
export type AddedSetOps<T, K extends Kind> = Omit<SortedSetOps<T, K>, keyof SetOps<T, K>>;

/** `Base`, whose table is a tree table, with everything that reads a sorted set. */
export function withSortedSetOps(
  Base: typeof AbstractMutableSet,
): abstract new <T, K extends Kind>(table: KeyTable<T>, access: Access) => AbstractMutableSet<T, K> & AddedSetOps<T, K>;
export function withSortedSetOps(
  Base: typeof AbstractImmutableSet,
): abstract new <T, K extends Kind, Draft>() => AbstractImmutableSet<T, K, Draft> & AddedSetOps<T, K>;
export function withSortedSetOps(
  Base: SetClass,
): abstract new <T, K extends Kind>(...args: never) => AddedSetOps<T, K> {
  abstract class SortedSetLayer<T, K extends Kind>
    extends withSortedIterableOps(Base)<T, K>
    implements SortedSetOps<T, K>, SortedHooks<T>
  {
    get sorted(): TreeTable<T, unknown> {
      return sortedTable(this.table);
    }

    backward(): Source<T> {
      const { sorted } = this;
      return {
        traverse: (visit) => sorted.traverse((each) => visit(each), -1),
        [Symbol.iterator]: () => sorted.iterate(identity, -1),
      };
    }

    get(index: number): T {
      // There is an entry at a checked index.
      return this.sorted.entryAt(checkIndex(index, this.size()), identity) as T;
    }

    override indexOf(value: T): number {
      return this.sorted.indexOf(value);
    }

    detectLastIndex(predicate: Predicate<T>): number {
      const fromEnd = this.asReversed().detectIndex(predicate);
      return fromEnd < 0 ? -1 : this.size() - 1 - fromEnd;
    }

    floor(value: T): T | undefined {
      return this.sorted.nearest(value, -1, true, identity);
    }

    ceiling(value: T): T | undefined {
      return this.sorted.nearest(value, 1, true, identity);
    }

    lower(value: T): T | undefined {
      return this.sorted.nearest(value, -1, false, identity);
    }

    higher(value: T): T | undefined {
      return this.sorted.nearest(value, 1, false, identity);
    }

    subSet(from: T | Absent, to: T | Absent): Same<K, T> {
      return this.viewOver(RangeTable.of(this.sorted, from, to));
    }

    headSet(to: T): Same<K, T> {
      return this.subSet(ABSENT, to);
    }

    tailSet(from: T): Same<K, T> {
      return this.subSet(from, ABSENT);
    }

    toReversed(): Same<K, T> {
      return this.sameOver(this.sorted.reversed());
    }

    protected override sliced(from: number, to: number): unknown {
      return this.sameOver(this.sorted.slice(from, to));
    }

    /** The elements are in order already, so the comparator is not asked again. */
    protected override tableOfOwn(elements: T[]): KeyTable<T> {
      const table = this.sorted.emptyForValues();
      table.tree.load(
        elements,
        mapArray(elements, () => true),
      );
      return table;
    }

    protected override newGroups<Key>(buckets?: Buckets<Key, T[]>): MutableMultimap<Key, T> {
      return make.sortedSetMultimap(this.newKeys(), buckets);
    }
  }
  return SortedSetLayer;
}
