/**
 * Finds the position of a key in a dense column of keys, by open addressing with linear probing.
 *
 * - The number of slots is a power of two, and at most half of them are taken.
 * - A free slot is 0. A taken one has the key's position plus one in the bits under the mask, and the rest of the key's
 *   hash code above them, so that a probe seldom has to read a key that it is not looking for.
 * - No free slot lies between a key's slot and its home, which is its hash code under the mask. Removal closes the gap
 *   that it leaves, so there are no tombstones.
 * - Hash codes are seeded per process, so no fixed set of keys collides. Nothing here affects the order of the keys.
 */
import { combineHashes, equals, hash } from '@rich-collections/api';
import { Guard } from '../../traversal/guard.js';
import type { ListStore } from '../list/list-store.js';
import { isInt } from '../typed/cells.js';
import { INT } from '../typed/element-types.js';
import { TypedStore } from '../typed/typed-store.js';

const LEAST_SLOTS = 8;

/** A typed array is slow to allocate, so fewer slots than this grow fourfold rather than twofold. */
const LEAST_DOUBLED = 1024;

const long = /* @__PURE__ */ new BigInt64Array(1);
const longHalves = /* @__PURE__ */ new Int32Array(long.buffer);

/** It differs from process to process, as every hash code does. */
const SEED = /* @__PURE__ */ hash(0);

/** It is written out, rather than left to `hash`, so that it is small enough for the engine to inline. */
export function codeOfInt(key: number): number {
  let bits = key ^ SEED;
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}

/** A hash code in which every bit counts, even if `key` has a weak `hashCode` of its own. */
export function codeOf(key: unknown): number {
  if (isInt(key)) return codeOfInt(key);
  if (typeof key === 'bigint') {
    long[0] = key;
    // A wider bigint has lost its high bits there.
    if (long[0] === key) return combineHashes(hash(longHalves[0]), longHalves[1]);
  }
  return typeof key === 'object' ? combineHashes(0, hash(key)) : hash(key);
}

const BATCH_SIZE = 1024;

/** The hash codes of consecutive keys, on their way into new slots. */
const batch = /* @__PURE__ */ new Int32Array(BATCH_SIZE);

/** What was in the home slot of each of those before any of them was placed. */
const atHome = /* @__PURE__ */ new Int32Array(BATCH_SIZE);

/** The first loop has no branch to mispredict, so the processor fetches many slots from memory at once. */
function placeBatch(slots: Int32Array, first: number, count: number): void {
  const mask = slots.length - 1;
  for (let i = 0; i < count; i++) atHome[i] = slots[batch[i] & mask];
  for (let i = 0; i < count; i++) {
    let slot = (atHome[i] === 0 ? batch[i] : batch[i] + 1) & mask;
    while (slots[slot] !== 0) slot = (slot + 1) & mask;
    slots[slot] = (batch[i] & ~mask) | (first + i + 1);
  }
}

/** The fewest slots that hold `size` keys. */
function slotsFor(size: number): number {
  return Math.max(1 << (32 - Math.clz32(2 * Math.max(size, 1) - 1)), LEAST_SLOTS);
}

export class SlotIndex<K> {
  readonly guard: Guard = new Guard();

  /**
   * @param codes The hash code of the key at each position, kept where working it out again would be slow or would run
   * a user's code.
   */
  private constructor(
    private readonly keys: ListStore<K>,
    private readonly codes: TypedStore<number> | undefined,
    private slots: Int32Array,
  ) {}

  /** An index of `keys`, with room for `capacity`. A column of objects must be empty so far. */
  static over<K>(keys: ListStore<K>, capacity: number = keys.size): SlotIndex<K> {
    const codes = keys instanceof TypedStore ? undefined : new TypedStore<number>(INT);
    const index = new SlotIndex(keys, codes, new Int32Array(slotsFor(capacity)));
    index.placeAll();
    return index;
  }

  codeOf(key: K): number {
    return typeof key === 'object' ? this.guard.read(codeOf, key, undefined) : codeOf(key);
  }

