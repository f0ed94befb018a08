import { runInNewContext } from 'node:vm';
import * as rich from '@rich-collections/impl';
import { IllegalArgumentError, IndexOutOfBoundsError, Lists, Maps, Records } from '@rich-collections/impl';

const sheet = Records.of({
  rows: [{ cells: [1, 2] }, { cells: [3] }],
  tags: Lists.immutable.with('a', 'b', 'c'),
  visits: Maps.immutable.with('Ada', 1, 'Bob', undefined),
  owner: Records.of({ name: 'Ada', note: 'busy' }),
});

describe('a path through a plain array', () => {
  it('copies it, and shares the other elements', () => {
    const changed = sheet.updateIn(['rows', 0, 'cells', 1], (cell) => cell * 10);
    expect(changed.rows).toStrictEqual([{ cells: [1, 20] }, { cells: [3] }]);
    expect(changed.rows[1]).toBe(sheet.rows[1]);
    expect(sheet.rows[0].cells).toEqual([1, 2]);
    expect(sheet.withIn(['rows', 1, 'cells', 0], 3)).toBe(sheet);
  });

  it('keeps it frozen or not, its holes, and its realm', () => {
    const holey = Object.assign([], { 0: 1, 2: 3 });
    const record = Records.of({ frozen: Object.freeze([1, 2]), holey, foreign: runInNewContext('[1, 2]') });
    for (const edit of [(name) => record.withIn([name, 0], 9), (name) => record.withoutIn([name, 0])]) {
      expect([Object.isFrozen(edit('frozen').frozen), Object.isFrozen(edit('holey').holey)]).toEqual([true, false]);
      expect(Object.keys(edit('holey').holey)).toHaveLength(edit('holey').holey.length - 1);
      expect(Object.getPrototypeOf(edit('foreign').foreign)).toBe(Object.getPrototypeOf(record.foreign));
    }
    expect(record.updateIn(['holey', 1], String).holey).toStrictEqual([1, 'undefined', 3]);
  });

  it.each([2, -1, 0.5, NaN, '0', 'length', '__proto__'])('refuses the index %p', (index) => {
    const path = ['rows', index];
    for (const attempt of [
      () => sheet.withIn(path, 1),
      () => sheet.updateIn(path, String, 1),
      () => sheet.withoutIn(path),
    ]) {
      expect(attempt).toThrow(IndexOutOfBoundsError);
      expect(attempt).toThrow("the value at ['rows'] is an array of size 2, with no index");
    }
  });

  it('does not enter an instance of a subclass', () => {
    class Row extends Array {}
    expect(() => Records.of({ row: Row.of(1) }).withIn(['row', 0], 2)).toThrow('not a record');
  });
});

describe('updateIn with a value for absence', () => {
  it('uses it only where the last step is absent', () => {
    const visit = (name) => String(sheet.updateIn(['visits', name], (count) => `${count}!`, 0).visits);
    expect(visit('Ada')).toBe('{Ada=1!, Bob=undefined}');
    expect(visit('Bob')).toBe('{Ada=1, Bob=undefined!}');
    expect(visit('Cy')).toBe('{Ada=1, Bob=undefined, Cy=0!}');
    expect(sheet.updateIn(['owner', 'age'], (age) => age + 1, 35).owner.age).toBe(36);
    expect(sheet.updateIn(['rows', 0, 'constructor'], String, 'own').rows[0].constructor).toBe('own');
  });

  it('adds the result even if that is the value itself, or undefined', () => {
    expect(sheet.updateIn(['visits', 'Cy'], (count) => count, 0).visits.get('Cy')).toBe(0);
    expect(sheet.updateIn(['visits', 'Cy'], (count) => count, undefined).visits.containsKey('Cy')).toBe(true);
    expect(sheet.updateIn(['visits', 'Ada'], (count) => count, 0)).toBe(sheet);
  });

  it('still needs the earlier steps, and a valid index', () => {
    const update = jest.fn();
    expect(() => sheet.updateIn(['visits', 'Cy', 'n'], update, 0)).toThrow("the value at ['visits'] has no 'Cy'");
    expect(() => sheet.updateIn(['tags', 3], update, 'd')).toThrow(IndexOutOfBoundsError);
    expect(update).not.toHaveBeenCalled();
  });
});

