import * as rich from '@rich-collections/impl';
import { Verify } from '@rich-collections/testutils';
import { contractSuites } from '@rich-collections/testutils/contracts';
import { inspect } from 'node:util';

const { AbstractMapIterable, AbstractSetIterable, HashingStrategies, Lists, Maps, Sets, diff } = rich;

/** How many of the iterators below have been started and not finished. */
let open = 0;

function* watched<T>(values: Iterable<T>) {
  open++;
  try {
    yield* values;
  } finally {
    open--;
  }
}

beforeEach(() => void (open = 0));

class SetView<T> extends AbstractSetIterable<T> {
  constructor(readonly inner: rich.MutableSet<T>) {
    super();
  }
  size() {
    return this.inner.size();
  }
  contains(value: T) {
    return this.inner.contains(value);
  }
  [Symbol.iterator]() {
    return watched(this.inner.toArray());
  }
}

class MapView<K, V> extends AbstractMapIterable<K, V> {
  constructor(readonly inner: rich.MutableMap<K, V>) {
    super();
  }
  size() {
    return this.inner.size();
  }
  get(key: K) {
    return this.inner.get(key);
  }
  containsKey(key: K) {
    return this.inner.containsKey(key);
  }
  entries() {
    return watched(this.inner.toJSON());
  }
}

const ignoringCase = HashingStrategies.fromFunction((word: string) => word.toLowerCase());
const declaring = (view) => Object.assign(view, { hashingStrategy: () => ignoringCase });
const caselessSet = (...words: string[]) => new SetView(Sets.mutable.usingStrategy(ignoringCase).withAll(words));
const caselessMap = (entries) => new MapView(Maps.mutable.usingStrategy(ignoringCase).withAll(entries));

const suites = contractSuites({ describe, it });
const features = { form: 'mutable', readOnly: true, disturb: (view) => view.inner.clear() } as const;
const words = ['a', 'b', 'c', 'd', 'e'];
const alias = (word: string) => word.toUpperCase();

suites.set({
  ...features,
  name: 'a set of any values',
  samples: [undefined, NaN, rich.Tuples.pair(1, 2), null, ''],
  create: (elements) => new SetView(Sets.mutable.withAll(elements)),
});
const immutable = {
  form: 'immutable',
  readOnly: true,
  quick: true,
  samples: words,
  keys: words,
  values: words,
} as const;
const asImmutable = (view) => Object.defineProperty(view, 'form', { value: 'immutable' });
suites.set({
  ...immutable,
  name: 'an immutable set',
  create: (all) => asImmutable(new SetView(Sets.mutable.withAll(all))),
});
suites.map({
  ...immutable,
  name: 'an immutable map',
  create: (all) => asImmutable(new MapView(Maps.mutable.withAll(all))),
});
suites.set({
  ...features,
  name: 'a set with a strategy',
  quick: true,
  samples: words,
  alias,
  create: (elements) => declaring(caselessSet(...elements)),
});
suites.map({
  ...features,
  name: 'a map with a strategy',
  keys: words,
  values: [1, 2, undefined],
  alias,
  create: (entries) => declaring(caselessMap(entries)),
});

describe("the user's iterator is closed", () => {
  const set = new SetView(Sets.mutable.with(1, 2, 3, 4));
  const map = new MapView(Maps.mutable.with('a', 1, 'b', 2, 'c', 3));
  const receivers = {
    set,
    map,
    keySet: map.keySet(),
    'a lazy set': set.asLazy(),
    'a native view of a set': set.asReadonlySet(),
    'a native view of a map': map.asReadonlyMap(),
    keysView: map.keysView(),
    valuesView: map.valuesView(),
    keyValuesView: map.keyValuesView(),
  };
  const fail = () => {
    throw new RangeError('from a callback');
  };
  const calls = [[], [1], ['a'], [[1]], [fail], [() => true], [() => false], [fail, fail], [1, fail], [fail, 1]];
  calls.push([[1], fail, String], [[1], fail], [String, fail], [fail, fail, fail], [fail, new Set()]);

  /** Gives the number of open iterators at the first step of a loop. */
  function leaveAfterOne(values: Iterable<unknown>) {
    const iterator = values[Symbol.iterator]();
    iterator.next();
    const count = open;
    iterator.return?.();
    return count;
  }

  function methodsOf(object: object): string[] {
    if (object === Object.prototype) return [];
    const own = Object.entries(Object.getOwnPropertyDescriptors(object))
      .filter(([name, { value }]) => typeof value === 'function' && !/^(_\$|constructor$)/.test(name))
      .map(([name]) => name);
    return [...own, ...methodsOf(Object.getPrototypeOf(object))];
  }

  it.each(Object.entries(receivers))('by every method of %s, however it ends', (_, receiver) => {
    const leaking = methodsOf(receiver).filter((name) =>
      calls.some((args) => {
        open = 0;
        try {
          // A result may be an iterator or a lazy view, which is left after one step.
          leaveAfterOne(receiver[name](...args));
        } catch {
          // Most of these arguments do not suit the method.
        }
        return open !== 0;
      }),
    );
    expect(leaking).toEqual([]);
  });

  it.each(Object.entries(receivers))('when a loop over %s is left', (_, receiver) => {
    expect([leaveAfterOne(receiver), open]).toEqual([1, 0]);
  });

  it('when it is an argument, or is printed in part', () => {
    expect(Lists.mutable.with('x').zip(set).toString()).toBe('[x:1]');
    expect(Lists.mutable.with(0).corresponds(map, rich.equals)).toBe(false);
    expect(Sets.mutable.with(5, 6, 7, 8).equals(set)).toBe(false);
    expect(Maps.mutable.with('x', 1, 'y', 2, 'z', 3).equals(map)).toBe(false);
    expect(inspect(set, { maxArrayLength: 1 })).toContain('3 more');
    expect(open).toBe(0);
  });
});

