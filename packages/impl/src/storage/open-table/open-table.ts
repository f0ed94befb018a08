/**
 * The table of every primitive set, bag and map.
 *
 * - The keys and the values are two dense columns, in step; a table without values has only the first.
 * - An entry is appended, and a removed one's place is taken by the last. So the order depends only on the calls made,
 *   and not on the seeded hash codes by which a {@link SlotIndex} finds the keys.
 * - Primitive keys get their index only when one is looked up among more than a few.
 * - No key is -0, and a Float key is rounded before anything else is done with it.
 */
import { ABSENT, type Absent } from '../../support/absent.js';
import { newArray } from '../../support/arrays.js';
import { checkFits } from '../../support/limits.js';
import type { Step } from '../../traversal/cursor.js';
import { batchCursor, type BatchReader } from '../../traversal/cursors.js';
import { floatStrategy } from '../../values/hashing-strategies.js';
import { SealedContents } from '../deep-comparison/visible-contents.js';
import { HashTable } from '../hash/hash-table.js';
import { newKeyTable } from '../hash/keys.js';
import { ArrayStore } from '../list/array-store.js';
import type { ListStore } from '../list/list-store.js';
import { CopyingTable } from '../table/copying-table.js';
import { lendPart, type Part, type PartCursor } from '../table/parts.js';
import type { PersistentTable } from '../table/persistent-table.js';
import type { ReadableTable } from '../table/readable-table.js';
import { Table, type Slot } from '../table/table.js';
import { asStored, checked, checkValue, isInt } from '../typed/cells.js';
import { FLOAT, INT, isPrimitive, type ValueType } from '../typed/element-types.js';
import { TypedStore } from '../typed/typed-store.js';
import { codeOfInt, SlotIndex } from './slot-index.js';

/** Among this many primitive keys, comparing with each is as quick as an index. */
const MOST_UNINDEXED = 16;

/** A typed array is slow to allocate, so an index starts with room for this many. */
const LEAST_INDEXED = 64;

/** A bulk load makes room beforehand for no more keys than this, since they may turn out to be mostly repeats. */
const MOST_RESERVED = 2 ** 17;

function newColumn<T>(type: ValueType): ListStore<T> {
  return isPrimitive(type) ? new TypedStore(type) : new ArrayStore<T>([]);
}

function ifInts(column: ListStore<unknown> | undefined): TypedStore<number> | undefined {
  return column instanceof TypedStore && column.type === INT ? column : undefined;
}

function removeFrom<T>(column: ListStore<T>, position: number): void {
  const last = column.pop();
  if (position < column.size) column.set(position, last);
}

export class OpenTable<K, V> extends Table<K, V> {
  contents: unknown = undefined;
  readonly #keyType: ValueType;
  readonly #valueType: ValueType | undefined;
  readonly #keys: ListStore<K>;
  readonly #values: ListStore<V> | undefined;
  /** The same two columns where they hold Ints, the commonest type, which has short paths of its own. */
  readonly #intKeys: TypedStore<number> | undefined;
  readonly #intValues: TypedStore<number> | undefined;
  #index: SlotIndex<K> | undefined;

  /** Without a `valueType` it keeps no values, and gives `true` for every key. Takes over any columns and index. */
  constructor(
    keyType: ValueType,
    valueType?: ValueType,
    keys: ListStore<K> = newColumn(keyType),
    values: ListStore<V> | undefined = valueType && newColumn(valueType),
    index: SlotIndex<K> | undefined = isPrimitive(keyType) ? undefined : SlotIndex.over(keys),
  ) {
    super();
    this.#keyType = keyType;
    this.#valueType = valueType;
    this.#keys = keys;
    this.#values = values;
    this.#intKeys = ifInts(keys);
    this.#intValues = ifInts(values);
    this.#index = index;
  }

  get size(): number {
    return this.#keys.size;
  }

  get keyRule(): unknown {
    return this.#keyType === FLOAT ? FLOAT : undefined;
  }

