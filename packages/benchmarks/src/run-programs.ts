// Measures whole programs in a process of its own: one contender's first run, or all of them warm.
import { measure } from './harness/measure.js';
import { answer } from './harness/processes.js';
import { loadPrograms, type Program } from './harness/program.js';
import type { Measurement } from './harness/row.js';

const WARM_UP_ROUNDS = 3;

function firstRun(program: Program, contender: string): number {
  const run = program.prepare()[contender];
  // Otherwise the garbage of reading the data would be charged to whichever contender happened to collect it.
  gc!();
  const start = performance.now();
  run();
  return performance.now() - start;
}

/** Every program runs before any is measured, so the call sites in each library have seen all of their callbacks. */
async function warmRuns(all: readonly Program[], wanted: readonly string[]): Promise<Measurement[]> {
  const contenders = new Map(all.map((program) => [program.name, program.prepare()]));
  for (let round = 0; round < WARM_UP_ROUNDS; round++) {
    for (const each of contenders.values()) Object.values(each).forEach((run) => run());
  }
  const measurements: Measurement[] = [];
  for (const name of wanted) {
    const { ours, ...peers } = contenders.get(name)!;
    measurements.push(await measure({ name, measure: 'time', prepare: () => ({ size: 1, ours, peers }) }, 1));
  }
  return measurements;
}

const [mode, ...names] = process.argv.slice(2);
const programs = await loadPrograms();
if (mode === 'warm') answer(await warmRuns(programs, names));
else
  answer([
    firstRun(
      programs.find(({ name }) => name === names[0])!,
      names[1],
    ),
  ]);
