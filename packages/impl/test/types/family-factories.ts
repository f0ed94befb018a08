import type * as api from '@rich-collections/api';
import {
  Bags,
  CharBags,
  IntLists,
  Lists,
  LongStacks,
  Maps,
  Multimaps,
  Sets,
  SortedBags,
  Stacks,
  Strings,
} from '@rich-collections/impl';
import { exactly } from './exactly.js';

// An adapter can change its native, so that must not be read-only.
exactly<api.MutableList<number>>()(Lists.adapt([1, 2]));
exactly<api.MutableSet<string>>()(Sets.adapt(new Set(['a'])));
exactly<api.MutableMap<string, Date>>()(Maps.adapt(new Map<string, Date>()));
exactly<api.MutableList<number>[]>()([[1], [2]].map(Lists.adapt));
declare const readonlyNumbers: readonly number[];
// @ts-expect-error The array is read-only.
Lists.adapt(readonlyNumbers);
// @ts-expect-error An array is no Set.
Sets.adapt([1]);

exactly<api.MutableList<string[]>>()(Lists.mutable.withNValues(2, () => ['a']));
exactly<api.ImmutableList<number>>()(Lists.immutable.withNValues(2, () => 0));
exactly<api.FixedSizeList<Date>>()(Lists.fixedSize.withNValues(2, () => new Date()));
exactly<api.ImmutableIntList>()(IntLists.immutable.withNValues(2, () => 0));
// @ts-expect-error The function gets no index.
Lists.mutable.withNValues(2, (index: number) => index);

declare const caseBlind: api.HashingStrategy<string>;
declare const counts: api.MutableMap<Date, number>;
exactly<api.MutableBag<string>>()(Bags.mutable.withOccurrences('a', 2, 'b', 1));
exactly<api.MutableBag<number>>()(Bags.mutable.withOccurrences(7, 2));
exactly<api.ImmutableBag<Date>>()(Bags.immutable.withAllOccurrences(counts));
exactly<api.ImmutableBag<string>>()(Bags.immutable.withAllOccurrences([['a', 2]]));
exactly<api.MutableBag<string>>()(Bags.mutable.usingStrategy(caseBlind).withOccurrences('a', 2));
exactly<api.ImmutableSortedBag<string>>()(SortedBags.immutable.withOccurrences('a', 2));
exactly<api.MutableSortedBag<Date>>()(SortedBags.mutable.withAllOccurrences(counts, (a, b) => +a - +b));
exactly<api.MutableCharBag>()(CharBags.mutable.withOccurrences('a', 2));
// @ts-expect-error The last element has no count.
Bags.mutable.withOccurrences('a', 2, 'b');
// @ts-expect-error A count is a number.
Bags.mutable.withOccurrences('a', 'b');

exactly<api.MutableStack<number>>()(Stacks.mutable.withReversed(1, 2));
exactly<api.ImmutableStack<string>>()(Stacks.immutable.withAllReversed(['a']));
exactly<api.ImmutableLongStack>()(LongStacks.immutable.withReversed(1n));

declare const owners: api.MutableSetMultimap<string, Date>;
exactly<api.MutableListMultimap<string, number>>()(Multimaps.mutable.list.withAllGroups([['a', [1, 2]]]));
exactly<api.ImmutableSetMultimap<string, Date>>()(Multimaps.immutable.set.withAllGroups(owners.toJSON()));
exactly<api.MutableBagMultimap<string, Date>>()(Multimaps.mutable.bag.withAllGroups(owners.toMap()));
exactly<api.MutableListMultimap<string, Date>>()(Multimaps.mutable.list.withAllGroups(new Map<string, Set<Date>>()));
exactly<api.MutableSortedSetMultimap<string, number>>()(
  Multimaps.mutable.sortedSet.withAllGroups(new Map<string, number[]>(), (a, b) => b - a),
);
// @ts-expect-error A key's values are an iterable.
Multimaps.mutable.list.withAllGroups([['a', 1]]);

exactly<api.MutableSet<number>>()(Sets.unionAll([1], new Set([2]), Sets.immutable.with(3)));
exactly<api.MutableSet<string>>()(Sets.intersectAll(owners.keySet(), ['a']));
exactly<api.MutableSet<number>>()(Sets.differenceAll(readonlyNumbers, [1]));

exactly<api.ImmutableCharList>()(Strings.asChars('a'));
exactly<api.ImmutableIntList>()(Strings.asCodePoints('a'));
