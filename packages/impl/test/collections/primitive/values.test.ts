import * as impl from '@rich-collections/impl';
import { primitiveFactories, primitiveMapFactories } from '../../../src/collections/primitive/catalogue.js';
import { dataOf, FORMS, maker, NAMES, NUMERIC, PAIRINGS, TYPES } from './types.js';

const { Bags, ByteLists, DoubleSets, FloatBags, FloatFloatMaps, FloatLists, FloatSets, FloatStacks } = impl;
const { IllegalArgumentError, IntLists, IntSets, Interval, Lists, Maps, Sets } = impl;

const FAMILIES = { List: 'ArrayList', Set: 'HashSet', Bag: 'HashBag', Stack: 'ArrayStack' };

describe('names', () => {
  it.each(NAMES)('%s has a factory and a class for each family', (type) => {
    const { samples, array } = TYPES[type];
    for (const [family, suffix] of Object.entries(FAMILIES)) {
      const Class = impl[type + suffix];
      const expected = impl[`${family}s`].mutable.withAll(samples);
      const made = [new Class(samples), Class[`new${family}`](samples), Class[`new${family}With`](...samples)];
      for (const each of [...made, maker(`${type}${family}s`)(samples), made[0].select(() => true)]) {
        expect(each).toBeInstanceOf(Class);
        expect(expected.equals(each)).toBe(true);
      }
      expect(Class.name).toBe(type + suffix);
      expect(made[0]).not.toBeInstanceOf(impl[(type === 'Int' ? 'Short' : 'Int') + suffix]);
      for (const form of FORMS) {
        const collection = maker(`${type}${family}s`, form)(samples);
        expect(collection.elementType).toBe(type.toLowerCase());
        expect(collection.toTypedArray()).toBeInstanceOf(array);
        expect(['sum', 'average', 'median'].filter((name) => name in collection).length).toBe(
          NUMERIC.includes(type) ? 3 : 0,
        );
      }
      expect(primitiveFactories(expected.kind, type.toLowerCase()).mutable.empty()).toBeInstanceOf(Class);
    }
  });

  it('has a factory and a class for each of the 71 pairings', () => {
    expect(PAIRINGS).toHaveLength(71);
    for (const [keyType, valueType] of PAIRINGS) {
      const Class = impl[`${keyType}${valueType}HashMap`];
      const entry = [dataOf(keyType).samples[0], dataOf(valueType).samples[0]];
      const types = [keyType.toLowerCase(), valueType.toLowerCase()] as const;
      const maps = [
        new Class([entry]),
        Class.newMap([entry]),
        Class.newMapWith(entry),
        Class.newWithKeysValues(...entry),
        impl[`${keyType}${valueType}Maps`].mutable.with(...entry),
        primitiveMapFactories(...types).mutable.withAll([entry]),
      ];
      expect(maps.map((map) => [map.constructor, map.toJSON()])).toEqual(maps.map(() => [Class, [entry]]));
      for (const map of [maps[0], maps[0].toImmutable()]) expect([map.keyType, map.valueType]).toEqual(types);
      expect('addToValue' in maps[0]).toBe(NUMERIC.includes(valueType));
    }
  });

  it('refuses to look up a type that does not exist', () => {
    expect(() => primitiveFactories('list', 'object')).toThrow(IllegalArgumentError);
    expect(() => primitiveMapFactories('boolean', 'int')).toThrow(IllegalArgumentError);
    expect(() => primitiveMapFactories('object', 'object')).toThrow(IllegalArgumentError);
  });
});

