import type { ImmutableList, ListIterable } from '@rich-collections/api';
import { Comparators, Lists } from '@rich-collections/impl';
import * as es from 'es-toolkit';
import * as Im from 'immutable';
import _ from 'lodash';
import { immutableQueries, immutableTransformations } from '../common/immutable-js.js';
import { onOrderedTrips, onTrips } from '../common/vocabulary.js';
import type { Data, Trip } from '../data.js';
import { against, madeAndWeighed, only, SMALL, type Subject, type Table } from '../table.js';

/** `list` holds the trips. */
// prettier-ignore
function readsBesideArray(list: ListIterable<Trip>, data: Data): Table {
  const { size, trips, words, indexes } = data;
  const byOriginThenDelay = Comparators.fromFunctions<Trip>((trip) => trip.origin, (trip) => trip.delay);
  return {
    ...against(onTrips(list, data), {
      'for…of': { Array: () => { let sum = 0; for (const trip of trips) sum += trip.delay; return sum; } },
      spread: { Array: () => [...trips] },
      forEach: { Array: () => { let sum = 0; trips.forEach((trip) => { sum += trip.delay; }); return sum; } },
      count: {
        Array: () => trips.filter((trip) => trip.delay > 0).length,
        lodash: () => _.sumBy(trips, (trip) => (trip.delay > 0 ? 1 : 0)),
      },
      anySatisfy: {
        Array: () => trips.some((trip) => trip.distance < 0),
        lodash: () => _.some(trips, (trip) => trip.distance < 0),
      },
      allSatisfy: {
        Array: () => trips.every((trip) => trip.distance >= 0),
        lodash: () => _.every(trips, (trip) => trip.distance >= 0),
      },
      detect: {
        Array: () => trips.find((trip) => trip.id === size - 1),
        lodash: () => _.find(trips, (trip) => trip.id === size - 1),
      },
      injectInto: {
        Array: () => trips.reduce((sum, trip) => sum + trip.delay, 0),
        lodash: () => _.reduce(trips, (sum, trip) => sum + trip.delay, 0),
      },
      sumOf: {
        lodash: () => _.sumBy(trips, (trip) => trip.distance),
        'es-toolkit': () => es.sumBy(trips, (trip) => trip.distance),
      },
      minBy: {
        lodash: () => _.minBy(trips, (trip) => trip.delay)?.delay,
        'es-toolkit': () => es.minBy(trips, (trip) => trip.delay)?.delay,
      },
      maxBy: {
        lodash: () => _.maxBy(trips, (trip) => trip.distance)?.distance,
        'es-toolkit': () => es.maxBy(trips, (trip) => trip.distance)?.distance,
      },
      select: {
        Array: () => trips.filter((trip) => trip.delay > 0),
        lodash: () => _.filter(trips, (trip) => trip.delay > 0),
      },
      reject: {
        Array: () => trips.filter((trip) => !(trip.delay > 0)),
        lodash: () => _.reject(trips, (trip) => trip.delay > 0),
      },
      partition: {
        lodash: () => _.partition(trips, (trip) => trip.delay > 0),
        'es-toolkit': () => es.partition(trips, (trip) => trip.delay > 0),
      },
      collect: { Array: () => trips.map((trip) => trip.name), lodash: () => _.map(trips, (trip) => trip.name) },
      collectIf: { Array: () => trips.filter((trip) => trip.delay > 0).map((trip) => trip.name) },
      flatCollect: {
        Array: () => trips.flatMap((trip) => [trip.origin, trip.destination]),
        lodash: () => _.flatMap(trips, (trip) => [trip.origin, trip.destination]),
      },
      chunk: { lodash: () => _.chunk(trips, 4), 'es-toolkit': () => es.chunk(trips, 4) },
      topBy: { lodash: () => _.take(_.orderBy(trips, (trip) => trip.distance, 'desc'), 5) },
      groupBy: {
        lodash: () => _.groupBy(trips, (trip) => trip.origin),
        'es-toolkit': () => es.groupBy(trips, (trip) => trip.origin),
      },
      groupByUniqueKey: {
        lodash: () => _.keyBy(trips, (trip) => trip.name),
        'es-toolkit': () => es.keyBy(trips, (trip) => trip.name),
      },
      countBy: {
        lodash: () => _.countBy(trips, (trip) => trip.origin),
        'es-toolkit': () => es.countBy(trips, (trip) => trip.origin),
      },
      sumBy: {
        loop: () => {
          const sums = new Map<string, number>();
          for (const { origin, distance } of trips) sums.set(origin, (sums.get(origin) ?? 0) + distance);
          return sums;
        },
      },
      aggregateBy: {
        loop: () => {
          const most = new Map<string, number>();
          for (const { origin, delay } of trips) most.set(origin, Math.max(most.get(origin) ?? 0, delay));
          return most;
        },
      },
      toArray: { Array: () => trips.slice() },
      toSet: { Set: () => new Set(trips) },
      toMap: { Map: () => new Map(trips.map((trip) => [trip.name, trip.delay])) },
      toSortedList: { Array: () => trips.toSorted((a, b) => a.distance - b.distance) },
      toSortedListBy: {
        Array: () => trips.toSorted((a, b) => a.distance - b.distance),
        lodash: () => _.sortBy(trips, (trip) => trip.distance),
      },
    }),
    ...against(onOrderedTrips(list, data), {
      indexOf: { Array: () => trips.indexOf(trips[size >> 1]) },
      detectIndex: { Array: () => trips.findIndex((trip) => trip.id === size - 1) },
      take: { Array: () => trips.slice(0, size >> 1) },
      drop: { Array: () => trips.slice(size >> 1) },
      takeWhile: {
        lodash: () => _.takeWhile(trips, (trip) => trip.id < size / 2),
        'es-toolkit': () => es.takeWhile(trips, (trip) => trip.id < size / 2),
      },
      dropWhile: {
        lodash: () => _.dropWhile(trips, (trip) => trip.id < size / 2),
        'es-toolkit': () => es.dropWhile(trips, (trip) => trip.id < size / 2),
      },
      collectWithIndex: { Array: () => trips.map((trip, index) => trip.delay + index) },
      selectWithIndex: { Array: () => trips.filter((_trip, index) => index % 2 === 0) },
      forEachWithIndex: { Array: () => { let sum = 0; trips.forEach((trip, i) => { sum += trip.delay ^ i; }); return sum; } },
      zip: { lodash: () => _.zip(trips, words), 'es-toolkit': () => es.zip(trips, words) },
      zipWithIndex: { Array: () => trips.map((trip, index) => [trip, index]) },
      windows: { 'es-toolkit': () => es.windowed(trips, 3) },
      scan: { Array: () => { let sum = 0; return trips.map((trip) => (sum += trip.delay)); } },
    }),
    get: {
      ours: () => { let sum = 0; for (const i of indexes) sum += list.get(i).delay; return sum; },
      Array: () => { let sum = 0; for (const i of indexes) sum += trips[i].delay; return sum; },
    },
    at: {
      ours: () => { let sum = 0; for (const i of indexes) sum += list.at(-1 - i).delay; return sum; },
      Array: () => { let sum = 0; for (const i of indexes) sum += trips.at(-1 - i)!.delay; return sum; },
    },
    'getFirst+getLast': { ours: () => [list.getFirst(), list.getLast()], Array: () => [trips.at(0), trips.at(-1)] },
    lastIndexOf: { ours: () => list.lastIndexOf(trips[size >> 1]), Array: () => trips.lastIndexOf(trips[size >> 1]) },
    detectLastIndex: {
      ours: () => list.detectLastIndex((trip) => trip.id === 0),
      Array: () => trips.findLastIndex((trip) => trip.id === 0),
    },
    toReversed: { ours: () => list.toReversed(), Array: () => trips.toReversed() },
    'select into': { ours: () => list.select((trip) => trip.delay > 0, Lists.mutable.empty()), Array: () => trips.filter((trip) => trip.delay > 0) },
    'toSortedList by two keys': {
      ours: () => list.toSortedList(byOriginThenDelay),
      lodash: () => _.sortBy(trips, [(trip) => trip.origin, (trip) => trip.delay]),
      'es-toolkit': () => es.sortBy(trips, [(trip) => trip.origin, (trip) => trip.delay]),
    },
    distinctBy: {
      ours: () => list.distinctBy((trip) => trip.origin),
      lodash: () => _.uniqBy(trips, (trip) => trip.origin),
      'es-toolkit': () => es.uniqBy(trips, (trip) => trip.origin),
    },
  };
}

