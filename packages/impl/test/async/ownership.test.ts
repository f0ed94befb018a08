// Every source that a chain is handed is watched from the terminal call on, and closed by one rule.
import { AsyncIterate, Bags, IllegalStateError, Interval, Lists, Maps, Sets, Stacks } from '@rich-collections/impl';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream, opendirSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { gated, idle, naturals, probe, watch } from './probes.js';

const { adapt } = AsyncIterate;
const boom = new Error('boom');
const closed = (emitter) => new Promise((resolve) => emitter.on('close', resolve));

/** An endless stream that has closed only when the test calls its `finishClosing`. */
function slowToClose() {
  const stream = new Readable({
    objectMode: true,
    read: () => stream.push(0),
    destroy: (error, done) => (stream.finishClosing = () => done(error)),
  });
  return stream;
}

// Jest hides the process's own events from a test, so these run in a process of their own.
describe('nothing is uncaught', () => {
  let outcomes;
  beforeAll(() => {
    const { stdout, stderr } = spawnSync(process.execPath, [`${__dirname}/fixtures/failing-sources.cjs`]);
    expect(`${stderr}`).toBe('');
    outcomes = JSON.parse(`${stdout}`);
  });

  it.each([
    ['a missing file that comes after the end', 'first'],
    ['the lines of a missing file that come after the end', 'first'],
    ['an HTTP body that comes after the end', 'first'],
    ['a stream that fails on being destroyed, after the end', 'first'],
    ['rejected promises that come after the end', 'first'],
    ['a stream that fails before its turn', 'ENOENT after 1'],
    ['lines that fail before their turn', 'ENOENT after 1'],
    ['a stream that only emits an error before its turn', 'boom after 1'],
    ['a zipped stream that fails before its turn', 'ENOENT after '],
    ['a stream within a chain of flatCollect that fails before its turn', 'ENOENT after 1'],
    ['the right side of a join that fails before its turn', 'ENOENT after '],
    ['merged streams that all fail', 'ENOENT after '],
    ['a merged stream that fails before its turn', 'ENOENT after 1'],
    ['a stream that fails and is never reached', 1],
    ['a stream of which nothing is taken', 0],
    ['a stream with a signal that is already aborted', 'boom'],
    ['a list of promises', 'boom after 1'],
    ['a Set of promises', 'boom after 1'],
    ['an array with a promise after a plain value', 'boom after 1'],
    ['promises that reject before their turn', 'boom after 1'],
    ['promises that are never reached', 1],
  ])('for %s', (name, result) => {
    expect(outcomes[name]).toEqual({ result, uncaught: 0 });
  });
});

describe('a source that waits for its turn loses nothing', () => {
  const lines = readFileSync(__filename, 'utf8').split('\n').slice(0, -1);
  const linesOf = (highWaterMark) => createInterface({ input: createReadStream(__filename, { highWaterMark }) });

  it('if it is a readline', async () => {
    expect(await adapt(linesOf(256)).concatenate(linesOf()).toArray()).toEqual([...lines, ...lines]);
    const second = linesOf();
    const [, line] = await adapt(new Set([closed(second)]))
      .zip(second)
      .getFirst();
    expect(line).toBe(lines[0]);
  });

  it('if it is the output of a process that exits', async () => {
    const child = spawn(process.execPath, ['-p', '42']);
    const exit = once(child, 'exit')
      .then(idle)
      .then(() => 'exit ');
    expect(await adapt([exit]).concatenate(child.stdout).makeString('')).toBe('exit 42\n');
  });

  it('if it is never reached, and is read by someone else', async () => {
    const [stream, reader] = [Readable.from(['a']), linesOf()];
    expect(await adapt([1]).concatenate(stream).concatenate(reader).getFirst()).toBe(1);
    expect([await stream.toArray(), await adapt(reader).toArray()]).toEqual([['a'], lines]);
  });
});

