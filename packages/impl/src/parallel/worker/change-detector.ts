// An object that a worker received goes back as a reference to the original. That would hide what a callback such as
// `(array) => array.sort()` did to it, so an object that has changed, or leads to one that has, goes back as a copy.
import { haveSameBytes } from '../encoding/binary.js';
import { dismantle } from '../encoding/decompose.js';
import { areSame, linksIn, valuesIn, type Parcel, type Register } from '../encoding/format.js';

/** A parcel, and the objects that were made from it. */
export interface Delivery {
  readonly parcel: Parcel;
  readonly register: Register;
}

/** Tells which received objects have changed, looking at each at most once, and only at those that are asked about. */
export class Changes {
  readonly #verdicts: Map<number, boolean> = new Map();

  constructor(
    private readonly plan: Delivery,
    private readonly batch: Delivery,
  ) {}

  hasChanged(number: number): boolean {
    if (!this.#verdicts.has(number)) this.#examineFrom(number);
    return this.#verdicts.get(number) === true;
  }

  #examineFrom(start: number): void {
    const holders = new Map<number, number[]>([[start, []]]);
    const changed: number[] = [];
    // A Map's iterator reaches the entries that are added meanwhile.
    for (const number of holders.keys()) {
      const verdict = this.#verdicts.get(number);
      const parts = verdict === undefined ? this.#partsIfIntact(number) : verdict ? undefined : [];
      this.#verdicts.set(number, parts === undefined);
      if (parts === undefined) changed.push(number);
      for (const part of parts ?? []) {
        if (!holders.has(part)) holders.set(part, []);
        holders.get(part)!.push(number);
      }
    }
    for (const number of changed) {
      for (const holder of holders.get(number)!) {
        if (this.#verdicts.get(holder) === false) changed.push(holder);
        this.#verdicts.set(holder, true);
      }
    }
  }

  /** The numbers of the objects among an object's parts, or undefined if it no longer has the parts it came with. */
  #partsIfIntact(number: number): number[] | undefined {
    const { parcel, register } = number < this.batch.register.base ? this.plan : this.batch;
    const { shapes, shapeIndexes, bounds } = parcel.graph!;
    const index = number - register.base;
    const { type, name = '', keys } = shapes[shapeIndexes[index]];
    if (type === 'code' || type === 'block') return [];
    const before = valuesIn(parcel, register, bounds[index], bounds[index + 1]);
    const now = dismantle(register.objects[index], true);
    if (now === undefined || !areSame(keys, now.shape.keys)) return undefined;
    // The one part of binary data is its bytes.
    if (type === 'bytes')
      return haveSameBytes(name, before[0] as Uint8Array, now.parts[0] as Uint8Array) ? [] : undefined;
    // A multimap's descriptor has each key's values in a new array.
    const flat = (items: readonly unknown[]): readonly unknown[] => (name.endsWith(' multimap') ? items.flat() : items);
    if (!areSame(flat(before), flat(now.parts))) return undefined;
    return linksIn(parcel, bounds[index], bounds[index + 1]);
  }
}
