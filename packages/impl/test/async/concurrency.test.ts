import { AsyncIterate } from '@rich-collections/impl';
import { gated, idle, naturals, probe, turns, upTo, watch } from './probes.js';

const boom = new Error('boom');

it.each(['select', 'reject', 'collect', 'flatCollect', 'forEach'])(
  '%s starts as many calls as it may',
  async (name) => {
    for (const [concurrency, expected] of [
      [undefined, 1],
      [3, 3],
      [Infinity, 20],
    ]) {
      for (const delay of [undefined, () => 1]) {
        const calls = gated();
        AsyncIterate.adapt(probe(upTo(20), delay))
          [name](calls.fn, { concurrency })
          .toList?.();
        await idle();
        expect(calls.started()).toEqual(upTo(expected));
      }
    }
  },
);

it('keeps the order, and lets one slow element hold back the source', async () => {
  const [calls, source] = [gated(), probe(naturals())];
  const outcome = watch(AsyncIterate.adapt(source).collect(calls.fn, { concurrency: 3 }).take(3).toArray());
  await calls.resolve(2);
  await calls.resolve(1);
  expect([source.read, outcome]).toEqual([3, {}]);
  await calls.resolve(0);
  expect([outcome, source.returned]).toEqual([{ value: [0, 1, 2] }, 1]);
});

it('gives results as they are ready if unordered', async () => {
  const calls = gated();
  const outcome = watch(AsyncIterate.adapt(upTo(4)).collect(calls.fn, { concurrency: 2, ordered: false }).toArray());
  for (const each of [1, 2, 3, 0]) await calls.resolve(each);
  expect(outcome).toEqual({ value: [1, 2, 3, 0] });
});

it('goes past a slow call in forEach, and waits for it at the end', async () => {
  const calls = gated();
  const outcome = watch(AsyncIterate.adapt(upTo(4)).forEach(calls.fn, { concurrency: 2 }));
  for (const each of [1, 2, 3]) await calls.resolve(each);
  expect(Object.keys(outcome)).toEqual([]);
  await calls.resolve(0);
  expect(outcome).toStrictEqual({ value: undefined });
});

it.each([
  ['collect', { concurrency: 4 }],
  ['collect', { concurrency: 4, ordered: false }],
  ['collect', { concurrency: Infinity }],
  ['flatCollect', { concurrency: 4 }],
  ['flatCollect', { concurrency: Infinity }],
  ['flatCollect', { concurrency: Infinity, ordered: false }],
])('a slow consumer holds back the source of %s with %o', async (name, options) => {
  const source = probe(upTo(1000), () => 1);
  const iterator = AsyncIterate.adapt(source)
    [name](async (n) => [n, n], options)
    [Symbol.asyncIterator]();
  await iterator.next();
  await idle();
  expect(source.read).toBeLessThanOrEqual(5);
});

it('never holds more elements than its limits, however many pass', async () => {
  const source = probe(upTo(20_000));
  let [done, mostHeld] = [0, 0];
  await AsyncIterate.adapt(source)
    .collect((n) => turns(n % 1000 === 0 ? 500 : n % 3), { concurrency: 16 })
    .select(async () => true, { concurrency: 8, ordered: false })
    .forEach(async () => (mostHeld = Math.max(mostHeld, source.read - done++)), { concurrency: 4 });
  expect(done).toBe(20_000);
  expect(mostHeld).toBeLessThanOrEqual(16 + 8 + 4);
});

it('runs the generators of flatCollect side by side, each one element ahead', async () => {
  const calls = gated();
  async function* twice(name) {
    yield await calls.fn(`${name}1`);
    yield await calls.fn(`${name}2`);
  }
  const ordered = watch(AsyncIterate.adapt('abc').flatCollect(twice, { concurrency: 2 }).toArray());
  await calls.resolve('b1');
  expect(calls.started()).toEqual(['a1', 'b1']);
  for (const each of ['a1', 'a2', 'c1', 'b2', 'c2']) await calls.resolve(each);
  expect(ordered).toEqual({ value: ['a1', 'a2', 'b1', 'b2', 'c1', 'c2'] });

  const merged = watch(AsyncIterate.adapt('xy').flatCollect(twice, { concurrency: 2, ordered: false }).toArray());
  for (const each of ['y1', 'x1', 'y2', 'x2']) await calls.resolve(each);
  expect(merged).toEqual({ value: ['y1', 'x1', 'y2', 'x2'] });
});

it('gives a result while the source is silent', async () => {
  const source = probe(naturals(), (index) => (index === 0 ? 0 : new Promise(() => {})));
  expect(
    await AsyncIterate.adapt(source)
      .collect(async (n) => n + 1, { concurrency: 4 })
      .getFirst(),
  ).toBe(1);
  expect(source.returned).toBe(1);
});

describe('an error', () => {
  it('closes the source at once, and reaches the caller after the earlier results', async () => {
    const [calls, source, seen] = [gated(), probe(naturals()), []];
    const outcome = watch(
      AsyncIterate.adapt(source)
        .collect(calls.fn, { concurrency: 4 })
        .forEach((n) => seen.push(n)),
    );
    await calls.reject(2, new Error('later'));
    expect([source.returned, outcome]).toEqual([1, {}]);
    await calls.reject(1, boom);
    await calls.resolve(0);
    expect(outcome.error).toBe(boom);
    expect([seen, calls.started(), source.returned]).toEqual([[0], upTo(4), 1]);
  });

  it('in an element that was only read ahead does not fail the chain', async () => {
    const page = async (n) => (n < 2 ? turns(20).then(() => n) : Promise.reject(boom));
    expect(await AsyncIterate.adapt(naturals()).collect(page, { concurrency: 8 }).take(2).toArray()).toEqual([0, 1]);
  });

  it('comes at once if unordered, and in forEach', async () => {
    for (const run of [
      (chain, fn) => chain.collect(fn, { concurrency: 3, ordered: false }).toList(),
      (chain, fn) => chain.forEach(fn, { concurrency: 3 }),
    ]) {
      const calls = gated();
      const outcome = watch(run(AsyncIterate.adapt(naturals()), calls.fn));
      await calls.reject(2, boom);
      expect(outcome.error).toBe(boom);
      await calls.resolve(0);
      expect(calls.started()).toEqual(upTo(3));
    }
  });

  it('closes the iterables of flatCollect that come after it, and opens no more', async () => {
    const [calls, open, late] = [gated(), probe(naturals()), probe(naturals())];
    const outcome = watch(AsyncIterate.adapt(upTo(4)).flatCollect(calls.fn, { concurrency: 4 }).toList());
    await calls.resolve(2, open);
    await calls.reject(1, boom);
    await calls.resolve(3, late);
    expect([open.returned, late.opened, outcome]).toEqual([1, 0, {}]);
    await calls.resolve(0, []);
    expect([open.returned, outcome.error]).toEqual([1, boom]);
  });

  it('stops the callbacks of earlier operations too', async () => {
    const [first, second] = [gated(), gated()];
    watch(
      AsyncIterate.adapt(naturals())
        .collect(first.fn, { concurrency: 2 })
        .collect(second.fn, { concurrency: 9 })
        .toList(),
    );
    await first.resolve(0);
    await first.resolve(1);
    await second.reject(1, boom);
    await first.resolve(2);
    expect([first.started(), second.started()]).toEqual([upTo(4), upTo(2)]);
  });
});
