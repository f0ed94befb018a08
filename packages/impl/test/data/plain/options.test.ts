import * as rich from '@rich-collections/impl';
import { fromPlain, Lists, Maps, Multimaps, Records, Sets, toPlain } from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { expectRefusal, nest, randomData } from '../samples.js';

const MAPS = { objects: 'maps' } as const;
const JSON_FORM = { json: true } as const;

describe("fromPlain with { objects: 'maps' }", () => {
  it('makes every plain object a map, at every depth', () => {
    const state = fromPlain({ users: [{ id: 1 }], at: new Map([[{ x: 1 }, {}]]) }, MAPS);
    const users = Lists.immutable.with(Maps.immutable.with('id', 1));
    const at = Maps.immutable.with(Maps.immutable.with('x', 1), Maps.immutable.empty());
    expect(state).toStrictEqual(Maps.immutable.with('users', users, 'at', at));
  });

  it('takes any name', () => {
    const text = '{"7":0,"with":1,"equals":2,"__proto__":{"toJSON":3},"":4}';
    const state = fromPlain(JSON.parse(text), MAPS);
    expect([...state.keys()]).toEqual(['7', 'with', 'equals', '__proto__', '']);
    expect(JSON.stringify(toPlain(state, JSON_FORM))).toBe(text);
  });

  it('is named by the error for a field that a record cannot have', () => {
    expectRefusal(() => fromPlain({ a: { with: 1 } }), /at \['a'\].*\{ objects: 'maps' \}/);
  });

  it('leaves records alone, and keeps the limits', () => {
    const record = Records.of({ a: {} });
    expect(fromPlain({ record }, MAPS).get('record')).toBe(record);
    expectRefusal(() => fromPlain({ [Symbol('s')]: 1 }, MAPS), 'Symbol(s)');
    expect(() =>
      fromPlain(
        nest(1000, (a) => ({ a })),
        MAPS,
      ),
    ).not.toThrow();
    expectRefusal(
      () =>
        fromPlain(
          nest(1001, (a) => ({ a })),
          MAPS,
        ),
      '1000 levels',
    );
  });
});

describe('toPlain with { json: true }', () => {
  it('gives objects for maps and multimaps, and arrays for sets', () => {
    const state = {
      map: rich.SortedMaps.mutable.with(2.5, Sets.immutable.with('x')),
      groups: Multimaps.mutable.set.with('a', 1),
      natives: new Map([['set', new Set([new Map()])]]),
      view: Maps.mutable.with('at', new Date(0)).asReadonlyMap(),
    };
    expect(toPlain(state, JSON_FORM)).toStrictEqual({
      map: { 2.5: ['x'] },
      groups: { a: [1] },
      natives: { set: [{}] },
      view: { at: new Date(0) },
    });
  });

  it.each([true, null, undefined, 1n, Symbol('s'), new Date(0), Records.of({})])('refuses the key %p', (key) => {
    expectRefusal(() => toPlain({ a: [Maps.immutable.with(key, 1)] }, JSON_FORM), /at \['a', 0\].*no string or number/);
  });

  it('refuses two keys that would become one', () => {
    expectRefusal(() => toPlain({ a: Maps.mutable.with(1, 'x', '1', 'y') }, JSON_FORM), "at ['a']: its key '1'");
  });

  it('gives back any JSON', () => {
    const random = randomSource(1);
    for (let run = 0; run < 200; run++) {
      const data = randomData(random, false);
      expect(toPlain(fromPlain(data, MAPS), JSON_FORM)).toStrictEqual(data);
    }
  });
});

describe('the options', () => {
  it('are checked', () => {
    expectRefusal(() => fromPlain(1, { objects: 'map' }), "'records' or 'maps'");
    expectRefusal(() => toPlain(1, { json: 1 }), 'true or false');
    for (const bad of ['maps', true, null, []]) {
      expectRefusal(() => fromPlain(1, bad), 'options');
      expectRefusal(() => toPlain(1, bad), 'options');
    }
  });

  it('are not confused with the further arguments of a callback', () => {
    expect([{ a: 1 }].map(fromPlain).map(toPlain)).toStrictEqual([{ a: 1 }]);
    expect(fromPlain({ a: 1 }, 'key', {})).toStrictEqual(Records.of({ a: 1 }));
  });
});