// prettier-ignore
function readsOfWords({ size, words, repeatedWords, integers }: Data): Table {
  const [list, twin, repeats] = [words, words, repeatedWords].map((each) => Lists.mutable.withAll(each));
  const [copy, sorted] = [words.slice(), words.toSorted()];
  const [sortedList, numbers] = [Lists.mutable.withAll(sorted), Lists.mutable.withAll(integers)];
  const middle = words[size >> 1];
  const few = [middle, words[size - 1]];
  return {
    contains: { ours: () => list.contains(middle), Array: () => words.includes(middle) },
    containsAll: { ours: () => list.containsAll(few), Array: () => few.every((word) => words.includes(word)) },
    distinct: { ours: () => repeats.distinct(), Set: () => [...new Set(repeatedWords)], lodash: () => _.uniq(repeatedWords) },
    makeString: { ours: () => list.makeString(', '), Array: () => words.join(', ') },
    stringify: { ours: () => JSON.stringify(list), Array: () => JSON.stringify(words) },
    equals: { ours: () => list.equals(twin), lodash: () => _.isEqual(words, copy), 'es-toolkit': () => es.isEqual(words, copy) },
    binarySearch: { ours: () => sortedList.binarySearch(middle), lodash: () => _.sortedIndexOf(sorted, middle) },
    max: { ours: () => numbers.max(), lodash: () => _.max(integers) },
    reduce: { ours: () => numbers.reduce((a, b) => a ^ b), Array: () => integers.reduce((a, b) => a ^ b) },
  };
}

