// The exact result types of the core collections: the static side of what the contract suites check at run time.
import { expectTypeOf } from 'expect-type';
import type * as api from '@rich-collections/api';
import { exactly } from './exactly.js';

declare const list: api.MutableList<string>;
declare const frozenList: api.ImmutableList<string>;
declare const anyList: api.ListIterable<string>;
declare const fixedList: api.FixedSizeList<string>;
declare const set: api.MutableSet<string>;
declare const frozenSet: api.ImmutableSet<string>;
declare const bag: api.MutableBag<string>;
declare const frozenBag: api.ImmutableBag<string>;
declare const stack: api.MutableStack<string>;
declare const frozenStack: api.ImmutableStack<string>;
declare const map: api.MutableMap<Date, string>;
declare const frozenMap: api.ImmutableMap<Date, string>;
declare const multimap: api.MutableListMultimap<Date, string>;
declare const frozenMultimap: api.ImmutableSetMultimap<Date, string>;
declare const lazy: api.LazyIterable<string>;
declare const rich: api.RichIterable<string>;

declare const isShort: (word: string) => boolean;
declare const length: (word: string) => number;

// @ts-expect-error A subtype is not the very type.
exactly<api.ListIterable<string>>()(list);
// @ts-expect-error Nor is the same collection of other elements.
exactly<api.MutableList<string | number>>()(list);

// select keeps the kind and the form.
exactly<api.MutableList<string>>()(list.select(isShort));
exactly<api.MutableList<string>>()(fixedList.select(isShort));
exactly<api.ImmutableList<string>>()(frozenList.reject(isShort));
exactly<api.ListIterable<string>>()(anyList.select(isShort));
exactly<api.MutableSet<string>>()(set.select(isShort));
exactly<api.ImmutableSet<string>>()(frozenSet.select(isShort));
exactly<api.MutableBag<string>>()(bag.select(isShort));
exactly<api.ImmutableBag<string>>()(frozenBag.select(isShort));
exactly<api.MutableStack<string>>()(stack.select(isShort));
exactly<api.ImmutableStack<string>>()(frozenStack.select(isShort));
exactly<api.MutableList<string>>()(map.select(isShort));
exactly<api.ImmutableList<string>>()(frozenMap.select(isShort));
exactly<api.LazyIterable<string>>()(lazy.select(isShort));
exactly<api.RichIterable<string>>()(rich.select(isShort));

// So do the transformations.
exactly<api.MutableList<number>>()(list.collect(length));
exactly<api.ImmutableSet<number>>()(frozenSet.collect(length));
exactly<api.MutableBag<number>>()(bag.flatCollect((word) => [word.length]));
exactly<api.ImmutableStack<number>>()(frozenStack.collectIf(isShort, length));
exactly<api.MutableList<boolean>>()(map.collectWith((word, limit) => word.length > limit, 3));
exactly<api.LazyIterable<api.Pair<string, boolean>>>()(lazy.zip([true]));
exactly<api.ImmutableList<api.Pair<string, number>>>()(frozenList.zipWithIndex());
exactly<api.MutableList<api.MutableSet<string>>>()(set.chunk(2));
exactly<api.LazyIterable<api.MutableList<string>>>()(lazy.chunk(2));
exactly<api.MutableList<api.MutableSet<string>>>()(set.windows(2));
exactly<api.LazyIterable<api.MutableList<string>>>()(lazy.windows(2, 2));
exactly<api.ImmutableList<number>>()(set.toImmutable().scan(0, (sum, each) => sum + each.length));
exactly<api.LazyIterable<number>>()(lazy.scan(0, (sum, each) => sum + each.length));
exactly<api.ImmutableList<string>>()(set.toImmutable().topBy(2, (each) => each.length));
exactly<api.MutableList<string>>()(lazy.bottomBy(2, (each) => each.length));
exactly<api.ListIterable<string>>()((set as api.RichIterable<string>).topBy(2, (each) => each.length));
exactly<api.MutableList<string>>()(set.toMap((each) => each.length, String).topBy(2, (each) => each.length));
exactly<api.MutableList<string>>()(lazy.partition(isShort).selected);
exactly<api.ImmutableSet<string>>()(frozenBag.distinct());
exactly<api.LazyIterable<string | number>>()(lazy.concatenate([1]));

