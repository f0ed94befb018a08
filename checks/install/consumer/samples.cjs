/** For each sort of value that the library has, a function that makes one that holds the number `n`. */
exports.samplesOf = (impl) => {
  const { Lists, Maps, Sets } = impl;
  class Single extends impl.AbstractListIterable {
    constructor(element) {
      super();
      this.element = element;
    }
    size() {
      return 1;
    }
    elementAt() {
      return this.element;
    }
  }
  Object.defineProperty(Single, 'name', { value: 'Single' }); // A minifier renames a user's class.

  const samples = {
    'a fixed-size list': (n) => Lists.fixedSize.with(n),
    'an unmodifiable list': (n) => Lists.mutable.with(n).asUnmodifiable(),
    'a subList': (n) => Lists.mutable.with(0, n).subList(1, 2),
    'a large immutable list': (n) => impl.Interval.oneTo(300).toImmutable().newWith(n),
    'a large immutable map': (n) => impl.Interval.oneTo(50).toMap(Number, Number).toImmutable().newWithKeyValue(0, n),
    'an interval': (n) => impl.Interval.fromTo(n, n),
    "a user's list": (n) => new Single(n),
    'a key set': (n) => Maps.mutable.with(n, 0).keySet(),
    'a range of a sorted set': (n) => impl.SortedSets.mutable.with(0, n).tailSet(1),
    'an inverse': (n) => impl.BiMaps.mutable.with(0, n).inverse(),
    'a ReadonlySet': (n) => Sets.mutable.with(n).asReadonlySet(),
    'a ReadonlyMap': (n) => Maps.mutable.with(0, n).asReadonlyMap(),
    'a pair': (n) => impl.Tuples.pair(0, n),
    'a triple': (n) => impl.Tuples.triple(0, 0, n),
    'a record': (n) => impl.Records.of({ ids: Sets.immutable.with(n) }),
    'a partition': (n) => Lists.mutable.with(n).partition(Boolean),
    'a lazy iterable': (n) => impl.LazyIterate.adapt([n]),
  };
  for (const form of ['mutable', 'immutable']) {
    for (const name of 'Lists Sets Bags Stacks SortedSets SortedBags IntLists IntSets IntBags IntStacks'.split(' ')) {
      samples[`${name}.${form}`] = (n) => impl[name][form].with(n);
    }
    for (const name of ['Maps', 'BiMaps', 'SortedMaps', 'IntIntMaps']) {
      samples[`${name}.${form}`] = (n) => impl[name][form].with(0, n);
    }
    for (const name of ['list', 'set', 'bag', 'sortedSet', 'sortedBag']) {
      samples[`Multimaps.${form}.${name}`] = (n) => impl.Multimaps[form][name].with(0, n);
    }
  }
  return Object.entries(samples);
};
