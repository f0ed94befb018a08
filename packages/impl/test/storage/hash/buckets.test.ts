import { equals, Lists, Maps, Records, Tuples } from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';

const { pair, triple } = Tuples;
const random = randomSource(1);
const token = {};
const part = () => [0, -0, 1, NaN, 'a', '1', null, undefined, token][random(9)];

const KEYS = [
  () => pair(part(), part()),
  () => triple(part(), 'a', part()),
  () => pair(part(), new Date(random(2))),
  () => pair(2n ** BigInt(70 * random(2)), pair(1, random(2))),
  () => pair(1, 2n ** BigInt(70 * random(2))),
  () => Records.of({ a: part(), b: part() }),
  () => Records.of({ b: part(), a: part() }),
  () => Records.of({ a: part() }),
  () => Records.of({ a: part(), b: 1, c: 1 }),
  () => Records.of({}),
  () => [1, 1],
  part,
];

/** Each distinct key with the positions at which it occurs, found by a search. */
function groupsOf(keys) {
  const groups = [];
  keys.forEach((key, i) => groups.find(([each]) => equals(each, key))?.[1].push(i) ?? groups.push([key, [i]]));
  return groups;
}

describe('grouping by tuples and records', () => {
  it.each(KEYS.map((make, i) => [i, make]))('follows equals when keys of sort %i meet any other', (_, first) => {
    for (const second of KEYS) {
      const keys = Array.from({ length: 80 }, (_, i) => (i < 30 || random(2) ? first() : second()));
      const positions = Lists.adapt(keys.map((_, i) => i));
      const keyAt = (i) => keys[i];
      const expected = groupsOf(keys);
      const groups = positions.groupBy(keyAt);
      const order = groups.keysView().toArray();
      expect(order.length).toBe(expected.length);
      expect(groups.size()).toBe(keys.length);
      const counts = positions.countBy(keyAt);
      const lasts = positions.reduceBy(keyAt, (_, i) => i);
      const wrong = expected.filter(
        ([key, found], i) =>
          !equals(order[i], key) ||
          groups.get(keys[found.at(-1)]).makeString(',') !== found.join() ||
          counts.occurrencesOf(keys[found.at(-1)]) !== found.length ||
          lasts.get(keys[found.at(-1)]) !== found.at(-1),
      );
      expect(wrong).toEqual([]);
    }
  });

  it('gives a map that any first use finds whole', () => {
    const made = () =>
      Lists.mutable.with(1, 2, 3, 4).sumBy(
        (n) => pair('odd', n % 2),
        (n) => n,
      );
    const odd = pair('odd', 1);
    const same = Maps.mutable.with(odd, 4, pair('odd', 0), 6);
    expect(made().containsKey(odd)).toBe(true);
    expect(made().removeKey(odd)).toBe(4);
    expect(made().withKeyValue(odd, 0).toString()).toBe('{odd:1=0, odd:0=6}');
    expect(made().toImmutable().get(odd)).toBe(4);
    expect(same.equals(made())).toBe(true);
    expect(made()).toStrictEqual(same);
    const original = made();
    const copy = original.clone();
    expect([original.removeKey(odd), copy.get(odd), original.get(odd)]).toEqual([4, 4, undefined]);
  });

  it('goes on past the most keys that it finds by their parts', () => {
    const size = 2 ** 16 + 10;
    const counts = Lists.adapt(Array.from({ length: size + 20 }, (_, i) => i % size)).countBy((n) => pair(0, n));
    expect(counts.sizeDistinct()).toBe(size);
    expect([0, 19, 20, size - 1].map((n) => counts.occurrencesOf(pair(0, n)))).toEqual([2, 2, 1, 1]);
  });
});
