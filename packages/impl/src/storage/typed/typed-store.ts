import type { ElementIterator, PrimitiveOps, PrimitiveType } from '@rich-collections/api';
import { newArray } from '../../support/arrays.js';
import { arrayOf, OwnedArray } from '../../support/bulk-arguments.js';
import { isRichIterable } from '../../support/kinds.js';
import { checkFits } from '../../support/limits.js';
import { Revision, runLoopInBatches, Span, type Loop } from '../../support/segments.js';
import { SealedContents, tagOfSealable } from '../deep-comparison/sealed-contents.js';
import type { Listable } from '../deep-comparison/visible-contents.js';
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
import { TypedIterator } from './typed-iterator.js';

/** A typed array costs about 200 bytes and 100 ns before its first element, so this many are kept in a native Array. */
const MOST_LISTED = 32;

/** A typed array is slow to allocate, so it starts with room to spare, and doubles while it is small. */
const LEAST_CAPACITY = 128;
const MOST_DOUBLED = 4096;

/**
 * Elements of a primitive type. It refuses a value that does not fit. It starts listed, with its elements in a native
 * Array just as they would be read from cells, and moves them to a typed array for good when it outgrows that.
 */
export class TypedStore<T> extends ListStore<T> implements Listable {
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
    if (Array.isArray(elements)) this.#listed = elements;
    else this.#cells = elements;
    this.#size = elements.length;
    this.#capacity = this.#cells === undefined ? MOST_LISTED : this.#size;
  }

  /** A store of a copy of `values`. */
  static of<T>(type: ElementType, values: Iterable<T>): TypedStore<T> {
    if (Array.isArray(values)) return TypedStore.ofArray(type, values);
    if (values instanceof OwnedArray) return TypedStore.ofArray(type, values.elements);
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
    checkFits(values.length);
    if (values.length > MOST_LISTED) return new TypedStore(type, encode(type, values));
    const listed = newArray<T>(values.length);
    for (let i = 0; i < listed.length; i++) listed[i] = checked(type, values[i]);
    return new TypedStore(type, listed);
  }

  get type(): ElementType {
    return this.#type;
  }

  get size(): number {
    return this.#size;
  }

  get version(): number {
    return this.revision.structure;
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

  get [Symbol.toStringTag](): string {
    return tagOfSealable('TypedStore', this);
  }

  /** Each element with its index, so that order counts in the digest of a frozen store too. */
  listContents(): unknown[] {
    return [...this.slice(0, this.#size).entries()];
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

  /** `push` of a value that fits and is not -0, in a store of Ints. Gives the new size. */
  pushInt(this: TypedStore<number>, element: number): number {
    const cells = this.#cells;
    const size = this.#size;
    if (cells === undefined || size === this.#capacity || this.#revision !== undefined) this.placeAtEnd(element);
    else cells[size] = element;
    return (this.#size = size + 1);
  }

  /** The rarer cases of `pushInt`. They stand apart so that it is small enough for the engine to inline. */
  private placeAtEnd(this: TypedStore<number>, element: number): void {
    const cells = this.cellsWithRoom(this.#size + 1);
    if (cells === undefined) this.#listed!.push(element);
    else cells[this.#size] = element;
    this.#revision?.noteResize();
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

  /** Lets `rearrange` change the order of the cells in place, and tells whether it could: a listed store has none. */
  rearrangeCells(rearrange: (type: ElementType, cells: Cells) => unknown): boolean {
    const { cells } = this;
    if (cells === undefined) return false;
    rearrange(this.#type, cells);
    this.#revision?.noteReplacement();
    return true;
  }

  create(elements: T[]): TypedStore<T> {
    return TypedStore.ofArray(this.#type, elements);
  }

  override slice(from: number, to: number): T[] {
    if (this.#cells === undefined) return this.#listed!.slice(from, to);
    checkFits(to - from);
    const elements = newArray<T>(to - from);
    decode(this.#type, this.#cells, from, 1, elements, elements.length);
    return elements;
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
    if (capacity > this.#capacity) this.reallocate(capacity);
  }

  /** Gives up the spare capacity, and gives itself back. */
  trim(): this {
    if (this.#cells !== undefined && this.#capacity > this.#size) this.reallocate(this.#size);
    return this;
  }

  /** Hands the elements over to a store that nobody will change. This one must not be used afterwards. */
  seal(): TypedStore<T> {
    const sealed = new TypedStore(this.#type, this.#listed ?? this.trim().#cells);
    sealed.contents = new SealedContents(this.#listed ?? sealed.slice.bind(sealed, 0, this.#size));
    return sealed;
  }

  override runLoopOver<A, B, C>(
    from: number,
    to: number,
    step: 1 | -1,
    loop: Loop<T, A, B, C>,
    a: A,
    b: B,
    c: C,
  ): boolean {
    if (this.#listed === undefined) return this.runLoopOnCells(from, to, step, loop, a, b, c);
    const { revision } = this;
    const { structure } = revision;
    const span = new Span(this.#listed, revision, step > 0 ? from : to - 1, step > 0 ? to : from - 1, step);
    if (loop(span, a, b, c)) return true;
    return (
      span.visitedBeforeChange > 0 && this.resume(structure, span.visitedBeforeChange, from, to, step, loop, a, b, c)
    );
  }

  override iterateOver(from: number, to: number, step: 1 | -1): ElementIterator<T> {
    return new TypedIterator(this, step > 0 ? from : to - 1, step > 0 ? to : from - 1, step);
  }

  private runLoopOnCells<A, B, C>(
    from: number,
    to: number,
    step: 1 | -1,
    loop: Loop<T, A, B, C>,
    a: A,
    b: B,
    c: C,
  ): boolean {
    const { revision } = this;
    const { structure } = revision;
    let copied = 0;
    const fill = (batch: T[], capacity: number): number => {
      const count = Math.min(capacity, to - from - copied);
      decode(this.#type, this.#cells!, step > 0 ? from + copied : to - 1 - copied, step, batch, count);
      copied += count;
      return count;
    };
    const resume = (visited: number): boolean => this.resume(structure, visited, from, to, step, loop, a, b, c);
    return runLoopInBatches(loop, a, b, c, fill, revision, resume);
  }

  /** Goes on with a loop whose callback has changed this store. It may do so again, so nothing is read ahead. */
  private resume<A, B, C>(
    structure: number,
    visited: number,
    from: number,
    to: number,
    step: 1 | -1,
    loop: Loop<T, A, B, C>,
    a: A,
    b: B,
    c: C,
  ): boolean {
    this.revision.checkStructure(structure);
    return super.runLoopOver(step > 0 ? from + visited : from, step > 0 ? to : to - visited, step, loop, a, b, c);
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
    const grown = this.#size + (this.#size < MOST_DOUBLED ? this.#size : this.#size >> 1);
    return this.reallocate(Math.min(Math.max(size, LEAST_CAPACITY, grown), MAX_CELLS));
  }

  /** Records a change that has left `size` elements. */
  private resize(size: number): void {
    if (size === this.#size) this.#revision?.noteReplacement();
    else this.#revision?.noteResize();
    this.#size = size;
    if (4 * (size + MOST_LISTED) < this.#capacity) this.reallocate(2 * size);
  }

  private reallocate(capacity: number): Cells {
    const cells = new this.#type.array(capacity);
    this.copyTo(cells, 0);
    this.#listed = undefined;
    this.#capacity = capacity;
    // A loop or iterator that holds the old array must move on to the new one.
    this.#revision?.noteReplacement();
    return (this.#cells = cells);
  }
}

/** `store` itself, or a copy if it is a range or a draft of a typed store. */
export function typed<T>(store: ListStore<T>): TypedStore<T> {
  // A range or a draft makes its copies through the store that lies under it.
  return store instanceof TypedStore ? store : (store.copy() as TypedStore<T>);
}
