import type { ImmutableMap, ImmutableMapKind, MutableMap } from '@rich-collections/api';
import type { PersistentTable } from '../../storage/table/persistent-table.js';
import type { Table } from '../../storage/table/table.js';
import { nameClass } from '../../support/brands.js';
import { AbstractImmutableMap } from './abstract-immutable-map.js';
import { UnifiedMap } from './unified-map.js';

/** The immutable hash map, in insertion order. `Maps.immutable` makes these. */
export class PersistentMap<K, V>
  extends AbstractImmutableMap<K, V, ImmutableMapKind, MutableMap<K, V>>
  implements ImmutableMap<K, V>
{
  constructor(protected readonly table: PersistentTable<K, V>) {
    super();
  }

  protected over(table: PersistentTable<K, V>): ImmutableMap<K, V> {
    return new PersistentMap(table);
  }

  protected draftOver(table: Table<K, V>): MutableMap<K, V> {
    return new UnifiedMap(table);
  }
}
nameClass(PersistentMap, 'ImmutableMap');