  /** One of the two columns, if it is primitive. */
  typedColumn(side: 'keys' | 'values'): TypedStore<unknown> | undefined {
    const column = side === 'keys' ? this.#keys : this.#values;
    return column instanceof TypedStore ? column : undefined;
  }

  /** The position of `key` in the columns; negative if it is absent. */
  positionOf(key: K): number {
    if (this.#intKeys === undefined) return this.positionOfOther(key);
    return isInt(key) ? this.positionOfInt(key) : -1;
  }

  /** The position of `key` if it is present. If not, it appends the entry and gives a negative number. */
  findOrAppend(key: K, value: V): number {
    if (this.#intKeys !== undefined && isInt(key)) return this.findOrAppendInt(key, value);
    return this.findOrAppendOther(key, value);
  }

  valueAt(position: number): V {
    // `V` is number in a column of Ints, and unknown to the sets that use a table without values.
    if (this.#intValues !== undefined) return this.#intValues.getInt(position) as V;
    return this.#values === undefined ? (true as V) : this.#values.get(position);
  }

  /** Gives the previous value. */
  replaceAt(position: number, value: V): V {
    this.#index?.guard.check();
    const previous = this.valueAt(position);
    if (this.#intValues !== undefined && isInt(value)) this.#intValues.setInt(position, value | 0);
    else {
      this.#values?.set(position, value);
      // A column of objects counts no replacements, but a cursor over the entries has copied it.
      if (this.#values instanceof ArrayStore) this.#values.revision.noteReplacement();
    }
    return previous;
  }

  override get(key: K): V | undefined {
    const position = this.positionOf(key);
    return position < 0 ? undefined : this.valueAt(position);
  }

  override has(key: K): boolean {
    return this.positionOf(key) >= 0;
  }

  find(key: K): V | Absent {
    const position = this.positionOf(key);
    return position < 0 ? ABSENT : this.valueAt(position);
  }

  override heldKey(key: K): K | undefined {
    const position = this.positionOf(key);
    return position < 0 ? undefined : this.#keys.get(position);
  }

  put(key: K, value: V): V | undefined {
    const position = this.findOrAppend(key, value);
    return position < 0 ? undefined : this.replaceAt(position, value);
  }

  /** `get` in a table whose keys are Ints. */
  getByInt(key: number): V | undefined {
    const position = this.positionOfInt(key);
    return position < 0 ? undefined : this.valueAt(position);
  }

  /** `put` in a table whose keys are Ints. */
  putByInt(key: number, value: V): V | undefined {
    const position = this.findOrAppendInt(key, value);
    return position < 0 ? undefined : this.replaceAt(position, value);
  }

  /** In a table whose values are Ints: adds the Int `amount` to the value of `key`, or to 0, and gives the sum. */
  addToInt(this: OpenTable<K, number>, key: K, amount: number): number {
    const position = this.findOrAppend(key, amount);
    if (position < 0) return amount | 0;
    const values = this.#intValues!;
    const sum = values.getInt(position) + amount;
    this.#index?.guard.check();
    values.setInt(position, isInt(sum) ? sum : checked(INT, sum));
    return sum;
  }

  override add(this: OpenTable<K, unknown>, key: K): boolean {
    return this.findOrAppend(key, true) < 0;
  }

  /** The inherited method would copy `keys` first. */
  override addAll(this: OpenTable<K, unknown>, keys: readonly K[]): void {
    this.putAll(keys, () => true);
  }

  /** Primitive keys become the column as they are, and get their index when one is looked up. */
  override load(keys: K[], values?: V[]): this {
    if (this.#index !== undefined) return super.load(keys, values);
    this.#values?.splice(0, 0, values!);
    this.#keys.splice(0, 0, keys);
    return this;
  }

  /** New entries are at the end, so undoing needs no look-up, and leaves the order as it was. */
  override putAll(keys: readonly K[], valueAt: (index: number) => V): void {
    this.#index?.guard.check();
    const { size } = this;
    const isLoad = size === 0 && keys.length > 2 * MOST_UNINDEXED;
    const replaced: [position: number, previous: V][] = [];
    if (isLoad) this.fitTo(Math.min(keys.length, MOST_RESERVED));
    try {
      for (let i = 0; i < keys.length; i++) {
        const value = valueAt(i);
        const position = this.findOrAppend(keys[i], value);
        if (position < 0 || this.#values === undefined) continue;
        const previous = this.replaceAt(position, value);
        if (position < size) replaced.push([position, previous]);
      }
    } catch (error) {
      while (this.size > size) this.removeAt(this.size - 1);
      for (const [position, previous] of replaced.reverse()) this.replaceAt(position, previous);
      throw error;
    } finally {
      if (isLoad && this.size < Math.min(keys.length, MOST_RESERVED)) this.fitTo(this.size);
    }
  }

  override addCount(this: OpenTable<K, number>, key: K, change: number): number {
    const position = change > 0 ? this.findOrAppend(key, change) : this.positionOf(key);
    if (position < 0) return 0;
    const count = this.valueAt(position) + change;
    return count > 0 ? this.replaceAt(position, count) : this.removeAt(position);
  }

  /** The slot of an object keeps its hash code, and finds it again by identity. */
  override slotOf(key: K): Slot<K, V> {
    if (isPrimitive(this.#keyType) || typeof key !== 'object') return super.slotOf(key);
    const code = this.#index!.codeOf(key);
    const position = this.#index!.find(key, code);
    let stored: K = position < 0 ? key : this.#keys.get(position);
    return {
      key: stored,
      value: position < 0 ? ABSENT : this.valueAt(position),
      set: (value, added: K = stored) => {
        const found = this.#index!.find(stored, code, true);
        if (found >= 0) this.replaceAt(found, value);
        else this.appendAt(found, code, (stored = added), value);
      },
      remove: () => {
        const found = this.#index!.find(stored, code, true);
        if (found >= 0) this.removeAt(found);
      },
    };
  }

  delete(key: K): V | undefined {
    const position = this.positionOf(key);
    return position < 0 ? undefined : this.removeAt(position);
  }

  clear(): void {
    this.#index?.guard.check();
    for (const column of [this.#keys, this.#values]) column?.splice(0, column.size, []);
    this.#index = isPrimitive(this.#keyType) ? undefined : SlotIndex.over(this.#keys);
  }

  cursor<P extends Part>(part: P, step: Step = 1): PartCursor<K, V, P> {
    const keys = this.#keys;
    const values = this.#values;
    const column = part === 'keys' ? keys : part === 'values' ? values : undefined;
    if (column !== undefined) return column.cursor(step) as PartCursor<K, V, P>; // The test on `part` does not narrow `P`.
    const copy: BatchReader = (cursor, from, to) =>
      lendPart(cursor, part, from, keys.slice(from, to), values?.slice(from, to) ?? newArray(to - from).fill(true));
    return batchCursor(copy, (values ?? keys).revision, step, 0, keys.size);
  }

  override keyArray(): K[] {
    return this.#keys.slice(0, this.size);
  }

  override valueArray(): V[] {
    return this.#values?.slice(0, this.size) ?? super.valueArray();
  }

  /** This serves results whose types are the ordinary ones, so it refuses no key. It still finds Floats. */
  emptyForValues<W>(): Table<K, W> {
    return new HashTable<K, W>(this.#keyType === FLOAT ? floatStrategy() : undefined);
  }

  override emptyForKeys(): Table<K, unknown> {
    return newKeyTable<K>(this.#keyType === FLOAT ? floatStrategy() : undefined);
  }

  override empty(): OpenTable<K, V> {
    return new OpenTable(this.#keyType, this.#valueType);
  }

  override copy(): OpenTable<K, V> {
    const keys = this.#keys.copy();
    return new OpenTable(this.#keyType, this.#valueType, keys, this.#values?.copy(), this.#index?.copyOver(keys));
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
    const sealed = new OpenTable(this.#keyType, this.#valueType, this.#keys, this.#values, this.#index);
    sealed.contents = new SealedContents(() => sealed.listContents());
    return new SealedOpenTable(sealed);
  }

  private canonical(key: K): K {
    if (this.#keyType === FLOAT) key = asStored(FLOAT, key);
    // A key that equals 0 is a number.
    return key === 0 ? (0 as K) : key;
  }

  private indexIfDue(): SlotIndex<K> | undefined {
    const keys = this.#keys;
    return keys.size > MOST_UNINDEXED
      ? (this.#index = SlotIndex.over(keys, Math.max(keys.size, LEAST_INDEXED)))
      : undefined;
  }

  /** Leaves just the room for `capacity` entries, which is no less than there are. */
  private fitTo(capacity: number): void {
    for (const column of [this.#keys, this.#values]) if (column instanceof TypedStore) column.trim().reserve(capacity);
    (this.#index ??= SlotIndex.over(this.#keys, capacity)).resize(capacity);
  }

  private positionOfInt(key: number): number {
    const keys = this.#intKeys!;
    const index = this.#index ?? this.indexIfDue();
    return index === undefined ? keys.lastIndexOfInt(key) : index.findInt(keys, key, codeOfInt(key));
  }

  private positionOfOther(key: K): number {
    key = this.canonical(key);
    const index = this.#index ?? this.indexIfDue();
    return index === undefined ? this.typedColumn('keys')!.indexOf(key) : index.find(key, index.codeOf(key));
  }

  private findOrAppendOther(key: K, value: V): number {
    checkValue(this.#keyType, key);
    key = this.canonical(key);
    const index = this.#index ?? this.indexIfDue();
    const code = index?.codeOf(key) ?? 0;
    const found = index === undefined ? this.positionOfOther(key) : index.find(key, code);
    if (found < 0) this.appendAt(found, code, key, value);
    return found;
  }

  private findOrAppendInt(key: number, value: V): number {
    const keys = this.#intKeys!;
    const index = this.#index ?? this.indexIfDue();
    const code = index === undefined ? 0 : codeOfInt(key);
    const found = index === undefined ? keys.lastIndexOfInt(key) : index.findInt(keys, key, code);
    if (found >= 0) return found;
    // As in `appendAt`, the value goes in first.
    if (this.#intValues !== undefined && isInt(value)) this.#intValues.pushInt(value | 0);
    else this.#values?.push(value);
    const size = keys.pushInt(key | 0);
    index?.noteAppended(~found, code, size);
    return found;
  }

  /** `found` is what the search for the absent `key` gave. The value may be refused, so it goes in before the key. */
  private appendAt(found: number, code: number, key: K, value: V): void {
    this.#index?.guard.check();
    if (!isPrimitive(this.#keyType)) checkFits(this.size + 1);
    this.#values?.push(value);
    this.#keys.push(key);
    this.#index?.noteAppended(~found, code, this.#keys.size);
  }

  /** Gives the value. */
  private removeAt(position: number): V {
    this.#index?.guard.check();
    const value = this.valueAt(position);
    this.#index?.release(position);
    removeFrom(this.#keys, position);
    if (this.#values !== undefined) removeFrom(this.#values, position);
    return value;
  }
}

/** An {@link OpenTable} that never changes. */
export class SealedOpenTable<K, V> extends CopyingTable<K, V> {
  declare readonly inner: OpenTable<K, V>;

  override with(key: K, value: V): PersistentTable<K, V> {
    return super.with(key, this.inner.asStoredValue(value));
  }
}

/** One column of `table`, unless that column holds objects or `table` is a draft. */
export function typedColumnIn(
  table: ReadableTable<unknown, unknown>,
  side: 'keys' | 'values',
): TypedStore<unknown> | undefined {
  const open = table instanceof SealedOpenTable ? table.inner : table;
  return open instanceof OpenTable ? open.typedColumn(side) : undefined;
}
