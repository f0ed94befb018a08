import { Bags, ConcurrentModificationError, Maps, Sets } from '@rich-collections/impl';
import { range } from '../vector/trees.js';
import { checkInvariants, tableOf } from './invariants.js';

/** Runs at each call of a key's `hashCode` or `equals`. */
let onCall = () => {};

class Key {
  constructor(readonly id: number) {}
  hashCode() {
    onCall();
    return this.id % 3;
  }
  equals(other: unknown) {
    onCall();
    return other instanceof Key && other.id === this.id;
  }
  toString() {
    return `${this.id}`;
  }
}

const keys = (...ids: number[]) => ids.map((id) => new Key(id));
const entries = (value: number, ...ids: number[]) => keys(...ids).map((key) => [key, value] as const);

const families = {
  set: {
    make: () => Sets.immutable.withAll(keys(...range(6))),
    intrude: (draft) => draft.add(new Key(99)),
    changes: {
      add: (draft) => draft.add(new Key(9)),
      remove: (draft) => draft.remove(new Key(3)),
      addAll: (draft) => draft.addAll(keys(9, 1, 12, 9)),
      removeAll: (draft) => draft.removeAll(keys(0, 9, 4, 0)),
      removeIf: (draft) => draft.removeIf((key) => key.id > 2),
    },
  },
  map: {
    make: () => Maps.immutable.withAll(entries(0, ...range(6))),
    intrude: (draft) => draft.clear(),
    changes: {
      put: (draft) => draft.put(new Key(3), 1),
      removeKey: (draft) => draft.removeKey(new Key(3)),
      putAll: (draft) => draft.putAll(entries(1, 9, 1, 12, 9, 1)),
      removeAllKeys: (draft) => draft.removeAllKeys(keys(0, 9, 4, 0)),
      getIfAbsentPut: (draft) => draft.getIfAbsentPut(new Key(9), 1),
    },
  },
  bag: {
    make: () => Bags.immutable.withAll(keys(...range(6), 1)),
    intrude: (draft) => draft.remove(new Key(5)),
    changes: {
      add: (draft) => draft.add(new Key(1)),
      addAll: (draft) => draft.addAll(keys(9, 1, 12, 9)),
      removeAll: (draft) => draft.removeAll(keys(1, 9, 4, 1)),
    },
  },
};

afterEach(() => (onCall = () => {}));

describe.each(Object.entries(families))('the draft of a %s', (_, { make, intrude, changes }) => {
  /** Runs `fault` at the first call, then at the second and so on, and expects each to stop `change` altogether. */
  function checkEachCall(change, fault, error) {
    for (const isTrie of [false, true]) {
      let nth = 0;
      for (let hasFaulted = true; hasFaulted; nth++) {
        const original = make();
        if (isTrie) checkInvariants(tableOf(original));
        let thrown: unknown;
        let calls = 0;
        const result = original.withMutations((draft) => {
          onCall = () => calls++ === nth && fault(draft);
          try {
            change(draft);
          } catch (cause) {
            thrown = cause;
          }
          onCall = () => {};
        });
        checkInvariants(tableOf(result));
        hasFaulted = calls > nth;
        if (hasFaulted) expect(thrown).toBeInstanceOf(error);
        expect(result === original).toBe(hasFaulted);
      }
      expect(nth).toBeGreaterThan(2);
    }
  }

  it.each(Object.entries(changes))('is unchanged if a key throws during %s', (_name, change) => {
    const refuse = () => {
      throw new RangeError('refused');
    };
    checkEachCall(change, refuse, RangeError);
  });

  it.each(Object.entries(changes))('refuses a key that changes it during %s', (_name, change) => {
    checkEachCall(change, intrude, ConcurrentModificationError);
  });
});

it.each([
  ['built in bulk', (key) => Maps.immutable.with(key, undefined)],
  ['built by edits', (key) => Maps.immutable.empty().newWithKeyValue(key, undefined)],
])("compares maps nested in one another's keys, %s, with one comparison of the innermost", (_, wrap) => {
  const nested = () => range(16).reduce(wrap, new Key(1));
  const [one, other] = [nested(), nested()];
  const comparisons = jest.spyOn(Key.prototype, 'equals');
  expect(one.equals(other)).toBe(true);
  expect(comparisons).toHaveBeenCalledTimes(1);
  one.withMutations((draft) => expect(other.equals(draft)).toBe(true));
  expect(comparisons).toHaveBeenCalledTimes(2);
  comparisons.mockRestore();
});
