import type { Bag } from '@rich-collections/api';
import { Bags, Multimaps, IllegalArgumentError, Lists, Multimaps, Sets } from '@rich-collections/impl';

// Anything that visited each occurrence would never finish.
const MANY = 1e15;
const huge = () =>
  Bags.mutable
    .with('c')
    .withOccurrences('a', MANY)
    .withOccurrences('bb', 2 * MANY);
const counts = (bag: Bag<unknown>) => bag.toMapOfItemToCount().toJSON();
const length = (word: string) => word.length;
const isShort = (word: string) => word.length === 1;

describe.each([
  ['mutable', huge()],
  ['immutable', huge().toImmutable()],
] as [string, Bag<string>][])('a %s bag with huge counts', (_, bag) => {
  const short = [
    ['c', 1],
    ['a', MANY],
  ];
  const byLength = [
    [1, MANY + 1],
    [2, 2 * MANY],
  ];

  it('answers queries', () => {
    expect([bag.size(), bag.count(isShort), bag.indexOf('bb'), bag.getLast()]).toEqual([
      3 * MANY + 1,
      MANY + 1,
      MANY + 1,
      'bb',
    ]);
    expect([bag.max(), bag.minBy(length), bag.detect((word) => word === 'none')]).toEqual(['c', 'c', undefined]);
    expect(bag.topOccurrences(1).toString()).toBe(`[bb:${2 * MANY}]`);
  });

  it('filters and transforms', () => {
    expect(counts(bag.select(isShort))).toEqual(short);
    expect(counts(bag.partition(isShort).rejected)).toEqual([['bb', 2 * MANY]]);
    expect(counts(bag.takeWhile(isShort))).toEqual(short);
    expect(counts(bag.drop(MANY).take(3))).toEqual([
      ['a', 1],
      ['bb', 2],
    ]);
    expect(counts(bag.collect(length))).toEqual(byLength);
    expect(counts(bag.flatCollect((word) => word))).toEqual([...short, ['b', 4 * MANY]]);
    expect(counts(bag.countBy(length))).toEqual(byLength);
    expect(counts(bag.groupBy(length).get(1))).toEqual(short);
  });

  it('fills another bag count by count', () => {
    const target = () => Bags.mutable.empty<unknown>();
    expect(counts(bag.select(isShort, target()))).toEqual(short);
    expect(counts(bag.collect(length, target()))).toEqual(byLength);
    expect(counts(bag.collectIf(isShort, length, target()))).toEqual([byLength[0]]);
    expect(counts(bag.flatCollect((word) => [word.length], target()))).toEqual(byLength);
    expect(counts(bag.countBy(length, target()))).toEqual(byLength);
    expect(bag.into(target()).equals(bag)).toBe(true);
  });

  it('sums', () => {
    const total = 5 * MANY + 1;
    expect([bag.sumOf(length), bag.sumOfInt(length), bag.sumOfDouble(length)]).toEqual([total, total, total]);
    expect(bag.sumOfLong(() => 1000n)).toBe(3n * 10n ** 18n + 1000n);
    expect(bag.sumBy(length, () => 1).toJSON()).toEqual(byLength);
    expect(() => bag.sumOfInt(() => 1000)).toThrow(IllegalArgumentError);
  });

  it('is compared, hashed and copied', () => {
    expect([bag.equals(huge()), bag.equals(huge().without('a').with('bb'))]).toEqual([true, false]);
    expect(bag.hashCode()).toBe(huge().hashCode());
    expect([bag.toBag(), bag.toImmutableBag(), Bags.immutable.withAll(bag)].map((copy) => copy.equals(bag))).toEqual([
      true,
      true,
      true,
    ]);
    expect(bag.toSet().toArray()).toEqual(['c', 'a', 'bb']);
  });

  it('serves as an argument', () => {
    expect(Sets.mutable.with('z').union(bag).size()).toBe(4);
    expect(Lists.mutable.with('a', 'z').withoutAll(bag).toArray()).toEqual(['z']);
    expect(Lists.mutable.with('a', 'bb', 'c').containsAll(bag)).toBe(true);
    expect(Bags.immutable.with('a').newWithAll(bag).occurrencesOf('a')).toBe(MANY + 1);
    expect(Multimaps.immutable.bag.empty().newWithAll('key', bag).size()).toBe(bag.size());
  });

  it('refuses at once to be spelled out', () => {
    const calls = [
      () => bag.toArray(),
      () => bag.toList(),
      () => bag.toSortedList(),
      () => bag.toString(),
      () => bag.zipWithIndex(),
      () => bag.chunk(2),
      () => bag.collect(length, Lists.mutable.empty()),
      () => Lists.mutable.withAll(bag),
    ];
    for (const call of calls) expect(call).toThrow(`Cannot hold ${bag.size()} elements`);
  });

  it('iterates without spelling itself out', () => {
    expect(bag.asLazy().take(3).toArray()).toEqual(['c', 'a', 'a']);
  });
});

describe('a bag at the limit of the safe integers', () => {
  const full = () => Bags.mutable.with('a').withOccurrences('b', Number.MAX_SAFE_INTEGER - 1);

  it('refuses one more element, and stays as it was', () => {
    const bag = full();
    const calls = [
      () => bag.add('c'),
      () => bag.addAll(['a']),
      () => bag.addAll(bag),
      () => bag.setOccurrences('a', 2),
      () => bag.toImmutable().newWith('a'),
      () => bag.flatCollect((each) => [each, each]),
    ];
    for (const call of calls) expect(call).toThrow(`A bag holds at most ${Number.MAX_SAFE_INTEGER} elements`);
    expect(counts(bag)).toEqual(counts(full()));
  });

  it('limits the size of a multimap of bags too', () => {
    const multimap = Multimaps.mutable.bag.withAllGroups([[1, full()]]);
    const calls = [
      () => multimap.put(2, 'a'),
      () => multimap.putAll(2, ['a']),
      () => multimap.putAll(2, full()),
      () => multimap.putAllPairs([[2, 'a']]),
      () => multimap.getIfAbsentPutAll(2, ['a']),
      () => multimap.replaceValues(2, ['a']),
      () => multimap.toImmutable().newWith(2, 'a'),
    ];
    for (const call of calls) expect(call).toThrow(`at most ${Number.MAX_SAFE_INTEGER} elements`);
    expect([multimap.size(), multimap.keysView().toArray()]).toEqual([Number.MAX_SAFE_INTEGER, [1]]);
    expect(multimap.replaceValues(1, full()).size()).toBe(Number.MAX_SAFE_INTEGER);
  });

  it('counts exactly', () => {
    expect(full().without('b').with('c').size()).toBe(Number.MAX_SAFE_INTEGER);
  });
});
