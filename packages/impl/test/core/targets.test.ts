import {
  Bags,
  IllegalArgumentError,
  IntLists,
  Lists,
  Maps,
  Multimaps,
  Sets,
  SortedMaps,
  UnsupportedOperationError,
} from '@rich-collections/impl';

const words = Lists.immutable.with('oak', 'OAK', 'birch');
const itself = <T>(value: T) => value;
const length = (word: string) => word.length;
const caseBlind = { equals: (a: string, b: string) => a.toLowerCase() === b.toLowerCase(), hashCode: length };

describe('a target', () => {
  it('keeps what it held, and takes results by its own rules', () => {
    expect(words.collect(length, Lists.mutable.with(0)).toArray()).toEqual([0, 3, 3, 5]);
    expect([...words.collect(length, new Set([5]))]).toEqual([5, 3]);
    expect(words.into(Sets.mutable.usingStrategy(caseBlind).empty()).toArray()).toEqual(['oak', 'birch']);
    expect(words.countBy(length, Bags.mutable.with(5)).toStringOfItemToCount()).toBe('{5=2, 3=2}');
    expect(words.groupBy(length, Multimaps.mutable.set.with(3, 'oak')).toString()).toBe('{3=[oak, OAK], 5=[birch]}');
    expect(words.toMap(length, itself, Maps.mutable.with(5, 'aspen')).toString()).toBe('{5=birch, 3=OAK}');
    expect(words.zipWithIndex(Maps.mutable.empty<string, number>()).toString()).toBe('{oak=0, OAK=1, birch=2}');
  });

  it('may be the receiver', () => {
    const [list, set, bag] = [Lists.mutable.with(1, 2), Sets.mutable.with(1, 2), Bags.mutable.with(1, 2)];
    expect(list.into(list).toArray()).toEqual([1, 2, 1, 2]);
    expect(set.collect((n) => n + 1, set).toArray()).toEqual([1, 2, 3]);
    expect(bag.select((n) => n > 1, bag).toArray()).toEqual([1, 2, 2]);
  });

  it("gets a bag's results in the order of iteration, unless it is a bag", () => {
    expect(
      Bags.mutable
        .with(1, 2, 3)
        .collect((n) => n % 2, Lists.mutable.empty<number>())
        .toArray(),
    ).toEqual([1, 0, 1]);
  });

  it("gets every result of a set's, even those that a set would merge", () => {
    expect(words.toSet().collect(length, Bags.mutable.empty<number>()).toArray()).toEqual([3, 3, 5]);
  });

  it('is left as it was when a callback throws', () => {
    const failLast = (word: string) => {
      if (word === 'birch') throw new RangeError('planted');
      return word;
    };
    const [set, multimap] = [new Set<string>(), Multimaps.mutable.list.empty<string, string>()];
    for (const source of [words, words.asLazy(), words.toBag()]) {
      const calls = [
        () => source.collect(failLast, set),
        () => source.flatCollect(failLast, set),
        () => source.countBy(failLast, set),
        () => source.groupBy(failLast, multimap),
        () => source.toMap(failLast, itself, multimap),
      ];
      for (const call of calls) expect(call).toThrow('planted');
    }
    expect([set.size, multimap.size()]).toEqual([0, 0]);
  });

  it('takes all the results or, if it refuses one, none', () => {
    const ints = IntLists.mutable.with(7);
    expect(() => words.collect((word) => word.length / 3, ints)).toThrow(IllegalArgumentError);
    const map = SortedMaps.mutable.empty<string | null, string>();
    const keyOrNull = (word: string) => (word === 'birch' ? null : word);
    expect(() => words.toMap(keyOrNull, itself, map)).toThrow(IllegalArgumentError);
    const multimap = Multimaps.mutable.sortedSet.empty<number, string | null>();
    expect(() => words.groupByAndCollect(length, keyOrNull, multimap)).toThrow(IllegalArgumentError);
    expect([ints.toArray(), map.size(), multimap.size()]).toEqual([[7], 0, 0]);
  });

  it('refuses if it is unmodifiable or immutable', () => {
    expect(() => words.into(Lists.mutable.empty<string>().asUnmodifiable())).toThrow(UnsupportedOperationError);
    for (const source of [words, words.toBag()]) {
      expect(() => source.collect(length, Bags.immutable.empty() as never)).toThrow('a target with the method add()');
      expect(() => source.groupBy(length, new Map() as never)).toThrow('a target with the method put(), but got Map');
    }
  });
});

describe('groupByUniqueKey with a map as its target', () => {
  it('adds to what the map holds', () => {
    expect(words.groupByUniqueKey(itself, Maps.mutable.with('ash', '')).keysView().toArray()).toEqual([
      'ash',
      ...words,
    ]);
  });

  it('refuses a key that the map has already', () => {
    const map = Maps.mutable.with('birch', 'silver');
    expect(() => words.groupByUniqueKey(itself, map)).toThrow("Expected unique keys, but got 'birch' more than once");
    expect(map.toString()).toBe('{birch=silver}');
  });

  it("refuses two keys that are one by the map's strategy", () => {
    const map = Maps.mutable.usingStrategy(caseBlind).empty<string>();
    expect(() => words.groupByUniqueKey(itself, map)).toThrow("but got 'OAK' more than once");
    expect(map.isEmpty()).toBe(true);
  });
});

it('refuses a bad callback for entries before it reads the source', () => {
  const pulled = jest.fn();
  const lazy = Lists.mutable.with(1).asLazy().tap(pulled);
  expect(() => lazy.toSortedMap(String, undefined)).toThrow('a function, but got undefined');
  expect(() => lazy.toMap(String, undefined, Maps.mutable.empty())).toThrow('a function, but got undefined');
  expect(pulled).not.toHaveBeenCalled();
});

it("calls a target's addAll only if the target is one of the library's collections", () => {
  const added = [];
  const target = { add: (each) => added.push(each), addAll: jest.fn() };
  Lists.mutable.with(1, 2).into(target);
  expect([added, target.addAll.mock.calls]).toEqual([[1, 2], []]);
});
