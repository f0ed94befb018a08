import { deepStrictEqual } from 'node:assert';
import { isDeepStrictEqual } from 'node:util';
import type { MutableSortedSet } from '@rich-collections/api';
import {
  Bags,
  BiMaps,
  IllegalArgumentError,
  IllegalStateError,
  Interval,
  Multimaps,
  Sets,
  SortedBags,
  SortedMaps,
  SortedSets,
  TreeBag,
  TreeBagMultimap,
  TreeSortedMap,
  TreeSortedSet,
  TreeSortedSetMultimap,
  UnsupportedOperationError,
} from '@rich-collections/impl';
import { upTo } from '../../storage/btree/trees.js';

const descending = (a: number, b: number) => b - a;

function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value)) {
    for (const key of Reflect.ownKeys(Object.freeze(value))) deepFreeze(Reflect.get(value, key));
  }
  return value;
}

describe('making sorted collections', () => {
  it('takes the contents and the comparator in either order in the static methods', () => {
    const entries = [[1, 1] as const, [2, 2] as const];
    const made = [
      TreeSortedSet.newSet([1, 2], descending),
      TreeSortedSet.newSet(descending, [1, 2]),
      TreeSortedSet.newSet(descending).with(1, 2),
      TreeBag.newBag([1, 2], descending),
      TreeBag.newBag(descending).with(1, 2),
      TreeSortedMap.newMap(entries, descending),
      TreeSortedMap.newMap(descending, entries),
      TreeSortedSetMultimap.newMultimap(descending).withKeyMultiValues('key', 1, 2).get('key'),
      TreeBagMultimap.newMultimap(
        [
          ['key', 1],
          ['key', 2],
        ],
        descending,
      ).get('key'),
    ];
    expect(made.map((each) => each.makeString())).toEqual(made.map(() => '2, 1'));
    expect(`${TreeSortedSet.newSetWith(2, 1, 2).toString()} ${TreeBag.newBagWith(2, 1, 2).toString()}`).toBe(
      '[1, 2] [1, 2, 2]',
    );
  });

  it('uses natural order without a comparator, even for input that has one', () => {
    const source = SortedSets.mutable.withAll([1, 2], descending);
    for (const copy of [
      SortedSets.mutable.withAll(source),
      source.toSortedSet(),
      source.toImmutable().toImmutableSortedSet(),
    ]) {
      expect([copy.comparator(), ...copy]).toEqual([undefined, 1, 2]);
    }
    expect([source.min(), source.max(), source.min(descending)]).toEqual([1, 2, 2]);
  });

  it('reads objects, and refuses what is not iterable', () => {
    expect(String(SortedMaps.immutable.fromObject({ b: 1, a: 2 }))).toBe('{a=2, b=1}');
    expect(SortedMaps.mutable.fromObject({ a: 1, b: 2 }, (a, b) => b.localeCompare(a)).firstKey()).toBe('b');
    expect(() => SortedSets.mutable.withAll(undefined as never)).toThrow(IllegalArgumentError);
    expect(() => SortedMaps.mutable.withAll(undefined as never)).toThrow(IllegalArgumentError);
    expect(() => BiMaps.mutable.withAll(undefined as never)).toThrow(IllegalArgumentError);
  });

  it('refuses at once what cannot fit in memory', () => {
    const huge = Interval.oneTo(1e10);
    const attempts = [
      () => huge.toSortedSet(),
      () => huge.toSortedBag(),
      () => huge.toSortedMap(String, String),
      () => huge.toBiMap(String, String),
    ];
    for (const attempt of attempts) expect(attempt).toThrow(/Cannot hold 10000000000 elements/);
  });

  it('keeps the comparator of a multimap in every form', () => {
    for (const name of ['sortedSet', 'sortedBag'] as const) {
      const immutable = Multimaps.immutable[name].empty<string, number>(descending).newWithAll('key', [1, 2]);
      const mutable = immutable.toMutable();
      for (const each of [immutable, immutable.newEmpty(), mutable, mutable.asUnmodifiable(), mutable.get('absent')]) {
        expect(each.comparator()).toBe(descending);
      }
    }
  });
});

describe('a bag with huge counts', () => {
  const hashed = Bags.mutable.empty<string>().withOccurrences('b', 1e12).withOccurrences('a', 3e12);
  const bag = hashed.toSortedBag();

  it('converts run by run', () => {
    expect(bag.toStringOfItemToCount()).toBe('{a=3000000000000, b=1000000000000}');
    expect(hashed.toImmutableSortedBag().equals(hashed)).toBe(true);
    expect(String(hashed.toSortedSet())).toBe('[a, b]');
    expect(String(hashed.toSortedMap(String, String))).toBe('{a=a, b=b}');
    expect(String(hashed.toBiMap(String, String))).toBe('{b=b, a=a}');
  });

  it('works by position run by run', () => {
    expect([bag.indexOf('b'), bag.detectLastIndex((each) => each === 'a'), bag.getLast()]).toEqual([
      3e12,
      3e12 - 1,
      'b',
    ]);
    expect(String(bag.drop(3e12 - 1).take(3))).toBe('[a, b, b]');
    expect(bag.toReversed().indexOf('a')).toBe(1e12);
    expect(bag.groupBy(String).get('a').size()).toBe(3e12);
    expect(bag.flatCollect(() => []).size()).toBe(0);
    expect(() => bag.collect(String)).toThrow(/Cannot hold 3000000000000 elements/);
  });
});

