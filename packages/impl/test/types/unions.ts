// Calls on a union of collections compile, and give the union of what each member gives.
import type * as api from '@rich-collections/api';
import { FastList, UnifiedSet } from '@rich-collections/impl';
import { exactly } from './exactly.js';

declare const sorted: boolean;
declare const numbers: api.ImmutableList<number>;
const either = sorted ? numbers.toSortedList() : numbers;
type List<T> = api.MutableList<T> | api.ImmutableList<T>;
type Bag<T> = api.MutableBag<T> | api.ImmutableBag<T>;
type Map<K, V> = api.MutableMap<K, V> | api.ImmutableMap<K, V>;
type Groups<K, V> = api.MutableListMultimap<K, V> | api.ImmutableListMultimap<K, V>;

exactly<List<number>>()(either.collect((n) => n + 1));
exactly<List<string>>()(either.collect((n) => n + 1).collect(String));
exactly<List<string>>()(either.collectWith((n, unit) => n + unit, 'kg'));
exactly<List<string>>()(either.collectWithIndex((n, index) => `${n + index}`));
exactly<List<string>>()(either.collectIf((n) => n > 1, String));
exactly<List<number>>()(either.flatCollect((n) => [n]));
exactly<List<number>>()(either.select((n) => n > 1));
exactly<List<1>>()(either.select((n) => n === 1));
exactly<List<number>>()(either.rejectWith((n, limit) => n > limit, 1));
exactly<List<Date>>()(either.selectInstancesOf(Date));
exactly<List<number>>()(either.partition((n) => n > 1).rejected);
exactly<List<api.Pair<number, string>>>()(either.zip(['a']));
exactly<List<api.Pair<number, number>>>()(either.zipWithIndex());
exactly<Groups<boolean, number>>()(either.groupBy((n) => n > 1));
exactly<Groups<boolean, string>>()(either.groupByAndCollect((n) => n > 1, String));
exactly<Map<string, number>>()(either.groupByUniqueKey(String));
exactly<Bag<string>>()(either.countBy(String));
exactly<api.MutableIntList | api.ImmutableIntList>()(either.collectInt((n) => n));
exactly<Set<string>>()(either.collect((n) => n.toFixed(), new Set<string>()));

// A method without overloads gives every member's result too, and not only the first member's.
exactly<List<number>>()(either.distinct());
exactly<Map<string, number>>()(either.sumBy(String, (n) => n));
exactly<api.MutableList<api.MutableList<number>> | api.ImmutableList<api.ImmutableList<number>>>()(either.chunk(2));

declare const listOrSet: api.MutableList<number> | api.MutableSet<number>;
declare const eitherKeys: api.MutableMap<string, number> | api.MutableMap<Date, number>;
exactly<api.MutableList<api.MutableList<number>> | api.MutableList<api.MutableSet<number>>>()(listOrSet.chunk(2));
exactly<api.MutableSet<string> | api.MutableSet<Date>>()(eitherKeys.keySet());

declare const bag: Bag<string>;
declare const map: Map<string, number>;
declare const groups: Groups<string, number>;
declare const stack: api.MutableStack<string> | api.ImmutableStack<string>;
exactly<Bag<number>>()(bag.collectWithOccurrences((_, count) => count));
exactly<List<api.Pair<string, number>>>()(bag.topOccurrences(1));
exactly<Map<string, boolean>>()(map.collectValues((_, n) => n > 1));
exactly<api.MutableSet<string> | api.ImmutableSet<string>>()(map.keySet());
exactly<Groups<string, boolean>>()(groups.collectValues((n) => n > 1));
exactly<List<string>>()(stack.peek(2));
exactly<string>()(stack.peek());

// Classes, generic elements, and members whose elements differ.
const built = sorted ? new FastList<number>() : new UnifiedSet<number>();
exactly<api.MutableList<string> | api.MutableSet<string>>()(built.collect(String));

function wrapEach<T>(some: List<T>): List<T[]> {
  return some.select((each) => each !== undefined).collect((each): T[] => [each]);
}

