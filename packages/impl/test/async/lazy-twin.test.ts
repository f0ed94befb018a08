// Random chains, with random delays and faults, beside the same chain on a lazy iterable.
import { AsyncIterate, HashingStrategies, LazyIterate, Lists } from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { probe, turns, upTo } from './probes.js';

const weight = (each) =>
  typeof each === 'number' ? each : [...(each ?? [])].reduce((sum, part) => sum + weight(part), 1);
const isEven = (each) => weight(each) % 2 === 0;
const isSmall = (each) => weight(each) < 14;
const residue = (each) => weight(each) % 5;
const add = (sum, each) => sum + weight(each);

// `f` wraps a callback, `source` an iterable, and `options` is empty for the lazy twin.
const DEFERRED = {
  select: (chain, { f, options }) => chain.select(f(isEven), ...options),
  reject: (chain, { f, options }) => chain.reject(f(isEven), ...options),
  collect: (chain, { f, options }) => chain.collect(f(weight), ...options),
  flatCollect: (chain, { f, source, options }) =>
    chain.flatCollect(
      f((each) => source(upTo(residue(each)))),
      ...options,
    ),
  collectNotNull: (chain, { f, options }) =>
    chain.collectNotNull(
      f((each) => [null, 0, undefined, each, 4][residue(each)]),
      ...options,
    ),
  collectIf: (chain, { f }) => chain.collectIf(f(isSmall), f(residue)),
  tap: (chain, { f }) => chain.tap(f(isEven)),
  take: (chain, { n }) => chain.take(3 * n),
  drop: (chain, { n }) => chain.drop(n),
  dropLast: (chain, { n }) => chain.dropLast(n),
  takeWhile: (chain, { f }) => chain.takeWhile(f(isSmall)),
  dropWhile: (chain, { f }) => chain.dropWhile(f(isSmall)),
  distinct: (chain, { n }) => chain.distinct(n % 2 === 0 ? undefined : HashingStrategies.fromFunction(residue)),
  distinctBy: (chain, { f }) => chain.distinctBy(f(residue)),
  chunk: (chain, { n }) => chain.chunk(n + 1),
  chunkInTime: (chain, { n, options }) => chain.chunk(n + 1, ...options.map(() => ({ maxWait: 60_000 }))),
  chunkWhile: (chain, { f }) => chain.chunkWhile(f((previous, next) => weight(previous) < weight(next))),
  windows: (chain, { n }) => chain.windows(2, n || undefined),
  scan: (chain, { f }) => chain.scan(1, f(add)),
  zip: (chain, { source, n }) => chain.zip(n % 2 === 0 ? upTo(3 * n) : source(upTo(3 * n))),
  zipWithIndex: (chain) => chain.zipWithIndex(),
  concatenate: (chain, { source, n }) => chain.concatenate(source(upTo(n))),
  innerJoin: (chain, { f, source, n }) => chain.innerJoin(source(upTo(3 * n)), f(residue), f(residue)),
  leftJoin: (chain, { f, source, n }) => chain.leftJoin(source(upTo(2 * n)), f(residue), f(residue)),
  merge: (chain, { options }) => (options.length === 0 ? chain : AsyncIterate.merge([], chain)),
  pipe: (chain) => chain.pipe((self) => self.drop(1)),
};
const CONCURRENT = ['select', 'reject', 'collect', 'flatCollect', 'collectNotNull'];

const TERMINAL = {
  forEach: (chain, { f }) => chain.forEach(f(weight)),
  toMap: (chain, { f }) => chain.toMap(f(residue), f(weight)),
  into: (chain) => chain.into(Lists.mutable.with(7)),
  aggregateBy: (chain, { f }) =>
    chain.aggregateBy(
      f(residue),
      f(() => 1),
      f(add),
    ),
  injectInto: (chain, { f }) => chain.injectInto(1, f(add)),
  topBy: (chain, { f, n }) => chain.topBy(n, f(residue)),
  makeString: (chain, { n }) => chain.makeString(...[[], ['/'], ['<', '/', '>']][n % 3]),
};
for (const name of ['toArray', 'toList', 'toSet', 'toBag', 'toImmutableList', 'size', 'getFirst'])
  TERMINAL[name] = (chain) => chain[name]();
for (const name of ['groupBy', 'countBy', 'sumOf', 'summarize', 'minBy', 'maxBy'])
  TERMINAL[name] = (chain, { f }) => chain[name](f(residue));
for (const name of ['partition', 'count', 'detect', 'anySatisfy', 'allSatisfy', 'noneSatisfy'])
  TERMINAL[name] = (chain, { f }) => chain[name](f(isSmall));
// The lazy twin asks for the keys only after it has read everything, so these calls are not logged.
TERMINAL.toSortedListBy = (chain, { slow }) => chain.toSortedListBy(slow(residue));
TERMINAL.iteration = async (chain, { n }) => {
  const seen = [];
  for await (const each of chain) if (seen.push(each) > 4 * n) break;
  return seen;
};

