// Objects with fields and arrays are made empty and filled afterwards, so they can be part of a cycle. Everything else
// is built from finished parts, because a set hashes its elements and a pair is frozen.
import { IllegalArgumentError } from '@rich-collections/api';
import { blockFromRecipe } from '../../blocks/catalogue.js';
import { fromDescriptor, type Descriptor } from '../../data/descriptor.js';
import { WrappedKey } from '../../ordering/sort-key.js';
import { buildBinary } from './binary.js';
import { ERROR_FIELDS, errorPrototypeNamed } from '../../data/error-classes.js';
import { objectIdIn, valueIn, valuesIn, type Encoded, type Graph, type ObjectTable, type Shape } from './format.js';
import { trapPrototypeFor } from './instances.js';

/** Makes a function from the fields of its `FunctionDescriptor`. Only a worker has one. */
export type FunctionLoader = (origin: string, parts: readonly unknown[]) => object;

/** Gives the maker of empty objects of `shape`, or undefined if they are built from their parts. */
function emptyObjectMaker(shape: Shape): (() => object) | undefined {
  switch (shape.type) {
    case 'object':
      return shape.name === 'bare' ? () => Object.create(null) : () => ({});
    case 'array':
      return () => [];
    case 'error':
      return () => Object.setPrototypeOf(new Error(), errorPrototypeNamed(shape.name));
    case 'instance': {
      const prototype = trapPrototypeFor(shape);
      return () => Object.create(prototype);
    }
    default:
      return undefined;
  }
}

function setPart(target: object, { type, keys }: Shape, position: number, value: unknown): void {
  const key = keys === undefined ? position : keys[position];
  if (type === 'error' || type === 'instance' || key === '__proto__') {
    const enumerable = type !== 'error' || !(ERROR_FIELDS.includes(String(key)) || key === 'cause');
    Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
  } else {
    (target as Record<PropertyKey, unknown>)[key] = value; // Any object takes any key.
  }
}

/** The parts are those that `decompose` gave for the type, which justifies the casts. */
function build({ type, name = '' }: Shape, parts: unknown[], loadFunction: FunctionLoader | undefined): object {
  switch (type) {
    case 'date':
      return new Date(parts[0] as number);
    case 'regexp':
      return new RegExp(parts[0] as string, parts[1] as string);
    case 'set':
      return new Set(parts);
    case 'map':
      return new Map(Array.from({ length: parts.length / 2 }, (_, i) => [parts[2 * i], parts[2 * i + 1]]));
    case 'bytes':
      return buildBinary(name, parts[0] as Uint8Array);
    case 'sortKey':
      return new WrappedKey(...(parts as ConstructorParameters<typeof WrappedKey>));
    case 'block':
      return blockFromRecipe({ name, args: parts }) as object;
    case 'collection':
      return fromDescriptor({ type: name, rule: parts[0], items: parts.slice(1) } as Descriptor) as object;
    default:
      return loadFunction!(name, parts);
  }
}

class Decoder {
  /** For each object that is still to be built, what must be done once it is. */
  readonly #waiting: Map<number, (() => void)[]> = new Map();

  constructor(
    private readonly encoded: Encoded,
    private readonly graph: Graph,
    private readonly table: ObjectTable,
    private readonly loadFunction: FunctionLoader | undefined,
  ) {}

  makeObjects(): void {
    const { shapes, shapeIndexes } = this.graph;
    const { objects } = this.table;
    const makers = shapes.map(emptyObjectMaker);
    for (let i = 0; i < shapeIndexes.length; i++) {
      const target = makers[shapeIndexes[i]]?.();
      objects.push(target!); // A gap is filled by #build.
      if (target === undefined) this.#waiting.set(i, []);
    }
    for (let i = 0; i < objects.length; i++) if (objects[i] !== undefined) this.#fill(i);
    let unbuilt = this.#waiting.size === 0 ? [] : this.#partsFirst().filter((i) => this.#waiting.has(i));
    // One pass is enough, unless a cycle put a collection before one that it holds.
    while (unbuilt.length > 0) {
      const rest = unbuilt.filter((i) => !this.#build(i));
      if (rest.length === unbuilt.length) {
        throw new IllegalArgumentError('A collection that contains itself cannot travel between threads: pass a copy');
      }
      unbuilt = rest;
    }
  }

  /** The index of the new object that `slot` names, or else a negative number. */
  #objectIn(slot: number): number {
    return objectIdIn(this.encoded, slot) - this.table.base;
  }

  #fill(index: number): void {
    const { shapes, shapeIndexes, bounds } = this.graph;
    const { objects } = this.table;
    const shape = shapes[shapeIndexes[index]];
    const from = bounds[index];
    for (let slot = from; slot < bounds[index + 1]; slot++) {
      const value = valueIn(this.encoded, this.table, slot);
      const unbuilt = value === undefined ? this.#objectIn(slot) : -1;
      if (unbuilt >= 0) this.#setLater(unbuilt, objects[index], shape, slot - from);
      setPart(objects[index], shape, slot - from, value);
    }
  }

  #setLater(part: number, target: object, shape: Shape, position: number): void {
    this.#waiting.get(part)!.push(() => setPart(target, shape, position, this.table.objects[part]));
  }

  /** Builds an object and gives true, unless one of its parts is still to be built. */
  #build(index: number): boolean {
    const { shapes, shapeIndexes, bounds } = this.graph;
    for (let slot = bounds[index]; slot < bounds[index + 1]; slot++) {
      if (this.#waiting.has(this.#objectIn(slot))) return false;
    }
    const parts = valuesIn(this.encoded, this.table, bounds[index], bounds[index + 1]);
    this.table.objects[index] = build(shapes[shapeIndexes[index]], parts, this.loadFunction);
    for (const finish of this.#waiting.get(index)!) finish();
    this.#waiting.delete(index);
    return true;
  }

  /** The indexes of all objects, each after those that it leads to, as far as cycles allow. */
  #partsFirst(): number[] {
    const { bounds, shapeIndexes } = this.graph;
    const order: number[] = [];
    const isSeen = new Uint8Array(shapeIndexes.length);
    const nextSlot = bounds.slice();
    for (let root = 0; root < isSeen.length; root++) {
      const path = isSeen[root] === 1 ? [] : [root];
      while (path.length > 0) {
        const index = path[path.length - 1];
        isSeen[index] = 1;
        if (nextSlot[index] === bounds[index + 1]) {
          order.push(path.pop()!);
        } else {
          const part = this.#objectIn(nextSlot[index]++);
          if (part >= 0 && isSeen[part] === 0) path.push(part);
        }
      }
    }
    return order;
  }
}

/** The top-level values of `encoded`. Its objects are added to the empty `table`. */
export function decode(encoded: Encoded, table: ObjectTable, loadFunction?: FunctionLoader): unknown[] {
  if (encoded.graph !== undefined) new Decoder(encoded, encoded.graph, table, loadFunction).makeObjects();
  return valuesIn(encoded, table, 0, encoded.count);
}
