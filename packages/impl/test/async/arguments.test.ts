import * as impl from '@rich-collections/impl';
import { AsyncIterate, IllegalArgumentError, LazyIterate, Lists, Maps, Sets } from '@rich-collections/impl';
import { inspect } from 'node:util';
import { probe, upTo } from './probes.js';

const chain = AsyncIterate.adapt([]);

it.each([0, -1, NaN, 1.5, -Infinity, '2', null])('refuses a concurrency of %p', async (concurrency) => {
  for (const name of ['select', 'reject', 'collect', 'collectNotNull', 'flatCollect'])
    expect(() => chain[name](String, { concurrency })).toThrow(IllegalArgumentError);
  await expect(chain.forEach(String, { concurrency })).rejects.toThrow(/a positive integer or Infinity/);
});

it.each([[5], [null], [undefined], [{}], [Promise.resolve([])], [async function* () {}]])(
  'refuses %p as a source',
  async (source) => {
    for (const call of [
      () => AsyncIterate.adapt(source),
      () => chain.zip(source),
      () => chain.concatenate(source),
      () => AsyncIterate.merge([], source),
      () => chain.innerJoin(source, String, String),
      () => chain.leftJoin(source, String, String),
    ])
      expect(call).toThrow(/^Expected an iterable or an async iterable, but got/);
    await expect(
      AsyncIterate.adapt([1])
        .flatCollect(() => 5)
        .toList(),
    ).rejects.toThrow(IllegalArgumentError);
  },
);

it('throws for a bad argument of a deferred call', () => {
  const calls = [
    ...'select reject collect flatCollect tap take drop takeWhile dropWhile distinct distinctBy chunk windows'
      .split(' ')
      .map((name) => [name, 'x']),
    ...['collectNotNull', 'chunkWhile', 'dropLast', 'pipe'].map((name) => [name, 'x']),
    ...[-1, NaN, '5', null].map((maxWait) => ['chunk', 2, { maxWait }]),
    ['chunk', 2, 100],
    ['dropLast', -1],
    ['innerJoin', [], 'x', String],
    ['leftJoin', [], String],
    ['collect', String, { settle: 1 }],
    ['collectIf', String, 'x'],
    ['collectIf', 'x', String],
    ['scan', 0, 'x'],
    ['windows', 2, 0],
    ['take', -1],
    ['collect', String, 4],
    ['collect', String, { ordered: 'no' }],
    ['collect', String, Lists.mutable.empty()],
    ['concatenate', [1], [2]],
  ];
  for (const [name, ...args] of calls) expect(() => chain[name](...args)).toThrow(IllegalArgumentError);
});

it('rejects for a bad argument of a terminal call, before it reads anything', async () => {
  const source = probe([1]);
  const calls = [
    ...'forEach toSortedListBy into partition groupBy countBy count sumOf summarize minBy maxBy detect anySatisfy allSatisfy noneSatisfy toList makeString'
      .split(' ')
      .map((name) => [name, 5]),
    ['toMap', 5, String],
    ['toMap', String, 5],
    ['toMap', String, String, Maps.mutable.empty()],
    ['aggregateBy', 5, String, String],
    ['aggregateBy', String, 5, String],
    ['aggregateBy', String, String, 5],
    ['injectInto', 0, 5],
    ['topBy', -1, String],
    ['topBy', 0, 5],
    ['toList', { signal: {} }],
    ['toList', { settle: 'yes' }],
    ['forEach', String, { settle: null }],
    ['toList', new AbortController().signal],
  ];
  for (const [name, ...args] of calls)
    await expect(AsyncIterate.adapt(source)[name](...args)).rejects.toThrow(IllegalArgumentError);
  expect(source.opened).toBe(0);
});

it('rejects for a term that is no number, and for an iterator that breaks the protocol', async () => {
  await expect(AsyncIterate.adapt([1]).sumOf(async () => '1')).rejects.toThrow(IllegalArgumentError);
  for (const key of [Symbol.iterator, Symbol.asyncIterator])
    await expect(AsyncIterate.adapt({ [key]: () => ({ next: () => 5 }) }).toList()).rejects.toThrow(
      IllegalArgumentError,
    );
});

it('takes undefined and symbols as elements, and any thenable as a promise', async () => {
  const elements = [undefined, null, Symbol.iterator];
  const thenable = (each) => ({ then: (resolve) => resolve(each) });
  for (const concurrency of [1, 2])
    expect(await AsyncIterate.adapt(elements).collect(thenable, { concurrency }).toArray()).toStrictEqual(elements);
});

it('can be built in a loop, and limits only what nests', async () => {
  const repeat = (count, link) => upTo(count).reduce(link, AsyncIterate.adapt(probe([0], () => 1)));
  expect(await repeat(20_000, (sofar) => sofar.collect((n) => n + 1)).toArray()).toEqual([20_000]);
  expect(await repeat(20_000, (sofar) => sofar.concatenate([1])).size()).toBe(20_001);
  expect(await repeat(1000, (sofar) => sofar.flatCollect((n) => [n + 1])).toArray()).toEqual([1000]);
  expect(() => repeat(1001, (sofar) => sofar.chunk(1))).toThrow(/nests over 1000 deep/);
});

it('is not evaluated by printing', () => {
  expect([inspect(chain), `${chain}`]).toEqual(['AsyncLazyIterable [ <not evaluated> ]', '[object AsyncLazyIterable]']);
});

describe('a synchronous call that is given an async iterable names AsyncIterate', () => {
  const stream = (async function* () {})();

  it('in every factory', () => {
    const factories = Object.values(impl)
      .flatMap((family) => [family.mutable, family.immutable])
      .flatMap((form) => [form, form?.list, form?.set, form?.bag])
      .filter((factory) => factory?.withAll !== undefined);
    expect(factories.length).toBeGreaterThan(40);
    for (const factory of factories) expect(() => factory.withAll(stream)).toThrow(/AsyncIterate/);
  });

  it.each([
    () => LazyIterate.adapt(stream),
    () => Lists.mutable.withAll(chain),
    () => Lists.mutable.with(1).addAll(stream),
    () => Lists.mutable.with(1).removeAll(stream),
    () => Lists.mutable.with(1).containsAll(stream),
    () => Lists.mutable.with(1).zip(stream),
    () => Lists.mutable.with(1).flatCollect(() => stream),
    () => Lists.immutable.with(1).newWithAll(stream),
    () => Sets.mutable.with(1).union(stream),
    () => Sets.immutable.with(1).intersect(stream),
    () => Maps.mutable.empty().putAll(stream),
    () => Maps.mutable.fromObject(stream),
  ])('in call %#', (call) => {
    expect(call).toThrow(/AsyncIterate/);
  });
});
