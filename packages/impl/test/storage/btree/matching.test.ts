import { Sets, SortedBags, SortedMaps, SortedSets } from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { tinyMap, upTo } from './trees.js';

let calls = 0;
const callsOf = (run: () => unknown) => ((calls = 0), run(), calls);

/** Equal by `id` and ordered by `rank`, so that the order can disagree with equality. */
class Key {
  constructor(
    readonly id: number,
    readonly rank = id,
  ) {}

  equals(other: Key) {
    calls++;
    return other.id === this.id;
  }

  hashCode() {
    calls++;
    return this.id;
  }
}

const byRank = (a: Key, b: Key) => (calls++, a.rank - b.rank);

describe.each([1000, 20_000])('equals of an immutable sorted collection of %i and its successor', (size) => {
  const keys = upTo(size).map((id) => new Key(id));
  const middle = keys[size / 2];

  it('costs their difference', () => {
    const map = SortedMaps.immutable.withAll(
      keys.map((key) => [key, key] as const),
      byRank,
    );
    const byNumber = SortedMaps.immutable.withAll(keys.entries());
    const [set, bag] = [SortedSets.immutable.withAll(keys, byRank), SortedBags.immutable.withAll(keys, byRank)];
    const cases = [
      [map, map.newWithKeyValue(middle, new Key(middle.id)), true],
      [map, map.newWithKeyValue(middle, new Key(-1)), false],
      [map, map.newWithoutKey(keys[0]).newWithKeyValue(new Key(size), middle), false],
      [byNumber, byNumber.newWithKeyValue(5, middle), false],
      [byNumber, byNumber.newWithoutKey(0).newWithKeyValue(size, middle), false],
      [set, set.newWithout(keys[3]).newWith(new Key(size)), false],
      [set, set.newWithout(keys[3]).newWith(new Key(3, size)), true],
      [bag.newWith(keys[3]), bag.newWith(middle), false],
    ] as const;
    for (const [one, other, areEqual] of cases) {
      expect(callsOf(() => expect([one.equals(other), other.equals(one)]).toEqual([areEqual, areEqual]))).toBeLessThan(
        20,
      );
    }
  });
});

it('agrees with a comparison by hashing, under a comparator that disagrees with equals', () => {
  const random = randomSource(1);
  const sorted = (map) => [...map.entries()].map(([key, value]) => `${key.id}:${value}`).sort();
  const answers = new Set<boolean>();
  for (let run = 0; run < 300; run++) {
    const one = tinyMap(byRank).withAllKeyValues(upTo(random(40) + 1).map((n) => [new Key(random(5), n), random(2)]));
    const other = one.clone();
    for (const key of other.keysView().toArray()) {
      if (random(8) > 0) continue;
      const value = other.removeKey(key)!;
      other.put(new Key(random(9) > 0 ? key.id : 0, random(1000) / 25 + 0.001), random(9) > 0 ? value : 0);
    }
    const expected = sorted(one).join() === sorted(other).join();
    answers.add(expected);
    expect([one.equals(other), other.equals(one)]).toEqual([expected, expected]);
  }
  expect(answers.size).toBe(2);
});

it.each<[string, (inner: unknown) => unknown]>([
  ['sets', (inner) => SortedSets.mutable.withAll([inner], () => 0)],
  ['bags', (inner) => SortedBags.immutable.withAll([inner, inner], () => 0)],
  ['the keys of maps', (inner) => SortedMaps.immutable.withAll([[inner, undefined]], () => 0)],
  ['the values of maps', (inner) => SortedMaps.mutable.with(new Date(0), inner, new Date(1), 0)],
])('compares the innermost element once, where sorted collections nest in %s', (_, wrap) => {
  let comparisons = 0;
  const colliding = (id: number) => ({ id, hashCode: () => 0, equals: (other) => (comparisons++, other.id === id) });
  const nested = (id: number) => upTo(12).reduce<unknown>(wrap, colliding(id)) as { equals(other: unknown): boolean };
  expect([nested(1).equals(nested(2)), nested(1).equals(nested(1)), comparisons]).toEqual([false, true, 2]);
});

it('tells a number from the bigint that ties with it, and compares views by what they show', () => {
  expect(SortedSets.mutable.with<unknown>(1, 2).equals(SortedSets.mutable.with<unknown>(1, 2n))).toBe(false);
  const set = SortedSets.mutable.withAll(upTo(300));
  const peers = [SortedSets.immutable.withAll(upTo(100)), Sets.mutable.withAll(upTo(100)), set.tailSet(200)];
  expect(peers.map((peer) => set.headSet(100).equals(peer))).toEqual([true, true, false]);
});
