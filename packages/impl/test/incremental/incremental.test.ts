import {
  ConcurrentModificationError,
  deserialize,
  HashingStrategies,
  IllegalArgumentError,
  Incremental,
  Lists,
  Maps,
  Multimaps,
  serialize,
  SortedMaps,
} from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';

const numbers = Incremental.over();
const itself = (each) => each;
const mapOf = (...values) => Maps.immutable.withAll(values.entries());

describe('rankings', () => {
  const scores = Maps.immutable.withAll(Array.from({ length: 100 }, (_, id) => [id, { id, score: id >> 2 }]));
  const ids = (list) => list.collect(({ id }) => id).toArray();

  it('refills after a removal, and settles a tie at its edge by the order of the map', () => {
    const top = numbers.topBy(6, ({ score }) => score);
    expect(ids(top(scores))).toEqual([96, 97, 98, 99, 92, 93]);
    expect(ids(top(scores.newWithoutKey(97)))).toEqual([96, 98, 99, 92, 93, 94]);
    expect(ids(top(scores.newWithoutKey(92).newWithKeyValue(92, scores.get(92))))).toEqual([96, 97, 98, 99, 93, 94]);
    expect(ids(top(scores))).toEqual([96, 97, 98, 99, 92, 93]);
  });

  it('shows a row that has changed but kept its sort key, and ignores a change below the edge', () => {
    const top = numbers.topBy(2, ({ score }) => score);
    const first = top(scores);
    expect(top(scores.newWithKeyValue(3, { id: 3, score: 23 }))).toBe(first);
    expect(ids(top(scores.newWithKeyValue(96, { id: 'renamed', score: 24 })))).toEqual(['renamed', 97]);
  });

  it('finds the next maximum when the maximum goes, and none when all have', () => {
    const greatest = numbers.maxByOptional(itself);
    const map = mapOf(3, 9, 5);
    expect([map, map.newWithoutKey(1), map.take(0)].map((each) => greatest(each))).toEqual([9, 5, undefined]);
  });

  it('takes a count of 0 or Infinity', () => {
    expect(numbers.topBy(0, itself)(mapOf(1, 2)).toArray()).toEqual([]);
    expect(
      numbers
        .bottomBy(
          Infinity,
          itself,
        )(mapOf(2, NaN, 1))
        .toArray(),
    ).toEqual([1, 2, NaN]);
  });
});

describe('groups', () => {
  it('keeps the place of a group until it empties', () => {
    const groups = numbers.groupBy((word) => word[0]);
    const map = mapOf('ant', 'bee', 'cat');
    groups(map);
    expect(`${groups(map.newWithKeyValue(0, 'ape'))}`).toBe('{a=[ape], b=[bee], c=[cat]}');
    expect(`${groups(map.newWithoutKey(0))}`).toBe('{b=[bee], c=[cat]}');
    expect(`${groups(map)}`).toBe('{b=[bee], c=[cat], a=[ant]}');
  });

  it('gives ordinary collections', () => {
    const map = mapOf(1, 2, 3);
    const odd = (n) => n % 2;
    const results = [numbers.groupBy(odd), numbers.countBy(odd), numbers.sumBy(odd, itself), numbers.toImmutableMap()];
    const expected = [map.groupBy(odd), map.countBy(odd), map.sumBy(odd, itself), map];
    expect(results.map((selector) => selector(map))).toStrictEqual(expected);
    expect(results.map((selector) => deserialize(serialize(selector(map))))).toStrictEqual(expected);
    expect(`${results[0](map).newWith(7, 7).toMutable()}`).toBe('{1=[1, 3], 0=[2], 7=[7]}');
  });
});

