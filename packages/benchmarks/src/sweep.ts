import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import _ from 'lodash';
import { checkPublishable, COMMON_OPTIONS, COMMON_USAGE, positiveInteger } from './harness/options.js';
import { ask } from './harness/processes.js';
import { printReport, publishReport, type Cell } from './sweep/report.js';
import { selectCells, type Selection } from './sweep/subjects.js';

const USAGE = `npm run sweep -- [options] [words]

Measures the cells that have all the words, whole, in their family (a file in src/sweep/families), subject,
operation or size: 'everyday', 'sorted 8', 'mutable set select 1000'.

  --all           print every cell, not only the worst
  --json FILE     save the cells
  --effort N      measure N times as long, for steadier figures
  --publish       rewrite the sweep's summary in docs/performance.md
${COMMON_USAGE}`;

const FLAGS = [
  '--allow-natives-syntax',
  // Code that was compiled in the middle of a loop is slower than the function will be, and lingers for many calls.
  '--no-use-osr',
  // Marking slows every store for as long as a whole cell takes, whereas the median ignores a pause.
  '--no-incremental-marking',
];

const { values: options, positionals: words } = parseArgs({
  allowPositionals: true,
  options: {
    ...COMMON_OPTIONS,
    all: { type: 'boolean', default: false },
    json: { type: 'string' },
    effort: { type: 'string', default: '1' },
  },
});

/**
 * Small, middling and large collections get a process each. Where large results have outlived collections, V8 starts
 * to allocate in the old generation, which would slow the small cells that came after.
 */
function sizeClass({ size }: Selection): number {
  return _.sortedIndex([100, 10_000], size);
}

async function measure(selections: readonly Selection[], effort: number): Promise<Cell[]> {
  const script = new URL('run-cells.js', import.meta.url);
  const cells: Cell[] = [];
  for (const batch of Object.values(_.groupBy(selections, sizeClass))) {
    const args = [JSON.stringify(batch), `${effort}`];
    cells.push(...((await ask<Cell[]>(script, args, [...FLAGS, ...(options.node ?? [])])) ?? []));
  }
  return cells;
}

if (options.help) {
  console.log(USAGE);
} else {
  if (options.publish) checkPublishable(options);
  if (options.publish && words.length > 0) throw new Error('--publish takes the whole sweep, and so no words');
  const selections = await selectCells(words.join(' '));
  if (selections.length === 0) throw new Error(`No cell has all of the words '${words.join(' ')}'`);
  const cells = await measure(selections, positiveInteger('effort', options.effort));
  if (cells.length > 0) printReport(cells, options.all);
  if (options.json !== undefined) {
    writeFileSync(resolve(process.env.INIT_CWD ?? '.', options.json), JSON.stringify(cells, undefined, 1));
  }
  const failures = _.sumBy(selections, ({ operations }) => operations.length) - cells.length;
  if (failures > 0) throw new Error(`${failures} of the cells failed`);
  if (options.publish) await publishReport(cells);
}