const describeValue = (value) =>
  value?.getSelected
    ? [`${value.getSelected()}`, `${value.getRejected()}`]
    : [value?.constructor.name, `${value}`, JSON.stringify(value)];

/** Runs `plan`. Without `random` it does so on a lazy iterable. */
async function run(plan, random) {
  const [calls, sources] = [[], []];
  let [isOver, lateCalls, excess, unsettled] = [false, 0, 0, 0];
  const slow =
    (fn) =>
    (...args) =>
      random?.(3) ? turns(random(12)).then(() => fn(...args)) : fn(...args);
  const source = (values) => {
    sources.push(probe(values, random?.(3) ? () => random(6) : undefined));
    return sources.at(-1);
  };
  const toolsFor = ({ n, concurrency = 1, faultAt }, position) => ({
    n,
    slow,
    source,
    options: random
      ? [{ concurrency, readAhead: concurrency > 1 ? [undefined, 0, 3][n % 3] : undefined, settle: plan.settle }]
      : [],
    f(fn) {
      let [count, running] = [0, 0];
      return (...args) => {
        calls.push(`${position}: ${args}`);
        if (isOver) lateCalls++;
        if (++running > concurrency) excess++;
        const isFaulty = count++ === faultAt;
        return slow(() => {
          running--;
          if (isOver && plan.settle) unsettled++;
          if (isFaulty) throw new RangeError(`fault in ${position}`);
          return fn(...args);
        })();
      };
    },
  });
  const start = (random ? AsyncIterate : LazyIterate).adapt(source(plan.elements));
  const chain = plan.links.reduce((sofar, link, i) => DEFERRED[link.name](sofar, toolsFor(link, i)), start);
  let outcome;
  try {
    outcome = describeValue(await TERMINAL[plan.end.name](chain, toolsFor(plan.end, 'end')));
  } catch (error) {
    outcome = error instanceof RangeError ? error.message : error.name;
  }
  isOver = true;
  await turns(random ? 40 : 0);
  // A source that is read ahead may be closed just as it ends, before that news has arrived.
  const mayRace = plan.links.some((link) => link.concurrency > 1);
  const isClosedOnce = ({ opened, ended, returned }) =>
    (mayRace ? Math.max(ended, returned) : ended + returned) === opened;
  const badlyClosed = sources.filter((each) => each.misused > 0 || !isClosedOnce(each)).length;
  return { outcome, calls, read: sources[0].read, faults: { lateCalls, excess, unsettled, badlyClosed } };
}

describe.each([
  ['one at a time', [1]],
  ['concurrently', [1, 2, 3, 8, Infinity]],
])('%s', (_, concurrencies) => {
  it.each(Object.keys(TERMINAL))('%s answers as on a lazy iterable', async (terminal) => {
    const random = randomSource(1700 + Object.keys(TERMINAL).indexOf(terminal));
    const pick = (choices) => choices[random(choices.length)];
    const link = (name) => ({ name, n: random(5), faultAt: random(60) });
    for (let round = 0; round < 54; round++) {
      const names = Object.keys(DEFERRED);
      const links = [names[round % names.length], ...upTo(random(4)).map(() => pick([...names, ...CONCURRENT]))]
        .map(link)
        .map((each) => (CONCURRENT.includes(each.name) ? { ...each, concurrency: pick(concurrencies) } : each));
      const elements = upTo(random(16)).map(() => (random(60) === 0 ? new RangeError('fault in source') : random(16)));
      const settle = random(2) === 0 && links.some((each) => CONCURRENT.includes(each.name));
      const plan = { elements, links, settle, end: link(terminal) };
      const [actual, expected] = [await run(plan, random), await run(plan, undefined)];
      const faults = { lateCalls: 0, excess: 0, unsettled: 0, badlyClosed: 0 };
      // Without concurrency, it also makes the same calls in the same order, and reads as much.
      const wanted = concurrencies.length === 1 ? { ...expected, faults } : { outcome: expected.outcome, faults };
      expect({ plan, ...actual }).toMatchObject({ plan, ...wanted });
    }
  });
});

it.each(CONCURRENT)('an unordered %s gives the same elements', async (name) => {
  const random = randomSource(1790);
  for (let round = 0; round < 40; round++) {
    const elements = upTo(random(30));
    const tools = {
      f: (fn) => (each) => (random(3) ? turns(random(20)).then(() => fn(each)) : fn(each)),
      source: (values) => probe(values, random(2) ? () => random(6) : undefined),
      options: [{ concurrency: [1, 2, 5, Infinity][round % 4], ordered: false }],
    };
    const same = (each) => each;
    const actual = await DEFERRED[name](AsyncIterate.adapt(tools.source(elements)), tools).toArray();
    const expected = DEFERRED[name](LazyIterate.adapt(elements), { f: same, source: same, options: [] }).toArray();
    expect(actual.sort()).toEqual(expected.sort());
  }
});
