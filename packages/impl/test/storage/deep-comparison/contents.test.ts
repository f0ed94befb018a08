// What a comparison that reads only fields, or only tags and fields, gets to see.
import { Lists, Maps, Sets } from '@rich-collections/impl';
import { HashTable } from '../../../src/storage/hash/hash-table.js';
import { ArrayStore } from '../../../src/storage/list/array-store.js';

const tableOf = (collection) => Reflect.get(collection, 'table');

it('a hash table shows its entries before its tag is read, in whatever form it has them', () => {
  const [map, set] = [Maps.mutable.with('a', 1), Sets.mutable.with('a')];
  const shown = [map, set, map.clone(), set.clone()].map((each) => tableOf(each).contents);
  expect(shown).toEqual([new Map([['a', 1]]), new Set(['a']), [['a'], [1]], ['a']]);
});

it('a hash table lists keys that are objects in their order, without hashing them', () => {
  const keys = Array.from({ length: 12 }, (_, id) => ({ id }));
  const table = new HashTable().load([...keys], [...keys]);
  expect(table.listContents()).toEqual(keys.map((key) => [key, key]));
});

it.each([
  ['its own array', Lists.mutable.withAll],
  ['an adapted one', Lists.adapt],
])('a list over %s is not taken for one that lacks its undefined', (_, listOf) => {
  expect(Reflect.get(listOf([undefined]), 'store')[Symbol.toStringTag]).toBe(new ArrayStore([1])[Symbol.toStringTag]);
  expect({ list: listOf([undefined]) }).not.toEqual(expect.objectContaining({ list: listOf([]) }));
  expect(new ArrayStore([1])[Symbol.toStringTag]).not.toBe(new ArrayStore([])[Symbol.toStringTag]);
});
