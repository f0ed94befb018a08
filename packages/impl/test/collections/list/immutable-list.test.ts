import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import {
  ConcurrentModificationError,
  IllegalArgumentError,
  IllegalStateError,
  IndexOutOfBoundsError,
  type ImmutableList,
  type MutableList,
} from '@rich-collections/api';
import { Lists } from '@rich-collections/impl';
import { checkHistories } from '../../storage/vector/histories.js';
import {
  checkInvariants,
  checkList,
  deepFreeze,
  freezeRecursively,
  range,
  reachableFrom,
} from '../../storage/vector/trees.js';

const listOf = <T>(elements: T[]) => Lists.immutable.withAll(elements);
const appended = <T>(elements: T[]) => elements.reduce((list, each) => list.newWith(each), listOf<T>([]));

/** How many objects of `list` are not shared with `original`. */
function copiesIn(list: object, original: object) {
  const shared = reachableFrom(original);
  return [...reachableFrom(list)].filter((each) => !shared.has(each)).length;
}

describe('the immutable list', () => {
  it('keeps every version through random histories', () => {
    checkHistories(12, 2500);
  });

  it.each([32, 64, 256, 288, 1024, 1056, 32768].flatMap((size) => [size - 1, size, size + 1]))(
    'is built, cut and edited at size %i',
    (size) => {
      const elements = range(size);
      const list = appended(elements);
      checkList(list, elements);
      checkList(listOf(elements).newWith(size), range(size + 1));
      checkList(list.take(size - 1), range(size - 1));
      checkList(list.newWithInsertedAt(1, -1).drop(1), elements.with(0, -1));
      checkList(list.newWithAtIndex(size - 1, -1), elements.with(-1, -1));
      expect(list.hashCode()).toBe(Lists.mutable.withAll(elements).hashCode());
    },
  );

  it('holds arrays, null and undefined as elements, in the tree and in the tail', () => {
    const elements = range(303).map((i) => [[i], undefined, null, []][i % 4]);
    checkList(appended(elements), elements);
    checkList(listOf(elements).newWithInsertedAt(40, elements[0]), elements.toSpliced(40, 0, elements[0]));
    checkList(listOf(elements).newWithAll(elements), [...elements, ...elements]);
  });

  it.each([-1, 1.5, NaN, 301, 2 ** 32, '1'])('refuses the index %p', (given) => {
    const [list, index] = [appended(range(300)), given as number];
    expect(() => list.get(index)).toThrow(IndexOutOfBoundsError);
    expect(() => list.newWithAtIndex(index, 0)).toThrow(IndexOutOfBoundsError);
    expect(() => list.newWithInsertedAt(index, 0)).toThrow(IndexOutOfBoundsError);
    expect(() => list.newWithoutAtIndex(index)).toThrow(IndexOutOfBoundsError);
  });

  it.each([3, 300])('of %i elements gives itself for a change that changes nothing', (size) => {
    const list = appended(range(size));
    const results = [
      list.newWithAtIndex(0, 0),
      list.newWithAtIndex(size - 1, size - 1),
      list.newWithAll([]),
      list.newWithAll(listOf([])),
      listOf<number>([]).newWithAll(list),
      list.newWithout(-1),
      list.newWithoutAll([-1]),
      list.take(size),
      list.drop(0),
      list.subList(0, size),
      list.withMutations((draft) => draft.sortThis().set(1, 1)),
      list.toImmutable(),
      list.toImmutableList(),
      Lists.immutable.withAll(list),
    ];
    expect(results.findIndex((each) => each !== list)).toBe(-1);
    expect(list.take(0)).toBe(Lists.immutable.empty());
    expect(list.newWithAtIndex(0, -0).get(0)).toBe(-0);
  });

  it('hands out arrays that are not its own', () => {
    const list = listOf([1, 2]);
    list.toArray().pop();
    checkList(list, [1, 2]);
  });
});

