import type { MutableSortedMap, SortedMapIterable } from '@rich-collections/api';
import { SortedBags, SortedMaps, SortedSets } from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { checkTree, nodesOf, tinyBag, tinyMap, tinySet, upTo } from './trees.js';

type Entry = [number, number];

const KEYS = 150;
const descending = (a: number, b: number) => b - a;
const orders = [
  ['natural order', undefined, (a: number, b: number) => a - b],
  ['a comparator', descending, descending],
] as const;

function expectEntries(map: SortedMapIterable<number, number>, entries: Entry[]) {
  checkTree(map);
  expect(`${map.size()}: ${[...map.entries()].join(' ')}`).toBe(`${entries.length}: ${entries.join(' ')}`);
}

describe.each(orders)('a tree of tiny nodes in %s', (_, comparator, compare) => {
  const inOrder = (model: Map<number, number>) => [...model].sort(([a], [b]) => compare(a, b));

  it.each([1, 2, 3])('stays in step with a native Map, and leaves its snapshots alone (run %i)', (run) => {
    const random = randomSource(run);
    const snapshots: [SortedMapIterable<number, number>, Entry[]][] = [];
    let map: MutableSortedMap<number, number> = tinyMap(comparator);
    let model = new Map<number, number>();
    for (let step = 0; step < 900; step++) {
      const key = random(KEYS);
      const [from, to] = [key, key + random(25)].sort(compare);
      const isInRange = (each: number) => compare(each, from) >= 0 && compare(each, to) < 0;
      const keep = (test: (entry: Entry, index: number) => boolean) => (model = new Map(inOrder(model).filter(test)));
      // The tree grows and shrinks by turns, so that it both gains and loses levels.
      const action = random(100);
      if (action < (step % 300 < 200 ? 70 : 10)) {
        expect(map.put(key, step)).toBe(model.get(key));
        model.set(key, step);
      } else if (action < 88) {
        expect(map.removeKey(key)).toBe(model.get(key));
        model.delete(key);
      } else if (action < 91) {
        const batch = upTo(random(30)).map((): Entry => [random(KEYS), step]);
        map.putAll(batch);
        model = new Map([...model, ...batch]);
      } else if (action < 93) {
        map.subMap(from, to).clear();
        keep(([each]) => !isInRange(each));
      } else if (action < 95) {
        const [start, count] = [random(8), Math.max(model.size - random(16), 0)];
        snapshots.push([map, inOrder(model)]);
        map = map.drop(start).take(count);
        keep((_, index) => index >= start && index < start + count);
      } else if (action < 97) {
        snapshots.push([map.subMap(from, to).toImmutable(), inOrder(model).filter(([each]) => isInRange(each))]);
      } else {
        const snapshot = map.toImmutable();
        const changed = new Map(model).set(key, -1);
        changed.delete(to);
        snapshots.push([snapshot, inOrder(model)]);
        snapshots.push([snapshot.newWithKeyValue(key, -1).newWithoutKey(to), inOrder(changed)]);
      }
      expectEntries(map, inOrder(model));
    }
    for (const [snapshot, entries] of snapshots) expectEntries(snapshot, entries);
  });

  it('finds neighbours and positions, in the whole and in a view', () => {
    const all = upTo(KEYS).filter((each) => each % 3 > 0);
    const set = tinySet(comparator).withAll(all);
    const [from, to] = [30, 100].sort(compare);
    for (const view of [set, set.subSet(from, to), set.subSet(from, from)]) {
      const elements = view.toArray();
      const probes = upTo(KEYS + 2).map((each) => each - 1);
      expect(
        probes.map((n) => [view.lower(n), view.floor(n), view.ceiling(n), view.higher(n), view.indexOf(n)]),
      ).toEqual(
        probes.map((n) => [
          elements.findLast((each) => compare(each, n) < 0),
          elements.findLast((each) => compare(each, n) <= 0),
          elements.find((each) => compare(each, n) >= 0),
          elements.find((each) => compare(each, n) > 0),
          elements.indexOf(n),
        ]),
      );
      expect(elements.map((_, index) => view.get(index))).toEqual(elements);
      expect([...view.asReversed()]).toEqual(elements.toReversed());
      expect(view.asReversed().toArray()).toEqual(elements.toReversed());
    }
  });

  it('cuts a bag anywhere', () => {
    const elements = upTo(30).flatMap((each) => upTo(each % 4).map(() => each));
    const bag = tinyBag(comparator).withAll(elements);
    elements.sort(compare);
    for (let from = 0; from <= elements.length; from++) {
      const part = bag.drop(from).take(from % 7);
      const expected = elements.slice(from, from + (from % 7));
      checkTree(part);
      expect([part.size(), ...part]).toEqual([expected.length, ...expected]);
    }
    expect(bag.toArray()).toEqual(elements);
  });
});

