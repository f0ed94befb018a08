import { ObjectIntMaps } from '@rich-collections/impl';
import { ArrayStore } from '../../../src/storage/list/array-store.js';

it('a primitive map of multiples of 2⁶⁴ reads about one stored key for each look-up', () => {
  const keys = Array.from({ length: 500 }, (_, i) => BigInt(i) << 64n);
  const map = ObjectIntMaps.mutable.withAll(keys.map((key, i) => [key, i]));
  const reads = jest.spyOn(ArrayStore.prototype, 'get');
  expect(keys.map((key) => map.get(key))).toEqual(keys.map((_, i) => i));
  expect(reads.mock.calls.length).toBeGreaterThanOrEqual(500);
  expect(reads.mock.calls.length).toBeLessThan(600);
});
