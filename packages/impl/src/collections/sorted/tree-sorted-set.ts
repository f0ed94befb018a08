import type { Comparator, ImmutableSortedSet, MutableSortedSet, MutableSortedSetKind } from '@rich-collections/api';
import { makeImmutable } from '../../core/makers.js';
import { sortedTable } from '../../storage/btree/persistent-tree-table.js';
import { TreeTable } from '../../storage/btree/tree-table.js';
import { withKeys, type KeyTable } from '../../storage/hash/keys.js';
import { Table } from '../../storage/table/table.js';
import type { Access } from '../../support/access.js';
import { nameClass } from '../../support/brands.js';
import { identity } from '../../support/callbacks.js';
import { AbstractMutableSet } from '../set/abstract-mutable-set.js';
import { contentsAndOrder } from './arguments.js';
import { withSortedSetOps } from './sorted-set-layer.js';

/** The mutable sorted set, on a B+tree. `SortedSets.mutable` makes these. */
export class TreeSortedSet<T>
  extends withSortedSetOps(AbstractMutableSet)<T, MutableSortedSetKind>
  implements MutableSortedSet<T>
{
  /** A set of the distinct `elements`, in the order of `comparator` or in natural order. */
  constructor(elements?: Iterable<T>, comparator?: Comparator<T>);
  /** @internal */
  constructor(table: KeyTable<T>, comparator?: undefined, access?: Access);
  constructor(source: Iterable<T> | KeyTable<T> = [], comparator?: Comparator<T>, access: Access = 'mutable') {
    super(source instanceof Table ? source : withKeys(source, TreeTable.by(comparator)), access);
  }

  /** A set of the distinct `elements`, or an empty one, in the order of `comparator` or in natural order. */
  static newSet<T>(elements?: Iterable<T>, comparator?: Comparator<T>): TreeSortedSet<T>;
  /** The same, with the comparator first. */
  static newSet<T>(comparator: Comparator<T>, elements?: Iterable<T>): TreeSortedSet<T>;
  static newSet<T>(first?: Iterable<T> | Comparator<T>, second?: Iterable<T> | Comparator<T>): TreeSortedSet<T> {
    return new TreeSortedSet(...contentsAndOrder<Iterable<T>, T>(first, second));
  }

  /** A set of the distinct arguments, in natural order. */
  static newSetWith<T>(...elements: T[]): TreeSortedSet<T> {
    return new TreeSortedSet(elements);
  }

  pollFirst(): T | undefined {
    return sortedTable(this.tableFor('remove')).removeEntryAt(0, identity);
  }

  pollLast(): T | undefined {
    return sortedTable(this.tableFor('remove')).removeEntryAt(this.size() - 1, identity);
  }

  toImmutable(): ImmutableSortedSet<T> {
    return makeImmutable.sortedSet(this.table.snapshot());
  }

  protected over(table: KeyTable<T>, access: Access): MutableSortedSet<T> {
    return new TreeSortedSet(table, undefined, access);
  }
}
nameClass(TreeSortedSet, 'TreeSortedSet');
