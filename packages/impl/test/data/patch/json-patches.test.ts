import { applyPatch, compare } from 'fast-json-patch';
import * as rich from '@rich-collections/impl';
import { fromPlain, JsonPatches, Lists, Maps, Patches, Records, Sets, toPlain } from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { expectEqual, expectRefusal, pick, randomData, range, varied } from '../samples.js';

const { between, apply } = JsonPatches;
const jsonOf = (value) => toPlain(value, { json: true });
const copyOf = (json) => JSON.parse(JSON.stringify(json));
const [add, replace, check] = ['add', 'replace', 'test'].map((op) => (path, value) => ({ op, path, value }));
const [move, copy] = ['move', 'copy'].map((op) => (from, path) => ({ op, from, path }));
const remove = (path) => ({ op: 'remove', path });

const FORMS = {
  'plain data': [(json) => json],
  records: [fromPlain],
  maps: [(json) => fromPlain(json, { objects: 'maps' }), { objects: 'maps' }],
};

describe.each(Object.entries(FORMS))('RFC 6902 on %s', (_, [form, options]) => {
  const names = { '': 0, ' ': 1, 'a/b': 2, 'm~n': 3, '~1': 4, '%20': 5, 'q"\\': 6, '01': 7, '1e0': 8, '-': 9 };
  const pointers = ['/', '/ ', '/a~1b', '/m~0n', '/~01', '/%20', '/q"\\', '/01', '/1e0', '/-'];

  it.each([
    [{ a: 1 }, [], { a: 1 }],
    ['text', [check('', 'text'), replace('', null), add('', 7)], 7],
    [{}, [add('', [])], []],
    [[], [add('', { a: [] }), add('/a/-', 1)], { a: [1] }],
    [{ a: null }, [add('/a', false), add('/0', null), add('/-', '')], { a: false, 0: null, '-': '' }],
    [{ a: {} }, [add('/', 1), add('/a/', {}), add('/a//', 2)], { '': 1, a: { '': { '': 2 } } }],
    [
      [1, 2],
      [add('/0', 0), add('/3', 3), add('/-', [4]), add('/4/-', 5)],
      [0, 1, 2, 3, [4, 5]],
    ],
    [
      [0, 1, 2, 3],
      [remove('/1'), remove('/2')],
      [0, 2],
    ],
    [{ a: null, b: 1 }, [remove('/a')], { b: 1 }],
    [[0], [replace('/0', [1, 2])], [[1, 2]]],
    [{ a: null }, [copy('/a', '/b'), move('/a', '/c')], { b: null, c: null }],
    [
      [0, 1, 2, 3],
      [move('/0', '/2'), move('/0', '/-')],
      [2, 0, 3, 1],
    ],
    [{ a: 1, ab: {} }, [move('/a', '/a'), move('', ''), move('/a', '/ab/a')], { ab: { a: 1 } }],
    [{ a: { b: [1] } }, [move('/a/b', '/a'), move('/a', '')], [1]],
    [
      { a: { n: 1 } },
      [add('/a/m', 0), copy('/a', '/b'), replace('/b/n', 2), remove('/a/m')],
      { a: { n: 1 }, b: { n: 2, m: 0 } },
    ],
    [{ a: 1 }, [copy('', '/self'), copy('/self', '/self/self')], { a: 1, self: { a: 1, self: { a: 1 } } }],
    [[{ a: 0, b: [null] }], [check('', [{ b: [null], a: -0 }]), check('/0/b/0', null)], [{ a: 0, b: [null] }]],
    [names, pointers.map((pointer, i) => check(pointer, i)), names],
    [
      { a: 1 },
      [
        { ...add('/b', 2), from: 7, extra: 1 },
        { ...remove('/a'), value: 9 },
      ],
      { b: 2 },
    ],
    [{ a: 1 }, [add('/A', 2), add('/constructor', 3), add('/length', 4)], { a: 1, A: 2, constructor: 3, length: 4 }],
  ])('changes %j by %j', (document, patch, expected) => {
    const [value, untouched] = [form(copyOf(document)), JSON.stringify(patch)];
    expect(jsonOf(apply(value, patch, options))).toEqual(expected);
    expect([jsonOf(value), JSON.stringify(patch)]).toEqual([document, untouched]);
  });

  const badIndexes = ['3', '-1', '-0', '00', '01', '+1', '1e0', '1.0', '0.5', ' 1', '', 'x', 'length', 'NaN', '1e+21'];
  const withPath = (path) => [
    add(path, 1),
    replace(path, 1),
    check(path, 1),
    remove(path),
    move(path, '/z'),
    copy(path, '/z'),
    copy('/n', path),
  ];

  const misfits = [
    ...badIndexes.flatMap((index) => withPath(`/list/${index}`)),
    ...['n', '#/n', '/~', '/~2', null, undefined, 0, ['n']].flatMap(withPath),
    ...['/none/x', '/n/x', '/nil/x', '/text/0', '/list/-/x', '/__proto__/x', '/constructor/prototype/x'].flatMap(
      withPath,
    ),
    ...['/none', '/toString', '/list/2', '/list/-'].flatMap((path) => withPath(path).slice(1, -1)),
    ...['add', 'replace', 'test'].map((op) => ({ op, path: '/nil' })),
    ...['spam', 'ADD', '_get', 'toString', null, undefined].map((op) => ({ op, path: '/n', value: 1 })),
    ...[check('/n', '1'), check('/n', true), check('/nil', false), check('/none', null), check('/text', 'e\u0301')],
    ...[[0], [0, 1, 2], [1, 0], { 0: 0, 1: 1 }].map((value) => check('/list', value)),
    ...[{}, { a: 1 }, [[]], [{}, {}, {}], [{ a: null }, {}]].map((value) => check('/rows', value)),
    ...[move('/rows/0', '/rows/0/a'), move('', '/a'), move('/none', '/none'), move('/list/0', '/list/2'), remove('')],
    ...[null, 'add', 1, []],
  ];

  it('refuses each operation that is malformed or does not fit', () => {
    const value = form({ n: 1, nil: null, text: '\u00e9', list: [0, 1], rows: [{}, {}] });
    const isRefused = (operation) => {
      try {
        apply(value, [add('/y', 1), operation], options);
        return false;
      } catch (error) {
        return error instanceof rich.IllegalArgumentError && error.message.includes('operation 1 ');
      }
    };
    expect(misfits.filter((operation) => !isRefused(operation))).toHaveLength(0);
  });

  it('takes __proto__ as a name', () => {
    const result = apply(
      form({}),
      [add('/__proto__', { x: 1 }), add('/__proto__/y', 2), copy('/__proto__', '/a')],
      options,
    );
    expect(JSON.stringify(jsonOf(result))).toBe('{"__proto__":{"x":1,"y":2},"a":{"x":1,"y":2}}');
    expect({}.y).toBeUndefined();
  });

  it('agrees with fast-json-patch, in both directions', () => {
    const random = randomSource(6);
    for (let run = 0; run < 400; run++) {
      const before = { data: randomData(random, false) };
      const after = { data: varied(random, false, before.data) };
      const patch = copyOf(between(form(before), form(after)));
      expectEqual(applyPatch(copyOf(before), patch, true).newDocument, after);
      expectEqual(toPlain(apply(form(before), patch, options)), toPlain(form(after)));
      expectEqual(jsonOf(apply(form(before), compare(before, after, true), options)), after);
    }
  });

  it('gives a result or an IllegalArgumentError for a damaged patch, and changes nothing', () => {
    const random = randomSource(7);
    const junk = [
      undefined,
      null,
      -1,
      0,
      1.5,
      '',
      '-',
      '/',
      '~',
      'move',
      'copy',
      'test',
      'add',
      [],
      {},
      Symbol('s'),
      1n,
      Object.create(null),
    ];
    const steps = ['__proto__', 'constructor', 'prototype', 'length', 'with', '-', '0', 0, 9, 'data'];
    const damaged = (operation, all) => {
      const step = pick(random, steps);
      const { path } = pick(random, all);
      return pick(random, [
        pick(random, junk),
        { ...operation, [pick(random, ['op', 'path', 'from', 'value'])]: pick(random, junk) },
        { ...operation, op: pick(random, ['move', 'copy', 'add', 'remove']), from: path },
        { ...operation, path: Array.isArray(path) ? [...path.slice(0, random(4)), step] : `${path}/${step}` },
      ]);
    };
    const prototypes = () =>
      [Object, Array, Records.of({}).constructor].map(({ prototype }) => Reflect.ownKeys(prototype));
    const [pristine, outcomes] = [prototypes(), new Set()];
    for (let run = 0; run < 1500; run++) {
      const data = { data: randomData(random, false), tags: new Set([0, 1]), ids: new Map([[1, [2]]]) };
      const [value, kind] = [form(data), pick(random, [Patches, JsonPatches])];
      const after = form({ data: varied(random, false, data.data), tags: new Set([random(3)]), ids: new Map() });
      const patch = kind.between(value, after).map((each, _, all) => (random(2) === 0 ? each : damaged(each, all)));
      const before = toPlain([value, patch]);
      try {
        kind.apply(value, patch, options);
        outcomes.add('result');
      } catch (error) {
        outcomes.add(error.name);
        // Every error is wrapped, so a fault of the engine's own would show as the cause.
        if (!/^(IllegalArgument|IndexOutOfBounds)Error$/.test(error.cause.name)) throw error;
      }
      expectEqual(toPlain([value, patch]), before);
    }
    expect([...outcomes].sort()).toEqual(['IllegalArgumentError', 'result']);
    expect(prototypes()).toEqual(pristine);
  });
});

