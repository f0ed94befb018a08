import type { Data, Trip } from '../data.js';
import { BareBiMap, BareMap, BareSet } from '../sketches/hashed.js';
import { BareList } from '../sketches/list.js';
import { traversalFloors, type Floors } from './traversals.js';

// prettier-ignore
export function setFloors(data: Data): Floors {
  const { trips, words, otherWords, repeatedWords, wordProbes, newWords } = data;
  const tripSet = BareSet.withAll(trips);
  const [set, twin, other] = [words, words, otherWords].map((each) => BareSet.withAll(each));
  return {
    ...traversalFloors(tripSet, data),
    select: () => tripSet.select((trip) => trip.delay > 0),
    collect: () => tripSet.injectInto(new BareSet<string>(), (names, trip) => { names.add(trip.name); return names; }),
    partition: () => { const rest = new BareSet<Trip>(); return [tripSet.select((trip) => trip.delay > 0 || !rest.add(trip)), rest]; },
    groupBy: () => tripSet.injectInto(new BareMap<string, BareSet<Trip>>(), (groups, trip) => {
      let group = groups.get(trip.origin);
      if (group === undefined) groups.set(trip.origin, (group = new BareSet()));
      group.add(trip);
      return groups;
    }),
    contains: () => { let found = 0; for (const word of wordProbes) if (set.contains(word)) found++; return found; },
    containsAll: () => BareList.withAll(words).detect((word) => !set.contains(word)) === undefined,
    equals: () => set.detect((word) => !twin.contains(word)) === undefined,
    isSubsetOf: () => set.detect((word) => !twin.contains(word)) === undefined,
    intersect: () => set.select((word) => other.contains(word)),
    difference: () => set.select((word) => !other.contains(word)),
    intersectAll: () => set.select((word) => other.contains(word)).select((word) => twin.contains(word)),
    differenceAll: () => set.select((word) => !other.contains(word)),
    unionAll: () => BareSet.withAll(words.concat(otherWords, wordProbes)),
    withAll: () => BareSet.withAll(words),
    'add+remove': () => { for (const word of newWords) set.add(word); for (const word of newWords) set.remove(word); return set; },
    'withAll objects': () => BareSet.withAll(trips),
    add: () => { const seen = new BareSet<string>(); for (const word of repeatedWords) seen.add(word); return seen; },
  };
}

// prettier-ignore
export function mapFloors(data: Data): Floors {
  const { size, trips, entries, repeatedWords, wordProbes, newWords } = data;
  const [map, twin, edited] = [entries, entries, entries].map((each) => BareMap.withAll(each));
  const object = Object.fromEntries(entries);
  const names = new BareSet(new Set(map.sketched.keys()));
  return {
    ...traversalFloors(map, data),
    select: () => map.injectInto(new BareList<Trip>([]), (late, trip) => { if (trip.delay > 0) late.add(trip); return late; }),
    collect: () => map.injectInto(new BareList<string>([]), (all, trip) => { all.add(trip.name); return all; }),
    get: () => { let sum = 0; for (const word of wordProbes) sum += map.get(word)?.delay ?? 0; return sum; },
    getOrDefault: () => { let sum = 0; for (const word of wordProbes) sum += map.getIfAbsent(word, () => trips[0]).delay; return sum; },
    containsValue: () => map.detect((trip) => trip === trips[size >> 1]) !== undefined,
    'for…of keys': () => { let sum = 0; for (const name of names) sum += name.length; return sum; },
    'for…of entries': () => { let sum = 0; map.forEachKeyValue((name, trip) => { sum += name.length + trip.delay; }); return sum; },
    forEachKeyValue: () => { let sum = 0; map.forEachKeyValue((name, trip) => { sum += name.length + trip.delay; }); return sum; },
    keysView: () => new BareList([...map.sketched.keys()]).elements,
    allSatisfyKeyValue: () => { let all = true; map.forEachKeyValue((name, trip) => { all &&= name === trip.name; }); return all; },
    equals: () => { let all = true; map.forEachKeyValue((name, trip) => { all &&= twin.get(name) === trip; }); return all; },
    selectKeysValues: () => { const late = new BareMap(); map.forEachKeyValue((name, trip) => trip.delay > 0 && late.sketched.set(name, trip)); return late; },
    collectKeysValues: () => { const byId = new BareMap(); map.forEachKeyValue((name, trip) => byId.set(trip.id, name)); return byId; },
    flipUniqueValues: () => { const flipped = new BareMap(); map.forEachKeyValue((name, trip) => flipped.set(trip, name)); return flipped; },
    take: () => { const first = new BareMap(); map.detect((trip) => first.sketched.set(trip.name, trip).size === size >> 1); return first; },
    drop: () => { const rest = new BareMap(); let index = 0; map.forEachKeyValue((name, trip) => index++ >= size >> 1 && rest.sketched.set(name, trip)); return rest; },
    withAll: () => BareMap.withAll(entries),
    fromObject: () => BareMap.withAll(Object.entries(object)),
    put: () => { const byId = new BareMap(); for (const trip of trips) byId.put(trip.id, trip); return byId; },
    putAll: () => { const all = new BareMap(); map.forEachKeyValue((name, trip) => all.set(name, trip)); return all; },
    'put+removeKey': () => { for (const word of newWords) edited.put(word, trips[0]); for (const word of newWords) edited.removeKey(word); return edited; },
    updateValue: () => { const counts = new BareMap<string, number>(); for (const word of repeatedWords) counts.updateValue(word, () => 0, (count) => count + 1); return counts; },
    updateValues: () => { edited.forEachKeyValue((name, trip) => edited.sketched.set(name, trips[trip.id])); return edited; },
    getIfAbsentPutBy: () => {
      const groups = new BareMap<string, Trip[]>();
      for (const trip of trips) groups.getIfAbsent(trip.origin, () => { const group: Trip[] = []; groups.set(trip.origin, group); return group; }).push(trip);
      return groups;
    },
  };
}

// prettier-ignore
export function biMapFloors(entries: readonly [string, number][], { newWords }: Data): Floors {
  const build = (): BareBiMap<string, number> => { const all = new BareBiMap<string, number>(); for (const [word, n] of entries) all.put(word, n); return all; };
  const biMap = build();
  return {
    withAll: () => build().forward,
    put: () => build().forward,
    'for…of': () => { let bits = 0; for (const n of biMap.forward) bits ^= n; return bits; },
    'put+removeKey': () => { newWords.forEach((word, i) => biMap.put(word, -1 - i)); for (const word of newWords) biMap.removeKey(word); return biMap.forward; },
  };
}
