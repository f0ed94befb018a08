import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import * as rich from '@rich-collections/impl';
import { fromPlain, isRecord, Lists, Maps, Records, Sets, toPlain, Tuples } from '@rich-collections/impl';
import { checkProperty } from '@rich-collections/test-support';
import { expectRefusal, nest } from '../samples.js';

class Money {
  cents = [1];
}
class Row extends Array {}
class Registry extends Map {}
const OTHERS = [
  undefined,
  null,
  NaN,
  -0,
  1n,
  'text',
  Symbol.iterator,
  String,
  new Date(0),
  /a/,
  new Error('e'),
  new Money(),
  Row.of([]),
  new Registry(),
  new Uint8Array(1),
  Promise.resolve(),
  rich.AsyncIterate.adapt([]),
];

describe('fromPlain', () => {
  it('converts arrays, objects, Sets and Maps at every depth', () => {
    const state = fromPlain({ rows: [{ tags: new Set([[1]]) }], at: new Map([[{ x: 1 }, [2]]]) });
    const expected = Records.of({
      rows: Lists.immutable.with(Records.of({ tags: Sets.immutable.with(Lists.immutable.with(1)) })),
      at: Maps.immutable.with(Records.of({ x: 1 }), Lists.immutable.with(2)),
    });
    expect(state).toStrictEqual(expected);
    expect(state.equals(expected)).toBe(true);
    expect(Object.isFrozen(state.rows.get(0))).toBe(true);
  });

  it('leaves other values alone, and does not enter them', () => {
    const own = [Lists.mutable.with([1]), Records.of({ a: [1] }), Tuples.pair([], {}), Lists.mutable.with(1).asLazy()];
    for (const value of [...OTHERS, ...own]) {
      expect(fromPlain(value)).toBe(value);
      expect(fromPlain({ value }).value).toBe(value);
    }
  });

  it('neither changes nor keeps its argument', () => {
    const data = { list: [1], set: new Set([1]), map: new Map([[1, 1]]) };
    const state = fromPlain(data);
    data.list.push(2);
    data.set.add(2);
    data.map.clear();
    expect(String(state)).toBe('Record{list=[1], set=[1], map={1=1}}');
  });

  it('takes the views that are typed as native', () => {
    const views = [Sets.mutable.with([1]).asReadonlySet(), Maps.mutable.with(1, [2]).asReadonlyMap()];
    expect(
      fromPlain(views)
        .collect((each) => each.kind)
        .toArray(),
    ).toEqual(['set', 'map']);
    expect(toPlain(views)).toStrictEqual([new Set([[1]]), new Map([[1, [2]]])]);
  });

  it.each(['equals', 'hashCode', 'toString', 'toJSON', 'with', 'withIn', 'updateIn'])('refuses a field %s', (name) => {
    const data = { rows: [0, new Map([['k', { [name]: 1 }]])] };
    expectRefusal(() => fromPlain(data), `Cannot convert the value at ['rows', 1, 'k']: Cannot name a field '${name}'`);
  });

  it('refuses a field that is named by a symbol', () => {
    expectRefusal(
      () => fromPlain(new Map([[{ [Symbol('s')]: 1 }, 1]])),
      'at [<key 0>]: Expected a string as the name of a field, but got Symbol(s)',
    );
  });

  it.each([
    [new Set([{ a: 1 }, { a: 1 }]), 'element {a: 1}'],
    [new Set([[], []]), 'element []'],
    [new Set([new Date(0), new Date(0)]), 'element Date(1970-01-01T00:00:00.000Z)'],
    [new Set([Lists.immutable.with(1), [1]]), 'element [1]'],
    [
      new Map([
        [[1], 'a'],
        [[1], 'b'],
      ]),
      'key [1]',
    ],
  ])('refuses keys that would become equal: %#', (inner, key) => {
    expectRefusal(() => fromPlain({ inner }), `at ['inner']: its ${key} would equal an earlier one`);
  });

  it('takes large keys with sharing in linear time, equal or not', () => {
    const doubled = (leaf) => nest(80, (inner) => [inner, inner], leaf);
    expect(fromPlain(new Set([doubled(1), doubled(2)])).size()).toBe(2);
    expectRefusal(() => fromPlain(new Set([doubled(1), doubled(1)])), 'too large to compare');
  });

  it('takes keys as deep as the limit', () => {
    for (const wrap of [(inner) => [inner], (inner) => ({ inner }), (inner) => new Map([[1, inner]])]) {
      const [one, other] = [nest(998, wrap), nest(998, wrap, 2)];
      expect(
        fromPlain([one, new Set([one, other])])
          .getLast()
          .size(),
      ).toBe(2);
      expectRefusal(() => fromPlain(new Set([nest(999, wrap), nest(999, wrap)])), 'too large to compare');
    }
  });
});

