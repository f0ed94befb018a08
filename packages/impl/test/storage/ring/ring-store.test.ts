import { RingStore } from '../../../src/storage/ring/ring-store.js';
import { callsOf } from '../../costs/counting.js';
import { range } from '../vector/trees.js';

const moves = (action) => callsOf(RingStore.prototype, 'reallocate', action);

/** A ring lends all its slots to a cursor. */
function capacityOf(ring: RingStore<number>) {
  const cursor = ring.cursor();
  cursor.next();
  return cursor.elements.length;
}

describe('a ring buffer', () => {
  it.each([
    [3, 0, 2, 5],
    [3, 2, 0, 3],
    [95, 0, 2, 7],
    [95, 2, 0, 3],
    [40, 35, 0, 25],
    [25, 35, 0, 25],
  ])('at index %i of 100, replaces %i elements by %i with %i writes', (index, count, added, writes) => {
    const ring = new RingStore(range(100));
    expect(callsOf(RingStore.prototype, 'set', () => ring.splice(index, count, range(added)))).toBe(writes);
  });

  it('does not move while it has room', () => {
    const ring = new RingStore(range(100));
    const change = () => [
      ring.splice(0, 4, []),
      ring.splice(9, 0, [1, 2]),
      ring.insertEach([1, 2], [0, 5]),
      ring.pop(),
    ];
    expect(moves(change)).toBe(0);
  });

  it('takes just the room for elements that replace all of its own', () => {
    const ring = new RingStore(range(100));
    ring.splice(0, 100, range(50));
    expect(capacityOf(ring)).toBe(50);
  });

  it.each([
    ['one by one', (ring, count) => range(count).forEach(() => ring.shift())],
    ['at once', (ring, count) => ring.splice(0, count, [])],
  ])('is cut to twice its size once under a quarter is left, when elements go %s', (_, remove) => {
    const ring = new RingStore(range(400));
    remove(ring, 300);
    expect(capacityOf(ring)).toBe(400);
    remove(ring, 1);
    expect([capacityOf(ring), ring.get(0)]).toEqual([198, 301]);
  });

  it('is never cut while it is small', () => {
    const ring = new RingStore(range(64));
    expect(moves(() => range(63).forEach(() => ring.pop()))).toBe(0);
  });
});
