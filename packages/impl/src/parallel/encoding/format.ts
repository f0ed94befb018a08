// The form in which values cross between threads: flat data that the structured clone copies quickly and without loss.
//
// - Every object is decomposed into a shape and a list of parts. The slots hold the top-level values first, and then
//   the parts of each object in turn. If there are any objects, every slot is a number, and its tag says what it means.
// - Every object has an id. The ids continue from a job's plan, through one batch, to the reply to that batch, so a
//   later message can refer to an object of an earlier one. That is how an element comes back as the original.

/** What is needed, besides its parts, to put an object together again. */
export interface Shape {
  readonly type:
    | 'object'
    | 'instance'
    | 'error'
    | 'array'
    | 'map'
    | 'set'
    | 'date'
    | 'regexp'
    | 'bytes'
    | 'collection'
    | 'sortKey'
    | 'block'
    | 'code';
  /** Which one of the type: a class, a descriptor's type, a recipe's name, or a function's origin. */
  readonly name?: string;
  /** The field that each part belongs in. */
  readonly keys?: readonly string[];
  /** The names of the members that an instance inherits from its class, which it will lack in a worker. */
  readonly members?: readonly string[];
}

/** One level of an object: its shape, and the values that it holds. */
export interface Decomposed {
  readonly shape: Shape;
  readonly parts: readonly unknown[];
}

/** A list of values, ready for `postMessage`. */
export interface Encoded {
  /** How many top-level values there are. */
  readonly count: number;
  readonly slots: ArrayLike<unknown>;
  /** Absent if the values are all primitives, which the slots then hold as they are. */
  readonly graph?: Graph;
}

/** The tag of a slot that is itself the value. */
export const NUMBER = 0;
/** The tag of a slot that is an object's id. */
export const OBJECT_ID = 1;
/** The tag of a slot that is the value's index among the graph's `others`. */
export const OTHER = 2;

/** The objects among some encoded values. A "new" object is one that no earlier message has held. */
export interface Graph {
  /** The tag of each slot. */
  readonly tags: Uint8Array;
  /** The primitives that are not numbers, and binary data. */
  readonly others: readonly unknown[];
  readonly shapes: readonly Shape[];
  /** For each new object, the index of its shape. */
  readonly shapeIndexes: Int32Array;
  /** The parts of the new object `i` are in the slots from `bounds[i]` up to `bounds[i + 1]`. */
  readonly bounds: Int32Array;
  /** The URLs of the modules that must be loaded before decoding. */
  readonly modules: readonly string[];
}

/** The objects of one message on one thread, by id. The ids continue from those of the `earlier` message. */
export class ObjectTable {
  /** The id of the first object. */
  readonly base: number;
  readonly objects: object[] = [];
  /** The ids of the first `#indexed` objects. It is filled on demand, since most batches never need it. */
  readonly #ids: Map<object, number> = new Map();
  #indexed: number = 0;

  /** `earlier` must be complete. */
  constructor(readonly earlier?: ObjectTable) {
    this.base = earlier === undefined ? 0 : earlier.base + earlier.objects.length;
  }

  at(id: number): object {
    return id < this.base ? this.earlier!.at(id) : this.objects[id - this.base];
  }

  idOf(object: object): number | undefined {
    while (this.#indexed < this.objects.length) {
      this.#ids.set(this.objects[this.#indexed], this.base + this.#indexed++);
    }
    return this.#ids.get(object) ?? this.earlier?.idOf(object);
  }

  add(object: object): number {
    return this.base + this.objects.push(object) - 1;
  }
}

/** The id of the object in `slot`, or -1 if it holds none. */
export function objectIdIn({ slots, graph }: Encoded, slot: number): number {
  return graph?.tags[slot] === OBJECT_ID ? (slots[slot] as number) : -1; // A tagged slot is a number.
}

/** The ids of the objects in the slots from `from` up to `to`. */
export function objectIdsIn(encoded: Encoded, from: number, to: number): number[] {
  const ids: number[] = [];
  for (let slot = from; slot < to; slot++) if (objectIdIn(encoded, slot) >= 0) ids.push(objectIdIn(encoded, slot));
  return ids;
}

/**
 * V8 hands out an integer from an array of floats as a float, and would then compile a callback's `%` and `/` for
 * floats, which makes integer work several times slower than in a serial run.
 */
function asSmallInteger(value: unknown): unknown {
  return typeof value === 'number' && Object.is(value | 0, value) ? value | 0 : value;
}

/** The value in `slot`. An object that has not been made yet shows as undefined. */
export function valueIn({ slots, graph }: Encoded, table: ObjectTable, slot: number): unknown {
  if (graph === undefined || graph.tags[slot] === NUMBER) return asSmallInteger(slots[slot]);
  const content = slots[slot] as number; // A tagged slot is a number.
  return graph.tags[slot] === OBJECT_ID ? table.at(content) : graph.others[content];
}

/** The values in the slots from `from` up to `to`. */
export function valuesIn(encoded: Encoded, table: ObjectTable, from: number, to: number): unknown[] {
  // Filling it first keeps it from becoming an array of floats.
  const values: unknown[] = new Array(to - from).fill(undefined);
  for (let slot = from; slot < to; slot++) values[slot - from] = valueIn(encoded, table, slot);
  return values;
}

/** Roughly how many bytes it takes to send `encoded`. */
export function estimateBytes({ slots, graph }: Encoded): number {
  const lengthOf = (value: unknown): number =>
    typeof value === 'string' ? value.length : ArrayBuffer.isView(value) ? value.byteLength : 0;
  return (graph?.others ?? Array.from(slots)).reduce<number>((sum, each) => sum + lengthOf(each), 8 * slots.length);
}

export function areSame(one: ArrayLike<unknown> = [], other: ArrayLike<unknown> = []): boolean {
  if (one.length !== other.length) return false;
  for (let i = 0; i < one.length; i++) if (!Object.is(one[i], other[i])) return false;
  return true;
}