describe('a JSON Patch of state', () => {
  it('converts what is added to a record or collection, and nothing else', () => {
    const state = Records.of({ list: Lists.immutable.empty(), plain: [] });
    const patch = [add('/list/-', { a: [1] }), add('/plain/-', { a: [1] })];
    expect(apply(state, patch)).toStrictEqual(Records.of({ list: fromPlain([{ a: [1] }]), plain: [{ a: [1] }] }));
    expect(apply(state, patch, { objects: 'maps' }).list.get(0).kind).toBe('map');
    expect(apply(state, [replace('', [1])]).kind).toBe('list');
    expectRefusal(() => apply(state, [add('/list/-', { with: 1 })]), "{ objects: 'maps' }");
    expectRefusal(() => apply(state, [], { objects: 'sets' }), "'records' or 'maps'");
  });

  it('gives the very value after tests alone, and moves collections as they are', () => {
    const state = fromPlain({ tags: new Set(['a']), ids: new Map([[1, new Set([2])]]) });
    expect(apply(state, [check('', { tags: ['a'], ids: { 1: [2] } }), check('/tags/0', 'a')])).toBe(state);
    expect(apply(state, [move('/tags', '/labels')]).labels).toBe(state.tags);
  });

  it.each([Sets, rich.SortedSets, rich.IntSets])('sees a set as an array: %#', ({ immutable }) => {
    const random = randomSource(8);
    for (let run = 0; run < 100; run++) {
      const [before, after] = range(2).map(() =>
        Records.of({ set: immutable.withAll(range(random(8)).map(() => random(9))) }),
      );
      expectEqual(applyPatch(jsonOf(before), between(before, after), true).newDocument, jsonOf(after));
      for (const patch of [between(before, after), compare(jsonOf(before), jsonOf(after))]) {
        const { set } = apply(before, patch);
        expectEqual([set.constructor, set.toArray()], [after.set.constructor, after.set.toArray()]);
      }
    }
  });

  it('edits inside an element of a set, and blames the operation that leaves one there twice', () => {
    const state = fromPlain({ set: new Set([{ n: 1 }, { n: 2 }]) });
    expect(apply(state, [replace('/set/0/n', 3)]).set.contains(Records.of({ n: 3 }))).toBe(true);
    expectRefusal(() => apply(state, [replace('/set/0/n', 2), add('/a', 1)]), /operation 0 .*'\/set\/0\/n'.*twice/);
  });

  it.each([Maps, rich.SortedMaps, rich.IntIntMaps])('keeps the keys of a map numbers: %#', ({ immutable }) => {
    const [before, after] = [immutable.with(1, 1, 2, 2), immutable.with(2, 5, 30, 3)];
    expect(between(before, after)).toEqual([remove('/1'), replace('/2', 5), add('/30', 3)]);
    expect(apply(before, between(before, after)).equals(after)).toBe(true);
  });

  it.each([
    [rich.IntObjectMaps, 1],
    [rich.DoubleIntMaps, 1],
    [rich.CharIntMaps, '1'],
    [rich.ObjectIntMaps, '1'],
  ])('gives an empty primitive map a key of its type: %#', ({ immutable }, key) => {
    expect([...apply(immutable.empty(), [add('/1', 5)]).entries()]).toEqual([[key, 5]]);
  });

  it('finds a key of either type, and refuses one that has no name of its own', () => {
    const mixed = Maps.immutable.with('a', 0, 1, 0);
    expect([...apply(mixed, [replace('/1', 5), add('/2', 6)]).entries()]).toEqual([
      ['a', 0],
      [1, 5],
      ['2', 6],
    ]);
    expectRefusal(() => between({ mixed }, { mixed: mixed.newWithKeyValue(true, 1) }), "at ['mixed']: its key true");
    expectRefusal(() => between(mixed, mixed.newWithKeyValue('1', 1)), 'one key for each name');
    expectRefusal(() => between({}, { a: [Maps.immutable.with(null, 1)] }), "at ['a', 0]");
  });

  it('compares by the JSON form, in which undefined is absent or null', () => {
    expect(
      between({ a: [1], b: { c: 1 }, u: undefined }, fromPlain({ a: new Set([1]), b: new Map([['c', 1]]) })),
    ).toEqual([]);
    expect(between({ a: 1, b: undefined, c: [1] }, { a: undefined, b: 2, c: [undefined] })).toEqual([
      remove('/a'),
      add('/b', 2),
      replace('/c/0', null),
    ]);
    const groups = (value) => ({ groups: rich.Multimaps.immutable.list.with('k', value) });
    expect(between(groups(1), groups(2))).toEqual([replace('/groups', { k: [2] })]);
  });

  it('is not slowed by a value that copies have doubled 60 times', () => {
    const doubling = range(60).flatMap(() => [copy('', '/a'), copy('/a', '/b')]);
    expectRefusal(() => apply(fromPlain({}), [...doubling, check('', {})]), 'operation 120 ');
  });
});
