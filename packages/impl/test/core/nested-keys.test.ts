// Looking a key up twice at each level would take 2⁴⁰ steps here.
import * as rich from '@rich-collections/impl';

const MOST_CALLS = 2000;
let calls = 0;

class Leaf {
  equals(other) {
    if (++calls > MOST_CALLS) throw new Error('The innermost key is compared again and again');
    return other instanceof Leaf;
  }

  hashCode() {
    return 1;
  }
}

const byDefault = rich.HashingStrategies.defaultStrategy();
const wrappersOf = (form) => ({
  map: (key) => rich.Maps[form].with(key, undefined),
  'map with a value': (key) => rich.Maps[form].with(key, 1, 'other', 2),
  'map with a strategy': (key) => rich.Maps[form].usingStrategy(byDefault).with(key, undefined),
  'sorted map': (key) => rich.SortedMaps[form].withAll([[key, undefined]], () => 0),
  BiMap: (key) => rich.BiMaps[form].with(key, undefined),
  ObjectIntMap: (key) => rich.ObjectIntMaps[form].with(key, 0),
  set: (key) => rich.Sets[form].with(key),
  bag: (key) => rich.Bags[form].with(key, key),
  multimap: (key) => rich.Multimaps[form].set.with(key, undefined),
});
const WRAPPERS = [
  ...['mutable', 'immutable'].flatMap((form) =>
    Object.entries(wrappersOf(form)).map(([name, wrap]) => [`${form} ${name}`, wrap] as const),
  ),
  ['map built by edits', (key) => rich.Maps.immutable.with(0, 0).newWithKeyValue(key, undefined)] as const,
  ['set built by edits', (key) => rich.Sets.immutable.with(0).newWith(key)] as const,
];

it.each(WRAPPERS)('compares the innermost key once, for the %s nested 40 deep in its own keys', (_, wrap) => {
  const nested = () => Array.from({ length: 40 }).reduce((inner) => wrap(inner), new Leaf());
  calls = 0;
  const [one, other] = [nested(), nested()];
  calls = 0;
  expect([one.equals(other), calls]).toEqual([true, 1]);
});