describe('withoutIn', () => {
  it('removes a key, an element or a field, and shares the rest', () => {
    expect(String(sheet.withoutIn(['visits', 'Bob']).visits)).toBe('{Ada=1}');
    expect(String(sheet.withoutIn(['tags', 1]).tags)).toBe('[a, c]');
    expect(sheet.withoutIn(['rows', 0, 'cells', 0]).rows).toStrictEqual([{ cells: [2] }, { cells: [3] }]);
    expect(sheet.withoutIn(['rows', 1, 'cells']).rows[1]).toStrictEqual({});
    expect(Object.keys(sheet.withoutIn(['tags']))).toEqual(['rows', 'visits', 'owner']);
    const { owner, rows } = sheet.withoutIn(['owner', 'note']);
    expect([owner.equals(Records.of({ name: 'Ada' })), Object.isFrozen(owner)]).toEqual([true, true]);
    expect(rows).toBe(sheet.rows);
    expect(String(sheet.owner)).toBe('Record{name=Ada, note=busy}');
  });

  it.each([[['visits', 'Cy']], [['owner', 'age']], [['rows', 0, 'toString']], [['with']], [['__proto__']]])(
    'gives the same record where %j is absent',
    (path) => expect(sheet.withoutIn(path)).toBe(sheet),
  );

  it.each([
    [['home', 'city'], IllegalArgumentError, "the record has no 'home'"],
    [['tags', 3], IndexOutOfBoundsError, 'is a list of size 3, with no index 3'],
    [['owner', 'name', 0], IllegalArgumentError, "is 'Ada', not a record"],
    [[], IllegalArgumentError, 'one or more steps'],
  ])('refuses the path %j', (path, type, message) => {
    expect(() => sheet.withoutIn(path)).toThrow(type);
    expect(() => sheet.withoutIn(path)).toThrow(message);
  });

  it('keeps the sort of each container', () => {
    const record = Records.of({
      sorted: rich.SortedMaps.immutable.with(2, 'b', 1, 'a', 3, 'c'),
      ints: rich.IntLists.immutable.with(1, 2),
      bare: Object.freeze(Object.assign(Object.create(null), { a: 1, b: 2 })),
      parsed: Records.of(JSON.parse('{"__proto__": 1, "a": 2}')),
    });
    expect(record.withoutIn(['sorted', 1]).sorted.firstKey()).toBe(2);
    expect(record.withoutIn(['ints', 0]).ints.sum()).toBe(2);
    const { bare } = record.withoutIn(['bare', 'a']);
    expect([Object.keys(bare), Object.getPrototypeOf(bare), Object.isFrozen(bare)]).toEqual([['b'], null, true]);
    expect(JSON.stringify(record.withoutIn(['parsed', 'a']).parsed)).toBe('{"__proto__":1}');
    expect(JSON.stringify(record.withoutIn(['parsed', '__proto__']).parsed)).toBe('{"a":2}');
  });

  it("goes through another loaded copy's records", () => {
    jest.isolateModules(() => {
      const foreign = jest.requireActual('@rich-collections/impl').Records.of({ x: 1, y: 2 });
      expect(String(Records.of({ foreign }).withoutIn(['foreign', 'x']).foreign)).toBe('Record{y=2}');
    });
  });

  it('can still be the name of a field, stored or not', () => {
    const record = Records.of({ withoutIn: 1, n: 1 }).with({ withoutIn: 2 });
    expect(rich.deserialize(rich.serialize(record)).toJSON()).toEqual({ withoutIn: 2, n: 1 });
    expect(Records.of({ record }).withoutIn(['record', 'n']).record.toJSON()).toEqual({ withoutIn: 2 });
  });
});
