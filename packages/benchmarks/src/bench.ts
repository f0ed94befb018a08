import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { checkPublishable, COMMON_OPTIONS, COMMON_USAGE, ifNameIsMissing, positiveInteger } from './harness/options.js';
import { ask } from './harness/processes.js';
import { publish } from './harness/publish.js';
import { formatLine, type Outcome } from './harness/results.js';
import type { Measurement, Row } from './harness/row.js';

const USAGE = `npm run bench -- [options] [words in a row's name]

  --scale N       N times the usual size
  --publish       rewrite those rows in docs/performance.md
${COMMON_USAGE}`;

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { ...COMMON_OPTIONS, scale: { type: 'string', default: '1' } },
});

async function runAlone(file: string, index: number, row: Row, scale: number): Promise<Measurement> {
  const args = [file, `${index}`, `${scale}`];
  const measurement = await ask<Measurement>(new URL('run-row.js', import.meta.url), args, options.node ?? []);
  if (measurement === undefined) throw new Error(`The row '${row.name}' failed`);
  console.log(formatLine(scale === 1 ? row : { ...row, name: `${row.name} ×${scale}` }, measurement));
  return measurement;
}

async function runRows(scale: number): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const name of readdirSync(new URL('rows', import.meta.url)).sort()) {
    const file = new URL(`rows/${name}`, import.meta.url).href;
    const { rows }: { rows: readonly Row[] } = await import(file).catch(ifNameIsMissing({ rows: [] }));
    for (const [index, row] of rows.entries()) {
      if (filters.length > 0 && !filters.some((filter) => row.name.toLowerCase().includes(filter.toLowerCase())))
        continue;
      outcomes.push({ row, measurement: await runAlone(file, index, row, scale) });
    }
  }
  return outcomes;
}

if (options.help) {
  console.log(USAGE);
} else {
  const scale = positiveInteger('scale', options.scale);
  if (options.publish) checkPublishable(options);
  if (options.publish && scale !== 1) throw new Error('--publish measures at the usual size, so it takes no --scale');
  const outcomes = await runRows(scale);
  if (outcomes.length === 0) throw new Error(`No row's name contains ${filters.join(' or ')}`);
  if (options.publish) await publish(outcomes, filters.length > 0);
}
