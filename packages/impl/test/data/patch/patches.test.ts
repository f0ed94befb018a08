import { applyPatches, enablePatches } from 'immer';
import * as rich from '@rich-collections/impl';
import { fromPlain, Lists, Maps, Patches, Records, Sets, SortedMaps, toPlain } from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { expectEqual, expectRefusal, nest, pick, randomData, range, varied } from '../samples.js';

const { between, apply } = Patches;
const add = (path, value) => ({ op: 'add', path, value });
const replace = (path, value) => ({ op: 'replace', path, value });
const remove = (path) => ({ op: 'remove', path });

function expectSame(actual, expected) {
  // The rows of long lists are mostly the very same ones, and need no conversion.
  const [ours, theirs] = [actual, expected].map((each) => (each?.kind === 'list' ? each.toArray() : each));
  if (!Array.isArray(ours) || !Array.isArray(theirs) || ours.length !== theirs.length)
    expectEqual(toPlain(actual), toPlain(expected));
  else ours.forEach((each, i) => Object.is(each, theirs[i]) || expectSame(each, theirs[i]));
}

/** Gives the patch, after checking that it and its inverse work. */
function checked(before, after) {
  const patch = between(before, after);
  expectSame(apply(before, patch), after);
  expectSame(apply(after, between(after, before)), before);
  return patch;
}

