import { expectTypeOf } from 'expect-type';
import type * as api from '@rich-collections/api';

interface Animal {
  name: string;
}
interface Cat extends Animal {
  purrs: boolean;
}

/** Compiles only if a `From` can be assigned to a `To`. */
declare function upcast<From extends To, To>(): [From, To];

upcast<api.MutableSortedSet<Cat>, api.SortedSetIterable<Animal>>();
upcast<api.ImmutableSortedSet<Cat>, api.SortedSetIterable<Animal>>();
upcast<api.ImmutableSortedSet<Cat>, api.ImmutableSortedSet<Animal>>();
upcast<api.SortedSetIterable<Cat>, api.SortedIterable<Animal>>();
upcast<api.MutableSortedSet<Cat>, api.SetIterable<Animal>>();
upcast<api.ImmutableSortedSet<Cat>, api.ImmutableSetIterable<Animal>>();
upcast<api.ImmutableSet<Cat>, api.ImmutableSetIterable<Animal>>();
upcast<api.MutableSortedSet<Cat>, api.MutableCollection<Animal>>();
upcast<api.ImmutableSortedSet<Cat>, api.ImmutableCollection<Animal>>();
upcast<api.MutableSortedSet<Cat>, api.RichIterable<Animal>>();

upcast<api.MutableSortedBag<Cat>, api.SortedBag<Animal>>();
upcast<api.ImmutableSortedBag<Cat>, api.SortedBag<Animal>>();
upcast<api.SortedBag<Cat>, api.SortedIterable<Animal>>();
upcast<api.MutableSortedBag<Cat>, api.Bag<Animal>>();
upcast<api.ImmutableSortedBag<Cat>, api.ImmutableBagIterable<Animal>>();
upcast<api.ImmutableBag<Cat>, api.ImmutableBagIterable<Animal>>();
upcast<api.MutableSortedBag<Cat>, api.MutableCollection<Animal>>();
upcast<api.ImmutableSortedBag<Cat>, api.ImmutableCollection<Animal>>();
upcast<api.SortedIterable<Cat>, api.ReversibleIterable<Animal>>();

upcast<api.MutableSortedMap<string, Cat>, api.SortedMapIterable<string, Animal>>();
upcast<api.ImmutableSortedMap<string, Cat>, api.SortedMapIterable<string, Animal>>();
upcast<api.MutableSortedMap<string, Cat>, api.MutableMap<string, Animal>>();
upcast<api.ImmutableSortedMap<string, Cat>, api.ImmutableMap<string, Animal>>();
upcast<api.SortedMapIterable<string, Cat>, api.MapIterable<string, Animal>>();
upcast<api.MutableSortedMap<string, Cat>, api.RichIterable<Animal>>();

upcast<api.MutableBiMap<string, Cat>, api.BiMap<string, Animal>>();
upcast<api.ImmutableBiMap<string, Cat>, api.BiMap<string, Animal>>();
upcast<api.MutableBiMap<string, Cat>, api.MutableMap<string, Animal>>();
upcast<api.ImmutableBiMap<string, Cat>, api.ImmutableMap<string, Animal>>();
upcast<api.BiMap<string, Cat>, api.MapIterable<string, Animal>>();

upcast<api.MutableSortedSetMultimap<string, Cat>, api.SortedSetMultimap<string, Animal>>();
upcast<api.MutableSortedSetMultimap<string, Cat>, api.MutableMultimap<string, Animal>>();
upcast<api.ImmutableSortedSetMultimap<string, Cat>, api.SortedSetMultimap<string, Animal>>();
upcast<api.ImmutableSortedSetMultimap<string, Cat>, api.ImmutableMultimap<string, Animal>>();
upcast<api.SortedSetMultimap<string, Cat>, api.SetMultimap<string, Animal>>();
upcast<api.MutableSortedBagMultimap<string, Cat>, api.SortedBagMultimap<string, Animal>>();
upcast<api.MutableSortedBagMultimap<string, Cat>, api.MutableMultimap<string, Animal>>();
upcast<api.ImmutableSortedBagMultimap<string, Cat>, api.SortedBagMultimap<string, Animal>>();
upcast<api.ImmutableSortedBagMultimap<string, Cat>, api.ImmutableMultimap<string, Animal>>();
upcast<api.SortedBagMultimap<string, Cat>, api.BagMultimap<string, Animal>>();

// @ts-expect-error Its collect gives a list, where that of a MutableSet gives a set.
upcast<api.MutableSortedSet<Cat>, api.MutableSet<Cat>>();
// @ts-expect-error A hash set is not sorted.
upcast<api.MutableSet<Cat>, api.SortedSetIterable<Cat>>();
// @ts-expect-error An ordinary map has no inverse.
upcast<api.MutableMap<string, Cat>, api.BiMap<string, Cat>>();

expectTypeOf<api.ImmutableSortedSet<Cat>>().not.toHaveProperty('add');
expectTypeOf<api.ImmutableSortedBag<Cat>>().not.toHaveProperty('addOccurrences');
expectTypeOf<api.ImmutableSortedMap<string, Cat>>().not.toHaveProperty('put');
expectTypeOf<api.ImmutableBiMap<string, Cat>>().not.toHaveProperty('forcePut');
