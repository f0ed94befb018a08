import { inspect } from 'node:util';
import { createWeakTable } from '@rich-collections/api';

const FULL = 2 ** 20;

it('puts no more keys in its WeakMap once that has had its share, and still finds every key', () => {
  const map = new WeakMap();
  const table = createWeakTable(map, FULL - 2);
  const keys = [{}, {}, {}, [], () => 0, new Date(), Object.create(null)];
  keys.forEach((key, index) => table.set(key, index));
  expect(keys.map((key) => table.get(key))).toEqual([0, 1, 2, 3, 4, 5, 6]);
  expect(keys.filter((key) => map.has(key))).toHaveLength(2);
  expect([{}, Object.create(keys[2]), { ...keys[2] }, Symbol()].map((key) => table.get(key))).toEqual(
    Array(4).fill(undefined),
  );
});

it('takes frozen objects, proxies and symbols when full, and leaves no trace on them', () => {
  const table = createWeakTable(new WeakMap(), FULL);
  const trapped = jest.fn();
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const plain = { a: 1 };
  const keys = [plain, Object.freeze({}), new Proxy({}, new Proxy({}, { get: trapped })), revoked.proxy, Symbol()];
  keys.forEach((key, index) => table.set(key, index));
  expect(keys.map((key) => table.get(key))).toEqual([0, 1, 2, 3, 4]);
  expect([Reflect.ownKeys(plain), inspect(plain, { showHidden: true })]).toEqual([['a'], '{ a: 1 }']);
  expect(trapped).not.toHaveBeenCalled();
});

it('keeps the values of two full tables apart', () => {
  const [one, other] = [1, 2].map(() => createWeakTable(new WeakMap(), FULL));
  const key = {};
  one.set(key, 1);
  other.set({}, 0);
  expect(other.get(key)).toBeUndefined();
  other.set(key, 2);
  expect([one.get(key), other.get(key)]).toEqual([1, 2]);
});

it('agrees with a copy of release 0.1 that has hashed many objects already', () => {
  const early = {};
  const map = new WeakMap([[early, 7]]);
  const state = { seed: 1, identities: map, identityCount: FULL };
  const STATE = Symbol.for('rich-collections.hash-state');
  const original = Object.getOwnPropertyDescriptor(globalThis, STATE);
  Object.defineProperty(globalThis, STATE, { configurable: true, value: state });
  try {
    jest.isolateModules(() => {
      const { hash } = jest.requireActual('@rich-collections/api');
      const [ours, theirs] = [{}, {}];
      // These are the calls that the release makes.
      state.identities.set(theirs, 8);
      expect([hash(early), hash(theirs), hash(ours)]).toEqual([7, 8, state.identities.get(ours)]);
      expect([map.has(ours), map.has(theirs)]).toEqual([false, false]);
    });
  } finally {
    Object.defineProperty(globalThis, STATE, original);
  }
});
