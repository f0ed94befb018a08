import { ConcurrentModificationError, hash, IllegalStateError, Maps, Sets } from '@rich-collections/impl';
import type { MutableMap } from '@rich-collections/api';
import { nodeOf } from '../../../src/storage/trie/building.js';
import { Entry, NOBODY } from '../../../src/storage/trie/node.js';
import { MAX_CHAIN } from '../../../src/storage/trie/shape.js';
import { HashTable } from '../../../src/storage/hash/hash-table.js';
import { TrieTable } from '../../../src/storage/trie/trie-table.js';
import { checkRandomHistories } from './histories.js';
import { checkInvariants, nodesOf, tableOf } from './invariants.js';

const range = (size: number) => [...Array(size).keys()];
const inBulk = (size: number) => Maps.immutable.withAll(range(size).map((n) => [n, n] as const));
const byEdits = (size: number) => Maps.immutable.empty<number, number>().newWithAllKeyValues(inBulk(size));

/** A key that goes exactly where its hash code says. */
class Key {
  constructor(
    readonly code: number,
    readonly name = '',
  ) {}
  hashCode() {
    return this.code;
  }
  equals(other: unknown) {
    return other instanceof Key && other.code === this.code && other.name === this.name;
  }
}

afterEach(() => jest.restoreAllMocks());

it('keeps every version of a random history', () => checkRandomHistories(60));

describe('shape', () => {
  it.each([1, MAX_CHAIN, 32, 32 * MAX_CHAIN, 1024].flatMap((size) => [size - 1, size, size + 1]))(
    'fills and empties %i neighbouring places',
    (size) => {
      const keys = range(size).map((code) => new Key(code));
      const full = keys.reduce((set, key) => set.newWith(key), Sets.immutable.empty<Key>());
      checkInvariants(tableOf(full));
      expect(full.containsAll(keys) && !full.contains(new Key(size))).toBe(true);
      expect(full.toArray().map((key) => key.code)).toEqual(range(size));
      const odd = full.newWithoutAll(keys.filter((key) => key.code % 2 === 0));
      checkInvariants(tableOf(odd));
      expect(odd.toArray().map((key) => key.code)).toEqual(range(size).filter((code) => code % 2 === 1));
      expect(tableOf(odd.newWithoutAll(keys)).root).toBeUndefined();
    },
  );

  it.each(range(32))('tells apart, and joins again, codes that differ in bit %i alone', (bit) => {
    const keys = [new Key(1 << bit), ...range(MAX_CHAIN + 2).map((n) => new Key(0, `${n}`))];
    let set = keys.reduce((sofar, key) => sofar.newWith(key), Sets.immutable.empty<Key>());
    const gone = [keys[3], keys[0], keys[1]];
    for (const key of gone) checkInvariants(tableOf((set = set.newWithout(key))));
    expect(keys.filter((key) => !set.contains(key))).toEqual([keys[0], keys[1], keys[3]]);
    expect(tableOf(set).root).toBeInstanceOf(Entry);
  });
});

describe('keys', () => {
  it('stores -0 as 0, but tells the two apart as values', () => {
    expect(Sets.immutable.empty().newWith(-0).getFirst()).toBe(0);
    expect(Maps.immutable.with('a', 0).newWithKeyValue('a', -0).get('a')).toBe(-0);
  });

  it('follows a strategy, and keeps the first spelling in its place', () => {
    const caseless = {
      equals: (a: string, b: string) => a.toLowerCase() === b.toLowerCase(),
      hashCode: (text: string) => text.length,
    };
    const trees = Maps.immutable.usingStrategy(caseless).with('Oak', 1, 'Elm', 2).newWithKeyValue('OAK', 3);
    expect(String(trees)).toBe('{Oak=3, Elm=2}');
    expect(trees.newWithoutAllKeys(['oak', 'ELM']).newWithKeyValue('Ash', 4).get('ASH')).toBe(4);
    expect(trees.equals(trees.newWithoutKey('oak').newWithKeyValue('Oak', 3))).toBe(true);
    expect(trees.equals(trees.newWithoutKey('oak').newWithKeyValue('OAK', 3))).toBe(false);
  });

  it('leaves a draft whole when comparing keys throws', () => {
    const stored = new Key(1);
    const result = Sets.immutable.empty<Key>().withMutations((draft) => {
      draft.add(stored);
      jest.spyOn(stored, 'equals').mockImplementationOnce(() => {
        throw new Error('refused');
      });
      expect(() => draft.add(new Key(1, 'other'))).toThrow('refused');
    });
    checkInvariants(tableOf(result));
    expect(result.toArray()).toEqual([stored]);
  });
});

