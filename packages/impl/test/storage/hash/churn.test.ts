// V8 counts deleted entries against a native table's 2²⁴ slots. Reaching that takes gigabytes, so here there are 64.
import * as rich from '@rich-collections/impl';

const SLOTS = 64;
const HELD = 40;

/** Runs `action` while each native Map and Set refuses its 65th new key, and gives the number of refusals. */
function withFewSlots(action: () => void): number {
  const used = new WeakMap<object, number>();
  let refusals = 0;
  const limited = (real) =>
    function (key, value) {
      if (!this.has(key)) {
        if (used.get(this) === SLOTS) throw (refusals++, new RangeError('Map maximum size exceeded'));
        used.set(this, (used.get(this) ?? 0) + 1);
      }
      return real.call(this, key, value);
    };
  const [{ set }, { add }] = [Map.prototype, Set.prototype];
  [Map.prototype.set, Set.prototype.add] = [limited(set), limited(add)];
  try {
    action();
  } finally {
    [Map.prototype.set, Set.prototype.add] = [set, add];
  }
  return refusals;
}

const byText = rich.HashingStrategies.fromFunction(String);
const COLLECTIONS = {
  'a set': () => rich.Sets.mutable.empty(),
  'a set with a strategy': () => rich.Sets.mutable.usingStrategy(byText).empty(),
  'a bag': () => rich.Bags.mutable.empty(),
  'a map': () => rich.Maps.mutable.empty(),
  'a map with a strategy': () => rich.Maps.mutable.usingStrategy(byText).empty(),
  'a BiMap': () => rich.BiMaps.mutable.empty(),
  'a multimap': () => rich.Multimaps.mutable.list.empty(),
};
const KEYS = {
  numbers: (i: number) => i,
  pairs: (i: number) => rich.Tuples.pair(i, 0),
  'wide bigints': (i: number) => BigInt(i + 1) << 64n,
};

describe.each(Object.keys(KEYS))('a window of %s outlives the slots of the native table', (keys) => {
  const keyAt = KEYS[keys];

  it.each(Object.keys(COLLECTIONS))('in %s', (name) => {
    const collection = COLLECTIONS[name]();
    const isKeyed = 'put' in collection;
    const remove = { map: 'removeKey', multimap: 'removeAll' }[collection.kind] ?? 'remove';
    const keysOf = () => (isKeyed ? collection.keySet() : collection);
    const view = keysOf().asUnmodifiable();
    const end = 5 * SLOTS;
    const refusals = withFewSlots(() => {
      for (let i = 0; i < end; i++) {
        if (i >= HELD) collection[remove](keysOf().getFirst());
        if (isKeyed) collection.put(keyAt(i), keyAt(i));
        else collection.add(keyAt(i));
      }
    });
    const expected = Array.from({ length: HELD }, (_, i) => keyAt(end - HELD + i));
    expect(refusals).toBeGreaterThan(0);
    expect(view.toArray()).toEqual(expected);
    expect([view.size(), view.containsAll(expected), view.contains(keyAt(0))]).toEqual([HELD, true, false]);
  });
});
