// Every terminal against the plain chain, over seeded histories of every sort of immutable map.
import * as rich from '@rich-collections/impl';
import { BiMaps, Comparators, HashingStrategies, Incremental, Maps, SortedMaps, Tuples } from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { expectEqual } from '../data/samples.js';
import { plainResults, selectorFor, shown, STEPS, TERMINALS, ticket } from './chains.js';

let copy;
jest.isolateModules(() => void (copy = jest.requireActual('@rich-collections/impl')));

const byLastDigits = HashingStrategies.fromFunction((key: number) => key % 1000);
const colliding = { equals: Object.is, hashCode: (key: number) => key % 3 };
const byRemainder = (a: number, b: number) => (a % 7) - (b % 7) || a - b;

/** Each makes a map of entries whose keys are numbers. */
const MAKERS = {
  hashed: (entries) => Maps.immutable.withAll(entries),
  'hashed by a strategy': (entries) => Maps.immutable.usingStrategy(byLastDigits).withAll(entries),
  'hashed with collisions': (entries) => Maps.immutable.usingStrategy(colliding).withAll(entries),
  sorted: (entries) => SortedMaps.immutable.withAll(entries),
  'sorted in reverse': (entries) => SortedMaps.immutable.withAll(entries, Comparators.reverseNaturalOrder()),
  'sorted by a comparator': (entries) => SortedMaps.immutable.withAll(entries, byRemainder),
  BiMap: (entries) => BiMaps.immutable.withAll(entries),
  'inverse BiMap': (entries) => BiMaps.immutable.withAll(entries.map(([key, value]) => [value, key])).inverse(),
  primitive: (entries) => rich.IntObjectMaps.immutable.withAll(entries),
  'hashed, of another copy': (entries) => copy.Maps.immutable.withAll(entries),
  'sorted, of another copy': (entries) => copy.SortedMaps.immutable.withAll(entries, byRemainder),
};

/** Gives a function that gives the next version each time. An unrelated map comes from one of `makers`. */
function history(random, makers, keyCount: number) {
  const pick = (items) => items[random(items.length)];
  const keys = Array.from({ length: keyCount }, (_, key) => key).filter(() => random(5) > 0);
  const versions = [pick(makers)(keys.map((key) => [key, ticket(random)]))];
  const put = (map) => map.newWithKeyValue(random(keyCount), ticket(random));
  const remove = (map) => map.newWithoutKey(random(keyCount));
  const putBack = (map, key = random(keyCount)) =>
    map.containsKey(key) ? map.newWithoutKey(key).newWithKeyValue(key, map.get(key)) : map;
  const touch = (map, key = random(keyCount)) =>
    map.containsKey(key) ? map.newWithKeyValue(key, { ...map.get(key), cost: random(3) }) : map;
  const batch = (map) =>
    map.withMutations((draft) => {
      for (let left = random(pick([5, keyCount])); left > 0; left--) {
        if (random(3) > 0) draft.put(random(keyCount), ticket(random));
        else draft.removeKey(random(keyCount));
      }
    });
  const undo = () => versions[Math.max(versions.length - 2 - random(3), 0)];
  const rebuild = (map) => {
    const entries = [...map.entries()].filter(() => random(20) > 0);
    if (random(2) === 0) entries.splice(random(entries.length + 1), 0, ...entries.splice(random(keyCount), 2));
    return pick(makers)(entries);
  };
  const rare = [(map) => map.take(0), (map) => map.toReversed(), () => pick(versions), () => versions[0]];
  const edits = [put, put, remove, putBack, putBack, touch, batch, undo, undo, rebuild, (map) => pick(rare)(map)];
  return () => {
    // Some versions are never shown to the selector.
    do versions.push(pick(edits)(versions.at(-1)));
    while (random(4) === 0);
    return versions.at(-1);
  };
}

/** Gives the arguments of each call. At a time, any of the three maps may change. */
function* calls(random, makers, keyCount: number, count: number) {
  const histories = [keyCount, 12, 7].map((size) => history(random, makers, size));
  let maps = histories.map((next) => next());
  for (let i = 0; i < count; i++) yield (maps = maps.map((map, n) => (random(n + 2) < 2 ? histories[n]() : map)));
}

const terminals = Object.keys(TERMINALS);
const SORTS = [
  ...Object.entries(MAKERS).map(([name, make]) => [name, [make]]),
  ['mixed', Object.values(MAKERS)],
] as const;