describe('order', () => {
  it('reads few entries to give the first, as a loop removes it', () => {
    let map = byEdits(10_000);
    const reads = jest.spyOn(Entry.prototype, 'stamp', 'get');
    for (let n = 0; n < 10; n++) {
      reads.mockClear();
      expect([map.getFirst(), map.asLazy().take(1).toArray(), map.keys().next().value]).toEqual([n, [n], n]);
      map = map.newWithoutKey(n);
      expect(reads.mock.calls.length).toBeLessThan(1000);
    }
  });

  it('holds through several windows of stamps, with holes', () => {
    const doomed = range(9000).filter((n) => n % 3 === 0 || (n > 10 && n < 300));
    const map = inBulk(9000).newWithoutAllKeys(doomed).newWithKeyValue(0, 0);
    expect(map.toArray()).toEqual(inBulk(9000).toList().withoutAll(doomed).with(0).toArray());
  });

  it('holds across wide gaps, and stamps beyond 32 bits', () => {
    const stamps = range(300).map((n) => (n < 290 ? n * n * 50_021 : 2 ** 53 - 400 + n));
    const root = nodeOf(
      stamps.map((stamp, n) => new Entry(hash(n), n, n, stamp, undefined)),
      0,
      NOBODY,
    );
    const hashing = { strategy: undefined, emptyTable: () => new HashTable() };
    const table = new TrieTable(hashing, root, 300).without(0).with(300, 0).with(301, 0);
    checkInvariants(table);
    expect(table.keyArray()).toEqual(range(302).slice(1));
  });
});

describe('sharing', () => {
  it('converts a bulk-built set once, and not for a read or an idle change', () => {
    const keys = range(200).map((code) => new Key(code));
    const set = Sets.immutable.withAll(keys);
    const twin = Sets.immutable.withAll(keys);
    const hashes = jest.spyOn(keys[100], 'hashCode');
    expect(set.newWith(keys[1]).newWithout(new Key(-1))).toBe(set);
    expect(set.withMutations((draft) => draft.with(keys[2]).without(new Key(-1)))).toBe(set);
    const startedEarlier = set[Symbol.iterator]();
    expect(hashes).not.toHaveBeenCalled();
    Object.freeze(tableOf(set));
    expect(range(5).map((n) => set.newWithout(keys[n]).size())).toEqual([199, 199, 199, 199, 199]);
    expect(hashes).toHaveBeenCalledTimes(1);
    expect([...startedEarlier]).toEqual(keys);
    expect(set.equals(twin) && twin.equals(set)).toBe(true);
  });

  it('compares only what two versions do not share', () => {
    const map = inBulk(4000);
    const restored = map.newWithKeyValue(7, -1).newWithKeyValue(7, 7);
    const reads = jest.spyOn(Entry.prototype, 'count', 'get');
    expect(map.equals(restored) && restored.keySet().equals(map.keySet())).toBe(true);
    expect(reads.mock.calls.length).toBeLessThan(5);
  });

  it('copies a branch once, however often a draft changes it', () => {
    const draft = tableOf(byEdits(100)).draft();
    const rootAfter = (value: number) => (draft.put(7, value), Reflect.get(draft, 'current').root);
    const root = rootAfter(-1);
    const { children } = root;
    expect(rootAfter(-2)).toBe(root);
    expect(root.children).toBe(children);
  });

  it('copies only the paths that a draft changes', () => {
    const map = byEdits(4000);
    const before = new Set(nodesOf(tableOf(map).root));
    const edited = map.withMutations((draft) => range(50).forEach((n) => draft.put(7, -n)));
    expect(nodesOf(tableOf(edited).root).filter((node) => !before.has(node)).length).toBeLessThan(MAX_CHAIN + 8);
  });
});

describe.each([
  ['built in bulk', inBulk],
  ['built by edits', byEdits],
])('a draft of a map %s', (_, build) => {
  it('gives the original if its edits cancel out, but not if they reorder', () => {
    const map = build(100);
    expect(map.withMutations((draft) => draft.withKeyValue(-1, 0).withoutKey(-1))).toBe(map);
    expect(map.withMutations((draft) => draft.withKeyValue(1, 0).withKeyValue(1, 1))).toBe(map);
    expect(map.withMutations((draft) => draft.withoutKey(1).withKeyValue(1, 1)).getLast()).toBe(1);
  });

  it('of its key set changes nothing by adding a present key', () => {
    const keys = build(3).keySet();
    expect(keys.withMutations((draft) => draft.add(1))).toBe(keys);
    expect(keys.newWith(1).newWithAll([2])).toBe(keys);
  });

  it('shows values replaced during a traversal, and refuses a change of keys', () => {
    build(5).withMutations((draft) => {
      const seen: number[] = [];
      for (const value of draft) draft.put(4, seen.push(value) * 10);
      expect(seen).toEqual([0, 1, 2, 3, 40]);
      expect(() => draft.forEachKey((key) => draft.removeKey(key))).toThrow(ConcurrentModificationError);
      const keys = draft.keys();
      draft.put(9, 9);
      expect(() => keys.next()).toThrow(ConcurrentModificationError);
    });
  });

  it('cannot reach a snapshot, or the result', () => {
    let escaped!: MutableMap<number, number>;
    const result = build(2).withMutations((draft) => {
      const snapshot = (escaped = draft).withKeyValue(0, 5).toImmutable();
      draft.put(0, 6);
      expect(snapshot.get(0)).toBe(5);
    });
    expect(() => escaped.put(0, 7)).toThrow(IllegalStateError);
    result.withMutations((draft) => draft.put(0, 8));
    expect(result.get(0)).toBe(6);
  });
});
