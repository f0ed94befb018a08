import type { ImmutableMapOps, MapIterable, MutableMapOps } from '@rich-collections/api';
import type { Data, Trip } from '../data.js';
import { named } from './vocabulary.js';

type TripMap = MapIterable<string, Trip>;

interface ImmutableTripMap extends ImmutableMapOps<string, Trip, ImmutableTripMap, MutableMapOps<string, Trip>> {}

/** Our side of the reads of any map from names to trips. `twin` is an equal map. */
// prettier-ignore
export const onEntries = (ours: TripMap, twin: TripMap, { size, trips, wordProbes }: Data) => named({
  get: () => { let sum = 0; for (const word of wordProbes) sum += ours.get(word)?.delay ?? 0; return sum; },
  getOrDefault: () => { let sum = 0; for (const word of wordProbes) sum += ours.getOrDefault(word, trips[0]).delay; return sum; },
  containsKey: () => { let found = 0; for (const word of wordProbes) if (ours.containsKey(word)) found++; return found; },
  containsValue: () => ours.containsValue(trips[size >> 1]),
  'for…of keys': () => { let sum = 0; for (const name of ours.keys()) sum += name.length; return sum; },
  'for…of entries': () => { let sum = 0; for (const [name, trip] of ours.entries()) sum += name.length + trip.delay; return sum; },
  forEachKeyValue: () => { let sum = 0; ours.forEachKeyValue((name, trip) => { sum += name.length + trip.delay; }); return sum; },
  keysView: () => ours.keysView().toArray(),
  selectKeysValues: () => ours.selectKeysValues((_name, trip) => trip.delay > 0),
  collectValues: () => ours.collectValues((_name, trip) => trip.delay),
  collectKeysValues: () => ours.collectKeysValues((name, trip) => [trip.id, name]),
  flipUniqueValues: () => ours.flipUniqueValues(),
  allSatisfyKeyValue: () => ours.allSatisfyKeyValue((name, trip) => name === trip.name),
  take: () => ours.take(size >> 1),
  drop: () => ours.drop(size >> 1),
  toReversed: () => ours.toReversed(),
  toObject: () => ours.toObject(),
  equals: () => ours.equals(twin),
});

/** Our side of the edits of any immutable map from names to trips. */
// prettier-ignore
export const onImmutableEntries = (ours: ImmutableTripMap, { trips, wordProbes }: Data) => named({
  newWithKeyValue: () => { let next = ours; for (const word of wordProbes) next = next.newWithKeyValue(word, trips[1]); return next; },
  newWithoutKey: () => { let next = ours; for (const word of wordProbes) next = next.newWithoutKey(word); return next; },
  newWithoutAllKeys: () => ours.newWithoutAllKeys(wordProbes),
  newWithAllKeyValues: () => ours.newWithAllKeyValues(wordProbes.map((word) => [word, trips[1]] as const)),
  newWithUpdatedValue: () => ours.newWithUpdatedValue(trips[0].name, () => trips[0], (trip) => trips[trip.id + 1]),
  withMutations: () => ours.withMutations((draft) => { for (const word of wordProbes) draft.put(word, trips[1]); }),
});