declare const mixed: api.MutableList<string> | api.ImmutableList<number>;
exactly<List<string>>()(mixed.collect((each) => each.toString()));
exactly<List<string>>()(mixed.select((each) => typeof each === 'string'));
exactly<List<string | number>>()(mixed.reject((each) => each.toString() > 'a'));
exactly<List<string | number>>()(mixed.partition((each) => each.toString() > 'a').selected);
exactly<string | number | undefined>()(mixed.detect((each) => each.toString() > 'a'));
exactly<api.MutableMap<string, number>>()(mixed.toMap(String, Number));
// @ts-expect-error An element may be a number.
mixed.collect((each: string) => each.length);
// @ts-expect-error The result may be immutable.
either.collect(String).add('a');

// Every overloaded or generic method, on one union of every form.
declare const ordered:
  | List<number>
  | Bag<number>
  | api.ListIterable<number>
  | api.MutableSet<number>
  | api.ImmutableSet<number>
  | api.MutableStack<number>
  | api.ImmutableStack<number>
  | api.MutableSortedSet<number>
  | api.ImmutableSortedBag<number>
  | api.LazyIterable<number>
  | api.MutableIntList
  | api.ImmutableDoubleSet
  | FastList<number>;
declare const rich:
  | typeof ordered
  | Map<string, number>
  | api.MutableBiMap<string, number>
  | api.MutableSortedMap<string, number>
  | api.ImmutableSortedMap<Date, number>
  | api.MutableIntIntMap
  | api.RichIterable<number>;
declare const isBig: (n: number) => boolean;
declare const exceeds: (n: number, limit: number) => boolean;
declare const repeat: (n: number, times: number) => number[];
declare const add: (a: number, b: number) => number;

/** Each result must itself be usable, so none may be `unknown`. */
const results: { size(): number }[] = [
  rich.select((n) => n > 1),
  rich.select((n) => n === 1),
  rich.select(Boolean),
  rich.selectWith(exceeds, 1),
  rich.reject((n) => n > 1),
  rich.reject((n) => n === 1),
  rich.rejectWith(exceeds, 1),
  rich.selectInstancesOf(Date),
  rich.partition((n) => n > 1).selected,
  rich.partition((n) => n === 1).rejected,
  rich.partitionWith(exceeds, 1).selected,
  rich.collect((n) => n + 1),
  rich.collectWith(add, 1),
  rich.collectIf(isBig, (n) => n + 1),
  rich.flatCollect((n) => [n]),
  rich.flatCollectWith(repeat, 2),
  rich.zip(['a']),
  rich.zipWithIndex(),
  rich.chunk(2),
  rich.groupBy((n) => n % 2),
  rich.groupByEach((n) => [n]),
  rich.groupByAndCollect(isBig, (n) => n + 1),
  rich.groupByUniqueKey((n) => n),
  rich.countBy((n) => n % 2),
  rich.countByWith(exceeds, 1),
  rich.countByEach((n) => [n]),
  rich.aggregateBy(isBig, () => 0, add),
  rich.aggregateInPlaceBy(isBig, (): number[] => [], Array.of),
  rich.reduceBy(isBig, add),
  rich.sumBy(isBig, (n) => n),
  rich.collectBoolean((n) => n > 1),
  rich.collectByte((n) => n),
  rich.collectChar((n) => n.toFixed()),
  rich.collectShort((n) => n),
  rich.collectInt((n) => n),
  rich.collectLong((n) => BigInt(n)),
  rich.collectFloat((n) => n),
  rich.collectDouble((n) => n),
  rich.toMap(isBig, (n) => n),
  rich.toBiMap(isBig, (n) => n),
  rich.toSortedMap(isBig, (n) => n),
  rich.toImmutableMap(isBig, (n) => n),
  rich.select(isBig, new FastList<number>()),
  rich.collect((n) => n + 1, new FastList<number>()),
  rich.into(new FastList<number>()),
  ordered.distinct(),
  ordered.collectWithIndex(add),
  ordered.selectWithIndex(exceeds),
  ordered.rejectWithIndex(exceeds),
];
exactly<number>()(rich.injectInto(0, add));
exactly<number | undefined>()(rich.detect((n) => n > 1));
exactly<number | null>()(rich.detectIfNone(isBig, () => null));
