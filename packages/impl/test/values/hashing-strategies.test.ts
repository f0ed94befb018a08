import { Bags, HashingStrategies, Lists, Maps, Sets, Tuples } from '@rich-collections/impl';

const ignoringCase = HashingStrategies.fromFunction((s) => s.toLowerCase());

function expectSame(strategy, a, b) {
  expect([strategy.equals(a, b), strategy.equals(b, a)]).toEqual([true, true]);
  expect(strategy.hashCode(a)).toBe(strategy.hashCode(b));
}

function expectDifferent(strategy, a, b) {
  expect([strategy.equals(a, b), strategy.equals(b, a)]).toEqual([false, false]);
}

it('has the default rule, and identity', () => {
  const date = new Date(0);
  expectSame(HashingStrategies.defaultStrategy(), date, new Date(0));
  expectDifferent(HashingStrategies.identityStrategy(), date, new Date(0));
  expectSame(HashingStrategies.identityStrategy(), NaN, NaN);
  expectSame(HashingStrategies.identityStrategy(), 0, -0);

  const list = Lists.mutable.with(1);
  const lists = Sets.mutable.usingStrategy(HashingStrategies.identityStrategy()).with(list, list.clone());
  list.add(2);
  expect([lists.size(), lists.contains(list)]).toEqual([2, true]);
});

it('compares plain data structurally', () => {
  const structural = HashingStrategies.structural();
  const shared = { n: 1 };
  expectSame(structural, { a: [1, { b: NaN }], c: new Date(1) }, { c: new Date(1), a: [1, { b: NaN }] });
  expectSame(structural, [shared, shared], [{ n: 1 }, { n: 1 }]);
  expectSame(structural, Tuples.pair({ n: 1 }, 2), Tuples.pair({ n: 1 }, 2));
  expectSame(structural, Object.assign(Object.create(null), shared), shared);
  expectDifferent(structural, { a: undefined }, { b: undefined });
  expectDifferent(structural, { a: 1 }, { a: 1, b: 2 });
  expectDifferent(structural, [1, 2], [2, 1]);
  expectDifferent(structural, [1], [1, undefined]);
  expectDifferent(structural, new Array(1), [5]);
  expectDifferent(structural, [], {});
  expectDifferent(structural, new Map(), new Map());
  expect(structural.hashCode({ x: 1, y: 2 })).not.toBe(structural.hashCode({ x: 2, y: 1 }));
});

it('refuses a cycle, and leaves the set as it was', () => {
  const [a, b] = [{}, {}];
  a.self = a;
  b.self = b;
  const set = Sets.mutable.usingStrategy(HashingStrategies.structural()).with({ n: 1 });
  expect(() => set.addAll([{ n: 2 }, a])).toThrow('it has a cycle');
  expect(() => HashingStrategies.structural().equals(a, b)).toThrow('it has a cycle');
  expect(set.toArray()).toEqual([{ n: 1 }]);
});

it('compares by functions', () => {
  const byBoth = HashingStrategies.fromFunctions(
    (p) => p.x,
    (p) => p.y,
  );
  expectSame(byBoth, { x: 1, y: 2, z: 1 }, { x: 1, y: 2, z: 2 });
  expectDifferent(byBoth, { x: 1, y: 2 }, { x: 1, y: 3 });
  expectDifferent(byBoth, { x: 1, y: 2 }, { x: 0, y: 2 });
  expect(byBoth.hashCode({ x: 1, y: 2 })).not.toBe(byBoth.hashCode({ x: 2, y: 1 }));
  expectSame(
    HashingStrategies.fromFloatFunction((n) => n),
    0.1,
    Math.fround(0.1),
  );
  expectDifferent(
    HashingStrategies.fromDoubleFunction((n) => n),
    0.1,
    Math.fround(0.1),
  );
});

it.each([
  ['Boolean', true, false],
  ['Byte', 1, 2],
  ['Char', 'a', 'b'],
  ['Short', 1, 2],
  ['Int', 1, 2],
  ['Long', 2n ** 62n, 2n ** 62n + 1n],
  ['Float', NaN, 1],
  ['Double', NaN, 1],
])('from%sFunction', (type, one, other) => {
  const strategy = HashingStrategies[`from${type}Function`]((box) => box.value);
  expectSame(strategy, { value: one }, { value: one });
  expectDifferent(strategy, { value: one }, { value: other });
});

describe.each(['mutable', 'immutable'])('%s collections with a strategy', (form) => {
  it('keep it in what they derive', () => {
    const set = Sets[form].usingStrategy(ignoringCase).with('Oak', 'OAK', 'Elm');
    const bag = Bags[form].usingStrategy(ignoringCase).with('Oak', 'OAK', 'Elm');
    const map = Maps[form].usingStrategy(ignoringCase).with('Oak', 1, 'OAK', 2);
    const isOak = (s) => s === 'Oak';
    expect([`${set}`, `${bag}`, `${map}`]).toEqual(['[Oak, Elm]', '[Oak, Oak, Elm]', '{Oak=2}']);
    const derived = [set, bag].flatMap((each) => [
      each.select(isOak),
      each.partition(isOak).selected,
      each.groupBy(isOak).get(true),
      each.toImmutable(),
      each.distinct(),
    ]);
    for (const each of [...derived, map.keySet(), map.collectValues(String).keySet(), set.union(['Ash'])]) {
      expect([each.contains('oAK'), each.hashingStrategy()]).toEqual([true, ignoringCase]);
    }
    expect([set.collect(String).contains('OAK'), set.toSet().hashingStrategy()]).toEqual([false, undefined]);
  });

  it('equal any collection with the same contents', () => {
    const set = Sets[form].usingStrategy(ignoringCase).with('Oak');
    const [same, other] = [Sets.mutable.with('Oak'), Sets.mutable.with('OAK')];
    expect([set.equals(same), same.equals(set), set.equals(other), other.equals(set)]).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(set.hashCode()).toBe(same.hashCode());
  });
});

it('distinct takes a strategy', () => {
  const words = Lists.mutable.with('a', 'B', 'A', 'b');
  for (const each of [words, words.asLazy(), words.toBag()])
    expect(each.distinct(ignoringCase).toArray()).toEqual(['a', 'B']);
});
