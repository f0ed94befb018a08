import { expectTypeOf } from 'expect-type';
import type * as api from '@rich-collections/api';
import {
  BooleanLists,
  ByteIntHashMap,
  CharBooleanMaps,
  CharSets,
  DoubleStacks,
  IntArrayList,
  IntArrayStack,
  IntBags,
  IntHashBag,
  IntHashSet,
  IntIntMaps,
  IntLists,
  IntObjectHashMap,
  IntObjectMaps,
  IntSets,
  Lists,
  LongLists,
  LongLongMaps,
  Maps,
  ObjectDoubleHashMap,
  ObjectDoubleMaps,
  Sets,
} from '@rich-collections/impl';

/** Compiles only if a `From` can be assigned to a `To`. */
declare function upcast<From extends To, To>(): [From, To];
/** Compiles only if each of the two types can be assigned to the other, and the value is not `any`. */
declare function is<Expected>(): <Actual extends Expected>(
  value: Actual,
  ...proof: 0 extends 1 & Actual ? [never] : [Expected] extends [Actual] ? [] : [never]
) => void;

upcast<api.MutableIntList, api.MutableList<number>>();
upcast<api.MutableIntList, api.IntList>();
upcast<api.MutableIntList, api.MutableCollection<number>>();
upcast<api.MutableIntList, api.RichIterable<number>>();
upcast<api.MutableIntList, api.PrimitiveList<api.PrimitiveType>>();
upcast<api.ImmutableLongList, api.ImmutableList<bigint>>();
upcast<api.ImmutableLongList, api.LongList>();
upcast<api.CharList, api.ListIterable<string>>();
upcast<api.MutableIntSet, api.MutableSet<number>>();
upcast<api.ImmutableCharSet, api.ImmutableSet<string>>();
upcast<api.ImmutableCharSet, api.CharSet>();
upcast<api.IntSet, api.SetIterable<number>>();
upcast<api.MutableBooleanBag, api.MutableBag<boolean>>();
upcast<api.ImmutableIntBag, api.ImmutableBag<number>>();
upcast<api.MutableIntBag, api.IntBag>();
upcast<api.IntBag, api.Bag<number>>();
upcast<api.MutableFloatStack, api.MutableStack<number>>();
upcast<api.ImmutableFloatStack, api.ImmutableStack<number>>();
upcast<api.ImmutableFloatStack, api.FloatStack>();
upcast<api.IntStack, api.StackIterable<number>>();
upcast<api.MutableIntIntMap, api.MutableMap<number, number>>();
upcast<api.MutableIntIntMap, api.IntIntMap>();
upcast<api.ImmutableCharLongMap, api.ImmutableMap<string, bigint>>();
upcast<api.IntIntMap, api.MapIterable<number, number>>();
upcast<api.MutableIntObjectMap<Date>, api.MutableMap<number, Date>>();
upcast<api.ImmutableIntObjectMap<Date>, api.IntObjectMap<object>>();
upcast<api.MutableObjectDoubleMap<string>, api.MutableMap<string, number>>();
upcast<api.ObjectDoubleMap<string>, api.RichIterable<number>>();

// @ts-expect-error The two hold numbers, but of different types.
upcast<api.MutableIntList, api.MutableDoubleList>();
// @ts-expect-error An ordinary list is not primitive.
upcast<api.MutableList<number>, api.IntList>();
// @ts-expect-error An immutable list has no mutators.
upcast<api.ImmutableIntList, api.MutableList<number>>();
// @ts-expect-error The keys differ.
upcast<api.MutableByteIntMap, api.MutableIntIntMap>();

