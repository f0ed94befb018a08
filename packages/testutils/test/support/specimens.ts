import {
  Bags,
  BiMaps,
  DoubleBags,
  DoubleLists,
  DoubleSets,
  HashingStrategies,
  IntBags,
  IntIntMaps,
  IntLists,
  IntObjectMaps,
  IntSets,
  IntStacks,
  Lists,
  Maps,
  Multimaps,
  ObjectIntMaps,
  Sets,
  SortedBags,
  SortedMaps,
  SortedSets,
  Stacks,
} from '@rich-collections/impl';

type Entry = [number, number];

const byLastDigits = HashingStrategies.fromFunction((n: number) => n % 100_000);

const ofElements: Record<string, (elements: number[]) => Iterable<unknown>> = {};
const ofEntries: Record<string, (entries: Entry[]) => Iterable<unknown>> = {};

const elementFactories = {
  ...{ Lists, Sets, Bags, Stacks, SortedSets, SortedBags },
  ...{ IntLists, IntSets, IntBags, IntStacks, DoubleLists, DoubleSets, DoubleBags },
};

for (const [name, factories] of Object.entries(elementFactories)) {
  for (const [form, factory] of Object.entries(factories))
    ofElements[`${name}.${form}`] = (all) => factory.withAll(all);
  ofElements[`unmodifiable ${name}`] = (all) => factories.mutable.withAll(all).asUnmodifiable();
}

const keyedFactories = {
  ...{ Maps, SortedMaps, BiMaps, IntIntMaps, IntObjectMaps, ObjectIntMaps },
  ...Object.fromEntries(
    Object.keys(Multimaps.mutable).map((values) => [
      `${values} Multimaps`,
      { mutable: Multimaps.mutable[values], immutable: Multimaps.immutable[values] },
    ]),
  ),
};

for (const [name, factories] of Object.entries(keyedFactories)) {
  for (const [form, factory] of Object.entries(factories)) ofEntries[`${name}.${form}`] = (all) => factory.withAll(all);
  ofEntries[`unmodifiable ${name}`] = (all) => factories.mutable.withAll(all).asUnmodifiable();
}

const keyed = (keys: number[]): Entry[] => keys.map((key) => [key, -key]);
const underOneKey = (values: number[]): Entry[] => values.map((value) => [0, value]);

Object.assign(ofElements, {
  'mutable subList': (all) => Lists.mutable.withAll([-1, ...all, -1]).subList(1, all.length + 1),
  'immutable subList': (all) => Lists.immutable.withAll([-1, ...all, -1]).subList(1, all.length + 1),
  'grown immutable list': (all) => all.reduce((list, each) => list.newWith(each), Lists.immutable.empty()),
  'grown immutable set': (all) => all.reduce((set, each) => set.newWith(each), Sets.immutable.empty()),
  'grown immutable bag': (all) => all.reduce((bag, each) => bag.newWith(each), Bags.immutable.empty()),
  'grown immutable stack': (all) => all.reduce((stack, each) => stack.push(each), Stacks.immutable.empty()),
  'set with a strategy': (all) => Sets.mutable.usingStrategy(byLastDigits).withAll(all),
  'mutable keySet': (all) => Maps.mutable.withAll(keyed(all)).keySet(),
  'immutable keySet': (all) => Maps.immutable.withAll(keyed(all)).keySet(),
  'multimap keySet': (all) => Multimaps.mutable.list.withAll(keyed(all)).keySet(),
  'multimap keyBag': (all) => Multimaps.mutable.list.withAll(keyed(all)).keyBag(),
  'values of a list multimap': (all) => Multimaps.mutable.list.withAll(underOneKey(all)).get(0),
  'values of a set multimap': (all) => Multimaps.mutable.set.withAll(underOneKey(all)).get(0),
  'values of a bag multimap': (all) => Multimaps.mutable.bag.withAll(underOneKey(all)).get(0),
  'values of a sorted set multimap': (all) => Multimaps.mutable.sortedSet.withAll(underOneKey(all)).get(0),
  'mutable headSet': (all) => SortedSets.mutable.withAll([...all, 1000]).headSet(1000),
  'immutable tailSet': (all) => SortedSets.immutable.withAll([-1, ...all]).tailSet(0),
  'sorted keySet': (all) => SortedMaps.mutable.withAll(keyed(all)).keySet(),
  'BiMap keySet': (all) => BiMaps.mutable.withAll(keyed(all)).keySet(),
  'primitive keySet': (all) => IntIntMaps.mutable.withAll(keyed(all)).keySet(),
  'primitive subList': (all) => IntLists.mutable.withAll([-1, ...all]).subList(1, all.length + 1),
  'mutable asReadonlySet': (all) => Sets.mutable.withAll(all).asReadonlySet(),
  'immutable asReadonlySet': (all) => Sets.immutable.withAll(all).asReadonlySet(),
});

Object.assign(ofEntries, {
  'grown immutable map': (all) => all.reduce((map, [k, v]) => map.newWithKeyValue(k, v), Maps.immutable.empty()),
  'mutable headMap': (all) => SortedMaps.mutable.withAll([...all, [1000, 0]]).headMap(1000),
  'immutable subMap': (all) => SortedMaps.immutable.withAll([...all, [1000, 0]]).subMap(0, 1000),
  'mutable inverse': (all) => BiMaps.mutable.withAll(all.map(([k, v]): Entry => [v, k])).inverse(),
  'immutable inverse': (all) => BiMaps.immutable.withAll(all.map(([k, v]): Entry => [v, k])).inverse(),
  'mutable asReadonlyMap': (all) => Maps.mutable.withAll(all).asReadonlyMap(),
  'immutable asReadonlyMap': (all) => Maps.immutable.withAll(all).asReadonlyMap(),
});

const upTo = (size: number) => Array.from({ length: size }, (_, i) => i + 1);
const many = upTo(40);
const manyEntries = many.map((n): Entry => [n, n + 100]);

// prettier-ignore
const differingElements: [number[], number[]][] = [
  [[5], [6]],
  [[], [0]],
  [[5], [5, 6]],
  [[1, 2, 3], [1, 2, 4]],
  [many, many.with(0, 99)],
  [many, many.with(39, 99)],
];

// prettier-ignore
const differingEntries: [Entry[], Entry[]][] = [
  [[[1, 5]], [[2, 5]]],
  [[[1, 5]], [[1, 6]]],
  [[], [[0, 0]]],
  [[[1, 5], [2, 6]], [[1, 6], [2, 5]]],
  [[[1, 5], [2, 6]], [[2, 5], [1, 6]]],
  [manyEntries, manyEntries.with(20, [99, 121])],
  [manyEntries, manyEntries.with(20, [21, 99])],
];

export interface Specimen {
  name: string;
  /** Makes a collection of several elements, anew each time. */
  make(): Iterable<unknown>;
  /** Makes pairs of collections that differ, most of them in one place only. */
  differing(): [Iterable<unknown>, Iterable<unknown>][];
}

function specimensOf<T>(
  makers: Record<string, (contents: T[]) => Iterable<unknown>>,
  sample: T[],
  pairs: [T[], T[]][],
): Specimen[] {
  return Object.entries(makers).map(([name, make]) => ({
    name,
    make: () => make(sample),
    differing: () => pairs.map(([one, other]) => [make(one), make(other)]),
  }));
}

/** Every kind, form and view that holds elements. */
export const specimens: Specimen[] = [
  ...specimensOf(ofElements, many, differingElements),
  ...specimensOf(ofEntries, manyEntries, differingEntries),
];
