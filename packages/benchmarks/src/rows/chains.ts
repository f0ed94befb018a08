import { Lists } from '@rich-collections/impl';
import { Seq } from 'immutable';
import { iterate } from 'iterare';
import _ from 'lodash';
import { flights, type Flight } from '../harness/data.js';
import type { Row } from '../harness/row.js';
import { warmUp } from '../harness/samples.js';

/** Sets up one library's select, collect and sum over `elements`. */
type Chain = <T>(elements: T[]) => (predicate: (each: T) => boolean, measure: (each: T) => number) => number;

const add = (sum: number, each: number): number => sum + each;

function chainRow(name: string, ours: Chain, peers: Record<string, Chain>): Row {
  return {
    name,
    measure: 'time',
    prepare(scale) {
      const rows = flights(scale);
      const contender = (chain: Chain): (() => number) => {
        warmUp(({ elements, predicate, measure }) => chain(elements)(predicate, measure));
        const run = chain(rows);
        return () => run(isLate, distanceOf);
      };
      return { size: rows.length, ours: contender(ours), peers: _.mapValues(peers, contender) };
    },
  };
}

const isLate = (flight: Flight): boolean => flight.delay > 15;
const distanceOf = (flight: Flight): number => flight.distance;

export const rows: readonly Row[] = [
  chainRow(
    'eager select, collect, sum',
    (elements) => {
      const list = Lists.mutable.withAll(elements);
      return (predicate, measure) => list.select(predicate).collect(measure).injectInto(0, add);
    },
    {
      Array: (elements) => (predicate, measure) => elements.filter(predicate).map(measure).reduce(add, 0),
      lodash: (elements) => (predicate, measure) => _.sum(_.map(_.filter(elements, predicate), measure)),
    },
  ),
  chainRow(
    'lazy select, collect, sum',
    (elements) => {
      const list = Lists.mutable.withAll(elements);
      return (predicate, measure) => list.asLazy().select(predicate).collect(measure).injectInto(0, add);
    },
    {
      iterare: (elements) => (predicate, measure) => iterate(elements).filter(predicate).map(measure).reduce(add, 0),
      'Immutable.js Seq': (elements) => (predicate, measure) =>
        Seq(elements).filter(predicate).map(measure).reduce(add, 0),
      'lodash chain': (elements) => (predicate, measure) => _(elements).filter(predicate).map(measure).sum(),
    },
  ),
];
