// What lazy-twin.test.ts cannot show of the operations for reports: real sources, and when elements move.
import { AsyncIterate, Tuples } from '@rich-collections/impl';
import { createReadStream, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { gated, idle, naturals, probe, upTo, watch } from './probes.js';

const { adapt } = AsyncIterate;
const boom = new Error('boom');
const same = (each) => each;

describe('a join', () => {
  it('pairs by equal keys, in the order of the left and then the right', async () => {
    const right = ['b1', Promise.resolve('a1'), 'b2', 'd1'];
    const keyOf = async (text) => Tuples.pair(text[0], NaN);
    const textOf = (join) =>
      adapt('bca')
        [join](right, keyOf, keyOf)
        .collect(([a, b]) => `${a}-${b}`)
        .makeString(' ');
    expect(await textOf('innerJoin')).toBe('b-b1 b-b2 a-a1');
    expect(await textOf('leftJoin')).toBe('b-b1 b-b2 c-undefined a-a1');
  });

  it('reads the right side afresh for each traversal, and the left as far as needed', async () => {
    const [left, right] = [probe({ [Symbol.iterator]: naturals }), [2]];
    const chain = adapt(left).innerJoin(right, same, same);
    expect([...(await chain.getFirst()), left.read, left.returned]).toEqual([2, 2, 3, 1]);
    right[0] = 1;
    const firsts = await Promise.all([chain.getFirst(), chain.getFirst()]);
    expect(firsts).toEqual([Tuples.pair(1, 1), Tuples.pair(1, 1)]);
  });

  it('loses no line of two files', async () => {
    const linesOf = () => createInterface({ input: createReadStream(__filename, { highWaterMark: 256 }) });
    const numberOf = ([, number]) => number;
    const pairs = adapt(linesOf()).zipWithIndex().innerJoin(adapt(linesOf()).zipWithIndex(), numberOf, numberOf);
    expect(await pairs.collect(([, [line]]) => `${line}\n`).makeString('')).toBe(readFileSync(__filename, 'utf8'));
  });

  it.each([
    ['the left side is empty', ({ left }) => left.end(), { value: 0 }],
    ['the left side fails', ({ left }) => left.destroy(boom), { error: boom }],
    ['the right side fails', ({ left, right }) => (left.write('a'), right.destroy(boom)), { error: boom }],
    ['a key fails', ({ left, right }) => (left.write('a'), right.write('b')), { error: boom }],
    [
      'it is aborted',
      ({ left, controller }) => idle(left.write('a')).then(() => controller.abort(boom)),
      { error: boom },
    ],
  ])('closes both sides if %s', async (_, act, expected) => {
    const [left, right, controller] = [new PassThrough(), new PassThrough(), new AbortController()];
    const chain = adapt(left).leftJoin(right, same, () => Promise.reject(boom));
    const outcome = watch(chain.size({ signal: controller.signal }));
    await act({ left, right, controller });
    await idle();
    expect([outcome, left.destroyed, right.destroyed]).toEqual([expected, true, true]);
  });
});

it('collectNotNull keeps other falsy results, and reads past a slow element as collect does', async () => {
  const [calls, results] = [gated(), [0, null, '', undefined, false]];
  const chain = adapt(upTo(5)).collectNotNull((n) => calls.fn(n).then(() => results[n]), { concurrency: 2 });
  const outcome = watch(chain.toArray());
  for (const n of [1, 2, 3, 4, 0]) await calls.resolve(n);
  expect(outcome).toEqual({ value: [0, '', false] });
});

it('chunkWhile and dropLast work on an endless source', async () => {
  const threes = adapt(naturals()).chunkWhile(async (_, next) => next % 3 !== 0);
  expect(await threes.dropLast(2).take(2).makeString()).toBe('[0, 1, 2], [3, 4, 5]');
});

it('pipe gives what its function does', () => {
  const chain = adapt([1]);
  expect(chain.pipe((...args) => args.map((each) => each === chain))).toEqual([true]);
});
