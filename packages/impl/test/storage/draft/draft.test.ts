import { setImmediate } from 'node:timers/promises';
import {
  Bags,
  BiMaps,
  IllegalArgumentError,
  IntIntMaps,
  IntLists,
  IntSets,
  Lists,
  Maps,
  Sets,
  SortedBags,
  SortedMaps,
  SortedSets,
} from '@rich-collections/impl';

const collections = { Lists, Sets, Bags, SortedSets, SortedBags, IntLists, IntSets };
const maps = { Maps, SortedMaps, BiMaps };

describe.each(Object.entries({ ...collections, ...maps, IntIntMaps }))('withMutations of %s', (_, factories) => {
  const original = factories.immutable.with(1, 2);

  it('refuses an async callback, and handles the rejection that follows', async () => {
    let promise!: Promise<void>;
    let then!: jest.SpyInstance;
    const editLate = async (draft) => {
      draft.clear();
      await null;
      draft.clear();
    };
    const attempt = () =>
      original.withMutations((draft) => {
        then = jest.spyOn((promise = editLate(draft)), 'then');
        return promise;
      });
    expect(attempt).toThrow(IllegalArgumentError);
    expect(then).toHaveBeenCalledWith(undefined, expect.any(Function));
    await setImmediate();
    await expect(promise).rejects.toThrow('has ended');
    expect(original.notEmpty()).toBe(true);
  });

  it('refuses any other thenable, without starting it', () => {
    const then = jest.fn();
    expect(() => original.withMutations(() => ({ then }))).toThrow('gave a promise');
    expect(then).not.toHaveBeenCalled();
  });
});

describe('a callback that gives a promise from among the contents', () => {
  const [old, fresh] = [Promise.resolve(1), Promise.resolve(2)];

  it.each(Object.entries(maps))('is accepted by %s', (_, factories) => {
    const map = factories.immutable.with('a', old);
    expect(map.withMutations((draft) => draft.put('a', fresh)).get('a')).toBe(fresh);
    expect(map.withMutations((draft) => draft.removeKey('a')).size()).toBe(0);
    expect(map.withMutations((draft) => draft.getIfAbsentPut('b', fresh)).size()).toBe(2);
    expect(map.withMutations((draft) => draft.get('a'))).toBe(map);
  });

  it.each(Object.entries(maps))('is accepted by %s that held it only during the call', (_, factories) => {
    const map = factories.immutable.with('a', old);
    expect(map.withMutations((draft) => draft.withKeyValue('b', fresh).removeKey('b'))).toBe(map);
    expect(map.withMutations((draft) => draft.withKeyValue('a', fresh).put('a', old))).toBe(map);
    expect(() => map.withMutations((draft) => (draft.removeKey('a'), fresh))).toThrow('gave a promise');
  });

  it('is accepted by a sorted map that gave it through a range', () => {
    const map = SortedMaps.immutable.with('a', old);
    expect(map.withMutations((draft) => draft.withKeyValue('b', fresh).tailMap('b').removeKey('b'))).toBe(map);
  });

  it('is accepted by a list, a set and a bag', () => {
    const list = Lists.immutable.with(old);
    expect(list.withMutations((draft) => draft.set(0, fresh)).get(0)).toBe(fresh);
    expect(list.withMutations((draft) => draft.with(fresh).removeAtIndex(1))).toBe(list);
    for (const each of [list.toImmutableSet(), list.toImmutableBag()]) {
      expect(each.withMutations((draft) => draft.with(fresh).getLast()).size()).toBe(2);
    }
  });
});