describe.each(SORTS)('over maps that are %s', (_, makers) => {
  it.each(Object.keys(STEPS))('every terminal gives the plain answer after %s', (steps) => {
    const random = randomSource(steps.length);
    for (const keyCount of makers.length > 1 ? [6, 90, 400] : [70]) {
      const selectors = terminals.map((terminal) => selectorFor(steps, terminal));
      let previous = [];
      for (const maps of calls(random, makers, keyCount, 40)) {
        const plain = plainResults(steps, ...maps);
        const results = selectors.map((selector) => selector(...maps));
        const texts = terminals.map((terminal, i) => shown(terminal, results[i]));
        expectEqual(
          texts,
          terminals.map((terminal) => shown(terminal, plain(terminal))),
        );
        // Earlier results stay valid.
        previous.forEach(([result, text], i) => expectEqual(shown(terminals[i], result), text));
        previous = results.map((result, i) => [result, texts[i]]);
      }
    }
  });

  it('gives the same instance just if the result has not changed, and so for each group', () => {
    const owners = Incremental.over()
      .select((t) => t.due === 1)
      .collect((t) => t.owner >> 2);
    const selectors = [
      owners.toImmutableList(),
      owners.toImmutableSortedList(),
      owners.topBy(3, (n) => n),
      owners.toImmutableMap(),
    ];
    const unordered = [owners.countBy(String), owners.sumBy(String, (n) => n), owners.groupBy(String)];
    let before;
    for (const [map] of calls(randomSource(1), makers, 40, 150)) {
      const after = [...selectors, ...unordered].map((selector) => selector(map));
      after.forEach((result, i) => {
        if (before === undefined) return;
        const rule = (each) => [each.constructor, each.comparator?.(), each.hashingStrategy?.()];
        const isAlike = rule(result).every((each, n) => each === rule(before[i])[n]);
        const isSame = i < selectors.length ? isAlike && `${result}` === `${before[i]}` : result.equals(before[i]);
        expectEqual([i, result === before[i]], [i, isSame]);
      });
      for (const key of before === undefined ? [] : ['0', '1']) {
        const [old, current] = [before.at(-1).get(key), after.at(-1).get(key)];
        expectEqual(old === current, old.equals(current));
      }
      before = after;
    }
  });

  it('feeds other selectors, as a source and as a map to look up', () => {
    const feed = selectorFor('select and reject', 'toImmutableMap');
    const selectors = terminals.map((terminal) => selectorFor('two look-ups', terminal));
    for (const maps of calls(randomSource(2), makers, 70, 30)) {
      const [fed, whole] = [feed(maps[0]), plainResults('select and reject', maps[0])('toImmutableMap')];
      expect([fed.comparator?.(), fed.hashingStrategy()]).toEqual([whole.comparator?.(), whole.hashingStrategy()]);
      const plain = plainResults('two look-ups', whole, maps[1], whole);
      expectEqual(
        terminals.map((terminal, i) => shown(terminal, selectors[i](fed, maps[1], fed))),
        terminals.map((terminal) => shown(terminal, plain(terminal))),
      );
    }
  });
});

describe.each(terminals)('%s', (terminal) => {
  it('is as it was after any callback has thrown', () => {
    const random = randomSource(3);
    let fuse = Infinity;
    let count = 0;
    const call =
      (fn) =>
      (...args) => {
        if (count++ === fuse) throw new Error('fault');
        return fn(...args);
      };
    const faultyStrategy = { equals: call(Object.is), hashCode: call((key) => key) };
    const faultyOrder = call(byRemainder);
    const makers = [
      MAKERS.hashed,
      (entries) => Maps.immutable.usingStrategy(faultyStrategy).withAll(entries),
      (entries) => SortedMaps.immutable.withAll(entries, faultyOrder),
    ];
    const selector = selectorFor('two look-ups', terminal, call);
    let last;
    let faults = 0;
    for (const maps of calls(random, makers, 60, 120)) {
      let result;
      [count, fuse] = [0, random([4, 40, 400][random(3)])];
      try {
        result = selector(...maps);
      } catch (error) {
        expectEqual(error.message, 'fault');
        faults++;
        [count, fuse] = [0, Infinity];
        if (last !== undefined) expectEqual(selector(...last.maps) === last.result, true);
        expectEqual(count, 0);
        if (random(2) === 0) continue;
        result = selector(...maps);
      }
      fuse = Infinity;
      expectEqual(shown(terminal, result), shown(terminal, plainResults('two look-ups', ...maps)(terminal)));
      last = { maps, result };
    }
    expect(faults).toBeGreaterThan(20);
  });
});

it('follows keys that are equal but not the same, which a strategy may even tell apart', () => {
  const random = randomSource(4);
  const selectors = terminals.map((terminal) => selectorFor('steps that see keys or drop null', terminal));
  const values = Array.from({ length: 60 }, () => ticket(random));
  for (let round = 0; round < 30; round++) {
    const maps = round % 3 > 0 ? Maps.immutable : Maps.immutable.usingStrategy(HashingStrategies.identityStrategy());
    const map = maps.withAll(values.map((value) => [Tuples.pair(random(30), 0), value]));
    const plain = plainResults('steps that see keys or drop null', map);
    terminals.forEach((terminal, i) =>
      expectEqual(shown(terminal, selectors[i](map)), shown(terminal, plain(terminal))),
    );
  }
});