describe('the tree', () => {
  it('keeps a snapshot whole when all but one key are deleted from the original and that key is overwritten', () => {
    const entries = upTo(300).map((each): Entry => [each, each]);
    for (const survivor of [0, 150, 299]) {
      const map = tinyMap().withAllKeyValues(entries);
      const snapshot = map.toImmutable();
      for (const [key] of entries) if (key !== survivor) map.removeKey(key);
      map.put(survivor, -1);
      expectEntries(map, [[survivor, -1]]);
      expectEntries(snapshot, entries);
    }
  });

  it('shows a traversal the values that are replaced during it, even in shared nodes', () => {
    const traversals = [
      (map: MutableSortedMap<number, number>, visit: (key: number, value: number) => void) =>
        map.forEachKeyValue(visit),
      (map: MutableSortedMap<number, number>, visit: (key: number, value: number) => void) => {
        for (const [key, value] of map.entries()) visit(key, value);
      },
    ];
    for (const traverse of traversals) {
      const map = tinyMap().withAllKeyValues(upTo(20).map((each) => [each, 0]));
      traverse(map, (key, value) => map.toImmutable().containsKey(key + 1) && map.put(key + 1, value + 1));
      expect(map.toArray()).toEqual(upTo(20));
    }
  });

  it('forgets a removed key, so that it can be changed and added again', () => {
    const tasks = upTo(500).map((due) => ({ due }));
    const queue = SortedSets.mutable.withAll(tasks, (a, b) => a.due - b.due);
    for (const task of tasks) {
      expect(queue.remove(task)).toBe(true);
      task.due = -1 - task.due;
      queue.add(task);
    }
    expect(tasks.map((task) => queue.indexOf(task))).toEqual(upTo(500).reverse());
  });

  it('fills its nodes when keys come in ascending order', () => {
    const set = tinySet();
    for (const each of upTo(64)) set.add(each);
    expect(nodesOf(set)).toHaveLength(16 + 4 + 1);
  });

  it('joins leaves only when one is under half full, and into one if they fit', () => {
    const set = tinySet().withAll(upTo(12));
    const leaves = () =>
      nodesOf(set)
        .filter((node) => node.sizes === undefined)
        .map((leaf) => leaf.keys.join(' '));
    set.withoutAll([0, 4, 5]);
    expect(leaves()).toEqual(['1 2 3', '6 7', '8 9 10 11']);
    set.remove(6);
    expect(leaves()).toEqual(['1 2 3 7', '8 9 10 11']);
  });

  it('copies only the nodes on its edges or its path', () => {
    const set = SortedSets.immutable.withAll(upTo(40_000));
    const shared = new Set(nodesOf(set));
    const copied = (derived: object) => nodesOf(derived).filter((node) => !shared.has(node)).length;
    const mutable = SortedSets.mutable.withAll(upTo(100));
    expect(nodesOf(mutable.clone())[0]).toBe(nodesOf(mutable.toImmutable())[0]);
    expect(copied(set.newWithout(777))).toBe(3);
    expect(copied(set.withMutations((draft) => draft.removeAll([777, 778])))).toBe(3);
    expect(copied(set.drop(777))).toBe(3);
    expect(copied(set.take(35_001))).toBe(3);
    expect(copied(set.subSet(777, 35_001))).toBe(5);
  });

  it('asks the comparator no more than it must', () => {
    let calls = 0;
    const counting = (a: number, b: number) => (calls++, a - b);
    const callsOf = (run: () => unknown) => ((calls = 0), run(), calls);
    const elements = upTo(4096);
    const twice = elements.flatMap((each) => [each, each]);
    const set = SortedSets.mutable.withAll(elements, counting);
    const bag = SortedBags.mutable.withAll(twice, counting);
    const view = set.subSet(100, 4000);

    expect(callsOf(() => SortedSets.immutable.withAll(twice, counting))).toBe(twice.length);
    expect(callsOf(() => SortedBags.immutable.withAll(twice, counting))).toBe(twice.length);
    expect(callsOf(() => SortedMaps.mutable.withAll(elements.entries(), counting))).toBe(elements.length);
    expect(callsOf(() => set.contains(1234))).toBeLessThanOrEqual(14);
    expect(callsOf(() => view.size())).toBeLessThanOrEqual(28);
    for (const each of [set, bag]) {
      const isOdd = (n: number) => n % 2 === 1;
      expect(callsOf(() => [each.select(isOdd), each.partition(isOdd), each.toReversed(), each.drop(9)])).toBe(0);
      expect(callsOf(() => [each.clone().removeIf(isOdd), each.getLast(), each.max(counting)])).toBe(0);
    }
  });
});
