/**
 * Pairs the items of two unordered collections. An asymmetric matcher may match several items, so the first match is
 * not always the right one. This is solved as a maximum flow, in which an item has one unit for each occurrence.
 */
import type { Run } from '../values/contents.js';
import type { Matches } from './runner-equality.js';

interface Item {
  readonly value: unknown;
  /** How many of its units are not yet paired. */
  unpaired: number;
}

/** An expected item. */
interface Slot extends Item {
  /** The actual items that are paired with this expected item, and how many units of each. */
  pairedWith?: Map<Item, number>;
}

/** A step of an augmenting path: `item` moves units into `slot`, which frees its units in the previous step's slot. */
interface Step {
  readonly item: Item;
  readonly slot: Slot;
  readonly previous: Step | undefined;
}

class Pairing {
  private readonly unfilled: Set<Slot>;

  constructor(
    private readonly slots: readonly Slot[],
    private readonly matches: Matches,
  ) {
    this.unfilled = new Set(slots);
  }

  /** Pairs as many units of `item` as `candidates` can take, without changing any earlier pairing. */
  pairDirectly(item: Item, candidates: Set<Slot>): void {
    for (const slot of candidates) {
      if (slot.unpaired > 0 && this.matches(item.value, slot.value)) this.augment({ item, slot, previous: undefined });
      if (slot.unpaired === 0) candidates.delete(slot);
      if (item.unpaired === 0) return;
    }
  }

  /** Pairs all units of `item`, changing earlier pairings as needed, and tells whether that was possible. */
  pairFully(item: Item): boolean {
    if (item.unpaired > 0) this.pairDirectly(item, this.unfilled);
    while (item.unpaired > 0) {
      const path = this.findAugmentingPath(item);
      if (path === undefined) return false;
      this.augment(path);
    }
    return true;
  }

  /** The last step of a shortest path from `start` to a slot with unpaired units, found by breadth-first search. */
  private findAugmentingPath(start: Item): Step | undefined {
    const unvisited = new Set(this.slots);
    const reached = new Map<Item, Step | undefined>([[start, undefined]]);
    for (const [item, previous] of reached) {
      for (const slot of unvisited) {
        if (!this.matches(item.value, slot.value)) continue;
        const step = { item, slot, previous };
        if (slot.unpaired > 0) return step;
        unvisited.delete(slot);
        for (const [other, units] of slot.pairedWith ?? [])
          if (units > 0 && !reached.has(other)) reached.set(other, step);
      }
    }
    return undefined;
  }

  private augment(last: Step): void {
    const steps: Step[] = [];
    for (let step: Step | undefined = last; step !== undefined; step = step.previous) steps.push(step);
    const movable = ({ item, previous }: Step): number => previous?.slot.pairedWith?.get(item) ?? item.unpaired;
    const units = steps.reduce((least, step) => Math.min(least, movable(step)), last.slot.unpaired);
    const add = (slot: Slot, item: Item, change: number): unknown =>
      (slot.pairedWith ??= new Map()).set(item, (slot.pairedWith.get(item) ?? 0) + change);
    for (const { item, slot, previous } of steps) {
      add(slot, item, units);
      if (previous === undefined) item.unpaired -= units;
      else add(previous.slot, item, -units);
    }
    last.slot.unpaired -= units;
    if (last.slot.unpaired === 0) this.unfilled.delete(last.slot);
  }
}

/**
 * Whether each occurrence in `actual` can be paired with one in `expected` that it matches. Both must have the same
 * total count. Items that agree in one of `bucketKeys` are tried first, which keeps the usual case linear and never
 * changes the answer.
 */
export function canPairOff(
  actual: Iterable<Run>,
  expected: Iterable<Run>,
  matches: Matches,
  bucketKeys: readonly ((value: unknown) => unknown)[],
): boolean {
  const [items, slots] = [actual, expected].map((runs) =>
    Array.from(runs, ([value, unpaired]): Slot => ({ value, unpaired })),
  );
  const pairing = new Pairing(slots, matches);
  const isUnpaired = (item: Item): boolean => item.unpaired > 0;
  for (const keyOf of bucketKeys) {
    const buckets = new Map<unknown, Set<Slot>>();
    for (const slot of slots.filter(isUnpaired)) {
      const key = keyOf(slot.value);
      buckets.set(key, (buckets.get(key) ?? new Set<Slot>()).add(slot));
    }
    for (const item of items.filter(isUnpaired))
      pairing.pairDirectly(item, buckets.get(keyOf(item.value)) ?? new Set());
  }
  return items.every((item) => pairing.pairFully(item));
}
