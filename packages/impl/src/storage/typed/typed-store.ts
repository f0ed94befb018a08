import type { PrimitiveOps, PrimitiveType } from '@rich-collections/api';
import { sort } from '../../ordering/sorting.js';
import { newArray } from '../../support/arrays.js';
import { arrayOf, OwnedArray } from '../../support/bulk-arguments.js';
import { isRichIterable } from '../../support/kinds.js';
import { checkFits } from '../../support/limits.js';
import { Cursor, type Step } from '../../traversal/cursor.js';
import { Revision } from '../../traversal/revision.js';
import { SealedContents } from '../deep-comparison/visible-contents.js';
import { ListStore } from '../list/list-store.js';
import {
  asStored,
  checked,
  copyCells,
  decode,
  encode,
  isCellsOf,
  isInt,
  MAX_CELLS,
  readOther,
  write,
} from './cells.js';
import { INT, isNumeric, type Cells, type ElementType } from './element-types.js';
import { sortCells } from './sort.js';

/** A typed array costs about 200 bytes and 100 ns before its first element, so this many are kept in a native Array. */
export const MOST_LISTED = 32;

/**
 * Ints that are added one by one stay in the Array until there are this many. They take only twice the room there, and
 * each typed array on the way would cost as much as a hundred additions.
 */
const MOST_INTS_APPENDED = 512;

/** For the same reason, a typed array starts with room to spare, and grows faster while it is small. */
const LEAST_CAPACITY = 128;
const MOST_GROWN_QUICKLY = 4096;

/** The capacity to which `size` elements grow, to make room for `needed`. Growth follows the series 8, 12, 18, 27 … */
function grownCapacity(size: number, needed: number): number {
  const least = Math.max(LEAST_CAPACITY, size * (size < MOST_GROWN_QUICKLY ? 1.75 : 1.25));
  let capacity = 8;
  while (capacity < least) capacity += capacity >> 1;
  return Math.min(Math.max(capacity, needed), MAX_CELLS);
}

/**
 * Elements of a primitive type. It refuses a value that does not fit. A small store is "listed": it has its elements in
 * a native Array. Once it outgrows that, it moves them for good to a typed array, whose slots are called cells.
 */
export class TypedStore<T> extends ListStore<T> {
  contents: unknown = undefined;
  readonly #type: ElementType;
  /** Exactly one of these two is defined. */
  #listed: T[] | undefined;
  #cells: Cells | undefined;
  #size: number;
  /** How many elements fit without a move. Asking the cells is slow, as they are of many classes. */
  #capacity: number;
  /** Made when it is first asked for. */
  #revision: Revision | undefined;

  /** Takes over `elements`: cells that are all in use, or a few values that have been `checked`. */
  constructor(type: ElementType, elements: Cells | T[] = []) {
    super();
    this.#type = type;
    if (Array.isArray(elements)) {
      this.#listed = elements;
      this.#size = elements.length;
      this.#capacity = type === INT ? MOST_INTS_APPENDED : MOST_LISTED;
    } else {
      this.#cells = elements;
      this.#capacity = this.#size = elements.length;
    }
  }

  /** A store of a copy of `values`. */
  static of<T>(type: ElementType, values: Iterable<T>): TypedStore<T> {
    if (Array.isArray(values)) return TypedStore.ofArray(type, values);
    if (values instanceof OwnedArray) return TypedStore.ofArray(type, values.elements);
    return TypedStore.ofIterable(type, values);
  }

  private static ofIterable<T>(type: ElementType, values: Iterable<T>): TypedStore<T> {
    if (isNumeric(type) && isCellsOf(type, values)) {
      checkFits(values.length, MAX_CELLS);
      const cells = new type.array(values.length);
      copyCells(values, cells);
      return new TypedStore(type, cells);
    }
    const primitive: Iterable<T> & Partial<PrimitiveOps<PrimitiveType>> = values;
    if (isRichIterable(values) && primitive.elementType === type.name && primitive.toTypedArray) {
      return new TypedStore(type, primitive.toTypedArray());
    }
    return TypedStore.ofArray(type, arrayOf(values));
  }

