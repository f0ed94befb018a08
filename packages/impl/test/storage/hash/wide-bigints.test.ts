// V8 hashes only the low 64 bits of a bigint, so in a native table all multiples of 2⁶⁴ collide.
import * as rich from '@rich-collections/impl';

const wide = (length: number) => Array.from({ length }, (_, i) => BigInt(i + 1) << 64n);
const entriesOf = (keys: bigint[]) => keys.map((key) => [key, key] as const);

/** The most bigints that `action` gives to any one native Map or Set. Each look-up there would walk them all. */
function longestNativeWalk(action: () => void): number {
  const [{ set }, { add }] = [Map.prototype, Set.prototype];
  const counts = new WeakMap<object, number>();
  let longest = 0;
  const counting = (real) =>
    function (key, value) {
      if (typeof key === 'bigint') longest = Math.max(longest, counts.set(this, (counts.get(this) ?? 0) + 1).get(this));
      return real.call(this, key, value);
    };
  [Map.prototype.set, Set.prototype.add] = [counting(set), counting(add)];
  try {
    action();
  } finally {
    [Map.prototype.set, Set.prototype.add] = [set, add];
  }
  return longest;
}

const identity = rich.HashingStrategies.identityStrategy();
const makersOf = (form) => ({
  set: rich.Sets[form].withAll,
  'identity set': rich.Sets[form].usingStrategy(identity).withAll,
  bag: rich.Bags[form].withAll,
  map: (keys) => rich.Maps[form].withAll(entriesOf(keys)),
  BiMap: (keys) => rich.BiMaps[form].withAll(entriesOf(keys)),
  'inverse of a BiMap': (keys) => rich.BiMaps[form].withAll(entriesOf(keys)).inverse(),
  multimap: (keys) => rich.Multimaps[form].set.withAll(entriesOf(keys)),
});
const CASES = ['mutable', 'immutable'].flatMap((form) =>
  Object.entries(makersOf(form)).map(([name, make]) => [`${form} ${name}`, make] as const),
);
const keysOf = (collection) => ('keySet' in collection ? collection.keySet() : collection);

describe('multiples of 2⁶⁴ stay out of native tables', () => {
  const keys = wide(300);

  it.each(CASES)('in the %s', (_, make) => {
    const use = () => expect(keysOf(make(keys)).toImmutable().newWith(1n).containsAll(keys)).toBe(true);
    expect(longestNativeWalk(use)).toBeLessThan(20);
  });

  it.each(['toSet', 'toBag', 'distinct', 'distinctBy', 'groupBy', 'countBy', 'groupByUniqueKey'])('in %s', (method) => {
    const args = method.includes('By') ? [(each) => each] : [];
    const use = () =>
      expect(
        rich.Lists.mutable
          .withAll(keys)
          [method](...args)
          .size(),
      ).toBe(300);
    expect(longestNativeWalk(use)).toBeLessThan(20);
  });

  it.each(['containsAll', 'removeAll', 'retainAll'])("in a list's %s", (method) => {
    expect(longestNativeWalk(() => rich.Lists.mutable.withAll(keys)[method](keys))).toBeLessThan(20);
  });

  it('in the equals of sorted sets', () => {
    const order = rich.Comparators.reverseNaturalOrder();
    const [one, other] = [keys.slice(1), keys.slice(0, -1)].map((some) => rich.SortedSets.mutable.withAll(some, order));
    expect(longestNativeWalk(() => expect(one.equals(other)).toBe(false))).toBeLessThan(20);
  });

  it('unlike in a native Set', () => expect(longestNativeWalk(() => new Set(keys))).toBe(300));

  it('and get different hash codes', () => expect(new Set(keys.map(rich.hash)).size).toBeGreaterThan(290));
});

describe.each([3, 40])('%p such keys come back as bigints', (size) => {
  const keys = wide(size);
  const gathered = (each) => {
    const seen = [];
    each((first) => void seen.push(first));
    return seen;
  };

  it.each(CASES)('from the %s', (_, make) => {
    const collection = make(keys);
    const own = keysOf(collection);
    const ways = [
      own,
      own.toArray(),
      own.toList(),
      own.toSet(),
      own.toBag(),
      own.asLazy(),
      own.toImmutable(),
      own.toImmutable().newWith(1n).newWithout(1n),
      own.select(() => true),
      own.collect((each) => each),
      own.take(size),
      own.toJSON(),
      [own.getFirst(), ...keys.slice(1, -1), own.getLast()],
      keysOf(rich.deserialize(rich.serialize(collection))),
      ...['each', 'forEachWithIndex', 'anySatisfy', 'groupBy'].map((method) => gathered((fn) => own[method](fn))),
    ];
    for (const method of ['forEachKey', 'forEachKeyValue', 'forEachWithOccurrences', 'selectKeysValues', 'removeIf'])
      if (method in collection) ways.push(gathered((fn) => collection[method](fn)));
    if ('clone' in collection) ways.push(keysOf(collection.clone()));
    if (own.kind === 'set') ways.push(own.asReadonlySet(), own.union(own), own.intersect(own));
    if (collection.kind === 'map') {
      const fromPairs = [collection.entries(), collection.keyValuesView(), collection.asReadonlyMap()];
      ways.push(...fromPairs.map((pairs) => Array.from(pairs, ([key]) => key)));
      ways.push(collection.keys(), collection.collectValues(String).keys(), collection.flipUniqueValues());
    }
    for (const way of ways) expect([...way]).toEqual(keys);
    expect(String(collection)).toContain(String(keys[1]));
  });
});
