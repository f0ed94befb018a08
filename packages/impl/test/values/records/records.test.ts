import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import {
  IllegalArgumentError,
  IndexOutOfBoundsError,
  Lists,
  Maps,
  Records,
  Sets,
  Tuples,
} from '@rich-collections/impl';
import { isRecord } from '../../../src/values/records/fields.js';

const ada = Records.of({
  name: 'Ada',
  address: Records.of({ city: 'London', geo: { lat: 51, lon: 0 } }),
  pets: Lists.immutable.with(Records.of({ name: 'Tom' }), Records.of({ name: 'Rex' })),
  scores: Maps.immutable.with('maths', Lists.immutable.with(1, 2)),
});

describe('a record', () => {
  it('is a frozen copy whose own properties are its fields', () => {
    const fields = { x: 1, y: undefined };
    const record = Records.of(fields);
    fields.x = 2;
    expect(Object.entries(record)).toEqual([
      ['x', 1],
      ['y', undefined],
    ]);
    expect(Object.isFrozen(record)).toBe(true);
    expect(record.toJSON()).toStrictEqual({ x: 1, y: undefined });
  });

  it('prints and writes JSON', () => {
    const record = Records.of({ name: 'Ada', tags: Lists.immutable.with(1), at: Records.of({}) });
    expect(String(record)).toBe('Record{name=Ada, tags=[1], at=Record{}}');
    expect(JSON.stringify(record)).toBe('{"name":"Ada","tags":[1],"at":{}}');
  });

  it('prints a cycle', () => {
    const list = Lists.mutable.empty();
    const record = Records.of({ list });
    list.add(record);
    expect(String(record)).toBe('Record{list=[[Circular]]}');
  });

  it('is equal, with the same hash, whatever the order of its fields', () => {
    const one = Records.of({ a: NaN, b: new Date(5), c: 0 });
    const other = Records.of({ c: -0, b: new Date(5), a: NaN });
    expect(one.equals(other)).toBe(true);
    expect(one.hashCode()).toBe(other.hashCode());
    expect(Maps.mutable.with(one, 'found').get(other)).toBe('found');
  });

  it.each([
    Records.of({ a: 2, b: undefined }),
    Records.of({ a: 1 }),
    Records.of({ a: 1, c: undefined }),
    Records.of({ a: undefined, b: 1 }),
    { a: 1, b: undefined },
    Maps.immutable.fromObject({ a: 1, b: undefined }),
    null,
  ])('differs from other value %#', (other) => {
    expect(Records.of({ a: 1, b: undefined }).equals(other)).toBe(false);
  });

  it('spreads the hashes of a grid', () => {
    const codes = Array.from({ length: 2500 }, (_, i) => Records.of({ x: i % 50, y: Math.floor(i / 50) }).hashCode());
    expect(new Set(codes).size).toBeGreaterThan(2490);
  });

  it('computes its hash once, out of sight of deep comparison', () => {
    const part = { equals: () => true, hashCode: jest.fn(() => 1) };
    const record = Records.of({ part });
    expect(record.hashCode()).toBe(record.hashCode());
    expect(part.hashCode).toHaveBeenCalledTimes(1);
    deepStrictEqual(record, Records.of({ part }));
    notDeepStrictEqual(Records.of({ a: 1 }), Records.of({ a: 2 }));
  });

  it.each([
    [
      "copied without its constructor, as by lodash's cloneDeep",
      (record) => Object.assign(Object.create(Object.getPrototypeOf(record)), record),
    ],
    ['behind a Proxy', (record) => new Proxy(record, {})],
  ])('works as a key when it is %s', (_way, disguise) => {
    const seat = Records.of({ row: 12, at: Records.of({ letter: 'A' }) });
    const other = disguise(seat);
    expect(other).not.toBe(seat);
    expect(Maps.mutable.with(seat, 'Ada').get(other)).toBe('Ada');
    expect(Sets.immutable.empty().newWith(other).contains(seat)).toBe(true);
    expect(String(other.with({ row: 1 }).withIn(['at', 'letter'], 'B'))).toBe('Record{row=1, at=Record{letter=B}}');
  });

  it('takes a field that is named like an inherited, read-only property', () => {
    const name = 'rich-collections.record';
    const record = Records.of({ [name]: 1, n: 1 }).with({ n: 2 });
    expect(Object.entries(record.withIn([name], 3))).toEqual([
      [name, 3],
      ['n', 2],
    ]);
  });

  it('agrees with another loaded copy of the library', () => {
    jest.isolateModules(() => {
      const copy = jest.requireActual<{ Records: typeof Records }>('@rich-collections/impl');
      const foreign = copy.Records.of({ x: 1 });
      expect(copy.Records).not.toBe(Records);
      expect(isRecord(foreign)).toBe(true);
      expect(Sets.mutable.with(Records.of({ x: 1 })).contains(foreign)).toBe(true);
      expect(Records.of({ foreign }).withIn(['foreign', 'x'], 2).foreign.x).toBe(2);
    });
    expect(isRecord({ 'rich-collections.record': true })).toBe(false);
  });

  it.each(['equals', 'hashCode', 'toString', 'toJSON', 'with', 'withIn', 'updateIn'])('refuses a field %s', (name) => {
    const message = `Cannot name a field '${name}'`;
    expect(() => Records.of({ [name]: 1 })).toThrow(message);
    expect(() => ada.with({ [name]: 1 } as never)).toThrow(message);
    expect(() => ada.withIn([name] as never, 1 as never)).toThrow(message);
  });

  it.each([[null], [undefined], ['text'], [[1]], [new Map()], [new Date(0)], [{ [Symbol('s')]: 1 }]])(
    'refuses %p as fields',
    (fields) => {
      expect(() => Records.of(fields as never)).toThrow(IllegalArgumentError);
      expect(() => ada.with(fields as never)).toThrow(IllegalArgumentError);
    },
  );
});