describe('a range view', () => {
  it('ignores the removal of what lies outside it, and names its bounds when it refuses', () => {
    const set = SortedSets.mutable.with(1, 3, 5, 7);
    const view = set.subSet(3, 7);
    expect([view.remove(7), view.removeAll([1, 7]), view.contains(1), set.size()]).toEqual([false, false, false, 4]);
    expect(() => view.addAll([4, 7])).toThrow(
      "Expected a value in the view's range, from 3 up to but not including 7, but got 7",
    );
    expect(() => view.headSet(8)).toThrow(/a bound in the view's range.* but got 8/);
    expect(() => view.tailSet(2)).toThrow(IllegalArgumentError);
    expect(view.headSet(7).toArray()).toEqual([3, 5]);
    expect(set.toArray()).toEqual([1, 3, 5, 7]);
  });

  it('gives copies without bounds, as does an immutable collection', () => {
    const view = SortedSets.mutable.with(1, 3, 5).headSet(4);
    const copies = [
      view.clone().with(9),
      view.union([9]),
      view.toImmutable().newWith(9),
      SortedSets.immutable.with(1, 3, 5).headSet(4).newWith(9),
    ];
    expect(copies.map(String)).toEqual(copies.map(() => '[1, 3, 9]'));
  });

  it('of a key set removes from the map, but does not add', () => {
    const map = SortedMaps.mutable.with(1, 'a', 2, 'b', 3, 'c');
    const keys = map.keySet().tailSet(2);
    expect(() => keys.add(4)).toThrow(UnsupportedOperationError);
    keys.clear();
    expect(String(map)).toBe('{1=a}');
  });

  it('of a draft ends with the draft', () => {
    const original = SortedSets.immutable.with(1, 2, 3);
    const views: MutableSortedSet<number>[] = [];
    const edited = original.withMutations((draft) => views.push(draft, draft.tailSet(2).without(3)));
    for (const view of views) {
      for (const use of [() => view.add(5), () => view.size(), () => view.floor(2), () => view.clone()]) {
        expect(use).toThrow(IllegalStateError);
      }
    }
    expect([original, edited].map(String)).toEqual(['[1, 2, 3]', '[1, 2]']);
    expect(original.withMutations((draft) => draft.headSet(1).clear())).toBe(original);
  });
});

describe('as plain data', () => {
  const elements = upTo(200);

  it('different collections differ', () => {
    const set = SortedSets.mutable.withAll(elements);
    const pairs: [unknown, unknown][] = [
      [set, set.clone().without(150).with(150.5)],
      [set.headSet(5), set.headSet(6)],
      [SortedSets.immutable.with(5), SortedSets.immutable.with(6)],
      [SortedBags.mutable.with(5, 5, 6), SortedBags.mutable.with(5, 6, 6)],
      ...(['mutable', 'immutable'] as const).flatMap((form): [unknown, unknown][] => [
        [SortedMaps[form].with('a', 1), SortedMaps[form].with('b', 1)],
        [BiMaps[form].with('a', 1), BiMaps[form].with('b', 1)],
        [BiMaps[form].with(1, 'a').inverse(), BiMaps[form].with(1, 'b').inverse()],
        [Multimaps[form].sortedSet.with('a', 1), Multimaps[form].sortedSet.with('a', 2)],
      ]),
    ];
    for (const [one, other] of pairs) {
      expect(one).not.toEqual(other);
      expect([one]).not.toEqual([expect.objectContaining(other)]);
      expect(isDeepStrictEqual(one, other)).toBe(false);
    }
  });

  it('equal collections are equal, whatever the shape of their trees', () => {
    const loaded = SortedSets.mutable.withAll(elements);
    const grown = SortedSets.mutable.withAll(upTo(300).reverse());
    grown.tailSet(200).clear();
    expect(grown).toEqual(loaded);
    deepStrictEqual(grown.toImmutable(), loaded.toImmutable());
    expect(Sets.mutable.with<unknown>(loaded.toImmutable()).contains(Sets.immutable.withAll(elements))).toBe(true);
  });

  it('a deep freeze harms neither a snapshot nor what it shares nodes with', () => {
    const source = SortedMaps.mutable.withAll(elements.map((each) => [each, { each }] as const));
    const map = deepFreeze(source.toImmutable());
    expect(Object.isFrozen(map.get(7))).toBe(true);
    source.removeKey(7);
    expect([source.size(), map.newWithoutKey(8).size(), map.drop(2).size(), map.size()]).toEqual([199, 199, 198, 200]);
    expect(map.withMutations((draft) => draft.headMap(100).clear()).firstKey()).toBe(100);

    expect(String(deepFreeze(SortedBags.immutable.with(2, 1)).newWith(1).newWithAll([0]))).toBe('[0, 1, 1, 2]');
    expect(String(deepFreeze(Multimaps.immutable.sortedBag.with('a', 2)).newWith('b', 1).toMutable())).toBe(
      '{a=[2], b=[1]}',
    );
    expect(String(deepFreeze(BiMaps.immutable.with('a', 1)).inverse().newWithKeyValue(2, 'b'))).toBe('{1=a, 2=b}');
  });
});