describe('Patches.between', () => {
  it('gives a patch that makes one random value of the other, also after serialize', () => {
    const random = randomSource(3);
    const forms = [(data) => data, fromPlain, (data) => fromPlain(data, { objects: 'maps' })];
    for (let run = 0; run < 1500; run++) {
      const [data, form] = [randomData(random, true), pick(random, forms)];
      const [before, after] = [form(data), form(varied(random, true, data))];
      const result = apply(before, rich.deserialize(rich.serialize(checked(before, after))));
      if (form === forms[0]) expectEqual(result, after);
      else expectEqual([rich.equals(result, after), between(result, after)], [true, []]);
    }
  });

  it('gives patches that Immer can apply to plain data', () => {
    enablePatches();
    const random = randomSource(4);
    for (let run = 0; run < 300; run++) {
      const before = { data: randomData(random, false) };
      const after = { data: varied(random, false, before.data) };
      expectEqual(applyPatches(before, between(before, after)), after);
    }
  });

  it('names fields, indexes, keys and elements', () => {
    const at = rich.Tuples.pair(0, 0);
    const before = fromPlain({
      rows: [{ n: 1 }],
      rooms: new Map([[at, 'hall']]),
      tags: new Set(['a']),
      old: undefined,
    });
    const after = fromPlain({
      rows: [{ n: 2 }, 3],
      rooms: new Map([[at, 'den']]),
      tags: new Set(['b']),
      new: undefined,
    });
    expect(checked(before, after)).toStrictEqual([
      remove(['old']),
      replace(['rows', 0, 'n'], 2),
      add(['rows', 1], 3),
      replace(['rooms', at], 'den'),
      remove(['tags', 'a']),
      add(['tags', 'b'], 'b'),
      add(['new'], undefined),
    ]);
  });

  it('sees no difference in equal values, or in the order of fields and hashed keys', () => {
    const state = (keys) => ({
      map: Maps.immutable.withAll(keys.map((key) => [key, [NaN]])),
      set: Sets.immutable.withAll(keys),
      record: Records.of(Object.fromEntries(keys.map((key) => [key, new Date(0)]))),
      bag: rich.Bags.immutable.withAll(keys),
    });
    expect(between(state(['a', 'b']), state(['b', 'a']))).toEqual([]);
  });

  it.each([
    [0, -0],
    [new Date(0), new Date(1)],
    [new Map([[1, 1]]), new Map([[1, 2]])],
    [Sets.mutable.with(1), Sets.mutable.with(1, 2)],
    [rich.Tuples.pair(1, 1), rich.Tuples.pair(1, 2)],
    [[1], Lists.immutable.with(1)],
    [{ a: 1 }, Records.of({ a: 1 })],
    [Lists.immutable.with(1), rich.IntLists.immutable.with(1)],
    [Maps.immutable.with(1, 1), SortedMaps.immutable.with(1, 1)],
    [rich.SortedSets.immutable.with(1), rich.SortedSets.immutable.withAll([1], (a, b) => b - a)],
  ])('replaces %p whole with %p', (before, after) => {
    expect(between(before, after)).toEqual([replace([], after)]);
    expect(apply([before], between([before], [after]))[0]).toBe(after);
  });

  it('renews a key that only a strategy takes for the same, and lets a BiMap swap values', () => {
    const maps = Maps.immutable.usingStrategy(rich.HashingStrategies.fromFunction((key) => key.toLowerCase()));
    expect(checked(maps.with('a', 1, 'b', 1), maps.with('A', 1, 'b', 1))).toEqual([remove(['a']), add(['A'], 1)]);
    expect(
      checked(rich.BiMaps.immutable.with('a', 1, 'b', 2), rich.BiMaps.immutable.with('a', 2, 'b', 1)),
    ).toHaveLength(4);
  });

  it('takes __proto__ and symbols as names', () => {
    const symbol = Symbol('s');
    expect(checked({}, { [symbol]: 1 })).toEqual([add([symbol], 1)]);
    for (const form of [(data) => data, fromPlain]) {
      const after = form(JSON.parse('{"__proto__": {"x": 1}}'));
      expect(Object.keys(apply(form({}), between(form({}), after)))).toEqual(['__proto__']);
    }
  });

  it.each([(a) => [a], (a) => ({ a }), (a) => Lists.immutable.with(a), (a) => Maps.immutable.with(1, a)])(
    'enters 1,000 levels, and no more: %#',
    (wrap) => {
      const before = nest(1000, wrap);
      expect(between(apply(before, between(before, nest(1000, wrap, 2))), nest(1000, wrap, 2))).toEqual([]);
      expectRefusal(() => between(nest(1001, wrap), nest(1001, wrap, 2)), '1000 levels');
    },
  );

  it('refuses a cycle, and compares shared parts a few times, not 2¹⁰⁰', () => {
    const cycle = (n) => {
      const value = { padding: range(100).map(() => ({})), n };
      return Object.assign(value, { self: value });
    };
    expectRefusal(() => between(cycle(1), cycle(1)), 'cycle');
    expectRefusal(() => between(cycle(1), cycle(2)), 'cycle');
    const doubled = () => nest(100, (a) => ({ a, b: [a] }));
    expect(between([doubled(), 1], [doubled(), 2])).toEqual([replace([1], 2)]);
  });
});

let comparisons = 0;
class Counted {
  constructor(readonly n: number) {}
  equals(other) {
    comparisons++;
    return this.n === other.n;
  }
  hashCode() {
    return this.n;
  }
}