describe('toPlain', () => {
  const row = Records.of({ n: 1 });
  const plainRow = { n: 1 };

  it.each(['mutable', 'immutable'])('converts each %s family', (form) => {
    const cases = [
      [rich.Lists[form].with(row), [plainRow]],
      [rich.Stacks[form].with(1, row), [plainRow, 1]],
      [rich.Bags[form].with(row, 2, row), [plainRow, plainRow, 2]],
      [rich.SortedBags[form].with(2, 1, 2), [1, 2, 2]],
      [rich.Sets[form].with(row), new Set([plainRow])],
      [rich.SortedSets[form].with(2, 1), new Set([1, 2])],
      [rich.Maps[form].with(row, Lists.mutable.with(row)), new Map([[plainRow, [plainRow]]])],
      [
        rich.SortedMaps[form].with(2, row, 1, 0),
        new Map([
          [1, 0],
          [2, plainRow],
        ]),
      ],
      [rich.BiMaps[form].with(1, row), new Map([[1, plainRow]])],
      [rich.Multimaps[form].list.with(1, row, 1, row), new Map([[1, [plainRow, plainRow]]])],
      [
        rich.Multimaps[form].set.with(row, 1, 2, 3),
        new Map([
          [plainRow, new Set([1])],
          [2, new Set([3])],
        ]),
      ],
      [rich.Multimaps[form].bag.with(1, 2, 1, 2), new Map([[1, [2, 2]]])],
      [rich.LongLists[form].with(1n), [1n]],
      [rich.IntSets[form].with(1), new Set([1])],
      [rich.IntObjectMaps[form].with(1, row), new Map([[1, plainRow]])],
    ];
    for (const [collection, expected] of cases) {
      expect(toPlain(collection)).toStrictEqual(expected);
      expect([...toPlain(collection)]).toStrictEqual([...expected]);
    }
  });

  it.each([
    [Lists.fixedSize.with(row), [plainRow]],
    [Sets.mutable.with(row).asUnmodifiable(), new Set([plainRow])],
    [Lists.adapt([row]), [plainRow]],
    [rich.Deques.mutable.with(1, row), [1, plainRow]],
    [rich.PriorityQueues.mutable.with(3, 1, 2), [1, 2, 3]],
    [Sets.adapt(new Set([row, Records.of(row)])), new Set([{ n: 1 }, { n: 1 }])],
    [Maps.adapt(new Map([[1, row]])), new Map([[1, plainRow]])],
    [rich.Interval.oneTo(2), [1, 2]],
    [
      rich.Interval.oneTo(2)
        .asLazy()
        .collect((n) => Records.of({ n })),
      [{ n: 1 }, { n: 2 }],
    ],
    [Tuples.pair(row, Tuples.triple(1, 2, row)), [plainRow, [1, 2, plainRow]]],
    [Lists.mutable.with(row, 0).partition(Boolean), { selected: [plainRow], rejected: [0] }],
    [
      { rows: [row], set: new Set([row]), map: new Map([[row, row]]) },
      { rows: [plainRow], set: new Set([plainRow]), map: new Map([[plainRow, plainRow]]) },
    ],
  ])('converts the other form %#', (value, expected) => {
    expect(toPlain(value)).toStrictEqual(expected);
  });

  it('leaves other values alone', () => {
    for (const value of [...OTHERS, { equals: () => true, hashCode: () => 0 }]) {
      expect(toPlain(value)).toBe(value);
      expect(toPlain(Lists.immutable.with(value))[0]).toBe(value);
    }
  });

  it('gives data that can be changed without harm', () => {
    const array = [1];
    const data = toPlain(Records.of({ array, adapted: Lists.adapt(array), ...fromPlain({ a: [], b: [] }) }));
    for (const each of Object.values(data)) each.push(2);
    expect(data).toStrictEqual({ array: [1, 2], adapted: [1, 2], a: [2], b: [2] });
    expect(array).toEqual([1]);
  });

  it('keeps symbols, and the lack of a prototype', () => {
    const symbol = Symbol('s');
    const copy = toPlain(Object.assign(Object.create(null), { [symbol]: row }));
    expect([Object.getPrototypeOf(copy), copy[symbol]]).toStrictEqual([null, plainRow]);
  });

  it('refuses what a native cannot hold', () => {
    const zeros = rich.SortedSets.mutable.withAll([0, -0], (a, b) => Math.sign(1 / a) - Math.sign(1 / b));
    expectRefusal(() => toPlain({ zeros }), "at ['zeros']: it has keys that a native Set or Map takes for the same");
    expectRefusal(() => toPlain(rich.Interval.oneTo(1e10)), 'Cannot hold');
    expectRefusal(() => toPlain(rich.Bags.mutable.withOccurrences('a', 2 ** 40)), 'Cannot hold');
  });

  it("converts another loaded copy's values", () => {
    jest.isolateModules(() => {
      const copy = jest.requireActual('@rich-collections/impl');
      const data = { rows: [new Set([1]), new Map([[1, { a: 1 }]])] };
      expect(toPlain(copy.Tuples.pair(1, copy.fromPlain(data)))).toStrictEqual([1, data]);
    });
  });

  it('refuses a cycle through collections', () => {
    const map = Maps.mutable.empty();
    map.put('k', Records.of({ list: Lists.mutable.with(map) }));
    expectRefusal(() => toPlain(map), "at ['k', 'list', 0]: it contains itself");
  });
});

