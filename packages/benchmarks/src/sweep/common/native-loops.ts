import type { Data, Trip } from '../data.js';
import type { PeersOf } from '../table.js';
import type { onTrips } from './vocabulary.js';

/** What one writes for the values of a native Set or Map, which have few methods of their own. */
// prettier-ignore
export function nativeLoops(native: Set<Trip> | Map<string, Trip>, { size }: Data): PeersOf<ReturnType<typeof onTrips>> {
  return {
    'for…of': { loop: () => { let sum = 0; for (const trip of native.values()) sum += trip.delay; return sum; } },
    forEach: { native: () => { let sum = 0; native.forEach((trip) => { sum += trip.delay; }); return sum; } },
    count: { loop: () => { let n = 0; for (const trip of native.values()) if (trip.delay > 0) n++; return n; } },
    anySatisfy: { loop: () => { for (const trip of native.values()) if (trip.distance < 0) return true; return false; } },
    detect: { loop: () => { for (const trip of native.values()) if (trip.id === size - 1) return trip; return undefined; } },
    injectInto: { loop: () => { let sum = 0; for (const trip of native.values()) sum += trip.delay; return sum; } },
    sumOf: { loop: () => { let sum = 0; for (const trip of native.values()) sum += trip.distance; return sum; } },
    minBy: {
      loop: () => {
        let least: Trip | undefined;
        for (const trip of native.values()) if (least === undefined || trip.delay < least.delay) least = trip;
        return least?.delay;
      },
    },
    countBy: {
      loop: () => {
        const counts = new Map<string, number>();
        for (const { origin } of native.values()) counts.set(origin, (counts.get(origin) ?? 0) + 1);
        return counts;
      },
    },
    spread: { native: () => [...native.values()] },
    toArray: { native: () => Array.from(native.values()) },
    toSortedListBy: { native: () => [...native.values()].sort((a, b) => a.distance - b.distance) },
  };
}
