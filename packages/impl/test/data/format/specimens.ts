// One value of every type in version 1 of the format. The fixture holds what was written for them, so only add here.
import * as rich from '@rich-collections/impl';

const { Comparators, HashingStrategies, Lists, Maps, Multimaps, Sets, Tuples } = rich;

export class Money {
  constructor(readonly cents) {}
}

// It takes any value, because the tests of damaged text feed it null.
const byLength = (a, b) => String(a).length - String(b).length;
export const ignoringCase = HashingStrategies.fromFunction((s) => String(s).toLowerCase());

rich.registerClass('Money', Money, { toData: (money) => money.cents, fromData: (cents) => new Money(cents) });
rich.registerComparator('byLength', byLength);
rich.registerHashingStrategy('ignoringCase', ignoringCase);

const PRIMITIVES = {
  Boolean: [true, false],
  Byte: [-128, 127],
  Char: ['\ud800', 'é'],
  Short: [-32768, 7],
  Int: [2 ** 31 - 1, 0],
  Long: [-(2n ** 63n), 1n],
  Float: [0.1, NaN],
  Double: [-Infinity, 0.1],
  Object: ['one', null],
};

const mutables = {
  list: Lists.mutable.with(2, 1, 2),
  set: Sets.mutable.with(2, 1),
  bag: rich.Bags.mutable.with('b', 'a').withOccurrences('a', 1e12),
  stack: rich.Stacks.mutable.with('bottom', 'top'),
  map: Maps.mutable.with(7, 'number', '7', 'string'),
  biMap: rich.BiMaps.mutable.with('b', 2, 'a', 1),
  sortedSet: rich.SortedSets.mutable.withAll(['ccc', 'a'], byLength),
  sortedBag: rich.SortedBags.mutable.withAll(
    [1, null, 2, 1],
    Comparators.safeNullsLow(Comparators.reverseNaturalOrder()),
  ),
  sortedMap: rich.SortedMaps.mutable.with(2, 'b', 1, 'a'),
  strategySet: Sets.mutable.usingStrategy(ignoringCase).with('Oak'),
  strategyBag: rich.Bags.mutable.usingStrategy(HashingStrategies.identityStrategy()).with('x', 'x'),
  strategyMap: Maps.mutable
    .usingStrategy(HashingStrategies.chain(ignoringCase, HashingStrategies.structural()))
    .with('Oak', 1),
  strategyMultimap: Sets.mutable
    .usingStrategy(ignoringCase)
    .with('Oak')
    .groupBy((s) => s.length),
  comparatorMultimap: rich.SortedSets.mutable.withAll(['ccc', 'a'], Comparators.reverse(byLength)).groupBy(() => 'all'),
};
for (const values of ['list', 'set', 'bag', 'sortedSet', 'sortedBag']) {
  mutables[`${values}Multimap`] = Multimaps.mutable[values].with('k', 2, 'j', 3, 'k', 1, 'k', 2);
}
for (const [type, [a, b]] of Object.entries(PRIMITIVES)) {
  for (const family of type === 'Object' ? [] : ['Lists', 'Sets', 'Bags', 'Stacks']) {
    mutables[type + family] = rich[type + family].mutable.with(a, b, a);
  }
}

export const collections = Object.fromEntries(
  Object.entries(mutables).flatMap(([name, each]) => [
    [name, each],
    [`${name}, immutable`, each.toImmutable()],
    [`${name}, unmodifiable`, each.asUnmodifiable()],
  ]),
);
for (const [keyType, keys] of Object.entries(PRIMITIVES).slice(1)) {
  for (const [valueType, values] of Object.entries(PRIMITIVES)) {
    const name = `${keyType}${valueType}Maps`;
    const form = name.length % 2 === 0 ? 'mutable' : 'immutable';
    if (name !== 'ObjectObjectMaps') collections[name] = rich[name][form].with(keys[0], values[0], keys[1], values[1]);
  }
}
Object.assign(collections, {
  fixedList: Lists.fixedSize.with(1, 2),
  fixedSet: Sets.fixedSize.usingStrategy(ignoringCase).with('Oak'),
  fixedMap: Maps.fixedSize.with('a', 1),
  interval: rich.Interval.fromToBy(1e15, 1, -7),
  nested: Maps.immutable.with(
    Tuples.pair(1, Sets.immutable.with(-0, NaN)),
    Lists.mutable.with(undefined, new Date(5), 1n),
  ),
});

export const values = {
  scalars: [undefined, null, true, 1.5, NaN, Infinity, -Infinity, -0, -(10n ** 30n), '', 'é\u2028\ud800"\r\n'],
  date: new Date(-1e14),
  tuples: [Tuples.pair(1, 'a'), Tuples.triple(1, undefined, 3)],
  record: rich.Records.of({ name: 'Jack', $: 1, address: rich.Records.of({ city: 'Berlin' }) }),
  instance: new Money(250n),
  native: [new Set([1, undefined]), new Map([[[1], { a: 2 }]])],
  bare: Object.assign(Object.create(null), { a: undefined }),
  lookalikes: [{ $: 'undefined' }, { $: 'mutable list', items: [1] }, { format: 'rich-collections', version: 9 }],
  prototypeNames: JSON.parse('{"__proto__": {"polluted": 1}, "constructor": 2, "toJSON": 3}'),
};
