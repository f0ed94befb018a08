import { AsyncIterate, IllegalArgumentError } from '@rich-collections/impl';
import { gated, idle, naturals, upTo, watch } from './probes.js';

const { adapt } = AsyncIterate;

/** How many calls start at concurrency 3 when the first never finishes, and the others soon do. */
async function startedPastSlowCall(end, name = 'collect', options = {}, source = upTo(20)) {
  let [started, running, mostRunning] = [0, 0, 0];
  async function call(n) {
    started++;
    mostRunning = Math.max(mostRunning, ++running);
    await (n === 0 ? new Promise(() => {}) : undefined);
    running--;
    return [n];
  }
  end(adapt(source)[name](call, { concurrency: 3, ...options }));
  await idle();
  expect(mostRunning).toBe(options.concurrency ?? 3);
  return started;
}

const toArray = (chain) => chain.toArray();
const forEach = (chain) => chain.forEach(String);

it('takes no longer than a pool of workers where every result is kept', async () => {
  jest.useFakeTimers();
  try {
    const task = (n) => new Promise((resolve) => setTimeout(resolve, n % 10 === 0 ? 300 : 10, n));
    const durationOf = async (run) => {
      const start = Date.now();
      await Promise.all([run(), jest.runAllTimersAsync()]);
      return Date.now() - start;
    };
    const shared = upTo(100).values();
    const pool = () =>
      Promise.all(
        upTo(8).map(async () => {
          for (const n of shared) await task(n);
        }),
      );
    const chain = async () =>
      expect(await adapt(upTo(100)).collect(task, { concurrency: 8 }).toArray()).toEqual(upTo(100));
    expect(await durationOf(chain)).toBe(await durationOf(pool));
  } finally {
    jest.useRealTimers();
  }
});

describe.each(['select', 'reject', 'collect', 'flatCollect'])('%s', (name) => {
  it.each([
    ...'toArray toList toImmutableList toSet toBag makeString'.split(' ').map((end) => (chain) => chain[end]()),
    ...'toSortedListBy partition groupBy'.split(' ').map((end) => (chain) => chain[end](String)),
    (chain) => chain.toMap(String, String),
    (chain) => chain.into(new Set()),
    (chain) => chain.tap(String).zipWithIndex().chunk(2).concatenate([]).toList(),
  ])('reads on past a slow call where every result is kept: %#', async (end) => {
    expect(await startedPastSlowCall(end, name)).toBe(20);
  });

  it('reads ahead as far as it is told to', async () => {
    expect(await startedPastSlowCall(forEach, name, { readAhead: 5 })).toBe(8);
    expect(await startedPastSlowCall(forEach, name, { readAhead: Infinity })).toBe(20);
    expect(await startedPastSlowCall(toArray, name, { readAhead: 0 })).toBe(3);
  });

  it('fills the place of a result as soon as that is taken', async () => {
    const calls = gated();
    const first = adapt(naturals())[name](calls.fn, { concurrency: 2 })[Symbol.asyncIterator]().next();
    await calls.resolve(0, name === 'reject' ? false : ['taken']);
    await first;
    expect(calls.started()).toEqual(upTo(3));
  });

  it.each([-1, 0.5, NaN, '1', null])('refuses a readAhead of %p', (readAhead) => {
    expect(() => adapt([])[name](String, { readAhead })).toThrow(IllegalArgumentError);
  });
});

it.each([
  forEach,
  (chain) => chain.size(),
  (chain) => chain.take(10).toArray(),
  (chain) => chain.takeWhile(String).tap(String).toArray(),
  (chain) => chain.collect(String).toArray(),
  (chain) => chain.zip([1]).toArray(),
])('holds back the source where a result may be dropped or never needed: %s', async (end) => {
  expect(await startedPastSlowCall(end)).toBe(3);
});

it('does not read an endless source for ever while one call is slow', async () => {
  let started = 0;
  void adapt(naturals())
    .collect((n) => (started++ === 0 ? new Promise(() => {}) : n), { concurrency: 2 })
    .toArray();
  expect(started).toBe(2 + 2 ** 16);
});

it('works ahead of a slow consumer with one call at a time', async () => {
  const calls = gated();
  void adapt(naturals())
    .collect(calls.fn, { readAhead: 2 })
    .forEach(() => new Promise(() => {}));
  for (const n of upTo(4)) {
    expect(calls.started()).toEqual(upTo(n + 1));
    await calls.resolve(n);
  }
  expect(calls.started()).toEqual(upTo(4));
});

it('counts an array of promises from flatCollect as still running', async () => {
  const calls = gated();
  watch(
    adapt(upTo(9))
      .flatCollect((n) => [n, calls.fn(n)], { concurrency: 2 })
      .toArray(),
  );
  await idle();
  expect(calls.started()).toEqual([0, 1]);
});
