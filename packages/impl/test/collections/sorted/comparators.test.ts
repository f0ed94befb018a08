import type { ImmutableCollection, MutableCollection } from '@rich-collections/api';
import {
  Comparators,
  ConcurrentModificationError,
  IllegalArgumentError,
  Lists,
  Multimaps,
  SortedBags,
  SortedMaps,
  SortedSets,
  Tuples,
} from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { checkTree, tinyBag, tinyMap, tinySet, upTo } from '../../storage/btree/trees.js';

const FAILURE = new Error('The comparator failed');
const makers = [
  ['set', tinySet],
  ['bag', tinyBag],
] as const;

describe('natural order', () => {
  it.each([null, undefined, {}, [null], Symbol('s')])('refuses %p even as the first element', (bad) => {
    const [set, bag, map] = [SortedSets.mutable.empty(), SortedBags.mutable.empty(), SortedMaps.mutable.empty()];
    const multimap = Multimaps.mutable.sortedSet.empty();
    const attempts = [
      () => set.add(bad),
      () => set.addAll([bad]),
      () => set.headSet(bad),
      () => set.toImmutable().newWith(bad),
      () => bag.addOccurrences(bad, 2),
      () => bag.toImmutable().newWith(bad),
      () => map.put(bad, 1),
      () => multimap.put('key', bad),
      () => Lists.mutable.with(bad).toSortedBag(),
    ];
    for (const attempt of attempts) expect(attempt).toThrow(/Cannot compare .* Comparators\.safeNullsLow/);
    expect([set.size(), bag.size(), map.size(), multimap.sizeDistinct()]).toEqual([0, 0, 0, 0]);
  });

  it('refuses mixed types, whichever came first', () => {
    expect(() => SortedSets.mutable.with<unknown>(1, 2).add('1')).toThrow(/with '1'/);
    expect(() => SortedSets.mutable.with<unknown>('1', '2').contains(1)).toThrow(IllegalArgumentError);
  });

  it('puts NaN last, and ties 0 with -0 and numbers with bigints', () => {
    const set = SortedSets.mutable.with<number | bigint>(NaN, 3, 0, Infinity - Infinity, -0, 2n, 3n, Infinity, 2);
    expect(set.toArray()).toEqual([0, 2n, 3, Infinity, NaN]);
    expect([NaN, -0, 2, 3n, 4].map((each) => set.indexOf(each))).toEqual([4, 0, 1, 2, -1]);
    expect(SortedSets.mutable.with(NaN).with(1).toArray()).toEqual([1, NaN]);
    expect(SortedSets.mutable.with(1, NaN).contains(5)).toBe(false);
  });

  it('orders Dates and pairs', () => {
    expect(SortedSets.mutable.with(new Date(5), new Date(1), new Date(5)).collect(Number).toArray()).toEqual([1, 5]);
    expect(String(SortedSets.mutable.with(Tuples.pair(1, 20), Tuples.pair(1, 3)).getFirst()?.[1])).toBe('3');
  });
});

describe('a comparator', () => {
  it('can admit null and undefined', () => {
    const map = SortedMaps.mutable.empty<number | null | undefined, string>(Comparators.safeNullsLow());
    map.withKeyValue(1, 'one').withKeyValue(null, 'null').put(undefined, 'undefined');
    expect([...map.keys()]).toEqual([undefined, null, 1]);
    expect([map.firstKey(), map.get(undefined), map.tailMap(null).size(), map.headMap(undefined).size()]).toEqual([
      undefined,
      'undefined',
      2,
      0,
    ]);
  });

  it('must be a function that gives numbers, where NaN is a tie', () => {
    expect(() => SortedSets.mutable.empty('reverse' as never)).toThrow("Expected a function, but got 'reverse'");
    expect(() => SortedSets.mutable.withAll([1, 2], ((a: number, b: number) => a > b) as never)).toThrow(/got false/);
    expect(SortedBags.mutable.withAll([1, 2], () => NaN).toArray()).toEqual([1, 1]);
  });

  it('comes back from a second reversal', () => {
    const byLength = (a: string, b: string) => a.length - b.length;
    expect(SortedSets.mutable.with(1).toReversed().comparator()).toBe(Comparators.reverseNaturalOrder());
    expect(SortedSets.mutable.with(1).toReversed().toReversed().comparator()).toBeUndefined();
    expect(SortedMaps.immutable.empty(byLength).toReversed().toReversed().comparator()).toBe(byLength);
  });
});

