import { ok } from 'node:assert';
import {
  ConcurrentModificationError,
  IllegalArgumentError,
  Multimaps,
  TreeBagMultimap,
  TreeSortedSetMultimap,
} from '@rich-collections/impl';
import { byId, checkIntruding, checkThrowing, iterated, key, keys } from '../faulty-code.js';

const entries = (...ids: number[][]) => ids.map(([one, other]) => [key(one), key(other)] as const);
const start = () => entries([1, 11], [1, 14], [1, 12], [2, 12], [4, 13], [4, 13]);

function stateOf(multimap) {
  const sizes = multimap.multiValuesView().collect((values) => values.size());
  ok(sizes.sumOf((size) => size) === multimap.size() && !sizes.contains(0));
  for (const [each, value] of multimap) ok(multimap.containsKeyAndValue(each, value));
  return `${multimap}`;
}

const kinds = Object.entries({
  list: (all) => Multimaps.mutable.list.withAll(all),
  set: (all) => Multimaps.mutable.set.withAll(all),
  bag: (all) => Multimaps.mutable.bag.withAll(all),
  'sorted set': (all) => new TreeSortedSetMultimap(all, byId),
  'sorted bag': (all) => new TreeBagMultimap(all, byId),
});

const changes = Object.entries({
  put: (multimap) => multimap.put(key(1), key(17)),
  'put of a new key': (multimap) => multimap.put(key(7), key(17)),
  putAll: (multimap) => multimap.putAll(key(1), iterated(keys(11, 15, 17))),
  'putAll of a new key': (multimap) => multimap.putAll(key(7), iterated(keys(11, 14))),
  putAllPairs: (multimap) => multimap.putAllPairs(iterated(entries([1, 11], [1, 15], [7, 11], [2, 15], [4, 16]))),
  'remove of the last value': (multimap) => multimap.remove(key(2), key(12)),
  removeAll: (multimap) => multimap.removeAll(key(4)),
  replaceValues: (multimap) => multimap.replaceValues(key(1), iterated(keys(17, 14, 20))),
});

const intrusions = [
  (multimap) => multimap.put('plain', key(1)),
  (multimap) => multimap.remove(key(2), key(12)),
  (multimap) => multimap.clear(),
];

describe.each(kinds)('in a %s multimap', (_, create) => {
  const subject = { lend: (use) => use(create(start())), stateOf };

  it.each(changes)("%s changes nothing if users' code throws", (_, change) => checkThrowing(subject, change));

  it.each(changes)('%s refuses a change from within', (_, change) => {
    for (const intrude of intrusions) checkIntruding(subject, change, intrude);
  });

  it("keeps a view of a key's values live through replaceValues, which ends a traversal of it", () => {
    const multimap = create(start());
    const view = multimap.get(key(2));
    const iterator = view[Symbol.iterator]();
    const replacement = key(12);
    expect(`${multimap.replaceValues(key(2), [replacement])}`).toBe('[#12]');
    expect(() => iterator.next()).toThrow(ConcurrentModificationError);
    multimap.put(key(2), key(30));
    expect([`${view}`, view.getFirst() === replacement, view.contains(key(12))]).toEqual(['[#12, #30]', true, true]);
    expect(stateOf(multimap)).toContain('#2=[#12, #30]');
  });

  it.each(['selectKeysValues', 'rejectKeysValues', 'selectKeysMultiValues', 'rejectKeysMultiValues'])(
    '%s refuses a predicate that gives a promise',
    (method) => expect(() => create(start())[method](async () => false)).toThrow(IllegalArgumentError),
  );

  it.each(['forEachValue', 'forEachKeyValue', 'forEachKeyMultiValues', 'collectValues', 'selectKeysValues'])(
    '%s notices a new value of a present key',
    (method) => {
      const multimap = create(start());
      expect(() => multimap[method](() => multimap.put(key(4), key(40)))).toThrow(ConcurrentModificationError);
    },
  );
});
