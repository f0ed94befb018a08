// The contracts ask only for coherence after user code has changed its own collection. These are the exact outcomes.
import * as rich from '@rich-collections/impl';

const { Bags, BiMaps, ConcurrentModificationError, Lists, Maps, Multimaps, Sets } = rich;

/** Calls `use` with a draft of `collection`, and gives the result. */
const inDraft = (collection) => (use) => collection.toImmutable().withMutations((draft) => void use(draft));
const directly = (collection) => (use) => (use(collection), collection);

describe('a replacement by the predicate of removeIf is kept', () => {
  const lists = {
    'a list': () => directly(Lists.mutable.with(1, 2, 3)),
    'a subList': () => directly(Lists.mutable.with(0, 1, 2, 3, 4).subList(1, 4)),
    'a draft': () => inDraft(Lists.mutable.with(1, 2, 3)),
    'an IntList': () => directly(rich.IntLists.mutable.with(1, 2, 3)),
    "an IntList's subList": () => directly(rich.IntLists.mutable.with(0, 1, 2, 3, 4).subList(1, 4)),
    "an IntList's draft": () => inDraft(rich.IntLists.mutable.with(1, 2, 3)),
  };
  it.each(Object.keys(lists))('in %s', (name) => {
    for (const method of ['removeIf', 'removeIfWith']) {
      const after = (index: number, at: number, removed: number) =>
        lists[name]()((list) => list[method]((each) => (each === at && list.set(index, 100), each === removed), 0));
      expect(after(0, 2, 3).toArray()).toEqual([100, 2]);
      expect(after(1, 3, 1).toArray()).toEqual([100, 3]);
      expect(after(2, 1, 2).toArray()).toEqual([1, 100]);
    }
  });

  it.each(['Maps', 'SortedMaps', 'BiMaps', 'IntIntMaps', 'ObjectIntMaps'])('in %s and their drafts', (name) => {
    for (const open of [directly, inDraft]) {
      const map = open(rich[name].mutable.with(1, 1, 2, 2, 3, 3))((map) =>
        map.removeIf((key) => (key === 2 && map.put(1, 100), key === 3)),
      );
      expect(new Map(map.entries())).toEqual(
        new Map([
          [1, 100],
          [2, 2],
        ]),
      );
    }
  });
});

/** Runs in each call of equals. */
let onEquals = () => {};
afterEach(() => (onEquals = () => {}));

class Key {
  constructor(readonly id: number) {}

  equals(other) {
    onEquals();
    return other.id === this.id;
  }

  hashCode() {
    return 0;
  }
}
const key = (id: number) => new Key(id);
const strategy = { equals: (a, b) => a.equals(b), hashCode: () => 0 };
const KEYS = [key(1), key(2), key(3)];
const ENTRIES = KEYS.map((each) => [each, each.id] as const);

const hashed = {
  'a set': () => Sets.mutable.withAll(KEYS),
  'a set with a strategy': () => Sets.mutable.usingStrategy(strategy).withAll(KEYS),
  'a bag': () => Bags.mutable.withAll(KEYS),
  'a bag with a strategy': () => Bags.mutable.usingStrategy(strategy).withAll(KEYS),
  'a map': () => Maps.mutable.withAll(ENTRIES),
  'a map with a strategy': () => Maps.mutable.usingStrategy(strategy).withAll(ENTRIES),
  'a BiMap': () => BiMaps.mutable.withAll(ENTRIES),
  'an ObjectIntMap': () => rich.ObjectIntMaps.mutable.withAll(ENTRIES),
};
const keysOf = (collection) =>
  collection.kind === 'set' || collection.kind === 'bag' ? collection : collection.keySet();
const idsOf = (collection) => [...keysOf(collection)].map(({ id }) => id).sort();
const add = (collection, added: Key) => ('put' in collection ? collection.put(added, added.id) : collection.add(added));

const CASES = Object.entries(hashed).flatMap(([name, make]) => [
  [name, () => directly(make())] as const,
  [`the draft of ${name}`, () => inDraft(make())] as const,
]);

describe('a key whose equals adds to the collection that is asking is refused', () => {
  it.each([...CASES, ['a multimap', () => directly(Multimaps.mutable.list.withAll(ENTRIES))]])('by %s', (_, open) => {
    for (const ask of [(collection) => keysOf(collection).contains(key(4)), (collection) => add(collection, key(4))]) {
      const result = open()((collection) => {
        // Each call would add another key, so without a refusal this would never end.
        let id = 10;
        onEquals = () => id < 100 && add(collection, key(id++));
        expect(() => ask(collection)).toThrow(ConcurrentModificationError);
        onEquals = () => {};
      });
      expect([idsOf(result), result.size(), keysOf(result).containsAll(KEYS)]).toEqual([[1, 2, 3], 3, true]);
    }
  });
});

describe('removeAll removes nothing if equals throws, however late', () => {
  it.each(CASES)('in %s', (_, open) => {
    const error = new Error('late');
    const idsAfter = (nth: number) => {
      const result = open()((collection) => {
        onEquals = () => {
          if (--nth === 0) throw error;
        };
        try {
          keysOf(collection).removeAll([key(1), key(3)]);
        } catch (caught) {
          expect(caught).toBe(error);
        }
        onEquals = () => {};
      });
      return { ids: idsOf(result), hasThrown: nth <= 0 };
    };
    let nth = 1;
    for (; idsAfter(nth).hasThrown; nth++) expect(idsAfter(nth).ids).toEqual([1, 2, 3]);
    expect([nth > 2, idsAfter(nth).ids]).toEqual([true, [2]]);
  });
});