  /**
   * The position of `key` or, if it is absent, the bitwise complement of the free slot where it would go. A search
   * `byIdentity` runs no user's code.
   */
  find(key: K, code: number, byIdentity: boolean = false): number {
    const { slots } = this;
    const mask = slots.length - 1;
    for (let slot = code & mask; ; slot = (slot + 1) & mask) {
      const entry = slots[slot];
      if (entry === 0) return ~slot;
      if (((entry ^ code) & ~mask) === 0) {
        const position = (entry & mask) - 1;
        const stored = this.keys.get(position);
        if (stored === key || (!byIdentity && this.guard.read(equals, stored, key))) return position;
      }
    }
  }

  /** `find` in a column of Ints. It is a copy, so that the engine compiles it for them alone. */
  findInt(keys: TypedStore<number>, key: number, code: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    for (let slot = code & mask; ; slot = (slot + 1) & mask) {
      const entry = slots[slot];
      if (entry === 0) return ~slot;
      if (((entry ^ code) & ~mask) === 0 && keys.getInt((entry & mask) - 1) === key) return (entry & mask) - 1;
    }
  }

  /** Takes in the key that has just brought the column to `size`, given the free slot that `find` named for it. */
  noteAppended(slot: number, code: number, size: number): void {
    const { slots } = this;
    this.codes?.push(code);
    slots[slot] = (code & -slots.length) | size;
    if (2 * size > slots.length) this.rebuild((slots.length < LEAST_DOUBLED ? 4 : 2) * slots.length);
  }

  /** Forgets the key at `position`, whose place the last key is about to take. */
  release(position: number): void {
    const last = this.keys.size - 1;
    if (this.slots.length > LEAST_SLOTS && 8 * last < this.slots.length) this.rebuild(this.slots.length / 2);
    this.free(this.slotOf(position));
    if (position < last) this.slots[this.slotOf(last)] += position - last;
    this.codes?.set(position, this.codes.get(last));
    this.codes?.pop();
  }

  /** Takes the fewest slots that hold `capacity` keys, which is no less than there are. */
  resize(capacity: number): void {
    if (slotsFor(capacity) !== this.slots.length) this.rebuild(slotsFor(capacity));
  }

  /** An independent index of `keys`, which are a copy of this one's. */
  copyOver(keys: ListStore<K>): SlotIndex<K> {
    return new SlotIndex(keys, this.codes?.copy(), this.slots.slice());
  }

  private codeAt(position: number): number {
    return this.codes === undefined ? codeOf(this.keys.get(position)) : this.codes.get(position);
  }

  private slotOf(position: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = this.codeAt(position) & mask;
    while ((slots[slot] & mask) !== position + 1) slot = (slot + 1) & mask;
    return slot;
  }

  /** Moves each later entry of the run into the gap, unless that would put it before its home. */
  private free(gap: number): void {
    const { slots } = this;
    const mask = slots.length - 1;
    for (let slot = (gap + 1) & mask; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const fromHome = (slot - this.codeAt((slots[slot] & mask) - 1)) & mask;
      if (fromHome < ((slot - gap) & mask)) continue;
      slots[gap] = slots[slot];
      gap = slot;
    }
    slots[gap] = 0;
  }

  private rebuild(capacity: number): void {
    // A fresh page of memory that is read before it is written takes two page faults rather than one.
    this.slots = new Int32Array(capacity).fill(0);
    this.placeAll();
  }

  private placeAll(): void {
    const { keys, slots } = this;
    const { size } = keys;
    const ints = keys instanceof TypedStore && keys.type === INT ? keys : undefined;
    for (let first = 0; first < size; first += BATCH_SIZE) {
      const count = Math.min(BATCH_SIZE, size - first);
      for (let i = 0; i < count; i++) batch[i] = ints ? codeOfInt(ints.getInt(first + i)) : this.codeAt(first + i);
      placeBatch(slots, first, count);
    }
  }
}
