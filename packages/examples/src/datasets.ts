import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The rows of a JSON file of the npm package vega-datasets, as installed for the current folder. */
export function readDataset<Row>(file: string): Row[] {
  const entry = createRequire(join(process.cwd(), 'package.json')).resolve('vega-datasets');
  return JSON.parse(readFileSync(join(dirname(entry), '../data', file), 'utf8'));
}
