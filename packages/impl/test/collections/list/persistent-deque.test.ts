import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import type { ImmutableList } from '@rich-collections/api';
import { deserialize, Interval, IntLists, Lists, serialize } from '@rich-collections/impl';
import { checkEnds } from '../../storage/vector/histories.js';
import { checkInvariants, checkList, deepFreeze, range, reachableFrom } from '../../storage/vector/trees.js';

const listOf = <T>(elements: T[]) => Lists.immutable.withAll(elements);
const prepended = <T>(elements: T[]) => elements.reduceRight((list, each) => list.newWithFirst(each), listOf<T>([]));

type Step = (list: ImmutableList<number>, n: number) => ImmutableList<number>;

describe('an immutable list as a deque', () => {
  it.each([40, 400, 1300])('changes at both ends in step with an array, up to a size of %i', (peak) => {
    checkEnds(6000, peak);
  });

  it('gives itself when there is nothing to remove', () => {
    for (const empty of [Lists.immutable.empty(), IntLists.immutable.empty(), Interval.fromToExclusive(0, 0)]) {
      expect(empty.newWithoutFirst()).toBe(empty);
      expect(empty.newWithoutLast()).toBe(empty);
    }
  });

  it('holds arrays, undefined and NaN at its front', () => {
    for (const size of [3, 64, 300]) {
      const elements = range(size).map((i) => [[i], undefined, NaN, []][i % 4]);
      expect(prepended(elements).newWithoutFirst().toArray()).toStrictEqual(elements.slice(1));
    }
  });

  it('keeps an Interval an Interval as it shrinks, and a primitive list primitive', () => {
    const shorter = Interval.oneTo(2 ** 52)
      .newWithoutFirst()
      .newWithoutLast();
    expect([shorter instanceof Interval, shorter.getFirst(), shorter.getLast()]).toEqual([true, 2, 2 ** 52 - 1]);
    expect(IntLists.immutable.with(2, 3, 4).newWithFirst(1).newWithoutLast().sum()).toBe(6);
  });

  it('is refused where indexes would stop being exact', () => {
    const half = range(52).reduce((list) => list.newWithAll(list), listOf([0]));
    const full = half.newWithAll(half.drop(2)).newWithFirst(7);
    expect([full.size(), full.getFirst()]).toEqual([Number.MAX_SAFE_INTEGER, 7]);
    expect(() => full.newWithFirst(0)).toThrow(/at most 9007199254740991 elements/);
    expect(() => full.newWith(0)).toThrow(/at most 9007199254740991 elements/);
  });

  it.each<[string, Step]>([
    ['newWith and newWithoutFirst', (list, n) => list.newWith(n).newWithoutFirst()],
    ['newWithFirst and newWithoutLast', (list, n) => list.newWithFirst(n).newWithoutLast()],
    ['newWithoutFirst and newWithFirst', (list, n) => list.newWithoutFirst().newWithFirst(n)],
  ])('makes a few objects for each step of %s, whatever the size', (_, step) => {
    let list = listOf(range(40_000));
    const seen = reachableFrom(list);
    const before = seen.size;
    for (const n of range(2000)) {
      const fresh = [(list = step(list, n))];
      for (const each of fresh) {
        seen.add(each);
        fresh.push(...Object.values(each).filter((value) => typeof value === 'object' && !seen.has(value)));
      }
    }
    // A copy of the path to either end would be seven objects by itself.
    expect((seen.size - before) / 2000).toBeLessThan(6);
  });

  it.each<[string, Step, number]>([
    ['forward', (list, n) => list.newWith(n).newWithoutFirst(), -1],
    ['backward', (list, n) => list.newWithFirst(n).newWithoutLast(), 0],
  ])('stays as small as it began after a million steps %s', (_, step, newest) => {
    let list = listOf(range(1000));
    for (let n = 0; n < 1_000_000; n++) list = step(list, n);
    checkInvariants(list);
    expect([list.size(), list.at(newest)]).toEqual([1000, 999_999]);
    expect(reachableFrom(list).size).toBeLessThan(200);
  });

  it('keeps no element alive that it has dropped', () => {
    let list = listOf(range(400).map((id) => ({ id })));
    for (const n of range(500)) {
      list = n % 5 < 2 ? list.newWith({ id: n }).newWithoutFirst() : list.newWithoutLast().newWithFirst({ id: n });
      if (n % 2 === 0) list = n % 4 === 0 ? list.newWithoutFirst() : list.newWithoutLast();
      expect([...reachableFrom(list)].filter((object) => 'id' in object).length).toBe(list.size());
    }
  });

  it('may be frozen at every step, and leaves earlier versions alone', () => {
    const first = deepFreeze(prepended(range(300)));
    const last = range(100, 300).reduce((list, n) => deepFreeze(list.newWithoutFirst().newWith(n)), first);
    checkList(first, range(300));
    checkList(last, range(300, 100));
  });

  it.each([1, 32, 33, 64, 255, 256])('has the fields of any equal list of %i elements', (size) => {
    const longer = prepended(range(size + 140, -70));
    const trimmed = range(70).reduce((list) => list.newWithoutFirst().newWithoutLast(), longer);
    for (const list of [prepended(range(size)), trimmed]) deepStrictEqual(list, listOf(range(size)));
  });

  it('is an ordinary immutable list to all that looks at a long one', () => {
    const list = listOf(range(300, 1)).newWithFirst(0);
    expect(list[Symbol.toStringTag]).toBe('ImmutableList');
    expect(list.hashCode()).toBe(listOf(range(301)).hashCode());
    expect(listOf(range(301)).equals(list)).toBe(true);
    deepStrictEqual(deserialize(serialize(list)), listOf(range(301)));
    notDeepStrictEqual(list, listOf(range(300, 1)).newWithFirst(-1));
  });
});
