import type { LazyIterable } from '@rich-collections/api';
import { IllegalArgumentError, IllegalStateError, LazyIterate, Lists, Sets } from '@rich-collections/impl';

/** The numbers from 1 to `last`, from an iterator that notes how it is used. */
function watchedSource(last = Infinity) {
  const seen = { opened: 0, pulled: 0, closed: 0 };
  const source: Iterable<number> = {
    [Symbol.iterator]() {
      let next = 1;
      seen.opened++;
      const close = () => ({ done: true as const, value: void seen.closed++ });
      return { next: () => (next > last ? close() : { done: false, value: (seen.pulled++, next++) }), return: close };
    },
  };
  return { source, seen, lazy: LazyIterate.adapt(source) };
}

type Numbers = LazyIterable<number>;
const isEven = (n: number) => n % 2 === 0;

describe('a lazy iterable over an endless source', () => {
  const chains: [string, (lazy: Numbers) => LazyIterable<unknown>, string, number][] = [
    ['take', (lazy) => lazy.take(2), '[1, 2]', 2],
    ['take after select', (lazy) => lazy.select(isEven).take(2), '[2, 4]', 4],
    ['select after take', (lazy) => lazy.take(3).select(isEven), '[2]', 3],
    ['take after drop', (lazy) => lazy.drop(2).take(1), '[3]', 3],
    ['takeWhile', (lazy) => lazy.takeWhile((n) => n < 3), '[1, 2]', 3],
    ['dropWhile', (lazy) => lazy.dropWhile((n) => n < 3).take(1), '[3]', 3],
    ['distinctBy', (lazy) => lazy.distinctBy((n) => n >> 1).take(3), '[1, 2, 4]', 4],
    ['flatCollect', (lazy) => lazy.flatCollect((n) => [n, -n]).take(3), '[1, -1, 2]', 2],
    [
      'flatCollect into it',
      (lazy) =>
        LazyIterate.adapt([0])
          .flatCollect(() => lazy)
          .take(2),
      '[1, 2]',
      2,
    ],
    ['chunk', (lazy) => lazy.chunk(2).take(2), '[[1, 2], [3, 4]]', 4],
    ['zip with an array', (lazy) => lazy.zip(['a', 'b']), '[1:a, 2:b]', 2],
    ['zip with a list', (lazy) => lazy.zip(Lists.mutable.with('a')), '[1:a]', 1],
    ['zip with it', (lazy) => LazyIterate.adapt(['a', 'b']).zip(lazy), '[a:1, b:2]', 2],
    ['zipWithIndex', (lazy) => lazy.zipWithIndex().take(1), '[1:0]', 1],
    ['concatenate after take', (lazy) => lazy.take(1).concatenate([9]), '[1, 9]', 1],
    ['take after concatenate', (lazy) => LazyIterate.concatenate([0], lazy).take(2), '[0, 1]', 1],
  ];

  describe.each([
    ['pushed', (chain: LazyIterable<unknown>) => chain.toString()],
    ['pulled', (chain: LazyIterable<unknown>) => `[${[...chain].join(', ')}]`],
  ])('when its elements are %s', (_, run) => {
    it.each(chains)('%s waits, pulls what it needs, closes once, and can run again', (_, build, text, pulled) => {
      const { lazy, seen } = watchedSource();
      const chain = build(lazy);
      expect(seen.opened).toBe(0);
      expect([run(chain), { ...seen }]).toEqual([text, { opened: 1, pulled, closed: 1 }]);
      expect(run(chain)).toBe(text);
    });
  });

  it.each<[string, (lazy: Numbers) => unknown, unknown, number]>([
    ['getFirst', (lazy) => lazy.getFirst(), 1, 1],
    ['isEmpty', (lazy) => lazy.isEmpty(), false, 1],
    ['detect', (lazy) => lazy.detect(isEven), 2, 2],
    ['allSatisfy', (lazy) => lazy.allSatisfy((n) => n < 3), false, 3],
    ['contains', (lazy) => lazy.contains(3), true, 3],
    ['containsAll', (lazy) => lazy.containsAll([4, 2]), true, 4],
    ['containsAny', (lazy) => lazy.containsAny([4, 2]), true, 2],
    ['indexOf', (lazy) => lazy.indexOf(3), 2, 3],
    ['corresponds', (lazy) => lazy.corresponds([1], Object.is), false, 2],
    ["a list's corresponds", (lazy) => Lists.mutable.with(1).corresponds(lazy, Object.is), false, 2],
    ["a list's zip", (lazy) => Lists.mutable.with('a').zip(lazy).toString(), '[a:1]', 1],
    ['destructuring', ([first, second]) => first + second, 3, 2],
  ])('%s stops early and closes once', (_, terminal, result, pulled) => {
    const { lazy, seen } = watchedSource();
    expect([terminal(lazy), seen]).toEqual([result, { opened: 1, pulled, closed: 1 }]);
  });

  const fail = (): never => {
    throw new RangeError('planted');
  };

  it.each<[string, (lazy: Numbers) => unknown]>([
    ['forEach', (lazy) => lazy.forEach(fail)],
    ['a pulled collect', (lazy) => [...lazy.collect(fail)]],
    ['flatCollect', (lazy) => lazy.flatCollect(fail).size()],
    ['a stage after chunk', (lazy) => lazy.chunk(2).select(fail).size()],
    ['a stage after zip', (lazy) => LazyIterate.adapt([1]).zip(lazy).select(fail).size()],
    ['corresponds', (lazy) => Lists.mutable.with(1).corresponds(lazy, fail)],
  ])('is closed once when the callback of %s throws', (_, run) => {
    const { lazy, seen } = watchedSource();
    expect(() => run(lazy)).toThrow('planted');
    expect(seen.closed).toBe(1);
  });

  it('is not opened for nothing', () => {
    const { lazy, seen } = watchedSource();
    expect([lazy.take(0).size(), lazy.containsAll([]), lazy.containsAny([])]).toEqual([0, true, false]);
    expect([LazyIterate.concatenate([1], lazy).getFirst(), seen.opened]).toEqual([1, 0]);
  });

  it('looks at two elements to refuse getOnly', () => {
    const { lazy, seen } = watchedSource();
    expect(() => lazy.getOnly()).toThrow('Expected exactly one element, but there are more, starting with [1, 2]');
    expect(seen).toEqual({ opened: 1, pulled: 2, closed: 1 });
  });
});

