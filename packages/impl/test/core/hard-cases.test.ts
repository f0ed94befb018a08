import assert from 'node:assert';
import type * as Impl from '@rich-collections/impl';
import {
  Bags,
  equals,
  hash,
  IllegalArgumentError,
  IndexOutOfBoundsError,
  LazyIterate,
  Lists,
  Maps,
  Multimaps,
  Sets,
  Stacks,
  Tuples,
} from '@rich-collections/impl';

const { pair } = Tuples;
const range = (length: number) => Array.from({ length }, (_, index) => index);
const caseBlind = {
  equals: (a: string, b: string) => a.toLowerCase() === b.toLowerCase(),
  hashCode: (word: string) => hash(word.toLowerCase()),
};

describe.each(['mutable', 'immutable'] as const)('%s collections', (form) => {
  const [lists, sets, bags, maps] = [Lists[form], Sets[form], Bags[form], Maps[form]];

  it('take all NaNs as one element, and both zeros as another', () => {
    const values = [NaN, Infinity - Infinity, 0, -0];
    const distinct = [
      sets.withAll(values),
      bags.withAll(values).distinct(),
      lists.withAll(values).distinct(),
      maps.withAll(values.map((key) => pair(key, 1))).keySet(),
    ];
    for (const each of distinct) expect([each.size(), each.containsAll(values)]).toEqual([2, true]);
  });

  it.each([3, 30])('compare %i objects that have equals but no hashCode by identity', (size) => {
    const objects = range(size).map(() => ({ equals: () => true }));
    const set = sets.withAll(objects);
    expect([set.size(), set.containsAll(objects), set.contains({ equals: () => true })]).toEqual([size, true, false]);
    expect(lists.withAll(objects).indexOf(objects[2])).toBe(2);
  });

  it.each([0, 1, 2])('find the other two of three keys with one hash code, once key %i is removed', (gone) => {
    const key = (id: number) => ({ id, hashCode: () => 1, equals: (other: { id: number }) => other.id === id });
    const whole = sets.withAll(range(3).map(key));
    const rest = 'newWithout' in whole ? whole.newWithout(key(gone)) : whole.without(key(gone));
    expect(range(3).map((id) => rest.contains(key(id)))).toEqual(range(3).map((id) => id !== gone));
  });

  it.each([
    ['pairs on a grid', () => range(40_000).map((n) => pair(n % 200, Math.floor(n / 200)))],
    ['fractions', () => range(10_000).map((n) => n / 10_000)],
  ])('spread %s so that few inserts compare anything', (_, make) => {
    const values: unknown[] = make();
    let comparisons = 0;
    const counting = { hashCode: hash, equals: (a: unknown, b: unknown) => ++comparisons > 0 && equals(a, b) };
    expect(sets.usingStrategy(counting).withAll(values).size()).toBe(values.length);
    expect(comparisons).toBeLessThan(values.length / 100);
  });

  it('are equal, with one hash code, whatever their history', () => {
    const direct = sets.with('p', 'r');
    for (const other of [
      Sets.mutable.with('p', 'q', 'r').without('q'),
      Sets.immutable.with('r', 'q', 'p').newWithout('q'),
    ]) {
      expect([direct.equals(other), other.hashCode()]).toEqual([true, direct.hashCode()]);
    }
  });

  it('count and group the names of prototype members like any other', () => {
    const names = lists.with('valueOf', '__proto__', 'valueOf');
    const counts = names
      .countBy((name) => name)
      .toMapOfItemToCount()
      .toObject();
    const groups = names
      .groupBy((name) => name)
      .toMap()
      .collectValues((_, group) => group.toArray())
      .toObject();
    expect(Object.entries(counts)).toEqual([
      ['valueOf', 2],
      ['__proto__', 1],
    ]);
    expect(Object.entries(groups)).toEqual([
      ['valueOf', ['valueOf', 'valueOf']],
      ['__proto__', ['__proto__']],
    ]);
    expect([counts, groups].map((each) => Object.getPrototypeOf(each) === Object.prototype)).toEqual([true, true]);
  });

  it('keep the keys 7 and "7" apart, and refuse to merge them into one property', () => {
    const map = maps.with<number | string, string>(7, 'number', '7', 'string');
    expect(Maps.mutable.withAll(JSON.parse(JSON.stringify(map))).equals(map)).toBe(true);
    expect(() => map.toObject()).toThrow("Expected unique keys, but got '7' more than once");
  });

  it('group the keys 7 and "7" apart, whichever comes first', () => {
    for (const keys of [
      [7, '7', 7],
      ['7', 7, 7],
    ]) {
      const counts = lists.withAll(keys).countBy((key) => key);
      expect([counts.occurrencesOf(7), counts.occurrencesOf('7')]).toEqual([2, 1]);
    }
  });

  it('refuse bad indexes and counts', () => {
    const list = lists.with('a', 'b');
    expect(() => list.get(-1)).toThrow(
      new IndexOutOfBoundsError('Index -1 is out of bounds for size 2: expected an integer from 0 to 1'),
    );
    expect(() => list.get(1.5)).toThrow(IndexOutOfBoundsError);
    expect(() => list.take(NaN)).toThrow(new IllegalArgumentError('Expected a count of 0 or more, but got NaN'));
  });

  it('keep their hashing strategy in a selection', () => {
    expect(
      sets
        .usingStrategy(caseBlind)
        .with('Oak')
        .select(() => true)
        .contains('OAK'),
    ).toBe(true);
  });

  it("answer containsAll, containsAny and containsNone by their own rule, not their argument's", () => {
    const blind = sets.usingStrategy(caseBlind).with('OAK');
    const list = lists.with('oak');
    expect([list.containsAll(blind), list.containsAny(blind), list.containsNone(blind)]).toEqual([false, false, true]);
    expect([blind.containsAll(list), blind.containsAny(list), blind.containsNone(list)]).toEqual([true, true, false]);
  });

  it('differ under deep comparison when their contents do', () => {
    const different = [
      ...[lists, sets, bags, Stacks[form]].map((factory) => [factory.with(5), factory.with(6)]),
      ...[maps, Multimaps[form].list].map((factory) => [factory.with('a', 1), factory.with('b', 1)]),
      [bags.with(5, 5, 6), bags.with(5, 6, 6)],
    ];
    for (const [one, other] of different) {
      expect(one).not.toEqual(other);
      assert.notDeepStrictEqual(one, other);
    }
  });

  it('print themselves where they contain themselves', () => {
    const inner = Lists.mutable.empty<unknown>();
    const outer = maps.with('self', inner);
    inner.add(outer);
    expect([outer.toString(), inner.toString()]).toEqual(['{self=[[Circular]]}', '[{self=[Circular]}]']);
  });
});

