// Values cross between threads as parcels: flat data that the structured clone copies quickly and without loss.
//
// - Every object is taken apart into a shape and its parts. The slots hold the top-level values first, and then the
//   parts of each object in turn. A slot that `links` marks holds an object's number in place of a primitive.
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
  /** Which one of the type: a class, a blueprint's type, a recipe's name, or the way that code travels. */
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
  /** Absent where no slot names an object. */
  readonly graph?: Graph;
}

export interface Graph {
  /** 1 for each slot that holds an object's number. */
  readonly links: Uint8Array;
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

/** The values in the slots from `from` up to `to`. An object that has not been made yet shows as undefined. */
export function valuesIn({ slots, graph }: Parcel, register: Register, from: number, to: number): unknown[] {
  const values: unknown[] = [];
  for (let slot = from; slot < to; slot++) {
    // A linked slot holds a number.
    values.push(graph !== undefined && graph.links[slot] === 1 ? register.at(slots[slot] as number) : slots[slot]);
  }
  return values;
}

export function areSame(one: ArrayLike<unknown> = [], other: ArrayLike<unknown> = []): boolean {
  if (one.length !== other.length) return false;
  for (let i = 0; i < one.length; i++) if (!Object.is(one[i], other[i])) return false;
  return true;
}
