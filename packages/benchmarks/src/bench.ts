import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { publish } from './harness/publish.js';
import { formatLine, type Outcome } from './harness/results.js';
import type { Measurement, Row } from './harness/row.js';

const USAGE = `npm run bench -- [options] [words in a row's name]

  --scale N       N times the usual size
  --publish       the usual size and ten times it; rewrites those rows in docs/performance.md
  --from-source   skip the build and bundle the sources, for quick tuning
  --node=FLAG     give each row's process a flag, such as --node=--cpu-prof`;

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    scale: { type: 'string', default: '1' },
    publish: { type: 'boolean' },
    'from-source': { type: 'boolean' },
    node: { type: 'string', multiple: true, default: [] },
    help: { type: 'boolean' },
  },
});

async function runAlone(file: string, index: number, row: Row, scale: number): Promise<Measurement> {
  const execArgv = ['--expose-gc', ...options.node];
  const child = fork(new URL('run-row.js', import.meta.url), [file, `${index}`, `${scale}`], { execArgv });
  let measurement: Measurement | undefined;
  child.on('message', (message: Measurement) => (measurement = message));
  await once(child, 'close');
  if (measurement === undefined) throw new Error(`The row '${row.name}' failed`);
  console.log(formatLine(scale === 1 ? row : { ...row, name: `${row.name} ×${scale}` }, measurement));
  return measurement;
}

async function runRows(scale: number): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const name of readdirSync(new URL('rows', import.meta.url)).sort()) {
    const file = new URL(`rows/${name}`, import.meta.url).href;
    const { rows }: { rows: readonly Row[] } = await import(file);
    for (const [index, row] of rows.entries()) {
      if (filters.length > 0 && !filters.some((filter) => row.name.toLowerCase().includes(filter.toLowerCase())))
        continue;
      const usual = await runAlone(file, index, row, scale);
      const scales = options.publish && row.measure !== 'figure';
      outcomes.push({ row, usual, tenfold: scales ? await runAlone(file, index, row, 10) : undefined });
    }
  }
  return outcomes;
}

const scale = Number(options.scale);
if (options.help) {
  console.log(USAGE);
} else {
  if (!Number.isInteger(scale) || scale < 1)
    throw new Error(`--scale takes a positive integer, not '${options.scale}'`);
  if (options.publish && (scale !== 1 || options['from-source'])) {
    throw new Error('--publish measures the built packages at set sizes, so it takes no --scale or --from-source');
  }
  const outcomes = await runRows(scale);
  if (outcomes.length === 0) throw new Error(`No row's name contains ${filters.join(' or ')}`);
  if (options.publish) publish(outcomes, filters.length > 0);
}