const ints = IntLists.mutable.with(1, 2, 3);
is<api.MutableIntList>()(ints);
is<api.MutableIntList>()(ints.select((n) => n > 1));
is<api.MutableIntList>()(ints.partition((n) => n > 1).rejected);
is<api.MutableIntList>()(ints.with(4).sortThis().subList(0, 1).distinct().asUnmodifiable());
is<api.MutableList<string>>()(ints.collect(String));
is<api.ImmutableIntList>()(
  ints
    .toImmutable()
    .newWith(4)
    .withMutations((draft) => draft.add(draft.sum())),
);
is<api.MutableIntSet>()(IntBags.mutable.with(1).distinct());
is<api.ImmutableIntSet>()(IntBags.immutable.with(1).selectUnique());
is<api.ImmutableIntSet>()(IntSets.immutable.with(1).union([2]));
is<api.ImmutableDoubleStack>()(DoubleStacks.immutable.empty().push(1).pop());
expectTypeOf(ints.select((n): n is 1 => n === 1).get(0)).toEqualTypeOf<1>();
expectTypeOf(ints.elementType).toEqualTypeOf<'int'>();
expectTypeOf(ints.toTypedArray()).toEqualTypeOf<Int32Array>();
expectTypeOf(ints.sum()).toEqualTypeOf<number>();
expectTypeOf(ints.averageIfEmpty(undefined)).toEqualTypeOf<number | undefined>();
expectTypeOf(LongLists.immutable.empty().sum()).toEqualTypeOf<bigint>();
expectTypeOf(BooleanLists.mutable.empty()).not.toHaveProperty('sum');
expectTypeOf(CharSets.immutable.empty()).not.toHaveProperty('median');
// @ts-expect-error A Long is a bigint.
LongLists.mutable.with(1);

declare function firstOf<T>(list: api.ListIterable<T>): T;
expectTypeOf(firstOf(LongLists.mutable.empty())).toEqualTypeOf<bigint>();

is<api.MutableIntList>()(new IntArrayList([1]));
is<IntArrayList>()(IntArrayList.newListWith(1));
is<api.MutableIntSet>()(IntHashSet.newSetWith(1));
is<api.MutableIntBag>()(IntHashBag.newBag());
is<api.MutableIntStack>()(IntArrayStack.newStackWith(1));
is<api.MutableByteIntMap>()(ByteIntHashMap.newWithKeysValues(1, 2));
is<api.MutableIntObjectMap<string>>()(new IntObjectHashMap<string>());
is<api.MutableObjectDoubleMap<string>>()(ObjectDoubleHashMap.newWithKeysValues('a', 1));
declare const anything: unknown;
if (anything instanceof IntArrayList) is<api.MutableIntList>()(anything);

const counts = IntIntMaps.mutable.with(1, 2);
is<api.MutableIntIntMap>()(counts.selectKeysValues((key) => key > 0));
is<api.ImmutableIntIntMap>()(counts.toImmutable().newWithKeyValue(3, 4));
is<api.ImmutableIntIntMap>()(IntIntMaps.immutable.fromObject({ 1: 2 }));
is<api.MutableIntSet>()(counts.keySet());
is<api.MutableIntList>()(counts.select((value) => value > 0));
is<api.MutableMap<number, string>>()(counts.collectValues((_, value) => String(value)));
is<api.ImmutableIntObjectMap<string>>()(IntObjectMaps.immutable.with(1, 'a'));
is<api.MutableList<Date>>()(IntObjectMaps.mutable.empty<Date>().select(() => true));
is<api.MutableObjectDoubleMap<string>>()(ObjectDoubleMaps.mutable.fromObject({ a: 1 }));
is<api.MutableSet<Date>>()(ObjectDoubleMaps.mutable.empty<Date>().keySet());
expectTypeOf(counts.get(1)).toEqualTypeOf<number | undefined>();
expectTypeOf(LongLongMaps.mutable.empty().addToValue(1n, 1n)).toEqualTypeOf<bigint>();
expectTypeOf(ObjectDoubleMaps.mutable.empty().keyType).toEqualTypeOf<'object'>();
expectTypeOf(counts.toImmutable()).not.toHaveProperty('addToValue');
expectTypeOf(CharBooleanMaps.mutable.empty()).not.toHaveProperty('addToValue');
expectTypeOf(IntObjectMaps.mutable.empty<number>()).not.toHaveProperty('sum');
// @ts-expect-error The last key has no value.
IntIntMaps.mutable.with(1, 2, 3);
// @ts-expect-error The values are numbers.
ObjectDoubleMaps.mutable.fromObject({ a: 'one' });

const words = Lists.mutable.with('a');
declare const rich: api.RichIterable<string>;
is<api.MutableIntList>()(words.collectInt((word) => word.length));
is<api.MutableCharList>()(words.asLazy().collectChar((word) => word[0]));
is<api.ImmutableLongList>()(Sets.immutable.with('1').collectLong(BigInt));
is<api.ImmutableDoubleList>()(Maps.immutable.with('a', 1).collectDouble((n) => n));
is<api.BooleanList>()(rich.collectBoolean((word) => word === ''));
is<api.MutableIntSet>()(words.collectInt((word) => word.length, IntSets.mutable.empty()));
// @ts-expect-error An Int is a number.
words.collectInt((word) => word);