describe('sharing', () => {
  const large = listOf(range(40_000));

  it.each<[string, () => ImmutableList<number>]>([
    ['newWith', () => large.newWith(-1)],
    ['newWithAtIndex', () => large.newWithAtIndex(20_000, -1)],
    ['newWithInsertedAt', () => large.newWithInsertedAt(20_000, -1)],
    ['newWithoutAtIndex', () => large.newWithoutAtIndex(20_000)],
    ['subList', () => large.subList(1001, 39_001)],
    ['newWithAll', () => large.drop(1).newWithAll(large)],
    ['withMutations', () => large.withMutations((draft) => draft.with(-1).set(5, draft.removeAtIndex(30_000)))],
  ])('lets %s copy only a few paths', (_, edit) => {
    expect(copiesIn(edit(), large)).toBeLessThan(40);
  });

  it('lets equals skip what two lists share, even at different depths', () => {
    let calls = 0;
    const valueOf = (id: number) => ({
      id,
      hashCode: () => id,
      equals: (other: { id: number }) => ++calls > 0 && other.id === id,
    });
    const list = listOf(range(5000).map(valueOf));
    expect(list.newWithAtIndex(2500, valueOf(2500)).equals(list)).toBe(true);
    expect(calls).toBe(1);
    // Only skipping can compare 2⁴⁰ elements.
    const huge = range(28).reduce((sofar) => sofar.newWithAll(sofar), list);
    const middle = 2 ** 39 + 7;
    const rejoined = huge.take(middle).newWithAll(huge.drop(middle));
    expect(rejoined.equals(huge)).toBe(true);
    expect(rejoined.newWithAtIndex(huge.size() - 1, valueOf(-1)).equals(huge)).toBe(false);
  });

  it('keeps no element alive that a list does not hold', () => {
    const boxes = range(2010).map((id) => ({ id }));
    const list = appended(boxes);
    list.newWith({ id: -1 });
    const derived = [
      list,
      list.take(2),
      list.take(2005),
      list.drop(2007),
      list.subList(1023, 1025),
      list.subList(700, 1300),
      list.newWithAtIndex(2008, boxes[0]),
      list.newWithAtIndex(8, boxes[0]),
      list.newWithoutAtIndex(2009),
      list.withMutations((draft) => draft.subList(3, 2010).clear()),
    ];
    for (const each of derived) {
      expect([...reachableFrom(each)].filter((object) => 'id' in object)).toHaveLength(new Set(each).size);
    }
  });
});

describe('a list that doubles', () => {
  const doubled = (size: number, times: number) =>
    range(times).reduce((list) => list.newWithAll(list), listOf(range(size)));

  it.each([
    [32, 25],
    [32, 26],
    [32, 27],
    [32, 47],
    [3, 31],
    [33, 47],
  ])('from %i elements, %i times, is read and edited exactly', (period, times) => {
    const list = doubled(period, times);
    const size = period * 2 ** times;
    expect(list.size()).toBe(size);
    for (const index of [0, 2 ** 30 - 1, 2 ** 30, 2 ** 31, 2 ** 32 + 5, size - 2].filter((each) => each < size - 1)) {
      const [here, next] = [index % period, (index + 1) % period];
      const inserted = list.newWithInsertedAt(index, -1);
      checkInvariants(inserted);
      expect(inserted.subList(index, index + 3).toArray()).toEqual([-1, here, next]);
      expect(list.newWithoutAtIndex(index).get(index)).toBe(next);
      expect(list.newWithAtIndex(index, -1).get(index)).toBe(-1);
    }
    const longer = range(40).reduce((sofar, each) => sofar.newWith(each), list);
    expect(range(40).map((each) => longer.get(size + each))).toEqual(range(40));
    expect(longer.asReversed().getFirst()).toBe(39);
    expect(() => list.toArray()).toThrow(IllegalArgumentError);
    expect(() => list.collect(String)).toThrow(IllegalArgumentError);
  });

  it('is refused where indexes would stop being exact', () => {
    const half = doubled(1, 52);
    const full = half.newWithAll(half.drop(2)).newWith(7);
    expect([full.size(), full.getLast()]).toEqual([Number.MAX_SAFE_INTEGER, 7]);
    const refusal = /at most 9007199254740991 elements/;
    expect(() => half.newWithAll(half)).toThrow(refusal);
    expect(() => full.newWith(0)).toThrow(refusal);
    expect(() => full.newWithAll([0])).toThrow(refusal);
    expect(() => full.newWithInsertedAt(0, 0)).toThrow(refusal);
    expect(() => full.withMutations((draft) => draft.add(0))).toThrow(refusal);
  });
});

