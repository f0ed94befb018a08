import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { parse } from 'csv-parse/sync';

/** A row of `flights-20k.json`, from the U.S. Bureau of Transportation Statistics. The rows are in order of date. */
export interface Flight {
  /** Such as `2001/01/31 22:05`. */
  readonly date: string;
  readonly origin: string;
  readonly destination: string;
  /** In minutes; negative if early. */
  readonly delay: number;
  /** In miles. */
  readonly distance: number;
}

/** A row of `airports.csv`. */
export interface Airport {
  readonly iata: string;
  readonly name: string;
  readonly state: string;
}

/** A row of `movies.json`. Any field may be null, and a few titles are numbers. */
export interface Movie {
  readonly Title: string | number | null;
  readonly Director: string | null;
  readonly 'Major Genre': string | null;
  readonly 'IMDB Rating': number | null;
  readonly 'Rotten Tomatoes Rating': number | null;
  readonly 'Worldwide Gross': number | null;
}

/** Where a file of the npm package vega-datasets is, as installed for the current folder. */
export function datasetPath(file: string): string {
  const entry = createRequire(join(process.cwd(), 'package.json')).resolve('vega-datasets');
  return join(dirname(entry), '../data', file);
}

/** The rows of one of its JSON or CSV files. Every field of a CSV file is a string. */
export function readDataset<Row>(file: string): Row[] {
  const text = readFileSync(datasetPath(file), 'utf8');
  return file.endsWith('.csv') ? parse<Row>(text, { columns: true }) : JSON.parse(text);
}
