import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import {
  Bags,
  HashingStrategies,
  Interval,
  Lists,
  Maps,
  Multimaps,
  Records,
  Sets,
  SortedSets,
  Stacks,
  Tuples,
} from '@rich-collections/impl';
import { AssertionError, Verify } from '@rich-collections/testutils';
import { checkProperty } from '@rich-collections/test-support';
import fc from 'fast-check';
import { counting, failureOf } from '../support/failures.js';
import { specimens } from '../support/specimens.js';
import { withoutStackTraces } from '../support/stack-traces.js';

const { deep } = Verify;

function passes(assertion: () => void) {
  try {
    assertion();
    return true;
  } catch (error) {
    if (error instanceof AssertionError) return false;
    throw error;
  }
}

/** Each way of asking goes through other code: a plain comparison, a hashed search, or the pairing of members. */
function expectVerdict(isEqual: boolean, a: unknown, b: unknown) {
  withoutStackTraces(() => {
    const verdicts = [
      passes(() => deep.assertEquals(a, b)),
      passes(() => deep.assertEquals([b], [a])),
      !passes(() => deep.assertNotEquals(a, b)),
      !passes(() => deep.assertNotContains({ a }, Lists.mutable.with({ a: b }))),
      passes(() => deep.assertBagsEqual([[a], 1], [1, [b]])),
      passes(() => deep.assertEquals(new Set([[a], [1]]), new Set([[1], [b]]))),
      passes(() => deep.assertMapsEqual([[[a], 1]], Maps.mutable.with([b], 1))),
    ];
    expect(verdicts).toEqual(verdicts.map(() => isEqual));
  });
}

class Point {
  constructor(readonly x: unknown) {}
}
class Place extends Point {}
class UtcDate extends Date {}
class Secret {
  #value: number;
  constructor(value: number) {
    this.#value = value;
  }
  reveal() {
    return this.#value;
  }
}
class LabelledSecret extends Secret {
  label = 'same';
}
class ComparableSecret extends Secret {
  equals(other: Secret) {
    return other.reveal() === this.reveal();
  }
}
class Entity {
  constructor(
    readonly id: number,
    readonly loadedAt: number,
  ) {}
  equals(other: unknown) {
    return other instanceof Entity && other.id === this.id;
  }
  hashCode() {
    return this.id;
  }
}
class WithPrivateMethod {
  static #made = 0;
  _privateField = 0;
  constructor(x: number) {
    Reflect.set(this, 'x', x);
    this.#count();
  }
  #count() {
    return ++WithPrivateMethod.#made;
  }
}
const states = new WeakMap<object, number>();
class WeakSecret {
  label = 'same';
  constructor(value: number) {
    states.set(this, value);
  }
}
const symbol = Symbol('key');

test('Verify.deep has every assertion', () => {
  expect(Object.keys(deep)).toEqual(Object.keys(Verify));
  expect(Object.isFrozen(deep)).toBe(true);
});