describe('values that do not fit', () => {
  it('are shown beside what is allowed', () => {
    expect(() => ByteLists.mutable.with(300)).toThrow('Expected a Byte (an integer from -128 to 127), but got 300');
  });

  it.each(NAMES)('are refused by every %s factory, and never found', (type) => {
    const { samples, refused } = TYPES[type];
    for (const family of Object.keys(FAMILIES)) {
      for (const form of ['mutable', 'immutable'] as const) {
        const make = maker(`${type}${family}s`, form);
        const collection = make(samples);
        for (const value of refused) {
          expect(() => make([samples[0], value])).toThrow(IllegalArgumentError);
          const found = [collection.contains(value), collection.containsAny([value]), collection.containsAll([value])];
          expect([...found, collection.indexOf(value)]).toEqual([false, false, false, -1]);
        }
      }
    }
  });

  it('may stand in the other operand of set algebra, where the result need not hold them', () => {
    const set = IntSets.mutable.with(1, 2);
    expect(set.intersect([1, 1.5]).toArray()).toEqual([1]);
    expect(set.difference([1, 1.5]).toArray()).toEqual([2]);
    expect(set.isProperSubsetOf([1, 2, 1.5])).toBe(true);
    expect(FloatSets.mutable.with(Infinity).isProperSubsetOf([1e39, 1])).toBe(false);
    expect(() => set.union([1.5])).toThrow(IllegalArgumentError);
    expect(() => set.symmetricDifference([1.5])).toThrow(IllegalArgumentError);
  });

  it('are welcome in results of the ordinary types', () => {
    expect(
      IntSets.mutable
        .with(1)
        .groupBy(() => 'k')
        .put('k', 1.5),
    ).toBe(true);
    expect(impl.IntBags.mutable.with(1).toMapOfItemToCount().withKeyValue(1.5, 0.5).get(1.5)).toBe(0.5);
    expect(impl.ObjectIntMaps.immutable.with('a', 1).keySet().newWith('b').toArray()).toEqual(['a', 'b']);
  });
});

describe('zero and NaN', () => {
  it('make two elements of a Double or Float set', () => {
    const values = [NaN, Infinity - Infinity, -0, 0];
    for (const set of [DoubleSets.mutable.withAll(values), FloatSets.immutable.withAll([-1e-60, ...values])]) {
      expect(set.toSortedList().toArray()).toEqual([0, NaN]);
      expect(values.map((each) => set.contains(each))).toEqual([true, true, true, true]);
    }
  });

  it('keep their sign in a Double list or value, and lose it in an Int', () => {
    expect(impl.DoubleLists.mutable.with(-0).get(0)).toBe(-0);
    expect(impl.IntDoubleMaps.mutable.with(-0, -0).toJSON()).toEqual([[0, -0]]);
    expect(impl.IntIntMaps.mutable.empty().getIfAbsentPut(1, -0)).toBe(0);
  });
});

