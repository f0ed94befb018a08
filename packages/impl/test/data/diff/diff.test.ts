import * as rich from '@rich-collections/impl';
import {
  Bags,
  diff,
  HashingStrategies,
  Lists,
  Maps,
  Sets,
  SortedMaps,
  SortedSets,
  Tuples,
} from '@rich-collections/impl';

const shown = (result: object) =>
  Object.entries(result)
    .map(([name, part]) => `${name} ${part}`)
    .join('; ');
const lowerCase = (word: string) => word.toLowerCase();
const caseBlind = HashingStrategies.fromFunction(lowerCase);

describe('diff', () => {
  it('gives the entries of two maps that were added, removed and changed', () => {
    const stock = Maps.immutable.with('tea', 3, 'rice', 1, 'salt', 2);
    const changes = diff(stock, stock.newWithoutKey('rice').newWithKeyValue('oats', 4).newWithKeyValue('tea', 0));
    expect(shown(changes)).toBe('added {oats=4}; removed {rice=1}; changed {tea=3:0}');
    expect(changes.changed.get('tea').equals(Tuples.pair(3, 0))).toBe(true);
    expect(shown(diff(stock, stock))).toBe('added {}; removed {}; changed {}');
  });

  it('compares values by equals, and tells undefined from absence', () => {
    const before = Maps.mutable.fromObject({ a: NaN, b: new Date(1), c: 0, d: {}, e: undefined, f: undefined });
    const after = Maps.mutable.fromObject({ a: NaN, b: new Date(1), c: -0, d: {}, f: null, g: undefined });
    expect(shown(diff(before, after))).toBe(
      'added {g=undefined}; removed {e=undefined}; changed {d={}:{}, f=undefined:null}',
    );
  });

  it('counts the occurrences of bags without visiting each', () => {
    const before = Bags.immutable.withOccurrences('a', 2 ** 50, 'b', 3, 'c', 1);
    const { added, removed } = diff(before, Bags.mutable.withOccurrences('a', 2 ** 51, 'b', 1, 'd', 2));
    expect(`${added.toStringOfItemToCount()} ${removed.toStringOfItemToCount()}`).toBe(
      `{a=${2 ** 50}, d=2} {b=2, c=1}`,
    );
  });

  it('ignores the values behind a key set', () => {
    const map = Maps.immutable.with('a', 1, 'b', 2);
    expect(shown(diff(map.keySet(), map.newWithKeyValue('a', 9).newWithKeyValue('c', 3).keySet()))).toBe(
      'added [c]; removed []',
    );
  });

  it('sees only the range of a view, and keeps a descending order', () => {
    const set = SortedSets.mutable.withAll(rich.Interval.oneTo(300));
    expect(shown(diff(set.subSet(100, 200), set.subSet(102, 203)))).toBe('added [200, 201, 202]; removed [100, 101]');
    const descending = set.toReversed();
    expect(shown(diff(descending.headSet(298), descending.headSet(295)))).toBe('added [298, 297, 296]; removed []');
  });

  it('reads drafts, unmodifiable views and fixed-size collections, and keeps nothing live', () => {
    const before = Sets.immutable.with(1, 2);
    let changes;
    before.withMutations((draft) => {
      draft.add(3);
      changes = diff(before, draft);
      draft.add(4);
    });
    expect(shown(changes)).toBe('added [3]; removed []');
    expect(shown(diff(Sets.fixedSize.with(1), Sets.mutable.with(2).asUnmodifiable()))).toBe('added [2]; removed [1]');
  });

  it("takes another loaded copy's collections", () => {
    jest.isolateModules(() => {
      const copy = jest.requireActual('@rich-collections/impl');
      for (const name of ['Maps', 'SortedMaps']) {
        const changes = diff(rich[name].immutable.with(1, 1, 2, 2), copy[name].immutable.with(2, 0, 3, 3));
        expect(shown(changes)).toBe('added {3=3}; removed {1=1}; changed {2=2:0}');
      }
    });
  });

  it.each([
    [Sets.mutable.with(1), Bags.mutable.with(1), 'UnifiedSet and HashBag'],
    [Lists.mutable.with(1), Lists.mutable.with(1), 'FastList and FastList'],
    [
      rich.Multimaps.mutable.set.empty(),
      rich.Multimaps.mutable.set.empty(),
      'UnifiedSetMultimap and UnifiedSetMultimap',
    ],
    [Maps.mutable.empty(), undefined, 'UnifiedMap and undefined'],
    [{ kind: 'map' }, { kind: 'map' }, "{kind: 'map'} and {kind: 'map'}"],
    [new Map(), new Map(), 'Map and Map: wrap a native one with Maps.adapt or Sets.adapt'],
  ])('refuses the arguments %#', (before, after, given) => {
    expect(() => diff(before, after)).toThrow(rich.IllegalArgumentError);
    expect(() => diff(before, after)).toThrow(`Expected two maps, two sets or two bags, but got ${given}`);
  });
});

describe('the rule for keys', () => {
  it('is the strategy that both have, which the results keep', () => {
    const maps = Maps.immutable.usingStrategy(caseBlind);
    const changes = diff(maps.with('tea', 1, 'rice', 1, 'salt', 1), maps.with('TEA', 1, 'RICE', 2, 'oats', 1));
    expect(shown(changes)).toBe('added {oats=1}; removed {salt=1}; changed {RICE=1:2}');
    expect(Object.values(changes).map((each) => each.hashingStrategy())).toEqual([caseBlind, caseBlind, caseBlind]);
  });

  it('is the default one where the two disagree', () => {
    const [blind, exact] = [
      Sets.mutable.usingStrategy(caseBlind).with('a', 'b'),
      SortedSets.mutable.with('A', 'a', 'B'),
    ];
    expect(shown(diff(blind, exact))).toBe('added [A, B]; removed [b]');
    expect(shown(diff(rich.FloatSets.mutable.with(0.1, 0.5), Sets.mutable.with(0.1, 0.5)))).toBe(
      `added [0.1]; removed [${Math.fround(0.1)}]`,
    );
  });

  it('holds for a comparator or strategy that is written twice', () => {
    const rows = (...ids) => ids.map((id) => ({ id }));
    const sorted = (...ids) => SortedSets.immutable.withAll(rows(...ids), (a, b) => a.id - b.id);
    const hashed = (...ids) =>
      Sets.mutable.usingStrategy(HashingStrategies.fromFunction((row) => row.id)).withAll(rows(...ids));
    for (const [before, after] of [
      [sorted, sorted],
      [hashed, hashed],
      [sorted, hashed],
    ]) {
      expect(shown(diff(before(1, 2), after(2, 3)))).toBe('added [{id: 3}]; removed [{id: 1}]');
    }
  });

  it('pairs the equal keys of an adapter one to one', () => {
    const key = () => Tuples.pair(0, 0);
    expect(shown(diff(Sets.adapt(new Set([key(), key()])), Sets.mutable.with(key())))).toBe('added []; removed [0:0]');
    const native = new Map([
      [key(), 'a'],
      [key(), 'b'],
    ]);
    expect(shown(diff(Maps.adapt(native), Maps.mutable.with(key(), 'b')))).toBe(
      'added {}; removed {0:0=a}; changed {}',
    );
    expect(diff(Maps.mutable.empty(), Maps.adapt(native)).added.size()).toBe(2);
  });

  it('does not ask a comparator about the keys of a hash map', () => {
    const changes = diff(SortedMaps.mutable.with(1, 1), Maps.mutable.with<unknown, number>('one', 1, 1, 1));
    expect(shown(changes)).toBe('added {one=1}; removed {}; changed {}');
  });
});
