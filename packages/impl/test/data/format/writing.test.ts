// Whatever `serialize` writes can be read, and whatever it would lose is refused.
import * as rich from '@rich-collections/impl';
import { documentOf, nest } from './documents.js';
import { collections } from './specimens.js';

const {
  BiMaps,
  Comparators,
  deserialize,
  FastList,
  HashingStrategies,
  IllegalArgumentError,
  Interval,
  Lists,
  Maps,
  Multimaps,
  serialize,
  Sets,
  SortedSets,
  Stacks,
  Tuples,
} = rich;

const roundTrip = (value) => deserialize(serialize(value));

function expectRefusal(value, message) {
  let refusal;
  try {
    serialize(value);
  } catch (error) {
    refusal = error;
  }
  expect(refusal).toBeInstanceOf(IllegalArgumentError);
  expect(refusal.message).toContain(message);
}

it('refuses a text that no string can hold', () => {
  expectRefusal(Array(600).fill('x'.repeat(1e6)), 'Cannot make a string of over');
});

describe.each(Object.entries(rich).filter(([, type]) => typeof type?.prototype?.asUnmodifiable === 'function'))(
  'a subclass of %s',
  (_, Base) => {
    it('is refused if it has a field, and otherwise written as its base class', () => {
      class Labelled extends Base {
        label = 'mine';
      }
      class Helpful extends Base {
        describe() {
          return `${this.size()} elements`;
        }
      }
      expectRefusal({ at: new Labelled() }, 'Labelled at at: register its class');
      expect(serialize(new Helpful())).toBe(serialize(new Base()));
    });
  },
);

it('notices a private, inherited or late field of a subclass, and writes one that is registered', () => {
  class Counting extends FastList {
    #reads = 0;
    read() {
      return this.#reads++;
    }
  }
  const Late = class extends FastList {};
  serialize(new Late());
  const late = [{ label: 1 }, { [Symbol()]: 1 }].map((field) => Object.assign(new Late(), field));
  for (const list of [new Counting(), new (class extends Counting {})(), ...late])
    expectRefusal(list, 'register its class');

  rich.registerClass('Counting', Counting, { toData: (list) => list.toArray(), fromData: (all) => new Counting(all) });
  expect(roundTrip(Sets.mutable.with(new Counting([1]))).getOnly()).toBeInstanceOf(Counting);
});

it.each([
  [Object.assign(new Date(0), { zone: 'UTC' }), "the property 'zone' of Date("],
  [Object.assign(new Set(), { name: 's' }), "the property 'name' of Set"],
  [Object.assign(new Map(), { key: 1 }), "the property 'key' of Map"],
])('refuses a built-in with a property of its own: %#', (value, message) => {
  expectRefusal(value, message);
});

it('writes every character as JSON.stringify does', () => {
  const characters = Array.from({ length: 2 ** 16 }, (_, code) => String.fromCharCode(code)).concat('😀');
  expect(serialize(characters) === documentOf(characters)).toBe(true);
});

it('writes an array with holes', () => {
  expect(roundTrip(Object.assign(Array(3), { 1: 'b' }))).toStrictEqual([undefined, 'b', undefined]);
});

it('keeps two empty collections apart where they are told apart by identity', () => {
  let foreign;
  jest.isolateModules(() => void (foreign = jest.requireActual('@rich-collections/impl')));
  const empties = [rich, foreign].flatMap((copy) =>
    [
      'Lists',
      'Sets',
      'Bags',
      'Maps',
      'BiMaps',
      'SortedSets',
      'SortedBags',
      'SortedMaps',
      'IntLists',
      'IntSets',
      'IntStacks',
      'IntIntMaps',
    ].map((family) => copy[family].immutable.empty()),
  );
  expectRefusal(new Set([Stacks.immutable.empty(), foreign.Stacks.immutable.empty()]), 'empty immutable stacks');
  empties.push(Interval.fromToExclusive(0, 0));
  const byIdentity = Sets.mutable.usingStrategy(HashingStrategies.identityStrategy()).withAll(empties);
  const [native, nativeMap, ours, grouped] = roundTrip([
    new Set(empties),
    new Map(empties.map((key) => [key, 0])),
    byIdentity,
    byIdentity.groupBy(() => 0),
  ]);
  expect([native.size, nativeMap.size, ours.size(), grouped.size()]).toEqual(Array(4).fill(empties.length));

  const grown = (empty) =>
    empty.kind === 'map' ? empty.newWithKeyValue(1, 2) : empty.kind === 'stack' ? empty.push(1) : empty.newWith(1);
  [...native].forEach((each, index) => {
    expect([each.equals(empties[index]), each.hashCode(), [...each]]).toEqual([true, empties[index].hashCode(), []]);
    expect(serialize(grown(each))).toBe(serialize(grown(empties[index])));
  });
});

it.each([
  (one, other) => Sets.mutable.with(one, other),
  (one, other) => Sets.immutable.with(Tuples.pair(one, 0), Tuples.pair(other, 0)),
  (one, other) => Maps.mutable.usingStrategy(HashingStrategies.structural()).with({ one }, 1, { one: other }, 2),
  (one, other) => BiMaps.mutable.with(1, one, 2, other),
  (one, other) => SortedSets.mutable.with(one, other),
  (one, other) => Multimaps.mutable.set.with(0, one, 0, other),
])('refuses keys that have been changed in place until they are equal: %s', (holding) => {
  const [one, other] = [new Date(1), new Date(2)];
  const collection = holding(one, other);
  expect(serialize(roundTrip(collection))).toBe(serialize(collection));
  other.setTime(1);
  expectRefusal({ collection }, 'at collection: it could not be read back');
});

it('writes a rule as deep as it reads, and no deeper', () => {
  const setBy = (depth) =>
    SortedSets.mutable.withAll(
      [1, 2],
      nest(depth, (inner) => Comparators.reverse(inner), Comparators.naturalOrder()),
    );
  expect(roundTrip(setBy(1000)).toArray()).toEqual([1, 2]);
  expectRefusal(setBy(1001), 'a rule: it nests deeper than 1000 levels');
});

it('reads back every view and derived collection of every specimen', () => {
  const METHODS = [
    'keySet',
    'keyBag',
    'inverse',
    'flip',
    'flipUniqueValues',
    'toReversed',
    'distinct',
    'selectUnique',
    'toMapOfItemToCount',
    'clone',
    'newEmpty',
    'toMutable',
    'toStack',
  ];
  const sources = [...Object.values(collections), Stacks.immutable.with(1), Lists.fixedSize.with(1, 2).subList(0, 1)];
  const derived = sources
    .filter((each) => each.size() < 100)
    .flatMap((each) => METHODS.flatMap((name) => each[name]?.() ?? []));
  expect(derived.length).toBeGreaterThan(500);
  for (const each of derived) {
    const copy = roundTrip(each);
    expect([copy.equals(each), copy.form]).toEqual([true, each.form]);
  }
});

it("keeps a BiMap's order, and gives its inverse the same one", () => {
  const map = BiMaps.mutable.with('a', 1, 'b', 2);
  map.put('a', 3);
  expect([`${roundTrip(map)}`, `${roundTrip(map).inverse()}`]).toEqual(['{a=3, b=2}', '{3=a, 2=b}']);
  expect(`${roundTrip(map.inverse())}`).toBe(`${map.inverse()}`);
});
