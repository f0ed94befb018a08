import { AsyncIterate } from '@rich-collections/impl';
import { open } from 'node:fs/promises';
import { PassThrough } from 'node:stream';
import { gated, idle, naturals, probe, upTo, watch } from './probes.js';

const { adapt, merge } = AsyncIterate;
const boom = new Error('boom');
const fail = () => Promise.reject(boom);
const [three, settle] = [{ concurrency: 3 }, { settle: true }];

describe.each([
  ['forEach', (source, fn, options) => adapt(source).forEach(fn, { ...three, ...options })],
  ['an earlier link', (source, fn, options) => adapt(source).select(fn, three).chunk(9).toList(options)],
  [
    'a chain within flatCollect',
    (source, fn, options) =>
      adapt([source])
        .flatCollect((each) => adapt(each).collect(fn, three))
        .size(options),
  ],
  [
    'the right side of a join',
    (source, fn, o) => adapt([0]).leftJoin(adapt(source).collect(fn, three), fn, fn).size(o),
  ],
  [
    'for await',
    async (source, fn, options) => {
      for await (const each of adapt(source).collect(fn, { ...three, ...options }))
        throw new Error(`Unexpected ${each}`);
    },
  ],
])('a failure in %s', (_, run) => {
  it('closes the source at once, waits for the other calls, and gives the first error', async () => {
    const [source, calls] = [probe(naturals()), gated()];
    const outcome = watch(run(source, calls.fn, settle));
    await calls.reject(0, boom);
    await calls.reject(2, new Error('later'));
    expect([outcome, source.returned]).toEqual([{}, 1]);
    await calls.resolve(1);
    expect([outcome, calls.started()]).toEqual([{ error: boom }, upTo(3)]);
  });

  it('does not wait unless asked', async () => {
    const calls = gated();
    const outcome = watch(run(naturals(), calls.fn, { settle: false }));
    await calls.reject(0, boom);
    expect(outcome).toEqual({ error: boom });
  });
});

it.each([
  ['an early exit', { value: 0 }, (fn) => adapt([0, 1]).collect(fn, three).getFirst(settle)],
  [
    'a failure of another source',
    { error: boom },
    (fn) => merge(adapt([1]).tap(fn), adapt([0]).tap(fn).tap(fail)).size(settle),
  ],
  [
    'an abort',
    { error: boom },
    (fn, abort, options) => adapt([0, 1]).forEach((n) => fn(n).then(abort), { ...three, ...options }),
  ],
  [
    'an abort by the callback itself',
    { error: boom },
    (fn, abort, options) => adapt([0, 1]).count((n) => (n === 1 && abort(), fn(n)), options),
  ],
])('waits after %s', async (_, expected, run) => {
  const [calls, controller] = [gated(), new AbortController()];
  const outcome = watch(run(calls.fn, () => controller.abort(boom), { settle: true, signal: controller.signal }));
  await calls.resolve(0);
  expect(outcome).toEqual({});
  await calls.resolve(1);
  expect(outcome).toEqual(expected);
});

it('keeps a failure that an abort follows', async () => {
  const [calls, controller] = [gated(), new AbortController()];
  const outcome = watch(adapt([0, 1]).forEach(calls.fn, { ...three, ...settle, signal: controller.signal }));
  await calls.reject(0, boom);
  await idle(controller.abort());
  expect(outcome).toEqual({});
  await calls.resolve(1);
  expect(outcome).toEqual({ error: boom });
});

it('waits for a source that a running callback gives to close', async () => {
  const calls = gated();
  const stream = new PassThrough({ destroy: (_, done) => calls.fn('closing').then(() => done()) });
  const outcome = watch(adapt([0, 1]).flatCollect(calls.fn, three).size(settle));
  await calls.reject(0, boom);
  await calls.resolve(1, stream);
  expect(outcome).toEqual({});
  await calls.resolve('closing');
  expect(outcome).toEqual({ error: boom });
});

describe('a generator that flatCollect reads is a running callback', () => {
  const paging = (calls) =>
    async function* (n) {
      try {
        yield await calls.fn(n);
      } finally {
        if (n === 1) await calls.fn('clean-up');
      }
    };

  it.each([
    ['a failure', { error: boom }, (calls) => calls.reject(0, boom)],
    ['an abort', { error: boom }, (calls, abort) => (abort(), calls.resolve(0))],
    ['an early exit', { value: 0 }, (calls) => calls.resolve(0)],
  ])('after %s', async (_, expected, end) => {
    const [calls, controller] = [gated(), new AbortController()];
    const chain = adapt([0, 1]).flatCollect(paging(calls), three);
    const outcome = watch(chain.getFirst({ ...settle, signal: controller.signal }));
    await end(calls, () => controller.abort(boom));
    await calls.resolve(1);
    expect(outcome).toEqual({});
    await calls.resolve('clean-up');
    expect(outcome).toEqual(expected);
  });

  it('while it cleans up after an abort between its elements', async () => {
    const [calls, controller] = [gated(), new AbortController()];
    const chain = adapt([1]).flatCollect(paging(calls));
    const outcome = watch(chain.forEach(() => controller.abort(boom), { ...settle, signal: controller.signal }));
    await calls.resolve(1);
    expect(outcome).toEqual({});
    await calls.resolve('clean-up');
    expect(outcome).toEqual({ error: boom });
  });

  it('but a silent stream is just closed', async () => {
    const streams = [new PassThrough(), new ReadableStream(), [2]];
    const chain = adapt(streams).flatCollect((each) => each, { ...three, ordered: false });
    expect(await chain.getFirst(settle)).toBe(2);
  });
});

it('does not wait for a silent source', async () => {
  const silent = probe([1], () => new Promise(() => {}));
  expect(await merge(silent, [2]).getFirst(settle)).toBe(2);
});

it.each([1, 3])('starts a lazy thenable once, at concurrency %d', async (concurrency) => {
  const then = jest.fn((resolve) => resolve(1));
  await adapt([0]).forEach(() => ({ then }), { concurrency, settle: true });
  expect(then).toHaveBeenCalledTimes(1);
});

it('lets a file be closed as soon as the chain has failed', async () => {
  const [file, read] = [await open(__filename), []];
  async function readTwice(position) {
    if (position === 2) throw boom;
    for (let i = 0; i < 2; i++) read.push((await file.read(Buffer.alloc(1), 0, 1, position)).bytesRead);
  }
  const reading = adapt(naturals()).forEach(readTwice, { ...three, ...settle });
  await expect(reading.finally(() => file.close())).rejects.toBe(boom);
  expect(read).toEqual([1, 1, 1, 1]);
});
