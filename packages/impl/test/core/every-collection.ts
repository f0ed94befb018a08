// Makers of a collection of numbers, for every family, form and view. A map has each number as a key and as its value.
import * as rich from '@rich-collections/impl';

export type Make = (numbers: number[]) => object;

const entriesOf = (numbers: number[]) => numbers.map((n) => [n, n]);
const byText = rich.HashingStrategies.fromFunction(String);
const ascending = (a: number, b: number) => a - b;

const ofElements =
  (factory, ...rest) =>
  (numbers) =>
    factory.withAll(numbers, ...rest);
const ofEntries =
  (factory, ...rest) =>
  (numbers) =>
    factory.withAll(entriesOf(numbers), ...rest);

function familiesIn(form: 'mutable' | 'immutable'): [string, Make][] {
  const plain = ['Lists', 'Sets', 'Bags', 'Stacks', 'SortedSets', 'SortedBags'];
  const primitive = ['DoubleLists', 'DoubleSets', 'DoubleBags', 'DoubleStacks'];
  const keyed = ['Maps', 'SortedMaps', 'BiMaps', 'DoubleDoubleMaps'];
  return Object.entries<Make>({
    ...Object.fromEntries([...plain, ...primitive].map((name) => [name, ofElements(rich[name][form])])),
    ...Object.fromEntries(keyed.map((name) => [name, ofEntries(rich[name][form])])),
    'Sets with a strategy': ofElements(rich.Sets[form].usingStrategy(byText)),
    'Bags with a strategy': ofElements(rich.Bags[form].usingStrategy(byText)),
    'Maps with a strategy': ofEntries(rich.Maps[form].usingStrategy(byText)),
    'SortedSets with a comparator': ofElements(rich.SortedSets[form], ascending),
  }).map(([name, make]) => [`${form} ${name}`, make]);
}

class OwnList extends rich.AbstractListIterable<number> {
  constructor(private readonly numbers: number[]) {
    super();
  }
  size() {
    return this.numbers.length;
  }
  protected elementAt(index: number) {
    return this.numbers[index];
  }
}

export const IMMUTABLE = familiesIn('immutable');

export const MUTABLE: [string, Make][] = [
  ...familiesIn('mutable'),
  ['a deque', ofElements(rich.Deques.mutable)],
  ['a priority queue', ofElements(rich.PriorityQueues.mutable)],
  ['an adapted array', (numbers) => rich.Lists.adapt(numbers)],
];

export const EVERY_ITERABLE: [string, Make][] = [
  ...IMMUTABLE,
  ...MUTABLE,
  ['a fixed-size list', ofElements(rich.Lists.fixedSize)],
  ['an unmodifiable set', (numbers) => rich.Sets.mutable.withAll(numbers).asUnmodifiable()],
  ['a subList', (numbers) => rich.Lists.mutable.withAll(numbers).subList(0, numbers.length)],
  ['a lazy chain', (numbers) => rich.LazyIterate.adapt(numbers).collect(Number)],
  ['a view of keys', (numbers) => rich.Maps.mutable.withAll(entriesOf(numbers)).keysView()],
  [
    "a multimap's values",
    (numbers) =>
      rich.Multimaps.mutable.bag
        .empty()
        .withKeyMultiValues(0, ...numbers)
        .get(0),
  ],
  ["a user's list", (numbers) => new OwnList(numbers)],
];
