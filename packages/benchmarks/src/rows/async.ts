import { AsyncIterate } from '@rich-collections/impl';
import { from, reduce } from 'ix/asynciterable';
import { filter, map } from 'ix/asynciterable/operators';
import { Readable } from 'node:stream';
import pMap from 'p-map';
import { flights, type Flight } from '../harness/data.js';
import type { Contender, Row } from '../harness/row.js';
import { SAMPLES } from '../harness/samples.js';

/** One library's way to a number from `elements` and two callbacks. */
type Chain = <T>(elements: T[], predicate: (each: T) => boolean, measure: (each: T) => number) => Promise<number>;

/** A Node stream cannot carry null. */
const STREAMABLE_SAMPLES = SAMPLES.filter(({ elements }) => !elements.includes(null));

const add = (sum: number, each: number): number => sum + each;
const isLate = (flight: Flight): boolean => flight.delay > 15;
const distanceOf = (flight: Flight): number => flight.distance;

async function* generate<T>(elements: T[]): AsyncGenerator<T> {
  for (let i = 0; i < elements.length; i++) yield elements[i];
}

function asyncRow(name: string, ours: Chain, peers: Record<string, Chain>): Row {
  return {
    name,
    measure: 'time',
    async prepare(scale) {
      const rows = flights(scale);
      async function warmedUp(chain: Chain): Promise<Contender> {
        for (const { elements, predicate, measure } of STREAMABLE_SAMPLES) await chain(elements, predicate, measure);
        return () => chain(rows, isLate, distanceOf);
      }
      const contenders: Record<string, Contender> = {};
      for (const [peer, chain] of Object.entries(peers)) contenders[peer] = await warmedUp(chain);
      return { size: rows.length, ours: await warmedUp(ours), peers: contenders };
    },
  };
}

export const rows: readonly Row[] = [
  asyncRow(
    'async select, collect, sum',
    (elements, predicate, measure) =>
      AsyncIterate.adapt(generate(elements)).select(predicate).collect(measure).injectInto(0, add),
    {
      async 'for await'(elements, predicate, measure) {
        let sum = 0;
        for await (const each of generate(elements)) if (predicate(each)) sum += measure(each);
        return sum;
      },
      IxJS: (elements, predicate, measure) =>
        reduce(from(generate(elements)).pipe(filter(predicate), map(measure)), { seed: 0, callback: add }),
      Readable: (elements, predicate, measure) =>
        Readable.from(generate(elements)).filter(predicate).map(measure).reduce(add, 0),
    },
  ),
  asyncRow(
    'async collect, 16 at a time',
    async (elements, _, measure) => {
      const results = AsyncIterate.adapt(elements).collect(async (each) => measure(each), { concurrency: 16 });
      return (await results.toArray()).reduce(add, 0);
    },
    {
      'p-map': async (elements, _, measure) =>
        (await pMap(elements, async (each) => measure(each), { concurrency: 16 })).reduce(add, 0),
    },
  ),
];