describe('withMutations', () => {
  it('adds a long run, and replaces within it', () => {
    const list = listOf([0]).withMutations((draft) => {
      for (const each of range(3000, 1)) draft.set(draft.with(-1).size() - 1, each);
    });
    checkList(list, range(3001));
  });

  it('leaves the original alone if the callback throws', () => {
    const list = appended(range(300));
    const edit = (draft: MutableList<number>) => {
      for (const index of range(300)) draft.set(index, -1);
      throw new RangeError();
    };
    expect(() => list.withMutations(edit)).toThrow(RangeError);
    checkList(list, range(300));
  });

  it('shares nothing with a snapshot or with a draft that outlives the call', () => {
    let [kept, snapshot] = [Lists.mutable.empty<number>(), listOf<number>([])];
    const list = listOf([1, 2]).withMutations((draft) => {
      draft.set(0, 3);
      [kept, snapshot] = [draft, draft.toImmutable()];
      draft.set(0, 4);
    });
    expect(() => kept.set(0, 5)).toThrow(IllegalStateError);
    checkList(snapshot, [3, 2]);
    checkList(list, [4, 2]);
  });

  it('notices a change of size during a traversal, and allows a reordering', () => {
    listOf([1, 2, 3]).withMutations((draft) => {
      expect(() => draft.forEach(() => draft.reverseThis())).not.toThrow();
      expect(() => draft.forEach(() => draft.add(0))).toThrow(ConcurrentModificationError);
      expect(() => draft.forEach(() => draft.removeAtIndex(0))).toThrow(ConcurrentModificationError);
    });
  });
});

describe('tools that look at fields', () => {
  it('may freeze every state', () => {
    const list = range(330).reduce((sofar, each) => deepFreeze(sofar.newWith(each)), deepFreeze(listOf<number>([])));
    checkList(list, range(330));
    checkList(
      list.withMutations((draft) => draft.set(0, -1)),
      range(330).with(0, -1),
    );
  });

  it('see no change in a list that another is derived from', () => {
    const list = appended(range(300));
    const before = structuredClone(list);
    list.newWith(1).newWith(2);
    list.withMutations((draft) => draft.with(1).set(0, -1));
    deepStrictEqual(structuredClone(list), before);
  });

  it.each([1, 32, 33, 100, 256])('call equal lists of %i elements equal, whatever their history', (size) => {
    const elements = range(size);
    const histories = [
      appended(elements),
      listOf(range(size + 1)).newWithout(size),
      appended(range(size + 300, -300)).drop(300),
      elements.reduceRight((list, each) => list.newWithInsertedAt(0, each), listOf<number>([])),
      listOf([0]).newWithAll(listOf(elements.slice(1))),
      listOf<number>([]).withMutations((draft) => draft.addAll(elements)),
    ];
    for (const list of histories) {
      expect(list).toStrictEqual(listOf(elements));
      deepStrictEqual(list, listOf(elements));
    }
  });

  it.each([1, 33, 300])('tell apart lists of %i elements that differ in one', (size) => {
    for (const index of [0, Math.max(0, size - 5), size - 1]) {
      for (const make of [listOf, appended]) {
        const [one, other] = [make(range(size)), make(range(size).with(index, -1))];
        expect(one).not.toEqual(other);
        notDeepStrictEqual(one, other);
      }
    }
  });
});

it('may be frozen by a recursive function, and told apart by its fields, after 20,000 calls of newWith', () => {
  const grown = (elements: object[]) => elements.reduce((list, each) => list.newWith(each), Lists.immutable.empty());
  const elements = range(20_031).map((n) => ({ n }));
  const list = freezeRecursively(grown(elements));
  expect(elements.every(Object.isFrozen)).toBe(true);
  expect(list.newWith(1).newWithoutAtIndex(20_031).newWithoutAtIndex(20_030).getLast()).toEqual({ n: 20_029 });
  for (const index of [0, 20_000, 20_030]) notDeepStrictEqual(list, grown(elements.with(index, { n: -1 })));
});