describe('a copy is equal, and a variant is not', () => {
  test.each<[string, (n: number) => unknown]>([
    ['an error message', (n) => new Error(`${n}`)],
    ['an error class', (n) => (n ? new TypeError('x') : new RangeError('x'))],
    ['a cause', (n) => new Error('x', { cause: { n } })],
    ['an error code', (n) => Object.assign(new Error('x'), { code: n })],
    ['aggregated errors', (n) => new AggregateError([n], 'x')],
    ['a RegExp', (n) => new RegExp('a', n ? 'g' : '')],
    ['a lastIndex', (n) => Object.assign(/a/g, { lastIndex: n })],
    ['a URL', (n) => new URL(`https://example.com/${n}`)],
    ['a query', (n) => new URLSearchParams({ n: `${n}` })],
    ['a boxed number', (n) => Object(n)],
    ['a boxed string', (n) => Object(`${n}`)],
    ['a boxed bigint', (n) => Object(BigInt(n))],
    ['a boxed boolean', (n) => Object(n > 0)],
    ['a Date', (n) => new Date(n || NaN)],
    ['a subclass of Date', (n) => (n ? new UtcDate(0) : new Date(0))],
    ['an arguments object', (n) => (n ? new Function('return arguments')(1) : { 0: 1 })],
    ['an ArrayBuffer', (n) => Uint8Array.of(n).buffer],
    ['a DataView', (n) => new DataView(Uint8Array.of(Math.random() * 256, n).buffer, 1)],
    ['a Buffer', (n) => Buffer.from([n])],
    ['the class of a typed array', (n) => (n ? Int8Array.of(1) : Uint8Array.of(1))],
    ['a long typed array', (n) => new Uint8Array(70_000).fill(n, -1)],
    ['a field of a typed array', (n) => Object.assign(Int8Array.of(1), { n })],
    ['a field of an array', (n) => Object.assign([1], { n })],
    ['a hole', (n) => (n ? [undefined] : Array(1))],
    ['the length of a sparse array', (n) => Array(1000 + n)],
    ['a symbol key', (n) => ({ [symbol]: n })],
    ['an undefined field', (n) => (n ? { a: undefined } : {})],
    ['a prototype', (n) => (n ? {} : Object.create(null))],
    ['a field named __proto__', (n) => JSON.parse(`{"__proto__": ${n}}`)],
    ['the sign of a zero field', (n) => ({ zero: n ? 0 : -0, nan: NaN })],
    ['a class', (n) => (n ? new Point(1) : new Place(1))],
    ['a field that is not enumerable', (n) => Object.defineProperty(new Point(1), 'y', { value: n })],
    ['a class with a private method', (n) => new WithPrivateMethod(n)],
    ['a class with equals alone', (n) => new ComparableSecret(n)],
    ['a value object', (n) => new Entity(n, Math.random())],
    ['a record', (n) => Records.of({ tags: [n] })],
    ['a record and an object', (n) => (n ? Records.of({ a: 1 }) : { a: 1 })],
    ['a pair', (n) => Tuples.pair({ n }, 1)],
    ['a partition', (n) => Lists.mutable.with({ n }).partition(Boolean)],
    ['a kind', (n) => (n ? Lists : Stacks).mutable.with({})],
    ['the order of a list', (n) => Lists.mutable.with({ n }, { n: 1 - n })],
    ['copies in a set', (n) => Sets.mutable.with({ n: 0 }, { n }, { n: 1 })],
    ['counts in a bag', (n) => Bags.mutable.with({ n: 0 }, { n }).withOccurrences({ n: 1 }, 1e15)],
    ['copies of a key', (n) => Maps.mutable.with({}, 0, {}, n)],
    ['copies of a key in a multimap', (n) => Multimaps.mutable.list.with({}, n, {}, 2)],
    ['the kind of a group', (n) => Multimaps.mutable[n ? 'list' : 'set'].with(1, {})],
    ['a view', (n) => Maps.mutable.with(1, { n }).asReadonlyMap()],
  ])('%s', (_, make) => {
    expectVerdict(true, make(0), make(0));
    expectVerdict(true, make(1), make(1));
    expectVerdict(false, make(0), make(1));
  });
});

test.each<[string, () => unknown]>([
  ['a function', () => () => 1],
  ['a Promise', () => Promise.resolve(Math.random())],
  ['a WeakMap', () => new WeakMap()],
  ['a WeakRef', () => new WeakRef({})],
  ['an iterator', () => [1].values()],
  ['a lazy iterable', () => counting().numbers],
  ['a formatter', () => new Intl.NumberFormat('en')],
  ['private fields alone', () => new Secret(Math.random())],
  ['private fields among others', () => new LabelledSecret(Math.random())],
  ['fields in a WeakMap', () => new WeakSecret(Math.random())],
])('what cannot be read equals only itself: %s', (_, make) => {
  const value = make();
  expectVerdict(true, { value }, { value });
  expectVerdict(false, make(), make());
});

