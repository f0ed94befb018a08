import { runInNewContext } from 'node:vm';
import { combineHashes, equals, hash, hasValueEquality, IllegalArgumentError } from '@rich-collections/api';

class Money {
  constructor(readonly cents: number) {}

  equals(other: unknown) {
    return other instanceof Money && other.cents === this.cents;
  }

  hashCode() {
    return this.cents;
  }
}

/** A NaN whose bits differ from those of the literal. */
const otherNaN = new Float64Array(new BigUint64Array([0xfff8_0000_0000_0001n]).buffer)[0];
const range = (length: number) => Array.from({ length }, (_, index) => index);

/** Values are equal exactly when they stand in the same group. */
const groups: unknown[][] = [
  [0, -0],
  [NaN, otherNaN],
  [1],
  [1.5],
  [2 ** 32 + 1],
  [Infinity],
  [-Infinity],
  [1n, BigInt('1')],
  [-1n],
  ['1'],
  [''],
  ['ab', ['a', 'b'].join('')],
  ['ba'],
  [true],
  [false],
  [null],
  [undefined],
  [Symbol.for('shared'), Symbol.for('shared')],
  [Symbol()],
  [new Date(1), new Date(1), runInNewContext('new Date(1)')],
  [new Date(2)],
  [new Date(NaN), new Date('no date')],
  [{ getTime: () => 1 }],
  [new Money(5), new Money(5)],
  [new Money(0.5), new Money(0.5)],
  [Object.assign(new Date(1), { equals: () => false, hashCode: () => 99 })],
  [{ equals: () => true }],
  [{ hashCode: () => 5 }],
  [{}],
  [{}],
  [Object.create(null)],
  [[1]],
  [[1]],
  [() => 1],
  [() => 1],
];
const values = groups.flatMap((group, id) => group.map((value) => ({ id, value })));

describe('equals', () => {
  it('holds within each group of values, and nowhere else', () => {
    const wrong = values.flatMap((a) =>
      values.filter((b) => equals(a.value, b.value) !== (a.id === b.id)).map((b) => [a, b]),
    );
    expect(wrong).toEqual([]);
  });

  it('asks a value object only about another value object', () => {
    const eager = { equals: () => true, hashCode: () => 0 };
    expect([{}, new Date(0), null, 0].some((other) => equals(eager, other))).toBe(false);
    expect(equals(eager, new Money(1))).toBe(true);
  });
});

describe('hasValueEquality', () => {
  it('is true of Dates and of objects with both methods', () => {
    expect([new Date(0), new Money(1)].map(hasValueEquality)).toEqual([true, true]);
    expect([null, 'text', [], { equals }, { hashCode: hash }, { getTime: Date.now }].some(hasValueEquality)).toBe(
      false,
    );
  });
});

describe('hash', () => {
  it('is one 32-bit integer for each group of equal values', () => {
    for (const group of groups) expect(group.map(hash)).toEqual(group.map(() => hash(group[0]) | 0));
  });

  it('tells apart the groups of one type', () => {
    expect(new Set(groups.map(([value]) => `${typeof value} ${hash(value)}`)).size).toBe(groups.length);
  });

  it('stays the same for an object whose fields change', () => {
    const object = { field: 1 };
    const before = hash(object);
    object.field++;
    expect(hash(object)).toBe(before);
  });

  it.each<[string, (n: number) => number]>([
    ['integers', hash],
    ['multiples of 2¹⁶', (n) => hash(n * 2 ** 16)],
    ['multiples of 2³²', (n) => hash(n * 2 ** 32)],
    ['fractions', (n) => hash(n / 4096)],
    ['bigints', (n) => hash(BigInt(n) << 64n)],
    ['similar strings', (n) => hash(`key-${n}`)],
    ['Dates a day apart', (n) => hash(new Date(n * 86_400_000))],
    ['objects', () => hash({})],
    ['points on a grid', (n) => combineHashes(n % 64, n >> 6)],
  ])('spreads %s over its low and its high bits', (_, codeOf) => {
    const codes = range(4096).map((n) => codeOf(n));
    // 4,096 random draws fill about 2,590 of 4,096 buckets, give or take 20.
    expect(new Set(codes.map((code) => code & 4095)).size).toBeGreaterThan(2400);
    expect(new Set(codes.map((code) => code >>> 20)).size).toBeGreaterThan(2400);
  });

  it('refuses a hashCode() that gives no number', () => {
    expect(() => hash({ equals, hashCode: () => 'abc' })).toThrow(
      new IllegalArgumentError('hashCode() must return a number, but returned a value of type string'),
    );
  });
});

it('hashes symbols of one description apart, and each always alike', () => {
  const symbols = Array.from({ length: 100 }, () => Symbol('same'));
  expect(new Set(symbols.map(hash)).size).toBe(100);
  expect([hash(symbols[0]), hash(Symbol.for('shared'))]).toEqual([symbols.map(hash)[0], hash(Symbol.for('shared'))]);
});
