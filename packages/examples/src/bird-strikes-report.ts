import type { AsyncOptions } from '@rich-collections/api';
import { AsyncIterate } from '@rich-collections/impl';
import { parse } from 'csv-parse';
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';

/** The columns of birdstrikes.csv that the report reads. */
interface Strike {
  readonly 'Phase of flight': string;
  readonly 'Effect Amount of damage': string;
  readonly 'Cost Total $': string;
}

function readStrikes(path: string): AsyncIterable<Strike> {
  // A pipeline closes the file with the parser, and hands the file's errors to whoever reads the parser.
  return pipeline(createReadStream(path), parse({ columns: true }), () => {});
}

/** A line for each phase of flight, with its damaging strikes and their cost. The file is never in memory as a whole. */
export async function birdStrikesReport(path: string, options?: AsyncOptions): Promise<string> {
  const byPhase = await AsyncIterate.adapt(readStrikes(path))
    .reject((strike) => strike['Effect Amount of damage'] === 'None')
    .aggregateBy(
      (strike) => strike['Phase of flight'],
      () => ({ strikes: 0, cost: 0 }),
      ({ strikes, cost }, strike) => ({ strikes: strikes + 1, cost: cost + Number(strike['Cost Total $']) }),
      options,
    );
  return byPhase
    .keyValuesView()
    .toSortedListBy(([, { cost }]) => -cost)
    .collect(([phase, { strikes, cost }]) => `${phase}: ${strikes} damaging, $${cost.toLocaleString('en-US')}`)
    .makeString('\n');
}
