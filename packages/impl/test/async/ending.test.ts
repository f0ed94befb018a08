// How a traversal ends: by an abort, an error or an early exit.
import { AsyncIterate, IllegalStateError, Lists } from '@rich-collections/impl';
import { spawnSync } from 'node:child_process';
import { getEventListeners } from 'node:events';
import { gated, idle, naturals, probe, turns, upTo, watch } from './probes.js';

const boom = new Error('boom');
const silent = () => probe(naturals(), () => new Promise(() => {}));

describe('an abort', () => {
  const yes = () => true;
  const one = () => 1;
  const ARGUMENTS = {
    ...Object.fromEntries(
      'toArray toList toSet toBag toImmutableList size getFirst makeString'.split(' ').map((name) => [name, []]),
    ),
    ...Object.fromEntries(
      'forEach toSortedListBy groupBy countBy sumOf summarize minBy maxBy'.split(' ').map((name) => [name, [one]]),
    ),
    ...Object.fromEntries(
      'partition count detect anySatisfy allSatisfy noneSatisfy'.split(' ').map((name) => [name, [yes]]),
    ),
    toMap: [one, one],
    into: [new Set()],
    aggregateBy: [one, one, one],
    injectInto: [0, one],
    topBy: [1, one],
  };

  it.each(Object.entries(ARGUMENTS))('rejects %s while the source is silent', async (name, args) => {
    const [source, controller] = [silent(), new AbortController()];
    const result = AsyncIterate.adapt(source)[name](...args, { signal: controller.signal });
    await idle();
    controller.abort(boom);
    await expect(result).rejects.toBe(boom);
    await expect(AsyncIterate.adapt(source)[name](...args, { signal: controller.signal })).rejects.toBe(boom);
    expect(source).toMatchObject({ opened: 1, returned: 1 });
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  });

  it.each([1, 3])('rejects while callbacks are pending, and starts no more, at concurrency %d', async (concurrency) => {
    const [calls, controller, next] = [gated(), new AbortController(), jest.fn()];
    const chain = AsyncIterate.adapt(naturals()).collect(calls.fn, { concurrency }).collect(next);
    const result = chain.toList({ signal: controller.signal });
    controller.abort(boom);
    await expect(result).rejects.toBe(boom);
    await calls.resolve(0);
    expect([calls.started(), next.mock.calls]).toEqual([upTo(concurrency), []]);
  });

  it.each([1, 3])('by a callback stops the very next one, at concurrency %d', async (concurrency) => {
    const [source, controller, next] = [probe(naturals()), new AbortController(), jest.fn()];
    const chain = AsyncIterate.adapt(source).collect(() => controller.abort(boom), { concurrency });
    await expect(chain.forEach(next, { signal: controller.signal })).rejects.toBe(boom);
    expect([source.read, source.returned, next.mock.calls]).toEqual([1, 1, []]);
  });

  it('by a running generator closes it', async () => {
    const [controller, closed] = [new AbortController(), jest.fn()];
    function* aborting() {
      try {
        yield controller.abort(boom);
      } finally {
        closed();
      }
    }
    await expect(AsyncIterate.adapt(aborting()).toList({ signal: controller.signal })).rejects.toBe(boom);
    expect(closed).toHaveBeenCalledTimes(1);
  });

  it('is no longer listened for once a call has ended', async () => {
    const { signal } = new AbortController();
    expect(await AsyncIterate.adapt([1, 2]).makeString('<', '', '>', { signal })).toBe('<12>');
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

describe('closing the source', () => {
  async function* closingBy(cleanUp) {
    try {
      yield* naturals();
    } finally {
      await cleanUp();
    }
  }

  it('is waited for, by the result and by the next part of a concatenation', async () => {
    const [calls, next] = [gated(), probe([9])];
    const first = watch(AsyncIterate.adapt(closingBy(() => calls.fn('a'))).getFirst());
    const joined = watch(
      AsyncIterate.adapt(closingBy(() => calls.fn('b')))
        .take(1)
        .concatenate(next)
        .toArray(),
    );
    await idle();
    expect([first, next.opened]).toEqual([{}, 0]);
    await calls.resolve('a');
    await calls.resolve('b');
    expect([first, joined]).toEqual([{ value: 0 }, { value: [0, 9] }]);
  });

  it('is waited for when a generator that has been read ahead answers promptly', async () => {
    const closed = jest.fn();
    const source = closingBy(() => turns(5).then(closed));
    await AsyncIterate.adapt(source)
      .collect(async (n) => n, { concurrency: 4 })
      .take(3)
      .toList();
    expect(closed).toHaveBeenCalledTimes(1);
  });

  it('reports its own error, unless there was one before', async () => {
    const failing = () => AsyncIterate.adapt(closingBy(() => Promise.reject(boom)));
    await expect(failing().getFirst()).rejects.toBe(boom);
    await expect(failing().take(1).toList()).rejects.toBe(boom);
    await expect(failing().forEach(() => Promise.reject(undefined))).rejects.toBeUndefined();
  });

  it('follows an element that rejects', async () => {
    for (const delay of [undefined, () => 1]) {
      const source = probe([Promise.resolve(1), { then: (_, reject) => reject(boom) }, 3], delay);
      const seen = [];
      await expect(AsyncIterate.adapt(source).forEach((n) => seen.push(n))).rejects.toBe(boom);
      expect([seen, source.returned]).toEqual([[1], 1]);
    }
  });
});

describe('the async iterator', () => {
  it('answers overlapping calls in order, and reports an error once', async () => {
    const iterator = AsyncIterate.adapt(probe([1, 2, boom], () => 2))[Symbol.asyncIterator]();
    const outcomes = upTo(4).map(() => watch(iterator.next()));
    await idle();
    expect(outcomes).toEqual([
      { value: { value: 1, done: false } },
      { value: { value: 2, done: false } },
      { error: boom },
      { value: { done: true } },
    ]);
    expect(await iterator.next()).toEqual({ done: true });
  });

  it('closes a silent source', async () => {
    const source = silent();
    const iterator = AsyncIterate.adapt(source).collect(String)[Symbol.asyncIterator]();
    const steps = await Promise.all([iterator.next(), iterator.return(), iterator.return()]);
    expect([steps.map(({ done }) => done), source.returned]).toEqual([[true, true, true], 1]);
  });
});

it('refuses a second traversal of a one-shot source, and sees the current contents of any other', async () => {
  async function* once() {
    yield 1;
  }
  for (const source of [once(), [1].values()]) {
    const chain = AsyncIterate.adapt(source).collect(String);
    expect(await chain.toArray()).toEqual(['1']);
    await expect(chain.size()).rejects.toThrow(IllegalStateError);
  }
  const list = Lists.mutable.with(1);
  const chain = AsyncIterate.adapt(list)
    .concatenate({ [Symbol.asyncIterator]: once })
    .scan(0, (a, b) => a + b);
  expect(await chain.toArray()).toEqual([1, 2]);
  list.add(5);
  expect(await chain.toArray()).toEqual([1, 6, 7]);
});

it('leaves the target of into() as it was after a failure', async () => {
  const target = Lists.mutable.with(0);
  await expect(AsyncIterate.adapt(probe([1, boom])).into(target)).rejects.toBe(boom);
  expect(target.toArray()).toEqual([0]);
});

// Jest hides the process's own events from a test, so this runs the built package in a process of its own.
it('leaves no rejection unhandled', () => {
  const script = `
    const { AsyncIterate } = require('@rich-collections/impl');
    const counts = { runs: 0, unhandled: 0 };
    process.on('unhandledRejection', () => counts.unhandled++);
    process.on('exit', () => console.log(JSON.stringify(counts)));
    const later = async (turns) => { while (turns-- > 0) await undefined; };
    const failing = (n) => later(7 * n % 11).then(() => { if (n > 0) throw new Error('callback'); return [n]; });
    const sources = [
      () => [0, 1, 2, 3],
      () => [0, 1, 2, 3].map(failing),
      async function* () { yield 0; await later(9); throw new Error('source'); },
      async function* () { try { yield* [0, 1, 2, 3, 4, 5]; } finally { await failing(1); } },
    ];
    const ends = [
      (chain) => chain.toList(),
      (chain) => chain.getFirst(),
      (chain) => chain.zip(sources[3]()).take(1).toList(),
      (chain) => chain.forEach(() => failing(1), { concurrency: 2 }),
      async (chain) => { for await (const _ of chain) break; },
      ...[0, 3, 9].map((turns) => (chain) => {
        const controller = new AbortController();
        later(turns).then(() => controller.abort());
        return chain.toList({ signal: controller.signal });
      }),
    ];
    for (const source of sources) for (const end of ends) for (const name of ['select', 'collect', 'flatCollect'])
      for (const options of [{}, { concurrency: 3 }, { concurrency: Infinity, ordered: false }])
        end(AsyncIterate.adapt(source())[name](failing, options)).catch(() => {}).then(() => counts.runs++);
  `;
  const { stdout, stderr } = spawnSync(process.execPath, ['-e', script], { cwd: __dirname, encoding: 'utf8' });
  expect([stdout.trim(), stderr]).toEqual(['{"runs":288,"unhandled":0}', '']);
});
