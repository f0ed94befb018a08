import { AsyncIterate, IllegalStateError } from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { createReadStream, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { gated, idle, naturals, probe, turns, upTo, watch } from './probes.js';

const { adapt, merge } = AsyncIterate;
const boom = new Error('boom');
const streams = (count) => upTo(count).map(() => new PassThrough({ objectMode: true }));
const endless = (name, delay = undefined) => adapt(probe(naturals(), delay)).collect(() => name);

it('gives elements as they come, until the last source has ended', async () => {
  const [[a, b], seen] = [streams(2), []];
  const outcome = watch(merge(a, b).forEach((each) => seen.push(each)));
  for (const act of [() => b.write(1), () => a.write(2), () => b.end(3), () => a.write(4)]) await idle(act());
  expect([seen, outcome]).toEqual([[1, 2, 3, 4], {}]);
  await idle(a.end());
  expect(outcome).toEqual({ value: undefined });
});

it('keeps the order of arrival while the consumer is busy', async () => {
  const [sources, calls] = [streams(3), gated()];
  void merge(...sources).forEach(calls.fn);
  for (const i of [1, 2, 0]) await idle(sources[i].end(i));
  for (const i of [1, 2]) await calls.resolve(i);
  expect(calls.started()).toEqual([1, 2, 0]);
});

it('takes any sources or none, and can be traversed again if they can', async () => {
  const chain = merge([1, Promise.resolve(3)], 'ab', []);
  expect([await chain.makeString(''), await chain.makeString(''), await merge().size()]).toEqual(['1ab3', '1ab3', 0]);
  const once = merge([1], upTo(2).values());
  await once.size();
  await expect(once.size()).rejects.toThrow(IllegalStateError);
});

it('lets sources that are always ready take turns, and starves no other', async () => {
  expect(await merge(endless('a'), endless('b'), endless('c')).take(7).makeString('')).toBe('abcabca');
  const sources = [endless('sync'), endless('a', () => 0), endless('b', () => 0)];
  const counts = await merge(...sources)
    .take(300)
    .toBag();
  expect(counts.occurrencesOf('a')).toBeGreaterThan(30);
  expect(Math.abs(counts.occurrencesOf('a') - counts.occurrencesOf('b'))).toBeLessThanOrEqual(1);
});

it('keeps the order of each source, reads one ahead, and closes each once, whatever ends the chain', async () => {
  const random = randomSource(2600);
  for (let round = 0; round < 300; round++) {
    const contents = upTo(random(6)).map((i) => upTo(random(8)).map((n) => (random(60) === 0 ? boom : [i, n])));
    const sources = contents.map((each) => probe(each, random(3) ? () => random(12) : undefined));
    const [seen, limit] = [contents.map(() => []), 1 + random(40)];
    const consume = (each) => {
      seen[each[0]].push(each);
      sources.forEach(({ read }, i) => expect(read).toBeLessThanOrEqual(seen[i].length + 1));
      return random(2) ? turns(random(12)) : undefined;
    };
    const chain = merge(...sources).take(limit);
    const error = await chain.forEach(consume).catch((thrown) => thrown);
    expect(seen).toEqual(contents.map((each, i) => each.slice(0, seen[i].length)));
    if (error === undefined) expect(seen.flat().length).toBe(Math.min(limit, contents.flat().length));
    else expect(error).toBe(boom);
    for (const { opened, ended, returned, misused } of sources)
      expect([Math.max(ended, returned), misused]).toEqual([opened, 0]);
  }
});

it.each([
  ['a failure', (chain, [a]) => (a.destroy(boom), chain.size()), { error: boom }],
  ['an abort', (chain) => chain.size({ signal: AbortSignal.abort(boom) }), { error: boom }],
  ['an early exit', (chain, [, b]) => (b.write(7), chain.getFirst()), { value: 7 }],
  ['take(0)', (chain) => chain.take(0).size(), { value: 0 }],
])('closes silent streams after %s', async (_, run, expected) => {
  const sources = streams(3);
  const outcome = watch(run(merge(...sources), sources));
  await idle();
  expect([outcome, sources.map((each) => each.destroyed)]).toEqual([expected, [true, true, true]]);
});

it('reads every line of several files', async () => {
  const lines = readFileSync(__filename, 'utf8').split('\n').slice(0, -1);
  const readers = [64, 4096].map((highWaterMark) =>
    createInterface({ input: createReadStream(__filename, { highWaterMark }) }),
  );
  expect((await merge(...readers).toArray()).sort()).toEqual([...lines, ...lines].sort());
});