describe.each(makers)('a sorted %s', (_, make) => {
  const batch = [7, 41, 20.5, 3, 7, -1];

  it('is as it was, whichever comparison throws', () => {
    let fuse = Infinity;
    const original = make((a, b) => {
      if (fuse-- === 0) throw FAILURE;
      return a - b;
    }).withAll(upTo(40));
    const edits: ((collection: MutableCollection<number>) => unknown)[] = [
      (collection) => collection.add(20.5),
      (collection) => collection.remove(20),
      (collection) => collection.addAll(batch),
      (collection) => collection.removeAll(batch),
      (collection) => collection.retainAll([3, 7]),
    ];
    for (const edit of edits) {
      let failures = 0;
      for (; ; failures++) {
        const collection = original.clone();
        fuse = failures;
        try {
          edit(collection);
          break;
        } catch (error) {
          if (error !== FAILURE) throw error;
        }
        checkTree(collection);
        expect(`${collection.size()} ${collection.makeString()}`).toBe(`40 ${upTo(40).join(', ')}`);
      }
      expect(failures).toBeGreaterThan(0);
    }
  });

  it('refuses a change from within its comparator', () => {
    let meddle = () => {};
    const collection = make((a, b) => (meddle(), a - b)).withAll(upTo(40));
    for (const change of [() => collection.clear(), () => collection.removeIf((each) => each > 5)]) {
      meddle = change;
      expect(() => collection.add(99)).toThrow(ConcurrentModificationError);
      expect(() => collection.contains(9)).toThrow(ConcurrentModificationError);
      expect(() => collection.addAll(batch)).toThrow(ConcurrentModificationError);
      expect([collection.size(), ...collection]).toEqual([40, ...upTo(40)]);
    }
    const snapshots: ImmutableCollection<number>[] = [];
    meddle = () => snapshots.push(collection.toImmutable());
    collection.add(99);
    expect(collection.size()).toBe(41);
    expect(snapshots.at(-1)?.toArray()).toEqual(upTo(40));
  });

  const random = randomSource(7);
  it.each<[string, (a: number, b: number) => number]>([
    ['always says less', () => -1],
    ['always says greater', () => 1],
    ['runs in a circle', (a, b) => ((a - b + 300) % 3) - 1 || 1],
    ['answers at random', () => random(9) - 4],
  ])('loses nothing to a comparator that %s', (_, comparator) => {
    const collection = make(comparator);
    let snapshot: ImmutableCollection<number> = collection.toImmutable();
    const added = upTo(200).filter((each) => collection.add(each));
    checkTree(collection);
    expect(collection.toArray()).toHaveLength(added.length);
    expect(collection.size()).toBe(added.length);
    if (collection.kind === 'set') expect(collection.toSortedList().toArray()).toEqual(added);

    const elements = collection.toArray();
    const isOdd = (each: number) => each % 2 === 1;
    expect(collection.select(isOdd).toArray()).toEqual(elements.filter(isOdd));
    expect(collection.toReversed().toArray()).toEqual(elements.toReversed());
    collection.removeIf(isOdd);
    expect(collection.toArray()).toEqual(elements.filter((each) => !isOdd(each)));

    const { length } = collection.toArray();
    const removed = upTo(200).filter((each) => collection.remove(each));
    expect([collection.size(), collection.toArray().length]).toEqual([
      length - removed.length,
      length - removed.length,
    ]);
    for (const each of upTo(50)) snapshot = snapshot.newWith(each).newWithAll([each, 0]).newWithout(-each);
    expect(snapshot.toArray()).toHaveLength(snapshot.size());
  });
});

it('keeps a range view within its map under a comparator that answers at random', () => {
  const random = randomSource(3);
  let isSane = true;
  const map = tinyMap((a, b) => (isSane ? a - b : random(3) - 1)).withAllKeyValues(upTo(50).entries());
  const view = map.subMap(10, 40);
  isSane = false;
  const sizes = upTo(100).flatMap(() => [view.size(), view.toArray().length, view.clone().size()]);
  expect(sizes.filter((size) => size < 0 || size > 50)).toEqual([]);
  expect(map.toArray()).toEqual(upTo(50));
});
