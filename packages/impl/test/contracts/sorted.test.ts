import { BiMaps, Comparators, Multimaps, SortedBags, SortedMaps, SortedSets } from '@rich-collections/impl';
import { suites } from './suites.js';

const words = ['oak', 'ash', 'yew', 'elm', 'fir'];
const numbers = [7, -2, 0, NaN, 1.5];
const oddities = [undefined, null, '__proto__', new Date(0), { plain: true }];
const unordered = [null, undefined, {}];

const natural = Comparators.naturalOrder<unknown>();
const caseBlind = Comparators.reverse(Comparators.byFunction((word: string) => word.toLowerCase()));
const byOddity = (a: unknown, b: unknown) => oddities.indexOf(a as null) - oddities.indexOf(b as null);
const inCaps = (word: string) => word.toUpperCase();

for (const form of ['mutable', 'immutable'] as const) {
  for (const [kind, name, factory] of [
    ['set', 'SortedSets', SortedSets[form]],
    ['bag', 'SortedBags', SortedBags[form]],
  ] as const) {
    const check = suites[kind] as typeof suites.set;
    const withAll = factory.withAll as typeof SortedSets.mutable.withAll;
    check({ name: `${name}.${form}`, form, samples: numbers, order: natural, refused: unordered, create: withAll });
    check({
      name: `${name}.${form} with a comparator`,
      form,
      samples: words,
      order: caseBlind,
      alias: inCaps,
      create: (elements) => withAll(elements, caseBlind),
      quick: true,
    });
    check({
      name: `${name}.${form} of oddities`,
      form,
      samples: oddities,
      order: byOddity,
      create: (elements) => withAll(elements, byOddity),
      quick: true,
    });
  }

  suites.map({
    name: `SortedMaps.${form}`,
    form,
    keys: words,
    values: oddities,
    order: natural,
    refusedKeys: [...unordered, 7],
    create: SortedMaps[form].withAll,
  });
  suites.map({
    name: `SortedMaps.${form} with a comparator`,
    form,
    keys: words,
    values: numbers,
    order: caseBlind,
    alias: inCaps,
    create: (entries) => SortedMaps[form].withAll(entries, caseBlind),
    quick: true,
  });

  const biMap = { form, keys: words, values: oddities, uniqueValues: true };
  suites.map({ ...biMap, name: `BiMaps.${form}`, create: BiMaps[form].withAll });
  suites.map({
    ...biMap,
    name: `The inverse of BiMaps.${form}`,
    create: (entries) =>
      BiMaps[form].withAll([...new Map(entries)].map(([key, value]) => [value, key] as const)).inverse(),
    quick: true,
  });

  for (const [valuesKind, name] of [
    ['set', 'sortedSet'],
    ['bag', 'sortedBag'],
  ] as const) {
    suites.multimap({
      name: `Multimaps.${form}.${name}`,
      form,
      valuesKind,
      keys: numbers,
      values: words,
      order: caseBlind,
      alias: inCaps,
      create: (entries) => Multimaps[form][name].withAll(entries, caseBlind),
    });
  }
}