// Grouping.
exactly<api.MutableListMultimap<number, string>>()(list.groupBy(length));
exactly<api.ImmutableSetMultimap<number, string>>()(frozenSet.groupBy(length));
exactly<api.MutableBagMultimap<string, string>>()(bag.groupByEach((word) => word));
exactly<api.ImmutableListMultimap<boolean, number>>()(frozenStack.groupByAndCollect(isShort, length));
exactly<api.MutableListMultimap<number, string>>()(lazy.groupBy(length));
exactly<api.ImmutableBag<number>>()(frozenMap.countBy(length));
exactly<api.MutableMap<number, string>>()(set.groupByUniqueKey(length));
exactly<api.ImmutableMap<boolean, number>>()(
  frozenList.aggregateBy(
    isShort,
    () => 0,
    (sum, word) => sum + word.length,
  ),
);

// Conversions are mutable whatever the receiver, unless they say otherwise.
exactly<api.MutableList<string>>()(frozenSet.toSortedList());
exactly<api.MutableMap<number, boolean>>()(frozenList.toMap(length, isShort));
exactly<api.MutableStack<string>>()(frozenList.toStack());
exactly<api.ImmutableBag<string>>()(bag.toImmutable());
exactly<api.ImmutableListMultimap<Date, string>>()(multimap.toImmutable());

// A target comes back with its own type.
exactly<Set<number>>()(list.collect(length, new Set<number>()));
exactly<api.MutableBag<string>>()(frozenList.select(isShort, bag));
exactly<api.MutableListMultimap<Date, string>>()(set.groupBy((word) => new Date(word), multimap));
// The callbacks here have no annotations, so their results are typed after the target has been seen.
declare const numbers: api.MutableList<number>;
declare const sizes: api.MutableSet<'short' | 'long'>;
exactly<api.MutableList<number>>()(list.collect((word) => word.length, numbers));
exactly<api.MutableList<number>>()(list.collectWith((word, extra) => word.length + extra, 1, numbers));
exactly<api.MutableList<number>>()(
  list.collectIf(
    (word) => word > 'a',
    (word) => word.length,
    numbers,
  ),
);
exactly<api.MutableList<number>>()(list.collectWithIndex((_, index) => index, numbers));
exactly<api.MutableList<number>>()(list.flatCollect((word) => [word.length], numbers));
exactly<api.MutableList<number>>()(list.countBy((word) => word.length, numbers));
exactly<api.MutableList<number>>()(bag.collectWithOccurrences((_, count) => count, numbers));
exactly<api.MutableSet<'short' | 'long'>>()(list.collect((word) => (isShort(word) ? 'short' : 'long'), sizes));
exactly<Set<unknown>>()(list.collect((word) => word.length, new Set<unknown>()));
exactly<api.MutableMap<Date, string>>()(
  list.toMap(
    (word) => new Date(word),
    (word) => word,
    map,
  ),
);
exactly<api.MutableMap<Date, string>>()(list.groupByUniqueKey((word) => new Date(word), map));
exactly<api.MutableSet<string>>()(maybeWords.select((word) => word !== undefined, set));
// @ts-expect-error The target holds no undefined.
list.collect((word) => word.at(0), set);
// @ts-expect-error Nor does it here.
maybeWords.select((word) => word !== 'a', set);
// @ts-expect-error The target's keys are Dates.
list.groupBy((word) => word.length, multimap);
// @ts-expect-error The target holds strings.
list.collect(length, set);
// @ts-expect-error An immutable collection is no target.
list.select(isShort, frozenList);