test('the verdicts are those of isDeepStrictEqual', () => {
  // A recipe is built twice, so that no object is shared. Few leaves make near misses common.
  const { recipe } = fc.letrec<{ recipe: () => unknown }>((tie) => {
    const parts = fc.array(tie('recipe'), { maxLength: 3 });
    const leaves = [0, -0, NaN, '', '0', 0n, null, undefined, symbol].map((leaf) => () => leaf);
    const containers: ((all: unknown[]) => unknown)[] = [
      (all) => all,
      (all) => ({ ...all }),
      (all) => Object.assign(Object.create(null), all),
      (all) => Object.fromEntries([...all.entries()].map(([i, each]) => [`k${i}`, each]).reverse()),
      (all) => new Set(all),
      (all) => new Set(all.reverse()),
      (all) => new Map(all.map((each, i) => [each, all.at(i - 1)])),
      (all) => new Point(all[0]),
      (all) => ({ [symbol]: all[0] }),
      (all) => new Date(all.length),
      (all) => new Float64Array(all.length),
      (all) => Object.assign(new Error('x'), all),
    ];
    const container = fc.tuple(fc.constantFrom(...containers), parts).map(
      ([make, all]) =>
        () =>
          make(all.map((each) => each())),
    );
    return { recipe: fc.oneof({ maxDepth: 3 }, fc.constantFrom(...leaves), container, container) };
  });
  const seen = { true: 0, false: 0 };
  const property = fc.property(fc.array(recipe, { minLength: 4, maxLength: 4 }), (recipes) => {
    for (const one of recipes) {
      for (const other of recipes) {
        const [a, b] = [[one()], [other()]];
        const isEqual = isDeepStrictEqual(a, b);
        seen[`${isEqual}`]++;
        expectVerdict(isEqual, a, b);
      }
    }
  });
  checkProperty(property, 100);
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(300);
});

test('a Date made under fake timers is a Date', () => {
  jest.useFakeTimers({ now: 7 });
  const faked = new Date();
  jest.useRealTimers();
  expectVerdict(true, faked, new Date(7));
});

test('the realm does not count', () => {
  const source = '({ a: [new Map([[{}, new Set([/a/])]]), new Date(0), new TypeError("x"), Int8Array.of(N).buffer] })';
  const [here, there] = [new Function('N', `return ${source}`), (N: number) => runInNewContext(source, { N })];
  expectVerdict(true, here(1), there(1));
  expectVerdict(false, here(1), there(2));
});

test('what the library finds equal stays equal', () => {
  deep.assertEquals([Interval.oneTo(1e12)], [Interval.oneTo(1e12)]);
  deep.assertListsEqual([0, NaN], Lists.mutable.with(-0, NaN));
  expectVerdict(true, Records.of({ n: Maps.mutable.with(1, 0) }), Records.of({ n: Maps.immutable.with(1, -0) }));
  const row = { id: 1 };
  expectVerdict(true, Bags.mutable.with(row, row), Bags.immutable.with({ id: 1 }, { id: 1 }));
});

test.each(specimens)('$name is compared by its contents', ({ make, differing }) => {
  expectVerdict(true, make(), make());
  for (const [one, other] of differing()) expectVerdict(false, one, other);
});

