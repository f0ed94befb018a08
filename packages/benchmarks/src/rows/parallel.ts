// These rows need two idle cores.
import type { ListIterable } from '@rich-collections/api';
import { Lists } from '@rich-collections/impl';
import { WorkerPool } from '@rich-collections/impl/parallel';
import { resolve } from 'node:path';
import { flights, randomIntegers, type Flight } from '../harness/data.js';
import { MEASURED_CHECKOUT } from '../harness/options.js';
import type { Row, Trial } from '../harness/row.js';
import { warmUp } from '../harness/samples.js';

/** A callback whose cost grows with `rounds`. */
type Work<T> = (each: T, rounds: number) => number;

const churnNumber: Work<number> = (seed, rounds) => {
  let bits = seed | 0;
  for (let i = 0; i < rounds; i++) bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d) + 1;
  return bits & 0xffff;
};

const churnFlight: Work<Flight> = ({ delay, distance }, rounds) => {
  let bits = delay + distance;
  for (let i = 0; i < rounds; i++) bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d) + 1;
  return bits & 0xffff;
};

async function warmPool(): Promise<WorkerPool> {
  const pool = new WorkerPool({
    threads: 2,
    workerFile: resolve(MEASURED_CHECKOUT, 'packages/impl/dist/cjs/parallel-worker.cjs'),
  });
  const jobs: Promise<unknown>[] = [];
  warmUp(({ elements, predicate, measure }) => {
    const list = Lists.mutable.withAll(elements);
    list.asLazy().select(predicate).collect(measure).sumOf(Number);
    jobs.push(list.asParallel(pool).select(predicate).collect(measure).sumOf(Number));
  });
  await Promise.all(jobs);
  return pool;
}

interface Runs {
  serial(): number;
  parallel(): Promise<number>;
}

function runsOf<T>(list: ListIterable<T>, pool: WorkerPool, work: Work<T>, rounds: number): Runs {
  return {
    serial: () => list.asLazy().collectWith(work, rounds).sumOf(Number),
    parallel: () => list.asParallel(pool).collectWith(work, rounds).sumOf(Number),
  };
}

/** The median milliseconds of the serial and the parallel run, taken in turns. */
async function timesOf({ serial, parallel }: Runs): Promise<[number, number]> {
  const times: [number[], number[]] = [[], []];
  for (let round = 0; round < 7; round++) {
    const start = performance.now();
    const expected = serial();
    const middle = performance.now();
    if ((await parallel()) !== expected) throw new Error('The parallel run disagrees with the serial one');
    times[0].push(middle - start);
    times[1].push(performance.now() - middle);
  }
  const [serialTime, parallelTime] = times.map((each) => each.sort((a, b) => a - b)[3]);
  return [serialTime, parallelTime];
}

/** Doubles the callback's cost until the threads win, and interpolates the serial time at which they draw level. */
async function breakEvenMs(runsAt: (rounds: number) => Runs): Promise<number> {
  let [lastSerial, lastLoss] = [0, 0];
  for (let rounds = 1; rounds <= 4096; rounds *= 2) {
    const [serial, parallel] = await timesOf(runsAt(rounds));
    const loss = parallel - serial;
    if (loss < 0) return rounds === 1 ? serial : lastSerial + ((serial - lastSerial) * lastLoss) / (lastLoss - loss);
    [lastSerial, lastLoss] = [serial, loss];
  }
  throw new Error('Two threads never beat one: this row needs two idle cores');
}

function breakEvenRow<T>(what: string, elementsAt: (scale: number) => T[], work: Work<T>): Row {
  return {
    name: `parallel break-even cost per element, ${what}`,
    measure: 'figure',
    unit: 'ns',
    async prepare(scale: number): Promise<Trial> {
      const list = Lists.mutable.withAll(elementsAt(scale));
      const pool = await warmPool();
      const ours = async (): Promise<number> =>
        ((await breakEvenMs((rounds) => runsOf(list, pool, work, rounds))) * 1e6) / list.size();
      return { size: list.size(), ours, peers: {}, dispose: () => pool.shutdown() };
    },
  };
}

export const rows: readonly Row[] = [
  {
    name: 'parallel collect and sum, CPU-bound, 2 threads',
    measure: 'time',
    async prepare(scale: number): Promise<Trial> {
      const list = Lists.mutable.withAll(randomIntegers(20_000 * scale));
      const pool = await warmPool();
      const { serial, parallel } = runsOf(list, pool, churnNumber, 5000);
      return { size: list.size(), ours: parallel, peers: { serial }, dispose: () => pool.shutdown() };
    },
  },
  breakEvenRow('numbers', (scale) => randomIntegers(200_000 * scale), churnNumber),
  breakEvenRow('flights', flights, churnFlight),
];
