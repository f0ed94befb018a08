import { isDeepStrictEqual } from 'node:util';
import {
  ConcurrentModificationError,
  DoubleLists,
  IntIntMaps,
  IntLists,
  IntSets,
  SortedMaps,
} from '@rich-collections/impl';
import { maker, NAMES, TYPES } from '../../collections/primitive/types.js';

const upTo = (count: number) => [...Array(count).keys()];

function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

describe.each([3, 32, 33, 144, 145, 400, 513])('a typed list of %i', (size) => {
  describe.each(Object.entries({ IntLists, DoubleLists }))('from %s', (_, { mutable }) => {
    it('keeps what the callback of removeIf has set', () => {
      const list = mutable.withAll(upTo(size));
      list.removeIf((n) => (n === 2 && list.set(1, 100), n === 0 || n === 2));
      expect(list.toArray()).toEqual([100, ...upTo(size).slice(3)]);
    });

    it('shows a traversal in either direction what is replaced ahead of it', () => {
      const list = mutable.withAll(upTo(size).fill(0));
      list.forEachWithIndex((n, index) => index + 1 < size && list.set(index + 1, n + 1));
      expect(list.toArray()).toEqual(upTo(size));
      list.reverseForEachWithIndex((n, index) => index > 0 && list.set(index - 1, n));
      expect(list.toArray()).toEqual(upTo(size).fill(size - 1));
    });

    it('visits a range in either direction, and shows what is replaced ahead in it', () => {
      const range = mutable.withAll(upTo(size + 2)).subList(1, size + 1);
      const seen: number[] = [];
      range.reverseForEach((n) => seen.push(n));
      expect(seen.reverse()).toEqual(upTo(size + 1).slice(1));
      const middle = size >> 1;
      const replacing = (n: number, index: number) => (index === middle && range.set(size - 1, -1), n);
      expect(range.collectWithIndex(replacing).toArray()).toEqual([...seen.slice(0, -1), -1]);
    });

    it('shows an iterator what is replaced or sorted ahead of it', () => {
      const list = mutable.withAll(upTo(size).reverse());
      const iterator = list[Symbol.iterator]();
      iterator.next();
      list.sortThis().set(1, -1);
      expect([...iterator]).toEqual([-1, ...upTo(size).slice(2)]);
    });

    it('goes on with a traversal when sorting moves the added elements to a typed array', () => {
      const [iterated, looped] = [mutable.empty(), mutable.empty()];
      for (const n of upTo(size).reverse()) for (const list of [iterated, looped]) list.add(n);
      const expected = [size - 1, ...upTo(size).slice(1)];
      expect(Array.from(iterated, (n, index) => (index === 0 && iterated.sortThis(), n))).toEqual(expected);
      expect(looped.collectWithIndex((n, index) => (index === 0 && looped.sortThis(), n)).toArray()).toEqual(expected);
    });

    it('stops a traversal when an element is added', () => {
      const list = mutable.withAll(upTo(size));
      const iterator = list[Symbol.iterator]();
      expect(() => list.forEach((n) => n === size - 1 && list.add(0))).toThrow(ConcurrentModificationError);
      expect(() => iterator.next()).toThrow(ConcurrentModificationError);
    });

    it('refuses a promise from a predicate', () => {
      const list = mutable.withAll(upTo(size));
      const later = (async () => false) as never;
      for (const name of ['select', 'reject', 'removeIf'] as const)
        expect(() => list[name](later)).toThrow('AsyncIterate');
      expect(list.size()).toBe(size);
    });
  });

  it('can still be compared deeply when it is immutable and frozen, as can sets and sorted maps', () => {
    const makers = [
      (elements: number[]) => IntLists.immutable.withAll(elements),
      (elements: number[]) => IntSets.immutable.withAll(elements),
      (elements: number[]) => IntIntMaps.immutable.withAll(elements.entries()),
      (elements: number[]) => SortedMaps.immutable.withAll(elements.entries()),
    ];
    for (const make of makers) {
      const others = [make(upTo(size)), deepFreeze(make([...upTo(size - 1), -1]))];
      expect(others.map((other) => isDeepStrictEqual(deepFreeze(make(upTo(size))), other))).toEqual([true, false]);
    }
    expect(IntLists.immutable.withAll(Int32Array.from(upTo(size)))).toEqual(IntLists.immutable.withAll(upTo(size)));
  });
});

it.each(NAMES)('decodes several batches of %s cells in either direction', (name) => {
  const { samples } = TYPES[name];
  const elements = upTo(303).map((i) => samples[(i + (i >> 3)) % samples.length]);
  const list = maker(`${name}Lists`)(elements);
  const [forward, backward]: unknown[][] = [[], []];
  list.forEach((each) => forward.push(each));
  list.reverseForEach((each) => backward.unshift(each));
  expect([forward, backward, list.toArray()]).toEqual([elements, elements, elements]);
});
