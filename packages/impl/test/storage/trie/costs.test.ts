// When a trie is built, and how much of it is read.
import { randomSource } from '@rich-collections/test-support';
import { HashTable } from '../../../src/storage/hash/hash-table.js';
import { unsharedTrieEntries } from '../../../src/storage/trie/matching.js';
import { Branch, Entry, placeAt } from '../../../src/storage/trie/node.js';
import { StampSearch } from '../../../src/storage/trie/stamp-search.js';
import { withStamped } from '../../../src/storage/trie/stamping.js';
import { TrieDraft } from '../../../src/storage/trie/trie-draft.js';
import { callsDuring, callsOf, key, keys, nodesOf } from '../../costs/counting.js';
import { range } from '../vector/trees.js';

const inBulk = (keys: unknown[]) => new HashTable().load(keys, [...keys]).seal();
const grown = (keys: unknown[]) => keys.reduce((table, key) => table.with(key, key), inBulk([]));
const searches = (action) => callsOf(StampSearch.prototype, 'next', action);
const stampsRead = (action) => callsOf(Entry.prototype, 'stamp', action);

describe('a table that was built in bulk', () => {
  it.each<[string, (table) => unknown]>([
    ['a look-up', (table) => [table.get(1), table.find(1), table.has(1), table.heldKey(1)]],
    ['reading its ends', (table) => [table.first(), table.last(Number)]],
    ['a comparison', (table) => [table.matches(grown(range(50)), true), grown(range(50)).matches(table, true)]],
    ['a change that changes nothing', (table) => [table.with(1, 1), table.withKey(1), table.without(-1)]],
    ['a large change', (table) => [table.withKeys(range(20, 50)), table.withoutKeys(range(20))]],
    ['an idle draft', (table, draft = table.draft()) => [draft.add(1), draft.put(1, 1), draft.deleteAll([-1])]],
  ])('builds no trie for %s', (_, use) => {
    const table = inBulk(range(50));
    use(table);
    expect(table.bulk).toBeDefined();
  });

  it('tells its draft that a key is present', () => {
    expect(inBulk(range(50)).draft().add(1)).toBe(false);
  });

  it('builds its trie for a small change, and keeps to it for large ones from then on', () => {
    const table = inBulk(range(50));
    expect([table.withKeys([50, 51]).bulk, table.bulk, table.withKeys(range(50, 50)).bulk]).toEqual(
      Array(3).fill(undefined),
    );
  });

  it('is a trie at once if it has a few native keys', () => {
    expect([range(4), range(5), keys(1)].map((each) => inBulk(each).bulk === undefined)).toEqual([true, false, false]);
  });

  it('knows whether its keys are native', () => {
    expect([inBulk(range(9)), inBulk(keys(9)), grown(keys(9))].map((each) => each.hasOnlyNativeKeys)).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('is copied without hashing a key, and keeps its last entry', () => {
    const table = inBulk(keys(20));
    expect(callsDuring(() => table.copy())).toBe(0);
    table.last(Number);
    expect(callsOf(HashTable.prototype, 'cursor', () => table.last(Number))).toBe(0);
  });
});

describe('a trie', () => {
  it('hashes a key once for each change, and compares it only with one of the same hash code', () => {
    const table = grown(keys(6));
    const changes = [
      () => table.with(key(1), 0),
      () => table.withKey(key(1)),
      () => table.without(key(1)),
      () => table.draft().put(key(1), 0),
      () => table.draft().add(key(1)),
    ];
    expect(changes.map(callsDuring)).toEqual([1, 1, 1, 1, 1]);
    expect(callsDuring(() => table.matches(grown([]), false))).toBe(0);
  });

  it('finds a string among a few without hashing it', () => {
    const table = grown(['a', 'b']);
    expect(callsOf(Object.getPrototypeOf(Object.getPrototypeOf(table)), 'codeOf', () => table.get('b'))).toBe(0);
  });

  it('branches once it has more entries than a chain holds', () => {
    expect([8, 9].map((size) => grown(range(size)).root instanceof Branch)).toEqual([false, true]);
  });

  it('is walked at once if it is small, and otherwise after a few searches', () => {
    const [small, large] = [grown(range(64)), grown(range(3000))];
    expect(searches(() => small.keyArray())).toBe(0);
    expect(searches(() => large.keyArray())).toBe(6);
    expect(stampsRead(() => large.first())).toBeLessThan(300);
  });

  it('is put in order by placing its entries, unless most stamps have gone', () => {
    const sorts = (table) => callsOf(Array.prototype, 'sort', () => table.keyArray());
    const table = grown(range(400));
    const without = (step: number) => table.withoutKeys(range(400).filter((each) => each % step > 0));
    expect([table, without(2), without(50)].map(sorts)).toEqual([0, 0, 1]);
  });

  it('keeps the first and last stamps of its branches through a removal from the middle', () => {
    const { root } = grown(range(100)).without(50);
    expect(
      callsOf(Entry.prototype, 'first', () => root.first) + callsOf(Entry.prototype, 'last', () => root.last),
    ).toBe(0);
  });
});

describe('a draft', () => {
  it('of native keys prepares no undoing', () => {
    expect(callsOf(TrieDraft.prototype, 'slotOf', () => grown(range(9)).draft().putAll([1, 20], Number))).toBe(0);
  });

  it('under a strategy puts all of its keys or none, even if they are primitives', () => {
    const strategy = { equals: Object.is, hashCode: (each) => (each === 'bad' ? JSON.parse('{') : 0) };
    const draft = new HashTable(strategy).seal().draft();
    expect(() => draft.putAll(['good', 'bad'], Number)).toThrow('JSON');
    expect(draft.size).toBe(0);
  });

  it('looks no key up again while it is only traversed', () => {
    const draft = grown(keys(9)).draft();
    expect(callsDuring(() => draft.forEach(Boolean))).toBe(0);
    expect(callsDuring(() => draft.cursor('keys').some((each) => void draft.put(each, 0)))).toBe(9);
  });
});

it('entries with chosen stamps copy only their paths', () => {
  const table = grown(range(3000));
  const stamped = withStamped(table.without(7), [new Entry(table.codeOf(7), 7, 7, 7, undefined)]);
  expect(nodesOf(stamped, nodesOf(table)).size).toBeLessThan(40);
  expect(stamped.keyArray().slice(5, 10)).toEqual([5, 6, 7, 8, 9]);
});

it('entries with chosen stamps fill the empty places of a branch', () => {
  const table = grown(range(10));
  const entries = range(60, 10).map((each) => new Entry(table.codeOf(each), each, each, each, undefined));
  expect(withStamped(table, entries).keyArray()).toEqual(range(70));
});

it.each([12, 40, 400])('two versions of a trie of %i entries give up just what differs', (size) => {
  const random = randomSource(size);
  const one = grown(range(size));
  for (let round = 0; round < 20; round++) {
    const [removed, replaced] = [random(size / 2), size / 2 + random(size / 2)];
    const added = range(3, size + 3 * round);
    const other = added.reduce((table, key) => table.with(key, key), one.without(removed).with(replaced, -1));
    const [ours, theirs] = unsharedTrieEntries(one.root, other.root).map((entries) => entries.map(({ key }) => key));
    expect([ours, theirs]).toEqual([
      expect.arrayContaining([removed, replaced]),
      expect.arrayContaining([replaced, ...added]),
    ]);
    const [apart, othersApart] = one.unsharedEntries(other).map((entries) => entries.map(({ key }) => key));
    expect([apart, othersApart]).toEqual([expect.arrayContaining(ours), expect.arrayContaining(theirs)]);
    expect(apart.length).toBeLessThan(45);
    const onlyReplaced = unsharedTrieEntries(one.root, one.with(replaced, -1).root);
    expect(onlyReplaced.map((entries) => entries.map(({ value }) => value))).toEqual([[replaced], [-1]]);
  }
});

it('a key in a place of its own is all that sets two tries apart', () => {
  const table = grown(range(9));
  const isFree = (key: number) => table.root.childAt(placeAt(table.codeOf(key), 0)) === undefined;
  for (const key of range(100, 9).filter(isFree)) {
    const other = table.with(key, key);
    const keysApart = (a, b) => a.unsharedEntries(b).map((entries) => entries.map((entry) => entry.key));
    expect([keysApart(table, other), keysApart(other, table)]).toEqual([
      [[], [key]],
      [[key], []],
    ]);
  }
  expect(range(100, 9).some(isFree)).toBe(true);
});
