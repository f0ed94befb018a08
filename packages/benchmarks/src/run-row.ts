// Measures one row, in a process of its own, so that no row warms up or pollutes another.
import { measure } from './harness/measure.js';
import { answer } from './harness/processes.js';
import type { Row } from './harness/row.js';
import { warmUpLibraries } from './harness/warm-up.js';

const [file, index, scale] = process.argv.slice(2);
const { rows }: { rows: readonly Row[] } = await import(file);
await warmUpLibraries();
answer(await measure(rows[Number(index)], Number(scale)));
