// A hash table is traversed in three ways, by its size: from arrays at once, from arrays after a while, or in batches.
import * as rich from '@rich-collections/impl';
import { usedBytes } from '../../collections/memory.js';

const upTo = (length: number) => Array.from({ length }, (_, i) => i);
const KEYS = { numbers: (i: number) => i, 'wide bigints': (i: number) => BigInt(i + 1) << 64n };

function visited(collection, method = 'forEach') {
  const seen = [];
  collection[method]((...args) => seen.push(args.join()));
  return seen.join(' ');
}

describe.each([5, 33, 700, 2 ** 14 + 1])('with %i entries', (size) => {
  it.each(Object.keys(KEYS))('%s come in order, both ways, before and after a change', (name) => {
    const native = new Map(upTo(size).map((i) => [KEYS[name](i), -i]));
    const [map, set] = [rich.Maps.mutable.withAll(native), rich.Sets.mutable.withAll(native.keys())];
    for (const round of [0, 1, 2]) {
      expect(visited(map, 'forEachKeyValue')).toBe([...native].join(' '));
      expect(visited(map)).toBe([...native.values()].join(' '));
      expect(visited(map.asReversed())).toBe([...native.values()].reverse().join(' '));
      expect(visited(map, 'forEachKey')).toBe([...native.keys()].join(' '));
      expect(visited(set)).toBe([...native.keys()].join(' '));
      expect([set.getLast(), map.keysView().getLast()]).toEqual(Array(2).fill([...native.keys()].at(-1)));
      const key = KEYS[name](round === 0 ? 2 : size + round);
      native.set(key, 7);
      map.put(key, 7);
      set.add(key);
    }
  });

  it.each([0, 4, size - 2])('a value that is replaced at step %i is seen at its turn', (step) => {
    const map = rich.Maps.mutable.withAll(upTo(size).map((i) => [i, 0]));
    const from = Math.min(step, size - 2);
    map.forEachKeyValue((key, value) => {
      if (key >= from && key < size - 1) map.put(key + 1, value + 1);
    });
    expect(map.get(size - 1)).toBe(size - 1 - from);
  });
});

it('keeps no copy of a large map that has been traversed', () => {
  const map = rich.Maps.mutable.withAll(upTo(100_000).map((i) => [i, i]));
  const before = usedBytes();
  for (let round = 0; round < 3; round++) expect(map.allSatisfyKeyValue((key, value) => key === value)).toBe(true);
  expect(usedBytes() - before).toBeLessThan(400_000);
  expect(map.size()).toBe(100_000);
});

describe('grouping tells apart keys that an object or an array would confuse', () => {
  const awkward = [0, '0', 1, '1', 1.5, -1, 1023, 1024, 1025, 2 ** 32, NaN, 'NaN', '', '__proto__', 'toString', null];

  it.each([
    ['a few', awkward],
    ['thousands', [...awkward, ...upTo(2100).map((i) => `key ${i}`)]],
  ])('among %s', (_, keys) => {
    const list = rich.Lists.mutable.withAll([...awkward, ...awkward, ...awkward, ...keys, ...keys, -0]);
    const counts = keys.map((key, i) => [key, (i < awkward.length ? 5 : 2) + Number(key === 0)]);
    const same = (each) => each;
    expect([...list.countBy(same).toMapOfItemToCount().entries()].map((each) => [...each])).toEqual(counts);
    const groups = list.groupBy(same);
    const sums = list.aggregateBy(
      same,
      () => 0,
      (sum) => sum + 1,
    );
    expect(keys.map((key) => [key, groups.get(key).size()])).toEqual(counts);
    expect(keys.map((key) => [key, sums.get(key)])).toEqual(counts);
  });
});
