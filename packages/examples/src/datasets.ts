import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** Where a file of the npm package vega-datasets is, as installed for the current folder. */
export function datasetPath(file: string): string {
  const entry = createRequire(join(process.cwd(), 'package.json')).resolve('vega-datasets');
  return join(dirname(entry), '../data', file);
}

/** The rows of one of its JSON files. */
export function readDataset<Row>(file: string): Row[] {
  return JSON.parse(readFileSync(datasetPath(file), 'utf8'));
}