describe('Float', () => {
  const tenth = Math.fround(0.1);

  it('rounds on every look-up in a list, a range of one, or a stack', () => {
    const padded = FloatLists.mutable.with(9, 0, 0.1, 0.1).subList(1, 4);
    for (const list of [FloatLists.mutable.with(0, 0.1, 0.1), FloatLists.immutable.with(0, 0.1, 0.1), padded]) {
      expect([list.get(1), list.indexOf(0.1), list.lastIndexOf(0.1), list.binarySearch(0.1)]).toEqual([tenth, 1, 2, 1]);
      expect([list.contains(0.1), list.containsAll([0, 0.1]), list.containsAny(Sets.mutable.with(0.1))]).not.toContain(
        false,
      );
    }
    expect(FloatLists.mutable.with(0.1, 1).without(0.1).toArray()).toEqual([1]);
    expect(FloatLists.immutable.with(0.1, 1).newWithoutAll([0.1]).toArray()).toEqual([1]);
    expect(FloatStacks.immutable.with(0.1, 1).indexOf(0.1)).toBe(1);
    expect(FloatStacks.mutable.with(0.1, 1).containsAll([0.1])).toBe(true);
  });

  it('rounds the values of a map, and gives them back rounded', () => {
    const map = FloatFloatMaps.mutable.empty();
    const results = [
      map.getIfAbsentPut(1, 0.1),
      map.updateValue(
        2,
        () => 0,
        () => 0.1,
      ),
      map.addToValue(3, 0.1),
    ];
    expect(results).toEqual([tenth, tenth, tenth]);
    expect(map.containsValue(0.1)).toBe(true);
  });

  it('sees no change in a value that rounds to the one that is there', () => {
    const list = FloatLists.immutable.with(0.1);
    expect(list.newWithAtIndex(0, 0.1)).toBe(list);
    expect(list.withMutations((draft) => draft.set(0, 0.1))).toBe(list);
    const map = FloatFloatMaps.immutable.with(0.1, 0.1);
    expect(map.newWithKeyValue(0.1, 0.1)).toBe(map);
    expect(map.newWithAllKeyValues([[0.1, 0.1]])).toBe(map);
  });

  it('equals an ordinary collection only by the rounded values, in either direction', () => {
    for (const [value, expected] of [
      [tenth, true],
      [0.1, false],
    ] as const) {
      const pairs = [
        [FloatSets.mutable.with(0.1), Sets.mutable.with(value)],
        [FloatBags.mutable.with(0.1), Bags.immutable.with(value)],
        [FloatFloatMaps.mutable.with(0.1, 1), Maps.mutable.with(value, 1)],
      ];
      for (const [one, other] of pairs) expect([one.equals(other), other.equals(one)]).toEqual([expected, expected]);
    }
  });

  it('passes its rounding on to derived maps, which can still be serialised', () => {
    const names = FloatFloatMaps.mutable.with(0.1, 1).collectValues(() => 'tenth');
    expect(impl.deserialize(impl.serialize(names)).get(0.1)).toBe('tenth');
  });
});

describe('typed arrays', () => {
  it.each(NUMERIC)('are copied into and out of a %s list', (type) => {
    const { samples, array } = TYPES[type];
    const source = array.from([samples[4], ...samples]).subarray(1);
    const list = maker(`${type}Lists`)(source);
    list.addAll(source);
    source.reverse();
    list.toTypedArray().reverse();
    expect(list.toTypedArray()).toEqual(array.from([...samples, ...samples]));
  });

  it('of another class are checked element by element', () => {
    expect(IntLists.mutable.withAll(new Float64Array([1, 2])).toArray()).toEqual([1, 2]);
    expect(() => ByteLists.mutable.withAll(new Uint8Array([200]))).toThrow(IllegalArgumentError);
    expect(() => ByteLists.mutable.withAll(IntLists.mutable.with(200))).toThrow(IllegalArgumentError);
    expect(() => impl.BooleanLists.mutable.withAll(new Uint8Array([2]))).toThrow(IllegalArgumentError);
  });

  it('follow the order of iteration', () => {
    expect(impl.IntStacks.mutable.with(1, 2).toTypedArray()).toEqual(new Int32Array([2, 1]));
    expect(impl.IntStacks.immutable.with(1, 2, 3).pop().toTypedArray()).toEqual(new Int32Array([2, 1]));
    expect(impl.CharBags.mutable.with('a', 'a').toTypedArray()).toEqual(new Uint16Array([97, 97]));
    expect(impl.IntBooleanMaps.mutable.with(5, true).toTypedArray()).toEqual(new Uint8Array([1]));
    expect(IntLists.mutable.with(1, 2, 3).subList(1, 2).toTypedArray()).toEqual(new Int32Array([2]));
  });
});

