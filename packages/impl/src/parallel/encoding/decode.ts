// Objects with fields and arrays are made empty and filled afterwards, so they can be part of a cycle. Everything else
// is built from finished parts, because a set hashes its elements and a pair is frozen.
import { IllegalArgumentError } from '@rich-collections/api';
import { blockFromRecipe } from '../../blocks/catalogue.js';
import { fromDescriptor, type Descriptor } from '../../data/descriptor.js';
import { fromBytes } from './binary.js';
import { ERROR_CLASSES, ERROR_FIELDS } from './error-classes.js';
import { linkIn, valueIn, valuesIn, type Graph, type Parcel, type Register, type Shape } from './format.js';
import { guardFor } from './instances.js';

/** Makes a function from the way that it travelled and its parts. Only a worker has one. */
export type Reviver = (way: string, parts: readonly unknown[]) => object;

/** Gives the maker of empty objects of `shape`, or undefined if they are built from their parts. */
function shellMaker(shape: Shape): (() => object) | undefined {
  switch (shape.type) {
    case 'object':
      return shape.name === 'bare' ? () => Object.create(null) : () => ({});
    case 'array':
      return () => [];
    case 'error':
      return () => Object.setPrototypeOf(new Error(), (ERROR_CLASSES.get(shape.name) ?? Error).prototype);
    case 'instance': {
      const guard = guardFor(shape);
      return () => Object.create(guard);
    }
    default:
      return undefined;
  }
}

function setPart(shell: object, { type, keys }: Shape, position: number, value: unknown): void {
  const key = keys === undefined ? position : keys[position];
  if (type === 'error' || type === 'instance' || key === '__proto__') {
    const enumerable = type !== 'error' || !(ERROR_FIELDS.includes(String(key)) || key === 'cause');
    Object.defineProperty(shell, key, { value, enumerable, writable: true, configurable: true });
  } else {
    (shell as Record<PropertyKey, unknown>)[key] = value; // Any object takes any key.
  }
}

/** The parts are those that `dismantle` gave for the type, hence the casts. */
function build({ type, name = '' }: Shape, parts: unknown[], revive: Reviver | undefined): object {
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
      return fromBytes(name, parts[0] as Uint8Array);
    case 'block':
      return blockFromRecipe({ name, args: parts }) as object;
    case 'collection':
      return fromDescriptor({ type: name, rule: parts[0], items: parts.slice(1) } as Descriptor) as object;
    default:
      return revive!(name, parts);
  }
}

class Unpacker {
  /** For each object that is still to be built, what must be done once it is. */
  readonly #waiting: Map<number, (() => void)[]> = new Map();

  constructor(
    private readonly parcel: Parcel,
    private readonly graph: Graph,
    private readonly register: Register,
    private readonly revive: Reviver | undefined,
  ) {}

  makeObjects(): void {
    const { shapes, shapeIndexes } = this.graph;
    const { objects } = this.register;
    const makers = shapes.map(shellMaker);
    for (let i = 0; i < shapeIndexes.length; i++) {
      const shell = makers[shapeIndexes[i]]?.();
      objects.push(shell!); // A gap is filled by #build.
      if (shell === undefined) this.#waiting.set(i, []);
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
    return linkIn(this.parcel, slot) - this.register.base;
  }

  #fill(index: number): void {
    const { shapes, shapeIndexes, bounds } = this.graph;
    const { objects } = this.register;
    const shape = shapes[shapeIndexes[index]];
    const from = bounds[index];
    for (let slot = from; slot < bounds[index + 1]; slot++) {
      const value = valueIn(this.parcel, this.register, slot);
      const unbuilt = value === undefined ? this.#objectIn(slot) : -1;
      if (unbuilt >= 0) this.#setLater(unbuilt, objects[index], shape, slot - from);
      setPart(objects[index], shape, slot - from, value);
    }
  }

  #setLater(part: number, shell: object, shape: Shape, position: number): void {
    this.#waiting.get(part)!.push(() => setPart(shell, shape, position, this.register.objects[part]));
  }

  /** Builds an object and tells true, unless one of its parts is still to be built. */
  #build(index: number): boolean {
    const { shapes, shapeIndexes, bounds } = this.graph;
    for (let slot = bounds[index]; slot < bounds[index + 1]; slot++) {
      if (this.#waiting.has(this.#objectIn(slot))) return false;
    }
    const parts = valuesIn(this.parcel, this.register, bounds[index], bounds[index + 1]);
    this.register.objects[index] = build(shapes[shapeIndexes[index]], parts, this.revive);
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

/** The top-level values of `parcel`. Its objects are noted in the empty `register`. */
export function unpack(parcel: Parcel, register: Register, revive?: Reviver): unknown[] {
  if (parcel.graph !== undefined) new Unpacker(parcel, parcel.graph, register, revive).makeObjects();
  return valuesIn(parcel, register, 0, parcel.count);
}
