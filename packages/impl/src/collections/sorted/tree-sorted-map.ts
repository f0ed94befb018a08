import type {
  Comparator,
  Entries,
  ImmutableSortedMap,
  MutableSortedMap,
  MutableSortedMapKind,
  Pair,
} from '@rich-collections/api';
import { make, makeImmutable } from '../../core/makers.js';
import { sortedTable } from '../../storage/btree/persistent-tree-table.js';
import { TreeTable } from '../../storage/btree/tree-table.js';
import { withEntries } from '../../storage/hash/keys.js';
import { Table } from '../../storage/table/table.js';
import type { Access } from '../../support/access.js';
import { nameClass } from '../../support/brands.js';
import { pair } from '../../values/tuple.js';
import { AbstractMutableMap } from '../map/abstract-mutable-map.js';
import { contentsAndOrder } from './arguments.js';
import { withSortedMapOps } from './sorted-map-layer.js';

/** The mutable sorted map, on a B+tree. `SortedMaps.mutable` makes these. */
export class TreeSortedMap<K, V>
  extends withSortedMapOps(AbstractMutableMap)<K, V, MutableSortedMapKind>
  implements MutableSortedMap<K, V>
{
  /** A map of a copy of `entries`, with its keys in the order of `comparator` or in natural order. */
  constructor(entries?: Entries<K, V>, comparator?: Comparator<K>);
  /** @internal */
  constructor(table: Table<K, V>, comparator?: undefined, access?: Access);
  constructor(source: Entries<K, V> | Table<K, V> = [], comparator?: Comparator<K>, access: Access = 'mutable') {
    super(source instanceof Table ? source : withEntries(source, TreeTable.by(comparator)), access);
  }

  /** A map of a copy of `entries`, or an empty one, in the order of `comparator` or in natural order. */
  static newMap<K, V>(entries?: Entries<K, V>, comparator?: Comparator<K>): TreeSortedMap<K, V>;
  /** The same, with the comparator first. */
  static newMap<K, V>(comparator: Comparator<K>, entries?: Entries<K, V>): TreeSortedMap<K, V>;
  static newMap<K, V>(
    first?: Entries<K, V> | Comparator<K>,
    second?: Entries<K, V> | Comparator<K>,
  ): TreeSortedMap<K, V> {
    return new TreeSortedMap(...contentsAndOrder<Entries<K, V>, K>(first, second));
  }

  pollFirstEntry(): Pair<K, V> | undefined {
    return sortedTable(this.tableFor('remove')).removeEntryAt(0, pair);
  }

  pollLastEntry(): Pair<K, V> | undefined {
    return sortedTable(this.tableFor('remove')).removeEntryAt(this.size() - 1, pair);
  }

  toImmutable(): ImmutableSortedMap<K, V> {
    return makeImmutable.sortedMap(this.table.snapshot());
  }

  protected override keySetWith(access: Access): unknown {
    return make.sortedSet<K>(this.table, access);
  }

  protected over(table: Table<K, V>, access: Access): MutableSortedMap<K, V> {
    return new TreeSortedMap(table, undefined, access);
  }
}
nameClass(TreeSortedMap, 'TreeSortedMap');
