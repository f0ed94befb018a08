import { IllegalArgumentError, Maps } from '@rich-collections/impl';

// The real limit takes gigabytes to reach.
jest.mock('../../../src/support/limits.js', () => ({
  ...jest.requireActual('../../../src/support/limits.js'),
  MAX_TABLE_SIZE: 3,
}));

describe('a hash table at its limit', () => {
  const full = () => Maps.mutable.with('a', 1, 'b', 2, 'c', 3);

  it('refuses a new key, and stays as it was', () => {
    const map = full();
    expect(() => map.put('d', 4)).toThrow(IllegalArgumentError);
    expect(() => map.put('d', 4)).toThrow('Cannot hold 4 elements in memory, the limit is 3');
    expect(map).toEqual(full());
  });

  it('takes a new value for a present key', () => {
    const map = full();
    expect([map.put('c', 30), map.get('c')]).toEqual([3, 30]);
  });
});