describe('mutable collections', () => {
  it('are deeply equal whatever their history', () => {
    for (const factory of [Lists.mutable, Sets.mutable, Bags.mutable]) {
      expect(factory.with(5, 6).without(6)).toEqual(factory.with(5));
    }
  });

  it('store an updated value that is falsy', () => {
    const totals = Maps.mutable.empty<string, number>();
    totals.updateValue(
      'fees',
      () => 0,
      (n) => n + 0,
    );
    expect(totals.toJSON()).toEqual([['fees', 0]]);
  });

  it('never count below zero', () => {
    const bag = Bags.mutable.with('k', 'k');
    expect([bag.remove('absent'), bag.size()]).toEqual([false, 2]);
    expect([bag.removeOccurrences('k', 5), bag.size(), bag.sizeDistinct()]).toEqual([true, 0, 0]);
  });

  it('take an array of 500,000 in one call', () => {
    const many = range(500_000);
    const list = Lists.mutable.with(-1, -2);
    list.addAllAtIndex(1, many);
    list.addAll(many);
    expect([list.size(), list.get(500_001), list.getLast()]).toEqual([1_000_002, -2, 499_999]);
    expect(
      Lists.mutable
        .with(1)
        .flatCollect(() => many)
        .size(),
    ).toBe(500_000);
    expect(
      LazyIterate.adapt([1])
        .flatCollect(() => many)
        .size(),
    ).toBe(500_000);
  });

  it('add to a parent through an empty subList', () => {
    const list = Lists.mutable.with('a', 'b');
    list.subList(1, 1).addAtIndex(0, 'x');
    expect(list.toArray()).toEqual(['a', 'x', 'b']);
  });

  it("keep a view of a key's values live through replaceValues", () => {
    const multimap = Multimaps.mutable.list.with('k', 1, 'k', 2);
    const view = multimap.get('k');
    const previous = multimap.replaceValues(
      'k',
      view.collect((n) => n * 10),
    );
    multimap.put('k', 30);
    expect([view.toArray(), previous.toArray()]).toEqual([
      [10, 20, 30],
      [1, 2],
    ]);
  });
});

describe('two loaded copies of the library', () => {
  let other: typeof Impl;
  beforeAll(() => jest.isolateModulesAsync(async () => void (other = await import('@rich-collections/impl'))));

  it('are two', () => expect(other.FastList).not.toBe(Lists.mutable.empty().constructor));

  const here = { Bags, Lists, Maps, Multimaps, Sets, Stacks, Tuples };
  const identityKey = {};
  const makers: Record<string, (copy: typeof here, form: 'mutable' | 'immutable', last: string) => unknown> = {
    list: (copy, form, last) => copy.Lists[form].with<unknown>(identityKey, 1.5, last),
    set: (copy, form, last) => copy.Sets[form].with<unknown>(copy.Tuples.pair(1, 2), last),
    bag: (copy, form, last) => copy.Bags[form].with('a', 'a', last),
    stack: (copy, form, last) => copy.Stacks[form].with('a', last),
    map: (copy, form, last) => copy.Maps[form].with(copy.Lists[form].with('key'), last),
    multimap: (copy, form, last) => copy.Multimaps[form].bag.with('a', 'b', 'a', last),
    pair: (copy, _, last) => copy.Tuples.pair(new Date(5), last),
  };

  it.each(Object.entries(makers))('find a %s of one as a key with an equal one of the other', (_, make) => {
    const map = Maps.mutable.with(make(here, 'mutable', 'z'), 'found');
    for (const form of ['mutable', 'immutable'] as const) {
      expect(map.get(make(other, form, 'z'))).toBe('found');
      expect(equals(make(other, form, 'z'), make(here, 'immutable', 'z'))).toBe(true);
      expect(equals(make(other, form, 'y'), make(here, 'immutable', 'z'))).toBe(false);
    }
  });

  it("take each other's collections as arguments", () => {
    expect(Maps.mutable.withAll(other.Maps.immutable.with('a', 1)).toJSON()).toEqual([['a', 1]]);
    expect(Bags.mutable.withAll(other.Bags.mutable.empty().withOccurrences('a', 1e12)).size()).toBe(1e12);
    expect(Sets.mutable.with(1, 2).intersect(other.Sets.mutable.with(2, 3)).toArray()).toEqual([2]);
    expect(pair(1, 2).compareTo(other.Tuples.pair(1, 3))).toBeLessThan(0);
  });
});
