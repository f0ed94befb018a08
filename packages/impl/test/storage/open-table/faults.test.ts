import {
  ConcurrentModificationError,
  IllegalArgumentError,
  IntBags,
  IntIntMaps,
  IntSets,
  ObjectIntMaps,
} from '@rich-collections/impl';

const upTo = (count: number) => [...Array(count).keys()];

let onCall = () => {};
/** Every third key collides, so that `equals` is asked about unequal keys too. */
const key = (id: number) => ({
  id,
  hashCode: () => (onCall(), id % 3),
  equals: (other) => (onCall(), other.id === id),
});
const batch = [20, 3, 21, 20, 0, 3];

const EDITS = {
  put: (map) => map.put(key(20), 1),
  addToValue: (map) => map.addToValue(key(4), 1),
  putAll: (map) => map.putAll(batch.map((id, index) => [key(id), -index])),
  removeKey: (map) => map.removeKey(key(4)),
  removeAllKeys: (map) => map.removeAllKeys(batch.map(key)),
  removeIf: (map) => map.removeIf((_, value) => value % 2 === 0),
  retainAll: (map) => map.keySet().retainAll(batch.map(key)),
};

const FAULTS: [string, (map) => unknown, unknown][] = [
  ['throws from then on', () => (onCall = () => JSON.parse(''))(), SyntaxError],
  ['puts a key', (map) => map.put('other', 1), ConcurrentModificationError],
  ['replaces a value', (map) => map.addToValue(key(1), 1), ConcurrentModificationError],
  ['removes a key', (map) => map.removeKey(key(1)), ConcurrentModificationError],
  ['clears the map', (map) => map.clear(), ConcurrentModificationError],
];

afterEach(() => (onCall = () => {}));

describe.each(FAULTS)('a map with Object keys, one of whose methods %s at its nth call', (_, misbehave, error) => {
  it.each(Object.entries(EDITS))('is as it was after %s', (name, edit) => {
    for (let n = 0; ; n++) {
      const map = ObjectIntMaps.mutable.withAll(upTo(8).map((id) => [key(id), id] as const));
      let fuse = n;
      onCall = () => void (fuse-- === 0 && misbehave(map));
      try {
        edit(map);
      } catch (thrown) {
        onCall = () => {};
        expect(thrown).toBeInstanceOf(error);
        expect([
          map
            .keysView()
            .collect(({ id }) => id)
            .toArray(),
          upTo(8).map((id) => map.get(key(id))),
        ]).toEqual([upTo(8), upTo(8)]);
        continue;
      }
      expect(n).toBeGreaterThan(0);
      // `retainAll` also hashes keys for a table of its own, and the map may be changed meanwhile.
      if (name !== 'retainAll') expect(fuse).toBeGreaterThanOrEqual(0);
      return;
    }
  });
});

it.each([0, 5, 100])(
  'keeps the %i entries and their order when a bulk change has a value that does not fit',
  (size) => {
    const elements = upTo(size).reverse();
    const added = [...upTo(200), 3];
    const map = IntIntMaps.mutable.withAll(elements.map((n) => [n, n] as const));
    const [set, bag] = [IntSets.mutable.withAll(elements), IntBags.mutable.withAll(elements)];
    const attempts = [
      () => set.addAll([...added, 0.5]),
      () => bag.addAll([...added, 0.5]),
      () => map.putAll([...added.entries(), [0.5, 1]]),
      () => map.putAll([...added.entries(), [2, 0.5]]),
      () => map.putAll([...added.entries(), [-1, 0.5]]),
    ];
    for (const attempt of attempts) expect(attempt).toThrow(IllegalArgumentError);
    expect([[...set], [...bag], [...map], [...map.keys()]]).toEqual([elements, elements, elements, elements]);
    expect(upTo(200).filter((n) => set.contains(n) || map.containsKey(n))).toEqual(upTo(size));
  },
);
