import {
  deserialize,
  IllegalArgumentError,
  Lists,
  serialize,
  SortedMaps,
  SortedSets,
  Tuples,
} from '@rich-collections/impl';

const { pair } = Tuples;
const { withAll } = Lists.mutable;

class Version {
  constructor(readonly number: number) {}

  compareTo(other: Version) {
    return this.number - other.number;
  }
}

/** Has what the natural order reads of a Temporal class, which Node 20 lacks. */
function temporalClass(name: string) {
  return class {
    constructor(readonly ticks: number) {}

    static compare(a, b) {
      return Math.sign(a.ticks - b.ticks);
    }

    get [Symbol.toStringTag]() {
      return name;
    }
  };
}
const PlainDate = temporalClass('Temporal.PlainDate');

function permutations<T>(items: T[]): T[][] {
  if (items.length < 2) return [items];
  return items.flatMap((item, index) =>
    permutations(items.filter((_, other) => other !== index)).map((rest) => [item, ...rest]),
  );
}

describe('natural order', () => {
  it.each<[string, unknown[]]>([
    ['numbers by value', [1, 9, 10]],
    ['NaN last', [-Infinity, 4, Infinity, NaN]],
    ['bigints among numbers', [-1n, 2 ** 53, 2n ** 53n + 1n, NaN]],
    ['strings by code unit', ['Z', 'a', '😀', '\uffff']],
    ['false before true', [false, true]],
    ['Dates by time, invalid ones last', [new Date(-1), new Date(5), new Date(NaN)]],
    ['objects by compareTo', [new Version(2), new Version(10)]],
    ['pairs by each value in turn', [pair(1, 3), pair(1, 20), pair(2, 0)]],
    ['arrays by each element in turn, a prefix first', [[], [2], [2, 'a'], [10], [NaN]]],
    ['nested arrays', [[[1], 9], [[1, 0], 0], [[2]]]],
    ['pairs among arrays', [[1], pair(1, 2), [1, 2, 0], [1, 3], pair(2, 0)]],
    ['Temporal values by their class', [new PlainDate(2), new PlainDate(10)]],
  ])('has %s, from any starting order', (_, ascending) => {
    for (const values of permutations(ascending)) {
      const list = withAll(values);
      const sorts = [list.toSortedList(), list.toSortedListBy((each) => each), list.clone().sortThis()];
      for (const sorted of sorts) expect(sorted.corresponds(ascending, Object.is)).toBe(true);
      expect(list.min()).toBe(ascending[0]);
      expect(list.max()).toBe(ascending.at(-1));
    }
    expect(ascending.map((each) => withAll(ascending).binarySearch(each))).toEqual([...ascending.keys()]);
  });

  it.each<[unknown, unknown, string]>([
    [1, 'a', "1 with 'a'"],
    [8, null, '8 with null'],
    [undefined, undefined, 'undefined with undefined'],
    [true, 1, 'true with 1'],
    [new Date(0), 0, 'Date(1970-01-01T00:00:00.000Z) with 0'],
    [{ a: 1 }, { a: 2 }, '{a: 1} with {a: 2}'],
    [[1], 1, '[1] with 1'],
    [[0, 1], [0, 'a'], "1 with 'a'"],
    [[null], [null], 'null with null'],
    [pair(1, 2), Tuples.triple(1, 2, 3), '[1, 2] with [1, 2, 3]'],
  ])('refuses %p and %p, showing both and the remedy', (a, b, shown) => {
    const list = withAll([a, b]);
    expect(() => list.sortThis()).toThrow(`Cannot compare ${shown} in natural order`);
    expect(() => list.toSortedList()).toThrow('Comparators.safeNullsLow');
    expect(() => list.max()).toThrow(IllegalArgumentError);
    expect(list.toArray()).toEqual([a, b]);
  });

  it('does not hand compareTo a value that has none, on either side', () => {
    expect(() => withAll([new Version(1), 5]).max()).toThrow('in natural order');
    expect(() => withAll([5, new Version(1)]).max()).toThrow('in natural order');
  });

  it('refuses Temporal values of two types, and other classes that have a compare', () => {
    const [Instant, Money] = [temporalClass('Temporal.Instant'), temporalClass('Money')];
    expect(() => withAll([new PlainDate(1), new Instant(2)]).max()).toThrow('in natural order');
    expect(() => withAll([new Money(1), new Money(2)]).max()).toThrow('in natural order');
  });

  it('refuses arrays that are cyclic or too deep, and works afterwards', () => {
    const nested = (depth: number, leaf: unknown) => (depth === 0 ? leaf : [nested(depth - 1, leaf)]);
    const [direct, throughPair]: unknown[][] = [[], []];
    direct.push(direct, direct);
    throughPair.push(pair(1, throughPair));
    for (const array of [direct, throughPair, nested(1001, 1)]) {
      expect(() => withAll([array, array]).max()).toThrow('contain themselves, or nest deeper than 1000 levels');
      expect(() => SortedSets.mutable.with(array)).toThrow(IllegalArgumentError);
    }
    const deepest = [nested(1000, 2), nested(1000, 1)];
    expect(withAll(deepest).min()).toBe(deepest[1]);
  });

  it('finds an array key by its elements, also after serialisation', () => {
    const ages = SortedMaps.immutable.with(['Smith', 'Bo'], 7, ['Jones', 'Al'], 9, ['Smith'], 1);
    for (const map of [ages, deserialize(serialize(ages))]) {
      expect(map.toArray()).toEqual([9, 1, 7]);
      expect([map.get(['Smith', 'Bo']), map.get(pair('Jones', 'Al')), map.get(['Jones'])]).toEqual([7, 9, undefined]);
    }
  });

  it('ties the two zeros, and then keeps the first', () => {
    expect([withAll([0, -0]).min(), withAll([-0, 0]).max()]).toEqual([0, -0]);
  });
});

describe('shuffleThis', () => {
  it('gives each order for exactly one sequence of draws', () => {
    const orders = [0, 0.4, 0.9].flatMap((first) =>
      [0, 0.5].map((second) => {
        const draws = [first, second];
        return withAll('abc')
          .shuffleThis(() => draws.shift() ?? NaN)
          .makeString('');
      }),
    );
    expect(orders.sort()).toEqual(['abc', 'acb', 'bac', 'bca', 'cab', 'cba']);
  });

  it.each([1, -0.1, NaN, '0'])('refuses the draw %p', (draw) => {
    expect(() => withAll('ab').shuffleThis(() => draw as number)).toThrow(IllegalArgumentError);
  });
});
