import type { ImmutableBiMap, ImmutableBiMapKind, MutableBiMap } from '@rich-collections/api';
import { makeImmutable } from '../../core/makers.js';
import { PersistentBiTable } from '../../storage/bi-table/bi-table.js';
import type { Table } from '../../storage/table/table.js';
import { nameClass } from '../../support/brands.js';
import { AbstractImmutableMap } from '../map/abstract-immutable-map.js';
import { HashBiMap } from './hash-bi-map.js';

/** The immutable map with unique values, in insertion order. `BiMaps.immutable` makes these. */
export class PersistentBiMap<K, V>
  extends AbstractImmutableMap<K, V, ImmutableBiMapKind, MutableBiMap<K, V>>
  implements ImmutableBiMap<K, V>
{
  #inverse: PersistentBiMap<V, K> | undefined;

  constructor(protected readonly table: PersistentBiTable<K, V>) {
    super();
  }

  inverse(): ImmutableBiMap<V, K> {
    if (this.#inverse === undefined) {
      this.#inverse = new PersistentBiMap(new PersistentBiTable(this.table.backward, this.table.inner));
      this.#inverse.#inverse = this;
    }
    return this.#inverse;
  }

  override contains(value: V): boolean {
    return this.table.backward.has(value);
  }

  protected override get findsQuickly(): boolean {
    return true;
  }

  protected override immutableKeySet(): unknown {
    return makeImmutable.set<K>(this.table.inner);
  }

  protected over(table: PersistentBiTable<K, V>): ImmutableBiMap<K, V> {
    return new PersistentBiMap(table);
  }

  protected draftOver(table: Table<K, V>): MutableBiMap<K, V> {
    return new HashBiMap(table);
  }
}
nameClass(PersistentBiMap, 'ImmutableBiMap');
