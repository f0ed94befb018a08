import { diff, Maps } from '@rich-collections/impl';
import { unsharedEntries } from '../../../src/data/diff/unshared.js';
import { callsDuring, FAMILIES, key, keys } from '../../costs/counting.js';

// An import would give a copy of the exports, which a spy cannot change.
const treeNodes = jest.requireActual('../../../src/storage/btree/node.js');
const trieNodes = jest.requireActual('../../../src/storage/trie/node.js');

const SIZE = 20_000;
const families = Object.entries(FAMILIES.immutable).filter(([name]) => /(set|bag| map)$/.test(name));

/** Three edits, each at a place that depends on `offset`. */
function edited(collection, offset: number) {
  const [gone, added, changed] = [key(2 * offset), key(SIZE + 2 * offset + 1), key(2 * (SIZE - offset))];
  if (collection.kind !== 'map') return collection.newWithout(gone).newWith(added).newWith(changed);
  return collection.newWithoutKey(gone).newWithKeyValue(added, added).newWithKeyValue(changed, key(-offset));
}

function editedInDraft(collection) {
  return collection.withMutations((draft) => {
    for (const id of [1, 999, 30_001]) draft[draft.kind === 'map' ? 'put' : 'add'](key(id), key(id));
  });
}

/** The calls of users' code, and the entries that the walk reads from the leaves of either structure. */
function costOf(before, after) {
  const [chains, leaves] = [jest.spyOn(trieNodes, 'entriesIn'), jest.spyOn(treeNodes, 'valueAt')];
  const counts = jest.spyOn(trieNodes.Entry.prototype, 'stamp', 'get');
  const calls = callsDuring(() =>
    expect(diff(before, after).added.notEmpty() || diff(before, after).removed.notEmpty()).toBe(true),
  );
  const reads = leaves.mock.calls.length + counts.mock.calls.length + chains.mock.calls.length;
  jest.restoreAllMocks();
  return { calls, reads };
}

it.each(families)('diff costs only the difference between versions of an immutable %s', (_, make) => {
  const bulk = make(keys(SIZE));
  const [child, sibling] = [edited(bulk, 5), edited(bulk, 700)];
  const pairs = [
    [bulk, child],
    [child, bulk],
    [child, sibling],
    [bulk, edited(child, 90)],
    [sibling, editedInDraft(sibling)],
  ];
  const fresh = make(keys(SIZE));
  pairs.push([fresh, editedInDraft(fresh)]);
  if ('inverse' in bulk) pairs.push([bulk.inverse(), child.inverse()]);
  if ('keySet' in bulk) pairs.push([bulk.keySet(), child.keySet()]);
  for (const [before, after] of pairs) {
    const { calls, reads } = costOf(before, after);
    expect(calls).toBeLessThan(400);
    expect(reads).toBeGreaterThan(0);
    expect(reads).toBeLessThan(2000);
    expect(unsharedEntries(before, after).flat().length).toBeLessThan(30);
  }
});

it('does not turn a map that was built in bulk into a trie', () => {
  const [one, other] = [0, 1].map(() => Maps.immutable.withAll(keys(100).entries()));
  expect(diff(one, other).changed.size()).toBe(0);
  expect([one.table.bulk, other.table.bulk]).not.toContain(undefined);
});

it('compares a value only where it is not the very same one, and then once', () => {
  const map = Maps.immutable.withAll(keys(1000).entries());
  expect(callsDuring(() => diff(map, map.newWithKeyValue(3, key(6)).newWithKeyValue(4, key(9))))).toBe(2);
});
