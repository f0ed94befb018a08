import {
  NoSuchElementError,
  type Comparator,
  type MapIterable,
  type MapKind,
  type MapOps,
  type MutableMultimap,
  type Pair,
  type SortedMapOps,
} from '@rich-collections/api';
import { make } from '../../core/makers.js';
import { sortedTable } from '../../storage/btree/persistent-tree-table.js';
import { RangeTable } from '../../storage/btree/range-table.js';
import type { TreeTable } from '../../storage/btree/tree-table.js';
import type { Table } from '../../storage/table/table.js';
import { ABSENT, type Absent } from '../../support/absent.js';
import type { Access } from '../../support/access.js';
import { identity } from '../../support/callbacks.js';
import { pair } from '../../values/tuple.js';
import type { AbstractImmutableMap } from '../map/abstract-immutable-map.js';
import type { AbstractMap, SameMap } from '../map/abstract-map.js';
import type { AbstractMutableMap } from '../map/abstract-mutable-map.js';

/** What {@link withSortedMapOps} adds. */
export type AddedMapOps<K, V, M extends MapKind> = Omit<SortedMapOps<K, V, M>, keyof MapOps<K, V, M>>;

function requiredKey<K>(key: K | Absent, end: 'first' | 'last'): K {
  if (key !== ABSENT) return key;
  throw new NoSuchElementError(`${end}Key needs a key, but there are none: ${end}Entry gives undefined`);
}

/** `Base`, whose table is a tree table, with everything that reads a sorted map. */
export function withSortedMapOps(
  Base: typeof AbstractMutableMap,
): abstract new <K, V, M extends MapKind>(
  table: Table<K, V>,
  access: Access,
) => AbstractMutableMap<K, V, M> & AddedMapOps<K, V, M>;
export function withSortedMapOps(
  Base: typeof AbstractImmutableMap,
): abstract new <K, V, M extends MapKind, Draft>() => AbstractImmutableMap<K, V, M, Draft> & AddedMapOps<K, V, M>;
export function withSortedMapOps(
  Base: abstract new <K, V, M extends MapKind>(...args: never) => AbstractMap<K, V, M>,
): abstract new <K, V, M extends MapKind>(...args: never) => AddedMapOps<K, V, M> {
  abstract class SortedMapLayer<K, V, M extends MapKind> extends Base<K, V, M> implements SortedMapOps<K, V, M> {
    comparator(): Comparator<K> | undefined {
      return this.treeTable.tree.comparator;
    }

    override getLast(): V | undefined {
      return this.treeTable.entryAt(this.size() - 1, (_, value) => value);
    }

    firstKey(): K {
      return requiredKey(this.treeTable.firstKey(), 'first');
    }

    lastKey(): K {
      return requiredKey(this.treeTable.lastKey(), 'last');
    }

    floorKey(key: K): K | undefined {
      return this.treeTable.nearest(key, -1, true, identity);
    }

    ceilingKey(key: K): K | undefined {
      return this.treeTable.nearest(key, 1, true, identity);
    }

    lowerKey(key: K): K | undefined {
      return this.treeTable.nearest(key, -1, false, identity);
    }

    higherKey(key: K): K | undefined {
      return this.treeTable.nearest(key, 1, false, identity);
    }

    firstEntry(): Pair<K, V> | undefined {
      return this.treeTable.entryAt(0, pair);
    }

    lastEntry(): Pair<K, V> | undefined {
      return this.treeTable.entryAt(this.size() - 1, pair);
    }

    floorEntry(key: K): Pair<K, V> | undefined {
      return this.treeTable.nearest(key, -1, true, pair);
    }

    ceilingEntry(key: K): Pair<K, V> | undefined {
      return this.treeTable.nearest(key, 1, true, pair);
    }

    lowerEntry(key: K): Pair<K, V> | undefined {
      return this.treeTable.nearest(key, -1, false, pair);
    }

    higherEntry(key: K): Pair<K, V> | undefined {
      return this.treeTable.nearest(key, 1, false, pair);
    }

    subMap(from: K | Absent, to: K | Absent): SameMap<M, K, V> {
      return this.viewOver(RangeTable.of(this.treeTable, from, to));
    }

    headMap(to: K): SameMap<M, K, V> {
      return this.subMap(ABSENT, to);
    }

    tailMap(from: K): SameMap<M, K, V> {
      return this.subMap(from, ABSENT);
    }

    protected override revaluedOver<R>(table: Table<K, R>): MapIterable<K, R> {
      return this.builders.sortedMap(table);
    }

    protected override newFlipped(): MutableMultimap<V, K> {
      return make.sortedSetMultimap(this.table.emptyForValues());
    }

    private get treeTable(): TreeTable<K, V> {
      return sortedTable(this.table);
    }
  }
  return SortedMapLayer;
}
