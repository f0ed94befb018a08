import { AsyncIterate } from '@rich-collections/impl';
import { PassThrough } from 'node:stream';
import { gated, idle, upTo, watch } from './probes.js';

const boom = new Error('boom');

beforeEach(() => jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate'] }));
afterEach(() => jest.useRealTimers());

/** A stream in chunks of 3, which `consume` is given by their number. */
function chunking({ maxWait = 100, consume = (_) => undefined, signal = undefined } = {}) {
  const [stream, chunks] = [new PassThrough({ objectMode: true }), []];
  const chain = AsyncIterate.adapt(stream).chunk(3, { maxWait });
  const outcome = watch(chain.forEach((chunk) => consume(chunks.push(chunk.makeString(''))), { signal }));
  /** Writes each letter, and lets `ms` pass. */
  async function send(letters, ms = 0) {
    for (const letter of letters) stream.write(letter);
    await idle();
    await jest.advanceTimersByTimeAsync(ms);
    await idle();
    return chunks;
  }
  return { stream, outcome, send };
}

it('counts from the first element of each chunk, and gives no empty one', async () => {
  const { stream, outcome, send } = chunking();
  expect([await send('', 1000), jest.getTimerCount()]).toEqual([[], 0]);
  await send('a', 60);
  expect(await send('b', 39)).toEqual([]);
  expect(await send('', 1)).toEqual(['ab']);
  await send('', 1000);
  await send('c', 60);
  expect(await send('def', 99)).toEqual(['ab', 'cde']);
  expect(await send('', 1)).toEqual(['ab', 'cde', 'f']);
  stream.end('g');
  expect([await send(''), outcome, jest.getTimerCount()]).toEqual([['ab', 'cde', 'f', 'g'], { value: undefined }, 0]);
});

it('counts while the consumer is busy, and reads one chunk ahead at most', async () => {
  const calls = gated();
  const { stream, send } = chunking({ consume: calls.fn });
  await send('a', 100);
  await send('b', 500);
  await calls.resolve(1);
  expect(await send('cdefgh', 500)).toEqual(['a', 'b']);
  expect(stream.readableLength).toBe(3);
  await calls.resolve(2);
  expect(await send('')).toEqual(['a', 'b', 'cde']);
});

it('gives a chunk that was due before the source failed', async () => {
  const calls = gated();
  const { stream, outcome, send } = chunking({ consume: calls.fn });
  await send('a', 100);
  await send('b', 100);
  stream.destroy(boom);
  await idle();
  await calls.resolve(1);
  await calls.resolve(2);
  expect([await send(''), outcome]).toEqual([['a', 'b'], { error: boom }]);
});

it.each([
  ['an abort', ({ controller }) => controller.abort(boom)],
  ['a failure of the source', ({ stream }) => stream.destroy(boom)],
  ['a failure of the consumer', ({ calls }) => calls.reject(1, boom)],
])('leaves no timer after %s', async (_, end) => {
  const [controller, calls] = [new AbortController(), gated()];
  const { stream, outcome, send } = chunking({ signal: controller.signal, consume: calls.fn });
  await send('a', 100);
  await send('b');
  expect(jest.getTimerCount()).toBe(1);
  await end({ controller, stream, calls });
  await calls.resolve(1);
  expect([outcome, stream.destroyed, jest.getTimerCount()]).toEqual([{ error: boom }, true, 0]);
});

it('starts no timer for an element whose reading aborts the chain', async () => {
  const controller = new AbortController();
  function* aborting() {
    yield controller.abort(boom);
  }
  await expect(
    AsyncIterate.adapt(aborting()).chunk(2, { maxWait: 5 }).size({ signal: controller.signal }),
  ).rejects.toBe(boom);
  expect(jest.getTimerCount()).toBe(0);
});

it('takes 0, and a wait that is too long for one timer', async () => {
  expect(await chunking({ maxWait: 0 }).send('ab')).toEqual(['ab']);
  const { send } = chunking({ maxWait: 2 ** 31 + 5 });
  expect(await send('ab', 2 ** 31 + 4)).toEqual([]);
  expect(await send('', 1)).toEqual(['ab']);
});

it('sets no timer for Infinity, and fills chunks from a source that is at hand', async () => {
  await chunking({ maxWait: Infinity }).send('a');
  const chunks = await AsyncIterate.adapt(upTo(5)).chunk(2, { maxWait: 0 }).makeString();
  expect([chunks, jest.getTimerCount()]).toEqual(['[0, 1], [2, 3], [4]', 0]);
});

it('serves for await, on the real clock', async () => {
  jest.useRealTimers();
  const stream = new PassThrough({ objectMode: true });
  stream.write(0);
  const seen = [];
  for await (const chunk of AsyncIterate.adapt(stream).chunk(10, { maxWait: 1 })) {
    if (seen.push(chunk.toArray()) === 3) break;
    stream.write(seen.length);
  }
  expect([seen, stream.destroyed]).toEqual([[[0], [1], [2]], true]);
});
