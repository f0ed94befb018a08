import { ok } from 'node:assert';
import { BiMaps, ConcurrentModificationError, IllegalArgumentError } from '@rich-collections/impl';
import { called, checkIntruding, checkThrowing, iterated, key, keys } from '../faulty-code.js';

const entries = (...ids: number[][]) => ids.map(([one, other]) => [key(one), key(other)] as const);
const start = () => entries([1, 11], [2, 12], [3, 13], [4, 14]);
const startInverted = () => start().map(([one, other]) => [other, one] as const);

function stateOf(map) {
  const inverse = map.inverse();
  const isMirrored = ([each, value]) => inverse.get(value) === each && map.get(each) === value;
  ok(inverse.size() === map.size() && [...map.entries()].every(isMirrored));
  return `${map} ${inverse}`;
}

const forms = Object.entries({
  'a BiMap': (use) => use(BiMaps.mutable.withAll(start())),
  'an inverse': (use) => use(BiMaps.mutable.withAll(startInverted()).inverse()),
  'a draft': (use) => BiMaps.immutable.withAll(start()).withMutations(use),
});

const changes = Object.entries({
  'put of a new key': (map) => map.put(key(5), key(15)),
  'put of a plain key': (map) => map.put('plain', key(15)),
  'put of a new value': (map) => map.put(key(1), key(15)),
  'put of the same entry': (map) => map.put(key(1), key(11)),
  forcePut: (map) => map.forcePut(key(1), key(12)),
  putAll: (map) => map.putAll(iterated(entries([1, 15], [5, 11], [2, 16], [1, 12], [3, 13]))),
  removeKey: (map) => map.removeKey(key(1)),
  removeAllKeys: (map) => map.removeAllKeys(iterated(keys(1, 4, 1, 9))),
  removeIf: (map) => map.removeIf(called(({ id }) => id !== 2)),
  "the key set's remove": (map) => map.keySet().remove(key(4)),
  "the key set's removeAll": (map) => map.keySet().removeAll(keys(1, 2)),
});

/** These look a key up or run a callback before their change starts, and a callback may change the map. */
const compoundChanges = Object.entries({
  updateValue: (map) =>
    map.updateValue(
      key(2),
      () => key(0),
      called(() => key(20)),
    ),
  getIfAbsentPutBy: (map) =>
    map.getIfAbsentPutBy(
      key(7),
      called(() => key(20)),
    ),
  "the key set's retainAll": (map) => map.keySet().retainAll(keys(2, 3)),
});

const intrusions = [
  (map) => map.put('x', 'y'),
  (map) => map.inverse().removeKey(key(13)),
  (map) => map.clear(),
  (map) => map.inverse().clear(),
];

describe.each(forms)('in %s', (_, lend) => {
  it.each([...changes, ...compoundChanges])("%s changes nothing if users' code throws", (_, change) =>
    checkThrowing({ lend, stateOf }, change),
  );

  it.each(changes)('%s refuses a change from within', (_, change) => {
    for (const intrude of intrusions) checkIntruding({ lend, stateOf }, change, intrude);
  });
});

it('refuses a value whose hash code is not a number, and stays as it was', () => {
  const map = BiMaps.mutable.with<string, unknown>('a', 1);
  expect(() => map.put('b', { equals: () => false, hashCode: () => 'text' })).toThrow();
  expect(stateOf(map)).toBe('{a=1} {1=a}');
});

it('refuses to be cleared from either side in the middle of a look-up', () => {
  const map = BiMaps.mutable.withAll<unknown, unknown>(start());
  for (const side of [map, map.inverse()]) {
    expect(() => map.get({ equals: () => false, hashCode: () => (side.clear(), 1) })).toThrow(
      ConcurrentModificationError,
    );
    expect([map.size(), map.inverse().size()]).toEqual([4, 4]);
  }
});

it('holds the given instance of a value that was freed earlier in the same batch', () => {
  const map = BiMaps.mutable.with('a', key(1));
  const again = key(1);
  map.putAll([
    ['a', key(2)],
    ['b', again],
  ]);
  expect(map.get('b')).toBe(again);
  expect(map.inverse().keysView().getLast()).toBe(again);
});

it('is built from entries that repeat as if they were put one by one', () => {
  expect(stateOf(BiMaps.mutable.with('a', 1, 'a', 2, 'b', 1, 'b', 1))).toBe('{a=2, b=1} {2=a, 1=b}');
  expect(() => BiMaps.immutable.with('a', 1, 'b', 1, 'a', 2)).toThrow(IllegalArgumentError);
});

it('removes from both sides a key or value that has changed since it was put', () => {
  const [one, other] = [new Date(1), new Date(2)];
  const map = BiMaps.mutable.with(one, other);
  one.setTime(3);
  other.setTime(4);
  expect([map.removeKey(one), map.size(), map.inverse().size()]).toEqual([other, 0, 0]);
});
