import { ConcurrentModificationError, SortedSets } from '@rich-collections/impl';
import { checkTree, tinyMap, upTo } from './trees.js';

const FAILURE = new Error('The comparator failed');
const batch = [17, 20.5, 12, 17, 11.5, 25];

const EDITS = {
  put: (map) => map.put(20.5, -1),
  putAll: (map) => map.putAll(batch.map((key) => [key, -1])),
  removeKey: (map) => map.removeKey(20),
  removeAllKeys: (map) => map.removeAllKeys(batch),
  updateValue: (map) => map.updateValue(20.5, () => 0, String),
  removeIf: (map) => map.headMap(25).removeIf((key) => key % 2 === 0),
  'clear of a range': (map) => map.subMap(15, 25).clear(),
};

describe.each([
  ['a sorted map', (map) => map],
  ['a view of a view', (map) => map.tailMap(10).headMap(30)],
])('%s', (_, viewOf) => {
  describe.each([
    [
      'throws',
      () => {
        throw FAILURE;
      },
      'The comparator failed',
    ],
    ['changes the map', (map) => map.removeKey(0), ConcurrentModificationError],
  ])('whose comparator %s at its nth call', (_, misbehave, error) => {
    it.each(Object.entries(EDITS))('is as it was after %s, as is a traversal that had begun', (_, edit) => {
      for (let n = 0; ; n++) {
        let fuse = -1;
        const map = tinyMap((a, b) => (fuse-- === 0 && misbehave(map), a - b)).withAllKeyValues(upTo(40).entries());
        const view = viewOf(map);
        const [shown, values] = [view.makeString(), map.values()];
        values.next();
        fuse = n;
        try {
          edit(view);
          expect([n > 0, fuse >= 0]).toEqual([true, true]);
          return;
        } catch (thrown) {
          expect(() => {
            throw thrown;
          }).toThrow(error);
        }
        checkTree(map);
        expect([view.makeString(), [0, ...values].join()]).toEqual([shown, upTo(40).join()]);
      }
    });
  });
});

it('leaves an empty set empty, whichever comparison of a bulk load throws or changes it', () => {
  for (const misbehave of [(set) => set.add(1), (set) => set.addAll([1, 2]), () => JSON.parse('')]) {
    for (let n = 0; n < 16; n++) {
      let fuse = n;
      const set = SortedSets.mutable.empty<number>((a, b) => (fuse-- === 0 && misbehave(set), a - b));
      expect(() => set.addAll(batch)).toThrow();
      expect([set.size(), ...set]).toEqual([0]);
    }
  }
});