describe('look-ups that are wider than equals', () => {
  it('answer for the set or map', () => {
    expect(caselessSet('a', 'b').containsAll(['A', 'B'])).toBe(true);
    expect(caselessMap([['a', undefined]]).getIfAbsentValue('A', 0)).toBeUndefined();
    expect(
      caselessMap([['a', 1]])
        .keySet()
        .contains('A'),
    ).toBe(true);
  });

  it.each([
    [caselessSet('a'), caselessSet('A'), Sets.mutable.with('a'), Sets.immutable.with('A')],
    [caselessMap([['a', 1]]), caselessMap([['A', 1]]), Maps.immutable.with('a', 1), Maps.mutable.with('A', 1)],
  ])('do not sway equals, hashCode or diff', (own, ownUpper, lower, upper) => {
    expect([own.equals(lower), lower.equals(own), own.hashCode()]).toEqual([true, true, lower.hashCode()]);
    for (const other of [upper, ownUpper]) {
      expect([own.equals(other), other.equals(own)]).toEqual([false, false]);
      expect([diff(own, other).added.size(), diff(own, other).removed.size()]).toEqual([1, 1]);
    }
  });

  it("give way to the receiver's rule, once declared", () => {
    const own = declaring(caselessSet('a', 'b'));
    expect(Sets.mutable.with('A', 'b').intersect(own).toArray()).toEqual(['b']);
    expect(own.intersect(['A']).toArray()).toEqual(['a']);
  });
});

describe('a huge computed collection', () => {
  let given = 0;
  class Evens extends AbstractSetIterable<number> {
    size() {
      return 1e12;
    }
    contains(n: number) {
      return n % 2 === 0 && n >= 0 && n < 2e12;
    }
    *[Symbol.iterator]() {
      for (let n = 0; n < 2e12; n += 2) {
        if (++given > 1000) throw new Error('It was scanned');
        yield n;
      }
    }
  }
  const evens = new Evens();
  class Halves extends AbstractMapIterable<number, number> {
    size = () => evens.size();
    containsKey = (n: number) => evens.contains(n);
    get = (n: number) => (evens.contains(n) ? n / 2 : undefined);
    *entries() {
      for (const n of evens) yield [n, n / 2];
    }
  }
  const halves = new Halves();
  beforeEach(() => void (given = 0));

  it('is not read for a look-up', () => {
    expect([evens.containsAll([2, 1e12]), evens.containsAny([1, 3]), evens.indexOf(3)]).toEqual([true, false, -1]);
    expect([halves.getOrThrow(1e12), halves.getIfAbsent(1, () => 0)]).toEqual([5e11, 0]);
    for (const set of [evens, halves.keySet()]) {
      expect(Sets.immutable.with(1, 1e12).intersect(set).toArray()).toEqual([1e12]);
      expect(Sets.mutable.with(1, 1e12).difference(set).toArray()).toEqual([1]);
      expect(new SetView(Sets.mutable.with(1, 4)).intersect(set).toArray()).toEqual([4]);
      expect(Lists.mutable.with(1, 2, 3).withoutAll(set).toArray()).toEqual([1, 3]);
      expect(set.asReadonlySet().has(1e12)).toBe(true);
    }
    expect(given).toBe(0);
  });

  it('is read no further than an answer needs', () => {
    expect(evens.take(2).toArray()).toEqual([0, 2]);
    expect(evens.intersect([6, 1, 2]).toArray()).toEqual([2, 6]);
    expect(halves.take(2).toString()).toBe('{0=0, 2=1}');
    expect(given).toBe(8);
    expect(inspect(evens)).toMatch(/^Evens\(1000000000000\)/);
  });

  it('refuses a copy at once', () => {
    for (const copy of ['toArray', 'toImmutable', 'toList']) {
      for (const huge of [evens, halves]) expect(() => huge[copy]()).toThrow('Cannot hold 1000000000000 elements');
    }
  });
});

