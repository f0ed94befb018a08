import { parseArgs } from 'node:util';
import _ from 'lodash';
import { checkPublishable, COMMON_OPTIONS, COMMON_USAGE, positiveInteger } from './harness/options.js';
import { alignedTable, markdownTable, writeSection, type Line } from './harness/page.js';
import { ask } from './harness/processes.js';
import { loadPrograms } from './harness/program.js';
import { ratioOf } from './harness/results.js';
import type { Measurement } from './harness/row.js';
import { geometricMean, median, threeDigits } from './harness/statistics.js';

const USAGE = `npm run programs -- [options] [words in a program's name]

  --rounds N      take each first run in N fresh processes
  --publish       rewrite the table of programs in docs/performance.md
${COMMON_USAGE}`;

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { ...COMMON_OPTIONS, rounds: { type: 'string', default: '5' } },
});

async function inFreshProcess<T>(...args: string[]): Promise<T[]> {
  const figures = await ask<T[]>(new URL('run-programs.js', import.meta.url), args, options.node ?? []);
  if (figures === undefined) throw new Error(`The run '${args.join(' ')}' failed`);
  return figures;
}

async function firstRuns(name: string, peerNames: readonly string[], rounds: number): Promise<Measurement> {
  const times = Object.fromEntries(['ours', ...peerNames].map((contender): [string, number[]] => [contender, []]));
  for (let round = 0; round < rounds; round++) {
    for (const contender in times) times[contender].push(...(await inFreshProcess<number>('first', name, contender)));
  }
  const { ours, ...peers } = _.mapValues(times, median);
  return { size: 1, ours, peers };
}

function cellsOf(measurement: Measurement): Line {
  const [peer, best] = _.sortBy(Object.entries(measurement.peers), 1)[0];
  return [ratioOf(measurement).toFixed(2), `${threeDigits(measurement.ours)} ms; ${peer} ${threeDigits(best)}`];
}

function meanOf(measurements: readonly Measurement[]): Line {
  return [geometricMean(measurements.map(ratioOf)).toFixed(2), ''];
}

if (options.help) {
  console.log(USAGE);
} else {
  const rounds = positiveInteger('rounds', options.rounds);
  if (options.publish) checkPublishable(options);
  if (options.publish && filters.length > 0) throw new Error('--publish takes all the programs, and so no words');
  const names = (await loadPrograms())
    .map(({ name }) => name)
    .filter((name) => filters.length === 0 || filters.some((word) => name.toLowerCase().includes(word.toLowerCase())));
  if (names.length === 0) throw new Error(`No program's name contains ${filters.join(' or ')}`);
  const warm = await inFreshProcess<Measurement>('warm', ...names);
  const first: Measurement[] = [];
  for (const [i, name] of names.entries()) first.push(await firstRuns(name, Object.keys(warm[i].peers), rounds));
  const table = [
    ['Program', 'Warm', 'Ours; the best peer', 'First run', 'Ours; the best peer'],
    ...names.map((name, i) => [name, ...cellsOf(warm[i]), ...cellsOf(first[i])]),
    ['geometric mean', ...meanOf(warm), ...meanOf(first)],
  ];
  console.log(alignedTable(table));
  if (options.publish) await writeSection('programs', [markdownTable(table)]);
}
