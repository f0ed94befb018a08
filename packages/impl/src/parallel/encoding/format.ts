// Values cross between threads as parcels: flat data that the structured clone copies quickly and without loss.
//
// - Every object is taken apart into a shape and its parts. The slots hold the top-level values first, and then the
//   parts of each object in turn. Where there are objects, each slot is a number, and its tag says what that means.
// - Numbers run on from a job's plan, through one batch, to the reply to that batch. So a later parcel can name an
//   object of an earlier one, which is how an object keeps its identity there and back.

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
    | 'block'
    | 'code';
  /** Which one of the type: a class, a descriptor's type, a recipe's name, or the way that code travels. */
  readonly name?: string;
  /** The field that each part belongs in. */
  readonly keys?: readonly string[];
  /** What an instance inherits, and so will lack. */
  readonly members?: readonly string[];
}

/** An object taken apart. */
export interface Pieces {
  readonly shape: Shape;
  readonly parts: readonly unknown[];
}

export interface Parcel {
  /** How many top-level values there are. */
  readonly count: number;
  readonly slots: ArrayLike<unknown>;
  /** Absent if the values are all primitives, which the slots then hold as they are. */
  readonly graph?: Graph;
}

/** The tag of a slot that is itself the value. */
export const NUMBER = 0;
/** The tag of a slot that is an object's number. */
export const LINK = 1;
/** The tag of a slot that is the value's index among the graph's `others`. */
export const OTHER = 2;

export interface Graph {
  /** The tag of each slot. */
  readonly tags: Uint8Array;
  readonly others: readonly unknown[];
  readonly shapes: readonly Shape[];
  /** For each new object, the index of its shape. */
  readonly shapeIndexes: Int32Array;
  /** The parts of the new object `i` are in the slots from `bounds[i]` up to `bounds[i + 1]`. */
  readonly bounds: Int32Array;
  /** The URLs of the modules that must be loaded before unpacking. */
  readonly modules: readonly string[];
}

/** The objects of one parcel, on one side of the trip, numbered on from those of the parcel before it. */
export class Register {
  /** The number of the first object. */
  readonly base: number;
  readonly objects: object[] = [];
  /** Covers a prefix of `objects`. It is filled on demand, as most batches are never asked. */
  readonly #numbers: Map<object, number> = new Map();
  #indexed: number = 0;

  /** `earlier` must be complete. */
  constructor(readonly earlier?: Register) {
    this.base = earlier === undefined ? 0 : earlier.base + earlier.objects.length;
  }

  at(number: number): object {
    return number < this.base ? this.earlier!.at(number) : this.objects[number - this.base];
  }

  numberOf(object: object): number | undefined {
    while (this.#indexed < this.objects.length) {
      this.#numbers.set(this.objects[this.#indexed], this.base + this.#indexed++);
    }
    return this.#numbers.get(object) ?? this.earlier?.numberOf(object);
  }

  add(object: object): number {
    return this.base + this.objects.push(object) - 1;
  }
}

/** The number of the object in `slot`, or -1 if it holds none. */
export function linkIn({ slots, graph }: Parcel, slot: number): number {
  return graph?.tags[slot] === LINK ? (slots[slot] as number) : -1; // A tagged slot is a number.
}

/** The numbers of the objects in the slots from `from` up to `to`. */
export function linksIn(parcel: Parcel, from: number, to: number): number[] {
  const links: number[] = [];
  for (let slot = from; slot < to; slot++) if (linkIn(parcel, slot) >= 0) links.push(linkIn(parcel, slot));
  return links;
}

/**
 * V8 hands out an integer from an array of floats as a float, and would then compile a callback's `%` and `/` for
 * floats, which makes integer work several times slower than in a serial run.
 */
function narrowed(value: unknown): unknown {
  return typeof value === 'number' && Object.is(value | 0, value) ? value | 0 : value;
}

/** The value in `slot`. An object that has not been made yet shows as undefined. */
export function valueIn({ slots, graph }: Parcel, register: Register, slot: number): unknown {
  if (graph === undefined || graph.tags[slot] === NUMBER) return narrowed(slots[slot]);
  const number = slots[slot] as number; // A tagged slot is a number.
  return graph.tags[slot] === LINK ? register.at(number) : graph.others[number];
}

/** The values in the slots from `from` up to `to`. */
export function valuesIn(parcel: Parcel, register: Register, from: number, to: number): unknown[] {
  // Filling it first keeps it from becoming an array of floats.
  const values: unknown[] = new Array(to - from).fill(undefined);
  for (let slot = from; slot < to; slot++) values[slot - from] = valueIn(parcel, register, slot);
  return values;
}

/** Roughly how many bytes it takes to send `parcel`. */
export function weightOf({ slots, graph }: Parcel): number {
  const lengthOf = (value: unknown): number =>
    typeof value === 'string' ? value.length : ArrayBuffer.isView(value) ? value.byteLength : 0;
  return (graph?.others ?? Array.from(slots)).reduce<number>((sum, each) => sum + lengthOf(each), 8 * slots.length);
}

export function areSame(one: ArrayLike<unknown> = [], other: ArrayLike<unknown> = []): boolean {
  if (one.length !== other.length) return false;
  for (let i = 0; i < one.length; i++) if (!Object.is(one[i], other[i])) return false;
  return true;
}