describe('a patch of a list', () => {
  const random = randomSource(5);
  const versions = (list) => list;
  const copies = (list) => fromPlain(toPlain(list));
  const distinct = (i) => Records.of({ i, name: `row ${i}` });

  describe.each([versions, copies, toPlain].map((form) => [form.name, form]))('between %s', (_, form) => {
    it.each([distinct, () => random(2)])(
      'has one operation for an insertion or removal, two for a move: %#',
      (make) => {
        for (const size of [2, 33, 300, 1100]) {
          const list = Lists.immutable.withAll(range(size).map(make)).newWithFirst(make(-1)).newWith(make(-2));
          const whole = form(list);
          for (let run = 0; run < 15; run++) {
            const [from, to] = [random(size + 2), random(size + 2)];
            const without = list.newWithoutAtIndex(from);
            const [shorter, moved] = [without, without.newWithInsertedAt(to, list.get(from))].map((each) => form(each));
            expectEqual([checked(whole, shorter).length, between(shorter, whole).length], [1, 1]);
            expect(checked(whole, moved).length).toBeLessThanOrEqual(2);
          }
        }
      },
    );

    it.each([300, 4000])('finds the rest again after a block of %i, though that has edits too', (size) => {
      const list = Lists.immutable.withAll(range(9000));
      const edited = list.newWithAtIndex(8999, -1).newWithoutAtIndex(7000).newWithAtIndex(6000, -2);
      const [before, after] = [form(list), form(edited.take(50).newWithAll(edited.drop(50 + size)))];
      // The later removal may be counted to the block at first, which takes one more to put right.
      expect(Math.max(checked(before, after).length, between(after, before).length)).toBeLessThanOrEqual(size + 4);
    });

    it('has one operation for each of many scattered removals, or of a block', () => {
      const list = Lists.immutable.withAll(range(5000));
      expect(checked(form(list), form(list.select((n) => n % 5 > 0)))).toHaveLength(1000);
      expect(checked(form(list), form(list.take(100).newWithAll(list.drop(3100))))).toHaveLength(3000);
    });
  });

  it('is right for versions that were cut, joined and edited at random', () => {
    let list = Lists.immutable.withAll(range(3000));
    for (let run = 0; run < 60; run++) {
      const before = list;
      for (let edits = random(4); edits >= 0; edits--) {
        const [i, j] = [random(list.size()), random(list.size())];
        const choices = [
          list.newWithAtIndex(i, -j),
          list.newWithInsertedAt(i, -j),
          list.take(i + 1).newWithAll(list.drop(j)),
        ];
        list = pick(random, choices).take(6000);
      }
      expect(apply(before, between(before, list)).equals(list)).toBe(true);
    }
  });

  it('has the fewest insertions and removals for short lists', () => {
    const commonLength = (a, b) =>
      a
        .reduce(
          (above, x) => b.reduce((row, y, j) => [...row, x === y ? above[j] + 1 : Math.max(row[j], above[j + 1])], [0]),
          range(b.length + 1).fill(0),
        )
        .at(-1);
    for (let run = 0; run < 500; run++) {
      const [a, b] = range(2).map(() => range(random(12)).map(() => random(4)));
      const edits = checked(a, b).reduce((sum, { op }) => sum + (op === 'replace' ? 2 : 1), 0);
      expectEqual(edits, a.length + b.length - 2 * commonLength(a, b));
    }
  });

  it.each([2, 100])('costs few comparisons for each element when only one in %i stays', (period) => {
    const rows = (sign) => range(20_000).map((i) => new Counted(i % period === 0 ? i : sign * i));
    comparisons = 0;
    expect(between(rows(1), rows(-1))).toHaveLength(20_000 - 20_000 / period);
    expect(comparisons).toBeLessThan(30 * 20_000);
  });

  it('replaces a long stretch that has nothing in common, in linear time', () => {
    const rows = (from) => range(20_000).map((i) => ({ id: new Counted(from + i), n: from + i }));
    comparisons = 0;
    const patch = between(rows(0), rows(20_000));
    expect(comparisons).toBeLessThan(10 * 20_000);
    expect(patch).toHaveLength(20_000);
    expect(apply(rows(0), patch).at(-1).n).toBe(39_999);
  });
});

describe('a patch between versions', () => {
  it('skips what two lists share, though that is 2⁴⁰ elements', () => {
    const list = nest(30, (half) => half.newWithAll(half), Lists.immutable.withAll(range(1024)));
    expect(between(list, list.newWithAtIndex(2 ** 39, 'x'))).toEqual([replace([2 ** 39], 'x')]);
    expect(between(list, list.newWithInsertedAt(2 ** 35 + 5, 'y'))).toEqual([add([2 ** 35 + 5], 'y')]);
  });

  it.each([Maps.immutable.empty(), SortedMaps.immutable.empty((a, b) => (comparisons++, a.n - b.n))])(
    'skips what two maps share: %#',
    (empty) => {
      const map = empty.newWithAllKeyValues(
        range(5000).map((n) => [Object.assign(new Counted(n), { hashCode: () => (comparisons++, n) }), n]),
      );
      const after = map.newWithKeyValue(new Counted(7), 0).newWithoutKey(new Counted(4000));
      comparisons = 0;
      expect(between({ map }, { map: after }).map(({ op }) => op)).toEqual(['remove', 'replace']);
      expect(comparisons).toBeLessThan(500);
    },
  );
});