describe('on rows', () => {
  const row = (id: number) => ({ id, tags: [`t${id}`] });
  const list = () => Lists.mutable.with(row(1), row(2));
  const map = () => Maps.mutable.with(row(1), row(2));
  const multimap = () => Multimaps.mutable.set.with(row(1), row(2));
  const codec = (n: number) => ({ serialize: () => '', deserialize: () => row(n) });

  test.each<[string, (n: number) => unknown[]]>([
    ['assertContains', (n) => [row(n), list().toSet()]],
    ['assertContainsAll', (n) => [list(), row(1), row(n)]],
    ['assertContainsKey', (n) => [row(n - 1), map()]],
    ['assertContainsKeyValue', (n) => [row(1), row(n), new Map(map().entries())]],
    ['assertContainsAllKeyValues', (n) => [map(), row(1), row(n)]],
    ['assertContainsEntry', (n) => [row(1), row(n), multimap()]],
    ['assertContainsAllEntries', (n) => [multimap(), row(n - 1), row(2)]],
    ['assertItemAtIndex', (n) => [row(n), 1, list()]],
    ['assertStartsWith', (n) => [list(), row(1), row(n)]],
    ['assertEndsWith', (n) => [list(), row(n)]],
    ['assertBefore', (n) => [row(1), row(n), list()]],
    ['assertIterablesEqual', (n) => [[row(1), row(n)], list().asLazy()]],
    ['assertListsEqual', (n) => [[row(1), row(n)], list()]],
    ['assertStacksEqual', (n) => [[row(n), row(1)], list().toStack()]],
    ['assertSetsEqual', (n) => [[row(n), row(1)], list().toSet()]],
    ['assertBagsEqual', (n) => [[row(n), row(1)], list().toBag()]],
    ['assertMapsEqual', (n) => [[[row(1), row(n)]], map()]],
    ['assertMultimapsEqual', (n) => [[[row(1), row(n)]], multimap()]],
    ['assertSortedSetsEqual', (n) => [[row(1), row(n)], list().toSortedSetBy(({ id }) => id)]],
    ['assertSortedBagsEqual', (n) => [[row(1), row(n)], list()].map((all) => [...all])],
    ['assertSortedMapsEqual', (n) => [[[row(n - 1), row(2)]], map()]],
    ['assertEquals', (n) => [Lists.immutable.with(row(1), row(n)), list()]],
    ['assertEqualsAndHashCode', (n) => [Lists.immutable.with(row(1), row(n)), list()]],
    ['assertPostSerializedEqualsAndHashCode', (n) => [row(2), codec(n)]],
  ])('%s passes, fails with a path, and is what Verify points to', (name, args) => {
    deep[name](...args(2));
    expect(failureOf(() => deep[name](...args(3))).message).toMatch(/at .*\.id: expected \d, but found \d/);
    expect(failureOf(() => Verify[name](...args(2))).message).toContain('Verify.deep');
  });

  test.each<[string, (n: number) => unknown[]]>([
    ['assertNotContains', (n) => [row(n), list()]],
    ['assertContainsNone', (n) => [list().toBag(), 7, row(n)]],
    ['assertNotContainsKey', (n) => [row(n - 1), multimap()]],
    ['assertNotEquals', (n) => [row(n), row(2)]],
  ])('%s can fail', (name, args) => {
    deep[name](...args(3));
    failureOf(() => deep[name](...args(2)));
    Verify[name](...args(2));
  });

  test("a collection's own rule finds primitives, but no object with other contents", () => {
    const byId = SortedSets.mutable.withAll([row(1)], (a, b) => a.id - b.id);
    deep.assertNotContains({ id: 1, tags: [] }, byId);
    deep.assertNotContains({ id: 1, tags: [] }, byId.asReadonlySet());
    const caseBlind = HashingStrategies.fromFunction((name: string) => name.toLowerCase());
    deep.assertContains('OAK', Sets.mutable.usingStrategy(caseBlind).with('Oak'));
  });

  test('copies each count, in a set and as keys', () => {
    deep.assertSetsEqual([row(1), row(1)], Sets.mutable.with(row(1), row(1)));
    failureOf(() => deep.assertSetsEqual([row(1)], Sets.mutable.with(row(1), row(1))));
    deep.assertContainsAllKeyValues(Maps.mutable.with(row(1), 'a', row(1), 'b'), row(1), 'b', row(1), 'a');
    const apart = (...values: number[]) => Multimaps.mutable.list.withAll(values.map((each) => [row(1), each]));
    deep.assertMultimapsEqual(apart(1, 2), apart(2, 1));
    failureOf(() => deep.assertMultimapsEqual(apart(3, 2), apart(1, 2)));
    const key = row(1);
    failureOf(() => deep.assertMultimapsEqual(Multimaps.mutable.list.with(key, 1, key, 2), apart(1, 2)));
  });
});

