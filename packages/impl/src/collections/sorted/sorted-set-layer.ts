import type { Kind, PredicateLike, Same, SetOps, SortedSetOps } from '@rich-collections/api';
import { make, type NewMultimap } from '../../core/makers.js';
import {
  DIFFERENCE,
  INTERSECTION,
  mergeKeys,
  SYMMETRIC_DIFFERENCE,
  UNION,
  type SetOperation,
} from '../../storage/btree/merging.js';
import { sortedTable } from '../../storage/btree/persistent-tree-table.js';
import { RangeTable } from '../../storage/btree/range-table.js';
import type { TreeTable } from '../../storage/btree/tree-table.js';
import type { KeyTable } from '../../storage/hash/keys.js';
import { ABSENT, type Absent } from '../../support/absent.js';
import type { Access } from '../../support/access.js';
import { identity } from '../../support/callbacks.js';
import { checkIndex } from '../../support/checks.js';
import { asResult } from '../../support/results.js';
import type { AbstractImmutableSet } from '../set/abstract-immutable-set.js';
import type { AbstractMutableSet } from '../set/abstract-mutable-set.js';
import { AbstractSet } from '../set/abstract-set.js';
import { withSortedIterableOps, type SetClass, type SortedHooks } from './sorted-iterable-layer.js';

/** Where one set is this many times the size of the other, looking elements up beats a pass over both. */
const MERGED_SIZE_RATIO = 8;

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
    /** @internal */
    get treeTable(): TreeTable<T, unknown> {
      return sortedTable(this.table);
    }

    get(index: number): T {
      // There is an entry at a checked index.
      return this.treeTable.entryAt(checkIndex(index, this.size()), identity) as T;
    }

    override indexOf(value: T): number {
      return this.treeTable.indexOf(value);
    }

    detectLastIndex(predicate: PredicateLike<T>): number {
      const fromEnd = this.asReversed().detectIndex(predicate);
      return fromEnd < 0 ? -1 : this.size() - 1 - fromEnd;
    }

    floor(value: T): T | undefined {
      return this.treeTable.nearest(value, -1, true, identity);
    }

    ceiling(value: T): T | undefined {
      return this.treeTable.nearest(value, 1, true, identity);
    }

    lower(value: T): T | undefined {
      return this.treeTable.nearest(value, -1, false, identity);
    }

    higher(value: T): T | undefined {
      return this.treeTable.nearest(value, 1, false, identity);
    }

    subSet(from: T | Absent, to: T | Absent): Same<K, T> {
      return this.viewOver(RangeTable.of(this.treeTable, from, to));
    }

    headSet(to: T): Same<K, T> {
      return this.subSet(ABSENT, to);
    }

    tailSet(from: T): Same<K, T> {
      return this.subSet(from, ABSENT);
    }

    toReversed(): Same<K, T> {
      return this.sameOver(this.treeTable.reversed());
    }

    override union(other: Iterable<T>, ...extra: []): Same<K, T> {
      return this.mergedWith(other, extra, UNION) ?? super.union(other, ...extra);
    }

    override intersect(other: Iterable<T>, ...extra: []): Same<K, T> {
      return this.mergedWith(other, extra, INTERSECTION) ?? super.intersect(other, ...extra);
    }

    override difference(other: Iterable<T>, ...extra: []): Same<K, T> {
      return this.mergedWith(other, extra, DIFFERENCE) ?? super.difference(other, ...extra);
    }

    override symmetricDifference(other: Iterable<T>, ...extra: []): Same<K, T> {
      return this.mergedWith(other, extra, SYMMETRIC_DIFFERENCE) ?? super.symmetricDifference(other, ...extra);
    }

    protected override sliced(from: number, to: number): Same<K, T> {
      return this.sameOver(this.treeTable.slice(from, to));
    }

    protected override newGroups<Key, V>(areOwn: boolean): NewMultimap<Key, V> {
      return areOwn ? asResult(make.sortedSetMultimap(this.newKeys())) : make.listMultimap();
    }

    /** The result of a set operation by one pass over both sets, if they have one order and similar sizes. */
    private mergedWith(other: Iterable<T>, extra: [], operation: SetOperation): Same<K, T> | undefined {
      const ours = this.treeTable;
      // A sorted map has a tree table too, but iterates over its values.
      if (extra.length > 0 || !(other instanceof AbstractSet)) return undefined;
      const { treeTable: theirs }: Iterable<T> & Partial<SortedHooks<T>> = other;
      if (theirs === undefined || theirs.keyRule !== ours.keyRule) return undefined;
      const [size, otherSize] = [ours.size, theirs.size];
      if (Math.max(size, otherSize) >= MERGED_SIZE_RATIO * Math.min(size, otherSize)) return undefined;
      const keys = mergeKeys(ours.tree, ours.keyArray(), theirs.keyArray(), operation);
      const isUnchanged = keys.length === size && operation !== SYMMETRIC_DIFFERENCE;
      return this.isImmutable && isUnchanged ? asResult(this) : this.buildSame(keys);
    }
  }
  return SortedSetLayer;
}
