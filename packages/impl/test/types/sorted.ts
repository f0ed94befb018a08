import { expectTypeOf } from 'expect-type';
import type * as api from '@rich-collections/api';
import {
  BiMaps,
  Comparators,
  HashBiMap,
  Lists,
  Multimaps,
  SortedBags,
  SortedMaps,
  SortedSets,
  TreeBag,
  TreeSortedMap,
  TreeSortedSet,
} from '@rich-collections/impl';

/** Compiles only if `value` has exactly the type `T`, and is cheaper for the compiler than a structural comparison. */
declare function exactly<T>(): <V extends T>(value: V, ...wider: [T] extends [V] ? [] : ['a narrower type']) => void;

const set = SortedSets.mutable.with<number | string>(1, 2);
exactly<api.MutableSortedSet<number>>()(set.select((each) => typeof each === 'number'));
exactly<api.MutableSortedSet<number | string>>()(set.headSet(2).toReversed());
exactly<api.MutableList<string>>()(set.collect(String));
exactly<api.MutableSortedSetMultimap<string, number | string>>()(set.groupBy(String));
exactly<api.ImmutableList<string>>()(set.toImmutable().collect(String));
exactly<api.ImmutableSortedSet<string>>()(
  SortedSets.immutable.withAll(
    ['a'],
    Comparators.byFunction((word) => word.length),
  ),
);
expectTypeOf(set.floor(1)).toEqualTypeOf<number | string | undefined>();
expectTypeOf(set.comparator()).toExtend<api.Comparator<number | string> | undefined>();

const bag = SortedBags.immutable.withAll([1], (a, b) => b - a);
exactly<api.ImmutableSortedSet<number>>()(bag.selectUnique());
exactly<api.ImmutableSortedSet<number>>()(bag.distinct());
exactly<api.MutableSortedMap<number, number>>()(bag.toMapOfItemToCount());
exactly<api.ImmutableSortedBagMultimap<string, number>>()(bag.groupBy(String));

const map = SortedMaps.mutable.with('a', 1);
exactly<api.MutableSortedSet<string>>()(map.keySet());
exactly<api.MutableSortedMap<string, boolean>>()(map.collectValues((_, value) => value > 0));
exactly<api.MutableSortedSetMultimap<number, string>>()(map.flip());
exactly<api.MutableList<number>>()(map.select((value) => value > 0));
exactly<api.ImmutableSortedMap<string, number>>()(map.toImmutable().tailMap('a'));

exactly<api.MutableBiMap<number, string>>()(BiMaps.mutable.with('a', 1).inverse());
exactly<api.ImmutableMap<string, number>>()(BiMaps.immutable.with('a', 1).collectValues(() => 0));
exactly<api.ImmutableSortedBag<number>>()(Multimaps.immutable.sortedBag.with('a', 1).get('a'));
exactly<api.MutableListMultimap<string, string>>()(Multimaps.mutable.sortedSet.with('a', 1).collectValues(String));

const words = Lists.mutable.with('a');
const length = (word: string): number => word.length;
exactly<api.MutableSortedMap<number, string>>()(words.toSortedMap(length, String));
exactly<api.MutableSortedMap<number, string>>()(words.toSortedMap((a, b) => b - a, length, String));
exactly<api.MutableSortedMap<number, string>>()(words.toSortedMapBy((key) => -key, length, String));

exactly<api.MutableSortedSet<number>>()(TreeSortedSet.newSetWith(1).tailSet(1));
exactly<api.MutableSortedMap<number, number>>()(TreeBag.newBagWith(1).toMapOfItemToCount());
exactly<api.MutableSortedMap<string, number>>()(TreeSortedMap.newMap([['a', 1]]).headMap('b'));
exactly<api.MutableBiMap<number, string>>()(HashBiMap.newMap([['a', 1]]).inverse());

// @ts-expect-error The comparator of a map orders its keys.
SortedMaps.mutable.empty<string, number>((a: number, b: number) => a - b);
// @ts-expect-error The comparator of a multimap orders its values.
Multimaps.mutable.sortedSet.empty<number, string>((a: number, b: number) => a - b);