describe('sums', () => {
  it.each([1e20, -1e308, 5e-324, Infinity, -Infinity, NaN])('has no trace of %d once it has gone', (odd) => {
    const [total, totals] = [numbers.sumOf(itself), numbers.sumBy(() => 'all', itself)];
    const map = mapOf(0.1, 0.25, 3);
    for (const each of [map, map.newWithKeyValue(3, odd), map]) {
      expect(total(each)).toBe(each.sumOf(itself));
      expect(totals(each).get('all')).toBe(each.sumBy(() => 'all', itself).get('all'));
    }
  });

  it.each([
    [[], 0],
    [[-0], 0],
    [[0.1, 0.2, 0.3], 0.6],
    [[1e20, 1, -1e20], 1],
    [[Infinity, -Infinity], NaN],
    [[Infinity, Infinity, -5], Infinity],
    [[1.7e308, 1.7e308], Infinity],
    [[1.7e308, 1.7e308, -1.7e308], 1.7e308],
    [[5e-324, 5e-324], 1e-323],
    [[2 ** 53, 1], 2 ** 53],
    [[2 ** 53, 1, 5e-324], 2 ** 53 + 2],
    [[-(2 ** 53), -1, -5e-324], -(2 ** 53) - 2],
    [[-(2 ** 53), -1, 5e-324], -(2 ** 53)],
  ])('rounds the exact sum of %j once', (terms, sum) => {
    expect(numbers.sumOf(itself)(mapOf(...terms))).toBe(sum);
  });

  it('rounds as one addition does, at every magnitude', () => {
    const random = randomSource(1);
    const total = numbers.sumOf(itself);
    for (let i = 0; i < 2000; i++) {
      const exponent = random(2000) - 1070;
      const [a, b] = [0, random(70)].map((gap) => ((random(2 ** 30) - 2 ** 29) / 7) * 2 ** (exponent + gap));
      expect(total(mapOf(a, b))).toBe(0 + a + b);
    }
  });
});

describe('look-ups', () => {
  it.each([
    [
      'strategy',
      Maps.immutable.usingStrategy(HashingStrategies.fromFunction((key: string) => key.toLowerCase())).empty(),
    ],
    [
      'comparator',
      SortedMaps.immutable.empty((a: string, b: string) => a.toLowerCase().localeCompare(b.toLowerCase())),
    ],
  ])("follows the other map's %s", (_, empty) => {
    const joined = numbers.lookUp(itself).toImmutableList();
    const [names, ages] = [mapOf('ann', 'ANN', 'bob'), empty.newWithKeyValue('Cy', 1)];
    expect(`${joined(names, ages)}`).toBe('[ann:undefined, ANN:undefined, bob:undefined]');
    expect(`${joined(names, ages.newWithKeyValue('Ann', 2))}`).toBe('[ann:2, ANN:2, bob:undefined]');
    expect(`${joined(names, Maps.immutable.with('ANN', 3))}`).toBe('[ann:undefined, ANN:3, bob:undefined]');
  });

  it('keeps a pair whose halves are the same', () => {
    const joined = numbers
      .collect(({ owner }) => owner)
      .lookUp(itself)
      .toImmutableList();
    const ages = Maps.immutable.with('ann', 30);
    const first = joined(mapOf({ owner: 'ann' }), ages);
    expect(joined(mapOf({ owner: 'ann' }), ages.newWithKeyValue('bob', 40))).toBe(first);
  });
});