describe('graphs', () => {
  const ring = (...labels: number[]) => {
    const nodes = labels.map((label) => ({ next: new Set<unknown>(), label }));
    nodes.forEach((node, i) => node.next.add(nodes[(i + 1) % nodes.length]));
    return nodes[0];
  };

  test('cycles are equal if no walk tells them apart', () => {
    expectVerdict(true, ring(1, 2), ring(1, 2, 1, 2));
    expectVerdict(false, ring(1, 2), ring(1, 2, 1));
    expectVerdict(false, ring(...Array(40).fill(1), 2), ring(...Array(40).fill(1), 3));
    const knot = (n: number) => {
      const map = Multimaps.mutable.list.empty<number, unknown>();
      map.put(1, { map, n });
      return map;
    };
    expectVerdict(true, knot(1), knot(1));
    expect(failureOf(() => deep.assertEquals(knot(1), knot(2))).message).toContain('at [1][0].n: expected 1');
  });

  test('a verdict that rested on a false assumption is withdrawn', () => {
    const family = (name: string) => {
      const parent = { child: {}, name };
      parent.child = { parent };
      return parent;
    };
    const [one, other] = [family('a'), family('b')];
    expect(failureOf(() => deep.assertBefore(one, one.child, [other, other.child])).message).toContain('lacks both');
  });

  test.each<[string, (inner: unknown) => unknown]>([
    ['objects', (inner) => ({ inner })],
    ['sets', (inner) => new Set([inner])],
  ])('%s nest to any depth', (_, wrap) => {
    const nest = (core: unknown) => Array.from({ length: 20_000 }).reduce(wrap, core);
    deep.assertEquals(nest({ n: 1 }), nest({ n: 1 }));
    const { message } = failureOf(() => deep.assertEquals(nest({ n: 1 }), nest({ n: 2 })));
    expect(message).toMatch(/ … 19,941 steps … .*\.n: expected 1, but found 2$/);
  });

  test('a shared object is compared once', () => {
    const doubling = (core: number) => Array.from({ length: 200 }).reduce((half) => [half, half], core);
    expectVerdict(true, doubling(1), doubling(1));
    expectVerdict(false, doubling(1), doubling(2));
  });
});

describe('rows in any order take a few reads of each', () => {
  let reads = 0;
  const counted = {
    enumerable: true,
    get() {
      reads++;
      return this[symbol];
    },
  };
  const leafOf = (id: number) => Object.defineProperties({}, { id: counted, [symbol]: { value: id } });
  const flatRowsOf = (count: number, first: number) => Array.from({ length: count }, (_, i) => leafOf(i || first));
  const rowsOf = (count: number, first: number, owner?: object) =>
    Array.from({ length: count }, (_, i) => ({ owner, a: [{ b: leafOf(i || first) }] }));
  const owned = (count: number, first: number) => {
    const owner = { rows: new Set() };
    owner.rows = new Set(rowsOf(count, first, owner));
    return [...owner.rows];
  };

  test.each<[string, number, typeof owned, (expected: object[], actual: object[]) => void]>([
    ['as a large set', 100_000, flatRowsOf, (a, b) => deep.assertSetsEqual(a, Sets.mutable.withAll(b))],
    ['as a set', 2000, rowsOf, (a, b) => deep.assertSetsEqual(a, Sets.mutable.withAll(b))],
    [
      'in a nested bag',
      2000,
      rowsOf,
      (a, b) => deep.assertEquals([Bags.mutable.withAll(a)], [Bags.mutable.withAll(b)]),
    ],
    ['as keys', 2000, rowsOf, (a, b) => deep.assertMapsEqual(...[a, b].map((all) => all.map((each) => [each, 0])))],
    ['as items to find', 2000, rowsOf, (a, b) => deep.assertContainsAll(Lists.mutable.withAll(b), ...a)],
    ['with a cycle through each', 2000, owned, deep.assertBagsEqual],
  ])('%s', (_, count, make, compare) => {
    reads = 0;
    compare(make(count, 0), make(count, 0).reverse());
    expect(reads).toBeLessThan(10 * count);
    reads = 0;
    failureOf(() => compare(make(2000, 0), make(2000, -1).reverse()));
    expect(reads).toBeLessThan(40 * 2000);
  });
});