// Each family's own methods.
exactly<api.ImmutableList<string>>()(frozenList.subList(0, 1));
exactly<api.FixedSizeList<string>>()(fixedList.with('a').sortThis());
exactly<api.ImmutableSet<api.ImmutableSet<string>>>()(frozenSet.powerSet());
exactly<api.MutableList<api.Pair<string, number>>>()(bag.topOccurrences(1));
exactly<api.MutableList<string>>()(stack.pop(2));
exactly<api.Pair<string, api.ImmutableStack<string>>>()(frozenStack.peekAndPop());
exactly<api.MutableSet<Date>>()(map.keySet());
exactly<api.ImmutableMap<Date, number>>()(frozenMap.collectValues((_, word) => word.length));
exactly<api.MutableMap<string, Date>>()(map.collectKeysValues((date, word) => [word, date]));
exactly<api.ImmutableSetMultimap<string, Date>>()(frozenMap.flip());
exactly<api.MutableList<string>>()(multimap.get(new Date()));
exactly<api.MutableBagMultimap<string, Date>>()(multimap.flip());
exactly<api.MutableMap<Date, api.MutableSet<string>>>()(frozenMultimap.toMap());
frozenMap.withMutations((draft) => exactly<api.MutableMap<Date, string>>()(draft));

// Absence shows in the type.
expectTypeOf(list.getFirst()).toEqualTypeOf<string | undefined>();
expectTypeOf(list.min()).toEqualTypeOf<string>();
expectTypeOf(list.minOptional()).toEqualTypeOf<string | undefined>();
expectTypeOf(list.detectIfNone(isShort, () => null)).toEqualTypeOf<string | null>();
expectTypeOf(map.get(new Date())).toEqualTypeOf<string | undefined>();
expectTypeOf(map.getOrDefault(new Date(), 'none')).toEqualTypeOf<string>();
expectTypeOf(stack.pop()).toEqualTypeOf<string>();
expectTypeOf(stack.top()).toEqualTypeOf<string | undefined>();

// Mutators are absent from the immutable and read-only types.
expectTypeOf<Extract<keyof api.ImmutableList<string>, 'add' | 'set' | 'clear' | 'with'>>().toBeNever();
expectTypeOf<Extract<keyof api.ImmutableMap<Date, string>, 'put' | 'removeKey' | 'clear'>>().toBeNever();
expectTypeOf<Extract<keyof api.ListIterable<string>, 'add' | 'newWith'>>().toBeNever();

// Type guards narrow.
interface Cat {
  purrs: boolean;
}
interface Dog {
  barks: boolean;
}
declare const isCat: (pet: Cat | Dog) => pet is Cat;
declare const pets: api.ImmutableList<Cat | Dog>;
declare const maybeWords: api.LazyIterable<string | undefined>;

exactly<api.ImmutableList<Cat>>()(pets.select(isCat));
exactly<api.ImmutableList<Dog>>()(pets.reject(isCat));
exactly<api.ImmutableList<Cat>>()(pets.partition(isCat).selected);
exactly<api.ImmutableList<Dog>>()(pets.partition(isCat).getRejected());
exactly<api.ImmutableList<boolean>>()(pets.collectIf(isCat, (cat) => cat.purrs));
exactly<api.ImmutableList<Date>>()(pets.selectInstancesOf(Date));
exactly<Set<Cat>>()(pets.select(isCat, new Set<Cat>()));
exactly<api.LazyIterable<string>>()(maybeWords.select((word) => word !== undefined));
expectTypeOf(pets.detect(isCat)).toEqualTypeOf<Cat | undefined>();

// Callbacks get no more than the documented arguments, and a comparator gives a number.
exactly<api.MutableList<number>>()(list.collect(parseInt));
// @ts-expect-error There is no index.
list.collect((word: string, index: number) => word + index);
// @ts-expect-error A boolean is no comparison.
list.sortThis((a, b) => a > b);
// @ts-expect-error The parameter has the wrong type.
list.selectWith((word, limit: number) => word.length > limit, 'three');