describe('odd input', () => {
  it('takes undefined and NaN as keys and values', () => {
    const list = numbers.collect(itself).toImmutableList();
    const map = Maps.immutable.with<unknown, unknown>(undefined, undefined, NaN, NaN, 0, 0);
    const first = list(map);
    expect(first.toArray()).toEqual([undefined, NaN, 0]);
    expect(list(Maps.immutable.withAll(map.entries()))).toBe(first);
    expect(list(map.newWithoutKey(NaN).newWithKeyValue(0, -0)).toArray()).toEqual([undefined, -0]);
  });

  it('goes from one sorted map to another whose keys are of another type', () => {
    const copied = numbers.toImmutableMap();
    const maps = [SortedMaps.immutable.with(2, 'b', 1, 'a'), SortedMaps.immutable.with('x', 'a')];
    expect(maps.map((map) => `${copied(map)}`)).toEqual(['{1=a, 2=b}', '{x=a}']);
  });

  it('passes a callback its own arguments alone, and ignores further arguments of the selector', () => {
    const spy = jest.fn(() => 1);
    numbers.select(spy).collect(spy).collectNotNull(spy).lookUp(spy).sumBy(spy, spy)(mapOf(1), mapOf());
    expect(spy.mock.calls.map(({ length }) => length)).toEqual([1, 1, 1, 1, 1, 1]);
    expect([mapOf(1), mapOf(1, 2)].map(numbers.size())).toEqual([1, 2]);
  });

  it('loses no row to a comparator that contradicts itself', () => {
    const random = randomSource(2);
    const sorted = numbers.toImmutableSortedList((_a, _b) => random(3) - 1);
    let map = mapOf(...Array(300).keys());
    for (let key = 0; key < 50; key++) {
      expect(sorted((map = map.newWithKeyValue(key, -key - 1))).toSortedList()).toEqual(map.toSortedList());
    }
  });

  it('refuses sort keys that cannot be compared, as the plain method does', () => {
    const sorted = numbers.toImmutableSortedListBy(itself);
    const map = mapOf(...Array(100).keys());
    const first = sorted(map);
    expect(() => sorted(map.newWithKeyValue(5, null))).toThrow(
      /Cannot compare .* make the function give keys of one type/,
    );
    expect(sorted(map)).toBe(first);
    expect([mapOf(null), mapOf(undefined)].map((each) => sorted(each).toArray())).toEqual([[null], [undefined]]);
  });

  it.each([
    [undefined],
    [new Map()],
    [{ a: 1 }],
    [Maps.mutable.with(1, 1)],
    [Maps.mutable.with(1, 1).asUnmodifiable()],
    [Lists.immutable.with(1)],
    [Multimaps.immutable.list.empty()],
  ])('refuses %p in place of an immutable map', (given) => {
    const message = /Expected an immutable map, such as map.toImmutable\(\) or Maps.immutable.withAll/;
    expect(() => numbers.size()(given)).toThrow(IllegalArgumentError);
    expect(() => numbers.lookUp(itself).size()(mapOf(), given)).toThrow(message);
  });

  it('refuses a bad argument when the chain is made', () => {
    const names = 'select reject collect collectNotNull selectKeysValues collectValues lookUp toImmutableSortedList';
    const more = 'toImmutableSortedListBy minByOptional maxByOptional groupBy countBy sumBy sumOf';
    for (const name of `${names} ${more}`.split(' ')) expect(() => numbers[name]('due')).toThrow('Expected a function');
    expect(() => numbers.topBy(-1, itself)).toThrow('a count of 0 or more');
    expect(() => numbers.bottomBy(1, undefined)).toThrow('Expected a function');
    expect(() => numbers.sumBy(itself, undefined)).toThrow('Expected a function');
    expect(() => numbers.toImmutableSortedList((each) => each)).toThrow('use toImmutableSortedListBy');
    expect(() => numbers.groupBy(async () => 1)).toThrow('it is async');
  });

  it('refuses a promise as an answer, and a term that is no number', () => {
    expect(() => numbers.select(async () => true).size()(mapOf(1))).toThrow('it gave a promise');
    expect(() => numbers.sumOf(itself)(mapOf('1'))).toThrow('Expected a number');
    expect(() => numbers.sumBy(itself, itself)(mapOf(1n))).toThrow('Expected a number');
  });

  it('refuses a call from its own callback', () => {
    const size = numbers.select((n) => n > 0 || size(mapOf(5, 6))).size();
    expect(() => size(mapOf(0))).toThrow(ConcurrentModificationError);
    expect(size(mapOf(1))).toBe(1);
  });
});
