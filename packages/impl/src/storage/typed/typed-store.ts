import type { PrimitiveOps, PrimitiveType } from '@rich-collections/api';
import { arrayOf } from '../../support/bulk-arguments.js';
import { changedDuringTraversal } from '../../support/checks.js';
import { isRichIterable } from '../../support/kinds.js';
import { checkFits } from '../../support/limits.js';
import type { Visitor } from '../../support/traversal.js';
import { showContents, type Listable } from '../deep-comparison/visible-contents.js';
import { ListStore } from '../list/list-store.js';
import { copyCells, encode, isCellsOf, MAX_CELLS, read, write } from './cells.js';
import { isNumeric, type Cells, type ElementType } from './element-types.js';

/** The engine keeps an array of up to 64 bytes on its heap, where it is cheap to make. */
const LEAST_CAPACITY = 8;

/** The elements of `values` in a new typed array, after checking that each fits. */
export function cellsOf(type: ElementType, values: Iterable<unknown>): Cells {
  if (isNumeric(type) && isCellsOf(type, values)) {
    checkFits(values.length, MAX_CELLS);
    const cells = new type.array(values.length);
    copyCells(values, cells);
    return cells;
  }
  const primitive: Iterable<unknown> & Partial<PrimitiveOps<PrimitiveType>> = values;
  if (isRichIterable(values) && primitive.elementType === type.name && primitive.toTypedArray) {
    return primitive.toTypedArray();
  }
  return encode(type, arrayOf(values));
}

/** Elements of a primitive type in the first `size` cells of a typed array. It refuses a value that does not fit. */
export class TypedStore<T> extends ListStore<T> implements Listable {
  readonly #type: ElementType;
  #cells: Cells;
  #size: number;
  #version: number = 0;

  /** Takes over `cells`, which are all in use. */
  constructor(type: ElementType, cells: Cells = new type.array(0)) {
    super();
    this.#type = type;
    this.#cells = cells;
    this.#size = cells.length;
    showContents(this);
  }

  get type(): ElementType {
    return this.#type;
  }

  get size(): number {
    return this.#size;
  }

  get version(): number {
    return this.#version;
  }

  /** The cells in use. They are shared with this store until it next changes size. */
  get cells(): Cells {
    return this.#cells.length === this.#size ? this.#cells : this.#cells.subarray(0, this.#size);
  }

  listContents(): unknown[] {
    return this.slice(0, this.#size);
  }

  get(index: number): T {
    // `T` is the JavaScript type that belongs to the element type.
    return read(this.#type, this.#cells, index) as T;
  }

  /** `get` in a store of Ints, whose cells are numbers. */
  getInt(index: number): number {
    return this.#cells[index] as number;
  }

  /** `push` of a value that fits, in a store of Ints. Gives the new size. */
  pushInt(element: number): number {
    if (this.#size === this.#cells.length) this.grow(this.#size + 1);
    this.#cells[this.#size] = element;
    this.#version++;
    return ++this.#size;
  }

  set(index: number, element: T): void {
    write(this.#type, this.#cells, index, element);
  }

  override push(element: T): void {
    if (this.#size === this.#cells.length) this.grow(this.#size + 1);
    write(this.#type, this.#cells, this.#size, element);
    this.#size++;
    this.#version++;
  }

  splice(index: number, count: number, elements: T[]): void {
    if (elements.length === 0) this.resizeGap(index, count, 0);
    else this.spliceCells(index, count, encode(this.#type, elements));
  }

  /** Like `splice`, for elements that are encoded already. */
  spliceCells(index: number, count: number, cells: Cells): void {
    this.resizeGap(index, count, cells.length);
    copyCells(cells, this.#cells, index);
  }

  create(elements: T[]): TypedStore<T> {
    return new TypedStore(this.#type, encode(this.#type, elements));
  }

  /** An independent store of the elements from index `from` up to `to`. */
  override copy(from: number = 0, to: number = this.#size): TypedStore<T> {
    return new TypedStore(this.#type, this.#cells.slice(from, to));
  }

  /** Gives up the spare capacity, and gives itself back. */
  trim(): this {
    if (this.#cells.length > this.#size) this.reallocate(this.#size);
    return this;
  }

  override traverse(visit: Visitor<T>): boolean {
    const version = this.#version;
    for (let i = 0; i < this.#size; i++) {
      if (visit(this.get(i))) return true;
      if (this.#version !== version) throw changedDuringTraversal();
    }
    return false;
  }

  /** Moves the elements after the `count` at `index`, so that there is room for `length` in their place. */
  private resizeGap(index: number, count: number, length: number): void {
    if (length === count) return;
    const size = this.#size - count + length;
    if (size > this.#cells.length) this.grow(size);
    if (index + count < this.#size) this.#cells.copyWithin(index + length, index + count, this.#size);
    this.#size = size;
    this.#version++;
    if (4 * (size + LEAST_CAPACITY) < this.#cells.length) this.reallocate(2 * size);
  }

  private grow(size: number): void {
    checkFits(size, MAX_CELLS);
    this.reallocate(Math.min(Math.max(size, LEAST_CAPACITY, this.#size + (this.#size >> 1)), MAX_CELLS));
  }

  private reallocate(capacity: number): void {
    const cells = new this.#type.array(capacity);
    copyCells(this.cells, cells);
    this.#cells = cells;
  }
}

/** `store` itself, or a copy if it is a range or a draft of a typed store. */
export function typed<T>(store: ListStore<T>): TypedStore<T> {
  // A range or a draft makes its copies through the store that lies under it.
  return store instanceof TypedStore ? store : (store.copy() as TypedStore<T>);
}
