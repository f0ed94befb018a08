import { Maps, Sets } from '@rich-collections/impl';
import { HashTable } from '../../../src/storage/hash/hash-table.js';
import { survivors, usedBytes } from '../../collections/memory.js';
import { nodesOf, tableOf } from './invariants.js';

it('lets go of removed keys and replaced values, and of the hash table that a trie was built from', async () => {
  const references: WeakRef<object>[] = [];
  const watched = <T extends object>(value: T) => (references.push(new WeakRef(value)), value);
  const build = () => {
    const bulk = watched(new HashTable<string, number>());
    bulk.put('a', 1);
    const table = Object.freeze(bulk.seal());
    table.with('b', 2);
    const keys = Array.from({ length: 100 }, () => watched({}));
    const map = Maps.immutable
      .withAll<unknown, object>(keys.map((key) => [key, watched({})]))
      .newWithKeyValue('kept', watched({}))
      .newWithoutKey(keys[0])
      .withMutations((draft) => draft.withoutAllKeys(keys).withKeyValue('kept', {}));
    return { table, map };
  };
  const { table, map } = build();
  expect(await survivors(references)).toBe(0);
  expect([table.get('a'), map.size()]).toEqual([1, 1]);
});

it('holds no more in a draft after three million puts to one key than after one', () => {
  const map = Maps.immutable.withAll(Array.from({ length: 100 }, (_, n) => [n, n] as const));
  const result = map.withMutations((draft) => {
    draft.put(7, -1);
    const before = usedBytes();
    for (let n = 0; n < 3_000_000; n++) draft.put(7, n);
    expect(usedBytes() - before).toBeLessThan(2_000_000);
  });
  expect(result.get(7)).toBe(2_999_999);
});

it('is no larger after a long run of adds and removes than if it were built afresh', () => {
  let set = Sets.immutable.with(-1);
  for (let n = 0; n < 10_000; n++) set = set.newWith(n).newWithout(n < 50 ? -2 : n - 50);
  const shapeOf = (each: object) => nodesOf(tableOf(each).root).map((node) => node.count);
  expect(set.toArray()).toEqual([-1, ...Array.from({ length: 50 }, (_, i) => 9950 + i)]);
  expect(shapeOf(set)).toEqual(shapeOf(Sets.immutable.withAll(set.toArray())));
});
