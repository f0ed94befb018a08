/**
 * The table of every primitive set, bag and map.
 *
 * - The keys and the values are two dense columns, in step; a table without values has only the first.
 * - An entry is appended, and a removed one's place is taken by the last. So the order depends only on the calls made,
 *   and not on the seeded hash codes by which a {@link SlotIndex} finds the keys.
 * - No key is -0, and a Float key is rounded before anything else is done with it.
 */
import type { ElementIterator } from '@rich-collections/api';
import { changedDuringTraversal } from '../../support/checks.js';
import { ABSENT, iteratorOf } from '../../support/iterators.js';
import { checkFits } from '../../support/limits.js';
import { floatStrategy } from '../../values/hashing-strategies.js';
import { inOrderOfHash, showContents, type Listable } from '../deep-comparison/visible-contents.js';
import { HashKeyTable, HashTable } from '../hash/hash-table.js';
import { ArrayStore } from '../list/array-store.js';
import type { ListStore } from '../list/list-store.js';
import { CopyingTable } from '../table/copying-table.js';
import type { PersistentTable } from '../table/persistent-table.js';
import type { EntryVisitor, ReadableTable } from '../table/readable-table.js';
import { Table } from '../table/table.js';
import { asStored, checkValue, isInt } from '../typed/cells.js';
import { FLOAT, INT, isPrimitive, type Cells, type ValueType } from '../typed/element-types.js';
import { TypedStore } from '../typed/typed-store.js';
import { codeOf, codeOfInt, SlotIndex } from './slot-index.js';

function newColumn<T>(type: ValueType): ListStore<T> {
  return isPrimitive(type) ? new TypedStore(type) : new ArrayStore<T>([]);
}

function ifInts(column: ListStore<unknown> | undefined): TypedStore<number> | undefined {
  return column instanceof TypedStore && column.type === INT ? column : undefined;
}

function removeFrom<T>(column: ListStore<T>, position: number): void {
  const last = column.size - 1;
  column.set(position, column.get(last));
  column.splice(last, 1, []);
}

export class OpenTable<K, V> extends Table<K, V> implements Listable {
  readonly #keyType: ValueType;
  readonly #valueType: ValueType | undefined;
  readonly #keys: ListStore<K>;
  readonly #values: ListStore<V> | undefined;
  /** The same two columns where they hold Ints, the commonest type, which has short paths of its own. */
  readonly #intKeys: TypedStore<number> | undefined;
  readonly #intValues: TypedStore<number> | undefined;
  #index: SlotIndex<K>;

  /** Without a `valueType` it keeps no values, and gives `true` for every key. Takes over any columns and index. */
  constructor(
    keyType: ValueType,
    valueType?: ValueType,
    keys: ListStore<K> = newColumn(keyType),
    values: ListStore<V> | undefined = valueType && newColumn(valueType),
    index: SlotIndex<K> = SlotIndex.over(keys),
  ) {
    super();
    this.#keyType = keyType;
    this.#valueType = valueType;
    this.#keys = keys;
    this.#values = values;
    this.#intKeys = ifInts(keys);
    this.#intValues = ifInts(values);
    this.#index = index;
    showContents(this);
  }

  get size(): number {
    return this.#keys.size;
  }

  get keyRule(): unknown {
    return this.#keyType === FLOAT ? FLOAT : undefined;
  }

  listContents(): unknown[] {
    return inOrderOfHash(this.iterate((key, value): [K, V] => [key, value]));
  }

  /** The cells of one column, if it is primitive. */
  cellsOf(side: 'keys' | 'values'): Cells | undefined {
    const column = side === 'keys' ? this.#keys : this.#values;
    return column instanceof TypedStore ? column.cells : undefined;
  }

  get(key: K): V | undefined {
    const position = this.positionOf(key);
    return position < 0 ? undefined : this.valueAt(position);
  }

  has(key: K): boolean {
    return this.positionOf(key) >= 0;
  }

  put(key: K, value: V): V | undefined {
    return this.#intKeys !== undefined && isInt(key) ? this.putByInt(key, value) : this.putOther(key, value);
  }

  /** `get` in a table whose keys are Ints. */
  getByInt(key: number): V | undefined {
    const position = this.#index.findInt(this.#intKeys!, key, codeOfInt(key));
    return position < 0 ? undefined : this.valueAt(position);
  }

  /** `put` in a table whose keys are Ints. */
  putByInt(key: number, value: V): V | undefined {
    const keys = this.#intKeys!;
    const code = codeOfInt(key);
    const found = this.#index.findInt(keys, key, code);
    if (found >= 0) return this.replace(found, value);
    this.pushValue(value);
    this.#index.noteAppended(~found, code, keys.pushInt(key));
    return undefined;
  }

