// Measures one row, in a process of its own, so that no row warms up or pollutes another.
import { measure } from './harness/measure.js';
import type { Row } from './harness/row.js';

const [file, index, scale] = process.argv.slice(2);
const { rows }: { rows: readonly Row[] } = await import(file);
const measurement = await measure(rows[Number(index)], Number(scale));
process.send?.(measurement, () => process.disconnect());
