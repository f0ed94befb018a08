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

upcast<api.MutableList<Cat>, api.ListIterable<Animal>>();
upcast<api.ImmutableList<Cat>, api.ListIterable<Animal>>();
upcast<api.ImmutableList<Cat>, api.ImmutableList<Animal>>();
upcast<api.ListIterable<Cat>, api.OrderedIterable<Animal>>();
upcast<api.MutableList<Cat>, api.RichIterable<Animal>>();
upcast<api.ImmutableList<Cat>, api.RichIterable<Animal>>();
upcast<api.MutableList<Cat>, api.MutableCollection<Animal>>();
upcast<api.ImmutableList<Cat>, api.ImmutableCollection<Animal>>();
upcast<api.FixedSizeList<Cat>, api.MutableList<Animal>>();

upcast<api.MutableSet<Cat>, api.SetIterable<Animal>>();
upcast<api.ImmutableSet<Cat>, api.SetIterable<Animal>>();
upcast<api.ImmutableSet<Cat>, api.ImmutableSet<Animal>>();
upcast<api.SetIterable<Cat>, api.OrderedIterable<Animal>>();
upcast<api.MutableSet<Cat>, api.RichIterable<Animal>>();
upcast<api.ImmutableSet<Cat>, api.RichIterable<Animal>>();
upcast<api.MutableSet<Cat>, api.MutableCollection<Animal>>();
upcast<api.ImmutableSet<Cat>, api.ImmutableCollection<Animal>>();
upcast<api.FixedSizeSet<Cat>, api.MutableSet<Animal>>();

upcast<api.MutableBag<Cat>, api.Bag<Animal>>();
upcast<api.ImmutableBag<Cat>, api.Bag<Animal>>();
upcast<api.ImmutableBag<Cat>, api.ImmutableBag<Animal>>();
upcast<api.Bag<Cat>, api.OrderedIterable<Animal>>();
upcast<api.MutableBag<Cat>, api.RichIterable<Animal>>();
upcast<api.ImmutableBag<Cat>, api.RichIterable<Animal>>();
upcast<api.MutableBag<Cat>, api.MutableCollection<Animal>>();
upcast<api.ImmutableBag<Cat>, api.ImmutableCollection<Animal>>();

upcast<api.MutableStack<Cat>, api.StackIterable<Animal>>();
upcast<api.ImmutableStack<Cat>, api.StackIterable<Animal>>();
upcast<api.ImmutableStack<Cat>, api.ImmutableStack<Animal>>();
upcast<api.StackIterable<Cat>, api.OrderedIterable<Animal>>();
upcast<api.MutableStack<Cat>, api.RichIterable<Animal>>();
upcast<api.ImmutableStack<Cat>, api.RichIterable<Animal>>();

upcast<api.MutableDeque<Cat>, api.MutableDeque<Animal>>();
upcast<api.MutableDeque<Cat>, api.MutableList<Animal>>();
upcast<api.MutableDeque<Cat>, api.RichIterable<Animal>>();
upcast<api.MutablePriorityQueue<Cat>, api.MutablePriorityQueue<Animal>>();
upcast<api.MutablePriorityQueue<Cat>, api.ListIterable<Animal>>();
upcast<api.MutablePriorityQueue<Cat>, api.MutableCollection<Animal>>();
// @ts-expect-error A list has no methods for its front.
upcast<api.MutableList<Cat>, api.MutableDeque<Cat>>();
// @ts-expect-error A priority queue cannot be changed by index.
upcast<api.MutablePriorityQueue<Cat>, api.MutableList<Cat>>();

upcast<api.ListIterable<Cat>, api.ReversibleIterable<Animal>>();
upcast<api.ReversibleIterable<Cat>, api.OrderedIterable<Animal>>();
upcast<api.LazyIterable<Cat>, api.OrderedIterable<Animal>>();
upcast<api.OrderedIterable<Cat>, api.RichIterable<Animal>>();

upcast<api.MutableMap<string, Cat>, api.MapIterable<string, Animal>>();
upcast<api.ImmutableMap<string, Cat>, api.MapIterable<string, Animal>>();
upcast<api.FixedSizeMap<string, Cat>, api.MapIterable<string, Animal>>();
upcast<api.ImmutableMap<string, Cat>, api.ImmutableMap<string, Animal>>();
upcast<api.MapIterable<string, Cat>, api.RichIterable<Animal>>();

upcast<api.MutableListMultimap<string, Cat>, api.ListMultimap<string, Animal>>();
upcast<api.MutableListMultimap<string, Cat>, api.MutableMultimap<string, Animal>>();
upcast<api.ImmutableListMultimap<string, Cat>, api.ListMultimap<string, Animal>>();
upcast<api.ImmutableListMultimap<string, Cat>, api.ImmutableMultimap<string, Animal>>();
upcast<api.ListMultimap<string, Cat>, api.Multimap<string, Animal>>();
upcast<api.MutableSetMultimap<string, Cat>, api.SetMultimap<string, Animal>>();
upcast<api.MutableSetMultimap<string, Cat>, api.MutableMultimap<string, Animal>>();
upcast<api.ImmutableSetMultimap<string, Cat>, api.SetMultimap<string, Animal>>();
upcast<api.ImmutableSetMultimap<string, Cat>, api.ImmutableMultimap<string, Animal>>();
upcast<api.SetMultimap<string, Cat>, api.Multimap<string, Animal>>();
upcast<api.MutableBagMultimap<string, Cat>, api.BagMultimap<string, Animal>>();
upcast<api.MutableBagMultimap<string, Cat>, api.MutableMultimap<string, Animal>>();
upcast<api.ImmutableBagMultimap<string, Cat>, api.BagMultimap<string, Animal>>();
upcast<api.ImmutableBagMultimap<string, Cat>, api.ImmutableMultimap<string, Animal>>();
upcast<api.BagMultimap<string, Cat>, api.Multimap<string, Animal>>();

// @ts-expect-error A list of animals is not a list of cats.
upcast<api.ImmutableList<Animal>, api.ImmutableList<Cat>>();
// @ts-expect-error A mutable list is not immutable.
upcast<api.MutableList<Cat>, api.ImmutableList<Cat>>();
// @ts-expect-error An immutable list has no mutators.
upcast<api.ImmutableList<Cat>, api.MutableList<Cat>>();
// @ts-expect-error A set is not a list.
upcast<api.MutableSet<Cat>, api.ListIterable<Cat>>();

expectTypeOf<api.ImmutableList<Cat>>().not.toHaveProperty('add');
expectTypeOf<api.ImmutableSet<Cat>>().not.toHaveProperty('remove');
expectTypeOf<api.ImmutableBag<Cat>>().not.toHaveProperty('addOccurrences');
expectTypeOf<api.ImmutableStack<Cat>>().not.toHaveProperty('clear');
expectTypeOf<api.ImmutableMap<string, Cat>>().not.toHaveProperty('put');
expectTypeOf<api.ImmutableListMultimap<string, Cat>>().not.toHaveProperty('put');