describe('collectInt and its siblings', () => {
  it.each(NAMES)('collect%s gives a list in the form of the receiver, or fills a target', (type) => {
    const { samples, refused } = TYPES[type];
    const collect = (receiver, ...rest) => receiver[`collect${type}`]((index) => samples[index], ...rest);
    const receivers = [
      [Lists.fixedSize.with(0, 1), 'mutable'],
      [Sets.immutable.with(0, 1), 'immutable'],
      [Maps.immutable.with('a', 0, 'b', 1), 'immutable'],
      [Lists.immutable.with(0, 1).asLazy(), 'mutable'],
      [impl.Stacks.mutable.with(1, 0), 'mutable'],
    ];
    for (const [receiver, form] of receivers) {
      const list = collect(receiver);
      expect([list.kind, list.form, list.elementType, list.toArray()]).toEqual([
        'list',
        form,
        type.toLowerCase(),
        samples.slice(0, 2),
      ]);
    }
    const target = new Set();
    expect(() => Lists.mutable.with(samples[0], refused[0])[`collect${type}`]((each) => each, target)).toThrow(
      IllegalArgumentError,
    );
    expect(target.size).toBe(0);
    expect(collect(Lists.mutable.with(1, 1), target)).toBe(target);
    expect([...target]).toEqual([samples[1]]);
  });

  it('ask once about each distinct element of a bag, with one argument', () => {
    const fn = jest.fn((word: string) => word.length);
    expect(Bags.mutable.with('ab', 'c', 'ab').collectInt(fn).toArray()).toEqual([2, 2, 1]);
    expect(fn.mock.calls).toEqual([['ab'], ['c']]);
  });

  it('refuse a bad callback, a bad target and a hopeless size', () => {
    expect(() => Lists.mutable.empty().collectInt(undefined)).toThrow(IllegalArgumentError);
    expect(() => Lists.mutable.empty().collectInt(Number, [])).toThrow(IllegalArgumentError);
    expect(() => Interval.oneTo(1e10).collectByte(() => 0)).toThrow(IllegalArgumentError);
    expect(() => IntLists.mutable.withAll(Interval.oneTo(1e10))).toThrow(IllegalArgumentError);
    expect(() => impl.IntBags.mutable.empty().withOccurrences(1, 1e12).toTypedArray()).toThrow(IllegalArgumentError);
  });
});

describe('derived collections', () => {
  it('keep the primitive storage where they keep the elements', () => {
    for (const form of FORMS) {
      const [list, set, bag, stack] = Object.keys(FAMILIES).map((family) => maker(`Short${family}s`, form)([1, 2, 2]));
      const map = maker('ShortShortMaps', form)([[1, 2]]);
      const anyRule = { equals: () => true, hashCode: () => 0 };
      const kept = [list, set, bag, stack, map].flatMap((each) => [
        each.reject((n) => n > 1),
        each.partition((n) => n > 1).selected,
        each.chunk(1).getFirst(),
      ]);
      kept.push(list.toReversed(), list.subList(0, 1), set.union([3]), set.symmetricDifference([3]), stack.take(1));
      kept.push(bag.distinct(), bag.distinct(anyRule), bag.selectUnique(), map.keySet(), map.keySet().union([3]));
      expect(kept.map((each) => each.elementType)).toEqual(kept.map(() => 'short'));
      expect(list.collect((n) => n / 2).toArray()).toEqual([0.5, 1, 1]);
    }
  });

  it('keep it when they come from a draft', () => {
    let copies = [];
    IntSets.immutable.with(1).withMutations((draft) => (copies = [draft.clone(), draft.union([2]), draft.newEmpty()]));
    expect(copies).toHaveLength(3);
    for (const copy of copies) expect(() => copy.add(1.5)).toThrow(IllegalArgumentError);
  });

  it('read numeric keys from the names of properties', () => {
    const map = impl.DoubleIntMaps.mutable.with(-1.5, 1, NaN, 2, 1e21, 3);
    expect(impl.DoubleIntMaps.immutable.fromObject(map.toObject()).equals(map)).toBe(true);
    expect(impl.LongIntMaps.mutable.fromObject({ '-5': 1 }).toJSON()).toEqual([[-5n, 1]]);
    expect(impl.CharIntMaps.mutable.fromObject({ 5: 1 }).toJSON()).toEqual([['5', 1]]);
    for (const name of ['', '01', 'one', '1.5']) {
      expect(() => impl.IntIntMaps.mutable.fromObject({ [name]: 1 })).toThrow(IllegalArgumentError);
      expect(() => impl.LongIntMaps.mutable.fromObject({ [name]: 1 })).toThrow(IllegalArgumentError);
    }
  });
});
