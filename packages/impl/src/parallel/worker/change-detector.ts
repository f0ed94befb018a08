// An object that a worker received goes back as a reference to the original. That would hide what a callback such as
// `(array) => array.sort()` did to it, so an object that has changed, or that holds one that has, goes back as a copy.
import { haveSameBytes } from '../encoding/binary.js';
import { decompose } from '../encoding/decompose.js';
import { areSame, objectIdsIn, valuesIn, type Encoded, type ObjectTable } from '../encoding/format.js';

/** Values as a worker received them, and the objects that it decoded from them. */
export interface Received {
  readonly encoded: Encoded;
  readonly table: ObjectTable;
}

/** Tells which received objects have changed, looking at each at most once, and only at those that are asked about. */
export class ChangeDetector {
  readonly #isChanged: Map<number, boolean> = new Map();

  constructor(
    private readonly plan: Received,
    private readonly batch: Received,
  ) {}

  hasChanged(id: number): boolean {
    if (!this.#isChanged.has(id)) this.#examineFrom(id);
    return this.#isChanged.get(id) === true;
  }

  #examineFrom(start: number): void {
    const holders = new Map<number, number[]>([[start, []]]);
    const changed: number[] = [];
    // A Map's iterator reaches the entries that are added meanwhile.
    for (const id of holders.keys()) {
      const known = this.#isChanged.get(id);
      const parts = known === undefined ? this.#partsIfIntact(id) : known ? undefined : [];
      this.#isChanged.set(id, parts === undefined);
      if (parts === undefined) changed.push(id);
      for (const part of parts ?? []) {
        if (!holders.has(part)) holders.set(part, []);
        holders.get(part)!.push(id);
      }
    }
    for (const id of changed) {
      for (const holder of holders.get(id)!) {
        if (this.#isChanged.get(holder) === false) changed.push(holder);
        this.#isChanged.set(holder, true);
      }
    }
  }

  /** The ids of the objects among an object's parts, or undefined if it no longer has the parts it came with. */
  #partsIfIntact(id: number): number[] | undefined {
    const { encoded, table } = id < this.batch.table.base ? this.plan : this.batch;
    const { shapes, shapeIndexes, bounds } = encoded.graph!;
    const index = id - table.base;
    const { type, name = '', keys } = shapes[shapeIndexes[index]];
    if (type === 'code' || type === 'block') return [];
    const before = valuesIn(encoded, table, bounds[index], bounds[index + 1]);
    const now = decompose(table.objects[index], true);
    if (now === undefined || !areSame(keys, now.shape.keys)) return undefined;
    // The one part of binary data is its bytes.
    if (type === 'bytes')
      return haveSameBytes(name, before[0] as Uint8Array, now.parts[0] as Uint8Array) ? [] : undefined;
    // A multimap's descriptor has each key's values in a new array.
    const flat = (items: readonly unknown[]): readonly unknown[] => (name.endsWith(' multimap') ? items.flat() : items);
    if (!areSame(flat(before), flat(now.parts))) return undefined;
    return objectIdsIn(encoded, bounds[index], bounds[index + 1]);
  }
}