describe('Patches.apply', () => {
  const state = fromPlain({
    rows: [{ n: 1 }, { n: 2 }],
    tags: new Set(['a']),
    at: new Date(0),
    ids: new Map([[1, 1]]),
  });

  it('shares the rest, and gives the very value if nothing changes', () => {
    expect(apply(state, [replace(['rows', 0, 'n'], 5)]).rows.get(1)).toBe(state.rows.get(1));
    expect(apply(state, [replace(['rows', 0, 'n'], 1), add(['tags', 'a'], 'a')])).toBe(state);
    expect(apply(state, [])).toBe(state);
  });

  it('keeps the prototype of plain data, and freezes the copy of what was frozen', () => {
    const before = Object.assign(Object.create(null), { list: Object.freeze([1]) });
    const after = apply(before, [add(['list', 1], 2), add(['list', 0], 0)]);
    expect([Object.getPrototypeOf(after), Object.isFrozen(after), Object.isFrozen(after.list)]).toEqual([
      null,
      false,
      true,
    ]);
    expect(after.list).toEqual([0, 1, 2]);
  });

  it('copies an array once for a run of operations, and never changes a value that it adds', () => {
    const array = range(10);
    const slice = jest.spyOn(array, 'slice');
    const patch = [add(['a'], array), ...range(10).map((i) => replace(['a', i], 0))];
    expect(apply({}, patch).a).toEqual(range(10).fill(0));
    expect([slice.mock.calls.length, [...array]]).toEqual([1, range(10)]);
  });

  it.each([
    [replace(['rows', 2], 0), "at ['rows', 2]: Index 2"],
    [add(['rows', 3], 0), 'Index 3'],
    [add(['rows', '0'], 0), "Index '0'"],
    [add(['rows', '-'], 0), "Index '-'"],
    [remove(['ids', '1']), "There is no '1'"],
    [remove(['tags', 'b']), "There is no 'b'"],
    [add(['tags', 'b'], 'c'), 'the last step'],
    [add(['nothing', 'x'], 0), "There is no 'nothing'"],
    [add(['at', 'x'], 0), 'Date'],
    [add(['with'], 0), 'Cannot name a field'],
    [add([{}], 0), "a field's name"],
    [add(['__proto__', 'x'], 0), "There is no '__proto__'"],
    [add(['constructor', 'prototype', 'x'], 0), "There is no 'constructor'"],
    [remove([]), 'whole value'],
    [{ op: 'add', path: ['x'] }, 'with a value'],
    [{ op: 'move', path: ['x'], value: 1 }, 'remove, or add'],
    [{ op: 'remove', path: '/at' }, 'an array as path'],
    [null, 'an array as path'],
  ])('refuses %j', (operation, message) => {
    const attempt = () => apply(state, [add(['y'], 1), operation, add(['z'], 1)]);
    expectRefusal(attempt, 'operation 1 ');
    expectRefusal(attempt, message);
  });

  it('refuses what is no patch, and what a collection refuses', () => {
    expectRefusal(() => apply(state, remove(['at'])), 'an array of operations');
    expectRefusal(() => apply(rich.IntLists.immutable.with(1), [add([0], 'x')]), 'operation 0 ');
    expectRefusal(() => apply(Lists.mutable.with(1), [add([0], 2)]), 'operation 0 ');
  });
});
