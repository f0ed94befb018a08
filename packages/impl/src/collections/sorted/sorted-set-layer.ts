import type { Kind, MutableMultimap, PredicateLike, Same, SetOps, SortedSetOps } from '@rich-collections/api';
import type { Buckets } from '../../core/loops/buckets.js';
import { make } from '../../core/makers.js';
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
import { TreeTable } from '../../storage/btree/tree-table.js';
import type { KeyTable } from '../../storage/hash/keys.js';
import type { Access } from '../../support/access.js';
import { identity } from '../../support/callbacks.js';
import { checkIndex } from '../../support/checks.js';
import { ABSENT, type Absent } from '../../support/iterators.js';
import { asResult } from '../../support/results.js';
import { loopingSource, type Source } from '../../support/traversal.js';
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
    get sorted(): TreeTable<T, unknown> {
      return sortedTable(this.table);
    }

    backward(): Source<T> {
      const { sorted } = this;
      return loopingSource(
        (loop, a, b, c) => sorted.runLoopOnKeysBackward(loop, a, b, c),
        () => sorted.iterateKeys(-1),
      );
    }

    get(index: number): T {
      // There is an entry at a checked index.
      return this.sorted.entryAt(checkIndex(index, this.size()), identity) as T;
    }

    override indexOf(value: T): number {
      return this.sorted.indexOf(value);
    }

    detectLastIndex(predicate: PredicateLike<T>): number {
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

    override union(other: Iterable<T>, ...extra: []): Same<K, T> {
      return this.merged(other, extra, UNION) ?? super.union(other, ...extra);
    }

    override intersect(other: Iterable<T>, ...extra: []): Same<K, T> {
      return this.merged(other, extra, INTERSECTION) ?? super.intersect(other, ...extra);
    }

    override difference(other: Iterable<T>, ...extra: []): Same<K, T> {
      return this.merged(other, extra, DIFFERENCE) ?? super.difference(other, ...extra);
    }

    override symmetricDifference(other: Iterable<T>, ...extra: []): Same<K, T> {
      return this.merged(other, extra, SYMMETRIC_DIFFERENCE) ?? super.symmetricDifference(other, ...extra);
    }

    protected override sliced(from: number, to: number): unknown {
      return this.sameOver(this.sorted.slice(from, to));
    }

    protected override newGroups<Key>(buckets?: Buckets<Key, T[]>): MutableMultimap<Key, T> {
      return make.sortedSetMultimap(this.newKeys(), buckets);
    }

    /** The result of a set operation by one pass over both sets, if they have one order and similar sizes. */
    private merged(other: Iterable<T>, extra: [], operation: SetOperation): Same<K, T> | undefined {
      const ours = this.sorted;
      const theirs: unknown = other instanceof AbstractSet && 'sorted' in other ? other.sorted : undefined;
      if (extra.length > 0 || !(theirs instanceof TreeTable) || theirs.keyRule !== ours.keyRule) return undefined;
      const [size, otherSize] = [ours.size, theirs.size];
      if (Math.max(size, otherSize) >= MERGED_SIZE_RATIO * Math.min(size, otherSize)) return undefined;
      const keys = mergeKeys(ours.tree, ours.keyArray(), theirs.keyArray(), operation);
      const isUnchanged = keys.length === size && operation !== SYMMETRIC_DIFFERENCE;
      return this.isImmutable && isUnchanged ? asResult(this) : this.sameOf(keys);
    }
  }
  return SortedSetLayer;
}
