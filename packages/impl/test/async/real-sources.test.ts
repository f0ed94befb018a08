import { AsyncIterate, IllegalStateError } from '@rich-collections/impl';
import { once } from 'node:events';
import { createReadStream, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { gated, idle, naturals, upTo } from './probes.js';

const boom = new Error('boom');

it('reads a file through readline', async () => {
  const lines = AsyncIterate.adapt(createInterface({ input: createReadStream(__filename, { highWaterMark: 64 }) }));
  expect(await lines.collect(async (line) => line, { concurrency: 4 }).makeString('', '\n', '\n')).toBe(
    readFileSync(__filename, 'utf8'),
  );
  await expect(lines.size()).rejects.toThrow(IllegalStateError);
});

describe('a Node Readable', () => {
  it.each([1, 4])('is destroyed on an early exit, at concurrency %d', async (concurrency) => {
    const stream = Readable.from(naturals());
    const chain = AsyncIterate.adapt(stream).collect(async (n) => n * n, { concurrency });
    expect([await chain.detect((n) => n > 10), stream.destroyed]).toEqual([16, true]);
    await expect(chain.toList()).rejects.toThrow(IllegalStateError);
  });

  it('is destroyed by an abort while it is silent', async () => {
    const [stream, controller] = [new PassThrough(), new AbortController()];
    const result = AsyncIterate.adapt(stream).toList({ signal: controller.signal });
    await idle();
    controller.abort(boom);
    await expect(result).rejects.toBe(boom);
    expect(stream.destroyed).toBe(true);
  });

  it('is destroyed if a callback of flatCollect gives it after the end', async () => {
    const [calls, stream] = [gated(), new PassThrough()];
    const result = AsyncIterate.adapt([0, 1]).flatCollect(calls.fn, { concurrency: 2 }).getFirst();
    await calls.resolve(0, ['first']);
    expect(await result).toBe('first');
    await calls.resolve(1, stream);
    expect(stream.destroyed).toBe(true);
  });

  it('passes on its error', async () => {
    await expect(AsyncIterate.adapt(createReadStream(`${__filename}.absent`)).size()).rejects.toMatchObject({
      code: 'ENOENT',
    });
  });

  it('can be made from a chain', async () => {
    expect(await Readable.from(AsyncIterate.adapt([1, 2]).collect(String)).toArray()).toEqual(['1', '2']);
  });
});

describe('a web ReadableStream', () => {
  const streamOf = (values) =>
    new ReadableStream({
      start(controller) {
        for (const each of values) controller.enqueue(each);
        controller.close();
      },
    });

  it.each([1, 2, 3])('is read once and unlocked, by take(%d) of two elements', async (count) => {
    const stream = streamOf([0, 1]);
    const chain = AsyncIterate.adapt(stream).take(count);
    expect([await chain.toArray(), stream.locked]).toEqual([[0, 1].slice(0, count), false]);
    await expect(chain.toArray()).rejects.toThrow(IllegalStateError);
  });

  it('is cancelled by an abort while it is silent', async () => {
    const [cancel, controller] = [jest.fn(), new AbortController()];
    const stream = new ReadableStream({ cancel });
    const result = AsyncIterate.adapt(stream).toList({ signal: controller.signal });
    controller.abort(boom);
    await expect(result).rejects.toBe(boom);
    expect([cancel.mock.calls.length, stream.locked]).toEqual([1, false]);
  });

  it('passes on its error', async () => {
    const stream = new ReadableStream({ pull: (controller) => controller.error(boom) });
    await expect(AsyncIterate.adapt(stream).toList()).rejects.toBe(boom);
    expect(stream.locked).toBe(false);
  });
});

describe('a paged HTTP server', () => {
  const PAGES = 12;
  let server, requested, hold, failing;

  beforeEach(async () => {
    [requested, hold, failing] = [[], () => undefined, undefined];
    server = createServer(async (request, response) => {
      const page = Number(request.url.slice(1));
      requested.push(page);
      await hold(page);
      response.writeHead(page >= PAGES ? 404 : page === failing ? 500 : 200);
      response.end(JSON.stringify({ items: [2 * page, 2 * page + 1], next: page + 1 < PAGES ? page + 1 : null }));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
  });

  afterEach(() => {
    server.closeAllConnections();
    return new Promise((resolve) => server.close(resolve));
  });

  async function fetchPage(page, signal = undefined) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/${page}`, { signal });
    const body = await response.json();
    if (!response.ok) throw new Error(`${response.status} for page ${page}`);
    return body;
  }

  const itemsOf = async (page) => (await fetchPage(page)).items;

  it('is asked for no more pages than are needed', async () => {
    async function* pages() {
      for (let page = { next: 0 }; page.next !== null;) yield (page = await fetchPage(page.next));
    }
    expect(
      await AsyncIterate.adapt(pages())
        .flatCollect((page) => page.items)
        .take(5)
        .toArray(),
    ).toEqual(upTo(5));
    expect(requested).toEqual([0, 1, 2]);
  });

  it('keeps its order, and is held back, while the first page is slow', async () => {
    const slowPage = gated();
    const gate = slowPage.fn(0);
    hold = (page) => page === 0 && gate;
    let [fetched, askedMeanwhile] = [0, undefined];
    const counting = async (page) => {
      const items = await itemsOf(page);
      if (++fetched === 3) idle().then(() => ((askedMeanwhile = Math.max(...requested)), slowPage.resolve(0)));
      return items;
    };
    expect(
      await AsyncIterate.adapt(upTo(PAGES)).flatCollect(counting, { concurrency: 4, readAhead: 0 }).toArray(),
    ).toEqual(upTo(2 * PAGES));
    expect(askedMeanwhile).toBe(3);
  });

  it('fails at a failing page, after the pages before it', async () => {
    failing = 5;
    const seen = [];
    const items = AsyncIterate.adapt(naturals()).flatCollect(itemsOf, { concurrency: 3 });
    await expect(items.forEach((item) => seen.push(item))).rejects.toThrow('500 for page 5');
    expect(seen).toEqual(upTo(10));
    expect(Math.max(...requested)).toBeLessThanOrEqual(7);
  });

  it('can be read ahead past its last page', async () => {
    const pages = AsyncIterate.adapt(naturals()).collect((page) => fetchPage(page), { concurrency: 5 });
    expect((await pages.detect((page) => page.next === null)).items).toEqual([22, 23]);
  });

  it('is left by an abort while a page hangs', async () => {
    const controller = new AbortController();
    hold = () => new Promise(() => controller.abort(boom));
    const pages = AsyncIterate.adapt(naturals()).collect((page) => fetchPage(page, controller.signal), {
      concurrency: 2,
    });
    await expect(pages.toList({ signal: controller.signal })).rejects.toBe(boom);
  });
});
