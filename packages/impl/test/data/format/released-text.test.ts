// What a release stored opens whole, and what its manual allowed is written correctly.
import * as rich from '@rich-collections/impl';
import { bigint, documentOf, lookalikes, node, times } from './documents.js';

const { deserialize, IllegalArgumentError, registerClass, serialize } = rich;
const roundTrip = (value) => deserialize(serialize(value));
const TOO_LONG = /would take too long to read.*\{ trusted: true \}/;

describe.each([[[]], [{}], [Object.create(null)]])('a codec that refills %p', (scratch) => {
  class Link {
    constructor(
      readonly next,
      readonly label,
    ) {}
  }
  class Vec {
    #parts;
    constructor(parts) {
      this.#parts = parts;
    }
    get parts() {
      return this.#parts;
    }
  }
  beforeEach(() => {
    const link = {
      toData: ({ next, label }) => Object.assign(scratch, [next, label]),
      fromData: (data) => new Link(data[0], data[1]),
    };
    const vec = { toData: ({ parts }) => Object.assign(scratch, parts), fromData: (data) => new Vec(data) };
    registerClass('Link', Link, link, { replace: true });
    registerClass('Vec', Vec, vec, { replace: true });
  });

  it('writes instances within instances', () => {
    const chain = new Link([new Link(new Link(null, 'inner'), 'middle'), new Link(null, 'inner')], 'outer');
    expect(roundTrip(chain)).toEqual(chain);
  });

  it('keeps instances with equal data apart, in text that 0.1 can read', () => {
    const text = serialize(times(3, () => new Vec([0, 0])));
    expect(new Set(deserialize(text).map(({ parts }) => parts)).size).toBe(3);
    expect(JSON.parse(text).version).toBe(1);
  });
});

it('keeps the sharing of data that instances hold, in private fields too', () => {
  class Holder {
    #data;
    constructor(data) {
      this.#data = data;
    }
    get data() {
      return this.#data;
    }
  }
  registerClass('Holder', Holder, { toData: ({ data }) => data, fromData: (data) => new Holder(data) });
  const data = [0, 0];
  const [one, other, outside] = roundTrip([new Holder(data), new Holder(data), data]);
  expect([one.data === other.data, one.data === outside, outside]).toEqual([true, true, [0, 0]]);
});

it.each([
  [Object.assign([1], { columns: ['a'] }), [1]],
  [Object.assign(Array(1), { total: 9 }), [undefined]],
  [Object.assign([], { '-1': 9, [Symbol('tag')]: 9 }), []],
  ['ab'.match(/b/), ['b']],
])('writes just the elements of an array with other properties: %#', (array, elements) => {
  expect(serialize({ array })).toBe(serialize({ array: elements }));
});

it('writes a URL whose host keeps its state in properties', () => {
  const [Native, state] = [URL, Symbol('state')];
  globalThis.URL = class {
    constructor(text) {
      this[state] = new Native(text);
    }
    get href() {
      return this[state].href;
    }
    get [Symbol.toStringTag]() {
      return 'URL';
    }
  };
  try {
    expect(roundTrip(new URL('https://example.com/a')).href).toBe('https://example.com/a');
    expect(() => serialize(Object.assign(new URL('https://example.com/'), { [Symbol('mine')]: 1 }))).toThrow('mine');
  } finally {
    globalThis.URL = Native;
  }
});

describe('keys that collide through a registered hash code', () => {
  class User {
    constructor(readonly id) {}
    equals(other) {
      return this.id === other.id;
    }
    hashCode() {
      return 1;
    }
  }
  registerClass('User', User, { toData: ({ id }) => id, fromData: (id) => new User(id) });
  rich.registerHashingStrategy('constant', { equals: (a, b) => a === b, hashCode: () => 0 });
  const user = (id) => ({ $: 'class', name: 'User', data: id });
  // A long part makes few keys enough to pass the limit.
  const padding = 'x'.repeat(3200);
  const COUNT = 600;

  it.each([
    ['a pair', (id) => node('pair', [user(id), padding])],
    ['a record in a list', (id) => node('immutable list', [node('record', ['user', user(id)]), padding])],
    ['a structural key', (id) => [{ user: user(id) }, padding], ['HashingStrategies.structural']],
    ['a chain of strategies', (id) => `${id}${padding}`, ['HashingStrategies.chain', 'constant']],
  ])('are read and written in %s', (_, keyOf, rule = undefined) => {
    const text = documentOf(node('mutable set', times(COUNT, keyOf), rule));
    expect(serialize(deserialize(text)) === text).toBe(true);
  });

  it('do not excuse the collisions of their other parts', () => {
    const keys = times(COUNT, (i) => node('mutable list', [user(i % 100 === 0 ? i : 0), padding, ...lookalikes(i)]));
    expect(() => deserialize(documentOf(node('mutable set', keys)))).toThrow(TOO_LONG);
  });
});

describe('{ trusted: true }', () => {
  it('lifts the limit, whose error names it', () => {
    const text = documentOf(node('native map', times(11_000, (i) => [bigint(BigInt(i) << 64n), 0]).flat()));
    expect(() => deserialize(text)).toThrow(TOO_LONG);
    const map = deserialize(text, { trusted: true });
    expect(() => serialize(map, { trusted: false })).toThrow(TOO_LONG);
    expect(serialize(map, { trusted: true }) === text).toBe(true);
  });

  it('is checked, and is not confused with the index that map passes', () => {
    expect(() => serialize(1, { trusted: 'yes' })).toThrow(IllegalArgumentError);
    expect(() => deserialize(serialize(1), { trusted: 1 })).toThrow(IllegalArgumentError);
    expect([1, 2].map(serialize).map(deserialize)).toEqual([1, 2]);
  });
});

describe('strings that are too long to be hashed', () => {
  const alike = times(620, (i) => `${1000 + i}`.padStart(16_384, 'x'));
  const withValues = alike.flatMap((each) => [each, 0]);

  it.each([
    ...['native set', 'immutable set'].map((type) => [type, () => documentOf(node(type, alike))]),
    ...['mutable map', 'record', 'bare object'].map((type) => [type, () => documentOf(node(type, withValues))]),
    ['plain object', () => documentOf(0).replace('0}', `[${alike.map((each) => `{"${each}" :"\\\\"}`)}]}`)],
  ])('are refused as the keys of a %s when hundreds begin alike', (_, textOf) => {
    expect(() => deserialize(textOf())).toThrow(TOO_LONG);
  });

  it('are not written as such keys', () => {
    expect(() => serialize({ keys: new Set(alike) })).toThrow(TOO_LONG);
  });

  it('are read where they are not compared, or differ early', () => {
    const different = new Set(alike.map((each) => each.slice(-4) + each));
    expect(roundTrip([alike, different]).map((each) => [...each].length)).toEqual([620, 620]);
  });
});
