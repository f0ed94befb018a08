// The least that collections of Ints can be: they refuse other values, notice a change during a traversal, and take
// four bytes for an element once there are many. A few are quicker in an Array, so each has a class for those.
import { BareList, changed } from '../sketches/list.js';

const SEED = (Math.random() * 2 ** 32) | 0;
const LEAST_CAPACITY = 128;

export function int(value: number): number {
  if (typeof value !== 'number' || (value | 0) !== value) throw new RangeError();
  return value | 0;
}

export function fewInts(values: readonly number[]): BareList<number> {
  const elements = new Array<number>(values.length);
  for (let i = 0; i < values.length; i++) elements[i] = int(values[i]);
  return new BareList(elements);
}

/** `BareList.collect` has seen results of every type, which slows its stores. */
export function collectFew<V>(list: BareList<number>, fn: (each: number) => V): BareList<V> {
  const { elements, version } = list;
  const results = new Array<V>(elements.length);
  for (let i = 0; i < elements.length; i++) {
    results[i] = fn(elements[i]);
    if (list.version !== version) throw changed();
  }
  return new BareList(results);
}

class IntIterator implements Iterator<number> {
  private index: number = 0;
  private readonly version: number;

  constructor(private readonly list: BareIntList) {
    this.version = list.version;
  }

  next(): IteratorResult<number> {
    const { cells, size, version } = this.list;
    if (version !== this.version) throw changed();
    const done = this.index === size;
    // One literal for both outcomes lets the engine drop the allocation.
    return { value: done ? undefined : cells[this.index++], done } as IteratorResult<number>;
  }
}

export class BareIntList implements Iterable<number> {
  version: number = 0;

  constructor(
    public cells: Int32Array,
    public size: number,
  ) {}

  static withRoom(capacity: number = LEAST_CAPACITY): BareIntList {
    return new BareIntList(new Int32Array(capacity), 0);
  }

  static withAll(values: readonly number[]): BareIntList {
    const cells = new Int32Array(values.length);
    for (let i = 0; i < values.length; i++) cells[i] = int(values[i]);
    return new BareIntList(cells, values.length);
  }

  [Symbol.iterator](): Iterator<number> {
    return new IntIterator(this);
  }

  get(index: number): number {
    if (!Number.isInteger(index) || index < 0 || index >= this.size) throw new RangeError();
    return this.cells[index];
  }

  add(element: number): void {
    if (this.size === this.cells.length) {
      const cells = new Int32Array(2 * this.size);
      cells.set(this.cells);
      this.cells = cells;
    }
    this.cells[this.size] = int(element);
    this.size++;
    this.version++;
  }

  toArray(): number[] {
    const { cells, size } = this;
    const elements = new Array<number>(size);
    for (let i = 0; i < size; i++) elements[i] = cells[i];
    return elements;
  }

  injectInto<A>(result: A, fn: (sofar: A, each: number) => A): A {
    const { cells, size, version } = this;
    for (let i = 0; i < size; i++) {
      result = fn(result, cells[i]);
      if (this.version !== version) throw changed();
    }
    return result;
  }

  detectIndex(predicate: (each: number) => boolean): number {
    const { cells, size, version } = this;
    for (let i = 0; i < size; i++) {
      if (predicate(cells[i])) return i;
      if (this.version !== version) throw changed();
    }
    return -1;
  }

  select(predicate: (each: number) => boolean): BareIntList {
    const { cells, size, version } = this;
    const kept = new Int32Array(size);
    let count = 0;
    for (let i = 0; i < size; i++) {
      const each = cells[i];
      if (predicate(each)) kept[count++] = each;
      if (this.version !== version) throw changed();
    }
    return new BareIntList(kept, count);
  }

  /** The same as for a few, which has another sort of array. */
  dotProduct({ cells: theirs, size }: BareIntList): number {
    if (this.size !== size) throw new RangeError();
    const { cells } = this;
    let sum = 0;
    let magnitude = 0;
    for (let i = 0; i < size; i++) {
      const product = cells[i] * theirs[i];
      sum += product;
      magnitude += Math.abs(product);
    }
    if (magnitude > Number.MAX_SAFE_INTEGER) throw new RangeError();
    return sum;
  }

  collect<V>(fn: (each: number) => V): BareList<V> {
    const { cells, size, version } = this;
    const results = new Array<V>(size);
    for (let i = 0; i < size; i++) {
      results[i] = fn(cells[i]);
      if (this.version !== version) throw changed();
    }
    return new BareList(results);
  }
}

