// Stopping a chain from outside: by a signal that an operation was given, or through its iterator.
import { AsyncIterate, IllegalArgumentError } from '@rich-collections/impl';
import { getEventListeners } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import { gated, idle, naturals, probe, turns, upTo, watch } from './probes.js';

const { adapt } = AsyncIterate;
const boom = new Error('boom');
const never = () => new Promise(() => {});

describe.each(['select', 'reject', 'collect', 'flatCollect'])('the signal of %s', (name) => {
  it.each([1, 3])('aborts the whole chain at concurrency %d, however it is read', async (concurrency) => {
    for (const read of [
      (chain) => chain.toList(),
      (chain) => chain[Symbol.asyncIterator]().next(),
      (chain) =>
        adapt([0])
          .flatCollect(() => chain)
          .size(),
    ]) {
      const [source, controller] = [probe(naturals()), new AbortController()];
      const outcome = watch(read(adapt(source)[name](never, { concurrency, signal: controller.signal }).chunk(2)));
      controller.abort(boom);
      await idle();
      expect([outcome, source.returned]).toEqual([{ error: boom }, 1]);
    }
  });

  it('is listened for only during a traversal', async () => {
    const { signal } = new AbortController();
    const chain = adapt([1])[name]((n) => [n], { signal });
    await adapt(upTo(3))
      .flatCollect(() => chain)
      .concatenate(chain)
      .size();
    await chain[Symbol.asyncIterator]().return();
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  it('is checked, and may be null', async () => {
    expect(() => adapt([])[name](String, { signal: {} })).toThrow(IllegalArgumentError);
    expect(await adapt([])[name](String, { signal: null }).size()).toBe(0);
  });
});

it('reports an abort between two calls of next to the second', async () => {
  const [source, controller] = [probe(naturals()), new AbortController()];
  const iterator = adapt(source).collect(String, { signal: controller.signal })[Symbol.asyncIterator]();
  await iterator.next();
  controller.abort(boom);
  expect(source.returned).toBe(1);
  await expect(iterator.next()).rejects.toBe(boom);
  expect(await iterator.next()).toEqual({ done: true });
});

it('sees an abort that another listener keeps to itself', async () => {
  const controller = new AbortController();
  controller.signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
  const outcome = watch(adapt([1]).forEach(never, { signal: controller.signal }));
  controller.abort(boom);
  await idle();
  expect(outcome).toEqual({ error: boom });
});

describe('the iterator', () => {
  const iteratorOf = (source) => adapt(source)[Symbol.asyncIterator]();
  async function* counting(pause) {
    for (const n of upTo(2)) yield await pause().then(() => n);
  }
  const CALLS = {
    next: (iterator) => iterator.next(),
    return: (iterator) => iterator.return(),
    'return(7)': (iterator) => iterator.return(7),
    'return(promise)': (iterator) => iterator.return(Promise.resolve(8)),
    throw: (iterator) => iterator.throw(boom),
  };

  it.each([
    ['soon', () => turns(3), Object.keys(CALLS)],
    ['later', idle, ['next', 'return(7)', 'return(promise)']],
  ])('answers any three overlapping calls as a generator does, whose elements come %s', async (_, pause, names) => {
    for (const calls of names.flatMap((a) => names.flatMap((b) => names.map((c) => [a, b, c])))) {
      const answersOf = (iterator) => Promise.allSettled(calls.map((name) => CALLS[name](iterator)));
      expect([calls, await answersOf(iteratorOf(counting(pause)))]).toEqual([calls, await answersOf(counting(pause))]);
    }
  });

  it('closes the source when it is thrown into or disposed of', async () => {
    for (const stop of [(it) => it.throw(boom).catch(() => {}), (it) => it[Symbol.asyncDispose]()]) {
      const source = probe(naturals());
      const iterator = iteratorOf(source);
      await iterator.next();
      await stop(iterator);
      expect([source.returned, await iterator.next()]).toEqual([1, { done: true }]);
    }
  });

  it('waits in return(7) for an element that is on its way, until it is cancelled', async () => {
    const iterator = adapt([1]).collect(gated().fn)[Symbol.asyncIterator]();
    const outcomes = [iterator.next(), iterator.return(7)].map(watch);
    await idle();
    expect(outcomes).toEqual([{}, {}]);
    await iterator.return();
    await idle();
    expect(outcomes).toEqual([{ value: { done: true } }, { value: { value: 7, done: true } }]);
  });

  it('lets a stream that was made from it fail while the source is silent', async () => {
    const source = new PassThrough();
    const stream = Readable.from(adapt(source))
      .resume()
      .on('error', () => {});
    await idle();
    stream.destroy(boom);
    await idle();
    expect([source.destroyed, stream.closed]).toEqual([true, true]);
  });
});
