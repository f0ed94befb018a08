// The other files run whole suites over plain samples, where only callbacks and iterators can fail. Here equals,
// hashCode and comparators fail too, and only the clauses about faults and promises run.
import * as rich from '@rich-collections/impl';
import { faultPoint, FaultProneValue } from '@rich-collections/testutils/contracts';
import { only } from './suites.js';

const { Bags, BiMaps, Lists, Maps, Multimaps, Sets, SortedBags, SortedMaps, SortedSets } = rich;

const suites = only(/a fault|promises/);

const valuesTo = (length: number) => Array.from({ length }, (_, id) => new FaultProneValue(id));
const samples = valuesTo(4);
const numbers = [3, 1, 4, 2];
const words = ['oak', 'ash', 'yew', 'elm'];

// An equal copy, so that no look-up is settled by identity.
const alias = ({ id }: FaultProneValue) => new FaultProneValue(id);
const order = (a: number, b: number) => (faultPoint(), a - b);
const strategy = {
  equals: (a: string, b: string) => (faultPoint(), a.toLowerCase() === b.toLowerCase()),
  hashCode: (word: string) => (faultPoint(), word.toLowerCase() < 'm' ? 0 : 1),
};
const byStrategy = { samples: words, keys: words, alias: (word: string) => word.toUpperCase() };

for (const form of ['mutable', 'immutable', 'fixedSize'] as const) {
  const subject = (name: string, create) => ({
    name: `${name}, ${form}`,
    form,
    create,
    refusesPromises: true,
    samples,
    keys: samples,
    values: numbers,
  });
  suites.list(subject('A list', Lists[form].withAll));
  suites.set({ ...subject('A set', Sets[form].withAll), alias });
  suites.set({ ...subject('A set with a strategy', Sets[form].usingStrategy(strategy).withAll), ...byStrategy });
  suites.map({ ...subject('A map', Maps[form].withAll), alias });
  suites.map({ ...subject('A map with a strategy', Maps[form].usingStrategy(strategy).withAll), ...byStrategy });
  if (form === 'fixedSize') continue;

  suites.bag({ ...subject('A bag', Bags[form].withAll), alias });
  suites.bag({ ...subject('A bag with a strategy', Bags[form].usingStrategy(strategy).withAll), ...byStrategy });
  suites.map({ ...subject('A BiMap', BiMaps[form].withAll), values: valuesTo(4), uniqueValues: true });
  suites.map({ ...subject('An ObjectIntMap', rich.ObjectIntMaps[form].withAll), order: 'unspecified', alias });

  const sorted = (name: string, factory) => ({
    ...subject(name, (items) => factory.withAll(items, order)),
    samples: numbers,
    keys: numbers,
    order,
  });
  suites.set(sorted('A sorted set', SortedSets[form]));
  suites.bag(sorted('A sorted bag', SortedBags[form]));
  suites.map(sorted('A sorted map', SortedMaps[form]));

  const few = valuesTo(3);
  for (const valuesKind of ['list', 'set', 'bag'] as const) {
    const multimap = subject(`A ${valuesKind} multimap`, Multimaps[form][valuesKind].withAll);
    suites.multimap({ ...multimap, valuesKind, keys: few, values: few });
  }
  suites.multimap({ ...sorted('A sorted set multimap', Multimaps[form].sortedSet), valuesKind: 'set', keys: few });
  suites.multimap({ ...sorted('A sorted bag multimap', Multimaps[form].sortedBag), valuesKind: 'bag', keys: few });

  const promises = only(/promises/);
  const primitive = (name: string) => ({ ...subject(name, rich[name][form].withAll), samples: numbers, keys: numbers });
  promises.stack(subject('A stack', rich.Stacks[form].withAll));
  promises.list(primitive('IntLists'));
  promises.stack(primitive('IntStacks'));
  promises.set({ ...primitive('IntSets'), order: 'unspecified' });
  promises.bag({ ...primitive('IntBags'), order: 'unspecified' });
  promises.map({ ...primitive('IntIntMaps'), order: 'unspecified' });
}

only(/promises/).lazy({ name: 'A lazy iterable', samples, create: rich.LazyIterate.adapt, refusesPromises: true });

suites.map({
  name: 'The inverse of a BiMap',
  form: 'mutable',
  keys: samples,
  values: valuesTo(4),
  uniqueValues: true,
  create: (entries) => BiMaps.mutable.withAll(entries.map(([key, value]) => [value, key] as const)).inverse(),
});