/** The sum is exact, or is refused. */
export function dotProduct(ours: readonly number[], theirs: readonly number[]): number {
  if (ours.length !== theirs.length) throw new RangeError();
  let sum = 0;
  let magnitude = 0;
  for (let i = 0; i < ours.length; i++) {
    const product = ours[i] * theirs[i];
    sum += product;
    magnitude += Math.abs(product);
  }
  if (magnitude > Number.MAX_SAFE_INTEGER) throw new RangeError();
  return sum;
}

function nativeOf(keys: Iterable<number>, values: Iterable<number> | undefined): object {
  if (values === undefined) return new Set(keys);
  const inOrder = [...values];
  return new Map([...keys].map((key, position) => [key, inOrder[position]]));
}

/** A set, or with `values` a map, that compares a key with each of its own. */
export class BareFewIntTable {
  constructor(
    readonly keys: BareList<number>,
    readonly values?: BareList<number>,
  ) {}

  get sketched(): object {
    return nativeOf(this.keys, this.values);
  }

  positionOf(key: number): number {
    const { elements } = this.keys;
    let position = elements.length - 1;
    while (position >= 0 && elements[position] !== key) position--;
    return position;
  }

  get(key: number): number | undefined {
    const position = this.positionOf(key);
    return position < 0 ? undefined : this.values?.elements[position];
  }

  /** The position of `key`; or -1, once it has been added with `value`. */
  findOrAdd(key: number, value: number): number {
    const position = this.positionOf(int(key));
    if (position < 0) {
      this.values?.add(int(value));
      this.keys.add(key);
    }
    return position;
  }

  put(key: number, value: number): void {
    const position = this.findOrAdd(key, value);
    if (position >= 0) this.values!.elements[position] = int(value);
  }

  addToValue(key: number, amount: number): void {
    const position = this.findOrAdd(key, int(amount));
    if (position >= 0) this.values!.elements[position] = int(this.values!.elements[position] + amount);
  }
}

/** A set, or with `values` a map, in the order of insertion and with seeded hash codes. */
export class BareIntTable {
  /** For each slot, the position of its key plus one. A result of `select` needs none until it is searched. */
  private slots: Int32Array | undefined = undefined;

  constructor(
    readonly keys: BareIntList = BareIntList.withRoom(),
    readonly values?: BareIntList,
  ) {}

  get sketched(): object {
    return nativeOf(this.keys, this.values);
  }

  positionOf(key: number): number {
    const slots = this.slots ?? this.index();
    return slots[this.slotOf(slots, key)] - 1;
  }

  /** The position of `key`; or -1, once it has been added with `value`. */
  findOrAdd(key: number, value: number): number {
    const slots = this.slots ?? this.index();
    const slot = this.slotOf(slots, int(key));
    if (slots[slot] !== 0) return slots[slot] - 1;
    this.values?.add(value);
    this.keys.add(key);
    slots[slot] = this.keys.size;
    if (2 * this.keys.size > slots.length) this.index();
    return -1;
  }

  put(key: number, value: number): void {
    const position = this.findOrAdd(key, value);
    if (position >= 0) this.values!.cells[position] = int(value);
  }

  addToValue(key: number, amount: number): void {
    const position = this.findOrAdd(key, int(amount));
    if (position >= 0) this.values!.cells[position] = int(this.values!.cells[position] + amount);
  }

  forEachKeyValue(procedure: (key: number, value: number) => void): void {
    const { cells, size, version } = this.keys;
    const values = this.values!.cells;
    for (let i = 0; i < size; i++) {
      procedure(cells[i], values[i]);
      if (this.keys.version !== version) throw changed();
    }
  }

  private slotOf(slots: Int32Array, key: number): number {
    const { cells } = this.keys;
    const mask = slots.length - 1;
    let bits = key ^ SEED;
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    let slot = (bits ^ (bits >>> 15)) & mask;
    while (slots[slot] !== 0 && cells[slots[slot] - 1] !== key) slot = (slot + 1) & mask;
    return slot;
  }

  private index(): Int32Array {
    const { cells, size } = this.keys;
    const slots = new Int32Array(2 ** (33 - Math.clz32(Math.max(size, cells.length - 1))));
    for (let i = 0; i < size; i++) slots[this.slotOf(slots, cells[i])] = i + 1;
    return (this.slots = slots);
  }
}

/** The code units of a text, at two bytes each. */
export class BareChars implements Iterable<string> {
  private readonly units: Uint16Array;

  constructor(text: string) {
    const units = new Uint16Array(text.length);
    for (let i = 0; i < units.length; i++) units[i] = text.charCodeAt(i);
    this.units = units;
  }

  *[Symbol.iterator](): Iterator<string> {
    for (const unit of this.units) yield String.fromCharCode(unit);
  }
}
