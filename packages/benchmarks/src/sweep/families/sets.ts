import type { ImmutableSet, SetIterable } from '@rich-collections/api';
import { Sets } from '@rich-collections/impl';
import * as Im from 'immutable';
import { immutableQueries, immutableTransformations } from '../common/immutable-js.js';
import { nativeLoops } from '../common/native-loops.js';
import { onTrips } from '../common/vocabulary.js';
import type { Data, Trip } from '../data.js';
import { against, madeAndWeighed, only, SMALL, type Subject, type Table } from '../table.js';

// prettier-ignore
function readsBesideSet(setOf: <T>(elements: T[]) => SetIterable<T>, data: Data): Table {
  const { trips, words, otherWords, wordProbes } = data;
  const [tripSet, nativeTrips] = [setOf(trips), new Set(trips)];
  const [set, twin, other] = [words, words, otherWords].map(setOf);
  const [native, nativeTwin, nativeOther] = [words, words, otherWords].map((each) => new Set(each));
  return {
    ...against(onTrips(tripSet, data), {
      ...nativeLoops(nativeTrips, data),
      select: { loop: () => { const late = new Set(); for (const trip of nativeTrips) if (trip.delay > 0) late.add(trip); return late; } },
      collect: { loop: () => { const names = new Set(); for (const trip of nativeTrips) names.add(trip.name); return names; } },
      partition: {
        loop: () => {
          const [late, rest] = [new Set(), new Set()];
          for (const trip of nativeTrips) (trip.delay > 0 ? late : rest).add(trip);
          return [late, rest];
        },
      },
      groupBy: {
        loop: () => {
          const groups = new Map<string, Set<Trip>>();
          for (const trip of nativeTrips) {
            const group = groups.get(trip.origin);
            if (group === undefined) groups.set(trip.origin, new Set<Trip>().add(trip));
            else group.add(trip);
          }
          return groups;
        },
      },
    }),
    contains: {
      ours: () => { let found = 0; for (const word of wordProbes) if (set.contains(word)) found++; return found; },
      Set: () => { let found = 0; for (const word of wordProbes) if (native.has(word)) found++; return found; },
    },
    union: {
      ours: () => set.union(other),
      loop: () => { const all = new Set(native); for (const word of nativeOther) all.add(word); return all; },
    },
    unionAll: { ours: () => Sets.unionAll(words, otherWords, wordProbes), Set: () => new Set(words.concat(otherWords, wordProbes)) },
    intersectAll: {
      ours: () => Sets.intersectAll(set, other, twin),
      loop: () => { const common = new Set(); for (const word of native) if (nativeOther.has(word) && nativeTwin.has(word)) common.add(word); return common; },
    },
    differenceAll: {
      ours: () => Sets.differenceAll(set, other),
      loop: () => { const rest = new Set(native); for (const word of nativeOther) rest.delete(word); return rest; },
    },
    intersect: {
      ours: () => set.intersect(other),
      loop: () => { const both = new Set(); for (const word of native) if (nativeOther.has(word)) both.add(word); return both; },
    },
    difference: {
      ours: () => set.difference(other),
      loop: () => { const rest = new Set(); for (const word of native) if (!nativeOther.has(word)) rest.add(word); return rest; },
    },
    symmetricDifference: {
      ours: () => set.symmetricDifference(other),
      loop: () => { const odd = new Set(native); for (const word of nativeOther) if (!odd.delete(word)) odd.add(word); return odd; },
    },
    isSubsetOf: {
      ours: () => set.isSubsetOf(twin),
      loop: () => { for (const word of native) if (!nativeTwin.has(word)) return false; return true; },
    },
    containsAll: { ours: () => set.containsAll(words), Set: () => words.every((word) => native.has(word)) },
    equals: {
      ours: () => set.equals(twin),
      loop: () => { for (const word of native) if (!nativeTwin.has(word)) return false; return native.size === nativeTwin.size; },
    },
  };
}

// prettier-ignore
function editsBesideSet({ trips, words, otherWords, repeatedWords, newWords }: Data): Table {
  const [set, native] = [Sets.mutable.withAll(words), new Set(words)];
  return {
    withAll: { ours: () => Sets.mutable.withAll(words), Set: () => new Set(words) },
    'withAll objects': { ours: () => Sets.mutable.withAll(trips), Set: () => new Set(trips) },
    clone: { ours: () => set.clone(), Set: () => new Set(native) },
    add: {
      ours: () => { const seen = Sets.mutable.empty<string>(); for (const word of repeatedWords) seen.add(word); return seen; },
      Set: () => { const seen = new Set(); for (const word of repeatedWords) seen.add(word); return seen; },
    },
    'add+remove': {
      ours: () => { for (const word of newWords) set.add(word); for (const word of newWords) set.remove(word); return set; },
      Set: () => { for (const word of newWords) native.add(word); for (const word of newWords) native.delete(word); return native; },
    },
    removeAll: {
      ours: () => set.clone().withoutAll(otherWords),
      loop: () => { const copy = new Set(native); for (const word of otherWords) copy.delete(word); return copy; },
    },
    removeIf: {
      ours: () => { const copy = set.clone(); copy.removeIf((word) => word.length > 8); return copy; },
      loop: () => { const copy = new Set(native); for (const word of copy) if (word.length > 8) copy.delete(word); return copy; },
    },
  };
}

