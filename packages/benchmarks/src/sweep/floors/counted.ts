import type { Data, Trip } from '../data.js';
import { BareBag, BareMultimap } from '../sketches/counted.js';
import { BareMap, BareSet } from '../sketches/hashed.js';
import { BareList, pair } from '../sketches/list.js';
import type { Floors } from './traversals.js';

// prettier-ignore
export function bagFloors({ repeatedWords, wordProbes }: Data): Floors {
  const bag = BareBag.withAll(repeatedWords);
  return {
    'for…of': () => { let sum = 0; for (const word of bag) sum += word.length; return sum; },
    forEach: () => { let sum = 0; bag.forEach((word) => { sum += word.length; }); return sum; },
    forEachWithOccurrences: () => { let sum = 0; bag.forEachWithOccurrences((word, n) => { sum += word.length * n; }); return sum; },
    sumOf: () => { let sum = 0; bag.forEachWithOccurrences((word, n) => { sum += word.length * n; }); return sum; },
    occurrencesOf: () => { let sum = 0; for (const word of wordProbes) sum += bag.occurrencesOf(word); return sum; },
    select: () => { const kept = new BareBag(); bag.forEachWithOccurrences((word, n) => word.length > 8 && kept.add(word, n)); return kept; },
    selectByOccurrences: () => { const kept = new BareBag(); bag.forEachWithOccurrences((word, n) => n > 3 && kept.add(word, n)); return kept; },
    collect: () => { const lengths = new BareBag(); bag.forEachWithOccurrences((word, n) => lengths.add(word.length, n)); return lengths; },
    topOccurrences: () => new BareList([...bag.sketched].sort((a, b) => b[1] - a[1]).slice(0, 3)).collect((run) => pair(run[0], run[1])).get(0)[1],
    withAll: () => BareBag.withAll(repeatedWords),
    'add+remove': () => { for (const word of wordProbes) bag.add(word, 1); for (const word of wordProbes) bag.remove(word); return bag; },
    withAllOccurrences: () => { const copy = new BareBag(); for (const [word, n] of bag.sketched) copy.add(word, n); return copy; },
    add: () => { const seen = new BareBag(); for (const word of repeatedWords) seen.add(word, 1); return seen; },
  };
}

// prettier-ignore
export function multimapFloors(entries: readonly [string, Trip][], { indexes, repeatedWords, trips }: Data): Floors {
  const multimap = BareMultimap.withAll(entries);
  const putUnique = (): BareMap<string, BareSet<Trip>> => {
    const groups = new BareMap<string, BareSet<Trip>>();
    for (const [key, trip] of entries) {
      let group = groups.get(key);
      if (group === undefined) groups.set(key, (group = new BareSet()));
      group.add(trip);
    }
    return groups;
  };
  const sets = putUnique();
  return {
    withAll: () => BareMultimap.withAll(entries),
    withAllGroups: () => multimap.mapGroups((_key, values) => [...values]),
    put: () => { const all = new BareMultimap(); for (const [key, trip] of entries) all.put(key, trip); return all; },
    'put unique': putUnique,
    get: () => { let sum = 0; for (const i of indexes) sum += multimap.get(repeatedWords[i]).size(); return sum; },
    containsKeyAndValue: () => { let found = 0; for (const i of indexes) if (sets.get(repeatedWords[i])?.contains(trips[i])) found++; return found; },
    'for…of': () => { let sum = 0; for (const [key, trip] of multimap) sum += key.length + trip.delay; return sum; },
    forEachKeyValue: () => { let sum = 0; multimap.forEachKeyValue((key, trip) => { sum += key.length + trip.delay; }); return sum; },
    forEachValue: () => { let sum = 0; multimap.forEachKeyValue((_key, trip) => { sum += trip.delay; }); return sum; },
    forEachKeyMultiValues: () => { let sum = 0; multimap.forEachKeyMultiValues((key, group) => { sum += key.length * group.size(); }); return sum; },
    clone: () => multimap.mapGroups((_key, values) => values.slice()),
    collectValues: () => multimap.mapGroups((_key, values) => new BareList(values).collect((trip) => trip.delay).elements),
    selectKeysValues: () => multimap.mapGroups((_key, values) => new BareList(values).select((trip) => trip.delay > 0).elements),
  };
}
