import type { ImmutableSortedMap, ImmutableSortedMapKind, MutableSortedMap } from '@rich-collections/api';
import type { PersistentTable } from '../../storage/table/persistent-table.js';
import type { Table } from '../../storage/table/table.js';
import { nameClass } from '../../support/brands.js';
import { AbstractImmutableMap } from '../map/abstract-immutable-map.js';
import { PersistentSortedSet } from './persistent-sorted-set.js';
import { withSortedMapOps } from './sorted-map-layer.js';
import { TreeSortedMap } from './tree-sorted-map.js';

/** The immutable sorted map. `SortedMaps.immutable` makes these. */
export class PersistentSortedMap<K, V>
  extends withSortedMapOps(AbstractImmutableMap)<K, V, ImmutableSortedMapKind, MutableSortedMap<K, V>>
  implements ImmutableSortedMap<K, V>
{
  constructor(protected readonly table: PersistentTable<K, V>) {
    super();
  }

  protected override immutableKeySet(): unknown {
    return new PersistentSortedSet<K>(this.table);
  }

  protected over(table: PersistentTable<K, V>): ImmutableSortedMap<K, V> {
    return new PersistentSortedMap(table);
  }

  protected draftOver(table: Table<K, V>): MutableSortedMap<K, V> {
    return new TreeSortedMap(table);
  }
}
nameClass(PersistentSortedMap, 'ImmutableSortedMap');