describe.each([
  ['fromPlain', fromPlain],
  ['toPlain', toPlain],
])('%s', (_, convert) => {
  const plainAgain = (value) => toPlain(convert(value));
  const WRAPPERS = [
    (inner) => [inner],
    (inner) => ({ inner }),
    (inner) => new Set([inner]),
    (inner) => new Map([[inner, 1]]),
  ];

  it('takes __proto__ and constructor as names like any other', () => {
    const text = '{"__proto__":{"polluted":[1]},"constructor":{"prototype":{"polluted":2}},"hasOwnProperty":3}';
    const result = convert(JSON.parse(text));
    expect([JSON.stringify(result), JSON.stringify(toPlain(result))]).toEqual([text, text]);
    expect([result.polluted, toPlain(result).polluted, {}.polluted]).toEqual([undefined, undefined, undefined]);
  });

  it('is not misled by data that looks like a collection or record', () => {
    const data = { kind: 'list', size: 1, notEmpty: true, 'rich-collections.record': true, getTwo: 2 };
    expect(plainAgain(data)).toStrictEqual(data);
  });

  it('takes containers from another realm, and objects without a prototype', () => {
    const foreign = runInNewContext('({ list: [new Set([1]), new Map([[1, Object.create(null)]])] })');
    const [set, map] = plainAgain(foreign).list;
    expect([set, map instanceof Map]).toStrictEqual([new Set([1]), true]);
    expect(isRecord(fromPlain(foreign).list.get(1).get(1))).toBe(true);
  });

  it('runs a getter once, skips hidden properties, and reads a hole as undefined', () => {
    const get = jest.fn(() => Object.assign([], { 1: 'b' }));
    const data = Object.defineProperties({}, { list: { get, enumerable: true }, hidden: { value: 1 } });
    expect(plainAgain([data, data])).toStrictEqual([{ list: [undefined, 'b'] }, { list: [undefined, 'b'] }]);
    expect(get).toHaveBeenCalledTimes(1);
    expectRefusal(() => convert(new Array(2 ** 32 - 1)), 'Cannot hold');
  });

  it('converts what is shared once, and keeps the sharing', () => {
    const [one, other] = plainAgain(nest(200, (inner) => [{ inner }, inner]));
    expect(one.inner === other).toBe(true);
    const key = { id: 1 };
    const { list, map } = plainAgain({ list: [key], map: new Map([[key, 'found']]) });
    expect(map.get(list[0])).toBe('found');
  });

  it('refuses a cycle, with its path', () => {
    const data = { rows: [] };
    data.rows.push(new Set([data.rows]));
    expectRefusal(() => convert(data), "Cannot convert the value at ['rows', 0, 0]: it contains itself");
  });

  it('takes 1,000 levels and no more', () => {
    for (const wrap of WRAPPERS) {
      expect(() => plainAgain(nest(1000, wrap))).not.toThrow();
      expectRefusal(() => convert(nest(1001, wrap)), 'it nests deeper than 1000 levels');
    }
    expectRefusal(() => convert(nest(100_000, WRAPPERS[0])), 'at [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, …, 0]: it nests');
  });

  it('counts the levels of a part that it has already converted', () => {
    const deep = nest(998, WRAPPERS[0]);
    expect(() => convert([deep, [deep]])).not.toThrow();
    expectRefusal(() => convert([deep, [[deep]]]), 'at [1, 0, 0]: it nests deeper');
  });
});

it('toPlain undoes fromPlain on any JSON', () => {
  const hasReservedName = (text) => /"(equals|hashCode|toString|toJSON|with|withIn|updateIn)":/.test(text);
  const texts = fc.json().filter((text) => !hasReservedName(text));
  checkProperty(
    fc.property(texts, (text) => {
      const [one, other] = [fromPlain(JSON.parse(text)), fromPlain(JSON.parse(text))];
      expect(rich.equals(one, other)).toBe(true);
      expect(JSON.stringify(toPlain(one))).toBe(JSON.stringify(JSON.parse(text)));
    }),
    200,
  );
});

it('takes the 3,201 rows of movies.json there and back', () => {
  const text = readFileSync('node_modules/vega-datasets/data/movies.json', 'utf8');
  const movies = fromPlain(JSON.parse(text));
  expect([movies.count(isRecord), movies.get(0).Title]).toEqual([3201, 'The Land Girls']);
  expect(JSON.stringify(toPlain(movies)) === JSON.stringify(JSON.parse(text))).toBe(true);
});
