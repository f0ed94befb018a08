// Makes open tables in bulk. A few keys that differ become the columns as they are, with no room to spare.
import type { Entries } from '@rich-collections/api';
import { newArray } from '../../support/arrays.js';
import { checkEntry, OwnedArray } from '../../support/bulk-arguments.js';
import { withEntries, withKeys } from '../hash/keys.js';
import { ArrayStore } from '../list/array-store.js';
import { isPrimitive, type ElementType, type ValueType } from '../typed/element-types.js';
import { TypedStore } from '../typed/typed-store.js';
import { MOST_UNINDEXED, OpenTable } from './open-table.js';

/** The array that `values` is or wraps, if it is short. */
function fewIn<T>(values: Iterable<T>): readonly T[] | undefined {
  const array: unknown = values instanceof OwnedArray ? values.elements : values;
  return Array.isArray(array) && array.length <= MOST_UNINDEXED ? array : undefined;
}

/** A column of `keys`, unless two are the same, or one is -0 or NaN. */
function columnOfDistinct<K>(type: ElementType, keys: readonly K[]): TypedStore<K> | undefined {
  const column = TypedStore.of(type, keys);
  const stored = column.directArray!;
  for (let i = 0; i < stored.length; i++) {
    const key = stored[i];
    if (key !== key || Object.is(key, -0)) return undefined;
    for (let earlier = 0; earlier < i; earlier++) if (stored[earlier] === key) return undefined;
  }
  return column;
}

/** A new table, without values, of the distinct `keys`. */
export function openTableOfKeys<K>(type: ElementType, keys: Iterable<K>): OpenTable<K, unknown> {
  const few = fewIn(keys);
  const column = few && columnOfDistinct(type, few);
  const table = new OpenTable<K, unknown>(type, undefined, column);
  if (column === undefined) withKeys(keys, table);
  return table;
}

/** A new table of `entries`. */
export function openTableOf<K, V>(keyType: ValueType, valueType: ValueType, entries: Entries<K, V>): OpenTable<K, V> {
  if (!Array.isArray(entries)) {
    const table = new OpenTable<K, V>(keyType, valueType);
    withEntries(entries, table);
    return table;
  }
  const pairs: readonly (readonly [K, V])[] = entries;
  const keys = newArray<K>(pairs.length);
  const values = newArray<V>(pairs.length);
  for (let i = 0; i < keys.length; i++) {
    const pair = checkEntry(pairs[i]);
    keys[i] = pair[0];
    values[i] = pair[1];
  }
  const keyColumn = keys.length <= MOST_UNINDEXED && isPrimitive(keyType) ? columnOfDistinct(keyType, keys) : undefined;
  if (keyColumn !== undefined) {
    const valueColumn = isPrimitive(valueType) ? TypedStore.of(valueType, values) : new ArrayStore(values);
    return new OpenTable(keyType, valueType, keyColumn, valueColumn);
  }
  const table = new OpenTable<K, V>(keyType, valueType);
  table.putAll(keys, (index) => values[index]);
  return table;
}
