import type { BiMap, MutableBiMap } from '@rich-collections/api';
import { BiMaps, HashBiMap, IllegalArgumentError, IllegalStateError, Tuples } from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { upTo } from '../../storage/btree/trees.js';

const bothWays = (map: BiMap<unknown, unknown>) => `${map.toString()} ${map.inverse().toString()}`;

describe('a BiMap', () => {
  it('names the value and both keys when it refuses a put', () => {
    const message = "Expected unique values, but got 1 for both 'a' and 'b': forcePut replaces the key";
    expect(() => HashBiMap.newMap([['a', 1]]).put('b', 1)).toThrow(message);
    expect(() => BiMaps.immutable.with('a', 1).newWithKeyValue('b', 1)).toThrow(message);
    expect(() => BiMaps.mutable.fromObject({ a: 1, b: 1 })).toThrow(message);
  });

  it('takes a batch in order, so that one key can free a value for another', () => {
    const map = BiMaps.mutable.with('a', 1, 'b', 2);
    map.putAll([
      ['a', 3],
      ['b', 1],
      ['c', 2],
    ]);
    expect(bothWays(map)).toBe('{a=3, b=1, c=2} {3=a, 1=b, 2=c}');
  });

  it('keeps even the order of its inverse when it refuses a batch', () => {
    const map = BiMaps.mutable.with('a', 1, 'b', 2);
    expect(() =>
      map.putAll([
        ['a', 3],
        ['c', 2],
      ]),
    ).toThrow(IllegalArgumentError);
    expect(bothWays(map)).toBe('{a=1, b=2} {1=a, 2=b}');
  });

  it('holds the same instances on both sides', () => {
    const [key, value] = [Tuples.pair(1, 2), new Date(5)];
    const mutable = BiMaps.mutable.with(key, new Date(0));
    const immutable = mutable.toImmutable().newWithKeyValue(Tuples.pair(1, 2), value).newWithKeyValue(key, new Date(5));
    mutable.withKeyValue(Tuples.pair(1, 2), value).forcePut(key, new Date(5));
    for (const map of [mutable, immutable]) {
      expect(map.inverse().get(new Date(5))).toBe(key);
      expect(map.get(key)).toBe(value);
      expect(map.containsValue(new Date(0))).toBe(false);
    }
  });

  it('gives keys and new values without the rule of uniqueness', () => {
    const map = BiMaps.immutable.with('a', true, 'b', false);
    expect(String(map.collectValues(() => 0).newWithKeyValue('c', 0))).toBe('{a=0, b=0, c=0}');
    expect(String(map.keySet().newWith('c').newWith('d'))).toBe('[a, b, c, d]');
    expect(String(BiMaps.mutable.withAll(map).keySet().clone().with('c', 'd'))).toBe('[a, b, c, d]');
    expect(() => map.selectKeysValues((key) => key === 'a').newWithKeyValue('c', true)).toThrow(IllegalArgumentError);
  });

  it('has drafts with an inverse, which ends with them', () => {
    const original = BiMaps.immutable.with('a', 1, 'b', 2);
    const inverses: MutableBiMap<number, string>[] = [];
    const edited = original.withMutations((draft) => {
      inverses.push(draft.inverse());
      draft.inverse().forcePut(3, 'a');
    });
    expect([original, edited].map(bothWays)).toEqual(['{a=1, b=2} {1=a, 2=b}', '{b=2, a=3} {2=b, 3=a}']);
    expect(() => inverses[0].put(4, 'c')).toThrow(IllegalStateError);
  });

  it('stays in step with a native Map, in both forms and from both sides', () => {
    const random = randomSource(11);
    const items = [undefined, null, NaN, ...upTo(9)];
    const model = new Map<unknown, unknown>();
    const mutable = BiMaps.mutable.empty<unknown, unknown>();
    let immutable = mutable.toImmutable();
    for (let step = 0; step < 400; step++) {
      const [key, value] = [items[random(items.length)], items[random(items.length)]];
      const holders = [...model.keys()].filter((each) => Object.is(model.get(each), value) && !Object.is(each, key));
      const isRemoval = random(3) === 0;
      if (!isRemoval && holders.length > 0) {
        expect(() => mutable.put(key, value)).toThrow(IllegalArgumentError);
        expect(() => immutable.newWithKeyValue(key, value)).toThrow(IllegalArgumentError);
      }
      for (const holder of holders) {
        model.delete(holder);
        if (isRemoval) mutable.inverse().removeKey(value);
        immutable = immutable.inverse().newWithoutKey(value).inverse();
      }
      if (!isRemoval) {
        model.set(key, value);
        mutable.forcePut(key, value);
        immutable = immutable.newWithKeyValue(key, value);
      }
      for (const map of [mutable, immutable]) {
        expect(map.toJSON()).toEqual([...model]);
        expect(map.inverse().equals(map.flipUniqueValues())).toBe(true);
      }
    }
  });
});

describe('the two sides of a BiMap stay in step', () => {
  it('when its first entries repeat a key', () => {
    expect(bothWays(BiMaps.mutable.with('a', 1, 'a', 2))).toBe('{a=2} {2=a}');
  });

  it('when an absent key is removed, and undefined is a value', () => {
    const map = BiMaps.mutable.with('a', undefined);
    map.removeKey('b');
    map.removeAllKeys(['b']);
    expect(bothWays(map)).toBe('{a=undefined} {undefined=a}');
  });

  it('and keep the first instance of a key that one putAll gives twice', () => {
    const [first, second] = [Tuples.pair(1, 1), Tuples.pair(1, 1)];
    const map = BiMaps.mutable.empty();
    map.putAll([
      [first, 'a'],
      [second, 'b'],
    ]);
    expect(map.inverse().get('b')).toBe(first);
    expect(map.keysView().getOnly()).toBe(first);
  });

  it('when the equals of a first key tries to put a primitive', () => {
    const map = BiMaps.mutable.empty();
    const meddler = { equals: Object.is, hashCode: () => (map.put(1, 1), 0) };
    expect(() => map.put('a', meddler)).toThrow('must not change');
    expect(() => map.putAll([[meddler, 'a']])).toThrow('must not change');
    expect(bothWays(map)).toBe('{} {}');
  });
});