// prettier-ignore
function editsBesideArray({ size, trips, words, otherWords, indexes }: Data): Table {
  const [list, array, wordList] = [Lists.mutable.withAll(trips), trips.slice(), Lists.mutable.withAll(words)];
  const half = size >> 1;
  return {
    withAll: { ours: () => Lists.mutable.withAll(trips), Array: () => trips.slice() },
    withNValues: { ours: () => Lists.mutable.withNValues(trips.length, () => trips[0]), Array: () => Array.from({ length: trips.length }, () => trips[0]) },
    clone: { ours: () => list.clone(), Array: () => array.slice() },
    add: {
      ours: () => { const all = Lists.mutable.empty<Trip>(); for (const trip of trips) all.add(trip); return all; },
      Array: () => { const all = []; for (const trip of trips) all.push(trip); return all; },
    },
    setAtIndex: {
      ours: () => { for (const i of indexes) list.set(i, trips[i]); return list; },
      Array: () => { for (const i of indexes) array[i] = trips[i]; return array; },
    },
    'addAtIndex+removeAtIndex': {
      ours: () => { list.addAtIndex(half, trips[0]); return list.removeAtIndex(half); },
      Array: () => { array.splice(half, 0, trips[0]); return array.splice(half, 1)[0]; },
    },
    addAll: { ours: () => list.clone().withAll(trips), Array: () => array.concat(trips) },
    remove: {
      ours: () => wordList.clone().without(words[half]),
      Array: () => { const copy = words.slice(); copy.splice(copy.indexOf(words[half]), 1); return copy; },
    },
    removeIf: {
      ours: () => { const copy = list.clone(); copy.removeIf((trip) => trip.delay > 0); return copy; },
      'es-toolkit': () => { const copy = array.slice(); es.remove(copy, (trip) => trip.delay > 0); return copy; },
    },
    removeAll: {
      ours: () => wordList.clone().withoutAll(otherWords),
      lodash: () => _.difference(words, otherWords),
      'es-toolkit': () => es.difference(words, otherWords),
    },
    retainAll: {
      ours: () => { const copy = wordList.clone(); copy.retainAll(otherWords); return copy; },
      'es-toolkit': () => es.intersection(words, otherWords),
    },
    sortThis: { ours: () => wordList.clone().sortThis(), Array: () => words.slice().sort() },
    swap: {
      ours: () => { const copy = list.clone(); for (let i = 1; i < array.length; i++) copy.swap(i, i >> 1); return copy; },
      Array: () => { const copy = array.slice(); for (let i = 1; i < array.length; i++) [copy[i], copy[i >> 1]] = [copy[i >> 1], copy[i]]; return copy; },
    },
    reverseThis: { ours: () => list.clone().reverseThis(), Array: () => array.slice().reverse() },
    shuffleThis: {
      ours: () => list.clone().shuffleThis().size(),
      lodash: () => _.shuffle(array).length,
      'es-toolkit': () => es.shuffle(array).length,
    },
  };
}