  private static ofArray<T>(type: ElementType, values: readonly T[]): TypedStore<T> {
    const { length } = values;
    checkFits(length);
    if (length > MOST_LISTED) return new TypedStore(type, encode(type, values));
    const listed = newArray<T>(length);
    for (let i = 0; i < length; i++) listed[i] = checked(type, values[i]);
    return new TypedStore(type, listed);
  }

  get type(): ElementType {
    return this.#type;
  }

  get size(): number {
    return this.#size;
  }

  get revision(): Revision {
    return (this.#revision ??= new Revision());
  }

  /** The cells in use, unless this store is listed. They are only to be read, and only until it next changes. */
  get cells(): Cells | undefined {
    const cells = this.#cells;
    return cells === undefined || this.#capacity === this.#size ? cells : cells.subarray(0, this.#size);
  }

  /** The array that has the elements, if they can be read from it as they are: it is listed, or holds Ints. */
  get directArray(): T[] | Cells | undefined {
    return this.#listed ?? (this.#type === INT ? this.#cells : undefined);
  }

  get(index: number): T {
    const cells = this.#cells;
    if (cells === undefined) return this.#listed![index];
    // `T` is the JavaScript type that belongs to the element type.
    return (this.#type === INT ? cells[index] : readOther(this.#type.name, cells, index)) as T;
  }

  /** `get` in a store of Ints, whose elements are numbers. */
  getInt(index: number): number {
    const cells = this.#cells;
    return (cells === undefined ? this.#listed![index] : cells[index]) as number;
  }

  /** The last index of `value` in a store of Ints, or -1. Among a few, this is quicker than a native search. */
  lastIndexOfInt(value: number): number {
    const listed = this.#listed;
    let index = this.#size - 1;
    if (listed === undefined) while (index >= 0 && this.#cells![index] !== value) index--;
    else while (index >= 0 && listed[index] !== value) index--;
    return index;
  }

  /** `push` of a value that fits and is not -0, in a store of Ints. Gives the new size. */
  pushInt(this: TypedStore<number>, element: number): number {
    const size = this.#size;
    if (size === this.#capacity) this.grow(size + 1);
    const cells = this.#cells;
    if (cells === undefined) this.#listed!.push(element);
    else cells[size] = element;
    this.#revision?.noteResize();
    return (this.#size = size + 1);
  }

  /** `set` of a value that fits and is not -0, in a store of Ints. */
  setInt(this: TypedStore<number>, index: number, element: number): void {
    const cells = this.#cells;
    if (cells === undefined) this.#listed![index] = element;
    else cells[index] = element;
    this.#revision?.noteReplacement();
  }

  /** The first index of `value` by the default rule of equality, or -1. A Float is rounded first. */
  indexOf(value: T): number {
    const sought = asStored(this.#type, value);
    if (sought === sought) {
      if (this.#listed !== undefined) return this.#listed.indexOf(sought);
      // The native search takes any value and converts none.
      if (isNumeric(this.#type)) return this.cells!.indexOf(sought as never);
    }
    for (let i = 0; i < this.#size; i++) if (Object.is(this.get(i), sought)) return i;
    return -1;
  }

  set(index: number, element: T): void {
    const cells = this.#cells;
    if (cells === undefined) this.#listed![index] = checked(this.#type, element);
    else write(this.#type, cells, index, element);
    this.#revision?.noteReplacement();
  }

  override push(element: T): void {
    // The elements of a store of Ints are numbers.
    if (this.#type === INT && isInt(element)) (this as TypedStore<unknown> as TypedStore<number>).pushInt(element | 0);
    else this.pushOther(element);
  }

  override pop(): T {
    const last = this.get(this.#size - 1);
    this.#listed?.pop();
    this.resize(this.#size - 1);
    return last;
  }

  splice(index: number, count: number, elements: T[]): void {
    this.spliceStore(index, count, this.create(elements));
  }

  /** Like `splice`, for the elements of another store of the same type. */
  spliceStore(index: number, count: number, added: TypedStore<T>): void {
    const size = this.#size - count + added.size;
    const cells = this.cellsWithRoom(size);
    if (cells === undefined) this.#listed!.splice(index, count, ...added.slice(0, added.size));
    else {
      if (index + count < this.#size) cells.copyWithin(index + added.size, index + count, this.#size);
      added.copyTo(cells, index);
    }
    this.resize(size);
  }

  /** Sorts in natural order, which for primitives runs no user's code. */
  sort(): void {
    if (this.#size > MOST_LISTED && this.#cells === undefined) this.reallocate(this.#size);
    if (this.#listed === undefined) sortCells(this.#type, this.cells!);
    else sort(this.#listed, undefined);
    this.#revision?.noteReplacement();
  }

  create(elements: T[]): TypedStore<T> {
    return TypedStore.ofArray(this.#type, elements);
  }

  override slice(from: number, to: number): T[] {
    if (this.#cells === undefined) return this.#listed!.slice(from, to);
    return decode<T>(this.#type, this.#cells, from, to);
  }

  /** So few elements stay in their Array until the size changes. */
  override cursor(step: Step = 1, from: number = 0, to: number = this.#size): Cursor<T> {
    if (this.#cells !== undefined || this.#size > MOST_LISTED) return super.cursor(step, from, to);
    return new Cursor(this.#listed!, this.revision, step, from, to);
  }

  /** An independent store of the elements from index `from` up to `to`, with room for `spare` more. */
  override copy(from: number = 0, to: number = this.#size, spare: number = 0): TypedStore<T> {
    const size = to - from;
    if (this.#cells === undefined || size <= MOST_LISTED) return new TypedStore(this.#type, this.slice(from, to));
    checkFits(size + spare, MAX_CELLS);
    const copy = new TypedStore<T>(this.#type, new this.#type.array(size + spare));
    copyCells(size === this.#capacity ? this.#cells : this.#cells.subarray(from, to), copy.#cells!);
    copy.#size = size;
    return copy;
  }

  /** The elements in a new typed array. */
  toCells(): Cells {
    return this.#cells?.slice(0, this.#size) ?? encode(this.#type, this.#listed!);
  }

  /** Makes room for `capacity` elements. */
  reserve(capacity: number): void {
    if (capacity > (this.#cells === undefined ? MOST_LISTED : this.#capacity)) this.reallocate(capacity);
  }

  /** Gives up the spare capacity, and gives itself back. */
  trim(): this {
    const size = this.#size;
    if (this.#cells === undefined ? size > MOST_LISTED : size < this.#capacity) this.reallocate(size);
    return this;
  }

  /** Hands the elements over to a store that nobody will change. This one must not be used afterwards. */
  seal(): TypedStore<T> {
    const sealed = new TypedStore(this.#type, this.trim().#listed ?? this.#cells);
    sealed.contents = new SealedContents(this.#listed ?? sealed.slice.bind(sealed, 0, this.#size));
    return sealed;
  }

  private pushOther(element: T): void {
    const cells = this.cellsWithRoom(this.#size + 1);
    if (cells === undefined) this.#listed!.push(checked(this.#type, element));
    else write(this.#type, cells, this.#size, element);
    this.#size++;
    this.#revision?.noteResize();
  }

  private copyTo(target: Cells, offset: number): void {
    const { cells } = this;
    if (cells !== undefined) copyCells(cells, target, offset);
    else for (let i = 0; i < this.#size; i++) write(this.#type, target, offset + i, this.#listed![i]);
  }

  /** The cells, grown if need be to hold `size` elements; undefined if that many can stay listed. */
  private cellsWithRoom(size: number): Cells | undefined {
    return size <= this.#capacity ? this.#cells : this.grow(size);
  }

  private grow(size: number): Cells {
    checkFits(size, MAX_CELLS);
    return this.reallocate(grownCapacity(this.#size, size));
  }

  /** Records a change that has left `size` elements. */
  private resize(size: number): void {
    if (size === this.#size) this.#revision?.noteReplacement();
    else this.#revision?.noteResize();
    this.#size = size;
    if (this.#cells !== undefined && 4 * (size + MOST_LISTED) < this.#capacity) this.reallocate(2 * size);
  }

  private reallocate(capacity: number): Cells {
    const cells = new this.#type.array(capacity);
    this.copyTo(cells, 0);
    this.#listed = undefined;
    this.#capacity = capacity;
    return (this.#cells = cells);
  }
}

/** `store` itself, or a copy if it is a range or a draft of a typed store. */
export function typed<T>(store: ListStore<T>): TypedStore<T> {
  // A range or a draft makes its copies through the store that lies under it.
  return store instanceof TypedStore ? store : (store.copy() as TypedStore<T>);
}
