// What the manual says of the calls whose callback may add to the receiver.
import { ConcurrentModificationError, Multimaps } from '@rich-collections/impl';
import { MUTABLE } from './every-collection.js';

it.each(MUTABLE)('a sorted conversion of %s works on a copy', (_, make) => {
  for (const method of ['toSortedListBy', 'toImmutableSortedListBy', 'toSortedSetBy', 'toSortedBagBy']) {
    const receiver = make([2, 1]);
    const growing = (n: number) => {
      if (receiver.size() === 2)
        (receiver.put ?? receiver.add ?? receiver.push).call(receiver, 9, ...(receiver.put ? [9] : []));
      return n;
    };
    expect([method, receiver[method](growing).toArray(), receiver.size()]).toEqual([method, [1, 2], 3]);
  }
});

it("a traversal of a multimap's keys notices a new key, but not a new value", () => {
  const multimap = Multimaps.mutable.list.with('a', 1, 'b', 2);
  multimap.forEachKey((key) => multimap.put(key, 0));
  expect(String(multimap)).toBe('{a=[1, 0], b=[2, 0]}');
  expect(() => multimap.forEachKey(() => multimap.put('c', 0))).toThrow(ConcurrentModificationError);
});
