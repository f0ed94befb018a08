import { expectTypeOf } from 'expect-type';
import type * as api from '@rich-collections/api';
import {
  BiMaps,
  IntIntMaps,
  IntSets,
  Lists,
  Maps,
  Multimaps,
  Sets,
  SortedBags,
  SortedMaps,
} from '@rich-collections/impl';
import { exactly } from './exactly.js';

const map = Maps.mutable.with('a', 1);
const isPositive = (value: number): boolean => value > 0;
exactly<api.MutableMap<string, number>>()(map.take(1).dropWhile(isPositive).toReversed());
exactly<api.MutableMap<string, number>>()(Maps.fixedSize.with('a', 1).drop(1));
exactly<api.ImmutableMap<string, number>>()(map.toImmutable().takeWhile(isPositive));
exactly<api.MutableSortedMap<string, number>>()(SortedMaps.mutable.with('a', 1).takeWhile(isPositive).toReversed());
exactly<api.ImmutableBiMap<string, number>>()(BiMaps.immutable.with('a', 1).take(1));
exactly<api.MutableIntIntMap>()(IntIntMaps.mutable.with(1, 1).drop(1));
exactly<api.LazyIterable<number>>()(map.asReversed());
exactly<number>()(map.getOrThrow('a'));
exactly<number>()(map.detectIndex(isPositive));
exactly<boolean>()(map.allSatisfyKeyValue((key, value) => key.length === value));
map.updateValues((key, value) => key.length + value);
// @ts-expect-error The values keep their type.
map.updateValues((key) => key);
expectTypeOf<api.ImmutableMap<string, number>>().not.toHaveProperty('updateValues');

exactly<string | undefined>()(Sets.mutable.with('a').get('a'));
exactly<string | undefined>()(map.toImmutable().keySet().get('a'));
exactly<number | undefined>()(IntSets.immutable.with(1).get(1));
// It may be a sorted set, whose `get` takes an index.
expectTypeOf<api.SetIterable<string>>().not.toHaveProperty('get');

const words = Lists.mutable.with('a');
words.swap(0, 0);
expectTypeOf<api.ImmutableList<string>>().not.toHaveProperty('swap');
Multimaps.mutable.bag.with('a', 1).putOccurrences('a', 1, 2);
Multimaps.mutable.sortedBag.with('a', 1).putOccurrences('a', 1, 2);
expectTypeOf<api.MutableListMultimap<string, number>>().not.toHaveProperty('putOccurrences');
exactly<number>()(SortedBags.mutable.with(1).compareTo(SortedBags.immutable.with(2)));

const length = (word: string): number => word.length;
exactly<api.ImmutableBiMap<number, string>>()(words.toImmutableBiMap(length, String));
exactly<api.ImmutableSortedSet<string>>()(words.toImmutableSortedSetBy(length));
exactly<api.ImmutableSortedBag<string>>()(words.toImmutableSortedBagBy(length));
exactly<api.MutableCharList>()(words.flatCollectChar((word) => word));
exactly<api.ImmutableLongList>()(words.toImmutable().flatCollectLong(() => [1n]));
exactly<api.MutableIntSet>()(words.flatCollectInt(() => [1], IntSets.mutable.empty()));
declare const either: api.MutableList<string> | api.ImmutableSet<string>;
exactly<api.MutableIntList | api.ImmutableIntList>()(either.flatCollectInt((word) => [word.length]));
// @ts-expect-error An Int is a number.
words.flatCollectInt((word) => [word]);