describe('a live view', () => {
  it('asks for its size a logarithmic number of times in a traversal', () => {
    const set = new SetView(rich.Interval.oneTo(10_000).toSet());
    const size = jest.spyOn(set, 'size');
    expect(set.sumOf(Number)).toBe(50_005_000);
    expect(size.mock.calls.length).toBeLessThan(25);
  });

  it('notices a change that keeps the size, by structureVersion', () => {
    let version = 0;
    const map = Object.assign(new MapView(Maps.mutable.with('a', 1)), { structureVersion: () => version });
    for (const view of [map, map.keySet()]) {
      expect(() => view.forEach(() => version++)).toThrow(rich.ConcurrentModificationError);
    }
  });
});

describe('a faulty class', () => {
  it.each([
    [3, 'The size() is 3, but the iterator gave 2'],
    [1, 'The size() is 1, but the iterator gave more'],
  ])('is told that its size of %i is wrong', (size, message) => {
    const set = Object.assign(new SetView(Sets.mutable.with(1, 2)), { size: () => size });
    expect(() => set.collect(String)).toThrow(message);
    expect(open).toBe(0);
  });

  it('is told which methods it lacks', () => {
    class Bare extends AbstractSetIterable {
      size = () => 1;
    }
    class Keyless extends AbstractMapIterable {
      size = 1;
      get() {}
      entries() {}
    }
    expect(() => new Bare().toArray()).toThrow('Bare must define the method contains() and [Symbol.iterator]()');
    expect(() => new Keyless().toArray()).toThrow('Keyless must define the method size() and containsKey()');
  });
});

describe('with the rest of the library', () => {
  const set = new SetView(Sets.mutable.with('a', 'b'));
  const map = new MapView(Maps.mutable.with('a', undefined));

  it('prints under its own name', () => {
    expect([String(set), String(map), JSON.stringify(set)]).toEqual(['[a, b]', '{a=undefined}', '["a","b"]']);
    expect(inspect(set)).toMatch(/^SetView\(2\) . 'a', 'b' .$/);
    expect(inspect(map)).toBe("MapView(1) { 'a' => undefined }");
  });

  it('converts and is verified', () => {
    expect(rich.toPlain({ set, map })).toEqual({ set: new Set('ab'), map: new Map([['a', undefined]]) });
    Verify.assertSetsEqual(Sets.immutable.with('b', 'a'), set);
    Verify.assertMapsEqual(map, Maps.mutable.withAll(map));
    Verify.deep.assertSetsEqual([{ id: 1 }], new SetView(Sets.mutable.with({ id: 1 })));
    expect(() => expect(map.keySet()).toEqual(new MapView(Maps.mutable.with('z', 1)).keySet())).toThrow(/toEqual/);
    expect(() => Verify.assertContains('c', set)).toThrow("'c'");
  });

  it('is serialized only as a copy, as a list of your own is', () => {
    for (const own of [set, map]) {
      expect(() => rich.serialize(own)).toThrow(rich.IllegalArgumentError);
      expect(own.equals(rich.deserialize(rich.serialize(own.toImmutable())))).toBe(true);
    }
  });

  it('equals the collections of a second loaded copy', () => {
    jest.isolateModules(() => {
      const other = jest.requireActual('@rich-collections/impl');
      expect(other.Sets).not.toBe(Sets);
      for (const [own, theirs] of [
        [set, other.Sets.mutable.withAll(set)],
        [map, other.Maps.immutable.withAll(map)],
      ]) {
        expect([own.equals(theirs), theirs.equals(own), theirs.hashCode()]).toEqual([true, true, own.hashCode()]);
      }
    });
  });

  it('leaves everyday names and calls to super to a subclass', () => {
    class Tags extends SetView<string> {
      table = 'mine';
      builders = 'mine';
      chainLength = 'mine';
      #prefix = '#';
      has = () => false;
      override makeString() {
        return this.#prefix + super.makeString(' #');
      }
    }
    const tags = Object.freeze(new Tags(Sets.mutable.with('a', 'b')));
    expect([tags.makeString(), tags.asLazy().getLast(), tags.union(['c']).size()]).toEqual(['#a #b', 'b', 3]);
  });

  it('gives immutable results if its form says so', () => {
    const frozen = asImmutable(new SetView(Sets.mutable.with(1, 2)));
    expect(frozen.select((n) => n > 1).form).toBe('immutable');
    expect(frozen.intersect([2, 1])).toBe(frozen);
  });
});