/** `list` holds the trips. */
// prettier-ignore
function besideImmutableJs(list: ImmutableList<Trip>, data: Data): Table {
  const { size, trips, words, repeatedWords, indexes } = data;
  const [peer, peerTwin, twin] = [Im.List(trips), Im.List(trips), Lists.immutable.withAll(trips)];
  const [peerWords, peerRepeats, repeats] = [Im.List(words), Im.List(repeatedWords), Lists.immutable.withAll(repeatedWords)];
  const half = size >> 1;
  return {
    ...against(onTrips(list, data), {
      ...immutableQueries(peer),
      ...immutableTransformations(peer),
      detect: { Immutable: () => peer.find((trip) => trip.id === size - 1) },
    }),
    ...against(onOrderedTrips(list, data), {
      indexOf: { Immutable: () => peer.indexOf(trips[half]) },
      take: { Immutable: () => peer.take(half) },
      drop: { Immutable: () => peer.skip(half) },
      takeWhile: { Immutable: () => peer.takeWhile((trip) => trip.id < size / 2) },
      zip: { Immutable: () => peer.zip(peerWords) },
    }),
    withAll: { ours: () => Lists.immutable.withAll(trips), Immutable: () => Im.List(trips) },
    get: {
      ours: () => { let sum = 0; for (const i of indexes) sum += list.get(i).delay; return sum; },
      Immutable: () => { let sum = 0; for (const i of indexes) sum += peer.get(i)!.delay; return sum; },
    },
    subList: { ours: () => list.subList(1, half), Immutable: () => peer.slice(1, half) },
    toReversed: { ours: () => list.toReversed(), Immutable: () => peer.reverse() },
    toImmutableSortedListBy: {
      ours: () => list.toImmutableSortedListBy((trip) => trip.distance),
      Immutable: () => peer.sortBy((trip) => trip.distance),
    },
    toImmutableSet: { ours: () => repeats.toImmutableSet(), Immutable: () => peerRepeats.toSet() },
    makeString: { ours: () => repeats.makeString(', '), Immutable: () => peerRepeats.join(', ') },
    equals: { ours: () => list.equals(twin), Immutable: () => peer.equals(peerTwin) },
    newWith: {
      ours: () => { let next = list; for (const i of indexes) next = next.newWith(trips[i]); return next; },
      Immutable: () => { let next = peer; for (const i of indexes) next = next.push(trips[i]); return next; },
    },
    newWithAtIndex: {
      ours: () => { let next = list; for (const i of indexes) next = next.newWithAtIndex(i, trips[0]); return next; },
      Immutable: () => { let next = peer; for (const i of indexes) next = next.set(i, trips[0]); return next; },
    },
    'newWithoutAtIndex last': { ours: () => list.newWithoutAtIndex(size - 1), Immutable: () => peer.pop() },
    'newWithoutAtIndex middle': { ours: () => list.newWithoutAtIndex(half), Immutable: () => peer.delete(half) },
    'newWithInsertedAt first': { ours: () => list.newWithInsertedAt(0, trips[1]), Immutable: () => peer.unshift(trips[1]) },
    'newWithInsertedAt middle': { ours: () => list.newWithInsertedAt(half, trips[1]), Immutable: () => peer.insert(half, trips[1]) },
    newWithAll: { ours: () => list.newWithAll(twin), Immutable: () => peer.concat(peerTwin) },
    withMutations: {
      ours: () => list.withMutations((draft) => { for (const i of indexes) draft.set(i, trips[0]); }),
      Immutable: () => peer.withMutations((draft) => { for (const i of indexes) draft.set(i, trips[0]); }),
    },
  };
}

function viewSubject(name: string, viewOf: (trips: Trip[]) => ListIterable<Trip>): Subject {
  return {
    name,
    table: (data) => only(readsBesideArray(viewOf(data.trips), data), 'for…of', 'get', 'select', 'sumOf'),
  };
}

export const subjects: readonly Subject[] = [
  {
    name: 'mutable list',
    table: (data) => ({
      ...readsBesideArray(Lists.mutable.withAll(data.trips), data),
      ...readsOfWords(data),
      ...editsBesideArray(data),
    }),
  },
  {
    name: 'mutable list',
    sizes: [SMALL],
    table: ({ words: [a, b, c, d, e, f, g, h] }) =>
      madeAndWeighed({
        ours: () => Lists.mutable.with(a, b, c, d, e, f, g, h),
        Array: () => [a, b, c, d, e, f, g, h],
      }),
  },
  {
    name: 'immutable list',
    table: (data) => besideImmutableJs(Lists.immutable.withAll(data.trips), data),
  },
  {
    name: 'immutable list',
    sizes: [SMALL],
    table: ({ words }) =>
      madeAndWeighed({ ours: () => Lists.immutable.with(...words), Immutable: () => Im.List.of(...words) }),
  },
  {
    // An immutable collection may be stored differently once it has been edited.
    name: 'edited list',
    table: (data) => {
      const grown = data.trips.reduce((list, trip) => list.newWith(trip), Lists.immutable.empty<Trip>());
      const table = besideImmutableJs(grown, data);
      return only(table, 'for…of', 'get', 'select', 'collect', 'drop', 'newWithAtIndex');
    },
  },
  viewSubject('unmodifiable list', (trips) => Lists.mutable.withAll(trips).asUnmodifiable()),
  viewSubject('fixedSize list', (trips) => Lists.fixedSize.withAll(trips)),
  viewSubject('adapted list', (trips) => Lists.adapt(trips.slice())),
  viewSubject('subList', (trips) => Lists.mutable.withAll([trips[0], ...trips]).subList(1, trips.length + 1)),
];