// prettier-ignore
function besideImmutableJs(setOf: <T>(elements: T[]) => ImmutableSet<T>, data: Data): Table {
  const { trips, words, otherWords, wordProbes, newWords } = data;
  const [tripSet, peerTrips] = [setOf(trips), Im.Set(trips)];
  const [set, twin, other] = [setOf(words), Sets.immutable.withAll(words), Sets.immutable.withAll(otherWords)];
  const [peer, peerTwin, peerOther] = [words, words, otherWords].map((each) => Im.Set(each));
  return {
    ...against(onTrips(tripSet, data), { ...immutableQueries(peerTrips), ...immutableTransformations(peerTrips) }),
    withAll: { ours: () => Sets.immutable.withAll(words), Immutable: () => Im.Set(words) },
    contains: {
      ours: () => { let found = 0; for (const word of wordProbes) if (set.contains(word)) found++; return found; },
      Immutable: () => { let found = 0; for (const word of wordProbes) if (peer.has(word)) found++; return found; },
    },
    union: { ours: () => set.union(other), Immutable: () => peer.union(peerOther) },
    intersect: { ours: () => set.intersect(other), Immutable: () => peer.intersect(peerOther) },
    difference: { ours: () => set.difference(other), Immutable: () => peer.subtract(peerOther) },
    isSubsetOf: { ours: () => set.isSubsetOf(twin), Immutable: () => peer.isSubset(peerTwin) },
    equals: { ours: () => set.equals(twin), Immutable: () => peer.equals(peerTwin) },
    newWith: {
      ours: () => { let next = set; for (const word of newWords) next = next.newWith(word); return next; },
      Immutable: () => { let next = peer; for (const word of newWords) next = next.add(word); return next; },
    },
    newWithout: {
      ours: () => { let next = set; for (const word of wordProbes) next = next.newWithout(word); return next; },
      Immutable: () => { let next = peer; for (const word of wordProbes) next = next.delete(word); return next; },
    },
    newWithAll: { ours: () => set.newWithAll(newWords), Immutable: () => peer.union(newWords) },
    withMutations: {
      ours: () => set.withMutations((draft) => { for (const word of newWords) draft.add(word); }),
      Immutable: () => peer.withMutations((draft) => { for (const word of newWords) draft.add(word); }),
    },
  };
}

function grown<T>(elements: T[]): ImmutableSet<T> {
  return elements.reduce((set, each) => set.newWith(each), Sets.immutable.empty<T>());
}

function viewSubject(name: string, viewOf: <T>(elements: T[]) => SetIterable<T>): Subject {
  return {
    name,
    table: (data) => only(readsBesideSet(viewOf, data), 'for…of', 'contains', 'count'),
  };
}

export const subjects: readonly Subject[] = [
  {
    name: 'mutable set',
    table: (data) => ({ ...readsBesideSet((each) => Sets.mutable.withAll(each), data), ...editsBesideSet(data) }),
  },
  {
    name: 'mutable set',
    sizes: [SMALL],
    table: ({ words }) => madeAndWeighed({ ours: () => Sets.mutable.with(...words), Set: () => new Set(words) }),
  },
  {
    name: 'immutable set',
    unordered: true,
    table: (data) => besideImmutableJs((each) => Sets.immutable.withAll(each), data),
  },
  {
    name: 'immutable set',
    sizes: [SMALL],
    table: ({ words }) =>
      madeAndWeighed({ ours: () => Sets.immutable.with(...words), Immutable: () => Im.Set.of(...words) }),
  },
  {
    name: 'edited set',
    unordered: true,
    table: (data) => only(besideImmutableJs(grown, data), 'for…of', 'contains', 'select', 'newWith'),
  },
  viewSubject('unmodifiable set', (elements) => Sets.mutable.withAll(elements).asUnmodifiable()),
  viewSubject('fixedSize set', (elements) => Sets.fixedSize.withAll(elements)),
  viewSubject('adapted set', (elements) => Sets.adapt(new Set(elements))),
];