describe('changing a record', () => {
  it('replaces fields in their places, and adds an optional one', () => {
    const record = Records.of<{ a: number; b: number; c?: number }>({ a: 1, b: 2 });
    expect(String(record.with({ c: 4, a: 3 }))).toBe('Record{a=3, b=2, c=4}');
    expect(record.withIn(['c'], 5).c).toBe(5);
    expect(String(record)).toBe('Record{a=1, b=2}');
  });

  it('gives the same instance when nothing changes', () => {
    expect(ada.with({})).toBe(ada);
    expect(ada.with({ name: 'Ada' })).toBe(ada);
    expect(ada.withIn(['address', 'geo', 'lat'], 51)).toBe(ada);
    expect(ada.updateIn(['scores', 'maths', 1], (score) => score)).toBe(ada);
  });

  it('shares all that a path does not touch', () => {
    const moved = ada.withIn(['address', 'geo', 'lat'], 52);
    expect(moved.address.geo).toStrictEqual({ lat: 52, lon: 0 });
    expect(ada.address.geo.lat).toBe(51);
    expect(moved.pets).toBe(ada.pets);

    const renamed = ada.updateIn(['pets', 1, 'name'], (name) => name.toUpperCase());
    expect(renamed.pets.get(1).name).toBe('REX');
    expect(renamed.pets.get(0)).toBe(ada.pets.get(0));
    expect(renamed.address).toBe(ada.address);
  });

  it('goes through maps by any key, and adds one at the last step', () => {
    expect(String(ada.withIn(['scores', 'maths', 0], 7).scores)).toBe('{maths=[7, 2]}');
    expect(String(ada.withIn(['scores', 'art'], Lists.immutable.with(3)).scores)).toBe('{maths=[1, 2], art=[3]}');
    const grid = Records.of({ cells: Maps.immutable.with(Tuples.pair(1, 2), undefined as number | undefined) });
    expect(String(grid.updateIn(['cells', Tuples.pair(1, 2)], (cell) => cell ?? 9).cells)).toBe('{1:2=9}');
  });

  it('keeps a plain object frozen, or without a prototype', () => {
    const bare: { n: number } = Object.assign(Object.create(null), { n: 1 });
    const record = Records.of({ bare, frozen: Object.freeze({ n: 1 as number }) });
    expect(Object.getPrototypeOf(record.withIn(['bare', 'n'], 2).bare)).toBeNull();
    expect(Object.isFrozen(record.withIn(['frozen', 'n'], 2).frozen)).toBe(true);
  });

  it('gives update exactly one argument', () => {
    const update = jest.fn(() => 'Jack');
    ada.updateIn(['name'], update);
    expect(update.mock.calls).toEqual([['Ada']]);
  });

  it('follows a path of 20,000 steps', () => {
    let chain: object = { end: 1 };
    for (let i = 1; i < 20_000; i++) chain = { next: chain };
    const path = ['chain', ...Array(19_999).fill('next'), 'end'] as never;
    const seen = jest.fn();
    Records.of({ chain })
      .withIn(path, 2 as never)
      .updateIn(path, seen as never);
    expect(seen).toHaveBeenCalledWith(2);
  });

  it.each([
    [['home', 'city'], IllegalArgumentError, "['home', 'city']: the record has no 'home'"],
    [['scores', 'art', 0], IllegalArgumentError, "['scores', 'art', 0]: the value at ['scores'] has no 'art'"],
    [['pets', 2], IndexOutOfBoundsError, "['pets', 2]: the value at ['pets'] is a list of size 2, with no index 2"],
    [['pets', -1], IndexOutOfBoundsError, 'no index -1'],
    [['pets', '0'], IndexOutOfBoundsError, "no index '0'"],
    [['name', 'length'], IllegalArgumentError, "the value at ['name'] is 'Ada', not a record"],
    [['address', null], IllegalArgumentError, 'needs a field name, not null'],
    [['__proto__', 'polluted'], IllegalArgumentError, "has no '__proto__'"],
    [['address', 'geo', 'constructor', 'prototype', 'polluted'], IllegalArgumentError, "has no 'constructor'"],
    [[], IllegalArgumentError, 'one or more steps'],
    ['name', IllegalArgumentError, "but got 'name'"],
  ])('refuses the path %j', (path, type, message) => {
    const attempt = () => ada.withIn(path as never, 1 as never);
    expect(attempt).toThrow(type);
    expect(attempt).toThrow(message);
  });

  it.each([[Tuples.pair(1, 2)], [new Uint8Array(1)], [Lists.mutable.with(1)], [Maps.mutable.with(0, 1)], [null]])(
    'does not enter %p',
    (inner) => {
      expect(() => Records.of({ inner }).withIn(['inner', 0] as never, 2 as never)).toThrow('not a record');
    },
  );

  it('needs a function, and a value, to update', () => {
    expect(() => ada.updateIn(['name'], 'Jack' as never)).toThrow("Expected a function, but got 'Jack'");
    expect(() => ada.updateIn(['scores', 'art'], (all) => all)).toThrow("has no 'art'");
  });

  it('treats __proto__ as a name like any other', () => {
    const parsed = Records.of(JSON.parse('{"__proto__": {"a": 1}, "plain": {}}') as Record<string, { a?: number }>);
    const changed = parsed.withIn(['__proto__', 'a'], 2).withIn(['plain', '__proto__'] as never, { a: 3 } as never);
    expect(JSON.stringify(changed)).toBe('{"__proto__":{"a":2},"plain":{"__proto__":{"a":3}}}');
    expect([changed.a, changed.plain.a, Object.getPrototypeOf({}).a]).toEqual([undefined, undefined, undefined]);
  });
});
