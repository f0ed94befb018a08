import { Bags, BiMaps, Maps, Multimaps } from '@rich-collections/impl';
import fc from 'fast-check';
import { Entry } from '../../../src/storage/trie/node.js';
import { nextElement } from '../../../src/traversal/visiting.js';
import { range } from '../vector/trees.js';
import { countReads, tableOf } from './invariants.js';

const SIZE = 12_000;

/** The keys below `size`, in their order after `12 * size` random ones have been moved to the end, and those moves. */
function churn(size: number) {
  const moves = fc.sample(fc.noBias(fc.nat(size - 1)), 12 * size);
  const order = new Set(range(size));
  for (const key of moves) if (order.delete(key)) order.add(key);
  return { moves, order: [...order] };
}

function churnedMap(size: number) {
  const { moves, order } = churn(size);
  const map = Maps.immutable.withAll(range(size).map((n) => [n, n] as const)).withMutations((draft) => {
    for (const key of moves) draft.withoutKey(key).put(key, key);
  });
  return { map, order };
}

/** A walk reads the stamp of every entry. */
function expectNoWalk(read: () => unknown, expected: unknown) {
  const reads = countReads(Entry.prototype, 'stamp', () => expect(read()).toEqual(expected));
  expect(reads).toBeLessThan(SIZE / 10);
}

describe('after many random removals and puts', () => {
  const { map, order } = churnedMap(SIZE);

  it('finds the first few keys and the last without a walk', () => {
    for (const count of [1, 5, 12]) {
      const first = order.slice(0, count);
      expectNoWalk(() => map.keysView().take(count).toArray(), first);
      expectNoWalk(
        () =>
          map
            .keyValuesView()
            .take(count)
            .toArray()
            .map(([key]) => key),
        first,
      );
      expectNoWalk(() => map.keySet().take(count).toArray(), first);
      expectNoWalk(
        () =>
          first.map(
            (
              (values) => () =>
                values.next().value
            )(map.values()),
          ),
        first,
      );
    }
    for (const view of [map, map.keySet(), map.keysView(), map.valuesView()]) {
      expectNoWalk(() => view.getLast(), order.at(-1));
    }
  });

  it('gives the original, without a walk, for a draft that removes the last keys and puts them back', () => {
    const moved = (keys: number[]) =>
      map.withMutations((draft) => {
        draft.put(-1, -1);
        for (const key of keys) draft.withoutKey(key).put(key, key);
        draft.removeKey(-1);
      });
    expectNoWalk(() => moved(order.slice(-1)) === map, true);
    expectNoWalk(() => moved(order.slice(-3)) === map, true);
    expectNoWalk(() => moved(order.slice(-3).reverse()) === map, false);
    expectNoWalk(() => moved(order.slice(-3, -1)) === map, false);
    expectNoWalk(() => moved(order.slice(0, 1)) === map, false);
  });

  it.each([1, 9, 64, 65, 3000])('gives all of %i keys in order, in both directions', (size) => {
    const { map, order } = churnedMap(size);
    const backward = tableOf(map).cursor('keys', -1);
    expect([map.toArray(), [...map.keys()], map.keysView().toArray()]).toEqual([order, order, order]);
    expect(order.map(() => nextElement(backward))).toEqual(order.toReversed());
    expect(nextElement(backward)).toBeUndefined();
  });
});

it('finds the ends of a bag, a multimap and a BiMap without a walk', () => {
  const entries = range(SIZE).map((n) => [n, n] as const);
  const bag = Bags.immutable.withAll(range(SIZE)).newWithout(1).newWith(1);
  const multimap = Multimaps.immutable.list.withAll(entries).newWithout(1, 1).newWith(1, 1);
  const biMap = BiMaps.immutable.withAll(entries).newWithoutKey(1).newWithKeyValue(1, 1);
  for (const keys of [bag, multimap.keysView(), biMap.keysView()]) {
    expectNoWalk(() => keys.take(3).toArray(), [0, 2, 3]);
    expectNoWalk(() => keys.getLast(), 1);
  }
});
