import { deepStrictEqual } from 'node:assert';
import { liveBytes } from './heap.js';
import type { Contender, Measurement, Row } from './row.js';
import { median } from './statistics.js';

const WARM_UP = { ms: 400, mostRounds: 3 };
/** Quick rows get more rounds, until the time has gone. */
const TIMING = { ms: 1200, leastRounds: 5, mostRounds: 101 };
/** A round this long warms itself up and averages out the machine's noise, so three of them do. */
const LONG_ROUND_MS = 2000;

/** Keeps a structure alive while it is weighed. */
const onTheScales: unknown[] = [];

interface Sample {
  readonly figure: number;
  readonly result?: unknown;
}

async function sample(row: Row, contender: Contender): Promise<Sample> {
  if (row.measure === 'figure') return { figure: Number(await contender()) };
  if (row.measure === 'bytes') {
    const before = liveBytes();
    onTheScales.push(contender());
    const figure = liveBytes() - before;
    onTheScales.pop();
    return { figure };
  }
  const start = performance.now();
  const result = await contender();
  return { figure: performance.now() - start, result };
}

/** Runs each contender once, starting with another in each round, and gives their figures. */
async function runRound(row: Row, contenders: readonly [string, Contender][], round: number): Promise<number[]> {
  const samples: Sample[] = [];
  for (let turn = 0; turn < contenders.length; turn++) {
    const index = (turn + round) % contenders.length;
    samples[index] = await sample(row, contenders[index][1]);
  }
  samples.forEach(({ result }, index) =>
    deepStrictEqual(result, samples[0].result, `${contenders[index][0]} disagrees with us`),
  );
  return samples.map(({ figure }) => figure);
}

/** How many rounds warm up and how many count, given how long the first one took. */
function plan(row: Row, roundMs: number): [warmUps: number, counted: number] {
  const isLong = roundMs > LONG_ROUND_MS;
  if (row.measure === 'figure') return [0, row.rounds ?? 1];
  if (row.measure === 'bytes') return [0, isLong ? 1 : 3];
  if (isLong) return [0, 3];
  return [Math.min(Math.ceil(WARM_UP.ms / roundMs), WARM_UP.mostRounds), TIMING.leastRounds];
}

/** Runs the contenders in turn, round after round, and takes the medians. */
export async function measure(row: Row, scale: number): Promise<Measurement> {
  const trial = await row.prepare(scale);
  const contenders = Object.entries({ ours: trial.ours, ...trial.peers });
  const start = performance.now();
  const rounds = [await runRound(row, contenders, 0)];
  const [warmUps, counted] = plan(row, performance.now() - start);
  const hasTime = (): boolean =>
    row.measure === 'time' && rounds.length < TIMING.mostRounds && performance.now() - start < WARM_UP.ms + TIMING.ms;
  while (rounds.length < warmUps + counted || hasTime()) rounds.push(await runRound(row, contenders, rounds.length));
  await trial.dispose?.();
  const medianOf = (index: number): number => median(rounds.slice(warmUps).map((figures) => figures[index]));
  const { ours, ...peers } = Object.fromEntries(contenders.map(([name], index) => [name, medianOf(index)]));
  return { size: trial.size, ours, peers };
}
