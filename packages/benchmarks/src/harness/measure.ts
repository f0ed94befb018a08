import { deepStrictEqual } from 'node:assert';
import type { Contender, Measurement, Row } from './row.js';

const WARM_UP_ROUNDS = 3;
const LEAST_ROUNDS = 7;
const MOST_ROUNDS = 101;
/** Quick rows get more rounds, until this much time has gone. */
const PATIENCE_MS = 2500;

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function liveBytes(): number {
  if (globalThis.gc === undefined) throw new Error('Weighing needs node --expose-gc');
  // The second collection frees the array buffers that the first found dead.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Keeps a structure alive while it is weighed. */
const onTheScales: unknown[] = [];

async function sample(row: Row, contender: Contender): Promise<{ figure: number; result?: unknown }> {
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

/** Runs the contenders in turn, round after round, each round starting with another, and takes the medians. */
export async function measure(row: Row, scale: number): Promise<Measurement> {
  const trial = await row.prepare(scale);
  const contenders = Object.entries({ ours: trial.ours, ...trial.peers });
  const figures = contenders.map((): number[] => []);
  const start = performance.now();
  const goesOn = (round: number): boolean => {
    if (row.measure === 'figure') return round < 1;
    const hasTime = row.measure === 'time' && round < MOST_ROUNDS && performance.now() - start < PATIENCE_MS;
    return round < LEAST_ROUNDS || hasTime;
  };
  for (let round = row.measure === 'time' ? -WARM_UP_ROUNDS : 0; goesOn(round); round++) {
    const results: unknown[] = [];
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (turn + Math.abs(round)) % contenders.length;
      const { figure, result } = await sample(row, contenders[index][1]);
      if (round >= 0) figures[index].push(figure);
      results[index] = result;
    }
    results.forEach((result, index) =>
      deepStrictEqual(result, results[0], `${contenders[index][0]} disagrees with us`),
    );
  }
  await trial.dispose?.();
  const { ours, ...peers } = Object.fromEntries(contenders.map(([name], index) => [name, median(figures[index])]));
  return { size: trial.size, ours, peers };
}
