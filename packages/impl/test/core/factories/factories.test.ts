import {
  ArrayStack,
  Bags,
  FastList,
  FastListMultimap,
  HashBag,
  HashBagMultimap,
  IllegalArgumentError,
  Lists,
  Maps,
  Multimaps,
  Sets,
  Stacks,
  Tuples,
  UnifiedMap,
  UnifiedSet,
  UnifiedSetMultimap,
} from '@rich-collections/impl';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- These tests call as a program without types would.
type Untyped = any;

/** Each factory of a family, with its name and form. */
function each<F>(families: Record<string, Record<string, F>>): [string, string, F][] {
  return Object.entries(families).flatMap(([name, forms]) =>
    Object.entries(forms).map(([form, factory]): [string, string, F] => [name, form, factory]),
  );
}

const NOT_ITERABLE = [
  [undefined, 'undefined'],
  [null, 'null'],
  [5, '5'],
  [{ length: 1 }, '{length: 1}'],
] as [never, string][];

describe.each(each<Untyped>({ Lists: { ...Lists }, Sets: { ...Sets }, Bags: { ...Bags }, Stacks: { ...Stacks } }))(
  '%s.%s',
  (name, form, factory) => {
    const inOrder = (...elements: unknown[]) => (name === 'Stacks' ? elements.reverse() : elements);

    it('makes the same collection by each method', () => {
      const { empty, of, withAll, ofAll } = factory;
      const made = [
        factory.with('a', 'b'),
        of('a', 'b'),
        withAll('ab'),
        ofAll(new Set('ab').values()),
        withAll(Lists.immutable.with('a', 'b')),
      ];
      for (const collection of made) expect([collection.form, collection.toArray()]).toEqual([form, inOrder('a', 'b')]);
      expect([empty().form, empty().size()]).toEqual([form, 0]);
    });

    it('takes each argument of with as one element', () => {
      expect([factory.with([1, 2]).getOnly(), factory.with(3).getOnly(), factory.with(undefined).size()]).toEqual([
        [1, 2],
        3,
        1,
      ]);
    });

    it('copies its input, and fills its holes', () => {
      const [array, list] = [Object.assign([], { 1: 'b' }), Lists.mutable.with('a')];
      const [fromArray, fromList] = [factory.withAll(array), factory.withAll(list)];
      array.length = 0;
      list.clear();
      expect([fromArray.toArray(), fromList.toArray()]).toStrictEqual([inOrder(undefined, 'b'), ['a']]);
    });

    it('refuses what is not iterable', () => {
      for (const [bad, shown] of NOT_ITERABLE) {
        expect(() => factory.withAll(bad)).toThrow(new IllegalArgumentError(`Expected an iterable, but got ${shown}`));
      }
    });
  },
);

const multimaps = (kind: 'list' | 'set' | 'bag') => ({
  mutable: Multimaps.mutable[kind],
  immutable: Multimaps.immutable[kind],
});