describe('a source that has ended', () => {
  it.each<[string, (source: Iterable<number>) => unknown]>([
    ['corresponds', (source) => Lists.mutable.with(1, 2).corresponds(source, Object.is)],
    ['a longer corresponds', (source) => Lists.mutable.with(1, 2, 3).corresponds(source, Object.is)],
    ['zip', (source) => Lists.mutable.with(1, 2, 3).zip(source)],
    ['take', (source) => LazyIterate.adapt(source).take(5).size()],
  ])('is not closed again by %s', (_, run) => {
    const { source, seen } = watchedSource(2);
    run(source);
    expect(seen).toEqual({ opened: 1, pulled: 2, closed: 1 });
  });
});

describe('a one-shot source', () => {
  function* letters() {
    yield* 'abc';
  }

  it.each<[string, () => LazyIterable<unknown>]>([
    ['a generator', () => LazyIterate.adapt(letters())],
    ['a native iterator', () => LazyIterate.adapt(new Set('abc').values())],
    ["a collection's iterator", () => LazyIterate.adapt(Sets.mutable.withAll('abc')[Symbol.iterator]())],
    ['a generator behind stages', () => LazyIterate.distinct(letters()).collect(String)],
    ['a concatenated generator', () => LazyIterate.empty().concatenate(letters())],
    ['a zipped generator', () => LazyIterate.adapt([1, 2, 3]).zip(letters())],
  ])('such as %s refuses a second traversal', (_, make) => {
    const lazy = make();
    expect(lazy.size()).toBe(3);
    expect(() => lazy.size()).toThrow(IllegalStateError);
    expect(() => [...lazy]).toThrow(/traversed already: call toList\(\) first/);
  });

  it('is spent for every chain that is built on it, even by a partial traversal', () => {
    const lazy = LazyIterate.adapt(letters());
    expect(lazy.take(1).toArray()).toEqual(['a']);
    expect(() => lazy.drop(1).toArray()).toThrow(IllegalStateError);
  });
});