  delete(key: K): V | undefined {
    const position = this.positionOf(key);
    if (position < 0) return undefined;
    const previous = this.valueAt(position);
    this.#index.release(position);
    removeFrom(this.#keys, position);
    if (this.#values !== undefined) removeFrom(this.#values, position);
    return previous;
  }

  clear(): void {
    for (const column of [this.#keys, this.#values]) column?.splice(0, column.size, []);
    this.#index = SlotIndex.over(this.#keys);
  }

  traverse(visit: EntryVisitor<K, V>): boolean {
    let position = 0;
    return this.#keys.traverse((key) => visit(key, this.valueAt(position++)));
  }

  iterate<R>(project: (key: K, value: V) => R): ElementIterator<R> {
    const keys = this.#keys;
    const { version } = keys;
    let position = -1;
    return iteratorOf(() => {
      if (keys.version !== version) throw changedDuringTraversal();
      return ++position < keys.size ? project(keys.get(position), this.valueAt(position)) : ABSENT;
    });
  }

  /** This serves results whose types are the ordinary ones, so it refuses no key. It still finds Floats. */
  emptyForValues<W>(): Table<K, W> {
    return new HashTable<K, W>(this.#keyType === FLOAT ? floatStrategy() : undefined);
  }

  override emptyForKeys(): Table<K, unknown> {
    return new HashKeyTable<K>(this.#keyType === FLOAT ? floatStrategy() : undefined);
  }

  override empty(): OpenTable<K, V> {
    return new OpenTable(this.#keyType, this.#valueType);
  }

  override copy(): OpenTable<K, V> {
    const keys = this.#keys.copy();
    return new OpenTable(this.#keyType, this.#valueType, keys, this.#values?.copy(), this.#index.copyOver(keys));
  }

  override copyKeys(): Table<K, unknown> {
    return isPrimitive(this.#keyType) ? this.sharingKeys().copy() : super.copyKeys();
  }

  /** A table without values over the very same keys. It may be used only while neither changes. */
  sharingKeys(): OpenTable<K, unknown> {
    return new OpenTable(this.#keyType, undefined, this.#keys, undefined, this.#index);
  }

  /** `value` as this table would give it back. */
  asStoredValue(value: V): V {
    return this.#valueType === undefined ? value : asStored(this.#valueType, value);
  }

  seal(): SealedOpenTable<K, V> {
    for (const column of [this.#keys, this.#values]) if (column instanceof TypedStore) column.trim();
    return new SealedOpenTable(this);
  }

  private canonical(key: K): K {
    if (this.#keyType === FLOAT) key = asStored(FLOAT, key);
    // A key that equals 0 is a number.
    return key === 0 ? (0 as K) : key;
  }

  private positionOf(key: K): number {
    const keys = this.#intKeys;
    return keys === undefined ? this.positionOfOther(key) : this.positionOfInt(keys, key);
  }

  private positionOfInt(keys: TypedStore<number>, key: K): number {
    return isInt(key) ? this.#index.findInt(keys, key, codeOfInt(key)) : -1;
  }

  private positionOfOther(key: K): number {
    key = this.canonical(key);
    return this.#index.find(key, codeOf(key));
  }

  private putOther(key: K, value: V): V | undefined {
    checkValue(this.#keyType, key);
    key = this.canonical(key);
    const code = codeOf(key);
    const found = this.#index.find(key, code);
    if (found >= 0) return this.replace(found, value);
    if (!isPrimitive(this.#keyType)) checkFits(this.size + 1);
    this.pushValue(value);
    this.#keys.push(key);
    this.#index.noteAppended(~found, code, this.#keys.size);
    return undefined;
  }

  private replace(position: number, value: V): V {
    const previous = this.valueAt(position);
    this.#values?.set(position, value);
    return previous;
  }

  /** A new entry's value goes in before its key, which by then cannot be refused. */
  private pushValue(value: V): void {
    if (this.#intValues !== undefined && isInt(value)) this.#intValues.pushInt(value);
    else this.#values?.push(value);
  }

  private valueAt(position: number): V {
    // `V` is number in a column of Ints, and unknown to the sets that use a table without values.
    if (this.#intValues !== undefined) return this.#intValues.getInt(position) as V;
    return this.#values === undefined ? (true as V) : this.#values.get(position);
  }
}

/** An {@link OpenTable} that never changes. */
export class SealedOpenTable<K, V> extends CopyingTable<K, V> {
  declare readonly sealed: OpenTable<K, V>;

  override with(key: K, value: V): PersistentTable<K, V> {
    return super.with(key, this.sealed.asStoredValue(value));
  }

  override copyKeys(): Table<K, unknown> {
    return this.sealed.copyKeys();
  }
}

/** The cells of one column of `table`, unless that column holds objects or `table` is a draft. */
export function cellsIn(table: ReadableTable<unknown, unknown>, side: 'keys' | 'values'): Cells | undefined {
  const open = table instanceof SealedOpenTable ? table.sealed : table;
  return open instanceof OpenTable ? open.cellsOf(side) : undefined;
}