describe.each([
  ['a signal that is already aborted', (source) => adapt(source).toList({ signal: AbortSignal.abort() })],
  [
    'such a signal and a concatenation',
    (source) => adapt(source).concatenate([1]).size({ signal: AbortSignal.abort() }),
  ],
  ['take(0)', (source) => adapt(source).take(0).toList()],
  ['topBy(0)', (source) => adapt(source).topBy(0, String)],
  ['a join to nothing', (source) => adapt([]).innerJoin(source, String, String).toList()],
  ['a merge that ends before its turn', (source) => AsyncIterate.merge([1], source).getFirst()],
  ['zip with nothing', (source) => adapt(source).zip([]).toList()],
  [
    'flatCollect after the end',
    async (source) => {
      const calls = gated();
      const first = adapt([0, 1]).flatCollect(calls.fn, { concurrency: 2 }).getFirst();
      await calls.resolve(0, ['first']);
      await first;
      await calls.resolve(1, source);
    },
  ],
])('a source that is left unread by %s', (_, leave) => {
  it('is closed', async () => {
    const [cancel, stream, directory] = [jest.fn(), new PassThrough(), opendirSync(__dirname)];
    const [generator, asyncGenerator] = [
      naturals(),
      (async function* () {
        yield 1;
      })(),
    ];
    for (const source of [stream, new ReadableStream({ cancel }), directory, generator, asyncGenerator]) {
      await leave(source).catch(() => {});
    }
    expect([stream.destroyed, cancel.mock.calls.length]).toEqual([true, 1]);
    expect([generator.next().done, (await asyncGenerator.next()).done]).toEqual([true, true]);
    await expect(async () => directory.read()).rejects.toMatchObject({ code: 'ERR_DIR_CLOSED' });
  });
});

it('does not take a source that was closed unread for an empty one', async () => {
  for (const source of [new PassThrough(), naturals(), new ReadableStream()]) {
    const chain = adapt(source);
    await expect(chain.toList({ signal: AbortSignal.abort(boom) })).rejects.toBe(boom);
    await expect(chain.toList()).rejects.toThrow(IllegalStateError);
  }
});

it('watches the promises of every stored collection, without stepping through a huge one', async () => {
  const holders = [Lists.immutable, Sets.mutable, Bags.mutable, Stacks.mutable].map((each) => (p) => each.with(p));
  for (const holding of [...holders, (promise) => Maps.mutable.with('key', promise)]) {
    const promise = Promise.resolve();
    const then = jest.spyOn(promise, 'then');
    await adapt([1]).concatenate(holding(promise)).getFirst();
    expect(then).toHaveBeenCalledWith(undefined, expect.any(Function));
  }
  const bag = Bags.mutable.empty();
  bag.addOccurrences(1, 2 ** 50);
  expect([await adapt(bag).getFirst(), await adapt(Interval.oneTo(2 ** 50)).getFirst()]).toEqual([1, 1]);
});

describe('a Node stream that is slow to close', () => {
  it.each([
    ['take', (chain) => chain.take(1).size()],
    ['an early exit', (chain) => chain.anySatisfy(() => true).then(Number)],
    ['an early exit after reading ahead', (chain) => chain.collect(String, { concurrency: 4 }).take(1).size()],
    ['a failure', (chain) => chain.forEach(() => Promise.reject(1)).catch(Number)],
    [
      'break',
      async (chain) => {
        for await (const _ of chain) return 1;
      },
    ],
  ])('is waited for after %s', async (_, run) => {
    const stream = slowToClose();
    const outcome = watch(run(adapt(stream)));
    await idle();
    expect(outcome).toEqual({});
    stream.finishClosing();
    await idle();
    expect(outcome).toEqual({ value: 1 });
  });

  it('such as a file is closed when the result comes', async () => {
    const file = createReadStream(__filename, { highWaterMark: 16 });
    await adapt(file).getFirst();
    expect(file.closed).toBe(true);
  });

  it('is not waited for if it will not say when it has closed', async () => {
    expect(await adapt(Readable.from(naturals(), { emitClose: false })).getFirst()).toBe(0);
  });

  it('is given up on if it is stuck in a read of its own', async () => {
    jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate'] });
    try {
      const outcome = watch(adapt(Readable.from([1, new Promise(() => {})])).getFirst());
      await idle();
      await jest.runAllTimersAsync();
      expect(outcome).toEqual({ value: 1 });
    } finally {
      jest.useRealTimers();
    }
  });
});

it.each([true, false])(
  'closes the iterators of arrays that flatCollect has begun, with ordered: %p',
  async (ordered) => {
    const sources = [probe([1, 2]), probe([3, 4])];
    const asArray = (source) => Object.assign([], { [Symbol.iterator]: source[Symbol.iterator] });
    expect(await adapt(sources).flatCollect(asArray, { concurrency: 2, ordered }).getFirst()).toBe(1);
    expect(sources.map(({ returned }) => returned)).toEqual([1, 1]);
  },
);
