/**
 * Pairs off the items of two unordered collections. An asymmetric matcher may fit several items, so the first fit is
 * not always the right one: this is a maximum flow, in which an item supplies or takes as many units as its count.
 */
import type { Run } from '../values/contents.js';
import type { Matches } from './deep-equality.js';

interface Item {
  readonly value: unknown;
  /** How many of its units are not yet paired. */
  spare: number;
}

interface Slot extends Item {
  /** The actual items that fill this expected one, with their units. */
  filling?: Map<Item, number>;
}

/** A way to make room: `item` moves units into `slot`, and so frees those that it has in the previous step's slot. */
interface Step {
  readonly item: Item;
  readonly slot: Slot;
  readonly previous: Step | undefined;
}

class Pairing {
  private readonly open: Set<Slot>;

  constructor(
    private readonly slots: readonly Slot[],
    private readonly matches: Matches,
  ) {
    this.open = new Set(slots);
  }

  /** Pairs as many units of `item` as fit directly in `candidates`. */
  fill(item: Item, candidates: Set<Slot>): void {
    for (const slot of candidates) {
      if (slot.spare > 0 && this.matches(item.value, slot.value)) this.shift({ item, slot, previous: undefined });
      if (slot.spare === 0) candidates.delete(slot);
      if (item.spare === 0) return;
    }
  }

  /** Pairs all of `item`, moving others aside as needed, and tells whether that was possible. */
  place(item: Item): boolean {
    if (item.spare > 0) this.fill(item, this.open);
    while (item.spare > 0) {
      const path = this.findRoom(item);
      if (path === undefined) return false;
      this.shift(path);
    }
    return true;
  }

  /** The last step of a shortest chain of moves from `start` to a slot with spare units. */
  private findRoom(start: Item): Step | undefined {
    const unvisited = new Set(this.slots);
    const reached = new Map<Item, Step | undefined>([[start, undefined]]);
    for (const [item, previous] of reached) {
      for (const slot of unvisited) {
        if (!this.matches(item.value, slot.value)) continue;
        const step = { item, slot, previous };
        if (slot.spare > 0) return step;
        unvisited.delete(slot);
        for (const [other, units] of slot.filling ?? []) if (units > 0 && !reached.has(other)) reached.set(other, step);
      }
    }
    return undefined;
  }

  private shift(last: Step): void {
    const steps: Step[] = [];
    for (let step: Step | undefined = last; step !== undefined; step = step.previous) steps.push(step);
    const movable = ({ item, previous }: Step): number => previous?.slot.filling?.get(item) ?? item.spare;
    const units = steps.reduce((least, step) => Math.min(least, movable(step)), last.slot.spare);
    const add = (slot: Slot, item: Item, change: number): unknown =>
      (slot.filling ??= new Map()).set(item, (slot.filling.get(item) ?? 0) + change);
    for (const { item, slot, previous } of steps) {
      add(slot, item, units);
      if (previous === undefined) item.spare -= units;
      else add(previous.slot, item, -units);
    }
    last.slot.spare -= units;
    if (last.slot.spare === 0) this.open.delete(last.slot);
  }
}

/**
 * Whether every unit of `actual` can have a unit of `expected` that it matches, given as many units on both sides.
 * Items with the same `likeness` are tried first, which keeps the usual case linear; the answer never depends on it.
 */
export function canPairOff(
  actual: Iterable<Run>,
  expected: Iterable<Run>,
  matches: Matches,
  likeness: (value: unknown) => unknown,
): boolean {
  const [items, slots] = [actual, expected].map((runs) =>
    Array.from(runs, ([value, spare]): Slot => ({ value, spare })),
  );
  const alike = new Map<unknown, Set<Slot>>();
  for (const slot of slots) {
    const key = likeness(slot.value);
    alike.set(key, (alike.get(key) ?? new Set<Slot>()).add(slot));
  }
  const pairing = new Pairing(slots, matches);
  for (const item of items) pairing.fill(item, alike.get(likeness(item.value)) ?? new Set());
  return items.every((item) => pairing.place(item));
}
