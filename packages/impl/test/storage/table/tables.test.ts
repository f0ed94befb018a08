import { Lists, Sets } from '@rich-collections/impl';
import { TreeTable } from '../../../src/storage/btree/tree-table.js';
import { HashTable } from '../../../src/storage/hash/hash-table.js';
import { withEntries } from '../../../src/storage/hash/keys.js';

const range = (size: number) => [...Array(size).keys()];
const entriesUpTo = (size: number, value = 'a') => range(size).map((key) => [key, value] as const);

describe.each([
  ['hash tables', (entries) => withEntries(entries, new HashTable())],
  ['tries', (entries) => entries.reduce((trie, [key, value]) => trie.with(key, value), new HashTable().seal())],
  ['trees', (entries) => withEntries(entries, TreeTable.by(undefined))],
  ['sealed trees', (entries) => withEntries(entries, TreeTable.by(undefined)).seal()],
])('the quick comparison of %s', (_, tableOf) => {
  it.each([1, 3, 40])('finds two of %i entries alike, and looks at their values only if asked', (size) => {
    const table = tableOf(entriesUpTo(size));
    expect(table.matches(tableOf(entriesUpTo(size).reverse()), true)).toBe(true);
    expect(table.matches(tableOf(entriesUpTo(size, 'b')), false)).toBe(true);
    expect(table.matches(tableOf(entriesUpTo(size, 'b')), true)).toBe(false);
  });

  it.each([0, 3, 40])('does not take one of %i entries for one that has a further key', (size) => {
    const [shorter, longer] = [tableOf(entriesUpTo(size)), tableOf(entriesUpTo(size + 1))];
    expect([shorter.matches(longer, false), longer.matches(shorter, false)]).toEqual([false, false]);
  });
});

it('leaves the comparison of trees in different orders to the caller', () => {
  const natural = withEntries(entriesUpTo(3), TreeTable.by(undefined));
  const custom = withEntries(
    entriesUpTo(3),
    TreeTable.by<number, string>((a, b) => a - b),
  );
  expect([natural.matches(custom, true), custom.matches(natural, true)]).toEqual([undefined, undefined]);
});

it.each([0, 1, 2])('forgets key %i of three that collide, so that an equal one takes its place', (removed) => {
  const key = (id: number) => ({ id, hashCode: () => 1, equals: (other) => other.id === id });
  const set = Sets.mutable.withAll(range(3).map(key)).without(key(removed));
  const newcomer = key(removed);
  expect(set.with(newcomer).getLast()).toBe(newcomer);
  expect(range(3).map((id) => set.add(key(id)))).toEqual([false, false, false]);
});

it("compares with a draft by the default rule, and not by the draft's strategy", () => {
  const caseBlind = { equals: (a: string, b: string) => a.toLowerCase() === b.toLowerCase(), hashCode: () => 0 };
  const oak = Sets.immutable.usingStrategy(caseBlind).with('oak');
  oak.withMutations((draft) => {
    expect(['oak', 'OAK'].map((word) => Sets.mutable.with(word).equals(draft))).toEqual([true, false]);
  });
});

it('takes no copy for the snapshot of a sealed table', () => {
  const sealed = withEntries(entriesUpTo(3), new HashTable()).seal();
  expect(sealed.snapshot()).toBe(sealed);
});

describe('grouping', () => {
  it('keeps a key apart from the string that spells it', () => {
    const keys = [1, '1', null, 'null', true, 'true'];
    const counts = Lists.mutable.withAll([...keys, ...keys]).countBy((each) => each);
    expect(keys.map((key) => counts.occurrencesOf(key))).toEqual([2, 2, 2, 2, 2, 2]);
  });

  it('finds its earlier groups again after thousands of string keys', () => {
    const sums = Lists.mutable.withAll(range(5000)).sumBy(
      (n) => `key ${n % 2500}`,
      (n) => n,
    );
    expect([sums.size(), sums.get('key 0'), sums.get('key 2499')]).toEqual([2500, 2500, 7498]);
  });
});