describe.each(
  each<Untyped>({
    Maps: { ...Maps },
    'list Multimaps': multimaps('list'),
    'set Multimaps': multimaps('set'),
    'bag Multimaps': multimaps('bag'),
  }),
)('%s.%s', (name, form, factory) => {
  it('makes the same collection by each method', () => {
    const entries: [string, number][] = [
      ['a', 1],
      ['b', 2],
    ];
    const made = [
      factory.with('a', 1, 'b', 2),
      factory.of('a', 1, 'b', 2),
      factory.withAll(entries),
      factory.ofAll(new Map(entries)),
      factory.withAll(entries.map((entry) => Tuples.pair(...entry))),
      factory.withAll(Maps.immutable.withAll(entries)),
      factory.withAll(Multimaps.mutable.list.withAll(entries)),
      factory.fromObject({ a: 1, b: 2 }),
    ];
    entries.length = 0;
    const text = name === 'Maps' ? '{a=1, b=2}' : '{a=[1], b=[2]}';
    for (const collection of made) expect([collection.form, collection.toString()]).toEqual([form, text]);
    expect([factory.empty().form, factory.empty().size()]).toEqual([form, 0]);
  });

  it('reads only the own, enumerable, string-keyed properties of an object', () => {
    const record = Object.create(
      { inherited: 1 },
      { hidden: { value: 2 }, [Symbol('s')]: { value: 3, enumerable: true } },
    );
    Object.defineProperty(record, '__proto__', { value: 4, enumerable: true });
    expect(factory.fromObject(record).keysView().toArray()).toEqual(['__proto__']);
  });

  it('refuses bad input', () => {
    expect(() => factory.with('a', 1, 'b')).toThrow('odd number of arguments: 3');
    expect(() => factory.with({ a: 1 })).toThrow('fromObject takes an object');
    for (const [bad, shown] of NOT_ITERABLE) expect(() => factory.withAll(bad)).toThrow(`but got ${shown}`);
    for (const bad of ['ab', ['a'], ['a', 1, 2], null])
      expect(() => factory.withAll([bad])).toThrow('Expected a [key, value] pair');
    for (const bad of [undefined, null, 'ab', [1], new Map()])
      expect(() => factory.fromObject(bad)).toThrow(IllegalArgumentError);
  });
});

describe('usingStrategy', () => {
  const factories = [Sets.mutable, Sets.immutable, Bags.mutable, Bags.immutable, Maps.mutable, Maps.immutable];

  it.each([undefined, () => 0, { equals: () => true }, { hashCode: () => 0 }])('refuses %p', (bad) => {
    for (const factory of factories)
      expect(() => factory.usingStrategy(bad as never)).toThrow('Expected a hashing strategy');
  });

  it('refuses a hash code that is not a number', () => {
    const strategy = { equals: Object.is, hashCode: String } as never;
    for (const factory of factories)
      expect(() => Reflect.apply(factory.usingStrategy(strategy).with, factory, ['a', 'b'])).toThrow(
        "to give a number, but got 'a'",
      );
  });
});

describe('the classes', () => {
  it.each([
    [FastList, '[1, 2, 1]', [FastList.newList([1, 2, 1]), FastList.newListWith(1, 2, 1)], FastList.newList()],
    [UnifiedSet, '[1, 2]', [UnifiedSet.newSet([1, 2, 1]), UnifiedSet.newSetWith(1, 2, 1)], UnifiedSet.newSet()],
    [HashBag, '[1, 1, 2]', [HashBag.newBag([1, 2, 1]), HashBag.newBagWith(1, 2, 1)], HashBag.newBag()],
    [ArrayStack, '[2, 1]', [ArrayStack.newStack([1, 2]), ArrayStack.newStackWith(1, 2)], ArrayStack.newStack()],
    [
      UnifiedMap,
      '{a=2}',
      [UnifiedMap.newMap([['a', 2]]), UnifiedMap.newMapWith(['a', 1], ['a', 2]), UnifiedMap.newWithKeysValues('a', 2)],
      UnifiedMap.newMap(),
    ],
    [FastListMultimap, '{a=[1]}', [FastListMultimap.newMultimap([['a', 1]])], FastListMultimap.newMultimap()],
    [UnifiedSetMultimap, '{a=[1]}', [UnifiedSetMultimap.newMultimap([['a', 1]])], UnifiedSetMultimap.newMultimap()],
    [HashBagMultimap, '{a=[1]}', [HashBagMultimap.newMultimap([['a', 1]])], HashBagMultimap.newMultimap()],
  ])('%p has static factories', (type, text, made, empty) => {
    for (const collection of made)
      expect([collection instanceof type, collection.form, String(collection)]).toEqual([true, 'mutable', text]);
    expect(empty.size()).toBe(0);
    expect(() => Reflect.construct(type, [5])).toThrow('Expected an iterable, but got 5');
  });
});
