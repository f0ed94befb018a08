import { IllegalArgumentError } from '@rich-collections/api';
import { classNameOf, show, showText } from '../../support/show.js';
import { ASYNC_REMEDY } from '../callbacks/describe-function.js';
import { exportNameOf, type Library } from '../callbacks/library.js';
import { decompose, decomposeFunction } from './decompose.js';
import {
  areSame,
  NUMBER,
  OBJECT_ID,
  OTHER,
  type Decomposed,
  type Encoded,
  type ObjectTable,
  type Shape,
} from './format.js';

/**
 * What the values are, which decides what they may hold. A `plan` may hold functions anywhere, and `elements` only as
 * a collection's comparator or strategy. `results` may hold no new function or class instance, since the calling
 * thread evaluates no source and could not give an instance its class.
 */
export type Content = 'plan' | 'elements' | 'results';

interface EncodeOptions {
  /** Given this, its factories and classes are encoded by name. */
  readonly library?: Library;
  /** Tells which objects of earlier messages must be encoded again, rather than as their ids. */
  readonly hasChanged?: (id: number) => boolean;
}

function isPrimitive(value: unknown): boolean {
  return value === null || (typeof value !== 'object' && typeof value !== 'function' && typeof value !== 'symbol');
}

/** Numbers alone go in a typed array, which is cloned as one block of memory. */
function asNumbers(values: readonly unknown[]): Float64Array | undefined {
  if (typeof values[0] !== 'number') return undefined;
  const numbers = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value !== 'number') return undefined;
    numbers[i] = value;
  }
  return numbers;
}

function describe(value: object | symbol, shape: Shape | undefined): string {
  if (typeof value !== 'object') return show(value);
  return `an instance of ${shape?.name === undefined ? classNameOf(value) : showText(shape.name)}`;
}

/** Whether `value` is a promise, or an instance of a class that imitates one. */
function isPromise(value: unknown, shape: Shape | undefined): boolean {
  return Object.prototype.toString.call(value) === '[object Promise]' || shape?.members?.includes('then') === true;
}

/** Walks the objects breadth first, so that no depth of nesting overflows the stack. */
class Encoder {
  #slots: Float64Array = new Float64Array(8);
  #tags: Uint8Array = new Uint8Array(8);
  #size: number = 0;
  readonly #others: unknown[] = [];
  readonly #shapes: Shape[] = [];
  readonly #indexesByText: Map<string, number> = new Map();
  readonly #lastIndexByType: Map<string, number> = new Map();
  readonly #modules: Set<string> = new Set();
  /** For each new object, the position of the top-level value that it was found in. */
  readonly #origins: number[] = [];
  /** The new objects within a comparator, a hashing strategy or a code block, where functions are allowed. */
  readonly #mayHoldCode: Set<object> = new Set();

  constructor(
    private readonly values: readonly unknown[],
    private readonly table: ObjectTable,
    private readonly content: Content,
    private readonly options: EncodeOptions,
  ) {}