describe('a chain that is built in a loop', () => {
  const LENGTH = 100_000;
  const looped = (start: Numbers, step: (lazy: Numbers, index: number) => Numbers, length = LENGTH) => {
    let lazy = start;
    for (let index = 0; index < length; index++) lazy = step(lazy, index);
    return lazy;
  };

  it('may have 100,000 stages', () => {
    const lazy = looped(LazyIterate.adapt([0, 1, 2]), (each, index) =>
      isEven(index) ? each.collect((n) => n + 1) : each.reject((n) => n < 0),
    );
    expect([lazy.toArray(), [...lazy.drop(2)]]).toEqual([[50_000, 50_001, 50_002], [50_002]]);
  });

  describe.each<[string, (lazy: Numbers) => Numbers]>([
    ['flatCollect', (lazy) => lazy.flatCollect((n) => [n])],
    ['zip', (lazy) => lazy.zip([0]).collect(([n]) => n)],
    [
      'zip as the argument',
      (lazy) =>
        LazyIterate.adapt([0])
          .zip(lazy)
          .collect(([, n]) => n),
    ],
    ['chunk', (lazy) => lazy.chunk(1).collect((chunk) => chunk.getOnly())],
    ['concatenate between stages', (lazy) => lazy.concatenate([]).collect((n) => n)],
  ])('of %s', (_, step) => {
    it('works at 1,000 links', () => {
      const lazy = looped(LazyIterate.adapt([7]), step, 1000);
      expect([lazy.toArray(), [...lazy]]).toEqual([[7], [7]]);
    });

    it('is left early at 100 links, and closes its source once', () => {
      let closes = 0;
      const endless = { next: () => ({ done: false, value: 7 }), return: () => (closes++, { done: true }) };
      const lazy = looped(LazyIterate.adapt({ [Symbol.iterator]: () => endless }), step, 100);
      expect([lazy.getFirst(), closes]).toEqual([7, 1]);
    });

    it('is refused clearly where the call stack cannot hold it', () => {
      const lazy = looped(LazyIterate.adapt([7]), step, 20_000);
      const zipInto = () => LazyIterate.adapt([1]).zip(lazy, Lists.mutable.empty());
      for (const run of [() => lazy.toArray(), () => [...lazy], () => Lists.mutable.with(1).zip(lazy), zipInto]) {
        expect(run).toThrow(IllegalArgumentError);
        expect(run).toThrow(/nests too deep for the call stack: call toList/);
      }
    });
  });

  it.each([0, 254, 255, 256, 257, 599])('stops its source when stage %i of 600 is a take', (place) => {
    const { lazy, seen } = watchedSource();
    const chain = looped(lazy, (each, index) => (index === place ? each.take(2) : each.collect((n) => n + 1)), 600);
    expect([chain.concatenate([0]).toArray(), [...chain], seen.pulled]).toEqual([[600, 601, 0], [600, 601], 4]);
  });

  it.each<[string, (lazy: Numbers, index: number) => Numbers, number]>([
    ['appends', (lazy, index) => lazy.concatenate([index]), 0],
    ['prepends', (lazy, index) => LazyIterate.concatenate([index], lazy), LENGTH - 1],
  ])('may have 100,000 %s', (_, step, first) => {
    const lazy = looped(LazyIterate.empty(), step);
    const [pulled] = lazy;
    expect([lazy.sumOf((n) => n), pulled]).toEqual([(LENGTH * (LENGTH - 1)) / 2, first]);
  });
});

describe('LazyIterate', () => {
  it('sees an array as it is at each traversal', () => {
    const array = [1];
    const doubled = LazyIterate.adapt(array).collect((n) => n * 2);
    array.push(2);
    expect(doubled.toArray()).toEqual([2, 4]);
  });

  it('iterates from a seed without working ahead', () => {
    const next = jest.fn((n: number) => n * 2);
    expect(LazyIterate.iterate(1, next).take(3).toArray()).toEqual([1, 2, 4]);
    expect(next.mock.calls).toEqual([[1], [2]]);
  });

  it('gives iterables that are compared by identity', () => {
    const lazy = LazyIterate.adapt([1]);
    expect(Sets.mutable.with(lazy, lazy, LazyIterate.adapt([1])).size()).toBe(2);
  });

  it('refuses bad arguments at once', () => {
    const bad = 404 as never;
    const calls = [
      () => LazyIterate.adapt(bad),
      () => LazyIterate.concatenate([], bad),
      () => LazyIterate.iterate(0, bad),
      () => LazyIterate.distinct([], bad),
    ];
    for (const call of calls) {
      expect(call).toThrow(IllegalArgumentError);
      expect(call).toThrow('but got 404');
    }
  });
});
