import { HashingStrategies, Incremental, Maps, SortedMaps, Tuples } from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { setTimeout } from 'node:timers/promises';
import { survivors } from '../collections/memory.js';
import { selectorFor, TERMINALS, ticket } from './chains.js';

const SIZE = 4096;
const LOG = 12;
const random = randomSource(1);
const entries = Array.from(
  { length: SIZE },
  (_, key) => [key, { ...ticket(random), open: true, owner: key % 3 }] as const,
);

/** Counts the calls of the functions that it has wrapped. */
function counter() {
  let count = 0;
  const call =
    (fn) =>
    (...args) => (count++, fn(...args));
  return { call, during: (action) => ((count = 0), action(), count) };
}

/** The maps count their own work on keys, by which a pass over one shows. */
const MAPS = {
  hashed: (call) => Maps.immutable.usingStrategy({ equals: Object.is, hashCode: call((key) => key) }),
  sorted: (call, comparator = call((a, b) => a - b)) => ({
    withAll: (all) => SortedMaps.immutable.withAll(all, comparator),
  }),
};

describe.each(Object.entries(MAPS))('over a %s map', (_, mapsOf) => {
  it.each(Object.keys(TERMINALS))('%s works only on what has changed', (terminal) => {
    const [callbacks, keyWork] = [counter(), counter()];
    const maps = mapsOf(keyWork.call);
    const selector = selectorFor('select and reject', terminal, callbacks.call);
    const first = maps.withAll(entries);
    // Two steps and the terminal's own callbacks for each new value, and a search for each place that is left or taken.
    const most = (values, searches) => 4 * values + (terminal === 'toImmutableSortedList' ? searches * (LOG + 1) : 0);
    const check = (map, values, searches) => {
      let work;
      const count = callbacks.during(() => (work = keyWork.during(() => selector(map))));
      expect(count).toBeLessThanOrEqual(most(values, searches));
      return work;
    };
    const edit = (map, key) => map.newWithKeyValue(key, { ...map.get(key), due: 2, cost: 1 });
    selector(first);

    const edited = edit(first, 1000);
    const tenEdits = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].reduce((map, n) => edit(map, n * 400), edited);
    const putBack = edited.newWithoutKey(7).newWithKeyValue(7, edited.get(7));
    expect(check(first, 0, 0)).toBe(0);
    for (const [map, values, searches] of [
      [edited, 1, 2],
      [tenEdits, 10, 20],
      [edited, 10, 20],
      [edited.newWithoutKey(7), 0, 1],
      [edited, 1, 1],
      [putBack, 0, 2],
    ]) {
      expect(check(map, values, searches)).toBeLessThanOrEqual(searches * 3 * LOG);
    }

    // Each key of these has another position.
    check(maps.withAll([...putBack.entries()].slice(1)), 0, 1);
    check(edit(maps.withAll([...putBack.entries()].slice(2)), 50), 1, 3);
  });

  it('feeds another selector at the cost of the change, also when a key returns to the middle', () => {
    const [callbacks, keyWork] = [counter(), counter()];
    const feed = selectorFor('select and reject', 'toImmutableMap');
    const fed = selectorFor('select and reject', 'toImmutableList', callbacks.call);
    const first = mapsOf(keyWork.call).withAll(entries);
    const closed = first.newWithKeyValue(2000, { ...first.get(2000), open: false });
    fed(feed(first));
    for (const map of [closed, first, first.newWithoutKey(5), first]) {
      const work = keyWork.during(() => expect(callbacks.during(() => fed(feed(map)))).toBeLessThanOrEqual(2));
      expect(work).toBeLessThanOrEqual(6 * LOG);
    }
    expect(fed(feed(first)).toArray()).toEqual(first.toArray());
  });

  it('calls back only for the rows that look up a changed key, and only from the look-up on', () => {
    const [before, after, keyWork] = [counter(), counter(), counter()];
    const selector = Incremental.over<number, number>()
      .collect(before.call((n) => n))
      .lookUp(before.call((n) => n % 1024))
      .sumOf(after.call(([, found]) => found ?? 0));
    const source = Maps.immutable.withAll(entries.map(([key]) => [key, key]));
    const other = mapsOf(keyWork.call).withAll(entries.slice(0, 1000).map(([key]) => [key, 1]));
    expect(selector(source, other)).toBe(4000);
    const versions = [
      [other.newWithKeyValue(5, 2), 4004, 4],
      [other, 4000, 4],
      [other.newWithKeyValue(1010, 3), 4012, 4],
      [other.newWithoutKey(0), 3996, 8],
    ];
    for (const [map, sum, rows] of versions) {
      const run = () =>
        expect(keyWork.during(() => expect(selector(source, map)).toBe(sum))).toBeLessThan(rows * 6 * LOG);
      expect(after.during(() => expect(before.during(run)).toBe(0))).toBe(rows);
    }
    expect(after.during(() => selector(source, Maps.immutable.withAll(other.newWithoutKey(0).entries())))).toBe(0);
  });
});

it('calls back for no value that it has seen, under rebuilt keys, another order or another sort of map', () => {
  const { call, during } = counter();
  const selector = selectorFor('select and reject', 'toImmutableSortedListBy', call);
  const keyed = () => entries.map(([key, value]) => [Tuples.pair(key, 0), value] as const);
  selector(Maps.immutable.withAll(keyed()));
  const byIdentity = Maps.immutable.usingStrategy(HashingStrategies.identityStrategy());
  for (const maps of [Maps.immutable, SortedMaps.immutable, byIdentity]) {
    expect(during(() => selector(maps.withAll(keyed().reverse())))).toBe(0);
  }
});

it.each([
  ['hashed', Maps.immutable],
  ['sorted', SortedMaps.immutable],
])(
  'lets the versions of a %s map and their values be collected, once every terminal has moved on',
  async (_, maps) => {
    const references: WeakRef<object>[] = [];
    const watched = (value) => (references.push(new WeakRef(value)), value);
    const selectors = Object.keys(TERMINALS).map((terminal) => selectorFor('two look-ups', terminal));
    const selectAll = (...args) => selectors.map((selector) => selector(...args));
    const run = () => {
      const filled = (size) =>
        watched(maps.withAll(Array.from({ length: size }, (_, key) => [key, watched(ticket(random))])));
      let [source, users] = [filled(300), filled(7)];
      selectAll(source, users, users);
      // The last pass replaces every value that was watched.
      for (const mark of [watched, (value) => value]) {
        for (let key = 0; key < 300; key++) {
          source = watched(source.newWithKeyValue(key, mark(ticket(random))));
          if (key < 7) users = watched(users.newWithKeyValue(key, mark(ticket(random))));
          selectAll(source, users, users);
        }
      }
      const last = [source.newWithoutKey(0), users.newWithoutKey(0), users.newWithoutKey(1)];
      return [last, selectAll(...last)];
    };
    const [last, results] = run();
    // While the engine compiles a function in the background, it holds what that function had at hand.
    for (let tries = 0; tries < 30 && (await survivors(references)) > 0; tries++) await setTimeout(100);
    expect(await survivors(references)).toBe(0);
    selectAll(...last).forEach((result, i) => expect(result).toBe(results[i]));
  },
  30_000,
);