  encode(): Encoded {
    const { values, table } = this;
    for (let i = 0; i < values.length; i++) this.#put(values[i], i, false);
    const shapeIndexes: number[] = [];
    const bounds = [values.length];
    for (let i = 0; i < table.objects.length; i++) {
      shapeIndexes.push(this.#indexOf(this.#putParts(table.objects[i], this.#origins[i])));
      bounds.push(this.#size);
    }
    const graph = {
      tags: this.#tags.slice(0, this.#size),
      others: this.#others,
      shapes: this.#shapes,
      shapeIndexes: new Int32Array(shapeIndexes),
      bounds: new Int32Array(bounds),
      modules: [...this.#modules],
    };
    return { count: values.length, slots: this.#slots.slice(0, this.#size), graph };
  }

  #write(tag: number, content: number): void {
    if (this.#size === this.#slots.length) {
      const [slots, tags] = [this.#slots, this.#tags];
      (this.#slots = new Float64Array(2 * this.#size)).set(slots);
      (this.#tags = new Uint8Array(2 * this.#size)).set(tags);
    }
    this.#tags[this.#size] = tag;
    this.#slots[this.#size++] = content;
  }

  #put(value: unknown, origin: number, mayHoldCode: boolean): void {
    if (typeof value === 'number') return this.#write(NUMBER, value);
    if (isPrimitive(value)) return this.#write(OTHER, this.#others.push(value) - 1);
    if (typeof value === 'symbol') throw this.#refusal(value, undefined, origin);
    const object = value as object; // Primitives and symbols have been dealt with.
    let id = this.table.idOf(object);
    if (id === undefined || (id < this.table.base && this.options.hasChanged?.(id))) {
      id = this.table.add(object);
      this.#origins.push(origin);
      if (mayHoldCode) this.#mayHoldCode.add(object);
    }
    this.#write(OBJECT_ID, id);
  }

  #putParts(object: object, origin: number): Shape {
    const mayHoldCode = this.#mayHoldCode.size > 0 && this.#mayHoldCode.has(object);
    const { shape, parts } = this.#decompose(object, origin, mayHoldCode);
    if (shape.type === 'bytes') {
      this.#write(OTHER, this.#others.push(parts[0]) - 1);
      return shape;
    }
    if (shape.type === 'code' && shape.name === 'export') this.#modules.add(String(parts[0]));
    const codeParts = mayHoldCode || shape.type === 'block' ? parts.length : Number(shape.type === 'collection');
    for (let i = 0; i < parts.length; i++) this.#put(parts[i], origin, i < codeParts);
    return shape;
  }

  #decompose(object: object, origin: number, mayHoldCode: boolean): Decomposed {
    const exportName = this.options.library && exportNameOf(object, this.options.library);
    if (exportName !== undefined) return decomposeFunction({ origin: 'library', parts: [exportName] });
    const isResult = this.content === 'results';
    const decomposed = decompose(object, isResult);
    const type = decomposed?.shape.type;
    const takesCode = this.content === 'plan' || (mayHoldCode && !isResult);
    if (decomposed === undefined || (type === 'code' && !takesCode) || (type === 'instance' && isResult)) {
      throw this.#refusal(object, decomposed?.shape, origin);
    }
    return decomposed;
  }

  #refusal(value: object | symbol, shape: Shape | undefined, origin: number): IllegalArgumentError {
    const what = describe(value, shape);
    if (this.content === 'results') {
      if (isPromise(value, shape)) {
        return new IllegalArgumentError(
          `A parallel callback gave ${what}, but must give its result at once: ${ASYNC_REMEDY}`,
        );
      }
      return new IllegalArgumentError(
        `A parallel callback gave ${what}, which cannot be cloned back from a worker: ` +
          'return plain data or a collection, and build the rest on the calling thread',
      );
    }
    const holder = this.values[origin];
    const place = `${holder === value ? 'as' : `in ${show(holder)},`} ${this.content === 'plan' ? 'a parameter' : 'an element'}`;
    return new IllegalArgumentError(
      `Cannot send ${what} to a worker ${place}, since it cannot be cloned: ` +
        'collect what the callback needs into plain data before asParallel',
    );
  }

  /** Neighbours mostly share a shape, so the last one of the type is tried first. */
  #indexOf(shape: Shape): number {
    let index = this.#lastIndexByType.get(shape.type);
    if (index !== undefined) {
      const { name, members, keys } = this.#shapes[index];
      if (name === shape.name && members === shape.members && areSame(keys, shape.keys)) return index;
    }
    const text = JSON.stringify(shape);
    index = this.#indexesByText.get(text);
    if (index === undefined) this.#indexesByText.set(text, (index = this.#shapes.push(shape) - 1));
    this.#lastIndexByType.set(shape.type, index);
    return index;
  }
}

/**
 * Encodes `values`, and adds their objects to the empty `table`. An object of an earlier message is encoded as its id.
 * @throws IllegalArgumentError if something cannot be sent.
 */
export function encode(
  values: readonly unknown[],
  table: ObjectTable,
  content: Content,
  options: EncodeOptions = {},
): Encoded {
  const slots = asNumbers(values) ?? (values.every(isPrimitive) ? values : undefined);
  if (slots !== undefined) return { count: values.length, slots };
  return new Encoder(values, table, content, options).encode();
}
